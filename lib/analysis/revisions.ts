import { type Notice, notice } from "../core/notice.ts";
import type { Vintage } from "../io/read_counts.ts";
import type { Dataset, Region } from "../read/regions.ts";
import { reportSeriesOf } from "../reports/case_reports.ts";
import { expectRevisions } from "../reports/revisions.ts";
import type { ReportSeries } from "../reports/series.ts";

/** Revisions are judged on this many earlier versions. */
export const VERSIONS_REMEMBERED = 8;

/** The reports that are expected in place of a region's own, by its name. */
export type Revised = Map<string, ReportSeries>;

/** The reports of `data`, with the last raised as much as those of earlier `vintages` have been. */
export function revisedReports(
  data: Dataset,
  vintages: readonly Vintage[] = [],
): { revised?: Revised; notices: Notice[] } {
  const current = data.versions?.at(-1);
  const earlier = vintages.filter(({ asOf }) => current !== undefined && asOf < current)
    .slice(-VERSIONS_REMEMBERED)
    .map(({ data }) => new Map(data.regions.map((region) => [region.region, region])));
  if (earlier.length === 0) return { notices: [] };

  const { expected, usual } = expectRevisions(data.regions.map((region) => ({
    current: reportSeriesOf(region),
    earlier: earlier.flatMap((byName): Region | [] => byName.get(region.region) ?? [])
      .map(reportSeriesOf),
  })));
  const direction = usual < 1 ? "lowered" : "raised";
  const percent = Math.round(100 * Math.abs(usual - 1));
  const message =
    `The last reports are ${direction} by about ${percent}%, as those of earlier versions were.`;
  return {
    revised: new Map(data.regions.map(({ region }, i) => [region, expected[i]])),
    notices: [notice("expected-revisions", message)],
  };
}
