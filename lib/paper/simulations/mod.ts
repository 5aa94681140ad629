import type { SimulationOptions } from "../../analysis/simulate.ts";
import type { Table } from "../../view/table.ts";
import { afterRepeats } from "../claims/awaiting.ts";
import { forAnyRun, forPapersRun, isOwnRun, leftOut, type Run } from "../own_run.ts";
import * as causeTables from "./cause_tables.ts";
import { CHANCE } from "./causes.ts";
import * as conclusions from "./checks.ts";
import { isInPaper, type StudyOutcome } from "./designs.ts";
import * as scenarioC from "./scenario_c.ts";
import * as text from "./statements.ts";
import * as tables from "./tables.ts";

export { withCauseRuns } from "./cause_runs.ts";
export { withAuthorsHabits } from "./designs.ts";
export { detectionsFigure, truthFigure } from "./figures.ts";
export {
  type AnySimulationParameters,
  runOnce,
  runStudy,
  type SimulationParameters,
} from "./study.ts";

/** Outcomes of `simulate` that the paper does not have are a researcher's own too. */
function forAnyOutcomes<Rest extends unknown[]>(
  make: (outcomes: StudyOutcome[], ...rest: Rest) => Table,
): (outcomes: StudyOutcome[], ...rest: Rest) => Table {
  return (outcomes, ...rest) => {
    const marked = outcomes.map((one) => isInPaper(one) ? one : { ...one, isOwn: true });
    return forAnyRun(make)(marked, ...rest);
  };
}

export const forecastTable = forAnyOutcomes(afterRepeats(tables.forecastTable));
export const hiddenErrorTable = forAnyOutcomes(tables.hiddenErrorTable);
export const locationTable = forAnyOutcomes(afterRepeats(tables.locationTable));
export const numberingTable = forAnyOutcomes(tables.numberingTable);
export const parameterTable = forAnyOutcomes(afterRepeats(tables.parameterTable));
export const trueATable = forAnyOutcomes(causeTables.trueATable);

export const chanceTable = forPapersRun(CHANCE.exhibit, causeTables.chanceTable);
export const habitsTable = forPapersRun("simulated-habits", causeTables.habitsTable);
export const statements = forPapersRun("simulated-statements", afterRepeats(text.statements));

/** A test of the paper with runs of its own. It is left out beside a `study` with other parameters. */
function experiment(
  id: string,
  run: (options: SimulationOptions) => Promise<Table>,
): (options?: SimulationOptions & { study?: Run }) => Promise<Table> {
  return ({ study, ...options } = {}) =>
    isOwnRun(study) ? Promise.resolve(leftOut(id)) : run(options);
}

export const checks = experiment("simulated-checks", conclusions.checks);
export const scenarioCExperiment = experiment("scenario-c", scenarioC.scenarioCExperiment);
export type { StudyOutcome } from "./designs.ts";
