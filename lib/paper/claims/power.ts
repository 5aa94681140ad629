// How often a rule is fooled: it is shown wrong values in place of the printed one.

import { groupBy, mean } from "../../core/arrays.ts";
import type { Claim } from "../../view/exhibit.ts";
import { keyOf } from "./count.ts";
import { printedNumber } from "./published.ts";
import type { Rule } from "./rules.ts";

const NUDGES = [0.8, 0.9, 0.95, 1.05, 1.1, 1.2];
const DOUBLINGS = [0.5, 2];
/** The paper prints four decimals and drops trailing zeros. */
const USUAL_UNIT = 1e-4;
/** A smaller standard deviation is printed with one digit, so rounding hides its size. */
const LEAST_TESTED_SD = 0.001;

/** @example lastDigitOf("2.5e-09") // 1e-10 */
function lastDigitOf(printed: string): number {
  const [, decimals = "", exponent = "0"] = /^-?[\d,]+(?:\.(\d+))?(?:e?(-\d+))?$/.exec(printed)!;
  if (!decimals && exponent === "0") return 1;
  return Math.min(Number(`1e${Number(exponent) - decimals.length}`), USUAL_UNIT);
}

/** The share of moved values that `rule` passes. A move within the last printed digit is no move. */
export function fooledShares(rule: Rule, printed: string): Claim["fooled"] {
  if (!/^-?[\d,]+(\.\d+)?(e?-\d+)?$/.test(printed)) return undefined;
  const value = printedNumber(printed);
  const passedOf = (factors: number[]): number | undefined => {
    const moved = factors.map((factor) => factor * value)
      .filter((other) => Math.abs(other - value) >= lastDigitOf(printed));
    const passes = moved.map((other) =>
      Number(rule(other.toExponential()).verdict === "reproduced")
    );
    return moved.length ? mean(passes) : undefined;
  };
  return { nudged: passedOf(NUDGES), doubled: passedOf(DOUBLINGS) };
}

/** The first pattern that fits a claim's key names its kind. */
const KINDS: [name: string, keys: RegExp][] = [
  ["A baseline's error", /\/(eSIR|ANN|LSTM)\//],
  ["A simulation's standard deviation", /^[A-H]\/.*\/sd$/],
  ["A simulation's mean or rate", /^[A-H]\//],
  ["A number from the real data", /\/(Model|20\d\d)/],
];

const kindNamed = (claim: Claim): string | undefined =>
  KINDS.find(([, keys]) => keys.test(keyOf(claim)))?.[0];

const isTinySd = (claim: Claim): boolean =>
  /^[A-H]\/.*\/sd$/.test(keyOf(claim)) && printedNumber(claim.published) < LEAST_TESTED_SD;

/** For each kind of number, how often its rule passes a value that is 5% to 20% off, or doubled or halved. */
export function fooledRates(
  results: readonly Claim[],
): { kind: string; values: number; nudged: number; doubled: number }[] {
  const tried = results.filter((claim) => claim.fooled && kindNamed(claim) && !isTinySd(claim));
  const byKind = groupBy(tried, kindNamed);
  return KINDS.toReversed().filter(([kind]) => byKind.has(kind)).map(([kind]) => {
    const shares = byKind.get(kind)!.map(({ fooled }) => fooled!);
    const rateOf = (move: "nudged" | "doubled"): number =>
      mean(shares.flatMap((one) => one[move] ?? []));
    return { kind, values: shares.length, nudged: rateOf("nudged"), doubled: rateOf("doubled") };
  });
}
