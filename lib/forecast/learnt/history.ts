// Each region's own level, growth and projection. Daily counts take them from ../projection.
// For weekly counts c, the projection of week k is
//
//   c × exp(slope × (1 + damping + … + dampingᵏ⁻¹)),  slope = share × log(c / the week before).

import { clamp } from "../../core/arrays.ts";
import { dayOfDate } from "../../core/dates.ts";
import {
  generationTimeOf,
  generationWeights,
  growthRateOf,
  infectiousness,
} from "../../renewal/generation_time.ts";
import { daysKnown, type PoolRegion } from "../forecaster.ts";
import { type Observed, observedOf } from "../observed.ts";
import { commonGrowth, projectionsOf, type Track, trackOf } from "../projection/project.ts";

export const WEEKS_AHEAD = 4;
/**
 * The weekly trend, set with FluSight's 2023–24 and 2024–25 in view. The log growth is at most
 * `largest`, and `cases` are added to both of its counts, so that a few cases are no trend.
 */
const TREND = { share: 0.35, damping: 0.7, largest: 0.7, cases: 20 };

interface Dynamics {
  /** The cases of the week that ends on a day, without reporting artefacts. */
  level(day: number): number;
  /** The weekly growth that the renewal equation implies on a day. */
  growth(day: number): number;
  /** The reports of the next 28 days, from the region's own trend and rhythm. */
  projection(day: number): readonly number[];
}

/** One region's reports as the forecaster reads them. Days count from 1970; nothing looks ahead. */
export interface CaseHistory extends Observed, Dynamics {
  region: string;
  first: number;
  last: number;
  nearest: string[];
}

function weeklyDynamics({ reportedWeek, weekEnd }: Observed, first: number): Dynamics {
  const level = (day: number): number => reportedWeek(day) >= 0 ? reportedWeek(day) : NaN;
  const lastKnown = (day: number): number =>
    day < first ? 0 : level(day) >= 0 ? level(day) : lastKnown(day - 7);
  return {
    level,
    growth: () => 0,
    projection(day) {
      const ahead = new Array<number>(7 * WEEKS_AHEAD).fill(0);
      let count = lastKnown(day);
      const before = level(day - 7) >= 0 ? level(day - 7) : count;
      const growth = Math.log((count + TREND.cases) / (before + TREND.cases));
      let slope = TREND.share * clamp(growth, -TREND.largest, TREND.largest);
      for (let i = weekEnd(day) + 6 - day; i < ahead.length; i += 7) {
        count *= Math.exp(slope);
        ahead[i] = count;
        slope *= TREND.damping;
      }
      return ahead;
    },
  };
}

function dailyDynamics(track: Track, common: Map<number, number>): Dynamics {
  const { first, states } = track;
  const forecasts = projectionsOf(track, common);
  const weights = generationWeights(generationTimeOf());
  const levels = states.map(({ level }) => Math.max(level, 0) + 1);
  const growths = levels.map((level, day) =>
    day < weights.length
      ? 0
      : 7 * growthRateOf(level / infectiousness(levels, day, weights), weights)
  );
  const hasWeek = (day: number): boolean => day - first >= 7 && day - first < states.length;
  return {
    level: (day) => hasWeek(day) ? 7 * Math.max(states[day - first].week, 0) : NaN,
    growth: (day) => clamp(growths[day - first] ?? 0, -1, 1),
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
    return {
      region: one.region,
      first,
      last: first + daysKnown(one) - 1,
      nearest: one.nearest ?? [],
      ...observed,
      ...track ? dailyDynamics(track, common) : weeklyDynamics(observed, first),
    };
  });
}
