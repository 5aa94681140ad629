import type { OptionsOf } from "../core/options.ts";
import type { Cost } from "./cost.ts";
import type { EXACT_OPTIONS } from "./options.ts";

export interface ExactOptions extends OptionsOf<typeof EXACT_OPTIONS> {}

/**
 * The change days that minimise total cost + penalty × changes, with no segment under `shortest`
 * days. Pruned dynamic programming (PELT; Killick, Fearnhead and Eckley, 2012).
 */
export function penalisedSearch(
  cost: Cost,
  days: number,
  penalty: number,
  shortest: number,
): number[] {
  const best = new Float64Array(days + 1);
  const previous = new Int32Array(days + 1);
  const starts = new Int32Array(days + 1);
  const expires = new Int32Array(days + 1);
  // A lower bound on each start's total. Most starts need no more than that to lose.
  const totals = new Float64Array(days + 1);
  let alive = 0;
  for (let end = shortest; end <= days; end++) {
    const opening = end - shortest;
    if (opening === 0 || opening >= shortest) {
      starts[alive] = opening;
      totals[alive] = -Infinity;
      expires[alive++] = days + 1;
    }
    const today = cost(end - 1, end);
    const favourite = previous[end] = previous[end - 1];
    let lowest = best[favourite] + cost(favourite, end);
    for (let i = 0; i < alive; i++) {
      if ((totals[i] += today) >= lowest) continue;
      totals[i] = best[starts[i]] + cost(starts[i], end);
      if (totals[i] < lowest) {
        lowest = totals[i];
        previous[end] = starts[i];
      }
    }
    best[end] = lowest + penalty;
    // A start that a change at `end` beats stays until that change may itself open a segment.
    let kept = 0;
    for (let i = 0; i < alive; i++) {
      const expiry = totals[i] > best[end] ? Math.min(expires[i], end + shortest) : expires[i];
      if (expiry <= end + 1) continue;
      starts[kept] = starts[i];
      totals[kept] = totals[i];
      expires[kept++] = expiry;
    }
    alive = kept;
  }
  const changes: number[] = [];
  for (let day = previous[days]; day > 0; day = previous[day]) changes.push(day);
  return changes.reverse();
}

/** The `count` change days of least total cost, with no segment under `shortest` days. */
export function fixedSearch(cost: Cost, days: number, count: number, shortest: number): number[] {
  let best = Float64Array.from({ length: days + 1 }, (_, end) => cost(0, end));
  const choices: Int32Array[] = [];
  for (let changes = 1; changes <= count; changes++) {
    const next = new Float64Array(days + 1).fill(Infinity);
    const choice = new Int32Array(days + 1);
    for (let end = (changes + 1) * shortest; end <= days - (count - changes) * shortest; end++) {
      for (let from = changes * shortest; from <= end - shortest; from++) {
        const total = best[from] + cost(from, end);
        if (total < next[end]) {
          next[end] = total;
          choice[end] = from;
        }
      }
    }
    choices.push(choice);
    best = next;
  }
  let end = days;
  return choices.reverse().map((choice) => end = choice[end]).reverse();
}

/** The 5%, 50% and 95% points of a change's day between two others, under a flat prior. */
export function dayQuantiles(cost: Cost, from: number, to: number, shortest: number): number[] {
  const first = from + shortest;
  const mass = new Float64Array(to - shortest - first + 1);
  let lowest = Infinity;
  let total = 0;
  for (let i = 0; i < mass.length; i++) {
    lowest = Math.min(lowest, mass[i] = cost(from, first + i) + cost(first + i, to));
  }
  for (let i = 0; i < mass.length; i++) mass[i] = total += Math.exp((lowest - mass[i]) / 2);
  return [0.05, 0.5, 0.95].map((level) =>
    first + mass.findIndex((below) => below >= level * total)
  );
}
