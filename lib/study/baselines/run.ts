import { esirForecaster } from "../../sir/baselines/esir/forecaster.ts";
import type { EsirSample } from "../../sir/baselines/esir/sample.ts";
import { annForecaster } from "../../sir/baselines/neural/ann.ts";
import { lstmForecaster } from "../../sir/baselines/neural/lstm.ts";
import { evaluate, type Evaluation, type Forecaster } from "../../sir/one_step/evaluate.ts";
import type { Pair, Series } from "../../sir/series.ts";
import type { BaselineSettings } from "./settings.ts";

export const BASELINES = ["eSIR", "ANN", "LSTM"] as const;

/** One baseline on the last `testDays` days of `series`. It is plain data, and fixes the result. */
export interface BaselineJob {
  method: typeof BASELINES[number];
  series: Series;
  testDays: number;
  settings: BaselineSettings;
  seed: number;
  /** The paper's protocol: a fresh, full-length fit for each day. */
  refit: boolean;
  /** How often eSIR's outline is read each day. */
  redraws?: number;
}

/** One baseline's forecasts of the test days, with its time and diagnostics. */
export interface BaselineRun extends Evaluation {
  seconds: number;
  curves?: Record<string, number[]>;
  bands?: Pair<[number, number]>[];
  /** eSIR as the authors read it: for each day, one forecast for each redraw. */
  outlines?: Pair[][];
  /** The ANN: for each day, each network's forecast. */
  members?: Pair<number[]>[];
  diagnostics?: EsirSample["diagnostics"];
  /** κ, the slowest parameter to mix, in each chain. */
  traces?: number[][];
}

/** The authors run four chains of 5,000 single-site draws. These mix better and need fewer. */
const FULL_SAMPLER = { warmUp: 300, draws: 1000 };

export async function runBaseline(
  { method, series, testDays, settings, seed, refit, redraws }: BaselineJob,
): Promise<BaselineRun> {
  const started = performance.now();
  const options = { ...settings, seed, refit };
  const run = (forecaster: Forecaster): BaselineRun => (
    { ...evaluate(forecaster, series, testDays), seconds: (performance.now() - started) / 1000 }
  );
  if (method === "ANN") {
    const ann = await annForecaster(options);
    return { ...run(ann), curves: ann.curves, members: ann.members };
  }
  if (method === "LSTM") {
    const lstm = await lstmForecaster(options);
    return { ...run(lstm), curves: lstm.curves };
  }
  const esir = esirForecaster({ ...options, ...refit && FULL_SAMPLER, redraws });
  const result = run(esir);
  const { diagnostics, chains } = esir.first!;
  return {
    ...result,
    bands: esir.bands,
    outlines: esir.readings.map(({ outline }) => outline),
    diagnostics,
    traces: chains.map((chain) => chain.map((draw) => draw.kappa)),
  };
}

export const BASELINE_TASK = { module: import.meta.url, run: runBaseline };
