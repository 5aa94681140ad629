import { observationFactor, PARAMETERS, transitionFactor } from "./likelihood.ts";

/** Observed shares, all above 0, and the multiplier π(t) of β on the step out of each day. */
export interface EsirData {
  infected: number[];
  removed: number[];
  modifier: number[];
}

const STATES = PARAMETERS.length;

/** The log-scale mean and variance of a lognormal with this mean and standard deviation. */
function lognormal(mean: number, sd: number): { centre: number; variance: number } {
  const variance = Math.log(1 + (sd / mean) ** 2);
  return { centre: Math.log(mean) - variance / 2, variance };
}

export const PRIORS = {
  gamma: lognormal(0.0821, 0.1),
  r0: lognormal(3.15, 1),
  shape: 2,
  rate: 1e-4,
};

/** A symmetric tridiagonal matrix: `coupling[i]` joins entries i − 1 and i. */
export interface Tridiagonal {
  diagonal: Float64Array;
  coupling: Float64Array;
}

export interface Target {
  /**
   * The log density up to a constant. Writes its gradient. With `needsValue` false, the result says
   * only whether the density exists, by being finite.
   */
  logDensity(position: Float64Array, gradient: Float64Array, needsValue?: boolean): number;
  /** A positive definite approximation to minus its Hessian. */
  curvature(position: Float64Array): Tridiagonal;
}

/** The posterior of the Dirichlet–Beta state-space SIR model (Wang et al., 2020). */
export function esirPosterior({ infected, removed, modifier }: EsirData): Target {
  const days = infected.length;
  const observed = [...infected, ...removed];
  const shares = new Float64Array(2 * days);
  const factors = [
    observationFactor(infected, 0),
    observationFactor(removed, 1),
    transitionFactor(modifier),
  ];

  function logPrior(q: Float64Array, gradient: Float64Array): number {
    const r0 = q[0] - q[1] - PRIORS.r0.centre;
    const gamma = q[1] - PRIORS.gamma.centre;
    let total = -r0 * r0 / (2 * PRIORS.r0.variance) - gamma * gamma / (2 * PRIORS.gamma.variance);
    gradient[0] = -r0 / PRIORS.r0.variance;
    gradient[1] = r0 / PRIORS.r0.variance - gamma / PRIORS.gamma.variance;
    for (let i = 2; i < STATES; i++) {
      total += PRIORS.shape * q[i] - PRIORS.rate * Math.exp(q[i]);
      gradient[i] = PRIORS.shape - PRIORS.rate * Math.exp(q[i]);
    }
    // The first hidden I and R are Beta(1, 1 / the first observation).
    for (const at of [0, days]) {
      const weight = 1 / observed[at] - 1;
      total += q[STATES + at] + weight * Math.log1p(-shares[at]);
      gradient[STATES + at] = 1 - weight * shares[at] / (1 - shares[at]);
    }
    return total;
  }

  function logDensity(q: Float64Array, gradient: Float64Array, needsValue = true): number {
    gradient.fill(0);
    for (let i = 0; i < 2 * days; i++) {
      shares[i] = Math.exp(q[STATES + i]);
      if (!(shares[i] < 1)) return -Infinity;
    }
    let total = logPrior(q, gradient);
    for (const factor of factors) total += factor(q, shares, gradient, needsValue);
    return total;
  }

  // Fisher information, treating each share as gamma distributed and I and R as separate chains.
  function curvature(q: Float64Array): Tridiagonal {
    const diagonal = new Float64Array(q.length);
    const coupling = new Float64Array(q.length);
    const [beta, gamma, kappa, ...lambdas] = Array.from(q.subarray(0, STATES), Math.exp);
    diagonal.set([
      1 / PRIORS.r0.variance,
      1 / PRIORS.r0.variance + 1 / PRIORS.gamma.variance,
      days,
      days / 2,
      days / 2,
    ]);
    coupling[1] = -1 / PRIORS.r0.variance;
    for (let i = 0; i < 2 * days; i++) {
      const share = Math.exp(q[STATES + i]);
      const odds = share / (1 - share);
      diagonal[STATES + i] += lambdas[i < days ? 0 : 1] * odds + 2;
      if (i % days === 0) continue;
      diagonal[STATES + i] += kappa * odds;
      diagonal[STATES + i - 1] += kappa * odds;
      coupling[STATES + i] = -kappa * odds;
    }
    for (let t = 0; t + 1 < days; t++) {
      const i = Math.exp(q[STATES + t]);
      const r = Math.exp(q[STATES + days + t]);
      const entering = beta * modifier[t] * (1 - i - r) * i;
      const leaving = gamma * i;
      diagonal[0] += kappa * entering * entering * (1 / i + 1 / (1 - i - r));
      diagonal[1] += kappa * leaving * leaving * (1 / i + 1 / (r + leaving));
      coupling[1] -= kappa * entering * leaving / i;
    }
    return { diagonal, coupling };
  }

  return { logDensity, curvature };
}
