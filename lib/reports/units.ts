// A rate or a share hides how many cases stand behind it, but its noise shows: a value μ that rests
// on s μ cases has a relative variance of 1/(s μ) + ψ. The models work on s × the values. Since s is
// learnt from the series, their results do not depend on its unit.

import { clamp, differences, median } from "../core/arrays.ts";
import { caseReportsOf, type ReportMeasure, type ReportSeries } from "./series.ts";

/** How the numbers of a rate or a share were turned into cases. */
export interface Unit {
  measure: ReportMeasure;
  /** s: the cases that one unit stands for, in a period of the usual length. */
  scale: number;
  /** That length. */
  periodDays: number;
}

/** The median of a squared standard normal variable. */
const MEDIAN_SQUARE = 0.4549;
/** With fewer bends than this on each side, the low values cannot be compared with the high. */
const LEAST_BENDS = 6;
/** Of the low values' variance, at least this share is taken to be Poisson's. */
const LEAST_POISSON_SHARE = 0.25;
/** A series without visible noise is taken to scatter by this much. */
const LEAST_SCATTER = 0.01;

/** Each value that has a bend, with the relative variance that the bend suggests. */
function bendsOf(values: number[], isDaily: boolean): { value: number; variance: number }[] {
  const bends = differences(differences(values.map(Math.log)));
  // The change from a week before has no weekday rhythm.
  const usesWeek = isDaily && bends.length >= 21;
  return bends.map((bend, i) => ({
    value: values[i + 1],
    variance: usesWeek ? (bend - bends[i - 7]) ** 2 / 12 : bend ** 2 / 6,
  })).filter(({ variance }) => Number.isFinite(variance));
}

function scaleOf(values: number[], isDaily: boolean): number {
  const positive = values.filter((value) => value > 0);
  if (positive.length === 0) return 1;
  const bends = bendsOf(values, isDaily).sort((a, b) => a.value - b.value);
  const summarise = (some: typeof bends) => ({
    value: median(some.length ? some.map(({ value }) => value) : positive),
    variance: Math.max(
      some.length ? median(some.map(({ variance }) => variance)) / MEDIAN_SQUARE : 0,
      LEAST_SCATTER ** 2,
    ),
  });
  const half = bends.length >> 1;
  const low = summarise(half < LEAST_BENDS ? bends : bends.slice(0, half));
  const high = summarise(half < LEAST_BENDS ? bends : bends.slice(half));
  const asPoisson = (1 - high.variance / low.variance) / (1 - low.value / high.value) || 0;
  const learnt = 1 / (clamp(asPoisson, LEAST_POISSON_SHARE, 1) * low.variance * low.value);
  // The least value above 0 is at least one case.
  return Math.max(learnt, 1 / positive.reduce((a, b) => Math.min(a, b)));
}

/** At most the step to which the values were rounded. */
function resolutionOf(values: number[]): number {
  const sorted = values.filter(Number.isFinite).sort((a, b) => a - b);
  const gaps = differences(sorted).filter((gap) => gap > 1e-9 * sorted.at(-1)!);
  return gaps.length ? gaps.reduce((a, b) => Math.min(a, b)) : 0;
}

/** `series` as cases. Counts stay as they are, and have no `unit`. */
export function inCases(series: ReportSeries): { cases: ReportSeries; unit?: Unit } {
  const { measure = "count", period, counts, slack, imported } = series;
  if (measure === "count" || counts.length === 0) return { cases: series };
  const reports = caseReportsOf(series);
  const lengths = reports.map(({ first, last }) => last - first + 1);
  const periodDays = median(lengths);
  const values = reports.map(({ count }) => count);
  const scale = scaleOf(values, period === "day");
  const rounding = resolutionOf(values) / 2;
  // A share is the same for a long period as for a short one, though it has more cases.
  const scaled = (value: number, i: number): number =>
    value * scale * (measure === "share" ? lengths[i] / periodDays : 1);
  return {
    cases: {
      ...series,
      measure: "count",
      whole: undefined,
      versions: undefined,
      counts: counts.map((value, i) => value === null ? null : scaled(value, i)),
      slack: counts.map((_, i) => scaled(slack?.[i] || rounding, i)),
      imported: imported?.map(scaled),
    },
    unit: { measure, scale, periodDays },
  };
}
