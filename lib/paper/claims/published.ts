import { readShipped } from "../../io/files.ts";

/** The paper's tables by LaTeX label: each cell as printed, under a key that says what it is. */
export const TABLES: Record<string, Record<string, string>> = readShipped("data", "published.json");

/** The checkable statements of the paper's text. `quote` locates each in the source. */
export const STATEMENTS: Record<
  string,
  { source: string; quote: string; statement: string; published: string }
> = readShipped("data", "statements.json");

/** The paper's figures and tables by LaTeX label, numbered in the order of its source. */
export const EXHIBITS: Record<string, { name: string; title: string }> = readShipped(
  "data",
  "exhibits.json",
);

/** How many claims a run of the whole paper has: one for each printed cell and each statement. */
export const CLAIM_COUNT: number =
  [...Object.values(TABLES), STATEMENTS].flatMap(Object.keys).length;

/** The labels of the tables that print `key`. */
export function tablesWith(key: string): string[] {
  return Object.keys(TABLES).filter((label) => key in TABLES[label]);
}

/** The printed value of a table cell or statement. */
export function published(key: string): string | undefined {
  return TABLES[tablesWith(key)[0]]?.[key] ?? STATEMENTS[key]?.published;
}

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/**
 * The dates in a printed cell. The paper leaves out the year 2020.
 *
 * @example printedDates("April 04, Jan 16 2021") // ["2020-04-04", "2021-01-16"]
 */
export function printedDates(text = ""): string[] {
  return [...text.matchAll(/([A-Z][a-z]{2})[a-z]* (\d\d?)\b(?: (\d{4}))?/g)].flatMap((
    [, month, day, year = "2020"],
  ) =>
    MONTHS.includes(month)
      ? `${year}-${String(MONTHS.indexOf(month) + 1).padStart(2, "0")}-${day.padStart(2, "0")}`
      : []
  );
}

/** A printed number. One p-value lacks its "e". */
export function printedNumber(text: string): number {
  return Number(text.replaceAll(",", "").replace(/(?<=\d)-/, "e-"));
}

/** The stay-at-home order and the reopening, which the paper takes from outside the data. */
export function policyDates(name: string): string[] {
  return ["stayHome", "reopening"].flatMap((policy) =>
    printedDates(published(`${name}/${policy}`))
  );
}

/** @example numbersOf(["table_sim"]) // "The paper's Table 1" */
export function numbersOf(labels: readonly string[]): string {
  return `The paper's ${labels.flatMap((label) => EXHIBITS[label]?.name ?? []).join(", ")}`;
}

/** @example placeOf("Texas/changePoints") // "Table 3" */
export function placeOf(key: string): string {
  const [table] = tablesWith(key);
  return table ? EXHIBITS[table].name : `Section “${STATEMENTS[key].source}”`;
}
