// Whether a file's rows are weeks or months, and on which day each of those ends.
import { isNumberedDay, weekdayOf } from "../../core/dates.ts";
import { type Notice, notice } from "../../core/notice.ts";
import type { Observations } from "../layouts/observations.ts";
import type { CountKind } from "../options.ts";
import type { Cells } from "./cells.ts";
import { areMonthEnds, areMonthsApart } from "./months.ts";
import { areWeeksApart } from "./schedule.ts";

/** Whether all of a file's rows lie whole weeks or months apart. */
export function calendarOf(
  parts: Observations[],
  kind: CountKind,
  notices: Notice[],
): { isWeekly: boolean; isMonthly: boolean } {
  const { isWeekly = false, isMonthly = false, addsUp, weekDate, source, measure } = parts[0];
  if (isWeekly || isMonthly) return { isWeekly, isMonthly };
  const days = new Set<number>();
  for (const { day } of parts) for (const one of day) if (!Number.isNaN(one)) days.add(one);
  const sorted = [...days].sort((a, b) => a - b);
  // A running total is that of its own date, wherever in the month that is.
  if (areMonthsApart(sorted) && (kind === "daily" || areMonthEnds(sorted))) {
    const message = `${source}: each date is taken to stand for the calendar month that it is in.`;
    if (measure === "cases") notices.push(notice("assumed-months", message));
    return { isWeekly: false, isMonthly: true };
  }
  const isOneWeek = sorted[1] - sorted[0] === 7 && sorted.length === 2 && weekDate !== undefined;
  return { isWeekly: !addsUp && (areWeeksApart(sorted) || isOneWeek), isMonthly: false };
}

/** The days from a week's date to its end. New counts on Mondays are taken to start their week. */
export function daysToWeekEnd(
  { source, weekDate, measure }: Observations,
  cells: Cells,
  kind: CountKind,
  notices: Notice[],
): number {
  if (weekDate || kind === "cumulative") return weekDate === "start" ? 6 : 0;
  const starts = weekdayOf(cells.first) === 1 && !isNumberedDay(cells.first);
  const [taken, other] = starts ? ["start", "end"] : ["end", "start"];
  const message =
    `${source}: each date is taken to ${taken} its week. Otherwise set \`weekDate: "${other}"\`.`;
  if (measure === "cases") notices.push(notice("assumed-week-date", message));
  return starts ? 6 : 0;
}
