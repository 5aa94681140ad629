// From one forecast's score to a region's mean, and from those to the means over all regions.

import { addToGroup, mean, sum } from "../core/arrays.ts";
import { LEVELS } from "./quantiles.ts";

/** Every method's errors are compared with this one's. Over a week it carries last week forward. */
export const REFERENCE_METHOD = "Same weekday";

/** The weighted interval score (Bracher et al., 2021): twice the mean quantile loss. */
export function weightedIntervalScore(
  levels: readonly number[],
  quantiles: readonly number[],
  observed: number,
): number {
  let loss = 0;
  for (let i = 0; i < levels.length; i++) {
    loss += (Number(observed < quantiles[i]) - levels[i]) * (quantiles[i] - observed);
  }
  return 2 * loss / levels.length;
}

/** One method's mean scores on one target. */
export interface Score {
  method: string;
  target: string;
  origins: number;
  /** The absolute error of the median. */
  mae: number;
  /** The weighted interval score. */
  wis: number;
  /** The share of outcomes inside the 50% and the 90% interval. */
  coverage50: number;
  coverage90: number;
}

type Measure = "mae" | "wis" | "coverage50" | "coverage90";

/** The scores of one forecast. */
export interface Outcome extends Pick<Score, Measure> {
  /** How many of `LEVELS` lie below what came, counting ties as half. */
  rank: number;
}

const [AT_5, AT_25, AT_50, AT_75, AT_95] = [0.05, 0.25, 0.5, 0.75, 0.95].map((level) =>
  LEVELS.indexOf(level)
);

export function outcomeOf(quantiles: number[], observed: number): Outcome {
  let rank = 0;
  for (const quantile of quantiles) rank += (Math.sign(observed - quantile) + 1) / 2;
  return {
    mae: Math.abs(quantiles[AT_50] - observed),
    wis: weightedIntervalScore(LEVELS, quantiles, observed),
    coverage50: Number(quantiles[AT_25] <= observed && observed <= quantiles[AT_75]),
    coverage90: Number(quantiles[AT_5] <= observed && observed <= quantiles[AT_95]),
    rank,
  };
}

function measuresBy(valueOf: (measure: Measure) => number): Pick<Score, Measure> {
  return {
    mae: valueOf("mae"),
    wis: valueOf("wis"),
    coverage50: valueOf("coverage50"),
    coverage90: valueOf("coverage90"),
  };
}

export function meanScore(method: string, target: string, outcomes: Outcome[]): Score {
  const means = measuresBy((measure) => mean(outcomes.map((outcome) => outcome[measure])));
  return { method, target, origins: outcomes.length, ...means };
}

/** One score from those of the same method and target at different origins. */
export function joinScores(scores: Score[]): Score {
  const origins = sum(scores.map((score) => score.origins));
  const means = measuresBy((measure) =>
    sum(scores.map((score) => score[measure] * score.origins)) / origins
  );
  return { method: scores[0].method, target: scores[0].target, origins, ...means };
}

/** One method's scores on one target, over all regions. */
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
      if (reference) addToGroup(groups, `${score.target}/${score.method}`, [score, reference]);
    }
  }
  return [...groups.values()].map((pairs) => {
    const { method, target } = pairs[0][0];
    const relative = (measure: Measure): number | null => {
      const logs = pairs.map(([own, reference]) => Math.log(own[measure] / reference[measure]))
        .filter(Number.isFinite);
      return logs.length ? Math.exp(mean(logs)) : null;
    };
    return {
      method,
      target,
      regions: pairs.length,
      origins: sum(pairs.map(([own]) => own.origins)),
      ...measuresBy((measure) => mean(pairs.map(([own]) => own[measure]))),
      relativeMae: relative("mae"),
      relativeWis: relative("wis"),
    };
  });
}
