import { range } from "../../../core/arrays.ts";
import { choleskySolve } from "../../../stats/cholesky_inverse.ts";
import type { BlockSums, JumpSolver } from "../blocks.ts";

type Gram = (i: number, j: number) => number;

/** Solves G_AA · step = slope on the active set A. The ridge only damps a singular system. */
function newtonStep(gram: Gram, active: number[], slope: number[]): number[] {
  const system: number[] = [];
  for (const i of active) {
    for (const j of active) system.push(gram(i, j) * (i === j ? 1 + 1e-13 : 1));
  }
  const step = choleskySolve(system, slope);
  if (!step) throw new Error("The lasso's equations are singular. Try the authors' solver.");
  return step;
}

/** An active-set method: optimal on the non-zero entries, then admit the worst violator. */
function minimise(gram: Gram, moments: number[], theta: number[], lambda: number): number {
  const tolerance = 1e-9 * lambda + 1e-13 * Math.max(...moments.map(Math.abs));
  const signs = theta.map(Math.sign);
  const all = range(theta.length);
  for (let iteration = 1; iteration <= 100 * theta.length; iteration++) {
    const active = all.filter((i) => signs[i] !== 0);
    const pull = moments.map((c, i) => active.reduce((rest, j) => rest - gram(i, j) * theta[j], c));
    const slope = (i: number): number => pull[i] - lambda * signs[i];
    if (active.every((i) => Math.abs(slope(i)) <= tolerance)) {
      const worst = all.reduce((a, b) => Math.abs(pull[b]) > Math.abs(pull[a]) ? b : a);
      if (Math.abs(pull[worst]) <= lambda + 10 * tolerance) return iteration;
      signs[worst] = Math.sign(pull[worst]);
      active.push(worst);
    }
    // Walk towards the optimum for these signs, and stop where an entry first reaches zero.
    const step = newtonStep(gram, active, active.map(slope));
    let share = 1;
    let blocker = -1;
    active.forEach((i, at) => {
      if (step[at] * signs[i] < 0 && -theta[i] / step[at] < share) {
        share = -theta[i] / step[at];
        blocker = i;
      }
    });
    active.forEach((i, at) => theta[i] += share * step[at]);
    if (blocker >= 0) theta[blocker] = signs[blocker] = 0;
  }
  throw new Error(`The lasso did not converge at λ = ${lambda}. Try the authors' solver.`);
}

/**
 * Minimises ½‖Y − XΘ‖² + λ‖Θ‖₁ to convergence. That is the paper's stated objective with
 * λ_n = 2λ / rows, so that one grid of λ serves both solvers.
 */
export function convergedLasso(sums: BlockSums): JumpSolver {
  const { blocks, predictors: p, responses: q } = sums;
  const blockStarts = range(blocks * p).map((i) => Math.floor(i / p) * p * p);
  const entries = range(blocks * p).map((i) => i % p);
  const gram: Gram = (i, j) => sums.gram[blockStarts[i > j ? i : j] + entries[i] * p + entries[j]];
  return (theta, lambda) => {
    let iterations = 0;
    for (let r = 0; r < q; r++) {
      const places = range(blocks * p).map((i) => (Math.floor(i / p) * q + r) * p + i % p);
      const part = places.map((at) => theta[at]);
      iterations += minimise(gram, places.map((at) => sums.moments[at]), part, lambda);
      places.forEach((at, i) => theta[at] = part[i]);
    }
    return iterations;
  };
}
