// A one-day forecaster that a user wrote.

import { addDays } from "../../core/dates.ts";
import { noticesOf, warned } from "../../core/notice.ts";
import { callPart, wrongResult } from "../../core/own_part.ts";
import { lastDate } from "../../reports/counts.ts";
import { COMPARTMENTS, type Pair, type Series } from "../series.ts";
import { evaluate, type Evaluation, type Forecaster } from "./evaluate.ts";

/** From I and R up to today to tomorrow's: a plain function, or an object that also has a name. */
export type OwnForecaster = Forecaster | ((past: Series) => Pair);

/**
 * One-step forecasts of the last `testDays` days, with their errors. The forecaster is handed only
 * the days before each. If it throws or gives no numbers, the error names the region and the day.
 */
export function evaluateOwn(
  forecaster: OwnForecaster,
  series: Series,
  testDays: number,
  name: string = forecaster.name || "Your own",
): Evaluation {
  const isPlain = typeof forecaster === "function";
  const next = (past: Series): Pair => {
    const when = (): string => `on ${addDays(lastDate(past), 1)}`;
    const call = { part: `forecaster "${name}"`, region: series.region, when };
    const forecast = callPart(call, () => isPlain ? forecaster(past) : forecaster.next(past));
    const wanted = "{ infected, removed } with a finite number for each";
    if (typeof forecast !== "object" || !forecast || forecast instanceof Promise) {
      throw wrongResult(call, forecast, wanted);
    }
    for (const key of COMPARTMENTS) {
      if (!Number.isFinite(forecast[key])) throw wrongResult(call, forecast[key], wanted);
    }
    return forecast;
  };
  const evaluation = evaluate({ name, next }, series, testDays);
  return isPlain ? evaluation : { ...evaluation, ...warned(noticesOf(forecaster)) };
}
