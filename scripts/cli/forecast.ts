import { basename } from "node:path";
import type { AnalysisData } from "../../lib/analysis/defaults.ts";
import { FORECAST_OPTIONS, HUB_OPTIONS } from "../../lib/analysis/forecast_options.ts";
import {
  forecastAll,
  forecastRegion,
  type RegionForecast,
} from "../../lib/analysis/forecast_region.ts";
import { targetKeys } from "../../lib/analysis/hubs/config.ts";
import { hubFile } from "../../lib/analysis/hubs/file.ts";
import { hubverseCsv } from "../../lib/analysis/hubs/hubverse.ts";
import { InputError } from "../../lib/core/input_error.ts";
import type { Warned } from "../../lib/core/notice.ts";
import { writeSafely } from "../../lib/io/files.ts";
import { READING_OPTIONS } from "../../lib/io/options.ts";
import { forecastTable } from "../../lib/view/fit_exhibits.ts";
import { printable } from "../../lib/view/text.ts";
import { Arguments, type Command } from "./command.ts";
import { readHubConfig } from "./hub_input.ts";
import { loadInput, REGION_FLAGS } from "./input.ts";
import { JSON_FLAG, leftOut, print, warn, warningLines } from "./output.ts";

interface ModelOutput extends Warned {
  csv: string;
  referenceDate?: string;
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

/** The text for --hubverse: in a hub's own format if one is named. */
function modelOutput(
  args: Arguments,
  data: AnalysisData,
  forecasts: RegionForecast[],
  hubConfig: unknown,
): ModelOutput {
  if (!args.has("hub-config")) return { csv: hubverseCsv(forecasts), warnings: [] };
  return hubFile(data, {
    ...args.options(HUB_OPTIONS),
    region: args.has("all") ? undefined : forecasts[0].region,
    hubConfig,
    target: args.text("target")!,
  });
}

export const command: Command = {
  usage: "[FILE…] (--region R | --all) [options]",
  flags: {
    ...REGION_FLAGS,
    hubverse: "PATH: Also write the quantiles there as hubverse CSV",
    population: "N: Accepted as for fit; this forecaster does not need it",
    ...JSON_FLAG,
  },
  options: { ...FORECAST_OPTIONS, ...HUB_OPTIONS, ...READING_OPTIONS },
  async run(args) {
    requireHubFlags(args);
    const isForHub = args.has("hub-config");
    const hubConfig = isForHub ? readHubConfig(args.text("hub-config")!) : undefined;
    const keys = isForHub ? targetKeys(hubConfig, args.text("target")!) : undefined;
    const [data] = await loadInput(args, ["states"], { targetKeys: keys });
    const options = args.options(FORECAST_OPTIONS);
    const results = args.has("all") ? forecastAll(data, options) : [forecastRegion(data, options)];
    const forecasts = results.filter((one) => "days" in one);
    const failures = results.filter((one) => "error" in one);
    if (forecasts.length === 0) {
      throw new InputError(`No region could be forecast. ${failures[0].error}`);
    }
    const file = args.has("hubverse") ? modelOutput(args, data, forecasts, hubConfig) : undefined;
    const ofFile = file ? [...nameWarnings(args.text("hubverse")!, file), ...file.warnings] : [];
    warn([...ofFile, ...warningLines([...leftOut(failures), ...forecasts])]);
    if (file) writeOutput(args, file);
    print(args, forecasts, () => [forecastTable(forecasts)]);
  },
};
