// A series' versions as a reporting triangle. Time runs in steps of one period, back from the last
// release. The cell (back, age) is the count of the period that was `age` steps old, `back` steps ago.

import { differences, median, range } from "../../core/arrays.ts";
import { dayOfDate } from "../../core/dates.ts";
import type { Changes, ReportSeries } from "../series.ts";

/** What all triangles of one pool share. */
export interface Frame {
  /** The day of the last release, counted from 1970. */
  today: number;
  stepDays: number;
  /** The ages from 0 to the longest delay. */
  ages: number;
  /** The steps of history. */
  steps: number;
}

export interface Triangle {
  /** By `back × ages + age`; NaN where the count was not known. */
  counts: Float64Array;
  /** For each age today, the index of its period in the series. */
  periods: (number | undefined)[];
  /** By `back`: what is added to each count, so that one of 0 can grow as the series does. */
  offsets: number[];
}

/** How the counts moved into each cell, and the count that they moved from. All 0 if unknown. */
export interface Moves {
  up: Float64Array;
  down: Float64Array;
  from: Float64Array;
  isKnown: Uint8Array;
}

/** An offset is a share of the mean count of the last days, and a part of a case. */
const OFFSET = { share: 0.03, days: 14, cases: 0.1 };

export function stepDaysOf({ period, ends }: ReportSeries): number {
  if (period === "day" || period === "irregular") return 1;
  return period === "week" ? 7 : median(differences(ends!)) || 30;
}

/** A count as it stood on `day`; NaN if it was unknown. */
export function countOn(changes: Changes, day: number): number {
  let next = 0;
  while (next < changes.length && changes[next]! <= day) next += 2;
  return changes[next - 1] ?? NaN;
}

export function triangleOf(series: ReportSeries, frame: Frame, scale = 1): Triangle {
  const { today, stepDays, ages, steps } = frame;
  const start = dayOfDate(series.start);
  const { releases, counts: changes } = series.versions!;
  const grace = (stepDays - 1) >> 1;
  // A weekly release that came some days late still stands for its week.
  const days = range(steps).map((back) => {
    const due = today - start - back * stepDays;
    const isNear = (day: number): boolean => Math.abs(day - due) <= grace;
    return grace === 0 || releases.includes(due) ? due : releases.find(isNear) ?? due;
  });
  const counts = new Float64Array(steps * ages).fill(NaN);
  const periods: Triangle["periods"] = [];
  const endOf = (period: number): number => series.ends?.[period] ?? period;
  const last = series.counts.length - 1;
  const youngest = Math.max(Math.ceil((today - start - endOf(last)) / stepDays), 0);
  for (let period = last; period >= 0; period--) {
    const age = youngest + Math.round((endOf(last) - endOf(period)) / stepDays);
    if (age >= steps + ages) break;
    if (age < ages) periods[age] = period;
    for (let back = Math.max(age - ages + 1, 0); back <= age && back < steps; back++) {
      counts[back * ages + age - back] = scale * countOn(changes[period], days[back]);
    }
  }
  const offsets = range(steps).map((back) => {
    let total = 0;
    let known = 0;
    for (let age = 0; age < ages && age * stepDays < OFFSET.days; age++) {
      if (!(counts[back * ages + age] >= 0)) continue;
      total += counts[back * ages + age];
      known++;
    }
    return OFFSET.cases + OFFSET.share * total / Math.max(known, 1);
  });
  return { counts, periods, offsets };
}

export function blankMoves({ ages, steps }: Frame): Moves {
  const blank = (): Float64Array => new Float64Array(ages * steps);
  return { up: blank(), down: blank(), from: blank(), isKnown: new Uint8Array(ages * steps) };
}

/** Adds a triangle's moves to `moves`, and returns those. */
export function addMoves(
  moves: Moves,
  { counts, offsets }: Triangle,
  { ages, steps }: Frame,
): Moves {
  for (let back = 0; back + 1 < steps; back++) {
    for (let age = 1; age < ages; age++) {
      const cell = back * ages + age;
      const before = counts[cell + ages - 1];
      const change = counts[cell] - before;
      if (Number.isNaN(change)) continue;
      moves.up[cell] += Math.max(change, 0);
      moves.down[cell] += Math.max(-change, 0);
      moves.from[cell] += Math.max(before, 0) + offsets[back + 1];
      moves.isKnown[cell] = 1;
    }
  }
  return moves;
}

/** The weekday of the release `back` steps ago. With longer steps than days, all are alike. */
export function weekdayOf({ today, stepDays }: Frame, back: number): number {
  return stepDays > 1 ? 0 : ((today - back) % 7 + 7) % 7;
}
