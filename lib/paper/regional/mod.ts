import * as dates from "./date_tables.ts";
import { byStage } from "./staged.ts";
import * as statements from "./statements.ts";
import * as tables from "./tables.ts";

export { describeWindow, type RegionalStudy } from "./subjects.ts";
export { authorsRun } from "../replay.ts";
export { runStudy } from "./study.ts";
export {
  acfFigure,
  countsFigure,
  fittedFigure,
  incrementsFigure,
  ratesFigure,
  similarFigure,
  varFigure,
} from "./figures.ts";
export { exponentialTable } from "./date_tables.ts";
export { ratesTable } from "./tables.ts";
export { counterfactualTable, testingFigure } from "./states.ts";
export { dependencyTable, lookAheadTable, ratioTable } from "./findings.ts";
export { repeatWithSeeds, type SeedRun, seedTable } from "./seeds.ts";
export { countyChecks, stateChecks } from "./checks.ts";

export const changePointTable = byStage(dates.changePointTable, "detection");
export const residualBreakTable = byStage(dates.residualBreakTable);
export const neighborTable = byStage(tables.neighborTable);
export const alphaTable = byStage(tables.alphaTable);
export const errorTable = byStage(tables.errorTable);
export const stateStatements = byStage(statements.stateStatements);
export const countyStatements = byStage(statements.countyStatements);
