import type { Table } from "../../lib/view/table.ts";
import { printable } from "../../lib/view/text.ts";
import type { Arguments, Flags } from "./command.ts";
import { inFlags, wordedWithFlags } from "./flag_wording.ts";

export const JSON_FLAG: Flags = { json: "Print one JSON value instead of tables" };

export function warn(warnings: readonly string[]): void {
  for (const warning of new Set(warnings)) console.error(`Warning: ${printable(inFlags(warning))}`);
}

/** Prints `value` under `--json`, and otherwise the tables. */
export function print(args: Arguments, value: unknown, tables: () => Table[]): void {
  const readable = ({ about, rows, text }: Table): string =>
    `${printable(about.caption)}\n${rows.length ? text : "None."}`;
  console.log(
    args.has("json") ? JSON.stringify(wordedWithFlags(value)) : tables().map(readable).join("\n\n"),
  );
}
