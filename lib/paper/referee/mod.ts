export { type AlphaTest, alphaTests, alphaTestsFigure, alphaTestsTable } from "./alpha.ts";
export { choicesTable, curveFigure, datesFigure, datesTable } from "./curve.ts";
export { type ErrorRatio, originsFigure, rivalsTable } from "./rivals.ts";
export { runSpecifications, type Specification } from "./specifications.ts";
