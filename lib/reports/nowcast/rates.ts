// How fast counts are revised: a chain ladder whose rates are learnt release by release. A count c
// of age a is expected to move by c × rate in the next step, with
//
//   rate = usual(a) × weekday(a, the day of the release) × recent(whether a is under a week).
//
// Each factor is the moves seen over the moves expected, with old ones fading, and is drawn towards
// the pool's by a prior of some cases: the fewer, the less alike the two have been. Rises and falls have their own rates.

import { range, sum } from "../../core/arrays.ts";
import { likeness } from "./likeness.ts";
import { ERROR_HALF_LIVES, SETTINGS } from "./settings.ts";
import { type Frame, type Moves, weekdayOf } from "./triangle.ts";

/** The factors as they stood after one release. */
export interface Rates {
  usual: Float64Array;
  /** By `7 × band + weekday`. */
  weekday: Float64Array;
  recent: number[];
}

/** Each age of the first week has its own weekday rhythm. Later ones share one, week by week. */
const BANDS = 10;
const bandOf = (age: number): number =>
  age < 7 ? age : Math.min(6 + Math.floor(age / 7), BANDS - 1);

/** 0 for the young counts, which still miss the most, and 1 for the others. */
export const groupOf = ({ stepDays }: Frame, age: number): number =>
  Number(age >= (stepDays > 1 ? 2 : 7));

/** Without a pool, weekdays are drawn towards being alike by this many cases. */
const ALIKE_CASES = 3;

/** Every rate, by `7 × age + weekday`. */
export function rateTable({ usual, weekday, recent }: Rates, frame: Frame): Float64Array {
  const table = new Float64Array(7 * frame.ages);
  for (let age = 1; age < frame.ages; age++) {
    const rate = usual[age] * recent[groupOf(frame, age)];
    for (let day = 0; day < 7; day++) table[7 * age + day] = rate * weekday[7 * bandOf(age) + day];
  }
  return table;
}

/** The total of one age over the weekdays. This is a hot loop. */
function weekTotal(cells: Float64Array, age: number): number {
  let total = 0;
  for (let cell = 7 * age; cell < 7 * age + 7; cell++) total += cells[cell];
  return total;
}

/** Fading sums of the moves and of the counts that they came from, by `7 × age + weekday`. */
class Sums {
  readonly moved: Float64Array;
  readonly from: Float64Array;
  readonly #decay: number;

  constructor(readonly ages: number, halfLife: number) {
    this.moved = new Float64Array(7 * ages);
    this.from = new Float64Array(7 * ages);
    this.#decay = 0.5 ** (1 / halfLife);
  }

  fade(): void {
    for (let i = 0; i < this.moved.length; i++) {
      this.moved[i] *= this.#decay;
      this.from[i] *= this.#decay;
    }
  }

  add(age: number, day: number, moved: number, from: number): void {
    this.moved[7 * age + day] += moved;
    this.from[7 * age + day] += from;
  }

  movedAt(age: number): number {
    return weekTotal(this.moved, age);
  }

  /** The counts of one age, each weighed by the factor of its release's weekday. */
  exposureAt(age: number, weekday: Float64Array): number {
    const band = 7 * bandOf(age);
    let total = 0;
    for (let day = 0; day < 7; day++) total += this.from[7 * age + day] * weekday[band + day];
    return total;
  }
}

function weekdayFactors(sums: Sums, prior?: Float64Array): Float64Array {
  const seen = new Float64Array(7 * BANDS);
  const due = new Float64Array(7 * BANDS);
  for (let age = 1; age < sums.ages; age++) {
    const rate = sums.movedAt(age) / weekTotal(sums.from, age) || 0;
    for (let day = 0; day < 7; day++) {
      seen[7 * bandOf(age) + day] += sums.moved[7 * age + day];
      due[7 * bandOf(age) + day] += sums.from[7 * age + day] * rate;
    }
  }
  const most = SETTINGS.priorCases.weekday;
  const cases = prior
    ? most * likeness(seen, due.map((one, i) => one * prior[i]), most)
    : ALIKE_CASES;
  for (let i = 0; i < seen.length; i++) {
    seen[i] = (seen[i] + cases) / (due[i] + cases / (prior?.[i] ?? 1));
  }
  return seen;
}

