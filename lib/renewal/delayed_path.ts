// Steps in R behind a delay from infection to report. If the reports are the infections blurred by
// the weights d, they follow the renewal equation too, with
//
//   reported R(t) = Σ π(t, k) R(t − k),   π(t, k) ∝ d(k) Λ(t − k).
//
// The blur hardly changes a drift, but it turns a step into a ramp of known shape. So each step's
// size is a regression on its ramp, with the drift of kalman.ts as the error. Days here are days of
// infection plus `lag`, the delay's mean. A step is weighed on the days around it, so that time is
// linear in the days.

import { clamp, range, sum } from "../core/arrays.ts";
import { dot } from "../stats/least_squares.ts";
import type { Blur } from "./delay.ts";
import type { Outbreak } from "./incidence.ts";
import { type Noise, smooth, STEP_VARIANCE } from "./kalman.ts";
import { linearise, type Linearised } from "./linearise.ts";
import { modelWithin } from "./model_within.ts";
import { COUNT_NOISE, fitNoise, logPriorOf, STIFF_NOISE } from "./noise.ts";
import { calmModel, type Path, withinRange } from "./path.ts";
import { REACH, type Step, weighStep } from "./steps.ts";
import type { Span } from "./stretches.ts";
import { whitenerOf } from "./whiten.ts";

/** Two ramps close together can share one step between them, so the second needs odds of 20 to 1. */
const CROWDED_LOG_ODDS = 3;

/**
 * A step is weighed with this many candidates on either side. Each step all but frees the level of
 * R, so farther ones add little: on 11 states, the dates are those that the whole series gives.
 */
const NEIGHBOURS = 4;

/** A step's day and size, as far as they are known. */
type Placed = Pick<Step, "day" | "size">;

/** What the steps are weighed under. */
interface Setting {
  model: Linearised;
  blur: Blur;
  noise: Noise;
}

/** The share of a step that shows in the log of reported R: none before `first`, and all after `shares`. */
function riseOf(
  { incidence: { exposure } }: Linearised,
  { weights, lag }: Blur,
  { day, size }: Placed,
): { first: number; shares: number[] } {
  const first = Math.max(day - lag, 0);
  const shares: number[] = [];
  for (let t = first; t < Math.min(day - lag + weights.length, exposure.length); t++) {
    let after = 0;
    let all = 0;
    for (let k = 0; k < weights.length; k++) {
      const infections = weights[k] * (exposure[clamp(t - k + lag, 0, exposure.length - 1)] + 1e-6);
      all += infections;
      if (t - k + lag >= day) after += infections;
    }
    shares.push(size ? Math.log1p(after / all * Math.expm1(size)) / size : after / all);
  }
  return { first, shares };
}

/** That share on each day of `span`. */
function rampOf(model: Linearised, blur: Blur, step: Placed, [from, to]: Span): Float64Array {
  const { first, shares } = riseOf(model, blur, step);
  const ramp = new Float64Array(to - from);
  for (let day = Math.max(first, from); day < to; day++) {
    ramp[day - from] = shares[day - first] ?? 1;
  }
  return ramp;
}

/** The days from the `reach`th of `days` before the `i`th to that after it, with their whole ramps. */
function spanAround(model: Linearised, blur: Blur, days: number[], i: number, reach: number): Span {
  const margin = REACH + blur.weights.length;
  const near = days.slice(Math.max(i - reach, 0), i + reach + 1);
  const from = i < reach ? 0 : Math.min(...near) - margin;
  const to = i + reach < days.length ? Math.max(...near) + margin : Infinity;
  return [Math.max(from, 0), Math.min(to, model.around.length)];
}

/** `vector` without its parts along the orthonormal `basis`. */
function remainderOf(vector: Float64Array, basis: Float64Array[]): Float64Array {
  const rest = vector.slice();
  for (const axis of basis) {
    const along = dot(rest, axis);
    for (let i = 0; i < rest.length; i++) rest[i] -= along * axis[i];
  }
  return rest;
}

