// The regions that one forecaster learns from.

import { addDays } from "../core/dates.ts";
import { InputError } from "../core/input_error.ts";
import { type Notice, notice } from "../core/notice.ts";
import { type PoolRegion } from "../forecast/forecaster.ts";
import { LONGEST_HORIZON } from "../forecast/projection/project.ts";
import type { Region } from "../read/regions.ts";
import { LONGEST_SILENCE } from "../reports/artefacts.ts";
import { reportSeriesOf } from "../reports/case_reports.ts";
import { cleanReports } from "../reports/clean.ts";
import { NEIGHBOR_COUNT } from "../sir/neighbors.ts";
import type { AnalysisData } from "./defaults.ts";
import { expectedRegion } from "./revisions.ts";
import { milesApart } from "./surroundings.ts";

function nearestTo(data: AnalysisData, region: Region, pool: Region[]): string[] {
  return pool.filter((other) => other.region !== region.region)
    .map((other) => ({ name: other.region, miles: milesApart(data, region, other) ?? Infinity }))
    .filter(({ miles }) => miles < Infinity).sort((a, b) => a.miles - b.miles)
    .slice(0, NEIGHBOR_COUNT).map(({ name }) => name);
}

/** `regions` as a forecaster takes them. Where they have versions, their last counts are a nowcast's. */
export function poolOf(data: AnalysisData, regions: Region[]): PoolRegion[] {
  return regions.map((region) => {
    const expected = expectedRegion(data, region);
    return {
      region: region.region,
      reports: reportSeriesOf(expected),
      days: region.cases.length,
      // Both are worked out only if a forecaster reads them.
      get nearest() {
        return nearestTo(data, region, regions);
      },
      get holidays() {
        return region.holidays;
      },
      ...expected.nowcast && { nowcast: expected.nowcast },
    };
  });
}

/** Throws for months, which are longer than any forecast. */
export function requireDaysOrWeeks({ region, reporting }: Region): void {
  if (reporting?.period !== "month") return;
  throw new InputError(
    `${region} has monthly counts, but a forecast covers at most ${LONGEST_HORIZON} days. Give daily or weekly counts.`,
    { code: "too-coarse" },
  );
}

/** Warns where reporting has stopped, since the forecast is then of the silence. */
export function silenceNotices(region: Region): Notice[] {
  const { cases } = region;
  // Most regions have recent cases, and need no closer look.
  if (cases.at(-1) !== cases.at(-LONGEST_SILENCE)) return [];
  const { silentFrom } = cleanReports(reportSeriesOf(region), { incompleteDays: 0 });
  if (silentFrom === undefined) return [];
  const last = addDays(region.start, silentFrom - 1);
  return [notice(
    "forecast-of-silence",
    `Reporting seems to have stopped after ${last}, so this forecast says nothing of the cases. To forecast from that day, use \`to: "${last}"\`.`,
  )];
}
