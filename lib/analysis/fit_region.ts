import { type Notice, notice, noticesOf, warned } from "../core/notice.ts";
import { checked, optionNotices } from "../core/options.ts";
import { findRegion, type Region } from "../read/regions.ts";
import { lastDaysNotices } from "../renewal/notices.ts";
import { reportSeriesOf } from "../reports/case_reports.ts";
import { extendModel, isByDistance, type ModelName, type Surroundings } from "../sir/hybrid.ts";
import { fitModel1 } from "../sir/model1.ts";
import { evaluate, type Evaluation } from "../sir/one_step/evaluate.ts";
import { type Dynamics, sirDynamics } from "../sir/one_step/increments.ts";
import { modelForecaster } from "../sir/one_step/model_forecaster.ts";
import { contradictionNotices } from "../sir/trend_check.ts";
import { dataAsOf } from "./as_of.ts";
import type { AnalysisData } from "./defaults.ts";
import { FIT_OPTIONS, type FitOptions } from "./fit_options.ts";
import type { Fit } from "./fit_types.ts";
import { type PreparedRegion, prepareRegion, trainingOf } from "./prepare_region.ts";
import { dailyReproduction, fitRenewal, renewalDynamics } from "./renewal_fit.ts";
import { reproductionOf } from "./reproduction.ts";
import { gapNotices, nowcastNotices } from "./revisions.ts";
import { surroundingsOf } from "./surroundings.ts";
import { testingNotices } from "./testing.ts";

/** Fits any model to one region. The work of Model 1 is done once, when this is made. */
type Fitter = (model: ModelName, surroundings: Surroundings) => { fit: Fit; dynamics: Dynamics };

function renewalFitter(prepared: PreparedRegion, options: FitOptions): Fitter {
  const whole = reproductionOf(prepared, options);
  return (model, surroundings) => {
    const fit = fitRenewal(whole, trainingOf(prepared), model, surroundings, options);
    return { fit, dynamics: renewalDynamics(fit) };
  };
}

function coarseNotices(region: Region): Notice[] {
  const { period, measure = "count" } = reportSeriesOf(region);
  if (period === "day" && measure === "count") return [];
  return [notice(
    "sir-without-days",
    'The SIR form needs a count of cases for each day. On these numbers it may find changes that are not there. Prefer `form: "renewal"`.',
  )];
}

function sirFitter(prepared: PreparedRegion, options: FitOptions): Fitter {
  const { generationTime, delay, incompleteDays } = options;
  const hasDailyR = !prepared.defaults.method ||
    (generationTime ?? delay ?? incompleteDays) !== undefined;
  const reproduction = hasDailyR
    ? reproductionOf(prepared, { generationTime, delay, incompleteDays })
    : undefined;
  const model1 = fitModel1(trainingOf(prepared), prepared.model1);
  return (model, surroundings) => {
    const hybrid = extendModel(model1, model, surroundings, options);
    const areSilent = noticesOf(hybrid).some(({ code }) => code === "not-yet-reported");
    const lastDays = reproduction && !areSilent
      ? lastDaysNotices(reproduction, "left out of daily Rₜ")
      : [];
    const fit: Fit = {
      form: "sir",
      region: hybrid.series.region,
      ...hybrid,
      ...reproduction && dailyReproduction(reproduction),
      ...warned([
        ...noticesOf(hybrid),
        ...contradictionNotices(hybrid),
        ...coarseNotices(prepared.region),
        ...lastDays,
      ]),
    };
    return { fit, dynamics: sirDynamics(hybrid) };
  };
}

/** The days between the reports of a schedule are no fault, and a stop need be told only once. */
function withoutKnownGaps(notices: Notice[], region: Region): Notice[] {
  const isDaily = (region.reporting?.period ?? "day") === "day";
  const hasStopped = noticesOf(region).some(({ code }) => code === "reporting-stopped");
  const known = [...isDaily ? [] : ["reporting-gaps"], ...hasStopped ? ["stops-abruptly"] : []];
  return notices.filter(({ code }) => !known.includes(code));
}

function testNotices(test?: Evaluation): Notice[] {
  if (!test || ![...test.observed.infected, ...test.observed.removed].includes(0)) return [];
  return [notice(
    "zero-on-test-day",
    "I or R is 0 on a test day. Such days have no relative error and are left out of the MRPE.",
  )];
}

/**
 * The region that the options name, as it was known on `asOf`. Every way to a fit starts here. It
 * checks the options that all fits use; which others apply depends on the counts.
 */
export function prepareFit(
  whole: AnalysisData,
  given: FitOptions,
): { prepared: PreparedRegion; options: FitOptions } {
  const options = checked(FIT_OPTIONS, given, []);
  const data = dataAsOf(whole, options.asOf);
  return { prepared: prepareRegion(data, findRegion(data, options.region), options), options };
}

/** Fits Model 1 once, and gives a function that fits any of `models` from it. */
export function modelFitter(
  prepared: PreparedRegion,
  models: readonly ModelName[],
  given: FitOptions,
): (model: ModelName) => Fit {
  const { form, region, series, testDays, model1: { method } } = prepared;
  const situations = models.map((model) => ({ ...given, form, method, model }));
  const options = checked(FIT_OPTIONS, given, situations);
  const fitter = (form === "sir" ? sirFitter : renewalFitter)(prepared, options);
  // Models that choose their neighbours by similarity have the same candidates.
  const found = new Map<string, ReturnType<typeof surroundingsOf>>();
  return (model) => {
    const rule = model === "1" || isByDistance(model) ? model : "similarity";
    if (!found.has(rule)) found.set(rule, surroundingsOf(prepared, model, options));
    const surroundings = found.get(rule)!;
    const { fit, dynamics } = fitter(model, surroundings);
    const test = testDays ? evaluate(modelForecaster(dynamics), series, testDays) : undefined;
    const notices = [
      ...optionNotices(FIT_OPTIONS, options, situations),
      ...prepared.notices.filter(({ code }) => form !== "sir" || code !== "holidays-assumed"),
      ...surroundings.notices,
      ...withoutKnownGaps(noticesOf(fit), region),
      ...nowcastNotices(fit.reproduction?.nowcast),
      ...gapNotices(region),
      ...testingNotices(region, fit),
      ...testNotices(test),
    ];
    return { ...fit, test, ...warned(notices) };
  };
}

/** Several models for one region. They share one fit of Model 1. */
export function fitPrepared(
  prepared: PreparedRegion,
  models: readonly ModelName[],
  given: FitOptions,
): Fit[] {
  return models.map(modelFitter(prepared, models, given));
}

/** Finds one region's change points and fits a model to it, in renewal or in SIR form. */
export function fitCounts(whole: AnalysisData, given: FitOptions = {}): Fit {
  const { prepared, options } = prepareFit(whole, given);
  return fitPrepared(prepared, [options.model ?? "1"], options)[0];
}
