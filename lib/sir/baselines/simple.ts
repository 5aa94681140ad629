import { differences, mean } from "../../core/arrays.ts";
import { type Forecaster, stepForward } from "../one_step/evaluate.ts";
import { pairOf } from "../series.ts";

/** Each rule gives the increment `ahead` days from now (1 is tomorrow) from the increments so far. */
export const SIMPLE_RULES: Record<string, (past: readonly number[], ahead: number) => number> = {
  "No change": () => 0,
  "Yesterday": (past) => past[past.length - 1],
  "Seven-day mean": (past) => mean(past.slice(-7)),
  "Same weekday": (past, ahead) => past[Math.max(past.length - 7 + (ahead - 1) % 7, 0)],
};

/** The forecasts that need no model. */
export function simpleForecasters(): Forecaster[] {
  return Object.entries(SIMPLE_RULES).map(([name, rule]) => ({
    name,
    next: (past) => stepForward(past, pairOf((key) => rule(differences(past[key]), 1))),
  }));
}
