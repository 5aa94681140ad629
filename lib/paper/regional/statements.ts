import { differences, leastBy, mean, median } from "../../core/arrays.ts";
import { daysBetween } from "../../core/dates.ts";
import { type Hybrid, type ModelName, MODELS } from "../../sir/hybrid.ts";
import { residualAcf } from "../../sir/model3.ts";
import { fittedPath } from "../../sir/one_step/increments.ts";
import { casesOf, type Compartment, COMPARTMENTS, type Series } from "../../sir/series.ts";
import { dot } from "../../stats/least_squares.ts";
import type { Table } from "../../view/table.ts";
import { explain } from "../claims/explain.ts";
import { statementsTable } from "../claims/ledger.ts";
import { policyDates, printedDates } from "../claims/published.ts";
import {
  because,
  holds,
  holdsForAll,
  notCheckable,
  rounded,
  type Rule,
  sameDates,
  sameNames,
} from "../claims/rules.ts";
import { settingsFor } from "../settings.ts";
import { REGIONAL_CAUSES, SUSPICIONS } from "./causes.ts";
import { exponentialFit } from "./date_tables.ts";
import { type Testing, testsPerThousand, unreportedShares } from "./states.ts";
import {
  datesOf,
  errorOf,
  type Forecasted,
  ifComparable,
  nameOf,
  type RegionalStudy,
  type Subject,
} from "./subjects.ts";
import { downstream, PRINTED_UNIT } from "./tables.ts";
import { fittedAndWeekly } from "./weekly_rates.ts";

const VARIANTS = ["2.1", "2.2", "2.3", "2.4"] as const;
/** The paper speaks of the autocorrelation in these counties alone, which its Figure 17 shows. */
const COUNTIES_WITH_ACF = ["New York City", "King", "Miami-Dade", "Riverside", "Santa Barbara"];
/** The share of a rate's range that "very close" is taken to allow between it and its seven-day mean. */
const CLOSE_SHARE = 0.1;
const reduction = (one: Forecasted, model: ModelName, key: Compartment): number =>
  100 * (1 - errorOf(one, model, key) / errorOf(one, "1", key));
const orSlip = (rule: Rule): Rule => explain(rule, [], SUSPICIONS.slip);
const changesWithin = (fit: Hybrid, from: string, to: string): boolean =>
  datesOf(fit).some((date) => date >= from && date <= to);

/** An MRPE of I in units of the last digit that the paper prints. */
function asPrinted(one: Forecasted, model: ModelName): number {
  return Math.round(errorOf(one, model, "infected") / PRINTED_UNIT);
}

/** The percent by which `model` lowers Model 1's MRPE of I. */
function reductionRule(one: Forecasted, model: ModelName): Rule {
  const fromTable = rounded(100 * (1 - asPrinted(one, model) / asPrinted(one, "1")), 1);
  return explain(
    rounded(reduction(one, model, "infected"), 1),
    [{ cause: REGIONAL_CAUSES.roundedErrors, rule: fromTable }],
  );
}

function isBestAsPrinted(one: Forecasted): boolean {
  return MODELS.every((model) => asPrinted(one, "3") <= asPrinted(one, model));
}

function betaOn({ segments }: Hybrid, date: string): number {
  return segments.findLast(({ start }) => start <= date)!.beta;
}

/** The median gap between a fitted rate and its seven-day mean, as a share of that mean's range. */
function usualGap(fit: Hybrid, rate: "beta" | "gamma"): number {
  const days = fittedAndWeekly(fit, rate);
  const means = days.map(({ weekly }) => weekly);
  const gap = median(days.map(({ fitted, weekly }) => Math.abs(fitted - weekly)));
  return gap / (Math.max(...means) - Math.min(...means));
}

/** Whether a series had more new cases on the printed day than on any before it. */
function isRecordDay(series: Series): Rule {
  return (printed) => {
    const daily = differences([0, ...casesOf(series)]);
    const day = daysBetween(series.start, printedDates(printed)[0]);
    const before = Math.max(...daily.slice(0, day));
    return holds(daily[day] > before, `${daily[day]} cases that day, and at most ${before} before`)(
      printed,
    );
  };
}

function pathError(fit: Hybrid): number {
  return Math.sqrt(
    mean(fittedPath(fit).infected.map((value, day) => (value - fit.series.infected[day]) ** 2)),
  );
}

