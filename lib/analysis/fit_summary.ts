// The JSON of a fit. It has one shape for both forms, so a renewal fit is stated as rates too.

import { noticesOf, type Warned, warned } from "../core/notice.ts";
import type { RChangePoint } from "../renewal/dated.ts";
import type { Renewal } from "../renewal/fit.ts";
import type { Duration } from "../renewal/generation_time.ts";
import type { Trend } from "../renewal/trend.ts";
import type { ModelName } from "../sir/hybrid.ts";
import type { ChangePoint, Method } from "../sir/model1.ts";
import { estimatedAlpha } from "../sir/model2.ts";
import type { Segment } from "../sir/segment_rates.ts";
import type { Form } from "./fit_options.ts";
import type { Fit, RenewalFit, SirFit } from "./fit_types.ts";

/** A change point of either form. Only the renewal form gives a `shape`. */
export type AnyChangePoint = ChangePoint & Partial<Pick<RChangePoint, "shape">>;

/** A fit as plain data, which is what the CLI prints as JSON. */
export interface FitSummary extends Warned {
  region: string;
  answer?: string;
  trend?: Trend;
  form?: Form;
  method: Method;
  /** Present if the change points do not come from the detector that `method` names. */
  datesFrom?: SirFit["datesFrom"];
  /** Present if the dates come from the replay of the authors' random starts. */
  clustering?: "replay";
  model: ModelName;
  generationTime?: Duration;
  delay?: Duration;
  daily?: Renewal["daily"];
  population: number | null;
  underReporting: { form: string; a: number | null };
  changePoints: AnyChangePoint[];
  /** In renewal form, `low` and `high` are the 95% interval of `reproductionNumber`. */
  segments: (Segment & { low?: number; high?: number })[];
  spatial?: {
    neighbors: string[];
    weights: number[];
    /** Without neighbours there is no α. It is then null, like the ends of its interval and its p-value. */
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

/** The members that only the SIR form has of itself. */
export type Rates =
  & Pick<FitSummary, "changePoints" | "segments">
  & Pick<SirFit, "method" | "underReporting" | "detection">;

/** With T the mean generation time, β = R/T and γ = 1/T. */
export function asRates({ changePoints, segments, reproduction }: RenewalFit): Rates {
  const { generationTime: { mean }, estimate: { levels } } = reproduction;
  const gamma = 1 / mean;
  return {
    method: "exact",
    underReporting: { form: "none" },
    changePoints: changePoints.map(({ ratio, ...change }) => (
      { ...change, moved: "beta", ratio: { beta: ratio, gamma: 1 } }
    )),
    segments: segments.map(({ r, ...segment }, i) => ({
      ...segment,
      beta: r / mean,
      gamma,
      reproductionNumber: r,
      uncertainty: {
        beta: {
          estimate: r / mean,
          standardError: levels[i].standardError / mean,
          interval: [segment.low / mean, segment.high / mean],
          pValue: levels[i].pValue,
        },
        gamma: { estimate: gamma, standardError: 0, interval: [gamma, gamma], pValue: 0 },
      },
    })),
  };
}

/** The released type says number, and programs that were written for it must still compile. */
const UNKNOWN = null as unknown as number;

export function summariseFit(
  fit: Fit,
  rates: Rates = fit.form === "sir" ? fit : asRates(fit),
): FitSummary {
  const { region, form, model, spatial, autoregression, test } = fit;
  const { method, detection, underReporting, changePoints, segments } = rates;
  const { population = null } = fit.form === "sir" ? fit.series : fit;
  const alpha = estimatedAlpha(spatial);
  return {
    region,
    answer: fit.answer,
    trend: fit.trend,
    form,
    method,
    ...fit.form === "sir" && fit.datesFrom && { datesFrom: fit.datesFrom },
    clustering: detection?.method === "paper" && detection.replay ? "replay" : undefined,
    model,
    generationTime: fit.generationTime,
    delay: fit.reproduction?.delay,
    population,
    underReporting: { form: underReporting.form, a: underReporting.a ?? null },
    changePoints,
    segments,
    spatial: spatial && {
      neighbors: spatial.neighbors.map((neighbor) => neighbor.series.region),
      weights: spatial.neighbors.map((neighbor) => neighbor.weight),
      alpha: alpha?.estimate ?? UNKNOWN,
      interval: alpha?.interval ?? [UNKNOWN, UNKNOWN],
      pValue: alpha?.pValue ?? UNKNOWN,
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
