// The options of the paper's models.

import * as z from "zod/mini";
import {
  callback,
  date,
  finite,
  fixedListOf,
  type Kind,
  limit,
  numberIn,
  oneOf,
  positive,
  toggle,
  whole,
} from "../core/option_kinds.ts";
import { type Condition, option } from "../core/options.ts";
import { DEFAULT_SEED } from "../core/random.ts";
import { RIDGES } from "./detector/authors/ridge.ts";
import type { Solver } from "./detector/lasso_path.ts";
import type { Criterion } from "./detector/step2_threshold.ts";
import { DAY_SCANS } from "./detector/step4_day_search.ts";
import type { OwnDetector } from "./own_detector.ts";
import type { UnderReportingSearch } from "./under_reporting.ts";
import { MOST_LAGS } from "./var.ts";

export const METHODS = ["paper", "exact"] as const;
export const CLUSTERINGS = ["exact", "random", "replay"] as const;
/** The paper's block size for its real data. */
export const BLOCK_DAYS = 7;
/** The paper's national ratio of removed people to deaths. */
export const REMOVED_PER_DEATH = 11;
export const INFECTIOUS_DAYS = 14;
/** R's seeds are 32-bit integers. */
export const LARGEST_SEED = 2 ** 31 - 1;

const PAPER_DETECTOR: Condition = {
  when: 'with `method: "paper"`, and without `changePoints` or a detector of your own',
  holds: ({ method, changePoints, changeRows, detector }) =>
    method === "paper" && !changePoints && !changeRows && !detector,
};
const REPLAY: Condition = {
  when: `with \`clustering: "replay"\`, which applies ${PAPER_DETECTOR.when}`,
  holds: (fit) => fit.clustering === "replay" && PAPER_DETECTOR.holds(fit),
};
const MODEL_3: Condition = { when: 'with `model: "3"`', holds: ({ model }) => model === "3" };
const RANDOM_DRAWS: Condition = {
  when: `${MODEL_3.when}, or ${PAPER_DETECTOR.when}`,
  holds: (fit) => MODEL_3.holds(fit) || PAPER_DETECTOR.holds(fit),
};

const without = (other: string): Condition => ({
  when: `without \`${other}\``,
  holds: (fit) => fit[other] === undefined,
});

const penalties: Kind<readonly number[] | "from-data"> = {
  schema: z.union([z.array(positive.schema).check(z.minLength(1)), z.literal("from-data")]),
  type: 'a list of numbers above 0, or "from-data"',
  text: fixedListOf(positive).text,
};

const criterion: Kind<Criterion> = {
  schema: z.union([limit.schema, z.literal("plain")]),
  type: `${limit.type}, or "plain"`,
};

/** It may lack its `form`, which `candidatesOf` fills in. */
const ownUnderReporting = z.object({
  share: callback().schema,
  a: z.optional(z.number()),
  grid: z.optional(z.array(z.number())),
}) as unknown as Kind<UnderReportingSearch>["schema"];

const underReporting: Kind<UnderReportingSearch> = {
  schema: z.union([
    ownUnderReporting,
    z.object({ form: z.literal("none"), share: z.optional(z.undefined()) }),
    z.object({
      form: z.literal(["quadratic", "exponential"]),
      a: z.optional(positive.schema),
      b: z.optional(limit.schema),
      horizon: z.optional(limit.schema),
      grid: z.optional(z.array(z.number())),
      share: z.optional(z.undefined()),
    }),
  ]),
  type: "a form (none, quadratic or exponential), and may have a parameter a above 0; or " +
    "{ share, grid } with a function of your own",
  text: {
    placeholder: "none|quadratic[:A]|exponential[:A]",
    read(text) {
      const [match, form = "none", a] = /^none$|^(quadratic|exponential)(?::(.+))?$/.exec(text) ??
        [];
      if (!match || (a && numberIn(a) === undefined)) return undefined;
      return { form, a: a ? Number(a) : undefined };
    },
  },
};

