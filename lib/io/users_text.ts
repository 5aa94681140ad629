// Messages name options in backticks, and they also quote users, whose text may have backticks of
// its own. This remembers such text, so that it is never taken for an option.

import { range } from "../core/arrays.ts";
import type { Table } from "../read/table.ts";

const BACKTICK = "`";
/** Stands in for a user's backtick. It is a noncharacter, which Unicode reserves for such uses. */
const STAND_IN = "\ufdd0";

const kept = new Set<string>();

export function keepAsTyped(texts: readonly (string | undefined)[]): void {
  for (const text of texts) {
    // A text that is only backticks would be found in every option's name.
    if (text?.includes(BACKTICK) && /[^`\s]/.test(text)) kept.add(text.trim());
  }
}

/** Keeps a file's headers and cells. Delimited text without a backtick need not be searched. */
export function keepCellsAsTyped(table: Table, bytes: Uint8Array): void {
  if (table.separator !== undefined && !bytes.includes(BACKTICK.charCodeAt(0))) return;
  keepAsTyped([table.title, ...table.headers]);
  for (const index of range(table.headers.length)) keepAsTyped(table.column(index).values);
}

/** `message` with the users' backticks hidden, so that only the library's are left. */
export function masked(message: string): string {
  if (!message.includes(BACKTICK)) return message;
  const quoted = [...kept].filter((text) => message.includes(text));
  const longestFirst = quoted.sort((a, b) => b.length - a.length);
  return longestFirst.reduce(
    (text, own) => text.replaceAll(own, () => own.replaceAll(BACKTICK, STAND_IN)),
    message,
  );
}

export function unmasked(message: string): string {
  return message.replaceAll(STAND_IN, BACKTICK);
}
