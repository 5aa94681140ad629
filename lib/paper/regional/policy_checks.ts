// Do the policies stand out, or would any day have done as well?

import { mean } from "../../core/arrays.ts";
import type { Hybrid } from "../../sir/hybrid.ts";
import { followsCheck, LEVEL, startDates } from "../../study/checks.ts";
import { COUNTERFACTUAL_DAYS, twoWeeksOn } from "../../study/events.ts";
import { percent } from "../../view/text.ts";
import type { ConclusionCheck } from "../claims/checks.ts";
import { policyDates } from "../claims/published.ts";
import type { Subject } from "./subjects.ts";

const REOPENED = ["Florida", "Texas"];

function followsPolicy(subjects: Subject[], policy: number, what: string): ConclusionCheck {
  const events = subjects.map(({ name, detected }) => ({
    fit: detected,
    date: policyDates(name)[policy],
  }));
  return { conclusion: "policies", ...followsCheck(what, "states", events) };
}

/** By what share the observed I exceeds the counterfactual that starts on `date`. */
function gapAfter(fit: Hybrid, date: string): number {
  const { observed, counterfactual } = twoWeeksOn(fit, date);
  return observed! / counterfactual! - 1;
}

function placeboCheck({ name, detected }: Subject): ConclusionCheck {
  const gap = gapAfter(detected, policyDates(name)[1]);
  const placebos = startDates(detected, COUNTERFACTUAL_DAYS).map((date) =>
    gapAfter(detected, date)
  );
  const asLarge = mean(placebos.map((placebo) => Number(placebo >= gap)));
  return {
    conclusion: "counterfactual",
    test: `In ${name}, under ${percent(LEVEL)} of all start days give as large a gap in ` +
      `${COUNTERFACTUAL_DAYS} days as the reopening does. Even that would show no cause.`,
    found: `${percent(asLarge)} do`,
    passed: asLarge < LEVEL,
  };
}

export function policyChecks(subjects: Subject[]): ConclusionCheck[] {
  return [
    followsPolicy(subjects, 0, "the stay-at-home order"),
    followsPolicy(subjects, 1, "the reopening"),
    ...subjects.filter(({ name }) => REOPENED.includes(name)).map(placeboCheck),
  ];
}
