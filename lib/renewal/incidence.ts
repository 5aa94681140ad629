import { range, sum } from "../core/arrays.ts";
import { lengthOf, unrestOf } from "../reports/artefacts.ts";
import { type CleanReports, levelCases } from "../reports/clean.ts";
import { nearHoliday } from "../reports/holidays.ts";
import { type Duration, generationWeights, infectiousness } from "./generation_time.ts";

/** What the renewal equation is fitted to. */
export interface Outbreak extends CleanReports {
  weights: Float64Array;
  meanGeneration: number;
  /** Cases a day, as `levelCases` gives them. */
  level: Float64Array;
  /** The cases that are assumed on the days before the first. */
  earlier: Float64Array;
  /** Each day's cases that the neighbours caused. */
  spillover: Float64Array;
  /** For each report, a factor on its relative variance. */
  unrest: number[];
  /** If the last counts are a nowcast's: by day, the standard deviation of their logs. */
  nowcastErrors?: Float64Array;
}

/** Cases by day, and what caused them. */
export interface Incidence {
  cases: Float64Array;
  /** Those known to have been infected elsewhere. */
  imported: Float64Array;
  /** Λ */
  exposure: Float64Array;
}

/** A factor on the relative variance of reports near a holiday, dip or not. A round number, not fitted. */
const HOLIDAY_UNREST = 2;
const TREND_DAYS = 14;

/** A series that starts in mid-epidemic had cases before it. They continue its first weeks back. */
function earlierCases(level: Float64Array, days: number): Float64Array {
  const half = Math.max(Math.min(TREND_DAYS, level.length) >> 1, 1);
  const first = sum(level, 0, half) / half;
  const second = sum(level, half, 2 * half) / half;
  const growth = Math.max(Math.log((second + 1) / (first + 1)) / half, -0.1);
  const onDayZero = first * half / sum(range(half).map((day) => Math.exp(growth * day)));
  return Float64Array.from(range(days), (i) => onDayZero * Math.exp(growth * (i - days)));
}

export function outbreakOf(clean: CleanReports, generationTime: Duration): Outbreak {
  const weights = generationWeights(generationTime);
  const level = levelCases(clean);
  const isNearHoliday = nearHoliday(clean.holidays ?? []);
  const earlier = earlierCases(level, weights.length);
  return {
    ...clean,
    weights,
    meanGeneration: generationTime.mean,
    level,
    earlier: clean.startsFromZero ? earlier.fill(0) : earlier,
    spillover: new Float64Array(clean.days),
    unrest: unrestOf(clean.reports).map((unrest, i) =>
      isNearHoliday(clean.reports[i]) ? HOLIDAY_UNREST * unrest : unrest
    ),
  };
}

/**
 * Cases by day. A report of several days is shared between them as the renewal equation with
 * `logR` would have it, and so are the days after the last report. Without `logR`, evenly.
 */
export function incidenceOf(outbreak: Outbreak, logR?: Float64Array): Incidence {
  const { days, reports, weights, level, earlier, spillover } = outbreak;
  const lead = earlier.length;
  const cases = new Float64Array(lead + days);
  cases.set(earlier);
  cases.set(level, lead);
  const imported = new Float64Array(days);
  const project = (first: number, last: number): void => {
    for (let day = first; day <= last; day++) {
      const caused = Math.exp(logR![day]) * infectiousness(cases, lead + day, weights);
      cases[lead + day] = caused + imported[day] + spillover[day] + 1e-6;
    }
  };

  let lastKnown = -1;
  for (const report of reports) {
    const { first, last, count, factor } = report;
    if (Number.isNaN(count)) continue;
    lastKnown = last;
    if (report.imported > 0) {
      imported.fill(Math.min(report.imported, count) / factor / lengthOf(report), first, last + 1);
    }
    if (!logR || first === last) continue;
    project(first, last);
    const scale = count / factor / sum(cases, lead + first, lead + last + 1);
    for (let day = first; day <= last; day++) cases[lead + day] *= scale;
  }
  if (logR) project(lastKnown + 1, days - 1);

  const exposure = new Float64Array(days);
  for (let day = 0; day < days; day++) exposure[day] = infectiousness(cases, lead + day, weights);
  return { cases: cases.subarray(lead), imported, exposure };
}
