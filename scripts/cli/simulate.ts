import { simulate } from "../../lib/analysis/simulate.ts";
import { DESIGN_OPTIONS, SIMULATION_OPTIONS } from "../../lib/analysis/study_options.ts";
import { InputError, messageOf, requireWhole } from "../../lib/core/input_error.ts";
import { finite } from "../../lib/core/option_kinds.ts";
import { optionNotices } from "../../lib/core/options.ts";
import { readInput } from "../../lib/io/files.ts";
import { showProgress } from "../../lib/io/progress.ts";
import { runReplicate } from "../../lib/simulate/replicate.ts";
import { type Scenario, SCENARIOS } from "../../lib/simulate/scenarios.ts";
import { type SimulationSummary, summarise } from "../../lib/simulate/summarise.ts";
import { Table } from "../../lib/view/table.ts";
import type { Command } from "./command.ts";
import { JSON_FLAG, print, warn } from "./output.ts";

function scenarioOf(name = ""): Scenario {
  if (Object.hasOwn(SCENARIOS, name.toUpperCase())) return SCENARIOS[name.toUpperCase()];
  if (!name.endsWith(".json")) {
    throw new InputError("--scenario needs a letter from A to H, or a .json file.");
  }
  try {
    return { name: "custom", ...JSON.parse(readInput(name).toString()) };
  } catch (error) {
    throw new InputError(`Cannot read the scenario ${name}: ${messageOf(error)}`);
  }
}

function tablesOf(
  { changePoints, parameters, falsePoints, replicates }: SimulationSummary,
): Table[] {
  return [
    new Table(
      {
        id: "locations",
        caption:
          `Change points as shares of T, over ${replicates} replicates. False points per replicate: ${falsePoints.mean}.`,
      },
      ["Truth", "Mean", "sd", "Selection rate", "Mean error, days"],
      changePoints.map((
        { truth, mean, sd, selectionRate, meanErrorDays },
      ) => [truth, mean, sd, selectionRate, meanErrorDays]),
    ),
    new Table(
      { id: "parameters", caption: "Parameters." },
      ["Name", "Truth", "Mean", "sd"],
      parameters.map(({ name, truth, mean, sd }) => [name, truth, mean, sd]),
    ),
  ];
}

export const command: Command = {
  usage: "--scenario A…H [options]",
  flags: {
    replicate: "N: Run only this replicate, counted from 0",
    ...JSON_FLAG,
  },
  options: { ...DESIGN_OPTIONS, ...SIMULATION_OPTIONS },
  async run(args) {
    args.exclude("replicate", ["replicates"]);
    const scenario = scenarioOf(args.text("scenario"));
    const replicate = args.read("replicate", finite);
    const design = { ...args.options(DESIGN_OPTIONS), scenario };
    const options = { ...args.options(SIMULATION_OPTIONS), onProgress: showProgress("Replicates") };
    warn(optionNotices(DESIGN_OPTIONS, design, [design]).map(({ message }) => message));
    if (replicate !== undefined) requireWhole("--replicate", replicate, 0);
    const summary = replicate === undefined
      ? (await simulate([design], options))[0].summary
      : summarise(scenario, [runReplicate({ ...design, replicate })]);
    print(args, summary, () => tablesOf(summary));
  },
};
