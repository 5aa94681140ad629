// The rows of each output type.

import { clamp, mean, median, quantiles, range } from "../../core/arrays.ts";
import { examples } from "../../core/dates.ts";
import { type Notice, notice } from "../../core/notice.ts";
import type { TaskCell } from "./cells.ts";
import type { TargetTask } from "./config.ts";
import {
  allowed,
  brokenRule,
  NO_VALUE,
  type OutputType,
  required,
  type SampleRules,
} from "./schema.ts";

/** Where the hub leaves a choice. */
const USUAL_SAMPLES = 100;
const DIGITS = 6;

type Output = [id: string, value: number];

function quantileOutputs({ output_type_id: ids }: OutputType, values: number[]): Output[] {
  const wanted = required(ids).length ? required(ids) : allowed(ids);
  const levels = wanted.map(Number).sort((a, b) => a - b);
  if (levels.length === 0 || !levels.every((level) => level >= 0 && level <= 1)) {
    throw brokenRule("its quantiles need levels from 0 to 1. Check the `hubConfig`.");
  }
  return quantiles(values, levels).map((value, i) => [String(levels[i]), value]);
}

function sampleCount(rules: SampleRules, paths: number): number {
  const least = rules.min_samples_per_task ?? 1;
  const most = rules.max_samples_per_task ?? rules.min_samples_per_task ?? Infinity;
  if (least <= paths) return clamp(USUAL_SAMPLES, least, most);
  throw brokenRule(`its min_samples_per_task is ${least}, and the forecast has ${paths} paths.`);
}

function sampleId({ type, max_length = Infinity }: SampleRules, serial: number): string {
  if (type === "integer") return String(serial);
  // A letter keeps a reader from taking the ids for numbers, where there is room for one.
  const lettered = `s${serial}`;
  return lettered.length <= max_length ? lettered : String(serial);
}

/** Collects one file's rows. It numbers the samples, since no two tasks may share an id. */
export class OutputRows {
  readonly rows: Record<string, string | number>[] = [];
  readonly #written = new Set<string>();
  readonly #clamped = new Set<string>();
  #samples = 0;

  /** Adds the `types` of each cell, unless an earlier task has them already. */
  add(task: TargetTask, types: string[], cells: TaskCell[]): void {
    const firstSerials = new Map<string, number>();
    for (const cell of cells) {
      for (const name of types) {
        const key = JSON.stringify([Object.entries(cell.ids).sort(), name, cell.region]);
        if (this.#written.has(key)) continue;
        this.#written.add(key);
        const type = task.output_type[name];
        const fit = this.#fitter(name, type, cell);
        for (const [id, value] of this.#outputs(name, type, cell, firstSerials)) {
          this.rows.push({ ...cell.ids, output_type: name, output_type_id: id, value: fit(value) });
        }
      }
    }
  }

  get notices(): Notice[] {
    if (this.#clamped.size === 0) return [];
    const regions = examples([...this.#clamped]);
    return [notice("hub-bounds", `Values beyond the hub's bounds are set to them: ${regions}.`)];
  }

  #outputs(
    name: string,
    type: OutputType,
    { ids, values }: TaskCell,
    firstSerials: Map<string, number>,
  ): Output[] {
    if (name === "quantile") return quantileOutputs(type, values);
    if (name === "mean") return [[NO_VALUE, mean(values)]];
    if (name === "median") return [[NO_VALUE, median(values)]];

    const rules = type.output_type_id_params ?? {};
    const count = sampleCount(rules, values.length);
    const unit = JSON.stringify((rules.compound_taskid_set ?? ["location"]).map((id) => ids[id]));
    if (!firstSerials.has(unit)) {
      firstSerials.set(unit, this.#samples + 1);
      this.#samples += count;
    }
    return range(count).map((i) => [
      sampleId(rules, firstSerials.get(unit)! + i),
      values[Math.floor((i + 0.5) * values.length / count)],
    ]);
  }

  /** Rounds a value and holds it to the bounds. They may cut a tail, but not the median. */
  #fitter(name: string, { value: rules }: OutputType, cell: TaskCell): (value: number) => number {
    const least = rules?.minimum ?? -Infinity;
    const most = rules?.maximum ?? Infinity;
    const isWhole = rules?.type === "integer" || cell.isCount && name !== "mean";
    const rounded = (value: number): number =>
      isWhole ? Math.round(value) : Number(value.toPrecision(DIGITS));
    const middle = rounded(median(cell.values));
    if (middle < least || middle > most) {
      throw brokenRule(
        `values must lie from ${least} to ${most}, and the median of ${cell.region} is ${middle}. ` +
          "Check that the data are of the `target`.",
      );
    }
    return (value) => {
      const near = rounded(value);
      if (near >= least && near <= most) return near;
      this.#clamped.add(cell.region);
      return isWhole ? clamp(near, Math.ceil(least), Math.floor(most)) : clamp(near, least, most);
    };
  }
}
