import { forecastAll, forecastRegion } from "../../lib/analysis/forecast_region.ts";
import { hubverseCsv } from "../../lib/analysis/hubverse.ts";
import { InputError } from "../../lib/core/input_error.ts";
import { notice, warned } from "../../lib/core/notice.ts";
import { writeSafely } from "../../lib/io/files.ts";
import { forecastTable } from "../../lib/view/fit_exhibits.ts";
import type { Command } from "./command.ts";
import { DATA_FLAGS, loadInput, READER_FLAGS, REGION_FLAGS } from "./input.ts";
import { JSON_FLAG, print, warn, warningLines } from "./output.ts";

export const command: Command = {
  usage: "[FILE…] (--region R | --all) [options]",
  flags: {
    ...REGION_FLAGS,
    to: "DATE: The last day that the forecast may see (default: the data's last)",
    horizon: "DAYS: From 1 to 28 (default 14)",
    hubverse: "PATH: Also write the quantiles there as hubverse CSV",
    population: "N: Accepted as for fit; this forecaster does not need it",
    ...READER_FLAGS,
    ...DATA_FLAGS,
    ...JSON_FLAG,
  },
  async run(args) {
    const [data] = await loadInput(args, ["states"]);
    const options = {
      region: args.text("region"),
      to: args.text("to"),
      horizon: args.number("horizon"),
    };
    const results = args.has("all") ? forecastAll(data, options) : [forecastRegion(data, options)];
    const forecasts = results.filter((one) => "days" in one);
    const failures = results.filter((one) => "error" in one);
    if (forecasts.length === 0) {
      throw new InputError(`No region could be forecast. ${failures[0].error}`);
    }
    const leftOut = failures.map(({ region, error }) => ({
      region,
      ...warned([notice("left-out", `Left out: ${error}`)]),
    }));
    warn(warningLines([...leftOut, ...forecasts]));
    if (args.has("hubverse")) writeSafely(args.text("hubverse")!, hubverseCsv(forecasts));
    print(args, forecasts, () => [forecastTable(forecasts)]);
  },
};
