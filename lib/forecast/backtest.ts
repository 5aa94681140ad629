import { addToGroup, mean, range, sum } from "../core/arrays.ts";
import { SIMPLE_RULES } from "../sir/baselines/simple.ts";
import { errorQuantiles, LEVELS, type PointForecasts, type Target } from "./quantiles.ts";
import { weightedIntervalScore } from "./scores.ts";

/** What a backtest scores. */
export const TARGETS: Record<string, Target> = {
  "next day": { first: 1, last: 1 },
  "week 1": { first: 1, last: 7 },
  "week 2": { first: 8, last: 14 },
  "week 4": { first: 22, last: 28 },
};

/** Every method's errors are compared with this one's. Over a week it carries last week forward. */
export const REFERENCE_METHOD = "Same weekday";

export interface Score {
  method: string;
  target: string;
  origins: number;
  mae: number;
  /** The weighted interval score. */
  wis: number;
  /** The share of outcomes inside the 50% and the 90% interval. */
  coverage50: number;
  coverage90: number;
}

/** The simple rules as multi-day forecasts of `daily`. */
export function simplePointForecasts(
  daily: readonly number[],
  days: number,
): Record<string, PointForecasts> {
  return Object.fromEntries(
    Object.entries(SIMPLE_RULES).map(([name, rule]) => [name, (origin: number) => {
      const week = daily.slice(Math.max(origin - 6, 0), origin + 1);
      return range(days).map((i) => rule(week, i + 1));
    }]),
  );
}

/** Some origins, and the number of days whose outcomes count. */
export interface Span {
  origins: number[];
  days: number;
}

/** Scores one method in each span, on each target that ends within it. Spans share their work. */
export function scoreMethod(
  method: string,
  forecasts: PointForecasts,
  daily: readonly number[],
  spans: Span[],
): Score[][] {
  const scores = spans.map((): Score[] => []);
  for (const [name, target] of Object.entries(TARGETS)) {
    const scored = spans.map(({ origins, days }) =>
      origins.filter((origin) => origin + target.last < days)
    );
    const quantilesOn = errorQuantiles(daily, forecasts, target);
    const outcomes: Outcome[] = [];
    for (const origin of new Int32Array(scored.flat()).sort()) {
      const observed = sum(daily, origin + target.first, origin + target.last + 1);
      outcomes[origin] ??= outcomeOf(quantilesOn(origin), observed);
    }
    scored.forEach((origins, i) => {
      if (origins.length === 0) return;
      scores[i].push(meanScore(method, name, origins.map((origin) => outcomes[origin])));
    });
  }
  return scores;
}

export type Outcome = Pick<Score, "mae" | "wis" | "coverage50" | "coverage90">;

export function outcomeOf(quantiles: number[], observed: number): Outcome {
  const at = (level: number): number => quantiles[LEVELS.indexOf(level)];
  return {
    mae: Math.abs(at(0.5) - observed),
    wis: weightedIntervalScore(LEVELS, quantiles, observed),
    coverage50: Number(at(0.25) <= observed && observed <= at(0.75)),
    coverage90: Number(at(0.05) <= observed && observed <= at(0.95)),
  };
}

export function meanScore(method: string, target: string, outcomes: Outcome[]): Score {
  const average = (key: keyof Outcome): number => mean(outcomes.map((outcome) => outcome[key]));
  return {
    method,
    target,
    origins: outcomes.length,
    mae: average("mae"),
    wis: average("wis"),
    coverage50: average("coverage50"),
    coverage90: average("coverage90"),
  };
}

export interface PooledScore extends Score {
  regions: number;
  /** Geometric means over the regions of the ratio to the reference method; null if it never errs. */
  relativeMae: number | null;
  relativeWis: number | null;
}

/** Pools the scores of many regions, so that each region counts the same whatever its size. */
export function poolScores(byRegion: Score[][]): PooledScore[] {
  const groups = new Map<string, [own: Score, reference: Score][]>();
  for (const scores of byRegion) {
    for (const score of scores) {
      const reference = scores.find(({ method, target }) =>
        method === REFERENCE_METHOD && target === score.target
      );
      if (!reference) continue;
      const key = `${score.target}/${score.method}`;
      addToGroup(groups, key, [score, reference]);
    }
  }
  return [...groups.keys()].map((key) => {
    const pairs = groups.get(key)!;
    const { method, target } = pairs[0][0];
    const average = (field: "mae" | "wis" | "coverage50" | "coverage90"): number =>
      mean(pairs.map(([own]) => own[field]));
    const relative = (field: "mae" | "wis"): number | null => {
      const logs = pairs.map(([own, reference]) => Math.log(own[field] / reference[field])).filter(
        Number.isFinite,
      );
      return logs.length ? Math.exp(mean(logs)) : null;
    };
    return {
      method,
      target,
      regions: pairs.length,
      origins: sum(pairs.map(([own]) => own.origins)),
      mae: average("mae"),
      wis: average("wis"),
      coverage50: average("coverage50"),
      coverage90: average("coverage90"),
      relativeMae: relative("mae"),
      relativeWis: relative("wis"),
    };
  });
}
