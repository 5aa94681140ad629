import { type Cost, PoissonCost } from "../../changepoints/cost.ts";
import { EXACT_OPTIONS } from "../../changepoints/options.ts";
import {
  dayQuantiles,
  type ExactOptions,
  fixedSearch,
  penalisedSearch,
} from "../../changepoints/search.ts";
import { range } from "../../core/arrays.ts";
import { InputError } from "../../core/input_error.ts";
import { checked } from "../../core/options.ts";
import { cleanFlow } from "../../reports/exact_policy.ts";
import type { Regression } from "../../stats/least_squares.ts";
import { flowsOf, type Phantom, withoutPhantoms } from "../rows.ts";
import { type Flows, influentialOutliers, withExposures } from "./backlogs.ts";
import { weighFlow } from "./weights.ts";

export const SHORTEST_SEGMENT = 14;
/** A change must lower the cost by this many times log(days). */
const PENALTY = 6;
/** The 99.9% point of χ² with one degree of freedom. */
const MOVED = 10.83;

/** One change that the exact detector found. */
export interface ExactChange {
  day: number;
  /** Holds the day with at least 90% probability, given the changes on either side. */
  interval: [number, number];
  moved: "beta" | "gamma" | "both";
  /** Each rate after the change over the rate before it; null after a rate of 0. */
  ratio: { beta: number | null; gamma: number | null };
}

/** The exact detector's changes, and the days that it set aside. */
export interface ExactDetection {
  method: "exact";
  changes: ExactChange[];
  changeRows: number[];
  /** Steps that were set aside as a backlog or a correction. */
  outlierDays: number[];
  /** The outliers that were also taken out of I. */
  phantoms: Phantom[];
  /** Steps up to the last one with a report; those after it may be reported yet. */
  knownDays: number;
}

function describeChange(
  [beta, gamma]: PoissonCost[],
  [from, day, to]: number[],
): Pick<ExactChange, "moved" | "ratio"> {
  const [betaGain, gammaGain] = [beta, gamma].map((flow) =>
    flow.cost(from, to) - flow.cost(from, day) - flow.cost(day, to)
  );
  const ratio = (flow: PoissonCost): number | null =>
    flow.rate(from, day) > 0 ? flow.rate(day, to) / flow.rate(from, day) : null;
  return {
    moved: Math.min(betaGain, gammaGain) > MOVED
      ? "both"
      : betaGain >= gammaGain
      ? "beta"
      : "gamma",
    ratio: { beta: ratio(beta), gamma: ratio(gamma) },
  };
}

/** The optimal segmentation of β and γ under a count likelihood. It makes no random draws. */
export function detectExactly(
  data: Regression,
  population?: number,
  options: ExactOptions = {},
  errorsPersist = false,
): ExactDetection {
  const { sensitivity = 1, shortestSegment = SHORTEST_SEGMENT, changes: count } = checked(
    EXACT_OPTIONS,
    options,
  );
  const days = data.rows / 2;
  const segments = (count ?? 1) + 1;
  if (days < segments * shortestSegment) {
    throw new InputError(
      `The series has ${days + 1} days, but ${segments} segments of ${shortestSegment} days need ` +
        `at least ${
          segments * shortestSegment + 1
        }. Give more days or a smaller \`shortestSegment\`.`,
      { code: "too-few-days" },
    );
  }
  const raw = flowsOf(data, population);
  const clean: Flows = [cleanFlow(raw.beta), cleanFlow(raw.gamma)];
  // An outlier in one count casts doubt on that day's I, and so on both rates.
  const isOutlier = (day: number): boolean =>
    clean[0].excess[day] !== 0 || clean[1].excess[day] !== 0;
  const segment = (flows: Flows) => {
    const [beta, gamma] = flows.map((flow) =>
      new PoissonCost(weighFlow(flow, isOutlier, errorsPersist))
    );
    const cost: Cost = (from, to) => beta.cost(from, to) + gamma.cost(from, to);
    const found = penalisedSearch(
      cost,
      days,
      PENALTY * Math.log(days) / sensitivity,
      shortestSegment,
    );
    return { flows, beta, gamma, cost, found };
  };
  const phantoms: Phantom[] = [];
  let best = segment(clean);
  // Old cases stay in I but infect nobody, which looks like a fall in both rates. An outlier
  // leaves I if fewer changes then explain the series.
  for (const day of influentialOutliers(clean, best.found)) {
    if (best.found.length === 0) break;
    const phantom = { step: day, people: clean[0].excess[day] - clean[1].excess[day] };
    const corrected = withoutPhantoms(data, [...phantoms, phantom], population);
    const flows = withExposures(best.flows, flowsOf(corrected, population));
    const other = flows && segment(flows);
    if (!other || other.found.length >= best.found.length) continue;
    best = other;
    phantoms.push(phantom);
  }
  const { beta, gamma, cost } = best;
  const optimum = count === undefined
    ? best.found
    : fixedSearch(cost, days, count, shortestSegment);

  // The median day lies closer to the truth than the likeliest one when the change is small.
  const marks = [0, ...optimum, days];
  const intervals = optimum.map((_, i): [number, number] => {
    const [early, middle, late] = dayQuantiles(cost, marks[i], marks[i + 2], shortestSegment);
    marks[i + 1] = middle;
    return [early, late];
  });
  const changes = intervals.map((interval, i) => (
    { day: marks[i + 1], interval, ...describeChange([beta, gamma], marks.slice(i, i + 3)) }
  ));
  return {
    method: "exact",
    changes,
    changeRows: changes.map(({ day }) => 2 * day),
    phantoms,
    knownDays: clean[0].known,
    outlierDays: range(days).filter(isOutlier),
  };
}
