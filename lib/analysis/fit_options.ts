import { EXACT_OPTIONS } from "../changepoints/options.ts";
import {
  callback,
  date,
  fixedListOf,
  limit,
  oneOf,
  positive,
  toggle,
  whole,
  words,
} from "../core/option_kinds.ts";
import { type Condition, type Option, option, type OptionsOf } from "../core/options.ts";
import type { RenewalOptions } from "../renewal/fit.ts";
import { RENEWAL_OPTIONS } from "../renewal/options.ts";
import type { RemovalOptions } from "../sir/compartments.ts";
import { MODELS } from "../sir/hybrid.ts";
import type { Model1Options } from "../sir/model1.ts";
import type { Model3Options } from "../sir/model3.ts";
import {
  MODEL1_OPTIONS,
  MODEL3_OPTIONS,
  PAPER_OPTIONS,
  REMOVAL_OPTIONS,
  REPLAY_OPTIONS,
} from "../sir/options.ts";
import type { Weights } from "../sir/own_weights.ts";

export const FORMS = ["renewal", "sir"] as const;
export type Form = typeof FORMS[number];

const BEYOND_MODEL_1: Condition = {
  when: "with a `model` other than 1",
  holds: ({ model }) => model !== "1",
};

/** The options of a fit in either form. */
export const REGION_FIT_OPTIONS = {
  /** A name or FIPS code. Needless for one region. */
  region: option(words("R")),
  /** By default renewal, unless the counts have recoveries or an option needs the SIR form. */
  form: option(oneOf(FORMS)),
  /** Model 2 adds the neighbours' cases, and Model 3 a VAR of the errors. Default 1. */
  model: option(oneOf(MODELS), { default: "1" }),
  /** The first day to fit. By default that of the first case. */
  from: option(date),
  /** The last day to fit. By default the last that leaves the test days, or the paper's. */
  to: option(date),
  /** Sees only what was known on this day: the version of then, or else the counts until then. */
  asOf: option(date),
  /** The days after `to` to forecast, one step at a time. Default 0. */
  testDays: option(whole(0, 10_000), { default: 0 }),
  /** The region's population. By default the file's, or the Census Bureau's. */
  population: option(positive),
  /** Names the neighbours, instead of finding them by distance or similarity. */
  neighbors: option(fixedListOf(words("R"), ";"), { only: BEYOND_MODEL_1 }),
  /** How far a neighbour by distance may lie. By default 500, or 100 for counties. */
  neighborMiles: option(limit, {
    only: {
      when: "with `model` 2.1 or 2.2, and without `neighbors` or weights of your own",
      holds: ({ model, neighbors, weights }) =>
        (model === "2.1" || model === "2.2") && !neighbors && !weights,
    },
  }),
  /** Spatial weights of your own, for every model from 2.1 on. They are scaled to sum to 1. */
  weights: option(callback<Weights>(), { only: BEYOND_MODEL_1 }),
  /** On the paper's data, its test days count in choosing similar regions. Default true. */
  lookAhead: option(toggle, { default: true }),
};

/** The options of a fit in renewal form. */
export interface RenewalFitOptions
  extends OptionsOf<typeof REGION_FIT_OPTIONS>, RenewalOptions, Model3Options {
  /** Asks for the renewal form. */
  form?: "renewal";
}

/** The options of a fit in either form. */
export interface FitOptions
  extends
    OptionsOf<typeof REGION_FIT_OPTIONS>,
    Model1Options,
    Model3Options,
    RemovalOptions,
    RenewalOptions {}

/** The options of a fit in SIR form. Its daily Rₜ takes those of the renewal model. */
export interface SirFitOptions extends FitOptions {
  /** Asks for the SIR form. */
  form?: "sir";
}

export const FIT_OPTIONS = {
  ...REGION_FIT_OPTIONS,
  ...RENEWAL_OPTIONS,
  ...MODEL1_OPTIONS,
  ...REMOVAL_OPTIONS,
  ...EXACT_OPTIONS,
  ...PAPER_OPTIONS,
  ...REPLAY_OPTIONS,
  ...MODEL3_OPTIONS,
} satisfies Record<keyof FitOptions, Option>;
