import { daysBetween } from "../core/dates.ts";

/** The observed compartments I and R of one region, in people, one entry a day. */
export interface Series {
  region: string;
  start: string;
  infected: number[];
  removed: number[];
  /** Without it, everyone is susceptible (S/N = 1) and the model runs on counts. */
  population?: number;
  /** As a neighbour, it is not corrected for the under-reporting of its target. */
  fullyReported?: boolean;
}

/** A pair of values for I and R, or for their increments. */
export interface Pair<T = number> {
  infected: T;
  removed: T;
}

export const COMPARTMENTS = ["infected", "removed"] as const;
export type Compartment = typeof COMPARTMENTS[number];

/** @example pairOf((key) => key.length) // { infected: 8, removed: 7 } */
export function pairOf<T>(make: (key: Compartment) => T): Pair<T> {
  return { infected: make("infected"), removed: make("removed") };
}

/** Cumulative cases, I + R. */
export function casesOf(series: Series): number[] {
  return series.infected.map((infected, day) => infected + series.removed[day]);
}

/** The first `days` days. */
export function firstDays(series: Series, days: number): Series {
  return { ...series, ...pairOf((key) => series[key].slice(0, days)) };
}

/** A copy that a user's function may change without harm. */
export function copyOf(series: Series): Series {
  return firstDays(series, series.infected.length);
}

/** The days `from` to `to`. Days before the series count as 0; days after it repeat its last. */
export function between(series: Series, from: string, to: string): Series {
  const offset = daysBetween(series.start, from);
  const length = daysBetween(from, to) + 1;
  const cut = (values: number[]): number[] => {
    if (offset >= 0 && length > 0 && offset + length <= values.length) {
      return values.slice(offset, offset + length);
    }
    const window: number[] = [];
    for (let day = offset; day < offset + length; day++) {
      window.push(day < 0 ? 0 : values[Math.min(day, values.length - 1)]);
    }
    return window;
  };
  return { ...series, start: from, ...pairOf((key) => cut(series[key])) };
}
