// The one-call functions as the public API has them: they also take the paper's data.
import * as backtests from "./analysis/backtest/backtest.ts";
import type { Backtest, BacktestOptions } from "./analysis/backtest/backtest.ts";
import type { Failure } from "./analysis/failure.ts";
import * as allRegions from "./analysis/fit_all.ts";
import type { FitOptions, RenewalFitOptions, SirFitOptions } from "./analysis/fit_options.ts";
import * as fits from "./analysis/fit_region.ts";
import type { FitSummary } from "./analysis/fit_summary.ts";
import type { Fit, RenewalFit, SirFit } from "./analysis/fit_types.ts";
import * as forecasts from "./analysis/forecast_region.ts";
import type { ForecastOptions, RegionForecast } from "./analysis/forecast_region.ts";
import * as hubs from "./analysis/hubs/file.ts";
import type { HubOptions } from "./analysis/hubs/file.ts";
import * as released from "./compat/fit_region.ts";
import type { RegionFit } from "./compat/fit_region.ts";
import { shown } from "./compat/shown.ts";
import type { Warned } from "./core/notice.ts";
import type { PoolOptions } from "./io/pool.ts";
import { type PaperData, withPaperDefaults } from "./paper/settings.ts";
import type { OrOwnShare } from "./sir/under_reporting.ts";
import type { StudyOptions } from "./study/plan.ts";
import { runStudy, type Study } from "./study/study.ts";

/**
 * Finds one region's change points and fits a model to it. The result's `form` tells its type.
 *
 * @example
 * const fit = fitCounts(await readCounts(EXAMPLE_FILE), { region: "Northfield" });
 * console.log(fit.answer, fit.warnings);
 * fit.changePoints[0].date; // "2024-03-01"
 */
export function fitCounts(
  data: PaperData,
  options: RenewalFitOptions & { form: "renewal" },
): RenewalFit;
export function fitCounts(
  data: PaperData,
  options: OrOwnShare<SirFitOptions> & { form: "sir" },
): SirFit;
export function fitCounts(data: PaperData, options?: OrOwnShare<FitOptions>): Fit;
export function fitCounts(data: PaperData, options?: OrOwnShare<FitOptions>): Fit {
  return shown(fits.fitCounts(withPaperDefaults(data), options as FitOptions));
}

/**
 * The paper's whole design on any regions of any counts: Models 1 to 3, their rivals on the test days,
 * and checks of the paper's conclusions. The result is lists of plain rows, with the paper's figures
 * and tables for them. Its u(t), weights, detector and forecasters may be functions of your own.
 *
 * @example
 * const data = await readCounts(EXAMPLE_REGIONS_FILE);
 * const result = await study(data, { regions: ["Alder", "Birch"], testDays: 13 });
 * console.log(result.settings.differences, result.tables.medianErrors.text);
 * Object.keys(result.changePoints[0]); // ["region", "date"]
 */
export function study(data: PaperData, options: StudyOptions = {}): Promise<Study> {
  return runStudy(data && withPaperDefaults(data), options);
}

/**
 * As `fitCounts`, but its result has the members of the SIR model in either form. In renewal form,
 * its β and γ only restate Rₜ and the generation time. New programs should use `fitCounts`.
 *
 * @example
 * const fit = fitRegion(await readCounts(EXAMPLE_FILE), { region: "Northfield" });
 * fit.series.region; // "Northfield"
 */
export function fitRegion(data: PaperData, options: FitOptions = {}): RegionFit {
  return shown(released.fitRegion(withPaperDefaults(data), options));
}

/**
 * Fits every region on a worker pool. A region that cannot be fitted gives its reason.
 *
 * @example
 * for (const fit of await fitAll(await readCounts(EXAMPLE_FILE), {}, { workers: 2 })) {
 *   console.log(fit.region, "error" in fit ? fit.error : fit.changePoints.length);
 * }
 */
export function fitAll(
  data: PaperData,
  options: OrOwnShare<FitOptions> = {},
  pool: PoolOptions = {},
): Promise<(FitSummary | Failure)[]> {
  return allRegions.fitAll(withPaperDefaults(data), options as FitOptions, pool);
}

/**
 * One region's new cases for the next days, with quantiles.
 *
 * @example
 * const data = await readCounts(EXAMPLE_FILE);
 * const { days, weeks } = forecastRegion(data, { region: "Northfield", horizon: 7 });
 * console.log(weeks[0].newCases, weeks[0].quantiles["0.95"]);
 * days.length; // 7
 */
export function forecastRegion(data: PaperData, options: ForecastOptions = {}): RegionForecast {
  return forecasts.forecastRegion(withPaperDefaults(data), options);
}

/**
 * A forecast for every region, or the reason why it has none.
 *
 * @example
 * forecastAll(await readCounts(EXAMPLE_FILE), { horizon: 7 }).length; // 3
 */
export function forecastAll(
  data: PaperData,
  options: ForecastOptions = {},
): (RegionForecast | Failure)[] {
  return forecasts.forecastAll(withPaperDefaults(data), options);
}

/**
 * Scores our forecaster, the paper's models, the simple rules and any `CaseForecaster` on rolling
 * origins. It gives one result for each period.
 *
 * @example
 * const [result] = await backtest(await readCounts(EXAMPLE_FILE), { every: 28 });
 * console.log(backtestTable(result).text);
 */
export function backtest(data: PaperData, options: BacktestOptions = {}): Promise<Backtest[]> {
  return backtests.backtest(withPaperDefaults(data), options);
}

/**
 * A model-output file that follows a hub's rules.
 *
 * @example
 * // A real hub's rules are in its tasks.json.
 * const task = {
 *   task_ids: {
 *     reference_date: { optional: ["2024-05-04"] },
 *     target: { optional: ["cases"] },
 *     horizon: { optional: [1, 2] },
 *     location: { optional: ["Northfield"] },
 *   },
 *   output_type: { quantile: { output_type_id: { required: [0.25, 0.5, 0.75] } } },
 *   target_metadata: [{ target_keys: { target: "cases" }, is_step_ahead: true, time_unit: "week" }],
 * };
 * const round = { round_id: "reference_date", round_id_from_variable: true, model_tasks: [task] };
 * const { csv, referenceDate } = hubFile(await readCounts(EXAMPLE_FILE), {
 *   hubConfig: { rounds: [round] },
 *   target: "cases",
 *   region: "Northfield",
 *   to: "2024-05-04",
 * });
 * console.log(csv);
 * referenceDate; // "2024-05-04"
 */
export function hubFile(
  data: PaperData,
  options: HubOptions,
): Required<Warned> & { csv: string; referenceDate: string } {
  return hubs.hubFile(withPaperDefaults(data), options);
}
