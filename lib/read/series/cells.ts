import { addToGroup } from "../../core/arrays.ts";
import { addHistories, type History } from "./history.ts";

/**
 * One measure's numbers as the file gives them, new counts or running totals, each filed under
 * its day. Days count from 1970.
 */
export interface Cells {
  first: number;
  /** By day from `first`. NaN where there is no count. */
  values: Float64Array;
  /** By day: half the range of a censored count, or Infinity if it is unknown. */
  slack: Map<number, number>;
  /** By day, if the file says when its counts were published. */
  histories?: Map<number, History>;
}

export function lastDay({ first, values }: Cells): number {
  return first + values.length - 1;
}

export function hasCount({ first, values }: Cells, day: number): boolean {
  return !Number.isNaN(values[day - first] ?? NaN);
}

/** The running totals on days `from` to `to`: 0 before the first count, then the latest known. */
export function runningTotals(cells: Cells, areNew: boolean, from: number, to: number): number[] {
  const totals: number[] = [];
  for (let day = Math.min(from, cells.first), total = 0; day <= to; day++) {
    if (hasCount(cells, day)) total = (areNew ? total : 0) + cells.values[day - cells.first];
    if (day >= from) totals.push(total);
  }
  return totals;
}

/** The same counts on other days. `move` keeps them in order and apart. */
export function moved(cells: Cells, move: (day: number) => number): Cells {
  const byNewDay = <T>(byDay: Map<number, T>): Map<number, T> =>
    new Map([...byDay].map(([day, value]) => [move(day), value]));
  const first = move(cells.first);
  const values = new Float64Array(move(lastDay(cells)) - first + 1).fill(NaN);
  cells.values.forEach((count, i) => {
    if (!Number.isNaN(count)) values[move(cells.first + i) - first] = count;
  });
  const histories = cells.histories && byNewDay(cells.histories);
  return { first, values, slack: byNewDay(cells.slack), histories };
}

/**
 * The sum of `parts` on each day on which any has a count. Running totals need `standsUntil`, the
 * last day to which a part's latest count is carried. Without it, a count is of its own day alone.
 */
export function addCells(parts: Cells[], standsUntil?: (part: Cells) => number): Cells {
  const first = Math.min(...parts.map((part) => part.first));
  const last = Math.max(...parts.map(lastDay));
  const values = new Float64Array(last - first + 1).fill(NaN);
  const slack = new Map<number, number>();
  for (const part of parts) {
    part.values.forEach((count, i) => Number.isNaN(count) || (values[part.first - first + i] = 0));
    for (const [day, width] of part.slack) slack.set(day, (slack.get(day) ?? 0) + width);
  }

  const terms = new Map<number, History[]>();
  for (const part of parts) {
    const until = Math.min(standsUntil?.(part) ?? lastDay(part), last);
    for (let day = part.first, source = day; day <= until; day++) {
      if (!standsUntil || hasCount(part, day)) source = day;
      values[day - first] += part.values[source - part.first] || 0;
      const history = part.histories?.get(source);
      if (history) addToGroup(terms, day, history);
    }
  }
  if (terms.size === 0) return { first, values, slack };
  // A sum of running totals that lacked one of them would seem to fall.
  const unpublished = standsUntil ? NaN : 0;
  const histories = new Map([...terms].map(([day, all]) => [day, addHistories(all, unpublished)]));
  return { first, values, slack, histories };
}
