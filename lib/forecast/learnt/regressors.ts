import { leastBy, mean, range, sum } from "../../core/arrays.ts";
import { NEIGHBOR_COUNT } from "../../sir/neighbors.ts";
import { dot } from "../../stats/least_squares.ts";
import { type CaseHistory, WEEKS_AHEAD } from "./history.ts";

// Every region's weeks as rows of one regression. Counts enter as fourth roots, in units of the
// region's own usual level, so that regions of any size share their weights.

export const PARTS = ["own dynamics", "other regions", "recent errors", "season"] as const;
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

/** Each regressor's part. A slow one takes many months to tell from chance. */
export const REGRESSORS: { part: Part; isSlow?: boolean }[] = [
  { part: "own dynamics" }, // the last change
  { part: "own dynamics" }, // the renewal equation's growth
  { part: "own dynamics", isSlow: true }, // a constant
  { part: "own dynamics", isSlow: true }, // the level
  { part: "own dynamics", isSlow: true }, // the level × recent cases, who are immune
  { part: "recent errors" }, // the projection's last error
  { part: "recent errors" }, // the three changes before the last
  { part: "recent errors" },
  { part: "recent errors" },
  { part: "other regions" }, // the last three changes of all
  { part: "other regions" },
  { part: "other regions" },
  { part: "other regions" }, // the last two of the most similar
  { part: "other regions" },
  { part: "other regions" }, // the last of the nearest
  { part: "other regions", isSlow: true }, // the level of all
  { part: "other regions", isSlow: true }, // their recent cases
  { part: "other regions", isSlow: true }, // the level × its excess over theirs
  { part: "season", isSlow: true }, // one annual harmonic
  { part: "season", isSlow: true },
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
  const [allLevels, allChanges, allRecent] = [levels, changes, recent].map(meanOf);
  const similar = mostSimilar(
    changes.map((own) => own.map((change, week) => change - allChanges[week])),
  );
  const names = histories.map(({ region }) => region);

  return histories.flatMap((history, i) => {
    const unit = units[i];
    const changesOf = (others: number[]): number[] =>
      meanOf(others.filter((j) => j >= 0).map((j) => changes[j]))
        .map((change, week) => Number.isNaN(change) ? allChanges[week] : change);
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
      const values = [
        changes[i][week],
        level * history.growth(days[week]) / 4,
        1,
        level,
        level * recent[i][week],
        history.isWeekly ? 0 : errors[week],
        changes[i][week - 1],
        changes[i][week - 2],
        changes[i][week - 3],
        allChanges[week],
        allChanges[week - 1],
        allChanges[week - 2],
        ofSimilar[week],
        ofSimilar[week - 1],
        ofNearest[week],
        allLevels[week] || level,
        allRecent[week],
        level * (level - allLevels[week]),
        ...season,
      ];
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
