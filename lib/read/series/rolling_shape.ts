// The marks that a rolling window leaves in daily numbers.
import { clamp, median, sum } from "../../core/arrays.ts";
import { knownValues, resolutionOf } from "./samples.ts";

/** The windows, in days, that are looked for where no header names one. */
const USUAL_WINDOWS = [7, 14];
const MOST_DAYS = 400;
/** The share of a published average's values that may be off its grid. */
const STRAYS = 0.02;
/** As a natural log: about 1,000 to 1. */
const GRID_ODDS = 7;
/** An echo is −0.5 in theory. It must reach this, and lie so many times 1/√n below zero. */
const ECHO = { correlation: -0.3, errors: 4, errorsIfSteady: 2 };
/** Bends over three days, against bends over one: 1 for independent noise, √3 for a window's. */
const LEAST_WANDER = 1.3;

const isDaily = (values: Float64Array): boolean => knownValues(values).length > values.length / 2;

/** The days of an average of whole numbers, which shows in values such as sevenths. */
export function averagedDays(sample: Float64Array[]): number | undefined {
  const values = sample.filter(isDaily).flatMap((one) => knownValues(one.subarray(-MOST_DAYS)));
  const fractional = values.filter((value) => !Number.isInteger(value));
  // A week's count that is spread evenly over its days is in sevenths too.
  const repeats = fractional.filter((value, i) => value === fractional[i - 1]).length;
  if (fractional.length === 0 || repeats > 0.7 * fractional.length) return undefined;
  const distinct = [...new Set(fractional)];
  const resolution = resolutionOf(distinct);
  return [3, ...USUAL_WINDOWS].find((days) => {
    const chance = days * resolution;
    const offGrid = (value: number): number => Math.abs(value - Math.round(value * days) / days);
    const hits = distinct.filter((value) => offGrid(value) <= 0.501 * resolution);
    const steps = new Set(hits.map((value) => Math.round(value * days) % days));
    const odds = hits.length * Math.log((1 - STRAYS) / chance) +
      (distinct.length - hits.length) * Math.log(STRAYS / (1 - chance));
    return chance < 1 && steps.size > days / 2 && hits.length > 0.9 * distinct.length &&
      odds > GRID_ODDS;
  });
}

function bendsOf(values: Float64Array, lag: number): Float64Array {
  return values.map((value, t) => values[t - lag] - 2 * value + values[t + lag]);
}

const typical = (values: Float64Array): number => median(knownValues(values).map(Math.abs));

/** Each bend against those around it, and limited, so that no peak or fault outweighs the rest. */
function standardised(bends: Float64Array): Float64Array {
  return bends.map((bend, t) => {
    const around = knownValues(bends.subarray(Math.max(t - 14, 0), t + 15)).map(Math.abs);
    return clamp(bend * around.length / sum(around), -2.5, 2.5);
  });
}

function correlationAt(series: Float64Array[], lag: number): { value: number; pairs: number } {
  let products = 0;
  let squares = 0;
  let pairs = 0;
  for (const values of series) {
    for (let t = lag; t < values.length; t++) {
      if (Number.isNaN(values[t] + values[t - lag])) continue;
      products += values[t] * values[t - lag];
      squares += (values[t] ** 2 + values[t - lag] ** 2) / 2;
      pairs++;
    }
  }
  return { value: products / squares, pairs };
}

/** It falls too often for running totals, and has far less noise than Poisson counts. */
function isTooSteadyForCounts(all: Float64Array): boolean {
  const values = all.subarray(-MOST_DAYS);
  const falls = values.filter((value, t) => value < values[t - 1]).length;
  const scores = bendsOf(values, 1).map((bend, t) => bend / Math.sqrt(6 * values[t]));
  return falls > values.length / 10 && Number.isInteger(sum(knownValues(values))) &&
    typical(scores) < 0.4;
}

/**
 * The window that a day's noise enters and later leaves, as an echo of the opposite sign.
 * A smooth curve has no noise, and plain counts have no echo, or a positive one after a week.
 */
export function echoedDays(sample: Float64Array[]): number | undefined {
  const series = sample.filter(isDaily).slice(0, 4).flatMap((all) => {
    const values = all.subarray(-MOST_DAYS);
    const bends = bendsOf(values, 1);
    if (knownValues(bends).length < 2 * USUAL_WINDOWS[0]) return [];
    const isNoisy = typical(bends) > 1.5 * resolutionOf(knownValues(values));
    const wanders = typical(bendsOf(values, 3)) > LEAST_WANDER * typical(bends);
    return isNoisy && wanders ? [standardised(bends)] : [];
  });
  if (!(correlationAt(series, 1).value < -0.2)) return undefined;
  const errors = sample.every(isTooSteadyForCounts) ? ECHO.errorsIfSteady : ECHO.errors;
  return USUAL_WINDOWS.find((days) => {
    const { value, pairs } = correlationAt(series, days);
    return value < Math.min(ECHO.correlation, -errors / Math.sqrt(pairs));
  });
}

/** Whether whole numbers vary too little to be sums of counts, and so are rounded averages. */
export function areTooSteadyForSums(sample: Float64Array[], days: number): boolean {
  // A bend in a sum is made of four days' counts.
  const scores = sample.filter(isDaily).flatMap((values) =>
    knownValues(bendsOf(values, 1).map((bend, t) => bend / Math.sqrt(4 * values[t] / days)))
  );
  // The median of a normal's absolute value is 0.67.
  return scores.length >= 2 * days && median(scores.map(Math.abs)) < 0.45;
}
