// A section can run on a researcher's own parameters. Its results then say nothing about the
// paper's numbers, so its exhibits carry no published value, verdict or finding.

import { distance } from "fastest-levenshtein";
import { leastBy } from "../core/arrays.ts";
import { InputError } from "../core/input_error.ts";
import { Figure } from "../view/exhibit.ts";
import { Table } from "../view/table.ts";
import { VERDICT_LEGEND } from "./claims/ledger.ts";

/** A result that may come from other parameters than the paper's. */
export interface MaybeOwn {
  /** A parameter differs from the paper's. */
  isOwn?: boolean;
}

/** A section's results: one object, or a list whose members all have the flag. */
export type Run = MaybeOwn | readonly MaybeOwn[];

const ABOUT_THE_PAPER = /^(Paper|Verdict)/;

/** The paper's parameters with `given` laid over them, and whether that changed any. */
export function chooseParameters<Parameters extends object>(
  paper: Parameters,
  given: Partial<Parameters> = {},
): Parameters & Required<MaybeOwn> {
  const names = Object.keys(paper);
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name] of entries) {
    if (names.includes(name)) continue;
    const nearest = leastBy(names, (known) => distance(known, name));
    throw new InputError(
      `This section has no parameter "${name}". Did you mean "${nearest}"? ` +
        `It has ${names.join(", ")}.`,
      { code: "unknown-parameter", option: name },
    );
  }
  const chosen = { ...paper, ...Object.fromEntries(entries) };
  return { ...chosen, isOwn: JSON.stringify(chosen) !== JSON.stringify(paper) };
}

export function requireChoice(name: string, value: string, choices: readonly string[]): void {
  if (choices.includes(value)) return;
  throw new InputError(`\`${name}\` can be ${choices.join(", ")}, but not "${value}".`, {
    code: "out-of-range",
  });
}

export function requireList(name: string, value: unknown, example: string): void {
  if (Array.isArray(value) && value.length > 0) return;
  throw new InputError(`\`${name}\` must be a list with at least one entry, like ${example}.`, {
    code: "out-of-range",
  });
}

export function isOwnRun(run: Run = {}): boolean {
  return [run].flat().some(({ isOwn }) => isOwn);
}

/** Stands in for an exhibit that these parameters do not have. */
export function leftOut(
  id: string,
  reason = "It is about the paper's own results, and your parameters are not the paper's.",
): Table {
  return new Table({ id, caption: "This table is left out." }, ["Why"], [[reason]]);
}

/** The exhibit with this run's results alone. Columns that are left empty go too. */
export function withoutPaper<Exhibit extends Figure | Table>(exhibit: Exhibit): Exhibit;
export function withoutPaper(exhibit: Figure | Table): Figure | Table {
  const { id, caption, timed } = exhibit.about;
  const about = { id, caption: caption.replace(VERDICT_LEGEND, ""), timed };
  if (exhibit instanceof Figure) return new Figure(about, exhibit.svg, exhibit.redraw);

  const { headers, rows } = exhibit;
  if (rows.length === 0) return leftOut(id, "Your parameters give it no rows.");
  const isKept = headers.map((header, column) =>
    !ABOUT_THE_PAPER.test(header) && rows.some((row) => row[column] !== undefined)
  );
  const kept = <Cell>(cells: Cell[]): Cell[] => cells.filter((_, column) => isKept[column]);
  return new Table(about, kept(headers), rows.map(kept));
}

/** Makes an exhibit drop what it says about the paper when its run is a researcher's own. */
export function forAnyRun<Results extends Run, Rest extends unknown[], Made extends Figure | Table>(
  make: (run: Results, ...rest: Rest) => Made,
): (run: Results, ...rest: Rest) => Made {
  return (run, ...rest) => isOwnRun(run) ? withoutPaper(make(run, ...rest)) : make(run, ...rest);
}

/** Makes a table that only judges the paper step aside when its run is a researcher's own. */
export function forPapersRun<Results extends Run, Rest extends unknown[]>(
  id: string,
  make: (run: Results, ...rest: Rest) => Table,
): (run: Results, ...rest: Rest) => Table {
  return (run, ...rest) => isOwnRun(run) ? leftOut(id) : make(run, ...rest);
}
