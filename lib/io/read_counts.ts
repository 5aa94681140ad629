import type pl from "nodejs-polars";
import { InputError } from "../core/input_error.ts";
import { notice, noticesOf, warned } from "../core/notice.ts";
import { checked, optionNotices, withNotices } from "../core/options.ts";
import { type Records, tableOfFrame, tableOfRecords } from "../read/formats/records.ts";
import type { ReadOptions } from "../read/options.ts";
import type { Dataset } from "../read/regions.ts";
import { datasetOf } from "../read/series/dataset.ts";
import type { Table } from "../read/table.ts";
import { addHolidays } from "./calendars.ts";
import { readTable } from "./disk.ts";
import { READING_OPTIONS, VINTAGE_OPTIONS } from "./options.ts";
import { type DataOptions, MissingDataError } from "./sources.ts";
import { addCensusFacts, looksAmerican } from "./us_places.ts";

/** A path, several paths, a polars frame, or an array of records. */
export type CountsInput = string | readonly string[] | pl.DataFrame | Records;

async function tablesOf(input: CountsInput, options: ReadOptions): Promise<Table[]> {
  if (typeof input === "string") return [await readTable(input, options)];
  if (!Array.isArray(input)) return [await tableOfFrame("The frame", input as pl.DataFrame)];
  if (input.length === 0) {
    throw new InputError("There is nothing to read. Give a file or some records.", {
      code: "empty",
    });
  }
  if (typeof input[0] !== "string") return [tableOfRecords("The records", input as Records)];
  const tables: Table[] = [];
  for (const path of input as string[]) tables.push(await readTable(path, options));
  return tables;
}

/**
 * Reads reports, and their running totals, by region from any recognised format and layout. U.S. states and
 * counties without a population get the Census Bureau's.
 *
 * @example (await readCounts(EXAMPLE_FILE)).regions.length // 3
 */
export async function readCounts(
  input: CountsInput,
  given: ReadOptions & DataOptions = {},
): Promise<Dataset> {
  const options = checked(READING_OPTIONS, given);
  const tables = await tablesOf(input, options);
  const read = datasetOf(tables, options);
  await addHolidays(read, options, tables);
  const dataset = withNotices(read, optionNotices(READING_OPTIONS, options));
  if (
    dataset.regions.every((region) => region.population && !region.isSum) ||
    !looksAmerican(dataset.regions)
  ) {
    return dataset;
  }
  try {
    await addCensusFacts(dataset.regions, options);
  } catch (error) {
    if (!(error instanceof MissingDataError)) throw error;
    const message = `U.S. populations or locations could not be looked up: ${error.message}`;
    Object.assign(dataset, warned([...noticesOf(dataset), notice("no-census", message)]));
  }
  return dataset;
}

/** A file's counts as they were known on one date. */
export interface Vintage {
  asOf: string;
  data: Dataset;
}

/**
 * The versions of a file with an `as_of` column, oldest first: all of them, or the `latest` few.
 * Each is read afresh, so that its schedule, deaths and warnings owe nothing to later rows. Its
 * regions carry no `reports.versions`.
 */
export async function readVintages(
  input: CountsInput,
  given: ReadOptions & { latest?: number } = {},
): Promise<Vintage[]> {
  const options = checked(VINTAGE_OPTIONS, given);
  const tables = await tablesOf(input, options);
  const read = (asOf?: string): Dataset =>
    withNotices(
      datasetOf(tables, { ...options, asOf }, { keepsVersions: false }),
      optionNotices(VINTAGE_OPTIONS, options),
    );
  const { versions = [] } = read(options.asOf);
  const kept = versions.slice(-(options.latest ?? Infinity));
  const vintages = kept.map((asOf) => ({ asOf, data: read(asOf) }));
  for (const { data } of vintages) await addHolidays(data, options, tables);
  return vintages;
}
