// Every region's weeks as rows of one regression. A week's cases c enter as
//
//   level = (c + ½)^¼ / unit,  change = level − the level a week before,
//
// where `unit` is the region's mean fourth root, so that regions of any size share their weights.
// The regressors were chosen on FluSight's 2023–24 and on COVID-19 counts.

import { leastBy, mean, range, sum } from "../../core/arrays.ts";
import { NEIGHBOR_COUNT } from "../../sir/neighbors.ts";
import { dot } from "../../stats/least_squares.ts";
import { type CaseHistory, WEEKS_AHEAD } from "./history.ts";

export const PARTS = ["own dynamics", "other regions", "recent errors", "season"] as const;
/** A group of the forecaster's regressors. */
export type Part = typeof PARTS[number];

/** What is known of one region at the end of one week. */
export interface WeekRow {
  history: CaseHistory;
  day: number;
  /** The region's unit. */
  unit: number;
  level: number;
  /** For each week ahead: the region's own projection, and what came; NaN if that is not known yet. */
  projected: number[];
  outcomes: number[];
  /** In the order of `REGRESSORS`. */
  values: number[];
  /** The sine and cosine of the time of year. */
  season: number[];
  /** The size of Poisson noise at this level, and of the projection's recent errors. */
  chance: number;
  unrest: number;
  /** It has all its past weeks, so it may be learnt from. */
  isWhole: boolean;
}

/** What the regressors of one row are made from. The lists are by week, and `week` is the row's. */
interface Known {
  week: number;
  level: number;
  /** The weekly log growth that the renewal equation implies. */
  growth: number;
  /** A fading mean of past cases, as a level. They stand for those who are immune. */
  recent: number;
  /** How the last week differed from its daily projection. */
  error: number;
  season: number[];
  changes: number[];
  /** The mean changes of the most similar regions, and of the nearest. */
  similar: number[];
  nearest: number[];
  /** Means over the pool. */
  all: { levels: number[]; changes: number[]; recent: number[] };
}

interface Regressor {
  name: string;
  part: Part;
  /** It takes many months to tell from chance. */
  isSlow: boolean;
  value(known: Known): number;
}

const quick = (part: Part, name: string, value: Regressor["value"]): Regressor => ({
  name,
  part,
  isSlow: false,
  value,
});
const slow = (part: Part, name: string, value: Regressor["value"]): Regressor => ({
  name,
  part,
  isSlow: true,
  value,
});

export const REGRESSORS: readonly Regressor[] = [
  quick("own dynamics", "change", ({ changes, week }) => changes[week]),
  // A fourth root grows at a quarter of its count's rate.
  quick("own dynamics", "renewal growth", ({ level, growth }) => level * growth / 4),
  slow("own dynamics", "constant", () => 1),
  slow("own dynamics", "level", ({ level }) => level),
  slow("own dynamics", "level × recent cases", ({ level, recent }) => level * recent),
  quick("recent errors", "projection's error", ({ error }) => error),
  quick("recent errors", "change, 1 back", ({ changes, week }) => changes[week - 1]),
  quick("recent errors", "change, 2 back", ({ changes, week }) => changes[week - 2]),
  quick("recent errors", "change, 3 back", ({ changes, week }) => changes[week - 3]),
  quick("other regions", "change of all", ({ all, week }) => all.changes[week]),
  quick("other regions", "change of all, 1 back", ({ all, week }) => all.changes[week - 1]),
  quick("other regions", "change of all, 2 back", ({ all, week }) => all.changes[week - 2]),
  quick("other regions", "change of similar", ({ similar, week }) => similar[week]),
  quick("other regions", "change of similar, 1 back", ({ similar, week }) => similar[week - 1]),
  quick("other regions", "change of nearest", ({ nearest, week }) => nearest[week]),
  slow("other regions", "level of all", ({ all, week, level }) => all.levels[week] || level),
  slow("other regions", "recent cases of all", ({ all, week }) => all.recent[week]),
  slow(
    "other regions",
    "level × excess",
    ({ all, week, level }) => level * (level - all.levels[week]),
  ),
  slow("season", "annual sine", ({ season }) => season[0]),
  slow("season", "annual cosine", ({ season }) => season[1]),
];

/** The weekly decay of recent cases and of recent errors: half-lives of eight and three weeks. */
const MEMORY = { cases: 0.5 ** (1 / 8), errors: 0.5 ** (1 / 3) };
const YEAR_DAYS = 365.25;
/** Added to each count, so that zeros do not stand apart. */
const OFFSET = 0.5;

