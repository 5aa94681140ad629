import { autocorrelation, mean, standardDeviation } from "../core/arrays.ts";

/** Whether a sampler's chains agree, and how much they hold. */
export interface ChainDiagnostics {
  /** Split R-hat: near 1 when the chains agree. */
  rHat: number;
  effectiveSamples: number;
}

const MOST_LAGS = 300;

/** As in Gelman et al., Bayesian Data Analysis, 3rd edition, sections 11.4 and 11.5. */
export function diagnoseChains(chains: readonly number[][]): ChainDiagnostics {
  const length = chains[0].length >> 1;
  const halves = chains.flatMap((
    chain,
  ) => [chain.slice(0, length), chain.slice(length, 2 * length)]);
  const variances = halves.map((half) => standardDeviation(half) ** 2);
  const within = mean(variances);
  if (!(within > 0)) return { rHat: Infinity, effectiveSamples: 0 };
  const pooled = within * (length - 1) / length + standardDeviation(halves.map(mean)) ** 2;
  const lags = Math.min(length - 1, MOST_LAGS);
  const own = halves.map((half) => autocorrelation(half, lags));
  const correlation = (lag: number): number =>
    1 - (within - mean(own.map((acf, i) => acf[lag] * variances[i]))) / pooled;
  let time = -1;
  for (let lag = 0; lag < lags && correlation(lag) + correlation(lag + 1) > 0; lag += 2) {
    time += 2 * (correlation(lag) + correlation(lag + 1));
  }
  // Antithetic draws can beat independent ones; that gain is not claimed.
  return {
    rHat: Math.sqrt(pooled / within),
    effectiveSamples: halves.length * length / Math.max(time, 1),
  };
}
