import { leastBy, mean, standardDeviation } from "../core/arrays.ts";
import type { OptionsOf } from "../core/options.ts";
import { segmentOfRow } from "../sir/segment_rates.ts";
import type { SCORING_OPTIONS } from "./options.ts";
import type { Replicate } from "./replicate.ts";
import type { Scenario } from "./scenarios.ts";

/** A quantity over the replicates; nulls where no replicate has it. */
export interface Spread {
  mean: number | null;
  sd: number | null;
  /** The Monte Carlo error of the mean, and of the standard deviation. */
  standardError: number | null;
  sdError: number | null;
  count: number;
}

/** A scenario's estimates over its replicates, beside the truth. */
export interface SimulationSummary {
  scenario: string;
  replicates: number;
  /** Locations are shares of T, over the replicates that found the change. */
  changePoints: (Spread & { truth: number; selectionRate: number; meanErrorDays: number | null })[];
  parameters: (Spread & { name: string; truth: number })[];
  /** Points per replicate that stand for no true change. */
  falsePoints: Spread;
  /** The share of replicates with the right count and every point within five days. */
  exactRate: number;
  forecasts: { model: string; infected: Spread; removed: Spread; both: Spread }[];
}

/** How replicates are scored. */
export interface Scoring extends OptionsOf<typeof SCORING_OPTIONS> {}

export function spreadOf(values: readonly number[]): Spread {
  const count = values.length;
  if (count === 0) return { mean: null, sd: null, standardError: null, sdError: null, count };
  const centre = mean(values);
  const sd = standardDeviation(values);
  // By the delta method, which does not assume normal tails.
  const varianceError = standardDeviation(values.map((value) => (value - centre) ** 2)) /
    Math.sqrt(count);
  return {
    mean: centre,
    sd,
    standardError: sd / Math.sqrt(count),
    sdError: sd && varianceError / (2 * sd),
    count,
  };
}

/**
 * Section III, the selection rate: the found day that stands for true change `j`. It must lie in
 * [t_j − (t_j − t_{j−1}) / 5, t_j + (t_{j+1} − t_j) / 5].
 */
export function selectedDay(
  { changeDays, days }: Scenario,
  found: number[],
  j: number,
  { scoredPoint = "nearest" }: Scoring = {},
): number | undefined {
  const truth = changeDays[j];
  const from = truth - (truth - (changeDays[j - 1] ?? 1)) / 5;
  const to = truth + ((changeDays[j + 1] ?? days) - truth) / 5;
  const inWindow = found.filter((day) => day >= from && day <= to);
  if (scoredPoint === "last") return inWindow.at(-1);
  return leastBy(inWindow, (day) => Math.abs(day - truth));
}

/**
 * Which fitted segment estimates a true one: the one with the same number, as the paper's tables
 * imply, or the one that holds its middle day.
 */
export type Matching = "order" | "date";

function parameterSpreads(
  scenario: Scenario,
  replicates: Replicate[],
  matching: Matching,
  { poolLags }: Scoring,
): SimulationSummary["parameters"] {
  const describe = (
    name: string,
    truth: number | undefined,
    read: (one: Replicate) => number | number[] | undefined,
  ) =>
    truth === undefined
      ? []
      : [{ name, truth, ...spreadOf(replicates.flatMap((one) => read(one) ?? [])) }];

  const marks = [1, ...scenario.changeDays, scenario.days];
  const rates = (["beta", "gamma"] as const).flatMap((rate) =>
    scenario[rate].flatMap((truth, j) =>
      describe(
        `${rate}${j + 1}`,
        truth,
        (one) =>
          one[rate][
            matching === "order" ? j : segmentOfRow(one.changeDays, (marks[j] + marks[j + 1]) / 2)
          ],
      )
    )
  );
  const matricesOf = ({ autoregression, laterLags = [] }: Replicate): number[][] =>
    autoregression ? [autoregression, ...poolLags ? laterLags : []] : [];
  return [
    ...rates,
    ...describe("alpha", scenario.spatial?.alpha, (one) => one.alpha),
    ...describe("a", scenario.underReporting?.a, (one) => one.a),
    ...(scenario.noise?.autoregression ?? []).flat().flatMap((truth, i) =>
      describe(
        `phi${1 + (i >> 1)}${1 + i % 2}`,
        truth,
        (one) => matricesOf(one).map((matrix) => matrix[i]),
      )
    ),
  ];
}

/** The paper's summaries of a study, and the errors that they hide. */
export function summarise(
  scenario: Scenario,
  replicates: Replicate[],
  matching: Matching = replicates[0].method === "paper" ? "order" : "date",
  scoring: Scoring = {},
): SimulationSummary {
  const { changeDays, days } = scenario;
  const selected = replicates.map((one) =>
    changeDays.map((_, j) => selectedDay(scenario, one.changeDays, j, scoring))
  );
  const changePoints = changeDays.map((truth, j) => {
    const found = selected.flatMap((days) => days[j] ?? []);
    return {
      truth: truth / days,
      ...spreadOf(found.map((day) => day / days)),
      selectionRate: found.length / replicates.length,
      meanErrorDays: spreadOf(found.map((day) => Math.abs(day - truth))).mean,
    };
  });
  const isExact = ({ changeDays: found }: Replicate): boolean =>
    found.length === changeDays.length &&
    found.every((day, j) => Math.abs(day - changeDays[j]) <= 5);
  return {
    scenario: scenario.name,
    replicates: replicates.length,
    changePoints,
    parameters: parameterSpreads(scenario, replicates, matching, scoring),
    falsePoints: spreadOf(
      replicates.map((one, i) =>
        one.changeDays.length - selected[i].filter((day) => day !== undefined).length
      ),
    ),
    exactRate: replicates.filter(isExact).length / replicates.length,
    forecasts: Object.keys(replicates[0].errors).map((model) => {
      const errors = replicates.map((one) => one.errors[model]);
      return {
        model,
        infected: spreadOf(errors.map((error) => error.infected)),
        removed: spreadOf(errors.map((error) => error.removed)),
        both: spreadOf(errors.map((error) => (error.infected + error.removed) / 2)),
      };
    }),
  };
}
