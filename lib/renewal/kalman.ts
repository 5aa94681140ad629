// A Kalman filter and smoother for log R. The state has four parts: log R (r), its slope (s), the
// deviation of past infections from past cases (p), and that of the current report so far (c).

import type { Linearised } from "./linearise.ts";

/** The model's variances. */
export interface Noise {
  /** A count with mean μ has variance `poisson` × μ + `relative` × μ². */
  poisson: number;
  relative: number;
  /** The share of it that lies in the infections, and so carries on. The rest is in the reports. */
  inherited: number;
  /** Of the daily change in the slope of log R. */
  drift: number;
  /** Of the daily change in log R itself. */
  wander: number;
}

/** The prior variance of a step in log R. */
export const STEP_VARIANCE = 0.4 ** 2;
const FIRST_LOG_R = { mean: 0.1, variance: 0.6 ** 2 };
/** The variance of the log of the cases that are assumed before the first day. */
const EARLIER_VARIANCE = 0.2 ** 2;
/** The slope's daily decay. */
const DAMPING = 0.93;

/** What the smoother needs of each day: log R's mean and covariances, the gains and the surprise. */
const TRACE = { mean: 0, covariance: 1, gain: 5, precision: 9, surprise: 10, size: 11 };

/** The log-likelihood, less a constant. `isStep` marks the days on which log R may jump. */
export function filter(
  model: Linearised,
  noise: Noise,
  isStep: Uint8Array,
  trace?: Float64Array,
): number {
  const { seen, echo, bias, poisson, relative, keep, gain, share, carry } = model;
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

  for (let day = 0; day < seen.length; day++) {
    r += s;
    s *= DAMPING;
    rr += 2 * rs + ss + noise.wander + isStep[day] * STEP_VARIANCE;
    rp += sp;
    rc += sc;
    rs = DAMPING * (rs + ss);
    sp *= DAMPING;
    sc *= DAMPING;
    ss = DAMPING * DAMPING * ss + noise.drift;

    const kept = keep[day];
    const gained = gain[day];
    const weight = share[day];
    const carried = carry[day];
    const variance = noise.poisson * poisson[day] + noise.relative * relative[day];
    const today = r - seen[day] - (1 - noise.inherited) * (echo[day] - bias[day] * variance);
    const todayVariance = rr + noise.inherited * variance;
    c = carried * c + weight * (p + today);
    p = kept * p + gained * today;
    cc = carried * (cc + 2 * weight * (pc + rc)) + weight * weight * (pp + 2 * rp + todayVariance);
    pc = kept * (carried * pc + weight * (pp + rp)) +
      gained * (carried * rc + weight * (rp + todayVariance));
    pp = kept * kept * pp + 2 * kept * gained * rp + gained * gained * todayVariance;
    rc = carried * rc + weight * (rp + rr);
    sc = carried * sc + weight * (sp + rs);
    rp = kept * rp + gained * rr;
    sp = kept * sp + gained * rs;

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

/** The backward pass of de Jong (1989), with the step statistics of de Jong and Penzer (1998). */
export function smooth(model: Linearised, noise: Noise, isStep: Uint8Array): Smoothed {
  const days = isStep.length;
  const trace = new Float64Array(days * TRACE.size);
  filter(model, noise, isStep, trace);
  const blank = (): Float64Array => new Float64Array(days);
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

    const kept = model.keep[day];
    const gained = model.gain[day];
    const weight = model.share[day];
    const carried = model.carry[day];
    const stepWithR = rr + gained * rp + weight * rc;
    const stepWithP = rp + gained * pp + weight * pc;
    const stepWithC = rc + gained * pc + weight * cc;
    result.score[day] = r += gained * p + weight * c;
    result.information[day] = rr = stepWithR + gained * stepWithP + weight * stepWithC;
    p = kept * p + weight * c;
    c *= carried;
    rs += gained * sp + weight * sc;
    rp = kept * stepWithP + weight * stepWithC;
    rc = carried * stepWithC;
    sp = kept * sp + weight * sc;
    sc *= carried;
    pp = kept * kept * pp + 2 * kept * weight * pc + weight * weight * cc;
    pc = carried * (kept * pc + weight * cc);
    cc *= carried;

    s = r + DAMPING * s;
    ss = rr + 2 * DAMPING * rs + DAMPING * DAMPING * ss;
    rs = rr + DAMPING * rs;
    sp = rp + DAMPING * sp;
    sc = rc + DAMPING * sc;
  }
  return result;
}
