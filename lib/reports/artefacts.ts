// What reporting adds to counts: backlogs, a weekday rhythm, dumps and corrections. These rules
// see both sides of a report; running.ts applies their limits to a past that grows by the day.
// The limits are round numbers, not fitted ones.

import { clamp, mean, median, range, sum } from "../core/arrays.ts";
import type { CaseReport } from "./series.ts";

/** A report, and how its days report compared with an average day. */
export interface WeighedReport extends CaseReport {
  factor: number;
}

export const lengthOf = ({ first, last }: CaseReport): number => last - first + 1;

/** Cases a day, without the weekday rhythm. */
export const rateOf = (report: WeighedReport): number =>
  report.count / report.factor / lengthOf(report);

/** The most days of silence that any report can make up for, unless the report is large. */
export const LONGEST_SILENCE = 13;
/** With fewer cases a day than this, an empty day may be chance. */
export const LEAST_BUSY = 3;
/** A weekday's factor pools this many weeks on each side. */
const RHYTHM_WEEKS = 6;
/** An outlier lies this many standard deviations, and this factor, beyond both of its sides. */
export const OUTLIER = { deviations: 4, ratio: 1.8 };

export function joined(reports: CaseReport[]): CaseReport {
  const total = (key: "count" | "slack" | "imported"): number =>
    sum(reports.map((one) => one[key]));
  return {
    first: reports[0].first,
    last: reports.at(-1)!.last,
    count: total("count"),
    slack: total("slack"),
    imported: total("imported"),
  };
}

/** Cases a day over the known reports from index `from` up to `to`; NaN without any. */
function meanRate(reports: CaseReport[], from: number, to: number): number {
  let cases = 0;
  let days = 0;
  for (let i = Math.max(from, 0); i < Math.min(to, reports.length); i++) {
    if (!(reports[i].count >= 0)) continue;
    cases += reports[i].count;
    days += lengthOf(reports[i]);
  }
  return cases / days;
}

/** Whether `days` without cases are a late report, where one report usually holds `due` cases. */
export function isLateReport(days: number, due: number): boolean {
  return days <= LONGEST_SILENCE && due >= LEAST_BUSY;
}

/** A report is a trickle below this share of its week's daily mean, if that is at least so many cases. */
const TRICKLE = { share: 0.2, leastCases: 20 };

/** Joins each run of trickles to the full report after it, as where a region reports on some days only. */
export function joinTrickles(reports: CaseReport[]): CaseReport[] {
  const isTrickle = ({ count, first, last }: CaseReport, i: number): boolean => {
    if (first < last || !(count >= 0) || i === 0) return false;
    // One side alone may hold a dump.
    const level = Math.min(meanRate(reports, i - 7, i), meanRate(reports, i, i + 7));
    return level >= TRICKLE.leastCases && count < TRICKLE.share * level;
  };
  const result: CaseReport[] = [];
  let waiting: CaseReport[] = [];
  reports.forEach((report, i) => {
    if (isTrickle(report, i) && waiting.length < LONGEST_SILENCE) return waiting.push(report);
    if (waiting.length && report.count > 0) result.push(joined([...waiting, report]));
    else result.push(...waiting, report);
    waiting = [];
  });
  return [...result, ...waiting];
}

/** Joins each run of empty reports that is too unlikely to be chance to the report after it. */
export function joinBacklogs(reports: CaseReport[]): CaseReport[] {
  const result: CaseReport[] = [];
  for (let i = 0; i < reports.length; i++) {
    let end = i;
    while (reports[end]?.count === 0) end++;
    if (end === i || end === reports.length || i === 0) {
      result.push(...reports.slice(i, Math.max(end, i + 1)));
      i = Math.max(end - 1, i);
      continue;
    }
    const run = joined(reports.slice(i, end + 1));
    const silence = lengthOf(run) - lengthOf(reports[end]);
    const before = meanRate(reports, i - 7, i);
    const usual = Math.min(before || 0, meanRate(reports, i, end + 7));
    const isLarge = Math.min(before, run.count / lengthOf(run)) >= LEAST_BUSY;
    const isBacklog = isLateReport(silence, usual * lengthOf(reports[i])) ||
      silence > LONGEST_SILENCE && isLarge;
    result.push(...isBacklog ? [run] : reports.slice(i, end + 1));
    i = end;
  }
  return result;
}

/** Each report's cases, shared evenly between its days. NaN where they are unknown. */
export function spreadEvenly(reports: CaseReport[], days: number): Float64Array {
  const daily = new Float64Array(days).fill(NaN);
  for (const report of reports) {
    const share = report.count / lengthOf(report);
    const end = Math.min(report.last + 1, days);
    for (let day = Math.max(report.first, 0); day < end; day++) daily[day] = share;
  }
  return daily;
}

