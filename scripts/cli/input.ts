import { existsSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { AnalysisData } from "../../lib/analysis/defaults.ts";
import { InputError } from "../../lib/core/input_error.ts";
import { WEEK_SYSTEMS } from "../../lib/core/weeks.ts";
import { showProgress } from "../../lib/io/progress.ts";
import { readCounts, readVintages, type Vintage } from "../../lib/io/read_counts.ts";
import type { DataOptions } from "../../lib/io/sources.ts";
import type { PaperData } from "../../lib/mod.ts";
import { DATE_ORDERS } from "../../lib/read/date_spellings.ts";
import { NAMED_ROLES, type ReadOptions } from "../../lib/read/options.ts";
import { findRegion, matchRegions } from "../../lib/read/regions.ts";
import type { Arguments, Flags } from "./command.ts";

export const DATA_FLAGS: Flags = {
  data: "DIR: Look for the paper's data here first",
  offline: "Never download",
};

export const REGION_FLAGS: Flags = {
  region: `R: Like Florida, "Riverside, California" or a FIPS code`,
  all: "Every region",
  level: "states|counties: With --all on the paper's data, only these",
};

export const READER_FLAGS: Flags = {
  ...Object.fromEntries(
    NAMED_ROLES.map((role) => [`${role}-column`, `NAME: The file's ${role} column`]),
  ),
  "date-order": "dmy|mdy|ymd: How to read a date like 01/02/2020",
  "counts": "cumulative|daily: What the file's counts are",
  "decimal": "point|comma: The file's decimal mark",
  "encoding": "NAME: The file's encoding, like windows-1251 or shift_jis",
  "sheet": "NAME: The workbook's sheet",
  "line-list": "Each row is one case",
  "weeks": "iso|mmwr: How weeks are numbered",
  "week-date": "start|end: Which day of its week a date is",
  "where": "COLUMN=VALUE: Keep only these rows; may be repeated",
  "as-of": "DATE: Read a file with an as_of column as it was known on this date",
  "sum-over": "COLUMN: Add up this column's groups; may be repeated",
};

export const INCOMPLETE_FLAG: Flags = {
  "incomplete-days": "N: The last N days are not fully reported (default: those that look so)",
};

/** Reports a download's progress in kilobytes. */
function downloadProgress(): DataOptions["onProgress"] {
  const reporters = new Map<string, (done: number, total?: number) => void>();
  return (file, received, total) => {
    if (!reporters.has(file)) reporters.set(file, showProgress(file, " kB"));
    reporters.get(file)!(Math.round(received / 1000), total && Math.round(total / 1000));
  };
}

export function dataOptions(args: Arguments): DataOptions {
  const data = args.text("data");
  if (data !== undefined && !statSync(data, { throwIfNoEntry: false })?.isDirectory()) {
    throw new InputError(
      `--data needs a folder that holds the paper's files, but ${data} is none.`,
    );
  }
  return { data, offline: args.has("offline") || undefined, onProgress: downloadProgress() };
}

function readOptions(args: Arguments): ReadOptions {
  return {
    columns: Object.fromEntries(
      NAMED_ROLES.filter((role) => args.has(`${role}-column`)).map((
        role,
      ) => [role, args.text(`${role}-column`)]),
    ),
    name: args.text("region"),
    dateOrder: args.choice("date-order", DATE_ORDERS),
    counts: args.choice("counts", ["cumulative", "daily"] as const),
    decimal: args.choice("decimal", ["point", "comma"] as const),
    encoding: args.text("encoding"),
    sheet: args.text("sheet"),
    lineList: args.has("line-list") || undefined,
    weeks: args.choice("weeks", WEEK_SYSTEMS),
    weekDate: args.choice("week-date", ["start", "end"] as const),
    asOf: args.text("as-of"),
    where: args.each("where"),
    sumOver: args.each("sum-over"),
  };
}

/** A file of deaths or recoveries often lies beside its file of cases. */
function suggestCasesFile(error: unknown, [path]: string[]): never {
  if (!(error instanceof InputError) || error.code !== "no-case-counts") throw error;
  const file = ["confirmed", "cases"]
    .map((word) => join(dirname(path), basename(path).replace(/deaths?|recovered/i, word)))
    .find((other) => basename(other) !== basename(path) && existsSync(other));
  throw new InputError(error.message, {
    code: error.code,
    suggestion: file ? { file } : undefined,
  });
}

/** Loaded only for the paper's data, which keeps start-up short with a file. */
const wholeKit = () => import("../../lib/mod.ts");

/** The paper's states or its counties, whichever holds `region`. */
export async function paperDataFor(region: string, options: DataOptions): Promise<PaperData> {
  const { loadCounties, loadStates } = await wholeKit();
  const states = await loadStates(options);
  if (matchRegions(states, region).length) return states;
  const counties = await loadCounties(options).catch((error) => {
    if (!region.includes(",")) findRegion(states, region);
    throw error;
  });
  findRegion({ regions: [...states.regions, ...counties.regions], warnings: [] }, region);
  return counties;
}

/** The user's files, or else the paper's data for `--region`, or its `levels` for `--all`. */
export async function loadInput(args: Arguments, levels: string[]): Promise<AnalysisData[]> {
  args.exclude("all", ["region"]);
  const options = dataOptions(args);
  const region = args.text("region");
  const level = args.choice("level", ["states", "counties"]);
  if (args.files.length) {
    const reading = readCounts(args.files, { ...readOptions(args), ...options });
    return [await reading.catch((error) => suggestCasesFile(error, args.files))];
  }
  const { loadCounties, loadStates, withPaperDefaults } = await wholeKit();
  if (region !== undefined) return [withPaperDefaults(await paperDataFor(region, options))];
  if (!args.has("all")) {
    throw new InputError("Name a region with --region, ask for --all, or give a file. See --help.");
  }
  const loaded: PaperData[] = [];
  for (const one of level ? [level] : levels) {
    loaded.push(await (one === "states" ? loadStates : loadCounties)(options));
  }
  return loaded.map(withPaperDefaults);
}

/** The versions of the user's file, if it has several. */
export async function loadVintages(
  args: Arguments,
  data: AnalysisData,
  latest?: number,
): Promise<Vintage[] | undefined> {
  if ((data.versions?.length ?? 0) < 2) return undefined;
  return await readVintages(args.files, { ...readOptions(args), latest });
}
