// Other forecasts that a baseline's runs hold, with no further fit.

import { median, range } from "../../core/arrays.ts";
import { randomStream, shuffle } from "../../core/random.ts";
import { mrpe } from "../../sir/one_step/mrpe.ts";
import { type Pair, pairOf } from "../../sir/series.ts";
import type { BaselineRun } from "../../study/baselines/run.ts";

/** Enough that a run like ours falls outside their range about one time in fifty. */
export const REDRAWS = 100;

/** eSIR as the authors read it. */
export const ESIR_WITH_SLIP = "eSIR with slip";

function rescored(name: string, predicted: Pair<number[]>, { observed }: BaselineRun): BaselineRun {
  const errors = pairOf((key) => mrpe(predicted[key], observed[key]));
  return { name, predicted, observed, errors, warnings: [], seconds: 0 };
}

/** The middle of eSIR's 95% band, which the authors meant to read. */
export function midpointOf(esir: BaselineRun): BaselineRun {
  const predicted = pairOf((key) => esir.bands!.map((band) => (band[key][0] + band[key][1]) / 2));
  return rescored("eSIR midpoint", predicted, esir);
}

/** The authors' reading of an eSIR run, once for each redraw. */
export function slipsOf(esir: BaselineRun): BaselineRun[] {
  const days = esir.outlines!;
  return range(days[0].length).map((redraw) =>
    rescored(ESIR_WITH_SLIP, pairOf((key) => days.map((day) => day[redraw][key])), esir)
  );
}

/**
 * Ensembles of the usual size, drawn from the perceptrons of all the ANN's runs. Each perceptron
 * trains on its own, so any such choice is a run that another seed could have given.
 */
export function redrawnEnsembles(region: string, runs: BaselineRun[]): BaselineRun[] {
  if (runs.length < 2) return [];
  const days = runs[0].members!;
  const pooled = pairOf((key) =>
    days.map((_, day) => runs.flatMap(({ members }) => members![day][key]))
  );
  return range(REDRAWS).map((redraw) => {
    const predicted = pairOf((key) => {
      const random = randomStream("ensemble", region, key, redraw);
      const chosen = shuffle(range(pooled[key][0].length), random).slice(0, days[0][key].length);
      return pooled[key].map((forecasts) => median(chosen.map((i) => forecasts[i])));
    });
    return rescored("ANN", predicted, runs[0]);
  });
}
