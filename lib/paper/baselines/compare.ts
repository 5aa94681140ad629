import { noticesOf, warned } from "../../core/notice.ts";
import { DEFAULT_SEED } from "../../core/random.ts";
import type { Architecture } from "../../forecast/baselines/neural/lstm_network.ts";
import { simpleForecasters } from "../../forecast/baselines/simple.ts";
import { evaluate } from "../../forecast/evaluate.ts";
import { mrpe } from "../../forecast/scores.ts";
import { mapOnPool, type PoolOptions } from "../../io/pool.ts";
import { findRegion } from "../../io/regions.ts";
import { MODELS } from "../../models/hybrid.ts";
import { between, pairOf, type Series } from "../../sir/series.ts";
import { fitModels, prepareRegion } from "../analyses.ts";
import { LAST_TRAINING_DAY, type PaperData, TEST_DAYS } from "../settings.ts";
import { runFullProtocol } from "./full_protocol.ts";
import { BASELINE_TASK, type BaselineJob, type BaselineRun, BASELINES } from "./run.ts";
import { baselineSettings } from "./settings.ts";

export interface CompareOptions extends PoolOptions {
  /** The first is reported; the others show the spread. */
  seeds?: number[];
  /** The paper's whole protocol, for the first seed only. It resumes after an interruption. */
  full?: boolean;
}

/** Every forecaster on one region's 13 test days. */
export interface Comparison {
  region: string;
  series: Series;
  architecture: Architecture;
  methods: BaselineRun[];
  /** The baselines under every seed. */
  repeats: BaselineRun[];
}

/** eSIR as the authors appear to have read it: the middle of its 95% band. */
function midpointOf({ bands, observed }: BaselineRun): BaselineRun {
  const predicted = pairOf((key) => bands!.map((band) => (band[key][0] + band[key][1]) / 2));
  const errors = pairOf((key) => mrpe(predicted[key], observed[key]));
  return { name: "eSIR midpoint", predicted, observed, errors, warnings: [], seconds: 0 };
}

function timed(work: () => Omit<BaselineRun, "seconds">[]): BaselineRun[] {
  const started = performance.now();
  const results = work();
  return results.map((result) => ({
    ...result,
    seconds: (performance.now() - started) / 1000 / results.length,
  }));
}

/** Models 1 to 3, eSIR, ANN, LSTM and the simple forecasts, on the paper's test days. */
export async function compareForecasters(
  data: PaperData,
  regions: string[],
  options: CompareOptions = {},
): Promise<Comparison[]> {
  const { seeds = [DEFAULT_SEED], full = false } = options;
  const studies = regions.map((name) => {
    const region = findRegion(data, name);
    const usual = prepareRegion(data, region).to > LAST_TRAINING_DAY
      ? LAST_TRAINING_DAY
      : undefined;
    const fitOptions = { region: region.region, to: usual, testDays: TEST_DAYS };
    return { ...prepareRegion(data, region, fitOptions), fitOptions };
  });
  const planned = studies.flatMap(({ series, to }) => {
    const settings = baselineSettings(between(series, series.start, to));
    return seeds.slice(0, full ? 1 : undefined).flatMap((seed) =>
      BASELINES.map((method): BaselineJob => ({
        method,
        series,
        testDays: TEST_DAYS,
        settings,
        seed,
        refit: false,
      }))
    );
  });
  const { jobs, runs } = full
    ? await runFullProtocol(planned, options)
    : { jobs: planned, runs: await mapOnPool(BASELINE_TASK, planned, undefined, options) };

  return studies.map(({ series, fitOptions }, i) => {
    const share = jobs.length / studies.length;
    const repeats = runs.slice(i * share, (i + 1) * share);
    const [esir, ann, lstm] = repeats;
    const methods = [
      ...timed(() =>
        fitModels(data, MODELS, fitOptions).map((fit) => ({
          ...fit.test!,
          ...warned(noticesOf(fit)),
        }))
      ),
      esir,
      midpointOf(esir),
      ann,
      lstm,
      ...timed(() =>
        simpleForecasters().map((forecaster) => evaluate(forecaster, series, TEST_DAYS))
      ),
    ];
    const { architecture } = jobs[i * share + BASELINES.indexOf("LSTM")].settings;
    return { region: series.region, series, architecture, methods, repeats };
  });
}
