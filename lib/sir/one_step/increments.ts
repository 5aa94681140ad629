// What a fitted model expects of I and R from one day to the next.

import { accumulate, range } from "../../core/arrays.ts";
import type { Hybrid, ModelName } from "../hybrid.ts";
import type { Model3 } from "../model3.ts";
import { sirRows, withoutPhantoms } from "../rows.ts";
import { segmentOfRow } from "../segment_rates.ts";
import { type Pair, pairOf, type Series } from "../series.ts";
import { spatialTerm } from "../spatial_term.ts";
import { reportedShare, type UnderReporting } from "../under_reporting.ts";
import { forecastVar } from "../var.ts";

/** A fitted model, as far as its one-step forecasts need it. */
export interface Dynamics {
  model: ModelName;
  /** The people by whom it expects R or I to rise in each regression row of `series`, from `firstStep` on. */
  rises(series: Series, firstStep?: number): (row: number) => number;
  underReporting: UnderReporting;
  autoregression?: Model3;
}

export function sirDynamics(fit: Hybrid): Dynamics {
  const { model, underReporting, changeRows, segments, spatial, autoregression } = fit;
  const phantoms = fit.detection?.method === "exact" ? fit.detection.phantoms : [];
  const rises: Dynamics["rises"] = (series, firstStep) => {
    const { x } = withoutPhantoms(sirRows(series, underReporting), phantoms, series.population);
    const term = spatial && spatialTerm(series, spatial.neighbors, underReporting, firstStep);
    return (row) => {
      const { beta, gamma } = segments[segmentOfRow(changeRows, row)];
      const imported = term ? spatial.alpha.estimate * term[row] : 0;
      return (beta * x[2 * row] + gamma * x[2 * row + 1] + imported) * (series.population ?? 1);
    };
  };
  return { model, rises, underReporting, autoregression };
}

/**
 * Equation (11) without e_t, and times 1 − u(t + 1): the reported increments that a model expects
 * for each step of `series`, which may run past the training days. A step uses only the days up to
 * its start. Past training, the last segment's rates hold and the VAR runs on without seeing new
 * residuals.
 */
export function expectedIncrements(
  { rises, underReporting, autoregression }: Dynamics,
  series: Series,
  firstStep = 0,
): Pair<number[]> {
  const rows = 2 * (series.infected.length - 1);
  const steps = range(rows / 2 - firstStep).map((i) => firstStep + i);
  const people = rises(series, firstStep);

  const errors = autoregression ? expectedErrors(autoregression, steps) : [];
  return {
    infected: steps.map((t, i) =>
      (people(2 * t + 1) + (errors[i]?.[0] ?? 0)) * reportedShare(underReporting, t + 2)
    ),
    removed: steps.map((t, i) => people(2 * t) + (errors[i]?.[1] ?? 0)),
  };
}

function expectedErrors({ errors, residuals, pieces }: Model3, steps: number[]): number[][] {
  const ahead = forecastVar(pieces.at(-1)!, errors, (steps.at(-1) ?? 0) + 1 - errors.length);
  return steps.map((t) =>
    errors[t]?.map((value, i) => value - residuals[t][i]) ?? ahead[t - errors.length]
  );
}

/** Equations (15) and (22): Ĩ(t) = I(1) + all fitted increments before t, and the same for R. */
export function fittedPath(fit: Hybrid, dynamics: Dynamics = sirDynamics(fit)): Pair<number[]> {
  const increments = expectedIncrements(dynamics, fit.series);
  return pairOf((key) => accumulate(fit.series[key][0], increments[key]));
}
