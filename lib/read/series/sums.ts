import { addToGroup, range } from "../../core/arrays.ts";
import { dateOfDay } from "../../core/dates.ts";
import { notice } from "../../core/notice.ts";
import { pathKey } from "../layouts/places.ts";
import { TRACKED } from "../options.ts";
import { addCells, type Cells, hasCount, lastDay, runningTotals } from "./cells.ts";
import type { Track } from "./schedule.ts";
import type { TrackedPlace } from "./tracks.ts";

/** The last day of a track that has counted anything; of running totals, the last above 0. */
function lastActiveDay(track: Track): number {
  const last = track.first + track.values.findLastIndex((count) => count > 0);
  return track.isNew && last >= track.first ? lastDay(track) : last;
}

/** A running total was split if it ends the day before others begin with at least half of it. */
function wasSplit(part: Cells, parts: Cells[]): boolean {
  const heirs = parts.filter((other) => other.first === lastDay(part) + 1);
  const inherited = heirs.reduce((total, heir) => total + heir.values[0], 0);
  return heirs.length > 0 && inherited >= part.values.at(-1)! / 2;
}

/** New counts add up period by period. A running total stands until it is split. */
function addTracks(tracks: Track[], absentIsZero: boolean): Track {
  const { period, isNew, firstDays } = tracks[0];
  const standsUntil = (part: Cells): number => wasSplit(part, tracks) ? lastDay(part) : Infinity;
  return {
    ...addCells(tracks, isNew || absentIsZero ? undefined : standsUntil),
    period: tracks.every((track) => track.period === period) ? period : "irregular",
    isNew,
    firstDays,
    missing: [],
    zeros: [],
  };
}

/** A region's `own` counts before the day of `handover`, and those of its `parts` from then on. */
function handedOver(own: Track, parts: Track, handover: number): Track {
  const values = new Float64Array(lastDay(parts) - own.first + 1).fill(NaN);
  const joined: Track = { ...own, values, slack: new Map(), histories: own.histories && new Map() };
  for (const day of range(values.length).map((i) => own.first + i)) {
    const source = day < handover ? own : parts;
    if (!hasCount(source, day)) continue;
    values[day - own.first] = source.values[day - source.first];
    if (source.slack.has(day)) joined.slack.set(day, source.slack.get(day)!);
    if (source.histories?.has(day)) joined.histories?.set(day, source.histories.get(day)!);
  }
  // Daily running totals that are joined have a count on every day.
  if (!own.isNew && own.period === "day") {
    values.set(runningTotals(own, false, own.first, handover - 1));
    values.set(runningTotals(parts, false, handover, lastDay(parts)), handover - own.first);
  }
  return joined;
}

/**
 * Adds a place for each wider region, such as Canada, as the sum of its parts. A region's own
 * rows take precedence; where they end or drop to zero for good, the parts take over.
 */
export function withSums(places: TrackedPlace[]): TrackedPlace[] {
  const wholes = new Map(places.map((place) => [pathKey(place.path), place]));
  const groups = new Map<string, TrackedPlace[]>();
  // Rates and shares do not add up.
  for (const place of places.filter(({ path, tracks }) => path.length > 1 && !tracks.cases?.unit)) {
    const key = pathKey(place.path.slice(0, 1));
    addToGroup(groups, key, place);
  }
  for (const [key, parts] of groups) {
    const whole = wholes.get(key) ??
      { path: parts[0].path.slice(0, 1), isCountry: false, tracks: {}, notices: [] };
    wholes.set(key, whole);
    const absentIsZero = parts.every((part) => part.absentIsZero);
    const hasOwnCases = whole.tracks.cases !== undefined;
    for (const measure of TRACKED) {
      const tracks = parts.flatMap((part) => part.tracks[measure] ?? [])
        .filter(({ unit }) => !unit);
      const own = whole.tracks[measure];
      if (tracks.length === 0) continue;
      const total = addTracks(tracks, absentIsZero);
      const handover = own ? lastActiveDay(own) + 1 : total.first;
      if (!own) {
        if (!hasOwnCases) whole.tracks[measure] = total;
      } else if (handover > own.first && handover <= lastActiveDay(total)) {
        whole.tracks[measure] = handedOver(own, total, handover);
        const message = `It is split into parts on ${
          dateOfDay(handover)
        }; from then on their sum is used.`;
        whole.notices.push(notice("split-region", message));
      }
    }
    if (hasOwnCases) continue;
    whole.isSum = true;
    whole.population ??= parts.reduce((total, part) => total + (part.population ?? 0), 0) ||
      undefined;
    const rule = absentIsZero
      ? "A part without a row on a day counts as zero."
      : "A part whose rows end keeps its last count, unless new parts take over.";
    whole.notices.push(notice("sum-of-parts", `It is the sum of ${parts.length} parts. ${rule}`));
  }
  return [...wholes.values()];
}
