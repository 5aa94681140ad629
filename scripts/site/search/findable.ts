/** The kinds of result, in the order in which they are listed. */
export const KINDS = [
  "Pages",
  "Tables and figures",
  "Functions and types",
  "Printed values",
] as const;

/** One thing that the search can find. All of it is plain text. */
export interface Findable {
  kind: typeof KINDS[number];
  title: string;
  detail: string;
  /** From the site's root. */
  link: string;
  /** Searched, but not shown. */
  keywords?: string;
}
