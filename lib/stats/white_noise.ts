import { mean } from "../core/arrays.ts";
import { gammaBelow } from "./distributions.ts";

/**
 * The p-value of a portmanteau test that `values` have no autocorrelation at lags 1 to `lags`.
 * Each lag is scaled by its own variance (Lobato, Nankervis and Savin 2001), because the Ljung–Box
 * test rejects noise whose size merely changes, as an epidemic's does.
 */
export function whiteNoiseP(values: readonly number[], lags: number): number {
  const centre = mean(values);
  let statistic = 0;
  for (let lag = 1; lag <= lags; lag++) {
    let products = 0;
    let squares = 0;
    for (let t = lag; t < values.length; t++) {
      const product = (values[t] - centre) * (values[t - lag] - centre);
      products += product;
      squares += product * product;
    }
    statistic += squares && products * products / squares;
  }
  return 1 - gammaBelow(statistic / 2, lags / 2);
}
