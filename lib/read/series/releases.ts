// From cells with release days to their latest values and their histories.
import { addToGroup, range } from "../../core/arrays.ts";
import type { Observations } from "../layouts/observations.ts";
import { type Cells, hasCount, lastDay } from "./cells.ts";
import { type History, record } from "./history.ts";

/** The cells that no later release replaces. Of two in one release, the lower row wins. */
export function latestOf(observations: Observations): Observations {
  const { release, releasesAdd, places, place, strata } = observations;
  if (!release) return observations;
  if (releasesAdd) return { ...observations, release: undefined };
  const day = observations.day.slice();
  const slots = places.length * (strata?.kinds.length ?? 1);
  const latest = new Map<number, number>();
  for (let cell = 0; cell < day.length; cell++) {
    if (Number.isNaN(day[cell])) continue;
    const key = day[cell] * slots + (strata?.ofRow[cell] ?? 0) * places.length + place[cell];
    const rival = latest.get(key);
    const isOlder = rival !== undefined && release[cell] < release[rival];
    if (!isOlder) latest.set(key, cell);
    if (rival !== undefined) day[isOlder ? cell : rival] = NaN;
  }
  return { ...observations, day, release: undefined };
}

/** The days on which any cell was published, in ascending order. */
export function releasesOf(parts: Observations[]): number[] {
  const days = new Set<number>();
  for (const { day, release, releasesAdd, releaseDays } of parts) {
    if (release && releasesAdd) releaseDays?.forEach((one) => days.add(one));
    release?.forEach((one, cell) => Number.isNaN(one + day[cell]) || days.add(one));
  }
  return [...days].sort((a, b) => a - b);
}

/** Gives cells their histories, if every file says when its counts were published. */
export function recordHistories(
  parts: Observations[],
  cellsOf: (file: number, cell: number) => Cells,
): void {
  if (!parts.every(({ release }) => release)) return;
  // One number names a cell and its file, since there may be millions.
  const byRelease = new Map<number, number[]>();
  parts.forEach(({ day, release }, file) =>
    release!.forEach((one, cell) => {
      if (Number.isNaN(day[cell])) return;
      addToGroup(byRelease, Number.isNaN(one) ? -Infinity : one, cell * parts.length + file);
    })
  );
  for (const [release, keys] of [...byRelease].sort(([a], [b]) => a - b)) {
    for (const key of keys) {
      const file = key % parts.length;
      const cell = (key - file) / parts.length;
      const { day, count, slack, releasesAdd } = parts[file];
      const histories = cellsOf(file, cell).histories ??= new Map<number, History>();
      let history = histories.get(day[cell]);
      if (!history) histories.set(day[cell], history = []);
      if (!releasesAdd) record(history, release, count[cell], slack?.[cell] || 0);
      else record(history, release, (history.at(-1)?.count ?? 0) + (count[cell] || 0), 0);
    }
  }
}

/** Where releases add, each period stands at 0 from its own day until something is added. */
export function openIncrements(all: Cells[]): void {
  const last = all.reduce(
    (day, cells) => cells.values.length ? Math.max(day, lastDay(cells)) : day,
    -Infinity,
  );
  for (const { first, histories } of all) {
    for (let day = first; histories && day <= last; day++) {
      const history = histories.get(day) ?? [];
      if (history[0]?.release <= day) continue;
      histories.set(day, [{ release: day, count: 0, slack: 0 }, ...history]);
    }
  }
}

/** In a file that lists only days with cases, a day had none once a release reached that far. */
export function openWithZeros(regions: Cells[]): void {
  if (!regions.some(({ histories }) => histories)) return;
  const first = regions.reduce((day, cells) => Math.min(day, cells.first), Infinity);
  const last = regions.reduce((day, cells) => Math.max(day, lastDay(cells)), -Infinity);
  let reached = Infinity;
  for (const day of range(last - first + 1).map((back) => last - back)) {
    const due = regions.filter((cells) => hasCount(cells, day));
    for (const { histories } of due) {
      const listed = histories?.get(day)?.find(({ count }) => !Number.isNaN(count));
      reached = Math.min(reached, listed?.release ?? Infinity);
    }
    for (const { histories } of due) {
      const history = histories?.get(day) ?? [];
      if (reached >= (history[0]?.release ?? Infinity)) continue;
      histories?.set(day, [{ release: reached, count: 0, slack: 0 }, ...history]);
    }
  }
}
