// A Kalman filter and smoother for log R. Its state on day t has four parts:
//
//   r(t) = r(t−1) + s(t−1) + wander + step     log R
//   s(t) = DAMPING × s(t−1) + drift            its slope
//   p(t) = a(t) p(t−1) + g(t) e(t)             by what share the true Λ exceeds that of the cases
//   c(t) = k(t) c(t−1) + w(t) (p(t−1) + e(t))  by what share infections exceed this report so far
//
// where e(t) = r(t) − y(t) − (1 − ρ) (m(t) − b(t) σ²(t)) + noise of variance ρ σ²(t) is the share by
// which today's own R and luck exceed today's cases. On a report's last day, c is observed to be 0,
// with the other 1 − ρ of the count's variance as error. linearise.ts gives y, m, b, a, g, w and k.

import { blankArrays } from "../core/arrays.ts";
import type { Linearised } from "./linearise.ts";

/** The model's variances. */
export interface Noise {
  /** A count with mean μ has variance `poisson` × μ + `relative` × μ². Divided by μ², it is σ². */
  poisson: number;
  relative: number;
  /** ρ: the share of it that lies in the infections, and so carries on. The rest is in the reports. */
  inherited: number;
  /** Of the daily change in the slope of log R. */
  drift: number;
  /** Of the daily change in log R itself. */
  wander: number;
}

// These priors were chosen on simulated outbreaks (simulate/renewal.ts).
/** The prior variance of a step in log R: a typical one changes R by a factor of 1.5. */
export const STEP_VARIANCE = 0.4 ** 2;
/** At the start, R lies between 0.35 and 3.6 with a probability of 95%. */
const FIRST_LOG_R = { mean: 0.1, variance: 0.6 ** 2 };
/** The variance of the log of the cases that are assumed before the first day. */
const EARLIER_VARIANCE = 0.2 ** 2;
/** The slope's daily decay: it halves in ten days. */
export const DAMPING = 0.93;

/** What the smoother needs of each day: log R's mean and covariances, the gains and the surprise. */
export const TRACE = { mean: 0, covariance: 1, gain: 5, precision: 9, surprise: 10, size: 11 };

/** The log-likelihood, less a constant. `isStep` is 1 where log R may jump, or a share of that. */
export function filter(
  model: Linearised,
  noise: Noise,
  isStep: ArrayLike<number>,
  trace?: Float64Array,
): number {
  const { observedLogR, memoryError, ratioBias, poisson, relative } = model;
  const { pastWeight, todayWeight, reportShare, continuesReport } = model;
  const { reportPoisson, reportRelative, censoring } = model;
  // The state's means, and its covariances by pair of letters. This is the fit's hot loop.
  let r = FIRST_LOG_R.mean;
  let s = 0;
  let p = 0;
  let c = 0;
  let rr = FIRST_LOG_R.variance;
  let rs = 0;
  let rp = 0;
  let rc = 0;
  let ss = noise.drift / (1 - DAMPING ** 2);
  let sp = 0;
  let sc = 0;
  let pp = EARLIER_VARIANCE;
  let pc = 0;
  let cc = 0;
  let deviance = 0;
  let product = 1;
  const restarts = (model.stretches ?? []).slice(1).map(([from]) => from);
  let restart = restarts.shift() ?? -1;

  for (let day = 0; day < observedLogR.length; day++) {
    if (day === restart) {
      rr += FIRST_LOG_R.variance;
      restart = restarts.shift() ?? -1;
    }
    r += s;
    s *= DAMPING;
    rr += 2 * rs + ss + noise.wander + isStep[day] * STEP_VARIANCE;
    rp += sp;
    rc += sc;
    rs = DAMPING * (rs + ss);
    sp *= DAMPING;
    sc *= DAMPING;
    ss = DAMPING * DAMPING * ss + noise.drift;

    const a = pastWeight[day];
    const g = todayWeight[day];
    const w = reportShare[day];
    const k = continuesReport[day];
    const variance = noise.poisson * poisson[day] + noise.relative * relative[day];
    const e = r - observedLogR[day] -
      (1 - noise.inherited) * (memoryError[day] - ratioBias[day] * variance);
    const ee = rr + noise.inherited * variance;
    c = k * c + w * (p + e);
    p = a * p + g * e;
    cc = k * (cc + 2 * w * (pc + rc)) + w * w * (pp + 2 * rp + ee);
    pc = a * (k * pc + w * (pp + rp)) +
      g * (k * rc + w * (rp + ee));
    pp = a * a * pp + 2 * a * g * rp + g * g * ee;
    rc = k * rc + w * (rp + rr);
    sc = k * sc + w * (sp + rs);
    rp = a * rp + g * rr;
    sp = a * sp + g * rs;

    const precision = reportPoisson[day] &&
      1 / (cc + censoring[day] + (1 - noise.inherited) *
            (noise.poisson * reportPoisson[day] + noise.relative * reportRelative[day]));
    const toR = rc * precision;
    const toS = sc * precision;
    const toP = pc * precision;
    const toC = cc * precision;
    if (trace) {
      const at = day * TRACE.size;
      trace[at + TRACE.mean] = r;
      trace[at + TRACE.covariance] = rr;
      trace[at + TRACE.covariance + 1] = rs;
      trace[at + TRACE.covariance + 2] = rp;
      trace[at + TRACE.covariance + 3] = rc;
      trace[at + TRACE.gain] = toR;
      trace[at + TRACE.gain + 1] = toS;
      trace[at + TRACE.gain + 2] = toP;
      trace[at + TRACE.gain + 3] = toC;
      trace[at + TRACE.precision] = precision;
      trace[at + TRACE.surprise] = -c * precision;
    }
    if (precision === 0) continue;

    deviance += c * c * precision;
    product *= precision;
    if (product > 1e100 || product < 1e-100) {
      deviance -= Math.log(product);
      product = 1;
    }
    r -= toR * c;
    s -= toS * c;
    p -= toP * c;
    c -= toC * c;
    rr -= toR * rc;
    rs -= toR * sc;
    rp -= toR * pc;
    ss -= toS * sc;
    sp -= toS * pc;
    pp -= toP * pc;
    rc -= toR * cc;
    sc -= toS * cc;
    pc -= toP * cc;
    cc -= toC * cc;
  }
  return (Math.log(product) - deviance) / 2;
}

