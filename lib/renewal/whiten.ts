// The Kalman filter is linear in what it observes. Its gains therefore turn any pattern in log R
// into independent surprises of variance 1, on which the pattern's size is a plain regression.

import { DAMPING, filter, type Noise, TRACE } from "./kalman.ts";
import type { Linearised } from "./linearise.ts";

export interface Whitener {
  /** The reports' own surprises, by day. */
  surprises: Float64Array;
  /** Those that `pattern` would add. */
  whiten(pattern: Float64Array): Float64Array;
}

export function whitenerOf(model: Linearised, noise: Noise, isStep?: Uint8Array): Whitener {
  const { pastWeight, todayWeight, reportShare, continuesReport } = model;
  const days = pastWeight.length;
  const trace = new Float64Array(days * TRACE.size);
  filter(model, noise, isStep ?? new Uint8Array(days), trace);
  const roots = pastWeight.map((_, day) => Math.sqrt(trace[day * TRACE.size + TRACE.precision]));

  function whiten(pattern: Float64Array): Float64Array {
    const surprises = new Float64Array(days);
    let r = 0;
    let s = 0;
    let p = 0;
    let c = 0;
    for (let day = 0; day < days; day++) {
      r += s;
      s *= DAMPING;
      const e = r - pattern[day];
      c = continuesReport[day] * c + reportShare[day] * (p + e);
      p = pastWeight[day] * p + todayWeight[day] * e;
      surprises[day] = -c * roots[day];
      const gains = day * TRACE.size + TRACE.gain;
      r -= trace[gains] * c;
      s -= trace[gains + 1] * c;
      p -= trace[gains + 2] * c;
      c -= trace[gains + 3] * c;
    }
    return surprises;
  }
  return {
    surprises: roots.map((root, day) => root && trace[day * TRACE.size + TRACE.surprise] / root),
    whiten,
  };
}
