import { type Notice, notice, noticesOf, type Warned, warned } from "../core/notice.ts";
import { findRegion, type Region } from "../read/regions.ts";
import { estimateR, type Renewal, renewalModel } from "../renewal/fit.ts";
import type { Duration } from "../renewal/generation_time.ts";
import { lastDaysNotices } from "../renewal/notices.ts";
import { countsUntil } from "../reports/counts.ts";
import { extendModel, type Hybrid, type ModelName } from "../sir/hybrid.ts";
import { type ChangePoint, fitModel1, type Method } from "../sir/model1.ts";
import { evaluate, type Evaluation } from "../sir/one_step/evaluate.ts";
import { hybridForecaster } from "../sir/one_step/model_forecaster.ts";
import type { Segment } from "../sir/segment_rates.ts";
import { between } from "../sir/series.ts";
import { contradictionNotices } from "../sir/trend_check.ts";
import { answerOf } from "./answer.ts";
import type { AnalysisData } from "./defaults.ts";
import {
  type FitOptions,
  type Form,
  type PreparedRegion,
  prepareRegion,
} from "./prepare_region.ts";
import { surroundingsOf } from "./surroundings.ts";

export interface RegionFit extends Hybrid {
  /** One-step forecasts of the test days, if there are any. */
  test?: Evaluation;
  /** R from the cases alone, whatever the form. The paper's data have it only if asked for. */
  reproduction?: Renewal;
  generationTime?: Duration;
  daily?: Renewal["daily"];
  /** The latest R and trend, in one sentence. */
  answer?: string;
}

/** R by the renewal form, with the change points' options only if it is the fit itself. */
function reproductionOf(prepared: PreparedRegion, options: FitOptions): Renewal | undefined {
  const { region, form, series, to, defaults } = prepared;
  const { generationTime, delay, incompleteDays } = options;
  const isAsked = (generationTime ?? delay ?? incompleteDays) !== undefined;
  if (form === "sir" && defaults.method && !isAsked) return undefined;
  const settings = form === "renewal" ? options : { generationTime, delay, incompleteDays };
  return estimateR(countsUntil(region, to), { ...settings, from: series.start });
}

/** With a spatial term R is local, but the growth of the cases is that of them all. */
function reproductionMembers(whole: Renewal | undefined, fit: Hybrid): Partial<RegionFit> {
  if (!whole) return {};
  const local = fit.spatial?.alpha.estimate && fit.renewal || whole;
  const daily = local.daily.map((day, i) => {
    const { growthRate, doublingTime } = whole.daily[i];
    return { ...day, growthRate, doublingTime };
  });
  const { generationTime } = whole;
  return { reproduction: local, generationTime, daily, answer: answerOf(whole, local) };
}

function sirNotices(fit: Hybrid, reproduction?: Renewal): Notice[] {
  const areSilent = noticesOf(fit).some(({ code }) => code === "not-yet-reported");
  const lastDays = reproduction && !areSilent
    ? lastDaysNotices(reproduction, "left out of daily Rₜ")
    : [];
  return [...contradictionNotices(fit), ...lastDays];
}

/** The days between the reports of a schedule are no fault. */
function withoutScheduledGaps(notices: Notice[], { reporting }: Region): Notice[] {
  const isDaily = (reporting?.period ?? "day") === "day";
  return notices.filter(({ code }) => isDaily || code !== "reporting-gaps");
}

/** Several models for one region. They share one fit of Model 1. */
export function fitModels(
  data: AnalysisData,
  models: readonly ModelName[],
  options: FitOptions = {},
): RegionFit[] {
  const prepared = prepareRegion(data, findRegion(data, options.region), options);
  const { series, testDays } = prepared;
  const training = between(series, series.start, prepared.to);
  const reproduction = reproductionOf(prepared, options);
  const model1 = prepared.form === "renewal"
    ? renewalModel(training, reproduction!)
    : fitModel1(training, prepared.model1);
  return models.map((model) => {
    const surroundings = surroundingsOf(prepared, model, options);
    const fit = extendModel(model1, model, surroundings, options);
    const test = testDays ? evaluate(hybridForecaster(fit), series, testDays) : undefined;
    const notices = [
      ...prepared.notices,
      ...surroundings.notices,
      ...withoutScheduledGaps(noticesOf(fit), prepared.region),
      ...fit.renewal ? [] : sirNotices(fit, reproduction),
    ];
    if (test && [...test.observed.infected, ...test.observed.removed].includes(0)) {
      notices.push(notice(
        "zero-on-test-day",
        "I or R is 0 on a test day. Such days have no relative error and are left out of the MRPE.",
      ));
    }
    return { ...fit, ...reproductionMembers(reproduction, fit), test, ...warned(notices) };
  });
}

/**
 * Finds one region's change points and fits a model to it.
 *
 * @example fitRegion(await loadStates(), { region: "Florida" }).changePoints
 */
export function fitRegion(data: AnalysisData, options: FitOptions = {}): RegionFit {
  return fitModels(data, [options.model ?? "1"], options)[0];
}

/** A fit as plain data, which is what the CLI prints as JSON. */
export interface FitSummary extends Warned {
  region: string;
  answer?: string;
  form?: Form;
  method: Method;
  /** Present if the dates come from the replay of the authors' random starts. */
  clustering?: "replay";
  model: ModelName;
  generationTime?: Duration;
  delay?: Duration;
  daily?: Renewal["daily"];
  population: number | null;
  underReporting: { form: string; a: number | null };
  changePoints: ChangePoint[];
  segments: Segment[];
  spatial?: {
    neighbors: string[];
    weights: number[];
    alpha: number;
    interval: [number, number];
    pValue: number;
  };
  autoregression?: {
    lag: number;
    coefficients: number[][];
    breaks: string[];
    halvedBreaks?: string[];
  };
  test?: {
    days: number;
    mrpeI: number | null;
    mrpeR: number | null;
    sdI: number | null;
    sdR: number | null;
  };
}

export function summariseFit(fit: RegionFit): FitSummary {
  const {
    series,
    method,
    model,
    underReporting,
    changePoints,
    segments,
    spatial,
    autoregression,
    test,
  } = fit;
  return {
    region: series.region,
    answer: fit.answer,
    form: fit.renewal ? "renewal" : "sir",
    method,
    clustering: fit.detection?.method === "paper" && fit.detection.replay ? "replay" : undefined,
    model,
    generationTime: fit.generationTime,
    delay: fit.reproduction?.delay,
    population: series.population ?? null,
    underReporting: { form: underReporting.form, a: underReporting.a ?? null },
    changePoints,
    segments,
    spatial: spatial && {
      neighbors: spatial.neighbors.map((neighbor) => neighbor.series.region),
      weights: spatial.neighbors.map((neighbor) => neighbor.weight),
      alpha: spatial.alpha.estimate,
      interval: spatial.alpha.interval,
      pValue: spatial.alpha.pValue,
    },
    autoregression: autoregression &&
      {
        ...autoregression.pieces.at(-1)!,
        breaks: autoregression.breaks,
        halvedBreaks: autoregression.halvedBreaks,
      },
    test: test && {
      days: test.observed.infected.length,
      mrpeI: test.errors.infected.mean,
      mrpeR: test.errors.removed.mean,
      sdI: test.errors.infected.sd,
      sdR: test.errors.removed.sd,
    },
    daily: fit.daily,
    ...warned(noticesOf(fit)),
  };
}
