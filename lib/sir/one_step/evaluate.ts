import { InputError } from "../../core/input_error.ts";
import { type Notice, noticesOf, type Warned, warned } from "../../core/notice.ts";
import { firstDays, type Pair, pairOf, type Series } from "../series.ts";
import { mrpe, type RelativeError } from "./mrpe.ts";

/** Predicts tomorrow's I and R. It is called once a day, in order, and may keep its fit. */
export interface Forecaster {
  name: string;
  next(past: Series): Pair;
  /** Problems met so far, such as a chain that did not converge. */
  warnings?: string[];
  notices?: Notice[];
}

/** One-step forecasts of I and R on the test days, with their mean relative errors (MRPE). */
export interface Evaluation extends Warned {
  name: string;
  predicted: Pair<number[]>;
  observed: Pair<number[]>;
  errors: Pair<RelativeError>;
}

/** Equation (13): Î(t) = I(t − 1) + the predicted ΔI(t − 1), and the same for R. */
export function stepForward(past: Series, increment: Pair): Pair {
  return pairOf((key) => past[key][past[key].length - 1] + increment[key]);
}

/** One-step forecasts of the last `testDays` days. The forecaster is handed only the days before. */
export function evaluate(forecaster: Forecaster, series: Series, testDays: number): Evaluation {
  const first = series.infected.length - testDays;
  const forecasts: Pair[] = [];
  if (first < 2) {
    throw new InputError(`The series is too short for ${testDays} test days.`, {
      code: "too-few-days",
    });
  }
  for (let day = first; day < series.infected.length; day++) {
    forecasts.push(forecaster.next(firstDays(series, day)));
  }
  const predicted = pairOf((key) => forecasts.map((forecast) => forecast[key]));
  const observed = pairOf((key) => series[key].slice(first));
  const errors = pairOf((key) => mrpe(predicted[key], observed[key]));
  return { name: forecaster.name, predicted, observed, errors, ...warned(noticesOf(forecaster)) };
}

/** Adds `notices` to a forecaster's warnings. */
export function warnOf(forecaster: Forecaster, notices: readonly Notice[]): void {
  Object.assign(forecaster, warned([...noticesOf(forecaster), ...notices]));
}
