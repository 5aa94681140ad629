import { type Notice, notice } from "../../core/notice.ts";
import { plainName, type Table } from "../table.ts";
import { isCode } from "./candidates.ts";
import { IDENTIFIER, isDerived } from "./headers.ts";
import { type Layout, listHeaders } from "./layout.ts";
import { freeNumbers } from "./named_measures.ts";
import { speaksOf, stemOf } from "./vocabulary.ts";

const OUTCOMES = [
  ["deaths", speaksOf("deaths")],
  ["recovered", speaksOf("recovered", "removed")],
] as const;
const MOST_NAMED = 8;

/** Names the columns of numbers that are not read. A known publisher's matter only if one is missed. */
export function unusedNotices(table: Table, layout: Layout): Notice[] {
  if (layout.shape !== "long" || layout.publisher?.addsRows) return [];
  const { headers } = table;
  // New counts beside their own running totals say nothing more.
  const read = Object.values(layout.measures).flat().map((i) => stemOf(headers[i]));
  const unused = freeNumbers(table, layout).filter((i) =>
    !read.includes(stemOf(headers[i])) && !isCode(headers[i]) &&
    !IDENTIFIER.test(plainName(headers[i]))
  );
  const advice = OUTCOMES.flatMap(([measure, isNamed]) => {
    const header = unused.map((i) => headers[i]).find((one) => isNamed(one) && !isDerived(one));
    if (header === undefined || layout[measure] !== undefined) return [];
    return [` If "${header}" holds the ${measure}, name it with \`columns.${measure}\`.`];
  });
  if (unused.length === 0 || layout.publisher && advice.length === 0) return [];
  // The removed are the recovered and the dead, so deaths that go unread lower γ.
  if (advice.length === 0 && layout.recovered !== undefined && layout.deaths === undefined) {
    advice.push(" No deaths are read. If a column holds them, name it with `columns.deaths`.");
  }
  const named = listHeaders(table, unused.slice(0, MOST_NAMED));
  const more = unused.length > MOST_NAMED ? ` and ${unused.length - MOST_NAMED} more` : "";
  const message = `${table.name}: the numbers in ${named}${more} are not used.${advice.join("")}`;
  return [notice("unused-columns", message, [])];
}
