// The kit's forecaster: each region's own projection (history.ts), a correction and a spread that
// are learnt from the whole pool (regressors.ts, learn.ts), and sample paths by day (paths.ts).

import { mean, quantiles, range, sum } from "../../core/arrays.ts";
import { dayOfDate } from "../../core/dates.ts";
import { InputError } from "../../core/input_error.ts";
import { relativeError } from "../../reports/nowcast/expected.ts";
import {
  type CaseForecaster,
  type DirectQuantiles,
  keepingLast,
  type PoolRegion,
  type SamplePaths,
} from "../forecaster.ts";
import { countedPool } from "../in_units.ts";
import { LEVELS } from "../quantiles.ts";
import { type CaseHistory, historiesOf, WEEKS_AHEAD } from "./history.ts";
import { learnWeek, levelsOfSorted } from "./learn.ts";
import { pathSampler } from "./paths.ts";
import { type Part, PARTS, rowsOf, toCount, type WeekRow } from "./regressors.ts";

export const OUR_METHOD = "Ours";

/** A forecast with sample paths, whose quantiles are those of the paths. */
export interface PathPrediction extends DirectQuantiles {
  /** 201 paths over the `days` days after the origin, at most 28. */
  paths(days: number): SamplePaths;
}

/** Few regions give few rows, so weeks that end on other weekdays are learnt from too. */
function phasesOf(histories: CaseHistory[]): number[] {
  if (histories.length >= 20 || histories.some(({ isWeekly }) => isWeekly)) return [0];
  return histories.length >= 5 ? [0, 2, 4] : range(7);
}

/** Without its own dynamics, a region is projected to stay where it is. */
const still = (row: WeekRow): WeekRow => ({
  ...row,
  projected: row.projected.map(() => row.level),
});

/** Makes forms of the forecaster that use only some parts. They share what they can of the work. */
export function learntForms(): (
  name: string,
  parts: readonly Part[],
) => CaseForecaster<PathPrediction> {
  const counted = keepingLast(countedPool);
  const prepared = keepingLast((pool: readonly PoolRegion[]) => {
    const histories = historiesOf(pool);
    const samplers = new Map(histories.map((history) => [history, pathSampler(history)]));
    return { histories, samplers, phases: phasesOf(histories) };
  });
  const rowsUntil = keepingLast((pool: readonly PoolRegion[], today: number) => {
    const { histories, phases } = prepared(pool);
    return phases.flatMap((back) => rowsOf(histories, today, back));
  });

  return (name, parts) => ({
    name,
    isCausal: true,
    forecast(given, origin) {
      const { pool, inUnit } = counted(given, origin);
      const today = dayOfDate(origin);
      const { samplers, phases } = prepared(pool);
      const all = rowsUntil(pool, today);
      const rows = parts.includes("own dynamics") ? all : all.map(still);
      const models = range(WEEKS_AHEAD).map((week) => learnWeek(rows, week, parts, phases.length));
      const latest = new Map(
        rows.filter(({ day }) => day === today).map((row) => [row.history.region, row]),
      );
      return (region) => {
        const row = latest.get(region);
        if (!row) {
          throw new InputError(
            `The pool has no region "${region}" that is known on ${origin}. Check the name and the origin.`,
            { code: "beyond-data" },
          );
        }
        const { nowcast = [] } = given.find((one) => one.region === region)!;
        const lastWeek = nowcast.filter(({ end }) => end <= origin && dayOfDate(end) > today - 7);
        const levelError = mean(lastWeek.map(relativeError)) || 0;
        const totals = models.map(({ median, spread, errors }) => {
          const centre = median(row);
          // A fourth root has a quarter of its count's relative error.
          const width = Math.hypot(spread(row), centre * levelError / 4);
          return errors.map((error) => toCount(centre + width * error, row.unit));
        });
        const convert = inUnit(region);
        const paths = (days: number): SamplePaths =>
          samplers.get(row.history)!(today, totals, days).map((path) =>
            path.map((cases) => convert(cases, 1))
          );
        return {
          paths,
          quantiles({ first, last }) {
            const isWholeWeek = last % 7 === 0 && first === last - 6;
            if (isWholeWeek) {
              return levelsOfSorted(totals[last / 7 - 1]).map((cases) => convert(cases, 7));
            }
            return quantiles(paths(last).map((path) => sum(path, first - 1)), LEVELS);
          },
        };
      };
    },
  });
}

/**
 * The forecaster behind `forecastRegion`, for reports that are taken as complete.
 *
 * @example
 * const reports = reportSeriesOf(findRegion(await readCounts(EXAMPLE_FILE), "Northfield"));
 * const predict = learntForecaster().forecast([{ region: "Northfield", reports }], "2024-05-01");
 * predict("Northfield").paths(7)[0].length; // 7
 */
export function learntForecaster(name: string = OUR_METHOD): CaseForecaster<PathPrediction> {
  return learntForms()(name, PARTS);
}
