// A method's errors, in the paper's unit and beside another method's.

import { mean, standardDeviation } from "../../core/arrays.ts";
import { relativeErrors } from "../../sir/one_step/mrpe.ts";
import { type Compartment, COMPARTMENTS } from "../../sir/series.ts";
import { criticalT } from "../../stats/distributions.ts";
import type { BaselineRun } from "../../study/baselines/run.ts";
import { SYMBOLS } from "../../view/fit_panels.ts";
import type { Comparison } from "./compare.ts";

/** Errors are shown in this unit, which is also the last digit that the paper prints. */
export const ERROR_UNIT = 1e-4;

export const methodOf = ({ methods }: Comparison, name: string): BaselineRun =>
  methods.find((method) => method.name === name)!;
export const inUnits = (value: number | null): number =>
  Number(((value ?? NaN) / ERROR_UNIT).toFixed(1));

/** A baseline under each seed. */
export function runsOf({ repeats }: Comparison, name: string): BaselineRun[] {
  return repeats.filter((run) => run.name === name);
}

/** One series of one region. */
export interface Case {
  one: Comparison;
  key: Compartment;
  label: string;
}

export function casesOf(comparisons: Comparison[]): Case[] {
  return comparisons.flatMap((one) =>
    COMPARTMENTS.map((key) => ({ one, key, label: `${one.region} ${SYMBOLS[key]}` }))
  );
}

/** The mean daily difference between two methods' relative errors, with a paired 95% t interval. */
export function errorDifference(
  a: BaselineRun,
  b: BaselineRun,
  key: Compartment,
): { difference: number; interval: [number, number] } {
  const [first, second] = [a, b].map((run) =>
    relativeErrors(run.predicted[key], run.observed[key])
  );
  const daily = first.map((error, day) => error - second[day]);
  const difference = mean(daily);
  const margin = criticalT(daily.length - 1) * standardDeviation(daily) / Math.sqrt(daily.length);
  return { difference, interval: [difference - margin, difference + margin] };
}
