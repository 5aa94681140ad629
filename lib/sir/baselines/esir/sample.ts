import { range } from "../../../core/arrays.ts";
import type { Random } from "../../../core/random.ts";
import { type ChainDiagnostics, diagnoseChains } from "../../../stats/chain_diagnostics.ts";
import { sampleChain } from "./hamiltonian.ts";
import { PARAMETERS } from "./likelihood.ts";
import { type EsirData, esirPosterior } from "./posterior.ts";

const MONITORED = [...PARAMETERS, "infected", "removed"] as const;

/** The parameters and the last day's hidden shares. */
export type Draw = Record<typeof MONITORED[number], number>;

export interface SamplerOptions {
  chains?: number;
  warmUp?: number;
  /** Per chain. */
  draws?: number;
}

/** Draws from eSIR's posterior, by chain. */
export interface EsirSample {
  chains: Draw[][];
  diagnostics: (ChainDiagnostics & { name: keyof Draw })[];
  warnings: string[];
}

const MOST_R_HAT = 1.05;
const LEAST_EFFECTIVE_SAMPLES = 100;

/** Samples the eSIR posterior in several chains from scattered starts, and checks that they agree. */
export function sampleEsir(
  data: EsirData,
  random: Random,
  options: SamplerOptions = {},
): EsirSample {
  const { chains: count = 4, warmUp = 200, draws = 400 } = options;
  const target = esirPosterior(data);
  const days = data.infected.length;
  const chains = range(count).map(() => {
    const parameters = [0.03, 0.01, 1e5, 1e5, 1e5].map((typical) =>
      Math.log(typical) + random.normal() / 2
    );
    const start = Float64Array.from([
      ...parameters,
      ...[...data.infected, ...data.removed].map(Math.log),
    ]);
    const chain: Draw[] = [];
    sampleChain(target, start, { warmUp, draws }, random, (q) => {
      const logs = [...q.subarray(0, PARAMETERS.length), q[q.length - days - 1], q[q.length - 1]];
      chain.push(Object.fromEntries(MONITORED.map((name, i) => [name, Math.exp(logs[i])])) as Draw);
    });
    return chain;
  });
  const diagnostics = MONITORED.map((name) => (
    { name, ...diagnoseChains(chains.map((chain) => chain.map((draw) => Math.log(draw[name])))) }
  ));
  const warnings = diagnostics
    .filter(({ rHat, effectiveSamples }) =>
      !(rHat <= MOST_R_HAT && effectiveSamples >= LEAST_EFFECTIVE_SAMPLES)
    )
    .map(({ name, rHat, effectiveSamples }) =>
      `eSIR: the chains have not converged for ${name} (R-hat ${rHat.toFixed(2)}, ${
        Math.round(effectiveSamples)
      } effective samples).`
    );
  return { chains, diagnostics, warnings };
}
