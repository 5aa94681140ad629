// The standard deviations that a study of the paper's size could print, from a larger pool of replicates.

import { groupBy, mean, quantiles, range, sum } from "../../core/arrays.ts";
import { DEFAULT_SEED, randomStream } from "../../core/random.ts";
import { type Matching, type Spread, summarise } from "../../simulate/summarise.ts";
import { PAPER_REPLICATES, type StudyOutcome } from "./designs.ts";

const RESAMPLES = 2000;
const LEVELS = [0.005, 0.995];

/** Of resampled studies: the central 99% of their standard deviations, and the least and the most. */
export interface SdRange {
  usual: [number, number];
  extremes: [number, number];
}

/** Each replicate's own estimates by name. A replicate has none of a change that it missed. */
function spreadsOf(outcome: StudyOutcome, matching: Matching): Map<string, { spread: Spread }[]> {
  const pool = [outcome, ...outcome.repeats ?? []].flatMap(({ replicates }) => replicates);
  const all = pool.flatMap((replicate) => {
    const { changePoints, parameters } = summarise(
      outcome.scenario,
      [replicate],
      matching,
      outcome,
    );
    return [
      ...changePoints.map((spread, j) => ({ name: `change${j + 1}`, spread })),
      ...parameters.map((spread) => ({ name: spread.name, spread })),
    ];
  });
  return groupBy(all, ({ name }) => name);
}

const picksByPool = new Map<number, Uint32Array>();

/** The same resamples serve every estimate, as one study would. */
function picksFrom(pool: number): Uint32Array {
  if (!picksByPool.has(pool)) {
    const random = randomStream(DEFAULT_SEED, "resampled studies", pool);
    const draw = (): number => Math.floor(random.uniform() * pool);
    picksByPool.set(pool, Uint32Array.from({ length: RESAMPLES * PAPER_REPLICATES }, draw));
  }
  return picksByPool.get(pool)!;
}

/** `spreads` has one entry for each replicate. Their sums are taken round the mean, to keep the digits. */
export function sdRangeOf(spreads: readonly Spread[]): SdRange {
  const centre = mean(spreads.flatMap((one) => one.mean ?? [])) || 0;
  const counts = Float64Array.from(spreads, ({ count }) => count);
  const sums = Float64Array.from(spreads, (one) => one.count * ((one.mean ?? 0) - centre));
  const squares = Float64Array.from(
    spreads,
    ({ count, mean, sd }) =>
      count && count * (mean! - centre) ** 2 + (count > 1 ? (count - 1) * sd! ** 2 : 0),
  );
  const sdOf = (count: number, total: number, square: number): number =>
    count > 1 ? Math.sqrt(Math.max(square - total * total / count, 0) / (count - 1)) : 0;

  const picks = picksFrom(spreads.length);
  const sds = range(RESAMPLES).map((study) => {
    let count = 0;
    let total = 0;
    let square = 0;
    for (let at = study * PAPER_REPLICATES; at < (study + 1) * PAPER_REPLICATES; at++) {
      count += counts[picks[at]];
      total += sums[picks[at]];
      square += squares[picks[at]];
    }
    return sdOf(count, total, square);
  });

  // The pool is itself a sample, so a new study strays further from it than a resample does.
  const pooled = sdOf(sum(counts), sum(sums), sum(squares));
  const stretch = Math.sqrt(1 + PAPER_REPLICATES / spreads.length);
  const endsAt = (levels: number[]) =>
    quantiles(sds, levels).map((end) => Math.max(pooled + stretch * (end - pooled), 0)) as [
      number,
      number,
    ];
  return { usual: endsAt(LEVELS), extremes: endsAt([0, 1]) };
}

const known = new WeakMap<StudyOutcome, Map<string, SdRange>>();

/** For an estimate like "beta1" or "change2", from the outcome's replicates and those of its repeats. */
export function sdRange(outcome: StudyOutcome, name: string, matching: Matching): SdRange {
  if (!known.has(outcome)) known.set(outcome, new Map());
  const ranges = known.get(outcome)!;
  if (!ranges.has(`${matching} ${name}`)) {
    for (const [other, own] of spreadsOf(outcome, matching)) {
      ranges.set(`${matching} ${other}`, sdRangeOf(own.map(({ spread }) => spread)));
    }
  }
  return ranges.get(`${matching} ${name}`)!;
}
