import { addToGroup, leastBy, sum } from "../../core/arrays.ts";
import { InputError } from "../../core/input_error.ts";
import type { Observations } from "../layouts/observations.ts";
import type { Place } from "../layouts/places.ts";
import { enforceLimit } from "../limits.ts";
import type { CountKind } from "../options.ts";
import { carryForward, type Cells, lastDay } from "./cells.ts";

/** Lays out one measure by region, stratum and day. Of a repeated day, the largest count is kept. */
export function cellsByDay<Owner>(
  parts: Observations[],
  ownerOf: (place: Place) => Owner,
): Map<Owner, Cells[]> {
  const { source } = parts[0];
  const slots: { owner: Owner; stratum: Cells["stratum"]; first: number; last: number }[] = [];
  const slotsOf = new Map<Owner, number[]>();
  const slotOfCell = parts.map(({ places, place, strata, day, count }, file) => {
    const byPlace = places.map((one) => {
      if (!slotsOf.has(ownerOf(one))) slotsOf.set(ownerOf(one), []);
      return slotsOf.get(ownerOf(one))!;
    });
    const offset = sum(parts.slice(0, file).map((other) => other.strata?.kinds.length ?? 0));
    return place.map((index, i) => {
      const stratum = strata ? offset + strata.ofRow[i] : 0;
      const slot = byPlace[index][stratum] ??= slots.push({
        owner: ownerOf(places[index]),
        stratum: strata?.kinds[strata.ofRow[i]] ?? "part",
        first: Infinity,
        last: -Infinity,
      }) - 1;
      if (Number.isNaN(day[i] + count[i])) return slot;
      slots[slot].first = Math.min(slots[slot].first, day[i]);
      slots[slot].last = Math.max(slots[slot].last, day[i]);
      return slot;
    });
  });

  const lengths = slots.map(({ first, last }) => Math.max(last - first + 1, 0));
  const earliest = leastBy(slots, ({ first }) => first).first;
  enforceLimit(source, "days", leastBy(slots, ({ last }) => -last).last - earliest + 1);
  enforceLimit(source, "regionDays", sum(lengths));
  const all = slots.map(({ first, stratum }, slot): Cells => (
    {
      first,
      stratum,
      values: new Float64Array(lengths[slot]).fill(NaN),
      slack: new Map(),
      repeats: new Set(),
    }
  ));

  let filled = 0;
  let conflicts = 0;
  parts.forEach(({ day, count, slack, addsUp, kind }, file) => {
    for (let i = 0; i < day.length; i++) {
      const cells = all[slotOfCell[file][i]];
      const at = day[i] - cells.first;
      if (Number.isNaN(day[i])) continue;
      const known = cells.values[at] ?? NaN;
      if (Number.isNaN(count[i])) {
        if (Number.isNaN(known) && kind !== "cumulative") cells.slack.set(day[i], Infinity);
        continue;
      }
      filled++;
      if (addsUp) {
        cells.values[at] = (known || 0) + count[i];
        continue;
      }
      if (!Number.isNaN(known)) cells.repeats.add(day[i]);
      if (known < count[i] || known > count[i]) conflicts++;
      if (known > count[i]) continue;
      cells.values[at] = count[i];
      if (slack?.[i]) cells.slack.set(day[i], slack[i]);
      else if (cells.slack.size) cells.slack.delete(day[i]);
    }
  });
  if (conflicts > 3 && conflicts > filled / 4) {
    throw new InputError(
      `${source}: most days appear more than once with different counts. Name the column that ` +
        "tells the rows apart with `columns.region` or `sumOver`, or set `lineList` if each is a case.",
      { code: "repeated-days" },
    );
  }

  const byOwner = new Map<Owner, Cells[]>();
  all.forEach((cells, slot) =>
    cells.values.length && addToGroup(byOwner, slots[slot].owner, cells)
  );
  return byOwner;
}

function addCells(parts: Cells[], kind: CountKind): Cells {
  const first = Math.min(...parts.map((part) => part.first));
  const values = new Float64Array(Math.max(...parts.map(lastDay)) - first + 1).fill(NaN);
  const slack = new Map<number, number>();
  for (const part of parts) {
    part.values.forEach((count, i) => Number.isNaN(count) || (values[part.first - first + i] = 0));
    for (const [day, width] of part.slack) slack.set(day, (slack.get(day) ?? 0) + width);
  }
  for (const part of parts) {
    const running = kind === "cumulative" && carryForward(part, first, first + values.length - 1);
    for (let i = 0; i < values.length; i++) {
      values[i] += running ? running[i] : part.values[first + i - part.first] || 0;
    }
  }
  for (const [day, width] of slack) {
    if (width === Infinity && kind === "daily") values[day - first] = NaN;
  }
  return {
    first,
    values,
    slack,
    repeats: new Set(parts.flatMap(({ repeats }) => [...repeats])),
    stratum: "total",
  };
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
export function sumStrata(all: Cells[], kind: CountKind): Cells {
  if (all.length === 1) return all[0];
  const parts = all.filter(({ stratum }) => stratum === "part");
  const total = all.find(({ stratum }) => stratum === "total");
  if (parts.length === 0) return total ?? addCells(all, kind);
  const whole = addCells(parts, kind);
  if (!total) return unnamedTotal(parts, whole) ?? whole;
  for (const day of [...whole.slack.keys()]) {
    const count = total.values[day - total.first];
    if (!Number.isFinite(count) || total.slack.has(day)) continue;
    whole.values[day - whole.first] = count;
    whole.slack.delete(day);
  }
  return whole;
}
