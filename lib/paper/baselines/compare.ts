import type { FitOptions } from "../../analysis/fit_options.ts";
import { COMPARE_OPTIONS } from "../../analysis/study_options.ts";
import { noticesOf, type Warned, warned } from "../../core/notice.ts";
import { checked, optionNotices, type OptionsOf, withNotices } from "../../core/options.ts";
import { DEFAULT_SEED } from "../../core/random.ts";
import { findRegion } from "../../read/regions.ts";
import type { Architecture } from "../../sir/baselines/neural/lstm_network.ts";
import { simpleForecasters } from "../../sir/baselines/simple.ts";
import { type ModelName, MODELS } from "../../sir/hybrid.ts";
import { evaluate } from "../../sir/one_step/evaluate.ts";
import { between, type Series } from "../../sir/series.ts";
import { type BaselineJob, type BaselineRun, BASELINES } from "../../study/baselines/run.ts";
import { runStored } from "../../study/baselines/stored.ts";
import { fittedSettings } from "../../study/baselines/settings.ts";
import type { MaybeOnce } from "../claims/awaiting.ts";
import { fitModels, prepareRegion } from "../fits.ts";
import { LAST_TRAINING_DAY, type PaperData, TEST_DAYS } from "../settings.ts";
import { runFullProtocol } from "./full_protocol.ts";
import { midpointOf, REDRAWS, slipsOf } from "./redraws.ts";
import { baselineSettings } from "./settings.ts";

export interface CompareOptions extends OptionsOf<typeof COMPARE_OPTIONS> {}

/** Every forecaster on one region's 13 test days. */
export interface Comparison extends MaybeOnce, Partial<Warned> {
  region: string;
  series: Series;
  architecture: Architecture;
  methods: BaselineRun[];
  /** The baselines under every seed. */
  repeats: BaselineRun[];
  /** Model 3 with its similar regions chosen on the training days alone. */
  withoutLookAhead?: BaselineRun;
  /** What `rerunSeeds` asked for. */
  reruns?: { reseeded: BaselineRun[]; refitted: BaselineRun[] };
}

/** A larger LSTM takes from three to twenty times as long. */
const MOST_UNITS_TO_RERUN = 10;

function timed(work: () => Omit<BaselineRun, "seconds">[]): BaselineRun[] {
  const started = performance.now();
  const results = work();
  return results.map((result) => ({
    ...result,
    seconds: (performance.now() - started) / 1000 / results.length,
  }));
}

function hybridRuns(
  data: PaperData,
  models: readonly ModelName[],
  fitOptions: FitOptions,
): BaselineRun[] {
  return timed(() =>
    fitModels(data, models, fitOptions).map((fit) => ({ ...fit.test!, ...warned(noticesOf(fit)) }))
  );
}

/** A region's series, the options of its hybrid models, and the jobs of its baselines. */
interface Study {
  series: Series;
  fitOptions: FitOptions;
  jobs: Record<"repeats" | "reseeded" | "refitted", BaselineJob[]>;
}

function planStudy(data: PaperData, name: string, options: CompareOptions): Study {
  const { seeds = [DEFAULT_SEED], full = false, rerunSeeds } = options;
  const region = findRegion(data, name);
  const ownEnd = options.to === LAST_TRAINING_DAY ? undefined : options.to;
  const usualEnd = prepareRegion(data, region).to > LAST_TRAINING_DAY
    ? LAST_TRAINING_DAY
    : undefined;
  const fitOptions = {
    ...options.fitOptions?.(region.region),
    region: region.region,
    to: ownEnd ?? usualEnd,
    testDays: TEST_DAYS,
  };
  const { series, to } = prepareRegion(data, region, fitOptions);
  const training = between(series, series.start, to);
  const settings = ownEnd ? fittedSettings(training) : baselineSettings(training);
  const shared = { series, settings, testDays: TEST_DAYS, redraws: REDRAWS };
  const job = (method: BaselineJob["method"], seed: number, refit = false): BaselineJob => (
    { ...shared, method, seed, refit }
  );
  const usedSeeds = full ? seeds.slice(0, 1) : seeds;
  const isRerun = rerunSeeds && !full && settings.architecture.units <= MOST_UNITS_TO_RERUN;
  const jobs = {
    repeats: usedSeeds.flatMap((seed) => BASELINES.map((method) => job(method, seed))),
    reseeded: isRerun ? rerunSeeds.map((seed) => job("LSTM", seed)) : [],
    refitted: isRerun ? [job("LSTM", seeds[0], true)] : [],
  };
  return { series, fitOptions, jobs };
}

/** Models 1 to 3, eSIR, ANN, LSTM and the simple forecasts, on the paper's test days. */
export async function compareForecasters(
  data: PaperData,
  regions: string[],
  asked: CompareOptions = {},
): Promise<Comparison[]> {
  const options = checked(COMPARE_OPTIONS, asked);
  const studies = regions.map((name) => planStudy(data, name, options));
  const planned = studies.flatMap(({ jobs }) => Object.values(jobs).flat());
  const { jobs: finished, runs } = options.full
    ? await runFullProtocol(planned, options)
    : { jobs: planned, runs: await runStored(planned, options) };
  const runOf = (job: BaselineJob): BaselineRun => runs[planned.indexOf(job)];

  return studies.map(({ series, fitOptions, jobs }) => {
    const repeats = jobs.repeats.map(runOf);
    const [esir, ann, lstm] = repeats;
    const methods = [
      ...hybridRuns(data, MODELS, fitOptions),
      esir,
      midpointOf(esir),
      slipsOf(esir)[0],
      ann,
      lstm,
      ...timed(() =>
        simpleForecasters().map((forecaster) => evaluate(forecaster, series, TEST_DAYS))
      ),
    ];
    const [withoutLookAhead] = hybridRuns(data, ["3"], { ...fitOptions, lookAhead: false });
    const reruns = { reseeded: jobs.reseeded.map(runOf), refitted: jobs.refitted.map(runOf) };
    const { architecture } = finished[runs.indexOf(lstm)].settings;
    const { region } = series;
    const comparison = { region, series, architecture, methods, repeats, withoutLookAhead, reruns };
    return withNotices<Comparison>(comparison, optionNotices(COMPARE_OPTIONS, options));
  });
}
