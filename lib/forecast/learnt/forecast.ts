import { range } from "../../core/arrays.ts";
import { addDays } from "../../core/dates.ts";
import type { ExpectedCount } from "../../reports/nowcast/expected.ts";
import type { Period, ReportMeasure } from "../../reports/series.ts";
import { LEVELS } from "../quantiles.ts";
import type { PathPrediction } from "./forecaster.ts";
import { levelsOfSorted } from "./paths.ts";

/** The median of new cases, and their quantiles by level. */
export interface QuantileForecast {
  /** The median. */
  newCases: number;
  /** Keyed by level, like "0.05". */
  quantiles: Record<string, number>;
}

/** New cases after an origin, by day and by week. */
export interface CaseForecast {
  region: string;
  /** The last day of data that the forecast saw. */
  origin: string;
  /** With `"week"`, a week's cases all fall on the day of its report. */
  period?: Period;
  /** Present for a rate or a share, which `newCases` then is too. A week has the mean of a daily share. */
  measure?: ReportMeasure;
  days: (QuantileForecast & { date: string })[];
  /** Whole weeks, counted from the day after `origin`. */
  weeks: (QuantileForecast & { end: string })[];
  /** For counts with versions: the last periods as the forecast took them. */
  nowcast?: ExpectedCount[];
  /** If asked for: equally likely paths of the days' cases. All quantiles are theirs. */
  paths?: number[][];
}

const KEYS = LEVELS.map(String);

function keyed(values: number[]): QuantileForecast {
  const byLevel: Record<string, number> = {};
  KEYS.forEach((key, i) => byLevel[key] = values[i]);
  return { newCases: byLevel[0.5], quantiles: byLevel };
}

/** A prediction's quantiles for each day and week of the `horizon` days after `origin`. */
export function summarisePrediction(
  prediction: PathPrediction,
  origin: string,
  horizon: number,
  isWeekMean = false,
): Required<Pick<CaseForecast, "days" | "weeks" | "paths">> {
  const paths = prediction.paths(horizon);
  const sorted = new Float64Array(paths.length);
  const sortedOn = (day: number): Float64Array => {
    paths.forEach((path, i) => sorted[i] = path[day]);
    return sorted.sort();
  };
  return {
    days: range(horizon).map((i) => ({
      date: addDays(origin, i + 1),
      ...keyed(levelsOfSorted(sortedOn(i))),
    })),
    weeks: range(Math.floor(horizon / 7)).map((i) => ({
      end: addDays(origin, 7 * i + 7),
      ...keyed(
        prediction.quantiles({ first: 7 * i + 1, last: 7 * i + 7 }).map((total) =>
          isWeekMean ? total / 7 : total
        ),
      ),
    })),
    paths,
  };
}
