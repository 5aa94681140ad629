// Sample paths of the changes to come. Each period's error is a correlated draw from Student's t, which is
// then given the shape of the past errors: their skew, and their rare large batches.

import { clamp, mean, range, sum } from "../../core/arrays.ts";
import { DEFAULT_SEED, randomStream, shuffle } from "../../core/random.ts";
import { gammaQuantile, normalQuantile, studentQuantile } from "../../stats/distributions.ts";
import { type PastError, varianceOf, type Variances } from "./errors.ts";
import type { Expected } from "./expect.ts";
import { groupOf } from "./rates.ts";
import { DEGREES, SETTINGS } from "./settings.ts";
import type { Frame, Triangle } from "./triangle.ts";

export const NOWCAST_PATHS = 401;

const LEVELS = range(NOWCAST_PATHS).map((i) => (i + 0.5) / NOWCAST_PATHS);
/** The errors that a prior shape is worth. */
const PRIOR_ERRORS = { student: 20, pool: 100 };

/** A few wild releases can suggest any shape. It stays within this many times Student's, plus one. */
const LARGEST_STRETCH = 3;
/** Likewise the spread is held to the moves due, this share of the count, and some cases. */
const LARGEST_SD = { share: 0.1, cases: 3 };

let student: number[] | undefined;
let factors: number[] | undefined;
const normals: Float64Array[] = [];

/** The same evenly spaced normal values for every region, in an order of their own for each `index`. */
function normalsOf(index: number): Float64Array {
  return normals[index] ??= Float64Array.from(
    shuffle(LEVELS.map(normalQuantile), randomStream(DEFAULT_SEED, "nowcast", index)),
  );
}

/** Student's t at each path's level. */
function studentShape(): number[] {
  return student ??= LEVELS.map((level) => studentQuantile(level, DEGREES));
}

/** The place of a draw from Student's t among the paths. */
function rankOf(t: number, shape: number[]): number {
  let low = 0;
  let high = NOWCAST_PATHS - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (shape[middle] + shape[middle + 1] < 2 * t) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** One factor for each path turns its normal draws into Student's, so that large errors come together. */
function pathFactors(): number[] {
  return factors ??= LEVELS.map((level) =>
    Math.sqrt(DEGREES / 2 / gammaQuantile(level, DEGREES / 2))
  );
}

/** An error over its standard deviation. */
export interface ScaledError {
  value: number;
  weight: number;
}

export function scaledErrors(errors: PastError[], variances: Variances): ScaledError[] {
  // With under a case due, an error is a whole number and says nothing of the shape.
  return errors.filter(({ isSum, moves }) => !isSum && moves >= 1).map((one) => ({
    value: one.error / Math.sqrt(varianceOf(variances, one)),
    weight: one.weight,
  }));
}

/** One scaled error for each path, in ascending order. Few `errors` leave it near `usual`. */
export function shapeOf(errors: ScaledError[], usual?: number[]): number[] {
  const prior = usual ?? studentShape();
  if (errors.length === 0) return prior;
  const sorted = errors.toSorted((a, b) => a.value - b.value);
  const total = sum(sorted.map(({ weight }) => weight));
  const trust = total / (total + (usual ? PRIOR_ERRORS.pool : PRIOR_ERRORS.student));
  let index = 0;
  let below = sorted[0].weight;
  return LEVELS.map((level, i) => {
    while (below < level * total && index + 1 < sorted.length) below += sorted[++index].weight;
    const largest = 1 + LARGEST_STRETCH * Math.abs(studentShape()[i]);
    return trust * clamp(sorted[index].value, -largest, largest) + (1 - trust) * prior[i];
  });
}

/**
 * A slight bias of the days adds up in a week's sum, and may end as well as last. So it leaves the
 * median alone, and only stretches the tail on its side.
 */
function withoutBias(shape: number[]): number[] {
  const bias = mean(shape);
  return shape.map((error, i) => {
    const depth = clamp(Math.sign(bias) * studentShape()[i], 0, 2);
    return error - bias + depth * bias;
  });
}

/** By age, each path's change. */
export function drawChanges(
  { counts }: Triangle,
  { change, moves }: Expected,
  variances: Variances,
  shape: number[],
  frame: Frame,
  isAfterHoliday: boolean,
): Float64Array[] {
  const kept = SETTINGS.weekCorrelation ** (frame.stepDays / 7);
  const errors = frame.stepDays > 1 ? shape : withoutBias(shape);
  const ranked = studentShape();
  const scales = pathFactors();
  const shared = normalsOf(0).slice();
  return range(frame.ages).map((age) => {
    const size = { moves: moves[age], squares: moves[age] ** 2, group: groupOf(frame, age) };
    const variance = varianceOf(variances, size);
    const share = variances.shared[size.group] * size.squares / variance;
    const own = normalsOf(2 * age + 1);
    const drawn = own.map((z, path) => Math.sqrt(share) * shared[path] + Math.sqrt(1 - share) * z);
    const fresh = normalsOf(2 * age + 2);
    for (let path = 0; path < NOWCAST_PATHS; path++) {
      shared[path] = kept * shared[path] + Math.sqrt(1 - kept ** 2) * fresh[path];
    }
    const widening = (size.group === 0 && frame.stepDays === 1 ? SETTINGS.widening.young : 1) *
      (isAfterHoliday ? SETTINGS.widening.holiday : 1);
    const largest = moves[age] + LARGEST_SD.share * Math.abs(counts[age]) + LARGEST_SD.cases;
    const sd = moves[age] > 0 ? Math.min(widening * Math.sqrt(variance), largest) : 0;
    return drawn.map((z, path) => change[age] + sd * errors[rankOf(z * scales[path], ranked)]);
  });
}
