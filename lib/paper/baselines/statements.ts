// What the paper's text says of the baselines.

import type { Table } from "../../view/table.ts";
import { besideText, explain } from "../claims/explain.ts";
import { statementsTable } from "../claims/ledger.ts";
import { byChance, holds, holdsForAll, notCheckable, type Rule } from "../claims/rules.ts";
import type { Comparison } from "./compare.ts";
import { type Case, casesOf, methodOf } from "./errors.ts";
import { ESIR_WITH_SLIP } from "./redraws.ts";

/** Our reading of "broadly matches", for which the paper gives no number. */
export const MATCHING_FACTOR = 1.5;

function errorOf({ one, key }: Case, name: string): number {
  return methodOf(one, name).errors[key].mean!;
}

function beats(cases: Case[], rival: string): Rule {
  return holdsForAll(
    cases,
    (pair) => errorOf(pair, "Model 3") < errorOf(pair, rival),
    ({ label }) => label,
  );
}

function matchesNetworks(cases: Case[]): Rule {
  const matched = cases.filter((pair) => {
    const better = Math.min(errorOf(pair, "ANN"), errorOf(pair, "LSTM"));
    return errorOf(pair, "Model 3") <= MATCHING_FACTOR * better;
  });
  return holds(
    matched.length > cases.length / 2,
    `within ${MATCHING_FACTOR} times the better network's MRPE in ${matched.length} of ` +
      `${cases.length} pairs, where more than half are needed`,
  );
}

export function statements(comparisons: Comparison[]): Table {
  const cases = casesOf(comparisons);
  const untestable = notCheckable(
    "The paper prints no errors for the other architectures and no measure of similarity.",
  );
  return statementsTable("baselines-statements", {
    "beats-esir": explain(
      besideText(byChance(beats(cases, ESIR_WITH_SLIP)), beats(cases, "eSIR")),
      [],
    ),
    "matches-networks": explain(
      byChance(matchesNetworks(cases)),
      [],
      "The networks' seeds, or our factor: the paper gives no threshold.",
    ),
    "architectures-similar": explain(untestable, [], "The paper gives nothing to test."),
  });
}