/** The statements that the paper makes of the states and of the counties alike. */
function sharedRules(study: RegionalStudy): Record<string, Rule> {
  const { level, forecasted } = study;
  const all = (test: (one: Forecasted) => boolean): Rule => holdsForAll(forecasted, test, nameOf);
  const dependence = (residuals: number[][], column: number): number =>
    dot(residualAcf(residuals, column), residualAcf(residuals, column));
  const hasLessMemory = ({ models: { 3: { autoregression } } }: Forecasted): boolean =>
    [0, 1].every((i) =>
      dependence(autoregression!.residuals, i) < dependence(autoregression!.errors, i)
    );
  const inAcfFigure = forecasted.filter(({ name }) =>
    level === "states" || COUNTIES_WITH_ACF.includes(name)
  );
  const withBreaks = forecasted.filter(({ models }) => models[3].autoregression!.breaks.length);
  // Only of the states does the paper say that all its p-values are small.
  const claimed = level === "states" ? VARIANTS : ["2.3"] as const;
  const rules = {
    "alpha-significant": orSlip(
      all(({ models }) => claimed.every((model) => models[model].spatial!.alpha.pValue < 0.05)),
    ),
    "acf": holdsForAll(inAcfFigure, hasLessMemory, nameOf),
    "better-than-model-1": orSlip(
      all((one) =>
        COMPARTMENTS.every((key) => reduction(one, "2.3", key) > 0 && reduction(one, "3", key) > 0)
      ),
    ),
    "residual-breaks": sameNames(withBreaks.map(nameOf)),
  };
  return Object.fromEntries(
    Object.entries(rules).map(([key, rule]) => [`${level}/${key}`, ifComparable(study, rule)]),
  );
}

/** The steps from a region's first day to the paper's last. */
function sampleSizes(subjects: Subject[]): Record<string, Rule> {
  return Object.fromEntries(subjects.map(({ name, region, detected }) => {
    const steps = daysBetween(detected.series.start, settingsFor({ region }).to);
    const inDays = { cause: REGIONAL_CAUSES.daysForSteps, rule: rounded(steps + 1, 1) };
    return [`${name}/steps`, explain(rounded(steps, 1), [inDays])];
  }));
}

