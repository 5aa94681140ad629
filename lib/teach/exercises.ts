// The exercises' checks. Each tries the student's function, and knows the usual slips.

import inspect from "object-inspect";
import { accumulate, differences, leastBy, range, standardDeviation, sum } from "../core/arrays.ts";
import { InputError } from "../core/input_error.ts";
import { softThreshold } from "../sir/detector/lasso_path.ts";
import { dot } from "../stats/least_squares.ts";

// deno-lint-ignore no-explicit-any
export type Answer = (...args: any[]) => unknown;

interface Exercise {
  /** The arguments that it is tried on. */
  trials: unknown[][];
  right: Answer;
  /** What the notebook's starting code does. That is no attempt, so it gets no hint. */
  untouched?: Answer[];
  /** A correct part, for an answer that takes one more argument: no error then comes from outside. */
  given?: Answer;
  slips: [wrong: Answer, hint: string][];
  hint: string;
}

const ROWS = [[[10, 20, 40], [1, 3, 3]], [[5, 50], [2, 4]], [[-2, 1, 3, 6], [5, -1, 0.5, -9]]];
const RATES = [9, 11, 10, 10, 4, 6, 5, 5];
const SKEWED = [2, 1, 9, 4, 4.5, 12, 3];
const WEIGHTS = [0.2, 0.5, 0.3];

const scatter = (values: number[]): number =>
  values.length ? standardDeviation(values) ** 2 * (values.length - 1) : 0;
const splitCost = (values: number[], day: number): number =>
  scatter(values.slice(0, day)) + scatter(values.slice(day));
const bestDay = (values: number[]): number =>
  leastBy(range(values.length).slice(1), (day) => splitCost(values, day));
const ratioTo = (cases: number[], weights: number[], lag = 1): number =>
  cases.at(-1)! / dot(weights, cases.slice(0, cases.length - lag).reverse());

export const EXERCISES: Record<string, Exercise> = {
  doubling: {
    trials: [[0.07, 0.04], [0.5, 0.1], [0.3, 0.02]],
    right: (beta, gamma) => Math.LN2 / Math.log(1 + beta - gamma),
    untouched: [(beta, gamma) => 1 / (beta - gamma)],
    slips: [
      [
        (beta, gamma) => Math.LN2 / (beta - gamma),
        "That holds in continuous time. In daily steps, I is multiplied by 1 + β − γ.",
      ],
      [(beta) => Math.LN2 / Math.log(1 + beta), "Removals slow the growth: use β − γ."],
    ],
    hint: "Solve (1 + β − γ) ** days = 2 with Math.log.",
  },
  slope: {
    trials: ROWS,
    right: (x, y) => dot(x, y) / dot(x, x),
    untouched: [(x, y) => y[0] / x[0]],
    slips: [
      [
        (x, y) => sum(y) / sum(x),
        "That is the Poisson estimate. Least squares weighs each day by x again.",
      ],
      [(x, y) => dot(x, y) / dot(y, y), "Divide by the squares of x, not those of y."],
    ],
    hint: "Σ(y − b·x)² is least at b = Σxy / Σx².",
  },
  correction: {
    trials: [[[10, 12, 18], [0.1, 0.2, 0.5]], [[4, 9, 7, 7, 12], [0.2, 0.25, 0.4, 0.8, 1]]],
    right: (seen, shares) =>
      accumulate(seen[0], differences(seen).map((step, day) => step / shares[day + 1])),
    untouched: [(seen) => seen],
    slips: [
      [
        (seen, shares) => seen.map((count: number, day: number) => count / shares[day]),
        "Correct each day's change, not the level, and then add up.",
      ],
      [
        (seen, shares) =>
          accumulate(seen[0], differences(seen).map((step, day) => step / shares[day])),
        "A change takes the share of the day on which it ends.",
      ],
    ],
    hint: "Start at seen[0]. Each day, add the reported change divided by that day's share.",
  },
  cost: {
    trials: [[RATES, 4], [RATES, 2], [SKEWED, 3], [SKEWED, 1]],
    right: splitCost,
    untouched: [(values, day) => values[day]],
    slips: [
      [
        (values, day) => splitCost(values, day + 1),
        "The value on `day` belongs to the second part.",
      ],
      [(values) => scatter(values), "Each part needs its own mean."],
    ],
    hint: "For each part, add up the squared distances from that part's mean.",
  },
  search: {
    // After the plain cases: a change on the first day, on the last, and away from the largest jump.
    trials: [[RATES], [[1, 1, 7, 8, 7]], [[9, 2, 3, 2]], [[2, 3, 2, 3, 9]], [[
      0,
      500,
      0,
      0,
      400,
      500,
      400,
      500,
    ]]],
    given: splitCost,
    right: bestDay,
    untouched: [(values) => splitCost(values, 1), (values) => values[1]],
    slips: [
      [(values) => splitCost(values, bestDay(values)), "That is the least cost. Return its day."],
      [(values) => bestDay(values) - 1, "Return the first day of the second part."],
    ],
    hint: "Try every day from 1 to the last, and keep the one of least cost.",
  },
  shrink: {
    trials: [[3, 1], [-3, 1], [0.5, 1], [5, 2], [-1.5, 2], [-0.75, 0.25], [4, 0]],
    right: softThreshold,
    untouched: [(jump, lambda) => jump - lambda],
    slips: [
      [
        (jump, lambda) => Math.abs(jump) > lambda ? jump : 0,
        "That is a hard threshold: it keeps a jump or drops it. The lasso also shrinks what it keeps.",
      ],
      [
        (jump, lambda) => Math.max(jump - lambda, 0),
        "A jump may be negative. Shrink its size and keep its sign.",
      ],
      [(jump) => softThreshold(jump, 1), "That holds only for λ = 1. Use `lambda`."],
      [
        (jump, lambda) => jump - Math.sign(jump) * lambda,
        "A small jump overshoots and changes its sign. Stop at 0.",
      ],
    ],
    hint: "Move the jump towards 0 by λ, and stop at 0.",
  },
  weights: {
    trials: [[[100, 200, 400]], [[90, 30]], [[70, 250, 20, 110]]],
    right: (miles: number[]) => miles.map((one) => 1 / one / sum(miles.map((other) => 1 / other))),
    untouched: [(miles: number[]) => miles.map(() => 1 / miles.length)],
    slips: [
      [(miles: number[]) => miles.map((one) => 1 / one), "Scale them to add up to 1."],
      [
        (miles: number[]) => miles.map((one) => one / sum(miles)),
        "The nearest region should weigh most.",
      ],
    ],
    hint: "Take 1 / distance, and divide by the sum of those.",
  },
  renewal: {
    trials: [[[10, 20, 40, 50], WEIGHTS], [[80, 65, 70, 44, 31, 36], [0.6, 0.4]]],
    right: (cases, weights) => ratioTo(cases, weights),
    untouched: [(cases, weights) => cases.at(-1) / weights.length],
    slips: [
      [
        (cases, weights) => ratioTo(cases, weights.toReversed()),
        "The first weight belongs to yesterday, not to the oldest day.",
      ],
      [
        (cases, weights) => ratioTo(cases, weights, 0),
        "Today's cases infect nobody today. Start with yesterday's.",
      ],
    ],
    hint: "Divide today's cases by w[0] × yesterday's + w[1] × the day before's, and so on.",
  },
};

