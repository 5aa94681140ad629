// Every option as plain data, for the CLI's help and for documents.

import { readFileSync } from "node:fs";
import { extname } from "node:path";
import * as changepoints from "../changepoints/options.ts";
import { flagsOf } from "../core/flag_names.ts";
import type { Declarations, Option } from "../core/options.ts";
import * as io from "../io/options.ts";
import * as read from "../read/options.ts";
import * as renewal from "../renewal/options.ts";
import * as simulate from "../simulate/options.ts";
import * as sir from "../sir/options.ts";
import * as fit from "./fit_options.ts";
import * as forecast from "./forecast_options.ts";
import * as study from "./study_options.ts";

/** One option of a function. */
export interface OptionRow {
  name: string;
  /** Its type and range, in words. */
  type: string;
  /** Absent where the data or other options decide. The description then gives the rule. */
  default?: unknown;
  description: string;
  /** When it has an effect, if not always. */
  appliesOnly?: string;
  /** With their dashes. A record, like `columns`, has one for each member. */
  flags: string[];
}

/** The files that declare options, by their path from this one. */
const FILES: Record<string, Record<string, unknown>> = {
  "../changepoints/options": changepoints,
  "../io/options": io,
  "../read/options": read,
  "../renewal/options": renewal,
  "../simulate/options": simulate,
  "../sir/options": sir,
  "./fit_options": fit,
  "./forecast_options": forecast,
  "./study_options": study,
};

const TABLE = /^export const (\w+) = \{$(.*?)^\}/gms;
const ENTRY = /\/\*\*(.*?)\*\/\s*(\w+): option\b/gs;

/**
 * Each option's doc comment. Editors can show only a comment, so it is the one description, and is
 * read from the module's own text. The compiled package keeps its comments.
 */
export function optionDescriptions(): Map<Option, string> {
  const descriptions = new Map<Option, string>();
  for (const [path, tables] of Object.entries(FILES)) {
    const source = readFileSync(new URL(path + extname(import.meta.url), import.meta.url), "utf8");
    for (const [, table, entries] of source.matchAll(TABLE)) {
      for (const [, comment, name] of entries.matchAll(ENTRY)) {
        const description = comment.replace(/\s*\n\s*\*?\s*/g, " ").trim();
        descriptions.set((tables[table] as Declarations)[name], description);
      }
    }
  }
  return descriptions;
}

const BY_FUNCTION: Record<string, Declarations> = {
  readCounts: io.READING_OPTIONS,
  readVintages: io.VINTAGE_OPTIONS,
  fitCounts: fit.FIT_OPTIONS,
  fitRegion: fit.FIT_OPTIONS,
  fitAll: fit.FIT_OPTIONS,
  study: study.STUDY_OPTIONS,
  forecastRegion: forecast.FORECAST_OPTIONS,
  forecastAll: forecast.FORECAST_OPTIONS,
  nowcastRegion: forecast.NOWCAST_OPTIONS,
  nowcastAll: forecast.NOWCAST_OPTIONS,
  hubFile: forecast.HUB_OPTIONS,
  backtest: forecast.BACKTEST_OPTIONS,
  simulate: { ...study.DESIGN_OPTIONS, ...study.SIMULATION_OPTIONS },
  compareForecasters: study.COMPARE_OPTIONS,
};

/**
 * The options of each one-call function, by its name. Those of `simulate` begin with a design's.
 *
 * @example optionTable().backtest.find(({ name }) => name === "every")?.default // 1
 */
export function optionTable(): Record<string, OptionRow[]> {
  const descriptions = optionDescriptions();
  const rowOf = ([name, declared]: [string, Option]): OptionRow => ({
    name,
    type: declared.type,
    default: structuredClone(declared.default),
    description: descriptions.get(declared) ?? "",
    appliesOnly: declared.only?.when,
    flags: flagsOf(name, declared).map(({ flag }) => `--${flag}`),
  });
  return Object.fromEntries(
    Object.entries(BY_FUNCTION).map(([name, table]) => [name, Object.entries(table).map(rowOf)]),
  );
}
