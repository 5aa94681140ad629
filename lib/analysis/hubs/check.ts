// Checks the text of a model-output file against a round's rules. It uses nothing of the writer's.

import { csvParseRows } from "d3-dsv";
import { groupBy } from "../../core/arrays.ts";
import { daysBetween, examples } from "../../core/dates.ts";
import { faultOfOutputs, type Row } from "./check_outputs.ts";
import {
  allowed,
  END_COLUMNS,
  isRequired,
  type ModelTask,
  NO_VALUE,
  required,
  type Round,
} from "./schema.ts";

const OUTPUT_COLUMNS = ["output_type", "output_type_id", "value"];

/** A file's rows, and the round's task ids. */
interface Sheet {
  rows: Row[];
  ids: string[];
  /** Those that vary freely: neither the round's own nor derived from others. */
  free: string[];
}

const keyOf = (row: Row, names: string[]): string => names.map((name) => row[name]).join("\n");

const described = (row: Row, names: string[]): string =>
  names.map((name) => `${name} ${row[name]}`).join(", ");

/** One row for each combination of `names`. */
function distinct(rows: Row[], names: string[]): Row[] {
  return [...new Map(rows.map((row) => [keyOf(row, names), row])).values()];
}

function takes(task: ModelTask, name: string, value: string): boolean {
  const values = allowed(task.task_ids[name]);
  return values.length ? values.includes(value) : value === NO_VALUE;
}

function owns(task: ModelTask, row: Row, ids: string[]): boolean {
  return Object.hasOwn(task.output_type, row.output_type) &&
    ids.every((name) => takes(task, name, row[name]));
}

function faultOfColumns(headers: string[], ids: string[]): string | undefined {
  const wanted = [...ids, ...OUTPUT_COLUMNS];
  const missing = wanted.find((name) => !headers.includes(name));
  if (missing) return `it requires the column ${missing}.`;
  const extra = headers.find((name, i) => !wanted.includes(name) || headers.indexOf(name) < i);
  if (extra !== undefined) return `the column ${extra} is one too many.`;
}

function faultOfIds({ rows, ids }: Sheet, { model_tasks: tasks }: Round): string | undefined {
  const names = [...ids, "output_type"];
  const stray = distinct(rows, names).find((row) => !tasks.some((task) => owns(task, row, ids)));
  if (stray) {
    const name = ids.find((name) => !tasks.some((task) => takes(task, name, stray[name])));
    if (name) return `${name} may not be ${stray[name]}.`;
    return `no model task takes ${described(stray, names)}.`;
  }
  const unique = [...names, "output_type_id"];
  const repeated = [...groupBy(rows, (row) => keyOf(row, unique)).values()]
    .find((group) => group.length > 1);
  if (repeated) return `there are several rows for ${described(repeated[0], unique)}.`;
}

function faultOfRound({ rows }: Sheet, round: Round): string | undefined {
  if (!round.round_id_from_variable || distinct(rows, [round.round_id!]).length === 1) return;
  return `a file holds one round, but ${round.round_id} has several values.`;
}

/** Whatever the hub's calendar, a target's dates must lie a step apart for each step of horizon. */
function faultOfDates(rows: Row[], { target_metadata = [] }: ModelTask): string | undefined {
  const column = END_COLUMNS.find((name) => /^\d{4}-\d\d-\d\d$/.test(rows[0][name]));
  if (!column || !Number.isInteger(Number(rows[0].horizon))) return;
  for (const { time_unit, target_keys } of target_metadata) {
    const step = { day: 1, week: 7 }[time_unit ?? ""];
    const keys = Object.entries(target_keys ?? {});
    const [first, ...others] = distinct(
      rows.filter((row) => keys.every(([name, value]) => row[name] === value)),
      ["horizon", column],
    );
    const odd = step && others.find((row) =>
      daysBetween(first[column], row[column]) !==
        step * (Number(row.horizon) - Number(first.horizon))
    );
    if (odd) return `the ${column} ${odd[column]} does not follow from horizon ${odd.horizon}.`;
  }
}

