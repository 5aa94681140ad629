// What a fit gives. Each form has only the members that mean something for it.

import type { Warned } from "../core/notice.ts";
import type { RChangePoint, RSegment } from "../renewal/dated.ts";
import type { Renewal } from "../renewal/fit.ts";
import type { Duration } from "../renewal/generation_time.ts";
import type { Spillover } from "../renewal/spillover.ts";
import type { Trend } from "../renewal/trend.ts";
import type { Hybrid, ModelName } from "../sir/hybrid.ts";
import type { Model3 } from "../sir/model3.ts";
import type { Evaluation } from "../sir/one_step/evaluate.ts";

/** Rₜ from the cases alone. */
export interface DailyReproduction {
  /** The latest Rₜ and trend, in one sentence. */
  answer: string;
  /** The chance that cases are rising. Absent where the counts have ended or are too coarse. */
  trend?: Trend;
  generationTime: Duration;
  /** Rₜ on each day, with a 90% interval. */
  daily: Renewal["daily"];
  /** Every step of the estimate, which the figures draw. */
  reproduction: Renewal;
}

/** The renewal model's fit to reports of new cases. */
export interface RenewalFit extends DailyReproduction, Warned {
  form: "renewal";
  region: string;
  /** It serves only to scale the neighbours' cases. */
  population?: number;
  model: ModelName;
  changePoints: RChangePoint[];
  segments: RSegment[];
  /** From Model 2 on. Rₜ then counts only the infections within the region. */
  spatial?: Spillover;
  autoregression?: Model3;
  /** One-step forecasts of the test days, if there are any. */
  test?: Evaluation;
}

/** The paper's model, fitted to I and R. The paper's data get daily Rₜ only if it is asked for. */
export interface SirFit extends Hybrid, Partial<DailyReproduction> {
  form: "sir";
  region: string;
  /** One-step forecasts of the test days, if there are any. */
  test?: Evaluation;
}

/** A fit of either form. `form` tells which. */
export type Fit = SirFit | RenewalFit;
