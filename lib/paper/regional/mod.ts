import * as statements from "./statements.ts";
import { byStage } from "./subjects.ts";
import * as tables from "./tables.ts";

export { describeWindow, type RegionalStudy, runStudy } from "./subjects.ts";
export {
  acfFigure,
  countsFigure,
  fittedFigure,
  incrementsFigure,
  ratesFigure,
  similarFigure,
  varFigure,
} from "./figures.ts";
export { changePointTable, exponentialTable, neighborTable, ratesTable } from "./tables.ts";
export { counterfactualTable, lookAheadTable, testingFigure } from "./states.ts";

/** All statements but these depend on the change points. */
const AFTER_DETECTION =
  /^(?!.*(steps|exponential|record|policy-effect|reinfection|reporting|second-date))/;

export const alphaTable = byStage(tables.alphaTable);
export const errorTable = byStage(tables.errorTable);
export const residualBreakTable = byStage(tables.residualBreakTable);
export const stateStatements = byStage(statements.stateStatements, AFTER_DETECTION);
export const countyStatements = byStage(statements.countyStatements, AFTER_DETECTION);
