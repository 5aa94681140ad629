import { leastBy, sum } from "../../core/arrays.ts";
import type { Notice } from "../../core/notice.ts";
import type { Observations } from "../layouts/observations.ts";
import { pathKey, type Place } from "../layouts/places.ts";
import { enforceLimit } from "../limits.ts";
import { type Measure, TRACKED } from "../options.ts";
import { daysToWeekEnd } from "./calendar.ts";
import { lastDay, moved } from "./cells.ts";
import { cellsByDay } from "./cells_by_day.ts";
import { noteDays } from "./day_notes.ts";
import { companionsOf, flaggedDays, type Guidance, meaningOf, overStrata } from "./meaning.ts";
import { monthEnd } from "./months.ts";
import { openWithZeros } from "./releases.ts";
import { unrolled } from "./rolling.ts";
import { type FileFacts, periodOf, type Track, trackOf } from "./schedule.ts";
import { dropIncomplete, settleSilence, silentDays, withZeros } from "./silence.ts";
import { sumStrata } from "./sum_strata.ts";

export interface TrackedPlace extends Place {
  tracks: Partial<Record<Measure, Track>>;
  notices: Notice[];
  isSum?: boolean;
}

/** One entry for each region of all tables. FIPS codes part only the places that share a name. */
function mergePlaces(all: Observations[]): Map<Place, TrackedPlace> {
  const places = new Set(all.flatMap((one) => one.places));
  const codes = new Map<string, Set<string>>();
  for (const { path, fips } of places) {
    if (fips) codes.set(pathKey(path), (codes.get(pathKey(path)) ?? new Set<string>()).add(fips));
  }
  const merged = new Map<string, TrackedPlace>();
  const owners = new Map<Place, TrackedPlace>();
  for (const place of places) {
    const shared = place.fips && codes.get(pathKey(place.path))!.size > 1;
    const path = shared
      ? [...place.path.slice(0, -1), `${place.path.at(-1) ?? ""} (${place.fips})`]
      : place.path;
    const owner = merged.get(pathKey(path)) ?? { ...place, path, tracks: {}, notices: [] };
    owner.fips ??= place.fips;
    owner.location ??= place.location;
    if ((place.population ?? 0) > (owner.population ?? 0)) owner.population = place.population;
    merged.set(pathKey(path), owner);
    owners.set(place, owner);
  }
  return owners;
}

/** Gives each place its track of one measure. `cases` holds what the cases showed of the file. */
function trackMeasure(
  parts: Observations[],
  owners: Map<Place, TrackedPlace>,
  cases: FileFacts | undefined,
  guidance: Guidance,
  notices: Notice[],
): FileFacts {
  const { measure, addsUp = false } = parts[0];
  const ownerOf = (place: Place): TrackedPlace => owners.get(place)!;
  const strata = cellsByDay(parts, ownerOf);
  const { facts, window } = meaningOf(parts, [...strata.values()].flat(), cases, guidance, notices);
  const { kind, unit } = facts;
  const isPlain = unit.measure === "count" && !window;
  const companions = isPlain && !cases ? companionsOf(parts, kind, ownerOf) : undefined;
  const flagged = flaggedDays(parts, ownerOf);
  // A window ends on its date.
  const dated: Observations = window
    ? { ...parts[0], weekDate: parts[0].weekDate ?? "end" }
    : parts[0];
  const wholes = overStrata(strata, parts[0], facts, guidance, notices);
  const regions = [...wholes].map(([place, whole]) => {
    const beside = companions?.get(place);
    const silent = kind === "daily"
      ? silentDays(whole, beside && sumStrata(beside, "cumulative"))
      : silentDays(beside && sumStrata(beside, "daily"), whole);
    const cells = kind === "daily" ? withZeros(whole, silent) : whole;
    const period = periodOf(cells, facts);
    const shift = period === "week" ? daysToWeekEnd(dated, cells, kind, notices) : 0;
    const toEnd = period === "month" ? monthEnd : (day: number) => day + shift;
    return {
      place,
      period,
      repeats: [...new Set(strata.get(place)!.flatMap((stratum) => [...stratum.repeats]))],
      cells: shift || period === "month" ? moved(cells, toEnd) : cells,
      silent: silent.map(toEnd),
      incomplete: flagged.get(place)?.map(toEnd) ?? [],
    };
  });

  const hasGaps = kind === "daily" && isPlain && !facts.isMonthly &&
    regions.some(({ cells, period }) =>
      period !== "irregular" &&
      trackOf(cells, period, facts).missing.some((day) => !cells.slack.has(day))
    );
  const listsOnlyCases = cases
    ? cases.sparseUntil !== undefined
    : hasGaps && !parts.some(({ lacksRows }) => lacksRows) &&
      !regions.some(({ cells }) => cells.values.includes(0));
  if (kind === "daily" && regions.length && (addsUp || listsOnlyCases)) {
    facts.sparseUntil = lastDay(leastBy(regions, ({ cells }) => -lastDay(cells)).cells);
    enforceLimit(
      parts[0].source,
      "regionDays",
      sum(regions.map(({ cells }) => facts.sparseUntil! - cells.first)),
    );
  }

  for (const { place, cells, period, repeats, silent, incomplete } of regions) {
    const said = measure === "cases" ? place.notices : [];
    let track = trackOf(cells, period, facts);
    settleSilence(track, silent, said);
    dropIncomplete(track, incomplete, said);
    if (window) track = unrolled(track, window, unit, said);
    if (unit.measure !== "count") track.unit = unit;
    place.tracks[measure] = track;
    if (measure === "cases" && !addsUp) {
      noteDays(
        place.notices,
        "absent-is-zero",
        track.zeros,
        (dates) => `The file lists only days with cases, so there were none on ${dates}.`,
      );
    }
    noteDays(
      place.notices,
      "repeated-rows",
      repeats,
      (dates) => `Repeated rows for ${dates}: the largest count is used.`,
    );
  }
  if (facts.sparseUntil !== undefined) {
    openWithZeros(regions.map(({ place }) => place.tracks[measure]!));
  }
  return facts;
}

/** Every place that has counts, with a track for each measure. */
export function trackPlaces(
  all: Observations[],
  notices: Notice[],
  guidance: Guidance = {},
): TrackedPlace[] {
  const owners = mergePlaces(all);
  let cases: FileFacts | undefined;
  for (const measure of TRACKED) {
    const parts = all.filter((part) => part.measure === measure);
    if (parts.length === 0) continue;
    const facts = trackMeasure(parts, owners, cases, guidance, notices);
    if (measure === "cases") cases = facts;
  }
  return [...new Set(owners.values())].filter(({ tracks }) => Object.keys(tracks).length > 0);
}
