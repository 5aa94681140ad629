// The released shape of a fit: that of the SIR model, whatever the form. A renewal fit is told by
// its `renewal` member, and the functions here send it to the renewal model's code.

import { FIT_OPTIONS } from "../analysis/fit_options.ts";
import { type AnyChangePoint, asRates } from "../analysis/fit_summary.ts";
import type { RenewalFit, SirFit } from "../analysis/fit_types.ts";
import { fitRenewal, renewalDynamics } from "../analysis/renewal_fit.ts";
import { mean } from "../core/arrays.ts";
import { daysBetween } from "../core/dates.ts";
import { checked } from "../core/options.ts";
import { renewalOf } from "../renewal/fit.ts";
import { spilloverResiduals } from "../renewal/spillover.ts";
import { lastDate } from "../reports/counts.ts";
import type { ExactDetection } from "../sir/exact/detector.ts";
import * as sir from "../sir/hybrid.ts";
import type { Model1 as SirModel1 } from "../sir/model1.ts";
import type { Model3Options } from "../sir/model3.ts";
import { evaluate, type Evaluation, type Forecaster } from "../sir/one_step/evaluate.ts";
import * as steps from "../sir/one_step/increments.ts";
import { modelForecaster } from "../sir/one_step/model_forecaster.ts";
import { sirRows } from "../sir/rows.ts";
import { type Pair, pairOf, type Series } from "../sir/series.ts";
import { type Renewal, withBothNames } from "./renewal.ts";

/** The piecewise SIR model, with every intermediate step. */
export interface Model1 extends SirModel1 {
  changePoints: AnyChangePoint[];
  /** Present if `fitRegion` made the fit in renewal form. */
  renewal?: Renewal;
}

/** A fit of Model 1, 2 or 3: each later model adds a part. */
export interface Hybrid extends Model1, Omit<sir.Hybrid, keyof Model1> {}

function detectionOf({ reproduction }: RenewalFit, changePoints: AnyChangePoint[]): ExactDetection {
  const { start, estimate: { outbreak } } = reproduction;
  const dayOf = (date: string): number => daysBetween(start, date);
  const changes = changePoints.map(({ date, interval, moved, ratio }) => ({
    day: dayOf(date),
    interval: interval!.map(dayOf) as [number, number],
    moved: moved!,
    ratio: ratio!,
  }));
  return {
    method: "exact",
    changes,
    changeRows: changes.map(({ day }) => 2 * day),
    outlierDays: outbreak.outlierDays.map((day) => day - 1),
    phantoms: [],
    knownDays: (outbreak.incompleteFrom ?? outbreak.days) - 1,
  };
}

/** A renewal fit with the members of the SIR model. `series` is its days as compartments. */
export function asHybrid(fit: RenewalFit, series: Series): Hybrid {
  const { model, reproduction, spatial, autoregression, warnings, notices } = fit;
  const rates = asRates(fit);
  const detection = detectionOf(fit, rates.changePoints);
  const { caused, incidence: { cases } } = reproduction.estimate.path.model;
  const errors = cases.map((count, day) => Math.abs(caused[day] / count - 1));
  const error = mean(errors.filter(Number.isFinite)) || 0;
  return {
    ...rates,
    series,
    model,
    rows: sirRows(series, rates.underReporting),
    detection: reproduction.options.changePoints ? undefined : detection,
    changeRows: detection.changeRows,
    search: [{ error, dates: fit.changePoints.map(({ date }) => date) }],
    spatial: spatial && {
      ...spatial,
      segments: rates.segments,
      residuals: spilloverResiduals(reproduction, spatial, series),
    },
    autoregression,
    renewal: withBothNames(reproduction),
    warnings,
    notices,
  };
}

/** Rₜ of all cases, where that of a later model counts only those from within the region. */
function withoutSpillover(renewal: Renewal): RenewalFit["reproduction"] {
  const local = withBothNames(renewal);
  const { outbreak } = local.estimate;
  if (!outbreak.spillover.some(Boolean)) return local;
  const spillover = new Float64Array(outbreak.spillover.length);
  return renewalOf({ ...outbreak, spillover }, local.start, local.options);
}

/** The test days of an earlier fit, forecast by `fit`, if its neighbours' counts reach that far. */
function testAgain(fit: Hybrid, { observed }: Evaluation): Evaluation | undefined {
  const whole = { ...fit.series, ...pairOf((key) => [...fit.series[key], ...observed[key]]) };
  const neighbors = fit.spatial?.neighbors ?? [];
  const isCovered = neighbors.every(({ series }) =>
    daysBetween(lastDate(series), lastDate(whole)) <= 1
  );
  return isCovered ? evaluate(hybridForecaster(fit), whole, observed.infected.length) : undefined;
}

/**
 * Adds the spatial term, and for Model 3 the VAR, to a fit of Model 1. If that fit was scored on test
 * days, the new model is scored on them too, provided that its neighbours' series hold them.
 */
export function extendModel(
  model1: Model1,
  wanted: sir.ModelName,
  surroundings: sir.Surroundings = {},
  options: Model3Options = {},
): Hybrid {
  const { model } = checked({ model: FIT_OPTIONS.model }, { model: wanted });
  const { renewal, series, test, spatial } = model1 as Partial<Hybrid & SirFit> & Model1;
  const fit = renewal && (model !== "1" || spatial)
    ? asHybrid(fitRenewal(withoutSpillover(renewal), series, model, surroundings, options), series)
    : sir.extendModel(model1, model, surroundings, options);
  return test ? { ...fit, test: testAgain(fit, test) } as Hybrid : fit;
}

function dynamicsOf(fit: Hybrid): steps.Dynamics {
  if (!fit.renewal) return steps.sirDynamics(fit);
  return renewalDynamics({ ...fit, reproduction: withBothNames(fit.renewal) });
}

/** The paper's fitted I and R: the first day's count plus all fitted increments since. */
export function fittedPath(fit: Hybrid): Pair<number[]> {
  return steps.fittedPath(fit, dynamicsOf(fit));
}

/** The paper's Models 1 to 3 as a one-step forecaster: fitted once, then fed each day's counts. */
export function hybridForecaster(fit: Hybrid): Forecaster {
  return modelForecaster(dynamicsOf(fit));
}