export function stateStatements(study: RegionalStudy, testing: Testing): Table {
  const { subjects, forecasted } = study;
  const state = (name: string): Forecasted => forecasted.find((one) => one.name === name)!;
  const each = (names: string[], test: (one: Forecasted) => boolean): Rule =>
    holdsForAll(names.map(state), test, nameOf);
  const five = forecasted.map(nameOf);
  const reopened = ["Oregon", "Florida", "Texas"];
  const meanError = (model: ModelName): number =>
    mean(forecasted.flatMap((one) => COMPARTMENTS.map((key) => errorOf(one, model, key))));
  const bestVariant = leastBy(VARIANTS, meanError);
  const march = (one: Subject): number => mean(unreportedShares(one, 31).filter(Number.isFinite));
  const mostTested =
    leastBy(subjects, ({ region }) => -mean(testsPerThousand(study, testing, region))).name;
  const reportsBetter = ["Texas", "Florida"].every((name) =>
    march(state("New York")) < march(state(name))
  );
  const michigan = subjects.find(({ name }) => name === "Michigan")!.detected.series;
  const exponential = [...reopened, "California"].map((name) => exponentialFit(study.data, name));

  return statementsTable("states-statements", {
    ...sampleSizes(subjects),
    "spring-change": each(
      five,
      ({ detected }) => changesWithin(detected, "2020-03-01", "2020-04-30"),
    ),
    "first-change-lowers-beta": each(
      five,
      ({ detected: { segments } }) => segments[1].beta < segments[0].beta,
    ),
    "two-weeks-after-order": each(
      five,
      ({ name, detected }) =>
        Math.abs(
          daysBetween(policyDates(name)[0], datesOf(detected)[0]) -
            (name === "California" ? 21 : 14),
        ) <= 7,
    ),
    "june-change": each(
      reopened,
      ({ detected }) => changesWithin(detected, "2020-06-01", "2020-06-30"),
    ),
    "july-change": each(
      reopened,
      ({ detected }) => changesWithin(detected, "2020-07-01", "2020-07-31"),
    ),
    "august-change": each(
      ["California"],
      ({ detected }) => changesWithin(detected, "2020-08-01", "2020-08-31"),
    ),
    "beta-rises-after-reopening": each(
      reopened,
      ({ detected }) => betaOn(detected, "2020-07-01") > betaOn(detected, "2020-05-31"),
    ),
    "beta-falls-after-pause": each(
      [...reopened, "California"],
      ({ detected }) => betaOn(detected, "2020-08-31") < betaOn(detected, "2020-07-01"),
    ),
    "florida-stable": each(
      ["Florida"],
      ({ detected }) => !changesWithin(detected, "2020-08-01", "2020-12-01"),
    ),
    "exponential-misses-spring": holdsForAll(
      exponential,
      (fit) => !changesWithin(fit, "2020-03-01", "2020-04-30"),
      (fit) => fit.series.region,
    ),
    "michigan-record": explain(isRecordDay(michigan), []),
    "policy-effect": notCheckable(
      "Dates that coincide cannot establish a cause, and the paper gives no test.",
    ),
    "reinfection": notCheckable("The paper does not say which variations it tried."),
    "testing-and-reporting": holds(
      mostTested === "New York" && reportsBetter,
      `${mostTested} tested most; New York's u(t) is ${reportsBetter ? "" : "not "}lower`,
    ),
    "march-under-reporting": explain(
      holdsForAll(
        subjects,
        (one) => Math.abs(march(one) - 0.9) <= 0.05,
        (one) => `${one.name} (${(100 * march(one)).toFixed(1)}%)`,
      ),
      [],
      "A loose statement. The paper says “around”, and the band is ours.",
    ),
    "detected-beats-policy": each(
      five,
      ({ detected, atPolicy }) => pathError(detected) < pathError(atPolicy),
    ),
    "spatial-fits-better": each(
      ["Florida", "California"],
      ({ models }) => pathError(models["2.3"]) < pathError(models[1]),
    ),
    "var-fits-better": each(
      ["New York"],
      ({ models }) => pathError(models[3]) < pathError(models["2.3"]),
    ),
    "best-model-2": holds(bestVariant === "2.3", `Model ${bestVariant} has the lowest mean`),
    "model-3-best": explain(each(five, isBestAsPrinted), []),
    "New York/reduction": reductionRule(state("New York"), "2.3"),
    "largest-reduction": rounded(
      Math.max(...forecasted.flatMap((one) => COMPARTMENTS.map((key) => reduction(one, "3", key)))),
      10,
    ),
    ...sharedRules(study),
  });
}

export function countyStatements(study: RegionalStudy): Table {
  const county = (name: string): Forecasted => study.forecasted.find((one) => one.name === name)!;
  const [riverside, santaBarbara] = ["Riverside", "Santa Barbara"].map(county);
  const bestOf = (one: Forecasted, key: Compartment): string =>
    leastBy(MODELS, (model) => errorOf(one, model, key))[0];
  const best = study.forecasted.flatMap((one) =>
    COMPARTMENTS.map((
      key,
    ) => [
      `${one.name}/best/${key}`,
      downstream(study, one, sameNames([bestOf(one, key)])),
    ])
  );
  return statementsTable("counties-statements", {
    ...sampleSizes([riverside, santaBarbara]),
    "riverside-second-date": orSlip(
      because(sameDates(datesOf(riverside.detected).slice(1, 2)), study.shortfall),
    ),
    "Riverside/reduction": downstream(study, riverside, reductionRule(riverside, "2.4")),
    "Santa Barbara/reduction": downstream(
      study,
      santaBarbara,
      reductionRule(santaBarbara, "2.3"),
    ),
    "Santa Barbara/best-removed-in-main-text": ifComparable(
      study,
      orSlip(sameNames([bestOf(santaBarbara, "removed")])),
    ),
    "counties/rates-near-means": explain(
      ifComparable(
        study,
        holdsForAll(
          study.subjects.flatMap(({ name, detected }) => [
            { name: `${name}'s β`, gap: usualGap(detected, "beta") },
            { name: `${name}'s γ`, gap: usualGap(detected, "gamma") },
          ]),
          ({ gap }) => gap < CLOSE_SHARE,
          ({ name }) => name,
        ),
      ),
      [],
      "The paper judges by eye, and gives no number for “very close”.",
    ),
    ...sharedRules(study),
    ...Object.fromEntries(best),
  });
}
