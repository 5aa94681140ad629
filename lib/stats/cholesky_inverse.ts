/**
 * The inverse of a symmetric matrix stored row by row, or undefined if a pivot of its Cholesky
 * factor fails `isSound`. A run inverts millions of tiny matrices, for which ml-matrix spends most
 * of its time allocating; the tests compare the two.
 *
 * @example choleskyInverse([4, 0, 0, 16], 2) // [0.25, 0, 0, 0.0625]
 */
export function choleskyInverse(
  matrix: ArrayLike<number>,
  size: number,
  isSound: (pivot: number) => boolean = (pivot) => pivot > 0,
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

  const inverse = new Array<number>(size * size).fill(0);
  for (let column = 0; column < size; column++) {
    for (let k = 0; k < size; k++) {
      let rest = k === column ? 1 : 0;
      for (let i = 0; i < k; i++) rest -= inverse[i * size + column] * lower[k * size + i];
      inverse[k * size + column] = rest / lower[k * size + k];
    }
    for (let k = size - 1; k >= 0; k--) {
      let rest = inverse[k * size + column];
      for (let i = k + 1; i < size; i++) rest -= inverse[i * size + column] * lower[i * size + k];
      inverse[k * size + column] = rest / lower[k * size + k];
    }
  }
  return inverse;
}
