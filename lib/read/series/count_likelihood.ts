// How well a series is explained as new cases x[t] of an outbreak:
//
//   log(1 + x[t]) = level[t] + noise,   var(noise) = spread² + m / (1 + m)²,  m = exp(level) − 1
//   level[t] = level[t−1] + growth[t−1] + a step,   growth[t] = growth[t−1] + a step
//
// The second term of the variance is Poisson's, below which real counts do not go. A Kalman filter
// predicts each count, with Student's tails. A period may also have no report, or a correction.
// Running totals are explained by their increments, so both readings give a probability to the
// same whole numbers, and the two can be compared.
import { clamp, differences, sum } from "../../core/arrays.ts";

/** Noise beyond Poisson's, as a share of the count, and how common each is taken to be. */
const SPREADS = [[0.002, 0.1], [0.03, 0.15], [0.07, 0.25], [0.15, 0.2], [0.3, 0.2], [0.7, 0.1]];
/** The standard deviation of a step in growth, per period. The level's steps are as large. */
const DRIFTS = [0.004, 0.025, 0.12];
/** The standard deviation of the first growth rate, per period. */
const FIRST_GROWTH = 0.3;
/** The chances of no report and of a correction, worth so many periods before any is seen. */
const FAULTS = { silent: 0.02, correction: 0.005, periods: 10 };
/** The chance in a period that growth turns at once, by about as much as the first rate. */
const TURN = 0.02;
/** A surprise moves the filter by at most this many standard deviations. */
const LARGEST_SURPRISE = 3;

/** The distribution function of Student's t with 4 degrees of freedom. */
function studentCdf(t: number): number {
  const u = t / Math.sqrt(1 + t * t / 4);
  return 0.5 + 0.375 * u * (1 - u * u / 12);
}

function chanceOf(count: number, level: number, deviation: number): number {
  const below = (edge: number): number => studentCdf((Math.log(edge) - level) / deviation);
  return Math.max(below(count + 1.5) - (count > 0 ? below(count + 0.5) : 0), 1e-14);
}

/** The chance of a whole number that is as likely to have any number of digits, up to `most`. */
function anySize(count: number, most: number): number {
  return Math.log1p(1 / (count + 1)) / Math.log(most + 2);
}

/** Of the counts after the first, which sets the level. */
function filtered(counts: number[], spread: number, drift: number): number {
  const noiseAt = (level: number): number => {
    const expected = Math.max(Math.expm1(level), 0.1);
    return spread ** 2 + expected / (1 + expected) ** 2;
  };
  const largest = sum(counts.map(Math.abs));
  let level = Math.log1p(Math.max(counts[0], 0));
  let growth = 0;
  let levelVariance = counts[0] > 0 ? noiseAt(level) : 1;
  let growthVariance = FIRST_GROWTH ** 2;
  let covariance = 0;
  let silent = FAULTS.silent * FAULTS.periods;
  let corrections = FAULTS.correction * FAULTS.periods;
  let total = 0;
  for (let t = 1; t < counts.length; t++) {
    const count = counts[t];
    const seen = FAULTS.periods + t - 1;
    level = Math.max(level + growth, 0);
    levelVariance += 2 * covariance + growthVariance + drift ** 2;
    covariance += growthVariance;
    growthVariance += drift ** 2;
    if (count < 0) {
      total += Math.log(corrections++ / seen * anySize(-count - 1, largest));
      continue;
    }
    let variance = levelVariance + noiseAt(level);
    const deviation = Math.sqrt(variance);
    const steady = (1 - TURN) * chanceOf(count, level, 0.85 * deviation);
    const turned = TURN * chanceOf(count, level, Math.sqrt(variance + FIRST_GROWTH ** 2));
    const usual = (1 - (silent + corrections) / seen) * (steady + turned);
    const unreported = count === 0 ? silent / seen : 0;
    total += Math.log(usual + unreported);
    silent += unreported / (usual + unreported);
    if (unreported > usual) continue;
    if (turned > steady) {
      levelVariance += FIRST_GROWTH ** 2;
      covariance += FIRST_GROWTH ** 2 / 2;
      growthVariance += FIRST_GROWTH ** 2;
      variance += FIRST_GROWTH ** 2;
    }
    const limit = LARGEST_SURPRISE * Math.sqrt(variance);
    const surprise = clamp(Math.log1p(count) - level, -limit, limit);
    level += levelVariance / variance * surprise;
    growth += covariance / variance * surprise;
    growthVariance -= covariance ** 2 / variance;
    covariance *= 1 - levelVariance / variance;
    levelVariance *= 1 - levelVariance / variance;
  }
  return total;
}

/** Averaged over the amounts of noise and drift. */
function logLikelihood(counts: number[]): number {
  const terms = SPREADS.flatMap(([spread, weight]) =>
    DRIFTS.map((drift) => filtered(counts, spread, drift) + Math.log(weight / DRIFTS.length))
  );
  const best = Math.max(...terms);
  return best + Math.log(sum(terms.map((term) => Math.exp(term - best))));
}

/** A first total is one period's cases if the file opens with the outbreak, or else any larger sum. */
function firstIncrementChance(total: number, increment: number): number {
  const size = Math.abs(increment);
  const opening = chanceOf(size, Math.log1p(total), Math.sqrt(0.25 + 1 / (1 + total)));
  const later = size <= total ? anySize(size, total) : 0;
  return (opening + later) / 2 * (increment < 0 ? FAULTS.correction : 1);
}

/** The log of how much likelier `values` are as running totals than as new counts. */
export function evidenceForTotals(values: number[]): number {
  if (values.length < 2) return 0;
  const counts = values.map(Math.round);
  const increments = differences(counts);
  const opening = Math.log(firstIncrementChance(Math.max(counts[0], 0), increments[0]));
  return opening + logLikelihood(increments) - logLikelihood(counts);
}
