import { backtest, backtestTable } from "../../lib/analysis/backtest.ts";
import { partsTable } from "../../lib/analysis/backtest_parts.ts";
import { noticesOf } from "../../lib/core/notice.ts";
import { showProgress } from "../../lib/io/progress.ts";
import { findRegion } from "../../lib/read/regions.ts";
import type { Command } from "./command.ts";
import { DATA_FLAGS, loadInput, loadVintages, READER_FLAGS, REGION_FLAGS } from "./input.ts";
import { JSON_FLAG, print, warn } from "./output.ts";

export const command: Command = {
  usage: "[FILE…] (--region R | --all) [options]",
  flags: {
    ...REGION_FLAGS,
    from: "DATE: The first origin (default: each region's 57th day)",
    to: "DATE: The last day that is scored",
    every: "N: Days between origins (default 1)",
    ...READER_FLAGS,
    ...DATA_FLAGS,
    ...JSON_FLAG,
  },
  async run(args) {
    const [data] = await loadInput(args, ["states"]);
    const [result] = await backtest(data, {
      region: args.has("all") ? undefined : findRegion(data, args.text("region")).region,
      periods: [{ from: args.text("from"), to: args.text("to") }],
      every: args.number("every"),
      vintages: await loadVintages(args, data),
      onProgress: showProgress("Regions scored"),
    });
    warn(
      noticesOf(data).filter(({ code }) => code !== "latest-version").map(({ message }) => message),
    );
    print(args, result, () => [backtestTable(result), partsTable(result)]);
  },
};
