import { accumulate, range } from "../core/arrays.ts";
import { notice, noticesOf, warned } from "../core/notice.ts";
import { addSpillover, renewalIncrements } from "../renewal/spillover.ts";
import { fitNotices } from "./checks.ts";
import { fitModel1, type Model1 } from "./model1.ts";
import { fitModel2, type Model2, spatialTerm } from "./model2.ts";
import { fitModel3, type Model3, type Model3Options } from "./model3.ts";
import {
  type Candidate,
  type Neighbor,
  NEIGHBOR_COUNT,
  rankBySimilarity,
  weigh,
} from "./neighbors.ts";
import { sirRows, withoutPhantoms } from "./rows.ts";
import { segmentOfRow } from "./segment_rates.ts";
import { type Pair, pairOf, type Series } from "./series.ts";
import { reportedShare } from "./under_reporting.ts";
import { forecastVar } from "./var.ts";

export const MODELS = ["1", "2.1", "2.2", "2.3", "2.4", "3"] as const;
export type ModelName = typeof MODELS[number];

/** A fit of Model 1, 2 or 3: each later model adds a part. */
export interface Hybrid extends Model1 {
  model: ModelName;
  spatial?: Model2;
  autoregression?: Model3;
}

/** Where a region's neighbours come from. */
export interface Surroundings {
  /** For Models 2.1 and 2.2. */
  nearby?: readonly Candidate[];
  /** The regions among which Models 2.3, 2.4 and 3 look for similar ones. */
  pool?: readonly Series[];
  /** Look-ahead: judge similarity on this longer series of the target, as the paper does. */
  similarityOver?: Series;
}

function addSpatialTerm(model1: Model1, neighbors: Neighbor[]): Model1 & { spatial: Model2 } {
  const { series, settings } = model1;
  const beside = settings && neighbors.length ? fitModel1(series, settings, neighbors) : model1;
  // Model 1's dates stand, unless the neighbours explain some of them away.
  const detected = beside.changeRows.length < model1.changeRows.length ? beside : model1;
  const spatial = fitModel2(detected, neighbors);
  const fit = { ...detected, spatial, segments: spatial.segments };
  return { ...fit, ...warned(fitNotices(fit)) };
}

/** Adds the spatial term, and for Model 3 the VAR, to a fit of Model 1. */
export function extendModel(
  model1: Model1,
  model: ModelName,
  { nearby = [], pool = [], similarityOver = model1.series }: Surroundings = {},
  options: Model3Options = {},
): Hybrid {
  if (model === "1") return { ...model1, model };
  const byDistance = model === "2.1" || model === "2.2";
  const candidates = byDistance
    ? nearby
    : rankBySimilarity(similarityOver, pool, model1.underReporting)
      .slice(0, model === "2.4" ? undefined : NEIGHBOR_COUNT);
  const neighbors = weigh(candidates, model === "2.1" ? "equal" : "inverse");
  const fit = model1.renewal ? addSpillover(model1, neighbors) : addSpatialTerm(model1, neighbors);
  const alone = notice(
    "no-neighbors",
    `No neighbour ${byDistance ? "in range" : "to compare with"}, so α is 0.`,
  );
  return {
    ...fit,
    model,
    autoregression: model === "3" ? fitModel3(fit, fit.spatial, options) : undefined,
    ...warned([...noticesOf(fit), ...candidates.length ? [] : [alone]]),
  };
}

/** The people by whom `fit` expects R or I to rise in each regression row of `series`. */
function sirIncrements(fit: Hybrid, series: Series): (row: number) => number {
  const { underReporting, changeRows, segments, spatial } = fit;
  const phantoms = fit.detection?.method === "exact" ? fit.detection.phantoms : [];
  const { x } = withoutPhantoms(sirRows(series, underReporting), phantoms, series.population);
  const term = spatial && spatialTerm(series, spatial.neighbors, underReporting);
  return (row) => {
    const { beta, gamma } = segments[segmentOfRow(changeRows, row)];
    const imported = term ? spatial.alpha.estimate * term[row] : 0;
    return (beta * x[2 * row] + gamma * x[2 * row + 1] + imported) * (series.population ?? 1);
  };
}

/**
 * The reported increments that `fit` expects for each step of `series`, which may run past the
 * training days. A step uses only the days up to its start. Past training, the last segment's
 * rates hold and the VAR runs on without seeing new residuals.
 */
export function expectedIncrements(
  fit: Hybrid,
  series: Series = fit.series,
  firstStep = 0,
): Pair<number[]> {
  const { underReporting, autoregression } = fit;
  const rows = 2 * (series.infected.length - 1);
  const steps = range(rows / 2 - firstStep).map((i) => firstStep + i);
  const people = fit.renewal ? renewalIncrements(fit, series) : sirIncrements(fit, series);

  const errors = autoregression ? expectedErrors(autoregression, rows / 2) : [];
  return {
    infected: steps.map((t) =>
      (people(2 * t + 1) + (errors[t]?.[0] ?? 0)) * reportedShare(underReporting, t + 2)
    ),
    removed: steps.map((t) => people(2 * t) + (errors[t]?.[1] ?? 0)),
  };
}

function expectedErrors({ errors, residuals, pieces }: Model3, steps: number): number[][] {
  const fitted = errors.map((error, t) => error.map((value, i) => value - residuals[t][i]));
  return [...fitted, ...forecastVar(pieces[pieces.length - 1], errors, steps - errors.length)];
}

/** The paper's fitted I and R: the first day's count plus all fitted increments since. */
export function fittedPath(fit: Hybrid): Pair<number[]> {
  const increments = expectedIncrements(fit);
  return pairOf((key) => accumulate(fit.series[key][0], increments[key]));
}
