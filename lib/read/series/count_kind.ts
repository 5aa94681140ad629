// New cases or running totals: the values' evidence, plus the header's. All odds are natural logs.
import { differences, sum } from "../../core/arrays.ts";
import { InputError } from "../../core/input_error.ts";
import { type Notice, notice } from "../../core/notice.ts";
import type { Observations } from "../layouts/observations.ts";
import type { CountKind, Measure } from "../options.ts";
import type { Cells } from "./cells.ts";
import { evidenceForTotals } from "./count_likelihood.ts";
import { kindByWords } from "./header_words.ts";
import { knownValues, sampleOf } from "./samples.ts";

/** The odds on running totals from a header alone. They are judgements, not fits. */
const HEADER_ODDS = { cumulative: 8, total: 2, daily: -8 };
/** Deaths tend to be of the same kind as their cases. */
const SAME_KIND_ODDS = 4;
/** Under about 7 to 1, the reader stops. */
const CLOSE = 2;
/** Beyond this, the choice was not open. */
const SETTLED = 20;
/** Fewer values can neither show their kind nor be fitted, so they are no reason to stop. */
const FEWEST_VALUES = 6;
const MOST_VALUES_WEIGHED = 300;

/** Tells new from cumulative counts by how often and how far they fall. Undefined if unclear. */
function kindByFalls(all: Cells[]): CountKind | undefined {
  let falls = 0;
  let moves = 0;
  let fallen = 0;
  let risen = 0;
  for (const { values } of all) {
    let last = values[0];
    for (const count of values) {
      if (Number.isNaN(count)) continue;
      if (count !== last) moves++;
      if (count < last) falls++;
      fallen += Math.max(last - count, 0);
      risen += Math.max(count - last, 0);
      last = count;
    }
  }
  if (falls < 2 || falls <= moves / 5) return "cumulative";
  const fallsFar = fallen >= 0.4 * risen;
  if (falls === 2) return fallsFar && falls >= moves / 3 ? "daily" : "cumulative";
  return fallsFar || falls >= moves / 3 ? "daily" : undefined;
}

function doubles({ values }: Cells): boolean {
  return values.at(-1)! > 2 * values[0];
}

/** As an outbreak's totals do. Smooth counts that start higher may be new ones, rounded or modelled. */
function startsNearZero({ values }: Cells): boolean {
  const known = knownValues(values);
  return known.at(-1)! > 10 * known[0];
}

function returnsToZero({ values }: Cells): boolean {
  return values.some((count, i) => count === 0 && values[i - 1] > 0);
}

/**
 * A model's output in its growth: smoother than counts can be, and with ever larger steps. The steps
 * of such a curve are one too, so its values cannot say which of the two it is.
 */
function isRisingCurve({ values }: Cells): boolean {
  const steps = differences(knownValues(values));
  const wiggles = differences(differences(steps));
  // For Poisson's steps, a wiggle's variance is six times their mean.
  const isSmooth = sum(wiggles.map((wiggle) => wiggle ** 2)) < 6 * sum(steps) / 2;
  return isSmooth && steps[0] < steps.at(-1)! && steps.every((step) => step <= steps.at(-1)! + 1);
}

/** A few weekly values are enough for a forecast, so a fall among them must be weighed. */
function fallsOverWeeks({ values }: Cells): boolean {
  return values.length > 14 && differences(knownValues(values)).some((step) => step < 0);
}

/** The evidence of a sample of the series, each from just before its first case. */
function weigh(all: Cells[]): { evidence: number; longest: number } {
  let evidence = 0;
  let longest = 0;
  let weighed = 0;
  for (const values of sampleOf(all).map(knownValues)) {
    const from = Math.max(values.findIndex((value) => value > 0) - 1, 0);
    const stretch = values.slice(from, from + MOST_VALUES_WEIGHED);
    evidence += evidenceForTotals(stretch);
    longest = Math.max(longest, stretch.length);
    weighed += stretch.length;
    if (weighed >= MOST_VALUES_WEIGHED && Math.abs(evidence) > SETTLED) break;
    if (evidence > 3 * SETTLED) break;
  }
  return { evidence, longest };
}

function choiceNotice({ source, measure }: Observations, kind: CountKind, reason: string): Notice {
  return kind === "daily"
    ? notice(
      "assumed-new",
      `${source}: ${reason}, so they are read as new ${measure}. If they are running totals, set \`counts: "cumulative"\`.`,
    )
    : notice(
      "assumed-cumulative",
      `${source}: ${reason}, so they are read as running totals. If they are new ${measure}, set \`counts: "daily"\`.`,
    );
}

/** The kind that an option or the publisher gives. Files that are read together must agree. */
function givenKind(parts: Observations[]): CountKind | undefined {
  const areNew = parts.map(({ kind, hints }) => (kind ?? kindByWords(hints)) === "daily");
  if (new Set(areNew).size === 1) return parts[0].kind;
  throw new InputError(
    `${parts[0].source}: some files are daily and some cumulative. Convert one.`,
    { code: "daily-or-cumulative" },
  );
}

/** Rates and shares are of their own period, unless words say that they accumulate. */
export function kindOfRates(parts: Observations[], all: Cells[]): CountKind {
  const said = kindByWords(parts[0].hints);
  const accumulates = said === "cumulative" ||
    said === "total" && kindByFalls(all) === "cumulative";
  return givenKind(parts) ?? (accumulates ? "cumulative" : "daily");
}

/** What is known of a measure's counts. */
interface Clues {
  all: Cells[];
  measure: Measure;
  said: ReturnType<typeof kindByWords>;
  /** The kind of the file's cases, if this is another measure. */
  usual?: CountKind;
  byFalls?: CountKind;
  /** The values' evidence for totals, and the odds with the header's. It is worked out on demand. */
  weight(): { evidence: number; odds: number; longest: number };
}

