// How far off the nowcast has been. It is made again for each earlier release, and compared with
// what has come since. For some periods whose expected moves are m, the summed error has
//
//   variance = chance × Σ m + own × Σ m² + shared × (Σ m)²,
//
// with `own` and `shared` apart for young and old counts. Single periods and whole weeks tell the
// three apart. The errors over their standard deviations then give the distribution's shape.

import { range } from "../../core/arrays.ts";
import { expectedAt, type Learnt } from "./expect.ts";
import { groupOf } from "./rates.ts";
import { DEGREES, ERROR_HALF_LIVES, SETTINGS } from "./settings.ts";
import type { Frame, Triangle } from "./triangle.ts";

/** One earlier nowcast of a period, or of a week of days. */
export interface PastError {
  error: number;
  /** Σ m and Σ m². */
  moves: number;
  squares: number;
  group: number;
  weight: number;
  isSum: boolean;
}

/** The three parts, each by group of ages. */
export type Variances = Record<"chance" | "own" | "shared", number[]>;

const ROUNDS = 8;
/** The most that one round may shrink a variance by. */
const LEAST_FACTOR = 0.1;
/** A prior counts as this many errors. */
const PRIOR_ERRORS = 1;
/** A count that was expected not to move may still do so, by about this variance. */
const LEAST_VARIANCE = 0.02;

/** Before any error is known. Weekly counts are revised by fits and starts. */
export function usualVariances({ stepDays }: Frame): Variances {
  const relative = stepDays > 1 ? 0.5 ** 2 : 0.15 ** 2;
  return { chance: [1.5, 1.5], own: [relative, relative], shared: [relative, relative] };
}

export function varianceOf(
  { chance, own, shared }: Variances,
  { moves, squares, group }: Pick<PastError, "moves" | "squares" | "group">,
): number {
  return LEAST_VARIANCE + chance[group] * moves + own[group] * squares + shared[group] * moves ** 2;
}

export function pastErrors(triangle: Triangle, learnt: Learnt, frame: Frame): PastError[] {
  const { ages, steps, stepDays } = frame;
  const { counts } = triangle;
  const isDaily = stepDays === 1;
  const halfLife = SETTINGS.halfLives[isDaily ? "daily" : "weekly"].errors;
  const errors: PastError[] = [];
  // A nowcast that had not yet seen each weekday's release is no measure of today's.
  const first = range(steps).findLast((back) => learnt.up[back].usual.some(Boolean)) ?? 0;
  const oldest = Math.min(first - (isDaily ? 7 : 0), ERROR_HALF_LIVES * halfLife - 1);
  // Nowcasts a day apart share most of their errors, so every second one is enough.
  for (let back = 1; back <= oldest; back += isDaily ? 2 : 1) {
    const { change, moves, allMoves } = expectedAt(triangle, learnt, frame, back, back);
    const singles = range(ages - 1).map((age): PastError => {
      const reached = Math.min(age + back, ages - 1);
      const came = counts[(age + back - reached) * ages + reached] - counts[back * ages + age];
      const shareSeen = moves[age] / allMoves[age];
      return {
        error: came - change[age],
        moves: moves[age],
        squares: moves[age] ** 2,
        group: groupOf(frame, age),
        // The counts with the most to come matter most.
        weight: 0.5 ** (back / halfLife) * shareSeen / (1 + age * stepDays / 7),
        isSum: false,
      };
    });
    const weeks = isDaily ? range(Math.floor(singles.length / 7)) : [];
    errors.push(...singles, ...weeks.map((week) => summed(singles.slice(7 * week, 7 * week + 7))));
  }
  return errors.filter(({ error, weight }) => weight > 0 && !Number.isNaN(error));
}

function summed(days: PastError[]): PastError {
  const total = { ...days[0], error: 0, moves: 0, squares: 0, weight: 0, isSum: true };
  for (const day of days.filter(({ error, weight }) => weight > 0 && !Number.isNaN(error))) {
    total.error += day.error;
    total.moves += day.moves;
    total.squares += day.squares;
    total.weight += day.weight;
  }
  return total;
}

/** The variances under which `errors` are likeliest as Student's t, by multiplicative updates. */
export function fitVariances(errors: PastError[], prior: Variances): Variances {
  const parts = ["chance", "own", "shared"] as const;
  let fitted = prior;
  for (let round = 0; round < ROUNDS; round++) {
    const seen = new Float64Array(6);
    const due = new Float64Array(6);
    for (const one of errors) {
      const variance = varianceOf(fitted, one);
      const square = one.error ** 2 / variance;
      const tamed = square * (DEGREES + 1) / (DEGREES + square);
      const sizes = [one.moves, one.squares, one.moves ** 2];
      for (let part = 0; part < 3; part++) {
        const share = one.weight * fitted[parts[part]][one.group] * sizes[part] / variance;
        due[2 * part + one.group] += share;
        seen[2 * part + one.group] += share * tamed;
      }
    }
    const [chance, own, shared] = parts.map((name, part) =>
      fitted[name].map((value, group) => {
        const weight = due[2 * part + group];
        const factor = Math.max(seen[2 * part + group] / weight, LEAST_FACTOR) || 1;
        // A mean of logs, so that a wide prior leaves room for revisions that are very regular.
        const trust = weight / (weight + PRIOR_ERRORS);
        return (value * factor) ** trust * prior[name][group] ** (1 - trust);
      })
    );
    fitted = { chance, own, shared };
  }
  return fitted;
}
