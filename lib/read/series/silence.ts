// Periods whose number is not to be taken at its word: blanks beside a flat total, and flagged ones.
import { mean } from "../../core/arrays.ts";
import { dateOfDay } from "../../core/dates.ts";
import { type Notice, notice } from "../../core/notice.ts";
import { type Cells, hasCount, lastDay } from "./cells.ts";
import { noteDays } from "./day_notes.ts";
import type { Track } from "./schedule.ts";

// These are judgements, made with the WHO's weekly file in view.
/** After fewer cases than this to a period, a period without any is no surprise. */
const QUIET = 5;
/** The same, of the report that ends a long run of blanks. */
const QUIET_RETURN = 20;
/** Last blanks mean that reporting stopped, if they would have held this many cases. */
const MISSED_CASES = 5;
/** A run of at most so many blanks is short. */
const SHORT_RUN = 3;

/** The days on which new cases are blank and the total does not move. */
export function silentDays(news: Cells | undefined, totals: Cells | undefined): number[] {
  const days: number[] = [];
  if (!news) return days;
  let before = 0;
  totals?.values.forEach((total, i) => {
    const day = totals.first + i;
    if (total === before && day > news.first && !hasCount(news, day)) days.push(day);
    if (!Number.isNaN(total)) before = total;
  });
  return days;
}

/** New counts with a zero on each of `days`, as their running total has it. */
export function withZeros(cells: Cells, days: number[]): Cells {
  if (days.length === 0) return cells;
  const length = Math.max(lastDay(cells), days.at(-1)!) - cells.first + 1;
  const values = new Float64Array(length).fill(NaN);
  const slack = new Map(cells.slack);
  values.set(cells.values);
  for (const day of days) {
    values[day - cells.first] = 0;
    slack.delete(day);
  }
  return { ...cells, values, slack };
}

/** What a run of blanks is, from the reports `before` it, latest first, and those `after` it. */
function meaningOf(run: number, before: number[], after: number[]): "zero" | "covered" | "unknown" {
  if (before.length === 0) return "zero";
  const level = mean(before);
  if (after.length === 0) return level * run < MISSED_CASES ? "zero" : "unknown";
  const [next, ...later] = after;
  if (level < QUIET && (run <= SHORT_RUN || next < QUIET_RETURN)) return "zero";
  const following = later.length ? mean(later) : level;
  const usual = run <= SHORT_RUN ? Math.min(level, following) : following;
  const catchesUp = next >= QUIET && next >= Math.min(1 + run / 2, 4) * usual;
  if (catchesUp) return "covered";
  return run <= SHORT_RUN && Math.min(before[0], next) < QUIET ? "zero" : "unknown";
}

function makeUnknown(track: Track, day: number): void {
  track.slack.set(day, Infinity);
  if (track.isNew) track.values[day - track.first] = 0;
}

/** Decides what each run of `silent` days means, and changes the track to say so. */
export function settleSilence(track: Track, silent: number[], notices: Notice[]): void {
  if (silent.length === 0) return;
  const isSilent = new Set(silent);
  const reports: number[] = [];
  const runs = new Map<number, number[]>();
  let total = 0;
  let lastReport = track.first;
  track.values.forEach((value, i) => {
    const day = track.first + i;
    if (Number.isNaN(value) || track.slack.get(day) === Infinity) return;
    if (isSilent.has(day)) {
      if (!runs.has(reports.length)) runs.set(reports.length, []);
      runs.get(reports.length)!.push(day);
      return;
    }
    reports.push(track.isNew ? value : value - total);
    total = value;
    lastReport = day;
  });

  const unknown: number[] = [];
  const covered: number[] = [];
  for (const [at, days] of runs) {
    const before = reports.slice(Math.max(at - 3, 0), at).reverse();
    const meaning = meaningOf(days.length, before, reports.slice(at, at + 3));
    if (meaning === "zero") continue;
    for (const day of days) {
      if (meaning === "unknown") makeUnknown(track, day);
      else track.values[day - track.first] = NaN;
    }
    if (at < reports.length) (meaning === "unknown" ? unknown : covered).push(...days);
    else {
      const date = dateOfDay(lastReport);
      const message = `Reporting stopped after ${date}: new cases are blank from then on, and ` +
        "count as unknown, not as zero.";
      notices.push(notice("reporting-stopped", message, [date]));
    }
  }
  noteDays(
    notices,
    "reporting-paused",
    unknown,
    (dates) => `New cases are blank on ${dates}: they count as unknown, not as zero.`,
  );
  noteDays(
    notices,
    "covered-later",
    covered,
    (dates) => `New cases are blank on ${dates}: the next report is taken to cover them.`,
  );
}

/** Makes unknown the periods that end on `flagged` days. */
export function dropIncomplete(track: Track, flagged: number[], notices: Notice[]): void {
  const days = [...new Set(flagged)].filter((day) => hasCount(track, day));
  track.flagged = days;
  for (const day of days) {
    makeUnknown(track, day);
    if (track.isNew) continue;
    // The rise from a total that is too low is too high.
    const gap = track.values.subarray(day - track.first + 1).findIndex(Number.isFinite);
    if (gap >= 0) makeUnknown(track, day + 1 + gap);
  }
  noteDays(
    notices,
    "flagged-incomplete",
    days,
    (dates) => `The publisher marks ${dates} as incomplete: they count as unknown.`,
  );
}
