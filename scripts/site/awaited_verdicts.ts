// Puts the verdicts that a section's checks have given into the section's own tables.

// @ts-types="@types/d3-dsv"
import { csvParseRows } from "d3-dsv";
import { EXHIBIT_MIME, type ExhibitRecord } from "../../lib/view/exhibit.ts";
import { VERDICT_HEADER } from "../../lib/view/table.ts";
import { exhibitOf, type Output, outputsOf } from "../runner/notebook.ts";
import type { Ran } from "../runner/ran.ts";

/** A table's cells, but for its verdicts. */
function valuesOf(output: Output): string {
  const [headers = [], ...rows] = csvParseRows(exhibitOf(output)!.csv ?? "");
  const isValue = (_: string, column: number): boolean => !VERDICT_HEADER.test(headers[column]);
  return JSON.stringify([headers, ...rows].map((row) => row.filter(isValue)));
}

/** The output with the verdicts that `awaiting` lacks. They count only for the very same values. */
function judgedVersionOf(awaiting: Output, candidates: Output[]): Output | undefined {
  const exhibit = exhibitOf(awaiting);
  if (!exhibit?.awaitsVerdicts) return undefined;
  return candidates.find((other) =>
    exhibitOf(other)?.verdictsOf === exhibit.id && valuesOf(other) === valuesOf(awaiting)
  );
}

function withExhibit(output: Output, exhibit: ExhibitRecord): Output {
  return { ...output, data: { ...output.data, [EXHIBIT_MIME]: exhibit } };
}

function withOutputs(ran: Ran, replacements: Map<Output, Output>): Ran {
  if (!outputsOf(ran.notebook).some((output) => replacements.has(output))) return ran;
  const cells = ran.notebook.cells.map((cell) =>
    cell.outputs
      ? { ...cell, outputs: cell.outputs.map((output) => replacements.get(output) ?? output) }
      : cell
  );
  return { ...ran, notebook: { ...ran.notebook, cells } };
}

/**
 * The results, with each table that awaits verdicts replaced by the one that has them. The claims move
 * with it, so each is still listed once. A notebook that gains or loses nothing is given back as it is.
 */
export function withAwaitedVerdicts(results: Ran[]): Ran[] {
  const replacements = new Map<Output, Output>();
  for (const ran of results) {
    // A committed output must not pass for a new one, nor a new one hide among committed ones.
    const peers = results.filter(({ notRerun }) => !notRerun === !ran.notRerun);
    const candidates = peers.flatMap(({ notebook }) => outputsOf(notebook));
    for (const awaiting of outputsOf(ran.notebook)) {
      const judged = judgedVersionOf(awaiting, candidates);
      if (!judged) continue;
      const { verdictsOf, claims, counterparts, ...rest } = exhibitOf(judged)!;
      replacements.set(
        awaiting,
        withExhibit(judged, { ...rest, id: verdictsOf!, claims, counterparts }),
      );
      replacements.set(judged, withExhibit(judged, rest));
    }
  }
  return results.map((ran) => withOutputs(ran, replacements));
}
