import { addToGroup } from "../../core/arrays.ts";
import { dateOfDay } from "../../core/dates.ts";
import { notice } from "../../core/notice.ts";
import { pathKey } from "../layouts/places.ts";
import { TRACKED } from "../options.ts";
import { carryForward, lastDay } from "./cells.ts";
import type { Track } from "./schedule.ts";
import type { TrackedPlace } from "./tracks.ts";

/** The first and last day with a count above 0. */
function activeDays({ first, values }: Track): [number, number] {
  return [
    first + values.findIndex((count) => count > 0),
    first + values.findLastIndex((count) => count > 0),
  ];
}

/** A part that ends the day before others begin was split into them, and stops counting. */
function addTracks(tracks: Track[], absentIsZero: boolean): Track {
  const first = Math.min(...tracks.map((track) => track.first));
  const last = Math.max(...tracks.map(lastDay));
  const values = new Float64Array(last - first + 1).fill(NaN);
  const slack = new Map<number, number>();
  for (const track of tracks) {
    track.values.forEach((count, i) =>
      Number.isNaN(count) || (values[track.first - first + i] = 0)
    );
    for (const [day, width] of track.slack) slack.set(day, (slack.get(day) ?? 0) + width);
  }
  for (const track of tracks) {
    if (absentIsZero && !track.isNew) {
      track.values.forEach((count, i) => values[track.first - first + i] += count || 0);
      continue;
    }
    const heirs = tracks.filter((other) => other.first === lastDay(track) + 1);
    const inherited = heirs.reduce((total, heir) => total + heir.values[0], 0);
    const wasSplit = heirs.length > 0 && inherited >= track.values[track.values.length - 1] / 2;
    carryForward(track, first, wasSplit ? lastDay(track) : last).forEach((count, i) =>
      values[i] += count
    );
  }
  const { period, isNew, firstDays } = tracks[0];
  const agree = tracks.every((track) => track.period === period);
  return {
    first,
    values,
    slack,
    period: agree ? period : "irregular",
    isNew,
    firstDays,
    missing: [],
    zeros: [],
  };
}

/**
 * Adds a place for each wider region, such as Canada, as the sum of its parts. A region's own
 * rows take precedence; where they end or drop to zero for good, the parts take over.
 */
export function withSums(places: TrackedPlace[]): TrackedPlace[] {
  const wholes = new Map(places.map((place) => [pathKey(place.path), place]));
  const groups = new Map<string, TrackedPlace[]>();
  for (const place of places.filter(({ path }) => path.length > 1)) {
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
      const tracks = parts.flatMap((part) => part.tracks[measure] ?? []);
      const own = whole.tracks[measure];
      if (tracks.length === 0) continue;
      const total = addTracks(tracks, absentIsZero);
      const handover = own ? activeDays(own)[1] + 1 : total.first;
      if (!own) {
        if (!hasOwnCases) whole.tracks[measure] = total;
      } else if (handover > own.first && handover <= activeDays(total)[1]) {
        const values = [
          ...carryForward(own, own.first, handover - 1),
          ...carryForward(total, handover, lastDay(total)),
        ];
        whole.tracks[measure] = { ...own, values: Float64Array.from(values) };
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
