// Fits the forecaster's weights to some examples.
import { mean, range, sum } from "../../lib/core/arrays.ts";
import { WEEKS_AHEAD } from "../../lib/forecast/learnt/history.ts";
import { learntLogs } from "../../lib/forecast/learnt/members.ts";
import type { Row } from "../../lib/forecast/learnt/panel.ts";
import { PARTS, SPREAD_TERMS, TERMS, toLog } from "../../lib/forecast/learnt/terms.ts";
import type { Weights } from "../../lib/forecast/learnt/weights.ts";
import { dot } from "../../lib/stats/least_squares.ts";
import { medianRegression } from "../../lib/stats/median_regression.ts";

/** What was known of one region in one week, and the cases of some weeks later. */
export interface Example {
  row: Row;
  week: number;
  observed: number;
}

/** The examples of one data set count for `weight` in all. */
export interface Corpus {
  examples: Example[];
  weight: number;
}

/** Each term's penalty, as a share of its sum of squares. */
const RIDGE = 0.05;
/** An example counts with this power of its cases, since a hub's score is in cases. */
const SIZE_POWER = 0.6;
const SPREAD_ROUNDS = 30;

/** Non-negative weights of `terms` that give the sizes of the errors, by multiplicative updates. */
function fitSpread(terms: number[][], sizes: number[], weights: number[]): number[] {
  let fitted = terms[0].map((_, j) =>
    mean(sizes) / mean(terms.map((row) => row[j])) / terms[0].length
  );
  for (let round = 0; round < SPREAD_ROUNDS; round++) {
    const seen = fitted.map(() => 0);
    const due = fitted.map(() => 0);
    terms.forEach((row, i) => {
      const spread = dot(row, fitted);
      row.forEach((term, j) => {
        due[j] += weights[i] * term / spread;
        seen[j] += weights[i] * term * sizes[i] / spread ** 2;
      });
    });
    fitted = fitted.map((value, j) => value * seen[j] / due[j]);
  }
  return fitted;
}

export function fitWeights(corpora: Corpus[]): Weights {
  const blank = (terms: readonly { name: string }[]) =>
    Object.fromEntries(terms.map(({ name }) => [name, [] as number[]]));
  const fitted = { terms: blank(TERMS), spread: blank(SPREAD_TERMS) };
  for (const week of range(WEEKS_AHEAD)) {
    const groups = corpora.map(({ examples }) => examples.filter((one) => one.week === week));
    const examples = groups.flat();
    const weightsBy = (power: number): number[] =>
      groups.flatMap((group, i) => {
        const sizes = group.map(({ row }) => Math.exp(power * row.log));
        const total = sum(sizes);
        return sizes.map((size) => corpora[i].weight * size / total);
      });
    const slopes = medianRegression(
      Float64Array.from(examples.flatMap(({ row }) => TERMS.map(({ value }) => value(row, week)))),
      Float64Array.from(examples, ({ row, observed }) => toLog(observed) - row.log),
      Float64Array.from(weightsBy(SIZE_POWER)),
      RIDGE,
    );
    TERMS.forEach(({ name }, j) => fitted.terms[name][week] = slopes[j]);

    const logs = examples.map(({ row }) =>
      learntLogs(row, { weights: fitted, parts: PARTS })[week]
    );
    const spreads = fitSpread(
      examples.map(({ row }, i) => SPREAD_TERMS.map(({ value }) => value(row, logs[i]))),
      examples.map(({ observed }, i) => Math.abs(toLog(observed) - logs[i])),
      weightsBy(SIZE_POWER / 2),
    );
    SPREAD_TERMS.forEach(({ name }, j) => fitted.spread[name][week] = spreads[j]);
  }
  return fitted;
}
