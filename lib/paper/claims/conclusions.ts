import type { Claim } from "../../view/exhibit.ts";

/** A conclusion of the paper's abstract, discussion or results, and the results that decide it. */
export interface Conclusion {
  statement: string;
  keys: RegExp;
  /** What the verdict leaves out, and the exhibit that shows it. */
  caveat?: { text: string; exhibit: string };
}

export const CONCLUSIONS: Conclusion[] = [
  {
    statement: "The detector finds the change points of simulated epidemics.",
    keys: /^simulated-(locations|block-size)$|\/change\d\/(mean|rate)$/,
    caveat: {
      text: "It also reports a change where there is none.",
      exhibit: "robustness-simulated",
    },
  },
  {
    statement: "It estimates the rates, α and the under-reporting accurately.",
    keys: /^simulated-(parameters|spatial|correction)$/,
  },
  {
    statement: "Transmission in six states changed on the published dates.",
    keys: /^(New York|Oregon|Florida|California|Texas|Michigan)\/changePoints$/,
    caveat: {
      text: "Michigan's k is inferred, and most dates depend on a random start.",
      exhibit: "causes-random-starts",
    },
  },
  {
    statement: "Changes follow the stay-at-home orders and the reopenings.",
    keys:
      /^(spring-change|first-change-lowers-beta|two-weeks-after-order|june-change|detected-beats-policy)$/,
    caveat: { text: "Dates that coincide do not show a cause.", exhibit: "states-statements" },
  },
  {
    statement: "Without the reopenings, Florida and Texas would have had the published counts.",
    keys: /\/counterfactual$/,
  },
  {
    statement: "Other states' increments help to explain a state's own.",
    keys: /^(states\/alpha-significant|spatial-fits-better|best-model-2)$/,
    caveat: { text: "Similar states are chosen on the test days.", exhibit: "states-look-ahead" },
  },
  {
    statement: "The residuals have a memory, which the VAR removes.",
    keys: /^(states\/acf|var-fits-better)$/,
  },
  {
    statement: "Model 3 forecasts best among the paper's models.",
    keys: /^(model-3-best|states\/better-than-model-1|largest-reduction)$/,
  },
  {
    statement: "It beats eSIR and is on a par with neural networks.",
    keys: /^(beats-esir|matches-networks)$/,
    caveat: {
      text: "In some states, repeating last week's value does better still.",
      exhibit: "baselines-differences",
    },
  },
  {
    statement: "The method carries over to counties.",
    keys:
      /^(New York City|King|Miami-Dade|Charleston|Greenville|Richland|Horry|Riverside|Santa Barbara)\/changePoints$|^counties\//,
  },
  { statement: "The estimator is consistent.", keys: /^theorem-/ },
];

/** The verdict on a conclusion in one sentence, from the results that decide it. */
export function verdictOn(deciding: Claim[]): string {
  const checked = deciding.filter(({ verdict }) => verdict !== "not-checkable");
  const failed = checked.filter(({ verdict }) => verdict !== "reproduced");
  const unchecked = deciding.length - checked.length;
  if (checked.length === 0) return "It cannot be checked in this run.";
  const count = `${checked.length - failed.length} of ${checked.length} checks reproduce` +
    (unchecked ? `, and ${unchecked} more cannot be made` : "");
  if (failed.length === 0) return `It holds: ${count}.`;
  if (failed.every(({ givenDates }) => givenDates?.verdict === "reproduced")) {
    return `It holds given the published dates; end to end, ${count}.`;
  }
  return `It ${failed.length < checked.length ? "holds in part" : "does not hold"}: ${count}.`;
}
