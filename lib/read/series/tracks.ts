import { addToGroup, leastBy, sum } from "../../core/arrays.ts";
import { examples } from "../../core/dates.ts";
import { InputError } from "../../core/input_error.ts";
import { type Notice, notice } from "../../core/notice.ts";
import type { Observations } from "../layouts/observations.ts";
import { pathKey, type Place } from "../layouts/places.ts";
import { enforceLimit } from "../limits.ts";
import { type CountKind, type Measure, type ReadOptions, TRACKED } from "../options.ts";
import { calendarOf, daysToWeekEnd } from "./calendar.ts";
import { type Cells, lastDay, moved } from "./cells.ts";
import { cellsByDay, type Stratum } from "./cells_by_day.ts";
import { kindOf, kindOfRates } from "./count_kind.ts";
import { noteDays } from "./day_notes.ts";
import { windowByWords } from "./header_words.ts";
import { monthEnd } from "./months.ts";
import { latestOf, openWithZeros } from "./releases.ts";
import { unrolled, type Window, windowOf } from "./rolling.ts";
import { sampleOf } from "./samples.ts";
import { type FileFacts, periodOf, type Track, trackOf } from "./schedule.ts";
import { dropIncomplete, settleSilence, silentDays, withZeros } from "./silence.ts";
import { overallRates, sumStrata } from "./sum_strata.ts";
import { unitOf } from "./units.ts";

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

/** What the options say of the cases, and how to choose one stratum of the file. */
export interface Guidance extends Pick<ReadOptions, "measure" | "rolling"> {
  oneStratum?: () => string | undefined;
}

type OwnerOf = (place: Place) => TrackedPlace;

/** What a measure's numbers are. */
function meaningOf(
  parts: Observations[],
  all: Cells[],
  cases: FileFacts | undefined,
  guidance: Guidance,
  notices: Notice[],
): { facts: FileFacts; window?: Window } {
  const [part] = parts;
  const sample = sampleOf(all);
  const given = cases ? {} : guidance;
  const unit = unitOf(part, all, sample, given.measure, notices);
  const window = !cases || cases.isRolling || windowByWords(part.hints).isAverage
    ? windowOf(part, sample, unit, guidance.rolling === 1 ? 1 : given.rolling, notices)
    : undefined;
  const kind = window
    ? "daily"
    : unit.measure === "count"
    ? kindOf(parts, all, cases?.kind, notices)
    : kindOfRates(parts, all);
  const calendar = calendarOf(parts, kind, notices);
  return {
    facts: { kind, unit, addsUp: part.addsUp ?? false, isRolling: !!window, ...calendar },
    window,
  };
}

/** Each place's cells over all of its strata. A place whose rates have no total is left out. */
function overStrata(
  strata: Map<TrackedPlace, Stratum[]>,
  { source, measure }: Observations,
  { kind, unit }: FileFacts,
  guidance: Guidance,
  notices: Notice[],
): Map<TrackedPlace, Cells> {
  const wholes = new Map<TrackedPlace, Cells>();
  const without: string[] = [];
  for (const [place, all] of strata) {
    const cells = unit.measure === "count"
      ? sumStrata(all, kind, measure === "cases" ? place.notices : [])
      : overallRates(all);
    if (cells) wholes.set(place, cells);
    else without.push(place.path.at(-1) ?? "");
  }
  if (without.length === 0 || measure !== "cases") return wholes;
  const problem = `${source}: ${unit.measure}s cannot be added over groups, and there is no total`;
  if (wholes.size === 0) {
    const where = guidance.oneStratum?.();
    throw new InputError(`${problem}. Choose a group with \`where\`.`, {
      code: "rates-by-group",
      suggestion: where ? { where } : undefined,
    });
  }
  const message = `${problem} for ${
    examples(without)
  }. To read them, choose a group with \`where\`.`;
  notices.push(notice("rates-by-group", message));
  return wholes;
}

/** The column beside the counts, if the new counts of the two have blanks. */
function companionsOf(
  parts: Observations[],
  kind: CountKind,
  ownerOf: OwnerOf,
): Map<TrackedPlace, Stratum[]> | undefined {
  const hasBlanks = ({ count, companion }: Observations): boolean =>
    (kind === "daily" ? count : companion!).includes(NaN);
  if (!parts.every(({ companion }) => companion) || !parts.some(hasBlanks)) return undefined;
  const others = parts.map((part): Observations => ({
    ...latestOf(part),
    count: part.companion!,
    slack: undefined,
    kind: kind === "daily" ? "cumulative" : "daily",
  }));
  return cellsByDay(others, ownerOf);
}

function flaggedDays(parts: Observations[], ownerOf: OwnerOf): Map<TrackedPlace, number[]> {
  const days = new Map<TrackedPlace, number[]>();
  for (const part of parts.filter(({ isIncomplete }) => isIncomplete)) {
    const { isIncomplete, day, places, place } = latestOf(part);
    isIncomplete!.forEach((flag, i) => {
      if (flag && !Number.isNaN(day[i])) addToGroup(days, ownerOf(places[place[i]]), day[i]);
    });
  }
  return days;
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
  const ownerOf: OwnerOf = (place) => owners.get(place)!;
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
    : hasGaps && !regions.some(({ cells }) => cells.values.includes(0));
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
