// The declarations of release 1 as the compiler emits them, less the members that no user can name.
declare module "v1/lib/detect/authors_update" {
  import type { BlockSums, JumpSolver } from "v1/lib/detect/blocks";
  export function softThreshold(value: number, amount: number): number;
  export type Sweep = (theta: Float64Array, lambda: number) => number;
  export function generalSweep(sums: BlockSums): Sweep;
  export function pairSweep(sums: BlockSums): Sweep;
  export function authorsUpdate(sums: BlockSums): JumpSolver;
}
declare module "v1/lib/detect/blocks" {
  import type { Regression } from "v1/lib/stats/least_squares";
  export interface BlockSums {
    blocks: number;
    predictors: number;
    responses: number;
    gram: Float64Array;
    moments: Float64Array;
  }
  export type JumpSolver = (theta: Float64Array, lambda: number) => number;
  export function blockOfRow(row: number, blockRows: number, blocks: number): number;
  export function heldOutRows(rows: number, blockRows: number): number[];
  export function blockSums(data: Regression, blockRows: number, skipped?: readonly number[]): BlockSums;
}
declare module "v1/lib/detect/clusters" {
  export interface ClusterRule {
    few: number;
    reach: number;
    seed: number;
  }
  export function clusterCandidates(rows: number[], { few, reach, seed }: ClusterRule): number[][];
}
declare module "v1/lib/detect/converged_lasso" {
  import type { BlockSums, JumpSolver } from "v1/lib/detect/blocks";
  export function convergedLasso(sums: BlockSums): JumpSolver;
}
declare module "v1/lib/detect/day_search" {
  import { type Regression } from "v1/lib/stats/least_squares";
  import type { Jumps } from "v1/lib/detect/jumps";
  export interface DaySearch {
    row: number;
    trials: {
      row: number;
      score: number;
    }[];
  }
  export function searchDays(data: Regression, step1: Jumps, clusters: number[][]): DaySearch[];
}
declare module "v1/lib/detect/exact/detector" {
  import { type Phantom } from "v1/lib/sir/rows";
  import type { Regression } from "v1/lib/stats/least_squares";
  export const SHORTEST_SEGMENT = 14;
  export interface ExactOptions {
    sensitivity?: number;
    shortestSegment?: number;
    changes?: number;
  }
  export interface ExactChange {
    day: number;
    interval: [number, number];
    moved: "beta" | "gamma" | "both";
    ratio: {
      beta: number | null;
      gamma: number | null;
    };
  }
  export interface ExactDetection {
    method: "exact";
    changes: ExactChange[];
    changeRows: number[];
    outlierDays: number[];
    phantoms: Phantom[];
    knownDays: number;
  }
  export function detectExactly(data: Regression, population?: number, { sensitivity, shortestSegment, changes: count }?: ExactOptions): ExactDetection;
}
declare module "v1/lib/detect/jumps" {
  import { type Regression } from "v1/lib/stats/least_squares";
  import { authorsUpdate } from "v1/lib/detect/authors_update";
  import { convergedLasso } from "v1/lib/detect/converged_lasso";
  export const LAMBDAS: readonly number[];
  const SOLVERS: {
    authors: typeof authorsUpdate;
    converged: typeof convergedLasso;
  };
  export type Solver = keyof typeof SOLVERS;
  export interface JumpOptions {
    lambdas?: readonly number[] | "from-data";
    solver?: Solver;
    heldOutError?: "relative" | "squared";
  }
  export interface Jumps {
    blockRows: number;
    lambda: number;
    jumps: number[][];
    coefficients: number[][];
    path: {
      lambda: number;
      error: number;
      iterations: number;
    }[];
  }
  export function perBlock(flat: Float64Array, width: number): number[][];
  export function runningTotals(theta: Float64Array, width: number): Float64Array;
  export function estimateJumps(data: Regression, blockRows: number, options: JumpOptions): Jumps;
}
declare module "v1/lib/detect/paper_detector" {
  import type { Regression } from "v1/lib/stats/least_squares";
  import { type ClusterRule } from "v1/lib/detect/clusters";
  import { type DaySearch } from "v1/lib/detect/day_search";
  import { type JumpOptions, type Jumps } from "v1/lib/detect/jumps";
  import { type Criterion } from "v1/lib/detect/threshold";
  export const LEAST_BLOCKS: number;
  export const BLOCK_DAYS = 7;
  export interface PaperOptions extends Pick<JumpOptions, "lambdas" | "solver"> {
    blockDays?: number;
    criterion?: Criterion;
    seed?: number;
  }
  export interface BlockDetection extends Jumps {
    keptBlocks: number[];
    clusters: number[][];
    searches: DaySearch[];
    changeRows: number[];
  }
  export interface PaperDetection extends BlockDetection {
    method: "paper";
    toRates: [number, number];
  }
  export function locateChanges(data: Regression, step1: Jumps, keptBlocks: number[], rule: ClusterRule): BlockDetection;
  export function detectByPaper(data: Regression, options?: PaperOptions): PaperDetection;
}
declare module "v1/lib/detect/threshold" {
  import { type Regression } from "v1/lib/stats/least_squares";
  import type { Jumps } from "v1/lib/detect/jumps";
  export const EDGE_BLOCKS = 3;
  export type Criterion = number | "plain";
  export function jumpSizes({ jumps }: Jumps): number[];
  export function thresholdByBic(data: Regression, step1: Jumps, criterion: Criterion): number[];
  export function thresholdOnce(step1: Jumps): number[];
}
declare module "v1/lib/forecast/backtest" {
  import { type PointForecasts, type Target } from "v1/lib/forecast/quantile/intervals";
  export const TARGETS: Record<string, Target>;
  export const REFERENCE_METHOD = "Same weekday";
  export interface Score {
    method: string;
    target: string;
    origins: number;
    mae: number;
    wis: number;
    coverage50: number;
    coverage90: number;
  }
  export function simplePointForecasts(daily: readonly number[], days: number): Record<string, PointForecasts>;
  export function scoreMethod(method: string, forecasts: PointForecasts, daily: readonly number[], origins: number[]): Score[];
  export interface PooledScore extends Score {
    regions: number;
    relativeMae: number | null;
    relativeWis: number | null;
  }
  export function poolScores(byRegion: Score[][]): PooledScore[];
}
declare module "v1/lib/forecast/esir/forecaster" {
  import { type Pair, type Series } from "v1/lib/sir/series";
  import { type Random } from "v1/lib/stats/random";
  import type { Forecaster } from "v1/lib/forecast/evaluate";
  import type { EsirData } from "v1/lib/forecast/esir/posterior";
  import { type Draw, type EsirSample, type SamplerOptions } from "v1/lib/forecast/esir/sample";
  export interface EsirOptions extends SamplerOptions {
    changePoints: readonly string[];
    modifiers: readonly number[];
    seed?: number;
    refit?: boolean;
  }
  export interface EsirForecaster extends Forecaster {
    warnings: string[];
    bands: Pair<[number, number]>[];
    first?: EsirSample;
  }
  export function esirData(series: Series, { changePoints, modifiers }: EsirOptions): EsirData;
  export function advanceState(draw: Draw, modifier: number, random: Random): Draw;
  export function observeState(draw: Draw, random: Random): Pair;
  export function esirForecaster(options: EsirOptions): EsirForecaster;
}
declare module "v1/lib/forecast/esir/posterior" {
  export interface EsirData {
    infected: number[];
    removed: number[];
    modifier: number[];
  }
  export const PARAMETERS: readonly ["beta", "gamma", "kappa", "lambdaI", "lambdaR"];
  export const PRIORS: {
    gamma: {
      centre: number;
      variance: number;
    };
    r0: {
      centre: number;
      variance: number;
    };
    shape: number;
    rate: number;
  };
  export interface Tridiagonal {
    diagonal: Float64Array;
    coupling: Float64Array;
  }
  export interface Target {
    logDensity(position: Float64Array, gradient: Float64Array): number;
    curvature(position: Float64Array): Tridiagonal;
  }
  export function esirPosterior({ infected, removed, modifier }: EsirData): Target;
}
declare module "v1/lib/forecast/esir/sample" {
  import { type ChainDiagnostics } from "v1/lib/stats/chain_diagnostics";
  import type { Random } from "v1/lib/stats/random";
  import { type EsirData } from "v1/lib/forecast/esir/posterior";
  const MONITORED: readonly ["beta", "gamma", "kappa", "lambdaI", "lambdaR", "infected", "removed"];
  export type Draw = Record<typeof MONITORED[number], number>;
  export interface SamplerOptions {
    chains?: number;
    warmUp?: number;
    draws?: number;
  }
  export interface EsirSample {
    chains: Draw[][];
    diagnostics: (ChainDiagnostics & {
      name: keyof Draw;
    })[];
    warnings: string[];
  }
  export function sampleEsir(data: EsirData, random: Random, options?: SamplerOptions): EsirSample;
}
declare module "v1/lib/forecast/evaluate" {
  import { type Pair, type Series } from "v1/lib/sir/series";
  import { type RelativeError } from "v1/lib/forecast/scores";
  export interface Forecaster {
    name: string;
    next(past: Series): Pair;
    warnings?: string[];
  }
  export interface Evaluation {
    name: string;
    predicted: Pair<number[]>;
    observed: Pair<number[]>;
    errors: Pair<RelativeError>;
    warnings: string[];
  }
  export function stepForward(past: Series, increment: Pair): Pair;
  export function evaluate(forecaster: Forecaster, series: Series, testDays: number): Evaluation;
}
declare module "v1/lib/forecast/hybrid_forecaster" {
  import { type Hybrid } from "v1/lib/models/hybrid";
  import { type Forecaster } from "v1/lib/forecast/evaluate";
  export function hybridForecaster(fit: Hybrid): Forecaster;
}
declare module "v1/lib/forecast/neural/ann" {
  import { type NetworkOptions, type TrainedForecaster } from "v1/lib/forecast/neural/training";
  export const HIDDEN_LAYERS: number[];
  export function hasTrend(values: number[]): boolean;
  export function selectLags(values: number[]): number[];
  export function annForecaster(options: NetworkOptions & {
    hiddenForRemoved?: number[];
  }): Promise<TrainedForecaster>;
}
declare module "v1/lib/forecast/neural/dense" {
  import type { Tensor, Workspace } from "v1/lib/forecast/neural/workspace";
  export class Dense {
    readonly space: Workspace;
    readonly inputs: number;
    readonly capacity: number;
    readonly weights: Tensor;
    readonly gradient: Tensor;
    readonly inputSlope: Tensor;
    constructor(space: Workspace, inputs: number, outputs: number, capacity: number, initial: () => number);
    newInput(): Tensor;
    newOutput(): Tensor;
    forward(output: Tensor, input: Tensor, samples: number): void;
    backward(slope: Tensor, input: Tensor, samples: number): void;
  }
}
declare module "v1/lib/forecast/neural/lstm" {
  import { type Architecture } from "v1/lib/forecast/neural/lstm_network";
  import { type NetworkOptions, type TrainedForecaster } from "v1/lib/forecast/neural/training";
  export const WINDOW_DAYS = 7;
  export const ARCHITECTURES: Architecture[];
  export function lstmForecaster(options: NetworkOptions & {
    architecture: Architecture;
  }): Promise<TrainedForecaster>;
}
declare module "v1/lib/forecast/neural/lstm_network" {
  import { type Random } from "v1/lib/stats/random";
  import { Dense } from "v1/lib/forecast/neural/dense";
  import type { Workspace } from "v1/lib/forecast/neural/workspace";
  export const BATCH = 100;
  export interface Architecture {
    layers: number;
    units: number;
  }
  export interface Sample {
    window: number[][];
    target: number[];
  }
  export class LstmNetwork {
    readonly layers: Dense[];
    constructor(space: Workspace, { layers, units }: Architecture, features: number, days: number, random: Random);
    predict(window: number[][]): number[];
    lossAndGradient(batch: Sample[]): number;
    train(samples: Sample[], epochs: number, random: Random): number[];
  }
}
declare module "v1/lib/forecast/neural/training" {
  import type { Compartment, Series } from "v1/lib/sir/series";
  import type { Forecaster } from "v1/lib/forecast/evaluate";
  export interface NetworkOptions {
    since: string;
    seed?: number;
    refit?: boolean;
  }
  export interface TrainedForecaster extends Forecaster {
    warnings: string[];
    curves: Record<string, number[]>;
  }
  export function recentIncrements(past: Series, key: Compartment, since: string): number[];
  export interface Scaler {
    scale(value: number): number;
    unscale(value: number): number;
  }
  export function scalerOf(values: number[], reach: number): Scaler;
  export function divergenceWarning(name: string, losses: number[]): string[];
}
declare module "v1/lib/forecast/neural/workspace" {
  export interface Tensor {
    rows: number;
    stride: number;
    data: Float32Array;
  }
  export class Workspace {
    constructor(kernels: WebAssembly.Module);
    tensor(rows: number, columns: number): Tensor;
    reset(): void;
    forward(output: Tensor, weights: Tensor, input: Tensor, samples: number): void;
    backward(inputSlope: Tensor, weights: Tensor, slope: Tensor, samples: number): void;
    accumulate(gradient: Tensor, slope: Tensor, input: Tensor, flipped: Tensor, samples: number): void;
    activate({ data, stride }: Tensor, kind: "tanh" | "logistic", from: number, to: number): void;
  }
}
declare module "v1/lib/forecast/quantile/forecaster" {
  import type { Counts } from "v1/lib/sir/series";
  import { type PointForecasts } from "v1/lib/forecast/quantile/intervals";
  import { type Settings } from "v1/lib/forecast/quantile/settings";
  export const LONGEST_HORIZON = 28;
  export const LEAST_FORECAST_DAYS = 15;
  export function dailyCases(counts: Counts): number[];
  export function commonGrowth(regions: readonly Counts[], settings?: Settings): Map<number, number>;
  export function remembered(forecasts: PointForecasts): PointForecasts;
  export function pointForecasts(counts: Counts, growth?: Map<number, number>, settings?: Settings): PointForecasts;
  export interface QuantileForecast {
    newCases: number;
    quantiles: Record<string, number>;
  }
  export interface CaseForecast {
    region: string;
    origin: string;
    days: (QuantileForecast & {
      date: string;
    })[];
    weeks: (QuantileForecast & {
      end: string;
    })[];
  }
  export function forecastCases(counts: Counts, horizon: number, growth?: Map<number, number>): CaseForecast;
}
declare module "v1/lib/forecast/quantile/intervals" {
  export const LEVELS: readonly number[];
  export interface Target {
    first: number;
    last: number;
  }
  export type PointForecasts = (origin: number) => readonly number[];
  export function errorQuantiles(daily: readonly number[], forecasts: PointForecasts, today: number, { first, last }: Target): number[];
}
declare module "v1/lib/forecast/quantile/settings" {
  export const SETTINGS: {
    weekdayGain: number;
    levelGain: number;
    backlogCap: number;
    catchUp: number;
    recency: number;
    weeklyGrowth: number;
    sirGrowth: number;
    spatialGrowth: number;
    damping: number;
  };
  export type Settings = typeof SETTINGS;
}
declare module "v1/lib/forecast/scores" {
  export interface RelativeError {
    mean: number | null;
    sd: number | null;
  }
  export function relativeErrors(predicted: readonly number[], observed: readonly number[]): number[];
  export function mrpe(predicted: readonly number[], observed: readonly number[]): RelativeError;
  export function weightedIntervalScore(levels: readonly number[], quantiles: readonly number[], observed: number): number;
}
declare module "v1/lib/forecast/simple" {
  import { type Forecaster } from "v1/lib/forecast/evaluate";
  export const SIMPLE_RULES: Record<string, (past: readonly number[], ahead: number) => number>;
  export function simpleForecasters(): Forecaster[];
}
declare module "v1/lib/io/download" {
  export interface Source {
    file: string;
    holds: string;
    credit: string;
    url: string;
    bytes?: number;
    sha256?: string;
    gitBlob?: string;
    optional?: boolean;
  }
  export interface DownloadOptions {
    attempts?: number;
    timeoutMs?: number;
    pauseMs?: number;
    onProgress?: (file: string, received: number, total?: number) => void;
  }
  export function sha256(bytes: Uint8Array): string;
  export function matchesChecksum(source: Source, bytes: Uint8Array): boolean;
  export function download(source: Source, options?: DownloadOptions): Promise<Uint8Array>;
}
declare module "v1/lib/io/pool" {
  export interface PoolOptions {
    workers?: number;
    onProgress?: (done: number, total: number) => void;
  }
  export interface Task<Job, Result, Shared> {
    module: string;
    run: (job: Job, shared: Shared) => Result | Promise<Result>;
  }
  export type Reply<Result> = {
    results: Result[];
  } | {
    message: string;
    isInputError: boolean;
  };
  export function mapOnPool<Job, Result, Shared = undefined>(task: Task<Job, Result, Shared>, jobs: readonly Job[], shared: Shared, options?: PoolOptions & {
    onResult?: (job: Job, result: Result) => void;
  }): Promise<Result[]>;
}
declare module "v1/lib/io/progress" {
  export const PROGRESS_PREFIX = "\u2026 ";
  export function showProgress(label: string, unit?: string): (done: number, total?: number) => void;
  export function isFullRun(): boolean;
}
declare module "v1/lib/io/read/columns" {
  import { type DateOrder } from "v1/lib/io/read/date_spellings";
  import { type Table } from "v1/lib/io/read/table";
  export const MEASURES: readonly ["cases", "deaths", "recovered"];
  export type Measure = typeof MEASURES[number];
  export const NAMED_ROLES: readonly ["date", "cases", "deaths", "recovered", "region", "population", "latitude", "longitude"];
  export interface ReadOptions {
    columns?: Partial<Record<typeof NAMED_ROLES[number], string>>;
    name?: string;
    dateOrder?: DateOrder;
    counts?: "cumulative" | "daily";
    decimal?: "point" | "comma";
  }
  const HEADERS: {
    date: string[];
    cases: string[];
    deaths: string[];
    recovered: string[];
    country: string[];
    state: string[];
    county: string[];
    region: string[];
    fips: string[];
    population: string[];
    latitude: string[];
    longitude: string[];
  };
  type Role = keyof typeof HEADERS;
  export function headerScore(cells: string[], { columns }: ReadOptions): number;
  export interface Layout extends Partial<Record<Role, number>> {
    levels: number[];
    dayColumns: number[];
  }
  export function countsByHeader(header: string): ReadOptions["counts"];
  export function findLayout({ name, headers }: Table, { columns }: ReadOptions): Layout;
}
declare module "v1/lib/io/read/date_spellings" {
  export const DATE_ORDERS: readonly ["dmy", "mdy", "ymd"];
  export type DateOrder = typeof DATE_ORDERS[number];
  export function looksLikeDate(text: string): boolean;
  export function parseDates(texts: string[], where: string, order?: DateOrder, habit?: DateOrder): number[];
}
declare module "v1/lib/io/read/formats" {
  import pl from "nodejs-polars";
  import type { ReadOptions } from "v1/lib/io/read/columns";
  import { type Table } from "v1/lib/io/read/table";
  export type Records = readonly Record<string, unknown>[];
  export function tableOfFrame(name: string, frame: pl.DataFrame, headers?: string[]): Table;
  export function tableOfRecords(name: string, records: Records): Table;
  export function readTable(path: string, options?: ReadOptions): Promise<Table>;
}
declare module "v1/lib/io/read/table" {
  export interface Column {
    header: string;
    values: string[];
    codes: Uint32Array;
    typed: boolean;
  }
  export interface Table {
    name: string;
    headers: string[];
    rows: number;
    firstRow: number;
    separator?: string;
    column(index: number): Column;
  }
  export function cellText(cell: unknown): string;
  export function encodeColumn(header: string, cells: ArrayLike<unknown>, typed?: boolean): Column;
  export function whereIs(table: Table, column: Column, code: number): string;
  export function plainName(text: string): string;
  export function tableOfRows(name: string, headers: string[], rows: readonly unknown[][], firstRow: number): Table;
}
declare module "v1/lib/io/read_counts" {
  import type pl from "nodejs-polars";
  import type { ReadOptions } from "v1/lib/io/read/columns";
  import { type Records } from "v1/lib/io/read/formats";
  import type { Dataset } from "v1/lib/io/regions";
  import { type DataOptions } from "v1/lib/io/sources";
  export type CountsInput = string | readonly string[] | pl.DataFrame | Records;
  export function readCounts(input: CountsInput, options?: ReadOptions & DataOptions): Promise<Dataset>;
}
declare module "v1/lib/io/regions" {
  import type { Counts } from "v1/lib/sir/series";
  export interface Region extends Counts {
    parent?: string;
    isSum?: boolean;
    isCountry?: boolean;
  }
  export interface Dataset {
    regions: Region[];
    warnings: string[];
  }
  export function listedRegions({ regions }: Dataset): Region[];
  export function matchRegions({ regions }: Dataset, name: string): Region[];
  export function findRegion(dataset: Dataset, name?: string): Region;
}
declare module "v1/lib/io/sources" {
  import { type DownloadOptions, type Source } from "v1/lib/io/download";
  export const MANIFEST: {
    mirror: string;
    sources: Source[];
  };
  export interface DataOptions extends DownloadOptions {
    data?: string;
    cache?: string;
    mirror?: string;
    offline?: boolean;
  }
  export class MissingDataError extends Error {
    name: string;
  }
  export function cacheFolder(): string;
  export function sourceNamed(file: string): Source;
  export function findOnDisk(source: Source, options?: DataOptions): {
    path?: string;
    rejected: string[];
  };
  export function obtain(source: Source, options?: DataOptions): Promise<string>;
}
declare module "v1/lib/mod" {
  export const EXAMPLE_FILE: string;
  export { type CountsInput, readCounts } from "v1/lib/io/read_counts";
  export type { ReadOptions } from "v1/lib/io/read/columns";
  export { type Dataset, findRegion, type Region } from "v1/lib/io/regions";
  export { type DataOptions, MissingDataError } from "v1/lib/io/sources";
  export { isFullRun, showProgress } from "v1/lib/io/progress";
  export { loadCounties, loadStates, loadTesting } from "v1/lib/paper/data";
  export { FIVE_STATES } from "v1/lib/paper/settings";
  export { InputError } from "v1/lib/stats/input_error";
  export { type Failure, fitRegion, type FitSummary, type RegionFit, summariseFit, } from "v1/lib/paper/fit_region";
  export { fitAll } from "v1/lib/paper/fit_all";
  export type { FitOptions, PaperData } from "v1/lib/paper/study";
  export { forecastAll, type ForecastOptions, forecastRegion, type RegionForecast, } from "v1/lib/paper/forecasts/forecast_region";
  export { hubverseCsv } from "v1/lib/paper/forecasts/hubverse";
  export { type Backtest, backtest, backtestTable } from "v1/lib/paper/forecasts/backtest";
  export { compareForecasters, type Comparison } from "v1/lib/paper/baselines/compare";
  export { type Design, type Outcome, simulate } from "v1/lib/paper/simulations/study";
  export { toSeries } from "v1/lib/sir/compartments";
  export { type Counts, firstDays, type Series } from "v1/lib/sir/series";
  export { dailyRates } from "v1/lib/sir/rows";
  export type { Segment } from "v1/lib/sir/segment_rates";
  export { type ChangePoint, fitModel1, type Model1, type Model1Options } from "v1/lib/models/model1";
  export { extendModel, fittedPath, type Hybrid, type ModelName } from "v1/lib/models/hybrid";
  export { counterfactual } from "v1/lib/models/counterfactual";
  export { evaluate, type Evaluation, type Forecaster } from "v1/lib/forecast/evaluate";
  export { hybridForecaster } from "v1/lib/forecast/hybrid_forecaster";
  export { simpleForecasters } from "v1/lib/forecast/simple";
  export { esirForecaster } from "v1/lib/forecast/esir/forecaster";
  export { annForecaster } from "v1/lib/forecast/neural/ann";
  export { lstmForecaster } from "v1/lib/forecast/neural/lstm";
  export { type Scenario, SCENARIOS } from "v1/lib/simulate/scenarios";
  export { generate } from "v1/lib/simulate/generate";
  export { runReplicate } from "v1/lib/simulate/replicate";
  export { randomStream } from "v1/lib/stats/random";
  export { type Claim, Figure } from "v1/lib/view/exhibit";
  export { Table } from "v1/lib/view/table";
  export { changesTable, detectionFigure, fitFigure, forecastFigure, forecastTable, pathFigure, segmentsTable, } from "v1/lib/view/fit_exhibits";
  export * as tutorial from "v1/lib/paper/tutorial";
  export * as simulations from "v1/lib/paper/simulations/mod";
  export * as regional from "v1/lib/paper/regional/mod";
  export * as heatmaps from "v1/lib/paper/heatmaps/mod";
  export * as baselines from "v1/lib/paper/baselines/mod";
  export * as theory from "v1/lib/paper/theory/mod";
  export * as robustness from "v1/lib/paper/robustness/mod";
}
declare module "v1/lib/models/counterfactual" {
  import type { Model1 } from "v1/lib/models/model1";
  export function counterfactual(fit: Model1, from: string, to: string): number[];
}
declare module "v1/lib/models/hybrid" {
  import { type Pair, type Series } from "v1/lib/sir/series";
  import type { Model1 } from "v1/lib/models/model1";
  import { type Model2 } from "v1/lib/models/model2";
  import { type Model3, type Model3Options } from "v1/lib/models/model3";
  import { type Candidate } from "v1/lib/models/neighbors";
  export const MODELS: readonly ["1", "2.1", "2.2", "2.3", "2.4", "3"];
  export type ModelName = typeof MODELS[number];
  export interface Hybrid extends Model1 {
    model: ModelName;
    spatial?: Model2;
    autoregression?: Model3;
  }
  export interface Surroundings {
    nearby?: readonly Candidate[];
    pool?: readonly Series[];
    similarityOver?: Series;
  }
  export function extendModel(model1: Model1, model: ModelName, { nearby, pool, similarityOver }?: Surroundings, options?: Model3Options): Hybrid;
  export function expectedIncrements(fit: Hybrid, series?: Series): Pair<number[]>;
  export function fittedPath(fit: Hybrid): Pair<number[]>;
}
declare module "v1/lib/models/model1" {
  import { type ExactChange, type ExactDetection, type ExactOptions } from "v1/lib/detect/exact/detector";
  import { type PaperDetection, type PaperOptions } from "v1/lib/detect/paper_detector";
  import { type Segment } from "v1/lib/sir/segment_rates";
  import { type Series } from "v1/lib/sir/series";
  import { type UnderReporting, type UnderReportingSearch } from "v1/lib/sir/under_reporting";
  import type { Regression } from "v1/lib/stats/least_squares";
  export type Method = "paper" | "exact";
  export interface Model1Options extends PaperOptions, ExactOptions {
    method?: Method;
    underReporting?: UnderReportingSearch;
    changePoints?: readonly string[];
    changeRows?: readonly number[];
  }
  export interface ChangePoint extends Partial<Pick<ExactChange, "moved" | "ratio">> {
    date: string;
    interval?: [string, string];
  }
  export interface Model1 {
    series: Series;
    method: Method;
    underReporting: UnderReporting;
    rows: Regression;
    detection?: PaperDetection | ExactDetection;
    changeRows: number[];
    changePoints: ChangePoint[];
    segments: Segment[];
    search: {
      a?: number;
      error: number;
      dates: string[];
    }[];
    warnings: string[];
  }
  export function fitModel1(series: Series, options?: Model1Options): Model1;
}
declare module "v1/lib/models/model2" {
  import { type Segment } from "v1/lib/sir/segment_rates";
  import type { Series } from "v1/lib/sir/series";
  import type { UnderReporting } from "v1/lib/sir/under_reporting";
  import { type Estimate } from "v1/lib/stats/least_squares";
  import type { Model1 } from "v1/lib/models/model1";
  import { type Neighbor } from "v1/lib/models/neighbors";
  export interface Model2 {
    neighbors: Neighbor[];
    alpha: Estimate;
    segments: Segment[];
    residuals: number[];
  }
  export function spatialTerm(target: Series, neighbors: readonly Neighbor[], underReporting: UnderReporting): Float64Array;
  export function fitModel2(model1: Model1, neighbors: Neighbor[]): Model2;
}
declare module "v1/lib/models/model3" {
  import type { Model1 } from "v1/lib/models/model1";
  import type { Model2 } from "v1/lib/models/model2";
  import { type Var } from "v1/lib/models/var";
  export interface Model3Options {
    residualBreaks?: readonly string[];
    varLag?: number;
    seed?: number;
  }
  export interface Model3 {
    errors: number[][];
    breaks: string[];
    pieces: Var[];
    residuals: number[][];
  }
  export function fitModel3(model1: Model1, model2: Model2, options?: Model3Options): Model3;
}
declare module "v1/lib/models/neighbors" {
  import { type Series } from "v1/lib/sir/series";
  import type { UnderReporting } from "v1/lib/sir/under_reporting";
  export const NEIGHBOR_COUNT = 5;
  export interface Candidate {
    series: Series;
    distance: number;
  }
  export interface Neighbor extends Candidate {
    weight: number;
  }
  export function alignedIncrements(neighbor: Series, target: Series, underReporting: UnderReporting): Float64Array;
  export function closestFirst(candidates: readonly Candidate[]): Candidate[];
  export function rankBySimilarity(target: Series, pool: readonly Series[], underReporting: UnderReporting): Candidate[];
  export function weigh(candidates: readonly Candidate[], rule: "equal" | "inverse"): Neighbor[];
  export function milesBetween(a: [number, number], b: [number, number]): number;
}
declare module "v1/lib/models/var" {
  import { type Regression } from "v1/lib/stats/least_squares";
  export const MOST_LAGS = 7;
  export interface Var {
    lag: number;
    coefficients: number[][];
  }
  export function varRows(values: readonly number[][], lag: number): Regression;
  export function fitVar(values: readonly number[][], lag?: number): Var;
  export function predictVar(model: Var, values: readonly number[][], day: number): number[];
  export function forecastVar(model: Var, values: readonly number[][], days: number): number[][];
}
declare module "v1/lib/paper/baselines/compare" {
  import type { Architecture } from "v1/lib/forecast/neural/lstm_network";
  import { type PoolOptions } from "v1/lib/io/pool";
  import { type Series } from "v1/lib/sir/series";
  import { type PaperData } from "v1/lib/paper/study";
  import { type BaselineRun } from "v1/lib/paper/baselines/run";
  export interface CompareOptions extends PoolOptions {
    seeds?: number[];
    full?: boolean;
  }
  export interface Comparison {
    region: string;
    series: Series;
    architecture: Architecture;
    methods: BaselineRun[];
    repeats: BaselineRun[];
  }
  export function compareForecasters(data: PaperData, regions: string[], options?: CompareOptions): Promise<Comparison[]>;
}
declare module "v1/lib/paper/baselines/figures" {
  import type { Figure } from "v1/lib/view/exhibit";
  import type { Comparison } from "v1/lib/paper/baselines/compare";
  export function forecastsFigure(comparisons: Comparison[]): Figure;
  export function differencesFigure(comparisons: Comparison[]): Figure;
  export function trainingFigure(comparisons: Comparison[]): Figure;
  export function chainFigure(comparisons: Comparison[]): Figure;
}
declare module "v1/lib/paper/baselines/mod" {
  export { chainFigure, differencesFigure, forecastsFigure, trainingFigure } from "v1/lib/paper/baselines/figures";
  export { architectureTable, chainTable, comparisonTable, costTable, midpointTable, seedTable, statements, } from "v1/lib/paper/baselines/tables";
}
declare module "v1/lib/paper/baselines/run" {
  import type { EsirSample } from "v1/lib/forecast/esir/sample";
  import { type Evaluation } from "v1/lib/forecast/evaluate";
  import type { Pair, Series } from "v1/lib/sir/series";
  import type { BaselineSettings } from "v1/lib/paper/baselines/settings";
  export const BASELINES: readonly ["eSIR", "ANN", "LSTM"];
  export interface BaselineJob {
    method: typeof BASELINES[number];
    series: Series;
    testDays: number;
    settings: BaselineSettings;
    seed: number;
    refit: boolean;
  }
  export interface BaselineRun extends Evaluation {
    seconds: number;
    curves?: Record<string, number[]>;
    bands?: Pair<[number, number]>[];
    diagnostics?: EsirSample["diagnostics"];
    traces?: number[][];
  }
  export function runBaseline({ method, series, testDays, settings, seed, refit }: BaselineJob): Promise<BaselineRun>;
  export const BASELINE_TASK: {
    module: string;
    run: typeof runBaseline;
  };
}
declare module "v1/lib/paper/baselines/settings" {
  import type { Architecture } from "v1/lib/forecast/neural/lstm_network";
  import { type Series } from "v1/lib/sir/series";
  export interface BaselineSettings {
    changePoints: string[];
    modifiers: number[];
    since: string;
    architecture: Architecture;
    hiddenForRemoved?: number[];
  }
  export function baselineSettings(training: Series): BaselineSettings;
}
declare module "v1/lib/paper/baselines/tables" {
  import { type Compartment } from "v1/lib/sir/series";
  import { Table } from "v1/lib/view/table";
  import type { Comparison } from "v1/lib/paper/baselines/compare";
  import { type BaselineRun } from "v1/lib/paper/baselines/run";
  export const ERROR_UNIT = 0.0001;
  export const methodOf: ({ methods }: Comparison, name: string) => BaselineRun;
  export const inUnits: (value: number | null) => number;
  export function errorCells(region: string, { name, errors }: Pick<BaselineRun, "name" | "errors">, key: Compartment): [string, string | undefined];
  export function comparisonTable(comparisons: Comparison[], key: Compartment): Table;
  export function architectureTable(comparisons: Comparison[], searched: boolean): Table;
  export function errorDifference(a: BaselineRun, b: BaselineRun, key: Compartment): {
    difference: number;
    interval: [number, number];
  };
  export function seedTable(comparisons: Comparison[]): Table;
  export function chainTable(comparisons: Comparison[]): Table;
  export function midpointTable(comparisons: Comparison[]): Table;
  export function costTable(comparisons: Comparison[]): Table;
  export function statements(comparisons: Comparison[]): Table;
}
declare module "v1/lib/paper/claims/rules" {
  import type { Claim } from "v1/lib/view/exhibit";
  export type Rule = (printed: string) => Pick<Claim, "reproduced" | "verdict" | "reason">;
  export const RULES_IN_WORDS: [kind: string, reproduced: string, close: string][];
  export function rounded(value: number, unit: number): Rule;
  export function pValue(value: number): Rule;
  export function monteCarlo(value: number, unit: number, errorOf: (target: number) => number): Rule;
  export function acrossSeeds(values: number[], unit: number): Rule;
  export function sameDates(dates: string[]): Rule;
  export function sameNames(names: string[]): Rule;
  export function holds(isTrue: boolean, evidence: string): Rule;
  export function holdsForAll<T>(items: T[], test: (item: T) => boolean, name: (item: T) => string): Rule;
  export function notCheckable(reason: string, reproduced?: Claim["reproduced"]): Rule;
  export function because(rule: Rule, cause?: string): Rule;
}
declare module "v1/lib/paper/data" {
  import { type DataOptions } from "v1/lib/io/sources";
  import type { PaperData } from "v1/lib/paper/study";
  export const AUTHORS_COUNTY_FILE = "counties-05-12.csv";
  export function loadStates(options?: DataOptions): Promise<PaperData>;
  export function loadCounties(options?: DataOptions & {
    countyFile?: string;
  }): Promise<PaperData>;
  export function loadTesting(options?: DataOptions): Promise<{
    start: string;
    tests: Map<string, number[]>;
  }>;
}
declare module "v1/lib/paper/fit_all" {
  import { type PoolOptions } from "v1/lib/io/pool";
  import { type Failure, type FitSummary } from "v1/lib/paper/fit_region";
  import type { FitOptions, PaperData } from "v1/lib/paper/study";
  export function fitAll(data: PaperData, options?: FitOptions, pool?: PoolOptions): Promise<(FitSummary | Failure)[]>;
}
declare module "v1/lib/paper/fit_region" {
  import { type Evaluation } from "v1/lib/forecast/evaluate";
  import { type Hybrid, type ModelName } from "v1/lib/models/hybrid";
  import { type ChangePoint, type Method } from "v1/lib/models/model1";
  import type { Segment } from "v1/lib/sir/segment_rates";
  import { type FitOptions, type PaperData } from "v1/lib/paper/study";
  export interface RegionFit extends Hybrid {
    test?: Evaluation;
  }
  export function fitModels(data: PaperData, models: readonly ModelName[], options?: FitOptions): RegionFit[];
  export function fitRegion(data: PaperData, options?: FitOptions): RegionFit;
  export interface FitSummary {
    region: string;
    method: Method;
    model: ModelName;
    population: number | null;
    underReporting: {
      form: string;
      a: number | null;
    };
    changePoints: ChangePoint[];
    segments: Segment[];
    spatial?: {
      neighbors: string[];
      weights: number[];
      alpha: number;
      interval: [number, number];
      pValue: number;
    };
    autoregression?: {
      lag: number;
      coefficients: number[][];
      breaks: string[];
    };
    test?: {
      days: number;
      mrpeI: number | null;
      mrpeR: number | null;
      sdI: number | null;
      sdR: number | null;
    };
    warnings: string[];
  }
  export interface Failure {
    region: string;
    error: string;
  }
  export function summariseFit(fit: RegionFit): FitSummary;
  export function orFailure<T>(region: string, work: () => T): T | Failure;
  export function fitJob(region: string, { data, options }: {
    data: PaperData;
    options: FitOptions;
  }): FitSummary | Failure;
  export const FIT_TASK: {
    module: string;
    run: typeof fitJob;
  };
}
declare module "v1/lib/paper/forecasts/backtest" {
  import { type PooledScore } from "v1/lib/forecast/backtest";
  import { type PoolOptions } from "v1/lib/io/pool";
  import { Table } from "v1/lib/view/table";
  import type { PaperData } from "v1/lib/paper/study";
  import { type Period } from "v1/lib/paper/forecasts/backtest_region";
  export interface BacktestOptions extends PoolOptions {
    region?: string;
    periods?: Period[];
    every?: number;
  }
  export interface Backtest extends Period {
    scores: PooledScore[];
  }
  export function backtest(given: PaperData, options?: BacktestOptions): Promise<Backtest[]>;
  export function backtestTable({ from, to, scores }: Backtest, id?: string): Table;
}
declare module "v1/lib/paper/forecasts/backtest_region" {
  import { type Score } from "v1/lib/forecast/backtest";
  import { type PaperData } from "v1/lib/paper/study";
  export const OUR_METHOD = "Ours";
  export interface Period {
    from?: string;
    to?: string;
  }
  export interface BacktestPlan {
    data: PaperData;
    periods: Period[];
    every: number;
    growth: Map<string | undefined, Map<number, number>>;
  }
  export function backtestRegion(name: string, { data, periods, every, growth }: BacktestPlan): Score[][];
  export const BACKTEST_TASK: {
    module: string;
    run: typeof backtestRegion;
  };
}
declare module "v1/lib/paper/forecasts/forecast_region" {
  import { type CaseForecast } from "v1/lib/forecast/quantile/forecaster";
  import { type Region } from "v1/lib/io/regions";
  import { type Failure } from "v1/lib/paper/fit_region";
  import type { PaperData } from "v1/lib/paper/study";
  export interface ForecastOptions {
    region?: string;
    to?: string;
    horizon?: number;
  }
  export interface RegionForecast extends CaseForecast {
    fips?: string;
    warnings: string[];
  }
  export function latestRelease(data: PaperData): PaperData;
  export function growthFinder(data: PaperData, to?: string): (region: Region) => Map<number, number>;
  export function forecastRegion(given: PaperData, options?: ForecastOptions): RegionForecast;
  export function forecastAll(given: PaperData, options?: ForecastOptions): (RegionForecast | Failure)[];
}
declare module "v1/lib/paper/forecasts/hubverse" {
  import type { RegionForecast } from "v1/lib/paper/forecasts/forecast_region";
  export function hubverseCsv(forecasts: RegionForecast[]): string;
}
declare module "v1/lib/paper/heatmaps/mod" {
  import type { Figure } from "v1/lib/view/exhibit";
  import { Table } from "v1/lib/view/table";
  import type { PaperData } from "v1/lib/paper/study";
  import { type CountyRates, floridaRates } from "v1/lib/paper/heatmaps/rates";
  export { floridaRates };
  export function mapsFigure(rates: CountyRates[]): Figure;
  export function rankingTable(rates: CountyRates[]): Table;
  export function sensitivityTable(counties: PaperData, chosen: number, others: (number | "none")[]): Table;
  export function statements(rates: CountyRates[]): Table;
}
declare module "v1/lib/paper/heatmaps/rates" {
  import { type Estimate } from "v1/lib/stats/least_squares";
  import { type PaperData } from "v1/lib/paper/study";
  export const WINDOW: {
    from: string;
    to: string;
  };
  export interface CountyRates {
    name: string;
    fips: string;
    beta: Estimate & {
      empirical: number;
    };
    gamma: Estimate & {
      empirical: number;
    };
  }
  export function floridaRates(counties: PaperData, a: number | "none"): CountyRates[];
}
declare module "v1/lib/paper/regional/figures" {
  import { type Compartment } from "v1/lib/sir/series";
  import type { Figure } from "v1/lib/view/exhibit";
  import type { RegionalStudy } from "v1/lib/paper/regional/study";
  export function countsFigure(study: RegionalStudy): Figure;
  export function ratesFigure(study: RegionalStudy): Figure;
  export function similarFigure(study: RegionalStudy, key: Compartment): Figure;
  export function fittedFigure(study: RegionalStudy, key: Compartment): Figure;
  export const ACF_LAGS = 20;
  export function residualAcf(residuals: number[][], column: number): number[];
  export function acfFigure(study: RegionalStudy): Figure;
  export function varFigure(study: RegionalStudy): Figure;
  export function predictedIncrements(before: number, observed: number[], predicted: number[]): number[];
  export function incrementsFigure(study: RegionalStudy): Figure;
}
declare module "v1/lib/paper/regional/mod" {
  export { describeWindow, type RegionalStudy, runStudy } from "v1/lib/paper/regional/study";
  export { acfFigure, countsFigure, fittedFigure, incrementsFigure, ratesFigure, similarFigure, varFigure, } from "v1/lib/paper/regional/figures";
  export { alphaTable, changePointTable, errorTable, exponentialTable, neighborTable, ratesTable, residualBreakTable, } from "v1/lib/paper/regional/tables";
  export { counterfactualTable, lookAheadTable, testingFigure } from "v1/lib/paper/regional/states";
  export { countyStatements, stateStatements } from "v1/lib/paper/regional/statements";
}
declare module "v1/lib/paper/regional/statements" {
  import type { Table } from "v1/lib/view/table";
  import { type Testing } from "v1/lib/paper/regional/states";
  import { type RegionalStudy } from "v1/lib/paper/regional/study";
  export function stateStatements(study: RegionalStudy, testing: Testing): Table;
  export function countyStatements(study: RegionalStudy): Table;
}
declare module "v1/lib/paper/regional/states" {
  import type { Figure } from "v1/lib/view/exhibit";
  import { Table } from "v1/lib/view/table";
  import type { RegionalStudy, Subject } from "v1/lib/paper/regional/study";
  export interface Testing {
    start: string;
    tests: Map<string, number[]>;
  }
  export function testsPerThousand({ data }: RegionalStudy, { start, tests }: Testing, region: string): number[];
  export function unreportedShares({ detected: { series, underReporting } }: Subject, days: number): number[];
  export function testingFigure(study: RegionalStudy, testing: Testing): Figure;
  export function counterfactualTable({ subjects }: RegionalStudy): Table;
  export function lookAheadTable({ data, forecasted }: RegionalStudy): Table;
}
declare module "v1/lib/paper/regional/study" {
  import { type ModelName } from "v1/lib/models/hybrid";
  import { type Rule } from "v1/lib/paper/claims/rules";
  import { type RegionFit } from "v1/lib/paper/fit_region";
  import type { PaperData } from "v1/lib/paper/study";
  export interface Subject {
    name: string;
    region: string;
    detected: RegionFit;
    atPolicy: RegionFit;
  }
  export interface Forecasted extends Subject {
    models: Record<ModelName, RegionFit>;
  }
  export interface RegionalStudy {
    level: "states" | "counties";
    data: PaperData;
    subjects: Subject[];
    forecasted: Forecasted[];
    shortfall?: string;
  }
  export function runStudy(data: PaperData): RegionalStudy;
  export function ifComparable({ shortfall }: RegionalStudy, rule: Rule): Rule;
  export function describeWindow({ shortfall, forecasted }: RegionalStudy): string;
  export function datesOf(fit: RegionFit): string[];
}
declare module "v1/lib/paper/regional/tables" {
  import { Table } from "v1/lib/view/table";
  import { type RegionFit } from "v1/lib/paper/fit_region";
  import { type RegionalStudy } from "v1/lib/paper/regional/study";
  export const PRINTED_UNIT = 0.0001;
  export const neighborNames: (fit: RegionFit) => string[];
  export function changePointTable(study: RegionalStudy): Table;
  export function exponentialFits({ data, subjects }: RegionalStudy): RegionFit[];
  export function exponentialTable(study: RegionalStudy): Table;
  export function ratesTable({ level, subjects }: RegionalStudy): Table;
  export function neighborTable(study: RegionalStudy, kind: "nearby" | "similar"): Table;
  export function alphaTable(study: RegionalStudy): Table;
  export function residualBreakTable(study: RegionalStudy): Table;
  export function errorTable(study: RegionalStudy): Table;
}
declare module "v1/lib/paper/robustness/everywhere" {
  import type { PoolOptions } from "v1/lib/io/pool";
  import type { Figure } from "v1/lib/view/exhibit";
  import type { PaperData } from "v1/lib/paper/study";
  export function timelineFigure(states: PaperData): Figure;
  export function countyMapFigure(counties: PaperData, pool?: PoolOptions): Promise<Figure>;
}
declare module "v1/lib/paper/robustness/mod" {
  export { countyMapFigure, timelineFigure } from "v1/lib/paper/robustness/everywhere";
  export { falseAlarmTable, scenarioTable, stressTable } from "v1/lib/paper/robustness/simulated";
  export { stabilityTable, survivalFigure } from "v1/lib/paper/robustness/stability";
  export { testDayTable } from "v1/lib/paper/robustness/test_days";
}
declare module "v1/lib/paper/robustness/simulated" {
  import type { PoolOptions } from "v1/lib/io/pool";
  import { type Method } from "v1/lib/models/model1";
  import { type Scenario } from "v1/lib/simulate/scenarios";
  import { type Surveillance } from "v1/lib/simulate/surveillance";
  import { Table } from "v1/lib/view/table";
  import { type Outcome } from "v1/lib/paper/simulations/study";
  export const METHODS: Method[];
  export const STRESS_SCENARIOS: Scenario[];
  export function intervalCoverage({ scenario, replicates }: Outcome): number;
  export function stressTable(pool?: PoolOptions): Promise<Table>;
  export function scenarioTable(pool?: PoolOptions): Promise<Table>;
  export const REPORTING_FAULTS: Record<string, Partial<Surveillance>>;
  export function falseAlarmRate(fault: string, method: Method, replicates: number): number;
  export function falseAlarmTable(): Table;
}
declare module "v1/lib/paper/robustness/stability" {
  import type { Method } from "v1/lib/models/model1";
  import type { Figure } from "v1/lib/view/exhibit";
  import { Table } from "v1/lib/view/table";
  import type { PaperData } from "v1/lib/paper/study";
  export function stability(states: PaperData, method: Method): {
    nudge: string;
    f1: number;
    chance: number;
  }[];
  export function stabilityTable(states: PaperData): Table;
  export function survivalFigure(states: PaperData): Figure;
}
declare module "v1/lib/paper/robustness/test_days" {
  import { type Forecaster } from "v1/lib/forecast/evaluate";
  import { Table } from "v1/lib/view/table";
  import { type PaperData } from "v1/lib/paper/study";
  export function oneStepForecaster(growth?: Map<number, number>): Forecaster;
  export function testDayTable(states: PaperData): Table;
}
declare module "v1/lib/paper/settings" {
  import type { Region } from "v1/lib/io/regions";
  export const FIRST_DAY = "2020-03-01";
  export const LAST_TRAINING_DAY = "2021-03-31";
  export const TEST_DAYS = 13;
  export const NEIGHBOR_MILES: {
    state: number;
    county: number;
  };
  export const DETACHED_STATES: string[];
  export const FIVE_STATES: string[];
  export const SIX_STATES: string[];
  export const NINE_COUNTIES: string[];
  export interface RegionSettings {
    removedPerDeath: number;
    criterion: number;
    grid: readonly number[];
    to: string;
  }
  export function settingsFor({ region, parent }: Pick<Region, "region" | "parent">): RegionSettings;
  export function shortName(region: string): string;
}
declare module "v1/lib/paper/simulations/figures" {
  import type { Figure } from "v1/lib/view/exhibit";
  import type { Outcome } from "v1/lib/paper/simulations/study";
  export function truthFigure(): Figure;
  export function detectionsFigure(outcomes: Outcome[]): Figure;
}
declare module "v1/lib/paper/simulations/mod" {
  export { detectionsFigure, truthFigure } from "v1/lib/paper/simulations/figures";
  export { scenarioCExperiment } from "v1/lib/paper/simulations/scenario_c";
  export { runStudy } from "v1/lib/paper/simulations/study";
  export { forecastTable, hiddenErrorTable, locationTable, numberingTable, parameterTable, statements, } from "v1/lib/paper/simulations/tables";
}
declare module "v1/lib/paper/simulations/scenario_c" {
  import { Table } from "v1/lib/view/table";
  import { type SimulationOptions } from "v1/lib/paper/simulations/study";
  export function scenarioCExperiment(options?: SimulationOptions): Promise<Table>;
}
declare module "v1/lib/paper/simulations/study" {
  import { type PoolOptions } from "v1/lib/io/pool";
  import { type Replicate, type Trial } from "v1/lib/simulate/replicate";
  import { type SimulationSummary } from "v1/lib/simulate/summarise";
  export const PAPER_REPLICATES = 100;
  export type Design = Omit<Trial, "replicate">;
  export interface Outcome extends Design {
    replicates: Replicate[];
    summary: SimulationSummary;
  }
  export interface SimulationOptions extends PoolOptions {
    replicates?: number;
  }
  export function simulate(designs: readonly Design[], options?: SimulationOptions): Promise<Outcome[]>;
  export const PAPER_DESIGNS: Design[];
  export function runStudy(options?: SimulationOptions): Promise<Outcome[]>;
}
declare module "v1/lib/paper/simulations/tables" {
  import { Table } from "v1/lib/view/table";
  import { type Outcome } from "v1/lib/paper/simulations/study";
  export function locationTable(outcomes: Outcome[]): Table;
  export function parameterTable(outcomes: Outcome[], names: string): Table;
  export function numberingTable(outcomes: Outcome[]): Table;
  export function forecastTable(outcomes: Outcome[]): Table;
  export function hiddenErrorTable(outcomes: Outcome[]): Table;
  export function statements(outcomes: Outcome[]): Table;
}
declare module "v1/lib/paper/study" {
  import type { Dataset, Region } from "v1/lib/io/regions";
  import type { ModelName } from "v1/lib/models/hybrid";
  import type { Method, Model1Options } from "v1/lib/models/model1";
  import type { Model3Options } from "v1/lib/models/model3";
  import { type RemovalOptions } from "v1/lib/sir/compartments";
  import { type Series } from "v1/lib/sir/series";
  export interface PaperData extends Dataset {
    paper?: {
      level: "state" | "county";
      miles?: Record<string, Record<string, number>>;
      later?: Region[];
    };
  }
  export interface FitOptions extends Model1Options, Model3Options, RemovalOptions {
    region?: string;
    model?: ModelName;
    from?: string;
    to?: string;
    testDays?: number;
    population?: number;
    neighbors?: readonly string[];
    neighborMiles?: number;
    lookAhead?: boolean;
  }
  export interface Study {
    data: PaperData;
    region: Region;
    series: Series;
    to: string;
    testDays: number;
    removal: RemovalOptions;
    model1: Model1Options & {
      method: Method;
    };
    warnings: string[];
  }
  export function prepareStudy(data: PaperData, found: Region, options?: FitOptions): Study;
}
declare module "v1/lib/paper/theory/experiment" {
  export type Regressors = "bounded" | "growing";
  export interface TheoryPoint {
    regressors: Regressors;
    days: number;
    bound: number;
    errors: number[];
    deviations: number[];
  }
  export function theoryPoint(regressors: Regressors, blockDays: number, replicates: number): TheoryPoint;
}
declare module "v1/lib/paper/theory/mod" {
  import type { Figure } from "v1/lib/view/exhibit";
  import { Table } from "v1/lib/view/table";
  import { type TheoryPoint } from "v1/lib/paper/theory/experiment";
  export function runExperiment(replicates?: number): TheoryPoint[];
  export function boundFigure(points: TheoryPoint[]): Figure;
  export function boundTable(points: TheoryPoint[]): Table;
  export function statements(points: TheoryPoint[]): Table;
}
declare module "v1/lib/paper/tutorial" {
  import type { Hybrid } from "v1/lib/models/hybrid";
  import type { Model1 } from "v1/lib/models/model1";
  import type { Scenario } from "v1/lib/simulate/scenarios";
  import { type Series } from "v1/lib/sir/series";
  import type { Figure } from "v1/lib/view/exhibit";
  export function epidemic(scenario: Scenario, replicate?: number): {
    series: Series;
    neighbor: Series;
  };
  export function regressionFigure(fit: Model1): Figure;
  export function ratesFigure(id: string, caption: string, fits: Record<string, Model1>): Figure;
  export function stepFigure(fit: Model1, step: 1 | 2 | 3 | 4): Figure;
  export function residualFigure({ autoregression, series }: Hybrid): Figure;
}
declare module "v1/lib/simulate/generate" {
  import type { Series } from "v1/lib/sir/series";
  import type { Random } from "v1/lib/stats/random";
  import { type Scenario } from "v1/lib/simulate/scenarios";
  export const SIMULATED_START = "2020-03-01";
  export function trueRates(scenario: Scenario, t: number): {
    beta: number;
    gamma: number;
    neighborBeta: number;
  };
  export function generate(scenario: Scenario, random: Random): {
    series: Series;
    neighbor: Series;
  };
}
declare module "v1/lib/simulate/replicate" {
  import { type Method } from "v1/lib/models/model1";
  import { type Pair } from "v1/lib/sir/series";
  import { type Scenario } from "v1/lib/simulate/scenarios";
  export interface Trial {
    scenario: Scenario;
    replicate: number;
    seed?: number;
    method?: Method;
    blockDays?: number;
    correction?: number | "none";
    knownChanges?: boolean;
  }
  export interface Replicate {
    method: Method;
    changeDays: number[];
    intervals?: [number, number][];
    beta: number[];
    gamma: number[];
    a?: number;
    alpha?: number;
    autoregression?: number[];
    errors: Record<string, Pair>;
  }
  export function runReplicate(trial: Trial): Replicate;
  export const REPLICATE_TASK: {
    module: string;
    run: typeof runReplicate;
  };
}
declare module "v1/lib/simulate/scenarios" {
  import type { PaperOptions } from "v1/lib/detect/paper_detector";
  import type { UnderReportingSearch } from "v1/lib/sir/under_reporting";
  export interface Scenario {
    name: string;
    days: number;
    changeDays: number[];
    beta: number[];
    gamma: number[];
    initialInfected?: number;
    rateVariance?: number;
    spatial?: {
      alpha: number;
      beta: [from: number, to: number];
      gamma: number;
    };
    noise?: {
      variance: number;
      autoregression?: number[][];
    };
    underReporting?: UnderReportingSearch;
    detector?: PaperOptions;
  }
  export const SIMULATED_TEST_DAYS = 20;
  export const SCENARIOS: Record<string, Scenario>;
}
declare module "v1/lib/simulate/summarise" {
  import type { Replicate } from "v1/lib/simulate/replicate";
  import type { Scenario } from "v1/lib/simulate/scenarios";
  export interface Spread {
    mean: number | null;
    sd: number | null;
    standardError: number | null;
    sdError: number | null;
    count: number;
  }
  export interface SimulationSummary {
    scenario: string;
    replicates: number;
    changePoints: (Spread & {
      truth: number;
      selectionRate: number;
      meanErrorDays: number | null;
    })[];
    parameters: (Spread & {
      name: string;
      truth: number;
    })[];
    falsePoints: Spread;
    exactRate: number;
    forecasts: {
      model: string;
      infected: Spread;
      removed: Spread;
      both: Spread;
    }[];
  }
  export function spreadOf(values: readonly number[]): Spread;
  export function selectedDay({ changeDays, days }: Scenario, found: number[], j: number): number | undefined;
  export type Matching = "order" | "date";
  export function summarise(scenario: Scenario, replicates: Replicate[], matching?: Matching): SimulationSummary;
}
declare module "v1/lib/simulate/surveillance" {
  import type { Series } from "v1/lib/sir/series";
  import type { Random } from "v1/lib/stats/random";
  export interface Surveillance {
    days: number;
    initialInfected: number;
    rates: (day: number) => {
      beta: number;
      gamma: number;
    };
    weekday?: number[];
    dispersion?: number;
    backlog?: {
      day: number;
      times: number;
    };
    reportEvery?: number;
  }
  export function simulateSurveillance(setting: Surveillance, random: Random): Series;
}
declare module "v1/lib/sir/compartments" {
  import type { Counts, Series } from "v1/lib/sir/series";
  export const REMOVED_PER_DEATH = 11;
  export const INFECTIOUS_DAYS = 14;
  export interface RemovalOptions {
    removedPerDeath?: number;
    infectiousDays?: number;
  }
  export function removalRule(counts: Counts, options?: RemovalOptions): "recovered" | "deaths" | "period";
  export function toSeries(counts: Counts, options?: RemovalOptions): Series;
}
declare module "v1/lib/sir/rows" {
  import type { Regression } from "v1/lib/stats/least_squares";
  import type { Series } from "v1/lib/sir/series";
  import { type UnderReporting } from "v1/lib/sir/under_reporting";
  export function sirRows(series: Series, underReporting: UnderReporting): Regression;
  export function withoutSteps(data: Regression, steps: readonly number[]): Regression;
  export interface Phantom {
    step: number;
    people: number;
  }
  export function withoutPhantoms(data: Regression, phantoms: readonly Phantom[], population?: number): Regression;
  export function scaleRows(data: Regression): {
    scaled: Regression;
    toRates: [number, number];
  };
  export interface Flow {
    events: Float64Array;
    exposure: Float64Array;
  }
  export function flowsOf({ rows, x, y }: Regression, population?: number): {
    beta: Flow;
    gamma: Flow;
  };
  export function dailyRates(data: Regression): {
    beta: number[];
    gamma: number[];
  };
}
declare module "v1/lib/sir/segment_rates" {
  import { type Estimate, type LeastSquares, type Regression } from "v1/lib/stats/least_squares";
  export interface Segment {
    start: string;
    end: string;
    beta: number;
    gamma: number;
    reproductionNumber: number | null;
    uncertainty: {
      beta: Estimate;
      gamma: Estimate;
    };
  }
  export function segmentOfRow(changeRows: readonly number[], row: number): number;
  export function fitSegments(data: Regression, changeRows: readonly number[]): LeastSquares[];
  export function describeSegments(start: string, rows: number, changeRows: readonly number[], source: (segment: number) => [fit: LeastSquares, column: number]): Segment[];
}
declare module "v1/lib/sir/series" {
  export interface Counts {
    region: string;
    start: string;
    cases: number[];
    deaths?: number[];
    recovered?: number[];
    population?: number;
    fips?: string;
    location?: [number, number];
    warnings?: string[];
  }
  export interface Series {
    region: string;
    start: string;
    infected: number[];
    removed: number[];
    population?: number;
  }
  export interface Pair<T = number> {
    infected: T;
    removed: T;
  }
  export const COMPARTMENTS: readonly ["infected", "removed"];
  export type Compartment = typeof COMPARTMENTS[number];
  export function pairOf<T>(make: (key: Compartment) => T): Pair<T>;
  export function lastDate(data: Series | Counts): string;
  export function casesOf(series: Series): number[];
  export function firstDays(series: Series, days: number): Series;
  export function between(series: Series, from: string, to: string): Series;
}
declare module "v1/lib/sir/under_reporting" {
  export const REPORTING_HORIZON = 274;
  export interface UnderReporting {
    form: "none" | "quadratic" | "exponential";
    a?: number;
    b?: number;
    horizon?: number;
  }
  export interface UnderReportingSearch extends UnderReporting {
    grid?: readonly number[];
  }
  export const DEFAULT_GRIDS: Record<"quadratic" | "exponential", readonly number[]>;
  export function candidatesOf({ grid, ...fixed }: UnderReportingSearch): UnderReporting[];
  export function reportedShare({ form, a, b, horizon }: UnderReporting, t: number): number;
}
declare module "v1/lib/stats/chain_diagnostics" {
  export interface ChainDiagnostics {
    rHat: number;
    effectiveSamples: number;
  }
  export function diagnoseChains(chains: readonly number[][]): ChainDiagnostics;
}
declare module "v1/lib/stats/input_error" {
  export class InputError extends Error {
    name: string;
  }
  export function requireWhole(name: string, value: number, least: number, most?: number): void;
  export function requirePositive(name: string, value: number): void;
  export function messageOf(error: unknown): string;
}
declare module "v1/lib/stats/least_squares" {
  export interface Regression {
    rows: number;
    predictors: number;
    responses: number;
    x: Float64Array;
    y: Float64Array;
  }
  export interface Estimate {
    estimate: number;
    standardError: number;
    interval: [number, number];
    pValue: number;
  }
  export interface LeastSquares {
    coefficients: number[];
    standardErrors: number[];
    residuals: number[];
    degrees: number;
  }
  export function leastSquares(x: readonly (readonly number[])[], y: readonly number[]): LeastSquares;
  export function dot(a: readonly number[], b: readonly number[]): number;
  export function estimateOf(fit: LeastSquares, column: number): Estimate;
  export function rowError(data: Regression, row: number, coefficients: ArrayLike<number>): number;
}
declare module "v1/lib/stats/random" {
  export const DEFAULT_SEED = 1;
  export interface Random {
    uniform(): number;
    normal(): number;
    gamma(shape: number): number;
    poisson(mean: number): number;
  }
  export function randomStream(...labels: (string | number)[]): Random;
  export function shuffle<T>(items: T[], random: Random): T[];
}
declare module "v1/lib/view/exhibit" {
  export const EXHIBIT_MIME = "application/vnd.hybrid-sir.exhibit+json";
  export type Verdict = "reproduced" | "close" | "differs" | "not-checkable";
  export interface Claim {
    id: string;
    source: string;
    published: string;
    reproduced: number | string | null;
    verdict: Verdict;
    reason: string | null;
    statement?: string;
  }
  export interface About {
    id: string;
    caption: string;
    counterparts?: string[];
    claims?: Claim[];
    timed?: boolean;
  }
  export type ExhibitRecord = About & {
    kind: "figure" | "table";
    csv?: string;
    latex?: string;
  };
  export type Bundle = Record<string, unknown>;
  export function display(data: Bundle): Promise<Bundle>;
  export class Figure {
    readonly about: About;
    readonly svg: string;
    constructor(about: About, svg: string);
    get html(): string;
  }
}
declare module "v1/lib/view/fit_exhibits" {
  import { type CaseForecast } from "v1/lib/forecast/quantile/forecaster";
  import { type Hybrid } from "v1/lib/models/hybrid";
  import type { Model1 } from "v1/lib/models/model1";
  import { type Counts } from "v1/lib/sir/series";
  import type { Figure } from "v1/lib/view/exhibit";
  import { Table } from "v1/lib/view/table";
  export function fitFigure(fit: Model1, id?: string): Figure;
  export function pathFigure(fit: Hybrid, id?: string): Figure;
  export function detectionFigure(fit: Model1, id?: string): Figure;
  export function segmentsTable({ segments, series }: Model1, id?: string): Table;
  export function changesTable({ changePoints, series, segments }: Model1, id?: string): Table;
  export function forecastFigure(counts: Counts, forecast: CaseForecast, id?: string): Figure;
  export function forecastTable(forecasts: CaseForecast[], id?: string): Table;
}
declare module "v1/lib/view/table" {
  import { type About, type Bundle } from "v1/lib/view/exhibit";
  export type Cell = string | number | null | undefined;
  export class Table {
    readonly about: About;
    readonly headers: string[];
    readonly rows: Cell[][];
    constructor(about: About, headers: string[], rows: Cell[][]);
    get html(): string;
    get csv(): string;
    get latex(): string;
    get text(): string;
  }
}
