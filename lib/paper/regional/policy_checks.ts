// Do the policies stand out, or would another day or another state have done as well?

import { mean } from "../../core/arrays.ts";
import { addDays } from "../../core/dates.ts";
import type { Model1 } from "../../sir/model1.ts";
import {
  chanceOfAtLeast,
  chanceOfFollowing,
  followsCheck,
  LEVEL,
  type Outcome,
  startDates,
} from "../../study/checks.ts";
import {
  changeAfter,
  COUNTERFACTUAL_DAYS,
  FOLLOWING_DAYS,
  twoWeeksOn,
} from "../../study/events.ts";
import { formatNumber, percent } from "../../view/text.ts";
import type { ConclusionCheck } from "../claims/checks.ts";
import { policyDates } from "../claims/published.ts";
import { shareOf, shareOverRegions, sized } from "../claims/sizes.ts";
import { fitSir } from "../fits.ts";
import { LAST_TRAINING_DAY } from "../settings.ts";
import type { RegionalStudy, Subject } from "./subjects.ts";

/** The states whose June changes the paper relates to their reopenings. */
const REOPENED = ["Oregon", "Florida", "Texas"];
const WITH_COUNTERFACTUAL = ["Florida", "Texas"];
/** In an outbreak's first month the counts are so small that any projection is far off. */
const FIRST_MONTH_DAYS = 31;

function datesOfPolicy(subjects: Subject[], policy: number): { fit: Model1; date: string }[] {
  return subjects.map(({ name, detected }) => ({ fit: detected, date: policyDates(name)[policy] }));
}

/** The spring has a change in most states, so the orders are set beside the other states' same weeks. */
function ordersCheck({ data, subjects }: RegionalStudy): ConclusionCheck {
  const events = datesOfPolicy(subjects, 0);
  const others = data.regions.filter(({ region }) => !subjects.some((one) => one.region === region))
    .map(({ region }) => fitSir(data, { region, to: LAST_TRAINING_DAY }));
  const followedIn = (date: string) =>
    others.map((fit) => ({ name: fit.region, isMet: changeAfter(fit, date) !== undefined }));
  const chances = events.map(({ date }) =>
    mean(followedIn(date).map(({ isMet }) => Number(isMet)))
  );
  const followed = events.filter(({ fit, date }) => changeAfter(fit, date)).length;
  const p = chanceOfAtLeast(followed, chances);
  return {
    conclusion: "policies",
    test:
      `A change follows the stay-at-home order within ${FOLLOWING_DAYS} days more often than the ` +
      `other ${others.length} states have one in the same weeks (p < ${LEVEL}). Most of those had orders too.`,
    found: `${followed} of ${events.length} states, p = ${formatNumber(p, 2)}`,
    passed: p < LEVEL,
    ...sized(
      shareOverRegions(events.flatMap(({ date }) => followedIn(date))),
      (share) =>
        `A change follows the order in ${followed} of the ${events.length} states, and ${share} of the other states have one in the same weeks.`,
    ),
    otherWay: followsCheck("the order", "states", events),
  };
}

function reopeningsCheck(subjects: Subject[]): ConclusionCheck {
  const named = datesOfPolicy(subjects.filter(({ name }) => REOPENED.includes(name)), 1);
  const all = datesOfPolicy(subjects, 1);
  const countOf = (events: typeof all): number =>
    events.filter(({ fit, date }) => changeAfter(fit, date)).length;
  const byChance = percent(Number(mean(all.map(({ fit }) => chanceOfFollowing(fit))).toFixed(2)));
  return {
    conclusion: "policies",
    ...followsCheck(
      "the reopening of a state that the paper names, knowing its dates,",
      "states",
      named,
    ),
    ...sized(
      shareOf(countOf(all), all.length),
      (share) =>
        `A change follows the reopening in ${
          countOf(named)
        } of the ${named.length} states that the paper names, and in ${share} of all ${all.length}, as it does ${byChance} of any days.`,
    ),
    otherWay: followsCheck("the reopening in any of the six states, named or not,", "states", all),
  };
}

/** By what share the observed I exceeds the counterfactual that starts on `date`. */
function gapAfter(fit: Model1, date: string): number {
  const { observed, counterfactual } = twoWeeksOn(fit, date);
  return observed! / counterfactual! - 1;
}

function placeboCheck({ name, detected }: Subject): ConclusionCheck {
  const gap = gapAfter(detected, policyDates(name)[1]);
  const asLarge = startDates(detected, COUNTERFACTUAL_DAYS).map((date) =>
    gapAfter(detected, date) >= gap
  );
  const outcomeOf = (days: boolean[], which: string): Outcome => ({
    test: `In ${name}, under ${percent(LEVEL)} of ${which} give as large a gap in ` +
      `${COUNTERFACTUAL_DAYS} days as the reopening does.`,
    found: `${days.filter(Boolean).length} of ${days.length} do`,
    passed: mean(days.map(Number)) < LEVEL,
  });
  const later = asLarge.slice(FIRST_MONTH_DAYS);
  // Start days within two weeks of each other share their counts, so each fortnight is one trial.
  const fortnights = later.length / COUNTERFACTUAL_DAYS;
  const from = addDays(detected.series.start, FIRST_MONTH_DAYS);
  return {
    conclusion: "counterfactual",
    ...outcomeOf(later, `the start days from ${from} on`),
    ...sized(
      shareOf(mean(later.map(Number)) * fortnights, fortnights),
      (share) => `In ${name}, ${share} of other start days give as large a gap as the reopening.`,
    ),
    otherWay: outcomeOf(asLarge, "all start days, with the outbreak's first month,"),
  };
}

export function policyChecks(study: RegionalStudy): ConclusionCheck[] {
  const { subjects } = study;
  return [
    ordersCheck(study),
    reopeningsCheck(subjects),
    ...subjects.filter(({ name }) => WITH_COUNTERFACTUAL.includes(name)).map(placeboCheck),
  ];
}
