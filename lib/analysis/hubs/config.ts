// A hubverse hub's rules for one target, from its tasks.json.

import { InputError } from "../../core/input_error.ts";

type Value = string | number;

/** The values that a hub demands and those that it allows besides. */
interface Choices {
  required?: Value[] | null;
  optional?: Value[] | null;
}

interface OutputType {
  output_type_id?: Choices;
  output_type_id_params?: { min_samples_per_task?: number };
  is_required?: boolean;
  value?: { type?: string; minimum?: number; maximum?: number };
}

interface ModelTask {
  task_ids: Record<string, Choices>;
  output_type: Record<string, OutputType>;
  target_metadata?: {
    target_id?: string;
    target_keys?: Record<string, string> | null;
    target_units?: string;
    is_step_ahead?: boolean;
    time_unit?: string;
  }[];
}

interface Round {
  round_id: string;
  round_id_from_variable?: boolean;
  model_tasks: ModelTask[];
}

export interface HubRules {
  columns: Record<string, Choices>;
  /** The values of the columns that name the target. */
  keys: Record<string, string>;
  dateColumn: string;
  /** The days in one step of the horizon. */
  step: number;
  levels: number[];
  /** How many sample paths the hub demands. */
  samples: number;
  isWhole: boolean;
  least: number;
  most: number;
}

export const allowed = (
  choices?: Choices,
): Value[] => [...choices?.required ?? [], ...choices?.optional ?? []];

export function brokenRule(rule: string): InputError {
  return new InputError(`The hub would reject this forecast: ${rule}`, { code: "hub-rule" });
}

/** The rules of each round that has the target. */
export function hubRules(config: unknown, target: string): HubRules[] {
  const rounds = (config as { rounds?: Round[] } | null)?.rounds;
  const isTask = (task: ModelTask): boolean => Boolean(task?.task_ids && task.output_type);
  if (
    !Array.isArray(rounds) ||
    !rounds.every((round) => Array.isArray(round?.model_tasks) && round.model_tasks.every(isTask))
  ) {
    throw new InputError(
      "The `hubConfig` has no rounds with model tasks. Give the hub's hub-config/tasks.json.",
      { code: "hub-config" },
    );
  }
  const all = rounds.flatMap((round) =>
    round.model_tasks.flatMap((task) =>
      (task.target_metadata ?? []).map((about) => ({ round, task, about }))
    )
  );
  const named = all.filter(({ about }) =>
    about.target_id === target || Object.values(about.target_keys ?? {}).includes(target)
  );
  if (named.length === 0) {
    const known = [...new Set(all.map(({ about }) => `"${about.target_id}"`))].join(", ");
    throw new InputError(`The hub has no \`target\` "${target}". It has ${known}.`, {
      code: "hub-config",
    });
  }

  return named.map(({ round, task: { task_ids: columns, output_type: types }, about }) => {
    const step = { day: 1, week: 7 }[about.time_unit ?? ""];
    const foreign = Object.keys(types).find((type) =>
      types[type].is_required && !["quantile", "sample"].includes(type)
    );
    if (!types.quantile || foreign) {
      throw brokenRule(
        `"${target}" needs the output type ${
          foreign ?? Object.keys(types)[0]
        }, and this forecaster gives quantiles.`,
      );
    }
    if (!about.is_step_ahead || !step) {
      throw brokenRule(`"${target}" is not a count some days or weeks ahead.`);
    }
    if (/proportion|percent|rate/i.test(about.target_units ?? "")) {
      throw brokenRule(
        `"${target}" is in units of ${about.target_units}, and this forecaster gives counts.`,
      );
    }
    const { output_type_id: ids, value } = types.quantile;
    return {
      columns,
      keys: about.target_keys ?? {},
      dateColumn: round.round_id_from_variable
        ? round.round_id
        : Object.keys(columns).find((name) => /^(reference|origin|forecast)_date$/.test(name)) ??
          "reference_date",
      step,
      levels: (ids?.required?.length ? ids.required : allowed(ids)).map(Number).sort((a, b) =>
        a - b
      ),
      samples: types.sample?.is_required
        ? types.sample.output_type_id_params?.min_samples_per_task ?? 100
        : 0,
      isWhole: value?.type === "integer" || about.target_units === "count",
      least: value?.minimum ?? -Infinity,
      most: value?.maximum ?? Infinity,
    };
  });
}
