// What a hub asks for one target.

import { InputError } from "../../core/input_error.ts";
import {
  allowed,
  brokenRule,
  isRequired,
  type ModelTask,
  type Round,
  roundsOf,
  type TargetMetadata,
} from "./schema.ts";

/** In the order in which one is chosen where the hub requires none. */
const WRITABLE_TYPES = ["quantile", "sample", "median", "mean"];
const STEP_DAYS: Record<string, number> = { day: 1, week: 7 };
const START_COLUMN = /^(reference|origin|forecast)_date$/;

/** One model task, as far as it concerns the target. */
export interface TargetTask extends ModelTask {
  round: Round;
  about: TargetMetadata;
  /** The task id from which horizons count. Without one, the round's id is that date. */
  dateColumn?: string;
  /** The days in one step of the horizon. */
  step: number;
  horizons: number[];
}

type NamedTask = Omit<TargetTask, "dateColumn" | "step" | "horizons">;

function namedTasks(config: unknown, target?: string): NamedTask[] {
  const all = roundsOf(config).flatMap((round) =>
    round.model_tasks.flatMap((task) =>
      (task.target_metadata ?? []).map((about) => ({ ...task, round, about }))
    )
  );
  const namesOf = ({ about }: NamedTask): string[] => Object.values(about.target_keys ?? {});
  const byId = all.filter(({ about }) => target !== undefined && about.target_id === target);
  const named = byId.length ? byId : all.filter((task) => namesOf(task).includes(target!));
  const listed = (tasks: NamedTask[]): string[] => [
    ...new Set(tasks.map((task) => `"${task.about.target_id ?? namesOf(task).join(" ")}"`)),
  ];
  if (listed(named).length === 1) return named;
  throw new InputError(
    named.length
      ? `The \`target\` "${target}" fits ${listed(named).join(", ")}. Choose one of them.`
      : `The hub has no \`target\` "${target}". It has ${listed(all).join(", ") || "none"}.`,
    { code: "hub-config" },
  );
}

/** The cells that name the target, by column. */
export function targetKeys(config: unknown, target: string): Record<string, string> {
  return namedTasks(config, target)[0].about.target_keys ?? { target };
}

function dateColumnOf({ round, task_ids }: NamedTask): string | undefined {
  const start = Object.keys(task_ids).find((name) => START_COLUMN.test(name));
  const ofRound = round.round_id_from_variable ? round.round_id : undefined;
  return START_COLUMN.test(ofRound ?? "") ? ofRound : start ?? ofRound;
}

/** Why no forecast can be written for the task, if so. */
function obstacleOf({ about, output_type, horizons, step }: TargetTask): string | undefined {
  const types = Object.keys(output_type);
  if (!types.some((type) => WRITABLE_TYPES.includes(type))) return needsType(types.join(" or "));
  if (!about.is_step_ahead || !step) return "is not a value some days or weeks ahead.";
  if (horizons.length === 0 || !horizons.every(Number.isInteger)) {
    return 'has no task id "horizon" with whole numbers.';
  }
}

function needsType(type: string): string {
  return `needs the output type ${type}, and this forecaster gives ${WRITABLE_TYPES.join(", ")}.`;
}

/** The model tasks of all rounds that have the target and can be forecast. */
export function targetTasks(config: unknown, target: string): TargetTask[] {
  const tasks = namedTasks(config, target).map((task) => ({
    ...task,
    dateColumn: dateColumnOf(task),
    step: STEP_DAYS[task.about.time_unit ?? ""],
    horizons: allowed(task.task_ids.horizon).map(Number).sort((a, b) => a - b),
  }));
  const feasible = tasks.filter((task) => !obstacleOf(task));
  if (feasible.length === 0) throw brokenRule(`"${target}" ${obstacleOf(tasks[0])}`);
  return feasible;
}

/** The required output types, quantiles, and those that are `asked` for. */
export function typesToWrite(task: TargetTask, asked: readonly string[] = []): string[] {
  const types = task.output_type;
  const demanded = Object.keys(types).filter((type) => isRequired(types[type]));
  const foreign = demanded.find((type) => !WRITABLE_TYPES.includes(type));
  if (foreign) throw brokenRule(`the target ${needsType(foreign)}`);
  const offered = WRITABLE_TYPES.filter((type) => type in types);
  const wanted = offered.filter((type) => ["quantile", ...demanded, ...asked].includes(type));
  return wanted.length ? wanted : offered.slice(0, 1);
}

export function requireOffered(tasks: TargetTask[], asked: readonly string[] = []): void {
  const absent = asked.find((type) => !tasks.some(({ output_type }) => type in output_type));
  if (!absent) return;
  throw brokenRule(`it takes no ${absent} for this target. Leave that out of \`outputTypes\`.`);
}
