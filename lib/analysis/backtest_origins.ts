// Scores the kit's forecaster, which learns from all regions at once, one origin at a time.

import { quantiles, range, sum } from "../core/arrays.ts";
import { type Outcome, outcomeOf, REFERENCE_METHOD } from "../forecast/backtest.ts";
import { historyOf, WEEKS_AHEAD } from "../forecast/learnt/history.ts";
import { pathSampler } from "../forecast/learnt/paths.ts";
import { type Part, PARTS } from "../forecast/learnt/regressors.ts";
import { weekForecaster, weekQuantiles } from "../forecast/learnt/weeks.ts";
import { LEAST_FORECAST_DAYS } from "../forecast/projection/project.ts";
import { LEVELS } from "../forecast/quantiles.ts";
import { findRegion } from "../read/regions.ts";
import type { AnalysisData } from "./defaults.ts";
import { historiesOf, poolOf, withLastDaysFilled } from "./forecast_pool.ts";

export const OUR_METHOD = "Ours";
const WEEK_TARGETS = range(WEEKS_AHEAD).map((week) => `week ${week + 1}`);

/** One forecast beside what came. */
export interface Scored extends Outcome {
  region: string;
  origin: number;
  /** The last day of the target. */
  end: number;
  method: string;
  target: string;
  /** How many of `LEVELS` lie below the outcome, counting ties as half. */
  rank: number;
}

/** Some origins of some regions that share a pool. */
export interface OriginsJob {
  regions: string[];
  origins: number[];
  /** The origins at which each part is also left out. */
  ablated: number[];
  /** The counts as they were known then, if the plan's are revised. */
  vintage?: AnalysisData;
}

export const without = (part: Part): string => `Without ${part}`;

export function scoreOrigins(job: OriginsJob, data: AnalysisData): Scored[] {
  const known = job.vintage ?? data;
  const pool = poolOf(known, findRegion(known, job.regions[0]));
  // In a vintage the last reports are as they were, so they get the check that a forecast gives them.
  const histories = historiesOf(
    known,
    job.vintage ? pool.map((region) => withLastDaysFilled(region)) : pool,
  );
  const wanted = histories.filter(({ region }) => job.regions.includes(region)).map((history) => ({
    history,
    truth: job.vintage ? historyOf(findRegion(data, history.region)) : history,
    sample: pathSampler(history),
  }));
  const needsReference = job.vintage !== undefined || histories.some(({ isWeekly }) => isWeekly);

  return job.origins.flatMap((origin) => {
    const forecast = weekForecaster(histories, origin);
    const methods: [string, readonly Part[]][] = [[OUR_METHOD, PARTS]];
    if (needsReference) methods.push([REFERENCE_METHOD, []]);
    for (const part of job.ablated.includes(origin) ? PARTS : []) {
      methods.push([without(part), PARTS.filter((other) => other !== part)]);
    }
    const scored: Scored[] = [];
    for (const [method, parts] of methods) {
      const byRegion = forecast(parts);
      for (const { history, truth, sample } of wanted) {
        const totals = byRegion.get(history);
        if (!totals || origin - history.first + 1 < LEAST_FORECAST_DAYS) continue;
        const score = (target: string, end: number, values: number[], observed: number): void => {
          if (Number.isNaN(observed)) return;
          const rank = sum(values.map((value) => (Math.sign(observed - value) + 1) / 2));
          scored.push({
            region: history.region,
            origin,
            end,
            method,
            target,
            rank,
            ...outcomeOf(values, observed),
          });
        };
        if (method === OUR_METHOD && !needsReference) {
          const nextDay = sample(origin, totals, 1).map(([cases]) => cases);
          score("next day", origin + 1, quantiles(nextDay, LEVELS), truth.reported(origin + 1));
        }
        WEEK_TARGETS.forEach((target, week) => {
          const end = origin + 7 * week + 7;
          score(target, end, weekQuantiles(totals[week]), truth.reportedWeek(end));
        });
      }
    }
    return scored;
  });
}

export const ORIGINS_TASK = { module: import.meta.url, run: scoreOrigins };
