import * as z from "zod/mini";
import { callback, finite, oneOf, structure, toggle, whole, words } from "../core/option_kinds.ts";
import { option } from "../core/options.ts";
import { DEFAULT_SEED } from "../core/random.ts";
import { METHODS } from "../sir/options.ts";
import type { OwnDetector } from "../sir/own_detector.ts";
import type { Scenario } from "./scenarios.ts";

export const TRIAL_OPTIONS = {
  /** One of the paper's scenarios, or your own. Required. */
  scenario: option({ ...structure<Scenario>("a scenario"), text: words("A…H|PATH.json").text }),
  /** With the scenario's name and the replicate's number, this fixes the data. Default 1. */
  seed: option(finite, { default: DEFAULT_SEED }),
  /** The detector. Default paper. */
  method: option(oneOf(METHODS), { default: "paper" }),
  /** A detector of your own: a function from a series to the dates of its changes. */
  detector: option(callback<OwnDetector>()),
  /** The days in a block of the paper's detector. By default the scenario's. */
  blockDays: option(whole(1), {
    only: {
      when: 'with `method: "paper"`, when it detects the changes',
      holds: ({ method, knownChanges, detector }) =>
        method !== "exact" && !knownChanges && !detector,
    },
  }),
  /** Replaces the search for a: fit at this value, or ignore the under-reporting. */
  correction: option<number | "none">({
    schema: z.union([z.number(), z.literal("none")]),
    type: 'a number, or "none"',
  }),
  /** Fit at the true change days instead of detecting them. */
  knownChanges: option(toggle, { default: false, flag: false }),
  /** The VAR's lag: the true one, or the Schwarz criterion's choice, up to 7. Default 1. */
  varLag: option<1 | "schwarz">({ schema: z.literal([1, "schwarz"]), type: '1 or "schwarz"' }, {
    default: 1,
  }),
};

export const SCORING_OPTIONS = {
  /** Which of several points in a true change's window stands for it. Default nearest. */
  scoredPoint: option(oneOf(["nearest", "last"]), { default: "nearest", flag: false }),
  /** Counts the VAR's matrix at every lag as one more estimate of the matrix at lag 1. */
  poolLags: option(toggle, { default: false, flag: false }),
};
