// The kit's forecaster. Weekly growth is forecast from terms (terms.ts) with weights that were
// learnt from other epidemics (weights.ts). That is blended with simpler members (members.ts) by
// their recent errors in the pool at hand (blend.ts), and shared out between the days (paths.ts).

import { clamp, mean, quantiles, range, sum } from "../../core/arrays.ts";
import { dayOfDate } from "../../core/dates.ts";
import { InputError } from "../../core/input_error.ts";
import { relativeError } from "../../reports/nowcast/expected.ts";
import { studentQuantile } from "../../stats/distributions.ts";
import {
  type CaseForecaster,
  type DirectQuantiles,
  keepingLast,
  type PoolRegion,
  type SamplePaths,
} from "../forecaster.ts";
import { countedPool } from "../in_units.ts";
import { LEVELS } from "../quantiles.ts";
import { blendOn, guessOf, type WeekForecast } from "./blend.ts";
import { historiesOf } from "./history.ts";
import { byDay, panelOf, type Row } from "./panel.ts";
import { levelsOfSorted, PATHS, pathSampler } from "./paths.ts";
import { OFFSET, type Part, PARTS } from "./terms.ts";
import { WEIGHTS, type Weights } from "./weights.ts";

export const OUR_METHOD = "Ours";

/** A forecast with sample paths, whose quantiles are those of the paths. */
export interface PathPrediction extends DirectQuantiles {
  /** 201 paths over the `days` days after the origin, at most 28. */
  paths(days: number): SamplePaths;
}

/** Errors are Student's t with these degrees of freedom, at which their mean size is 1. */
const DEGREES = 4;
/** The extreme paths stand for this much of each tail. */
const TAIL = 0.003;
/** A normal error's mean size, over its standard deviation. */
const MEAN_SIZE = 0.8;

let errors: number[] | undefined;

/** A week's total on each path, ascending. Errors add to its fourth root, which tames the upper tail. */
function totalsOf({ log, spread }: WeekForecast, levelError: number): number[] {
  errors ??= range(PATHS).map((i) =>
    studentQuantile(clamp(i / (PATHS - 1), TAIL, 1 - TAIL), DEGREES)
  );
  const width = Math.hypot(spread, MEAN_SIZE * levelError);
  const median = Math.exp(log);
  return errors.map((error) => {
    const root = Math.max(1 + width * error / 4, 0);
    const cases = median * root * root * root * root - OFFSET;
    return cases < 0.5 ? 0 : cases;
  });
}

/** The relative error of the last week's cases, if they are a nowcast's. */
function levelErrorOf({ nowcast = [] }: PoolRegion, today: number): number {
  const lastWeek = nowcast.filter(({ end }) =>
    dayOfDate(end) <= today && dayOfDate(end) > today - 7
  );
  return mean(lastWeek.map(relativeError)) || 0;
}

/** Makes forms of the forecaster that use only some parts. They share what they can of the work. */
export function learntForms(
  weights: Weights = WEIGHTS,
): (name: string, parts: readonly Part[]) => CaseForecaster<PathPrediction> {
  const counted = keepingLast(countedPool);
  const together = keepingLast((pool: readonly PoolRegion[]) => panelOf(historiesOf(pool)));
  const apart = keepingLast((pool: readonly PoolRegion[]) => {
    const panels = pool.map((one) => panelOf(historiesOf([one])));
    return (day: number): Row[] => panels.flatMap((rowsOn) => rowsOn(day));
  });

  return (name, parts) => {
    const form = { weights, parts };
    const prepared = keepingLast((pool: readonly PoolRegion[]) => {
      const rowsOn = (parts.includes("other regions") ? together : apart)(pool);
      return {
        guessesOn: byDay((day) => rowsOn(day).map((row) => guessOf(row, form))),
        members: new Map(pool.map((one) => [one.region, one])),
        samplers: new Map<string, ReturnType<typeof pathSampler>>(),
      };
    });
    return {
      name,
      isCausal: true,
      forecast(given, origin) {
        const { pool, inUnit } = counted(given, origin);
        const today = dayOfDate(origin);
        const { guessesOn, members, samplers } = prepared(pool);
        const blend = blendOn(guessesOn, today, form);
        const latest = new Map(guessesOn(today).map((guess) => [guess.row.history.region, guess]));
        return (region) => {
          const guess = latest.get(region);
          if (!guess) {
            throw new InputError(
              `The pool has no region "${region}" that is known on ${origin}. Check the name and the origin.`,
              { code: "beyond-data" },
            );
          }
          if (!samplers.has(region)) samplers.set(region, pathSampler(guess.row.history));
          const levelError = levelErrorOf(members.get(region)!, today);
          const totals = blend(guess).map((week) => totalsOf(week, levelError));
          return predictionOf(
            totals,
            (days) => samplers.get(region)!(today, totals, days),
            inUnit(region),
          );
        };
      },
    };
  };
}

function predictionOf(
  totals: number[][],
  draw: (days: number) => SamplePaths,
  convert: (cases: number, days: number) => number,
): PathPrediction {
  const paths = (days: number): SamplePaths =>
    draw(days).map((path) => path.map((cases) => convert(cases, 1)));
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
