import { blankArrays, sum } from "../core/arrays.ts";
import { infectiousness } from "./generation_time.ts";
import { type Incidence, incidenceOf, type Outbreak } from "./incidence.ts";
import { type Span, stretchesOf } from "./stretches.ts";

/** With less infectiousness than this before it, a case was introduced and says nothing of R. */
export const LEAST_EXPOSURE = 0.1;

/**
 * The renewal equation around one path of log R, by day. The letters are those of kalman.ts.
 */
export interface Linearised {
  incidence: Incidence;
  around: Float64Array;
  /** R × Λ on that path. */
  caused: Float64Array;
  /** y: the log R that the day's cases show, to first order. */
  observedLogR: Float64Array;
  /** m: the filter forgets past noise at a constant rate. This makes up for that. */
  memoryError: Float64Array;
  /** b: dividing by a noisy Λ raises y by this many times the noise's variance. */
  ratioBias: Float64Array;
  /** The parts of σ² for each unit of Poisson and of relative noise in infections. */
  poisson: Float64Array;
  relative: Float64Array;
  /** a: how much of Λ's deviation lasts to the next day. */
  pastWeight: Float64Array;
  /** g: how much of today's deviation joins it. */
  todayWeight: Float64Array;
  /** w: the day's share of its report. */
  reportShare: Float64Array;
  /** k: 1 if that report began on an earlier day, else 0. */
  continuesReport: Float64Array;
  /** On the last day of a known report: its variance likewise, and that of its censoring. */
  reportPoisson: Float64Array;
  reportRelative: Float64Array;
  censoring: Float64Array;
  /** The separate outbreaks. R starts afresh in each. */
  stretches?: Span[];
}

/**
 * By day, the variance of Λ less its covariance with the day's cases, in units of a day's variance.
 * Within a report of several days the two share their noise, which then mostly cancels.
 */
function ratioBiases({ days, reports, weights }: Outbreak): Float64Array {
  const overlap = sum(weights.map((weight) => weight ** 2));
  const biases = new Float64Array(days).fill(overlap);
  for (const { first, last } of reports) {
    const length = last - first + 1;
    for (let day = first; day <= last && length > 1; day++) {
      const own = sum(weights, 0, day - first + 1);
      biases[day] = (own ** 2 - own + (1 - own) ** 2 * Math.min(overlap * length, 1)) / length;
    }
  }
  return biases;
}

export function linearise(outbreak: Outbreak, logR: Float64Array): Linearised {
  const { days, reports, spillover, meanGeneration, weights } = outbreak;
  const incidence = incidenceOf(outbreak, logR);
  const { cases, imported, exposure } = incidence;
  const blank = blankArrays(13, days);
  const model: Linearised = {
    incidence,
    around: logR,
    caused: blank(),
    observedLogR: logR.slice(),
    memoryError: blank(),
    ratioBias: blank(),
    poisson: blank(),
    relative: blank(),
    pastWeight: blank(),
    todayWeight: blank(),
    reportShare: blank(),
    continuesReport: blank(),
    reportPoisson: blank(),
    reportRelative: blank(),
    censoring: blank(),
    stretches: stretchesOf(outbreak, (day) => exposure[day] >= LEAST_EXPOSURE),
  };

  for (let day = 0; day < days; day++) {
    const caused = model.caused[day] = Math.exp(logR[day]) * exposure[day];
    const elsewhere = imported[day] + spillover[day];
    // Half a case stands for introductions, so that a lone case's noise does not carry far.
    const localShare = caused / (caused + elsewhere + 0.5);
    model.pastWeight[day] = 1 - (1 - localShare) / meanGeneration;
    if (exposure[day] < LEAST_EXPOSURE) continue;
    model.todayWeight[day] = localShare / meanGeneration;
    model.observedLogR[day] += (cases[day] - elsewhere) / caused - 1;
    model.relative[day] = (1 + spillover[day] / caused) ** 2;
    model.poisson[day] = (caused + spillover[day]) / caused ** 2;
  }

  const biases = ratioBiases(outbreak);
  const deviations = blank();
  let remembered = 0;
  for (let day = 0; day < days; day++) {
    const inherited = infectiousness(deviations, day, weights);
    const share = model.todayWeight[day] * meanGeneration;
    deviations[day] = share *
      (inherited + model.observedLogR[day] - logR[day]);
    model.memoryError[day] = inherited - remembered;
    model.ratioBias[day] = biases[day] * (share * share * share);
    remembered += (deviations[day] - remembered) / meanGeneration;
  }

  for (const [i, { first, last, count, slack, factor }] of reports.entries()) {
    let caused = 0;
    for (let day = first; day <= last; day++) {
      if (model.todayWeight[day]) caused += model.caused[day];
    }
    if (Number.isNaN(count) || caused === 0) continue;
    for (let day = first; day <= last; day++) {
      if (model.todayWeight[day]) model.reportShare[day] = model.caused[day] / caused;
      model.continuesReport[day] = Number(day > first);
      model.relative[day] *= outbreak.unrest[i];
    }
    const due = caused + sum(spillover, first, last + 1);
    model.reportPoisson[last] = due / factor / caused ** 2;
    model.reportRelative[last] = outbreak.unrest[i] * (due / caused) ** 2 / (last - first + 1);
    model.censoring[last] = (slack / factor / caused) ** 2 / 3;
  }
  return model;
}
