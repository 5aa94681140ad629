import type { RegionFit } from "../../analysis/fit_region.ts";
import type { FitOptions } from "../../analysis/prepare_region.ts";
import { addDays, daysBetween } from "../../core/dates.ts";
import { findRegion } from "../../io/regions.ts";
import { type ModelName, MODELS } from "../../models/hybrid.ts";
import { lastDate } from "../../sir/series.ts";
import { Table } from "../../view/table.ts";
import { fitModels, fitRegion } from "../analyses.ts";
import { policyDates, printedDates, published } from "../claims/published.ts";
import { notCheckable, type Rule } from "../claims/rules.ts";
import {
  FIVE_STATES,
  INFERRED,
  LAST_TRAINING_DAY,
  NINE_COUNTIES,
  type PaperData,
  shortName,
  SIX_STATES,
  TEST_DAYS,
} from "../settings.ts";

/** One of the paper's regions. */
export interface Subject {
  name: string;
  region: string;
  /** Model 1 on all the days that the paper's window and the data share. */
  detected: RegionFit;
  /** Model 1 with the two policy dates as change points. */
  atPolicy: RegionFit;
}

/** A subject with every model, fitted without the test days. */
export interface Forecasted extends Subject {
  models: Record<ModelName, RegionFit>;
}

/** The paper's data study for its states or its counties. */
export interface RegionalStudy {
  level: "states" | "counties";
  data: PaperData;
  subjects: Subject[];
  /** All subjects but Michigan, for which the paper fits Model 1 alone. */
  forecasted: Forecasted[];
  /** Why results that depend on the paper's last months cannot be compared, if they cannot. */
  shortfall?: string;
  /** The same with the published change points, and with the published residual breaks too. */
  given?: { changePoints: RegionalStudy; breaks: RegionalStudy };
}

/** Fits every model to the paper's six states or nine counties, whichever `data` holds. */
export function runStudy(data: PaperData): RegionalStudy {
  const level = data.paper?.level === "county" ? "counties" : "states";
  const subjects = (level === "states" ? SIX_STATES : NINE_COUNTIES).map((region): Subject => {
    const name = shortName(region);
    const detected = fitRegion(data, { region });
    const atPolicy = fitRegion(data, {
      region,
      changePoints: policyDates(name),
      underReporting: detected.underReporting,
    });
    return { name, region, detected, atPolicy };
  });
  const forecasted = subjects.filter(({ region }) =>
    level === "counties" || FIVE_STATES.includes(region)
  ).map((subject) => {
    const fits = fitModels(data, MODELS, { region: subject.region, testDays: TEST_DAYS });
    return {
      ...subject,
      models: Object.fromEntries(fits.map((fit) => [fit.model, fit])) as Forecasted["models"],
    };
  });
  const end = lastDate(findRegion(data, subjects[0].region));
  const shortfall = end < addDays(LAST_TRAINING_DAY, TEST_DAYS)
    ? `The county data end on ${end}; the paper trains to ${LAST_TRAINING_DAY} and tests on the ${TEST_DAYS} days after.`
    : undefined;
  const study = { level, data, subjects, forecasted, shortfall } as const;
  return { ...study, given: withPublishedDates(study) };
}

/** Dates as the paper prints residual breaks: with the day number halved. */
export function withDaysHalved(dates: string[], start: string): string[] {
  return dates.map((date) => addDays(start, daysBetween(start, date) >> 1));
}

/** The published breaks. The paper prints them with the day number halved, which this undoes. */
export function publishedBreaks(name: string, start: string): string[] {
  return printedDates(published(`${name}/residualBreaks`)).map((date) =>
    addDays(start, 2 * daysBetween(start, date))
  );
}

function withPublishedDates(study: RegionalStudy): RegionalStudy["given"] {
  const optionsOf = ({ name, region, detected }: Subject): FitOptions => {
    const { a = detected.underReporting.a, removedPerDeath } = INFERRED[name] ?? {};
    const changePoints = printedDates(published(`${name}/changePoints`));
    return { region, removedPerDeath, underReporting: { form: "quadratic", a }, changePoints };
  };
  // Dates that were found stand, since a date alone does not say which of its day's two rows changes.
  const agrees = (one: Subject): boolean =>
    `${datesOf(one.detected)}` === `${optionsOf(one).changePoints}`;
  const subjects = study.subjects.map((one) =>
    agrees(one) ? one : { ...one, detected: fitRegion(study.data, optionsOf(one)) }
  );
  const refit = (
    one: Forecasted,
    models: readonly ModelName[],
    residualBreaks?: string[],
  ): Forecasted["models"] => {
    const options = agrees(one) ? { region: one.region } : optionsOf(one);
    const fits = fitModels(study.data, models, { ...options, testDays: TEST_DAYS, residualBreaks });
    return Object.fromEntries(fits.map((fit) => [fit.model, fit])) as Forecasted["models"];
  };

  const afterChanges = study.forecasted.map((one): Forecasted => ({
    ...subjects.find(({ name }) => name === one.name)!,
    models: agrees(one) ? one.models : refit(one, MODELS),
  }));
  const changePoints = { ...study, subjects, forecasted: afterChanges };
  if (study.shortfall) return { changePoints, breaks: changePoints };

  // Only Model 3 has residual breaks.
  const afterBreaks = study.forecasted.map((one, i): Forecasted => {
    const breaks = publishedBreaks(one.name, one.detected.series.start);
    return {
      ...afterChanges[i],
      models: { ...afterChanges[i].models, ...refit(one, ["3"], breaks) },
    };
  });
  return { changePoints, breaks: { ...changePoints, forecasted: afterBreaks } };
}

/** Judges the claims of a table twice: end to end, and given the published dates before their stage. */
export function byStage<Rest extends unknown[]>(
  makeTable: (study: RegionalStudy, ...rest: Rest) => Table,
  dependsOnDates = /./,
): (study: RegionalStudy, ...rest: Rest) => Table {
  return (study, ...rest) => {
    const table = makeTable(study, ...rest);
    if (!study.given) return table;
    const [afterChanges, afterBreaks] = [study.given.changePoints, study.given.breaks]
      .map((given) => makeTable(given, ...rest).about.claims!);
    table.about.claims!.forEach((claim, i) => {
      const { reproduced, verdict } = (/breaks$/i.test(claim.id) ? afterChanges : afterBreaks)[i];
      if (dependsOnDates.test(claim.id)) claim.givenDates = { reproduced, verdict };
    });
    return table;
  };
}

/** `rule`, unless the data end too early for the comparison to mean anything. */
export function ifComparable({ shortfall }: RegionalStudy, rule: Rule): Rule {
  return shortfall ? (printed) => notCheckable(shortfall, rule(printed).reproduced)(printed) : rule;
}

/** Says which days the forecasts were scored on. */
export function describeWindow({ shortfall, forecasted }: RegionalStudy): string {
  const end = lastDate(forecasted[0].models[1].series);
  const window = `Forecasts are fitted to ${end} and tested on ${addDays(end, 1)} to ${
    addDays(end, TEST_DAYS)
  }.`;
  return shortfall
    ? `${shortfall} ${window} Their errors cannot be compared with the published ones.`
    : `${window} That is the paper's window.`;
}

export function datesOf(fit: RegionFit): string[] {
  return fit.changePoints.map(({ date }) => date);
}
