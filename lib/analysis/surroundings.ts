import { addDays } from "../core/dates.ts";
import { InputError } from "../core/input_error.ts";
import { countsUntil, handleFaults } from "../io/faults.ts";
import { findRegion, type Region } from "../io/regions.ts";
import type { ModelName, Surroundings } from "../models/hybrid.ts";
import { closestFirst, milesBetween, NEIGHBOR_COUNT } from "../models/neighbors.ts";
import {
  DETACHED_STATES,
  LAST_TRAINING_DAY,
  NEIGHBOR_MILES,
  TEST_DAYS,
} from "../paper/settings.ts";
import { toSeries } from "../sir/compartments.ts";
import { between, lastDate, type Series } from "../sir/series.ts";
import type { FitOptions, Study } from "./prepare_region.ts";

function milesTo({ data, region }: Study, other: Region): number | undefined {
  if (data.paper?.miles) return data.paper.miles[region.region]?.[other.region];
  return region.location && other.location && milesBetween(region.location, other.location);
}

/** The last day on which similarity is judged. The paper includes its test days. */
function similarityEnd({ data, region, to, model1 }: Study, options: FitOptions): string {
  const asInPaper = data.paper && model1.method === "paper" && options.to === undefined &&
    to === LAST_TRAINING_DAY;
  const end = addDays(to, TEST_DAYS);
  return asInPaper && options.lookAhead !== false && end <= lastDate(region) ? end : to;
}

/** The candidates for a study's spatial term, and what the reader should know about them. */
export function surroundingsOf(
  study: Study,
  model: ModelName,
  options: FitOptions,
): Surroundings & { warnings: string[] } {
  const { data, region, series, removal } = study;
  const warnings: string[] = [];
  if (model === "1") return { warnings };
  const named = options.neighbors?.map((name) => findRegion(data, name));
  let others = (named ?? data.regions).filter((other) => other.region !== region.region);
  // Increments are compared as shares. Where populations are unknown, they are compared as counts.
  const inShares = series.population !== undefined &&
    (named ? others.every((one) => one.population) : others.some((one) => one.population));
  if (inShares) others = others.filter((other) => other.population);
  else if (others.length) {
    warnings.push("Not every population is known, so neighbours enter as counts, not shares.");
  }

  const byDistance = model === "2.1" || model === "2.2";
  const similarityTo = byDistance ? study.to : similarityEnd(study, options);
  const end = [similarityTo, lastDate(series)].sort()[1];
  const seriesOf = (one: Region): Series[] => {
    if (one.start > end) return [];
    const counts = countsUntil(one, end);
    const population = inShares ? one.population : series.population;
    return [{ ...toSeries(counts.recovered ? handleFaults(counts) : counts, removal), population }];
  };

  if (byDistance) {
    const isCounty = region.fips?.length === 5 || data.paper?.level === "county";
    const limit = options.neighborMiles ?? NEIGHBOR_MILES[isCounty ? "county" : "state"];
    const unplaced = [region, ...named ?? []].find((one) => !one.location);
    if (!data.paper && unplaced && (model === "2.2" || !named)) {
      throw new InputError(
        `Model ${model} needs the location of ${unplaced.region}. Add latitude and longitude columns, ` +
          `list --neighbors for Model 2.1, or use Model 2.3.`,
      );
    }
    const nearby = others.flatMap((other) => {
      const distance = milesTo(study, other) ?? Infinity;
      return named || distance <= limit
        ? seriesOf(other).map((series) => ({ series, distance }))
        : [];
    });
    return { nearby: closestFirst(nearby).slice(0, named ? undefined : NEIGHBOR_COUNT), warnings };
  }

  const isPeer = (other: Region): boolean =>
    other.parent === region.parent && !(data.paper && DETACHED_STATES.includes(other.region));
  const pool = others.filter((other) => named || isPeer(other)).flatMap(seriesOf);
  if (similarityTo === study.to) return { pool, warnings };
  warnings.push(
    `Look-ahead, as in the paper: similar regions are chosen on data up to ${similarityTo}, ` +
      `after the training days. Turn it off with --no-look-ahead.`,
  );
  return {
    pool,
    similarityOver: between(seriesOf(region)[0], series.start, similarityTo),
    warnings,
  };
}
