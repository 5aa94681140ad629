// The forecasts that a hub's file is made from.

import { examples } from "../../core/dates.ts";
import { InputError } from "../../core/input_error.ts";
import { type Notice, notice } from "../../core/notice.ts";
import { LONGEST_HORIZON } from "../../forecast/projection/project.ts";
import { findRegion, listedRegions, type Region } from "../../read/regions.ts";
import type { AnalysisData } from "../defaults.ts";
import { type Failure, orFailure } from "../failure.ts";
import {
  forecastAll,
  type ForecastOptions,
  forecastRegion,
  knownData,
  type RegionForecast,
} from "../forecast_region.ts";
import type { Source } from "./cells.ts";
import type { TargetTask } from "./config.ts";
import { locationOf } from "./locations.ts";
import { requireUnit } from "./quantity.ts";
import { allowed } from "./schema.ts";
import { totalsFor } from "./totals.ts";

/** Hubs take the nation beside its states. A sum of the file's parts may lack some, so it is not used. */
function widerRegions(data: AnalysisData, tasks: TargetTask[]): Region[] {
  const codes = [...new Set(tasks.flatMap(({ task_ids }) => allowed(task_ids.location)))];
  const taken = new Set(listedRegions(data).map((region) => locationOf(region, codes)));
  return data.regions.filter((region) => {
    const location = locationOf(region, codes);
    return location && !region.isSum && !taken.has(location);
  });
}

/** A forecast of reports that have stopped says nothing of the target. */
function unlessSilent(result: RegionForecast | Failure): RegionForecast | Failure {
  if ("error" in result) return result;
  const silence = result.notices?.find(({ code }) => code === "forecast-of-silence");
  return silence ? { region: result.region, error: silence.message } : result;
}

/** The forecast of `options.region`, or of all regions. */
export function sourcesOf(
  given: AnalysisData,
  tasks: TargetTask[],
  options: ForecastOptions,
): { sources: Source[]; notices: Notice[] } {
  const data = knownData(given, options);
  const isOne = options.region !== undefined;
  requireUnit(isOne ? findRegion(data, options.region) : listedRegions(data)[0], tasks[0]);

  const settings = { ...options, horizon: LONGEST_HORIZON, paths: true };
  const forecastOf = ({ region }: Region): RegionForecast | Failure =>
    orFailure(region, () => forecastRegion(given, { ...settings, region }));
  const made = isOne
    ? [forecastRegion(given, settings)]
    : [...forecastAll(given, settings), ...widerRegions(data, tasks).map(forecastOf)];
  const results = made.map(unlessSilent);
  const failures = results.filter((result) => "error" in result);
  if (failures.length === results.length) {
    throw new InputError(`No region could be forecast. ${failures[0].error}`);
  }

  const sources = results.filter((result) => "days" in result).map((forecast) => {
    const region = findRegion(data, forecast.region);
    return { region, origin: forecast.origin, totalsOf: totalsFor(data, region, forecast) };
  });
  const names = examples(failures.map(({ region }) => region));
  const message = `Left out of the hub's file, for too few or no recent reports: ${names}.`;
  return { sources, notices: failures.length ? [notice("not-in-hub", message)] : [] };
}