export const REMOVAL_OPTIONS = {
  /** k in R = floor(k × deaths). It overrides a recovered column. Default 11. */
  removedPerDeath: option(positive, {
    default: REMOVED_PER_DEATH,
    only: without("infectiousDays"),
  }),
  /** Each day, one in this many of the infected is removed. By default 14, if deaths are unknown. */
  infectiousDays: option(positive),
};

export const MODEL1_OPTIONS = {
  /** The SIR form's detector. By default exact, but the paper's on the paper's data. */
  method: option(oneOf(METHODS)),
  /**
   * The unreported share u(t); without a, that is searched for. By default none, but quadratic for
   * the paper's detector on its data.
   */
  underReporting: option(underReporting),
  /** Fit at these dates instead of detecting. */
  changePoints: option(fixedListOf(date), { only: without("changeRows") }),
  /** Fit at these regression rows, counted from 0, instead of detecting. */
  changeRows: option(fixedListOf(whole(0)), { flag: false }),
  /** A detector of your own: a function from a series to the dates of its changes. */
  detector: option(callback<OwnDetector>(), {
    only: {
      when: "without `changePoints`",
      holds: ({ changePoints, changeRows }) => !changePoints && !changeRows,
    },
  }),
};

export const SEED_OPTION = {
  /** Seeds the gap statistic's draws, or the random starts. Default 1; for a replay 123456. */
  seed: option(finite, { default: DEFAULT_SEED, only: RANDOM_DRAWS }),
};

export const PAPER_OPTIONS = {
  /** The days in a block of the paper's detector. Default 7. */
  blockDays: option(whole(1), { default: BLOCK_DAYS, only: PAPER_DETECTOR }),
  /** The solver of the paper's step 1. Default authors. */
  solver: option(oneOf<Solver>(["authors", "converged"]), {
    default: "authors",
    only: PAPER_DETECTOR,
  }),
  /** The penalties of step 1, descending, of which the best is kept. By default the paper's seven. */
  lambdas: option(penalties, { only: PAPER_DETECTOR }),
  /** g of the high-dimensional BIC, or the plain BIC. By default 1, or the paper's for the region. */
  criterion: option(criterion, { only: PAPER_DETECTOR }),
  /** The paper's text tries every day; its authors stop early. Default early. */
  daySearch: option(oneOf(DAY_SCANS), { default: "early", only: PAPER_DETECTOR }),
  /** k-means: exact, from random starts, or from a replay of the authors' own. Default exact. */
  clustering: option(oneOf(CLUSTERINGS), { default: "exact", only: PAPER_DETECTOR }),
  ...SEED_OPTION,
};

export const REPLAY_OPTIONS = {
  /** How often a replay runs the gap statistic. The last pass chooses. Default 2. */
  gapPasses: option(whole(1, 2), { default: 2, only: REPLAY }),
  /** Reseeds a replay before each pass, as factoextra 1.0.7 does with 123. */
  gapSeed: option(whole(-LARGEST_SEED, LARGEST_SEED), { only: REPLAY }),
  /** A replay detects once more after the search for a. Default true. */
  detectAgain: option(toggle, { default: true, only: REPLAY }),
};

export const MODEL3_OPTIONS = {
  /** The dates of the VAR's breaks; an empty list for none. By default they are detected. */
  residualBreaks: option(fixedListOf(date), { only: MODEL_3, flag: false }),
  /** The VAR's lag. By default the Schwarz criterion chooses. */
  varLag: option(whole(0), { only: MODEL_3, flag: false }),
  /** The longest lag that the Schwarz criterion may choose for a piece between breaks. Default 7. */
  longestPieceLag: option(whole(1, MOST_LAGS), { default: MOST_LAGS, only: MODEL_3, flag: false }),
  /** The ridge of the search for the VAR's breaks. By default authors in a replay, else stable. */
  varRidge: option(oneOf(RIDGES), { only: MODEL_3 }),
  /** Also gives the VAR's breaks as the paper prints them, with the day number halved. */
  halveBreakDays: option(toggle, { default: false, only: MODEL_3 }),
  ...SEED_OPTION,
};