/** The posterior of a step on the days `from` to `to`, whatever the sizes of the `others`. */
function weighRamp(
  { model, blur, noise }: Setting,
  span: Span,
  others: Placed[],
  { from, to, size }: { from: number; to: number; size: number },
): Step & { sizeVariance: number } {
  const [first, end] = span;
  const days = end - first;
  const { whiten, surprises } = whitenerOf(modelWithin(model, span), noise);
  // One more row for each other step holds the prior of its size.
  const padded = (values: Float64Array): Float64Array => {
    const rows = new Float64Array(days + others.length);
    rows.set(values);
    return rows;
  };
  const columnOf = (step: Placed): Float64Array => padded(whiten(rampOf(model, blur, step, span)));
  const basis: Float64Array[] = [];
  others.forEach((other, i) => {
    const column = columnOf(other);
    column[days + i] = 1 / Math.sqrt(STEP_VARIANCE);
    const rest = remainderOf(column, basis);
    const length = Math.sqrt(dot(rest, rest));
    basis.push(rest.map((value) => value / length));
  });
  const unexplained = remainderOf(padded(surprises), basis);
  const score = new Float64Array(to - from + 1);
  const information = new Float64Array(to - from + 1);
  for (let day = from; day <= to; day++) {
    const column = remainderOf(columnOf({ day, size }), basis);
    score[day - from] = dot(column, unexplained);
    information[day - from] = dot(column, column);
  }
  const step = weighStep({ score, information }, 0, to - from);
  const sizeVariance = 1 / (1 / STEP_VARIANCE + information[step.day]);
  return { ...step, day: from + step.day, from, sizeVariance };
}

/** Weighs the step near each candidate in turn. `cost` is what the evidence must pay for fitting them. */
function reweigh(setting: Setting, candidates: number[], current: (Placed | undefined)[]) {
  const { model, blur } = setting;
  const days = model.around.length;
  const places = [...current];
  const placedDays = candidates.map((candidate, i) => places[i]?.day ?? candidate);
  const steps = candidates.map((_, i) => {
    const day = placedDays[i];
    const span = spanAround(model, blur, placedDays, i, NEIGHBOURS);
    // The ramps of steps beyond the neighbours may still reach into the span.
    const isSeen = (step?: Placed): step is Placed =>
      !!step && step.day + blur.weights.length > span[0] && step.day - blur.lag < span[1];
    const earlier = places.slice(Math.max(i - 2 * NEIGHBOURS, 0), i).filter(isSeen);
    const later = places.slice(i + 1, i + 1 + 2 * NEIGHBOURS).filter(isSeen);
    const before = earlier.at(-1)?.day ?? -day;
    const after = later.at(0)?.day ?? 2 * days;
    const to = Math.min(day + REACH, after - 1, days - 1);
    const from = clamp(Math.max(day - REACH, before + 1), 1, to);
    const size = places[i]?.size ?? 0;
    const step = weighRamp(setting, span, [...earlier, ...later], { from, to, size });
    const isCrowded = Math.min(step.day - before, after - step.day) <= REACH;
    return places[i] = step.logOdds > (isCrowded ? CROWDED_LOG_ODDS : 0) ? step : undefined;
  });
  const costs = steps.map((step) =>
    step
      ? (step.size ** 2 / STEP_VARIANCE - Math.log(step.sizeVariance / STEP_VARIANCE)) / 2 -
        step.logPrior
      : 0
  );
  return { steps, cost: sum(costs) };
}

