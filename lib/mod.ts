// The public API. docs/api.md describes it.
import { join } from "node:path";
import { ROOT } from "./io/files.ts";

/** A simulated file of counts for three regions, to try things on. */
export const EXAMPLE_FILE: string = join(ROOT, "data", "example.csv");

// Data
export { type CountsInput, readCounts, readVintages, type Vintage } from "./io/read_counts.ts";
export type { ReadOptions } from "./read/options.ts";
export { type CountsDescription, countsFrame, describeCounts } from "./analysis/describe_counts.ts";
export { type Dataset, findRegion, type Region } from "./read/regions.ts";
export { type DataOptions, MissingDataError } from "./io/sources.ts";
export { isFullRun, showProgress } from "./io/progress.ts";
export { fetchAuthorsCounties, loadCounties, loadStates, loadTesting } from "./paper/data.ts";
export { FIVE_STATES, type PaperData, withPaperDefaults } from "./paper/settings.ts";
export { InputError } from "./core/input_error.ts";
export type { Notice } from "./core/notice.ts";

// One call from counts to a result
export {
  backtest,
  fitAll,
  fitCounts,
  fitRegion,
  forecastAll,
  forecastRegion,
  hubFile,
} from "./paper/analyses.ts";
export type { RegionFit } from "./compat/fit_region.ts";
export type { FitSummary } from "./analysis/fit_summary.ts";
export { summariseFit } from "./compat/fit_region.ts";
export type { AnyChangePoint as ChangePoint } from "./analysis/fit_summary.ts";
export type { Fit, RenewalFit, SirFit } from "./analysis/fit_types.ts";
export type { RChangePoint, RSegment } from "./renewal/dated.ts";
export type { ReportSeries } from "./reports/series.ts";
export { reportSeriesOf } from "./reports/case_reports.ts";
export type { Failure } from "./analysis/failure.ts";
export type { FitOptions } from "./analysis/prepare_region.ts";
export type { AnalysisData, RegionDefaults } from "./analysis/defaults.ts";
export type { ForecastOptions, RegionForecast } from "./analysis/forecast_region.ts";
export { hubverseCsv } from "./analysis/hubs/hubverse.ts";
export { type Backtest, type BacktestOptions, backtestTable } from "./analysis/backtest.ts";
export type {
  CaseForecaster,
  DirectQuantiles,
  PoolRegion,
  Prediction,
  SamplePaths,
} from "./forecast/forecaster.ts";
export type { Target } from "./forecast/quantiles.ts";
export { learntForecaster, type PathPrediction } from "./forecast/learnt/forecaster.ts";
export { partsTable } from "./analysis/backtest_parts.ts";
export { compareForecasters, type Comparison } from "./paper/baselines/compare.ts";
export { type Design, type Outcome, simulate } from "./analysis/simulate.ts";

// The models, step by step
export { toSeries } from "./sir/compartments.ts";
export { firstDays, type Series } from "./sir/series.ts";
export type { Counts } from "./reports/counts.ts";
export { dailyRates } from "./sir/rows.ts";
export type { Segment } from "./sir/segment_rates.ts";
export { fitModel1, type Model1Options } from "./sir/model1.ts";
export type { Model1 } from "./compat/models.ts";
export type { ModelName } from "./sir/hybrid.ts";
export { extendModel, type Hybrid } from "./compat/models.ts";
export { fittedPath } from "./compat/models.ts";
export type { RenewalOptions } from "./renewal/fit.ts";
export { estimateR, type Renewal } from "./compat/renewal.ts";
export { coriEstimate } from "./renewal/cori.ts";
export { GENERATION_TIMES } from "./renewal/generation_time.ts";
export { counterfactual } from "./sir/counterfactual.ts";
export { evaluate, type Evaluation, type Forecaster } from "./sir/one_step/evaluate.ts";
export { hybridForecaster } from "./compat/models.ts";
export { simpleForecasters } from "./sir/baselines/simple.ts";
export { esirForecaster } from "./sir/baselines/esir/forecaster.ts";
export { annForecaster } from "./sir/baselines/neural/ann.ts";
export { lstmForecaster } from "./sir/baselines/neural/lstm.ts";
export { type Scenario, SCENARIOS } from "./simulate/scenarios.ts";
export { generate } from "./simulate/generate.ts";
export { runReplicate } from "./simulate/replicate.ts";
export { randomStream } from "./core/random.ts";

// Figures and tables
export { type Claim, Figure } from "./view/exhibit.ts";
export { Table } from "./view/table.ts";
export { reproductionFigure } from "./compat/exhibits.ts";
export { detectionFigure, fitFigure, forecastFigure, forecastTable } from "./view/fit_exhibits.ts";
export { changesTable, pathFigure, segmentsTable } from "./compat/exhibits.ts";

// Teaching
export { check, live, Matrix, Plot, plot, solve } from "./teach/mod.ts";
export { liveRuntime } from "./teach/live_runtime.ts";
export { loadPolars } from "./read/formats/frames.ts";

// The notebooks' sections
export * as tutorial from "./teach/tutorial.ts";
export * as simulations from "./paper/simulations/mod.ts";
export * as regional from "./paper/regional/mod.ts";
export * as heatmaps from "./paper/heatmaps/mod.ts";
export * as baselines from "./paper/baselines/mod.ts";
export * as theory from "./paper/theory/mod.ts";
export * as robustness from "./paper/robustness/mod.ts";
export * as causes from "./paper/causes/mod.ts";
export * as claims from "./paper/claims/mod.ts";
