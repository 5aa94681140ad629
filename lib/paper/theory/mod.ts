import { mean } from "../../core/arrays.ts";
import { figure } from "../../view/compose.ts";
import type { Figure } from "../../view/exhibit.ts";
import { linePanel } from "../../view/lines.ts";
import { Table } from "../../view/table.ts";
import { percent } from "../../view/text.ts";
import { COLORS, DASHED } from "../../view/theme.ts";
import { statementsTable } from "../claims/ledger.ts";
import { holdsForAll, notCheckable } from "../claims/rules.ts";
import { type Regressors, type TheoryPoint, theoryPoint } from "./experiment.ts";

const BLOCK_DAYS = [8, 12, 16, 24, 32, 48, 64];

export function runExperiment(replicates = 20): TheoryPoint[] {
  return (["bounded", "growing"] as const).flatMap((regressors) =>
    BLOCK_DAYS.map((size) => theoryPoint(regressors, size, replicates))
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
      "The lasso's prediction error against Theorem 1's bound, and assumption A1. Means over the replicates.",
  }, [
    panel("The bound", "Prediction error (log scale)", "errors", bounded.map(({ bound }) => bound)),
    panel("Assumption A1", "Deviation ÷ (λ/2) (log scale)", "deviations", x.map(() => 1)),
  ], { height: 300 });
}

export function boundTable(points: TheoryPoint[]): Table {
  const share = (values: number[], limit: number): string =>
    percent(mean(values.map((value) => Number(value <= limit))));
  return new Table(
    { id: "theorem-values", caption: "How often the assumption and the bound hold." },
    ["Regressors", "n", "Mean error", "Bound", "A1 holds", "Bound holds"],
    points.map((
      { regressors, days, errors, bound, deviations },
    ) => [regressors, days, mean(errors), bound, share(deviations, 1), share(errors, bound)]),
  );
}

export function statements(points: TheoryPoint[]): Table {
  const bounded = withRegressors(points, "bounded");
  const name = ({ days }: TheoryPoint): string => `n = ${days}`;
  return statementsTable("theory-statements", {
    "theorem-bound": holdsForAll(
      bounded,
      ({ errors, bound }) => Math.max(...errors) <= bound,
      name,
    ),
    "theorem-consistency": holdsForAll(
      bounded.slice(1),
      (point) => mean(point.errors) < mean(bounded[bounded.indexOf(point) - 1].errors),
      name,
    ),
    "detection-rate": notCheckable(
      "The paper argues this informally and gives no constant, so no finite experiment can contradict it.",
    ),
  });
}
