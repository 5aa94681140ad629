import { forAnyRun, forPapersRun } from "../own_run.ts";
import * as exhibits from "./exhibits.ts";

export { rankingTable, sensitivityTable } from "./exhibits.ts";
export { countyRates, floridaRates, type MapParameters } from "./rates.ts";

export const mapsFigure = forAnyRun(exhibits.mapsFigure);
export const statements = forPapersRun("florida-statements", exhibits.statements);
export type { CountyRates } from "./rates.ts";
