// Draws from eSIR's posterior, carried forward from day to day.

import { sum } from "../../../core/arrays.ts";
import type { Random } from "../../../core/random.ts";
import { COMPARTMENTS, type Pair } from "../../series.ts";
import { type GammaTerms, gammaTerms } from "./gamma_terms.ts";
import { sirStep } from "./runge_kutta.ts";
import type { Draw } from "./sample.ts";

export const PARTICLES = 16_000;

/** Draws tomorrow's hidden state. */
export function advanceState(draw: Draw, modifier: number, random: Random): Draw {
  const { beta, gamma, kappa, lambdaI, lambdaR } = draw;
  const { infected, removed } = sirStep(draw.infected, draw.removed, beta * modifier, gamma);
  const s = random.gamma(kappa * (1 - infected - removed));
  const i = random.gamma(kappa * infected);
  const r = random.gamma(kappa * removed);
  const total = s + i + r;
  return { beta, gamma, kappa, lambdaI, lambdaR, infected: i / total, removed: r / total };
}

function observeShare(share: number, precision: number, random: Random): number {
  const hit = random.gamma(precision * share);
  return hit / (hit + random.gamma(precision * (1 - share)));
}

/** Draws the observed shares of a hidden state. */
export function observeState(draw: Draw, random: Random): Pair {
  return {
    infected: observeShare(draw.infected, draw.lambdaI, random),
    removed: observeShare(draw.removed, draw.lambdaR, random),
  };
}

/** One observation of each particle, in people and in ascending order. */
export function sortedCounts(
  particles: Draw[],
  population: number,
  random: Random,
): Pair<Float64Array> {
  const infected = new Float64Array(particles.length);
  const removed = new Float64Array(particles.length);
  particles.forEach((draw, i) => {
    const shares = observeState(draw, random);
    infected[i] = shares.infected * population;
    removed[i] = shares.removed * population;
  });
  return { infected: infected.sort(), removed: removed.sort() };
}

let terms: GammaTerms | undefined;

/** Each particle's Beta log density of the observed shares, up to a constant. */
function logLikelihoods(particles: Draw[], observed: Pair): number[] {
  const { x, logGamma, compute } = terms ??= gammaTerms(3 * PARTICLES);
  const logs = particles.map(() => 0);
  for (const key of COMPARTMENTS) {
    particles.forEach((draw, i) => {
      const precision = key === "infected" ? draw.lambdaI : draw.lambdaR;
      x[3 * i] = precision;
      x[3 * i + 1] = precision * draw[key];
      x[3 * i + 2] = precision - x[3 * i + 1];
    });
    compute();
    const ofHit = Math.log(observed[key]);
    const ofMiss = Math.log1p(-observed[key]);
    for (let i = 0, at = 0; i < logs.length; i++, at += 3) {
      logs[i] += logGamma[at] - logGamma[at + 1] - logGamma[at + 2] + x[at + 1] * ofHit +
        x[at + 2] * ofMiss;
    }
  }
  return logs;
}

/** Bayes' rule for one more observation, by systematic resampling. */
export function condition(
  particles: Draw[],
  observed: Pair,
  random: Random,
): { kept: Draw[]; effective: number } {
  const logs = logLikelihoods(particles, observed);
  const highest = logs.reduce((a, b) => Math.max(a, b));
  const weights = logs.map((log) => Math.exp(log - highest));
  const total = sum(weights);
  const offset = random.uniform();
  let index = 0;
  let below = weights[0];
  const kept = particles.map((_, i) => {
    while (below < (i + offset) * total / particles.length && index < particles.length - 1) {
      below += weights[++index];
    }
    return particles[index];
  });
  return { kept, effective: total ** 2 / sum(weights.map((weight) => weight * weight)) };
}
