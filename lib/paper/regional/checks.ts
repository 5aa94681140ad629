// Whether the data study's conclusions survive another seed, no look-ahead and a simple rival.

import { leastBy } from "../../core/arrays.ts";
import { dayOfDate } from "../../core/dates.ts";
import { findRegion } from "../../read/regions.ts";
import { simpleForecasters } from "../../sir/baselines/simple.ts";
import { countMatches } from "../../sir/detector/agreement.ts";
import { type ModelName, MODELS } from "../../sir/hybrid.ts";
import { ACF_LAGS } from "../../sir/model3.ts";
import { evaluate, type Evaluation } from "../../sir/one_step/evaluate.ts";
import type { Compartment } from "../../sir/series.ts";
import {
  conclusionChecks,
  hasMemory,
  inMost,
  LEVEL,
  memoryOf,
  onBothSeries,
  ownPastError,
} from "../../study/checks.ts";
import { mrpeOf } from "../../study/subject.ts";
import { CHECK_HEADERS, checkCells, CHECKS_CAPTION } from "../../study/tables.ts";
import { Table } from "../../view/table.ts";
import { checksTable, type ConclusionCheck } from "../claims/checks.ts";
import type { ConclusionId } from "../claims/conclusion_ids.ts";
import { ratioOf, shareOverRegions, sized } from "../claims/sizes.ts";
import { prepareRegion } from "../fits.ts";
import { TEST_DAYS } from "../settings.ts";
import { blindForecasts } from "./findings.ts";
import { policyChecks } from "./policy_checks.ts";
import { type SeedRun, verdictOnDates } from "./seeds.ts";
import {
  asStudied,
  datesOf,
  errorOf,
  type Forecasted,
  publishedDates,
  type RegionalStudy,
} from "./subjects.ts";
import { fittedAndWeekly } from "./weekly_rates.ts";

const NEAR_DAYS = 7;
const SAME_DATES = `Another seed gives as many dates, each within ${NEAR_DAYS} days`;

/** The simple rules on a subject's test days. */
function simpleRivals({ data }: RegionalStudy, { region, options }: Forecasted): Evaluation[] {
  const tested = { ...options, testDays: TEST_DAYS };
  const { series } = prepareRegion(data, findRegion(data, region), tested);
  return simpleForecasters().map((rival) => evaluate(rival, series, TEST_DAYS));
}

/** For each published date of a region, whether one of `dates` lies near it. */
function datesFound(name: string, dates: string[]): { name: string; isMet: boolean }[] {
  const printed = publishedDates(name, "changePoints").map(dayOfDate);
  const matches = countMatches(dates.map(dayOfDate), printed, NEAR_DAYS);
  return printed.map((_, i) => ({ name, isMet: i < matches }));
}

const metOf = (outcomes: { isMet: boolean }[]): boolean[] => outcomes.map(({ isMet }) => isMet);

function survivesSeeds(conclusion: ConclusionId, runs: SeedRun[]): ConclusionCheck {
  const found = runs.flatMap(({ name, dates }) => datesFound(name, dates));
  return {
    conclusion,
    ...inMost(
      `Under another seed, a published date comes back within ${NEAR_DAYS} days`,
      "cases",
      metOf(found),
    ),
    ...sized(
      shareOverRegions(found),
      (share) => `Under another seed, ${share} of the dates come back.`,
    ),
    otherWay: inMost(
      "A region's whole list comes back, with no date more or less",
      "runs",
      runs.map((run) => verdictOnDates(run) !== "differs"),
    ),
  };
}

function survivesText(study: RegionalStudy): ConclusionCheck {
  const { subjects } = study.variants!.describedDates;
  const found = subjects.flatMap(({ name, detected }) => datesFound(name, datesOf(detected)));
  return {
    conclusion: "state-dates",
    ...inMost(
      `The detector of the paper's text comes within ${NEAR_DAYS} days`,
      "dates",
      metOf(found),
    ),
    ...sized(
      shareOverRegions(found),
      (share) =>
        `The detector as the text describes it, and not as the program runs it, finds ${share} of them.`,
    ),
  };
}

/** A contest of two errors on each series of each item. `say` gets the ratio of the first to the second. */
function contest<Item extends { name: string }>(
  conclusion: ConclusionId,
  words: { test: string; cases: string; say(ratio: string): string },
  items: Item[],
  errorsOf: (item: Item, key: Compartment) => [ours: number, theirs: number],
): ConclusionCheck {
  const ratios = onBothSeries(items, (item, key) => {
    const [ours, theirs] = errorsOf(item, key);
    return { group: item.name, value: ours / theirs };
  });
  const wins = ratios.map(({ value }) => value < 1);
  return {
    conclusion,
    ...inMost(words.test, words.cases, wins),
    ...sized(ratioOf(ratios), words.say),
  };
}

function beatsModel1(conclusion: ConclusionId, model: ModelName, runs: SeedRun[]): ConclusionCheck {
  const words = {
    test: `With another seed and no look-ahead, Model ${model} forecasts better than Model 1`,
    cases: "runs on I and R",
    say: (ratio: string) => `Model ${model}'s forecast error is ${ratio} that of Model 1.`,
  };
  return contest(
    conclusion,
    words,
    runs,
    ({ errors }, key) => [errors![model][key], errors![1][key]],
  );
}

