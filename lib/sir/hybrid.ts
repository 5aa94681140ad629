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

/** The neighbours that `model` gives to `series`, and a notice if there are none. */
export function chooseNeighbors(
  series: Series,
  model: ModelName,
  { nearby = [], pool = [], similarityOver = series }: Surroundings,
  underReporting: UnderReporting = { form: "none" },
): { neighbors: Neighbor[]; notices: Notice[] } {
  const byDistance = isByDistance(model);
  const candidates = byDistance ? nearby : rankBySimilarity(similarityOver, pool, underReporting)
    .slice(0, model === "2.4" ? undefined : NEIGHBOR_COUNT);
  const alone = notice(
    "no-neighbors",
    `No neighbour ${byDistance ? "in range" : "to compare with"}, so α is 0.`,
  );
  return {
    neighbors: weigh(candidates, model === "2.1" ? "equal" : "inverse"),
    notices: candidates.length ? [] : [alone],
  };
}

/** Steps 2 and 3 of Section II-C: adds α Z_t, and for Model 3 the VAR, to a fit of Model 1. */
export function extendModel(
  model1: Model1,
  model: ModelName,
  surroundings: Surroundings = {},
  options: Model3Options = {},
): Hybrid {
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
