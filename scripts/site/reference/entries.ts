// The API reference as plain data, between the compiler that reads it and the page that shows it.

/** A field or a method. Its description is Markdown. */
export interface Member {
  name: string;
  isOptional: boolean;
  type: string;
  description: string;
}

/** One export. Its description is Markdown. */
export interface Entry {
  /** As a user writes it, such as `fitCounts` or `regional.study`. */
  name: string;
  isType: boolean;
  /** A function has one for each overload. */
  signatures: string[];
  description: string;
  members: Member[];
  examples: string[];
}

export interface Group {
  title: string;
  entries: Entry[];
}

export interface Reference {
  groups: Group[];
  /** The library's types that an entry names but no user can import, as `Name in path`. */
  unexported: string[];
}

/** A description's first sentence, as plain text. */
export function gistOf(description: string): string {
  return description.replace(/\s+/g, " ").replaceAll("`", "").split(/(?<=\.) (?=[A-Z“"])/)[0];
}
