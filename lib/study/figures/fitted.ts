// The paper's Figure 2: each model's fit in a panel of its own, so that no line hides another.

import type { Hybrid } from "../../sir/hybrid.ts";
import { fittedPath } from "../../sir/one_step/increments.ts";
import type { Compartment } from "../../sir/series.ts";
import type { Panel } from "../../view/compose.ts";
import type { Figure } from "../../view/exhibit.ts";
import { SYMBOLS } from "../../view/fit_panels.ts";
import { linePanel } from "../../view/lines.ts";
import { COLORS } from "../../view/theme.ts";
import { drawnModelsOf, spatialModelOf, type Subject } from "../subject.ts";
import { gridFigure } from "./layout.ts";

interface Column {
  /** By default, the model's name. */
  label?: string;
  fitOf(subject: Subject): Hybrid | undefined;
}

const COLUMNS: Column[] = [
  {
    label: "Model 1, policy dates",
    fitOf: ({ atEvents }) => atEvents?.changePoints.length ? atEvents : undefined,
  },
  { fitOf: ({ models, detected }) => models[1] ?? detected },
  { fitOf: spatialModelOf },
  { fitOf: ({ models }) => models[3] },
];

/** Keeps the later panels under their own models. */
const GAP: Panel = { plot: () => ({}) };

function rowOf(subject: Subject, columns: Column[], key: Compartment): Panel[] {
  const { series } = drawnModelsOf(subject)[0] ?? subject.detected;
  const observed = series[key];
  const cells = columns.map(({ label, fitOf }) => {
    const fit = fitOf(subject);
    return fit && {
      label: label ?? `Model ${fit.model}`,
      fitted: fittedPath(fit)[key].slice(0, observed.length),
    };
  });
  const values = [0, ...observed, ...cells.flatMap((cell) => cell?.fitted ?? [])]
    .filter(Number.isFinite);
  const yDomain: [number, number] = [Math.min(...values), Math.max(...values)];
  return cells.map((cell) =>
    cell
      ? linePanel({
        title: subject.name,
        notes: [cell.label],
        start: series.start,
        yLabel: `${SYMBOLS[key]}, people`,
        yDomain,
        // The wider line shows on both sides of a fit that follows it.
        lines: [
          { label: "Observed", color: COLORS.black, width: 3.4, y: observed },
          { label: "Fitted", color: COLORS.red, width: 1.4, y: cell.fitted },
        ],
      })
      : GAP
  );
}

/** Equation (15) beside the counts: a row for each region, and a column for each model. */
export function fittedFigure(subjects: readonly Subject[], id: string, key: Compartment): Figure {
  const columns = COLUMNS.filter(({ fitOf }) => subjects.some(fitOf));
  const panels = subjects.flatMap((subject) => rowOf(subject, columns, key));
  const caption = `Observed ${SYMBOLS[key]}, and the running sum of each model's fitted ` +
    "increments. A region's panels share their scale.";
  // With one or two models, several regions share a row.
  const perRow = columns.length === 3 ? 3 : 4;
  return gridFigure({ id, caption }, panels, { columns: perRow, height: 170 });
}