function agrees(a: unknown, b: unknown): boolean {
  const [ours, theirs] = [[a].flat(), [b].flat()] as number[][];
  return ours.length === theirs.length &&
    ours.every((value, i) =>
      typeof theirs[i] === "number" && Math.abs(value - theirs[i]) <= 1e-4 * Math.abs(value) + 1e-9
    );
}

function shown(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(shown).join(", ")}]`;
  if (typeof value === "number") return String(Number(value.toPrecision(6)));
  return value === undefined ? "nothing" : inspect(value, { quoteStyle: "double" });
}

/** No hint about the formula helps while a result is lost on its way out. */
function missingReturn(result: unknown): string | undefined {
  if (result === undefined) return "Hand the result back with `return`, in every branch.";
  if (Array.isArray(result) && result.length > 0 && result.every((one) => one === undefined)) {
    return "A function with braces needs `return`, also inside `map`.";
  }
}

/** Tries a student's function, and says "Correct." or where it fails. An attempt gets a hint. */
export function check(name: string, answer: Answer): string {
  if (!Object.hasOwn(EXERCISES, name)) {
    throw new InputError(
      `There is no exercise "${name}". Choose among ${Object.keys(EXERCISES).join(", ")}.`,
    );
  }
  const { trials, right, untouched = [], given, slips, hint } = EXERCISES[name];
  const parts = given && answer.length > trials[0].length ? [given] : [];
  const results = trials.map((args) => answer(...structuredClone(args), ...parts));
  const firstMiss = (model: Answer): number =>
    trials.findIndex((args, i) => !agrees(model(...args), results[i]));
  const miss = firstMiss(right);
  if (miss < 0) return "Correct.";

  const behavesLike = (model: Answer): boolean => firstMiss(model) < 0;
  const advice = untouched.some(behavesLike)
    ? "So does the starting code. Change it and run the cell again."
    : missingReturn(results[miss]) ?? slips.find(([wrong]) => behavesLike(wrong))?.[1] ?? hint;
  const tried = trials[miss].map(shown).join(", ");
  return `Not yet: for ${tried} it gives ${shown(results[miss])}. ${advice}`;
}
