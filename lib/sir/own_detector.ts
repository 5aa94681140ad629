// A detector that a user wrote.

import { addDays, daysBetween } from "../core/dates.ts";
import { callPart, type PartCall, wrongResult } from "../core/own_part.ts";
import { lastDate } from "../reports/counts.ts";
import { copyOf, type Series } from "./series.ts";
import type { UnderReporting } from "./under_reporting.ts";

/**
 * From the reported I and R on the training days to the first date of each new segment. It is called
 * once for each a, with that u(t). A change may also fall between a day's two rows of the regression,
 * as the paper's do: for that, return `{ changeRows }`, or a whole fit.
 */
export type OwnDetector = (
  series: Series,
  underReporting: UnderReporting,
) => readonly string[] | { changeRows: readonly number[] };

/** A date's first row, or NaN for what is no date. Where days are numbered, a number is a date. */
function rowOfDate({ start }: Series, date: unknown): number {
  try {
    return typeof date === "object" ? NaN : 2 * daysBetween(start, String(date));
  } catch {
    return NaN;
  }
}

/** The rows at which `detector` finds changes, in ascending order. */
export function detectByOwn(
  detector: OwnDetector,
  series: Series,
  underReporting: UnderReporting,
): number[] {
  const { region, start } = series;
  const end = lastDate(series);
  const call: PartCall = { part: "`detector`", region, when: () => `on ${start} to ${end}` };
  const result = callPart(call, () => detector(copyOf(series), underReporting));
  const lastRow = 2 * (series.infected.length - 2);
  const wanted = `a list of dates as text, from "${addDays(start, 1)}" to "${addDays(end, -1)}"`;

  const areDates = Array.isArray(result);
  const items: unknown = areDates ? result : (result as { changeRows?: unknown })?.changeRows;
  if (!Array.isArray(items)) throw wrongResult(call, result, wanted);
  const rows = items.map((item) => {
    const row = areDates ? rowOfDate(series, item) : item;
    if (Number.isInteger(row) && row >= 2 && row <= lastRow) return row as number;
    throw wrongResult(call, item, areDates ? wanted : `\`changeRows\` from 2 to ${lastRow}`);
  });
  return [...new Set(rows)].sort((a, b) => a - b);
}
