import { CholeskyDecomposition, Matrix } from "ml-matrix";
import type { BlockSums, JumpSolver } from "./blocks.ts";

const MOST_SWEEPS = 198;
const TOLERANCE = 1e-4;
const LOOSENED_BEFORE_SWEEPS = [99, 149];
const RIDGE = 1e-6;

/**
 * Shrinks `value` towards zero by `amount`, stopping at zero.
 *
 * @example softThreshold(-3, 1) // -2
 */
export function softThreshold(value: number, amount: number): number {
  return value > amount ? value - amount : value < -amount ? value + amount : 0;
}

/** Each D_k⁻¹, with a small ridge where D_k is singular. */
function invertBlocks({ blocks, predictors: p, gram }: BlockSums): Float64Array {
  const inverses = new Float64Array(gram.length);
  for (let at = 0; at < blocks * p * p; at += p * p) {
    const block = Matrix.from1DArray(p, p, gram.subarray(at, at + p * p));
    const size = block.trace() / p;
    if (size === 0) continue;
    let factor = new CholeskyDecomposition(block);
    if (!factor.lowerTriangularMatrix.diag().every((pivot) => pivot * pivot > 1e-12 * size)) {
      factor = new CholeskyDecomposition(block.add(Matrix.eye(p, p, RIDGE * size)));
    }
    inverses.set(factor.solve(Matrix.eye(p)).to1DArray(), at);
  }
  return inverses;
}

/** One pass over the blocks, in time linear in their number. Returns the largest move. */
export type Sweep = (theta: Float64Array, lambda: number) => number;

/** Sets θ_k = D_k⁻¹ soft(c_k − D_k Σ_{j<k} θ_j − Σ_{j>k} D_j θ_j, λ) for each k in turn. */
export function generalSweep(sums: BlockSums): Sweep {
  const { blocks, predictors: p, responses: q, gram, moments } = sums;
  const inverses = invertBlocks(sums);
  const later = new Float64Array(blocks * p);
  const earlier = new Float64Array(p);
  const shrunk = new Float64Array(p);
  return (theta, lambda) => {
    let moved = 0;
    for (let r = 0; r < q; r++) {
      for (let k = blocks - 1; k > 0; k--) {
        for (let a = 0, at = (k * q + r) * p; a < p; a++) {
          let total = later[k * p + a];
          for (let b = 0; b < p; b++) total += gram[(k * p + a) * p + b] * theta[at + b];
          later[(k - 1) * p + a] = total;
        }
      }
      earlier.fill(0);
      for (let k = 0; k < blocks; k++) {
        const at = (k * q + r) * p;
        for (let a = 0; a < p; a++) {
          let rest = moments[at + a] - later[k * p + a];
          for (let b = 0; b < p; b++) rest -= gram[(k * p + a) * p + b] * earlier[b];
          shrunk[a] = softThreshold(rest, lambda);
        }
        for (let a = 0; a < p; a++) {
          let jump = 0;
          for (let b = 0; b < p; b++) jump += inverses[(k * p + a) * p + b] * shrunk[b];
          moved = Math.max(moved, Math.abs(jump - theta[at + a]));
          theta[at + a] = jump;
          earlier[a] += jump;
        }
      }
    }
    return moved;
  };
}

/** `generalSweep` unrolled for (β, γ), where nearly all of a detection's time goes. */
export function pairSweep(sums: BlockSums): Sweep {
  const { blocks, gram, moments } = sums;
  const inverses = invertBlocks(sums);
  const free = new Float64Array(2 * blocks);
  return (theta, lambda) => {
    for (let i = 2 * blocks - 2, beta = 0, gamma = 0; i >= 0; i -= 2) {
      free[i] = moments[i] - beta;
      free[i + 1] = moments[i + 1] - gamma;
      beta += gram[2 * i] * theta[i] + gram[2 * i + 1] * theta[i + 1];
      gamma += gram[2 * i + 2] * theta[i] + gram[2 * i + 3] * theta[i + 1];
    }
    let moved = 0;
    for (let i = 0, beta = 0, gamma = 0; i < 2 * blocks; i += 2) {
      const j = 2 * i;
      const u = softThreshold(free[i] - gram[j] * beta - gram[j + 1] * gamma, lambda);
      const v = softThreshold(free[i + 1] - gram[j + 2] * beta - gram[j + 3] * gamma, lambda);
      const first = inverses[j] * u + inverses[j + 1] * v;
      const second = inverses[j + 2] * u + inverses[j + 3] * v;
      const firstMove = Math.abs(first - theta[i]);
      const secondMove = Math.abs(second - theta[i + 1]);
      if (firstMove > moved) moved = firstMove;
      if (secondMove > moved) moved = secondMove;
      beta += theta[i] = first;
      gamma += theta[i + 1] = second;
    }
    return moved;
  };
}

/**
 * The authors' update. It does not minimise the paper's lasso objective and on real data usually
 * ends at its sweep limit, but the published dates come from it.
 */
export function authorsUpdate(sums: BlockSums): JumpSolver {
  const sweep = sums.predictors === 2 && sums.responses === 1
    ? pairSweep(sums)
    : generalSweep(sums);
  return (theta, lambda) => {
    let tolerance = TOLERANCE;
    for (let count = 1; count < MOST_SWEEPS; count++) {
      if (LOOSENED_BEFORE_SWEEPS.includes(count)) tolerance *= 2;
      if (sweep(theta, lambda) < tolerance) return count;
    }
    sweep(theta, lambda);
    return MOST_SWEEPS;
  };
}
