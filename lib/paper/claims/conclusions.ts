// Each conclusion gets two verdicts: whether its numbers reproduce, and whether it holds.

import type { Check, Claim } from "../../view/exhibit.ts";
import { type ConclusionId, STATEMENT_OF } from "./conclusion_ids.ts";
import { needsDeparture } from "./count.ts";

/** A conclusion of the paper's abstract, discussion or results. */
export interface Conclusion {
  id?: string;
  statement: string;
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
    keys: /^simulated-(locations|block-size)$|\/change\d\/(mean|rate)$/,
    checkedIn: ["simulated-checks"],
  },
  "simulated-estimates": {
    keys: /^simulated-(parameters|spatial|correction)$|\/(beta\d|gamma\d|alpha|a)\/mean$/,
    checkedIn: ["simulated-checks"],
  },
  "state-dates": { keys: new RegExp(`^(${STATES})/changePoints$`), checkedIn: ["states-checks"] },
  "policies": {
    keys:
      /^(spring-change|first-change-lowers-beta|two-weeks-after-order|june-change|detected-beats-policy)$/,
    checkedIn: ["states-checks"],
  },
  "counterfactual": { keys: /\/(counterfactual|gap)$/, checkedIn: ["states-checks"] },
  "neighbors": {
    keys: /^(states\/alpha-significant|spatial-fits-better|best-model-2)$/,
    checkedIn: ["states-checks"],
  },
  "memory": { keys: /^(states\/acf|var-fits-better)$/, checkedIn: ["states-checks"] },
  "model-3": {
    keys: /^(model-3-best|states\/better-than-model-1|largest-reduction)$/,
    checkedIn: ["states-checks", "baselines-checks"],
  },
  "beats-esir": {
    keys: /^beats-esir$|\/eSIR\/(infected|removed)$/,
    checkedIn: ["baselines-checks"],
  },
  "networks": {
    keys: /^matches-networks$|\/(ANN|LSTM)\/(infected|removed)$/,
    checkedIn: ["baselines-checks"],
  },
  "counties": {
    keys: new RegExp(`^(${COUNTIES})/changePoints$|^counties/`),
    checkedIn: ["counties-checks"],
  },
  "consistency": {
    keys: /^theorem-/,
    checkedIn: ["theory-checks"],
    caveat: { text: "A finite experiment proves no theorem.", exhibit: "theorem-values" },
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

/** Whether a conclusion passes all of its checks, some, or none. */
export function holdsOn(checks: Check[]): Extent {
  return extentOf(checks.map(({ passed }) => passed));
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