function beatsOwnPast(study: RegionalStudy): ConclusionCheck {
  const words = {
    test: "It beats the same model with the state's own last increment in the neighbours' place",
    cases: "series",
    say: (ratio: string) =>
      `Its error is ${ratio} that of a model with no neighbours but the state's own last change.`,
  };
  return contest("neighbors", words, blindForecasts(study), (one, key) => [
    errorOf(one, "2.3", key),
    ownPastError(one.models[1], key),
  ]);
}

function memoryChecks(study: RegionalStudy): ConclusionCheck[] {
  const states = blindForecasts(study);
  const memories = (stage: "errors" | "residuals") =>
    onBothSeries(
      states,
      ({ name, models }, key) => ({ name, isMet: hasMemory(models[3], stage, key) }),
    );
  const before = memories("errors");
  const left = memories("residuals").filter(({ isMet }) => isMet).length;
  const reduced = {
    test: "Without the look-ahead, the VAR lowers the squared autocorrelations at those lags",
    cases: "series",
    say: (ratio: string) =>
      `The VAR leaves ${ratio} as much of it, and a test still finds some in ${left} of ${before.length} series.`,
  };
  const test =
    `A test for errors of changing size finds memory at lags 1 to ${ACF_LAGS} (p < ${LEVEL})`;
  return [
    {
      conclusion: "memory",
      ...inMost(`${test} before the VAR`, "series", metOf(before)),
      ...sized(
        shareOverRegions(before),
        (share) => `Before the VAR, ${share} of the series have a memory.`,
      ),
    },
    contest("memory", reduced, states, ({ models }, key) => [
      memoryOf(models[3], "residuals", key),
      memoryOf(models[3], "errors", key),
    ]),
  ];
}

function isBestOfSix(runs: SeedRun[]): ConclusionCheck {
  const wins = runs.map(({ name, errors }) => (
    { name, isMet: leastBy(MODELS, (model) => errors![model].infected) === "3" }
  ));
  const test =
    "With another seed and no look-ahead, Model 3 has the lowest MRPE of I of the six models";
  return {
    conclusion: "model-3",
    ...inMost(test, "runs", metOf(wins)),
    ...sized(
      shareOverRegions(wins),
      (share) => `Model 3 is the best of the six in ${share} of the runs.`,
    ),
  };
}

/** The factor that a fitted rate may lie from its seven-day mean. */
const NEAR_FACTOR = 1.5;

/** The eye takes in the large rates of the spring. This weighs each day's rate alike. */
function followsWeeklyMeans({ subjects }: RegionalStudy): ConclusionCheck {
  const days = subjects.flatMap(({ name, detected }) =>
    fittedAndWeekly(detected, "beta").filter(({ weekly }) => weekly > 0).map((
      { fitted, weekly },
    ) => (
      { name, isMet: fitted <= NEAR_FACTOR * weekly && weekly <= NEAR_FACTOR * fitted }
    ))
  );
  const near = `within a factor of ${NEAR_FACTOR} of its seven-day mean`;
  return {
    conclusion: "counties",
    ...inMost(`The fitted β is ${near}`, "days", metOf(days)),
    ...sized(shareOverRegions(days), (share) => `The fitted β is ${near} on ${share} of the days.`),
  };
}

/** With other parameters: the checks of any study, which give no verdict on the paper. */
function ownChecks(study: RegionalStudy, runs: SeedRun[]): Table {
  const subjects = blindForecasts(study).map((one) => (
    { ...asStudied(one), detected: one.models[1], rivals: simpleRivals(study, one) }
  ));
  const isNear = ({ name, dates }: SeedRun): boolean => {
    const own = datesOf(study.subjects.find((one) => one.name === name)!.detected);
    const matches = countMatches(own.map(dayOfDate), dates.map(dayOfDate), NEAR_DAYS);
    return matches === own.length && matches === dates.length;
  };
  const stable = {
    conclusion: "The dates do not rest on the seed.",
    ...inMost(SAME_DATES, "runs", runs.map(isNear)),
  };
  const checks = [...runs.length ? [stable] : [], ...conclusionChecks(subjects)];
  const about = { id: `${study.level}-checks`, caption: CHECKS_CAPTION };
  return new Table(about, CHECK_HEADERS, checks.map(checkCells));
}

/** `runs` are from `repeatWithSeeds`. */
export function stateChecks(study: RegionalStudy, runs: SeedRun[]): Table {
  if (study.isOwn) return ownChecks(study, runs);
  const forecasts = runs.filter(({ errors }) => errors);
  return checksTable("states-checks", [
    survivesSeeds("state-dates", runs),
    survivesText(study),
    ...policyChecks(study),
    beatsModel1("neighbors", "2.3", forecasts),
    beatsOwnPast(study),
    ...memoryChecks(study),
    isBestOfSix(forecasts),
  ]);
}

/** `runs` are from `repeatWithSeeds`. */
export function countyChecks(study: RegionalStudy, runs: SeedRun[]): Table {
  if (study.isOwn) return ownChecks(study, runs);
  const words = {
    test: "Without the look-ahead, it beats the same weekday's increment of a week before",
    cases: "series",
    say: (ratio: string) => `It is ${ratio} that of repeating the change of a week before.`,
  };
  const beatsWeekday = contest("counties", words, blindForecasts(study), (one, key) => {
    const test = simpleRivals(study, one).find(({ name }) => name === "Same weekday");
    return [errorOf(one, "3", key), mrpeOf({ test }, key)];
  });
  return checksTable("counties-checks", [
    survivesSeeds("counties", runs),
    followsWeeklyMeans(study),
    beatsModel1("counties", "3", runs),
    beatsWeekday,
  ]);
}
