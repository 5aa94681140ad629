// R as a constant between changes.

import { type Cost, type Flow, PoissonCost } from "../changepoints/cost.ts";
import { EXACT_OPTIONS } from "../changepoints/options.ts";
import {
  dayQuantiles,
  type ExactOptions,
  fixedSearch,
  penalisedSearch,
} from "../changepoints/search.ts";
import { leastBy, median, prefixSums, range, sum } from "../core/arrays.ts";
import { InputError } from "../core/input_error.ts";
import { checked } from "../core/options.ts";
import { lengthOf, scatterOf } from "../reports/artefacts.ts";
import { gammaQuantile, normalBelow } from "../stats/distributions.ts";
import type { Estimate } from "../stats/least_squares.ts";
import type { Outbreak } from "./incidence.ts";
import { LEAST_EXPOSURE } from "./linearise.ts";
import { logPriorOf } from "./noise.ts";
import { evidenceOfChange, type Path } from "./path.ts";

/** A change must lower the deviance by this many times log(days). */
const PENALTY = 1.8;
/** A change is never judged against less noise than 10% a day, so that trifles do not count. */
const LEAST_RELATIVE = 0.1 ** 2;
const LEAST_PENALISED_DAYS = 100;
const SHORTEST_DAYS = 7;
const LIKELY_STEP = 1.5;
/** No change is reported unless the log of the odds against a constant R is log(days) less this. */
const EVIDENCE_ALLOWANCE = 2;
/** A change must move log R by its own uncertainty, and log R or the daily growth by this much. */
const LEAST_CHANGE = { logR: 0.08, growth: 0.016 };

/** Local cases and Λ, scaled by mean ÷ variance so that they behave like Poisson counts. */
export function weighedFlow(outbreak: Outbreak, { model }: Path): Flow {
  const { reports, days, spillover, weights, startsFromZero } = outbreak;
  const { cases, imported, exposure } = model.incidence;
  // The fitted variances would serve, but they jump when a few days are added or dropped.
  const chance = median(
    reports.filter(({ count }) => count > 0).map(({ count }) => 1 / count).concat(0),
  );
  const scatter = (scatterOf(reports) ** 2 - chance) * median(reports.map(lengthOf));
  const relative = Math.max(scatter, LEAST_RELATIVE);
  const flow = { events: new Float64Array(days), exposure: new Float64Array(days) };
  for (const [i, { first, last, count, factor }] of reports.entries()) {
    for (let day = first; day <= last && count >= 0; day++) {
      if (exposure[day] < LEAST_EXPOSURE) continue;
      const due = model.caused[day] + spillover[day];
      // On the first days, Λ rests mostly on cases that are only assumed.
      const known = startsFromZero ? 1 : sum(weights, 0, day + 1) ** 2;
      const weight = known * model.caused[day] / due / (1 / factor + relative * due) /
        outbreak.unrest[i];
      flow.events[day] = weight * (cases[day] - imported[day] - spillover[day]);
      flow.exposure[day] = weight * exposure[day];
    }
  }
  return flow;
}

export function penaltyOf(days: number, { sensitivity = 1 }: ExactOptions): number {
  return PENALTY * Math.log(Math.max(days, LEAST_PENALISED_DAYS)) / sensitivity;
}

/** The days on which R changes: the exact optimum of the penalised likelihood. */
export function findChanges(outbreak: Outbreak, flow: Flow, options: ExactOptions): number[] {
  const { days, reports } = outbreak;
  const usual = Math.max(SHORTEST_DAYS, Math.ceil(2 * median(reports.map(lengthOf))));
  const { shortestSegment = usual, changes } = checked(EXACT_OPTIONS, options);
  const poisson = new PoissonCost(flow);
  const cost: Cost = (from, to) => poisson.cost(from, to);
  const known = flow.exposure.findLastIndex((exposure) => exposure > 0) + 1;
  if (changes === undefined) {
    return penalisedSearch(cost, known, penaltyOf(days, options), shortestSegment);
  }
  if (changes > 0 && known < (changes + 1) * shortestSegment) {
    throw new InputError(
      `The series has ${known} days with reports, too few for ${changes + 1} segments of ` +
        `${shortestSegment} days. Ask for fewer \`changes\` or a smaller \`shortestSegment\`.`,
      { code: "too-few-days" },
    );
  }
  return fixedSearch(cost, known, changes, shortestSegment);
}

/** The indices of the `changes` that daily R bears out. The faintest go first. */
export function borneOut(
  { days, meanGeneration }: Outbreak,
  path: Path,
  changes: number[],
  sensitivity = 1,
): number[] {
  const leastEvidence = (Math.log(days) - EVIDENCE_ALLOWANCE) / sensitivity;
  if (changes.length === 0 || evidenceOfChange(path) < leastEvidence) return [];
  const least = Math.min(LEAST_CHANGE.growth * meanGeneration, LEAST_CHANGE.logR);
  const logR = prefixSums(path.logR);
  const variance = prefixSums(path.variance);
  // Where R moves only by steps, a doubtful step is no turn either.
  const isStiff = logPriorOf(path.noise) > -1;
  let kept = range(changes.length).filter((i) =>
    !isStiff || (path.steps[i]?.logOdds ?? 0) > LIKELY_STEP
  );
  while (kept.length) {
    const marks = [0, ...kept.map((i) => changes[i]), days];
    const meanOf = (totals: Float64Array, segment: number): number =>
      (totals[marks[segment + 1]] - totals[marks[segment]]) / (marks[segment + 1] - marks[segment]);
    const clarityAt = (at: number): number => {
      const doubt = Math.sqrt((meanOf(variance, at) + meanOf(variance, at + 1)) / 2);
      return Math.abs(meanOf(logR, at + 1) - meanOf(logR, at)) / Math.max(least, doubt);
    };
    const faintest = leastBy(range(kept.length), clarityAt);
    if (clarityAt(faintest) * sensitivity >= 1) break;
    kept = kept.filter((_, at) => at !== faintest);
  }
  return kept;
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

/** R on the days `from` up to `to`, with a 95% interval that is never negative. */
export function levelOf(flow: Flow, from: number, to: number): Estimate {
  const events = Math.max(sum(flow.events, from, to), 0);
  const exposure = Math.max(sum(flow.exposure, from, to), LEAST_EXPOSURE);
  const bound = (level: number): number => gammaQuantile(level, events + 0.5) / exposure;
  const estimate = events / exposure;
  return {
    estimate,
    standardError: Math.sqrt(events + 0.5) / exposure,
    interval: [Math.min(bound(0.025), estimate), bound(0.975)],
    pValue: 2 * normalBelow(-Math.sqrt(events)),
  };
}
