// A call is written once, in the words of the command line. Both the printed command and the
// library's options are made from it, so the two cannot differ.
import { flagNameOf } from "../../../lib/core/flag_names.ts";
import { InputError } from "../../../lib/core/input_error.ts";
import type { Declarations, OptionsOf } from "../../../lib/core/options.ts";
import { suggestedCommand } from "../../cli/flag_wording.ts";

/** Options by name, as they are typed. One that may be repeated has a value on each line. */
export type Call = Record<string, string | number | undefined>;

function entriesOf(call: Call): [name: string, lines: string[]][] {
  return Object.entries(call)
    .map(([name, value = ""]): [string, string[]] => [name, `${value}`.split("\n").filter(Boolean)])
    .filter(([, lines]) => lines.length > 0);
}

export function optionsOf<Table extends Declarations>(table: Table, call: Call): OptionsOf<Table> {
  const options: Record<string, unknown> = {};
  for (const [path, lines] of entriesOf(call)) {
    const [name, member] = path.split(".");
    const { text, type } = table[name];
    const values = lines.map((line) => text ? text.read(line) : true);
    if (values.includes(undefined)) {
      throw new InputError(`\`${path}\` must be ${type}, not "${lines.join(" ")}".`);
    }
    const value = text?.isRepeatable ? values : values[0];
    options[name] = member ? { ...options[name] as object, [member]: value } : value;
  }
  return options as OptionsOf<Table>;
}

export function commandOf(words: string[], call: Call): string {
  const flags = entriesOf(call).flatMap(([name, lines]) =>
    lines.map((line) => ({ [name]: name === "lineList" || line }))
  );
  return suggestedCommand(words, ...flags);
}

/** The call as a report records it. */
export function recordOf(call: Call): Record<string, string | string[]> {
  return Object.fromEntries(
    entriesOf(call).map(([name, lines]) => [flagNameOf(name), lines.length > 1 ? lines : lines[0]]),
  );
}
