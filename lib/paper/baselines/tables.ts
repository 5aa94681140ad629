// The paper's two tables of errors, and its LSTM architectures.

import type { Compartment } from "../../sir/series.ts";
import { type Claim, VERDICT_MARKS } from "../../view/exhibit.ts";
import { SYMBOLS } from "../../view/fit_panels.ts";
import { Table } from "../../view/table.ts";
import { Ledger } from "../claims/ledger.ts";
import { published } from "../claims/published.ts";
import { acrossSeeds, holds, notCheckable } from "../claims/rules.ts";
import type { Comparison } from "./compare.ts";
import { ERROR_UNIT, inUnits, methodOf } from "./errors.ts";
import { type BaselineRun, BASELINES } from "./run.ts";

/** "ours (sd)" and "printed (sd)", in units of 1e-4. */
export function errorCells(
  region: string,
  { name, errors }: Pick<BaselineRun, "name" | "errors">,
  key: Compartment,
  claims: Claim[] = [],
): [string, string | undefined] {
  const keys = [`${region}/${name}/${key}`, `${region}/${name}/${key}/sd`];
  const [mean, sd] = keys.map((one) => {
    const verdict = claims.find(({ id }) => id.endsWith(`/${one}`))?.verdict;
    return `${inUnits(Number(published(one)))}${verdict ? VERDICT_MARKS[verdict] : ""}`;
  });
  const ours = `${inUnits(errors[key].mean)}\u00a0(${inUnits(errors[key].sd)})`;
  return [ours, published(keys[0]) && `${mean}\u00a0(${sd})`];
}

export function comparisonTable(comparisons: Comparison[], key: Compartment): Table {
  const ledger = new Ledger();
  for (const { region, repeats } of comparisons) {
    for (const name of BASELINES) {
      const errors = repeats.filter((run) => run.name === name).map((run) => run.errors[key]);
      ledger.check(
        `${region}/${name}/${key}`,
        acrossSeeds(errors.map((error) => error.mean!), ERROR_UNIT),
      );
      ledger.check(
        `${region}/${name}/${key}/sd`,
        acrossSeeds(errors.map((error) => error.sd!), ERROR_UNIT),
      );
    }
  }
  const rows = comparisons[0].methods.map((
    { name },
  ) => [
    name,
    ...comparisons.flatMap((one) =>
      errorCells(one.region, methodOf(one, name), key, ledger.claims)
    ),
  ]);
  const about = {
    id: `baselines-${key}`,
    caption: `MRPE of ${
      SYMBOLS[key]
    } and, in brackets, its standard deviation over the days, in units of 0.0001.`,
  };
  return ledger.table(about, [
    "Method",
    ...comparisons.flatMap(({ region }) => [region, `Paper: ${region}`]),
  ], rows);
}

export function architectureTable(comparisons: Comparison[], searched: boolean): Table {
  const ledger = new Ledger();
  const rows = comparisons.map(({ region, architecture: { layers, units } }) => {
    const ours = `(${layers},${units})`;
    const rule = searched
      ? holds(ours === published(`${region}/architecture`), `the search chose ${ours}`)
      : notCheckable(
        "The default run takes the published architecture as an input. --full searches for it.",
      );
    return [region, ours, ...ledger.judge(`${region}/architecture`, rule)];
  });
  return ledger.table({ id: "baselines-architectures", caption: "The LSTM's layers and units." }, [
    "State",
    "Used",
    "Paper",
    "Verdict",
  ], rows);
}
