// Why results do not reproduce. Each cause names the exhibit whose experiment shows it.

import type { Claim } from "../../view/exhibit.ts";
import { keyOf, kindOf } from "./count.ts";

export interface Cause {
  id: string;
  title: string;
  explanation: string;
  /** The id of that exhibit. */
  exhibit: string;
  /** Whether it accounts for a result that did not reproduce, given that result's key. */
  explains(key: string, claim: Claim): boolean;
}

const matching = (keys: RegExp): Cause["explains"] => (key) => keys.test(key);

/** The published dates remove the difference, or leave no more than their rounding to a day does. */
function isInherited({ verdict, givenDates }: Claim): boolean {
  return givenDates !== undefined && givenDates.verdict !== "differs" &&
    verdict !== "not-checkable";
}

/** The first that explains a result is its cause. */
export const CAUSES: Cause[] = [
  {
    id: "county-data",
    title: "The county data end too early",
    explanation:
      "The pinned county files end before the paper's test days, so what depends on those days cannot be checked.",
    exhibit: "counties-errors",
    explains: (_, { verdict, reason }) =>
      verdict === "not-checkable" && /^The county data end/.test(reason!),
  },
  {
    id: "no-test",
    title: "The paper gives nothing to test",
    explanation: "It states a cause or a check, but not the numbers or the variations behind it.",
    exhibit: "states-statements",
    explains: (_, { verdict, reason }) =>
      verdict === "not-checkable" && !/^The notebook/.test(reason!),
  },
  {
    id: "errata",
    title: "Slips in the paper",
    explanation: "The printed value disagrees with the paper's own tables, formulas or data.",
    exhibit: "causes-errata",
    explains: matching(
      /\/gap$|^New York\/(reduction|similar)$|^Michigan\/steps|^michigan-record|^riverside-second|^march-under|^states\/better-than/,
    ),
  },
  {
    id: "var-penalty",
    title: "Florida's residual break depends on the penalty",
    explanation:
      "The break moves by months from one λ to the next, at which the update has not converged, and twelve held-out days choose λ. " +
      "Given the paper's break, its errors reproduce. Why the authors' program picks another λ is not known; " +
      "random k-means cannot, since the break's block is no candidate at ours.",
    exhibit: "causes-penalty",
    explains: matching(/^Florida\/(residualBreaks|Model 3\/)|^model-3-best/),
  },
  {
    id: "halved-days",
    title: "Residual breaks are printed with the day number halved",
    explanation:
      "Halving our day numbers gives the printed dates to within a day, once the change points are the paper's.",
    exhibit: "causes-halved-days",
    explains: matching(/^(Oregon|California|Texas)\/residualBreaks/),
  },
  {
    id: "random-clustering",
    title: "The authors' k-means starts at random",
    explanation:
      "Every published date of California and Texas arises under some random start, and ours is exact k-means. " +
      "Their α and errors inherit the difference: given the published dates, none differs.",
    exhibit: "causes-random-starts",
    explains: (key, claim) =>
      /^(California|Texas)\/changePoints/.test(key) ||
      /^(California|Texas)\/|^(spring-change|two-weeks|august-change)/.test(key) &&
        isInherited(claim),
  },
  {
    id: "unstated-settings",
    title: "Settings that the paper does not state",
    explanation:
      "Another k, a or last day gives the published dates to within a day, which the same search rarely does for moved dates.",
    exhibit: "causes-settings",
    explains: (key, claim) =>
      /^(New York City|Miami-Dade|Richland|Horry)\//.test(key) &&
      (key.endsWith("changePoints") || isInherited(claim)),
  },
  {
    id: "rare-failures",
    title: "Standard deviations rest on a few failed replicates",
    explanation:
      "A study of 100 replicates has few or none in which a change is missed or misplaced, and they set its standard deviations. " +
      "Repeating the study moves them severalfold; one change that is a block off gives the printed 0.0032.",
    exhibit: "causes-rare-failures",
    explains: matching(/^(?!D\/4\/change1)[DFGH]\/\d+\/\w+\/sd$/),
  },
  {
    id: "wrong-a",
    title: "The search often picks the wrong a in scenario C",
    explanation:
      "The estimates are then far from the truth, in the paper's own table too. With the true a they are right.",
    exhibit: "scenario-c",
    explains: matching(/^simulated-parameters$/),
  },
  {
    id: "network-seeds",
    title: "Networks differ from seed to seed",
    explanation:
      "The published errors fall outside the range of our seeds about as often as one of our own seeds does.",
    exhibit: "baselines-seed-chance",
    explains: (key, { verdict }) => /\/(ANN|LSTM)\//.test(key) && verdict === "close",
  },
];

/** What was tried on the results whose cause is unknown. */
export const RULED_OUT: { what: string; exhibit: string; tried: string }[] = [
  {
    what: "eSIR's errors",
    exhibit: "baselines-seed-chance",
    tried:
      "Seeds, reading the band's midpoint, refitting for each day, and our sampler, which agrees with JAGS.",
  },
  {
    what: "Scenario C's forecast errors",
    exhibit: "causes-scenario-c",
    tried:
      "Three horizons of u(t), the median, and the replicates with the right a. Errors on true counts cannot be it, since R is fully reported and its errors differ too.",
  },
  {
    what: "Three standard deviations in scenarios A and D",
    exhibit: "causes-rare-failures",
    tried: "Ten times the replicates.",
  },
  {
    what: "The dates of Riverside and Santa Barbara",
    exhibit: "causes-settings",
    tried: "Other k, g, a, last days and random starts, on the shorter data.",
  },
  {
    what: "California's dates with the exponential u(t)",
    exhibit: "causes-exponential",
    tried: "Other a and b.",
  },
];

/** The id of a result's cause, "unknown", or undefined if it needs none. */
export function causeOf(claim: Claim): string | undefined {
  if (claim.verdict === "reproduced" || kindOf(claim) === "input") return undefined;
  if (/^The notebook/.test(claim.reason ?? "")) return "unknown";
  return CAUSES.find(({ explains }) => explains(keyOf(claim), claim))?.id ?? "unknown";
}
