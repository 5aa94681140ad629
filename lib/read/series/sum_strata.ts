import { leastBy, sum } from "../../core/arrays.ts";
import type { CountKind } from "../options.ts";
import { addCells, type Cells } from "./cells.ts";
import type { Stratum } from "./cells_by_day.ts";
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

/** The sum over a region's strata. Its totals stand in where that sum is censored or unknown. */
export function sumStrata(all: Stratum[], kind: CountKind): Cells {
  if (all.length === 1) return all[0];
  const parts = all.filter(({ role }) => role === "part");
  const total = all.find(({ role }) => role === "total");
  if (parts.length === 0) return total ?? addStrata(all, kind);
  const whole = addStrata(parts, kind);
  if (!total) return unnamedTotal(parts, whole) ?? whole;
  for (const day of [...whole.slack.keys()]) {
    const count = total.values[day - total.first];
    if (!Number.isFinite(count) || total.slack.has(day)) continue;
    whole.values[day - whole.first] = count;
    whole.slack.delete(day);
    whole.histories?.set(day, total.histories?.get(day) ?? NEVER_KNOWN);
  }
  return whole;
}
