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
  fitRegion,
  forecastAll,
  forecastRegion,
  hubFile,
} from "./paper/analyses.ts";
export { type FitSummary, type RegionFit, summariseFit } from "./analysis/fit_region.ts";
export type { Failure } from "./analysis/failure.ts";
export type { FitOptions } from "./analysis/prepare_region.ts";
export type { AnalysisData, RegionDefaults } from "./analysis/defaults.ts";
export type { ForecastOptions, RegionForecast } from "./analysis/forecast_region.ts";
export { hubverseCsv } from "./analysis/hubs/hubverse.ts";
export { type Backtest, backtestTable } from "./analysis/backtest.ts";
export { partsTable } from "./analysis/backtest_parts.ts";
export { compareForecasters, type Comparison } from "./paper/baselines/compare.ts";
export { type Design, type Outcome, simulate } from "./analysis/simulate.ts";

// The models, step by step
export { toSeries } from "./sir/compartments.ts";
export { firstDays, type Series } from "./sir/series.ts";
export type { Counts } from "./reports/counts.ts";
export { dailyRates } from "./sir/rows.ts";
export type { Segment } from "./sir/segment_rates.ts";
export { type ChangePoint, fitModel1, type Model1, type Model1Options } from "./sir/model1.ts";
export { extendModel, fittedPath, type Hybrid, type ModelName } from "./sir/hybrid.ts";
export { estimateR, type Renewal, type RenewalOptions } from "./renewal/fit.ts";
export { coriEstimate } from "./renewal/cori.ts";
export { GENERATION_TIMES } from "./renewal/generation_time.ts";
export { counterfactual } from "./sir/counterfactual.ts";
export { evaluate, type Evaluation, type Forecaster } from "./sir/one_step/evaluate.ts";
export { hybridForecaster } from "./sir/one_step/model_forecaster.ts";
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
export { reproductionFigure } from "./view/renewal_exhibits.ts";
export {
  changesTable,
  detectionFigure,
  fitFigure,
  forecastFigure,
  forecastTable,
  pathFigure,
  segmentsTable,
} from "./view/fit_exhibits.ts";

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
