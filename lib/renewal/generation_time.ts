import { InputError } from "../core/input_error.ts";
import { sum } from "../core/arrays.ts";
import { gammaBelow } from "../stats/distributions.ts";

/** A span of time that varies between people, in days. */
export interface Duration {
  mean: number;
  sd: number;
  /** If it was given so: the share of each number of days, from 0 on. */
  weights?: number[];
}

/** The days from one infection to the next. All but the first are serial intervals, as usual. */
export const GENERATION_TIMES: Record<string, Duration & { source: string }> = {
  covid: { mean: 5, sd: 2, source: "Ferretti et al. 2020, rounded" },
  influenza: { mean: 2.6, sd: 1.5, source: "Cori et al. 2013" },
  measles: { mean: 14.9, sd: 3.9, source: "Cori et al. 2013" },
  sars: { mean: 8.4, sd: 3.8, source: "Lipsitch et al. 2003" },
  mers: { mean: 6.8, sd: 4.1, source: "Cauchemez et al. 2016" },
  ebola: { mean: 15.3, sd: 9.3, source: "WHO Ebola Response Team 2014" },
  zika: { mean: 20, sd: 7.4, source: "Ferguson et al. 2016" },
};

/** A preset's name, a mean, a mean and a standard deviation, or a weight for each day from 0 on. */
export type GenerationTime = string | number | { mean: number; sd?: number } | readonly number[];

/** The standard deviation over the mean, where only the mean is given. */
const USUAL_SPREAD = 0.4;
const LONGEST_MEAN = 60;
/** The weights stop where less than this share is left. */
const TAIL = 1e-3;

/** The duration that has `given` weights on the days from 0 on. `option` is their name. */
export function durationOfWeights(given: readonly number[], option: string): Duration {
  const total = sum(given);
  const weights = given.map((weight) => weight / total);
  const mean = sum(weights.map((weight, day) => weight * day));
  if (!(total > 0 && mean <= LONGEST_MEAN && given.every((weight) => weight >= 0))) {
    throw new InputError(
      `The weights of \`${option}\` must not be negative or all 0, and their mean must be at most ${LONGEST_MEAN} days.`,
      { code: "out-of-range" },
    );
  }
  const variance = sum(weights.map((weight, day) => weight * (day - mean) ** 2));
  return { mean, sd: Math.sqrt(variance), weights };
}

/** @example generationTimeOf("influenza") // { mean: 2.6, sd: 1.5 } */
export function generationTimeOf(given: GenerationTime = "covid"): Duration {
  if (typeof given === "number") return generationTimeOf({ mean: given });
  if (typeof given === "string") {
    const name = given.toLowerCase().replace(/^flu$/, "influenza").replace(/-?19$/, "");
    if (Object.hasOwn(GENERATION_TIMES, name)) return generationTimeOf(GENERATION_TIMES[name]);
    throw new InputError(
      `There is no \`generationTime\` "${given}". Give its mean and standard deviation in days, ` +
        `or one of ${Object.keys(GENERATION_TIMES).join(", ")}.`,
      { code: "out-of-range" },
    );
  }
  if (!("mean" in given)) {
    if (!given[0]) return durationOfWeights(given, "generationTime");
    throw new InputError(
      "The first weight of `generationTime` is that of day 0, on which a case infects nobody. Put a 0 before the weights.",
      { code: "out-of-range" },
    );
  }
  const { mean, sd = USUAL_SPREAD * mean } = given;
  if (mean >= 1 && mean <= LONGEST_MEAN && sd >= 0 && sd <= 2 * mean) return { mean, sd };
  throw new InputError(
    `The \`generationTime\` needs a mean from 1 to ${LONGEST_MEAN} days and a standard deviation ` +
      `from 0 to twice that, not ${mean} and ${sd}.`,
    { code: "out-of-range" },
  );
}

/** A gamma variable, shared between the whole days from 0 on as in Cori et al. (2013). */
export function gammaWeights(mean: number, sd: number): Float64Array {
  const shape = (mean / sd) ** 2;
  const scale = mean / shape;
  const isFixed = mean === 0 || shape > 1e4;
  const integral = (x: number): number =>
    isFixed
      ? Math.max(x - mean, 0)
      : x * gammaBelow(x / scale, shape) - mean * gammaBelow(x / scale, shape + 1);
  const weights: number[] = [];
  let total = 0;
  for (let day = 0; total < 1 - TAIL; day++) {
    weights.push(Math.max(integral(day + 1) - 2 * integral(day) + integral(day - 1), 0));
    total += weights.at(-1)!;
  }
  return Float64Array.from(weights, (weight) => weight / total);
}

/**
 * The share of a case's infections that it causes on each day after its own; entry 0 is 0.
 * Unless they were given, it is one day plus a gamma variable.
 */
export function generationWeights({ mean, sd, weights }: Duration): Float64Array {
  return Float64Array.from(weights ?? [0, ...gammaWeights(mean - 1, sd)]);
}

/** Λ: the cases before `day`, weighted by how infectious each is on that day. */
export function infectiousness(
  cases: ArrayLike<number>,
  day: number,
  weights: Float64Array,
): number {
  let total = 0;
  for (let lag = Math.min(weights.length - 1, day); lag > 0; lag--) {
    total += weights[lag] * cases[day - lag];
  }
  return total;
}

/** The daily growth rate r at which R × Σ w(s) exp(−r s) = 1 (Wallinga and Lipsitch, 2007). */
export function growthRateOf(reproductionNumber: number, weights: Float64Array): number {
  let rate = 0;
  for (let round = 0; round < 50; round++) {
    const decay = Math.exp(-rate);
    let discount = 1;
    let total = 0;
    let lagged = 0;
    for (let lag = 1; lag < weights.length; lag++) {
      discount *= decay;
      total += weights[lag] * discount;
      lagged += lag * weights[lag] * discount;
    }
    const step = Math.log(reproductionNumber * total) * total / lagged;
    rate += step;
    if (Math.abs(step) < 1e-6) break;
  }
  return rate;
}
