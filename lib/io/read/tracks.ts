import { addToGroup } from "../../core/arrays.ts";
import { dateOfDay, listDays } from "../../core/dates.ts";
import { InputError } from "../../core/input_error.ts";
import type { Measure } from "./columns.ts";
import { enforceLimit } from "./limits.ts";
import type { Observations } from "./observations.ts";
import { pathKey, type Place } from "./places.ts";

/** One cumulative measure, day by day from `first` (days since 1970); NaN where it is missing. */
export interface Track {
  first: number;
  values: Float64Array;
}

export interface TrackedPlace extends Place {
  tracks: Partial<Record<Measure, Track>>;
  warnings: string[];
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
    const owner = merged.get(pathKey(path)) ?? { ...place, path, tracks: {}, warnings: [] };
    owner.fips ??= place.fips;
    owner.location ??= place.location;
    if ((place.population ?? 0) > (owner.population ?? 0)) owner.population = place.population;
    merged.set(pathKey(path), owner);
    owners.set(place, owner);
  }
  return owners;
}

/** Refuses counts that fall too often to be cumulative. */
function requireCumulative(source: string, tracks: Track[]): void {
  let falls = 0;
  let moves = 0;
  for (const { values } of tracks) {
    for (let i = 1, last = values[0]; i < values.length; i++) {
      if (Number.isNaN(values[i])) continue;
      if (values[i] !== last) moves++;
      if (values[i] < last) falls++;
      last = values[i];
    }
  }
  if (falls < 3 || falls <= moves / 5) return;
  throw new InputError(
    `${source}: the counts fall on ${falls} days, so they may be daily rather than cumulative. ` +
      `Pass \`counts: "daily"\` or \`counts: "cumulative"\`.`,
    { code: "daily-or-cumulative" },
  );
}

/** Lays out one measure by place and day. Of a repeated day, the largest count is kept. */
function trackMeasure(parts: Observations[], owners: Map<Place, TrackedPlace>): void {
  const { source, measure, kind } = parts[0];
  const places = [...new Set(owners.values())];
  const indices = new Map(places.map((place, i) => [place, i]));
  const eachCell = (visit: (place: number, day: number, count: number) => void): void => {
    for (const part of parts) {
      const owner = part.places.map((place) => indices.get(owners.get(place)!)!);
      for (let i = 0; i < part.count.length; i++) {
        if (!Number.isNaN(part.count[i] + part.day[i])) {
          visit(owner[part.place[i]], part.day[i], part.count[i]);
        }
      }
    }
  };
  const first = places.map(() => Infinity);
  const last = places.map(() => -Infinity);
  eachCell((place, day) => {
    if (day < first[place]) first[place] = day;
    if (day > last[place]) last[place] = day;
  });
  const lengths = first.map((day, place) => Math.max(last[place] - day + 1, 0));
  enforceLimit(
    source,
    "days",
    last.reduce((a, b) => Math.max(a, b)) - first.reduce((a, b) => Math.min(a, b)) + 1,
  );
  enforceLimit(source, "regionDays", lengths.reduce((a, b) => a + b));

  const tracks = lengths.map((length, place) => ({
    first: first[place],
    values: new Float64Array(length).fill(NaN),
  }));
  const repeats = places.map(() => new Set<number>());
  let cells = 0;
  let conflicts = 0;
  eachCell((place, day, count) => {
    const { values } = tracks[place];
    const at = day - first[place];
    const known = values[at];
    cells++;
    if (!Number.isNaN(known)) repeats[place].add(at);
    if (known < count || known > count) conflicts++;
    if (!(known > count)) values[at] = count;
  });
  if (conflicts > 3 && conflicts > cells / 4) {
    throw new InputError(
      `${source}: most days appear more than once with different counts. Name the column that ` +
        `tells the regions apart with \`columns.region\`.`,
      { code: "repeated-days" },
    );
  }
  if (kind === undefined) requireCumulative(source, tracks);
  tracks.forEach((track, i) => {
    if (track.values.length === 0) return;
    let total = 0;
    if (kind === "daily") {
      track.values = track.values.map((count) => Number.isNaN(count) ? NaN : total += count);
    }
    places[i].tracks[measure] = track;
    if (repeats[i].size === 0) return;
    const dates = listDays(dateOfDay(track.first), [...repeats[i]].sort((a, b) => a - b));
    places[i].warnings.push(`Repeated rows for ${dates}: the largest count is used.`);
  });
}

/** Every place that has counts, with a track for each measure. */
export function trackPlaces(all: Observations[]): TrackedPlace[] {
  const owners = mergePlaces(all);
  const byMeasure = new Map<Measure, Observations[]>();
  for (const part of all) addToGroup(byMeasure, part.measure, part);
  for (const parts of byMeasure.values()) {
    if (new Set(parts.map(({ kind }) => kind === "daily")).size > 1) {
      throw new InputError(
        `${parts[0].source}: some files are daily and some cumulative. Convert one.`,
        { code: "daily-or-cumulative" },
      );
    }
    trackMeasure(parts, owners);
  }
  return [...new Set(owners.values())].filter(({ tracks }) => Object.keys(tracks).length > 0);
}
