export { seedChanceTable } from "./chance.ts";
export { conclusionChecks } from "./checks.ts";
export { chainTable, costTable, seedTable } from "./diagnostics.ts";
export { chainFigure, differencesFigure, forecastsFigure, trainingFigure } from "./figures.ts";
export { midpointTable, slipTable } from "./readings.ts";
export { baselineSettings } from "./settings.ts";
export { statements } from "./statements.ts";
export { architectureTable, comparisonTable } from "./tables.ts";
