import { Columns } from "./kernels.ts";

/** log Γ and its derivative ψ at each entry of `x`, once `compute` is called. */
export interface GammaTerms {
  x: Float64Array;
  logGamma: Float64Array;
  digamma: Float64Array;
  /** Without `needsLogGamma`, only ψ is renewed. */
  compute(needsLogGamma?: boolean): void;
}

export function gammaTerms(length: number): GammaTerms {
  const names = ["x", "raised", "logs", "products", "reciprocals", "logGamma", "digamma"];
  const columns = new Columns(Object.fromEntries(names.map((name) => [name, length])));
  const { x, raised, logs, products, reciprocals, logGamma, digamma } = columns.arrays;
  const raise = columns.bind("raise", x, raised, products, reciprocals);
  const takeLogs = columns.bind("log", raised, logs);
  const takeDigamma = columns.bind("digamma", raised, logs, reciprocals, digamma);
  const takeLogGamma = columns.bind("logGamma", raised, logs, logGamma);
  function compute(needsLogGamma = true): void {
    raise();
    takeLogs();
    for (let i = 0; i < length; i++) if (Number.isNaN(logs[i])) logs[i] = Math.log(raised[i]);
    takeDigamma();
    if (!needsLogGamma) return;
    takeLogGamma();
    for (let i = 0; i < length; i++) if (products[i] !== 1) logGamma[i] -= Math.log(products[i]);
  }
  return { x, logGamma, digamma, compute };
}
