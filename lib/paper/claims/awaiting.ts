// A section's notebook runs only what the paper prints. Where a verdict or a cause needs repeated runs,
// its table shows the values and leaves the claims to the notebook that checks it. That one makes the
// same table from all its runs, and the site shows it in the place of the first.

import { Table } from "../../view/table.ts";
import type { MaybeOwn } from "../own_run.ts";

/** A result that may lack the repeats by which it is judged. */
export interface MaybeOnce extends MaybeOwn {
  /** It is the paper's run, and the repeats under other seeds are still to come. */
  awaitsRepeats?: boolean;
}

/** Marks the paper's results. A researcher's own are never judged, so they await nothing. */
export function markAsAwaiting<Results extends MaybeOnce[]>(results: Results): Results {
  for (const one of results) one.awaitsRepeats = !one.isOwn;
  return results;
}

/** Makes a table withhold its claims while its run awaits the repeats. */
export function afterRepeats<Results extends readonly MaybeOnce[], Rest extends unknown[]>(
  make: (run: Results, ...rest: Rest) => Table,
): (run: Results, ...rest: Rest) => Table {
  return (run, ...rest) => {
    const table = make(run, ...rest);
    if (!run.some(({ awaitsRepeats }) => awaitsRepeats)) return table;
    const { claims: _, ...about } = table.about;
    return new Table({ ...about, awaitsVerdicts: true }, table.headers, table.rows);
  };
}

/** A section's table, made again from repeated runs. Its verdicts go to the section's page. */
export function asVerdicts({ about, headers, rows }: Table): Table {
  return new Table({ ...about, id: `${about.id}-verdicts`, verdictsOf: about.id }, headers, rows);
}
