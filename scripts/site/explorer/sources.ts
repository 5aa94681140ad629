import { type AnalysisData, defaultsOf, latestRelease } from "../../../lib/analysis/defaults.ts";
import { forecastRegion } from "../../../lib/analysis/forecast_region.ts";
import { fitRegion } from "../../../lib/analysis/fit_region.ts";
import { addDays } from "../../../lib/core/dates.ts";
import { DEFAULT_SEED, randomStream } from "../../../lib/core/random.ts";
import type { CaseForecast } from "../../../lib/forecast/hybrid/forecast.ts";
import { LONGEST_HORIZON } from "../../../lib/forecast/quantile/forecaster.ts";
import { datasetOf } from "../../../lib/io/read/dataset.ts";
import { isGzip, parsing, tableOfBytes } from "../../../lib/io/read/formats.ts";
import { enforceLimit } from "../../../lib/io/read/limits.ts";
import { type Dataset, findRegion } from "../../../lib/io/regions.ts";
import { extendModel, type Hybrid, type ModelName } from "../../../lib/models/hybrid.ts";
import { fitModel1, type Method, METHODS } from "../../../lib/models/model1.ts";
import { estimateR, type Renewal } from "../../../lib/models/renewal/fit.ts";
import { generate, SIMULATED_START } from "../../../lib/simulate/generate.ts";
import type { Scenario } from "../../../lib/simulate/scenarios.ts";
import { removalRule, REMOVED_PER_DEATH } from "../../../lib/sir/compartments.ts";
import { casesOf, type Counts, firstDays, type Series } from "../../../lib/sir/series.ts";
import type { UnderReporting } from "../../../lib/sir/under_reporting.ts";
import { suggestedCommand } from "../../cli/flag_wording.ts";
import { LAMBDA_STOPS, type Settings, type Slider } from "./settings.ts";

/** Something to explore. */
export interface Source {
  defaults: Settings;
  /** Sliders that mean nothing here. */
  unused: Slider[];
  trueDates: string[];
  fit(method: Method, settings: Settings, model: ModelName): Hybrid;
  reproduction(settings: Settings): Renewal;
  forecast(): { counts: Counts; forecast: CaseForecast };
  /** The command lines that give the same results. */
  commands(settings: Settings, model: ModelName): string[];
}

const USUAL: Settings = {
  a: 0,
  k: REMOVED_PER_DEATH,
  block: 7,
  lambda: 0,
  noise: 1,
  generation: 5,
};

function detectorOptions(
  method: Method,
  { a, block, lambda }: Settings,
  form: UnderReporting = { form: "quadratic" },
) {
  const underReporting: UnderReporting = a ? { ...form, a } : { form: "none" };
  return {
    method,
    underReporting,
    blockDays: block,
    ...lambda && { lambdas: [LAMBDA_STOPS[lambda]] },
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
  return {
    defaults: {
      ...USUAL,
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
      return extendModel(fitModel1(series, options), model, {
        pool,
        nearby: pool.map((series) => ({ series, distance: 1 })),
      });
    },
    reproduction: ({ noise, generation }) =>
      estimateR(countsOf(draw(noise).series), { generationTime: generation }),
    forecast() {
      const counts = countsOf(draw(1).series);
      return {
        counts,
        forecast: forecastRegion({ regions: [counts], warnings: [] }, { horizon: LONGEST_HORIZON }),
      };
    },
    commands: ({ block }) => [
      "# The first replicate, with the scenario's own noise and its search for a and λ:",
      ...METHODS.map((method) =>
        `hybrid-sir simulate --scenario ${scenario.name} --replicate 0 --method ${method} --block-days ${block}`
      ),
    ],
  };
}

/** A region of the paper's data, or of the file named `file`. */
export function regionSource(data: AnalysisData, name: string, file?: string): Source {
  const command = (verb: string, options: Record<string, string | number | undefined>): string => {
    const given = Object.entries({ region: name, ...options }).filter(([, value]) =>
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
  return {
    defaults: { ...USUAL, ...asInPaper },
    unused: usesDeaths ? ["noise"] : ["noise", "k"],
    trueDates: [],
    reproduction: ({ generation }) =>
      fitRegion(data, { region: name, form: "renewal", generationTime: generation }).reproduction!,
    forecast: () => ({
      counts: findRegion(latestRelease(data), name),
      forecast: forecastRegion(data, { region: name, horizon: LONGEST_HORIZON }),
    }),
    commands: ({ a, k, block, lambda, generation }, model) => [
      ...METHODS.map((method) =>
        command("fit", {
          method,
          model,
          underReporting: a ? `quadratic:${a}` : "none",
          removedPerDeath: usesDeaths ? k : undefined,
          ...method === "paper" && { blockDays: block, lambda: LAMBDA_STOPS[lambda] || undefined },
        })
      ),
      command("fit", { form: "renewal", generationTime: generation }),
      command("forecast", { horizon: LONGEST_HORIZON }),
    ],
    fit: (method, settings, model) =>
      fitRegion(data, {
        region: name,
        model,
        removedPerDeath: usesDeaths ? settings.k : undefined,
        ...detectorOptions(method, settings),
      }),
  };
}

async function gunzip(file: File): Promise<Uint8Array> {
  let size = 0;
  const limited = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      size += chunk.length;
      enforceLimit(file.name, "unpackedBytes", size);
      output.enqueue(chunk);
    },
  });
  const stream = file.stream().pipeThrough(new DecompressionStream("gzip")).pipeThrough(limited);
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

export async function readDropped(file: File): Promise<Dataset> {
  enforceLimit(file.name, "fileBytes", file.size);
  const packed = new Uint8Array(await file.arrayBuffer());
  const bytes = isGzip(packed) ? await parsing(file.name, "gzip", () => gunzip(file)) : packed;
  return datasetOf([await tableOfBytes(file.name, bytes, {})]);
}
