// How a baseline's published error is judged, and what is tried where it does not reproduce.

import type { Compartment } from "../../sir/series.ts";
import type { BaselineRun, BASELINES } from "../../study/baselines/run.ts";
import { besideText, explain, type Switch, withinRuns } from "../claims/explain.ts";
import { acrossSeeds, type Rule } from "../claims/rules.ts";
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

/** The MRPE of one baseline on one series, then its standard deviation. */
export function errorResults(one: Comparison, name: Baseline, key: Compartment): ErrorResult[] {
  const runs = runsBehind(one, name);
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
    const byAuthors = explain(acrossSeeds(seeds, ERROR_UNIT), switches, SUSPECTED[name]);
    const byText = acrossSeeds(valuesOf(runsOf(one, name)), ERROR_UNIT);
    const id = `${one.region}/${name}/${key}${part === "sd" ? "/sd" : ""}`;
    return { id, key, part, seeds, chance, refitted, rule: besideText(byAuthors, byText) };
  });
}
