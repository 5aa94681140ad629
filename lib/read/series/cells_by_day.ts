import { addToGroup, leastBy, sum } from "../../core/arrays.ts";
import { InputError } from "../../core/input_error.ts";
import type { Observations } from "../layouts/observations.ts";
import type { Place } from "../layouts/places.ts";
import type { Strata } from "../layouts/strata.ts";
import { enforceLimit } from "../limits.ts";
import type { Cells } from "./cells.ts";
import { latestOf, openIncrements, recordHistories } from "./releases.ts";

/** The cells of one stratum of a region. A file without strata has one "part". */
export interface Stratum extends Cells {
  role: Strata["kinds"][number];
  /** The days that have several rows. */
  repeats: Set<number>;
}

/** Lays out one measure by region, stratum and day. Of a repeated day, the largest count is kept. */
export function cellsByDay<Owner>(
  published: Observations[],
  ownerOf: (place: Place) => Owner,
): Map<Owner, Stratum[]> {
  const parts = published.map(latestOf);
  const { source } = parts[0];
  const slots: { owner: Owner; role: Stratum["role"]; first: number; last: number }[] = [];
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
        role: strata?.kinds[strata.ofRow[i]] ?? "part",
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
  const all = slots.map(({ first, role }, slot): Stratum => (
    {
      first,
      role,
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
  recordHistories(published, (file, cell) => all[slotOfCell[file][cell]]);
  if (published.every(({ releasesAdd }) => releasesAdd)) openIncrements(all);

  const byOwner = new Map<Owner, Stratum[]>();
  all.forEach((cells, slot) =>
    cells.values.length && addToGroup(byOwner, slots[slot].owner, cells)
  );
  return byOwner;
}
