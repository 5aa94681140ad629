// Whether the data study's conclusions survive another seed, no look-ahead and a simple rival.

import { hybridForecaster } from "../../compat/models.ts";
import { leastBy, range } from "../../core/arrays.ts";
import { dayOfDate } from "../../core/dates.ts";
import { findRegion } from "../../read/regions.ts";
import { simpleForecasters } from "../../sir/baselines/simple.ts";
import { countMatches } from "../../sir/detector/agreement.ts";
import { extendModel, MODELS } from "../../sir/hybrid.ts";
import { ACF_LAGS } from "../../sir/model3.ts";
import { evaluate, type Forecaster } from "../../sir/one_step/evaluate.ts";
import { type Compartment, COMPARTMENTS, type Series } from "../../sir/series.ts";
import { whiteNoiseP } from "../../stats/white_noise.ts";
import type { Check } from "../../view/exhibit.ts";
import type { Table } from "../../view/table.ts";
import { checksTable, type ConclusionCheck } from "../claims/checks.ts";
import type { ConclusionId } from "../claims/conclusion_ids.ts";
import { prepareRegion } from "../fits.ts";
import { TEST_DAYS } from "../settings.ts";
import { blindForecasts } from "./findings.ts";
import { policyChecks } from "./policy_checks.ts";
import { type SeedRun, verdictOnDates } from "./seeds.ts";
import {
  datesOf,
  errorOf,
  type Forecasted,
  publishedDates,
  type RegionalStudy,
} from "./subjects.ts";

/** One threshold for every check here, so that none was set to suit its result. */
const LEAST_SHARE = 0.8;
const LEVEL = 0.05;
const NEAR_DAYS = 7;

function inMost(test: string, cases: string, outcomes: boolean[]): Omit<Check, "conclusion"> {
  const met = outcomes.filter(Boolean).length;
  return {
    test: `${test}, in at least ${100 * LEAST_SHARE}% of ${cases}.`,
    found: `${met} of ${outcomes.length}`,
    passed: met >= LEAST_SHARE * outcomes.length,
  };
}

function about(
  conclusion: ConclusionId,
  ...checks: Omit<Check, "conclusion">[]
): ConclusionCheck[] {
  return checks.map((check) => ({ conclusion, ...check }));
}

function onBothSeries<T>(items: T[], isMet: (item: T, key: Compartment) => boolean): boolean[] {
  return items.flatMap((item) => COMPARTMENTS.map((key) => isMet(item, key)));
}

/** A rival's MRPE on a subject's test days. It is made from the subject's whole series. */
function rivalError(
  { data }: RegionalStudy,
  { region, options }: Forecasted,
  key: Compartment,
  makeRival: (series: Series) => Forecaster,
): number {
  const tested = { ...options, testDays: TEST_DAYS };
  const { series } = prepareRegion(data, findRegion(data, region), tested);
  return evaluate(makeRival(series), series, TEST_DAYS).errors[key].mean ?? NaN;
}

function survivesSeeds(runs: SeedRun[]): Omit<Check, "conclusion"> {
  return inMost(
    `Another seed gives as many dates, each within ${NEAR_DAYS} days`,
    "runs",
    runs.map((run) => verdictOnDates(run) !== "differs"),
  );
}

function survivesText(study: RegionalStudy): Omit<Check, "conclusion"> {
  const found = study.variants!.describedDates.subjects.flatMap(({ name, detected }) => {
    const printed = publishedDates(name, "changePoints").map(dayOfDate);
    const matches = countMatches(datesOf(detected).map(dayOfDate), printed, NEAR_DAYS);
    return range(printed.length).map((i) => i < matches);
  });
  return inMost(`The detector of the paper's text comes within ${NEAR_DAYS} days`, "dates", found);
}

function neighborChecks(study: RegionalStudy, runs: SeedRun[]): ConclusionCheck[] {
  const beatsOwnPast = (one: Forecasted, key: Compartment): boolean => {
    // A spatial term reads only the day before, so the region can stand in as its own neighbour.
    const ownPast = (series: Series): Forecaster =>
      hybridForecaster(extendModel(one.models[1], "2.1", { nearby: [{ series, distance: 1 }] }));
    return errorOf(one, "2.3", key) < rivalError(study, one, key, ownPast);
  };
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
  const hasMemory = (stage: "errors" | "residuals"): boolean[] =>
    onBothSeries(blindForecasts(study), ({ models }, key) => {
      const values = models[3].autoregression![stage].map((row) => row[COMPARTMENTS.indexOf(key)]);
      return whiteNoiseP(values, ACF_LAGS) < LEVEL;
    });
  const test = `A portmanteau test at lags 1 to ${ACF_LAGS} finds memory (p < ${LEVEL})`;
  return about(
    "memory",
    inMost(`${test} before the VAR`, "series", hasMemory("errors")),
    inMost("It finds none after the VAR", "series", hasMemory("residuals").map((has) => !has)),
  );
}

/** `runs` are from `repeatWithSeeds`. */
export function stateChecks(study: RegionalStudy, runs: SeedRun[]): Table {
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
  const sameWeekday = simpleForecasters().find(({ name }) => name === "Same weekday")!;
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
        (one, key) => errorOf(one, "3", key) < rivalError(study, one, key, () => sameWeekday),
      ),
    ),
  );
  return checksTable("counties-checks", checks);
}
