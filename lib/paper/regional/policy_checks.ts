// Do the policies stand out, or would any day have done as well?

import { mean, range, sum } from "../../core/arrays.ts";
import { addDays, daysBetween } from "../../core/dates.ts";
import { counterfactual } from "../../sir/counterfactual.ts";
import type { Hybrid } from "../../sir/hybrid.ts";
import { formatNumber, percent } from "../../view/text.ts";
import type { ConclusionCheck } from "../claims/checks.ts";
import { policyDates } from "../claims/published.ts";
import { datesOf, type Subject } from "./subjects.ts";

/** The paper's own changes come two to three weeks after a policy. */
const FOLLOWING_DAYS = 28;
/** The paper reads its counterfactuals two weeks on. */
const COUNTERFACTUAL_DAYS = 14;
const LEVEL = 0.05;
const REOPENED = ["Florida", "Texas"];

/**
 * The chance of at least `count` successes in independent trials with these chances.
 *
 * @example chanceOfAtLeast(1, [0.5, 0.5]) // 0.75
 */
export function chanceOfAtLeast(count: number, chances: readonly number[]): number {
  let exactly = [1];
  for (const chance of chances) {
    const before = exactly;
    exactly = [...before, 0].map((same, i) => same * (1 - chance) + (before[i - 1] ?? 0) * chance);
  }
  return sum(exactly, count);
}

function isFollowed(fit: Hybrid, date: string): boolean {
  return datesOf(fit).some((change) => change > date && change <= addDays(date, FOLLOWING_DAYS));
}

function startDates({ series }: Hybrid, spare: number): string[] {
  return range(series.infected.length - spare).map((day) => addDays(series.start, day));
}

function followsCheck(subjects: Subject[], policy: number, what: string): ConclusionCheck {
  const followed = subjects.filter(({ name, detected }) =>
    isFollowed(detected, policyDates(name)[policy])
  );
  const chances = subjects.map(({ detected }) =>
    mean(startDates(detected, FOLLOWING_DAYS).map((date) => Number(isFollowed(detected, date))))
  );
  const p = chanceOfAtLeast(followed.length, chances);
  return {
    conclusion: "policies",
    test: `A change follows ${what} within ${FOLLOWING_DAYS} days more often than it follows ` +
      `any day (p < ${LEVEL}). Timing alone shows no cause.`,
    found: `${followed.length} of ${subjects.length} states, p = ${formatNumber(p, 2)}`,
    passed: p < LEVEL,
  };
}

/** By what share the observed I exceeds the counterfactual that starts on `date`. */
function gapAfter(fit: Hybrid, date: string): number {
  const end = addDays(date, COUNTERFACTUAL_DAYS);
  const observed = fit.series.infected[daysBetween(fit.series.start, end)];
  return observed / counterfactual(fit, date, end).at(-1)! - 1;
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
    followsCheck(subjects, 0, "the stay-at-home order"),
    followsCheck(subjects, 1, "the reopening"),
    ...subjects.filter(({ name }) => REOPENED.includes(name)).map(placeboCheck),
  ];
}
