export { searchSettings, specificationFigure, specificationTable } from "./dates.ts";
export { errataTable } from "./errata.ts";
export { exponentialSettingsTable, randomStartsTable } from "./other_searches.ts";
export { revisionsTable } from "./revisions.ts";
export { rareFailuresTable, scenarioCErrorsTable } from "./simulated.ts";
export { halvedDaysTable, penaltyTable, snapshotTable, stageTable } from "./stages.ts";
export type { Specifications } from "./dates.ts";
