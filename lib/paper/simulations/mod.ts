export { detectionsFigure, truthFigure } from "./figures.ts";
export { scenarioCExperiment } from "./scenario_c.ts";
export { runStudy } from "./designs.ts";
export {
  forecastTable,
  hiddenErrorTable,
  locationTable,
  numberingTable,
  parameterTable,
  statements,
} from "./tables.ts";
