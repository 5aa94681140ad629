import { sum } from "../core/arrays.ts";
import { infectiousness } from "./generation_time.ts";
import { type Incidence, incidenceOf, type Outbreak } from "./incidence.ts";

/** With less infectiousness than this before it, a case was introduced and says nothing of R. */
export const LEAST_EXPOSURE = 0.1;

/**
 * The renewal equation around one path of log R, by day. A day's infections deviate from its
 * cases, relatively, by log R − `seen`, plus the deviation of the infections before it.
 */
export interface Linearised {
  incidence: Incidence;
  around: Float64Array;
  /** R × Λ on that path. */
  caused: Float64Array;
  seen: Float64Array;
  /** The filter forgets past noise at a constant rate. Adding this to `seen` makes up for that. */
  echo: Float64Array;
  /** Dividing by a noisy Λ raises `seen` by this many times the noise's variance. */
  bias: Float64Array;
  /** The variance of that deviation for each unit of Poisson and of relative noise in infections. */
  poisson: Float64Array;
  relative: Float64Array;
  /** How much of the past deviation is kept to the next day, and how much of today's joins it. */
  keep: Float64Array;
  gain: Float64Array;
  /** The day's share of its report, and 1 if that report began earlier. */
  share: Float64Array;
  carry: Float64Array;
  /** On the last day of a known report: its variance likewise, and that of its censoring. */
  reportPoisson: Float64Array;
  reportRelative: Float64Array;
  censoring: Float64Array;
}

export function linearise(outbreak: Outbreak, logR: Float64Array): Linearised {
  const { days, reports, spillover, meanGeneration, weights } = outbreak;
  const incidence = incidenceOf(outbreak, logR);
  const { cases, imported, exposure } = incidence;
  const blank = (): Float64Array => new Float64Array(days);
  const model: Linearised = {
    incidence,
    around: logR,
    caused: blank(),
    seen: logR.slice(),
    echo: blank(),
    bias: blank(),
    poisson: blank(),
    relative: blank(),
    keep: blank(),
    gain: blank(),
    share: blank(),
    carry: blank(),
    reportPoisson: blank(),
    reportRelative: blank(),
    censoring: blank(),
  };

  for (let day = 0; day < days; day++) {
    const caused = model.caused[day] = Math.exp(logR[day]) * exposure[day];
    const elsewhere = imported[day] + spillover[day];
    // Half a case stands for introductions, so that a lone case's noise does not carry far.
    const localShare = caused / (caused + elsewhere + 0.5);
    model.keep[day] = 1 - (1 - localShare) / meanGeneration;
    if (exposure[day] < LEAST_EXPOSURE) continue;
    model.gain[day] = localShare / meanGeneration;
    model.seen[day] += (cases[day] - elsewhere) / caused - 1;
    model.relative[day] = (1 + spillover[day] / caused) ** 2;
    model.poisson[day] = (caused + spillover[day]) / caused ** 2;
  }

  const overlap = sum(weights.map((weight) => weight ** 2));
  const deviations = blank();
  let remembered = 0;
  for (let day = 0; day < days; day++) {
    const inherited = infectiousness(deviations, day, weights);
    deviations[day] = model.gain[day] * meanGeneration * (inherited + model.seen[day] - logR[day]);
    model.echo[day] = inherited - remembered;
    model.bias[day] = overlap * (model.gain[day] * meanGeneration) ** 3;
    remembered += (deviations[day] - remembered) / meanGeneration;
  }

  for (const [i, { first, last, count, slack, factor }] of reports.entries()) {
    let caused = 0;
    for (let day = first; day <= last; day++) if (model.gain[day]) caused += model.caused[day];
    if (Number.isNaN(count) || caused === 0) continue;
    for (let day = first; day <= last; day++) {
      if (model.gain[day]) model.share[day] = model.caused[day] / caused;
      model.carry[day] = Number(day > first);
      model.relative[day] *= outbreak.unrest[i];
    }
    const due = caused + sum(spillover, first, last + 1);
    model.reportPoisson[last] = due / factor / caused ** 2;
    model.reportRelative[last] = outbreak.unrest[i] * (due / caused) ** 2 / (last - first + 1);
    model.censoring[last] = (slack / factor / caused) ** 2 / 3;
  }
  return model;
}
