// The learner. For one week ahead, on the fourth-root scale of regressors.ts:
//
//   outcome    = median + spread × error
//   median     = projected + yielding × correction
//   correction = shrink × b·values, with b from a weighted median regression of outcome − projected
//   spread     = widening × (trust × a·terms + (1 − trust) × prior), with a ≥ 0 fitted to |residual|
//   error      = trust × the quantiles of residual / a·terms + (1 − trust) × Laplace's
//
// `weeks` counts the independent rows and `span` the weeks of history. As they grow, shrink,
// yielding and trust rise, and widening falls. No search stands behind the constants: they are
// round numbers, set with COVID-19 counts and FluSight's 2023–24 and 2024–25 in view.

import { clamp, mean, quantiles, range } from "../../core/arrays.ts";
import { dot } from "../../stats/least_squares.ts";
import { medianRegression } from "../../stats/median_regression.ts";
import { LEVELS } from "../quantiles.ts";
import { type Part, REGRESSORS, type WeekRow } from "./regressors.ts";

/** Forecasts are this many values at evenly spaced levels from 0 to 1, which include all `LEVELS`. */
export const PATHS = 201;

/** The `LEVELS` of `PATHS` values in ascending order. */
export function levelsOfSorted(values: ArrayLike<number>): number[] {
  return LEVELS.map((level) => values[Math.round(level * (PATHS - 1))]);
}

/** One week ahead: a row's median and spread as fourth roots, and the errors in units of that spread. */
export interface WeekModel {
  median(row: WeekRow): number;
  spread(row: WeekRow): number;
  errors: number[];
}

/** Slow regressors gain weight between these lengths of history; the season needs over a year. */
const SLOW_WEEKS = { from: 26, to: 78 };
const SEASON_WEEKS = 56;
/** Learnt corrections are shrunk by this factor, and halved when they rest on only so many weeks. */
const SHRINK = { always: 0.85, weeks: 25 };
/** A daily projection takes half of its correction after this many weeks of history. */
const PROJECTION_WEEKS = 150;
/** The least penalty on a regressor, as a share of its sum of squares. */
const RIDGE = 1e-4;
/** Errors to come exceed those that were fitted. */
const WIDENING = { always: 0.1, weeks: 2 };
/** The stand-in spread and errors count as this many weeks. */
const PRIOR_WEEKS = 4;
/** The stand-in spread, as a share of the level: this much for each week ahead, and once more. */
const PRIOR_SPREAD = 0.04;
/** The updates of the spread's weights. */
const SPREAD_ROUNDS = 12;
/** The extreme paths stand for this much of each tail. */
const TAIL = 0.003;

const PATH_LEVELS = range(PATHS).map((i) => clamp(i / (PATHS - 1), TAIL, 1 - TAIL));
/** Laplace's distribution with a mean absolute value of 1. */
const PRIOR_ERRORS = PATH_LEVELS.map((level) =>
  level < 0.5 ? Math.log(2 * level) : -Math.log(2 - 2 * level)
);

/** Large counts weigh a little more, as they do in a score. */
const weightOf = ({ level, unit }: WeekRow): number => level * unit;

/** What `columns` add to a row's own projection. `weeks` is the number of independent rows. */
function fitCorrection(
  rows: WeekRow[],
  week: number,
  columns: number[],
  weeks: number,
): (row: WeekRow) => number {
  if (columns.length === 0 || rows.length === 0) return () => 0;
  const x = new Float64Array(rows.length * columns.length);
  rows.forEach(({ values }, i) => {
    for (let j = 0; j < columns.length; j++) x[i * columns.length + j] = values[columns[j]];
  });
  const y = Float64Array.from(
    rows.map(({ outcomes, projected }) => outcomes[week] - projected[week]),
  );
  const ridge = RIDGE + (columns.length / weeks) ** 2;
  const coefficients = medianRegression(x, y, Float64Array.from(rows.map(weightOf)), ridge);
  const shrink = SHRINK.always * weeks / (weeks + SHRINK.weeks);
  return ({ values }) => {
    let total = 0;
    for (let j = 0; j < columns.length; j++) total += coefficients[j] * values[columns[j]];
    return shrink * total;
  };
}

