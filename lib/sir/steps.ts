// The single steps of the paper's method, in its order. The notebooks call them one by one.

export { toSeries } from "./compartments.ts";
export { between } from "./series.ts";
export { reportedShare } from "./under_reporting.ts";
export { dailyRates, scaleRows, sirRows } from "./rows.ts";
export { matricesOf } from "./matrices.ts";

export { blockFusedLasso, type JumpOptions, type Jumps } from "./detector/step1_fused_lasso.ts";
export { jumpSizes, thresholdByBic } from "./detector/step2_threshold.ts";
export { clusterCandidates, type Clustering, type ClusterRule } from "./detector/step3_clusters.ts";
export { searchDays } from "./detector/step4_day_search.ts";
export { clusteringOf, joiningRule } from "./detector/paper_detector.ts";
export type { BlockDetection } from "./detector/algorithm.ts";
export type { LassoOptions, PathSolver, Solution } from "./detector/lasso_path.ts";

export { milesBetween, normalised, rankBySimilarity, weigh } from "./neighbors.ts";
export { designWithTerms, spatialTerm } from "./spatial_term.ts";

export { residualAcf, searchBreaks } from "./model3.ts";
export { fitVar, predictVar, varRows } from "./var.ts";

export { stepForward } from "./one_step/evaluate.ts";
export { mrpe } from "./one_step/mrpe.ts";
