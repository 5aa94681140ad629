import { backtest, backtestTable } from "../../lib/analysis/backtest/backtest.ts";
import { nowcastScoresTable } from "../../lib/analysis/backtest/nowcast.ts";
import { partsTable } from "../../lib/analysis/backtest/parts.ts";
import { trendTable } from "../../lib/analysis/backtest/trend.ts";
import { BACKTEST_OPTIONS } from "../../lib/analysis/forecast_options.ts";
import { noticesOf } from "../../lib/core/notice.ts";
import { READING_OPTIONS } from "../../lib/io/options.ts";
import { showProgress } from "../../lib/io/progress.ts";
import { findRegion } from "../../lib/read/regions.ts";
import type { Command } from "./command.ts";
import { loadInput, REGION_FLAGS } from "./input.ts";
import { JSON_FLAG, print, warn } from "./output.ts";

export const command: Command = {
  usage: "[FILE…] (--region R | --all) [options]",
  flags: {
    ...REGION_FLAGS,
    from: "DATE: The first origin (default: each region's 57th day)",
    to: "DATE: The last day that is scored",
    ...JSON_FLAG,
  },
  options: { ...BACKTEST_OPTIONS, ...READING_OPTIONS },
  async run(args) {
    const [data] = await loadInput(args, ["states"]);
    const [result] = await backtest(data, {
      ...args.options(BACKTEST_OPTIONS),
      region: args.has("all") ? undefined : findRegion(data, args.text("region")).region,
      periods: [{ from: args.text("from"), to: args.text("to") }],
      onProgress: showProgress("Regions scored"),
    });
    warn(
      noticesOf(data).filter(({ code }) => code !== "latest-version").map(({ message }) => message),
    );
    print(args, result, () => [
      backtestTable(result),
      partsTable(result),
      ...result.trend ? [trendTable(result.trend)] : [],
      ...result.nowcast ? [nowcastScoresTable(result.nowcast)] : [],
    ]);
  },
};
