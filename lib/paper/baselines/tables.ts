// The paper's two tables of errors, and its LSTM architectures.

import type { Compartment } from "../../sir/series.ts";
import { type BaselineRun, BASELINES } from "../../study/baselines/run.ts";
import { AWAITED_MARK, VERDICT_MARKS } from "../../view/exhibit.ts";
import { SYMBOLS } from "../../view/fit_panels.ts";
import { Table } from "../../view/table.ts";
import { keyOf } from "../claims/count.ts";
import { explain } from "../claims/explain.ts";
import { Ledger } from "../claims/ledger.ts";
import { published } from "../claims/published.ts";
import { byChance, holds, notCheckable, rounded } from "../claims/rules.ts";
import { isOwnRun } from "../own_run.ts";
import type { Comparison } from "./compare.ts";
import { ERROR_UNIT, inUnits, methodOf } from "./errors.ts";
import { ESIR_WITH_SLIP } from "./redraws.ts";
import { errorResults, PARTS } from "./verdicts.ts";

/**
 * "ours (sd)" and "printed (sd)", in units of 1e-4. eSIR's printed values stand beside both of its
 * readings, each with its own verdict. Models 1 to 3 are counted with the states, so here they only
 * get the mark of the same rule.
 */
function errorCells(
  region: string,
  { name, errors }: BaselineRun,
  key: Compartment,
  { claims, postponed }: Ledger,
): [string, string | undefined] {
  const hasSlip = name === ESIR_WITH_SLIP;
  const meanId = `${region}/${hasSlip ? "eSIR" : name}/${key}`;
  const ids = { mean: meanId, sd: `${meanId}/sd` };
  const [mean, sd] = PARTS.map((part) => {
    const id = ids[part];
    const printed = published(id);
    if (printed === undefined) return undefined;
    if (postponed.includes(id)) return `${inUnits(Number(printed))}${AWAITED_MARK}`;
    const claim = claims.find((one) => keyOf(one) === id);
    const answer = hasSlip ? claim : claim?.asDescribed ?? claim;
    const { verdict } = answer ?? rounded(errors[key][part] ?? NaN, ERROR_UNIT)(printed);
    return `${inUnits(Number(printed))}${VERDICT_MARKS[verdict]}`;
  });
  const ours = `${inUnits(errors[key].mean)}\u00a0(${inUnits(errors[key].sd)})`;
  return [ours, mean && `${mean}\u00a0(${sd})`];
}

export function comparisonTable(comparisons: Comparison[], key: Compartment): Table {
  const ledger = new Ledger();
  for (const one of comparisons) {
    for (const { id, rule } of BASELINES.flatMap((name) => errorResults(one, name, key))) {
      if (one.awaitsRepeats) ledger.postpone(id);
      else ledger.check(id, rule);
    }
  }
  const rows = comparisons[0].methods.map(({ name }) => [
    name,
    ...comparisons.flatMap((one) => errorCells(one.region, methodOf(one, name), key, ledger)),
  ]);
  const caption = `MRPE of ${SYMBOLS[key]} and, in brackets, its standard deviation over the ` +
    `days, in units of 0.0001. "eSIR" is its median; "${ESIR_WITH_SLIP}" is the authors' reading.`;
  const headers = comparisons.flatMap(({ region }) => [region, `Paper: ${region}`]);
  return ledger.table({ id: `baselines-${key}`, caption }, ["Method", ...headers], rows);
}

export function architectureTable(comparisons: Comparison[], searched: boolean): Table {
  const ledger = new Ledger();
  const rows = comparisons.map(({ region, architecture: { layers, units } }) => {
    const ours = `(${layers},${units})`;
    const isSame = byChance(
      holds(ours === published(`${region}/architecture`), `the search chose ${ours}`),
    );
    const rule = searched
      ? explain(isSame, [], "Chance: one seed on 13 validation days chooses among nine networks.")
      : notCheckable(
        "The default run takes the published architecture as an input. --full searches for it.",
      );
    return [region, ours, ...ledger.judge(`${region}/architecture`, rule)];
  });
  const given = isOwnRun(comparisons) ? "given as inputs" : "taken from the paper as inputs";
  const caption = `The LSTM's layers and units, ${searched ? "as searched for" : given}.`;
  return ledger.table({ id: "baselines-architectures", caption }, [
    "State",
    "Used",
    "Paper",
    "Verdict",
  ], rows);
}
