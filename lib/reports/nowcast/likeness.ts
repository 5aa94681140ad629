// How alike a region and its pool are. Each of the region's rates is the pool's times a gamma factor
// with mean 1, whose shape is the cases that the pool's rate is worth. The moves are then negative
// binomial, and so tell that shape: empirical Bayes.

import { gammaln } from "simple-statistics";
import { sum } from "../../core/arrays.ts";
import { SETTINGS } from "./settings.ts";

/** From as alike as regions are taken to be, to a prior that is worth a small part of a case. */
const SHARES = [1, 1e-1, 1e-2, 1e-3, 1e-5];

/** The log-likelihood of a prior worth `cases`, less a constant. */
function logLikelihood(
  seen: Float64Array,
  due: Float64Array,
  cases: number,
  dispersion: number,
): number {
  const shape = cases / dispersion;
  const constant = shape * Math.log(shape) - gammaln(shape);
  let total = 0;
  for (let i = 0; i < seen.length; i++) {
    if (!(due[i] > 0)) continue;
    const posterior = shape + seen[i] / dispersion;
    total += constant + gammaln(posterior) - posterior * Math.log(shape + due[i] / dispersion);
  }
  return total;
}

/**
 * The share of its `mostCases` that the pool is worth to a region, from the moves that it has `seen`
 * and those that were `due` by the pool's rates.
 */
export function likeness(
  seen: Float64Array,
  due: Float64Array,
  mostCases: number,
  stepDays = 1,
): number {
  if (!due.some(Boolean)) return 1;
  const dispersion = SETTINGS.likeness.dispersion * stepDays;
  const logOdds = SHARES.map((share) =>
    logLikelihood(seen, due, share * mostCases, dispersion) +
    (share === 1 ? SETTINGS.likeness.logOdds : 0)
  );
  const highest = Math.max(...logOdds);
  const odds = logOdds.map((one) => Math.exp(one - highest));
  return Math.exp(sum(SHARES.map((share, i) => odds[i] * Math.log(share))) / sum(odds));
}
