import { InputError, requireWhole } from "../core/input_error.ts";
import { type PooledScore, poolScores, TARGETS } from "../forecast/backtest.ts";
import { mapOnPool, type PoolOptions } from "../io/pool.ts";
import { findRegion, listedRegions } from "../io/regions.ts";
import { Table } from "../view/table.ts";
import { percent } from "../view/text.ts";
import { BACKTEST_TASK, type OriginPeriod } from "./backtest_region.ts";
import { type AnalysisData, latestRelease } from "./defaults.ts";
import { growthFinder } from "./forecast_region.ts";

export interface BacktestOptions extends PoolOptions {
  /** All regions by default. */
  region?: string;
  /** By default one period: from each region's 57th day to its last. */
  periods?: OriginPeriod[];
  /** Days between origins; default 1. */
  every?: number;
}

export interface Backtest extends OriginPeriod {
  scores: PooledScore[];
}

/** Scores our forecaster, the paper's models and the simple rules on rolling origins. */
export async function backtest(
  given: AnalysisData,
  options: BacktestOptions = {},
): Promise<Backtest[]> {
  const { periods = [{}], every = 1 } = options;
  const data = latestRelease(given);
  const growthOf = growthFinder(data);
  requireWhole("The days between origins (`every`)", every, 1);
  const regions = options.region === undefined
    ? listedRegions(data)
    : [findRegion(data, options.region)];
  const growth = new Map(regions.map((region) => [region.parent, growthOf(region)]));
  const results = await mapOnPool(BACKTEST_TASK, regions.map(({ region }) => region), {
    data,
    periods,
    every,
    growth,
  }, options);
  const order = Object.keys(TARGETS);
  return periods.map((period, i) => {
    const scores = poolScores(results.map((byPeriod) => byPeriod[i]));
    if (scores.length === 0) {
      throw new InputError(
        "No forecast origin lies in these days. A backtest needs at least 58 days, or 16 with an early `from`.",
        { code: "too-few-days" },
      );
    }
    return {
      ...period,
      scores: scores.sort((a, b) => order.indexOf(a.target) - order.indexOf(b.target)),
    };
  });
}

export function backtestTable({ from, to, scores }: Backtest, id = "backtest"): Table {
  const caption =
    `Forecasts of new cases, origins ${from ?? "from the 57th day"} to ${to ?? "the end"}. ` +
    "Relative scores are geometric means over regions of the ratio to the same-weekday forecast.";
  return new Table(
    { id, caption },
    ["Target", "Method", "MAE", "Relative MAE", "WIS", "Relative WIS", "50% cover", "90% cover"],
    scores.map((
      one,
    ) => [
      one.target,
      one.method,
      one.mae,
      one.relativeMae,
      one.wis,
      one.relativeWis,
      percent(one.coverage50),
      percent(one.coverage90),
    ]),
  );
}
