import { type Notice, notice } from "../core/notice.ts";
import type { Vintage } from "../io/read_counts.ts";
import type { Dataset, Region } from "../read/regions.ts";
import { reportSeriesOf } from "../reports/case_reports.ts";
import { totalsOf } from "../reports/counts.ts";
import { expectRevisions } from "../reports/revisions.ts";
import { reportsAsOf, type ReportSeries } from "../reports/series.ts";

/** Revisions are judged on this many earlier versions. */
export const VERSIONS_REMEMBERED = 8;

/** The reports that are expected in place of a region's own, by its name. */
export type Revised = Map<string, ReportSeries>;

/** A region's last earlier versions: those in `vintages`, or else those that it holds itself. */
function earlierVersions(
  data: Dataset,
  vintages?: readonly Vintage[],
): (region: Region) => ReportSeries[] {
  const current = data.versions?.at(-1) ?? "";
  if (!vintages) {
    const dates = (data.versions ?? []).slice(-VERSIONS_REMEMBERED - 1, -1);
    return (region) => {
      const reports = reportSeriesOf(region);
      const known = reports.versions ? dates.map((date) => reportsAsOf(reports, date)) : [];
      return known.filter(({ counts }) => counts.length > 0);
    };
  }
  const earlier = vintages.filter(({ asOf }) => asOf < current).slice(-VERSIONS_REMEMBERED)
    .map(({ data }) => new Map(data.regions.map((region) => [region.region, region])));
  return ({ region }) =>
    earlier.flatMap((byName): Region | [] => byName.get(region) ?? []).map(reportSeriesOf);
}

/** The reports of `data`, with the last raised as much as those of earlier versions have been. */
export function revisedReports(
  data: Dataset,
  vintages?: readonly Vintage[],
): { revised?: Revised; notices: Notice[] } {
  if (!data.versions?.length) return { notices: [] };
  const earlierOf = earlierVersions(data, vintages);
  const all = data.regions.map((region) => ({
    current: reportSeriesOf(region),
    earlier: earlierOf(region),
  }));
  if (all.every(({ earlier }) => earlier.length === 0)) return { notices: [] };

  const { expected, usual } = expectRevisions(all);
  const direction = usual < 1 ? "lowered" : "raised";
  const percent = Math.round(100 * Math.abs(usual - 1));
  const message =
    `The last reports are ${direction} by about ${percent}%, as those of earlier versions were.`;
  return {
    revised: new Map(data.regions.map(({ region }, i) => [region, expected[i]])),
    notices: [notice("expected-revisions", message)],
  };
}

/** The counts as they stood at each release, if the regions hold their versions. */
export function vintagesOf(data: Dataset): Vintage[] | undefined {
  const { versions = [] } = data;
  const all = data.regions.map((region) => ({ region, reports: reportSeriesOf(region) }));
  if (versions.length < 2 || !all.every(({ reports }) => reports.versions)) return undefined;
  return versions.map((asOf, release) => {
    const regions = all.flatMap(({ region, reports }): Region[] => {
      const then = { ...reportsAsOf(reports, asOf), versions: undefined };
      const others = {
        deaths: undefined,
        recovered: undefined,
        imported: undefined,
        tests: undefined,
      };
      return then.counts.length ? [{ ...region, ...others, ...totalsOf(then) }] : [];
    });
    return { asOf, data: { regions, warnings: [], versions: versions.slice(0, release + 1) } };
  });
}
