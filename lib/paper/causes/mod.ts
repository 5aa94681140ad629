export {
  exponentialSettingsTable,
  randomStartsTable,
  searchSettings,
  specificationFigure,
  specificationTable,
} from "./dates.ts";
export { rareFailuresTable, scenarioCErrorsTable } from "./simulated.ts";
export { errataTable, halvedDaysTable, penaltyTable, stageTable } from "./stages.ts";
