// The nowcast of a small region whose reports are slower than those of its pool.
import { mean, quantiles, range, sum } from "../../lib/core/arrays.ts";
import { addDays } from "../../lib/core/dates.ts";
import { reportSeriesOf } from "../../lib/reports/case_reports.ts";
import { nowcaster } from "../../lib/reports/nowcast/nowcast.ts";
import { NOWCAST_PATHS } from "../../lib/reports/nowcast/paths.ts";
import { reportsAsOf } from "../../lib/reports/series.ts";
import { simulateTriangle } from "../../lib/simulate/triangle.ts";

/** Cases a day, and the mean delay in days. */
const REGIONS = [{ size: 10, delay: 7 }, { size: 1000, delay: 1.5 }];

function lastWeek(seed: number): { isCovered: boolean; expected: number; final: number } {
  const whole = REGIONS.map(({ size, delay }, i) => {
    const design = { days: 100, sizes: [size], seed: REGIONS.length * seed + i };
    return reportSeriesOf(simulateTriangle({ ...design, delays: [delay, delay] }).regions[0]);
  });
  const known = whole.map((one) => reportsAsOf(one, addDays(one.start, 50 + seed % 7)));
  const { finals, periods } = nowcaster(known)(known[0]);
  const totals = range(NOWCAST_PATHS).map((path) => sum(finals.slice(-7).map((one) => one[path])));
  const [low, expected, high] = quantiles(totals, [0.05, 0.5, 0.95]);
  const final = sum(periods.slice(-7).map((period) => whole[0].counts[period]!));
  return { isCovered: low <= final && final <= high, expected, final };
}

/** How often the last week's 90% interval covers, and its medians over the final counts. */
export function slowRegionTrial(seeds: number): { coverage: number; ratio: number } {
  const weeks = range(seeds).map(lastWeek);
  return {
    coverage: mean(weeks.map(({ isCovered }) => Number(isCovered))),
    ratio: sum(weeks.map(({ expected }) => expected)) / sum(weeks.map(({ final }) => final)),
  };
}
