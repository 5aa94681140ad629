// The chance that the next 14 days hold more cases than the last 14:
//
//   chance = logistic(Σ weight × term / spread),   spread² = 1 + (weight × doubt)² + weight² × Poisson.
//
// R is not certain to stay as it is, so the weights are fitted to what followed in real epidemics.
// The question is about the reports alone, so the terms come from one yardstick for every disease.

import { clamp, range, sum } from "../core/arrays.ts";
import { daysBetween } from "../core/dates.ts";
import { spreadEvenly } from "../reports/artefacts.ts";
import type { Counts } from "../reports/counts.ts";
import { isCoarse } from "./coarse.ts";
import { estimateRenewal, type RenewalEstimate } from "./estimate.ts";
import type { Renewal } from "./fit.ts";
import { generationTimeOf, infectiousness } from "./generation_time.ts";
import { outbreakOf } from "./incidence.ts";
import { TREND_WEIGHTS, type TrendTerms, type TrendWeights } from "./trend_weights.ts";

export const TREND_DAYS = 14;

export const TREND_CATEGORIES = [
  "rising",
  "likely rising",
  "unclear",
  "likely falling",
  "falling",
] as const;
/** What the chance of a rise is called. */
export type TrendCategory = typeof TREND_CATEGORIES[number];

/** Whether cases are rising. */
export interface Trend {
  date: string;
  /** The chance that the 14 days after `date` hold more cases than the 14 up to it. */
  probabilityRising: number;
  /** Firm beyond a chance of 0.9 either way, and "likely" beyond 0.75. */
  category: TrendCategory;
}

/** In days: the generation time with which the weights are fitted. It is also the default one. */
const YARDSTICK = generationTimeOf({ mean: 5, sd: 2 });
// These two are round numbers, not fitted ones.
/** Added to both counts of a ratio, so that a few cases are no trend. */
const FEW_CASES = 5;
/** A region with fewer cases in two weeks says too little about the common growth. */
const LEAST_CASES = 20;

const logRatio = (after: number, before: number): number =>
  clamp(Math.log((Math.max(after, 0) + FEW_CASES) / (Math.max(before, 0) + FEW_CASES)), -2, 2);

/** The log growth of the week up to `date` over the one before, if the counts tell it. */
export function weeklyGrowth(
  { start, cases, reporting }: Counts,
  date: string,
): number | undefined {
  const day = daysBetween(start, date);
  const last = cases[day] - cases[day - 7];
  const before = cases[day - 7] - cases[day - 14];
  const isCount = (reporting?.measure ?? "count") === "count";
  if (!(last > 0 && before > 0) || isCount && last + before < LEAST_CASES) return undefined;
  return isCount ? logRatio(last, before) : Math.log(last / before);
}

/** The cases of the next 14 days, had R this value. */
function projected(cases: Float64Array, weights: Float64Array, r: number): number {
  const path = [...cases.subarray(-weights.length)];
  for (const _ of range(TREND_DAYS)) path.push(r * infectiousness(path, path.length, weights));
  return sum(path, path.length - TREND_DAYS);
}

/**
 * The same reports under the yardstick, with every case counted alike, and without what the user
 * said of delays and changes. Its R is only a way to smooth their growth.
 */
function yardstickFit({ estimate, generationTime, delay, options }: Renewal): RenewalEstimate {
  const { outbreak } = estimate;
  const { changePoints, changes, sensitivity = 1, shortestSegment } = options;
  const settings = [delay, changePoints, changes, shortestSegment, generationTime.weights];
  const isYardstick = generationTime.mean === YARDSTICK.mean &&
    generationTime.sd === YARDSTICK.sd &&
    sensitivity === 1 && settings.every((setting) => setting === undefined) &&
    !outbreak.reports.some(({ imported }) => imported > 0);
  if (isYardstick) return estimate;
  const reports = outbreak.reports.map((report) => ({ ...report, imported: 0 }));
  return estimateRenewal(outbreakOf({ ...outbreak, reports }, YARDSTICK));
}

/** What the trend rests on, unless the counts have ended or say nothing of the last days. */
export function trendTerms(renewal: Renewal): TrendTerms | undefined {
  const { outbreak, path, endedOn, daily } = yardstickFit(renewal);
  const { days, weights, incompleteFrom = days, given, silentFrom } = outbreak;
  const hasR = daily.slice(-2 * TREND_DAYS).some(({ r }) => r !== null);
  const hasEnded = (endedOn ?? renewal.estimate.endedOn ?? silentFrom) !== undefined;
  if (!hasR || hasEnded || isCoarse(outbreak) || days < TREND_DAYS) return;

  const cases = path.model.incidence.cases.map((count, day) =>
    count * Math.exp(path.shortfall?.[day] ?? 0)
  );
  const logR = path.logR[days - 1];
  const sd = Math.sqrt(path.variance[days - 1]);
  const past = sum(cases, days - TREND_DAYS);
  const next = (log: number): number => projected(cases, weights, Math.exp(log));
  const reported = spreadEvenly(given, days).map((count, day) =>
    day >= incompleteFrom || Number.isNaN(count) ? cases[day] : count
  );
  return {
    level: logRatio(next(0), past),
    growth: logRatio(next(logR), next(0)),
    common: renewal.commonGrowth,
    oddReports: logRatio(past, sum(reported, days - TREND_DAYS)),
    doubt: logRatio(next(logR + sd), next(logR - sd)) / 2,
    poisson: 2 / (past + 1),
  };
}

export function chanceOfRise(terms: TrendTerms, weights: TrendWeights): number {
  const centre = weights.level * terms.level + weights.growth * terms.growth +
    weights.common * (terms.common ?? 0) +
    weights.oddReports * terms.oddReports;
  const spread = Math.sqrt(
    1 + (weights.doubt * terms.doubt) ** 2 + weights.poisson ** 2 * terms.poisson,
  );
  return 1 / (1 + Math.exp(-centre / spread));
}

export function categoryOf(chance: number): TrendCategory {
  if (chance > 0.75) return chance > 0.9 ? "rising" : "likely rising";
  if (chance < 0.25) return chance < 0.1 ? "falling" : "likely falling";
  return "unclear";
}

export function trendOf(renewal: Renewal): Trend | undefined {
  const terms = trendTerms(renewal);
  if (!terms) return undefined;
  const chance = chanceOfRise(
    terms,
    TREND_WEIGHTS[terms.common === undefined ? "alone" : "pooled"],
  );
  return {
    date: renewal.daily.at(-1)!.date,
    probabilityRising: chance,
    category: categoryOf(chance),
  };
}
