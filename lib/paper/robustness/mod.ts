export { countyMapFigure, timelineFigure } from "./everywhere.ts";
export { falseAlarmTable, scenarioTable, stressTable } from "./simulated.ts";
export { stabilityTable, survivalFigure } from "./stability.ts";
export { testDayTable } from "./one_step_errors.ts";

export { accuracyFigure, accuracyTable, powerTable } from "./daily_r.ts";

export { fanFigure } from "./forecasts.ts";
export { delayTable, reportingTable } from "./reporting.ts";
export { lastDayTable, nowcastErrors, trendCalibration } from "./today.ts";
export { sampleOf } from "./sample.ts";
