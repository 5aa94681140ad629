// The paper's design on one region: Model 1, the later models at its dates, and the policy dates.

import type { AnalysisData } from "../analysis/defaults.ts";
import type { FitOptions } from "../analysis/fit_options.ts";
import { modelFitter, prepareFit } from "../analysis/fit_region.ts";
import type { SirFit } from "../analysis/fit_types.ts";
import type { PreparedRegion } from "../analysis/prepare_region.ts";
import { daysBetween } from "../core/dates.ts";
import { InputError } from "../core/input_error.ts";
import { PartError } from "../core/own_part.ts";
import { lastDate } from "../reports/counts.ts";
import type { ModelName } from "../sir/hybrid.ts";
import type { Series } from "../sir/series.ts";
import { checkedEvents, type DatedEvent } from "../view/event_marks.ts";
import type { Subject } from "./subject.ts";

export interface Plan {
  models: readonly ModelName[];
  /** With these, Model 1 is also fitted at their dates. */
  events?: readonly DatedEvent[];
}

export interface FittedSubject extends Subject {
  prepared: PreparedRegion;
  detected: SirFit;
  models: Partial<Record<ModelName, SirFit>>;
  atEvents?: SirFit;
  /** The models that this region's data do not allow, each with its reason. */
  leftOut: { model: ModelName; reason: InputError }[];
}

/** The errors by which data rule out one model and leave the others. */
const DATA_LIMITS = ["no-location", "too-few-days"];

function isDataLimit(error: unknown): error is InputError {
  const isOurs = error instanceof InputError && !(error instanceof PartError);
  return isOurs && DATA_LIMITS.includes(error.code);
}

/** The events at which a segment of `series` can start. */
export function eventsWithin(series: Series, events: readonly DatedEvent[]): DatedEvent[] {
  return checkedEvents(events, series.start).filter(({ date }) =>
    daysBetween(series.start, date) > 0 && daysBetween(date, lastDate(series)) > 0
  );
}

function fitAtEvents(
  prepared: PreparedRegion,
  options: FitOptions,
  { underReporting }: SirFit,
  events: DatedEvent[],
): SirFit {
  const changePoints = events.map(({ date }) => date);
  const given = { changePoints, changeRows: undefined, underReporting };
  const atDates = { ...prepared, model1: { ...prepared.model1, ...given } };
  return modelFitter(atDates, ["1"], { ...options, ...given })("1") as SirFit;
}

/** Section II-C on the region that `given` names: every model of the plan, from one detection. */
export function fitSubject(data: AnalysisData, given: FitOptions, plan: Plan): FittedSubject {
  const { prepared, options } = prepareFit(data, { ...given, form: "sir" });
  const fit = modelFitter(prepared, plan.models, options) as (model: ModelName) => SirFit;
  const detected = fit("1");

  const models: FittedSubject["models"] = {};
  const leftOut: FittedSubject["leftOut"] = [];
  for (const model of plan.models) {
    try {
      models[model] = model === "1" ? detected : fit(model);
    } catch (reason) {
      if (!isDataLimit(reason)) throw reason;
      leftOut.push({ model, reason });
    }
  }

  const events = eventsWithin(detected.series, plan.events ?? []);
  const atEvents = plan.events && fitAtEvents(prepared, options, detected, events);
  return { name: detected.region, options, prepared, detected, models, leftOut, events, atEvents };
}
