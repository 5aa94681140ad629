// The terms from which a week's growth is forecast. With c a week's cases,
//
//   x = log(c + 2),   growth = x − x a week before,   common = the pool's mean growth,
//
// and a region's own growth is what it has beyond the common one. Where cases are few, that is mostly
// chance and will be undone, so it enters as two terms: a sure part, and a chance part.

import { clamp, mean, range } from "../../core/arrays.ts";

export const PARTS = ["own dynamics", "other regions", "recent errors", "season"] as const;
/** A part of the forecaster that a backtest can leave out. */
export type Part = typeof PARTS[number];

/** Added to each count, so that zeros have a log. */
export const OFFSET = 2;
export const toLog = (count: number): number => Math.log(Math.max(count, 0) + OFFSET);

/** What is known of a pool at the end of one week. Lists go back by the week. */
export interface PoolWeek {
  common: number[];
  /** How far the pool has risen from its lowest week of the last 20, as a log. */
  rise: number;
  /** By week ahead: the pool's log cases around that week in earlier years, less today's. */
  seasonGaps: number[];
}

/** What is known of one region then. */
export interface RegionWeek extends PoolWeek {
  /** Its log cases, or those of its last known week. */
  log: number;
  own: number[];
  /** The share of its own growth that is not chance. */
  sureness: number;
  /** Its log cases over their mean of the last half year, less the same for the pool. */
  excess: number;
  /** By week ahead: the weeks until then that end 5 to 18 days after a New Year's holiday. */
  weeksAfterNewYear: number[];
}

interface Term {
  name: string;
  part: Part;
  value(known: RegionWeek, week: number): number;
}

/** The least of some growths, if all have one sign. */
function steadyOf(growths: number[]): number {
  const sign = Math.sign(growths[0]);
  return sign * Math.max(Math.min(...growths.map((growth) => sign * growth)), 0);
}

const byLag = (
  name: string,
  part: Part,
  value: (known: RegionWeek, lag: number) => number,
): Term[] =>
  range(3).map((lag) => ({
    name: `${name} ${lag + 1}`,
    part,
    value: (known) => value(known, lag),
  }));

export const TERMS: readonly Term[] = [
  ...byLag("common", "other regions", ({ common }, lag) => common[lag]),
  { name: "common rise", part: "other regions", value: ({ common }) => Math.max(common[0], 0) },
  { name: "steady", part: "other regions", value: ({ common }) => steadyOf(common) },
  {
    // Waves end: the higher one has risen, the less of its growth goes on.
    name: "depletion",
    part: "other regions",
    value: ({ common, rise }) => rise * Math.max(mean(common.slice(0, 2)), 0),
  },
  ...byLag("sure", "own dynamics", ({ own, sureness }, lag) => own[lag] * sureness),
  ...byLag("chance", "own dynamics", ({ own, sureness }, lag) => own[lag] * (1 - sureness)),
  { name: "excess", part: "own dynamics", value: ({ excess }) => excess },
  { name: "earlier years", part: "season", value: ({ seasonGaps }, week) => seasonGaps[week] },
  {
    name: "new year",
    part: "season",
    value: ({ weeksAfterNewYear, rise }, week) => weeksAfterNewYear[week] * clamp(rise / 2, 0, 1),
  },
];

/** What the size of an error goes with. `log` is the forecast. */
export const SPREAD_TERMS: readonly {
  name: string;
  value(known: RegionWeek, log: number): number;
}[] = [
  { name: "always", value: () => 1 },
  { name: "chance", value: (_, log) => Math.exp(-log / 2) },
  { name: "change", value: (known, log) => Math.abs(log - known.log) },
  { name: "growth", value: ({ common, own }) => Math.abs(common[0] + own[0]) },
];
