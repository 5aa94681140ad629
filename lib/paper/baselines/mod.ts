export { chainFigure, differencesFigure, forecastsFigure, trainingFigure } from "./figures.ts";
export {
  architectureTable,
  chainTable,
  comparisonTable,
  costTable,
  midpointTable,
  seedChanceTable,
  seedTable,
  statements,
} from "./tables.ts";

export { baselineSettings } from "./settings.ts";
