import { Columns } from "./kernels.ts";

/** log Γ and its derivative ψ at each entry of `x`, once `compute` is called. */
export interface GammaTerms {
  x: Float64Array;
  logGamma: Float64Array;
  digamma: Float64Array;
  compute(): void;
}

export function gammaTerms(length: number): GammaTerms {
  const columns = new Columns({ x: length, logGamma: length, digamma: length });
  const { x, logGamma, digamma } = columns.arrays;
  return { x, logGamma, digamma, compute: columns.bind("gammaTerms", x, logGamma, digamma) };
}