/** Log R given all reports, and by day the evidence for one more step. */
export interface Smoothed {
  logR: Float64Array;
  variance: Float64Array;
  /** The slope and the curvature of the log-likelihood in the size of that step. */
  score: Float64Array;
  information: Float64Array;
}

/** A fit smooths dozens of times, and each time overwrites the whole trace. */
let scratch = new Float64Array(0);

/** The backward pass of de Jong (1989), with the step statistics of de Jong and Penzer (1998). */
export function smooth(model: Linearised, noise: Noise, isStep: ArrayLike<number>): Smoothed {
  const days = isStep.length;
  if (scratch.length < days * TRACE.size) scratch = new Float64Array(days * TRACE.size);
  const trace = scratch;
  filter(model, noise, isStep, trace);
  const blank = blankArrays(4, days);
  const result = { logR: blank(), variance: blank(), score: blank(), information: blank() };
  // The slopes of the later days' log-likelihood in the state, and its curvatures.
  let r = 0;
  let s = 0;
  let p = 0;
  let c = 0;
  let rr = 0;
  let rs = 0;
  let rp = 0;
  let rc = 0;
  let ss = 0;
  let sp = 0;
  let sc = 0;
  let pp = 0;
  let pc = 0;
  let cc = 0;

  for (let day = days - 1; day >= 0; day--) {
    const at = day * TRACE.size;
    const toR = trace[at + TRACE.gain];
    const toS = trace[at + TRACE.gain + 1];
    const toP = trace[at + TRACE.gain + 2];
    const left = 1 - trace[at + TRACE.gain + 3];
    c = left * c - toR * r - toS * s - toP * p + trace[at + TRACE.surprise];
    cc = left * cc - toR * rc - toS * sc - toP * pc;
    rc = left * rc - toR * rr - toS * rs - toP * rp;
    sc = left * sc - toR * rs - toS * ss - toP * sp;
    pc = left * pc - toR * rp - toS * sp - toP * pp;
    cc = left * cc - toR * rc - toS * sc - toP * pc + trace[at + TRACE.precision];

    const withR = trace[at + TRACE.covariance];
    const withS = trace[at + TRACE.covariance + 1];
    const withP = trace[at + TRACE.covariance + 2];
    const withC = trace[at + TRACE.covariance + 3];
    const explained = withR * (withR * rr + 2 * (withS * rs + withP * rp + withC * rc)) +
      withS * (withS * ss + 2 * (withP * sp + withC * sc)) +
      withP * (withP * pp + 2 * withC * pc) + withC * withC * cc;
    result.logR[day] = trace[at + TRACE.mean] + withR * r + withS * s + withP * p + withC * c;
    result.variance[day] = Math.max(withR - explained, 0);

    const a = model.pastWeight[day];
    const g = model.todayWeight[day];
    const w = model.reportShare[day];
    const k = model.continuesReport[day];
    const stepWithR = rr + g * rp + w * rc;
    const stepWithP = rp + g * pp + w * pc;
    const stepWithC = rc + g * pc + w * cc;
    result.score[day] = r += g * p + w * c;
    result.information[day] = rr = stepWithR + g * stepWithP + w * stepWithC;
    p = a * p + w * c;
    c *= k;
    rs += g * sp + w * sc;
    rp = a * stepWithP + w * stepWithC;
    rc = k * stepWithC;
    sp = a * sp + w * sc;
    sc *= k;
    pp = a * a * pp + 2 * a * w * pc + w * w * cc;
    pc = k * (a * pc + w * cc);
    cc *= k;

    s = r + DAMPING * s;
    ss = rr + 2 * DAMPING * rs + DAMPING * DAMPING * ss;
    rs = rr + DAMPING * rs;
    sp = rp + DAMPING * sp;
    sc = rc + DAMPING * sc;
  }
  return result;
}
