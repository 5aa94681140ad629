import { type Notice, notice, noticesOf, warned } from "../core/notice.ts";
import { fitNotices } from "./checks.ts";
import { fitModel1, type Model1 } from "./model1.ts";
import { fitModel2, type Model2 } from "./model2.ts";
import { fitModel3, type Model3, type Model3Options } from "./model3.ts";
import {
  type Candidate,
  type Neighbor,
  NEIGHBOR_COUNT,
  rankBySimilarity,
  weigh,
} from "./neighbors.ts";
import { weighByOwn, type Weights } from "./own_weights.ts";
import { describeSegments, fitSegments } from "./segment_rates.ts";
import type { Series } from "./series.ts";
import type { UnderReporting } from "./under_reporting.ts";

export const MODELS = ["1", "2.1", "2.2", "2.3", "2.4", "3"] as const;
/** Model 1 has piecewise rates, 2.1 to 2.4 add a spatial term, and 3 adds a VAR to 2.3. */
export type ModelName = typeof MODELS[number];

/** Whether a model's neighbours are the nearest regions, and not the most similar. */
export const isByDistance = (model: ModelName): boolean => model === "2.1" || model === "2.2";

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
  /** Chooses and weighs the neighbours of every model, from `nearby` and `pool` together. */
  weights?: Weights;
  /** For `weights`: each region's latitude and longitude. */
  locations?: ReadonlyMap<string, [number, number] | undefined>;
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

/** A pool may well hold the region itself, which would take all the weight. */
function othersBySimilarity(
  target: Series,
  pool: readonly Series[],
  underReporting: UnderReporting,
): Candidate[] {
  return rankBySimilarity(target, pool, underReporting)
    .filter(({ series, distance }) => series.region !== target.region || distance > 0);
}

function paperNeighbors(
  series: Series,
  model: ModelName,
  { nearby = [], pool = [], similarityOver = series }: Surroundings,
  underReporting: UnderReporting,
): Neighbor[] {
  if (isByDistance(model)) return weigh(nearby, model === "2.1" ? "equal" : "inverse");
  const mostSimilar = othersBySimilarity(similarityOver, pool, underReporting);
  return weigh(model === "2.4" ? mostSimilar : mostSimilar.slice(0, NEIGHBOR_COUNT), "inverse");
}

function ownNeighbors(
  series: Series,
  model: ModelName,
  { nearby = [], pool = [], similarityOver = series, weights, locations }: Surroundings,
  underReporting: UnderReporting,
): Neighbor[] {
  const others = [...nearby.map((candidate) => candidate.series), ...pool];
  const distinct = [...new Map(others.map((other) => [other.region, other])).values()];
  const mostSimilar = othersBySimilarity(similarityOver, distinct, underReporting);
  const candidates = isByDistance(model) && nearby.length === distinct.length
    ? nearby
    : mostSimilar;
  return weighByOwn(weights!, series, candidates, { nearest: nearby, mostSimilar, locations });
}

/** Section IV-B: the neighbours that `model` gives to `series`, with their ω, and a notice if there are none. */
export function chooseNeighbors(
  series: Series,
  model: ModelName,
  surroundings: Surroundings,
  underReporting: UnderReporting = { form: "none" },
): { neighbors: Neighbor[]; notices: Notice[] } {
  const choose = surroundings.weights ? ownNeighbors : paperNeighbors;
  const neighbors = choose(series, model, surroundings, underReporting);
  const lacking = isByDistance(model) ? "in range" : "to compare with";
  const alone = notice(
    "no-neighbors",
    `No neighbour ${surroundings.weights ? "has a weight above 0" : lacking}, so there is no ` +
      "spatial term and no α to estimate.",
  );
  return { neighbors, notices: neighbors.length ? [] : [alone] };
}

/** Model 1 again, where `fit` is a later model. Nothing of that model may pass into the next. */
function withoutLaterParts(fit: Model1 & Partial<Hybrid>): Model1 {
  const { spatial, autoregression: _, ...model1 } = fit;
  if (!spatial) return fit;
  const { series, rows, changeRows, settings } = fit;
  if (settings) return { ...model1, ...fitModel1(series, settings) };
  const fits = fitSegments(rows, changeRows);
  const segments = describeSegments(series.start, rows.rows, changeRows, (i) => [fits[i], 0]);
  return { ...model1, segments, ...warned(fitNotices({ ...model1, segments })) };
}

/** Steps 2 and 3 of Section II-C: adds α Z_t, and for Model 3 the VAR, to a fit of Model 1. */
export function extendModel(
  earlier: Model1,
  model: ModelName,
  surroundings: Surroundings = {},
  options: Model3Options = {},
): Hybrid {
  const model1 = withoutLaterParts(earlier);
  if (model === "1") return { ...model1, model };
  const { neighbors, notices } = chooseNeighbors(
    model1.series,
    model,
    surroundings,
    model1.underReporting,
  );
  const fit = addSpatialTerm(model1, neighbors);
  return {
    ...fit,
    model,
    autoregression: model === "3" ? fitModel3(fit, fit.spatial, options) : undefined,
    ...warned([...noticesOf(fit), ...notices]),
  };
}
