// Sample paths: weekly totals, tied together over the weeks and then shared out between the days.
// A day's share is in proportion to (√(its projected share) + one of the region's past errors)².

import { range, sum } from "../../core/arrays.ts";
import { DEFAULT_SEED, randomStream } from "../../core/random.ts";
import type { SamplePaths } from "../forecaster.ts";
import { LEVELS } from "../quantiles.ts";
import { type CaseHistory, WEEKS_AHEAD } from "./history.ts";

/** Forecasts are this many values at evenly spaced levels from 0 to 1, which include all `LEVELS`. */
export const PATHS = 201;

/** The `LEVELS` of `PATHS` values in ascending order. */
export function levelsOfSorted(values: ArrayLike<number>): number[] {
  return LEVELS.map((level) => values[Math.round(level * (PATHS - 1))]);
}

/** Past origins whose errors shape the days of a week. */
const MEMORY_DAYS = 140;
/** Until there are this many, stand-ins with this much relative noise make up the number. */
const STAND_INS = { count: 10, noise: 0.25 };

/** A path's weeks take past errors that lie this many paths apart, so that they do not repeat. */
const WEEK_STRIDE = 50;

/** For each week, each path's rank. Errors add up from week to week, as in a random walk. */
const RANKS: number[][] = (() => {
  const random = randomStream(DEFAULT_SEED, "forecast paths");
  let walks = new Array<number>(PATHS).fill(0);
  return range(WEEKS_AHEAD).map(() => {
    walks = walks.map((walk) => walk + random.normal());
    const sorted = walks.toSorted((a, b) => a - b);
    return walks.map((walk) => sorted.indexOf(walk));
  });
})();

const STAND_IN_ERRORS: number[][] = (() => {
  const random = randomStream(DEFAULT_SEED, "forecast days");
  return range(STAND_INS.count).map(() =>
    range(7).map(() => STAND_INS.noise / 2 / Math.sqrt(7) * random.normal())
  );
})();

/** The square roots of each day's share of the week, which have about equal noise. */
function rootShares(counts: readonly number[]): number[] | undefined {
  const total = sum(counts.map((count) => Math.max(count, 0)));
  return total > 0 ? counts.map((count) => Math.sqrt(Math.max(count, 0) / total)) : undefined;
}

/** The projection's days, with each week growing as the median totals do from week to week. */
function tilted(projection: readonly number[], totals: number[][]): number[] {
  const gaps = totals.map((week, i) =>
    Math.log((week[PATHS >> 1] + 1) / (sum(projection, 7 * i, 7 * i + 7) + 1))
  );
  return projection.map((cases, day) => {
    const week = Math.floor(day / 7);
    return cases * Math.exp((gaps[week] - (gaps[week - 1] ?? 0)) * (day % 7) / 7);
  });
}

/** Gives a region's paths over `days` days. `totals` has each week's `PATHS` totals, ascending. */
export function pathSampler(
  history: CaseHistory,
): (origin: number, totals: number[][], days: number) => SamplePaths {
  const known = new Map<number, number[] | undefined>();
  /** How the first week after `day` was shared out, less how it was projected to be. */
  const errorsAfter = (day: number): number[] | undefined => {
    if (known.has(day)) return known.get(day);
    const seen = rootShares(range(7).map((i) => history.reported(day + 1 + i)));
    const due = rootShares(history.projection!(day).slice(0, 7));
    known.set(day, seen && due && seen.map((root, i) => root - due[i]));
    return known.get(day);
  };

  return (origin, totals, days) => {
    const past = history.isWeekly ? [] : range(MEMORY_DAYS).map((i) => origin - 7 - i)
      .filter((day) => day >= history.first + 14).map(errorsAfter).filter((errors) =>
        errors !== undefined
      );
    const errors = [...past, ...STAND_IN_ERRORS.slice(past.length)];
    const projection = tilted(history.projection?.(origin) ?? [], totals);
    const usual = range(7).map((i) =>
      Number(!history.isWeekly || history.weekEnd(origin + 1 + i) === origin + 1 + i)
    );
    const shares = range(Math.ceil(days / 7)).map((week) =>
      rootShares(projection.slice(7 * week, 7 * week + 7)) ?? rootShares(usual)!
    );
    const drawn = new Float64Array(7);
    return range(PATHS).map((path) => {
      const cases: number[] = [];
      shares.forEach((roots, week) => {
        const place = (path + WEEK_STRIDE * week) % PATHS;
        const error = errors[Math.floor(place * errors.length / PATHS)];
        let whole = 0;
        for (let i = 0; i < 7; i++) {
          // A day on which no report is due stays empty.
          drawn[i] = roots[i] && Math.max(roots[i] + error[i], 1e-6) ** 2;
          whole += drawn[i];
        }
        const total = totals[week][RANKS[week][path]];
        for (let i = 0; i < 7 && cases.length < days; i++) cases.push(drawn[i] / whole * total);
      });
      return cases;
    });
  };
}
