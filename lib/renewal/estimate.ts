import { type Flow, PoissonCost } from "../changepoints/cost.ts";
import type { ExactOptions } from "../changepoints/search.ts";
import { prefixSums, range, sum } from "../core/arrays.ts";
import { lengthOf, LONGEST_SILENCE } from "../reports/artefacts.ts";
import { gammaQuantile, normalQuantile } from "../stats/distributions.ts";
import type { Estimate } from "../stats/least_squares.ts";
import { growthRateOf } from "./generation_time.ts";
import type { Outbreak } from "./incidence.ts";
import { LEAST_EXPOSURE } from "./linearise.ts";
import { driftingPath, logRQuantiles, type Path, steppedPath } from "./path.ts";
import { borneOut, findChanges, levelOf, turnInterval, weighedFlow } from "./segments.ts";

/** R on one day, with a 90% interval. All are null where the counts say nothing. */
export interface DailyR {
  r: number | null;
  low: number | null;
  high: number | null;
  /** Per day. Null also where R is 0. */
  growthRate: number | null;
  /** The days in which cases double; negative for the days in which they halve. */
  doublingTime: number | null;
}

/** A change in Rₜ, by its day in the series. */
export interface RChange {
  day: number;
  interval: [number, number];
  /** Whether the counts support a step, or only a gradual turn. */
  shape: "step" | "gradual";
}

/** The renewal equation's fit to one outbreak. Days count from its first. */
export interface RenewalEstimate {
  outbreak: Outbreak;
  path: Path;
  daily: DailyR[];
  changes: RChange[];
  /** One for each segment. */
  levels: Estimate[];
  /** The day after the last case, if too long has passed for that case to infect anyone. */
  endedOn?: number;
}

export const NO_R: DailyR = {
  r: null,
  low: null,
  high: null,
  growthRate: null,
  doublingTime: null,
};
/** A change is called a step from these log odds on, about 20 to 1. */
const CLEAR_STEP = 3;
/** With less weighted Λ than this, a segment's own ratio is mostly chance, and daily R is steadier. */
const THIN_EXPOSURE = 10;
const Z_90 = normalQuantile(0.95);
/** R is not given further than this many days from a report that speaks of it. */
const FURTHEST_FROM_REPORT = 14;

function dayAfterEnd({ reports, weights }: Outbreak): number | undefined {
  const lastCase = reports.findLast(({ count }) => count > 0)?.last ?? Infinity;
  const quiet = reports.filter(({ first, count }) => first > lastCase && count === 0);
  const isOver = sum(quiet.map(lengthOf)) > Math.max(weights.length, LONGEST_SILENCE);
  return isOver ? lastCase + 1 : undefined;
}

function dailyOf({ days, weights, silentFrom = days }: Outbreak, path: Path, flow: Flow): DailyR[] {
  const informed = prefixSums(flow.exposure);
  return range(days).map((day) => {
    const hasReport = informed[day + 1] > informed[Math.max(day - FURTHEST_FROM_REPORT, 0)];
    if (day >= silentFrom || !hasReport || path.model.incidence.exposure[day] < LEAST_EXPOSURE) {
      return NO_R;
    }
    const [low, r, high] = logRQuantiles(path, day, [-Z_90, 0, Z_90]).map(Math.exp);
    const growthRate = growthRateOf(r, weights);
    return { r, low, high, growthRate, doublingTime: growthRate ? Math.LN2 / growthRate : null };
  });
}

function describeChanges(flow: Flow, steps: Path["steps"], days: number[]): RChange[] {
  const poisson = new PoissonCost(flow);
  const marks = [0, ...days, flow.events.length];
  return days.map((day, i) => {
    const step = steps[i];
    if (!step) {
      return {
        day,
        shape: "gradual",
        interval: turnInterval(flow, poisson, marks.slice(i, i + 3)),
      };
    }
    const by = (level: number): number => step.from + step.happened.findIndex((p) => p >= level);
    // A day's count mixes the infections of two days, so no date is surer than that.
    const early = Math.min(by(0.05), day - 1);
    return {
      day,
      shape: step.logOdds > CLEAR_STEP ? "step" : "gradual",
      interval: [early, Math.max(by(0.95), day)],
    };
  });
}

/** Estimates daily R and its changes. With `given` days, those are the changes; none comes by day `lag`. */
export function estimateRenewal(
  outbreak: Outbreak,
  options: ExactOptions = {},
  given?: number[],
  lag = 0,
): RenewalEstimate {
  const drifting = driftingPath(outbreak);
  const ended = dayAfterEnd(outbreak);
  const isFree = !given && options.changes === undefined;
  const closes = isFree && ended !== undefined && ended > lag;
  const found = given ?? findChanges(outbreak, weighedFlow(outbreak, drifting), options)
    .filter((day) => !closes || day + 3 < ended);
  const path = steppedPath(outbreak, drifting, found);
  const flow = weighedFlow(outbreak, path);
  const daily = dailyOf(outbreak, path, flow);
  const kept = isFree ? borneOut(outbreak, path, found, options.sensitivity) : range(found.length);
  const steps = kept.map((i) => path.steps[i]);
  const days = kept.map((index, i) => given?.[i] ?? steps[i]?.day ?? found[index]);
  const changes = describeChanges(flow, steps, days)
    .filter(({ day }) => day > lag && (!closes || day < ended));
  if (closes) changes.push({ day: ended, shape: "gradual", interval: [ended - 1, ended] });
  if (ended !== undefined) {
    const high = gammaQuantile(0.95, 0.5) / Math.max(sum(flow.exposure, ended), LEAST_EXPOSURE);
    const over = { ...NO_R, r: 0, low: 0, high };
    for (let day = ended; day < outbreak.days; day++) if (daily[day].r !== null) daily[day] = over;
  }
  const marks = [0, ...changes.map(({ day }) => day), outbreak.days];
  // Between two steps daily R is not blurred, and it has less of the reports' noise than they do.
  const fitted = {
    ...flow,
    events: flow.exposure.map((weighed, day) => weighed * Math.exp(path.logR[day])),
  };
  const isSharp = (day: number): boolean =>
    day === 0 || day === outbreak.days || path.steps.some((step) => step?.day === day);
  const levels = marks.slice(1).map((to, i) => {
    const isBetweenSteps = changes.length > 0 && isSharp(marks[i]) && isSharp(to);
    const isThin = sum(flow.exposure, marks[i], to) < THIN_EXPOSURE && marks[i] !== ended;
    return levelOf(isBetweenSteps || isThin ? fitted : flow, marks[i], to);
  });
  return { outbreak, path, daily, changes, levels, endedOn: ended };
}
