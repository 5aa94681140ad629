import { mean, range } from "../core/arrays.ts";
import { addDays } from "../core/dates.ts";
import { lastDate } from "../reports/counts.ts";
import type { Hybrid } from "./hybrid.ts";
import { sirRows } from "./rows.ts";
import { between, type Series } from "./series.ts";
import { spatialTerm } from "./spatial_term.ts";
import { reportedShare } from "./under_reporting.ts";
import { forecastVar } from "./var.ts";

/**
 * Runs a fitted model forward from any day of `series` after its training, using no later day.
 * The paper forecasts one day only; beyond it, the neighbours keep their last week's mean.
 */
export function hybridProjection(
  fit: Hybrid,
  series: Series,
  horizon: number,
): (origin: number) => number[] {
  const { underReporting, spatial, autoregression } = fit;
  const { beta, gamma } = fit.segments.at(-1)!;
  const size = series.population ?? 1;
  const extended = between(series, series.start, addDays(lastDate(series), 1));
  const { x } = sirRows(extended, underReporting);
  const term = spatial && spatialTerm(extended, spatial.neighbors, underReporting);
  const trained = fit.series.infected.length - 1;
  let errors: number[][] = [];
  return (origin) => {
    if (autoregression && errors.length < origin - trained + horizon) {
      errors = forecastVar(
        autoregression.pieces.at(-1)!,
        autoregression.errors,
        origin - trained + 2 * horizon,
      );
    }
    const imported = (days: number): number[] =>
      [0, 1].map((part) =>
        term
          ? spatial.alpha.estimate *
            mean(range(days).map((back) => term[2 * (origin - back) + part]))
          : 0
      );
    const tomorrow = imported(1);
    const later = imported(7);
    let active = x[4 * origin + 1];
    let susceptible = active ? x[4 * origin + 2] / active : 1;
    return range(horizon).map((ahead) => {
      const [errorI, errorR] = errors[origin - trained + ahead] ?? [0, 0];
      const [nearR, nearI] = ahead ? later : tomorrow;
      const removals = gamma * active + nearR + errorR / size;
      const growth = (beta * susceptible - gamma) * active + nearI + errorI / size;
      active += growth;
      if (series.population) susceptible = Math.max(susceptible - growth - removals, 0);
      const cases = (growth * reportedShare(underReporting, origin + ahead + 2) + removals) * size;
      // An unstable fit must score badly, not overflow.
      return Math.min(Math.max(cases, 0), series.population ?? 1e10) || 0;
    });
  };
}
