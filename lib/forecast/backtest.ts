// The one backtest: it scores any forecasters of one pool, at some origins, against what came.

import { dateOfDay } from "../core/dates.ts";
import { type CaseForecaster, type PoolRegion, poolUntil, quantilesOf } from "./forecaster.ts";
import type { Observed } from "./observed.ts";
import type { Target } from "./quantiles.ts";
import { type Outcome, outcomeOf } from "./scores.ts";

/** What is scored. Weekly counts have no next day. */
export const TARGETS: readonly (Target & { name: string })[] = [
  { name: "next day", first: 1, last: 1 },
  { name: "week 1", first: 1, last: 7 },
  { name: "week 2", first: 8, last: 14 },
  { name: "week 3", first: 15, last: 21 },
  { name: "week 4", first: 22, last: 28 },
];

/** A region whose forecasts are scored. Days count from 1970. */
export interface Subject {
  region: string;
  truth: Observed;
  /** Whether a forecast from `origin` of the days up to `end` is wanted. */
  isWanted(origin: number, end: number): boolean;
}

/** A forecaster in a backtest. By default it is scored on every target at every origin. */
export interface Entrant {
  forecaster: CaseForecaster;
  origins?: readonly number[];
  isWeeksOnly?: boolean;
}

/** One forecast beside what came. */
export interface Scored {
  region: string;
  method: string;
  target: string;
  origin: number;
  /** The last day of the target. */
  end: number;
  outcome: Outcome;
}

/** The targets from `origin` that are wanted and whose outcome is known. */
function targetsOf({ truth, isWanted }: Subject, origin: number) {
  return TARGETS.map((target) => {
    const end = origin + target.last;
    const isDay = target.first === target.last;
    const ofDay = truth.isWeekly ? NaN : truth.reported(end);
    return { target, end, isDay, observed: isDay ? ofDay : truth.reportedWeek(end) };
  }).filter(({ end, observed }) => !Number.isNaN(observed) && isWanted(origin, end));
}

/** Hands `record` the score of each forecast. `origins` ascend. */
export function scoreForecasters(
  entrants: Entrant[],
  pool: readonly PoolRegion[],
  subjects: Subject[],
  origins: readonly number[],
  record: (scored: Scored) => void,
): void {
  for (const origin of origins) {
    const date = dateOfDay(origin);
    const due = subjects
      .map((subject) => ({ region: subject.region, targets: targetsOf(subject, origin) }))
      .filter(({ targets }) => targets.length > 0);
    if (due.length === 0) continue;

    for (const { forecaster, origins: own, isWeeksOnly } of entrants) {
      if (own && !own.includes(origin)) continue;
      const predict = forecaster.forecast(forecaster.isCausal ? pool : poolUntil(pool, date), date);
      for (const { region, targets } of due) {
        const prediction = predict(region);
        for (const { target, end, isDay, observed } of targets) {
          const quantiles = isDay && isWeeksOnly ? undefined : quantilesOf(prediction, target);
          if (!quantiles) continue;
          const outcome = outcomeOf(quantiles, observed);
          record({ region, method: forecaster.name, target: target.name, origin, end, outcome });
        }
      }
    }
  }
}
