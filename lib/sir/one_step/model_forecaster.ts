import { type Pair, pairOf, type Series } from "../series.ts";
import { type Forecaster, stepForward } from "./evaluate.ts";
import { type Dynamics, expectedIncrements } from "./increments.ts";

/** Models 1 to 3 as the paper forecasts with them: fitted once, then fed each day's counts. */
export function modelForecaster(dynamics: Dynamics): Forecaster {
  return {
    name: `Model ${dynamics.model}`,
    next(past: Series) {
      // The added day is a placeholder. A step reads only its first day, and neighbours' days before.
      const extended = { ...past, ...pairOf((key) => past[key].concat(past[key].at(-1)!)) };
      const increments = expectedIncrements(dynamics, extended, past.infected.length - 1);
      return stepForward(past, pairOf((key) => increments[key][0]));
    },
  };
}

/** What `modelForecaster` predicts for the last `testDays` days, from one pass over the series. */
export function oneStepForecasts(
  dynamics: Dynamics,
  series: Series,
  testDays: number,
): Pair<number[]> {
  const firstStep = series.infected.length - 1 - testDays;
  const increments = expectedIncrements(dynamics, series, firstStep);
  return pairOf((key) =>
    increments[key].map((increment, i) => series[key][firstStep + i] + increment)
  );
}
