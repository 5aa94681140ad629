import { basename } from "node:path";
import type { AnalysisData } from "../../lib/analysis/defaults.ts";
import type { Failure } from "../../lib/analysis/failure.ts";
import { FORECAST_OPTIONS, HUB_OPTIONS } from "../../lib/analysis/forecast_options.ts";
import {
  forecastAll,
  forecastRegion,
  type RegionForecast,
} from "../../lib/analysis/forecast_region.ts";
import { targetKeys } from "../../lib/analysis/hubs/config.ts";
import { hubFileOfTargets } from "../../lib/analysis/hubs/file.ts";
import { hubverseCsv } from "../../lib/analysis/hubs/hubverse.ts";
import { requireNamedTarget } from "../../lib/analysis/hubs/quantity.ts";
import { InputError } from "../../lib/core/input_error.ts";
import type { Warned } from "../../lib/core/notice.ts";
import { writeSafely } from "../../lib/io/files.ts";
import { READING_OPTIONS } from "../../lib/io/options.ts";
import { forecastTable } from "../../lib/view/fit_exhibits.ts";
import { Table } from "../../lib/view/table.ts";
import { printable } from "../../lib/view/text.ts";
import { Arguments, type Command } from "./command.ts";
import { readHubConfig } from "./hub_input.ts";
import { loadInput, REGION_FLAGS } from "./input.ts";
import { JSON_FLAG, leftOut, print, warn, warningLines } from "./output.ts";

interface ModelOutput extends Warned {
  csv: string;
  referenceDate?: string;
}

/** The forecasts of one of a hub's targets, or without a hub of the one thing that was read. */
interface Part {
  target?: string;
  data: AnalysisData;
  forecasts: RegionForecast[];
  failures: Failure[];
}

const HUB_FLAGS = ["hub-config", "target", "reference-date", "output-types", "horizon-shift"];

function requireHubFlags(args: Arguments): void {
  const missing = ["hub-config", "target", "hubverse"].filter((flag) => !args.has(flag));
  if (missing.length === 0 || !HUB_FLAGS.some((flag) => args.has(flag))) return;
  throw new InputError(`A hub's file also needs --${missing.join(" and --")}.`);
}

/** Hubs tell a file's format and round from its name. */
function nameWarnings(path: string, { referenceDate }: ModelOutput): string[] {
  const name = basename(path);
  if (/\.(parquet|arrow)$/i.test(name)) return [`${name} holds CSV. End its name with .csv.`];
  const date = /^\d{4}-\d\d-\d\d/.exec(name)?.[0];
  if (!date || !referenceDate || date === referenceDate) return [];
  return [`${name} holds the round ${referenceDate}. Rename it, or set \`referenceDate\`.`];
}

function writeOutput(args: Arguments, file: ModelOutput): void {
  const path = args.text("hubverse")!;
  writeSafely(path, file.csv);
  if (!file.referenceDate || args.has("json")) return;
  const rows = file.csv.trimEnd().split("\n").length - 1;
  console.log(`Wrote ${rows} rows for the round ${file.referenceDate} to ${printable(path)}.\n`);
}

function forecastsOf(args: Arguments, data: AnalysisData): Part {
  const options = args.options(FORECAST_OPTIONS);
  const results = args.has("all") ? forecastAll(data, options) : [forecastRegion(data, options)];
  const forecasts = results.filter((one) => "days" in one);
  const failures = results.filter((one) => "error" in one);
  if (forecasts.length === 0) {
    throw new InputError(`No region could be forecast. ${failures[0].error}`);
  }
  return { data, forecasts, failures };
}

async function partsOf(args: Arguments, hubConfig: unknown): Promise<Part[]> {
  if (!args.has("hub-config")) return [forecastsOf(args, (await loadInput(args, ["states"]))[0])];
  const targets = [...new Set(args.all("target"))];
  const parts: Part[] = [];
  for (const target of targets) {
    const keys = targetKeys(hubConfig, target);
    const [data] = await loadInput(args, ["states"], { targetKeys: keys });
    if (targets.length > 1) requireNamedTarget(data, keys);
    parts.push({ target, ...forecastsOf(args, data) });
  }
  return parts;
}

function plainOutput({ forecasts }: Part): ModelOutput {
  const isEmpty = forecasts.every(({ period, weeks }) => period === "week" && weeks.length === 0);
  const why =
    "The hubverse file has no rows: weekly counts give whole weeks, so `horizon` must be at least 7.";
  return { csv: hubverseCsv(forecasts), warnings: isEmpty ? [why] : [] };
}

/** The text for --hubverse: in a hub's own format if one is named. */
function modelOutput(args: Arguments, parts: Part[], hubConfig: unknown): ModelOutput {
  if (!args.has("hub-config")) return plainOutput(parts[0]);
  return hubFileOfTargets(parts.map(({ data, forecasts, target }) => ({
    data,
    options: {
      ...args.options(HUB_OPTIONS),
      region: args.has("all") ? undefined : forecasts[0].region,
      hubConfig,
      target: target!,
    },
  })));
}

/** With several targets, each warning, forecast and table names its own. */
function show(args: Arguments, parts: Part[], ofFile: string[]): void {
  const isJoint = parts.length > 1;
  const named = ({ target }: Part, text: string): string => isJoint ? `${target}: ${text}` : text;
  const warnings = parts.flatMap((part) =>
    warningLines([...leftOut(part.failures), ...part.forecasts]).map((line) => named(part, line))
  );
  const forecasts = parts.flatMap(({ forecasts, target }) =>
    forecasts.map((one) => isJoint ? { ...one, target } : one)
  );
  const tableOf = (part: Part): Table => {
    const { about, headers, rows } = forecastTable(part.forecasts);
    return new Table({ ...about, caption: named(part, about.caption) }, headers, rows);
  };
  warn([...ofFile, ...warnings]);
  print(args, forecasts, () => parts.map(tableOf));
}

export const command: Command = {
  usage: "[FILE…] (--region R | --all) [options]",
  flags: {
    ...REGION_FLAGS,
    hubverse: "PATH: Also write the quantiles there as hubverse CSV",
    target: `NAME: The hub's target, like "wk inc flu hosp". Repeat it for several in one file`,
    population: "N: Accepted as for fit; this forecaster does not need it",
    ...JSON_FLAG,
  },
  options: { ...FORECAST_OPTIONS, ...HUB_OPTIONS, ...READING_OPTIONS },
  async run(args) {
    requireHubFlags(args);
    const hubConfig = args.has("hub-config") ? readHubConfig(args.text("hub-config")!) : undefined;
    const parts = await partsOf(args, hubConfig);
    const file = args.has("hubverse") ? modelOutput(args, parts, hubConfig) : undefined;
    const ofFile = file ? [...nameWarnings(args.text("hubverse")!, file), ...file.warnings] : [];
    if (file) writeOutput(args, file);
    show(args, parts, ofFile);
  },
};
