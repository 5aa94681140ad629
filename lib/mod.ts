// The public API. The site's reference lists it in this order, under the headings marked with #.
import { join } from "node:path";
import { ROOT } from "./io/files.ts";

// # Start here
export { readCounts } from "./io/read_counts.ts";
export { study } from "./api.ts";
export { fitCounts } from "./api.ts";
export { frame } from "./view/frame.ts";
export { plot } from "./teach/mod.ts";
export { simulate } from "./analysis/simulate.ts";
export { SCENARIOS } from "./simulate/scenarios.ts";
export { loadStates } from "./paper/data.ts";
export { fitModel1 } from "./compat/shown.ts";
export { extendModel } from "./compat/shown.ts";
export { evaluateOwn as evaluate } from "./sir/one_step/own_forecaster.ts";

/** The path of a simulated file of six regions, with recoveries, populations and places. */
export const EXAMPLE_REGIONS_FILE: string = join(ROOT, "data", "example-regions.csv");

// # Run a study, and replace its parts
export type { StudyOptions } from "./study/plan.ts";
export type { Study } from "./study/study.ts";
export type { StudyRow } from "./study/result.ts";
export type { OwnUnderReporting } from "./sir/under_reporting.ts";
export type { WeighedRegion, Weights } from "./sir/own_weights.ts";
export type { OwnDetector } from "./sir/own_detector.ts";
export type { OwnForecaster } from "./sir/one_step/own_forecaster.ts";

// # Read counts
/** The path of a simulated file of counts for three regions, to try things on. */
export const EXAMPLE_FILE: string = join(ROOT, "data", "example.csv");

export { findRegion } from "./read/regions.ts";
export { countsFrame, describeCounts } from "./analysis/describe_counts.ts";
export { reportSeriesOf } from "./reports/case_reports.ts";
export { reportsAsOf } from "./reports/series.ts";
export { readVintages } from "./io/read_counts.ts";
export type { ReadOptions } from "./read/options.ts";
export type { Dataset, Region } from "./read/regions.ts";
export type { ReportSeries } from "./reports/series.ts";

// # Fit a model
export { fitAll } from "./api.ts";
export { summariseFit } from "./compat/fit_region.ts";
export type { FitOptions, RenewalFitOptions, SirFitOptions } from "./analysis/fit_options.ts";
export type { Fit, RenewalFit, SirFit } from "./analysis/fit_types.ts";
export type { FitSummary } from "./analysis/fit_summary.ts";

// # Nowcast
export { nowcastAll, nowcastRegion } from "./analysis/nowcast_region.ts";
export type { NowcastOptions, RegionNowcast } from "./analysis/nowcast_region.ts";

// # Forecast
export { forecastRegion } from "./api.ts";
export { forecastAll, hubFile } from "./api.ts";
export { hubverseCsv } from "./analysis/hubs/hubverse.ts";
export type { ForecastOptions, RegionForecast } from "./analysis/forecast_region.ts";

// # Score forecasters
export { backtest } from "./api.ts";
export { learntForecaster } from "./forecast/learnt/forecaster.ts";
export type { Backtest, BacktestOptions } from "./analysis/backtest/backtest.ts";
export type { CaseForecaster } from "./forecast/forecaster.ts";

// # List the options
export { type OptionRow, optionTable } from "./analysis/option_table.ts";

// # Simulate
export type { Scenario } from "./simulate/scenarios.ts";
export { simulateTriangle } from "./simulate/triangle.ts";
export { generate } from "./simulate/generate.ts";
export { runReplicate } from "./simulate/replicate.ts";
export { randomStream } from "./core/random.ts";

// # Draw figures and tables
export { reproductionFigure } from "./compat/exhibits.ts";
export { changesTable, pathFigure, segmentsTable } from "./compat/exhibits.ts";
export { detectionFigure, fitFigure, forecastFigure, forecastTable } from "./view/fit_exhibits.ts";
export { nowcastFigure, nowcastTable } from "./view/nowcast_exhibits.ts";
export { eventsTable } from "./analysis/events.ts";
export { backtestTable } from "./analysis/backtest/backtest.ts";
export { partsTable } from "./analysis/backtest/parts.ts";
export { trendTable } from "./analysis/backtest/trend.ts";
export { nowcastScoresTable } from "./analysis/backtest/nowcast.ts";
export { Figure } from "./view/exhibit.ts";
export { Table } from "./view/table.ts";

// # Handle errors and progress
export { InputError } from "./core/input_error.ts";
export { MissingDataError } from "./io/sources.ts";
export type { Notice } from "./core/notice.ts";
export type { Failure } from "./analysis/failure.ts";
export { isFullRun, showProgress } from "./io/progress.ts";

// # Use the paper's data
export { fetchAuthorsCounties, loadCounties, loadTesting } from "./paper/data.ts";
export { FIVE_STATES, type PaperData, withPaperDefaults } from "./paper/settings.ts";
export { compareForecasters } from "./paper/baselines/compare.ts";

// # Run the models step by step
export { estimateR } from "./compat/renewal.ts";
export { coriEstimate } from "./renewal/cori.ts";
export { GENERATION_TIMES } from "./renewal/generation_time.ts";
export { toSeries } from "./sir/compartments.ts";
export { firstDays } from "./sir/series.ts";
export { dailyRates } from "./sir/rows.ts";
export { fittedPath, hybridForecaster } from "./compat/models.ts";
export { counterfactual } from "./sir/counterfactual.ts";
export { simpleForecasters } from "./sir/baselines/simple.ts";
export { esirForecaster } from "./sir/baselines/esir/forecaster.ts";
export { annForecaster } from "./sir/baselines/neural/ann.ts";
export { lstmForecaster } from "./sir/baselines/neural/lstm.ts";

// # Teach
export { check, live, Matrix, Plot, solve } from "./teach/mod.ts";
export { liveRuntime } from "./teach/live_runtime.ts";
export { sideBySide } from "./view/side_by_side.ts";
export { addDays, daysBetween } from "./core/dates.ts";
export { loadPolars } from "./read/formats/frames.ts";

// # Other types
export type * from "./types.ts";

// # Notebooks
export * as method from "./sir/steps.ts";
export * as tutorial from "./teach/tutorial.ts";
export * as simulations from "./paper/simulations/mod.ts";
export * as regional from "./paper/regional/mod.ts";
export * as heatmaps from "./paper/heatmaps/mod.ts";
export * as baselines from "./paper/baselines/mod.ts";
export * as theory from "./paper/theory/mod.ts";
export * as robustness from "./paper/robustness/mod.ts";
export * as referee from "./paper/referee/mod.ts";
export * as causes from "./paper/causes/mod.ts";
export * as claims from "./paper/claims/mod.ts";

// # Kept for earlier releases
export { fitRegion } from "./api.ts";
export type { RegionFit } from "./compat/fit_region.ts";
export type { Hybrid, Model1 } from "./compat/models.ts";
export type { ReleasedModel, Renewal } from "./compat/renewal.ts";
