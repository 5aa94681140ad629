// Whether the paper's conclusions hold in a study's own regions.

import { groupBy, leastBy, mean, range, sum } from "../core/arrays.ts";
import { addDays } from "../core/dates.ts";
import { extendModel } from "../sir/hybrid.ts";
import type { Model1 } from "../sir/model1.ts";
import { ACF_LAGS, residualAcf } from "../sir/model3.ts";
import { evaluate, type Evaluation } from "../sir/one_step/evaluate.ts";
import { sirDynamics } from "../sir/one_step/increments.ts";
import { modelForecaster } from "../sir/one_step/model_forecaster.ts";
import { type Compartment, COMPARTMENTS, pairOf } from "../sir/series.ts";
import { whiteNoiseP } from "../stats/white_noise.ts";
import type { Check } from "../view/exhibit.ts";
import { formatNumber } from "../view/text.ts";
import { changeAfter, FOLLOWING_DAYS } from "./events.ts";
import {
  eitherOf,
  modelsOf,
  mrpeOf,
  spatialModelOf,
  type Subject,
  type Tested,
} from "./subject.ts";

/** One threshold for every check, so that none was set to suit its result. */
const LEAST_SHARE = 0.8;
export const LEVEL = 0.05;

export type Outcome = Pick<Check, "test" | "found" | "passed">;

/** `passed` is null where even the best outcome would not pass. */
export type StudyCheck = Pick<Check, "conclusion" | "test" | "found"> & { passed: boolean | null };

type WithRivals = Subject & { rivals: Evaluation[] };

export function inMost(test: string, cases: string, outcomes: boolean[]): Outcome {
  const met = outcomes.filter(Boolean).length;
  return {
    test: `${test}, in at least ${100 * LEAST_SHARE}% of ${cases}.`,
    found: `${met} of ${outcomes.length}`,
    passed: met >= LEAST_SHARE * outcomes.length,
  };
}

export function onBothSeries<Item, Result>(
  items: readonly Item[],
  read: (item: Item, key: Compartment) => Result,
): Result[] {
  return items.flatMap((item) => COMPARTMENTS.map((key) => read(item, key)));
}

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

/** The days of a fit that have at least `spare` days after them. */
export function startDates({ series }: Model1, spare: number): string[] {
  return range(Math.max(series.infected.length - spare, 0)).map((day) =>
    addDays(series.start, day)
  );
}

/** The share of days that a change follows. */
export function chanceOfFollowing(fit: Model1): number {
  return mean(startDates(fit, FOLLOWING_DAYS).map((date) => changeAfter(fit, date) ? 1 : 0));
}

/** Does a change follow these dates more often than it follows any day? */
export function followsCheck(
  what: string,
  cases: string,
  events: readonly { fit: Model1; date: string }[],
): Outcome {
  const followed = events.filter(({ fit, date }) => changeAfter(fit, date));
  const chances = events.map(({ fit }) => chanceOfFollowing(fit));
  const p = chanceOfAtLeast(followed.length, chances);
  return {
    test: `A change follows ${what} within ${FOLLOWING_DAYS} days more often than it follows ` +
      `any day (p < ${LEVEL}). Timing alone shows no cause.`,
    found: `${followed.length} of ${events.length} ${cases}, p = ${formatNumber(p, 2)}`,
    passed: p < LEVEL,
  };
}

/** The MRPE of Model 2 with the region as its own only neighbour. It reads only the day before. */
export function ownPastError(model1: Tested, key: Compartment): number {
  const { observed } = model1.test!;
  const whole = { ...model1.series, ...pairOf((one) => [...model1.series[one], ...observed[one]]) };
  const fit = extendModel(model1, "2.1", { nearby: [{ series: whole, distance: 1 }] });
  const test = evaluate(modelForecaster(sirDynamics(fit)), whole, observed[key].length);
  return mrpeOf({ test }, key);
}

/** Whether Model 3's residuals are autocorrelated before its VAR (`errors`), or after it. */
export function hasMemory(
  model3: Tested,
  stage: "errors" | "residuals",
  key: Compartment,
): boolean {
  const values = model3.autoregression![stage].map((row) => row[COMPARTMENTS.indexOf(key)]);
  return whiteNoiseP(values, ACF_LAGS) < LEVEL;
}

/** A check that no case can decide is left out. */
function checksOf(conclusion: string, ...tests: Parameters<typeof inMost>[]): StudyCheck[] {
  const decided = tests.filter(([, , outcomes]) => outcomes.length > 0);
  return decided.map((test) => ({ conclusion, ...inMost(...test) }));
}