export const toRoot = (count: number, unit: number): number =>
  Math.sqrt(Math.sqrt(Math.max(count, 0) + OFFSET)) / unit;

/** Under half a case is none. */
export function toCount(root: number, unit: number): number {
  const count = (Math.max(root, 0) * unit) ** 4 - OFFSET;
  return count < 0.5 ? 0 : count;
}

function finiteMean(values: readonly number[]): number {
  return mean(values.filter(Number.isFinite));
}

/** The mean of the known values so far, with old ones fading. */
function fadingMeans(values: readonly number[], decay: number): number[] {
  let total = 0;
  let weight = 0;
  return values.map((value) => {
    if (Number.isNaN(value)) return total / weight;
    total = decay * total + value;
    weight = decay * weight + 1;
    return total / weight;
  });
}

/** For each series, the indices of the others that move most like it. */
function mostSimilar(series: number[][]): number[][] {
  const scaled = series.map((values) => {
    const known = values.map((value) => value || 0);
    const norm = Math.sqrt(dot(known, known)) || 1;
    return known.map((value) => value / norm);
  });
  return scaled.map((own, i) => {
    const likeness = scaled.map((other) => dot(own, other));
    return range(series.length).filter((j) => j !== i).sort((a, b) => likeness[b] - likeness[a])
      .slice(0, NEIGHBOR_COUNT);
  });
}

/** The rows of the weeks that end `back` days before `origin`, and whole weeks before that. */
export function rowsOf(histories: CaseHistory[], origin: number, back = 0): WeekRow[] {
  const earliest = leastBy(histories, ({ first }) => first).first;
  const weeks = range(Math.max(Math.floor((origin - back - earliest) / 7) + 1, 0));
  const days = weeks.map((week) => origin - back - 7 * (weeks.length - 1 - week));
  const counts = histories.map((history) => days.map(history.level));
  const units = counts.map((own) => finiteMean(own.map((count) => toRoot(count, 1))) || 1);
  const levels = counts.map((own, i) => own.map((count) => toRoot(count, units[i])));
  const changes = levels.map((own) => own.map((level, week) => level - own[week - 1]));
  const recent = counts.map((own, i) =>
    fadingMeans(own, MEMORY.cases).map((count) => toRoot(count, units[i]))
  );

  const meanOf = (series: number[][]): number[] =>
    weeks.map((week) => finiteMean(series.map((own) => own[week])));
  const all = { levels: meanOf(levels), changes: meanOf(changes), recent: meanOf(recent) };
  const similar = mostSimilar(
    changes.map((own) => own.map((change, week) => change - all.changes[week])),
  );
  const names = histories.map(({ region }) => region);

  return histories.flatMap((history, i) => {
    const unit = units[i];
    const changesOf = (others: number[]): number[] =>
      meanOf(others.filter((j) => j >= 0).map((j) => changes[j]))
        .map((change, week) => Number.isNaN(change) ? all.changes[week] : change);
    const ofSimilar = changesOf(similar[i]);
    const ofNearest = changesOf(history.nearest.map((name) => names.indexOf(name)));
    const reported = days.map((day) => toRoot(history.reportedWeek(day), unit));
    const projections = days.map((day) => {
      const ahead = day >= history.first && day <= history.last
        ? history.projection(day)
        : undefined;
      return ahead &&
        range(WEEKS_AHEAD).map((week) => toRoot(sum(ahead, 7 * week, 7 * week + 7), unit));
    });
    const errors = reported.map((root, week) => root - (projections[week - 1]?.[0] ?? NaN));
    const unrest = fadingMeans(errors.map(Math.abs), MEMORY.errors);

    return weeks.flatMap((week): WeekRow[] => {
      const projected = projections[week];
      if (!projected) return [];
      const level = levels[i][week] || projected[0];
      const angle = 2 * Math.PI * days[week] / YEAR_DAYS;
      const season = [Math.sin(angle), Math.cos(angle)];
      const known: Known = {
        week,
        level,
        growth: history.growth(days[week]),
        recent: recent[i][week],
        error: history.isWeekly ? 0 : errors[week],
        season,
        changes: changes[i],
        similar: ofSimilar,
        nearest: ofNearest,
        all,
      };
      const values = REGRESSORS.map(({ value }) => value(known));
      return [{
        history,
        day: days[week],
        unit,
        level,
        projected,
        outcomes: projected.map((_, ahead) => reported[week + ahead + 1] ?? NaN),
        values: values.map((value) => value || 0),
        season,
        chance: level / 4 / Math.sqrt(toCount(level, unit) + 1),
        unrest: unrest[week] || 0,
        isWhole: values.every(Number.isFinite),
      }];
    });
  });
}
