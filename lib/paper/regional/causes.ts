import type { CauseDescription } from "../claims/explain.ts";

export const REGIONAL_CAUSES = {
  randomStarts: {
    id: "random-clustering",
    title: "Compatible with chance: k-means starts at random",
    isChance: true,
    explanation:
      "The replay with another seed gives the printed dates, and what follows from them. The " +
      "authors' stream may have stood elsewhere than ours.",
    exhibit: "counties-seeds",
  },
  noLookAhead: {
    id: "list-without-look-ahead",
    title: "A list may have been made without the look-ahead",
    explanation:
      "The printed list is the one from the training days alone, though the printed α and errors " +
      "come from the list that also saw the test days.",
    exhibit: "states-look-ahead",
  },
  oneDayOfCases: {
    id: "santa-barbara-cases",
    title: "One day's cases are missing from our county counts",
    explanation:
      "On 2020-11-23, California has more cases than its counties together. Giving those to Santa " +
      "Barbara gives the printed value. We found the county by trying, so this is weaker evidence.",
    exhibit: "causes-revisions",
  },
  laterRevisions: {
    id: "california-revisions",
    title: "California's counts were revised between the releases",
    explanation:
      "Giving the state's further surplus of cases to Glenn, and of deaths to Lassen, gives the " +
      "printed value. We found those counties by trying, too.",
    exhibit: "causes-revisions",
  },
  roundedErrors: {
    id: "rounded-errors",
    title: "A statement may have been read off rounded errors",
    explanation: "Rounding our errors to the table's four decimals first gives what is printed.",
    exhibit: "causes-errata",
  },
  cutDigits: {
    id: "cut-digits",
    title: "Digits may have been cut, not rounded",
    explanation: "Dropping the later digits of our value gives the printed one.",
    exhibit: "causes-errata",
  },
  daysForSteps: {
    id: "days-for-steps",
    title: "Days may have been counted for steps",
    explanation: "The paper defines n as the steps between days. This value counts the days.",
    exhibit: "causes-errata",
  },
} satisfies Record<string, CauseDescription>;

/** What no run has shown. */
export const SUSPICIONS = {
  slip: "A slip: the paper's own tables or formulas say otherwise.",
  joinedReleases:
    "The pinned county counts join several releases, and some days differ from the authors' file.",
  unstatedExponential: "The paper gives neither b nor a grid of a for the exponential u(t).",
};
