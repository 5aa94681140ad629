// Whether chance accounts for a published error.

import { mean } from "../../core/arrays.ts";
import { COMPARTMENTS } from "../../sir/series.ts";
import { Table } from "../../view/table.ts";
import { percent } from "../../view/text.ts";
import { published } from "../claims/published.ts";
import { acrossSeeds } from "../claims/rules.ts";
import type { Comparison } from "./compare.ts";
import { ERROR_UNIT } from "./errors.ts";
import { BASELINES } from "./run.ts";

/** Judges each of our seeds against the others, as the published values are judged against ours. */
export function seedChanceTable(comparisons: Comparison[]): Table {
  const rows = BASELINES.map((name) => {
    const cells = comparisons.flatMap(({ region, repeats }) =>
      COMPARTMENTS.flatMap((key) =>
        (["mean", "sd"] as const).map((part) => ({
          values: repeats.filter((run) => run.name === name).map(({ errors }) =>
            errors[key][part]!
          ),
          printed: published(`${region}/${name}/${key}${part === "sd" ? "/sd" : ""}`),
        }))
      )
    );
    const misses = (values: number[], printed: string): number =>
      Number(acrossSeeds(values, ERROR_UNIT)(printed).verdict !== "reproduced");
    const own = cells.flatMap(({ values }) =>
      values.length < 2
        ? []
        : values.map((value, i) => misses(values.toSpliced(i, 1), value.toFixed(4)))
    );
    const theirs = cells.flatMap(({ values, printed }) => printed ? misses(values, printed) : []);
    return [name, ...[theirs, own].map((all) => all.length ? percent(mean(all)) : null)];
  });
  return new Table(
    {
      id: "baselines-seed-chance",
      caption:
        "The share of errors and standard deviations that lie outside the range of our other seeds.",
    },
    ["Method", "The paper's", "One of our own seeds"],
    rows,
  );
}
