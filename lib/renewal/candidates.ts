// The days near which the smoother looks for steps in R.

import { type Cost, type Flow, PoissonCost } from "../changepoints/cost.ts";
import { type ExactOptions, penalisedSearch } from "../changepoints/search.ts";
import { median, sum } from "../core/arrays.ts";
import { lengthOf, scatterOf } from "../reports/artefacts.ts";
import type { Outbreak } from "./incidence.ts";
import { LEAST_EXPOSURE } from "./linearise.ts";
import type { Path } from "./path.ts";

/** A change must lower the deviance by this many times log(days). */
const PENALTY = 1.8;
/** A change is never judged against less noise than 10% a day, so that trifles do not count. */
const LEAST_RELATIVE = 0.1 ** 2;
const LEAST_PENALISED_DAYS = 100;
const SHORTEST_DAYS = 7;

/** Local cases and Λ, scaled by mean ÷ variance so that they behave like Poisson counts. */
export function weighedFlow(outbreak: Outbreak, { model, logR, reportedLogR }: Path): Flow {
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
      const unblurred = reportedLogR ? Math.exp(logR[day] - reportedLogR[day]) : 1;
      flow.events[day] = unblurred * weight * (cases[day] - imported[day] - spillover[day]);
      flow.exposure[day] = weight * exposure[day];
    }
  }
  return flow;
}

export function penaltyOf(days: number, { sensitivity = 1 }: ExactOptions): number {
  return PENALTY * Math.log(Math.max(days, LEAST_PENALISED_DAYS)) / sensitivity;
}

export function shortestOf({ reports }: Outbreak, { shortestSegment }: ExactOptions): number {
  return shortestSegment ?? Math.max(SHORTEST_DAYS, Math.ceil(2 * median(reports.map(lengthOf))));
}

/** The changes of a piecewise constant R: the exact optimum of the penalised likelihood. */
export function findCandidates(outbreak: Outbreak, flow: Flow, options: ExactOptions): number[] {
  const poisson = new PoissonCost(flow);
  const cost: Cost = (from, to) => poisson.cost(from, to);
  const known = flow.exposure.findLastIndex((exposure) => exposure > 0) + 1;
  return penalisedSearch(
    cost,
    known,
    penaltyOf(outbreak.days, options),
    shortestOf(outbreak, options),
  );
}
