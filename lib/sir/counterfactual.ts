import { daysBetween } from "../core/dates.ts";
import { InputError } from "../core/input_error.ts";
import { blockOfRow } from "./detector/blocks.ts";
import type { Model1 } from "./model1.ts";
import { reportedShare } from "./under_reporting.ts";

/**
 * Section IV-B: I on each day `from` to `to`, had the rates of the block that holds `from` stayed.
 * As in the paper, it starts at the reported I, takes S/N = 1, and uses the lasso's block rates.
 */
export function counterfactual(fit: Model1, from: string, to: string): number[] {
  const { detection, series, underReporting } = fit;
  const first = daysBetween(series.start, from);
  if (detection?.method !== "paper") {
    throw new InputError(`A counterfactual needs block rates. Fit with method: "paper".`, {
      code: "needs-paper-method",
    });
  }
  if (series.infected[first] === undefined) {
    throw new InputError(`${from} is outside the series. Choose one of its days.`, {
      code: "outside-series",
    });
  }
  const { coefficients, blockRows, toRates } = detection;
  const [beta, gamma] = coefficients[blockOfRow(2 * first, blockRows, coefficients.length)];
  const growth = beta * toRates[0] - gamma * toRates[1];
  const path = [series.infected[first]];
  let active = fit.rows.x[4 * first + 1] * (series.population ?? 1);
  for (let day = first; day < daysBetween(series.start, to); day++) {
    path.push(path[path.length - 1] + growth * active * reportedShare(underReporting, day + 2));
    active *= 1 + growth;
  }
  return path;
}
