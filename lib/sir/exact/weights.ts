import type { Flow } from "../../changepoints/cost.ts";
import { prefixSums } from "../../core/arrays.ts";
import type { CleanFlow } from "../../reports/exact_policy.ts";

const WEEK = 7;
/** The local rate pools this many reports on each side, however far apart they lie. */
const REPORTS_PER_SIDE = 10;
/** A rate is never taken to be steadier than 5% from day to day. */
const LEAST_RELATIVE_VARIANCE = 0.05 ** 2;
/** A squared difference counts for at most this many variances: a real change is one of them. */
const INFLUENCE_CAP = 16;
const MEDIAN_OF_CHI_SQUARE = 0.4549;
/** Adjacent weeks show a third of the long-run variance of errors that keep 80% from day to day. */
const LONG_RUN = 3;

/** The count expected on each day at the local rate. It sets weights only, never a rate. */
function localMeans({ events, exposure }: Flow, reportDays: number[]): Float64Array {
  const counts = prefixSums(events);
  const exposed = prefixSums(exposure);
  const n = events.length;
  const means = new Float64Array(n);
  for (let t = 0, next = 0; t < n; t++) {
    if (reportDays[next] < t) next++;
    const from = next > REPORTS_PER_SIDE ? reportDays[next - REPORTS_PER_SIDE - 1] + 1 : 0;
    const to = next + REPORTS_PER_SIDE < reportDays.length
      ? reportDays[next + REPORTS_PER_SIDE] + 1
      : n;
    if (exposure[t] > 0) {
      means[t] = exposure[t] * (counts[to] - counts[from]) / (exposed[to] - exposed[from]);
    }
  }
  return means;
}

/** Squared differences between the rates of adjacent spans, and what each variance term adds. */
interface Contrasts {
  squares: number[];
  /** Per contrast, its variance per unit of κ, φ and ψ. */
  terms: number[];
}

/** Returns a function that adds the contrast between days [a, b) and [b, c). */
function contrastsOf({ events, exposure }: Flow, means: Float64Array) {
  const counts = prefixSums(events);
  const exposed = prefixSums(exposure);
  const first = prefixSums(means);
  const second = new Float64Array(first.length);
  for (let t = 0; t < means.length; t++) second[t + 1] = second[t] + means[t] * means[t];
  return (into: Contrasts, a: number, b: number, c: number): void => {
    const left = exposed[b] - exposed[a];
    const right = exposed[c] - exposed[b];
    if (!(left > 0 && right > 0 && second[c] > second[a])) return;
    const u = 1 / (left * left);
    const v = 1 / (right * right);
    into.squares.push(((counts[b] - counts[a]) / left - (counts[c] - counts[b]) / right) ** 2);
    into.terms.push(
      (b - a) * u + (c - b) * v,
      (first[b] - first[a]) * u + (first[c] - first[b]) * v,
      (second[b] - second[a]) * u + (second[c] - second[b]) * v,
    );
  };
}

/** Fits Var = κ + φμ + ψμ² by multiplicative updates, which keep each term non-negative. */
function fitVariance({ squares, terms }: Contrasts, smallestCount: number): number[] {
  let kappa = smallestCount / 10;
  let phi = 1;
  let psi = 0.1;
  for (let round = 0; round < 20; round++) {
    let seen0 = 0;
    let seen1 = 0;
    let seen2 = 0;
    let due0 = 0;
    let due1 = 0;
    let due2 = 0;
    for (let i = 0; i < squares.length; i++) {
      const a = terms[3 * i];
      const b = terms[3 * i + 1];
      const c = terms[3 * i + 2];
      const precision = 1 / (kappa * a + phi * b + psi * c);
      const ratio = Math.min(squares[i] * precision, INFLUENCE_CAP) * precision;
      seen0 += a * ratio;
      seen1 += b * ratio;
      seen2 += c * ratio;
      due0 += a * precision;
      due1 += b * precision;
      due2 += c * precision;
    }
    if (!(due0 > 0)) break;
    kappa *= seen0 / due0;
    phi *= seen1 / due1;
    psi = Math.max(psi * seen2 / due2, LEAST_RELATIVE_VARIANCE);
  }
  return [kappa, phi, psi];
}

/** How much more adjacent weeks differ than independent days imply; at least 1. */
function weeklyInflation({ squares, terms }: Contrasts, [kappa, phi, psi]: number[]): number {
  const ratios = new Float64Array(squares.length);
  for (let i = 0; i < ratios.length; i++) {
    ratios[i] = squares[i] /
      (kappa * terms[3 * i] + phi * terms[3 * i + 1] + psi * terms[3 * i + 2]);
  }
  // The mean of the middle half varies less with the sample than the median, which it estimates.
  const middle = ratios.sort().subarray(ratios.length >> 2, ratios.length - (ratios.length >> 2));
  const centre = middle.reduce((total, ratio) => total + ratio, 0) / middle.length;
  return centre > MEDIAN_OF_CHI_SQUARE ? centre / MEDIAN_OF_CHI_SQUARE : 1;
}

/**
 * Scales each day's events and exposure by mean ÷ variance, so that they behave like Poisson
 * counts: small counts get Poisson noise, large ones proportional noise. Unusable days get 0. With
 * `errorsPersist`, additive noise is judged from week to week, as Model 3's errors need.
 */
export function weighFlow(
  clean: CleanFlow,
  isOutlier: (day: number) => boolean,
  errorsPersist = false,
): Flow {
  const n = clean.events.length;
  const reportDays: number[] = [];
  const flow = { events: new Float64Array(n), exposure: new Float64Array(n) };
  for (let t = 0; t < clean.known; t++) {
    if (!(clean.exposure[t] > 0) || isOutlier(t)) continue;
    flow.events[t] = clean.events[t];
    flow.exposure[t] = clean.exposure[t] * clean.factors[t % WEEK];
    if (clean.reported[t] > 0) reportDays.push(t);
  }
  const means = localMeans(flow, reportDays);
  const addContrast = contrastsOf(flow, means);
  const daily: Contrasts = { squares: [], terms: [] };
  const weekly: Contrasts = { squares: [], terms: [] };
  for (let i = 2; i < reportDays.length; i++) {
    addContrast(daily, reportDays[i - 2] + 1, reportDays[i - 1] + 1, reportDays[i] + 1);
  }
  for (let t = WEEK; t + WEEK <= clean.known; t++) addContrast(weekly, t - WEEK, t, t + WEEK);

  const reports = reportDays.map((t) => clean.reported[t]);
  const smallest = reports.reduce((a, b) => Math.min(a, b), Infinity);
  const variance = fitVariance(daily, smallest);
  const lasting = errorsPersist ? LONG_RUN * fitVariance(weekly, 10)[0] : 0;
  const inflation = weeklyInflation(weekly, variance);
  const [kappa, phi, psi] = variance;
  for (let t = 0; t < n; t++) {
    const mean = means[t];
    const noise = inflation * (kappa + phi * mean + psi * mean * mean) + lasting;
    const weight = mean > 0 ? mean / noise : 0;
    flow.events[t] *= weight;
    flow.exposure[t] *= weight;
  }
  return flow;
}
