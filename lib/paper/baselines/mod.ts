import { afterRepeats } from "../claims/awaiting.ts";
import { forAnyRun, forPapersRun } from "../own_run.ts";
import * as chance from "./chance.ts";
import * as checks from "./checks.ts";
import * as readings from "./readings.ts";
import * as text from "./statements.ts";
import * as tables from "./tables.ts";

export { chainTable, costTable, seedTable } from "./diagnostics.ts";
export { chainFigure, differencesFigure, forecastsFigure, trainingFigure } from "./figures.ts";
export { baselineSettings } from "./settings.ts";
export { type BaselineParameters, runOnce, runStudy } from "./study.ts";

export const architectureTable = forAnyRun(tables.architectureTable);
export const comparisonTable = forAnyRun(afterRepeats(tables.comparisonTable));
export const slipTable = forAnyRun(readings.slipTable);
/** The released name of `slipTable`. */
export const midpointTable = slipTable;

export const conclusionChecks = forPapersRun("baselines-checks", checks.conclusionChecks);
export const seedChanceTable = forPapersRun("baselines-seed-chance", chance.seedChanceTable);
export const statements = forPapersRun("baselines-statements", text.statements);
export type { BaselineSettings } from "../../study/baselines/settings.ts";