/** For each group of ages, the moves in `sums` over those that `rates` expect. */
function groupFactors(
  sums: Sums,
  frame: Frame,
  rates: Omit<Rates, "recent">,
  cases: number,
  prior = [1, 1],
): number[] {
  const seen = prior.map((factor) => cases * factor);
  const due = [cases, cases];
  for (let age = 1; age < frame.ages; age++) {
    seen[groupOf(frame, age)] += sums.movedAt(age);
    due[groupOf(frame, age)] += sums.exposureAt(age, rates.weekday) * rates.usual[age];
  }
  return seen.map((moved, group) => moved / due[group]);
}

function ratesOf(slow: Sums, fast: Sums, frame: Frame, pool?: Rates): Rates {
  const { priorCases } = SETTINGS;
  const weekday = weekdayFactors(slow, pool?.weekday);
  // A region is first taken to be as much slower or faster than the pool as it is on the whole.
  const levels = pool && groupFactors(slow, frame, { ...pool, weekday }, priorCases.level);
  const moved = new Float64Array(frame.ages).map((_, age) => slow.movedAt(age));
  const exposures = moved.map((_, age) => slow.exposureAt(age, weekday));
  const priors = moved.map((_, age) => pool ? pool.usual[age] * levels![groupOf(frame, age)] : 0);
  const due = priors.map((prior, age) => prior * exposures[age]);
  const cases = priorCases.usual * likeness(moved, due, priorCases.usual, frame.stepDays);
  const usual = priors.map((prior, age) =>
    prior
      ? (moved[age] + cases) / (exposures[age] + cases / prior)
      : moved[age] / exposures[age] || 0
  );
  const recent = groupFactors(fast, frame, { usual, weekday }, priorCases.recent, pool?.recent);
  return { usual, weekday, recent };
}

/**
 * Gives the share of each release's moves that counts. A batch is no sign that the next release has
 * one, so it counts only in part until it recurs.
 */
function batchShare(): (weekday: number, seen: number, due: number) => number {
  const lastSeen = new Map<number, number>();
  return (weekday, seen, due) => {
    const precedent = lastSeen.get(weekday) ?? Math.max(0, ...lastSeen.values());
    lastSeen.set(weekday, seen);
    const { ratio, cases } = SETTINGS.batch;
    return Math.min((ratio * Math.max(due, precedent) + cases) / seen, 1);
  };
}

/**
 * The rates of one direction after each release, by how many steps back it lies. `weights` says how
 * much each release counts, and `pool` has the pool's rates likewise.
 */
export function learnRates(
  moves: Moves,
  direction: "up" | "down",
  frame: Frame,
  weights: number[],
  pool?: Rates[],
): Rates[] {
  const { ages, steps, stepDays } = frame;
  const halfLives = SETTINGS.halfLives[stepDays > 1 ? "weekly" : "daily"];
  const slow = new Sums(ages, halfLives.usual);
  const fast = new Sums(ages, halfLives.recent);
  const all: Rates[] = [];
  const batchShares = [batchShare(), batchShare()];
  let hasMoved = false;
  for (let back = steps - 1; back >= 0; back--) {
    const day = weekdayOf(frame, back);
    const before = all[back + 1];
    const movedAt = (age: number): number => moves[direction][back * ages + age];
    const countAt = (age: number): number => moves.from[back * ages + age];
    const dueAt = (age: number): number =>
      countAt(age) * before.usual[age] * before.weekday[7 * bandOf(age) + day] *
      before.recent[groupOf(frame, age)];
    const known = range(ages).filter((age) => moves.isKnown[back * ages + age]);

    slow.fade();
    fast.fade();
    batchShares.forEach((shareOf, group) => {
      const within = known.filter((age) => groupOf(frame, age) === group);
      if (within.length === 0) return;
      const share = shareOf(day, sum(within.map(movedAt)), before ? sum(within.map(dueAt)) : 0);
      for (const age of within) {
        const moved = weights[back] * (hasMoved ? share : 1) * movedAt(age);
        slow.add(age, day, moved, weights[back] * countAt(age));
        fast.add(age, day, moved, weights[back] * countAt(age));
      }
    });
    hasMoved ||= known.some((age) =>
      moves.up[back * ages + age] + moves.down[back * ages + age] > 0
    );

    // Nowcasts are made again only for recent releases. Earlier rates just serve to tell batches.
    const isNeeded = back < ERROR_HALF_LIVES * halfLives.errors || back % 3 === 0 || !before;
    all[back] = isNeeded ? ratesOf(slow, fast, frame, pool?.[back]) : before;
  }
  return all;
}
