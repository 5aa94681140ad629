// A hubverse tasks.json, in versions 3 to 6 of its schema.

import * as z from "zod/mini";
import { InputError } from "../../core/input_error.ts";

/** The values that a hub demands and those that it allows besides. */
export interface Choices {
  required?: (string | number | null)[] | null;
  optional?: (string | number | null)[] | null;
}

export interface SampleRules {
  /** Version 3 has it here. */
  is_required?: boolean;
  type?: string;
  max_length?: number;
  min_samples_per_task?: number;
  max_samples_per_task?: number;
  /** The task ids in which samples may differ. Each sample spans all values of the others. */
  compound_taskid_set?: string[] | null;
}

export interface OutputType {
  output_type_id?: Choices;
  output_type_id_params?: SampleRules;
  is_required?: boolean;
  value?: { type?: string; minimum?: number; maximum?: number };
}

export interface TargetMetadata {
  target_id?: string;
  target_keys?: Record<string, string> | null;
  target_units?: string;
  is_step_ahead?: boolean;
  time_unit?: string;
}

export interface ModelTask {
  task_ids: Record<string, Choices>;
  output_type: Record<string, OutputType>;
  target_metadata?: TargetMetadata[];
}

export interface Round {
  round_id?: string;
  round_id_from_variable?: boolean;
  model_tasks: ModelTask[];
  derived_task_ids?: string[] | null;
}

const text = z.optional(z.string());
const number = z.optional(z.number());
const flag = z.optional(z.boolean());
const names = z.nullish(z.array(z.string()));
const values = z.nullish(z.array(z.union([z.string(), z.number(), z.null()])));
const choices = z.object({ required: values, optional: values });

const outputType = z.object({
  output_type_id: z.optional(choices),
  output_type_id_params: z.optional(z.object({
    is_required: flag,
    type: text,
    max_length: number,
    min_samples_per_task: number,
    max_samples_per_task: number,
    compound_taskid_set: names,
  })),
  is_required: flag,
  value: z.optional(z.object({ type: text, minimum: number, maximum: number })),
});

const modelTask = z.object({
  task_ids: z.record(z.string(), choices),
  output_type: z.record(z.string(), outputType),
  target_metadata: z.optional(z.array(z.object({
    target_id: text,
    target_keys: z.nullish(z.record(z.string(), z.string())),
    target_units: text,
    is_step_ahead: flag,
    time_unit: text,
  }))),
});

const tasksFile = z.object({
  rounds: z.array(z.object({
    round_id: text,
    round_id_from_variable: flag,
    model_tasks: z.array(modelTask),
    derived_task_ids: names,
  })),
  derived_task_ids: names,
});

/** The config's rounds. One without derived task ids of its own has the hub's. */
export function roundsOf(config: unknown): Round[] {
  const parsed = tasksFile.safeParse(config);
  if (parsed.success) {
    const { rounds, derived_task_ids } = parsed.data;
    return rounds.map((round) => ({ derived_task_ids, ...round }));
  }
  const { path } = parsed.error.issues[0];
  const fault = path.length > 1
    ? `breaks the hubverse schema at ${path.join(".")}`
    : "has no rounds with model tasks";
  throw new InputError(`The \`hubConfig\` ${fault}. Give the hub's hub-config/tasks.json.`, {
    code: "hub-config",
  });
}

/** How a file writes a cell that has no value. */
export const NO_VALUE = "NA";

/** The task ids that name the last day of what is forecast. */
export const END_COLUMNS = ["target_end_date", "target_date"];

const spelt = (list: Choices["required"]): string[] =>
  (list ?? []).map((value) => String(value ?? NO_VALUE));

export const required = (choices?: Choices): string[] => spelt(choices?.required);

export function allowed(choices?: Choices): string[] {
  return [...required(choices), ...spelt(choices?.optional)];
}

/** Version 3 has no flag beside the ids: there, a type with required ids is required. */
export function isRequired(type: OutputType): boolean {
  return type.is_required ?? type.output_type_id_params?.is_required ??
    required(type.output_type_id).length > 0;
}

export function brokenRule(rule: string): InputError {
  return new InputError(`The hub would reject this forecast: ${rule}`, { code: "hub-rule" });
}
