// Forecasters that give one number for each day. Their own past errors make the quantiles.

import { range } from "../core/arrays.ts";
import { daysBetween } from "../core/dates.ts";
import { countsByDay, withUnknownFilled } from "../reports/running.ts";
import { SIMPLE_RULES } from "../sir/baselines/simple.ts";
import { type CaseForecaster, keepingLast, type PoolRegion } from "./forecaster.ts";
import { LONGEST_HORIZON, remembered } from "./projection/project.ts";
import { errorQuantiles, type PointForecasts, type Target } from "./quantiles.ts";

/** `pointsOf` is given a region's name and daily cases. Origins must come in ascending order. */
export function pointForecaster(
  name: string,
  pointsOf: (daily: readonly number[], region: string) => PointForecasts,
): CaseForecaster {
  const prepare = ({ region, reports, days }: PoolRegion) => {
    const daily = withUnknownFilled(countsByDay(reports, days));
    const points = remembered(pointsOf(daily, region));
    const byTarget = new Map<Target, (today: number) => number[]>();
    return (origin: string) => {
      const today = daysBetween(reports.start, origin);
      return {
        quantiles(target: Target): number[] {
          if (!byTarget.has(target)) byTarget.set(target, errorQuantiles(daily, points, target));
          return byTarget.get(target)!(today);
        },
      };
    };
  };
  const prepared = keepingLast((pool: readonly PoolRegion[]) =>
    new Map(pool.map((one) => [one.region, prepare(one)]))
  );
  return {
    name,
    isCausal: true,
    forecast: (pool, origin) => (region) => prepared(pool).get(region)!(origin),
  };
}

/** One of `SIMPLE_RULES`, run for the longest horizon. */
export function simplePoints(rule: string, daily: readonly number[]): PointForecasts {
  return (origin) => {
    const week = daily.slice(Math.max(origin - 6, 0), origin + 1);
    return range(LONGEST_HORIZON).map((i) => SIMPLE_RULES[rule](week, i + 1));
  };
}

export function simpleCaseForecasters(): CaseForecaster[] {
  return Object.keys(SIMPLE_RULES).map((rule) =>
    pointForecaster(rule, (daily) => simplePoints(rule, daily))
  );
}
