import { addToGroup, range } from "../core/arrays.ts";
import { dayOfDate } from "../core/dates.ts";
import { InputError, requireWhole } from "../core/input_error.ts";
import {
  meanScore,
  type PooledScore,
  poolScores,
  REFERENCE_METHOD,
  type Score,
} from "../forecast/backtest.ts";
import { mapOnPool, type PoolOptions } from "../io/pool.ts";
import type { Vintage } from "../io/read_counts.ts";
import { findRegion, listedRegions, type Region } from "../read/regions.ts";
import { lastDate } from "../reports/counts.ts";
import { Table } from "../view/table.ts";
import { percent } from "../view/text.ts";
import { ORIGINS_TASK, type OriginsJob, OUR_METHOD, type Scored } from "./backtest_origins.ts";
import { calibrationOf, type PartScore, partScores } from "./backtest_parts.ts";
import { BACKTEST_TASK, type OriginPeriod, spanOf } from "./backtest_region.ts";
import { type AnalysisData, latestRelease } from "./defaults.ts";
import { byPool } from "./forecast_pool.ts";
import { withRevisionsExpected } from "./revisions.ts";

export interface BacktestOptions extends PoolOptions {
  /** All regions by default. */
  region?: string;
  /** By default one period: from each region's 57th day to its last. */
  periods?: OriginPeriod[];
  /** Days between origins; default 1. */
  every?: number;
  /** The counts as they were known on earlier dates. Each gives one origin, its last day. */
  vintages?: Vintage[];
}

export interface Backtest extends OriginPeriod {
  scores: PooledScore[];
  /** For each quantile level, the share of our weekly outcomes that fell below it. */
  calibration?: { level: number; below: number }[];
  parts?: PartScore[];
}

/** Each job prepares its regions anew, so it takes many origins. */
const ORIGINS_PER_JOB = 60;

/** For each period, the origins of one region as days since 1970. */
function originsOf(region: Region, periods: OriginPeriod[], every: number): Set<number>[] {
  const start = dayOfDate(region.start);
  return periods.map((period) =>
    new Set(spanOf(region, period, every).origins.map((day) => start + day))
  );
}

function rollingJobs(regions: Region[], originsBy: Map<string, Set<number>[]>): OriginsJob[] {
  return byPool(regions).flatMap((group) => {
    const origins = [
      ...new Set(
        group.flatMap(({ region }) => originsBy.get(region)!.flatMap((days) => [...days])),
      ),
    ]
      .sort((a, b) => a - b);
    const ablated: number[] = [];
    for (const origin of origins) {
      if (origin >= (ablated.at(-1) ?? -Infinity) + 7) ablated.push(origin);
    }
    return range(Math.ceil(origins.length / ORIGINS_PER_JOB)).map((i) => ({
      regions: group.map(({ region }) => region),
      origins: origins.slice(i * ORIGINS_PER_JOB, (i + 1) * ORIGINS_PER_JOB),
      ablated,
    }));
  });
}

function vintageJobs(
  regions: Region[],
  vintages: Vintage[],
  periods: OriginPeriod[],
  every: number,
): OriginsJob[] {
  const names = new Set(regions.map(({ region }) => region));
  let latest = -Infinity;
  return vintages.flatMap(({ data }) => {
    const present = data.regions.filter(({ region }) => names.has(region));
    const origin = Math.max(...present.map((region) => dayOfDate(lastDate(region))));
    if (origin < latest + every || !periods.some((period) => isWithin(period, origin, origin))) {
      return [];
    }
    latest = origin;
    const vintage = withRevisionsExpected(data, vintages);
    return byPool(present).map((group) => (
      { regions: group.map(({ region }) => region), origins: [origin], ablated: [origin], vintage }
    ));
  });
}

function isWithin({ from, to }: OriginPeriod, origin: number, end: number): boolean {
  return (!from || origin >= dayOfDate(from)) && (!to || end <= dayOfDate(to));
}

/** Each region's mean scores, by method and target. */
function scoresByRegion(scored: Scored[]): Map<string, Score[]> {
  const groups = new Map<string, Scored[]>();
  for (const one of scored) {
    if (one.method !== OUR_METHOD && one.method !== REFERENCE_METHOD) continue;
    addToGroup(groups, `${one.method}/${one.target}/${one.region}`, one);
  }
  const byRegion = new Map<string, Score[]>();
  for (const all of groups.values()) {
    addToGroup(byRegion, all[0].region, meanScore(all[0].method, all[0].target, all));
  }
  return byRegion;
}

/**
 * Scores our forecaster on rolling origins or on vintages, beside the last week carried forward.
 * On unrevised daily counts, the paper's models and the simple rules are scored too.
 */
export async function backtest(
  given: AnalysisData,
  options: BacktestOptions = {},
): Promise<Backtest[]> {
  const { periods = [{}], every = 1, vintages } = options;
  const data = latestRelease(given);
  requireWhole("The days between origins (`every`)", every, 1);
  if (!vintages && (data.versions?.length ?? 0) > 1) {
    throw new InputError(
      "These counts were revised, so a backtest on them would see later data. Pass what readVintages gives as `vintages`.",
      { code: "revised-counts" },
    );
  }
  const regions = options.region === undefined
    ? listedRegions(data)
    : [findRegion(data, options.region)];
  const names = regions.map(({ region }) => region);
  const originsBy = new Map(
    regions.map((region) => [region.region, originsOf(region, periods, every)]),
  );
  const jobs = vintages
    ? vintageJobs(regions, vintages, periods, every)
    : rollingJobs(regions, originsBy);
  const ours = (await mapOnPool(ORIGINS_TASK, jobs, data, { workers: options.workers })).flat();
  const others = ours.some(({ method }) => method === REFERENCE_METHOD)
    ? []
    : await mapOnPool(BACKTEST_TASK, names, { data, periods, every }, options);

  return periods.map((period, i) => {
    const to = period.to ? dayOfDate(period.to) : Infinity;
    const scored = ours.filter(({ region, origin, end }) =>
      vintages ? isWithin(period, origin, end) : end <= to && originsBy.get(region)![i].has(origin)
    );
    const byRegion = scoresByRegion(scored);
    const scores = poolScores(
      names.map((name, at) => [...byRegion.get(name) ?? [], ...others[at]?.[i] ?? []]),
    );
    if (scores.length === 0) {
      throw new InputError(
        "No forecast origin lies in these days. A backtest needs at least 58 days, or 16 with an early `from`.",
        { code: "too-few-days" },
      );
    }
    scores.sort((a, b) => Number(a.target > b.target) - Number(a.target < b.target));
    return { ...period, scores, calibration: calibrationOf(scored), parts: partScores(scored) };
  });
}

export function backtestTable({ from, to, scores }: Backtest, id = "backtest"): Table {
  const caption =
    `Forecasts of new cases, origins ${from ?? "from the 57th day"} to ${to ?? "the end"}. ` +
    "Relative scores are geometric means over regions of the ratio to the same-weekday forecast.";
  return new Table(
    { id, caption },
    ["Target", "Method", "MAE", "Relative MAE", "WIS", "Relative WIS", "50% cover", "90% cover"],
    scores.map((
      one,
    ) => [
      one.target,
      one.method,
      one.mae,
      one.relativeMae,
      one.wis,
      one.relativeWis,
      percent(one.coverage50),
      percent(one.coverage90),
    ]),
  );
}
