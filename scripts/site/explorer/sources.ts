import { type AnalysisData, defaultsOf, latestRelease } from "../../../lib/analysis/defaults.ts";
import { fitCounts } from "../../../lib/analysis/fit_region.ts";
import { forecastRegion, type RegionForecast } from "../../../lib/analysis/forecast_region.ts";
import { fitRegion } from "../../../lib/compat/fit_region.ts";
import { addDays, daysBetween, laterOf } from "../../../lib/core/dates.ts";
import { warned } from "../../../lib/core/notice.ts";
import { DEFAULT_SEED, randomStream } from "../../../lib/core/random.ts";
import { LONGEST_HORIZON } from "../../../lib/forecast/projection/project.ts";
import type { CountKind } from "../../../lib/read/options.ts";
import { findRegion } from "../../../lib/read/regions.ts";
import { estimateR, type Renewal } from "../../../lib/renewal/fit.ts";
import { generationTimeOf } from "../../../lib/renewal/generation_time.ts";
import { renewalNotices } from "../../../lib/renewal/notices.ts";
import { type Counts, countsUntil, lastDate } from "../../../lib/reports/counts.ts";
import { generate } from "../../../lib/simulate/generate.ts";
import { type Scenario, SIMULATED_START } from "../../../lib/simulate/scenarios.ts";
import { removalRule } from "../../../lib/sir/compartments.ts";
import { extendModel, type Hybrid, type ModelName } from "../../../lib/sir/hybrid.ts";
import { fitModel1, type Method } from "../../../lib/sir/model1.ts";
import { METHODS, REMOVED_PER_DEATH } from "../../../lib/sir/options.ts";
import { between, casesOf, firstDays, type Series } from "../../../lib/sir/series.ts";
import type { UnderReporting } from "../../../lib/sir/under_reporting.ts";
import { suggestedCommand } from "../../cli/flag_wording.ts";
import { type Days, LAMBDA_STOPS, type Settings, type Slider } from "./settings.ts";

/** Something to explore. */
export interface Source {
  defaults: Settings;
  /** All the days that there are. */
  span: Days;
  /** Those that concern the file as a whole. */
  warnings: string[];
  /** Sliders that mean nothing here. */
  unused: Slider[];
  trueDates: string[];
  fit(method: Method, settings: Settings, model: ModelName): Hybrid;
  reproduction(settings: Settings): { renewal: Renewal; warnings: string[] };
  forecast(settings: Settings): { counts: Counts; forecast: RegionForecast };
  /** The command lines that give the same results. */
  commands(settings: Settings, model: ModelName): string[];
}

const USUAL: Record<Slider, number> = {
  a: 0,
  k: REMOVED_PER_DEATH,
  block: 7,
  lambda: 0,
  noise: 1,
  generation: generationTimeOf().mean,
};

/** A slider at rest is not passed on, so that the library warns of the assumption as in the CLI. */
function ifMoved(value: number, usual: number): number | undefined {
  return value === usual ? undefined : value;
}

