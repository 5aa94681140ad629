// Nowcasts of a data set's regions, for whatever needs its last counts.

import { median, sum } from "../core/arrays.ts";
import { addDays } from "../core/dates.ts";
import { type Notice, notice } from "../core/notice.ts";
import type { Dataset, Region } from "../read/regions.ts";
import { reportSeriesOf } from "../reports/case_reports.ts";
import { totalsOf } from "../reports/counts.ts";
import { type ExpectedCount, expectedSeries } from "../reports/nowcast/expected.ts";
import { nowcaster, type Outlook } from "../reports/nowcast/nowcast.ts";
import { stepDaysOf } from "../reports/nowcast/triangle.ts";
import { daysOf } from "../reports/series.ts";
import { peersOf, poolKeyOf } from "./peers.ts";
import { once } from "./remembered.ts";

export const hasVersions = (region: Region): boolean =>
  (region.reports?.versions?.releases.length ?? 0) > 1 && !!reportSeriesOf(region).versions;

/** What the last counts of a region with versions may come to. Its peers share what they know. */
export function outlookOf(data: Dataset, region: Region, maxDelay?: number): Outlook {
  const reports = reportSeriesOf(region);
  const nowcast = once(
    data,
    ["pool", poolKeyOf(region), reports.period, maxDelay, region.holidays],
    () => {
      const peers = peersOf(data, region).filter(hasVersions).map(reportSeriesOf)
        .filter(({ period }) => period === reports.period);
      return nowcaster(peers, maxDelay, region.holidays);
    },
  );
  return nowcast(reports);
}

/** The region with its last counts as they are expected to end up, if it has versions. */
export function expectedRegion(
  data: Dataset,
  region: Region,
): Region & { nowcast?: ExpectedCount[] } {
  if (!hasVersions(region)) return region;
  const { reports, nowcast } = once(
    data,
    ["region", region.region],
    () => expectedSeries(reportSeriesOf(region), outlookOf(data, region)),
  );
  return { ...region, ...totalsOf(reports, region.cases.length), nowcast };
}

/** Says by how much a nowcast has moved the last week's counts. */
export function nowcastNotices(nowcast: ExpectedCount[] = []): Notice[] {
  const isDaily = nowcast.every(({ start, end }) => start === end);
  const last = nowcast.slice(isDaily ? -7 : -1);
  if (last.length === 0) return [];
  const reported = sum(last.map((one) => one.reported));
  const expected = sum(last.map((one) => one.expected));
  const percent = Math.round(100 * Math.abs(expected / reported - 1));
  const change = percent > 0 && reported > 0
    ? `Those since ${last[0].start} are expected to ${
      expected < reported ? "fall" : "rise"
    } by ${percent}%. `
    : "";
  return [notice(
    "expected-revisions",
    `The last counts are a nowcast, from how earlier versions were revised. ${change}`.trim(),
  )];
}

/** The periods whose first release shows how soon a count usually appears. */
const RECENT_PERIODS = 21;

/** Warns if the last release lies later after the last count than usual. */
export function gapNotices(region: Region): Notice[] {
  if (!hasVersions(region)) return [];
  const series = reportSeriesOf(region);
  const { start, ends, versions } = series;
  const lags = versions!.counts.map((changes, i) => (changes[0] ?? NaN) - (ends?.[i] ?? i));
  const usual = median(lags.slice(-RECENT_PERIODS).filter(Number.isFinite).concat(0));
  const last = daysOf(series) - 1;
  const release = versions!.releases.at(-1)!;
  if (release - last <= usual + stepDaysOf(series)) return [];
  const [lastDate, releaseDate] = [last, release].map((day) => addDays(start, day));
  return [notice(
    "late-release",
    `The last report is of ${releaseDate}, but no count is for a day after ${lastDate}, so the days ` +
      "between get no nowcast. If that report's date is mistyped, mend it or set `asOf`.",
  )];
}
