import { leastBy, range } from "../core/arrays.ts";
import {
  dot,
  type LeastSquares,
  nestedRegressions,
  type Regression,
} from "../stats/least_squares.ts";

export const MOST_LAGS = 7;

/** A vector autoregression of two series, without an intercept. */
export interface Var {
  lag: number;
  /** One row per equation; the columns run lag by lag, both series at each. */
  coefficients: number[][];
}

/** The `lag` values before `day`, latest first; zeros before the series. */
function history(values: readonly number[][], day: number, lag: number): number[] {
  const past: number[] = [];
  for (let before = day - 1; before >= day - lag; before--) {
    // A negative index would be looked up as a name, which is slow.
    const pair = before < 0 ? undefined : values[before];
    past.push(pair?.[0] ?? 0, pair?.[1] ?? 0);
  }
  return past;
}

/** The VAR as a regression with a row a day. The first `lag` rows lack a history and are zero. */
export function varRows(values: readonly number[][], lag: number): Regression {
  const x = new Float64Array(values.length * 2 * lag);
  const y = new Float64Array(values.length * 2);
  for (let day = lag; day < values.length; day++) {
    x.set(history(values, day, lag), day * 2 * lag);
    y.set(values[day], day * 2);
  }
  return { rows: values.length, predictors: 2 * lag, responses: 2, x, y };
}

/** Gives both equations' fits at any lag up to `longest`, on the days that have so long a history. */
function fitsUpTo(values: readonly number[][], longest: number): (lag: number) => LeastSquares[] {
  const days = range(values.length).slice(longest);
  const fitsOn = nestedRegressions(
    days.map((day) => history(values, day, longest)),
    [0, 1].map((series) => days.map((day) => values[day][series])),
  );
  return (lag) => fitsOn(2 * lag);
}

function schwarzCriterion(fits: LeastSquares[], lag: number): number {
  const [u, v] = fits.map((fit) => fit.residuals);
  const n = u.length;
  // A series of zeros, as ΔR is without deaths, must not decide the lag.
  const determinant = ((dot(u, u) || 1) * (dot(v, v) || 1) - dot(u, v) ** 2) / (n * n);
  return Math.log(determinant) + Math.log(n) / n * 4 * lag;
}

function chooseLag(values: readonly number[][], longest: number): number {
  // A short series gets fewer lags, so that its rows outnumber the coefficients.
  const most = Math.max(1, Math.min(longest, Math.floor((values.length - 2) / 4)));
  const fitsAt = fitsUpTo(values, most);
  return leastBy(range(most).map((i) => i + 1), (lag) => schwarzCriterion(fitsAt(lag), lag));
}

/**
 * The φ of equation (11), by least squares. Without a `lag`, it takes the p that minimises the
 * Schwarz criterion, log det Σ̂ + 4p log(n) / n.
 */
export function fitVar(values: readonly number[][], lag?: number, longest = MOST_LAGS): Var {
  lag ??= chooseLag(values, longest);
  const fits = fitsUpTo(values, lag)(lag);
  return { lag, coefficients: fits.map((fit) => fit.coefficients) };
}

/** The value that `model` expects on `day`, from the days before it. */
export function predictVar(model: Var, values: readonly number[][], day: number): number[] {
  const past = history(values, day, model.lag);
  return model.coefficients.map((equation) => dot(equation, past));
}

/** The next `days` values, each forecast from the forecasts before it. */
export function forecastVar(model: Var, values: readonly number[][], days: number): number[][] {
  const path = [...values];
  for (let i = 0; i < days; i++) path.push(predictVar(model, path, path.length));
  return path.slice(values.length);
}
