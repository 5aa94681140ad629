// One pass of the authors' update, from sums over the blocks.

import type { BlockSums } from "../blocks.ts";
import { softThreshold } from "../lasso_path.ts";

/** The sums, each block's inverse, and the jumps to start from. */
export interface Problem {
  sums: BlockSums;
  inverses: Float64Array;
  theta: Float64Array;
  lambda: number;
}

/** into += sign × matrix · vector, for an even `size`. Each argument starts at its offset. */
function addProduct(
  into: Float64Array,
  intoAt: number,
  sign: number,
  matrix: Float64Array,
  matrixAt: number,
  vector: Float64Array,
  vectorAt: number,
  size: number,
): void {
  // Most jumps are zero, and so are most entries after the threshold.
  let first = 0;
  let end = size;
  while (first < end && vector[vectorAt + first] === 0) first++;
  if (first === end) return;
  while (vector[vectorAt + end - 1] === 0) end--;

  // Two rows at a time, so that the processor has two sums to work on.
  for (let row = 0; row < size; row += 2) {
    const upperAt = matrixAt + row * size;
    const lowerAt = upperAt + size;
    let upper = sign * into[intoAt + row];
    let lower = sign * into[intoAt + row + 1];
    for (let column = first; column < end; column++) {
      const value = vector[vectorAt + column];
      upper += matrix[upperAt + column] * value;
      lower += matrix[lowerAt + column] * value;
    }
    into[intoAt + row] = sign * upper;
    into[intoAt + row + 1] = sign * lower;
  }
}

/** One pass over the blocks, in time linear in their number. Returns the largest move. */
export type Sweep = (theta: Float64Array, lambda: number) => number;

/** Sets θ_k = D_k⁻¹ soft(c_k − D_k Σ_{j<k} θ_j − Σ_{j>k} D_j θ_j, λ) for each k in turn. */
export function generalSweep(sums: BlockSums, inverses: Float64Array): Sweep {
  const { blocks, predictors: p, responses: q, gram, moments } = sums;
  const later = new Float64Array(blocks * p);
  const earlier = new Float64Array(p);
  const rest = new Float64Array(p);
  const jumps = new Float64Array(p);

  return (theta, lambda) => {
    let moved = 0;
    for (let r = 0; r < q; r++) {
      for (let k = blocks - 1; k > 0; k--) {
        for (let a = 0; a < p; a++) later[(k - 1) * p + a] = later[k * p + a];
        addProduct(later, (k - 1) * p, 1, gram, k * p * p, theta, (k * q + r) * p, p);
      }
      for (let a = 0; a < p; a++) earlier[a] = 0;
      for (let k = 0; k < blocks; k++) {
        const at = (k * q + r) * p;
        for (let a = 0; a < p; a++) rest[a] = moments[at + a] - later[k * p + a];
        addProduct(rest, 0, -1, gram, k * p * p, earlier, 0, p);
        for (let a = 0; a < p; a++) {
          rest[a] = softThreshold(rest[a], lambda);
          jumps[a] = 0;
        }
        addProduct(jumps, 0, 1, inverses, k * p * p, rest, 0, p);
        for (let a = 0; a < p; a++) {
          const move = Math.abs(jumps[a] - theta[at + a]);
          if (move > moved) moved = move;
          theta[at + a] = jumps[a];
          earlier[a] += jumps[a];
        }
      }
    }
    return moved;
  };
}

/** `generalSweep` unrolled for (β, γ). */
export function pairSweep(sums: BlockSums, inverses: Float64Array): Sweep {
  const { blocks, gram, moments } = sums;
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
