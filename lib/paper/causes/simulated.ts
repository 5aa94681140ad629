// Two tables of the simulation study that run it themselves, under their released names and ids.

import type { SimulationOptions } from "../../analysis/simulate.ts";
import { Table } from "../../view/table.ts";
import { withCauseRuns } from "../simulations/cause_runs.ts";
import { bothWaysTable, chanceTable } from "../simulations/cause_tables.ts";
import { PAPER_DESIGNS, runBothWays } from "../simulations/designs.ts";
import { judgeResults } from "../simulations/results.ts";
import { runStudy } from "../simulations/study.ts";

/** Each number of the study that is not reproduced, and its range over repeated studies. */
export async function rareFailuresTable(options: SimulationOptions = {}): Promise<Table> {
  const study = await withCauseRuns(await runStudy(options), options);
  const { about, headers, rows } = chanceTable(study);
  return new Table({ ...about, id: "causes-rare-failures" }, headers, rows);
}

/** Scenario C's forecast errors, with and without the authors' habits. */
export async function scenarioCErrorsTable(options: SimulationOptions = {}): Promise<Table> {
  const designs = PAPER_DESIGNS.filter(({ scenario }) => scenario.name === "C");
  const results = (await runBothWays(designs, options)).flatMap(judgeResults);
  const errors = results.filter(({ key }) => /\/(both|infected|removed)$/.test(key));
  return bothWaysTable("causes-scenario-c", "Model 3's MRPE in scenario C.", errors);
}
