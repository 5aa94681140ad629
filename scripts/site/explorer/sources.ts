import { type AnalysisData, defaultsOf } from "../../../lib/analysis/defaults.ts";
import { fitRegion } from "../../../lib/analysis/fit_region.ts";
import { addDays } from "../../../lib/core/dates.ts";
import { DEFAULT_SEED, randomStream } from "../../../lib/core/random.ts";
import { datasetOf } from "../../../lib/io/read/dataset.ts";
import { isGzip, parsing, tableOfBytes } from "../../../lib/io/read/formats.ts";
import { enforceLimit } from "../../../lib/io/read/limits.ts";
import { type Dataset, findRegion } from "../../../lib/io/regions.ts";
import { fitModel1, type Method, type Model1 } from "../../../lib/models/model1.ts";
import { generate, SIMULATED_START } from "../../../lib/simulate/generate.ts";
import type { Scenario } from "../../../lib/simulate/scenarios.ts";
import { removalRule, REMOVED_PER_DEATH } from "../../../lib/sir/compartments.ts";
import { firstDays } from "../../../lib/sir/series.ts";
import type { UnderReporting } from "../../../lib/sir/under_reporting.ts";
import { LAMBDA_STOPS, type Settings, type Slider } from "./settings.ts";

/** Something to explore. */
export interface Source {
  defaults: Settings;
  /** Sliders that mean nothing here. */
  unused: Slider[];
  trueDates: string[];
  fit(method: Method, settings: Settings): Model1;
}

const USUAL: Settings = { a: 0, k: REMOVED_PER_DEATH, block: 7, lambda: 0, noise: 1 };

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
  return {
    defaults: {
      ...USUAL,
      a: scenario.underReporting?.a ?? 0,
      block: scenario.detector?.blockDays ?? USUAL.block,
    },
    unused: ["k"],
    trueDates: scenario.changeDays.map((day) => addDays(SIMULATED_START, day - 1)),
    fit(method, settings) {
      const factor = settings.noise ** 2;
      const { noise, rateVariance = 0 } = scenario;
      const noisy = {
        ...scenario,
        rateVariance: factor * rateVariance,
        noise: noise && { ...noise, variance: factor * noise.variance },
      };
      const { series } = generate(noisy, randomStream(DEFAULT_SEED, scenario.name, 0));
      return fitModel1(firstDays(series, scenario.days), {
        ...scenario.detector,
        ...detectorOptions(method, settings, scenario.underReporting),
      });
    },
  };
}

export function regionSource(data: AnalysisData, name: string): Source {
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
    fit: (method, settings) =>
      fitRegion(data, {
        region: name,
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
