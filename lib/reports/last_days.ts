// Whether the last reports can be believed.
import { linearRegression } from "simple-statistics";
import { sum } from "../core/arrays.ts";
import { lengthOf, LONGEST_SILENCE, rateOf, scatterOf, type WeighedReport } from "./artefacts.ts";
import type { CaseReport } from "./series.ts";

/** The trend that the last reports are held against rests on at least these. */
const BASELINE = { days: 14, reports: 3 };
const MOST_INCOMPLETE_DAYS = 14;
/**
 * The last report looks incomplete below this share of the trend, by this many deviations, and if
 * the slide to it is steeper than an epidemic's fall.
 */
const SHORTFALL = { share: 0.55, deviations: 3.5, perDay: 0.14 };
/** So many last reports may be missing because they are late. */
const MOST_LATE_REPORTS = 1;
/** Longer than any dump or dip that is set aside. */
const LEAST_PAUSE_DAYS = 42;
/** With fewer cases due than this, silence may be real. */
const LEAST_DUE = 8;

const middleOf = ({ first, last }: CaseReport): number => (first + last) / 2;

/** The cases that the trend of the reports before index `from` expects in each later one. */
function dueFrom(reports: WeighedReport[], from: number): number[] | undefined {
  const since = reports[from].first - BASELINE.days;
  const baseline = reports.slice(0, from)
    .filter(({ last, count }, i) => count >= 0 && (last >= since || i >= from - BASELINE.reports));
  if (baseline.length < BASELINE.reports) return undefined;
  const points = baseline.map((report) => [middleOf(report), Math.log(rateOf(report) + 0.1)]);
  const { m: slope, b: intercept } = linearRegression(points);
  // Growth may stop at any time, so none is counted on.
  const until = slope > 0 ? points.at(-1)![0] : Infinity;
  return reports.slice(from).map((report) =>
    Math.exp(intercept + slope * Math.min(middleOf(report), until)) * lengthOf(report) *
    report.factor
  );
}

/** How many of the last reports fall further and further short of the trend before them. */
function shortReports(reports: WeighedReport[]): number {
  const scatter = scatterOf(reports.slice(-60));
  const end = reports.at(-1)!.last;
  let found = 0;
  for (let from = reports.length - 1; from > 0; from--) {
    const due = end - reports[from].first < MOST_INCOMPLETE_DAYS && dueFrom(reports, from);
    if (!due) break;
    const shares = due.map((cases, i) => (reports[from + i].count + 0.5) / (cases + 0.5));
    const noise = Math.sqrt(scatter ** 2 + 1 / due.at(-1)!);
    const last = shares.at(-1)!;
    const slideDays = middleOf(reports.at(-1)!) - reports[from].first + 1;
    const leastFall = Math.max(SHORTFALL.deviations * noise, SHORTFALL.perDay * slideDays);
    const isShort = last < Math.min(SHORTFALL.share, Math.exp(-leastFall));
    const isFalling = shares.every((share) => share < 1 && last <= share * Math.exp(noise));
    if (isShort && isFalling) found = shares.length;
  }
  // The first day of such a slide hides in the noise.
  return found > 1 && lengthOf(reports.at(-1 - found)!) === 1 ? found + 1 : found;
}

/** The first day whose reports look incomplete, if any do. */
export function firstIncompleteDay(all: WeighedReport[]): number | undefined {
  const reports = all.filter(({ count }) => count >= 0);
  const silentFrom = reports.findLastIndex(({ count }) => count > 0) + 1;
  if (silentFrom === 0) return undefined;
  let heard = reports;
  if (silentFrom < reports.length) {
    if (reports.at(-1)!.last - reports[silentFrom].first >= LONGEST_SILENCE + 1) return undefined;
    if (!stopsAbruptly(reports, silentFrom)) return undefined;
    heard = reports.slice(0, silentFrom);
  }
  return reports[heard.length - shortReports(heard)]?.first;
}

/** Whether many cases were due in the first of the empty reports from index `from` on. */
function stopsAbruptly(reports: WeighedReport[], from: number): boolean {
  const due = dueFrom(reports.slice(0, from + 3), from) ?? [];
  return sum(due) >= LEAST_DUE;
}

function hasPaused(known: WeighedReport[]): boolean {
  return known.some(({ first }, i) => i > 0 && first - known[i - 1].last > LEAST_PAUSE_DAYS);
}

/**
 * The day from which nothing more was reported, if that is too long ago for a late report. Zeros
 * count as silence where the cases before them stop at once, as no epidemic does, or where
 * reporting has paused before.
 */
export function firstSilentDay(all: WeighedReport[]): number | undefined {
  const known = all.filter(({ count }) => count >= 0);
  const firstEmpty = known.findLastIndex(({ count }) => count > 0) + 1;
  if (firstEmpty === 0) return undefined;
  const isCutOff = firstEmpty < known.length &&
    (hasPaused(known) || stopsAbruptly(known, firstEmpty));
  const lastHeard = isCutOff ? known[firstEmpty - 1] : known.at(-1)!;
  const later = all.filter(({ first }) => first > lastHeard.last);
  const isLong = later.length > MOST_LATE_REPORTS && sum(later.map(lengthOf)) > LONGEST_SILENCE;
  return isLong ? lastHeard.last + 1 : undefined;
}
