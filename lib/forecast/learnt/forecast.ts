import { range } from "../../core/arrays.ts";
import { dateOfDay } from "../../core/dates.ts";
import type { Period } from "../../reports/series.ts";
import { LEVELS } from "../quantiles.ts";
import type { CaseHistory } from "./history.ts";
import { pathSampler } from "./paths.ts";
import { weekQuantiles, type WeekTotals } from "./weeks.ts";

export interface QuantileForecast {
  /** The median. */
  newCases: number;
  /** Keyed by level, like "0.05". */
  quantiles: Record<string, number>;
}

export interface CaseForecast {
  region: string;
  /** The last day of data that the forecast saw. */
  origin: string;
  /** With `"week"`, a week's cases all fall on the day of its report. */
  period?: Period;
  days: (QuantileForecast & { date: string })[];
  /** Whole weeks, counted from the day after `origin`. */
  weeks: (QuantileForecast & { end: string })[];
  /** If asked for: equally likely paths of the days' cases. All quantiles are theirs. */
  paths?: number[][];
}

function keyed(values: number[]): QuantileForecast {
  const byLevel = Object.fromEntries(LEVELS.map((level, i) => [level, values[i]]));
  return { newCases: byLevel[0.5], quantiles: byLevel };
}

/** The reported cases of the `horizon` days after `origin`, given their weeks' totals. */
export function caseForecast(
  history: CaseHistory,
  origin: number,
  totals: WeekTotals,
  horizon: number,
): Required<CaseForecast> {
  const paths = pathSampler(history)(origin, totals, Math.ceil(horizon / 7)).map((path) =>
    path.slice(0, horizon)
  );
  return {
    region: history.region,
    origin: dateOfDay(origin),
    period: history.isWeekly ? "week" : "day",
    days: range(horizon).map((i) => ({
      date: dateOfDay(origin + i + 1),
      ...keyed(weekQuantiles([...Float64Array.from(paths, (path) => path[i]).sort()])),
    })),
    weeks: range(Math.floor(horizon / 7)).map((i) => ({
      end: dateOfDay(origin + 7 * i + 7),
      ...keyed(weekQuantiles(totals[i])),
    })),
    paths,
  };
}
