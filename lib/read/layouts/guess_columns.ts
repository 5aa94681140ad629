// Completes a layout from the cells, where the headers leave it open.
import { range } from "../../core/arrays.ts";
import { type Notice, notice } from "../../core/notice.ts";
import { looksLikeDate } from "../date_spellings.ts";
import { areMonths } from "../month_spellings.ts";
import { looksLikeCount } from "../numbers.ts";
import type { ReadOptions } from "../options.ts";
import { plainName, type Table } from "../table.ts";
import { type Layout, noColumn, usedColumns } from "./layout.ts";
import { isCode, isNoCount, rankCandidates, unclearCases } from "./candidates.ts";
import { IDENTIFIER, ONSET, speaksOfOthers, weekDateByHeader } from "./headers.ts";
import { holds, isSpeltDate, type Sample, sampleOf } from "./samples.ts";
import { looksLikeWeek } from "../week_spellings.ts";
import { REPORTED } from "./version_columns.ts";
import { preferPlain, withCounts } from "./guess_counts.ts";

/** Row numbers: each is one more than the last. */
function countsUp({ filled }: Sample): boolean {
  return filled.length > 1 && filled.every((text, i) => Number(text) === Number(filled[0]) + i);
}

function isLineList(table: Table, layout: Layout, dates: number[], counts: number[]): boolean {
  if (layout.cases !== undefined || (dates.length === 0 && layout.week === undefined)) return false;
  const plain = table.headers.map(plainName);
  const { filled, distinct } = sampleOf(table, dates[0] ?? layout.week);
  const repeats = distinct < filled.length;
  const hasIds = plain.some((name, i) => {
    const ids = /id$|number$/.test(name) && IDENTIFIER.test(name) && sampleOf(table, i);
    return ids && ids.distinct === ids.filled.length;
  });
  if (counts.length === 0 && layout.tests !== undefined && !hasIds) return false;
  if (counts.length === 0) return repeats || hasIds || table.headers.length === dates.length;
  const mayCount = counts.some((i) => /count|cases|value|total|^n$|^num/.test(plain[i]));
  return repeats && !mayCount && (hasIds || dates.some((i) => ONSET.test(plain[i])));
}

/** Of a person's fields only a date, a region that many share and the origin are ever read. */
function asLineList(table: Table, layout: Layout, dates: number[], options: ReadOptions): Layout {
  const plain = table.headers.map(plainName);
  const personal = /birth|dob|death|outcome|discharg/;
  const usual = layout.dateBesideVersions ?? layout.date ?? -1;
  const date = options.columns?.date ? layout.date : dates.find((i) => ONSET.test(plain[i])) ??
    (usual >= 0 && !options.columns?.reportDate
      ? usual
      : dates.find((i) => !personal.test(plain[i])));
  const reportDate = [layout.reportDate ?? [], dates.filter((i) => REPORTED.test(plain[i]))].flat()
    .find((i) => i !== date && !options.columns?.delay);
  const isShared = (index: number): boolean => {
    const { filled, distinct } = sampleOf(table, index);
    return plain[index] !== "name" && distinct <= Math.max(filled.length / 2, 1);
  };
  const levels = options.columns?.region ? layout.levels : layout.levels.filter(isShared);
  if (date === undefined && layout.week === undefined) throw noColumn(table, "date");
  const { week, month, year, imported, country, delay } = layout;
  return {
    shape: "line list",
    date,
    reportDate,
    delay,
    week,
    month,
    year,
    imported,
    country,
    levels,
    measures: {},
    wide: [],
    strata: [],
  };
}

/** Without dates, days are numbered: by a column, or else by their row. */
function dayNumberColumn(table: Table, free: number[]): number | undefined {
  return free.find((i) =>
    /^(t|time|days|daynumber|dayno|dayindex|tag|jour|dia)$/.test(plainName(table.headers[i]))
  ) ??
    free.find((i) => table.headers.length > 1 && i === 0 && countsUp(sampleOf(table, i)));
}

