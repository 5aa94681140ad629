// The pinned county counts are several releases of The New York Times's, joined end to end.

import { daysBetween } from "../core/dates.ts";
import { readTable } from "../io/disk.ts";
import { type DataOptions, MANIFEST, obtain } from "../io/sources.ts";
import { NEW_YORK_CITY } from "../io/us_places.ts";
import type { Region } from "../read/regions.ts";
import type { Table } from "../read/table.ts";
import { shortName } from "./settings.ts";

/** A "live" file gives the day in its name, though its rows bear the next day's date. */
const LIVE_DAY = /^counties-live-(.*)\.csv$/;
const COUNTS = ["cases", "deaths"] as const;

/** Writes one release over `counties`. A day that it has no count for stays a hole. */
function applyRelease(counties: Map<string, Region>, table: Table, liveDay?: string): void {
  const column = (header: string) => table.column(table.headers.indexOf(header));
  const dates = column("date");
  const names = column("county");
  const fips = column("fips");
  const [{ start }] = counties.values();
  const days = dates.values.map((date) => daysBetween(start, liveDay ?? date));
  for (const key of COUNTS) {
    const counts = column(key);
    for (let row = 0; row < table.rows; row++) {
      const county = counties.get(fips.values[fips.codes[row]] || names.values[names.codes[row]]);
      const count = counts.values[counts.codes[row]];
      if (county && count) county[key]![days[dates.codes[row]]] = Number(count);
    }
  }
}

function carriedForward(totals: number[], days: number): number[] {
  const filled: number[] = [];
  for (let day = 0; day < days; day++) filled.push(totals[day] ?? filled[day - 1]);
  return filled;
}

/**
 * Continues counties that share a first day with the later releases of the manifest. Those are
 * listed oldest first, so the later one wins where two overlap.
 */
export async function withLaterReleases(
  regions: Region[],
  options?: DataOptions,
): Promise<Region[]> {
  const continued = regions.map((region) => (
    { ...region, cases: [...region.cases], deaths: [...region.deaths!] }
  ));
  // The city has no FIPS code.
  const counties = new Map(continued.map((county) => [
    county.region === NEW_YORK_CITY ? shortName(NEW_YORK_CITY) : county.fips ?? county.region,
    county,
  ]));
  for (const source of MANIFEST.sources.filter(({ continuesCounties }) => continuesCounties)) {
    const table = await readTable(await obtain(source, options));
    applyRelease(counties, table, LIVE_DAY.exec(source.file)?.[1]);
  }
  const days = Math.max(...continued.map(({ cases }) => cases.length));
  return continued.map((county) => ({
    ...county,
    cases: carriedForward(county.cases, days),
    deaths: carriedForward(county.deaths, days),
  }));
}
