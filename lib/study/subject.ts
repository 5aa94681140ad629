// One region of a study, as its figures, tables and checks see it.

import type { FitOptions } from "../analysis/fit_options.ts";
import type { SirFit } from "../analysis/fit_types.ts";
import { type Hybrid, type ModelName, MODELS } from "../sir/hybrid.ts";
import { estimatedAlpha } from "../sir/model2.ts";
import type { Compartment } from "../sir/series.ts";
import type { DatedEvent } from "../view/event_marks.ts";

/** A model with its forecasts of the test days, if there are any. */
export type Tested = Hybrid & Pick<SirFit, "test" | "notices">;

export interface Subject {
  /** What figures and tables call it. */
  name: string;
  options: FitOptions;
  /** Model 1. */
  detected: Hybrid;
  models: Partial<Record<ModelName, Tested>>;
  /** The policy dates that lie within the training days. */
  events: DatedEvent[];
  /** Model 1 with those dates as its change points. */
  atEvents?: Hybrid;
}

/** The paper draws Model 2.3. Where that is missing, the next of these stands in. */
const SPATIAL_BY_PREFERENCE = ["2.3", "2.4", "2.2", "2.1"] as const;

/** A subject's models in order. One that adds only a spatial term is left out if it has no α. */
export function modelsOf({ models }: Subject): Tested[] {
  const fits = MODELS.flatMap((model) => models[model] ?? []);
  return fits.filter(({ model, spatial }) => !model.startsWith("2") || estimatedAlpha(spatial));
}

/** The version of Model 2 that figures and checks use. */
export function spatialModelOf({ models }: Subject): Tested | undefined {
  return SPATIAL_BY_PREFERENCE.map((model) => models[model])
    .find((fit) => estimatedAlpha(fit?.spatial));
}

/** Model 1, one version of Model 2, and Model 3, as far as they were fitted. */
export function drawnModelsOf(subject: Subject): Tested[] {
  const { 1: first, 3: third } = subject.models;
  return [first, spatialModelOf(subject), third].filter((fit) => fit !== undefined);
}

/** NaN where there is none. */
export function mrpeOf(fit: Pick<Tested, "test"> | undefined, key: Compartment): number {
  return fit?.test?.errors[key].mean ?? NaN;
}

/**
 * The distinct values that some items have, in words.
 *
 * @example eitherOf([13, 7, 13]) // "13 or 7"
 */
export function eitherOf(values: readonly (string | number)[]): string {
  return [...new Set(values)].join(" or ");
}
