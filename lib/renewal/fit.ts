// Model 1 in renewal form: new cases are R × Λ, with R piecewise constant.

import type { ExactOptions } from "../changepoints/search.ts";
import { clamp, mean, range } from "../core/arrays.ts";
import { addDays, daysBetween, laterOf } from "../core/dates.ts";
import { InputError } from "../core/input_error.ts";
import { warned } from "../core/notice.ts";
import { reportSeriesOf } from "../reports/case_reports.ts";
import { cleanReports } from "../reports/clean.ts";
import { type Counts, lastDate } from "../reports/counts.ts";
import { checkSeries } from "../sir/checks.ts";
import type { ExactChange, ExactDetection } from "../sir/exact/detector.ts";
import type { ChangePoint, Model1 } from "../sir/model1.ts";
import { sirRows } from "../sir/rows.ts";
import type { Segment } from "../sir/segment_rates.ts";
import type { Series } from "../sir/series.ts";
import { type DailyR, estimateRenewal, NO_R, type RenewalEstimate } from "./estimate.ts";
import { type Duration, type GenerationTime, generationTimeOf } from "./generation_time.ts";
import { type Outbreak, outbreakOf } from "./incidence.ts";
import { renewalNotices } from "./notices.ts";

export interface RenewalOptions extends ExactOptions {
  /** A preset's name, or days. Default 5 ± 2. */
  generationTime?: GenerationTime;
  /** Days from infection to report. Results are then dated by infection. */
  delay?: number | { mean: number; sd?: number };
  /** Sets aside this many last days. By default, those that look incomplete. */
  incompleteDays?: number;
  /** Fit at these dates instead of detecting. */
  changePoints?: readonly string[];
}

/** R from a region's counts. Days of `estimate` are days of report; `daily` allows for the delay. */
export interface Renewal {
  start: string;
  generationTime: Duration;
  delay?: Duration;
  daily: (DailyR & { date: string })[];
  estimate: RenewalEstimate;
  options: RenewalOptions;
}

const LONGEST_DELAY = 60;

function delayOf({ delay }: RenewalOptions): Duration | undefined {
  if (delay === undefined) return undefined;
  const { mean, sd = 0 } = typeof delay === "number" ? { mean: delay } : delay;
  if ([mean, sd].every((days) => days >= 0 && days <= LONGEST_DELAY)) return { mean, sd };
  throw new InputError(
    `The \`delay\` and its standard deviation must be from 0 to ${LONGEST_DELAY} days.`,
    { code: "out-of-range" },
  );
}

/** The days from an infection to its report. */
export const lagOf = ({ delay }: Pick<Renewal, "delay">): number => Math.round(delay?.mean ?? 0);

/** The given change points as days of report. */
function givenDays(start: string, days: number, options: RenewalOptions): number[] | undefined {
  const lag = lagOf({ delay: delayOf(options) });
  const given = options.changePoints?.map((date) => {
    const day = daysBetween(start, date);
    if (day > 0 && day + lag < days - 1) return day + lag;
    throw new InputError(
      `The change point ${date} is outside the series. Choose dates after ${start} and before ` +
        `${addDays(start, days - 1 - lag)}.`,
      { code: "outside-series" },
    );
  });
  return given && [...new Set(given)].sort((a, b) => a - b);
}

/** Estimates R in an outbreak whose first day is `start`. */
export function renewalOf(outbreak: Outbreak, start: string, options: RenewalOptions): Renewal {
  const delay = delayOf(options);
  const lag = lagOf({ delay });
  const estimate = estimateRenewal(
    outbreak,
    options,
    givenDays(start, outbreak.days, options),
    lag,
  );
  const daily = range(outbreak.days).map((day) => ({
    date: addDays(start, day),
    ...estimate.daily[day + lag] ?? NO_R,
  }));
  const generationTime = generationTimeOf(options.generationTime);
  return { start, generationTime, delay, daily, estimate, options };
}

/**
 * Daily R and its changes, from the date `from` to the end of `counts`.
 *
 * @example estimateR(findRegion(await readCounts(EXAMPLE_FILE), "Northfield")).daily.at(-1)
 */
