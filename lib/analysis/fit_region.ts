import { type Notice, notice, noticesOf, type Warned, warned } from "../core/notice.ts";
import { evaluate, type Evaluation } from "../forecast/evaluate.ts";
import { hybridForecaster } from "../forecast/hybrid_forecaster.ts";
import { findRegion, type Region } from "../io/regions.ts";
import { extendModel, type Hybrid, type ModelName } from "../models/hybrid.ts";
import { type ChangePoint, fitModel1, type Method } from "../models/model1.ts";
import type { Segment } from "../sir/segment_rates.ts";
import { between } from "../sir/series.ts";
import type { AnalysisData } from "./defaults.ts";
import { type FitOptions, prepareRegion } from "./prepare_region.ts";
import { surroundingsOf } from "./surroundings.ts";

export interface RegionFit extends Hybrid {
  /** One-step forecasts of the test days, if there are any. */
  test?: Evaluation;
}

/** The days between the reports of a schedule are no fault. */
function withoutScheduledGaps(notices: Notice[], { reporting }: Region): Notice[] {
  const isDaily = (reporting?.period ?? "day") === "day";
  return notices.filter(({ code }) => isDaily || code !== "reporting-gaps");
}

/** Several models for one region. They share one detection. */
export function fitModels(
  data: AnalysisData,
  models: readonly ModelName[],
  options: FitOptions = {},
): RegionFit[] {
  const prepared = prepareRegion(data, findRegion(data, options.region), options);
  const { series, testDays } = prepared;
  const model1 = fitModel1(between(series, series.start, prepared.to), prepared.model1);
  return models.map((model) => {
    const surroundings = surroundingsOf(prepared, model, options);
    const fit = extendModel(model1, model, surroundings, options);
    const test = testDays ? evaluate(hybridForecaster(fit), series, testDays) : undefined;
    const notices = [
      ...prepared.notices,
      ...surroundings.notices,
      ...withoutScheduledGaps(noticesOf(fit), prepared.region),
    ];
    if (test && [...test.observed.infected, ...test.observed.removed].includes(0)) {
      notices.push(notice(
        "zero-on-test-day",
        "I or R is 0 on a test day. Such days have no relative error and are left out of the MRPE.",
      ));
    }
    return { ...fit, test, ...warned(notices) };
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
  method: Method;
  model: ModelName;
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
  autoregression?: { lag: number; coefficients: number[][]; breaks: string[] };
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
    method,
    model,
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
      { ...autoregression.pieces.at(-1)!, breaks: autoregression.breaks },
    test: test && {
      days: test.observed.infected.length,
      mrpeI: test.errors.infected.mean,
      mrpeR: test.errors.removed.mean,
      sdI: test.errors.infected.sd,
      sdR: test.errors.removed.sd,
    },
    ...warned(noticesOf(fit)),
  };
}
