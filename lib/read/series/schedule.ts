import { differences, median, range } from "../../core/arrays.ts";
import type { Period } from "../../reports/series.ts";
import type { CountKind } from "../options.ts";
import { type Cells, lastDay } from "./cells.ts";
import { NEVER_KNOWN } from "./history.ts";
import { dayOfMonth, monthEnds } from "./months.ts";
import type { Unit } from "./units.ts";

/**
 * Cells with a schedule: the days with a count are the ends of periods. An unknown new count ends
 * a period too. It holds as much as is known of it, which is 0 unless it is a sum of parts.
 */
export interface Track extends Cells {
  /** The ends of the periods that the publisher marks as incomplete. */
  flagged?: number[];
  period: Period;
  isNew: boolean;
  /** The length of the first period. */
  firstDays: number;
  /** The days that should have a count and have none. */
  missing: number[];
  /** The days without a row that count as zero. */
  zeros: number[];
  /** Without it, they are counts. */
  unit?: Unit;
}

/** What holds for a whole file. */
export interface FileFacts {
  kind: CountKind;
  isWeekly: boolean;
  isMonthly: boolean;
  unit: Unit;
  /** Its numbers are rolling sums or averages. */
  isRolling: boolean;
  /** Its rows are cases, so it has no schedule of reports. */
  addsUp: boolean;
  /** It lists only periods with cases. Then every region runs to this day. */
  sparseUntil?: number;
}

/** Fewer cases than this to a report, and days without any are likely. */
const LEAST_BUSY = 10;

/** The days that have a row, between the first count and the last. */
function listedDays({ first, values, slack }: Cells, kind: CountKind): number[] {
  const days: number[] = [];
  for (let i = 0; i < values.length; i++) {
    if (!Number.isNaN(values[i]) || kind === "daily" && slack.has(first + i)) days.push(first + i);
  }
  return days;
}

export function areWeeksApart(days: number[]): boolean {
  const gaps = differences(days);
  return gaps.length > 1 && gaps.every((gap) => gap % 7 === 0) && median(gaps) === 7;
}

/** Gaps are a schedule if they recur week after week, or if they are the rule among large counts. */
export function periodOf(cells: Cells, facts: FileFacts): Period {
  const { kind, isWeekly, isMonthly, unit, addsUp } = facts;
  if (isMonthly) return "month";
  if (isWeekly) return "week";
  const days = listedDays(cells, kind);
  if (addsUp || days.length === cells.values.length) return "day";
  if (days.length > 3 && areWeeksApart(days)) return "week";

  const gaps = new Map(differences(days).map((gap, i) => [days[i + 1], gap]));
  const long = [...gaps].filter(([, gap]) => gap > 1);
  const recurring = long.filter(([day, gap]) =>
    [[-14, -7], [-7, 7], [7, 14]].some((shifts) =>
      shifts.every((shift) => gaps.get(day + shift) === gap)
    )
  );
  if (recurring.length >= 0.6 * long.length) return "irregular";
  const isBusy = kind === "cumulative" || unit.measure !== "count" ||
    median(cells.values.filter(Number.isFinite)) >= LEAST_BUSY;
  return long.length > 2 && long.length > gaps.size / 2 && isBusy ? "irregular" : "day";
}

/** A first irregular period is taken to be as long as the one a week later, or else the next. */
function firstLength(days: number[], period: Period): number {
  if (period === "month") return dayOfMonth(days[0]);
  if (period !== "irregular") return period === "week" ? 7 : 1;
  const later = Math.max(days.indexOf(days[0] + 7), 1);
  return days[later] - days[later - 1];
}

/** Gives each cell its period, and decides what the days without one mean. */
export function trackOf(cells: Cells, period: Period, { kind, sparseUntil }: FileFacts): Track {
  const isNew = kind === "daily";
  const days = listedDays(cells, kind);
  const firstDays = firstLength(days, period);
  const first = isNew ? cells.first - firstDays + 1 : cells.first;
  const last = period === "irregular" ? lastDay(cells) : sparseUntil ?? lastDay(cells);
  const step = period === "week" ? 7 : 1;
  const due = period === "irregular"
    ? days
    : period === "month"
    ? monthEnds(cells.first, last)
    : range(Math.floor((last - cells.first) / step) + 1).map((i) => cells.first + step * i);

  const values = new Float64Array(last - first + 1).fill(NaN);
  const track: Track = {
    first,
    values,
    period,
    isNew,
    firstDays,
    slack: new Map(),
    histories: cells.histories && new Map(),
    missing: [],
    zeros: [],
  };
  for (const day of due) {
    const count = cells.values[day - cells.first] ?? NaN;
    const slack = cells.slack.get(day);
    let history = cells.histories?.get(day);
    if (!Number.isNaN(count)) {
      if (slack && slack < Infinity) track.slack.set(day, slack);
    } else if (sparseUntil !== undefined && slack === undefined) {
      track.zeros.push(day);
    } else {
      track.missing.push(day);
      if (!isNew) continue;
      track.slack.set(day, Infinity);
      history ??= NEVER_KNOWN;
    }
    values[day - first] = count || 0;
    if (history) track.histories?.set(day, history);
  }
  return track;
}
