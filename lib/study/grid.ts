// `vary`: every combination of some options' values.

import { FIT_OPTIONS, type FitOptions } from "../analysis/fit_options.ts";
import { flagNameOf } from "../core/flag_names.ts";
import { InputError } from "../core/input_error.ts";
import { checked, type Declarations, nearestName } from "../core/options.ts";
import { type UnderReportingSearch, valuesOfA } from "../sir/under_reporting.ts";

/** What a row of a result can hold. */
export type RowValue = string | number | boolean | null;

/** The varied options as rows show them, under the names that the user gave. */
export type Varied = Record<string, RowValue>;

export interface Combination {
  options: FitOptions;
  varied: Varied;
}

/** A study has rows for each region and model already, and only the SIR form. */
const FIXED = ["region", "model", "form"];
const VARIABLE = Object.keys(FIT_OPTIONS).filter((name) => !FIXED.includes(name));
const MOST_COMBINATIONS = 10_000;

/**
 * The option that `name` stands for. A flag's name serves too.
 *
 * @example optionNamed("k") // "removedPerDeath"
 */
export function optionNamed(name: string): string {
  const found = VARIABLE.find((option) => option === name || flagNameOf(option) === name);
  if (found) return found;
  const advice = /^(region|model)s?$/.test(name)
    ? "Each row names its region and model already."
    : `It takes the options of a fit, and the nearest name is ${nearestName(name, VARIABLE)}.`;
  throw new InputError(`\`vary\` cannot vary "${name}". ${advice}`, { code: "unknown-option" });
}

/** A value as one cell. A function goes by its name, or else by its place in the list. */
function cellOf(option: string, value: unknown, index: number): RowValue {
  if (value === undefined || value === null) return null;
  if (typeof value === "function") return value.name || `${option} ${index + 1}`;
  if (Array.isArray(value)) return value.join(", ") || "none";
  if (typeof value !== "object") return value as RowValue;
  if (option !== "underReporting") return JSON.stringify(value);
  const search = value as UnderReportingSearch;
  const { share, form, a, grid } = search;
  const name = share ? share.name.replace(/^share$/, "") || `own ${index + 1}` : form;
  return a === undefined && !grid ? name : `${name}:${valuesOfA(search).join(", ")}`;
}

/** Values that would read alike are told apart by their place in the list. */
function distinctCells(cells: RowValue[]): RowValue[] {
  const isRepeated = (cell: RowValue): boolean => cells.indexOf(cell) !== cells.lastIndexOf(cell);
  return cells.map((cell, i) => isRepeated(cell) ? `${cell} (${i + 1})` : cell);
}

function choicesFor(name: string, values: unknown): Combination[] {
  const option = optionNamed(name);
  if (!Array.isArray(values) || values.length === 0) {
    throw new InputError(`\`vary\` needs a list of one or more values for ${name}.`, {
      code: "out-of-range",
    });
  }
  const table: Declarations = FIT_OPTIONS;
  const given = [...new Set(values)].map((value) => checked(table, { [option]: value })[option]);
  const cells = distinctCells(given.map((value, i) => cellOf(option, value, i)));
  return given.map((value, i) => ({ options: { [option]: value }, varied: { [name]: cells[i] } }));
}

/** The first option changes most slowly. Without any, there is one combination. */
export function combinationsOf(vary: Readonly<Record<string, unknown>> = {}): Combination[] {
  const lists = Object.entries(vary).map(([name, values]) => choicesFor(name, values));
  const count = lists.reduce((product, { length }) => product * length, 1);
  if (count > MOST_COMBINATIONS) {
    throw new InputError(
      `\`vary\` has ${count} combinations, but at most ${MOST_COMBINATIONS} are run. Give fewer values.`,
      { code: "out-of-range" },
    );
  }
  const joined = (a: Combination, b: Combination): Combination => (
    { options: { ...a.options, ...b.options }, varied: { ...a.varied, ...b.varied } }
  );
  return lists.reduce(
    (all, list) => all.flatMap((before) => list.map((next) => joined(before, next))),
    [{ options: {}, varied: {} }],
  );
}

/** @example nameWith("Lazio", { k: 9 }) // "Lazio (k = 9)" */
export function nameWith(region: string, varied: Varied): string {
  const values = Object.entries(varied).map(([name, value]) => `${name} = ${value ?? "default"}`);
  return values.length ? `${region} (${values.join(", ")})` : region;
}
