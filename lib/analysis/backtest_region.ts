import { range } from "../core/arrays.ts";
import { daysBetween } from "../core/dates.ts";
import { type Score, scoreMethod, simplePointForecasts, type Span } from "../forecast/backtest.ts";
import {
  dailyCases,
  LEAST_FORECAST_DAYS,
  LONGEST_HORIZON,
  remembered,
} from "../forecast/projection/project.ts";
import type { PointForecasts } from "../forecast/quantiles.ts";
import { findRegion, type Region } from "../read/regions.ts";
import { reportsOf } from "../reports/case_reports.ts";
import { countsUntil, lastDate } from "../reports/counts.ts";
import { extendModel } from "../sir/hybrid.ts";
import { fitModel1 } from "../sir/model1.ts";
import { hybridProjection } from "../sir/projection.ts";
import { firstDays } from "../sir/series.ts";
import type { AnalysisData } from "./defaults.ts";
import { orFailure } from "./failure.ts";
import { prepareRegion } from "./prepare_region.ts";
import { surroundingsOf } from "./surroundings.ts";

const PAPER_MODELS = ["Model 1", "Model 2.3", "Model 3"];
/** The paper's models are refitted this often, and first when they have twice as many days. */
const REFIT_DAYS = 28;

/** Origins run from `from` to `to`, and no outcome after `to` is scored. */
export interface OriginPeriod {
  from?: string;
  to?: string;
}

export interface BacktestPlan {
  data: AnalysisData;
  periods: OriginPeriod[];
  /** Days between origins. */
  every: number;
}

/** Until they have days enough for a fit, the paper's models fall back on `fallback`. */
function paperForecasts(
  data: AnalysisData,
  region: Region,
  fallback: PointForecasts,
): Record<string, PointForecasts> {
  const options = { method: "paper", to: lastDate(region) } as const;
  const prepared = orFailure(region.region, () => prepareRegion(data, region, options));
  if ("error" in prepared) return Object.fromEntries(PAPER_MODELS.map((name) => [name, fallback]));
  const { series } = prepared;
  const { pool } = surroundingsOf(prepared, "3", options);
  const offset = daysBetween(region.start, series.start);
  const fits: PointForecasts[][] = [];
  const fitAt = (day: number): PointForecasts[] => {
    const model1 = fitModel1(firstDays(series, day + 1), prepared.model1);
    const model3 = extendModel(model1, "3", { pool });
    return [extendModel(model1, "1"), { ...model3, autoregression: undefined }, model3].map((fit) =>
      hybridProjection(fit, series, LONGEST_HORIZON)
    );
  };
  return Object.fromEntries(PAPER_MODELS.map((name, model) => [name, (origin: number) => {
    const round = Math.floor((origin - offset) / REFIT_DAYS);
    return round < 2
      ? fallback(origin)
      : (fits[round] ??= fitAt(round * REFIT_DAYS))[model](origin - offset);
  }]));
}

/** A region's origins in one period, as days after its start. Weekly counts have one a report. */
export function spanOf(region: Region, { from, to }: OriginPeriod, every: number): Span {
  const days = (to ? countsUntil(region, to) : region).cases.length;
  const first = Math.max(
    from ? daysBetween(region.start, from) : 2 * REFIT_DAYS,
    LEAST_FORECAST_DAYS - 1,
  );
  if (region.reporting?.period !== "week") {
    return {
      origins: range(days).filter((day) => day >= first && (day - first) % every === 0),
      days,
    };
  }
  const ends = reportsOf(region).map(({ last }) => last).filter((day) =>
    day >= first && day < days
  );
  return { origins: ends.filter((_, i) => i % Math.ceil(every / 7) === 0), days };
}

/** The scores of the paper's models and the simple rules on one region, for each period. */
export function backtestRegion(
  name: string,
  { data, periods, every }: BacktestPlan,
): Score[][] {
  const region = findRegion(data, name);
  const daily = dailyCases(region);
  const simple = simplePointForecasts(daily, LONGEST_HORIZON);
  const methods = Object.entries({
    ...paperForecasts(data, region, simple["Seven-day mean"]),
    ...simple,
  }).map(([method, forecasts]) => ({ method, forecasts: remembered(forecasts) }));
  const spans = periods.map((period) => spanOf(region, period, every));
  const byMethod = methods.map(({ method, forecasts }) =>
    scoreMethod(method, forecasts, daily, spans)
  );
  return spans.map((_, i) => byMethod.flatMap((scores) => scores[i]));
}

export const BACKTEST_TASK = { module: import.meta.url, run: backtestRegion };
