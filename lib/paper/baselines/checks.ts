// Whether the conclusions about the rivals hold once Model 3 sees no test day in advance, eSIR is
// read by its median, and the seed changes. A pair is one state and one series.

import { SIMPLE_RULES } from "../../sir/baselines/simple.ts";
import type { BaselineRun } from "../../study/baselines/run.ts";
import type { Check } from "../../view/exhibit.ts";
import type { Table } from "../../view/table.ts";
import { atLeast, checksTable, type ConclusionCheck } from "../claims/checks.ts";
import type { Comparison } from "./compare.ts";
import { type Case, casesOf, errorDifference, methodOf, runsOf } from "./errors.ts";

type Outcome = Pick<Check, "found" | "passed">;

const NETWORKS = ["ANN", "LSTM"];

const labelOf = ({ label }: Case): string => label;

/** The paper claims its match "for most states". */
const mostOf = (cases: Case[]): number => Math.floor(cases.length / 2) + 1;

/** Model 3's daily errors, without look-ahead, less the rival's. */
function gapTo(rival: BaselineRun, { one, key }: Case): ReturnType<typeof errorDifference> {
  return errorDifference(one.withoutLookAhead!, rival, key);
}

function beatsSimpleRule(name: string, pair: Case): boolean {
  return gapTo(methodOf(pair.one, name), pair).difference < 0;
}

/** Passes if every named count reaches `least`. */
function allReach(least: number, total: number, counts: [name: string, count: number][]): Outcome {
  return {
    found: counts.map(([name, count]) => `${name}: ${count} of ${total}`).join("; "),
    passed: counts.every(([, count]) => count >= least),
  };
}

function esirChecks(cases: Case[]): ConclusionCheck[] {
  const isClearWin = (pair: Case): boolean =>
    runsOf(pair.one, "eSIR").every((esir) => gapTo(esir, pair).interval[1] < 0);
  const most = mostOf(cases);
  return [{
    conclusion: "beats-esir",
    test: "Without look-ahead, Model 3 beats eSIR's median under every seed by a paired 95% " +
      `interval, in all ${cases.length} pairs of state and series.`,
    ...atLeast(cases.length, cases, isClearWin, labelOf),
  }, {
    conclusion: "beats-esir",
    test: "The win takes more than repeating yesterday's count: without look-ahead, Model 3 has " +
      `a lower MRPE than "No change" in at least ${most} pairs.`,
    ...atLeast(most, cases, (pair) => beatsSimpleRule("No change", pair), labelOf),
  }];
}

function networkChecks(cases: Case[]): ConclusionCheck[] {
  const most = mostOf(cases);
  const isNeverClearlyWorse = (pair: Case): boolean =>
    NETWORKS.flatMap((name) => runsOf(pair.one, name))
      .every((network) => gapTo(network, pair).interval[0] <= 0);
  // A wide interval passes the first test, so the second counts wins, however small.
  const fewestWins = (name: string): number => {
    const wins = runsOf(cases[0].one, name).map((_, seed) =>
      cases.filter((pair) => gapTo(runsOf(pair.one, name)[seed], pair).difference < 0).length
    );
    return Math.min(...wins);
  };
  const least = leastWinsOfEquals(cases.length);
  return [{
    conclusion: "networks",
    test: "Without look-ahead, no network under any seed beats Model 3 by a paired 95% " +
      `interval, in at least ${most} of ${cases.length} pairs of state and series.`,
    ...atLeast(most, cases, isNeverClearlyWorse, labelOf),
  }, {
    conclusion: "networks",
    test: "Without look-ahead, Model 3 has a lower MRPE than each network under every seed " +
      `in at least ${least} pairs; fewer fail a one-sided sign test at 5%.`,
    ...allReach(least, cases.length, NETWORKS.map((name) => [name, fewestWins(name)])),
  }];
}

/**
 * The fewest wins in `contests` that a one-sided sign test at 5% allows between equals.
 *
 * @example leastWinsOfEquals(10) // 2
 */
export function leastWinsOfEquals(contests: number): number {
  let wins = 0;
  let chanceOfExactly = 0.5 ** contests;
  let chanceOfAtMost = chanceOfExactly;
  while (chanceOfAtMost < 0.05) {
    chanceOfExactly *= (contests - wins) / (wins + 1);
    chanceOfAtMost += chanceOfExactly;
    wins++;
  }
  return wins;
}

function simpleRivalCheck(cases: Case[]): ConclusionCheck {
  const most = mostOf(cases);
  const winsOver = (name: string): number =>
    cases.filter((pair) => beatsSimpleRule(name, pair)).length;
  const rivals = Object.keys(SIMPLE_RULES);
  return {
    conclusion: "model-3",
    test: "Without look-ahead, Model 3 has a lower MRPE than each simple forecast " +
      `in at least ${most} of ${cases.length} pairs of state and series.`,
    ...allReach(most, cases.length, rivals.map((name) => [name, winsOver(name)])),
  };
}

/** The tests of the conclusions about eSIR, the networks and Model 3. */
export function conclusionChecks(comparisons: Comparison[]): Table {
  const cases = casesOf(comparisons);
  return checksTable("baselines-checks", [
    ...esirChecks(cases),
    ...networkChecks(cases),
    simpleRivalCheck(cases),
  ]);
}
