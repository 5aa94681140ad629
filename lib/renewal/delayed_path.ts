// Steps in R behind a delay from infection to report. If the reports are the infections blurred by
// the weights d, they follow the renewal equation too, with
//
//   reported R(t) = Σ π(t, k) R(t − k),   π(t, k) ∝ d(k) Λ(t − k).
//
// The blur hardly changes a drift, but it turns a step into a ramp of known shape. So each step's
// size is a regression on its ramp, with the drift of kalman.ts as the error. Days here are days of
// infection plus `lag`, the delay's mean.

import { clamp, range, sum } from "../core/arrays.ts";
import { dot } from "../stats/least_squares.ts";
import type { Blur } from "./delay.ts";
import type { Outbreak } from "./incidence.ts";
import { type Noise, smooth, STEP_VARIANCE } from "./kalman.ts";
import { linearise, type Linearised } from "./linearise.ts";
import { COUNT_NOISE, fitNoise, logPriorOf, STIFF_NOISE } from "./noise.ts";
import { calmModel, type Path, withinRange } from "./path.ts";
import { REACH, type Step, weighStep } from "./steps.ts";
import { type Whitener, whitenerOf } from "./whiten.ts";

/** Two ramps close together can share one step between them, so the second needs odds of 20 to 1. */
const CROWDED_LOG_ODDS = 3;

/** A step's day and size, as far as they are known. */
type Placed = Pick<Step, "day" | "size">;

/** By day, the share of a step that shows in the log of reported R. */
function rampOf(
  { incidence: { exposure } }: Linearised,
  { weights, lag }: Blur,
  { day, size }: Placed,
): Float64Array {
  const ramp = new Float64Array(exposure.length).fill(1, Math.max(day - lag, 0));
  for (let t = Math.max(day - lag, 0); t < Math.min(day - lag + weights.length, ramp.length); t++) {
    let after = 0;
    let all = 0;
    for (let k = 0; k < weights.length; k++) {
      const infections = weights[k] * (exposure[clamp(t - k + lag, 0, ramp.length - 1)] + 1e-6);
      all += infections;
      if (t - k + lag >= day) after += infections;
    }
    ramp[t] = size ? Math.log1p(after / all * Math.expm1(size)) / size : after / all;
  }
  return ramp;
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

/** The steps' regression, and what it needs. */
class RampRegression {
  readonly #whitener: Whitener;

  constructor(
    readonly model: Linearised,
    readonly noise: Noise,
    readonly blur: Blur,
    readonly slots: number,
  ) {
    this.#whitener = whitenerOf(model, noise);
  }

  /** `values` with one more row for each step, which holds the prior of its size. */
  #padded(values: Float64Array): Float64Array {
    const padded = new Float64Array(values.length + this.slots);
    padded.set(values);
    return padded;
  }

  #column(step: Placed): Float64Array {
    return this.#padded(this.#whitener.whiten(rampOf(this.model, this.blur, step)));
  }

  /** The posterior of step `slot` on the days `from` to `to`, whatever the sizes of the others. */
  weigh(
    steps: (Placed | undefined)[],
    slot: number,
    from: number,
    to: number,
  ): Step & { sizeVariance: number } {
    const days = this.model.around.length;
    const basis: Float64Array[] = [];
    steps.forEach((other, i) => {
      if (!other || i === slot) return;
      const column = this.#column(other);
      column[days + i] = 1 / Math.sqrt(STEP_VARIANCE);
      const rest = remainderOf(column, basis);
      const length = Math.sqrt(dot(rest, rest));
      basis.push(rest.map((value) => value / length));
    });
    const unexplained = remainderOf(this.#padded(this.#whitener.surprises), basis);
    const score = new Float64Array(days);
    const information = new Float64Array(days);
    for (let day = from; day <= to; day++) {
      const column = remainderOf(this.#column({ day, size: steps[slot]?.size ?? 0 }), basis);
      score[day] = dot(column, unexplained);
      information[day] = dot(column, column);
    }
    const step = weighStep({ score, information }, from, to);
    return { ...step, sizeVariance: 1 / (1 / STEP_VARIANCE + information[step.day]) };
  }
}

/** Weighs the step near each candidate in turn. `cost` is what the evidence must pay for fitting them. */
function reweigh(
  regression: RampRegression,
  candidates: number[],
  current: (Placed | undefined)[],
) {
  const days = regression.model.around.length;
  const places = [...current];
  const steps = candidates.map((candidate, i) => {
    const day = places[i]?.day ?? candidate;
    const before = places.slice(0, i).findLast(Boolean)?.day ?? -day;
    const after = places.slice(i + 1).find(Boolean)?.day ?? 2 * days;
    const to = Math.min(day + REACH, after - 1, days - 1);
    const step = regression.weigh(places, i, clamp(Math.max(day - REACH, before + 1), 1, to), to);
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
  for (const step of steps.filter((step) => step !== undefined)) {
    rampOf(model, blur, step).forEach((share, day) => observedLogR[day] -= step.size * share);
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
    const regression = new RampRegression(model, noise, blur, candidates.length);
    return reweigh(regression, candidates, reweigh(regression, candidates, current).steps);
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
  const logR = drift.logR.slice();
  const variance = drift.variance.slice();
  const reportedLogR = drift.logR.map((value, day) =>
    value + model.observedLogR[day] - rest.observedLogR[day]
  );
  for (const step of steps.filter((step) => step !== undefined)) {
    // The drift would take up most of an error in the size. What it leaves adds to the variance.
    const other = smooth(without(rest, blur, [step]), noise, noSteps).logR;
    for (const day of range(logR.length)) {
      const isAfter = Number(day >= step.day);
      logR[day] += step.size * isAfter;
      variance[day] += step.sizeVariance *
        (isAfter + (other[day] - drift.logR[day]) / step.size) ** 2;
    }
  }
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
