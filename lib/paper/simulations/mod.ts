export { withCauseRuns } from "./cause_runs.ts";
export { chanceTable, habitsTable, trueATable } from "./cause_tables.ts";
export { checks } from "./checks.ts";
export { runStudy, withAuthorsHabits } from "./designs.ts";
export { detectionsFigure, truthFigure } from "./figures.ts";
export { scenarioCExperiment } from "./scenario_c.ts";
export { statements } from "./statements.ts";
export {
  forecastTable,
  hiddenErrorTable,
  locationTable,
  numberingTable,
  parameterTable,
} from "./tables.ts";
