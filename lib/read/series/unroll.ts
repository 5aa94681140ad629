// The plain values x behind rolling sums S[t] = x[t−k+1] + … + x[t].
//
// The sums fix x but for a pattern that repeats every k periods and adds up to zero. The smoothest
// x is taken, by least squares:
//
//   Σ (S[t] − x[t−k+1] − … − x[t])² / var(rounding)  +  Σ (x[t−1] − 2 x[t] + x[t+1])² / var(bend)
//
// The first term is soft, so that rounding does not pile up, and it skips sums that are missing.
import { sum } from "../../core/arrays.ts";

/** The noise of a plain value beyond Poisson's, as a share of it. It only weighs the bends. */
const SPREAD = 0.15;
/** Rounding is taken to be at least this share of a value, which keeps the equations well posed. */
const LEAST_ROUNDING = 1e-4;
/** More than this share of the total below zero, and the sums come from no one series. */
const MOST_NEGATIVE = 0.005;

/** Solves A x = b in place, where `band[i * width + j]` is A[i][i + j] of a positive definite A. */
function solveBanded(band: Float64Array, width: number, b: Float64Array): Float64Array {
  for (let i = 0; i < b.length; i++) {
    for (let j = 1; j < width && i + j < b.length; j++) {
      const factor = band[i * width + j] / band[i * width];
      for (let l = j; l < width; l++) band[(i + j) * width + l - j] -= factor * band[i * width + l];
      b[i + j] -= factor * b[i];
    }
  }
  for (let i = b.length - 1; i >= 0; i--) {
    for (let j = 1; j < width && i + j < b.length; j++) b[i] -= band[i * width + j] * b[i + j];
    b[i] /= band[i * width];
  }
  return b;
}

/**
 * The values from `k − 1` periods before the first sum, or undefined if no series without negative
 * values has these sums. They come in steps of `resolution`, and are NaN where missing.
 */
export function unroll(
  sums: number[],
  k: number,
  resolution: number,
  isExact: boolean,
): number[] | undefined {
  const length = sums.length + k - 1;
  const width = Math.max(k, 3);
  const band = new Float64Array(length * width);
  const right = new Float64Array(length);
  const demand = (from: number, terms: number[], target: number, variance: number): void => {
    for (let i = 0; i < terms.length; i++) {
      right[from + i] += terms[i] * target / variance;
      for (let j = i; j < terms.length; j++) {
        band[(from + i) * width + j - i] += terms[i] * terms[j] / variance;
      }
    }
  };
  const ones = new Array<number>(k).fill(1);
  sums.forEach((total, t) => {
    if (Number.isNaN(total)) return;
    demand(
      t,
      ones,
      total,
      resolution ** 2 / 12 * (isExact ? 1e-3 : 1) + (LEAST_ROUNDING * total / k) ** 2,
    );
  });
  const levels: number[] = [];
  for (let t = 1, level = 0; t < length - 1; t++) {
    const around = sums[Math.min(Math.max(t - (k >> 1), 0), sums.length - 1)];
    if (!Number.isNaN(around)) level = Math.max(around / k, 0);
    levels[t] = level;
    const variance = (SPREAD * level) ** 2 + resolution * (level + resolution / 100);
    demand(t - 1, [1, -2, 1], 0, 6 * variance);
  }
  const values = [...solveBanded(band, width, right)];
  const negative = sum(values.map((value) => Math.max(-value - resolution / 2, 0)));
  const dips = values.filter((value, t) => value < -resolution - 0.25 * levels[t]).length;
  const isSound = negative <= MOST_NEGATIVE * sum(values) && dips <= 0.01 * length;
  return isSound ? values.map((value) => Math.max(value, 0)) : undefined;
}
