// From a user's options to the jobs of a study.

import type { AnalysisData } from "../analysis/defaults.ts";
import { FIT_OPTIONS, type FitOptions } from "../analysis/fit_options.ts";
import { STUDY_OPTIONS } from "../analysis/study_options.ts";
import { InputError } from "../core/input_error.ts";
import { checked, type OptionsOf } from "../core/options.ts";
import { namedParts } from "../core/own_part.ts";
import { findRegion, listedRegions, type Region } from "../read/regions.ts";
import { SIMPLE_RULES } from "../sir/baselines/simple.ts";
import { MODELS } from "../sir/hybrid.ts";
import type { OwnForecaster } from "../sir/one_step/own_forecaster.ts";
import type { OrOwnShare } from "../sir/under_reporting.ts";
import { BASELINES } from "./baselines/run.ts";
import { placedEvents } from "./events.ts";
import { combinationsOf } from "./grid.ts";
import type { Job, Shared } from "./job.ts";

/** The options of `study`: those of a fit in SIR form, and its own. */
export interface StudyOptions extends OrOwnShare<OptionsOf<typeof STUDY_OPTIONS>> {}

export interface StudyPlan {
  options: StudyOptions;
  regions: string[];
  shared: Shared;
  jobs: Job[];
  forecasters: [name: string, forecaster: OwnForecaster][];
}

function refuse(message: string, code = "out-of-range"): never {
  throw new InputError(message, { code });
}

function regionsOf(data: AnalysisData, { region, regions }: StudyOptions): string[] {
  if (regions?.length === 0) refuse("`regions` is empty. Name one or more, or leave it out.");
  const names = regions ?? (region === undefined ? undefined : [region]);
  const found = names?.map((name) => findRegion(data, name)) ?? listedRegions(data);
  return [...new Set(found.map((one) => one.region))];
}

function modelsOf({ model, models }: StudyOptions): Shared["models"] {
  if (models?.length === 0) refuse("`models` is empty. Name one or more, or leave it out.");
  const asked = models ?? (model ? [model] : MODELS);
  return MODELS.filter((name) => asked.includes(name));
}

function forecastersOf({ forecasters = [] }: StudyOptions): StudyPlan["forecasters"] {
  const named = namedParts(forecasters, "Forecaster");
  const taken = new Set<string>([...MODELS, ...BASELINES, ...Object.keys(SIMPLE_RULES)]);
  for (const [name, forecaster] of named) {
    if (typeof forecaster !== "function" && typeof forecaster?.next !== "function") {
      refuse(
        `In \`forecasters\`, "${name}" must be a function, or an object with a function next.`,
      );
    }
    if (taken.has(name)) refuse(`In \`forecasters\`, the name "${name}" is taken. Choose another.`);
    taken.add(name);
  }
  return named;
}

function withPopulations(data: AnalysisData, { populations }: StudyOptions): AnalysisData {
  if (!populations) return data;
  const entries = Object.entries(populations);
  const byRegion = new Map(entries.map(([name, size]) => [findRegion(data, name).region, size]));
  const filled = (one: Region): Region => ({
    ...one,
    population: byRegion.get(one.region) ?? one.population,
  });
  return { ...data, regions: data.regions.map(filled), later: data.later?.map(filled) };
}

/** With a default method, a fit spends no time on the daily Rₜ, which a study does not show. */
function withPaperMethod(data: AnalysisData): AnalysisData {
  return {
    ...data,
    defaults: { ...data.defaults, all: { method: "paper", ...data.defaults?.all } },
  };
}

/** Checks all that can be checked before a fit, so that a slip does not wait for the workers. */
export function planStudy(data: AnalysisData, given: StudyOptions): StudyPlan {
  if (!Array.isArray(data?.regions)) {
    refuse("A study needs the counts first, as in study(await readCounts(path)).", "bad-input");
  }
  const options = checked(STUDY_OPTIONS, given, []);
  const regions = regionsOf(data, options);
  if (options.form === "renewal") {
    refuse("A study is of the paper's SIR form. Leave out `form`.", "conflicting-options");
  }
  if (options.population !== undefined && regions.length > 1) {
    refuse(
      "`population` is one region's. For several, give `populations`.",
      "conflicting-options",
    );
  }

  const ofFit = Object.entries(options).filter(([name]) => Object.hasOwn(FIT_OPTIONS, name));
  const { model: _, ...fitOptions }: FitOptions = Object.fromEntries(ofFit);
  const shared = {
    data: withPaperMethod(withPopulations(data, options)),
    options: { ...fitOptions, lookAhead: options.lookAhead ?? false },
    models: modelsOf(options),
    events: placedEvents(data, options.events),
  };
  const jobs = combinationsOf(options.vary).flatMap((combination) =>
    regions.map((region) => ({ ...combination, region }))
  );
  return { options, regions, shared, jobs, forecasters: forecastersOf(options) };
}
