import { Buffer } from "node:buffer";
import type { Failure } from "../../lib/analysis/failure.ts";
import { whyEmpty } from "../../lib/analysis/report/captions.ts";
import { addToGroup } from "../../lib/core/arrays.ts";
import { notice, noticesOf, type Warned, warned } from "../../lib/core/notice.ts";
import type { Table } from "../../lib/view/table.ts";
import { printable } from "../../lib/view/text.ts";
import type { Arguments, Flags } from "./command.ts";
import { cliJsonOf, inFlags } from "./flag_wording.ts";

export const JSON_FLAG: Flags = { json: "Print one JSON value instead of tables" };

/** What a person will read. With progress lines and a closing one, it stays under 1.5 KB. */
const MOST_WARNING_BYTES = 1200;

const EACH_ITS_OWN_KIND = ["other", "idle-option"];

/** One line for each kind of warning, with the regions that it concerns if there are several. */
export function warningLines(results: (Warned & { region?: string })[]): string[] {
  const kinds = new Map<string, { region?: string; message: string }[]>();
  for (const result of results) {
    for (const { code, message } of noticesOf(result)) {
      const kind = EACH_ITS_OWN_KIND.includes(code) ? message : code;
      addToGroup(kinds, kind, { region: result.region, message });
    }
  }
  return [...kinds.values()].map((all) => {
    const regions = [...new Set(all.flatMap(({ region }) => region ?? []))];
    const messages = new Set(all.map(({ message }) => message));
    const [message] = messages;
    if (results.length === 1) {
      return messages.size > 1 ? `${message} (And ${messages.size - 1} more like it.)` : message;
    }
    if (messages.size === 1 && regions.length === results.length) return message;
    return regions.length === 1
      ? `${regions[0]}: ${message}`
      : `In ${regions.length} regions, such as ${regions[0]}: ${message}`;
  });
}

/** The regions without a result, as warnings for `warningLines`. */
export function leftOut(failures: readonly Failure[]): (Warned & { region: string })[] {
  return failures.map(({ region, error }) => ({
    region,
    ...warned([notice("left-out", `Left out: ${error}`)]),
  }));
}

export function warn(warnings: readonly string[]): void {
  const lines = [...new Set(warnings)].map((warning) => `Warning: ${printable(inFlags(warning))}`);
  let bytes = 0;
  const shown = lines.filter((line) =>
    (bytes += Buffer.byteLength(line) + 1) <= MOST_WARNING_BYTES
  );
  for (const line of shown) console.error(line);
  if (shown.length < lines.length) {
    console.error(`${lines.length - shown.length} more kinds of warning are in --json.`);
  }
}

/** Prints `value` under `--json`, and otherwise the tables. */
export function print(args: Arguments, value: unknown, tables: () => Table[]): void {
  const readable = (table: Table): string =>
    inFlags(
      `${printable(table.about.caption)}\n${table.rows.length ? table.text : whyEmpty(table)}`,
    );
  console.log(args.has("json") ? cliJsonOf(value) : tables().map(readable).join("\n\n"));
}
