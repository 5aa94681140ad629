// The other types that public signatures use, by layer. A name that is clear only in its own folder
// gets a fuller one. scripts/site/reference/reference_test.ts names any type that is missing.

export type { Diagnosis } from "./core/input_error.ts";
export type { Warned } from "./core/notice.ts";
export type { Parts } from "./core/own_part.ts";
export type { StreamPosition } from "./core/r_stream.ts";
export type { Random as RandomStream } from "./core/random.ts";
export type { WeekSystem } from "./core/weeks.ts";

export type { ChainDiagnostics } from "./stats/chain_diagnostics.ts";
export type { Estimate, Regression } from "./stats/least_squares.ts";

export type { WeighedReport } from "./reports/artefacts.ts";
export type { ReportingDip } from "./reports/holidays.ts";
export type { Counts, Reporting } from "./reports/counts.ts";
export type {
  CaseReport,
  Changes as CountRevisions,
  Period,
  ReportMeasure,
  Versions,
} from "./reports/series.ts";
export type { ExpectedCount } from "./reports/nowcast/expected.ts";
export type { Unit as ReportUnit } from "./reports/units.ts";

export type { EsirForecaster, EsirOptions } from "./sir/baselines/esir/forecaster.ts";
export type { Draw as EsirDraw, EsirSample } from "./sir/baselines/esir/sample.ts";
export type { AnnForecaster } from "./sir/baselines/neural/ann.ts";
export type { Architecture as LstmArchitecture } from "./sir/baselines/neural/lstm_network.ts";
export type { NetworkOptions, TrainedForecaster } from "./sir/baselines/neural/training.ts";
export type { RemovalOptions } from "./sir/compartments.ts";
export type { Ridge as VarRidge } from "./sir/detector/authors/ridge.ts";
export type { DayScan, DaySearch } from "./sir/detector/step4_day_search.ts";
export type { Solver as LassoSolver } from "./sir/detector/lasso_path.ts";
export type { PaperDetection, PaperOptions } from "./sir/detector/paper_detector.ts";
export type { ReplayState } from "./sir/detector/authors/replay.ts";
export type { Criterion as ThresholdCriterion } from "./sir/detector/step2_threshold.ts";
export type { ExactChange, ExactDetection } from "./sir/exact/detector.ts";
export type { Hybrid as SirHybrid, ModelName, Surroundings } from "./sir/hybrid.ts";
export type {
  ChangePoint as SirChangePoint,
  Method as DetectionMethod,
  Model1 as SirModel1,
  Model1Options,
} from "./sir/model1.ts";
export type { Model2 } from "./sir/model2.ts";
export type { Model3, Model3Options } from "./sir/model3.ts";
export type { Candidate as NeighborCandidate, Neighbor } from "./sir/neighbors.ts";
export type { Evaluation, Forecaster } from "./sir/one_step/evaluate.ts";
export type { RelativeError } from "./sir/one_step/mrpe.ts";
export type { Phantom } from "./sir/rows.ts";
export type { Segment } from "./sir/segment_rates.ts";
export type { Pair, Series } from "./sir/series.ts";
export type { OrOwnShare, UnderReporting, UnderReportingSearch } from "./sir/under_reporting.ts";
export type { Var } from "./sir/var.ts";

export type { RChangePoint, RSegment } from "./renewal/dated.ts";
export type { Delay as ReportDelay } from "./renewal/delay.ts";
export type { DailyR, RChange, RenewalEstimate } from "./renewal/estimate.ts";
export type { Renewal as RenewalModel, RenewalOptions } from "./renewal/fit.ts";
export type { Duration, GenerationTime } from "./renewal/generation_time.ts";
export type { Incidence, Outbreak } from "./renewal/incidence.ts";
export type { Noise as RenewalNoise } from "./renewal/kalman.ts";
export type { Linearised } from "./renewal/linearise.ts";
export type { Account as RAccount, Path as RPath } from "./renewal/path.ts";
export type { Spillover } from "./renewal/spillover.ts";
export type { Trend, TrendCategory } from "./renewal/trend.ts";
export type { Span as DaySpan } from "./renewal/stretches.ts";
export type { Step as RStep } from "./renewal/steps.ts";

export type {
  DirectQuantiles,
  PoolRegion,
  Prediction,
  SamplePaths,
} from "./forecast/forecaster.ts";
export type { CaseForecast, QuantileForecast } from "./forecast/learnt/forecast.ts";
export type { PathPrediction } from "./forecast/learnt/forecaster.ts";
export type { Part as RegressorPart } from "./forecast/learnt/terms.ts";
export type { Target } from "./forecast/quantiles.ts";
export type { PooledScore } from "./forecast/scores.ts";

export type { Replicate, Trial } from "./simulate/replicate.ts";
export type { SimulationSummary, Spread } from "./simulate/summarise.ts";

export type { TriangleDesign } from "./simulate/triangle.ts";
export type { DateOrder } from "./read/date_spellings.ts";
export type { Records } from "./read/formats/records.ts";
export type { Reading } from "./read/layouts/observations.ts";
export type { CountKind } from "./read/options.ts";

export type { PoolOptions } from "./io/pool.ts";
export type { CountsInput, Vintage } from "./io/read_counts.ts";
export type { DataOptions } from "./io/sources.ts";

export type { Key as LegendKey, Panel } from "./view/compose.ts";
export type { DatedEvent } from "./view/event_marks.ts";
export type {
  About as AboutExhibit,
  Answer as ExhibitAnswer,
  Bundle as MimeBundle,
  Check as ConclusionCheck,
  Claim,
  Finding,
  Verdict,
} from "./view/exhibit.ts";
export type { Cell as TableCell } from "./view/number_columns.ts";

export type { ShownNowcast } from "./view/nowcast_exhibits.ts";
export type { SaveFigureOptions, SaveTableOptions } from "./view/save_options.ts";
export type { NowcastCount } from "./analysis/nowcast_region.ts";
export type { NowcastScore } from "./analysis/backtest/nowcast.ts";
export type { TrendScores } from "./analysis/backtest/trend.ts";
export type { OriginPeriod } from "./analysis/backtest/job.ts";
export type { PartScore } from "./analysis/backtest/parts.ts";
export type { AnalysisData, RegionDefaults } from "./analysis/defaults.ts";
export type { CountsDescription, PeriodCount } from "./analysis/describe_counts.ts";
export type { AnyChangePoint as ChangePoint } from "./analysis/fit_summary.ts";
export type { HubOptions } from "./analysis/hubs/file.ts";
export type { Form as FitForm } from "./analysis/fit_options.ts";
export type { Design, Outcome, SimulationOptions } from "./analysis/simulate.ts";

export type { EventList } from "./analysis/study_options.ts";

export type { RowValue } from "./study/grid.ts";

export type { Answer as ExerciseAnswer } from "./teach/exercises.ts";
export type { LessonName } from "./teach/lessons.ts";
export type { LiveFigure } from "./teach/live_figure.ts";

export type { CompareOptions, Comparison } from "./paper/baselines/compare.ts";
export type { BaselineRun } from "./study/baselines/run.ts";
export type { CountyRevision } from "./paper/settings.ts";
export type { MaybeOwn, Run as NotebookRun } from "./paper/own_run.ts";
