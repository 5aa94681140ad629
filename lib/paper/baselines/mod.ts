export { chainFigure, differencesFigure, forecastsFigure, trainingFigure } from "./figures.ts";
export {
  architectureTable,
  chainTable,
  comparisonTable,
  costTable,
  midpointTable,
  seedTable,
  statements,
} from "./tables.ts";

export { baselineSettings } from "./settings.ts";
