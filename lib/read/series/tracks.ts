import { leastBy, sum } from "../../core/arrays.ts";
import { isNumberedDay, weekdayOf } from "../../core/dates.ts";
import { noticeOfDays } from "../../core/day_notices.ts";
import { type Notice, notice } from "../../core/notice.ts";
import type { Observations } from "../layouts/observations.ts";
import { pathKey, type Place } from "../layouts/places.ts";
import { enforceLimit } from "../limits.ts";
import { type CountKind, type Measure, TRACKED } from "../options.ts";
import { type Cells, lastDay, shifted } from "./cells.ts";
import { cellsByDay } from "./cells_by_day.ts";
import { kindOf } from "./count_kind.ts";
import { openWithZeros } from "./releases.ts";
import { areWeeksApart, type FileFacts, periodOf, type Track, trackOf } from "./schedule.ts";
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

/** Whether all of a file's rows lie whole weeks apart. */
function isWeeklyFile(parts: Observations[]): boolean {
  if (parts[0].isWeekly || parts[0].addsUp) return parts[0].isWeekly ?? false;
  const days = new Set<number>();
  for (const { day } of parts) for (const one of day) if (!Number.isNaN(one)) days.add(one);
  const sorted = [...days].sort((a, b) => a - b);
  return areWeeksApart(sorted) ||
    sorted[1] - sorted[0] === 7 && sorted.length === 2 && parts[0].weekDate !== undefined;
}

/** The days from a week's date to its end. New counts on Mondays are taken to start their week. */
function daysToWeekEnd(
  { source, weekDate, measure }: Observations,
  cells: Cells,
  kind: CountKind,
  notices: Notice[],
): number {
  if (weekDate || kind === "cumulative") return weekDate === "start" ? 6 : 0;
  const starts = weekdayOf(cells.first) === 1 && !isNumberedDay(cells.first);
  const [taken, other] = starts ? ["start", "end"] : ["end", "start"];
  const message =
    `${source}: each date is taken to ${taken} its week. Otherwise set \`weekDate: "${other}"\`.`;
  if (measure === "cases") notices.push(notice("assumed-week-date", message));
  return starts ? 6 : 0;
}

/** Gives each place its track of one measure. `cases` holds what the cases showed of the file. */
function trackMeasure(
  parts: Observations[],
  owners: Map<Place, TrackedPlace>,
  cases: FileFacts | undefined,
  notices: Notice[],
): FileFacts {
  const { measure, addsUp = false } = parts[0];
  const strata = cellsByDay(parts, (place) => owners.get(place)!);
  const kind = kindOf(parts, [...strata.values()].flat(), cases?.kind, notices);
  const facts: FileFacts = { kind, addsUp, isWeekly: isWeeklyFile(parts) };
  const regions = [...strata].map(([place, all]) => {
    const cells = sumStrata(all, kind);
    const period = periodOf(cells, facts);
    const shift = period === "week" ? daysToWeekEnd(parts[0], cells, kind, notices) : 0;
    const repeats = [...new Set(all.flatMap((stratum) => [...stratum.repeats]))];
    return { place, period, repeats, cells: shift ? shifted(cells, shift) : cells };
  });

  const hasGaps = kind === "daily" &&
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

  for (const { place, cells, period, repeats } of regions) {
    const track = trackOf(cells, period, facts);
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

/** Adds a notice about some days since 1970, if there are any. */
export function noteDays(
  notices: Notice[],
  code: string,
  days: number[],
  words: (dates: string) => string,
): void {
  if (days.length) {
    notices.push(noticeOfDays(code, "1970-01-01", days.toSorted((a, b) => a - b), words));
  }
}

/** Every place that has counts, with a track for each measure. */
export function trackPlaces(all: Observations[], notices: Notice[]): TrackedPlace[] {
  const owners = mergePlaces(all);
  let cases: FileFacts | undefined;
  for (const measure of TRACKED) {
    const parts = all.filter((part) => part.measure === measure);
    if (parts.length === 0) continue;
    const facts = trackMeasure(parts, owners, cases, notices);
    if (measure === "cases") cases = facts;
  }
  return [...new Set(owners.values())].filter(({ tracks }) => Object.keys(tracks).length > 0);
}
