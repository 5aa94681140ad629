// The public figures and tables, which take a fit in its released shape or in today's.

import type { Fit } from "../analysis/fit_types.ts";
import { withColumnsOf } from "../analysis/report/released_columns.ts";
import type { Series } from "../sir/series.ts";
import type { DatedEvent } from "../view/event_marks.ts";
import type { Figure } from "../view/exhibit.ts";
import * as sir from "../view/fit_exhibits.ts";
import * as renewal from "../view/renewal_exhibits.ts";
import type { Table } from "../view/table.ts";
import { asFit } from "./fit_region.ts";
import { fittedPath, type Hybrid, type Model1 } from "./models.ts";
import { type Renewal, withBothNames } from "./renewal.ts";

/** Each segment's Rₜ, or in SIR form its β and γ, with 95% intervals. A `fitRegion` fit always gets β and γ. */
export function segmentsTable(given: Model1 | Fit, id = "segments"): Table {
  const fit = asFit(given);
  if (fit.form === "sir") return sir.segmentsTable(fit, id);
  const table = renewal.renewalSegmentsTable(fit, id);
  return "form" in given ? table : withColumnsOf(table, sir.segmentsTable(given));
}

/** The change points, their intervals, and what changed. A `fitRegion` fit always gets the ratios of β and γ. */
export function changesTable(given: Model1 | Fit, id = "change-points"): Table {
  const fit = asFit(given);
  if (fit.form === "sir") return sir.changesTable(fit, id);
  const table = renewal.renewalChangesTable(fit, id);
  return "form" in given ? table : withColumnsOf(table, sir.changesTable(given));
}

/** Observed I and R beside the sums of the fitted increments. */
export function pathFigure(fit: Hybrid, id = "fitted-path"): Figure {
  return sir.pathFigure(fit, id, fittedPath(fit));
}

/** The epidemic curve with the fit, above Rₜ with its band and changes. `options` may be just the id. */
export function reproductionFigure(
  fit: { series: Series; reproduction?: Renewal } | Fit,
  options: string | { id?: string; events?: readonly DatedEvent[] } = {},
): Figure {
  const { id, events } = typeof options === "string" ? { id: options, events: [] } : options;
  const { region } = "form" in fit ? fit : fit.series;
  const reproduction = fit.reproduction && withBothNames(fit.reproduction);
  return renewal.reproductionFigure({ region, reproduction }, id, events);
}
