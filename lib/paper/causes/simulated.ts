// Experiments on the simulation study.

import { type Design, simulate, type SimulationOptions } from "../../analysis/simulate.ts";
import { mean, median, range } from "../../core/arrays.ts";
import type { Replicate } from "../../simulate/replicate.ts";
import { type Scenario, SCENARIOS, SIMULATED_TEST_DAYS } from "../../simulate/scenarios.ts";
import { summarise } from "../../simulate/summarise.ts";
import { COMPARTMENTS } from "../../sir/series.ts";
import { REPORTING_HORIZON } from "../../sir/under_reporting.ts";
import { type Cell, Table } from "../../view/table.ts";
import { percent } from "../../view/text.ts";
import { printedNumber, published } from "../claims/published.ts";
import { PAPER_REPLICATES } from "../simulations/designs.ts";

const BATCHES = 10;
/** The designs whose standard deviations differ, and which of them do. */
const SPREADS: [scenario: string, blockDays: number, names: string[]][] = [
  ["D", 4, ["change1", "beta2", "gamma2"]],
  ["D", 8, ["change2", "beta3", "gamma3"]],
  ["D", 12, ["change2"]],
  ["F", 4, ["change2"]],
  ["G", 8, ["change1"]],
  ["H", 8, ["beta3", "beta5", "gamma3", "gamma5"]],
  ["A", 4, ["phi11", "phi22"]],
];

function sdOf(scenario: Scenario, replicates: Replicate[], name: string): number {
  const { changePoints, parameters } = summarise(scenario, replicates);
  const change = /^change(\d)/.exec(name);
  return (change
    ? changePoints[Number(change[1]) - 1]
    : parameters.find((one) => one.name === name)!).sd!;
}

/** Repeats each study ten times, and also without the replicates that miss or add a change. */
export async function rareFailuresTable(options: SimulationOptions = {}): Promise<Table> {
  const designs = SPREADS.map(([name, blockDays]) => ({ scenario: SCENARIOS[name], blockDays }));
  const outcomes = await simulate(designs, { ...options, replicates: BATCHES * PAPER_REPLICATES });
  const rows = outcomes.flatMap(({ scenario, replicates }, i) => {
    const [, blockDays, names] = SPREADS[i];
    const batches = range(BATCHES).map((batch) =>
      replicates.slice(batch * PAPER_REPLICATES, (batch + 1) * PAPER_REPLICATES)
    );
    const clean = replicates.filter(({ changeDays }) =>
      changeDays.length === scenario.changeDays.length &&
      changeDays.every((day, j) => Math.abs(day - scenario.changeDays[j]) <= 1)
    );
    return names.map((name) => {
      const key = `${scenario.name}/${blockDays}/${name}`;
      const sds = batches.map((batch) => sdOf(scenario, batch, name));
      const printed = printedNumber(published(`${key}/sd`)!);
      const values = [
        printed,
        sds[0],
        Math.min(...sds),
        Math.max(...sds),
        sdOf(scenario, clean, name),
      ];
      return [
        key,
        ...values.map((sd) => sd.toFixed(4)),
        percent(1 - clean.length / replicates.length),
      ];
    });
  });
  return new Table(
    {
      id: "causes-rare-failures",
      caption:
        `Standard deviations in ${BATCHES} studies of ${PAPER_REPLICATES} replicates. A failure misses, adds or misplaces a change.`,
    },
    [
      "Scenario/block/value",
      "Paper",
      "Our first study",
      "Least",
      "Most",
      "Without failures",
      "Failures",
    ],
    rows,
  );
}

/** Scenario C's forecast errors under each reading of the paper. */
export async function scenarioCErrorsTable(options: SimulationOptions = {}): Promise<Table> {
  const { C } = SCENARIOS;
  const horizons = [C.days, C.days + SIMULATED_TEST_DAYS, REPORTING_HORIZON];
  const designs = horizons.flatMap((horizon): Design[] => {
    const scenario = { ...C, underReporting: { ...C.underReporting!, horizon } };
    return [{ scenario }, { scenario, correction: "none" }];
  });
  const outcomes = await simulate(designs, options);
  const readings: [string, (values: number[]) => number, (one: Replicate) => boolean][] = [
    ["Mean", mean, () => true],
    ["Median", median, () => true],
    ["Mean, where a is right", mean, ({ a }) => a === undefined || a === C.underReporting!.a],
  ];
  const inMillionths = (error: number): number => Math.round(1e6 * error);
  const rows = horizons.flatMap((horizon, i) =>
    readings.map(([name, average, counts]): Cell[] => [
      `H = ${horizon}`,
      name,
      ...outcomes.slice(2 * i, 2 * i + 2).flatMap(({ replicates }) =>
        COMPARTMENTS.map((key) =>
          inMillionths(average(replicates.filter(counts).map(({ errors }) => errors[3][key])))
        )
      ),
    ])
  );
  const printed = ["model3", "uncorrected"].flatMap((fit) =>
    COMPARTMENTS.map((key) => inMillionths(Number(published(`C/8/${fit}/${key}`))))
  );
  return new Table(
    { id: "causes-scenario-c", caption: "Model 3's MRPE in scenario C, in millionths." },
    ["Horizon of u(t)", "Over the replicates", "I", "R", "I, uncorrected", "R, uncorrected"],
    [["Paper", null, ...printed], ...rows],
  );
}
