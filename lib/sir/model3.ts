// Model 3, the whole of equation (11). Model 2's errors follow a vector autoregression (VAR):
//
//   ε_t = φ_1 ε_{t−1} + … + φ_p ε_{t−p} + e_t

import { autocorrelation, range } from "../core/arrays.ts";
import { addDays, daysBetween } from "../core/dates.ts";
import { InputError } from "../core/input_error.ts";
import { checked, type OptionsOf } from "../core/options.ts";
import { DEFAULT_SEED } from "../core/random.ts";
import { type BlockDetection, detectChanges, LEAST_BLOCKS } from "./detector/algorithm.ts";
import { Replay } from "./detector/authors/replay.ts";
import type { LassoOptions } from "./detector/lasso_path.ts";
import { thresholdOnce } from "./detector/step2_threshold.ts";
import { type Clustering, kmeansClustering } from "./detector/step3_clusters.ts";
import type { Model1 } from "./model1.ts";
import type { Model2 } from "./model2.ts";
import { MODEL3_OPTIONS } from "./options.ts";
import { fitVar, predictVar, type Var, varRows } from "./var.ts";

export interface Model3Options extends OptionsOf<typeof MODEL3_OPTIONS> {}

/** A piecewise VAR on Model 2's residuals. The last piece forecasts. */
export interface Model3 {
  /** Model 2's residuals in people, as (ΔI, ΔR) per day. */
  errors: number[][];
  breaks: string[];
  /** With `halveBreakDays`. They are not when anything happened. */
  halvedBreaks?: string[];
  pieces: Var[];
  /** What the VAR leaves of `errors`. */
  residuals: number[][];
}

const LEAST_VAR_DAYS = 6;

/** Algorithm 1 on the VAR's coefficients φ; undefined for too short a series. */
export function searchBreaks(
  errors: number[][],
  lag: number,
  clustering: Clustering,
  { lambdas = "from-data", ridge }: Pick<LassoOptions, "lambdas" | "ridge"> = {},
): BlockDetection | undefined {
  const blockRows = Math.max(7, lag + 1);
  const data = varRows(errors, lag);
  if (data.rows < LEAST_BLOCKS * blockRows) return undefined;
  return detectChanges(data, {
    blockRows,
    lasso: { lambdas, ridge, heldOutError: "squared" },
    clusteringFor: () => clustering,
    threshold: thresholdOnce,
    joining: { few: 4, reach: 3 * blockRows },
  });
}

/**
 * Model 3, the φ of equation (11): fits ε_t = φ_1 ε_{t−1} + … + φ_p ε_{t−p} + e_t to Model 2's
 * residuals, piece by piece between the breaks in φ.
 */
export function fitModel3(
  model1: Pick<Model1, "series" | "detection">,
  model2: Pick<Model2, "residuals">,
  asked: Model3Options = {},
): Model3 {
  const options = checked(MODEL3_OPTIONS, asked);
  const { start, population = 1 } = model1.series;
  const { varLag, seed = DEFAULT_SEED } = options;
  const errors = range(model2.residuals.length / 2).map((day) =>
    [model2.residuals[2 * day + 1], model2.residuals[2 * day]].map((share) => share * population)
  );
  const given = options.residualBreaks?.map((date) => daysBetween(start, date));
  if (errors.length - (given?.at(-1) ?? 0) < LEAST_VAR_DAYS) {
    throw new InputError(
      `Model 3 needs at least ${LEAST_VAR_DAYS + 1} days after its last break. Give more days.`,
      { code: "too-few-days" },
    );
  }
  const whole = fitVar(errors, varLag);
  const replay = model1.detection?.method === "paper" ? model1.detection.replay : undefined;
  const clustering = replay ? new Replay(replay) : kmeansClustering(seed);
  const ridge = options.varRidge ?? (replay ? "authors" : "stable");
  const breaks = given ?? searchBreaks(errors, whole.lag, clustering, { ridge })?.changeRows ?? [];
  const spans = [0, ...breaks].map((from, i) => [from, breaks[i] ?? errors.length]);
  const pieces = spans.map(([from, to]) =>
    breaks.length === 0 || to - from < LEAST_VAR_DAYS
      ? whole
      : fitVar(errors.slice(from, to), varLag, options.longestPieceLag)
  );
  const residuals = errors.map((error, day) => {
    const expected = predictVar(pieces[spans.findIndex(([, to]) => day < to)], errors, day);
    return error.map((value, series) => value - expected[series]);
  });
  const halved = options.halveBreakDays &&
    { halvedBreaks: breaks.map((day) => addDays(start, day >> 1)) };
  return { errors, breaks: breaks.map((day) => addDays(start, day)), ...halved, pieces, residuals };
}

export const ACF_LAGS = 20;

/** Equations (23) and (24): ρ(h) = γ(h) / γ(0) at lags 1 to 20, of the ΔI (0) or ΔR (1) column. */
export function residualAcf(residuals: number[][], column: number): number[] {
  return autocorrelation(residuals.map((row) => row[column]), ACF_LAGS).slice(1);
}
