import process from "node:process";
import { notice, warned } from "../core/notice.ts";
import { addHolidays } from "../io/calendars.ts";
import { type Entry, storedEntry } from "../io/checkpoints.ts";
import { AUTHORS_COUNTY_FILE, singleCountyFile } from "../io/county_files.ts";
import { dataChecksums } from "../io/data_checksums.ts";
import { readTable } from "../io/disk.ts";
import {
  type DataOptions,
  findOnDisk,
  MissingDataError,
  obtain,
  sourceNamed,
} from "../io/sources.ts";
import { addCensusFacts, readSource } from "../io/us_places.ts";
import type { ReadOptions } from "../read/options.ts";
import { findRegion, type Region } from "../read/regions.ts";
import { datasetOf } from "../read/series/dataset.ts";
import { plainName } from "../read/table.ts";
import { lastDate } from "../reports/counts.ts";
import { californiaRevisions } from "./california.ts";
import { withLaterReleases } from "./county_releases.ts";
import { stateLessCounties, withoutUnplacedDeaths } from "./new_york_city.ts";
import type { PaperData } from "./settings.ts";

export { AUTHORS_COUNTY_FILE };

const STATE_FILES = ["states-05-07.csv", "states-05-16.csv"];
const COUNTY_FILES = ["COVID-19-Cases-USA-By-County.csv", "COVID-19-Deaths-USA-By-County.csv"];

async function readRegions(paths: string[], options?: DataOptions): Promise<Region[]> {
  const { regions } = datasetOf(await Promise.all(paths.map((path) => readTable(path))));
  await addCensusFacts(regions, options);
  // The paper takes every listed county, whatever its name.
  return regions.filter((region) => !region.isSum).map((region) => ({
    ...region,
    standing: undefined,
    // These follow from the totals, and would only swell pages and messages to workers.
    reports: undefined,
  }));
}

async function readStates(file: string, options?: DataOptions): Promise<Region[]> {
  const regions = await readRegions([await obtain(sourceNamed(file), options)], options);
  return regions.filter((region) => region.population);
}

/** The 50 states and D.C., as the New York Times reported them. They have no `holidays` unless asked. */
export async function loadStates(
  options?: DataOptions & Pick<ReadOptions, "holidays">,
): Promise<PaperData> {
  const miles: Record<string, Record<string, number>> = {};
  const distances = await readSource("sf12010statedistancemiles.csv", [
    "statename1",
    "statename2",
    "mi_to_state",
  ], options);
  for (const [from, to, distance] of distances) (miles[from] ??= {})[to] = Number(distance);
  const regions = await readStates(STATE_FILES[0], options);
  const later = await readStates(STATE_FILES[1], options);
  const holidays = options?.holidays ?? "none";
  await addHolidays({ regions: [...regions, ...later], warnings: [] }, { holidays });
  return {
    regions,
    warnings: [],
    paper: { level: "state", miles, later },
  };
}

/** Fetches the authors' county file, unless another is named. If it cannot be had, says so in a line. */
export async function fetchAuthorsCounties(options: DataOptions = {}): Promise<string | undefined> {
  if (process.env.HYBRID_SIR_COUNTY_FILE) return undefined;
  try {
    await obtain(sourceNamed(AUTHORS_COUNTY_FILE), { attempts: 1, timeoutMs: 10_000, ...options });
  } catch (error) {
    if (!(error instanceof MissingDataError)) throw error;
    const [cause] = error.message.split(". Run ");
    return `${cause}. Without that file of the authors, the pinned county files are used; they join several releases.`;
  }
}

async function readCounties(paths: string[], options?: DataOptions): Promise<Region[]> {
  return (await readRegions(paths, options)).filter(({ region }) => !region.startsWith("Unknown,"));
}

/** The two wide files, and last New York City. */
async function readWideCounties(states: PaperData, options?: DataOptions): Promise<Region[]> {
  const paths: string[] = [];
  for (const file of COUNTY_FILES) paths.push(await obtain(sourceNamed(file), options));
  const counties = await readCounties(paths, options);
  const city = stateLessCounties(findRegion(states, "New York"), counties);
  await addCensusFacts([city], options);
  return [...counties, city];
}

/** The pinned files, joined. If a later release is not to be had, the counts end early. */
async function readPinnedCounties(options: DataOptions): Promise<PaperData> {
  const paper = { level: "county" } as const;
  const states = { regions: await readStates(STATE_FILES[0], options), warnings: [] };
  const wide = await readWideCounties(states, options);
  try {
    const city = await withoutUnplacedDeaths(wide.at(-1)!, options);
    const regions = await withLaterReleases(wide.with(-1, city), options);
    const revisions = californiaRevisions(findRegion(states, "California"), regions);
    return { regions, warnings: [], paper: { ...paper, joinsReleases: true, revisions } };
  } catch (error) {
    if (!(error instanceof MissingDataError)) throw error;
    const message = `The county counts end on ${lastDate(wide[0])}. ${error.message}`;
    return { regions: wide, ...warned([notice("counties-end-early", message)]), paper };
  }
}

async function readCountyFile(path: string, options: DataOptions): Promise<PaperData> {
  return { regions: await readCounties([path], options), warnings: [], paper: { level: "county" } };
}

/**
 * All U.S. counties and New York City, to 2021-05-15. The pinned files join several releases. A
 * `countyFile` in the New York Times layout replaces them, as does `HYBRID_SIR_COUNTY_FILE`, or the
 * authors' file once it has been fetched. The name `pinned` insists on the pinned files.
 */
export async function loadCounties(
  options: DataOptions & { countyFile?: string } = {},
): Promise<PaperData> {
  const single = singleCountyFile(options);
  const isUsersFile = single &&
    single !== findOnDisk(sourceNamed(AUTHORS_COUNTY_FILE), options).path;
  if (isUsersFile) return readCountyFile(single, options);

  // Reading may download files, so the key is made again after it.
  const entry = (): Entry<PaperData> =>
    storedEntry("the counties' counts", () => [Boolean(single), dataChecksums(options)]);
  const stored = entry().read();
  if (stored) return stored;
  const counties = await (single ? readCountyFile(single, options) : readPinnedCounties(options));
  // Counts that end early are not kept, so that the next call tries for the missing file again.
  return counties.warnings.length ? counties : entry().write(counties);
}

/** Daily tests, oldest first, by each state's plain name: the file writes names without spaces. */
export async function loadTesting(
  options?: DataOptions,
): Promise<{ start: string; tests: Map<string, number[]> }> {
  const table = await readTable(
    await obtain(sourceNamed("Daily_TotalTest_state_2020-12-22_updated.tsv"), options),
  );
  const { regions } = datasetOf([table], { counts: "cumulative" });
  return {
    start: regions[0].start,
    tests: new Map(regions.map(({ region, cases }) => [plainName(region), cases])),
  };
}
