// Symmetric matrices, stored row by row. A run solves millions of tiny ones, for which ml-matrix
// spends most of its time allocating; the tests compare the two.

type PivotTest = (pivot: number) => boolean;

/** The lower Cholesky factor, or undefined if a pivot fails `isSound`. */
function factorOf(
  matrix: ArrayLike<number>,
  size: number,
  isSound: PivotTest,
): number[] | undefined {
  const lower = new Array<number>(size * size).fill(0);
  for (let row = 0; row < size; row++) {
    let squares = 0;
    for (let k = 0; k < row; k++) {
      let known = 0;
      for (let i = 0; i < k; i++) known += lower[k * size + i] * lower[row * size + i];
      const entry = (matrix[row * size + k] - known) / lower[k * size + k];
      lower[row * size + k] = entry;
      squares += entry * entry;
    }
    const pivot = Math.sqrt(Math.max(matrix[row * size + row] - squares, 0));
    if (!isSound(pivot)) return undefined;
    lower[row * size + row] = pivot;
  }
  return lower;
}

/** Overwrites a column of `values`, which has `width` of them, with the solution for it. */
function substitute(lower: number[], values: number[], column: number, width: number): void {
  const size = values.length / width;
  for (let k = 0; k < size; k++) {
    let rest = values[k * width + column];
    for (let i = 0; i < k; i++) rest -= values[i * width + column] * lower[k * size + i];
    values[k * width + column] = rest / lower[k * size + k];
  }
  for (let k = size - 1; k >= 0; k--) {
    let rest = values[k * width + column];
    for (let i = k + 1; i < size; i++) rest -= values[i * width + column] * lower[i * size + k];
    values[k * width + column] = rest / lower[k * size + k];
  }
}

const isPositive: PivotTest = (pivot) => pivot > 0;

/**
 * The inverse, or undefined if a pivot fails `isSound`.
 *
 * @example choleskyInverse([4, 0, 0, 16], 2) // [0.25, 0, 0, 0.0625]
 */
export function choleskyInverse(
  matrix: ArrayLike<number>,
  size: number,
  isSound: PivotTest = isPositive,
): number[] | undefined {
  const lower = factorOf(matrix, size, isSound);
  if (!lower) return undefined;
  const inverse = new Array<number>(size * size).fill(0);
  for (let column = 0; column < size; column++) {
    inverse[column * size + column] = 1;
    substitute(lower, inverse, column, size);
  }
  return inverse;
}

/**
 * The x with matrix · x = `values`, or undefined if the matrix is not positive definite.
 *
 * @example choleskySolve([4, 0, 0, 16], [2, 4]) // [0.5, 0.25]
 */
export function choleskySolve(
  matrix: ArrayLike<number>,
  values: readonly number[],
): number[] | undefined {
  const lower = factorOf(matrix, values.length, isPositive);
  if (!lower) return undefined;
  const solution = [...values];
  substitute(lower, solution, 0, 1);
  return solution;
}
