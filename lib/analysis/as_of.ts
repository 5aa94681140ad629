// Counts as they were known on an earlier day.

import { daysBetween, requireDateLike } from "../core/dates.ts";
import { InputError } from "../core/input_error.ts";
import type { Vintage } from "../io/read_counts.ts";
import type { Dataset, Region } from "../read/regions.ts";
import { reportSeriesOf } from "../reports/case_reports.ts";
import { countsUntil, totalsOf } from "../reports/counts.ts";
import { type Changes, reportsAsOf, type ReportSeries } from "../reports/series.ts";
import { type AnalysisData, latestRelease } from "./defaults.ts";

function regionAsOf(region: Region, date: string): Region {
  const reports = reportSeriesOf(region);
  if (!reports.versions) return countsUntil(region, date);
  if (daysBetween(reports.start, date) >= reports.versions.releases.at(-1)!) return region;
  // Only the cases have versions, so the other measures are not known as they were then.
  const others = { deaths: undefined, recovered: undefined, imported: undefined, tests: undefined };
  return { ...region, ...others, ...totalsOf(reportsAsOf(reports, date)) };
}

/** The regions that had counts on `date`, with those counts. */
export function regionsAsOf({ regions }: Dataset, date: string): Region[] {
  return regions.map((region) => regionAsOf(region, date)).filter(({ cases }) => cases.length);
}

/** The last answer for each data set. Every region's fit asks again. */
const remembered = new WeakMap<AnalysisData, { date: string; known: AnalysisData }>();

/** `data` as it was known on `date`: its version of then, or without versions its counts until then. */
export function dataAsOf(data: AnalysisData, date?: string): AnalysisData {
  if (date === undefined) return data;
  if (remembered.get(data)?.date === date) return remembered.get(data)!.known;
  for (const { start } of data.regions.slice(0, 1)) requireDateLike(start, date);
  const regions = regionsAsOf(latestRelease(data), date);
  if (regions.length === 0) {
    throw new InputError(`Nothing was known as early as ${date}. Choose a later \`asOf\`.`, {
      code: "beyond-data",
    });
  }
  const versions = data.versions?.filter((version) => version <= date);
  const known = { ...data, regions, later: undefined, ...versions && { versions } };
  remembered.set(data, { date, known });
  return known;
}

function withHistory(current: ReportSeries, known: [string, ReportSeries][]): ReportSeries {
  const dayOf = (date: string): number => daysBetween(current.start, date);
  const counts: Changes[] = current.counts.map(() => []);
  const periods = new Map(counts.map((changes, i) => [current.ends?.[i] ?? i, changes]));
  for (const [asOf, then] of known) {
    const shift = dayOf(then.start);
    then.counts.forEach((count, i) => {
      const changes = periods.get(shift + (then.ends?.[i] ?? i));
      if (changes && (changes.at(-1) ?? null) !== count) changes.push(dayOf(asOf), count);
    });
  }
  return { ...current, versions: { releases: known.map(([asOf]) => dayOf(asOf)), counts } };
}

/** `data` with the earlier of `vintages` as the versions of each region that has none of its own. */
export function withVintages<Data extends Dataset>(
  data: Data,
  vintages?: readonly Vintage[],
): Data {
  const today = data.versions?.at(-1);
  if (!vintages || today === undefined) return data;
  const earlier = vintages.filter(({ asOf }) => asOf < today);
  const byName = earlier.map(({ data }) => new Map(data.regions.map((one) => [one.region, one])));
  const regions = data.regions.map((region) => {
    const current = reportSeriesOf(region);
    if (current.versions) return region;
    const known = earlier.flatMap(({ asOf }, i): [string, ReportSeries][] => {
      const then = byName[i].get(region.region);
      return then ? [[asOf, reportSeriesOf(then)]] : [];
    });
    return { ...region, reports: withHistory(current, [...known, [today, current]]) };
  });
  return { ...data, regions, versions: [...earlier.map(({ asOf }) => asOf), today] };
}
