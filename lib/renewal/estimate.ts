import { type Flow, PoissonCost } from "../changepoints/cost.ts";
import type { ExactOptions } from "../changepoints/search.ts";
import { leastBy, range, sum } from "../core/arrays.ts";
import { lengthOf, LONGEST_SILENCE } from "../reports/artefacts.ts";
import { gammaQuantile, normalQuantile } from "../stats/distributions.ts";
import type { Estimate } from "../stats/least_squares.ts";
import { type Duration, growthRateOf } from "./generation_time.ts";
import { blurOf, lagOf } from "./delay.ts";
import { delayedPath } from "./delayed_path.ts";
import type { Outbreak } from "./incidence.ts";
import { withLastDaysInDoubt } from "./last_days.ts";
import { LEAST_EXPOSURE } from "./linearise.ts";
import { driftingPath, logRQuantiles, type Path, steppedPath } from "./path.ts";
import { findCandidates, weighedFlow } from "./candidates.ts";
import { chooseChanges, levelOf, turnInterval } from "./segments.ts";
import { STEP_VARIANCE } from "./kalman.ts";
import { type Step, STEP_RATE } from "./steps.ts";
import type { Span } from "./stretches.ts";
import { DailySummary } from "./daily_summary.ts";
import { varianceOfHiddenSteps } from "./hidden_steps.ts";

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
  /** A new outbreak begins, after weeks that say nothing of R. */
  isAfterGap?: boolean;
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
  /** Each segment's days. Between two outbreaks there is none. */
  spans?: Span[];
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
const Z_90 = normalQuantile(0.95);
/** A change this near a step is that step. */
const STEP_REACH = 7;

function dayAfterEnd({ reports, weights }: Outbreak): number | undefined {
  const lastCase = reports.findLast(({ count }) => count > 0)?.last ?? Infinity;
  const quiet = reports.filter(({ first, count }) => first > lastCase && count === 0);
  const isOver = sum(quiet.map(lengthOf)) > Math.max(weights.length, LONGEST_SILENCE);
  return isOver ? lastCase + 1 : undefined;
}

/** The 90% interval of an R whose log has `added` more variance. */
function widened(
  { r, low, high }: Pick<DailyR, "r" | "low" | "high">,
  added: number,
): Pick<DailyR, "low" | "high"> {
  const factorTo = (end: number): number =>
    Math.exp(Math.sqrt(Math.log(end / r!) ** 2 + Z_90 ** 2 * added));
  return { low: r! / factorTo(low!), high: r! * factorTo(high!) };
}

function dailyOf({ days, weights }: Outbreak, path: Path): DailyR[] {
  const daily = range(days).map(() => NO_R);
  // Behind a delay the steps are ramps, which this smoother does not know.
  const hidden = path.reportedLogR ? new Float64Array(days) : varianceOfHiddenSteps(path);
  for (const [from, to] of path.model.stretches!) {
    for (let day = from; day < to; day++) {
      const [low, r, high] = logRQuantiles(path, day, [-Z_90, 0, Z_90]).map(Math.exp);
      const growthRate = growthRateOf(r, weights);
      daily[day] = {
        r,
        ...widened({ r, low, high }, hidden[day]),
        growthRate,
        doublingTime: growthRate ? Math.LN2 / growthRate : null,
      };
    }
  }
  return daily;
}

/** The last R on some more days, which the reports hardly show yet. It may drift or step on each. */
function carriedOn(last: DailyR, { noise }: Path, days: number): DailyR[] {
  const perDay = noise.wander + STEP_RATE * STEP_VARIANCE;
  return range(days).map((day) => ({ ...last, ...widened(last, (day + 1) * perDay) }));
}

