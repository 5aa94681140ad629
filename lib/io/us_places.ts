import { createRequire } from "node:module";
import { sum } from "../core/arrays.ts";
import { parseFips } from "../read/numbers.ts";
import type { Region } from "../read/regions.ts";
import { plainName } from "../read/table.ts";
import { usState } from "../read/us_states.ts";
import { readTable } from "./disk.ts";
import { type DataOptions, obtain, sourceNamed } from "./sources.ts";

export const NEW_YORK_CITY = "New York City, New York";
/** The city's five boroughs; the first is the one that distances are measured from. */
const BOROUGHS = ["36061", "36005", "36047", "36081", "36085"];

const POPULATIONS = "co-est2019-alldata.csv";
const LOCATIONS = "Gaz_counties_national.csv";
/** All that is read of the Census Bureau's files. */
export const CENSUS_COLUMNS = {
  [POPULATIONS]: ["STATE", "COUNTY", "STNAME", "CTYNAME", "POPESTIMATE2019"],
  [LOCATIONS]: ["GEOID", "INTPTLAT", "INTPTLONG"],
};

/** The named columns of a manifest file, row by row, as text. */
export async function readSource(
  file: string,
  headers: string[],
  options?: DataOptions,
): Promise<string[][]> {
  const table = await readTable(await obtain(sourceNamed(file), options));
  const columns = headers.map((header) => table.column(table.headers.indexOf(header)));
  return Array.from(
    { length: table.rows },
    (_, row) => columns.map(({ values, codes }) => values[codes[row]]),
  );
}

/** A TopoJSON file of the us-atlas package. */
export function usAtlas<T>(file: string): T {
  return createRequire(import.meta.url)(`us-atlas/${file}`);
}

/** Whether most regions are U.S. states or lie in one. */
export function looksAmerican(regions: Region[]): boolean {
  const american = regions.filter(({ region, parent, fips }) => {
    const state = parent ?? /,(.*)/.exec(region)?.[1];
    return fips || state && usState(state) && !/^\d/.test(state);
  });
  return american.length > 0 && american.length >= regions.length / 2;
}

/** Fills in the 2019 population and, for counties, the location of the regions that lack them. */
export async function addCensusFacts(regions: Region[], options?: DataOptions): Promise<void> {
  const census = await readSource(POPULATIONS, CENSUS_COLUMNS[POPULATIONS], options);
  const populations = new Map<string, number>();
  const codes = new Map<string, string>();
  for (const [state, county, stateName, name, people] of census) {
    const fips = county === "000" ? state : state + county;
    populations.set(fips, Number(people));
    if (county === "000") codes.set(plainName(stateName), fips);
    else {
      for (const form of [name, name.replace(/ (County|Parish)$/, "")]) {
        codes.set(plainName(form + stateName), fips);
        codes.set(plainName(form + usState(state)?.postal), fips);
      }
    }
  }
  const hasCounties = regions.some(({ region, fips }) =>
    region.includes(",") || fips?.length === 5
  );
  const points = hasCounties ? await readSource(LOCATIONS, CENSUS_COLUMNS[LOCATIONS], options) : [];
  const locations = new Map(
    points.map((
      [fips, north, east],
    ): [string, [number, number]] => [parseFips(fips)!, [+north, +east]]),
  );

  for (const region of regions) {
    const isCity = plainName(region.region) === plainName(NEW_YORK_CITY);
    const fips = isCity ? BOROUGHS[0] : region.fips ??= codes.get(plainName(region.region));
    if (!fips) continue;
    // Publishers list some people twice, as in Utah's health districts and their counties.
    const official = populations.get(fips);
    if (region.isSum && official && region.population! > 0.9 * official) {
      region.population = official;
    }
    region.population ??= isCity
      ? sum(BOROUGHS.map((code) => populations.get(code)!))
      : populations.get(fips);
    region.location ??= locations.get(fips);
  }
}
