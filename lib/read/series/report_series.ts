// The reader's last step: a place's tracks become its reports.
import { range } from "../../core/arrays.ts";
import { dateOfDay } from "../../core/dates.ts";
import type { Changes, ReportSeries, Versions } from "../../reports/series.ts";
import { hasCount, runningTotals } from "./cells.ts";
import { addHistories, type History, riseBetween, type Version } from "./history.ts";
import type { Track } from "./schedule.ts";

/** The days with a count in the period that closes on `ends[i]`. The first takes all earlier ones. */
function daysIn(track: Track, ends: number[], i: number): number[] {
  const days: number[] = [];
  for (let day = i ? ends[i - 1] + 1 : track.first; day <= ends[i]; day++) {
    if (hasCount(track, day)) days.push(day);
  }
  return days;
}

/** What is new in each period: the file's own number, or else the rise in its running total. */
function newCounts(track: Track, ends: number[]): number[] {
  const { isNew, first, values } = track;
  if (isNew) {
    return ends.map((_, i) =>
      daysIn(track, ends, i).reduce((count, day) => count + values[day - first], 0)
    );
  }
  const totals = runningTotals(track, false, ends[0], ends.at(-1)!);
  return ends.map((day, i) => totals[day - ends[0]] - (i ? totals[ends[i - 1] - ends[0]] : 0));
}

/** The history of each of the `newCounts`. */
function newHistories(track: Track, ends: number[]): History[] {
  const on = (day: number): History => track.histories?.get(day) ?? [];
  return ends.map((day, i) => {
    if (track.isNew) return addHistories(daysIn(track, ends, i).map(on), 0);
    return i ? riseBetween(on(ends[i - 1]), on(day)) : on(day);
  });
}

function versionsOf(
  series: ReportSeries,
  cases: Track,
  imported: Track | undefined,
  ends: number[],
  releaseDays: number[],
): Versions {
  const releases = releaseDays.map((day) => day - cases.first);

  /** They end in the `latest` value even where a rule chose it, as among repeated rows. */
  function changesOf(history: History, of: (version: Version) => number, latest: number | null) {
    const changes: Changes = [];
    const note = (day: number, value: number | null): void => {
      if (changes.at(-2) === day) changes.length -= 2;
      if (value !== (changes.at(-1) ?? null)) changes.push(day, value);
    };
    for (const version of history) {
      const value = of(version);
      note(
        Math.max(version.release - cases.first, releases[0]),
        Number.isNaN(value) ? null : value,
      );
    }
    note(releases.at(-1)!, latest);
    // A copy has no room to spare.
    return changes.slice();
  }

  const count = (version: Version): number => version.count;
  const slack = (version: Version): number =>
    Number.isNaN(version.count) ? NaN : version.slack || NaN;
  const histories = newHistories(cases, ends);
  const versions: Versions = {
    releases,
    counts: histories.map((history, i) => changesOf(history, count, series.counts[i])),
  };
  if (series.slack || histories.some((history) => history.some(slack))) {
    versions.slack = histories.map((history, i) =>
      changesOf(history, slack, series.slack?.[i] || null)
    );
  }
  if (imported) {
    versions.imported = newHistories(imported, ends)
      .map((history, i) => changesOf(history, count, series.imported![i]));
  }
  return versions;
}

/** The reports in the periods of `cases`. The file's `releases` are days since 1970. */
export function seriesOfTracks(
  cases: Track,
  imported: Track | undefined,
  releases: number[],
): ReportSeries {
  const { first, values, period, isNew, firstDays, slack } = cases;
  const offsets = range(values.length).filter((i) => !Number.isNaN(values[i]));
  const ends = offsets.map((offset) => first + offset);
  const isUnknown = (day: number): boolean => slack.get(day) === Infinity;
  const series: ReportSeries = {
    start: dateOfDay(first),
    measure: "count",
    ...cases.unit,
    period,
    counts: newCounts(cases, ends).map((count, i) => isUnknown(ends[i]) ? null : count),
    firstDays,
    opensWithTotal: !isNew,
  };
  if (offsets.length < values.length) series.ends = offsets;
  if ([...slack.values()].some(Number.isFinite)) {
    series.slack = ends.map((day) => isUnknown(day) ? 0 : slack.get(day) ?? 0);
  }
  if (cases.flagged?.length) series.flagged = cases.flagged.map((day) => day - first);
  if (imported) series.imported = newCounts(imported, ends);
  if (cases.histories && releases.length) {
    series.versions = versionsOf(series, cases, imported, ends, releases);
  }
  return series;
}
