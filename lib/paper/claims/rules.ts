import { leastBy } from "../../core/arrays.ts";
import { daysBetween } from "../../core/dates.ts";
import type { Claim } from "../../view/exhibit.ts";
import { formatNumber } from "../../view/text.ts";
import { printedDates, printedNumber } from "./published.ts";

/** Judges a printed value against a computed one. */
export type Rule = (printed: string) => Judgement;

/** All that a rule may say of a claim. */
export type Judgement = Omit<Claim, "id" | "source" | "published" | "statement" | "kind">;

/** The rules in words, for the report: the kind of claim, then what counts as reproduced and as close. */
export const RULES_IN_WORDS: [kind: string, reproduced: string, close: string][] = [
  [
    "A computed number",
    "It rounds to the printed value",
    "Within 10%, or one more unit of the last printed digit",
  ],
  ["A p-value", "Within 1%", "On the same side of 0.05, with a logarithm within 10%"],
  [
    "A simulation's mean or selection rate",
    "Within rounding plus three standard errors of the difference",
    "Within rounding plus five",
  ],
  [
    "A simulation's standard deviation, or a baseline's error",
    "In the range that holds 99% of such runs, if that range spans less than a factor of two",
    "Within a quarter of the nearer end of that range",
  ],
  ["A list of dates", "The same dates", "As many dates, each at most seven days off"],
  ["A list of regions", "The same set", "All but one in common"],
  ["A statement", "It is true, in the sense given beside it", "Never"],
];

export const TOO_NOISY =
  "It varies too much from run to run to tell a right value from a wrong one.";

function grade(
  reproduced: Claim["reproduced"],
  isSame: boolean,
  isClose: boolean,
  gap: string,
): Judgement {
  return {
    reproduced,
    verdict: isSame ? "reproduced" : isClose ? "close" : "differs",
    reason: isSame ? null : gap,
    ...isSame && { match: "exact" },
  };
}

/** `rule`, for a run whose random draws are not the authors'. What it reproduces is within noise. */
export function byChance(rule: Rule): Rule {
  return (printed) => {
    const judgement = rule(printed);
    return judgement.match ? { ...judgement, match: "within-noise" } : judgement;
  };
}

function gapInWords(value: number, target: number): string {
  const direction = value > target ? "above" : "below";
  return `Ours is ${formatNumber(Math.abs(value - target), 2)} ${direction} the printed value.`;
}

/** `unit` is the last printed digit. The paper's tables drop trailing zeros, so it must be given. */
export function rounded(value: number, unit: number): Rule {
  return (printed) => {
    const target = printedNumber(printed);
    const gap = Math.abs(value - target);
    return grade(
      value,
      gap <= unit * 0.500001,
      gap <= Math.max(0.1 * Math.abs(target), 1.5 * unit),
      gapInWords(value, target),
    );
  };
}

export function pValue(value: number): Rule {
  return (printed) => {
    const target = printedNumber(printed);
    const isClose = value < 0.05 === target < 0.05 &&
      Math.abs(Math.log(value) / Math.log(target) - 1) <= 0.1;
    const orders = formatNumber(Math.abs(Math.log10(value / target)), 2);
    return grade(
      value,
      Math.abs(value / target - 1) <= 0.01,
      isClose,
      `Ours is ${orders} orders of magnitude away.`,
    );
  };
}

/** `errorOf` gives the standard error of the difference from a printed value. */
export function monteCarlo(value: number, unit: number, errorOf: (target: number) => number): Rule {
  return byChance((printed) => {
    const target = printedNumber(printed);
    const error = errorOf(target);
    const beyond = Math.max(Math.abs(value - target) - unit * 0.500001, 0);
    const size = error > 0
      ? ` That is ${formatNumber(beyond / error, 2)} standard errors beyond rounding.`
      : "";
    return grade(value, beyond <= 3 * error, beyond <= 5 * error, gapInWords(value, target) + size);
  });
}

/** How far beyond its range, as a share of the nearer end, a value is still close. */
const CLOSE_SHARE = 0.25;

/**
 * For a number that differs from run to run. `value` is one run's, and `range` holds 99% of them. A
 * range that would also hold a value twice as large says little, so a value within it is not checkable.
 */
export function withinRange(value: number, range: [number, number], unit: number): Rule {
  const [low, high] = [Math.max(range[0] - unit / 2, 0), range[1] + unit / 2];
  const isTelling = high < 2 * low || high - low <= 3 * unit;
  const runs = `Such runs give ${
    range.map((end) => formatNumber(Math.max(end, 0), 2)).join(" to ")
  }`;
  return byChance((printed) => {
    const target = printedNumber(printed);
    const isWithin = target >= low && target <= high;
    if (isWithin && !isTelling) return notCheckable(`${TOO_NOISY} ${runs}.`, value)(printed);
    const isClose = target >= (1 - CLOSE_SHARE) * low - unit &&
      target <= (1 + CLOSE_SHARE) * high + unit;
    return grade(value, isWithin, isClose, `${runs}, which leaves out the printed value.`);
  });
}

export function sameDates(dates: string[]): Rule {
  return (printed) => {
    const targets = printedDates(printed);
    const apart = (a: string, b: string): number => Math.abs(daysBetween(a, b));
    const gaps = targets.map((target) =>
      dates.length ? apart(target, leastBy(dates, (date) => apart(target, date))) : Infinity
    );
    const within = (days: number): boolean =>
      dates.length === targets.length && dates.every((date, i) => apart(date, targets[i]) <= days);
    const count = (days: number): number => gaps.filter((gap) => gap <= days).length;
    const gap = `Of ${targets.length} printed dates, we find ${count(0)} exactly and ${
      count(7)
    } within seven days; we have ${dates.length} in all.`;
    return grade(dates.join(", ") || "none", within(0), within(7), gap);
  };
}

export function sameNames(names: string[]): Rule {
  return (printed) => {
    const targets = printed.split(/, */).map((name) =>
      name === "D.C." ? "District of Columbia" : name
    );
    const missing = targets.filter((name) => !names.includes(name));
    const extra = names.filter((name) => !targets.includes(name));
    const off = Math.max(missing.length, extra.length);
    const gap = `We have ${extra.join(", ") || "nothing"} where the paper has ${
      missing.join(", ") || "nothing"
    }.`;
    return grade(names.join(", ") || "none", off === 0, off === 1 && targets.length > 1, gap);
  };
}

/** `evidence` says what was measured. */
export function holds(isTrue: boolean, evidence: string): Rule {
  return () => grade(evidence, isTrue, false, `It is not so: ${evidence}.`);
}

/** A statement about every item. The evidence names the exceptions. */
export function holdsForAll<T>(
  items: T[],
  test: (item: T) => boolean,
  name: (item: T) => string,
): Rule {
  const exceptions = items.filter((item) => !test(item)).map(name);
  const evidence = `true for ${items.length - exceptions.length} of ${items.length}`;
  return holds(
    exceptions.length === 0,
    exceptions.length ? `${evidence}, not for ${exceptions.join(", ")}` : evidence,
  );
}

export function notCheckable(reason: string, reproduced: Claim["reproduced"] = null): Rule {
  return () => ({ reproduced, verdict: "not-checkable", reason });
}

/** Adds a cause that has been established, to any verdict but "reproduced". */
export function because(rule: Rule, cause?: string): Rule {
  return (printed) => {
    const outcome = rule(printed);
    return outcome.reason && cause ? { ...outcome, reason: `${outcome.reason} ${cause}` } : outcome;
  };
}
