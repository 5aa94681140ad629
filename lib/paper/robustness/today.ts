// How well the last day is known: R's interval in simulated epidemics, and the trend in the states.

import { nowcastScoresTable, scoreNowcast } from "../../analysis/backtest/nowcast.ts";
import { scoreTrend, trendTable } from "../../analysis/backtest/trend.ts";
import type { AnalysisData } from "../../analysis/defaults.ts";
import { mean, range } from "../../core/arrays.ts";
import { addDays } from "../../core/dates.ts";
import { InputError } from "../../core/input_error.ts";
import { DEFAULT_SEED, randomStream } from "../../core/random.ts";
import { estimateR } from "../../renewal/fit.ts";
import { countsUntil } from "../../reports/counts.ts";
import { RENEWAL_KINDS, simulateRenewal } from "../../simulate/renewal.ts";
import { Table } from "../../view/table.ts";
import { percent } from "../../view/text.ts";

const EARLIEST_END = 60;
const LEAST_WEEKLY_CASES = 200;

/** In epidemics that are cut off on a random day: how often that day's interval holds the true R, and its width. */
export function scoreLastDay(kind: string, replicates = 200): { coverage: number; width: number } {
  const runs = range(replicates).flatMap((index) => {
    const random = randomStream(DEFAULT_SEED, "last day", kind, index);
    const epidemic = RENEWAL_KINDS[kind](random);
    const drawn = EARLIEST_END + Math.floor((epidemic.r.length - EARLIEST_END) * random.uniform());
    const end = epidemic.isWeekly ? drawn - (drawn + 1) % 7 : drawn;
    const counts = simulateRenewal(epidemic, random);
    const { low, high } = estimateR(countsUntil(counts, addDays(counts.start, end))).daily[end];
    if (low === null || high === null) return [];
    return { isCovered: low <= epidemic.r[end] && epidemic.r[end] <= high, width: high - low };
  });
  return {
    coverage: mean(runs.map(({ isCovered }) => Number(isCovered))),
    width: mean(runs.map(({ width }) => width)),
  };
}

export function lastDayTable(replicates = 200): Table {
  const rows = Object.keys(RENEWAL_KINDS).map((kind) => {
    const { coverage, width } = scoreLastDay(kind, replicates);
    return [kind, percent(coverage), width.toFixed(2)];
  });
  return new Table(
    {
      id: "today-last-day",
      caption:
        `Rₜ on the last day of ${replicates} simulated epidemics of each kind, cut off at random.`,
    },
    ["Kind", "90% interval covers", "Its mean width"],
    rows,
  );
}

function nothingToScore(): never {
  throw new InputError("No day in this span has an outcome to score. Choose a longer span.", {
    code: "too-few-days",
  });
}

/** The trend's calibration on a sample of days with at least 200 cases in their week. */
export async function trendCalibration(
  data: AnalysisData,
  from: string,
  to: string,
  id?: string,
  mostDays?: number,
): Promise<Table> {
  const scores = await scoreTrend(data, data.regions, {
    from,
    to,
    mostDays,
    leastWeeklyCases: LEAST_WEEKLY_CASES,
  });
  return trendTable(scores ?? nothingToScore(), id);
}

/** The nowcast's errors at a data set's earlier releases, which are thinned out to `mostNowcasts`. */
export async function nowcastErrors(
  data: AnalysisData,
  id?: string,
  mostNowcasts?: number,
): Promise<Table> {
  const scores = await scoreNowcast(data, data.regions, { mostNowcasts });
  return nowcastScoresTable(scores ?? nothingToScore(), id);
}
