import { type Backtest, backtest, backtestTable } from "../../lib/analysis/backtest/backtest.ts";
import { nowcastScoresTable } from "../../lib/analysis/backtest/nowcast.ts";
import { partsTable } from "../../lib/analysis/backtest/parts.ts";
import { trendTable } from "../../lib/analysis/backtest/trend.ts";
import { BACKTEST_OPTIONS } from "../../lib/analysis/forecast_options.ts";
import { hasVersions } from "../../lib/analysis/revisions.ts";
import { noticesOf } from "../../lib/core/notice.ts";
import { READING_OPTIONS } from "../../lib/io/options.ts";
import { showProgress } from "../../lib/io/progress.ts";
import { findRegion } from "../../lib/read/regions.ts";
import type { Command } from "./command.ts";
import { loadInput, REGION_FLAGS } from "./input.ts";
import { JSON_FLAG, print, warn } from "./output.ts";

/** Why scores that were asked for are missing. */
function absences({ trend, nowcast }: Backtest, isRevised: boolean): string[] {
  const reasons = [];
  if (!trend) {
    reasons.push(
      "The trend is not scored: no day has a trend, four weeks of counts before it, and two settled weeks after it.",
    );
  }
  if (isRevised && !nowcast) {
    reasons.push(
      "The nowcast is not scored: no version in these days has both earlier ones to learn from, and counts that have since settled.",
    );
  }
  return reasons;
}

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
    if (!args.has("forecasts-only")) warn(absences(result, data.regions.some(hasVersions)));
    print(args, result, () => [
      backtestTable(result),
      partsTable(result),
      ...result.trend ? [trendTable(result.trend)] : [],
      ...result.nowcast ? [nowcastScoresTable(result.nowcast)] : [],
    ]);
  },
};
