// Each region's reports as weekly totals that may end on any day.

import { dayOfDate } from "../../core/dates.ts";
import { daysKnown, type PoolRegion } from "../forecaster.ts";
import { type Observed, observedOf } from "../observed.ts";
import { commonGrowth, projectionsOf, type Track, trackOf } from "../projection/project.ts";

export const WEEKS_AHEAD = 4;

interface Dynamics {
  /** The cases of the week that ends on a day, without reporting artefacts. NaN if unknown. */
  level(day: number): number;
  /** For daily counts: the reports of the next 28 days, from the region's own trend and rhythm. */
  projection?(day: number): readonly number[];
}

/** One region's reports as the forecaster reads them. Days count from 1970; nothing looks ahead. */
export interface CaseHistory extends Observed, Dynamics {
  region: string;
  first: number;
  last: number;
  /** Whether its calendar has a holiday on this day. */
  isHoliday(day: number): boolean;
}

function dailyDynamics(track: Track, common: Map<number, number>): Dynamics {
  const { first, states } = track;
  const forecasts = projectionsOf(track, common);
  // A first running total may hold any number of days.
  const hasWeek = (day: number): boolean => day - first >= 7 && day - first < states.length;
  return {
    level: (day) => hasWeek(day) ? 7 * Math.max(states[day - first].week, 0) : NaN,
    projection: (day) => forecasts(day - first),
  };
}

export function historiesOf(pool: readonly PoolRegion[]): CaseHistory[] {
  const tracks = pool.map(({ reports, days }) =>
    reports.period === "week" ? undefined : trackOf(reports, days)
  );
  const common = commonGrowth(tracks.filter((track) => track !== undefined));
  return pool.map((one, i) => {
    const first = dayOfDate(one.reports.start);
    const observed = observedOf(one.reports, one.days);
    const track = tracks[i];
    const reportedLevel = (day: number): number => {
      const count = observed.reportedWeek(day);
      return count >= 0 ? count : NaN;
    };
    let holidays: Set<number> | undefined;
    return {
      region: one.region,
      first,
      last: first + daysKnown(one) - 1,
      isHoliday: (day) => (holidays ??= new Set(one.holidays?.map(dayOfDate))).has(day),
      ...observed,
      ...track ? dailyDynamics(track, common) : { level: reportedLevel },
    };
  });
}
