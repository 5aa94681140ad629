// The options of the study of regions, of a simulation study, and of a comparison with the baselines.

import * as z from "zod/mini";
import {
  callback,
  date,
  finite,
  fixedListOf,
  type Kind,
  listOf,
  oneOf,
  positive,
  structure,
  toggle,
  whole,
  words,
} from "../core/option_kinds.ts";
import { option } from "../core/options.ts";
import type { Parts } from "../core/own_part.ts";
import { DEFAULT_SEED } from "../core/random.ts";
import { POOL_OPTIONS } from "../io/options.ts";
import { SCORING_OPTIONS, TRIAL_OPTIONS } from "../simulate/options.ts";
import { MODELS } from "../sir/hybrid.ts";
import type { OwnForecaster } from "../sir/one_step/own_forecaster.ts";
import { METHODS } from "../sir/options.ts";
import type { DatedEvent } from "../view/event_marks.ts";
import { FIT_OPTIONS, type FitOptions } from "./fit_options.ts";

/** Dates, with or without a label. One that names a `region` is for that region alone. */
export type EventList = readonly (string | DatedEvent & { region?: string })[];

export const STUDY_OPTIONS = {
  ...FIT_OPTIONS,
  /** The regions to study. By default all. */
  regions: option(fixedListOf(words("R"), ";")),
  /** The models to fit. By default all that the data allow. */
  models: option(fixedListOf(oneOf(MODELS))),
  /** Populations by region, in place of any in the counts. They serve for the neighbours too. */
  populations: option<Readonly<Record<string, number>>>({
    schema: z.record(z.string(), positive.schema),
    type: "a number above 0 for each region's name",
  }),
  /** The detector. Default paper. */
  method: option(oneOf(METHODS), { default: "paper" }),
  /** On the paper's data, lets its test days count in choosing similar regions, as the paper does. */
  lookAhead: option(toggle, { default: false }),
  /** The rivals on the test days: the simple rules, or all, with eSIR, ANN and LSTM. Default simple. */
  baselines: option(oneOf(["simple", "all"]), { default: "simple" }),
  /** One-day forecasters of your own, by name or in a list, to be scored beside the models. */
  forecasters: option(structure<Parts<OwnForecaster>>("functions, by name or in a list")),
  /** Policy dates: one list for all regions, or a list for each region by name. */
  events: option(
    structure<EventList | Readonly<Record<string, EventList>>>(
      "a list of dates, or lists by region",
    ),
  ),
  /** Lists of values by option. Every combination is run, and each row of the result names its own. */
  vary: option(
    structure<Readonly<Record<string, readonly unknown[]>>>("lists of values by option"),
  ),
  /** Starts the ids of its figures and tables, which name their files. Default study. */
  id: option<string>({
    schema: z.string().check(z.regex(/^[\w-]+$/)),
    type: "letters, digits and hyphens",
  }, { default: "study" }),
  ...POOL_OPTIONS,
};

export const DESIGN_OPTIONS = { ...TRIAL_OPTIONS, ...SCORING_OPTIONS };

export const SIMULATION_OPTIONS = {
  /** The replicates of each design. Default 100. */
  replicates: option(whole(1, 100_000), { default: 100 }),
  ...POOL_OPTIONS,
};

const seeds: Kind<number[]> = {
  ...listOf(finite),
  schema: z.array(finite.schema).check(z.minLength(1)),
  type: "one or more numbers",
};

export const COMPARE_OPTIONS = {
  /** Seeds for the baselines. The first is reported; the others show the spread. Default 1. */
  seeds: option(seeds, { default: [DEFAULT_SEED] }),
  /** The paper's whole protocol, for the first seed only. It resumes after an interruption. */
  full: option(toggle, { default: false }),
  /**
   * Runs the small LSTMs again, to look for causes: under these further seeds, and with a daily
   * refit under the first of `seeds`. The full protocol ignores it.
   */
  rerunSeeds: option(listOf(finite), { flag: false }),
  /** The last training day, by default the paper's. The paper's settings for the baselines need it. */
  to: option(date, { flag: false }),
  /** Gives the options for a region's hybrid models. The region and its test days stay as they are. */
  fitOptions: option(callback<(region: string) => FitOptions>()),
  ...POOL_OPTIONS,
};
