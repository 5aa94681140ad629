import { mean, standardDeviation } from "../../core/arrays.ts";

/** The mean relative prediction error (MRPE), and its standard deviation over the days. */
export interface RelativeError {
  /** The MRPE; null if every observed value is 0. */
  mean: number | null;
  sd: number | null;
}

/** |predicted − observed| / |observed| for each day on which the observed value is not 0. */
export function relativeErrors(
  predicted: readonly number[],
  observed: readonly number[],
): number[] {
  return observed.flatMap((value, i) => value === 0 ? [] : [Math.abs(predicted[i] / value - 1)]);
}

/**
 * Equation (12): MRPE = the mean over the test days of |Î(t) − I(t)| / I(t). It also gives the
 * standard deviation over those days.
 *
 * @example mrpe([11, 18], [10, 20]).mean // 0.1
 */
export function mrpe(predicted: readonly number[], observed: readonly number[]): RelativeError {
  const errors = relativeErrors(predicted, observed);
  return errors.length
    ? { mean: mean(errors), sd: standardDeviation(errors) }
    : { mean: null, sd: null };
}
