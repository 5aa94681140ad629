// Each conclusion is asked three things: whether its numbers reproduce, whether it is true as the paper
// states it, and whether it holds under harder tests, which are ours.

import type { Check, Claim } from "../../view/exhibit.ts";
import { type ConclusionId, STATEMENT_OF } from "./conclusion_ids.ts";
import { needsDeparture } from "./count.ts";

/** A conclusion of the paper's abstract, discussion or results. */
export interface Conclusion {
  id?: string;
  statement: string;
  /** Where the paper states it. */
  source?: string;
  /** The paper's own statements that make it up. They alone decide whether it is true as stated. */
  stated?: RegExp;
  /** The results that it rests on. */
  keys: RegExp;
  /** The exhibits that hold its checks. Without all of them, it has no second verdict. */
  checkedIn?: string[];
  /** What neither verdict says, and the exhibit that shows it. */
  caveat?: { text: string; exhibit: string };
}

const STATES = "New York|Oregon|Florida|California|Texas|Michigan";
const COUNTIES =
  "New York City|King|Miami-Dade|Charleston|Greenville|Richland|Horry|Riverside|Santa Barbara";

const EVIDENCE: Record<ConclusionId, Omit<Conclusion, "statement">> = {
  "simulated-detection": {
    source: "Section III-B, Simulation Results",
    stated: /^simulated-(locations|block-size)$/,
    keys: /^simulated-(locations|block-size)$|\/change\d\/(mean|rate)$/,
    checkedIn: ["simulated-checks"],
  },
  "simulated-estimates": {
    source: "Section III-B, Simulation Results",
    stated: /^simulated-(parameters|spatial|correction)$/,
    keys: /^simulated-(parameters|spatial|correction)$|\/(beta\d|gamma\d|alpha|a)\/mean$/,
    caveat: {
      text:
        "The paper's Table 1 itself prints scenario C's biases. The harder test asks the same of new draws.",
      exhibit: "simulated-parameters-abc",
    },
    checkedIn: ["simulated-checks"],
  },
  "state-dates": {
    source: "Section IV-B, and Table 3",
    stated: new RegExp(`^(${STATES})/changePoints$`),
    keys: new RegExp(`^(${STATES})/changePoints$`),
    caveat: {
      text:
        "The first answer is that of the authors' program, with the inferred settings. The detector " +
        "is built to return at least one date, so a date is no evidence that a change exists.",
      exhibit: "simulated-checks",
    },
    checkedIn: ["states-checks"],
  },
  "policies": {
    source: "Abstract, and Section IV-B",
    stated:
      /^((spring|june|july|august)-change|first-change-lowers-beta|two-weeks-after-order|beta-(rises|falls)-.*)$/,
    keys:
      /^(spring-change|first-change-lowers-beta|two-weeks-after-order|june-change|detected-beats-policy)$/,
    caveat: {
      text:
        "The abstract goes further, and says that these dates confirm the policies' effect. That is " +
        "not shown, since timing alone cannot show a cause.",
      exhibit: "states-checks",
    },
    checkedIn: ["states-checks"],
  },
  "counterfactual": {
    source: "Section IV-B",
    stated: /\/2020-.*\/(counterfactual|observed)$/,
    keys: /\/(counterfactual|gap)$/,
    caveat: {
      text:
        "The paper reports a small gap for Texas, and calls neither gap significant. Other start days " +
        "count from the second month on, since any projection from the first few cases is far off.",
      exhibit: "states-counterfactuals",
    },
    checkedIn: ["states-checks"],
  },
  "neighbors": {
    source: "Section IV-B",
    stated: /^(states\/(alpha-significant|better-than-model-1)|spatial-fits-better|best-model-2)$/,
    keys: /^(states\/(alpha-significant|better-than-model-1)|spatial-fits-better|best-model-2)$/,
    checkedIn: ["states-checks"],
  },
  "memory": {
    source: "Section II-B, and the supplement on the states",
    stated: /^(states\/acf|var-fits-better)$/,
    keys: /^(states\/acf|var-fits-better)$/,
    checkedIn: ["states-checks"],
  },
  "model-3": {
    source: "Abstract, and Section IV-B",
    stated: /^(model-3-best|largest-reduction)$/,
    keys: /^(model-3-best|largest-reduction)$/,
    caveat: {
      text: "A tie at the four printed decimals counts in Model 3's favour.",
      exhibit: "states-errors",
    },
    checkedIn: ["states-checks", "baselines-checks"],
  },
  "beats-esir": {
    source: "Section IV-B, and Tables 4 and 5",
    stated: /^beats-esir$/,
    keys: /^beats-esir$|\/eSIR\/(infected|removed)$/,
    checkedIn: ["baselines-checks"],
  },
  "networks": {
    source: "Abstract, and Section IV-B",
    stated: /^matches-networks$/,
    keys: /^matches-networks$|\/(ANN|LSTM)\/(infected|removed)$/,
    caveat: {
      text:
        "The networks are our own programs. Unless --full is given, they are updated from day to day " +
        "and not trained afresh, and most of the LSTM's printed errors cannot be checked.",
      exhibit: "baselines-infected",
    },
    checkedIn: ["baselines-checks"],
  },
  "counties": {
    source: "Section IV-C, and the supplement on the counties",
    stated: /^counties\/(alpha-significant|acf|better-than-model-1|rates-near-means)$/,
    keys: new RegExp(`^(${COUNTIES})/changePoints$|^counties/`),
    caveat: {
      text: "The paper's supplement says elsewhere that Model 1 does best in King County.",
      exhibit: "counties-statements",
    },
    checkedIn: ["counties-checks"],
  },
  "consistency": {
    source: "Section II-C, and Theorem 1",
    stated: /^theorem-/,
    keys: /^theorem-/,
    checkedIn: ["theory-checks"],
    caveat: {
      text:
        "A finite experiment proves no theorem. An epidemic that keeps growing lies outside the assumptions.",
      exhibit: "theorem-values",
    },
  },
};

