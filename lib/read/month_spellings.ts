import { dayOfDate } from "../core/dates.ts";
import { plainName } from "./table.ts";

/** How each month's name begins in English, German, French, Spanish, Italian and Portuguese. */
const NAMES = [
  "jan|ene|gen",
  "feb|fev",
  "mar|maer|mrz",
  "apr|avr|abr",
  "may|mai|mag",
  "jun|juin|giu",
  "jul|juil|lug",
  "aug|aou|ago",
  "sep|set",
  "oct|okt|ott|out",
  "nov",
  "dec|dez|dic",
].map((starts) => new RegExp(`^(${starts})[a-z]{0,7}$`));

const YEAR_FIRST = /^(\d{4})(?:[-_/. ]*M|[-_/.年 ]+)(\d\d?|\p{L}{3,}\.?)月?$/iu;
const MONTH_FIRST = /^(\d\d?(?=\D)|\p{L}{3,})(?: de |[-_/., ]*)(\d{4})$/u;
/** As spreadsheets write January 2022: Jan-22. */
const SHORT_YEAR = /^(\p{L}{3,})(?:-| ?')(\d\d)$/u;

/** 1 to 12 for a month's number or name, or else NaN. */
export function monthNumber(text: string): number {
  const digits = /^M?(\d\d?)(?:[.,]0+|月)?$/i.exec(text);
  const month = digits ? +digits[1] : NAMES.findIndex((name) => name.test(plainName(text))) + 1;
  return month >= 1 && month <= 12 ? month : NaN;
}

/** The last day of a month, in days since 1970; NaN if there is no such month. */
export function monthEnd(year: number, month: number): number {
  if (!(year >= 1000 && year < 9999 && Number.isInteger(year + month))) return NaN;
  const next = month === 12 ? `${year + 1}-01` : `${year}-${String(month + 1).padStart(2, "0")}`;
  return dayOfDate(`${next}-01`) - 1;
}

/** The last day of a month that is written with its year, like 2022-01 or Jan 2022; or NaN. */
export function parseMonth(text: string): number {
  const yearFirst = YEAR_FIRST.exec(text);
  if (yearFirst) return monthEnd(+yearFirst[1], monthNumber(yearFirst[2]));
  const monthFirst = MONTH_FIRST.exec(text);
  if (monthFirst) return monthEnd(+monthFirst[2], monthNumber(monthFirst[1]));
  const short = SHORT_YEAR.exec(text);
  return short ? monthEnd(+short[2] + (+short[2] < 70 ? 2000 : 1900), monthNumber(short[1])) : NaN;
}

export function looksLikeMonth(text: string): boolean {
  return !Number.isNaN(parseMonth(text));
}

/** Whether distinct texts are months. Weeks can be written 2022-01 too, and days Jan-22. */
export function areMonths(texts: string[]): boolean {
  const months = texts.filter(looksLikeMonth);
  const short = months.map((text) => SHORT_YEAR.exec(text)).filter((match) => match !== null);
  const distinct = (part: number): number => new Set(short.map((match) => match[part])).size;
  const hasWeek = texts.some((text) => /^\d{4}\D(1[3-9]|[2-5]\d)$/.test(text));
  return months.length > texts.length / 2 && !hasWeek && distinct(1) >= distinct(2);
}
