// What a backtest says beyond its scores: calibration, and the worth of each part.

import { clamp, mean, quantiles, range, sum } from "../../core/arrays.ts";
import { DEFAULT_SEED, randomStream } from "../../core/random.ts";
import type { Scored } from "../../forecast/backtest.ts";
import { OUR_METHOD } from "../../forecast/learnt/forecaster.ts";
import { WEEKS_AHEAD } from "../../forecast/learnt/history.ts";
import { type Part, PARTS } from "../../forecast/learnt/terms.ts";
import { LEVELS } from "../../forecast/quantiles.ts";
import { Table } from "../../view/table.ts";

export const without = (part: Part): string => `Without ${part}`;

/** The score without one part, over the score with all. Above 1, the part helps. */
export interface PartScore {
  part: Part;
  relativeWis: number;
  /** A 90% interval from resampling runs of origins. */
  interval: [number, number];
}

const RESAMPLES = 500;
/** Origins this many weeks apart or less share outcomes, so they are resampled together. */
const RUN = WEEKS_AHEAD;

/** For each level, the share of our weekly outcomes that fell below that quantile. */
export function calibrationOf(scored: Scored[]): { level: number; below: number }[] {
  const ours = scored.filter(({ method, target }) =>
    method === OUR_METHOD && target !== "next day"
  );
  return LEVELS.map((level, i) => ({
    level,
    below: mean(ours.map(({ outcome }) => clamp(i + 1 - outcome.rank, 0, 1))) || 0,
  }));
}

export function partScores(scored: Scored[]): PartScore[] {
  const origins = [
    ...new Set(
      scored.filter(({ method }) => method === without(PARTS[0])).map(({ origin }) => origin),
    ),
  ]
    .sort((a, b) => a - b);
  const places = new Map(origins.map((origin, i) => [origin, i]));
  const compared = scored.filter(({ origin, target }) =>
    places.has(origin) && target !== "next day"
  );
  // Each region counts the same, whatever its size.
  const sizes = new Map<string, number>();
  for (const { region, method, outcome: { wis } } of compared) {
    if (method === OUR_METHOD) sizes.set(region, (sizes.get(region) ?? 1e-9) + wis);
  }
  const byOrigin = (wanted: string): number[] => {
    const totals = origins.map(() => 1e-9);
    for (const { region, method, origin, outcome: { wis } } of compared) {
      if (method === wanted) totals[places.get(origin)!] += wis / sizes.get(region)!;
    }
    return totals;
  };
  if (origins.length === 0) return [];

  const random = randomStream(DEFAULT_SEED, "parts");
  const resamples = range(RESAMPLES).map(() =>
    range(Math.ceil(origins.length / RUN)).flatMap(() => {
      const first = Math.floor(random.uniform() * origins.length);
      return range(RUN).map((i) => (first + i) % origins.length);
    })
  );
  const whole = byOrigin(OUR_METHOD);
  return PARTS.map((part) => {
    const lacking = byOrigin(without(part));
    const ratioOn = (picks: number[]): number =>
      sum(picks.map((i) => lacking[i])) / sum(picks.map((i) => whole[i]));
    const [low, high] = quantiles(resamples.map(ratioOn), [0.05, 0.95]);
    return { part, relativeWis: ratioOn(range(origins.length)), interval: [low, high] };
  });
}

/** How much each part of the kit's forecaster helps in a backtest. */
export function partsTable({ parts = [] }: { parts?: PartScore[] }, id = "parts"): Table {
  return new Table(
    {
      id,
      caption:
        "The weekly score without each part, over the score with all. Above 1, the part helps.",
    },
    ["Left out", "Relative WIS", "Low (90%)", "High (90%)"],
    parts.map((
      { part, relativeWis, interval },
    ) => [part, ...[relativeWis, ...interval].map((ratio) => ratio.toFixed(2))]),
  );
}
