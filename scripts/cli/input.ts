import { existsSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { AnalysisData } from "../../lib/analysis/defaults.ts";
import { leastBy } from "../../lib/core/arrays.ts";
import { InputError } from "../../lib/core/input_error.ts";
import { oneOf } from "../../lib/core/option_kinds.ts";
import { isFile, requireArchive } from "../../lib/io/data_archive.ts";
import { DATA_OPTIONS } from "../../lib/io/options.ts";
import { showProgress } from "../../lib/io/progress.ts";
import { readCounts } from "../../lib/io/read_counts.ts";
import type { DataOptions } from "../../lib/io/sources.ts";
import type { PaperData } from "../../lib/mod.ts";
import { READ_OPTIONS, type ReadOptions } from "../../lib/read/options.ts";
import { findRegion, listedRegions, matchRegions } from "../../lib/read/regions.ts";
import type { Arguments, Flags } from "./command.ts";
import { type Suggestion, TriedError } from "./flag_wording.ts";
import { withTargetRows } from "./hub_input.ts";

export const REGION_FLAGS: Flags = {
  region: `R: Like Florida, "Riverside, California" or a FIPS code`,
  all: "Every region",
  level: "states|counties: With --all on the paper's data, only these",
};

/** Semicolons part the names in a flag. Commas serve too, where they are not part of a name. */
export function regionNames(data: AnalysisData, names?: readonly string[]): string[] | undefined {
  return names?.flatMap((name) => matchRegions(data, name).length ? name : name.split(","))
    .map((name) => name.trim()).filter(Boolean);
}

/** Reports a download's progress in kilobytes. */
function downloadProgress(): DataOptions["onProgress"] {
  const reporters = new Map<string, (done: number, total?: number) => void>();
  return (file, received, total) => {
    if (!reporters.has(file)) reporters.set(file, showProgress(file, " kB"));
    reporters.get(file)!(Math.round(received / 1000), total && Math.round(total / 1000));
  };
}

export function dataOptions(args: Arguments): DataOptions {
  const { data, offline } = args.options(DATA_OPTIONS);
  if (data !== undefined && isFile(data)) requireArchive(data);
  else if (data !== undefined && !statSync(data, { throwIfNoEntry: false })?.isDirectory()) {
    throw new InputError(
      `--data needs a folder that holds the paper's files, or their archive, but ${data} is none.`,
    );
  }
  return { data, offline, onProgress: downloadProgress() };
}

function readOptions(args: Arguments): ReadOptions {
  return { ...args.options(READ_OPTIONS), name: args.text("region") };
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

/** How often a file is read again to complete a suggestion. */
const MOST_TRIALS = 4;

function withSuggestion(options: ReadOptions, suggestion: Suggestion): ReadOptions {
  return Object.entries(suggestion).reduce((all, [name, value]): ReadOptions => {
    if (name.startsWith("columns.")) {
      return { ...all, columns: { ...all.columns, [name.slice("columns.".length)]: value } };
    }
    const isList = name === "where" || name === "sumOver";
    return { ...all, [name]: isList ? [all[name] ?? [], value].flat() : value };
  }, options);
}

/** Follows an error's suggestion until the files are read, so that one line to try is enough. */
async function completeSuggestion(
  error: unknown,
  files: string[],
  given: ReadOptions & DataOptions,
  needsRegion: boolean,
): Promise<never> {
  if (!(error instanceof InputError) || !error.suggestion) suggestCasesFile(error, files);
  const suggestions = [error.suggestion];
  while (suggestions.length <= MOST_TRIALS) {
    try {
      const regions = listedRegions(
        await readCounts(files, suggestions.reduce(withSuggestion, given)),
      );
      if (needsRegion && regions.length > 1) {
        suggestions.push({ region: leastBy(regions, ({ cases }) => -(cases.at(-1) ?? 0)).region });
      }
      break;
    } catch (next) {
      if (!(next instanceof InputError) || !next.suggestion) break;
      if (JSON.stringify(suggestions).includes(JSON.stringify(next.suggestion))) break;
      suggestions.push(next.suggestion);
    }
  }
  throw new TriedError(error, suggestions.slice(1));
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

/**
 * The user's files, or else the paper's data for `--region`, or its `levels` for `--all`.
 * `targetKeys` picks the rows of a hub's target. A command that `takesAll` needs no region named.
 */
export async function loadInput(
  args: Arguments,
  levels: string[],
  { targetKeys, takesAll }: { targetKeys?: Record<string, string>; takesAll?: boolean } = {},
): Promise<AnalysisData[]> {
  args.exclude("all", ["region"]);
  const options = dataOptions(args);
  const region = args.text("region");
  const level = args.read("level", oneOf(["states", "counties"]));
  if (args.files.length) {
    const asked = readOptions(args);
    const picked = targetKeys ? await withTargetRows(args.files[0], asked, targetKeys) : asked;
    const given = { ...picked, ...options };
    const needsRegion = region === undefined &&
      !takesAll && !["all", "show", "hub-config"].some((flag) => args.has(flag));
    const reading = readCounts(args.files, given);
    return [
      await reading.catch((error) => completeSuggestion(error, args.files, given, needsRegion)),
    ];
  }
  const { loadCounties, loadStates, withPaperDefaults } = await wholeKit();
  if (region !== undefined) return [withPaperDefaults(await paperDataFor(region, options))];
  if (!args.has("all") && !takesAll) {
    throw new InputError("Name a region with --region, ask for --all, or give a file. See --help.");
  }
  const loaded: PaperData[] = [];
  for (const one of level ? [level] : levels) {
    loaded.push(await (one === "states" ? loadStates : loadCounties)(options));
  }
  return loaded.map(withPaperDefaults);
}
