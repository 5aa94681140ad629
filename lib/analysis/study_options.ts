// The options of a simulation study, and of a comparison with the paper's baselines.

import * as z from "zod/mini";
import { callback, date, finite, type Kind, listOf, toggle, whole } from "../core/option_kinds.ts";
import { option } from "../core/options.ts";
import { DEFAULT_SEED } from "../core/random.ts";
import { POOL_OPTIONS } from "../io/options.ts";
import { SCORING_OPTIONS, TRIAL_OPTIONS } from "../simulate/options.ts";
import type { FitOptions } from "./fit_options.ts";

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
