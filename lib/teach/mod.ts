// The part of the public API that also runs in a browser, where students edit the lessons' cells.
export * as Plot from "../view/plot/kit_plot.ts";
export { Matrix, solve } from "ml-matrix";
export { randomStream } from "../core/random.ts";
export { extendModel } from "../compat/models.ts";
export { fitModel1 } from "../sir/model1.ts";
export { estimateR } from "../compat/renewal.ts";
export { generate } from "../simulate/generate.ts";
export { SCENARIOS } from "../simulate/scenarios.ts";
export { dailyRates } from "../sir/rows.ts";
export { firstDays } from "../sir/series.ts";
export { detectionFigure, fitFigure } from "../view/fit_exhibits.ts";
export { changesTable, segmentsTable } from "../compat/exhibits.ts";
export { plot } from "../view/own_plot.ts";
export { check } from "./exercises.ts";
export { live } from "./live_figure.ts";
export * as tutorial from "./tutorial.ts";
