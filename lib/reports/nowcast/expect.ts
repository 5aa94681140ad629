// What each period is still to gain or lose. With F the share of its final count that is in, the
// chain ladder's total is count / F. Where little is in, that is noisy, so it is weighed against
// what the periods before it suggest, as in Benktander's method.

import { blankArrays, clamp, range, sum } from "../../core/arrays.ts";
import { type Rates, rateTable } from "./rates.ts";
import { SETTINGS } from "./settings.ts";
import { type Frame, type Triangle, weekdayOf } from "./triangle.ts";

/** The rates after each release, by how many steps back it lies. */
export interface Learnt {
  up: Rates[];
  down: Rates[];
}

/** By the periods' ages: the change that is expected, and the size of the moves that make it up. */
export interface Expected {
  change: Float64Array;
  moves: Float64Array;
  /** The size of the moves up to the longest delay, whatever the reach. */
  allMoves: Float64Array;
}

/** The weeks that show a weekday's usual share of the cases. */
const RHYTHM_WEEKS = 5;
/** Added to a day's total and to a week's, so that a few cases are no rhythm and no trend. */
const FEW = { day: 2, week: 20 };
/** The variance of a count over its mean. */
const DISPERSION = 1.5;
const LARGEST_FALL = 0.9;

/** The total that the older days suggest: their last week's mean, its growth and the weekday's share. */
function suggestedByDays(totals: Float64Array, age: number): number {
  const last = sum(totals, age + 1, age + 8);
  const growth = clamp((last + FEW.week) / (sum(totals, age + 8, age + 15) + FEW.week), 0.5, 2);
  let sameDay = FEW.day;
  let allDays = 7 * FEW.day;
  for (let middle = age + 7; middle <= age + 7 * RHYTHM_WEEKS; middle += 7) {
    const week = sum(totals, middle - 3, middle + 4);
    if (Number.isNaN(week)) break;
    sameDay += totals[middle] + FEW.day;
    allDays += week + 7 * FEW.day;
  }
  // The last week's middle lies four days back.
  return last * sameDay / allDays * (growth || 1) ** (4 / 7);
}

/** The nowcast that was possible `back` steps ago, of the changes within `reach` steps from then. */
export function expectedAt(
  { counts, offsets }: Triangle,
  learnt: Learnt,
  frame: Frame,
  back: number,
  reach = Infinity,
): Expected {
  const { ages, stepDays } = frame;
  const rises = rateTable(learnt.up[back], frame);
  const falls = rateTable(learnt.down[back], frame);
  const weekdays = range(7).map((ahead) => weekdayOf(frame, back - ahead));
  const spread = SETTINGS.spread[stepDays > 1 ? "weekly" : "daily"];
  const blank = blankArrays(3, ages);
  const expected = { change: blank(), moves: blank(), allMoves: blank() };
  const totals = new Float64Array(ages + 7 * RHYTHM_WEEKS + 4).fill(NaN);
  for (let age = ages; age < totals.length; age++) {
    const settled = back + age - (ages - 1);
    totals[age] = counts[settled * ages + ages - 1] ?? NaN;
  }

  for (let age = ages - 1; age >= 0; age--) {
    const count = Math.max(counts[back * ages + age], 0);
    if (Number.isNaN(count)) continue;
    let growth = 1;
    let moved = 0;
    let growthInReach = 1;
    let movedInReach = 0;
    for (let ahead = 1; age + ahead < ages; ahead++) {
      const cell = 7 * (age + ahead) + weekdays[ahead % 7];
      const fall = Math.min(falls[cell], LARGEST_FALL);
      moved += growth * (rises[cell] + fall);
      growth *= 1 + rises[cell] - fall;
      if (ahead > reach) continue;
      growthInReach = growth;
      movedInReach = moved;
    }
    const suggested = stepDays > 1 ? totals[age + 1] : suggestedByDays(totals, age);
    const missing = Math.max(1 - 1 / growth, 0);
    const ownVariance = DISPERSION * growth / (suggested + 0.5) +
      (SETTINGS.spread.missing * missing) ** 2;
    const trust = spread ** 2 / (spread ** 2 + ownVariance);
    const own = count + offsets[back];
    const level = suggested >= 0
      ? trust * own + (1 - trust) * (suggested + offsets[back]) / growth
      : own;
    expected.change[age] = level * (growthInReach - 1);
    expected.moves[age] = level * movedInReach;
    expected.allMoves[age] = level * moved;
    totals[age] = count + level * (growth - 1);
  }
  return expected;
}
