// When each row was published, and whether it adds to the earlier ones or replaces them.
import { range } from "../../core/arrays.ts";
import { dayOfDate, weekdayOf } from "../../core/dates.ts";
import { InputError } from "../../core/input_error.ts";
import { notice } from "../../core/notice.ts";
import { enforceLimit } from "../limits.ts";
import { perRow, plainName } from "../table.ts";
import { cellCounts } from "./cell_counts.ts";
import { HEADERS } from "./headers.ts";
import type { DatedRows, Observations } from "./observations.ts";
import { groupsOf } from "./samples.ts";
import { readTimeline } from "./timeline.ts";

/** In days. A case that seems to be reported later than this has a mistyped date. */
const LONGEST_CASE_DELAY = 365;

const distinct = (days: Float64Array): number[] =>
  [...new Set(days)].filter(Number.isFinite).sort((a, b) => a - b);
const areWeekly = (days: number[]): boolean =>
  days.length > 2 && days.every((day) => (day - days[0]) % 7 === 0);

function releasesByDelay({ table, layout, timeline, notices }: DatedRows): Float64Array {
  const column = table.column(layout.delay!);
  const delays = column.values.map((text) => Math.round(parseFloat(text)));
  const days = distinct(timeline.day);
  const isWeekly = timeline.isWeekly || areWeekly(days);
  const stated = /week|day/i.exec(column.header)?.[0].toLowerCase();
  const unit = stated ?? (isWeekly && delays.some((delay) => delay % 7) ? "week" : "day");
  if (!stated && isWeekly) {
    const message = `${table.name}: "${column.header}" is read in ${unit}s. ` +
      'Otherwise name it "delay_days" or "delay_weeks".';
    notices.push(notice("assumed-delay", message));
  }
  // A delay in weeks counts from the week's end.
  const startsWeek = timeline.weekDate ? timeline.weekDate === "start" : weekdayOf(days[0]) === 1;
  const toEnd = isWeekly && startsWeek && unit === "week" ? 6 : 0;
  const step = unit === "week" ? 7 : 1;
  return perRow(column, delays).map((delay, row) => timeline.day[row] + toEnd + step * delay);
}

/** A case without a likely report date counts as known on its own day. */
function mendCaseReleases({ table, timeline: { day }, notices }: DatedRows, release: Float64Array) {
  let dated = 0;
  let mended = 0;
  for (let row = 0; row < day.length; row++) {
    const delay = release[row] - day[row];
    if (!Number.isNaN(day[row])) dated++;
    if (delay >= 0 && delay <= LONGEST_CASE_DELAY) continue;
    if (!Number.isNaN(day[row])) mended++;
    release[row] = day[row];
  }
  if (mended > dated / 2) return undefined;
  if (mended) {
    const message =
      `${table.name}: in ${mended} of the rows, the report date is missing, before the ` +
      "case's own date or over a year after it. Those cases count as reported on their own date.";
    notices.push(notice("no-report-date", message, []));
  }
  return release;
}

/** The day on which each row was published, if the table says so. */
export function releaseDays(rows: DatedRows): Float64Array | undefined {
  const { table, layout, options } = rows;
  let release: Float64Array | undefined;
  if (layout.reportDate !== undefined) {
    const alone = { ...layout, date: layout.reportDate, week: undefined, month: undefined };
    release = readTimeline(table, alone, options, []).day;
  } else if (layout.delay !== undefined) release = releasesByDelay(rows);
  if (release && layout.shape === "line list") release = mendCaseReleases(rows, release);
  return release;
}

/** Marks the rows published after `asOf` as dropped. */
export function dropLaterVersions(rows: DatedRows, release: Float64Array): void {
  const { table, timeline, dropped, options: { asOf } } = rows;
  if (asOf === undefined) return;
  const limit = dayOfDate(asOf);
  if (!release.some((day) => day <= limit)) {
    throw new InputError(
      `${table.name} has no version as early as ${asOf}. Choose a later \`asOf\`.`,
      { code: "beyond-data" },
    );
  }
  for (let row = 0; row < dropped.length; row++) {
    if (!(release[row] > limit)) continue;
    dropped[row] = 1;
    timeline.day[row] = NaN;
  }
}

/**
 * Whether a period's numbers are increments. From release to release those die away, while totals
 * so far are at most revised down a little. The shares below are round guesses, not fitted.
 */
