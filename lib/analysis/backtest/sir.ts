// The paper's SIR models as forecasters of new cases. They need deaths, recoveries and populations,
// which a pool of reports lacks, so they read their region from the data.

import { addDays, daysBetween } from "../../core/dates.ts";
import { type CaseForecaster, keepingLast } from "../../forecast/forecaster.ts";
import { pointForecaster, simplePoints } from "../../forecast/point_forecasters.ts";
import { LONGEST_HORIZON } from "../../forecast/projection/project.ts";
import type { PointForecasts } from "../../forecast/quantiles.ts";
import { findRegion, type Region } from "../../read/regions.ts";
import { lastDate } from "../../reports/counts.ts";
import { extendModel } from "../../sir/hybrid.ts";
import { fitModel1 } from "../../sir/model1.ts";
import { hybridProjection } from "../../sir/projection.ts";
import { between } from "../../sir/series.ts";
import { LONGEST_FIT_DAYS } from "./longest_fit.ts";
import type { AnalysisData } from "../defaults.ts";
import { orFailure } from "../failure.ts";
import { type PreparedRegion, prepareRegion } from "../prepare_region.ts";
import { surroundingsOf } from "../surroundings.ts";

export const PAPER_MODELS = ["Model 1", "Model 2.3", "Model 3"];
/** The paper's models are refitted this often, and first when they have twice as many days. */
const REFIT_DAYS = 28;
export const FIRST_FIT_DAY = 2 * REFIT_DAYS;

/** Model 1's options for a fit that skips `days` days. That must not restart u(t). */
function optionsFrom({ model1, series }: PreparedRegion, days: number): PreparedRegion["model1"] {
  if (days === 0) return model1;
  const underReporting = model1.underReporting!;
  const skipped = series.infected.slice(0, days);
  const earlierInfected = [...underReporting.earlierInfected ?? [], ...skipped];
  return { ...model1, underReporting: { ...underReporting, earlierInfected } };
}

/** Each model's forecasts by the fit in force on a day of the region, if there is one yet. */
function sirForecasts(
  data: AnalysisData,
  region: Region,
): (origin: number, model: number) => readonly number[] | undefined {
  const options = { method: "paper", to: lastDate(region) } as const;
  const prepared = orFailure(region.region, () => prepareRegion(data, region, options));
  if ("error" in prepared) return () => undefined;
  const { series } = prepared;
  const { pool } = surroundingsOf(prepared, "3", options);
  const offset = daysBetween(region.start, series.start);
  const fits: PointForecasts[][] = [];
  const fitAt = (day: number): PointForecasts[] => {
    const first = Math.max(day + 1 - LONGEST_FIT_DAYS, 0);
    const until = (last: number) =>
      between(series, addDays(series.start, first), addDays(series.start, last));
    const model1 = fitModel1(until(day), optionsFrom(prepared, first));
    const model3 = extendModel(model1, "3", { pool });
    const inForce = until(Math.min(day + REFIT_DAYS, series.infected.length - 1));
    const models = [extendModel(model1, "1"), { ...model3, autoregression: undefined }, model3];
    return models.map((fit) => {
      const project = hybridProjection(fit, inForce, LONGEST_HORIZON);
      return (origin) => project(origin - first);
    });
  };
  return (origin, model) => {
    const day = origin - offset;
    if (day < FIRST_FIT_DAY) return undefined;
    const round = Math.floor(day / REFIT_DAYS);
    fits[round] ??= fitAt(round * REFIT_DAYS);
    return fits[round][model](day);
  };
}

/** Until they have days enough for a fit, the models fall back on the seven-day mean. */
export function sirForecasters(data: AnalysisData): CaseForecaster[] {
  const forecastsOf = keepingLast((name: string) => sirForecasts(data, findRegion(data, name)));
  return PAPER_MODELS.map((name, model) =>
    pointForecaster(name, (daily, region) => {
      const forecasts = forecastsOf(region);
      const fallback = simplePoints("Seven-day mean", daily);
      return (origin) => forecasts(origin, model) ?? fallback(origin);
    })
  );
}
