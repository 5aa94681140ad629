// The authors' release of California's county counts was not any of the pinned ones. The state's own
// totals show how much is missing, but not where. The counties here were found by trying, so they are
// switches for a cause, and never change the data.

import { sum } from "../core/arrays.ts";
import { addDays, daysBetween } from "../core/dates.ts";
import type { Region } from "../read/regions.ts";
import type { CountyRevision, PaperData } from "./settings.ts";

const SHORTFALLS = [
  { region: "Santa Barbara, California", counts: "cases", from: "2020-11-23", to: "2020-11-23" },
  { region: "Glenn, California", counts: "cases", from: "2021-01-06", to: "2021-03-02" },
  { region: "Lassen, California", counts: "deaths", from: "2021-03-13", to: "2021-04-15" },
] as const;

/** On each of those days, what the state has beyond the sum of its counties. */
export function californiaRevisions(state: Region, all: readonly Region[]): CountyRevision[] {
  const counties = all.filter(({ parent }) => parent === state.region);
  return SHORTFALLS.map(({ region, counts, from, to }) => {
    const added = Array.from({ length: daysBetween(from, to) + 1 }, (_, i) => {
      const totalOf = (one: Region): number =>
        one[counts]![daysBetween(one.start, addDays(from, i))];
      return totalOf(state) - sum(counties.map(totalOf));
    });
    return { region, counts, from, added };
  });
}

/** `data` with these revisions made. */
export function revised(data: PaperData, revisions: readonly CountyRevision[]): PaperData {
  const revise = (county: Region, { region, counts, from, added }: CountyRevision): Region => {
    if (county.region !== region) return county;
    const first = daysBetween(county.start, from);
    const totals = county[counts]!.map((total, day) => total + (added[day - first] ?? 0));
    return { ...county, [counts]: totals };
  };
  return { ...data, regions: data.regions.map((county) => revisions.reduce(revise, county)) };
}

/** The data with the first of their revisions, and then with all of them; nothing if they have none. */
export function revisedVersions(data: PaperData): PaperData[] {
  const revisions = data.paper?.revisions ?? [];
  if (revisions.length === 0) return [];
  return [revisions.slice(0, 1), revisions].map((made) => revised(data, made));
}
