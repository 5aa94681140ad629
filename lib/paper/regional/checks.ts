// Whether the data study's conclusions survive another seed, no look-ahead and a simple rival.

import { leastBy, range } from "../../core/arrays.ts";
import { dayOfDate } from "../../core/dates.ts";
import { findRegion } from "../../read/regions.ts";
import { simpleForecasters } from "../../sir/baselines/simple.ts";
import { countMatches } from "../../sir/detector/agreement.ts";
import { MODELS } from "../../sir/hybrid.ts";
import { ACF_LAGS } from "../../sir/model3.ts";
import { evaluate, type Evaluation } from "../../sir/one_step/evaluate.ts";
import type { Compartment } from "../../sir/series.ts";
import {
  conclusionChecks,
  hasMemory,
  inMost,
  LEVEL,
  onBothSeries,
  type Outcome,
  ownPastError,
} from "../../study/checks.ts";
import { mrpeOf } from "../../study/subject.ts";
import { CHECK_HEADERS, checkCells, CHECKS_CAPTION } from "../../study/tables.ts";
import { Table } from "../../view/table.ts";
import { checksTable, type ConclusionCheck } from "../claims/checks.ts";
import type { ConclusionId } from "../claims/conclusion_ids.ts";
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

const NEAR_DAYS = 7;
const SAME_DATES = `Another seed gives as many dates, each within ${NEAR_DAYS} days`;

function about(
  conclusion: ConclusionId,
  ...checks: Outcome[]
): ConclusionCheck[] {
  return checks.map((check) => ({ conclusion, ...check }));
}

/** The simple rules on a subject's test days. */
function simpleRivals({ data }: RegionalStudy, { region, options }: Forecasted): Evaluation[] {
  const tested = { ...options, testDays: TEST_DAYS };
  const { series } = prepareRegion(data, findRegion(data, region), tested);
  return simpleForecasters().map((rival) => evaluate(rival, series, TEST_DAYS));
}

function survivesSeeds(runs: SeedRun[]): Outcome {
  return inMost(
    SAME_DATES,
    "runs",
    runs.map((run) => verdictOnDates(run) !== "differs"),
  );
}

function survivesText(study: RegionalStudy): Outcome {
  const found = study.variants!.describedDates.subjects.flatMap(({ name, detected }) => {
    const printed = publishedDates(name, "changePoints").map(dayOfDate);
    const matches = countMatches(datesOf(detected).map(dayOfDate), printed, NEAR_DAYS);
    return range(printed.length).map((i) => i < matches);
  });
  return inMost(`The detector of the paper's text comes within ${NEAR_DAYS} days`, "dates", found);
}

function neighborChecks(study: RegionalStudy, runs: SeedRun[]): ConclusionCheck[] {
  const beatsOwnPast = (one: Forecasted, key: Compartment): boolean =>
    errorOf(one, "2.3", key) < ownPastError(one.models[1], key);
  return about(
    "neighbors",
    inMost(
      "With another seed and no look-ahead, Model 2.3 forecasts better than Model 1",
      "runs on I and R",
      onBothSeries(runs, ({ errors }, key) => errors!["2.3"][key] < errors![1][key]),
    ),
    inMost(
      "It beats the same model with the state's own last increment in the neighbours' place",
      "series",
      onBothSeries(blindForecasts(study), beatsOwnPast),
    ),
  );
}

function memoryChecks(study: RegionalStudy): ConclusionCheck[] {
  const memories = (stage: "errors" | "residuals"): boolean[] =>
    onBothSeries(blindForecasts(study), ({ models }, key) => hasMemory(models[3], stage, key));
  const test = `A portmanteau test at lags 1 to ${ACF_LAGS} finds memory (p < ${LEVEL})`;
  return about(
    "memory",
    inMost(`${test} before the VAR`, "series", memories("errors")),
    inMost("It finds none after the VAR", "series", memories("residuals").map((has) => !has)),
  );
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
  const isBest = ({ errors }: SeedRun): boolean =>
    leastBy(MODELS, (model) => errors![model].infected) === "3";
  return checksTable("states-checks", [
    ...about("state-dates", survivesSeeds(runs), survivesText(study)),
    ...policyChecks(study.subjects),
    ...neighborChecks(study, forecasts),
    ...memoryChecks(study),
    ...about(
      "model-3",
      inMost(
        "With another seed and no look-ahead, Model 3 has the lowest MRPE of I of the six models",
        "runs",
        forecasts.map(isBest),
      ),
    ),
  ]);
}

/** `runs` are from `repeatWithSeeds`. */
export function countyChecks(study: RegionalStudy, runs: SeedRun[]): Table {
  if (study.isOwn) return ownChecks(study, runs);
  const sameWeekday = (one: Forecasted): Evaluation =>
    simpleRivals(study, one).find(({ name }) => name === "Same weekday")!;
  const checks = about(
    "counties",
    survivesSeeds(runs),
    inMost(
      "With another seed and no look-ahead, Model 3 forecasts better than Model 1",
      "runs on I and R",
      onBothSeries(runs, ({ errors }, key) => errors![3][key] < errors![1][key]),
    ),
    inMost(
      "Without the look-ahead, it beats the same weekday's increment of a week before",
      "series",
      onBothSeries(
        blindForecasts(study),
        (one, key) => errorOf(one, "3", key) < mrpeOf({ test: sameWeekday(one) }, key),
      ),
    ),
  );
  return checksTable("counties-checks", checks);
}