/** For each pair of errors that has both, whether the first is the lower. */
function isLower(pairs: number[][]): boolean[] {
  return pairs.filter((pair) => pair.every(Number.isFinite)).map(([ours, theirs]) => ours < theirs);
}

/** The sum of the squared autocorrelations of Model 3's residuals, before its VAR or after it. */
export function memoryOf(model3: Tested, stage: "errors" | "residuals", key: Compartment): number {
  const acf = residualAcf(model3.autoregression![stage], COMPARTMENTS.indexOf(key));
  return sum(acf.map((correlation) => correlation ** 2));
}

function eventChecks(subjects: readonly Subject[]): StudyCheck[] {
  const events = subjects.flatMap(({ detected, events }) =>
    events.map((event) => ({ ...event, fit: detected }))
  );
  // Dates that were given tell nothing of when the rates changed.
  const testable = events.filter(({ fit }) =>
    fit.datesFrom !== "given" && fit.series.infected.length > FOLLOWING_DAYS
  );
  return [...groupBy(testable, ({ label }) => label)].map(([label, same]) => {
    const { test, found, passed } = followsCheck(`“${label}”`, "dates", same);
    const caveat = same.length > 1 ? " The p-value takes the regions as independent." : "";
    const leastP = chanceOfAtLeast(same.length, same.map(({ fit }) => chanceOfFollowing(fit)));
    const conclusion = "Changes follow policies.";
    return { conclusion, test: test + caveat, found, passed: leastP < LEVEL ? passed : null };
  });
}

function neighborChecks(subjects: readonly Subject[]): StudyCheck[] {
  const pairs = subjects.flatMap((subject) => {
    const spatial = spatialModelOf(subject);
    return spatial ? { spatial, alone: subject.detected as Tested } : [];
  });
  const tested = pairs.filter(({ spatial }) => spatial.test);
  const model = `Model ${eitherOf(pairs.map(({ spatial }) => spatial.model))}`;
  const against = (errorOf: (alone: Tested, key: Compartment) => number): boolean[] =>
    isLower(
      onBothSeries(
        tested,
        ({ spatial, alone }, key) => [mrpeOf(spatial, key), errorOf(alone, key)],
      ),
    );
  const isPositive = pairs.map(({ spatial }) => spatial.spatial!.alpha.interval[0] > 0);
  return checksOf(
    "Neighbours matter.",
    [`In ${model}, α's 95% interval lies above 0`, "regions", isPositive],
    [`${model} forecasts better than Model 1`, "series", against(mrpeOf)],
    [
      `${model} beats the same model with the region's own last increment in the neighbours' place`,
      "series",
      against(ownPastError),
    ],
  );
}

function memoryChecks(subjects: readonly Subject[]): StudyCheck[] {
  const fits = subjects.flatMap(({ models }) => models[3] ?? []);
  return checksOf("The errors have memory, and the VAR reduces it.", [
    `A portmanteau test at lags 1 to ${ACF_LAGS} finds memory before the VAR (p < ${LEVEL})`,
    "series",
    onBothSeries(fits, (fit, key) => hasMemory(fit, "errors", key)),
  ], [
    "On the training days, the squared autocorrelations at those lags sum to less after the VAR",
    "series",
    isLower(
      onBothSeries(
        fits,
        (fit, key) => [memoryOf(fit, "residuals", key), memoryOf(fit, "errors", key)],
      ),
    ),
  ]);
}

function forecastChecks(subjects: readonly WithRivals[]): StudyCheck[] {
  const tested = subjects.filter(({ models }) => Number.isFinite(mrpeOf(models[3], "infected")));
  const contests = tested.map(modelsOf).filter((fits) => fits.length > 1);
  const winners = contests.map((fits) => leastBy(fits, (fit) => mrpeOf(fit, "infected")).model);
  const duels = tested.flatMap(({ models, rivals }) =>
    rivals.map((test) => ({ ours: models[3], test }))
  );
  return checksOf(
    "Model 3 forecasts best.",
    [
      "Model 3 has the lowest MRPE of I among the models",
      "regions",
      winners.map((one) => one === "3"),
    ],
    ...[...groupBy(duels, ({ test }) => test.name)].map((
      [name, same],
    ): Parameters<typeof inMost> => [
      `Model 3 forecasts better than “${name}”`,
      "series",
      isLower(onBothSeries(same, (duel, key) => [mrpeOf(duel.ours, key), mrpeOf(duel, key)])),
    ]),
  );
}

/** Each check that these regions allow. A series is one region's I or R. */
export function conclusionChecks(subjects: readonly WithRivals[]): StudyCheck[] {
  return [
    ...eventChecks(subjects),
    ...neighborChecks(subjects),
    ...memoryChecks(subjects),
    ...forecastChecks(subjects),
  ];
}
