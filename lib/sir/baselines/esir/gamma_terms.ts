import { Columns } from "./kernels.ts";

/** log Γ and its derivative ψ at each entry of `x`, once `compute` is called. */
export interface GammaTerms {
  x: Float64Array;
  logGamma: Float64Array;
  digamma: Float64Array;
  compute(): void;
}

export function gammaTerms(length: number): GammaTerms {
  const names = ["x", "raised", "logs", "products", "reciprocals", "logGamma", "digamma"];
  const columns = new Columns(Object.fromEntries(names.map((name) => [name, length])));
  const { x, raised, logs, products, reciprocals, logGamma, digamma } = columns.arrays;
  const raise = columns.bind("raise", x, raised, products, reciprocals);
  const takeLogs = columns.bind("log", raised, logs);
  const stirling = columns.bind("stirling", raised, logs, reciprocals, logGamma, digamma);
  function compute(): void {
    raise();
    takeLogs();
    for (let i = 0; i < length; i++) if (Number.isNaN(logs[i])) logs[i] = Math.log(raised[i]);
    stirling();
    for (let i = 0; i < length; i++) if (products[i] !== 1) logGamma[i] -= Math.log(products[i]);
  }
  return { x, logGamma, digamma, compute };
}
