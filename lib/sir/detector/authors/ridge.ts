import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { sum } from "../../../core/arrays.ts";
import { choleskyInverse } from "../../../stats/cholesky_inverse.ts";
import type { BlockSums } from "../blocks.ts";

/**
 * What is added to a singular D_k. The authors add almost nothing, so that block's jump explodes
 * and their guards act. A `"stable"` ridge keeps it small.
 */
export const RIDGES = ["stable", "authors"] as const;
export type Ridge = typeof RIDGES[number];

/** Shares of the mean diagonal entry: the stable ridge, and a squared pivot that counts as zero. */
const STABLE_RIDGE = 1e-6;
const LEAST_PIVOT = 1e-12;
/** The authors' ridge for a least eigenvalue of zero, and its multiple of a negative one. */
const RIDGE_AT_ZERO = 1e-6;
const RIDGE_PER_NEGATIVE = 10;

function withAuthorsRidge(block: number[], p: number): number[] {
  const matrix = Matrix.from1DArray(p, p, block);
  const { realEigenvalues: values, eigenvectorMatrix: vectors } = new EigenvalueDecomposition(
    matrix,
    { assumeSymmetric: true },
  );
  const least = Math.min(...values);
  const ridge = least === 0 ? RIDGE_AT_ZERO : RIDGE_PER_NEGATIVE * Math.max(-least, 0);
  const scaled = vectors.clone().divRowVector(values.map((value) => value + ridge));
  return scaled.mmul(vectors.transpose()).to1DArray();
}

/** Each D_k⁻¹, block after block. */
export function invertBlocks(sums: BlockSums, ridge: Ridge = "stable"): Float64Array {
  const { blocks, predictors: p, gram } = sums;
  const inverses = new Float64Array(gram.length);
  const onDiagonal = (i: number): boolean => i % (p + 1) === 0;
  for (let at = 0; at < blocks * p * p; at += p * p) {
    const block: number[] = [];
    for (let i = 0; i < p * p; i++) block.push(gram[at + i]);
    const size = sum(block.filter((_, i) => onDiagonal(i))) / p;
    if (size === 0) continue;
    let inverse = choleskyInverse(block, p, (pivot) => pivot * pivot > LEAST_PIVOT * size);
    if (ridge === "authors") inverse ??= withAuthorsRidge(block, p);
    inverse ??= choleskyInverse(
      block.map((entry, i) => onDiagonal(i) ? entry + STABLE_RIDGE * size : entry),
      p,
    );
    inverses.set(inverse!, at);
  }
  return inverses;
}
