// The regions that one forecaster learns from.

import { sum } from "../core/arrays.ts";
import { addDays } from "../core/dates.ts";
import { InputError } from "../core/input_error.ts";
import { type Notice, notice } from "../core/notice.ts";
import { daysKnown, type PoolRegion } from "../forecast/forecaster.ts";
import { LEAST_FORECAST_DAYS, LONGEST_HORIZON } from "../forecast/projection/project.ts";
import type { Region } from "../read/regions.ts";
import { renewalOf } from "../renewal/fit.ts";
import { generationTimeOf } from "../renewal/generation_time.ts";
import { outbreakOf } from "../renewal/incidence.ts";
import { incompleteNotice } from "../renewal/notices.ts";
import { LONGEST_SILENCE } from "../reports/artefacts.ts";
import { reportSeriesOf } from "../reports/case_reports.ts";
import { type CleaningWindow, cleanReports } from "../reports/clean.ts";
import { caseReportsOf, type ReportSeries } from "../reports/series.ts";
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
      nearest: nearestTo(data, region, regions),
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

/** Enough days to know the weekday rhythm and the usual scatter. */
const RECENT_DAYS = 120;

/** The first day of the last reports that are incomplete. Empty days alone are a late report. */
function incompleteFrom(reports: ReportSeries, until: number, stated?: number): number | undefined {
  const from = Math.max(until - RECENT_DAYS, 0);
  const found = cleanReports(reports, { from, until, incompleteDays: stated }).incompleteFrom;
  if (found === undefined || from + found < LEAST_FORECAST_DAYS) return undefined;
  const isReported = stated !== undefined || reports.period === "week" ||
    caseReportsOf(reports).some(({ last, count }) => last >= from + found && Math.abs(count) > 0);
  return isReported ? from + found : undefined;
}

/** What the renewal model expects to be reported on each day of the window. */
function expectedByDay(
  reports: ReportSeries,
  window: CleaningWindow & { from: number },
): Float64Array {
  const outbreak = outbreakOf(cleanReports(reports, window), generationTimeOf());
  const { path } = renewalOf(outbreak, addDays(reports.start, window.from), {}).estimate;
  return path.model.incidence.cases.map((cases, day) =>
    cases * outbreak.factors[day] / (outbreak.unit?.scale ?? 1)
  );
}

/** The region with its incomplete last reports replaced by what the renewal model expects. */
export function withLastDaysFilled(
  region: PoolRegion,
  stated?: number,
): PoolRegion & { notice?: Notice } {
  const { reports } = region;
  const until = daysKnown(region);
  const incomplete = until < LEAST_FORECAST_DAYS
    ? undefined
    : incompleteFrom(reports, until, stated);
  if (incomplete === undefined) return region;

  const from = Math.max(incomplete - RECENT_DAYS, 0);
  const expected = expectedByDay(reports, { from, until, incompleteDays: until - incomplete });
  const counts = caseReportsOf(reports).map(({ first, last }, i) =>
    last < incomplete || reports.counts[i] === null
      ? reports.counts[i]
      : sum(expected, first - from, last + 1 - from)
  );
  const said = stated === undefined
    ? incompleteNotice(reports.start, incomplete, until)
    : undefined;
  return { ...region, reports: { ...reports, counts }, notice: said };
}