/** The day of a month that has its own column, or else the month. */
function calendarColumn(table: Table, { month }: Layout, free: number[]): number | undefined {
  if (month === undefined) {
    return free.find((i) =>
      areMonths([...new Set(sampleOf(table, i).filled)]) &&
      !holds(sampleOf(table, i), looksLikeCount)
    );
  }
  return free.find((i) =>
    /^(dayofmonth|dd|tag|jour|dia|giorno)$/.test(plainName(table.headers[i]))
  ) ?? month;
}

export function completeLayout(
  table: Table,
  given: Layout,
  options: ReadOptions,
  notices: Notice[],
): Layout {
  const hasTime = given.date !== undefined || given.week !== undefined;
  const isDayOfMonth = plainName(table.headers[given.date ?? -1] ?? "") === "day";
  if (hasTime && !isDayOfMonth && given.cases !== undefined && !options.lineList) {
    return preferPlain(table, given, options, notices);
  }

  const layout = { ...given };
  // With nothing else to count, the tests are what the user came to fit.
  if (layout.tests !== undefined && layout.cases === undefined && table.headers.length <= 2) {
    delete layout.tests;
    layout.measures = {};
  }
  const used = usedColumns(layout);
  const free = range(table.headers.length).filter((i) => !used.includes(i));
  const onsets = layout.measures.cases?.filter((i) => holds(sampleOf(table, i), isSpeltDate)) ?? [];
  if (onsets.length) {
    delete layout.cases;
    layout.measures = {};
  }
  const spelt = [layout.date ?? [], onsets, free, layout.month ?? []].flat().filter((i) =>
    holds(sampleOf(table, i), /^date/i.test(table.headers[i]) ? looksLikeDate : isSpeltDate)
  );
  const dates = spelt.length ? spelt : [layout.date ?? []].flat();
  const numbers = free.filter((i) =>
    !dates.includes(i) && holds(sampleOf(table, i), looksLikeCount)
  );
  const counts = numbers.filter((i) => {
    const name = plainName(table.headers[i]);
    return name === "number" || !IDENTIFIER.test(name) && !/^(age|ageyears|sex)$/.test(name);
  });
  if (options.lineList ?? isLineList(table, layout, dates, counts)) {
    return asLineList(table, layout, dates, options);
  }

  if (!options.columns?.date && dates.length && !dates.includes(layout.date!)) {
    layout.date = dates[0];
    const header = table.headers[dates[0]];
    if (dates.length > 1 && layout.week === undefined && !weekDateByHeader(header)) {
      throw noColumn(table, "date", header);
    }
    if (!layout.publisher && !/date|week|month|^time_value$/i.test(header)) {
      notices.push(
        notice(
          "assumed-date",
          `${table.name}: "${header}" is read as the date. Name another with \`columns.date\`.`,
        ),
      );
    }
  }
  if (layout.date === undefined && layout.week === undefined) {
    layout.date = free.find((i) => holds(sampleOf(table, i), looksLikeWeek)) ??
      calendarColumn(table, layout, free) ?? dayNumberColumn(table, numbers);
    const filled = range(table.headers.length).filter((i) => table.headers[i]);
    const isBare = filled.every((i) => Object.values(layout.measures).flat().includes(i)) ||
      filled.length === 1;
    if (layout.date === undefined && !isBare) throw noColumn(table, "date");
  }
  if (layout.cases !== undefined) return preferPlain(table, layout, options, notices);
  const candidates = counts.filter((i) => i !== layout.date);
  const likely = candidates.filter((i) => !isNoCount(table.headers[i]));
  // A lone column of tests or patients is what the user came to fit.
  const isLone = candidates.length === 1 && table.headers.length <= 3 &&
    !isCode(table.headers[candidates[0]]);
  const isLeftOver = likely.length === 1 &&
    speaksOfOthers(table.headers[likely[0]]) &&
    candidates.some((i) => i !== likely[0] && !isCode(table.headers[i]));
  if (isLeftOver) throw unclearCases(table, rankCandidates(table, likely));
  return withCounts(table, layout, isLone ? candidates : likely, notices);
}
