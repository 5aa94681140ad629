import { sum } from "../../lib/core/arrays.ts";
import { usualSeconds } from "./estimate.ts";
import { exhibitsOf, type Named } from "./notebook.ts";

export const needsData = ({ notebook }: Named): boolean =>
  notebook.metadata.hybridSir?.needsData === true;

const secondsOf = ({ notebook }: Named): number => sum(notebook.cells.map(usualSeconds));

/** The one exhibit without claims that the referee's report shows. */
export const ERRATA = "causes-errata";

/** The notebooks that the referee's report draws on. */
export function isOfPaper({ notebook }: Named): boolean {
  return exhibitsOf(notebook).some(({ id, claims, findings }) =>
    id === ERRATA || claims?.length || findings?.length
  );
}

/**
 * The paper's sections first. The longest of them starts at once, since they end no sooner than it
 * does, and beside it come those on real data. The rest go longest first, so that both kernels end together.
 */
export function inRunningOrder(notebooks: readonly Named[]): Named[] {
  const longestFirst = notebooks.toSorted((a, b) => secondsOf(b) - secondsOf(a));
  const paper = notebooks.filter(isOfPaper);
  const first = longestFirst.filter(isOfPaper).slice(0, 1);
  return [...new Set([...first, ...paper.filter(needsData), ...paper, ...longestFirst])];
}
