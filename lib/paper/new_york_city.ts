// The wide county files leave out New York City, so its counts are worked out from the state's.

import { daysBetween } from "../core/dates.ts";
import { MAY_2020_FILES } from "../io/county_files.ts";
import type { DataOptions } from "../io/sources.ts";
import { NEW_YORK_CITY, readSource } from "../io/us_places.ts";
import type { Region } from "../read/regions.ts";

const STATE = "New York";

/** The state less its other counties. That also holds whatever had no county yet. */
export function stateLessCounties(state: Region, counties: Region[]): Region {
  const others = counties.filter((county) => county.parent === state.region);
  const { start } = others[0];
  const offset = daysBetween(state.start, start);
  const rest = (key: "cases" | "deaths"): number[] =>
    others[0].cases.map((_, day) =>
      others.reduce((left, county) => left - county[key]![day], state[key]![day + offset] ?? 0)
    );
  return {
    region: NEW_YORK_CITY,
    parent: state.region,
    start,
    cases: rest("cases"),
    deaths: rest("deaths"),
  };
}

/** By date, the state's deaths less those of its named counties, in the release of 2020-05-02. */
async function deathsWithoutCounty(options?: DataOptions): Promise<Map<string, number>> {
  const columns = ["date", "state", "deaths"];
  const states = await readSource(MAY_2020_FILES.states, columns, options);
  const counties = await readSource(MAY_2020_FILES.counties, [...columns, "county"], options);
  const inState = states.filter(([, state]) => state === STATE);
  const left = new Map(inState.map(([date, , deaths]) => [date, Number(deaths)]));
  for (const [date, state, deaths, county] of counties) {
    if (state === STATE && county !== "Unknown") left.set(date, left.get(date)! - Number(deaths));
  }
  return left;
}

/** The city without the deaths that had no county yet, which its own row never held. */
export async function withoutUnplacedDeaths(city: Region, options?: DataOptions): Promise<Region> {
  const deaths = [...city.deaths!];
  for (const [date, unplaced] of await deathsWithoutCounty(options)) {
    if (unplaced > 0) deaths[daysBetween(city.start, date)] -= unplaced;
  }
  return { ...city, deaths };
}
