// The exact detector on a series: how its rows are prepared before the search, and mended after it.

import type { ExactOptions } from "../../changepoints/search.ts";
import { range } from "../../core/arrays.ts";
import { addDays } from "../../core/dates.ts";
import { fillReportingGaps } from "../../reports/exact_policy.ts";
import type { Regression } from "../../stats/least_squares.ts";
import type { ChangePoint, Detector, Found } from "../found.ts";
import type { Neighbor } from "../neighbors.ts";
import { sirRows, withoutPhantoms, withoutSteps } from "../rows.ts";
import type { Series } from "../series.ts";
import { fitWithTerm, spatialTerm } from "../spatial_term.ts";
import type { UnderReporting } from "../under_reporting.ts";
import { detectExactly, type ExactDetection } from "./detector.ts";

/** α and the changes are fitted in turn this often. */
const SPATIAL_ROUNDS = 4;

/** Detects again without the neighbours' part, as long as that leaves no more changes. */
function detectBeside(
  term: Float64Array,
  rows: Regression,
  alone: ExactDetection,
  detect: (spillover: Float64Array) => ExactDetection,
): ExactDetection {
  let best = alone;
  for (let round = 0; round < SPATIAL_ROUNDS; round++) {
    const alpha = fitWithTerm(rows, best.changeRows, term, best.outlierDays).coefficients.at(-1)!;
    const next = detect(term.map((value) => alpha * value));
    if (
      next.changes.length > best.changes.length || `${next.changeRows}` === `${best.changeRows}`
    ) break;
    best = next;
  }
  return best;
}

/** The regression, with each backlog spread over the days that it covers. */
export function rowsWithoutGaps(series: Series, underReporting: UnderReporting): Regression {
  return sirRows(fillReportingGaps(series), underReporting);
}

function datedChanges({ start }: Series, { changes }: ExactDetection): ChangePoint[] {
  return changes.map(({ day, interval: [from, to], moved, ratio }) => (
    {
      date: addDays(start, day),
      interval: [addDays(start, from), addDays(start, to)],
      moved,
      ratio,
    }
  ));
}

/** With `neighbors`, it allows for their spatial term. */
export function exactDetector(
  series: Series,
  options: ExactOptions,
  neighbors: readonly Neighbor[],
): Detector<ExactDetection> {
  const detect = (underReporting: UnderReporting): Found<ExactDetection> => {
    const rows = rowsWithoutGaps(series, underReporting);
    // The search needs the gaps, to know how many independent reports there are.
    const reported = sirRows(series, underReporting).y;
    const detectOn = (y: Float64Array): ExactDetection =>
      detectExactly({ ...rows, y }, series.population, options, neighbors.length > 0);
    const detectWithout = (spillover: Float64Array): ExactDetection =>
      detectOn(reported.map((value, row) => value && value - spillover[row]));

    const alone = detectOn(reported);
    const detection = neighbors.length
      ? detectBeside(spatialTerm(series, neighbors, underReporting), rows, alone, detectWithout)
      : alone;
    const unknown = range(rows.rows / 2).slice(detection.knownDays);
    const corrected = withoutPhantoms(rows, detection.phantoms, series.population);
    return {
      rows: withoutSteps(corrected, [...detection.outlierDays, ...unknown]),
      changeRows: detection.changeRows,
      detection,
      changePoints: datedChanges(series, detection),
    };
  };
  return {
    detect,
    // A wrong a bends the rates. This detector answers with more changes, which hide its error.
    shortlist(trials) {
      const fewest = Math.min(...trials.map(({ changeRows }) => changeRows.length));
      return trials.filter(({ changeRows }) => changeRows.length === fewest);
    },
    allowsForNeighbors: true,
  };
}
