// @ts-types="@types/seedrandom"
import seedrandom from "seedrandom";

export const DEFAULT_SEED = 1;

/** Seeded random draws. */
export interface Random {
  /** Uniform on [0, 1). */
  uniform(): number;
  normal(): number;
  /** Gamma with the given shape and rate 1. */
  gamma(shape: number): number;
  poisson(mean: number): number;
}

/**
 * The stream that `labels` name. The same labels always give the same draws, so a job's result
 * does not depend on which worker runs it or on what ran before.
 *
 * @example randomStream(1, "scenario A", 17).normal()
 */
export function randomStream(...labels: (string | number)[]): Random {
  const next = seedrandom.alea(labels.join("/"));
  const uniform = (): number => next();
  const normal = (): number =>
    Math.sqrt(-2 * Math.log(1 - next())) * Math.cos(2 * Math.PI * next());

  // Marsaglia and Tsang (2000). Library samplers draw from one global source, not from a stream.
  function gamma(shape: number): number {
    if (shape < 1) return gamma(shape + 1) * (1 - next()) ** (1 / shape);
    const d = shape - 1 / 3;
    while (true) {
      const z = normal();
      const root = 1 + z / Math.sqrt(9 * d);
      const v = root * root * root;
      if (!(v > 0)) continue;
      const u = next();
      // Their squeeze accepts most draws without a logarithm.
      if (u < 1 - 0.0331 * (z * z) * (z * z)) return d * v;
      if (Math.log(u) < z * z / 2 + d * (1 - v + Math.log(v))) return d * v;
    }
  }

  // Counts the arrivals of a unit-rate process, skipping many at a time by a gamma draw.
  function poisson(mean: number): number {
    let count = 0;
    let left = mean;
    while (left > 100) {
      const skipped = Math.floor(left - 8 * Math.sqrt(left));
      left -= gamma(skipped);
      count += skipped;
    }
    const least = Math.exp(-left);
    for (let product = 1 - next(); product > least; product *= 1 - next()) count++;
    return count;
  }

  return { uniform, normal, gamma, poisson };
}

/** Shuffles `items` in place and returns them. */
export function shuffle<T>(items: T[], random: Random): T[] {
  for (let i = items.length - 1; i > 0; i--) {
    const j = Math.floor(random.uniform() * (i + 1));
    const held = items[i];
    items[i] = items[j];
    items[j] = held;
  }
  return items;
}
