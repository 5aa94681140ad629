// Which round a forecast belongs to, and when its horizons end.

import { groupBy } from "../../core/arrays.ts";
import { addDays, daysBetween } from "../../core/dates.ts";
import { type Notice, notice } from "../../core/notice.ts";
import type { TargetTask } from "./config.ts";
import { allowed, brokenRule, END_COLUMNS } from "./schema.ts";

const ISO_DATE = /^\d{4}-\d\d-\d\d$/;

/** The target's tasks in one round. */
export interface HubRound {
  tasks: TargetTask[];
  referenceDate: string;
  /** The days from the reference date to the end of horizon 0. */
  shift: number;
}

function startDates({ task_ids, dateColumn, round }: TargetTask): string[] {
  const listed = dateColumn ? allowed(task_ids[dateColumn]) : [round.round_id ?? ""];
  return listed.filter((date) => ISO_DATE.test(date)).sort();
}

/** The days on which the task's horizons may end. None, if it does not list them. */
export function endDates({ task_ids }: TargetTask): string[] {
  const listed = END_COLUMNS.flatMap((name) => allowed(task_ids[name]));
  return listed.filter((date) => ISO_DATE.test(date)).sort();
}

/** A config lists reference dates and target dates, but not how they pair up. */
function impliedShift(task: TargetTask): number {
  const { step, horizons } = task;
  const starts = startDates(task);
  const ends = endDates(task);
  if (starts.length === 0 || ends.length === 0 || starts.join() === ends.join()) return 0;

  const firstGap = daysBetween(starts[0], ends[0]);
  const atFirst = firstGap - step * horizons[0];
  const atLast = daysBetween(starts.at(-1)!, ends.at(-1)!) - step * horizons.at(-1)!;
  if (atFirst === atLast) return atFirst;
  if (firstGap % step === 0) return 0;
  // The lists are not cut to fit, so the first target date is taken as the first that is no hindcast.
  return firstGap - step * (horizons.find((horizon) => horizon >= 0) ?? horizons[0]);
}

export function endOf({ referenceDate, shift }: HubRound, step: number, horizon: number): string {
  return addDays(referenceDate, shift + step * horizon);
}

/** The days from a reference date to the end of its first horizon that is not a whole step old. */
function leadOf(tasks: TargetTask[], shift: number): number {
  const leads = tasks.map(({ step, horizons }) => {
    const all = horizons.map((horizon) => shift + step * horizon);
    return all.find((days) => days > -step) ?? 0;
  });
  return Math.min(...leads);
}

function allRounds(tasks: TargetTask[], givenShift?: number): HubRound[] {
  const rounds = [...groupBy(tasks, ({ round }) => round).values()].flatMap((together) => {
    const shift = givenShift ?? impliedShift(together[0]);
    const dated = together.flatMap((task) => startDates(task).map((date) => ({ task, date })));
    return [...groupBy(dated, ({ date }) => date)].map(([referenceDate, entries]) => (
      { tasks: entries.map(({ task }) => task), referenceDate, shift }
    ));
  });
  return rounds.sort((a, b) => daysBetween(b.referenceDate, a.referenceDate));
}

/** The round that is asked for, or else the first whose forecasts begin in the week after `origin`. */
export function chooseRound(
  tasks: TargetTask[],
  origin: string,
  { referenceDate: asked, horizonShift }: { referenceDate?: string; horizonShift?: number },
): HubRound {
  const rounds = allRounds(tasks, horizonShift);
  if (rounds.length === 0) {
    throw brokenRule("its rounds have no reference_date, origin_date or forecast_date.");
  }
  const isNext = ({ tasks, referenceDate, shift }: HubRound): boolean => {
    const days = daysBetween(origin, referenceDate) + leadOf(tasks, shift);
    return days > 0 && days <= 7;
  };
  const chosen = rounds.find((round) => asked ? round.referenceDate === asked : isNext(round));
  if (chosen) return chosen;

  const span = `from ${rounds[0].referenceDate} to ${rounds.at(-1)!.referenceDate}`;
  const fault = asked ? `${asked} is not` : `none follows data that end on ${origin}`;
  throw brokenRule(
    `${tasks[0].dateColumn ?? "the round"} must be one of its dates ${span}, and ${fault}. ` +
      "Set `to` or `referenceDate`.",
  );
}

/** Says how the dates were paired, where horizons do not count from the reference date itself. */
export function shiftNotices(round: HubRound): Notice[] {
  if (round.shift === 0) return [];
  const end = endOf(round, round.tasks[0].step, 1);
  return [notice(
    "assumed-target-dates",
    `From the hub's lists of dates, horizon 1 of the round ${round.referenceDate} is taken to end on ${end}. ` +
      `If its calendar says otherwise, set \`horizonShift\`, which is now ${round.shift}.`,
  )];
}
