import { addToGroup, range } from "../../core/arrays.ts";
import { dateOfDay, dayOfDate } from "../../core/dates.ts";
import { InputError } from "../../core/input_error.ts";
import { type Notice, notice, warned } from "../../core/notice.ts";
import { MEASURES, totalsOf } from "../../reports/counts.ts";
import { standingOf } from "../layouts/non_places.ts";
import type { Observations, Reading } from "../layouts/observations.ts";
import { observe } from "../layouts/observe.ts";
import type { Measure, ReadOptions } from "../options.ts";
import { type Dataset, identifyStates, type Region } from "../regions.ts";
import type { Table } from "../table.ts";
import { lastDay, runningTotals } from "./cells.ts";
import { noteDays } from "./day_notes.ts";
import { latestOf, releasesOf } from "./releases.ts";
import { seriesOfTracks } from "./report_series.ts";
import type { Track } from "./schedule.ts";
import { withSums } from "./sums.ts";
import { type TrackedPlace, trackPlaces } from "./tracks.ts";

function gapNotices({ tracks }: TrackedPlace): Notice[] {
  const notices: Notice[] = [];
  const cases = tracks.cases!;
  const gaps = new Map<string, { measure: Measure; missing: number[]; isNew: boolean }[]>();
  for (const measure of MEASURES) {
    const track = tracks[measure];
    if (!track) continue;
    const after = range(lastDay(cases) - lastDay(track)).map((i) => lastDay(track) + 1 + i);
    const missing = [...track.missing, ...after]
      .filter((day) => day >= cases.first && day <= lastDay(cases))
      .filter((day) =>
        cases.period === "day" || track === cases || !Number.isNaN(cases.values[day - cases.first])
      );
    if (missing.length) addToGroup(gaps, missing.join(), { measure, missing, isNew: track.isNew });
  }
  for (const group of gaps.values()) {
    const measures = group.map(({ measure }) => measure).join(" and ");
    const rule = group[0].isNew
      ? "they count as unknown"
      : "the last known count is carried forward";
    noteDays(
      notices,
      "missing-counts",
      group[0].missing,
      (dates) => `Missing ${measures} on ${dates}: ${rule}.`,
    );
  }
  const censored = [...cases.slack].filter(([, width]) => width < Infinity).map(([day]) => day);
  noteDays(
    notices,
    "censored-counts",
    censored,
    (dates) => `Censored cases on ${dates}: the middle of each range is used.`,
  );
  return notices;
}

/** Whether totals would lose something on the way through reports: bits, or known parts of a sum. */
function outlastsReports({ isNew, first, values, slack }: Track): boolean {
  return !isNew || [...slack].some(([day, width]) => width === Infinity && values[day - first]);
}

function regionOf(place: TrackedPlace, fallbackName: string, releases: number[]): Region {
  const { path, tracks, fips, population, location, isSum, isCountry } = place;
  const { imported, deaths, recovered } = tracks;
  const cases = tracks.cases!;
  const totals = (track: Track): number[] =>
    runningTotals(track, track.isNew, cases.first, lastDay(cases));
  return {
    region: path.toReversed().join(", ") || fallbackName,
    parent: path.length > 1 ? path[0] : undefined,
    ...totalsOf(seriesOfTracks(cases, imported, releases), cases.values.length, {
      cases: outlastsReports(cases) ? totals(cases) : undefined,
      imported: imported && outlastsReports(imported) ? totals(imported) : undefined,
    }),
    ...deaths && { deaths: totals(deaths) },
    ...recovered && { recovered: totals(recovered) },
    ...tracks.tests && { tests: totals(tracks.tests) },
    fips,
    population,
    location,
    isSum,
    isCountry,
    standing: standingOf(path),
    ...warned([...place.notices, ...gapNotices(place)]),
  };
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
    place.notices.push(
      notice("ends-early", `Its rows end on ${dateOfDay(last)}, before the file's.${split}`),
    );
  }
}

/** A `where` that picks one group, in the first column of strata that has not been chosen from. */
function firstStratum(
  table: Table,
  { columns }: Reading,
  { where = [] }: ReadOptions,
): string | undefined {
  const isChosen = (header: string): boolean =>
    [where].flat().some((one) => one.startsWith(`${header}=`));
  const header = columns.strata?.split(" + ").find((one) =>
    table.headers.includes(one) && !isChosen(one)
  );
  if (!header) return undefined;
  return `${header}=${table.column(table.headers.indexOf(header)).values.find(Boolean)}`;
}

/** Without versions, a count is taken to be known on its last day. */
function datedUntil(observations: Observations, asOf?: string): Observations {
  if (asOf === undefined || observations.release) return observations;
  const limit = dayOfDate(asOf);
  const day = observations.day.map((one) => one > limit ? NaN : one);
  if (day.some((one) => one <= limit)) return { ...observations, day };
  throw new InputError(
    `${observations.source} has no counts as early as ${asOf}. Choose a later \`asOf\`.`,
    { code: "beyond-data" },
  );
}

/** Turns tables of any recognised layout into reports by region, with any versions of them. */
export function datasetOf(
  tables: Table[],
  options: ReadOptions = {},
  { keepsVersions = true }: { keepsVersions?: boolean } = {},
): Dataset {
  const notices: Notice[] = [];
  const names = tables.map((table) => table.name).join(" and ");
  const { observations, readings } = observe(tables, options, notices);
  const kept = observations.map((one) => datedUntil(one, options.asOf)).map((one) =>
    keepsVersions && (one.measure === "cases" || one.measure === "imported") ? one : latestOf(one)
  );
  const guidance = { ...options, oneStratum: () => firstStratum(tables[0], readings[0], options) };
  const places = withSums(trackPlaces(kept, notices, guidance)).filter(({ tracks }) =>
    tracks.cases
  );
  if (places.length === 0) {
    throw new InputError(
      `${names}: no case counts found. Give a cases column, or the file of confirmed cases too.`,
      { code: "no-case-counts" },
    );
  }
  noteEarlyEnds(places);

  const releases = releasesOf(kept);
  const regions = places.map((place) =>
    regionOf(place, options.name ?? "Unnamed region", releases)
  );
  const total = (key: "cases" | "deaths"): number =>
    regions.reduce((sum, one) => sum + (one[key]?.at(-1) ?? 0), 0);
  const areCounts = places.every(({ tracks }) => !tracks.cases!.unit && !tracks.deaths?.unit);
  if (areCounts && total("deaths") > total("cases")) {
    throw new InputError(
      `${names}: there are more deaths than cases. Check which file or column is which.`,
      { code: "mixed-measures" },
    );
  }
  identifyStates(regions);
  const testsColumn = readings.find(({ columns }) => columns.tests)?.columns.tests;
  for (const region of regions) if (region.tests) region.testsColumn = testsColumn;
  const sortKey = ({ region }: Region): string => region.toLowerCase();
  return {
    regions: regions.sort((a, b) => sortKey(a) < sortKey(b) ? -1 : 1),
    readings,
    versions: readings[0].versions,
    ...warned(notices),
  };
}
