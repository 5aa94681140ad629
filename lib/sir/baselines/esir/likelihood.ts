// The two factors of eSIR's likelihood. Each adds its slopes to `gradient` and returns its logarithm.

import { gammaTerms } from "./gamma_terms.ts";
import { Columns } from "./kernels.ts";

/** A position holds their logarithms, then log I and log R of each day's hidden state. */
export const PARAMETERS = ["beta", "gamma", "kappa", "lambdaI", "lambdaR"] as const;
const STATES = PARAMETERS.length;

/**
 * `shares` are the hidden states of the position `q`. Without `needsValue`, a factor returns 0 wherever
 * it exists.
 */
type Factor = (
  q: Float64Array,
  shares: Float64Array,
  gradient: Float64Array,
  needsValue: boolean,
) => number;

/** The Beta densities of I (series 0) or R (series 1) round their hidden states. */
export function observationFactor(observed: readonly number[], series: number): Factor {
  const days = observed.length;
  const first = series * days;
  const precisionAt = 3 + series;
  const logs = Float64Array.from(observed, Math.log);
  const complements = Float64Array.from(observed, (y) => Math.log1p(-y));
  // The hits of all days, then their misses, then λ.
  const { x, logGamma, digamma, compute } = gammaTerms(2 * days + 1);
  return (q, shares, gradient, needsValue) => {
    const lambda = Math.exp(q[precisionAt]);
    for (let t = 0; t < days; t++) {
      const hit = lambda * shares[first + t];
      x[t] = hit;
      x[days + t] = lambda - hit;
    }
    x[2 * days] = lambda;
    compute(needsValue);
    const ofLambda = logGamma[2 * days];
    const dOfLambda = lambda * digamma[2 * days];
    let total = 0;
    let dLambda = gradient[precisionAt];
    for (let t = 0; t < days; t++) {
      const hit = x[t];
      const miss = x[days + t];
      if (needsValue) {
        total += ofLambda - logGamma[t] - logGamma[days + t] + hit * logs[t] +
          miss * complements[t];
      }
      const dHit = logs[t] - digamma[t];
      const dMiss = complements[t] - digamma[days + t];
      gradient[STATES + first + t] += hit * (dHit - dMiss);
      dLambda += dOfLambda + hit * dHit + miss * dMiss;
    }
    gradient[precisionAt] = dLambda;
    return total;
  };
}

const STEP_COLUMNS = [
  ...["infected", "removed", "rates", "gammas", "nextI", "nextR", "susceptible"],
  ...["dNextI", "dNextR", "dInfected", "dRemoved", "dRates", "dGammas"],
] as const;

/** The Dirichlet densities of each day's hidden state round the SIR step from the day before. */
export function transitionFactor(modifier: readonly number[]): Factor {
  const days = modifier.length;
  const steps = days - 1;
  const columns = new Columns(Object.fromEntries(STEP_COLUMNS.map((name) => [name, steps])));
  const { infected, removed, rates, gammas, nextI, nextR, susceptible } = columns.arrays;
  const { dNextI, dNextR, dInfected, dRemoved, dRates, dGammas } = columns.arrays;
  const inputs = [infected, removed, rates, gammas];
  const forward = columns.bind("forward", ...inputs, nextI, nextR);
  const reverse = columns.bind(
    "reverse",
    dNextI,
    dNextR,
    ...inputs,
    dInfected,
    dRemoved,
    dRates,
    dGammas,
  );
  // The shapes of S on all steps, then those of I and of R, then κ.
  const { x: shapes, logGamma, digamma, compute } = gammaTerms(3 * steps + 1);

  /** Returns whether the densities exist. */
  function setShapes(q: Float64Array, shares: Float64Array, kappa: number): boolean {
    const beta = Math.exp(q[0]);
    for (let t = 0; t < steps; t++) {
      infected[t] = shares[t];
      removed[t] = shares[days + t];
      rates[t] = beta * modifier[t];
      susceptible[t] = 1 - shares[t + 1] - shares[days + t + 1];
    }
    gammas.fill(Math.exp(q[1]));
    forward();
    for (let t = 0; t < steps; t++) {
      const shapeI = kappa * nextI[t];
      const shapeR = kappa * nextR[t];
      const shapeS = kappa - shapeI - shapeR;
      if (!(shapeI > 0 && shapeR > 0 && shapeS > 0 && susceptible[t] > 0)) return false;
      shapes[t] = shapeS;
      shapes[steps + t] = shapeI;
      shapes[2 * steps + t] = shapeR;
    }
    shapes[3 * steps] = kappa;
    return true;
  }

  function addSlopesOfSteps(gradient: Float64Array): void {
    let dBeta = gradient[0];
    let dGamma = gradient[1];
    reverse();
    for (let t = 0; t < steps; t++) {
      dBeta += dRates[t] * rates[t];
      dGamma += dGammas[t] * gammas[t];
      gradient[STATES + t] += dInfected[t] * infected[t];
      gradient[STATES + days + t] += dRemoved[t] * removed[t];
    }
    gradient[0] = dBeta;
    gradient[1] = dGamma;
  }

  return (q, shares, gradient, needsValue) => {
    const kappa = Math.exp(q[2]);
    if (!setShapes(q, shares, kappa)) return -Infinity;
    compute(needsValue);
    const ofKappa = logGamma[3 * steps];
    const dOfKappa = kappa * digamma[3 * steps];
    let total = 0;
    let dKappa = gradient[2];
    for (let t = 0; t < steps; t++) {
      const i = STATES + t + 1;
      const r = i + days;
      const shapeS = shapes[t];
      const shapeI = shapes[steps + t];
      const shapeR = shapes[2 * steps + t];
      const logS = Math.log(susceptible[t]);
      if (needsValue) {
        // The Jacobian of the logarithm cancels the −1 in the exponents of I and R.
        total += ofKappa - logGamma[t] - logGamma[steps + t] - logGamma[2 * steps + t] +
          (shapeS - 1) * logS + shapeI * q[i] + shapeR * q[r];
      }
      const dS = logS - digamma[t];
      const dI = q[i] - digamma[steps + t];
      const dR = q[r] - digamma[2 * steps + t];
      dNextI[t] = kappa * (dI - dS);
      dNextR[t] = kappa * (dR - dS);
      dKappa += dOfKappa + shapeS * dS + shapeI * dI + shapeR * dR;
      gradient[i] += shapeI - (shapeS - 1) * shares[t + 1] / susceptible[t];
      gradient[r] += shapeR - (shapeS - 1) * shares[days + t + 1] / susceptible[t];
    }
    gradient[2] = dKappa;
    addSlopesOfSteps(gradient);
    return total;
  };
}
