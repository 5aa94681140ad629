import type { ExactOptions } from "../changepoints/search.ts";
import { leastBy, range } from "../core/arrays.ts";
import { addDays, daysBetween } from "../core/dates.ts";
import { InputError } from "../core/input_error.ts";
import { type Warned, warned } from "../core/notice.ts";
import { checked, type OptionsOf } from "../core/options.ts";
import { lastDate } from "../reports/counts.ts";
import { fillReportingGaps } from "../reports/exact_policy.ts";
import type { LeastSquares, Regression } from "../stats/least_squares.ts";
import { checkSeries, fitNotices } from "./checks.ts";
import {
  beginDetections,
  type PaperDetection,
  type PaperOptions,
} from "./detector/paper_detector.ts";
import type { ReplayState } from "./detector/authors/replay.ts";
import { detectExactly, type ExactChange, type ExactDetection } from "./exact/detector.ts";
import type { Neighbor } from "./neighbors.ts";
import { type METHODS, MODEL1_OPTIONS } from "./options.ts";
import { sirRows, withoutPhantoms, withoutSteps } from "./rows.ts";
import { describeSegments, fitSegments, type Segment } from "./segment_rates.ts";
import type { Series } from "./series.ts";
import { fitWithTerm, spatialTerm } from "./spatial_term.ts";
import { candidatesOf, type UnderReporting } from "./under_reporting.ts";

export type Method = typeof METHODS[number];

export interface Model1Options
  extends OptionsOf<typeof MODEL1_OPTIONS>, PaperOptions, ExactOptions {}

/** A change in β or γ. */
export interface ChangePoint extends Partial<Pick<ExactChange, "moved" | "ratio">> {
  /** The first day whose step has the new rates. */
  date: string;
  /** Exact detector only: a 90% interval for the date. */
  interval?: [string, string];
}

/** The piecewise SIR model, with every intermediate step. */
export interface Model1 extends Warned {
  series: Series;
  method: Method;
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

function givenRows(
  series: Series,
  { changePoints, changeRows }: Model1Options,
): number[] | undefined {
  const rows = changeRows ?? changePoints?.map((date) => 2 * daysBetween(series.start, date));
  const days = series.infected.length;
  const lastRow = 2 * (days - 2);
  if (rows && days < 3) {
    throw new InputError(
      `The series has ${days} days, but a fit needs at least 3. Give more days.`,
      { code: "too-few-days" },
    );
  }
  for (const row of rows ?? []) {
    if (row >= 2 && row <= lastRow) continue;
    throw new InputError(
      `The change point ${addDays(series.start, row >> 1)} is outside the series. Choose ` +
        `dates after ${series.start} and before ${lastDate(series)}.`,
      { code: "outside-series" },
    );
  }
  return rows && [...new Set(rows)].sort((a, b) => a - b);
}

/** The mean of |fitted − y| / y over the ΔI rows with y > 0. */
function inSampleError({ y }: Regression, fits: LeastSquares[]): number {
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

/** α and the changes are fitted in turn this often. */
const SPATIAL_ROUNDS = 4;

/** Detects again without the neighbours' part, as long as that leaves no more changes. */
function detectBeside(
  term: Float64Array,
  rows: Regression,
  alone: ExactDetection,
  detect: (spillover: Float64Array) => ExactDetection,
): ExactDetection {
  let best = alone;
  for (let round = 0; round < SPATIAL_ROUNDS; round++) {
    const alpha = fitWithTerm(rows, best.changeRows, term, best.outlierDays).coefficients.at(-1)!;
    const next = detect(term.map((value) => alpha * value));
    if (
      next.changes.length > best.changes.length || `${next.changeRows}` === `${best.changeRows}`
    ) break;
    best = next;
  }
  return best;
}

/**
 * Model 1: finds the change points, then fits β and γ between them. With `neighbors`, the exact
 * detector allows for their spatial term.
 */
export function fitModel1(
  series: Series,
  asked: Model1Options = {},
  neighbors: readonly Neighbor[] = [],
): Model1 {
  checkSeries(series);
  const options = checked(MODEL1_OPTIONS, asked, [{ changeRows: asked.changeRows }]);
  const { method = "exact" } = options;
  const given = givenRows(series, options);
  const dateOf = (day: number): string => addDays(series.start, day);
  const candidates = candidatesOf(options.underReporting ?? { form: "none" });
  const regressions = candidates.map((underReporting) => sirRows(series, underReporting));
  const begun = method === "paper" && !given ? beginDetections(regressions, options) : undefined;
  let replay: ReplayState | undefined;
  const detect = (candidate: number): Pick<Model1, "rows" | "detection"> => {
    const underReporting = candidates[candidate];
    const reported = regressions[candidate];
    if (method === "paper") {
      const detection = begun?.[candidate](replay);
      replay = detection?.replay;
      return { rows: reported, detection };
    }
    const rows = sirRows(fillReportingGaps(series), underReporting);
    if (given) return { rows };
    // The detector needs the gaps, to know how many independent reports there are.
    const detectOn = (y: Float64Array): ExactDetection =>
      detectExactly({ ...rows, y }, series.population, options, neighbors.length > 0);
    let detection = detectOn(reported.y);
    if (neighbors.length) {
      const term = spatialTerm(series, neighbors, underReporting);
      detection = detectBeside(
        term,
        rows,
        detection,
        (spillover) => detectOn(reported.y.map((value, row) => value && value - spillover[row])),
      );
    }
    const unknown = range(rows.rows / 2).slice(detection.knownDays);
    const corrected = withoutPhantoms(rows, detection.phantoms, series.population);
    return { rows: withoutSteps(corrected, [...detection.outlierDays, ...unknown]), detection };
  };

  const attempt = (candidate: number) => {
    const underReporting = candidates[candidate];
    const { rows, detection } = detect(candidate);
    const changeRows = given ?? detection!.changeRows;
    const fits = fitSegments(rows, changeRows);
    return { underReporting, rows, detection, changeRows, fits, error: inSampleError(rows, fits) };
  };

  const trials = range(candidates.length).map(attempt);
  // A wrong a bends the rates. The exact detector answers with more changes, which hide its error.
  const fewest = Math.min(...trials.map(({ changeRows }) => changeRows.length));
  const plausible = trials.filter(({ changeRows }) =>
    method === "paper" || changeRows.length === fewest
  );
  let chosen = leastBy(plausible, (trial) => trial.error);
  // The authors seed their stream again and detect once more, which may give other dates.
  if (replay && chosen !== trials[0] && options.detectAgain !== false) {
    replay = undefined;
    chosen = attempt(trials.indexOf(chosen));
  }
  const { fits, error: _, ...best } = chosen;

  const changePoints: ChangePoint[] = best.detection?.method === "exact"
    ? best.detection.changes.map(({ day, interval: [from, to], moved, ratio }) => (
      { date: dateOf(day), interval: [dateOf(from), dateOf(to)], moved, ratio }
    ))
    : best.changeRows.map((row) => ({ date: dateOf(row >> 1) }));
  const segments = describeSegments(
    series.start,
    best.rows.rows,
    best.changeRows,
    (i) => [fits[i], 0],
  );
  const search = trials.map(({ underReporting: { a }, error, changeRows }) => (
    { a, error, dates: changeRows.map((row) => dateOf(row >> 1)) }
  ));
  const settings = best.detection?.method === "exact" ? options : undefined;
  const fit = { series, method, ...best, changePoints, segments, search, settings };
  return { ...fit, ...warned(fitNotices(fit)) };
}
