// Completes a layout from the cells, where the headers leave it open.
import { range } from "../../core/arrays.ts";
import { examples } from "../../core/dates.ts";
import { InputError } from "../../core/input_error.ts";
import { type Notice, notice } from "../../core/notice.ts";
import { looksLikeDate } from "../date_spellings.ts";
import { isMissing, looksLikeCount } from "../numbers.ts";
import type { ReadOptions } from "../options.ts";
import { plainName, type Table } from "../table.ts";
import { IDENTIFIER, isTotalLabel, MEASURE_WORD, ONSET, weekDateByHeader } from "./headers.ts";
import { type Layout, listHeaders, usedColumns } from "./layout.ts";
import { looksLikeWeek } from "./timeline.ts";

const SAMPLE_ROWS = 2000;
/** A column is of one kind if this share of its filled cells are. The rest may be notes or totals. */
const MOSTLY = 0.8;

interface Sample {
  filled: string[];
  distinct: number;
}

function sampleOf(table: Table, index: number): Sample {
  const { values, codes } = table.column(index, Math.min(table.rows, SAMPLE_ROWS));
  const filled = Array.from(codes, (code) => values[code]).filter((text) => !isMissing(text));
  return { filled, distinct: new Set(filled).size };
}

function holds({ filled }: Sample, test: (text: string) => boolean): boolean {
  return filled.length > 0 && filled.filter(test).length >= MOSTLY * filled.length;
}

/** A bare number could be a spreadsheet's date, but is more likely a count. */
const isSpeltDate = (text: string): boolean =>
  looksLikeDate(text) && (!looksLikeCount(text) || /^(19|20)\d{6}$/.test(text));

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
  if (counts.length === 0) return repeats || hasIds || table.headers.length === dates.length;
  const mayCount = counts.some((i) => /count|cases|value|total|^n$|^num/.test(plain[i]));
  return repeats && !mayCount && (hasIds || dates.some((i) => ONSET.test(plain[i])));
}

/** Of a person's fields only a date, a region that many share and the origin are ever read. */
function asLineList(table: Table, layout: Layout, dates: number[], options: ReadOptions): Layout {
  const plain = table.headers.map(plainName);
  const personal = /birth|dob|death|outcome|discharg/;
  const date = options.columns?.date ? layout.date : dates.find((i) => ONSET.test(plain[i])) ??
    layout.date ?? dates.find((i) => !personal.test(plain[i]));
  const isShared = (index: number): boolean => {
    const { filled, distinct } = sampleOf(table, index);
    return plain[index] !== "name" && distinct <= Math.max(filled.length / 2, 1);
  };
  const levels = options.columns?.region ? layout.levels : layout.levels.filter(isShared);
  if (date === undefined && layout.week === undefined) throw noColumn(table, "date");
  const { week, year, imported, country } = layout;
  return {
    shape: "line list",
    date,
    week,
    year,
    imported,
    country,
    levels,
    measures: {},
    wide: [],
    strata: [],
  };
}

function noColumn(table: Table, role: string, guess?: string): InputError {
  return new InputError(
    `${table.name} has no ${role} column that is clear. Name it with \`columns.${role}\`. ` +
      `It has ${listHeaders(table)}.`,
    { code: "no-column", suggestion: guess ? { [`columns.${role}`]: guess } : undefined },
  );
}

/** Without dates, days are numbered: by a column, or else by their row. */
function dayNumberColumn(table: Table, free: number[]): number | undefined {
  return free.find((i) =>
    /^(t|time|days|daynumber|dayno|dayindex|tag|jour|dia)$/.test(plainName(table.headers[i]))
  ) ??
    free.find((i) => table.headers.length > 1 && i === 0 && countsUp(sampleOf(table, i)));
}

/** Several columns of numbers are regions, unless a header speaks of a measure. */
function withCounts(table: Table, layout: Layout, counts: number[], notices: Notice[]): Layout {
  const { name, headers } = table;
  if (counts.length === 1) {
    notices.push(notice(
      "assumed-cases",
      `${name}: "${headers[counts[0]]}" is its one column of counts, so it is read as the cases. ` +
        "Name another with `columns.cases`.",
    ));
    return { ...layout, cases: counts[0], measures: { ...layout.measures, cases: counts } };
  }
  const wordsOf = (i: number): string =>
    headers[i].normalize("NFKD").replace(/\p{M}/gu, "").replace(/([a-z])([A-Z])|[_.]/g, "$1 $2")
      .toLowerCase();
  const parts = counts.filter((i) => !isTotalLabel(headers[i]));
  const areRegions = parts.length > 1 && layout.levels.length === 0 &&
    layout.deaths === undefined &&
    !parts.some((i) =>
      MEASURE_WORD.test(wordsOf(i).replace(/\bnew (?!cas|death)|(?<=[a-z]{3}) \d+$/, ""))
    );
  if (areRegions) {
    notices.push(notice(
      "assumed-regions",
      `${name}: each column of counts is read as a region (${
        examples(parts.map((i) => headers[i]))
      }). ` +
        "To take one or add some up, set `columns.cases`.",
    ));
    return { ...layout, shape: "by region", wide: parts };
  }
  const kinds = parts.filter((i) => /^cases |\d/.test(wordsOf(i)));
  const likeliest = counts.find((i) => /cas|falle|positi|confirm/.test(wordsOf(i))) ?? counts[0];
  const guess = kinds.length === parts.length
    ? kinds.map((i) => headers[i]).join("+")
    : headers[likeliest];
  throw noColumn(table, "cases", guess);
}

export function completeLayout(
  table: Table,
  given: Layout,
  options: ReadOptions,
  notices: Notice[],
): Layout {
  const hasTime = given.date !== undefined || given.week !== undefined;
  const isDayOfMonth = plainName(table.headers[given.date ?? -1] ?? "") === "day";
  if (hasTime && !isDayOfMonth && given.cases !== undefined && !options.lineList) return given;

  const layout = { ...given };
  const used = usedColumns(layout);
  const free = range(table.headers.length).filter((i) => !used.includes(i));
  const onsets = layout.measures.cases?.filter((i) => holds(sampleOf(table, i), isSpeltDate)) ?? [];
  if (onsets.length) {
    delete layout.cases;
    layout.measures = {};
  }
  const spelt = [layout.date ?? [], onsets, free].flat().filter((i) =>
    holds(sampleOf(table, i), /^date/i.test(table.headers[i]) ? looksLikeDate : isSpeltDate)
  );
  const dates = spelt.length ? spelt : [layout.date ?? []].flat();
  const numbers = free.filter((i) =>
    !dates.includes(i) && holds(sampleOf(table, i), looksLikeCount)
  );
  const counts = numbers.filter((i) => {
    const name = plainName(table.headers[i]);
    return name === "number" || !IDENTIFIER.test(name) && !/^(age|ageyears|sex|month)$/.test(name);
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
    if (!layout.publisher && !/date|week/i.test(header)) {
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
      dayNumberColumn(table, numbers);
    const filled = range(table.headers.length).filter((i) => table.headers[i]);
    const isBare = filled.every((i) => Object.values(layout.measures).flat().includes(i)) ||
      filled.length === 1;
    if (layout.date === undefined && !isBare) throw noColumn(table, "date");
  }
  if (layout.cases !== undefined) return layout;
  return withCounts(table, layout, counts.filter((i) => i !== layout.date), notices);
}
