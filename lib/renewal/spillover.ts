// Model 2 in renewal form: new cases are R × Λ + α × the neighbours' Λ.

import { PoissonCost } from "../changepoints/cost.ts";
import { differences, leastBy, range, sum } from "../core/arrays.ts";
import { daysBetween } from "../core/dates.ts";
import { type Notice, notice } from "../core/notice.ts";
import type { Neighbor } from "../sir/neighbors.ts";
import { sirRows } from "../sir/rows.ts";
import { segmentOfRow } from "../sir/segment_rates.ts";
import { casesOf, type Series } from "../sir/series.ts";
import { normalBelow } from "../stats/distributions.ts";
import type { Estimate } from "../stats/least_squares.ts";
import { type Renewal, renewalOf } from "./fit.ts";
import { infectiousness } from "./generation_time.ts";
import { findCandidates, penaltyOf, weighedFlow } from "./candidates.ts";

/** α is searched for in this many steps, up to where the neighbours would cause all cases. */
const ALPHA_STEPS = 20;
/** The 95% point of χ² with one degree of freedom. */
const CHI_SQUARE_95 = 3.84;

function newCasesOf(series: Series): number[] {
  return [0, ...differences(casesOf(series))];
}

/** The neighbours' infectiousness on each day of `target`, scaled to its population. */
function neighborExposure(
  target: Series,
  neighbors: readonly Neighbor[],
  weights: Float64Array,
): Float64Array {
  const exposure = new Float64Array(target.infected.length);
  for (const { series, weight } of neighbors) {
    const offset = daysBetween(series.start, target.start);
    const scale = weight * (target.population ?? 1) / (series.population ?? 1);
    const reported = newCasesOf(series);
    // The week's mean evens out their weekday rhythm, and weekly reports.
    const level = range(offset + exposure.length).map((day) =>
      Math.max(sum(reported, day - 6, day + 1), 0) / 7
    );
    for (let day = Math.max(-offset, 0); day < exposure.length; day++) {
      exposure[day] += scale * infectiousness(level, offset + day, weights);
    }
  }
  return exposure;
}

/** α by its profile likelihood. The changes are found anew for each value. */
function estimateAlpha({ estimate, options }: Renewal, nearby: Float64Array): Estimate {
  const { outbreak, path } = estimate;
  const own = weighedFlow(outbreak, path);
  const pressure = own.exposure.map((weighed, day) =>
    weighed && weighed * nearby[day] / path.model.incidence.exposure[day]
  );
  const largest = sum(pressure) ? sum(own.events) / sum(pressure) : 0;
  const given = options.changePoints && estimate.changes.map(({ day }) => day);
  const devianceAt = (alpha: number): number => {
    const events = own.events.map((count, day) => count - alpha * pressure[day]);
    const flow = { events, exposure: own.exposure };
    const changes = given ?? findCandidates(outbreak, flow, options);
    const poisson = new PoissonCost(flow);
    let total = changes.length * penaltyOf(outbreak.days, options);
    [0, ...changes].forEach((from, i) => {
      const to = changes[i] ?? outbreak.days;
      const r = Math.max(poisson.rate(from, to), 0);
      for (let day = from; day < to; day++) {
        const due = r * own.exposure[day] + alpha * pressure[day];
        total += 2 * (due - own.events[day] * Math.log(due + 1e-9));
      }
    });
    return total;
  };

  const stride = largest / ALPHA_STEPS;
  const profile = range(ALPHA_STEPS).map((i) => ({
    alpha: i * stride,
    deviance: devianceAt(i * stride),
  }));
  const best = leastBy(profile, ({ deviance }) => deviance);
  const plausible = profile.filter(({ deviance }) => deviance <= best.deviance + CHI_SQUARE_95);
  const low = Math.max(plausible[0].alpha - stride / 2, 0);
  const high = plausible.at(-1)!.alpha + stride / 2;
  return {
    estimate: best.alpha,
    standardError: (high - low) / (2 * Math.sqrt(CHI_SQUARE_95)),
    interval: [low, high],
    pValue: 2 * normalBelow(-Math.sqrt(profile[0].deviance - best.deviance)),
  };
}

/** The neighbours' part in a region's cases. */
export interface Spillover {
  neighbors: Neighbor[];
  alpha: Estimate;
}

/**
 * The people by whom a renewal fit expects R or I to rise in each regression row of `series`, whose
 * infectious period is the mean generation time. The paper's one-step test needs this.
 */
export function renewalIncrements(
  { estimate }: Renewal,
  spatial: Spillover | undefined,
  series: Series,
): (row: number) => number {
  const { outbreak: { weights, earlier, meanGeneration, level, unit }, changes, levels } = estimate;
  const assumed = [...earlier, level[0]].map((count) => count / (unit?.scale ?? 1));
  const cases = [...assumed, ...newCasesOf(series).slice(1)];
  const nearby = neighborExposure(series, spatial?.neighbors ?? [], weights);
  const changeDays = changes.map(({ day }) => day);
  return (row) => {
    const day = (row >> 1) + 1;
    const removals = series.infected[day - 1] / meanGeneration;
    if (row % 2 === 0) return removals;
    const exposure = Math.max(infectiousness(cases, earlier.length + day, weights), 0);
    const spillover = (spatial?.alpha.estimate ?? 0) * nearby[day];
    return levels[segmentOfRow(changeDays, day)].estimate * exposure + spillover - removals;
  };
}

/** Fits α, then R and its changes again. R then counts only the infections within the region. */
export function addSpillover(
  whole: Renewal,
  series: Series,
  neighbors: Neighbor[],
): { local: Renewal; spatial: Spillover; notices: Notice[] } {
  const { estimate: { outbreak }, start, options } = whole;
  const scale = outbreak.unit?.scale ?? 1;
  const nearby = neighborExposure(series, neighbors, outbreak.weights).map((exposure) =>
    scale * exposure
  );
  const alpha = estimateAlpha(whole, nearby);
  const spillover = nearby.map((exposure) => alpha.estimate * exposure);
  const share = Math.round(100 * sum(spillover) / sum(outbreak.level));
  const isLocal = notice(
    "local-r",
    `The neighbours account for about ${share}% of the cases. Rₜ counts only the others, so it no longer tells whether cases rise.`,
  );
  return {
    local: renewalOf({ ...outbreak, spillover }, start, options),
    spatial: { neighbors, alpha },
    notices: alpha.estimate ? [isLocal] : [],
  };
}

/** What the fit leaves of each regression row of `series`, as a share, for Model 3's VAR. */
export function spilloverResiduals(local: Renewal, spatial: Spillover, series: Series): number[] {
  const expected = renewalIncrements(local, spatial, series);
  // The removals follow from I by definition, so they leave no residual.
  return Array.from(
    sirRows(series, { form: "none" }).y,
    (share, row) => row % 2 && share - expected(row) / (series.population ?? 1),
  );
}
