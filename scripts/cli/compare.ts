import { COMPARE_OPTIONS } from "../../lib/analysis/study_options.ts";
import { InputError } from "../../lib/core/input_error.ts";
import { noticesOf, warned } from "../../lib/core/notice.ts";
import { DATA_OPTIONS } from "../../lib/io/options.ts";
import { showProgress } from "../../lib/io/progress.ts";
import { compareForecasters } from "../../lib/mod.ts";
import { Table } from "../../lib/view/table.ts";
import type { Command } from "./command.ts";
import { dataOptions, paperDataFor } from "./input.ts";
import { JSON_FLAG, print, warn, warningLines } from "./output.ts";

export const command: Command = {
  usage: "--region R [options]",
  flags: {
    region: "R: A state or county of the paper's data",
    ...JSON_FLAG,
  },
  options: { ...COMPARE_OPTIONS, ...DATA_OPTIONS },
  async run(args) {
    const name = args.text("region");
    if (name === undefined) {
      throw new InputError("Name a state with --region, like --region Florida.");
    }
    const [{ region, architecture, methods }] = await compareForecasters(
      await paperDataFor(name, dataOptions(args)),
      [name],
      {
        ...args.options(COMPARE_OPTIONS),
        onProgress: showProgress("Baseline fits"),
      },
    );
    const models = methods.map(({ name, errors: { infected, removed }, diagnostics }) => (
      {
        name,
        mrpeI: infected.mean,
        mrpeR: removed.mean,
        sdI: infected.sd,
        sdR: removed.sd,
        diagnostics,
      }
    ));
    const { warnings, notices } = warned(methods.flatMap(noticesOf));
    warn(warningLines([{ warnings, notices }]));
    print(args, { region, architecture, models, warnings, notices }, () => [
      new Table(
        { id: "comparison", caption: `${region}: one-step forecast errors on 13 test days.` },
        ["Method", "MRPE(I)", "MRPE(R)", "Seconds"],
        models.map((
          { name, mrpeI, mrpeR },
          i,
        ) => [name, mrpeI, mrpeR, methods[i].seconds.toFixed(2)]),
      ),
    ]);
  },
};
