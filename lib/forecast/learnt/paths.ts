// Sample paths: weekly totals, tied together over the weeks and then shared out between the days.

import { range, sum } from "../../core/arrays.ts";
import { DEFAULT_SEED, randomStream } from "../../core/random.ts";
import { type CaseHistory, WEEKS_AHEAD } from "./history.ts";
import { PATHS } from "./learn.ts";
import type { WeekTotals } from "./weeks.ts";

/** Past origins whose errors shape the days of a week. */
const MEMORY_DAYS = 140;
/** Until there are this many, stand-ins with this much relative noise make up the number. */
const STAND_INS = { count: 10, noise: 0.25 };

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

/** Gives a region's sample paths by day: `weeks` of them from the day after `origin`. */
export function pathSampler(
  history: CaseHistory,
): (origin: number, totals: WeekTotals, weeks?: number) => number[][] {
  const known = new Map<number, number[] | undefined>();
  /** How the first week after `day` was shared out, less how it was projected to be. */
  const errorsAfter = (day: number): number[] | undefined => {
    if (known.has(day)) return known.get(day);
    const seen = rootShares(range(7).map((i) => history.reported(day + 1 + i)));
    const due = rootShares(history.projection(day).slice(0, 7));
    known.set(day, seen && due && seen.map((root, i) => root - due[i]));
    return known.get(day);
  };

  return (origin, totals, weeks = WEEKS_AHEAD) => {
    const past = history.isWeekly ? [] : range(MEMORY_DAYS).map((i) => origin - 7 - i)
      .filter((day) => day >= history.first + 14).map(errorsAfter).filter((errors) =>
        errors !== undefined
      );
    const errors = [...past, ...STAND_IN_ERRORS.slice(past.length)];
    const projection = history.projection(origin);
    const usual = range(7).map((i) =>
      Number(!history.isWeekly || history.weekEnd(origin + 1 + i) === origin + 1 + i)
    );
    const shares = range(weeks).map((week) =>
      rootShares(projection.slice(7 * week, 7 * week + 7)) ?? rootShares(usual)!
    );
    return range(PATHS).map((path) => {
      const days: number[] = [];
      shares.forEach((roots, week) => {
        const error = errors[Math.floor((path + 50 * week) % PATHS * errors.length / PATHS)];
        // A day on which no report is due stays empty.
        const drawn = roots.map((root, i) => root && Math.max(root + error[i], 1e-6) ** 2);
        const whole = sum(drawn);
        for (const share of drawn) days.push(share / whole * totals[week][RANKS[week][path]]);
      });
      return days;
    });
  };
}
