import type { RegionFit } from "../../analysis/fit_region.ts";
import { addDays } from "../../core/dates.ts";
import { findRegion } from "../../io/regions.ts";
import { type ModelName, MODELS } from "../../models/hybrid.ts";
import { lastDate } from "../../sir/series.ts";
import { fitModels, fitRegion } from "../analyses.ts";
import { policyDates } from "../claims/published.ts";
import { notCheckable, type Rule } from "../claims/rules.ts";
import {
  FIVE_STATES,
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
  return { level, data, subjects, forecasted, shortfall };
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
