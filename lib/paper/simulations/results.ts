// The numbers that a design yields, under the keys of the paper's tables, and their verdicts.

import type { Outcome } from "../../analysis/simulate.ts";
import { type Matching, type Spread, summarise } from "../../simulate/summarise.ts";
import { besideText, explain, restingOn, withinRuns } from "../claims/explain.ts";
import { printedNumber, published } from "../claims/published.ts";
import { type Judgement, monteCarlo, type Rule, withinRange } from "../claims/rules.ts";
import { CHANCE } from "./causes.ts";
import { keyOf, PAPER_REPLICATES, type StudyOutcome } from "./designs.ts";
import { sdRange } from "./spread_range.ts";

/** The last digit that the paper prints of an estimate, a selection rate and a forecast error. */
export const UNIT = 1e-4;
const RATE_UNIT = 0.01;
const ERROR_UNIT = 1e-6;

interface Result {
  key: string;
  value: number | null;
  unit: number;
  rule: Rule;
  /** The least and the most that chance gives, where more is known than the repeated studies show. */
  reach?(): number[];
  /** What to suspect if it is not reproduced and no run shows why. */
  suspected?: string;
}

const RARE_MISSES =
  "A standard deviation rests on the few replicates that misplace a change. They may be too rare " +
  "for our studies to span, or commoner under the authors' random k-means, where ours is exact.";

/** Where the paper prints no standard deviation, its mean is taken to be as uncertain as ours. */
const NUMBERING =
  "Simulations: fitted segments are numbered in order. The paper does not say how it " +
  "matches them with the true ones, and of two readings, this one gives its values.";

function meanRule(key: string, { mean, sd, standardError }: Spread, unit = UNIT): Rule {
  const printedSd = published(`${key}/sd`);
  const theirs = (printedSd ? printedNumber(printedSd) : sd!) / Math.sqrt(PAPER_REPLICATES);
  return monteCarlo(mean ?? NaN, unit, () => Math.hypot(standardError!, theirs));
}

function rateRule(rate: number, count: number): Rule {
  return monteCarlo(rate, RATE_UNIT, (target) => {
    const pooled = (rate * count + target * PAPER_REPLICATES) / (count + PAPER_REPLICATES);
    return Math.sqrt(pooled * (1 - pooled) * (1 / count + 1 / PAPER_REPLICATES));
  });
}

export function forecastKey(outcome: Outcome, model: string): string {
  return `${keyOf(outcome)}/${outcome.correction ? "uncorrected" : `model${model}`}`;
}

function spreadResults(
  outcome: StudyOutcome,
  name: string,
  spread: Spread,
  matching: Matching,
): Result[] {
  const key = `${keyOf(outcome)}/${name}`;
  const sdRule: Rule = (printed) =>
    withinRange(spread.sd ?? NaN, sdRange(outcome, name, matching).usual, UNIT)(printed);
  const reach = (): number[] => sdRange(outcome, name, matching).extremes;
  return [
    { key: `${key}/mean`, value: spread.mean, unit: UNIT, rule: meanRule(key, spread) },
    { key: `${key}/sd`, value: spread.sd, unit: UNIT, rule: sdRule, reach, suspected: RARE_MISSES },
  ];
}

/** The paper's tables are taken to number the fitted segments in order. */
function resultsOf(outcome: StudyOutcome, matching: Matching = "order"): Result[] {
  const summary = matching === "order"
    ? outcome.summary
    : summarise(outcome.scenario, outcome.replicates, matching, outcome);
  const { changePoints, parameters, forecasts, replicates } = summary;
  const errors = forecasts.filter(({ model }) => !outcome.correction || model === "3")
    .flatMap((forecast) => {
      const key = forecastKey(outcome, forecast.model);
      return (["both", "infected", "removed"] as const).map((part) => ({
        key: `${key}/${part}`,
        value: forecast[part].mean,
        unit: ERROR_UNIT,
        rule: meanRule(key, forecast[part], ERROR_UNIT),
      }));
    });
  // Of the uncorrected fit, the paper prints only Model 3's errors.
  if (outcome.correction) return errors;

  const locations = changePoints.flatMap((point, j) => {
    const key = `${keyOf(outcome)}/change${j + 1}`;
    const value = point.selectionRate;
    const rate = { key: `${key}/rate`, value, unit: RATE_UNIT, rule: rateRule(value, replicates) };
    return [...spreadResults(outcome, `change${j + 1}`, point, matching), rate];
  });
  const estimates = parameters.flatMap((one) => spreadResults(outcome, one.name, one, matching));
  return [...locations, ...estimates, ...errors];
}

function resultOf(outcome: StudyOutcome, key: string, matching?: Matching): Result {
  return resultsOf(outcome, matching).find((result) => result.key === key)!;
}

/** The values of `key` that show the reach of chance: those of the repeated or resampled studies. */
export function valuesOverStudies(outcome: StudyOutcome, key: string): number[] {
  const studies = [outcome, ...outcome.repeats ?? []];
  const values = studies.flatMap((study) => resultOf(study, key).value ?? []);
  return [...values, ...resultOf(outcome, key).reach?.() ?? []];
}

/** Judges `key` by the authors' habits and by the text, and tries chance as a cause of a miss. */
export function ruleOf(outcome: StudyOutcome, key: string): Rule {
  const { rule, unit, suspected } = resultOf(outcome, key);
  const isRate = /\/(beta|gamma)\d/.test(key);
  const labelled = isRate ? restingOn(rule, NUMBERING, resultOf(outcome, key, "date").rule) : rule;
  const both = besideText(labelled, resultOf(outcome.asDescribed ?? outcome, key).rule);
  if (!outcome.repeats) return explain(both, []);
  let reach: Rule | undefined;
  const byRuns: Rule = (printed) =>
    (reach ??= withinRuns(valuesOverStudies(outcome, key), unit))(printed);
  return explain(both, [{ cause: CHANCE, rule: byRuns }], suspected);
}

export type JudgedResult = Judgement & { key: string; printed: string };

/** The keys of a design's results that the paper prints. */
export function printedKeys(outcome: StudyOutcome): string[] {
  return resultsOf(outcome).map(({ key }) => key).filter((key) => published(key) !== undefined);
}

/** Every result of a design that the paper prints. */
export function judgeResults(outcome: StudyOutcome): JudgedResult[] {
  return printedKeys(outcome).map((key) => {
    const printed = published(key)!;
    return { key, printed, ...ruleOf(outcome, key)(printed) };
  });
}
