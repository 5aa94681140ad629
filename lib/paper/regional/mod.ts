import { forAnyRun, forPapersRun } from "../own_run.ts";
import * as dates from "./date_tables.ts";
import * as figures from "./figures.ts";
import * as findings from "./findings.ts";
import * as seeds from "./seeds.ts";
import { byStage } from "./staged.ts";
import * as statements from "./statements.ts";
import * as states from "./states.ts";
import * as tables from "./tables.ts";

export { describeWindow, type RegionalStudy } from "./subjects.ts";
export type { RegionalParameters } from "./parameters.ts";
export { authorsRun } from "../replay.ts";
export { settingsOf } from "./region_settings.ts";
export { countyChecks, stateChecks } from "./checks.ts";
export { runStudy } from "./study.ts";
export { repeatWithSeeds, type SeedRun } from "./seeds.ts";
export { ratesTable } from "./tables.ts";

export const acfFigure = forAnyRun(figures.acfFigure);
export const countsFigure = forAnyRun(figures.countsFigure);
export const fittedFigure = forAnyRun(figures.fittedFigure);
export const incrementsFigure = forAnyRun(figures.incrementsFigure);
export const ratesFigure = forAnyRun(figures.ratesFigure);
export const similarFigure = forAnyRun(figures.similarFigure);
export const varFigure = forAnyRun(figures.varFigure);
export const testingFigure = forAnyRun(states.testingFigure);

export const changePointTable = forAnyRun(byStage(dates.changePointTable, "detection"));
export const residualBreakTable = forAnyRun(byStage(dates.residualBreakTable));
export const exponentialTable = forAnyRun(dates.exponentialTable);
export const neighborTable = forAnyRun(byStage(tables.neighborTable));
export const alphaTable = forAnyRun(byStage(tables.alphaTable));
export const errorTable = forAnyRun(byStage(tables.errorTable));
export const lookAheadTable = forAnyRun(findings.lookAheadTable);
export const ratioTable = forAnyRun(findings.ratioTable);
export const seedTable = forAnyRun(seeds.seedTable);

export const counterfactualTable = forPapersRun(
  "states-counterfactuals",
  states.counterfactualTable,
);
export const dependencyTable = forPapersRun("states-dependency", findings.dependencyTable);
export const stateStatements = forPapersRun(
  "states-statements",
  byStage(statements.stateStatements),
);
export const countyStatements = forPapersRun(
  "counties-statements",
  byStage(statements.countyStatements),
);
export type { Forecasted, Subject, Variants } from "./subjects.ts";
export type { Testing } from "./states.ts";