/** `model` with the steps' ramps taken out of what it observes. */
function without(model: Linearised, blur: Blur, steps: (Placed | undefined)[]): Linearised {
  const observedLogR = model.observedLogR.slice();
  const completed = new Float64Array(observedLogR.length + 1);
  for (const step of steps.filter((step) => step !== undefined)) {
    const { first, shares } = riseOf(model, blur, step);
    shares.forEach((share, i) => observedLogR[first + i] -= step.size * share);
    completed[first + shares.length] += step.size;
  }
  let level = 0;
  for (let day = 0; day < observedLogR.length; day++) {
    level += completed[day];
    observedLogR[day] -= level;
  }
  return { ...model, observedLogR };
}

function explain(
  model: Linearised,
  blur: Blur,
  candidates: number[],
  start: Noise,
  first: (Placed | undefined)[],
) {
  const noSteps = new Uint8Array(model.around.length);
  const settled = (noise: Noise, current: (Placed | undefined)[]) => {
    const setting = { model, blur, noise };
    return reweigh(setting, candidates, reweigh(setting, candidates, current).steps);
  };
  const rough = settled(start, first).steps;
  const counted = fitNoise(without(model, blur, rough), noSteps, start, [1], COUNT_NOISE).noise;
  const { steps, cost } = settled(counted, rough);
  const { noise, logLikelihood } = fitNoise(without(model, blur, steps), noSteps, counted, [
    1,
    0.5,
  ]);
  return { noise, steps, evidence: logLikelihood + logPriorOf(noise) - cost };
}

function pathOf(
  model: Linearised,
  blur: Blur,
  noise: Noise,
  steps: ReturnType<typeof reweigh>["steps"],
): Path {
  const noSteps = new Uint8Array(model.around.length);
  const rest = without(model, blur, steps);
  const drift = smooth(rest, noise, noSteps);
  const placed = steps.filter((step) => step !== undefined);
  const jumps = new Float64Array(noSteps.length);
  for (const { day, size } of placed) jumps[day] += size;
  let level = 0;
  const logR = drift.logR.map((value, day) => value + (level += jumps[day]));
  const variance = drift.variance.slice();
  const reportedLogR = drift.logR.map((value, day) =>
    value + model.observedLogR[day] - rest.observedLogR[day]
  );
  const placedDays = placed.map(({ day }) => day);
  placed.forEach((step, i) => {
    // The drift would take up most of an error in the size. What it leaves adds to the variance.
    const span = spanAround(model, blur, placedDays, i, NEIGHBOURS);
    const near = modelWithin(rest, span);
    const ramp = rampOf(model, blur, step, span);
    const observedLogR = near.observedLogR.map((value, day) => value - ramp[day]);
    const [usual, other] = [near, { ...near, observedLogR }].map((one) =>
      smooth(one, noise, noSteps.subarray(...span)).logR
    );
    for (const offset of range(ramp.length)) {
      const day = span[0] + offset;
      const left = Number(day >= step.day) + other[offset] - usual[offset];
      variance[day] += step.sizeVariance * left ** 2;
    }
  });
  return {
    ...drift,
    logR: logR.map(withinRange),
    variance,
    model,
    noise,
    steps,
    reportedLogR: reportedLogR.map(withinRange),
  };
}

/** As `steppedPath`, for reports that a delay has blurred. */
export function delayedPath(
  outbreak: Outbreak,
  drifting: Path,
  candidates: number[],
  blur: Blur,
): Path {
  if (candidates.length === 0) return drifting;
  const model = calmModel(outbreak, drifting);
  const stiff = { ...drifting.noise, drift: STIFF_NOISE.drift, wander: STIFF_NOISE.wander };
  const fromDrift = explain(model, blur, candidates, drifting.noise, []);
  const fromSteps = explain(
    model,
    blur,
    candidates,
    stiff,
    candidates.map((day) => ({ day, size: 0 })),
  );
  const best = fromSteps.evidence > fromDrift.evidence ? fromSteps : fromDrift;
  const closer = linearise(outbreak, pathOf(model, blur, best.noise, best.steps).reportedLogR!);
  const { noise, steps } = explain(closer, blur, candidates, best.noise, best.steps);
  return pathOf(closer, blur, noise, steps);
}
