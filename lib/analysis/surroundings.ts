import { addDays, daysBetween, examples, laterOf } from "../core/dates.ts";
import { InputError } from "../core/input_error.ts";
import { type Notice, notice } from "../core/notice.ts";
import { findRegion, isSameLevel, type Region } from "../read/regions.ts";
import { countsUntil, lastDate } from "../reports/counts.ts";
import { handleFaults } from "../reports/faults.ts";
import { toSeries } from "../sir/compartments.ts";
import { isByDistance, type ModelName, type Surroundings } from "../sir/hybrid.ts";
import { closestFirst, milesBetween, NEIGHBOR_COUNT, NEIGHBOR_MILES } from "../sir/neighbors.ts";
import { between, type Series } from "../sir/series.ts";
import { type AnalysisData, defaultsOf } from "./defaults.ts";
import type { FitOptions } from "./fit_options.ts";
import type { PreparedRegion } from "./prepare_region.ts";

export function milesApart(data: AnalysisData, region: Region, other: Region): number | undefined {
  if (data.miles) return data.miles[region.region]?.[other.region];
  return region.location && other.location && milesBetween(region.location, other.location);
}

/** The last day on which similarity is judged: the last training day, unless the data look ahead. */
function similarityEnd(prepared: PreparedRegion, options: FitOptions): string {
  const { region, to, model1, defaults: { lookAhead } } = prepared;
  const isUsualFit = model1.method === "paper" && options.to === undefined;
  if (!isUsualFit || options.lookAhead === false || lookAhead?.after !== to) return to;
  const end = addDays(to, lookAhead.days);
  return end <= lastDate(region) ? end : to;
}

/** The regions within range, or all of `others` if the options name them, with their miles. */
function inRange(
  prepared: PreparedRegion,
  others: Region[],
  model: ModelName,
  options: FitOptions,
): { other: Region; distance: number }[] {
  const { region, defaults } = prepared;
  const named = options.neighbors !== undefined;
  const unplaced = [region, ...named ? others : []].find((one) => !one.location);
  if (unplaced && !defaults.mayLackLocation && (model === "2.2" || !named)) {
    throw new InputError(
      `Model ${model} needs the location of ${unplaced.region}. Add latitude and longitude ` +
        "columns, list `neighbors` for Model 2.1, or use Model 2.3.",
      { code: "no-location" },
    );
  }
  const limit = options.neighborMiles ?? defaults.neighborMiles ??
    NEIGHBOR_MILES[region.fips?.length === 5 ? "county" : "state"];
  return others.map((other) => ({
    other,
    distance: milesApart(prepared.data, region, other) ?? Infinity,
  }))
    .filter(({ distance }) => named || distance <= limit);
}

function unsizedNotices({ parent }: Region, others: Region[]): Notice[] {
  const unsized = others.filter((other) => !other.population && other.parent === parent);
  if (unsized.length === 0) return [];
  return [notice(
    "neighbors-left-out",
    `Without a population, ${
      examples(unsized.map(({ region }) => region))
    } cannot be a neighbour. ` +
      "Give every region's population, or none.",
  )];
}

/** Where the regions of `pool` lie, for weights of a user's own. */
function placesOf(
  { data, region }: PreparedRegion,
  others: Region[],
  pool: Series[],
): Pick<Surroundings, "nearby" | "locations"> {
  const miles = new Map(others.map((other) => [other.region, milesApart(data, region, other)]));
  const nearby = pool.map((series) => ({ series, distance: miles.get(series.region) ?? Infinity }));
  const locations = new Map([region, ...others].map((one) => [one.region, one.location]));
  return { nearby: closestFirst(nearby), locations };
}

/** The candidates for a region's spatial term, and what the reader should know about them. */
export function surroundingsOf(
  prepared: PreparedRegion,
  model: ModelName,
  options: FitOptions,
): Surroundings & { notices: Notice[] } {
  const { data, region, series, removal, to } = prepared;
  const notices: Notice[] = [];
  if (model === "1") return { notices };
  const named = options.neighbors?.map((name) => findRegion(data, name));
  let others = (named ?? data.regions.filter((other) => isSameLevel(region, other))).filter((
    other,
  ) => other.region !== region.region);

  // Increments are compared as shares. Where populations are unknown, they are compared as counts.
  const inShares = series.population !== undefined &&
    (named ? others.every((one) => one.population) : others.some((one) => one.population));
  if (inShares) {
    notices.push(...unsizedNotices(region, others));
    others = others.filter((other) => other.population);
  } else if (others.length) {
    notices.push(notice(
      "neighbors-as-counts",
      "Not every population is known, so neighbours enter as counts, not shares.",
    ));
  }

  const { weights } = options;
  const byDistance = isByDistance(model) && !weights;
  const similarityTo = byDistance ? to : similarityEnd(prepared, options);
  const end = laterOf(similarityTo, lastDate(series));
  const seriesOf = (one: Region): Series[] => {
    if (daysBetween(one.start, end) < 0) return [];
    const reported = countsUntil(one, end);
    const counts = reported.recovered ? handleFaults(reported, similarityTo) : reported;
    const population = inShares ? one.population : series.population;
    return [{ ...toSeries(counts, removal), population }];
  };

  if (byDistance) {
    const nearby = inRange(prepared, others, model, options).flatMap(({ other, distance }) =>
      seriesOf(other).map((series) => ({ series, distance }))
    );
    return { nearby: closestFirst(nearby).slice(0, named ? undefined : NEIGHBOR_COUNT), notices };
  }

  const isPeer = (other: Region): boolean =>
    other.parent === region.parent && !defaultsOf(data, other).isDetached;
  const pool = others.filter((other) => named || weights || isPeer(other)).flatMap(seriesOf);
  const own = weights && { weights, ...placesOf(prepared, others, pool) };
  if (similarityTo === to) return { pool, ...own, notices };
  notices.push(notice(
    "look-ahead",
    `Look-ahead, as in the paper: similar regions are chosen on data up to ${similarityTo}, ` +
      "after the training days. Turn it off with `lookAhead: false`.",
  ));
  const similarityOver = between(seriesOf(region)[0], series.start, similarityTo);
  return { pool, similarityOver, ...own, notices };
}
