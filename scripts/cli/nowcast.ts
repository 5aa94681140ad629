import { NOWCAST_OPTIONS } from "../../lib/analysis/forecast_options.ts";
import { nowcastAll, nowcastRegion } from "../../lib/analysis/nowcast_region.ts";
import { InputError } from "../../lib/core/input_error.ts";
import { writeSafely } from "../../lib/io/files.ts";
import { READING_OPTIONS } from "../../lib/io/options.ts";
import { nowcastFigure, nowcastTable } from "../../lib/view/nowcast_exhibits.ts";
import type { Command } from "./command.ts";
import { loadInput } from "./input.ts";
import { JSON_FLAG, leftOut, print, warn, warningLines } from "./output.ts";

/** The table shows this many last periods of each region. The JSON has them all. */
const SHOWN = { one: 14, all: 1 };

export const command: Command = {
  usage: "FILE… (--region R | --all) [options]",
  flags: {
    all: "Every region",
    figure: "PATH: Also draw one region's nowcast there as SVG",
    ...JSON_FLAG,
  },
  options: { ...NOWCAST_OPTIONS, ...READING_OPTIONS },
  async run(args) {
    args.exclude("all", ["figure"]);
    if (args.files.length === 0) {
      throw new InputError(
        "Give a file with versions or report dates. The paper's data have none to learn from.",
      );
    }
    const [data] = await loadInput(args, []);
    const options = args.options(NOWCAST_OPTIONS);
    const results = args.has("all") ? nowcastAll(data, options) : [nowcastRegion(data, options)];
    const nowcasts = results.filter((one) => "counts" in one);
    const failures = results.filter((one) => "error" in one);
    if (nowcasts.length === 0) throw new InputError(failures[0].error);
    warn(warningLines([...leftOut(failures), ...nowcasts]));
    if (args.has("figure")) writeSafely(args.text("figure")!, nowcastFigure(nowcasts[0]).svg);
    const shown = SHOWN[nowcasts.length > 1 ? "all" : "one"];
    print(args, nowcasts, () => [nowcastTable(nowcasts, "nowcast", shown)]);
  },
};