export const CONCLUSIONS: Conclusion[] = Object.entries(EVIDENCE).map(([id, evidence]) => (
  { id, statement: STATEMENT_OF[id as ConclusionId], ...evidence }
));

export type Extent = "yes" | "in part" | "no" | "not tested";

function extentOf(outcomes: boolean[]): Extent {
  if (outcomes.length === 0) return "not tested";
  if (outcomes.every(Boolean)) return "yes";
  return outcomes.some(Boolean) ? "in part" : "no";
}

/** Whether the results that a conclusion rests on come out as printed. */
export function reproducesOn(
  deciding: Claim[],
): { extent: Extent; met: number; of: number; inferred: number } {
  const outcomes = deciding.filter(({ verdict }) => verdict !== "not-checkable")
    .map(({ verdict }) => verdict === "reproduced");
  return {
    extent: extentOf(outcomes),
    met: outcomes.filter(Boolean).length,
    of: outcomes.length,
    inferred: deciding.filter(needsDeparture).length,
  };
}

/** Whether the paper's own statements of a conclusion are true in this run: all, some or none. */
export function asStatedOn(stated: Claim[]): Extent {
  return reproducesOn(stated).extent;
}

/** A check whose two ways of scoring disagree is neither passed nor failed. */
export function extentOfCheck(check: Check): Extent {
  return holdsOn([check]);
}

/** Whether a conclusion passes all of its checks, some, or none, however they are scored. */
export function holdsOn(checks: Check[]): Extent {
  return extentOf(checks.flatMap(({ passed, otherWay }) => [passed, otherWay?.passed ?? passed]));
}

const OPENINGS = {
  "yes": "reproduces",
  "in part": "reproduces in part",
  "no": "does not reproduce",
};

/** `reproducesOn` as a sentence. It says nothing of whether the conclusion holds. */
export function verdictOn(deciding: Claim[]): string {
  const { extent, met, of } = reproducesOn(deciding);
  if (extent === "not tested") return "It cannot be checked in this run.";
  return `It ${OPENINGS[extent]}: ${met} of ${of} results come out as printed.`;
}
