import { readFileSync } from "node:fs";
import { simulate } from "../../lib/analysis/simulate.ts";
import { InputError, messageOf, requireWhole } from "../../lib/core/input_error.ts";
import { showProgress } from "../../lib/io/progress.ts";
import { runReplicate } from "../../lib/simulate/replicate.ts";
import { type Scenario, SCENARIOS } from "../../lib/simulate/scenarios.ts";
import { type SimulationSummary, summarise } from "../../lib/simulate/summarise.ts";
import { METHODS } from "../../lib/sir/model1.ts";
import { Table } from "../../lib/view/table.ts";
import type { Command } from "./command.ts";
import { JSON_FLAG, print } from "./output.ts";

function scenarioOf(name = ""): Scenario {
  if (Object.hasOwn(SCENARIOS, name.toUpperCase())) return SCENARIOS[name.toUpperCase()];
  if (!name.endsWith(".json")) {
    throw new InputError("--scenario needs a letter from A to H, or a .json file.");
  }
  try {
    return { name: "custom", ...JSON.parse(readFileSync(name, "utf8")) };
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
    "scenario": "A…H|PATH.json: One of the paper's, or your own",
    "replicates": "N: Default 100",
    "replicate": "N: Run only this replicate, counted from 0",
    "block-days": "N: The paper's detector's block size (default 8)",
    "method": "paper|exact: The detector (default paper)",
    "seed": "N: Default 1",
    ...JSON_FLAG,
  },
  async run(args) {
    args.exclude("replicate", ["replicates"]);
    const scenario = scenarioOf(args.text("scenario"));
    const replicate = args.number("replicate");
    const design = {
      scenario,
      blockDays: args.number("block-days"),
      seed: args.number("seed"),
      method: args.choice("method", METHODS),
    };
    const options = {
      replicates: args.number("replicates"),
      onProgress: showProgress("Replicates"),
    };
    if (replicate !== undefined) requireWhole("--replicate", replicate, 0);
    const summary = replicate === undefined
      ? (await simulate([design], options))[0].summary
      : summarise(scenario, [runReplicate({ ...design, replicate })]);
    print(args, summary, () => tablesOf(summary));
  },
};
