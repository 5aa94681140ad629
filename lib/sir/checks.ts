import { range } from "../core/arrays.ts";
import { addDays, daysBetween } from "../core/dates.ts";
import { noticeOfDays } from "../core/day_notices.ts";
import { InputError } from "../core/input_error.ts";
import { type Notice, notice } from "../core/notice.ts";
import { reportingGaps } from "../reports/exact_policy.ts";
import type { PaperDetection } from "./detector/paper_detector.ts";
import type { ExactDetection } from "./exact/detector.ts";
import type { Segment } from "./segment_rates.ts";
import { casesOf, type Series } from "./series.ts";

/** Throws if no SIR model can be fitted to `series`. */
export function checkSeries(series: Series): void {
  const { region, infected, removed, population } = series;
  if (infected.length !== removed.length) {
    throw new InputError(
      `${region}: I and R must have one entry a day each; their lengths differ.`,
      { code: "bad-series" },
    );
  }
  const cases = casesOf(series);
  const broken = cases.findIndex((count) => !Number.isFinite(count));
  if (broken >= 0) {
    throw new InputError(`${region}: give a finite count for ${addDays(series.start, broken)}.`, {
      code: "bad-series",
    });
  }
  if (!cases.some((count) => count > 0)) {
    throw new InputError(
      `${region} has no cases on these days. Choose other days or another region.`,
      { code: "no-cases" },
    );
  }
  const most = cases.reduce((a, b) => Math.max(a, b));
  if (population !== undefined && !(population >= most)) {
    throw new InputError(
      `${region}: the population (${population}) is below the case count (${Math.round(most)}). ` +
        `Correct the population column or \`population\`.`,
      { code: "population-too-small" },
    );
  }
}

/** What a reader must know before trusting a fit. */
export function fitNotices(
  { series, method, segments, detection }: {
    series: Series;
    method: "paper" | "exact";
    segments: Segment[];
    detection?: PaperDetection | ExactDetection;
  },
): Notice[] {
  const notices: Notice[] = [];
  const { start } = series;
  const exact = detection?.method === "exact" ? detection : undefined;
  const empty = range(series.infected.length).filter((day) => series.infected[day] <= 0);
  if (empty.length) {
    const rule = exact ? "The detector skips those days; the refit uses them" : "The fit uses them";
    const words = (dates: string): string =>
      `I is zero or negative on ${dates}. ${rule} as they are.`;
    notices.push(noticeOfDays("nobody-infected", start, empty, words));
  }

  const gaps = reportingGaps(series);
  if (gaps.length) {
    const days = gaps.flatMap(([from, to]) => range(to - from - 1).map((i) => from + 1 + i));
    const weekly = gaps.filter(([from, to]) => to - from === 7).length >= 3;
    const rule = method === "exact"
      ? "Each backlog is spread evenly over the days it covers."
      : "The paper's method uses each backlog as it is.";
    const words = (dates: string): string =>
      `${weekly ? "Weekly reporting: no" : "No"} reports on ${dates}. ${rule}`;
    notices.push(noticeOfDays("reporting-gaps", start, days, words));
  }
  if (exact && exact.knownDays < series.infected.length - 1) {
    const date = addDays(start, exact.knownDays);
    notices.push(notice(
      "not-yet-reported",
      `No cases are reported after ${date}. Those last days are left out of the fit.`,
    ));
  }

  if (series.removed.every((count) => count === series.removed[0])) {
    notices.push(notice(
      "nobody-removed",
      "R never changes (no deaths or recoveries), so γ cannot be estimated.",
    ));
  }
  const negative = segments.filter(({ beta, gamma }) => Math.min(beta, gamma) < -1e-12);
  if (negative.length) {
    const starts = negative.map((segment) => daysBetween(start, segment.start));
    const words = (dates: string): string =>
      `A fitted rate is negative from ${dates}: the SIR model does not hold there.`;
    notices.push(noticeOfDays("negative-rate", start, starts, words));
  }

  if (exact?.outlierDays.length) {
    const days = exact.outlierDays.map((step) => step + 1);
    const words = (dates: string): string =>
      `A backlog or correction on ${dates} is left out of the fit.`;
    notices.push(noticeOfDays("outliers", start, days, words));
  }
  for (const { step, people } of exact?.phantoms ?? []) {
    const date = addDays(start, step + 1);
    const change = `${people > 0 ? "lowered" : "raised"} by ${Math.round(Math.abs(people))}`;
    notices.push(notice(
      "backlog-undone",
      `From ${date}, I is ${change} to undo it, since fewer changes then explain the series.`,
    ));
  }
  return notices;
}
