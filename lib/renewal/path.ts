// Daily R as a drift plus steps.

import { clamp, prefixSums, sum } from "../core/arrays.ts";
import { normalBelow } from "../stats/distributions.ts";
import { incidenceOf, type Outbreak } from "./incidence.ts";
import { filter, type Noise, smooth, type Smoothed } from "./kalman.ts";
import { LEAST_EXPOSURE, linearise, type Linearised } from "./linearise.ts";
import { COUNT_NOISE, FIRST_NOISE, fitNoise, logPriorOf, STIFF_NOISE } from "./noise.ts";
import { markSteps, type Step, weighSteps } from "./steps.ts";

/** One normal part of a mixture. */
export interface Account {
  weight: number;
  mean: number;
  sd: number;
}

/** One explanation of the reports. */
export interface Path extends Smoothed {
  model: Linearised;
  noise: Noise;
  /** For each candidate, its step if the reports support one. */
  steps: (Step | undefined)[];
  /** Behind a delay: log R as the reports show it, with its steps blurred. */
  reportedLogR?: Float64Array;
  /** For the last days: the rival accounts of log R, by day. */
  accounts?: Map<number, Account[]>;
  /** By day: the log of the factor by which its reports are expected to fall short; below 0 in a batch. */
  shortfall?: Float64Array;
}

/** R stays between about 0.02 and 50. */
export const withinRange = (logR: number): number => clamp(logR, -4, 4);
/** The most that one round may move log R. The linearisation holds only nearby. */
const LARGEST_MOVE = 0.7;

const MAKE_UP_DAYS = 20;
/** At this standard deviation of log R, the interval already spans every R that there is. */
export const LARGEST_SD = 3;

export const stepDays = (steps: (Step | undefined)[]): number[] =>
  steps.flatMap((step) => step?.day ?? []);

/** Log R from a window of one generation or a week on each side, to start from. */
function roughLogR(outbreak: Outbreak): Float64Array {
  const { cases, imported, exposure } = incidenceOf(outbreak);
  const reach = Math.max(Math.round(outbreak.meanGeneration), 7);
  const local = prefixSums(
    cases.map((count, day) =>
      exposure[day] < LEAST_EXPOSURE ? 0 : count - imported[day] - outbreak.spillover[day]
    ),
  );
  const exposed = prefixSums(exposure);
  return exposure.map((_, day) => {
    const from = Math.max(day - reach, 0);
    const to = Math.min(day + reach + 1, outbreak.days);
    const ratio = (Math.max(local[to] - local[from], 0) + 2) / (exposed[to] - exposed[from] + 2);
    return withinRange(Math.log(ratio));
  });
}

/** Smooths, linearises around the result and smooths again. */
function settle(outbreak: Outbreak, model: Linearised, noise: Noise, steps: Path["steps"]): Path {
  const isStep = markSteps(outbreak.days, stepDays(steps));
  const { logR } = smooth(model, noise, isStep);
  for (let day = 0; day < logR.length; day++) {
    const from = model.around[day];
    logR[day] = withinRange(
      clamp(logR[day], from - LARGEST_MOVE, from + LARGEST_MOVE),
    );
  }
  const next = linearise(outbreak, logR);
  const smoothed = smooth(next, noise, isStep);
  return { ...smoothed, logR: smoothed.logR.map(withinRange), model: next, noise, steps };
}

/** The explanation without steps. */
export function driftingPath(outbreak: Outbreak): Path {
  const noSteps = new Uint8Array(outbreak.days);
  const rough = linearise(outbreak, roughLogR(outbreak));
  const { noise } = fitNoise(rough, noSteps, FIRST_NOISE, [1]);
  const { model } = settle(outbreak, rough, noise, []);
  return settle(outbreak, model, fitNoise(model, noSteps, noise, [1, 0.5, 0.25]).noise, []);
}

/** A drift may follow the noise, so explanations are compared around a path that is smoother. */
export function calmModel(outbreak: Outbreak, drifting: Path): Linearised {
  const calm = { ...drifting.noise, drift: FIRST_NOISE.drift, wander: FIRST_NOISE.wander };
  return settle(outbreak, drifting.model, calm, []).model;
}

