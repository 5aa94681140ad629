import { leastBy, range, sum } from "../../core/arrays.ts";
import type { Notice } from "../../core/notice.ts";
import type { CountKind } from "../options.ts";
import { addCells, type Cells, hasCount, lastDay } from "./cells.ts";
import type { Stratum } from "./cells_by_day.ts";
import { noteDays } from "./day_notes.ts";
import { NEVER_KNOWN } from "./history.ts";

/** A new count is unknown if it is so in any stratum. A running total is carried forward. */
function addStrata(strata: Cells[], kind: CountKind): Cells {
  if (kind === "cumulative") return addCells(strata, () => Infinity);
  const whole = addCells(strata);
  for (const [day, width] of whole.slack) {
    if (width === Infinity) whole.values[day - whole.first] = NaN;
  }
  return whole;
}

/** A stratum that equals the sum of two or more others on every day is a total, whatever its name. */
function unnamedTotal(parts: Cells[], whole: Cells): Cells | undefined {
  const largest = leastBy(parts, ({ values }) => -sum(values.filter(Number.isFinite)));
  const others = parts.filter((part) => part !== largest && part.values.some((count) => count > 0));
  const isHalf = whole.values.every((count, i) =>
    !count || count === 2 * largest.values[whole.first + i - largest.first]
  );
  return others.length > 1 && whole.values.length > 3 && isHalf ? largest : undefined;
}

/** The counts of `cells`, and those of `other` on the days that it `mayFill` and knows better. */
function filledFrom(cells: Cells, other: Cells, mayFill = (_day: number) => true): Cells {
  const first = Math.min(cells.first, other.first);
  const values = new Float64Array(Math.max(lastDay(cells), lastDay(other)) - first + 1).fill(NaN);
  const slack = new Map(cells.slack);
  const histories = cells.histories && new Map(cells.histories);
  values.set(cells.values, cells.first - first);
  for (let day = other.first; day <= lastDay(other); day++) {
    if (!mayFill(day)) continue;
    const isBetter = !hasCount(cells, day) || cells.slack.has(day) && isExact(other, day);
    if (!isBetter || !hasCount(other, day) && !other.slack.has(day)) continue;
    values[day - first] = other.values[day - other.first];
    if (other.slack.has(day)) slack.set(day, other.slack.get(day)!);
    else slack.delete(day);
    histories?.set(day, other.histories?.get(day) ?? NEVER_KNOWN);
  }
  return { first, values, slack, histories };
}

function isExact(cells: Cells, day: number): boolean {
  return hasCount(cells, day) && !cells.slack.has(day);
}

/** The publisher's totals. Several files may each hold some of them. */
function publishedTotal(all: Stratum[]): Cells | undefined {
  const totals: Cells[] = all.filter(({ role }) => role === "total");
  return totals.length ? totals.reduce((known, more) => filledFrom(known, more)) : undefined;
}

function noteDisagreement(total: Cells, whole: Cells, kind: CountKind, notices: Notice[]): void {
  const on = (cells: Cells, day: number): number => cells.values[day - cells.first];
  const shared = range(total.values.length).map((i) => total.first + i)
    .filter((day) => isExact(total, day) && isExact(whole, day));
  const apart = shared.filter((day) => Math.abs(on(total, day) - on(whole, day)) >= 0.5);
  const compared = kind === "daily" ? shared : apart.slice(-1);
  const overall = (cells: Cells): string =>
    sum(compared.map((day) => on(cells, day))).toLocaleString("en-US");
  noteDays(
    notices,
    "parts-disagree",
    apart,
    (dates) =>
      `The publisher's total of ${overall(total)} is used, though its groups give ${
        overall(whole)
      }. They differ on ${dates}.`,
  );
}

/** A region's counts: the publisher's total, and the sum over its strata where there is none. */
export function sumStrata(all: Stratum[], kind: CountKind, notices: Notice[] = []): Cells {
  if (all.length === 1) return all[0];
  const parts = all.filter(({ role }) => role === "part");
  const total = publishedTotal(all);
  if (parts.length === 0) return total ?? addStrata(all, kind);
  const whole = addStrata(parts, kind);
  if (!total) return unnamedTotal(parts, whole) ?? whole;
  noteDisagreement(total, whole, kind, notices);
  // Parts that fall short of a running total would make it seem to fall.
  const wouldFall = (day: number): boolean =>
    total.values.subarray(0, Math.max(day - total.first, 0)).findLast(Number.isFinite)! >
      whole.values[day - whole.first];
  return filledFrom(total, whole, (day) => kind === "daily" || !wouldFall(day));
}

/** A region's rates, which cannot be added: those of its one stratum or its total, if it has either. */
export function overallRates(all: Stratum[]): Cells | undefined {
  return all.length === 1 ? all[0] : publishedTotal(all);
}
