// The simple forecasts that are blended. Each gives a row's log cases for every week ahead.

import { range, sum } from "../../core/arrays.ts";
import { LARGEST_GROWTH } from "../projection/track.ts";
import { WEEKS_AHEAD } from "./history.ts";
import type { Row } from "./panel.ts";
import { type Part, TERMS, toLog } from "./terms.ts";
import type { Weights } from "./weights.ts";

/** Which constants and parts a form of the forecaster uses. */
export interface Form {
  weights: Weights;
  parts: readonly Part[];
}

interface Member {
  /** By week ahead, its weight before any of its errors are known. */
  priors: number[];
  /** Undefined where it has no forecast. */
  logs(row: Row, form: Form): number[] | undefined;
}

const WEEKS = range(WEEKS_AHEAD);
/** The share of a steady growth that is left a week later. */
const DAMPING = 0.9;

export function learntLogs(row: Row, { weights, parts }: Form): number[] {
  const logs = WEEKS.map(() => row.log);
  for (const term of TERMS) {
    const part = row.isAlone && term.part === "other regions" ? "own dynamics" : term.part;
    if (!parts.includes(part)) continue;
    for (const week of WEEKS) logs[week] += weights.terms[term.name][week] * term.value(row, week);
  }
  return logs;
}

/** For a disease whose earlier years say little of this one. */
function seasonlessLogs(row: Row, form: Form): number[] {
  return learntLogs({ ...row, seasonGaps: WEEKS.map(() => 0) }, form);
}

/** The last two weeks' growth goes on. Real waves seldom do that, but some outbreaks do. */
function steadyLogs({ log, common, own, sureness }: Row, { parts }: Form): number[] | undefined {
  if (!parts.includes("own dynamics")) return undefined;
  const [last, before] = [0, 1].map((lag) => common[lag] + sureness * own[lag]);
  let growth = (2 * last + before) / 3;
  let reached = log;
  return WEEKS.map(() => {
    reached += growth;
    growth *= DAMPING;
    return reached;
  });
}

function projectedLogs(
  { history, day, common, own, sureness }: Row,
  { parts }: Form,
): number[] | undefined {
  // The projection was built for growth up to its limit, and flattens any that is faster.
  const isWithinLimit = common[0] + sureness * own[0] <= LARGEST_GROWTH;
  const days = parts.includes("own dynamics") && isWithinLimit
    ? history.projection?.(day)
    : undefined;
  return days && WEEKS.map((week) => toLog(sum(days, 7 * week, 7 * week + 7)));
}

/** These members count for little, unless a series turns out to be their kind. */
const RESERVE = WEEKS.map(() => 0.05);

/** The first always has a forecast. The projection's priors were chosen on the states in 2020. */
export const MEMBERS: Member[] = [
  { priors: [1, 1, 1, 1], logs: learntLogs },
  { priors: WEEKS.map(() => 0.25), logs: seasonlessLogs },
  { priors: RESERVE, logs: steadyLogs },
  { priors: RESERVE, logs: ({ log }) => WEEKS.map(() => log) },
  {
    priors: RESERVE,
    logs: ({ log, usualLog }, { parts }) => WEEKS.map(() => parts.length ? usualLog : log),
  },
  { priors: [4, 1.5, 1, 0.5], logs: projectedLogs },
];
