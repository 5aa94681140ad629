// The changes that are reported, their intervals, and R between them. They minimise
//
//   the cases' deviance + WAVE_COST × the growth on the wrong side of 1 + a penalty for each,
//
// so every wave that daily R shows clearly has its turn. Those that daily R does not bear out are
// then dropped, and a segment's R is the mean of its daily values.

import { type Cost, type Flow, PoissonCost } from "../changepoints/cost.ts";
import {
  dayQuantiles,
  type ExactOptions,
  fixedSearch,
  penalisedSearch,
} from "../changepoints/search.ts";
import { leastBy, range, sum } from "../core/arrays.ts";
import { InputError } from "../core/input_error.ts";
import { gammaQuantile, normalBelow, normalQuantile } from "../stats/distributions.ts";
import type { Estimate } from "../stats/least_squares.ts";
import { penaltyOf, shortestOf, weighedFlow } from "./candidates.ts";
import type { Outbreak } from "./incidence.ts";
import { LEAST_EXPOSURE } from "./linearise.ts";
import { evidenceOfChange, LARGEST_SD, type Path } from "./path.ts";
import type { Span } from "./stretches.ts";
import { type DailySummary } from "./daily_summary.ts";

/** No change is reported unless the log of the odds against a constant R is log(days) less this. */
const EVIDENCE_ALLOWANCE = 2;
/** Unless cases clearly both rose by half and fell by a third, which no constant R explains. */
const CLEAR_WAVE = Math.log(1.5);
// These four were chosen on the 51 states and on FluSight's admissions.
/** Deviance, for each unit by which a hidden wave moves log cases. One that doubles them gets its turn. */
const WAVE_COST = 30;
/** The penalty, over that of a candidate. */
const STRICTNESS = 1.1;
/** A change must lower the misfit to daily R by this much, or free a wave of this size. */
const LEAST_GAIN = 12;
const LEAST_WAVE = 1 / 6;
const Z_95 = normalQuantile(0.975);

/** Drops the faintest of the inner `marks` until daily R bears out each that is left. */
function borneOut(summary: DailySummary, marks: number[], leastGain: number): number[] {
  const kept = [...marks];
  const cost: Cost = (from, to) =>
    summary.misfit(from, to) + LEAST_GAIN * summary.wrongWay(from, to) / LEAST_WAVE;
  const gainAt = (i: number): number =>
    cost(kept[i], kept[i + 2]) - cost(kept[i], kept[i + 1]) - cost(kept[i + 1], kept[i + 2]);
  while (kept.length > 2) {
    const faintest = leastBy(range(kept.length - 2), gainAt);
    if (gainAt(faintest) >= leastGain) break;
    kept.splice(faintest + 1, 1);
  }
  return kept.slice(1, -1);
}

/** The days on which a new segment begins: each turn of daily R, and each outbreak after the first. */
export function chooseChanges(
  outbreak: Outbreak,
  path: Path,
  summary: DailySummary,
  stretches: Span[],
  options: ExactOptions,
): number[] {
  const { sensitivity = 1, changes } = options;
  const shortest = shortestOf(outbreak, options);
  const poisson = new PoissonCost(weighedFlow(outbreak, path));
  const costFrom = (first: number): Cost => (from, to) =>
    poisson.cost(first + from, first + to) + WAVE_COST * summary.wrongWay(first + from, first + to);
  if (changes !== undefined) {
    const first = stretches[0]?.[0] ?? 0;
    const days = (stretches.at(-1)?.[1] ?? 0) - first;
    if (changes > 0 && days < (changes + 1) * shortest) {
      throw new InputError(
        `The series has ${days} days with reports, too few for ${changes + 1} segments of ` +
          `${shortest} days. Ask for fewer \`changes\` or a smaller \`shortestSegment\`.`,
        { code: "too-few-days" },
      );
    }
    return fixedSearch(costFrom(first), days, changes, shortest).map((day) => first + day);
  }
  const moves = summary.wrongWay(0, outbreak.days) > CLEAR_WAVE ||
    evidenceOfChange(path) >= (Math.log(outbreak.days) - EVIDENCE_ALLOWANCE) / sensitivity;
  const penalty = STRICTNESS * penaltyOf(outbreak.days, options);
  return stretches.flatMap(([from, to], i) => {
    const turns = moves ? penalisedSearch(costFrom(from), to - from, penalty, shortest) : [];
    const marks = [from, ...turns.map((day) => from + day), to];
    return [...i ? [from] : [], ...borneOut(summary, marks, LEAST_GAIN / sensitivity)];
  });
}

/** How much more the weeks from `from` up to `to` differ from their segments than chance allows. */
function misfit(flow: Flow, poisson: PoissonCost, marks: number[]): number {
  const squares: number[] = [];
  marks.slice(1).forEach((to, i) => {
    const rate = poisson.rate(marks[i], to);
    for (let day = marks[i]; day < to; day += 7) {
      const end = Math.min(day + 7, to);
      const due = rate * sum(flow.exposure, day, end);
      if (due > 0) squares.push((sum(flow.events, day, end) - due) ** 2 / due);
    }
  });
  return Math.max(sum(squares) / Math.max(squares.length - 2, 1), 1);
}

/** A 90% interval for the middle one of three days, where R turns without a step. */
export function turnInterval(flow: Flow, poisson: PoissonCost, marks: number[]): [number, number] {
  const [from, day, to] = marks;
  const temper = misfit(flow, poisson, marks);
  const cost: Cost = (first, end) => poisson.cost(first, end) / temper;
  const [early, , late] = dayQuantiles(cost, from, to, 1);
  return [Math.min(early, day - 1), Math.min(Math.max(late, day + 1), to)];
}

/**
 * A segment's R: the mean of its daily `logR`, weighted by what each day's cases tell. Its 95%
 * interval is that of daily R, or that of its own cases if narrower.
 */
export function levelOf(
  logR: Float64Array,
  { variance }: Path,
  flow: Flow,
  [from, to]: Span,
): Estimate {
  const known = range(to - from).map((day) => from + day).filter((day) => !Number.isNaN(logR[day]));
  // Days whose reports are set aside count for next to nothing, but not for nothing.
  const weights = known.map((day) => flow.exposure[day] * Math.exp(logR[day]) + 1e-9);
  const estimate = Math.exp(sum(known.map((day, i) => weights[i] * logR[day])) / sum(weights));
  const exposure = Math.max(sum(flow.exposure, from, to), LEAST_EXPOSURE);
  if (Number.isNaN(estimate)) {
    const high = gammaQuantile(0.975, 0.5) / exposure;
    return {
      estimate: 0,
      standardError: Math.sqrt(0.5) / exposure,
      interval: [0, high],
      pValue: 1,
    };
  }
  const sd = Math.sqrt(
    Math.min(sum(variance, from, to) / (to - from), 1 / (estimate * exposure), LARGEST_SD ** 2),
  );
  return {
    estimate,
    standardError: estimate * sd,
    interval: [estimate * Math.exp(-Z_95 * sd), estimate * Math.exp(Z_95 * sd)],
    pValue: 2 * normalBelow(-1 / sd),
  };
}