interface Rule {
  name: string;
  applies(clues: Clues): boolean;
  /** Without a kind, the reader stops. */
  kind?: CountKind;
  /** Why, if the choice was open and the user is told. */
  reason?: string;
}

/** Totals are not corrected as often as this, but smooth new counts may fall so. */
function isAtOdds({ said, byFalls, weight }: Clues): boolean {
  return weight().odds > 0 && byFalls !== "cumulative" && !said;
}

function areTooFew({ all, usual, byFalls, weight }: Clues): boolean {
  const fallsTell = weight().odds < -CLOSE && all.some(fallsOverWeeks);
  return weight().longest < FEWEST_VALUES && byFalls === "cumulative" && !usual && !fallsTell;
}

/** The first rule that applies decides. */
const RULES: Rule[] = [
  {
    // Modelled new cases are as smooth as totals, so smoothness cannot overrule such a header.
    name: "called new, but rising like totals",
    applies: ({ all, said, usual, byFalls, weight }) =>
      said === "daily" && !usual && byFalls === "cumulative" && all.some(doubles) &&
      weight().evidence > SETTLED,
    kind: "daily",
    reason: "the counts rise like running totals, but the header says otherwise",
  },
  { name: "called new", applies: ({ said }) => said === "daily", kind: "daily" },
  {
    name: "called cumulative",
    applies: ({ said, byFalls }) => said === "cumulative" && byFalls !== "daily",
    kind: "cumulative",
  },
  {
    name: "totals, like the cases",
    applies: ({ said, usual, byFalls }) =>
      usual === "cumulative" && (byFalls === "cumulative" || said === "total" && !byFalls),
    kind: "cumulative",
  },
  {
    name: "new, like the cases",
    applies: ({ all, measure, said, usual, byFalls }) =>
      usual === "daily" && !said &&
      (measure === "imported" || byFalls !== "cumulative" || all.some(returnsToZero)),
    kind: "daily",
  },
  {
    name: "often falling",
    applies: ({ said, byFalls }) => byFalls === "daily" && !said,
    kind: "daily",
    reason: "the counts often fall",
  },
  {
    name: "one value, beside new cases",
    applies: ({ usual, weight }) => weight().longest <= 1 && usual === "daily",
    kind: "daily",
  },
  { name: "one value", applies: ({ weight }) => weight().longest <= 1, kind: "cumulative" },
  {
    name: "few values, called totals",
    applies: (clues) => areTooFew(clues) && clues.said !== undefined,
    kind: "cumulative",
  },
  {
    name: "few values",
    applies: areTooFew,
    kind: "cumulative",
    reason: "the counts are too few to show their kind",
  },
  { name: "weighed as totals, but falling", applies: isAtOdds },
  { name: "too close", applies: ({ usual, weight }) => Math.abs(weight().odds) < CLOSE && !usual },
  {
    name: "weighed as new, like the cases",
    applies: ({ said, usual, weight }) => weight().odds <= 0 && usual === "daily" && !said,
    kind: "daily",
  },
  {
    name: "weighed as new",
    applies: ({ weight }) => weight().odds <= 0,
    kind: "daily",
    reason: "the steps between the counts are too uneven for running totals",
  },
  {
    name: "a smooth curve",
    applies: ({ all, said, usual }) => !said && !usual && all.every(isRisingCurve),
    kind: "cumulative",
    reason: "the counts follow a smooth curve, which may be of either kind",
  },
  {
    name: "clearly totals",
    applies: ({ all, said, usual, weight }) =>
      weight().odds > SETTLED && Boolean(said || usual || all.some(startsNearZero)) ||
      said !== undefined && weight().evidence > CLOSE,
    kind: "cumulative",
  },
  {
    name: "weighed as totals",
    applies: () => true,
    kind: "cumulative",
    reason: "the counts rise too steadily for new ones",
  },
];

function cluesOf({ measure, hints }: Observations, all: Cells[], usual?: CountKind): Clues {
  const said = kindByWords(hints);
  const fromCases = usual ? (usual === "daily" ? -SAME_KIND_ODDS : SAME_KIND_ODDS) : 0;
  const prior = said ? HEADER_ODDS[said] : fromCases;
  let weighed: ReturnType<typeof weigh> | undefined;
  const weight: Clues["weight"] = () => {
    weighed ??= weigh(all);
    return { ...weighed, odds: weighed.evidence + prior };
  };
  return { all, measure, said, usual, byFalls: kindByFalls(all), weight };
}

/** Whether a measure's counts are new or cumulative. `usual` is the kind of the file's cases. */
export function kindOf(
  parts: Observations[],
  all: Cells[],
  usual: CountKind | undefined,
  notices: Notice[],
): CountKind {
  const given = givenKind(parts);
  if (given) return given;
  const clues = cluesOf(parts[0], all, usual);
  const { kind, reason } = RULES.find((rule) => rule.applies(clues))!;
  if (kind && reason) notices.push(choiceNotice(parts[0], kind, reason));
  if (kind) return kind;
  // Of the two mistakes, taking a growing outbreak for totals is the worse: it hides the growth.
  const counts = clues.said && clues.weight().odds > 0 ? "cumulative" : "daily";
  throw new InputError(
    `${
      parts[0].source
    }: the counts may be daily (new in each period) or cumulative, and their values do not settle it. ` +
      'Pass `counts: "daily"` or `counts: "cumulative"`.',
    { code: "daily-or-cumulative", suggestion: { counts } },
  );
}