function dieAway({ table, layout, options }: DatedRows, day: Float64Array, release: Float64Array) {
  const isSkipped = (row: number): boolean => Number.isNaN(day[row]);
  const { count } = cellCounts(table, layout.measures.cases!, isSkipped, options);
  const keys = [layout.levels, layout.strata, layout.fips ?? []].flat();
  const groups = groupsOf(table.rows, keys.map((index) => table.column(index)));
  const order = range(table.rows).filter((row) =>
    !Number.isNaN(day[row] + release[row] + count[row])
  )
    .sort((a, b) => groups[a] - groups[b] || day[a] - day[b] || release[a] - release[b]);
  let fallen = 0;
  let risen = 0;
  let opening = 0;
  let isOpen = false;
  order.forEach((row, i) => {
    const before = order[i - 1];
    const continues = groups[before] === groups[row] && day[before] === day[row];
    if (continues && !isOpen) opening += count[before];
    isOpen = continues;
    if (!continues) return;
    fallen += Math.max(count[before] - count[row], 0);
    risen += Math.max(count[row] - count[before], 0);
  });
  return fallen > 0.2 * (opening + risen);
}

/** Whether releases add, with a notice of what was taken. `day` still has the rows after `asOf`. */
function releasesAdd(rows: DatedRows, day: Float64Array, release: Float64Array): boolean {
  const { table, layout, options, notices } = rows;
  if (layout.shape === "line list") return true;
  const header = table.headers[layout.reportDate ?? layout.delay!];
  const isArchive = HEADERS.reportDate.includes(plainName(header));
  if (options.releases) return options.releases === "add";
  if (isArchive || layout.shape !== "long") {
    if (options.asOf === undefined && distinct(release).length > 1) {
      notices.push(notice(
        "latest-version",
        `${table.name}: of each count, the version with the latest "${header}" is used. Choose an earlier one with \`asOf\`.`,
      ));
    }
    return false;
  }
  const adds = dieAway(rows, day, release);
  notices.push(notice(
    "assumed-releases",
    adds
      ? `${table.name}: a date's counts die away with "${header}", so they are added up. If each is the total so far, set \`releases: "replace"\`.`
      : `${table.name}: a date's counts seldom fall with "${header}", so the latest is used. If they are to be added up, set \`releases: "add"\`.`,
  ));
  return adds;
}

/** What the versions add to each of a table's observations. */
export function versionFacts(
  rows: DatedRows,
  day: Float64Array,
  release: Float64Array,
): Partial<Observations> & { releaseDays: number[] } {
  const { table, layout, timeline, options } = rows;
  const limit = options.asOf === undefined ? Infinity : dayOfDate(options.asOf);
  if (!releasesAdd(rows, day, release)) {
    return { release, releaseDays: distinct(release).filter((one) => one <= limit) };
  }
  const isCase = layout.shape === "line list";
  const isWeekly = timeline.isWeekly || !isCase && areWeekly(distinct(day));
  if (!isCase) dropFutureZeros(rows, day, release);
  // A day on which nothing was added is a release too.
  const listed = distinct(release.filter((_, row) => !Number.isNaN(day[row])));
  const step = areWeekly(listed) ? 7 : 1;
  const span = Math.min(listed.at(-1) ?? -Infinity, limit) - (listed[0] ?? 0);
  enforceLimit(table.name, "days", span);
  const releaseDays = range(Math.max(Math.floor(span / step) + 1, 0)).map((i) =>
    listed[0] + step * i
  );
  return { release, releaseDays, releasesAdd: true, addsUp: true, kind: "daily", isWeekly };
}

/** A triangle may be filled up with zeros or blanks for releases that are yet to come. */
function dropFutureZeros(rows: DatedRows, day: Float64Array, release: Float64Array): void {
  const { table, layout, timeline, options } = rows;
  const { count } = cellCounts(
    table,
    layout.measures.cases!,
    (row) => Number.isNaN(day[row]),
    options,
  );
  let last = -Infinity;
  day.forEach((one, row) => {
    if (!Number.isNaN(one)) last = Math.max(last, one, count[row] && release[row] || one);
  });
  release.forEach((one, row) => {
    if (!(one > last)) return;
    day[row] = timeline.day[row] = NaN;
    rows.dropped[row] = 1;
  });
}
