// One share of a backtest's work: some forecasters, in some regions of one pool, at some origins.

import { addToGroup, range } from "../../core/arrays.ts";
import { dayOfDate, daysBetween } from "../../core/dates.ts";
import {
  type Entrant,
  type Scored,
  scoreForecasters,
  type Subject,
} from "../../forecast/backtest.ts";
import type { CaseForecaster } from "../../forecast/forecaster.ts";
import { learntForms, OUR_METHOD } from "../../forecast/learnt/forecaster.ts";
import { PARTS } from "../../forecast/learnt/terms.ts";
import { observedOf } from "../../forecast/observed.ts";
import { simpleCaseForecasters } from "../../forecast/point_forecasters.ts";
import { LEAST_FORECAST_DAYS } from "../../forecast/projection/project.ts";
import { meanScore, REFERENCE_METHOD, type Score } from "../../forecast/scores.ts";
import { findRegion, type Region } from "../../read/regions.ts";
import { reportSeriesOf } from "../../reports/case_reports.ts";
import { lastDate } from "../../reports/counts.ts";
import { dataAsOf } from "../as_of.ts";
import { without } from "./parts.ts";
import { FIRST_FIT_DAY, sirForecasters } from "./sir.ts";
import type { AnalysisData } from "../defaults.ts";
import { poolOf } from "../forecast_pool.ts";
import { withLastDaysFilled } from "../last_reports.ts";
import { peersOf } from "../peers.ts";

/** Origins run from `from` to `to`, and no outcome after `to` is scored. */
export interface OriginPeriod {
  from?: string;
  to?: string;
}

export interface BacktestPlan {
  data: AnalysisData;
  /** The same regions with their versions, if they were revised. */
  versioned?: AnalysisData;
  periods: OriginPeriod[];
  /** Days between origins. */
  every: number;
}

/** Days count from 1970. */
export interface BacktestJob {
  /** Our forecaster; the paper's models and the simple rules; or a user's, which no worker can take. */
  methods: "ours" | "rivals" | CaseForecaster[];
  regions: string[];
  origins: number[];
  /** The origins at which each part of our forecaster is also left out. */
  ablated?: number[];
  /** The date of the version that is known then, if the plan's counts are revised. */
  vintage?: string;
}

/** A job's result in one period. */
export interface JobScores {
  scores: (Score & { region: string })[];
  /** Each forecast of ours, whole or without a part. */
  ours: Scored[];
}

/** A region's rolling origins in one period. Weekly counts have one a report. */
export function originsOf(region: Region, { from, to }: OriginPeriod, every: number): number[] {
  const { start, period, ends = [] } = reportSeriesOf(region);
  const first = Math.max(from ? daysBetween(start, from) : FIRST_FIT_DAY, LEAST_FORECAST_DAYS - 1);
  const last = Math.min(
    daysBetween(start, lastDate(region)),
    to ? daysBetween(start, to) : Infinity,
  );
  const step = period === "week" ? Math.ceil(every / 7) : every;
  return (period === "week" ? ends : range(last + 1))
    .filter((day) => day >= first && day <= last)
    .filter((_, i) => i % step === 0)
    .map((day) => dayOfDate(start) + day);
}

/** The paper's models and the simple rules need daily counts that were not revised. */
export function hasRivals(data: AnalysisData, region: Region): boolean {
  const { measure = "count" } = reportSeriesOf(region);
  return measure === "count" &&
    peersOf(data, region).every(({ reporting }) => reporting?.period !== "week");
}

function entrantsOf(
  { methods, ablated = [], vintage }: BacktestJob,
  data: AnalysisData,
  member: Region,
): Entrant[] {
  const entered = (forecaster: CaseForecaster): Entrant => ({ forecaster });
  if (methods === "rivals") {
    return [...sirForecasters(data), ...simpleCaseForecasters()].map(entered);
  }
  if (methods !== "ours") return methods.map(entered);

  const formOf = learntForms();
  const ablations = PARTS.map((part) => ({
    forecaster: formOf(without(part), PARTS.filter((other) => other !== part)),
    origins: ablated,
    isWeeksOnly: true,
  }));
  // With no part at all, ours carries the last week forward, and so stands in for the reference.
  const reference = vintage || !hasRivals(data, member) ? [formOf(REFERENCE_METHOD, [])] : [];
  return [...[formOf(OUR_METHOD, PARTS), ...reference].map(entered), ...ablations];
}

/** A region, and for each period whether a forecast counts in it. */
function subjectOf(known: Region, job: BacktestJob, { data, periods, every }: BacktestPlan) {
  const region = job.vintage ? findRegion(data, known.region) : known;
  const countsIn = periods.map((period): Subject["isWanted"] => {
    const from = period.from ? dayOfDate(period.from) : -Infinity;
    const to = period.to ? dayOfDate(period.to) : Infinity;
    const isKnown = (origin: number): boolean =>
      origin <= dayOfDate(lastDate(known)) &&
      origin - dayOfDate(known.start) + 1 >= LEAST_FORECAST_DAYS;
    const origins = new Set(
      job.vintage
        ? job.origins.filter((origin) => origin >= from && isKnown(origin))
        : originsOf(region, period, every),
    );
    return (origin, end) => end <= to && origins.has(origin);
  });
  return {
    region: region.region,
    truth: observedOf(reportSeriesOf(region), region.cases.length),
    isWanted: (origin: number, end: number) => countsIn.some((counts) => counts(origin, end)),
    countsIn,
  };
}

/** For each period, what the job's forecasters scored. */
export function runBacktestJob(job: BacktestJob, plan: BacktestPlan): JobScores[] {
  const known = job.vintage ? dataAsOf(plan.versioned!, job.vintage) : plan.data;
  const regions = job.regions.map((name) => findRegion(known, name));
  const members = job.methods === "rivals" ? regions : peersOf(known, regions[0]);
  // In a vintage the last reports are as they were, so they get the check that a forecast gives them.
  const pool = poolOf(known, members)
    .map((one) => job.vintage ? withLastDaysFilled(one) : one);
  const subjects = regions.map((region) => subjectOf(region, job, plan));
  const byRegion = new Map(job.regions.map((name) => [name, new Map<string, Scored[]>()]));
  scoreForecasters(
    entrantsOf(job, known, regions[0]),
    pool,
    subjects,
    job.origins,
    (scored) => addToGroup(byRegion.get(scored.region)!, scored.method, scored),
  );

  const ablations = PARTS.map(without);
  return plan.periods.map((_, period) => {
    const result: JobScores = { scores: [], ours: [] };
    for (const { region, countsIn } of subjects) {
      for (const [method, all] of byRegion.get(region)!) {
        const scored = all.filter(({ origin, end }) => countsIn[period](origin, end));
        if (method === OUR_METHOD || ablations.includes(method)) result.ours.push(...scored);
        if (ablations.includes(method)) continue;
        const byTarget = new Map<string, Scored["outcome"][]>();
        for (const { target, outcome } of scored) addToGroup(byTarget, target, outcome);
        for (const [target, outcomes] of byTarget) {
          result.scores.push({ region, ...meanScore(method, target, outcomes) });
        }
      }
    }
    return result;
  });
}

export const BACKTEST_TASK = { module: import.meta.url, run: runBacktestJob };
