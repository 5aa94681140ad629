import { mean } from "../../core/arrays.ts";
import { requireWhole } from "../../core/input_error.ts";
import { DEFAULT_SEED } from "../../core/random.ts";
import { figure } from "../../view/compose.ts";
import type { Figure } from "../../view/exhibit.ts";
import { linePanel } from "../../view/lines.ts";
import { Table } from "../../view/table.ts";
import { percent } from "../../view/text.ts";
import { COLORS, DASHED } from "../../view/theme.ts";
import { explain } from "../claims/explain.ts";
import { statementsTable } from "../claims/ledger.ts";
import { byChance, holdsForAll, notCheckable } from "../claims/rules.ts";
import { chooseParameters } from "../own_run.ts";
import {
  hasFallen,
  isWithinBound,
  MOST_REPLICATES,
  type Regressors,
  THEORY_REPLICATES,
  theoryCurve,
  type TheoryPoint,
} from "./experiment.ts";

/** What a researcher can choose in the experiment. */
export interface TheoryParameters {
  replicates: number;
  seed: number;
}

const USUAL: TheoryParameters = { replicates: THEORY_REPLICATES, seed: DEFAULT_SEED };

export { checks } from "./checks.ts";

export function runExperiment(replicates = THEORY_REPLICATES): TheoryPoint[] {
  return runStudy({ replicates });
}

/** The paper prints no numbers here, so its statements are judged whatever the parameters. */
export function runStudy(parameters?: Partial<TheoryParameters>): TheoryPoint[] {
  const { replicates, seed } = chooseParameters(USUAL, parameters);
  requireWhole("`replicates`", replicates, 1, MOST_REPLICATES);
  return (["bounded", "growing"] as const).flatMap((regressors) =>
    theoryCurve(regressors, replicates, { seed })
  );
}

const withRegressors = (points: TheoryPoint[], kind: Regressors): TheoryPoint[] =>
  points.filter(({ regressors }) => regressors === kind);

export function boundFigure(points: TheoryPoint[]): Figure {
  const [bounded, growing] = [withRegressors(points, "bounded"), withRegressors(points, "growing")];
  const x = bounded.map(({ days }) => days);
  const panel = (title: string, yLabel: string, field: "errors" | "deviations", limit: number[]) =>
    linePanel({
      title,
      xLabel: "Days, n (log scale)",
      yLabel,
      logX: true,
      logY: true,
      lines: [
        { label: "Limit", color: COLORS.black, dash: DASHED, x, y: limit },
        {
          label: "Bounded regressors",
          color: COLORS.blue,
          width: 2.2,
          x,
          y: bounded.map((point) => mean(point[field])),
        },
        {
          label: "Growing regressors",
          color: COLORS.red,
          width: 2.2,
          x,
          y: growing.map((point) => mean(point[field])),
        },
      ],
    });
  return figure({
    id: "theorem-bound",
    caption:
      "The converged lasso's prediction error against Theorem 1's bound, and assumption A1. Means over the replicates.",
  }, [
    panel("The bound", "Prediction error (log scale)", "errors", bounded.map(({ bound }) => bound)),
    panel("Assumption A1", "Deviation ÷ (λ/2) (log scale)", "deviations", x.map(() => 1)),
  ], { height: 300 });
}

export function boundTable(points: TheoryPoint[]): Table {
  const share = (values: number[], limit: number): string =>
    percent(mean(values.map((value) => Number(value <= limit))));
  return new Table(
    {
      id: "theorem-values",
      caption: "How often the assumption and the bound hold, for the converged lasso.",
    },
    ["Regressors", "n", "Mean error", "Bound", "A1 holds", "Bound holds"],
    points.map((
      { regressors, days, errors, bound, deviations },
    ) => [regressors, days, mean(errors), bound, share(deviations, 1), share(errors, bound)]),
  );
}

export function statements(points: TheoryPoint[]): Table {
  const bounded = withRegressors(points, "bounded");
  const name = ({ days }: TheoryPoint): string => `n = ${days}`;
  const falls = holdsForAll(bounded.slice(1), (point) => hasFallen(bounded, point), name);
  const noConstant = notCheckable(
    "The paper argues this informally and gives no constant, so no finite experiment can contradict it.",
  );
  return statementsTable("theory-statements", {
    "theorem-bound": explain(byChance(holdsForAll(bounded, isWithinBound, name)), []),
    "theorem-consistency": explain(byChance(falls), []),
    "detection-rate": explain(noConstant, []),
  });
}
export type { Regressors, TheoryPoint } from "./experiment.ts";
