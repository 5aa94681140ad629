import { simulate, type SimulationOptions } from "../../analysis/simulate.ts";
import type { Replicate } from "../../simulate/replicate.ts";
import { SCENARIOS } from "../../simulate/scenarios.ts";
import { spreadOf } from "../../simulate/summarise.ts";
import { type Cell, Table } from "../../view/table.ts";
import { withAuthorsHabits } from "./designs.ts";

function describe(label: string, replicates: Replicate[]): Cell[] {
  const [a, alpha, beta] = [
    (one: Replicate) => one.a!,
    (one: Replicate) => one.alpha!,
    (one: Replicate) => one.beta[0],
  ]
    .map((read) => spreadOf(replicates.map(read)));
  return [label, replicates.length, a.mean, alpha.mean, alpha.sd, beta.mean];
}

/** Refits scenario C's replicates with one suspect removed at a time. */
export async function scenarioCExperiment(options: SimulationOptions = {}): Promise<Table> {
  const scenario = SCENARIOS.C;
  const grid = scenario.underReporting!.grid!;
  const [asPublished, knownDay, noiseless, ...fixed] = await simulate(
    [
      { scenario },
      { scenario, knownChanges: true },
      { scenario: { ...scenario, noise: undefined } },
      ...grid.map((correction) => ({ scenario, correction })),
    ].map(withAuthorsHabits),
    options,
  );
  const chosen = grid.map((a) => asPublished.replicates.filter((one) => one.a === a));
  return new Table(
    {
      id: "scenario-c",
      caption: "Scenario C, whose truth is a = 0.5, α = 1 and a first β of 0.1.",
    },
    ["Fit", "Replicates", "Mean a", "Mean α", "sd of α", "Mean first β"],
    [
      describe("As in the paper", asPublished.replicates),
      ...chosen.flatMap((replicates, i) =>
        replicates.length
          ? [describe(`… those in which the search chose ${grid[i]}`, replicates)]
          : []
      ),
      describe("With the true change day given", knownDay.replicates),
      describe("Without the noise", noiseless.replicates),
      ...fixed.map(({ replicates }, i) => describe(`With a fixed at ${grid[i]}`, replicates)),
    ],
  );
}
