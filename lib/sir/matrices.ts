import { Matrix } from "ml-matrix";
import type { Regression } from "../stats/least_squares.ts";

/** A regression's rows from `first` to before `end`, as the matrices X and Y. */
export function matricesOf(
  { rows, predictors, responses, x, y }: Regression,
  first = 0,
  end: number = rows,
): { X: Matrix; Y: Matrix } {
  const part = (values: Float64Array, width: number): Matrix =>
    Matrix.from1DArray(end - first, width, values.subarray(first * width, end * width));
  return { X: part(x, predictors), Y: part(y, responses) };
}