function detectorOptions(
  method: Method,
  { a, block, lambda }: Settings,
  form: UnderReporting = { form: "quadratic" },
) {
  const underReporting: UnderReporting = a ? { ...form, a } : { form: "none" };
  return {
    method,
    underReporting,
    ...method === "paper" && { blockDays: block, ...lambda && { lambdas: [LAMBDA_STOPS[lambda]] } },
  };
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
  const countsOf = (series: Series): Counts => ({
    region: series.region,
    start: series.start,
    cases: casesOf(series),
  });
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
    unused: ["k"],
    trueDates: scenario.changeDays.map((day) => addDays(SIMULATED_START, day - 1)),
    fit(method, settings, model) {
      const { series, neighbor } = draw(settings.noise);
      const options = {
        ...scenario.detector,
        ...detectorOptions(method, settings, scenario.underReporting),
      };
      const pool = scenario.spatial ? [neighbor] : [];
      return extendModel(fitModel1(between(series, settings.from, settings.to), options), model, {
        pool,
        nearby: pool.map((series) => ({ series, distance: 1 })),
      });
    },
    reproduction({ noise, generation, from, to }) {
      const renewal = estimateR(countsUntil(countsOf(draw(noise).series), to), {
        from,
        generationTime: ifMoved(generation, USUAL.generation),
      });
      return { renewal, warnings: warned(renewalNotices(renewal)).warnings };
    },
    forecast({ noise, to }) {
      const counts = countsOf(draw(noise).series);
      const data = { regions: [counts], warnings: [] };
      return { counts, forecast: forecastRegion(data, { to, horizon: LONGEST_HORIZON }) };
    },
    commands: ({ block }) => [
      "# The first replicate, on all its days, with the scenario's own noise and its search for a and λ:",
      ...METHODS.map((method) =>
        `hybrid-sir simulate --scenario ${scenario.name} --replicate 0 --method ${method} --block-days ${block}`
      ),
    ],
  };
}

export interface FileReading {
  file: string;
  counts?: CountKind;
}

/** A region of the paper's data, or of a file. */
export function regionSource(data: AnalysisData, name: string, reading?: FileReading): Source {
  const { file, counts } = reading ?? {};
  const command = (verb: string, options: Record<string, string | number | undefined>): string => {
    const given = Object.entries({ counts, region: name, ...options }).filter(([, value]) =>
      value !== undefined
    );
    return suggestedCommand(
      [verb, ...file ? [file] : []],
      Object.fromEntries(given.map(([option, value]) => [option, `${value}`])),
    );
  };
  const region = findRegion(data, name);
  const usesDeaths = removalRule(region) === "deaths";
  const asInPaper = data.defaults &&
    {
      a: fitRegion(data, { region: name }).underReporting.a!,
      k: defaultsOf(data, region).removedPerDeath!,
    };
  const span = { from: region.start, to: lastDate(findRegion(latestRelease(data), name)) };
  const { from = span.from, to = span.to } = defaultsOf(data, region);
  const days = { from: laterOf(span.from, from), to: daysBetween(to, span.to) < 0 ? span.to : to };
  const defaults = { ...USUAL, ...asInPaper, ...days };
  const sirOptions = ({ from, to, k }: Settings) => ({
    from,
    to,
    removedPerDeath: usesDeaths ? ifMoved(k, defaults.k) : undefined,
  });
  const renewalOptions = ({ from, to, generation }: Settings) => ({
    from,
    to,
    form: "renewal" as const,
    generationTime: ifMoved(generation, defaults.generation),
  });
  return {
    span,
    warnings: data.warnings,
    defaults,
    unused: usesDeaths ? ["noise"] : ["noise", "k"],
    trueDates: [],
    reproduction(settings) {
      const fit = fitCounts(data, { region: name, ...renewalOptions(settings) });
      return { renewal: fit.reproduction!, warnings: fit.warnings };
    },
    forecast: ({ to }) => ({
      counts: findRegion(latestRelease(data), name),
      forecast: forecastRegion(data, { region: name, to, horizon: LONGEST_HORIZON }),
    }),
    commands(settings, model) {
      const { a, block, lambda, to } = settings;
      const fits = METHODS.map((method) =>
        command("fit", {
          method,
          model,
          ...sirOptions(settings),
          underReporting: a ? `quadratic:${a}` : "none",
          ...method === "paper" && { blockDays: block, lambda: LAMBDA_STOPS[lambda] || undefined },
        })
      );
      return [
        ...fits,
        command("fit", renewalOptions(settings)),
        command("forecast", { to, horizon: LONGEST_HORIZON }),
      ];
    },
    fit: (method, settings, model) =>
      fitRegion(data, {
        region: name,
        model,
        ...sirOptions(settings),
        ...detectorOptions(method, settings),
      }),
  };
}