export function estimateR(
  counts: Counts,
  options: RenewalOptions & { from?: string } = {},
): Renewal {
  const start = laterOf(counts.start, options.from ?? counts.start);
  if (start !== lastDate(counts) && laterOf(start, lastDate(counts)) === start) {
    throw new InputError(`${counts.region} ends before ${start}. Choose an earlier \`from\`.`, {
      code: "beyond-data",
    });
  }
  const clean = cleanReports(reportSeriesOf(counts), {
    from: daysBetween(counts.start, start),
    until: counts.cases.length,
    incompleteDays: options.incompleteDays,
  });
  return renewalOf(outbreakOf(clean, generationTimeOf(options.generationTime)), start, options);
}

function segmentsOf(renewal: Renewal): Segment[] {
  const { start, generationTime: { mean }, estimate: { changes, levels, outbreak } } = renewal;
  const firstDays = [0, ...changes.map(({ day }) => day - lagOf(renewal)), outbreak.days];
  const gamma = 1 / mean;
  return levels.map(({ estimate, standardError, interval: [low, high], pValue }, i) => ({
    start: addDays(start, firstDays[i]),
    end: addDays(start, firstDays[i + 1] - 1),
    beta: estimate / mean,
    gamma,
    reproductionNumber: estimate,
    uncertainty: {
      beta: {
        estimate: estimate / mean,
        standardError: standardError / mean,
        interval: [low / mean, high / mean],
        pValue,
      },
      gamma: { estimate: gamma, standardError: 0, interval: [gamma, gamma], pValue: 0 },
    },
  }));
}

/** The renewal fit with the members of Model 1. `series` has a mean infectious period of T. */
export function renewalModel(series: Series, renewal: Renewal): Model1 {
  checkSeries(series);
  const { outbreak, levels, path } = renewal.estimate;
  if (!path.model.reportPoisson.some(Boolean)) {
    throw new InputError(
      `${series.region} has too few days with reports after its first case to estimate Rₜ. Give more days.`,
      { code: "too-few-days" },
    );
  }
  const lag = lagOf(renewal);
  const blur = Math.round(renewal.delay?.sd ?? 0);
  const within = (day: number): number => clamp(day - lag, 0, outbreak.days - 1);
  const changes = renewal.estimate.changes.map(({ day, interval: [from, to] }, i): ExactChange => ({
    day: day - lag,
    interval: [within(from - blur), within(to + blur)],
    moved: "beta",
    ratio: {
      beta: levels[i].estimate ? levels[i + 1].estimate / levels[i].estimate : null,
      gamma: 1,
    },
  }));
  const dateOf = (day: number): string => addDays(series.start, day);
  const changePoints = changes.map((
    { day, interval: [from, to], moved, ratio },
    i,
  ): ChangePoint => ({
    date: dateOf(day),
    interval: [dateOf(from), dateOf(to)],
    moved,
    ratio,
    shape: renewal.estimate.changes[i].shape,
  }));
  const changeRows = changes.map(({ day }) => 2 * day);
  const detection: ExactDetection = {
    method: "exact",
    changes,
    changeRows,
    outlierDays: outbreak.outlierDays.map((day) => day - 1),
    phantoms: [],
    knownDays: (outbreak.incompleteFrom ?? outbreak.days) - 1,
  };
  const underReporting = { form: "none" } as const;
  const { caused, incidence: { cases } } = path.model;
  const errors = cases.map((count, day) => Math.abs(caused[day] / count - 1));
  const error = mean(errors.filter(Number.isFinite)) || 0;
  return {
    series,
    method: "exact",
    underReporting,
    rows: sirRows(series, underReporting),
    detection: renewal.options.changePoints ? undefined : detection,
    changeRows,
    changePoints,
    segments: segmentsOf(renewal),
    search: [{ error, dates: changePoints.map(({ date }) => date) }],
    renewal,
    ...warned(renewalNotices(renewal)),
  };
}
