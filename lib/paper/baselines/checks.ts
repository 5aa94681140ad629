// Whether the conclusions about the rivals hold once Model 3 sees no test day in advance, eSIR is
// read by its median, and the seed changes. A pair is one state and one series.

import { leastBy } from "../../core/arrays.ts";
import { SIMPLE_RULES } from "../../sir/baselines/simple.ts";
import { mrpe } from "../../sir/one_step/mrpe.ts";
import type { BaselineRun } from "../../study/baselines/run.ts";
import type { Check } from "../../view/exhibit.ts";
import type { Table } from "../../view/table.ts";
import { atLeast, checksTable, type ConclusionCheck } from "../claims/checks.ts";
import { ratioOf, type Size, sized } from "../claims/sizes.ts";
import { MATCHING_FACTOR } from "./statements.ts";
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

/** Model 3's MRPE without look-ahead, over that of each of a rival's runs. */
function ratioTo(cases: Case[], runsFor: (pair: Case) => BaselineRun[]): Size {
  const errorOf = ({ predicted, observed }: BaselineRun, { key }: Case): number =>
    mrpe(predicted[key], observed[key]).mean!;
  return ratioOf(cases.flatMap((pair) =>
    runsFor(pair).map((rival) => (
      {
        group: pair.one.region,
        value: errorOf(pair.one.withoutLookAhead!, pair) / errorOf(rival, pair),
      }
    ))
  ));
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
    ...sized(
      ratioTo(cases, ({ one }) => runsOf(one, "eSIR")),
      (ratio) =>
        `Model 3's error is ${ratio} that of eSIR, once a slip in the authors' reading of eSIR's forecast is mended.`,
    ),
  }, {
    conclusion: "beats-esir",
    test: "The win takes more than repeating yesterday's count: without look-ahead, Model 3 has " +
      `a lower MRPE than "No change" in at least ${most} pairs.`,
    ...atLeast(most, cases, (pair) => beatsSimpleRule("No change", pair), labelOf),
    ...sized(
      ratioTo(cases, ({ one }) => [methodOf(one, "No change")]),
      (ratio) => `It is ${ratio} that of repeating yesterday's count.`,
    ),
  }];
}

function networkCheck(name: string, cases: Case[]): ConclusionCheck {
  const most = mostOf(cases);
  const isNeverClearlyWorse = (pair: Case): boolean =>
    runsOf(pair.one, name).every((network) => gapTo(network, pair).interval[0] <= 0);
  const size = ratioTo(cases, ({ one }) => runsOf(one, name));
  return {
    conclusion: "networks",
    test:
      `Without look-ahead, the ${name} under no seed beats Model 3 by a paired 95% interval, in ` +
      `at least ${most} of ${cases.length} pairs of state and series.`,
    ...atLeast(most, cases, isNeverClearlyWorse, labelOf),
    ...sized(
      size,
      (ratio) => `Without the look-ahead, Model 3's error is ${ratio} that of the ${name}.`,
    ),
    // A wide interval passes the first test, so the other way asks for a narrow one.
    otherWay: {
      test: `The whole interval of that ratio lies below ${MATCHING_FACTOR}.`,
      found: `it reaches ${size.high.toFixed(2)}`,
      passed: size.high < MATCHING_FACTOR,
    },
  };
}

function simpleRivalCheck(cases: Case[]): ConclusionCheck {
  const most = mostOf(cases);
  const winsOver = (name: string): number =>
    cases.filter((pair) => beatsSimpleRule(name, pair)).length;
  const rivals = Object.keys(SIMPLE_RULES);
  const sizeOf = (name: string): Size => ratioTo(cases, ({ one }) => [methodOf(one, name)]);
  const best = leastBy(rivals, (name) => -sizeOf(name).estimate);
  return {
    conclusion: "model-3",
    test: "Without look-ahead, Model 3 has a lower MRPE than each simple forecast " +
      `in at least ${most} of ${cases.length} pairs of state and series.`,
    ...allReach(most, cases.length, rivals.map((name) => [name, winsOver(name)])),
    ...sized(
      sizeOf(best),
      (ratio) =>
        `Its error is ${ratio} that of “${best}”, the best of four rules that need no model. The paper tries no such rule.`,
    ),
  };
}

/** The tests of the conclusions about eSIR, the networks and Model 3. */
export function conclusionChecks(comparisons: Comparison[]): Table {
  const cases = casesOf(comparisons);
  return checksTable("baselines-checks", [
    ...esirChecks(cases),
    ...NETWORKS.map((name) => networkCheck(name, cases)),
    simpleRivalCheck(cases),
  ]);
}
