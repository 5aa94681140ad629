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
export {
  alphaTable,
  changePointTable,
  errorTable,
  exponentialTable,
  neighborTable,
  ratesTable,
  residualBreakTable,
} from "./tables.ts";
export { counterfactualTable, lookAheadTable, testingFigure } from "./states.ts";
export { countyStatements, stateStatements } from "./statements.ts";
