// Model 1, the piecewise SIR model: equation (11) with α = φ = 0.
//
//   Y_t = X_t B⁽ʲ⁾ + e_t   for t_{j−1} ≤ t < t_j,   with B⁽ʲ⁾ = (β⁽ʲ⁾, γ⁽ʲ⁾)

import { leastBy } from "../core/arrays.ts";
import { addDays } from "../core/dates.ts";
import { type Warned, warned } from "../core/notice.ts";
import { checked } from "../core/options.ts";
import type { LeastSquares, Regression } from "../stats/least_squares.ts";
import { checkSeries, fitNotices } from "./checks.ts";
import {
  chooseDetector,
  type Detection,
  type Method,
  type Model1Options,
} from "./choose_detector.ts";
import type { PaperDetection } from "./detector/paper_detector.ts";
import type { ExactDetection } from "./exact/detector.ts";
import type { ChangePoint, Found } from "./found.ts";
import type { Neighbor } from "./neighbors.ts";
import { MODEL1_OPTIONS } from "./options.ts";
import { describeSegments, fitSegments, type Segment } from "./segment_rates.ts";
import type { Series } from "./series.ts";
import { candidatesOf, type OrOwnShare, type UnderReporting } from "./under_reporting.ts";

export type { ChangePoint, Method, Model1Options };

/** The piecewise SIR model, with every intermediate step. */
export interface Model1 extends Warned {
  series: Series;
  method: Method;
  /** Present if the change points do not come from the detector that `method` names. */
  datesFrom?: "given" | "own detector";
  underReporting: UnderReporting;
  rows: Regression;
  /** Absent when the change points were given. */
  detection?: PaperDetection | ExactDetection;
  changeRows: number[];
  changePoints: ChangePoint[];
  segments: Segment[];
  /** Each a that was tried, with its in-sample relative error on ΔI. */
  search: { a?: number; error: number; dates: string[] }[];
  /** The options of an exact detection, with which Model 2 repeats it. */
  settings?: Model1Options;
}

/** Appendix A, the grid search: the mean of |fitted − ΔI_f| / ΔI_f, over the days when I rose. */
export function inSampleError({ y }: Regression, fits: LeastSquares[]): number {
  let row = 0;
  let total = 0;
  let count = 0;
  for (const { residuals } of fits) {
    for (const residual of residuals) {
      if (row % 2 === 1 && y[row] > 0) {
        total += Math.abs(residual) / y[row];
        count++;
      }
      row++;
    }
  }
  return count ? total / count : 0;
}

/** Fits the rates between the changes that were found under one u(t), and scores that fit. */
function trialOf(underReporting: UnderReporting, found: Found<Detection>) {
  const fits = fitSegments(found.rows, found.changeRows);
  return { ...found, underReporting, fits, error: inSampleError(found.rows, fits) };
}

/**
 * Model 1, which is equation (11) with α = φ = 0. For each a of the under-reporting function, it
 * finds the change points and fits β and γ between them. It keeps the a that fits best. With
 * `neighbors`, the exact detector allows for their spatial term.
 */
export function fitModel1(
  series: Series,
  asked: OrOwnShare<Model1Options> = {},
  neighbors: readonly Neighbor[] = [],
): Model1 {
  checkSeries(series);
  const options = checked(MODEL1_OPTIONS, asked as Model1Options, [{
    changeRows: asked.changeRows,
  }]);
  const { method = "exact" } = options;
  const candidates = candidatesOf(options.underReporting ?? { form: "none" }, series);
  const detector = chooseDetector(method, { series, candidates, options, neighbors });

  const trials = candidates.map((candidate) => trialOf(candidate, detector.detect(candidate)));
  const best = leastBy(detector.shortlist?.(trials) ?? trials, ({ error }) => error);
  const again = detector.detectAgain?.(best.underReporting);
  const chosen = again ? trialOf(best.underReporting, again) : best;

  const { underReporting, rows, detection, changeRows, fits } = chosen;
  const datesOf = (found: number[]): string[] =>
    found.map((row) => addDays(series.start, row >> 1));
  const fit = {
    series,
    method,
    ...detector.datesFrom && { datesFrom: detector.datesFrom },
    underReporting,
    rows,
    detection,
    changeRows,
    changePoints: chosen.changePoints ?? datesOf(changeRows).map((date) => ({ date })),
    segments: describeSegments(series.start, rows.rows, changeRows, (i) => [fits[i], 0]),
    search: trials.map((trial) => (
      { a: trial.underReporting.a, error: trial.error, dates: datesOf(trial.changeRows) }
    )),
    settings: detector.allowsForNeighbors ? options : undefined,
  };
  return { ...fit, ...warned(fitNotices(fit)) };
}
