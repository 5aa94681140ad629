import { addDays } from "../core/dates.ts";
import { expectedIncrements, type Hybrid } from "../models/hybrid.ts";
import { between, lastDate, pairOf, type Series } from "../sir/series.ts";
import { type Forecaster, stepForward } from "./evaluate.ts";

/** Models 1 to 3 as the paper forecasts with them: fitted once, then fed each day's counts. */
export function hybridForecaster(fit: Hybrid): Forecaster {
  return {
    name: `Model ${fit.model}`,
    next(past: Series) {
      // The added day is a placeholder. A step reads only its first day, and neighbours' days before.
      const extended = between(past, past.start, addDays(lastDate(past), 1));
      const increments = expectedIncrements(fit, extended);
      return stepForward(past, pairOf((key) => increments[key][increments[key].length - 1]));
    },
  };
}
