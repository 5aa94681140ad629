import { GammaTerms } from "./gamma_terms.ts";
import { SirStep } from "./runge_kutta.ts";

/** Observed shares, all above 0, and the multiplier π(t) of β on the step out of each day. */
export interface EsirData {
  infected: number[];
  removed: number[];
  modifier: number[];
}

/** A position holds their logarithms, then log I and log R of each day's hidden state. */
export const PARAMETERS = ["beta", "gamma", "kappa", "lambdaI", "lambdaR"] as const;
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
  /** The log density up to a constant. Writes its gradient. */
  logDensity(position: Float64Array, gradient: Float64Array): number;
  /** A positive definite approximation to minus its Hessian. */
  curvature(position: Float64Array): Tridiagonal;
}

/** The posterior of the Dirichlet–Beta state-space SIR model (Wang et al., 2020). */
export function esirPosterior({ infected, removed, modifier }: EsirData): Target {
  const days = infected.length;
  const observed = [...infected, ...removed];
  const logs = Float64Array.from(observed, Math.log);
  const complements = Float64Array.from(observed, (y) => Math.log1p(-y));
  const shares = new Float64Array(2 * days);
  const step = new SirStep();
  const [a, b, c] = [new GammaTerms(), new GammaTerms(), new GammaTerms()];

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

  function logObservations(q: Float64Array, gradient: Float64Array, series: number): number {
    const lambda = Math.exp(q[3 + series]);
    const { logGamma, digamma } = c.at(lambda);
    let total = 0;
    for (let i = series * days; i < (series + 1) * days; i++) {
      const hit = lambda * shares[i];
      const miss = lambda - hit;
      total += logGamma - a.at(hit).logGamma - b.at(miss).logGamma + hit * logs[i] +
        miss * complements[i];
      const dHit = logs[i] - a.digamma;
      const dMiss = complements[i] - b.digamma;
      gradient[STATES + i] += hit * (dHit - dMiss);
      gradient[3 + series] += lambda * digamma + hit * dHit + miss * dMiss;
    }
    return total;
  }

  function logTransitions(q: Float64Array, gradient: Float64Array): number {
    const beta = Math.exp(q[0]);
    const gamma = Math.exp(q[1]);
    const kappa = Math.exp(q[2]);
    const { logGamma, digamma } = a.at(kappa);
    let total = 0;
    for (let t = 0; t + 1 < days; t++) {
      const i = STATES + t;
      const r = i + days;
      const rate = beta * modifier[t];
      step.forward(shares[t], shares[days + t], rate, gamma);
      const shapeI = kappa * step.infected;
      const shapeR = kappa * step.removed;
      const shapeS = kappa - shapeI - shapeR;
      const susceptible = 1 - shares[t + 1] - shares[days + t + 1];
      const logS = Math.log(susceptible);
      if (!(shapeI > 0 && shapeR > 0 && shapeS > 0)) return -Infinity;
      // The Jacobian of the logarithm cancels the −1 in the exponents of I and R.
      total += logGamma - a.at(shapeS).logGamma - b.at(shapeI).logGamma - c.at(shapeR).logGamma +
        (shapeS - 1) * logS + shapeI * q[i + 1] + shapeR * q[r + 1];
      const dS = logS - a.digamma;
      const dI = q[i + 1] - b.digamma;
      const dR = q[r + 1] - c.digamma;
      step.reverse(kappa * (dI - dS), kappa * (dR - dS));
      gradient[0] += step.dBeta * rate;
      gradient[1] += step.dGamma * gamma;
      gradient[2] += kappa * digamma + shapeS * dS + shapeI * dI + shapeR * dR;
      gradient[i] += step.dInfected * shares[t];
      gradient[r] += step.dRemoved * shares[days + t];
      gradient[i + 1] += shapeI - (shapeS - 1) * shares[t + 1] / susceptible;
      gradient[r + 1] += shapeR - (shapeS - 1) * shares[days + t + 1] / susceptible;
    }
    return total;
  }

  function logDensity(q: Float64Array, gradient: Float64Array): number {
    gradient.fill(0);
    for (let i = 0; i < 2 * days; i++) {
      if (!((shares[i] = Math.exp(q[STATES + i])) < 1)) return -Infinity;
    }
    return logPrior(q, gradient) + logObservations(q, gradient, 0) +
      logObservations(q, gradient, 1) +
      logTransitions(q, gradient);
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