/** How each day reports compared with its week, judged on the same weekday in nearby weeks. */
export function weekdayFactors(reports: CaseReport[], days: number): Float64Array {
  const daily = spreadEvenly(reports, days);
  const seen = new Float64Array(days);
  const due = new Float64Array(days);
  for (let day = 3; day + 3 < days; day++) {
    const level = sum(daily, day - 3, day + 4) / 7;
    if (!(level > 0)) continue;
    // A busy week counts as 1, and a quiet one as less.
    due[day] = level / (level + 20);
    seen[day] = due[day] * daily[day] / level;
  }
  const raw = daily.map((_, day) => {
    // A prior of no rhythm keeps every factor above zero, and weighs more where counts are small.
    let totalSeen = 0.9 - 0.8 * due[clamp(day, 3, days - 4) % days];
    let totalDue = totalSeen;
    const first = Math.max(day - 7 * RHYTHM_WEEKS, day % 7);
    for (let other = first; other <= day + 7 * RHYTHM_WEEKS && other < days; other += 7) {
      totalSeen += seen[other];
      totalDue += due[other];
    }
    return totalSeen / totalDue;
  });
  if (days < 7) return raw;
  return raw.map((factor, day) => {
    const from = clamp(day - 3, 0, days - 7);
    return 7 * factor / sum(raw, from, from + 7);
  });
}

export function weighReports(reports: CaseReport[], factors: Float64Array): WeighedReport[] {
  return reports.map((report) => {
    const { first, last, count, slack, imported } = report;
    const factor = sum(factors, first, last + 1) / lengthOf(report);
    return { first, last, count, slack, imported, factor };
  });
}

/** How much a report's log rate scatters around its neighbours', ignoring the extremes. */
export function scatterOf(reports: WeighedReport[]): number {
  const logs = reports.map((report) => Math.log(rateOf(report) + 1));
  const bends = logs.slice(2).map((log, i) => Math.abs(log - 2 * logs[i + 1] + logs[i]))
    .filter((bend, i) => bend >= 0 && reports[i + 1].count > 0);
  // The median of such a bend is 0.6745 × √6 standard deviations.
  return bends.length ? median(bends) / 1.652 : 0;
}

/** A dump may take a few days. They stand this far above the weeks on either side. */
const BURST_RATIO = 3;

function isInBurst(rates: number[], i: number, margin: (level: number) => number): boolean {
  const usual = (from: number, to: number): number => {
    const known = rates.slice(Math.max(from, 0), Math.max(to, 0)).filter((rate) => rate >= 0);
    return known.length > 4 ? median(known) + 1 : NaN;
  };
  if (!(rates[i] > BURST_RATIO * Math.min(rates[i - 4], rates[i - 5]))) return false;
  const before = usual(i - 7, i);
  const after = usual(i + 1, i + 8) || before * Math.max(before / usual(i - 14, i - 7), 1);
  const level = Math.max(before, after);
  return rates[i] > level * Math.max(margin(level), BURST_RATIO);
}

/** The indices of the dumps, and of the reports that a correction cut. */
export function findOutliers(reports: WeighedReport[]): number[] {
  const rates = reports.map(rateOf);
  const scatter = scatterOf(reports);
  return range(reports.length).filter((i) => {
    const report = reports[i];
    if (!(report.count >= 0) || report.imported > 0) return false;
    const reach = lengthOf(report) > 3 ? 2 : 3;
    const sides = [rates.slice(Math.max(i - reach, 0), i), rates.slice(i + 1, i + reach + 1)]
      .map((side) => side.filter((rate) => rate >= 0))
      .filter((side) => side.length > 0);
    // A week has no other side to show that it was not the start of a wave.
    if (sides.length < (reach === 2 ? 2 : 1)) return false;
    const exposure = lengthOf(report) * report.factor;
    const margin = (level: number): number =>
      Math.max(
        Math.exp(OUTLIER.deviations * Math.sqrt(scatter ** 2 + 1 / (level * exposure + 1))),
        OUTLIER.ratio,
      );
    const high = Math.max(...sides.map(mean));
    const low = Math.min(...sides.map(mean));
    const isDump = rates[i] > (high + 1 / exposure) * margin(high);
    return isDump || reach === 3 && isInBurst(rates, i, margin) ||
      sides.length === 2 && (rates[i] + 1 / exposure) * margin(low) < low;
  });
}

/** Unrest is judged on this many reports on each side, and as many usual ones as a prior. */
const UNREST_REPORTS = 14;

/** How many times the usual variance the reports around each one show, as holidays make them do. */
export function unrestOf(reports: WeighedReport[]): number[] {
  const logs = reports.map((report) => Math.log(rateOf(report) + 1));
  const scatter = scatterOf(reports);
  const squares = logs.map((log, i) => {
    const poisson = 1 / (reports[i].count + 1);
    return (logs[i - 1] - 2 * log + logs[i + 1]) ** 2 / 6 / (scatter ** 2 + poisson);
  });
  return squares.map((_, i) => {
    const nearby = squares.slice(Math.max(i - UNREST_REPORTS, 0), i + UNREST_REPORTS + 1).filter(
      Number.isFinite,
    );
    return (sum(nearby) + UNREST_REPORTS) / (nearby.length + UNREST_REPORTS);
  });
}
