import { addToGroup } from "../../core/arrays.ts";
import { examples } from "../../core/dates.ts";
import { InputError } from "../../core/input_error.ts";
import type { ReadOptions } from "../options.ts";
import { plainName, type Table } from "../table.ts";
import { withoutMarkup } from "./headers.ts";
import { columnNamed, type Layout } from "./layout.ts";

function parseCondition(condition: string): [column: string, value: string] {
  const match = /^([^=]+)=(.*)$/s.exec(condition);
  if (match) return [match[1], match[2].trim()];
  throw new InputError(`\`where\` needs COLUMN=VALUE, like sex=female, not "${condition}".`, {
    code: "bad-filter",
  });
}

/** The values to keep in each column: the user's, or else the publisher's. */
function conditionsOf(
  table: Table,
  { publisher }: Layout,
  { where = [] }: ReadOptions,
): Map<number, string[]> {
  const own = new Map<number, string[]>();
  for (const [name, value] of [where].flat().map(parseCondition)) {
    addToGroup(own, columnNamed(table, name, "where"), value);
  }
  const usual = new Map<number, string[]>();
  for (const [name, value] of (publisher?.where ?? []).map(parseCondition)) {
    const index = table.headers.map(plainName).indexOf(plainName(name));
    if (index >= 0) addToGroup(usual, index, value);
  }
  return new Map([...usual, ...own]);
}

/** 1 for each row that the filters leave out. */
export function droppedRows(table: Table, layout: Layout, options: ReadOptions): Uint8Array {
  const dropped = new Uint8Array(table.rows);
  for (const [index, wanted] of conditionsOf(table, layout, options)) {
    const { header, values, codes } = table.column(index);
    const tidy = (text: string): string => withoutMarkup(text).toLowerCase();
    const fits = values.map((value) => wanted.some((one) => tidy(one) === tidy(value)));
    for (let row = 0; row < table.rows; row++) if (!fits[codes[row]]) dropped[row] = 1;
    if (dropped.includes(0)) continue;
    const present = layout.shape === "line list"
      ? ""
      : ` It has ${examples(values.map((value) => `"${value.slice(0, 40)}"`))}.`;
    throw new InputError(
      `${table.name}: no row is left with "${
        wanted.join('" or "')
      }" in column "${header}".${present} Check \`where\`.`,
      { code: "bad-filter" },
    );
  }
  return dropped;
}
