// Finds the columns that say when a row was published, and whether it is complete.
import { range } from "../../core/arrays.ts";
import { looksLikeDate } from "../date_spellings.ts";
import type { ReadOptions } from "../options.ts";
import { plainName, type Table } from "../table.ts";
import { ONSET } from "./headers.ts";
import { type Layout, usedColumns } from "./layout.ts";
import { groupsOf, holds, isSpeltTime, sampleOf, variesWithin } from "./samples.ts";

/** Plain headers of the day on which a count or a case became known. */
export const REPORTED = /report|notif|publi|releas|receiv|entered|melde|^daterep$|^repdate$/;
const REFERENCE = /^ref|reference|event|specimen|sample|timevalue|occur/;
const PERSONAL = /birth|dob|outcome|discharg/;
/** Rows enough to tell a column of dates. */
const GLANCE = 200;

const SAYS_INCOMPLETE =
  /^(inreportingdelayperiod|(is|data)?(incomplete|partial|truncated|unobserved|provisional|preliminary)(data|week|flag)?)$/;
const SAYS_COMPLETE = /^(is|data|week)?(observed|complete|final)$/;
const STATUS = /^(data|report|reporting)?(status|flag|note|completeness)$/;
const YES = /^(1|t|true|y|yes|\*)$/i;
const NO = /^(0|f|false|n|no)$/i;

export function isYesOrNo(table: Table, index: number): boolean {
  return holds(sampleOf(table, index), (text) => YES.test(text) || NO.test(text));
}

/** The column that marks periods as incomplete, and the values with which it does. */
export function findFlag(table: Table, layout: Layout): Layout["flag"] {
  const used = usedColumns(layout);
  for (const index of range(table.headers.length).filter((i) => !used.includes(i))) {
    const name = plainName(table.headers[index]);
    const isUnobserved = name.endsWith("observed");
    if (STATUS.test(name)) {
      const marks = /^(incomplete|partial)/i;
      if (table.column(index).values.some((text) => marks.test(text))) return { index, marks };
    } else if (SAYS_INCOMPLETE.test(name) && isYesOrNo(table, index)) {
      // Some publishers call years of counts provisional, which says nothing of the last ones.
      const { values, codes } = table.column(index);
      const isWide = /provisional|preliminary/.test(name) &&
        codes.filter((code) => YES.test(values[code])).length > table.rows / 4;
      if (!isWide) return { index, marks: YES, isUnobserved };
    } else if (SAYS_COMPLETE.test(name) && isYesOrNo(table, index)) {
      return { index, marks: NO, isUnobserved };
    }
  }
}

/** Whether one period of one region has rows that differ in the column. */
function tellsRowsApart(table: Table, layout: Layout, date: number, index: number): boolean {
  const keys = [date, ...layout.levels].map((key) => table.column(key));
  return variesWithin(groupsOf(table.rows, keys), table.column(index));
}

/** Gives a table with two kinds of date its reference date and its report date or delay. */
export function withVersions(table: Table, given: Layout, { columns = {} }: ReadOptions): Layout {
  const layout = { ...given };
  const plain = table.headers.map(plainName);
  const isTime = (i: number): boolean =>
    holds(sampleOf(table, i, GLANCE), /date/.test(plain[i]) ? looksLikeDate : isSpeltTime);
  // A column named "version" or "issue" may hold anything.
  const { reportDate } = layout;
  if (reportDate !== undefined && !columns.reportDate && plain[reportDate] !== "asof") {
    const isOnlyDate = !plain.some((_, i) => i !== reportDate && isTime(i)) &&
      layout.date === undefined && layout.week === undefined;
    if (!isTime(reportDate) || isOnlyDate || reportDate === layout.date) delete layout.reportDate;
  }
  const reported = range(plain.length).filter((i) => REPORTED.test(plain[i]) && isTime(i));
  const isDeclared = layout.reportDate !== undefined || layout.delay !== undefined;
  if (layout.publisher?.addsRows || !isDeclared && reported.length === 0) return layout;

  const report = layout.reportDate ?? (columns.delay ? undefined : reported[0]);
  const others = range(plain.length).filter((i) =>
    i !== report && !PERSONAL.test(plain[i]) && isTime(i)
  );
  const usual = layout.date === report ? undefined : layout.date;
  const reference = columns.date ? layout.date : usual ??
    others.find((i) => ONSET.test(plain[i]) || REFERENCE.test(plain[i])) ??
    others.find((i) => !REPORTED.test(plain[i]));
  if (layout.reportDate !== undefined) {
    return layout.date === layout.reportDate ? { ...layout, date: reference } : layout;
  }
  if (report !== undefined && reference !== undefined && reference !== report) {
    if (tellsRowsApart(table, layout, reference, report)) {
      return {
        ...layout,
        date: reference,
        reportDate: report,
        dateBesideVersions: layout.date ?? -1,
      };
    }
  }
  const period = reference ?? layout.week;
  if (layout.delay === undefined || columns.delay) return layout;
  const isDelay = period !== undefined && period !== report &&
    holds(sampleOf(table, layout.delay), (text) => /^-?\d+(\.0+)?$/.test(text)) &&
    tellsRowsApart(table, layout, period, layout.delay);
  return isDelay ? layout : { ...layout, delay: undefined };
}
