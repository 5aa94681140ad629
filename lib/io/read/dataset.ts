import { addToGroup } from "../../core/arrays.ts";
import { dateOfDay, listDays } from "../../core/dates.ts";
import { InputError } from "../../core/input_error.ts";
import type { Dataset, Region } from "../regions.ts";
import { MEASURES, type ReadOptions } from "./columns.ts";
import { observe } from "./observations.ts";
import { carryForward, lastDay, withSums } from "./sums.ts";
import type { Table } from "./table.ts";
import { type TrackedPlace, trackPlaces } from "./tracks.ts";

function regionOf(place: TrackedPlace, fallbackName: string): Region {
  const { path, tracks, fips, population, location, isSum, isCountry } = place;
  const first = tracks.cases!.first;
  const last = lastDay(tracks.cases!);
  const start = dateOfDay(first);
  const region: Region = {
    region: path.toReversed().join(", ") || fallbackName,
    parent: path.length > 1 ? path[0] : undefined,
    start,
    cases: [],
    fips,
    population,
    location,
    isSum,
    isCountry,
  };
  const warnings = [...new Set(place.warnings)];
  const gaps = new Map<string, string[]>();
  for (const measure of MEASURES) {
    const track = tracks[measure];
    const missing: number[] = [];
    if (!track) continue;
    region[measure] = carryForward(track, first, last);
    for (let day = Math.max(first, track.first); day <= last; day++) {
      if (Number.isNaN(track.values[day - track.first] ?? NaN)) missing.push(day - first);
    }
    const dates = listDays(start, missing);
    if (dates) addToGroup(gaps, dates, measure);
  }
  for (const [dates, measures] of gaps) {
    warnings.push(
      `Missing ${measures.join(" and ")} on ${dates}: the last known count is carried forward.`,
    );
  }
  return { ...region, warnings };
}

/** Warns of each region whose rows end early, and names those that begin on the next day. */
function noteEarlyEnds(places: TrackedPlace[]): void {
  const end = places.reduce(
    (latest, { tracks }) => Math.max(latest, lastDay(tracks.cases!)),
    -Infinity,
  );
  const newcomers = new Map<number, string[]>();
  for (const { tracks, path } of places) {
    const names = newcomers.get(tracks.cases!.first) ?? [];
    if (names.length < 5) newcomers.set(tracks.cases!.first, [...names, path[path.length - 1]]);
  }
  for (const place of places) {
    const last = lastDay(place.tracks.cases!);
    const heirs = newcomers.get(last + 1);
    if (last === end) continue;
    const split = heirs ? ` It may have been split: ${heirs.join(", ")} begin the next day.` : "";
    place.warnings.push(`Its rows end on ${dateOfDay(last)}, before the file's.${split}`);
  }
}

/** Turns tables of any recognised layout into cumulative counts by region. */
export function datasetOf(tables: Table[], options: ReadOptions = {}): Dataset {
  const warnings: string[] = [];
  const names = tables.map((table) => table.name).join(" and ");
  const places = withSums(trackPlaces(observe(tables, options, warnings))).filter(({ tracks }) =>
    tracks.cases
  );
  if (places.length === 0) {
    throw new InputError(
      `${names}: no case counts found. Give a cases column, or the file of confirmed cases too.`,
      { code: "no-column" },
    );
  }
  noteEarlyEnds(places);

  const regions = places.map((place) => regionOf(place, options.name ?? "Unnamed region"));
  const total = (key: "cases" | "deaths"): number =>
    regions.reduce((sum, one) => sum + (one[key]?.at(-1) ?? 0), 0);
  if (total("deaths") > total("cases")) {
    throw new InputError(
      `${names}: there are more deaths than cases. Check which file or column is which.`,
      { code: "mixed-measures" },
    );
  }
  const sortKey = ({ region }: Region): string => region.toLowerCase();
  return { regions: regions.sort((a, b) => sortKey(a) < sortKey(b) ? -1 : 1), warnings };
}
