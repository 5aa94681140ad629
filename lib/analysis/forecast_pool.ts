// The regions that one forecaster learns from.

import { accumulate, addToGroup } from "../core/arrays.ts";
import { addDays } from "../core/dates.ts";
import { noticesOf, warned } from "../core/notice.ts";
import { type CaseHistory, historyOf } from "../forecast/learnt/history.ts";
import { commonGrowth, LEAST_FORECAST_DAYS } from "../forecast/projection/project.ts";
import type { Region } from "../read/regions.ts";
import { estimateR } from "../renewal/fit.ts";
import { incompleteNotice } from "../renewal/notices.ts";
import { reportSeriesOf } from "../reports/case_reports.ts";
import { cleanReports } from "../reports/clean.ts";
import { NEIGHBOR_COUNT } from "../sir/neighbors.ts";
import type { AnalysisData } from "./defaults.ts";
import { milesApart } from "./surroundings.ts";

/** The region, and the other places of its level under the same parent. */
export function poolOf(data: AnalysisData, region: Region): Region[] {
  return data.regions.filter((other) =>
    other === region || other.parent === region.parent && !other.standing
  );
}

/** `regions`, grouped by the pool that they share. */
export function byPool(regions: Region[]): Region[][] {
  const groups = new Map<string, Region[]>();
  for (const region of regions) {
    addToGroup(groups, JSON.stringify([region.parent, region.standing && region.region]), region);
  }
  return [...groups.values()];
}

function nearestTo(data: AnalysisData, region: Region, pool: Region[]): string[] {
  return pool.filter((other) => other.region !== region.region)
    .map((other) => ({ name: other.region, miles: milesApart(data, region, other) ?? Infinity }))
    .filter(({ miles }) => miles < Infinity).sort((a, b) => a.miles - b.miles)
    .slice(0, NEIGHBOR_COUNT).map(({ name }) => name);
}

export function historiesOf(data: AnalysisData, pool: Region[]): CaseHistory[] {
  const common = commonGrowth(
    pool.filter(({ reporting, standing }) => reporting?.period !== "week" && !standing),
  );
  return pool.map((region) => historyOf(region, nearestTo(data, region, pool), common));
}

/** The first day of the last reports that are incomplete. Empty days alone are a late report. */
function incompleteFrom(region: Region, stated?: number): number | undefined {
  const { cases } = region;
  const from = Math.max(cases.length - RECENT_DAYS, 0);
  const found =
    cleanReports(reportSeriesOf(region), { from, until: cases.length, incompleteDays: stated })
      .incompleteFrom;
  const day = found === undefined ? 0 : from + found;
  const isReported = stated !== undefined || cases.at(-1) !== cases[day - 1] ||
    region.reporting?.period === "week";
  return day >= LEAST_FORECAST_DAYS && isReported ? day : undefined;
}

/** Enough days to know the weekday rhythm and the usual scatter. */
const RECENT_DAYS = 120;

/** The region with its incomplete last reports replaced by what the renewal form expects. */
export function withLastDaysFilled(region: Region, stated?: number): Region {
  if (region.cases.length < LEAST_FORECAST_DAYS) return region;
  const from = incompleteFrom(region, stated);
  if (from === undefined) return region;
  const known = region.cases.slice(0, from);
  const incompleteDays = region.cases.length - from;
  const since = addDays(region.start, Math.max(from - RECENT_DAYS, 0));
  const { outbreak, path } = estimateR(region, { from: since, incompleteDays }).estimate;
  const filled = Array.from(
    path.model.incidence.cases,
    (cases, day) => cases * outbreak.factors[day],
  ).slice(-incompleteDays);
  const said = stated === undefined
    ? [incompleteNotice(region.start, from, region.cases.length)]
    : [];
  return {
    ...region,
    cases: [...known, ...accumulate(known.at(-1)!, filled).slice(1)],
    ...warned([...noticesOf(region), ...said]),
  };
}
