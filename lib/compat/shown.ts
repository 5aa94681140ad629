// Fits of every shape, made to show a few lines in a notebook cell.

import { summariseFit } from "../analysis/fit_summary.ts";
import type { Fit } from "../analysis/fit_types.ts";
import { detailsTable, fitTables } from "../analysis/report/fit_tables.ts";
import * as sir from "../sir/model1.ts";
import { formatAlone } from "../view/number_columns.ts";
import { counted, firstLines, withSummary } from "../view/summary.ts";
import { asFit } from "./fit_region.ts";
import * as models from "./models.ts";

const MOST_SEGMENT_LINES = 10;

function summaryOf(given: Fit | models.Model1): string[] {
  const fit = asFit(given);
  const known = detailsTable(summariseFit(fit)).rows.filter(([, value]) => value !== null);
  const items = known.map(([item, value]) => `${item}: ${formatAlone(value)}`);
  return [
    `A fit of ${fit.region}. ${items.join("; ")}.`,
    ...fit.answer ? [fit.answer] : [],
    `Change points: ${fit.changePoints.map(({ date }) => date).join(", ") || "none"}`,
    ...firstLines(fitTables(fit).at(-1)!.text.split("\n"), MOST_SEGMENT_LINES),
    `${counted(fit.warnings.length, "warning")}. Members: ${Object.keys(given).join(", ")}`,
  ];
}

export function shown<Given extends Fit | models.Model1>(fit: Given): Given {
  return withSummary(fit, () => summaryOf(fit));
}

/**
 * Model 1: for each a of the under-reporting function, it finds the change points and fits β and γ
 * between them. It keeps the a that fits best. With `neighbors`, the exact detector allows for their
 * spatial term.
 */
export const fitModel1: typeof sir.fitModel1 = (...given) => shown(sir.fitModel1(...given));

/**
 * Adds the spatial term, and for Model 3 the VAR, to a fit of Model 1. If that fit was scored on test
 * days, the new model is scored on them too, provided that its neighbours' series hold them.
 */
export const extendModel: typeof models.extendModel = (...given) =>
  shown(models.extendModel(...given));
