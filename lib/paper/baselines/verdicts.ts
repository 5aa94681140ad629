// How a baseline's published error is judged, and what is tried where it does not reproduce.

import { mean, standardDeviation } from "../../core/arrays.ts";
import type { Compartment } from "../../sir/series.ts";
import { studentQuantile } from "../../stats/distributions.ts";
import type { BaselineRun, BASELINES } from "../../study/baselines/run.ts";
import { besideText, explain, type Switch, withinRuns } from "../claims/explain.ts";
import { notCheckable, type Rule, withinRange } from "../claims/rules.ts";
import { DAILY_REFIT, ESIR_DRAWS, NETWORK_SEEDS } from "./causes.ts";
import type { Comparison } from "./compare.ts";
import { ERROR_UNIT, runsOf } from "./errors.ts";
import { redrawnEnsembles, slipsOf } from "./redraws.ts";

type Baseline = typeof BASELINES[number];

export const PARTS = ["mean", "sd"] as const;
type Part = typeof PARTS[number];

/** One printed number, and our values for it. */
export interface ErrorResult {
  /** Its key among the published values. */
  id: string;
  key: Compartment;
  part: Part;
  /** By the authors' procedure, one for each seed. */
  seeds: number[];
  /** Those and all further runs that differ from them only by chance. */
  chance: number[];
  /** With a fresh fit for each day, where that was run besides. */
  refitted: number[];
  rule: Rule;
}

const SUSPECTED: Record<Baseline, string> = {
  eSIR: "Chance in the authors' chains, which mix more slowly than ours.",
  ANN: "The default run's capped training and daily update, which --full replaces, or chance.",
  LSTM: "Chance beyond our few seeds, or the default run's daily update, which --full replaces.",
};

/** The runs by the authors' procedure, and all that show the reach of chance. */
function runsBehind(one: Comparison, name: Baseline): Record<"seeds" | "chance", BaselineRun[]> {
  const runs = runsOf(one, name);
  if (name === "eSIR") {
    const slips = runs.map(slipsOf);
    return { seeds: slips.map(([first]) => first), chance: slips.flat() };
  }
  const further = name === "ANN" ? redrawnEnsembles(one.region, runs) : one.reruns?.reseeded ?? [];
  return { seeds: runs, chance: [...runs, ...further] };
}

/** With fewer runs, the width of their range is itself a matter of luck. */
const LEAST_RUNS = 10;

/** The range that holds one more run 99 times in 100, if runs are normal. */
function rangeOf(values: readonly number[], stretch = 1): [number, number] {
  const count = values.length;
  const factor = count > 1 ? studentQuantile(0.995, count - 1) * Math.sqrt(1 + 1 / count) : 0;
  const margin = factor && stretch * factor * standardDeviation(values);
  return [mean(values) - margin, mean(values) + margin];
}

/** Ensembles that are drawn from the perceptrons of a few runs lie closer together than new runs. */
function ensembleStretch(runs: number): number {
  return runs > 1 ? Math.sqrt((runs + 1) / (runs - 1)) : 1;
}

function ruleFor(value: number, runs: readonly number[], stretch: number): Rule {
  if (runs.length >= LEAST_RUNS) return withinRange(value, rangeOf(runs, stretch), ERROR_UNIT);
  return notCheckable(
    `This network takes too long to train ${LEAST_RUNS} times, and fewer runs do not show how much its error varies.`,
    value,
  );
}

/** The MRPE of one baseline on one series, then its standard deviation. */
export function errorResults(one: Comparison, name: Baseline, key: Compartment): ErrorResult[] {
  const runs = runsBehind(one, name);
  const stretch = name === "ANN" ? ensembleStretch(runs.seeds.length) : 1;
  return PARTS.map((part) => {
    const valuesOf = (some: BaselineRun[]): number[] =>
      some.map(({ errors }) => errors[key][part]!);
    const seeds = valuesOf(runs.seeds);
    const chance = valuesOf(runs.chance);
    const refitted = valuesOf(one.reruns?.refitted.filter((run) => run.name === name) ?? []);
    const switches: Switch[] = [
      { cause: name === "eSIR" ? ESIR_DRAWS : NETWORK_SEEDS, rule: withinRuns(chance, ERROR_UNIT) },
    ];
    if (refitted.length > 0) {
      switches.push({ cause: DAILY_REFIT, rule: withinRuns(refitted, ERROR_UNIT) });
    }
    const byAuthors = explain(ruleFor(seeds[0], chance, stretch), switches, SUSPECTED[name]);
    const medians = valuesOf(runsOf(one, name));
    const byText = name === "eSIR"
      ? withinRange(medians[0], rangeOf(medians), ERROR_UNIT)
      : byAuthors;
    const id = `${one.region}/${name}/${key}${part === "sd" ? "/sd" : ""}`;
    return { id, key, part, seeds, chance, refitted, rule: besideText(byAuthors, byText) };
  });
}
