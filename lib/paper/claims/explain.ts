// Second answers to a claim: by the paper's text, and with a suspected cause switched on.

import { leastBy } from "../../core/arrays.ts";
import type { Answer } from "../../view/exhibit.ts";
import { printedNumber } from "./published.ts";
import type { Rule } from "./rules.ts";

export const UNKNOWN_CAUSE = "unknown";

/** Something that can be switched on in a run. */
export interface CauseDescription {
  id: string;
  title: string;
  /** What the switch does. It quotes no computed number. */
  explanation: string;
  /** The id of the exhibit that shows the runs. */
  exhibit: string;
  /** The runs show only that the printed value is compatible with chance, and not what happened. */
  isChance?: boolean;
}

/** A cause, and the judgement of a run that has it switched on. */
export interface Switch {
  cause: CauseDescription;
  rule: Rule;
}

export function answerOf({ reproduced, verdict }: Answer): Answer {
  return { reproduced, verdict };
}

/**
 * Gives a result that is not reproduced the first cause whose run reproduces it. This is the only
 * place that names a cause. If no run does, the cause is unknown, and `suspected` is noted.
 */
export function explain(rule: Rule, switches: readonly Switch[], suspected?: string): Rule {
  return (printed) => {
    const judgement = rule(printed);
    if (judgement.verdict === "reproduced" || judgement.withCause) return judgement;
    for (const { cause, rule: switched } of switches) {
      const withCause = answerOf(switched(printed));
      if (withCause.verdict !== "reproduced") continue;
      return { ...judgement, cause: cause.id, withCause, suspected: undefined };
    }
    return { ...judgement, cause: UNKNOWN_CAUSE, suspected: judgement.suspected ?? suspected };
  };
}

/** `authors` gives the verdict. `text` is added where its value is another. */
export function besideText(authors: Rule, text: Rule): Rule {
  return (printed) => {
    const judgement = authors(printed);
    const asDescribed = answerOf(text(printed));
    return asDescribed.reproduced === judgement.reproduced
      ? judgement
      : { ...judgement, asDescribed };
  };
}

/**
 * Labels a result that rests on a setting which the authors' program does not show. `without` judges
 * the run without it, and a result that it leaves as it is gets no label.
 */
export function restingOn(rule: Rule, inferred: string, without: Rule): Rule {
  return (printed) => {
    const judgement = rule(printed);
    const withoutInferred = answerOf(without(printed));
    const isSame = withoutInferred.reproduced === judgement.reproduced;
    return isSame ? judgement : { ...judgement, inferred, withoutInferred };
  };
}

/**
 * Chance as a cause: the printed value lies within the range of repeated runs, allowing for its
 * rounding to `unit`. The value given is that of the nearest run.
 *
 * @example withinRuns([0.1, 0.4], 0.01)("0.3") // { reproduced: 0.4, verdict: "reproduced", … }
 */
export function withinRuns(values: readonly number[], unit: number): Rule {
  return (printed) => {
    const target = printedNumber(printed);
    const isWithin = target >= Math.min(...values) - unit / 2 &&
      target <= Math.max(...values) + unit / 2;
    return {
      reproduced: leastBy(values, (value) => Math.abs(value - target)) ?? null,
      verdict: isWithin ? "reproduced" : "differs",
      reason: isWithin ? null : `It lies outside the range of ${values.length} runs.`,
    };
  };
}
