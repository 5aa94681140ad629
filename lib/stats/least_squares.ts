import { Matrix, pseudoInverse } from "ml-matrix";
import { choleskyInverse } from "./cholesky_inverse.ts";
import { criticalT, twoSidedP } from "./distributions.ts";

/** Rows of a regression, stored row by row: `predictors` entries of x and `responses` of y each. */
export interface Regression {
  rows: number;
  predictors: number;
  responses: number;
  x: Float64Array;
  y: Float64Array;
}

/** A coefficient with its uncertainty. */
export interface Estimate {
  estimate: number;
  standardError: number;
  /** 95% confidence interval. */
  interval: [number, number];
  pValue: number;
}

export interface LeastSquares {
  coefficients: number[];
  standardErrors: number[];
  residuals: number[];
  degrees: number;
}

type Rows = readonly (readonly number[])[];

/** The inverse of XᵀX, or its pseudo-inverse where columns are zero or collinear. */
export function invertGram(gram: number[][]): number[][] {
  // Unit diagonal first, so that columns of very different sizes do not look collinear.
  const scale = gram.map((row, i) => row[i] > 0 ? 1 / Math.sqrt(row[i]) : 0);
  const rescale = (matrix: number[][]): number[][] =>
    matrix.map((row, i) => row.map((value, j) => value * (scale[i] * scale[j])));
  const unit = rescale(gram);
  const size = gram.length;
  const inverse = choleskyInverse(unit.flat(), size, (pivot) => pivot > 1e-6);
  if (!inverse) return rescale(pseudoInverse(new Matrix(unit), 1e-12).to2DArray());
  return rescale(gram.map((_, row) => inverse.slice(row * size, (row + 1) * size)));
}

/** XᵀX */
export function gramOf(x: Rows): number[][] {
  const width = x[0].length;
  const gram = x[0].map(() => new Array<number>(width).fill(0));
  for (let i = 0; i < x.length; i++) {
    const row = x[i];
    for (let a = 0; a < width; a++) {
      const value = row[a];
      if (value === 0) continue; // Piecewise designs are mostly zeros.
      const products = gram[a];
      for (let b = 0; b <= a; b++) products[b] += value * row[b];
    }
  }
  for (let a = 0; a < width; a++) for (let b = 0; b < a; b++) gram[b][a] = gram[a][b];
  return gram;
}

/** Xᵀy */
function momentsOf(x: Rows, y: readonly number[]): number[] {
  const moments = new Float64Array(x[0].length);
  for (let i = 0; i < x.length; i++) {
    const row = x[i];
    for (let a = 0; a < moments.length; a++) if (row[a] !== 0) moments[a] += row[a] * y[i];
  }
  return [...moments];
}

/** `inverse` is that of XᵀX, for as many of the first columns as it has rows. */
function solved(x: Rows, y: readonly number[], inverse: Rows, moments: number[]): LeastSquares {
  const coefficients = inverse.map((row) => dot(row, moments));
  const residuals: number[] = [];
  let squares = 0;
  for (let i = 0; i < x.length; i++) {
    const row = x[i];
    let fitted = 0;
    for (let a = 0; a < coefficients.length; a++) fitted += row[a] * coefficients[a];
    const residual = y[i] - fitted;
    residuals.push(residual);
    squares += residual * residual;
  }
  const degrees = Math.max(y.length - inverse.length, 1);
  const variance = squares / degrees;
  const standardErrors = inverse.map((row, i) => Math.sqrt(Math.max(row[i], 0) * variance));
  return { coefficients, standardErrors, residuals, degrees };
}

/**
 * Gives `leastSquares` of each of `responses` on the first `width` columns of `x`. XᵀX and Xᵀy are
 * summed once for all widths.
 */
export function nestedRegressions(x: Rows, responses: Rows): (width: number) => LeastSquares[] {
  const gram = gramOf(x);
  const moments = responses.map((y) => momentsOf(x, y));
  return (width) => {
    const inverse = invertGram(gram.slice(0, width).map((row) => row.slice(0, width)));
    return responses.map((y, i) => solved(x, y, inverse, moments[i]));
  };
}

/**
 * Ordinary least squares without an intercept. A column of zeros gets the coefficient 0.
 *
 * @example leastSquares([[1], [2]], [2, 4]).coefficients // [2]
 */
export function leastSquares(
  x: readonly (readonly number[])[],
  y: readonly number[],
): LeastSquares {
  return solved(x, y, invertGram(gramOf(x)), momentsOf(x, y));
}

/** @example dot([1, 2], [3, 4]) // 11 */
export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/** One coefficient with its classical interval and p-value. */
export function estimateOf(fit: LeastSquares, column: number): Estimate {
  const estimate = fit.coefficients[column];
  const standardError = fit.standardErrors[column];
  const margin = criticalT(fit.degrees) * standardError;
  return {
    estimate,
    standardError,
    interval: [estimate - margin, estimate + margin],
    pValue: estimate === 0 ? 1 : twoSidedP(estimate / standardError, fit.degrees),
  };
}

/** The squared error of one row, under coefficients stored one response after another. */
export function rowError(data: Regression, row: number, coefficients: ArrayLike<number>): number {
  const { predictors, responses, x, y } = data;
  let total = 0;
  for (let r = 0; r < responses; r++) {
    let error = y[row * responses + r];
    for (let a = 0; a < predictors; a++) {
      error -= x[row * predictors + a] * coefficients[r * predictors + a];
    }
    total += error * error;
  }
  return total;
}
