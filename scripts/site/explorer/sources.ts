// What can be explored, and the library's calls for it.
import { type AnalysisData, defaultsOf, latestRelease } from "../../../lib/analysis/defaults.ts";
import { FIT_OPTIONS, type FitOptions } from "../../../lib/analysis/fit_options.ts";
import { fitCounts } from "../../../lib/analysis/fit_region.ts";
import type { Fit, SirFit } from "../../../lib/analysis/fit_types.ts";
import { FORECAST_OPTIONS } from "../../../lib/analysis/forecast_options.ts";
import { forecastRegion, type RegionForecast } from "../../../lib/analysis/forecast_region.ts";
import { addDays, earlierOf, laterOf } from "../../../lib/core/dates.ts";
import { DEFAULT_SEED, randomStream } from "../../../lib/core/random.ts";
import { LONGEST_HORIZON } from "../../../lib/forecast/projection/project.ts";
import { findRegion, type Region } from "../../../lib/read/regions.ts";
import { generationTimeOf } from "../../../lib/renewal/generation_time.ts";
import { type Counts, lastDate } from "../../../lib/reports/counts.ts";
import { generate } from "../../../lib/simulate/generate.ts";
import { type Scenario, SIMULATED_START } from "../../../lib/simulate/scenarios.ts";
import { removalRule } from "../../../lib/sir/compartments.ts";
import { extendModel, type ModelName } from "../../../lib/sir/hybrid.ts";
import { fitModel1, type Method } from "../../../lib/sir/model1.ts";
import { METHODS, REMOVED_PER_DEATH } from "../../../lib/sir/options.ts";
import { between, casesOf, firstDays } from "../../../lib/sir/series.ts";
import { type Call, commandOf, optionsOf } from "./calls.ts";
import { generationText } from "./generation.ts";
import { type Days, LAMBDA_STOPS, type Settings } from "./settings.ts";

/** Work that is yet to be done. Within one source, the same `call` gives the same result. */
export interface Job<Result> {
  call: Call;
  run(): Result;
}

export interface Ahead {
  counts: Counts;
  forecast: RegionForecast;
}

/** Something to explore. */
export interface Source {
  defaults: Settings;
  /** All the days that there are. */
  span: Days;
  /** Those that concern the file as a whole. */
  warnings: string[];
  /** Controls that mean nothing here. */
  unused: string[];
  trueDates: string[];
  /** What `fit` gives: for a file in its default form, and otherwise in renewal form. */
  main(settings: Settings): Job<Fit>;
  sir(method: Method, settings: Settings): Job<SirFit>;
  forecast(settings: Settings): Job<Ahead>;
  /** The command lines that give the same results. */
  commands(settings: Settings): string[];
}

const USUAL = {
  a: 0,
  k: REMOVED_PER_DEATH,
  block: 7,
  lambda: 0,
  noise: 1,
  generation: generationTimeOf().mean,
  model: "1",
};

/** A control at rest is not passed on, so that the library's own default and its warning apply. */
function ifMoved<Value>(value: Value, usual: Value): Value | undefined {
  return value === usual ? undefined : value;
}

function daysCall({ from, to }: Days, usual: Days): Call {
  return { from: ifMoved(from, usual.from), to: ifMoved(to, usual.to) };
}

function renewalCall({ generation, sd, delay, incompleteDays }: Settings): Call {
  return { generationTime: generationText(generation, sd), delay, incompleteDays };
}

function forecastCall({ to, incompleteDays }: Settings, span: Days): Call {
  return { to: ifMoved(to, span.to), incompleteDays, horizon: LONGEST_HORIZON };
}

function detectorCall(method: Method, { block, lambda }: Settings): Call {
  if (method !== "paper") return { method };
  return { method, blockDays: block, lambdas: LAMBDA_STOPS[lambda] || undefined };
}

const fitOptions = (call: Call): FitOptions => optionsOf(FIT_OPTIONS, call) as FitOptions;

function aheadOf(data: AnalysisData, call: Call): Ahead {
  const forecast = forecastRegion(data, optionsOf(FORECAST_OPTIONS, call));
  return { counts: findRegion(latestRelease(data), forecast.region), forecast };
}