/**
 * Adds the steps that the reports support near `candidates`. A drift can imitate steps and steps
 * a drift, so the search starts once from each, and the likelier end is kept.
 */
export function steppedPath(outbreak: Outbreak, drifting: Path, candidates: number[]): Path {
  if (candidates.length === 0) return drifting;
  const model = calmModel(outbreak, drifting);
  const refit = (on: Linearised, days: number[], noise: Noise, strides: number[]) =>
    fitNoise(on, markSteps(outbreak.days, days), noise, strides);
  const conclude = (noise: Noise, steps: Path["steps"]) => {
    const fitted = refit(model, stepDays(steps), noise, [1]);
    const evidence = fitted.logLikelihood + logPriorOf(fitted.noise) +
      sum(steps.map((step) => step?.logPrior ?? 0));
    return { noise: fitted.noise, steps, evidence };
  };

  const fromDrift = conclude(drifting.noise, weighSteps(model, drifting.noise, candidates, []));
  const stiff =
    fitNoise(model, markSteps(outbreak.days, candidates), STIFF_NOISE, [1], COUNT_NOISE).noise;
  const fromSteps = conclude(stiff, weighSteps(model, stiff, candidates, "all"));
  const best = fromSteps.evidence > fromDrift.evidence ? fromSteps : fromDrift;

  let path = settle(outbreak, model, best.noise, best.steps);
  for (const strides of [[1], [0.5]]) {
    const steps = weighSteps(path.model, path.noise, candidates, path.steps);
    const { noise } = refit(path.model, stepDays(steps), path.noise, strides);
    path = settle(outbreak, path.model, noise, steps);
  }
  return path;
}

/** Had a step come a day later, the days around it would have to make up for that day. */
export function varianceOn({ variance, steps }: Path, day: number): number {
  let total = variance[day];
  for (const step of steps) {
    if (!step) continue;
    const nearness = Math.exp(-Math.abs(day - step.day) / MAKE_UP_DAYS);
    total += nearness * step.dayVariance * (step.size / MAKE_UP_DAYS) ** 2;
  }
  return total;
}

/** The log of the odds of `path` against an R that never changes. */
export function evidenceOfChange({ model, noise, steps }: Path): number {
  const days = model.observedLogR.length;
  const still = fitNoise(
    model,
    new Uint8Array(days),
    { ...noise, drift: 0, wander: 0 },
    [1],
    COUNT_NOISE,
  );
  const priors = sum(steps.map((step) => step?.logPrior ?? 0));
  return filter(model, noise, markSteps(days, stepDays(steps))) + priors - still.logLikelihood;
}

/** The quantile of a mixture that lies `z` deviations out. */
function mixtureQuantile(accounts: Account[], z: number): number {
  const level = normalBelow(z);
  const ends = accounts.map(({ mean, sd }) => mean + z * sd);
  const tolerance = Math.min(...accounts.map(({ sd }) => sd)) / 20 + 1e-4;
  let low = Math.min(...ends);
  let high = Math.max(...ends);
  while (high - low > tolerance) {
    const middle = (low + high) / 2;
    let below = 0;
    for (const { weight, mean, sd } of accounts) {
      below += weight * normalBelow((middle - mean) / sd);
    }
    if (below < level) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/** Quantiles of log R on one day. Near a step, it is a mixture of the two sides. */
export function logRQuantiles(path: Path, day: number, deviations: readonly number[]): number[] {
  const accounts = path.accounts?.get(day);
  if (accounts) return deviations.map((z) => mixtureQuantile(accounts, z));
  const centre = path.logR[day];
  const sd = Math.min(Math.sqrt(varianceOn(path, day)), LARGEST_SD) + 1e-9;
  const step = path.steps.find((one) => one?.happened[day - one.from] !== undefined);
  const happened = step?.happened[day - step.from] ?? 0;
  const isAfter = step !== undefined && day >= step.day;
  const doubt = isAfter ? 1 - happened : happened;
  if (doubt < 0.005) return deviations.map((z) => centre + z * sd);

  const other = withinRange(centre + (isAfter ? -step.size : step!.size));
  const sides = [{ weight: 1 - doubt, mean: centre, sd }, { weight: doubt, mean: other, sd }];
  return deviations.map((z) => mixtureQuantile(sides, z));
}
