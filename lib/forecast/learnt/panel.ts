// A pool's weeks, as the terms need them. Each day is worked out once, from that day and earlier ones.

import { clamp, mean, range, sum } from "../../core/arrays.ts";
import { dateOfDay, dayOfDate } from "../../core/dates.ts";
import { type CaseHistory, WEEKS_AHEAD } from "./history.ts";
import { type PoolWeek, type RegionWeek, toLog } from "./terms.ts";

/** One region at the end of one week. */
export interface Row extends RegionWeek {
  history: CaseHistory;
  day: number;
  /** The mean of its last four logs. */
  usualLog: number;
  /** Its pool has no other region. */
  isAlone: boolean;
  /** Its last two weeks are known. */
  hasGrowth: boolean;
}

const LAGS = 3;
/** In logs: a week that more than triples is a batch of reports. */
const LARGEST_GROWTH = 1.2;
/** At this many cases a week, half of a growth counts as chance. */
const HALF_SURE_CASES = 50;
const RISE_WEEKS = 20;
const UNSEEN_WEEKS = 3;
const EXCESS_WEEKS = 26;
const EARLIER_YEARS = 3;
const YEAR_WEEKS = 52.18;
const AFTER_NEW_YEAR = { from: 5, to: 18 };

const isNumber = (value: number): boolean => !Number.isNaN(value);

/** Remembers `work`'s result for each day. */
export function byDay<Result>(work: (day: number) => Result): (day: number) => Result {
  const known = new Map<number, Result>();
  return (day) => {
    if (!known.has(day)) known.set(day, work(day));
    return known.get(day)!;
  };
}

function weeksAfterNewYear(history: CaseHistory, day: number, newYear: number): number[] {
  let weeks = 0;
  return range(WEEKS_AHEAD).map((week) => {
    const since = day + 7 * (week + 1) - newYear;
    const isAfter = since >= AFTER_NEW_YEAR.from && since <= AFTER_NEW_YEAR.to;
    return weeks += Number(isAfter && history.isHoliday(newYear));
  });
}

/** `logs` are the pool's, going back by the week from 0 today. */
function seasonGapsOf(logs: number[]): number[] {
  const yearsBack = range(EARLIER_YEARS).map((year) => Math.round((year + 1) * YEAR_WEEKS))
    .filter((back) => back < logs.length);
  // A year with many times more or fewer cases than the last was another kind of epidemic.
  const likenesses = yearsBack.map((back) => {
    const then = logs.slice(back, back + Math.round(YEAR_WEEKS));
    const excess = mean(then) - mean(logs.slice(0, then.length));
    return Math.exp(-(excess ** 2) / 2);
  });
  const years = sum(likenesses);
  return range(WEEKS_AHEAD).map((week) => {
    const gaps = yearsBack.map((back, year) =>
      likenesses[year] * mean(logs.slice(back - week - 2, back - week + 1))
    );
    return clamp(sum(gaps) / years || 0, -2, 2) * years / (years + 1);
  });
}

/** Gives the rows of the regions that are known on a day. */
export function panelOf(histories: CaseHistory[]): (day: number) => Row[] {
  const earliest = histories.reduce((day, { first }) => Math.min(day, first), Infinity);
  const levelsOn = byDay((day) => histories.map(({ level }) => level(day)));
  const logsOn = byDay((day) => levelsOn(day).map(toLog));
  const growthsOn = byDay((day) =>
    logsOn(day).map((log, i) => clamp(log - logsOn(day - 7)[i], -LARGEST_GROWTH, LARGEST_GROWTH))
  );
  /** NaN before the second week. */
  const commonOn = byDay((day) => {
    let total = 0;
    let weights = 0;
    let cases = 0;
    growthsOn(day).forEach((growth, i) => {
      if (Number.isNaN(growth)) return;
      const level = (levelsOn(day)[i] + levelsOn(day - 7)[i]) / 2;
      total += Math.sqrt(level) * growth;
      weights += Math.sqrt(level) + 1e-9;
      cases += level;
    });
    return total / weights * cases / (cases + HALF_SURE_CASES);
  });

  function poolWeekOn(day: number): PoolWeek {
    // The pool's log cases, going back from 0 today.
    const logs = [0];
    for (
      let past = day;
      past - 7 > earliest && logs.length <= (EARLIER_YEARS + 1) * YEAR_WEEKS;
      past -= 7
    ) {
      logs.push(logs.at(-1)! - (commonOn(past) || 0));
    }
    // A file too short for a lag is taken to have grown then as it did next.
    const common: number[] = [];
    for (const lag of range(LAGS)) {
      const growth = commonOn(day - 7 * lag);
      common.push(isNumber(growth) ? growth : common.at(-1) ?? 0);
    }
    // Likewise, a wave that was rising when the file began had risen before.
    const firstGrowth = logs.length < RISE_WEEKS
      ? Math.max((logs.at(-2) ?? 0) - logs.at(-1)!, 0)
      : 0;
    const lowest = Math.min(
      ...logs.slice(0, RISE_WEEKS),
      logs.slice(0, RISE_WEEKS).at(-1)! - UNSEEN_WEEKS * firstGrowth,
    );
    return { common, rise: -lowest, seasonGaps: seasonGapsOf(logs) };
  }

  return byDay((day) => {
    const poolWeek = poolWeekOn(day);
    const weeks = range(EXCESS_WEEKS).map((back) => logsOn(day - 7 * back));
    const newYear = dayOfDate(dateOfDay(day + 7 * WEEKS_AHEAD).replace(/\d\d-\d\d$/, "01-01"));
    const rows = histories.flatMap((history, i): Row[] => {
      if (day < history.first || day > history.last) return [];
      const logs = weeks.map((week) => week[i]).filter(isNumber);
      const log = logs[0] ?? toLog(0);
      const cases = mean(range(LAGS).map((lag) => levelsOn(day - 7 * lag)[i]).filter(isNumber)) ||
        0;
      return [{
        history,
        day,
        isAlone: histories.length === 1,
        hasGrowth: isNumber(growthsOn(day)[i]),
        log,
        usualLog: logs.length ? mean(logs.slice(0, 4)) : log,
        ...poolWeek,
        own: poolWeek.common.map((common, lag) => growthsOn(day - 7 * lag)[i] - common || 0),
        sureness: cases / (cases + HALF_SURE_CASES),
        excess: log - mean(logs) || 0,
        weeksAfterNewYear: weeksAfterNewYear(history, day, newYear),
      }];
    });
    const weights = rows.map(({ log }) => Math.exp(log / 2));
    const usualExcess = sum(rows.map(({ excess }, i) => weights[i] * excess)) / sum(weights);
    for (const row of rows) row.excess -= usualExcess;
    return rows;
  });
}