export function scenarioSource(scenario: Scenario): Source {
  const draw = (times: number): ReturnType<typeof generate> => {
    const { noise, rateVariance = 0 } = scenario;
    const noisy = {
      ...scenario,
      rateVariance: times ** 2 * rateVariance,
      noise: noise && { ...noise, variance: times ** 2 * noise.variance },
    };
    const { series, neighbor } = generate(noisy, randomStream(DEFAULT_SEED, scenario.name, 0));
    return { series: firstDays(series, scenario.days), neighbor };
  };
  const dataOf = (noise: number): AnalysisData => {
    const { series } = draw(noise);
    const { region, start } = series;
    return { regions: [{ region, start, cases: casesOf(series) }], warnings: [] };
  };
  const fitSir = (method: Method, settings: Settings): SirFit => {
    const { a, noise, from, to, model } = settings;
    const { series, neighbor } = draw(noise);
    const form = scenario.underReporting ?? { form: "quadratic" };
    const model1 = fitModel1(between(series, from, to), {
      ...scenario.detector,
      ...fitOptions(detectorCall(method, settings)),
      underReporting: a ? { ...form, a } : { form: "none" },
    });
    const pool = scenario.spatial ? [neighbor] : [];
    const nearby = pool.map((series) => ({ series, distance: 1 }));
    const hybrid = extendModel(model1, model as ModelName, { pool, nearby });
    return { form: "sir", region: series.region, ...hybrid };
  };
  const span = { from: SIMULATED_START, to: addDays(SIMULATED_START, scenario.days - 1) };
  return {
    span,
    warnings: [],
    defaults: {
      ...USUAL,
      ...span,
      a: scenario.underReporting?.a ?? 0,
      block: scenario.detector?.blockDays ?? USUAL.block,
    },
    unused: ["k", "population", "infectiousDays", "neighbors"],
    trueDates: scenario.changeDays.map((day) => addDays(SIMULATED_START, day - 1)),
    main(settings) {
      const { noise } = settings;
      const call = { ...daysCall(settings, span), ...renewalCall(settings) };
      return { call: { ...call, noise }, run: () => fitCounts(dataOf(noise), fitOptions(call)) };
    },
    sir(method, settings) {
      const { a, noise, from, to, model } = settings;
      const call = { ...detectorCall(method, settings), a, noise, from, to, model };
      return { call, run: () => fitSir(method, settings) };
    },
    forecast(settings) {
      const { noise } = settings;
      const call = forecastCall(settings, span);
      return { call: { ...call, noise }, run: () => aheadOf(dataOf(noise), call) };
    },
    commands: ({ block }) => [
      "# The first replicate, on all its days, with the scenario's own noise and its search for a and λ:",
      ...METHODS.map((method) =>
        `hybrid-sir simulate --scenario ${scenario.name} --replicate 0 --method ${method} --block-days ${block}`
      ),
    ],
  };
}

/** Where a region's counts come from. */
export interface Origin {
  data: AnalysisData;
  /** The names of the files, and how they are read. The paper's data have neither. */
  files?: string[];
  reading?: Call;
  /** The paper's data have these in renewal form alone, as on the command line. */
  holidays?: string[];
}

function withHolidays(data: AnalysisData, holidays: string[]): AnalysisData {
  const add = (region: Region): Region => ({ ...region, holidays });
  return { ...data, regions: data.regions.map(add), later: data.later?.map(add) };
}

/** A region of the paper's data, or of files. */
export function regionSource(
  { data, files = [], reading, holidays }: Origin,
  name: string,
): Source {
  const region = findRegion(data, name);
  const mainData = holidays ? withHolidays(data, holidays) : data;
  const usesDeaths = removalRule(region) === "deaths";
  const usual = defaultsOf(data, region);
  const asInPaper = data.defaults && {
    a: (fitCounts(data, { region: name }) as SirFit).underReporting.a!,
    k: usual.removedPerDeath!,
  };
  const span = { from: region.start, to: lastDate(findRegion(latestRelease(data), name)) };
  const defaults = {
    ...USUAL,
    ...asInPaper,
    from: laterOf(span.from, usual.from ?? span.from),
    to: earlierOf(span.to, usual.to ?? span.to),
  };
  const job = <Result>(own: Call, run: (call: Call) => Result): Job<Result> => {
    const call = { region: name, ...own };
    return { call: { ...reading, ...call }, run: () => run(call) };
  };
  const source: Source = {
    span,
    warnings: data.warnings,
    defaults,
    unused: usesDeaths ? ["noise"] : ["noise", "k"],
    trueDates: [],
    main: (settings) =>
      job({
        ...daysCall(settings, defaults),
        form: data.defaults && "renewal",
        population: settings.population,
        ...renewalCall(settings),
      }, (call) => fitCounts(mainData, fitOptions(call))),
    sir(method, settings) {
      const { a, k, model, population, infectiousDays, neighbors } = settings;
      return job({
        ...daysCall(settings, defaults),
        ...detectorCall(method, settings),
        model,
        neighbors: model === "1" ? undefined : neighbors,
        population,
        removedPerDeath: usesDeaths ? ifMoved(k, defaults.k) : undefined,
        infectiousDays,
        underReporting: a ? `quadratic:${a}` : "none",
      }, (call) => fitCounts(data, fitOptions(call)) as SirFit);
    },
    forecast: (settings) => job(forecastCall(settings, span), (call) => aheadOf(data, call)),
    commands: (settings) => [
      commandOf(["fit", ...files], source.main(settings).call),
      commandOf(["forecast", ...files], source.forecast(settings).call),
      ...METHODS.map((method) => commandOf(["fit", ...files], source.sir(method, settings).call)),
    ],
  };
  return source;
}
