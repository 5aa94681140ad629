// A region's possible values over one of a hub's days or weeks: as reported, nowcast or forecast.

import { mean, range, sum } from "../../core/arrays.ts";
import { dateOfDay, dayOfDate, weekdayOf } from "../../core/dates.ts";
import { type Observed, observedOf } from "../../forecast/observed.ts";
import type { Region } from "../../read/regions.ts";
import { reportSeriesOf } from "../../reports/case_reports.ts";
import type { AnalysisData } from "../defaults.ts";
import type { RegionForecast } from "../forecast_region.ts";
import { nowcastRegion } from "../nowcast_region.ts";
import { hasVersions } from "../revisions.ts";
import { brokenRule } from "./schema.ts";

const WEEKDAYS = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];

export interface Totals {
  /** One for each of the forecast's paths. */
  values: number[];
  /** All of it is as reported, so the values are equal. */
  isReported: boolean;
  isCount: boolean;
}

/** The totals of the `step` days that end on `end`, unless they are unknown or too far ahead. */
export type TotalsOf = (end: string, step: number) => Totals | undefined;

/** By the last day of each open period, a value for each path. High nowcasts join high forecasts. */
function nowcastByDay(
  data: AnalysisData,
  region: Region,
  forecastPaths: number[][],
): Map<number, number[]> {
  if (!hasVersions(region)) return new Map();
  const { counts, paths } = nowcastRegion(data, { region: region.region, paths: true });
  const ascending = paths!.toSorted((a, b) => sum(a) - sum(b));
  const sizes = forecastPaths.map((path) => sum(path));
  const order = range(sizes.length).sort((a, b) => sizes[a] - sizes[b]);
  const joined: number[][] = [];
  order.forEach((path, rank) => {
    joined[path] = ascending[Math.floor((rank + 0.5) * ascending.length / order.length)];
  });
  return new Map(counts.map(({ end }, i) => [dayOfDate(end), joined.map((path) => path[i])]));
}

/** The days whose reports make up the step that ends on `last`. */
function reportDays(observed: Observed, last: number, step: number): number[] {
  if (!observed.isWeekly) return range(step).map((back) => last - back);
  if (step !== 7) throw brokenRule("its target is daily, and the counts are weekly.");
  if (observed.weekEnd(last) === last) return [last];
  const theirs = WEEKDAYS[weekdayOf(last)];
  const ours = WEEKDAYS[weekdayOf(observed.weekEnd(last))];
  throw brokenRule(
    `its weeks end on ${theirs}, and the counts' on ${ours}: the hub's ends on ${
      dateOfDay(last)
    }. Check \`weeks\` and \`weekDate\`.`,
  );
}

/** `data` and `region` are as the forecast saw them. */
export function totalsFor(data: AnalysisData, region: Region, forecast: RegionForecast): TotalsOf {
  const series = reportSeriesOf(region);
  const observed = observedOf(series);
  const paths = forecast.paths!;
  const origin = dayOfDate(forecast.origin);
  const nowcast = nowcastByDay(data, region, paths);
  const valueOn = (day: number, path: number): number =>
    day > origin
      ? paths[path][day - origin - 1]
      : nowcast.get(day)?.[path] ?? observed.reported(day);

  return (end, step) => {
    const last = dayOfDate(end);
    const days = reportDays(observed, last, step);
    const known = days.filter((day) => Number.isFinite(valueOn(day, 0)));
    if (last - origin > paths[0].length || known.length === 0) return undefined;
    // A share averages over days. A day without a count is taken to be like the others.
    const scale = series.measure === "share" ? 1 : days.length;
    const values = paths.map((_, path) => scale * mean(known.map((day) => valueOn(day, path))));
    return {
      values: values.map((value) => Math.min(Math.max(value, 0), series.whole ?? Infinity)),
      isReported: known.every((day) => day <= origin && !nowcast.has(day)),
      isCount: (series.measure ?? "count") === "count",
    };
  };
}