/** The combinations that a task demands beside `row`: its required values, with the row's others. */
function demandedBeside(row: Row, task: ModelTask, free: string[]): Row[] {
  let combinations: Row[] = [{}];
  for (const name of free) {
    const choices = task.task_ids[name];
    const own = takes(task, name, row[name]) ? [row[name]] : [];
    const values = allowed(choices).length ? new Set([...own, ...required(choices)]) : [NO_VALUE];
    combinations = combinations.flatMap((one) =>
      [...values].map((value) => ({ ...one, [name]: value }))
    );
  }
  return combinations;
}

function faultOfRequired(sheet: Sheet, task: ModelTask, round: Round): string | undefined {
  const { rows, ids, free } = sheet;
  const { round_id: roundId, round_id_from_variable: isVariable } = round;
  if (isVariable && !takes(task, roundId!, rows[0][roundId!])) return;
  const names = [...free, "output_type"];
  const cells = distinct(rows, names);
  const present = new Set(cells.map((row) => keyOf(row, names)));
  const types = Object.keys(task.output_type).filter((type) => isRequired(task.output_type[type]));
  for (const cell of cells) {
    // An optional type, once it is given, needs the required ids too.
    const due = owns(task, cell, ids) ? [...types, cell.output_type] : types;
    const missing = demandedBeside(cell, task, free)
      .flatMap((row) => due.map((output_type): Row => ({ ...row, output_type })))
      .find((row) => !present.has(keyOf(row, names)));
    if (!missing) continue;
    const isNew = (name: string): boolean => !cells.some((row) => row[name] === missing[name]);
    const name = names.find((name) => isNew(name) && missing[name] !== NO_VALUE);
    if (!name) return `it requires a row for ${described(missing, names)}.`;
    const absent = required(task.task_ids[name])
      .filter((value) => !cells.some((row) => row[name] === value));
    return `it requires the ${name.replace("_type", " type")} ${
      examples(absent) || missing[name]
    }.`;
  }
}

function faultOfTasks({ rows, ids, free }: Sheet, round: Round): string | undefined {
  const names = [...ids, "output_type"];
  const cells = [...groupBy(rows, (row) => keyOf(row, names)).values()];
  const byTask = groupBy(
    cells,
    ([row]) => round.model_tasks.find((task) => owns(task, row, ids))!,
  );
  const earlierSamples = new Set<string>();
  for (const [task, own] of byTask) {
    const fault = faultOfDates(own.map(([row]) => row), task) ?? faultOfOutputs(own, task, free);
    if (fault) return fault;
    const samples = own.flat().filter((row) => row.output_type === "sample");
    const shared = samples.find((row) => earlierSamples.has(row.output_type_id));
    if (shared) return `the sample ${shared.output_type_id} spans several model tasks.`;
    for (const row of samples) earlierSamples.add(row.output_type_id);
  }
}

/** The first of the round's rules that the file breaks, if any. */
export function faultOfFile(csv: string, round: Round): string | undefined {
  const [headers = [], ...lines] = csvParseRows(csv);
  const ids = [...new Set(round.model_tasks.flatMap(({ task_ids }) => Object.keys(task_ids)))];
  const ofColumns = faultOfColumns(headers, ids);
  if (ofColumns) return ofColumns;
  if (lines.length === 0) return "the file has no rows.";
  const ragged = lines.findIndex((line) => line.length !== headers.length);
  if (ragged >= 0) return `line ${ragged + 2} does not have ${headers.length} cells.`;

  const rows = lines.map((line) =>
    Object.fromEntries(headers.map((name, i) => [name, line[i] || NO_VALUE]))
  );
  // Version 3 cannot declare that the target date is derived.
  const bound = [
    ...round.derived_task_ids ?? [],
    ...ids.includes("horizon") ? END_COLUMNS : [],
    ...round.round_id_from_variable ? [round.round_id] : [],
  ];
  const sheet = { rows, ids, free: ids.filter((name) => !bound.includes(name)) };
  return faultOfRound(sheet, round) ??
    faultOfIds(sheet, round) ??
    round.model_tasks.map((task) => faultOfRequired(sheet, task, round)).find(Boolean) ??
    faultOfTasks(sheet, round);
}