/** For each of `days`, the step nearest to it, unless that is far or nearer to another. */
function stepsNear(days: number[], { steps }: Path): Path["steps"] {
  const nearestTo = (step: Step): number => leastBy(days, (day) => Math.abs(day - step.day));
  return days.map((day) => {
    const own = steps.filter((step) => step !== undefined).filter((step) =>
      nearestTo(step) === day && Math.abs(step.day - day) <= STEP_REACH
    );
    return own.length ? leastBy(own, (step) => Math.abs(step.day - day)) : undefined;
  });
}

function describeChanges(
  flow: Flow,
  steps: Path["steps"],
  days: number[],
  restarts: number[],
): RChange[] {
  const poisson = new PoissonCost(flow);
  const marks = [0, ...days, flow.events.length];
  return days.map((day, i) => {
    if (restarts.includes(day)) {
      return { day, shape: "gradual", interval: [day - 1, day], isAfterGap: true };
    }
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

/** Estimates daily R and its changes. With `given` days, those are the changes; days are those of infection plus the mean `delay`. */
export function estimateRenewal(
  outbreak: Outbreak,
  options: ExactOptions = {},
  given?: number[],
  delay?: Duration,
): RenewalEstimate {
  const lag = lagOf({ delay });
  const blur = blurOf(delay);
  const drifting = driftingPath(outbreak);
  const candidates = given ?? findCandidates(outbreak, weighedFlow(outbreak, drifting), options);
  const path = blur
    ? delayedPath(outbreak, drifting, candidates, blur)
    : withLastDaysInDoubt(outbreak, steppedPath(outbreak, drifting, candidates));
  const flow = weighedFlow(outbreak, path);
  const daily = dailyOf(outbreak, path);

  const ended = dayAfterEnd(outbreak);
  if (ended !== undefined) {
    const high = gammaQuantile(0.95, 0.5) / Math.max(sum(flow.exposure, ended), LEAST_EXPOSURE);
    const over = { ...NO_R, r: 0, low: 0, high };
    for (let day = ended; day < outbreak.days; day++) if (daily[day].r !== null) daily[day] = over;
  }
  const logR = Float64Array.from(daily, ({ r }, day) => r && day >= lag ? Math.log(r) : NaN);
  const summary = new DailySummary(logR, path.variance, outbreak.meanGeneration);
  const stretches = path.model.stretches!.map((
    [from, to],
  ): Span => [Math.max(from, lag), Math.min(to, ended ?? to)])
    .filter(([from, to]) => from < to);

  const isFree = !given && options.changes === undefined;
  const restarts = isFree ? stretches.slice(1).map(([from]) => from) : [];
  const chosen = given ?? chooseChanges(outbreak, path, summary, stretches, options);
  const fixed = given ?? restarts;
  const steps = stepsNear(chosen, path).map((step, i) =>
    restarts.includes(chosen[i]) ? undefined : step
  );
  const days = chosen.map((day, i) => {
    const moved = steps[i]?.day ?? day;
    const fits = moved > lag && Number.isFinite(logR[moved] + logR[moved - 1]);
    return fits && !fixed.includes(day) ? moved : day;
  });
  const changes = describeChanges(flow, steps, days, restarts);
  if (isFree && stretches.length && ended !== undefined && daily[ended].r === 0) {
    changes.push({ day: ended, shape: "gradual", interval: [ended - 1, ended] });
  }

  const marks = [lag, ...changes.map(({ day }) => day), outbreak.days];
  const spans = marks.slice(1).map((end, i): Span => {
    const known = range(end - marks[i]).map((day) => marks[i] + day).filter((day) =>
      daily[day].r !== null
    );
    return known.length ? [known[0], known.at(-1)! + 1] : [marks[i], end];
  });
  const levels = spans.map((span) => levelOf(logR, path, flow, span));
  if (blur && daily.at(-1)!.r) {
    daily.push(...carriedOn(daily.at(-1)!, path, blur.earlyDays));
    spans.at(-1)![1] = daily.length;
  }
  return { outbreak, path, daily, changes, levels, endedOn: ended, spans };
}
