// `nnfor`'s test for a trend: does exponential smoothing have a lower AIC with a slope?
//
//   error = y − (level + φ slope)
//   level ← level + φ slope + α error
//   slope ← φ slope + β error
//
// Bounds, starts and the search are those of `ets` in R's forecast package. That search often stops
// short of the optimum, so the answer can depend on the unit of y, here as in R.

import { leastBy, mean } from "../../../core/arrays.ts";
import { leastSquares } from "../../../stats/least_squares.ts";
import { nelderMead } from "../../../stats/nelder_mead.ts";

interface Smoother {
  alpha: number;
  beta?: number;
  phi?: number;
  level: number;
  slope?: number;
}

const WEIGHT = { least: 1e-4, most: 0.9999 };
const DAMPING = { least: 0.8, most: 0.98 };
const FIRST_ALPHA = WEIGHT.least + 0.2 * (WEIGHT.most - WEIGHT.least);
const FIRST_BETA = WEIGHT.least + 0.1 * (FIRST_ALPHA - WEIGHT.least);
const FIRST_PHI = DAMPING.least + 0.99 * (DAMPING.most - DAMPING.least);
/** The first level and slope are guessed from this many values. */
const OPENING_DAYS = 10;
const MOST_EVALUATIONS = 2000;

function isAllowed({ alpha, beta = WEIGHT.least, phi = DAMPING.least }: Smoother): boolean {
  const areWeightsAllowed = WEIGHT.least <= beta && beta <= alpha && alpha <= WEIGHT.most;
  return areWeightsAllowed && DAMPING.least <= phi && phi <= DAMPING.most;
}

/** Minus twice the log-likelihood, up to a constant. */
function deviance(values: number[], smoother: Smoother): number {
  if (!isAllowed(smoother)) return Infinity;
  const { alpha, beta = 0, phi = 1 } = smoother;
  let { level, slope = 0 } = smoother;
  let squares = 0;
  for (const value of values) {
    const error = value - level - phi * slope;
    level += phi * slope + alpha * error;
    slope = phi * slope + beta * error;
    squares += error ** 2;
  }
  return values.length * Math.log(squares + Number.MIN_VALUE);
}

/** Fits the members that `start` has. `corrected` is the AIC for small samples. */
function criteria(values: number[], start: Smoother): { aic: number; corrected: number } {
  const names = Object.keys(start);
  const smootherAt = (point: number[]): Smoother => ({
    ...start,
    ...Object.fromEntries(names.map((name, i) => [name, point[i]])),
  });
  const cost = (point: number[]): number => deviance(values, smootherAt(point));
  const { value } = nelderMead(cost, Object.values(start), MOST_EVALUATIONS);
  // The errors' variance is a parameter too.
  const parameters = names.length + 1;
  const aic = value + 2 * parameters;
  const correction = 2 * parameters * (parameters + 1) / (values.length - parameters - 1);
  return { aic, corrected: aic + correction };
}

/** How far a slope, damped or not, lowers the AIC. */
export function trendEvidence(values: number[]): number {
  const opening = values.slice(0, OPENING_DAYS);
  const line = leastSquares(opening.map((_, day) => [1, day + 1]), opening);
  const [level, slope] = line.coefficients;
  const flat = criteria(values, { alpha: FIRST_ALPHA, level: mean(opening) });
  const sloped = [
    criteria(values, { alpha: FIRST_ALPHA, beta: FIRST_BETA, phi: FIRST_PHI, level, slope }),
    criteria(values, { alpha: FIRST_ALPHA, beta: FIRST_BETA, level, slope }),
  ];
  return flat.aic - leastBy(sloped, ({ corrected }) => corrected).aic;
}

export function hasTrend(values: number[]): boolean {
  return trendEvidence(values) > 0;
}
