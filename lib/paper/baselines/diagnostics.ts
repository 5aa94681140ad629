// How the fits went: their seeds, chains and cost.

import { COMPARTMENTS } from "../../sir/series.ts";
import { BASELINES } from "../../study/baselines/run.ts";
import { Table } from "../../view/table.ts";
import type { Comparison } from "./compare.ts";
import { inUnits, methodOf } from "./errors.ts";

export function seedTable(comparisons: Comparison[]): Table {
  const rows = comparisons.flatMap(({ region, repeats }) =>
    BASELINES.map((name) => {
      const runs = repeats.filter((run) => run.name === name);
      const warnings = [...new Set(runs.flatMap((run) => run.warnings))];
      return [
        region,
        name,
        ...COMPARTMENTS.map((key) => runs.map((run) => inUnits(run.errors[key].mean)).join(", ")),
        warnings.join(" ") || "none",
      ];
    })
  );
  return new Table(
    { id: "baselines-seeds", caption: "MRPE under each seed, in units of 0.0001." },
    ["State", "Method", "I", "R", "Warnings"],
    rows,
  );
}

export function chainTable(comparisons: Comparison[]): Table {
  const rows = comparisons.map((one) => {
    const { diagnostics } = methodOf(one, "eSIR");
    return [
      one.region,
      Math.max(...diagnostics!.map(({ rHat }) => rHat)),
      ...diagnostics!.map(({ effectiveSamples }) => Math.round(effectiveSamples)),
    ];
  });
  const caption =
    "eSIR's first fit: the largest R-hat, and the effective sample size of each parameter and of the last hidden state.";
  return new Table({ id: "baselines-chains", caption }, [
    "State",
    "Largest R-hat",
    "β",
    "γ",
    "κ",
    "λ (I)",
    "λ (R)",
    "I",
    "R",
  ], rows);
}

export function costTable(comparisons: Comparison[]): Table {
  const rows = ["Model 3", ...BASELINES, "Same weekday"].map((
    name,
  ) => [name, ...comparisons.map((one) => Number(methodOf(one, name).seconds.toPrecision(2)))]);
  const caption =
    "Seconds on one core for all 13 forecasts, while another notebook runs too. The six hybrid models share a fit, as the simple rules share a timing; each shows its share.";
  return new Table({ id: "baselines-cost", caption, timed: true }, [
    "Method",
    ...comparisons.map(({ region }) => region),
  ], rows);
}
