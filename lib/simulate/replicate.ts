import { range } from "../core/arrays.ts";
import { daysBetween } from "../core/dates.ts";
import { checked, type OptionsOf } from "../core/options.ts";
import { PartError } from "../core/own_part.ts";
import { DEFAULT_SEED, randomStream } from "../core/random.ts";
import { extendModel, type Hybrid, type ModelName } from "../sir/hybrid.ts";
import { fitModel1, type Method } from "../sir/model1.ts";
import { sirDynamics } from "../sir/one_step/increments.ts";
import { oneStepForecasts } from "../sir/one_step/model_forecaster.ts";
import { mrpe } from "../sir/one_step/mrpe.ts";
import { firstDays, type Pair, pairOf } from "../sir/series.ts";
import type { Var } from "../sir/var.ts";
import { generate } from "./generate.ts";
import { TRIAL_OPTIONS } from "./options.ts";
import { type Scenario, SIMULATED_START, SIMULATED_TEST_DAYS } from "./scenarios.ts";

/** One replicate of a scenario, and how to fit it. */
export interface Trial extends OptionsOf<typeof TRIAL_OPTIONS> {
  /** One of the paper's scenarios, or your own. */
  scenario: Scenario;
  /** With the seed and the scenario's name, this fixes the data. */
  replicate: number;
}

/** What one replicate found. Days count from 1. */
export interface Replicate {
  method: Method;
  changeDays: number[];
  intervals?: [number, number][];
  beta: number[];
  gamma: number[];
  a?: number;
  alpha?: number;
  /** The VAR's matrix at lag 1, row by row, ordered (ΔR, ΔI) like the scenario's. */
  autoregression?: number[];
  /** Its matrices from lag 2 on, where a longer lag was chosen. */
  laterLags?: number[][];
  /** The MRPE on the test days of Model "1", "2" and "3", as far as the scenario goes. */
  errors: Record<string, Pair>;
}

/** One matrix for each lag. A fit is ordered (ΔI, ΔR), so each is reversed. */
function lagMatrices({ lag, coefficients }: Var): number[][] {
  return range(lag).map((i) =>
    coefficients.flatMap((equation) => equation.slice(2 * i, 2 * i + 2)).reverse()
  );
}

function fitReplicate(given: Trial): Replicate {
  const trial = checked(TRIAL_OPTIONS, given, [{ ...given }]);
  const { scenario, replicate, seed = DEFAULT_SEED, method = "paper", correction } = trial;
  const { series, neighbor } = generate(scenario, randomStream(seed, scenario.name, replicate));
  const model1 = fitModel1(firstDays(series, scenario.days), {
    ...scenario.detector,
    method,
    detector: trial.detector,
    blockDays: trial.blockDays ?? scenario.detector?.blockDays,
    underReporting: correction === "none" || !scenario.underReporting
      ? undefined
      : { ...scenario.underReporting, a: correction },
    changeRows: trial.knownChanges ? scenario.changeDays.map((day) => 2 * (day - 1)) : undefined,
  });
  const extend = (model: ModelName): Hybrid =>
    extendModel(model1, model, { pool: scenario.spatial && [neighbor] }, {
      residualBreaks: [],
      varLag: trial.varLag === "schwarz" ? undefined : 1,
    });
  const fits: Record<string, Hybrid> = { 1: extend("1") };
  if (scenario.spatial) fits[2] = extend("2.3");
  if (scenario.noise?.autoregression) fits[3] = extend("3");

  const { changePoints, underReporting, segments, spatial, autoregression } = fits[3] ?? fits[2] ??
    fits[1];
  const dayOf = (date: string): number => daysBetween(SIMULATED_START, date) + 1;
  const errorsOf = (fit: Hybrid): Pair => {
    const predicted = oneStepForecasts(sirDynamics(fit), series, SIMULATED_TEST_DAYS);
    return pairOf((key) => mrpe(predicted[key], series[key].slice(-SIMULATED_TEST_DAYS)).mean ?? 0);
  };
  const matrices = autoregression ? lagMatrices(autoregression.pieces[0]) : [];
  return {
    method,
    changeDays: changePoints.map(({ date }) => dayOf(date)),
    intervals: method === "exact" && !trial.detector
      ? changePoints.flatMap(({ interval }) =>
        interval ? [[dayOf(interval[0]), dayOf(interval[1])]] : []
      )
      : undefined,
    beta: segments.map((segment) => segment.beta),
    gamma: segments.map((segment) => segment.gamma),
    a: underReporting.a,
    alpha: spatial?.alpha.estimate,
    autoregression: matrices[0],
    ...matrices.length > 1 && { laterLags: matrices.slice(1) },
    errors: Object.fromEntries(Object.entries(fits).map(([name, fit]) => [name, errorsOf(fit)])),
  };
}

/** Simulates one replicate and fits the scenario's models to it. */
export function runReplicate(given: Trial): Replicate {
  try {
    return fitReplicate(given);
  } catch (error) {
    if (error instanceof PartError) error.message += ` This was replicate ${given.replicate}.`;
    throw error;
  }
}

export const REPLICATE_TASK = { module: import.meta.url, run: runReplicate };
