// Checks the output ids and values of one model task's rows.

import { groupBy } from "../../core/arrays.ts";
import {
  allowed,
  type ModelTask,
  NO_VALUE,
  type OutputType,
  required,
  type SampleRules,
} from "./schema.ts";

/** A line of a file, by header. */
export type Row = Record<string, string>;

const NUMERAL = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i;

function faultOfValue(text: string, { value: rules = {} }: OutputType): string | undefined {
  const { type, minimum = -Infinity, maximum = Infinity } = rules;
  const value = Number(text);
  if (!NUMERAL.test(text)) return `the value ${text} is not a number`;
  if (type === "integer" && !Number.isInteger(value)) return `the value ${text} is not an integer`;
  if (value < minimum) return `the value ${text} is below the minimum of ${minimum}`;
  if (value > maximum) return `the value ${text} is above the maximum of ${maximum}`;
}

function faultOfQuantiles(rows: Row[], { output_type_id: ids }: OutputType): string | undefined {
  const levelOf = (row: Row): number => Number(row.output_type_id);
  const levels = rows.map(levelOf);
  const stray = rows.find((row) => !allowed(ids).some((id) => Number(id) === levelOf(row)));
  if (stray) return `it takes no quantile ${stray.output_type_id}`;
  const missing = required(ids).find((id) => !levels.includes(Number(id)));
  if (missing) return `it requires the quantile ${missing}`;
  const values = rows.toSorted((a, b) => levelOf(a) - levelOf(b)).map((row) => Number(row.value));
  if (values.some((value, i) => value < values[i - 1])) return "quantiles must not decrease";
}

function faultOfSampleIds(rows: Row[], rules: SampleRules): string | undefined {
  const { min_samples_per_task: least = 1, max_samples_per_task: most = Infinity } = rules;
  if (rows.length < least) return `min_samples_per_task is ${least}, not ${rows.length}`;
  if (rows.length > most) return `max_samples_per_task is ${most}, not ${rows.length}`;
  for (const { output_type_id: id } of rows) {
    if (id === NO_VALUE) return "a sample has no id";
    if (rules.type === "integer" && !/^\d+$/.test(id)) return `the sample id ${id} is no integer`;
    if (id.length > (rules.max_length ?? Infinity)) {
      return `the sample id ${id} is over the max_length of ${rules.max_length}`;
    }
  }
}

function faultOfCell(rows: Row[], type: OutputType): string | undefined {
  const name = rows[0].output_type;
  const ofValues = rows.map(({ value }) => faultOfValue(value, type)).find(Boolean);
  if (ofValues) return ofValues;
  if (name === "quantile") return faultOfQuantiles(rows, type);
  if (name === "sample") return faultOfSampleIds(rows, type.output_type_id_params ?? {});
  if (name !== "mean" && name !== "median") return `the output type ${name} cannot be checked`;
  if (rows.some((row) => row.output_type_id !== NO_VALUE)) return `a ${name} has no id`;
}

/** Those of `names` that have several values in `rows`. */
function varying(rows: Row[], names: string[]): string[] {
  return names.filter((name) => rows.some((row) => row[name] !== rows[0][name]));
}

/**
 * Each sample must span every combination of the task ids outside the compound set. It may span
 * more, if all samples do. Targets are forecast apart, so an id that two of them share is a clash.
 */
function faultOfSpans(rows: Row[], task: ModelTask, free: string[]): string | undefined {
  const compound = task.output_type.sample?.output_type_id_params?.compound_taskid_set ?? free;
  const samples = [...groupBy(rows, (row) => row.output_type_id)];
  const ofTargets = (task.target_metadata ?? [])
    .flatMap(({ target_keys }) => Object.keys(target_keys ?? {}))
    .filter((name) => compound.includes(name));
  for (const [id, own] of samples) {
    const [name] = varying(own, ofTargets);
    if (name) return `by its compound_taskid_set, a sample has one ${name}, and ${id} has several.`;
  }

  const widened = new Set(samples.flatMap(([, own]) => varying(own, free)));
  const spanned = free.filter((name) => !compound.includes(name) || widened.has(name));
  const spanOf = (some: Row[]): number =>
    new Set(some.map((row) => spanned.map((name) => row[name]).join("\n"))).size;
  const whole = spanOf(rows);
  for (const [id, own] of samples) {
    if (spanOf(own) === whole) continue;
    return `by its compound_taskid_set and the other samples, each sample spans every ` +
      `${spanned.join(" and ")}, and the sample ${id} does not.`;
  }
}

/** `cells` holds the rows of each combination of task ids and output type. */
export function faultOfOutputs(
  cells: Row[][],
  task: ModelTask,
  free: string[],
): string | undefined {
  for (const rows of cells) {
    const fault = faultOfCell(rows, task.output_type[rows[0].output_type]);
    if (fault) return `${fault} (${free.map((name) => `${name} ${rows[0][name]}`).join(", ")}).`;
  }
  const samples = cells.flat().filter((row) => row.output_type === "sample");
  return faultOfSpans(samples, task, free);
}
