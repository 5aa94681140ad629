// The data that the page carries, so that it needs no other file.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { AnalysisData } from "../../../lib/analysis/defaults.ts";
import { addHolidays } from "../../../lib/io/calendars.ts";
import { VERSION } from "../../../lib/io/files.ts";
import { type DataOptions, MissingDataError } from "../../../lib/io/sources.ts";
import { CENSUS_COLUMNS, readSource } from "../../../lib/io/us_places.ts";
import { loadStates, withPaperDefaults } from "../../../lib/mod.ts";
import type { Holdings } from "./messages.ts";

async function ifOnDisk<Value>(loading: Promise<Value>): Promise<Value | undefined> {
  try {
    return await loading;
  } catch (error) {
    if (error instanceof MissingDataError) return undefined;
    throw error;
  }
}

export async function statesIfPresent(options: DataOptions): Promise<AnalysisData> {
  const states = await ifOnDisk(loadStates({ ...options, offline: true }));
  if (!states) return { regions: [], warnings: [] };
  const { regions, defaults, later, miles } = withPaperDefaults(states);
  return { regions, warnings: [], defaults, later, miles };
}

async function holidaysOf(states: AnalysisData): Promise<string[]> {
  const regions = [...states.regions, ...states.later ?? []].map((region) => ({ ...region }));
  if (regions.length === 0) return [];
  await addHolidays({ regions, warnings: [] }, { holidays: "US" });
  return [...regions[0].holidays!];
}

export async function holdingsOf(states: AnalysisData, options: DataOptions): Promise<Holdings> {
  const census: Holdings["census"] = {};
  for (const [file, headers] of Object.entries(CENSUS_COLUMNS)) {
    const rows = await ifOnDisk(readSource(file, headers, { ...options, offline: true }));
    if (rows) census[file] = [headers, ...rows].map((cells) => cells.join("\t")).join("\n");
  }
  return { version: VERSION, holidays: await holidaysOf(states), census };
}

/** The package date-holidays, as its makers bundle it for browsers. */
export function calendarScript(): string {
  const main = createRequire(import.meta.url).resolve("date-holidays");
  return readFileSync(join(dirname(main), "..", "dist", "umd.min.js"), "utf8");
}
