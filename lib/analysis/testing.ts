// More tests find more cases. If both change alike, the share of positive tests stays level, and
// the counts cannot tell a change in transmission from one in testing.

import { leastBy } from "../core/arrays.ts";
import { addDays, daysBetween, examples } from "../core/dates.ts";
import { type Notice, notice } from "../core/notice.ts";
import type { Region } from "../read/regions.ts";
import { lagOf } from "../renewal/delay.ts";
import { lastDate } from "../reports/counts.ts";
import type { Fit } from "./fit_types.ts";

// These four were set by judgement, and not fitted to any data.
/** The days compared on each side. Whole weeks cancel the weekday rhythm. */
const SIDE_DAYS = 14;
/** The least change in cases, as a log ratio. */
const LEAST_CHANGE = Math.log(1.25);
/** The same in Poisson deviations. */
const LEAST_DEVIATIONS = 4;
/** The share of positive tests may move by this part of the log change in cases. */
const LEVEL_SHARE = 1 / 3;

/** The factors by which cases and tests changed on `day`, if they changed alike. */
function likeChange({ cases, tests }: Region, day: number): [number, number] | undefined {
  const sides = (totals: number[]): number[] =>
    [day - 1, day - 1 + SIDE_DAYS].map((last) => totals[last] - totals[last - SIDE_DAYS]);
  const [casesBefore, casesAfter] = sides(cases);
  const [testsBefore, testsAfter] = sides(tests!);
  // With no more tests than cases, tests are missing, or only the positive ones are counted.
  const isUsable = casesBefore > 0 && casesAfter > 0 && testsBefore > casesBefore &&
    testsAfter > casesAfter;
  if (!isUsable) return undefined;
  const inCases = Math.log(casesAfter / casesBefore);
  const inTests = Math.log(testsAfter / testsBefore);
  const noise = Math.sqrt(1 / casesBefore + 1 / casesAfter);
  const isClear = Math.abs(inCases) >= Math.max(LEAST_CHANGE, LEAST_DEVIATIONS * noise);
  const isAlike = Math.abs(inCases - inTests) <= LEVEL_SHARE * Math.abs(inCases);
  return isClear && isAlike ? [Math.exp(inCases), Math.exp(inTests)] : undefined;
}

/** The change points, and the steps in daily R that were too brief to become one. */
function changeDates(fit: Fit): string[] {
  const dates = fit.changePoints.map(({ date }) => date);
  if (fit.form !== "renewal") return dates;
  const { start, estimate } = fit.reproduction;
  for (const step of estimate.path.steps.filter((step) => step !== undefined)) {
    const date = addDays(start, step.day - lagOf(fit.reproduction));
    if (dates.every((other) => Math.abs(daysBetween(other, date)) > SIDE_DAYS)) dates.push(date);
  }
  return dates.sort();
}

/** Warns of changes in cases, at change points or in the last two weeks, that tests mirror. */
export function testingNotices(region: Region, fit: Fit): Notice[] {
  const { period, measure = "count" } = region.reporting ?? {};
  if (!region.tests || period === "month" || measure !== "count") return [];
  const end = fit.daily?.at(-1)?.date ?? fit.segments.at(-1)?.end ?? lastDate(region);
  const latest = daysBetween(region.start, end) + 1 - SIDE_DAYS;
  const lag = fit.form === "renewal" ? lagOf(fit.reproduction) : 0;
  const changes = changeDates(fit).map((date) => ({
    date,
    day: Math.min(daysBetween(region.start, date) + lag, latest),
  }));
  const isLatestCovered = changes.some(({ day }) => day === latest);
  const recent = isLatestCovered ? [] : [{ date: addDays(region.start, latest), day: latest }];
  const found = [...changes, ...recent].flatMap(({ date, day }) => {
    const factors = likeChange(region, day);
    return factors ? [{ date, factors }] : [];
  });
  if (found.length === 0) return [];
  const dates = found.map(({ date }) => date);
  const largest = leastBy(found, ({ factors }) => -Math.abs(Math.log(factors[0])));
  const [cases, tests] = largest.factors.map((factor) => factor.toFixed(2));
  const when = dates.length > 1 ? `Around ${largest.date}, from` : "From";
  return [notice(
    "testing-changed",
    `Cases and tests (column "${region.testsColumn ?? "tests"}") changed alike around ` +
      `${examples(dates)}. ${when} one fortnight to the next, cases changed by a factor of ` +
      `${cases} and tests by ${tests}, so the share of positive tests moved little. ` +
      "The change may be one of testing, not of transmission.",
    dates,
  )];
}