/** Non-negative weights of `terms` that give the sizes of the errors, by multiplicative updates. */
function fitSpread(terms: number[][], sizes: number[], weights: number[]): number[] {
  let coefficients = terms[0].map((_, j) =>
    mean(sizes) / (mean(terms.map((row) => row[j])) || 1) / terms[0].length
  );
  for (let round = 0; round < SPREAD_ROUNDS; round++) {
    const seen = coefficients.map(() => 0);
    const due = coefficients.map(() => 1e-12);
    for (let i = 0; i < terms.length; i++) {
      const spread = dot(terms[i], coefficients) + 1e-9;
      for (let j = 0; j < coefficients.length; j++) {
        due[j] += weights[i] * terms[i][j] / spread;
        seen[j] += weights[i] * terms[i][j] * sizes[i] / spread / spread;
      }
    }
    coefficients = coefficients.map((coefficient, j) => coefficient * seen[j] / due[j]);
  }
  return coefficients;
}

/**
 * Learns one week ahead from the rows whose outcome is known. `overlap` rows share each week of a
 * region. Only the regressors of `parts` are used.
 */
export function learnWeek(
  all: WeekRow[],
  week: number,
  parts: readonly Part[],
  overlap: number,
): WeekModel {
  const rows = all.filter(({ isWhole, outcomes }) => isWhole && !Number.isNaN(outcomes[week]));
  const weeks = rows.length / overlap;
  const span = new Set(rows.map(({ day }) => day)).size / overlap;
  const isAlone = rows.every(({ history }) => history === rows[0].history);
  const used = range(REGRESSORS.length).filter((i) => {
    const { part } = REGRESSORS[i];
    const isPossible = part === "season"
      ? span >= SEASON_WEEKS
      : part !== "other regions" || !isAlone;
    return parts.includes(part) && isPossible && rows.some(({ values }) => values[i] !== 0);
  });
  const isSeasonal = used.some((i) => REGRESSORS[i].part === "season");
  const slowShare = clamp((span - SLOW_WEEKS.from) / (SLOW_WEEKS.to - SLOW_WEEKS.from), 0, 1);
  const quick = fitCorrection(
    rows,
    week,
    slowShare < 1 ? used.filter((i) => !REGRESSORS[i].isSlow) : [],
    weeks,
  );
  const whole = fitCorrection(rows, week, slowShare > 0 ? used : [], weeks);
  // A daily projection has a trend already, so it yields to corrections only as the months add up.
  const yielding = all.some(({ history }) => history.isWeekly)
    ? 1
    : span / (span + PROJECTION_WEEKS);
  const median = (row: WeekRow): number => {
    const correction = (1 - slowShare) * quick(row) + slowShare * whole(row);
    return row.projected[week] + yielding * correction;
  };

  const termsOf = (
    row: WeekRow,
    centre: number,
  ): number[] => [
    1,
    row.level,
    row.chance,
    Math.abs(centre - row.level),
    row.unrest,
    ...isSeasonal
      ? row.season.flatMap((wave) => [row.level * (1 + wave), row.level * (1 - wave)])
      : [],
  ];
  const medians = rows.map(median);
  const residuals = rows.map((row, i) => row.outcomes[week] - medians[i]);
  const terms = rows.map((row, i) => termsOf(row, medians[i]));
  const coefficients = rows.length
    ? fitSpread(terms, residuals.map(Math.abs), rows.map(weightOf))
    : [];
  const trust = weeks / (weeks + PRIOR_WEEKS);
  const widening = 1 + yielding * (WIDENING.always + WIDENING.weeks / (span + PRIOR_WEEKS));
  const spread = (row: WeekRow): number => {
    const prior = row.chance + row.level * PRIOR_SPREAD * (week + 2);
    const learnt = trust && dot(termsOf(row, median(row)), coefficients);
    return widening * (trust * learnt + (1 - trust) * prior);
  };

  const scaled = residuals.map((residual, i) => residual / (dot(terms[i], coefficients) + 1e-9));
  const seen = rows.length ? quantiles(scaled, PATH_LEVELS) : PRIOR_ERRORS;
  const centre = seen[PATHS >> 1];
  const errors = seen.map((error, i) => trust * (error - centre) + (1 - trust) * PRIOR_ERRORS[i]);
  return { median, spread, errors };
}
