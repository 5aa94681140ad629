// From the options to a detector. A new one needs a name in `METHODS`, and an entry here.

import type { ExactOptions } from "../changepoints/search.ts";
import { addDays, daysBetween } from "../core/dates.ts";
import { InputError } from "../core/input_error.ts";
import type { OptionsOf } from "../core/options.ts";
import { lastDate } from "../reports/counts.ts";
import type { Regression } from "../stats/least_squares.ts";
import {
  type PaperDetection,
  paperDetector,
  type PaperOptions,
} from "./detector/paper_detector.ts";
import type { ExactDetection } from "./exact/detector.ts";
import { exactDetector, rowsWithoutGaps } from "./exact/on_series.ts";
import type { Detector } from "./found.ts";
import type { Neighbor } from "./neighbors.ts";
import type { METHODS, MODEL1_OPTIONS } from "./options.ts";
import { detectByOwn } from "./own_detector.ts";
import { sirRows } from "./rows.ts";
import type { Series } from "./series.ts";
import type { UnderReporting } from "./under_reporting.ts";

export type Method = typeof METHODS[number];
export type Detection = PaperDetection | ExactDetection;

export interface Model1Options
  extends OptionsOf<typeof MODEL1_OPTIONS>, PaperOptions, ExactOptions {}

/** A series, the u(t) to try on it, and what else a detector may use. */
interface Task {
  series: Series;
  candidates: readonly UnderReporting[];
  options: Model1Options;
  neighbors: readonly Neighbor[];
}

interface MethodParts {
  detector(task: Task): Detector<Detection>;
  /** The regression on which it fits at dates that come from elsewhere. */
  rows(series: Series, underReporting: UnderReporting): Regression;
}

const BY_METHOD: Record<Method, MethodParts> = {
  paper: {
    detector: ({ series, candidates, options }) => paperDetector(series, candidates, options),
    rows: sirRows,
  },
  exact: {
    detector: ({ series, options, neighbors }) => exactDetector(series, options, neighbors),
    rows: rowsWithoutGaps,
  },
};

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

/** Dates that are given come first, then a user's detector, and then that of `method`. */
export function chooseDetector(method: Method, task: Task): Detector<Detection> {
  const { series, options } = task;
  const { detector, rows } = BY_METHOD[method];
  const given = givenRows(series, options);
  const own = options.detector;
  if (!given && !own) return detector(task);
  return {
    detect: (underReporting) => ({
      rows: rows(series, underReporting),
      changeRows: given ?? detectByOwn(own!, series, underReporting),
    }),
    datesFrom: given ? "given" : "own detector",
  };
}
