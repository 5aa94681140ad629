import { leastBy } from "../core/arrays.ts";
import { InputError } from "../core/input_error.ts";

export const DATE_ORDERS = ["dmy", "mdy", "ymd"] as const;
export type DateOrder = typeof DATE_ORDERS[number];

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const TIME = /(?:T|,?\s+)\d{1,2}:\d\d.*$/i;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/i;
/** The serial number that spreadsheets give to 1970-01-01. */
const SPREADSHEET_EPOCH = 25_569;

export function dayOf(year: number, month: number, day: number): number {
  const date = new Date(
    Date.UTC(year < 100 ? year + (year < 70 ? 2000 : 1900) : year, month - 1, day),
  );
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day
    ? date.getTime() / 864e5
    : NaN;
}

/** A day since 1970, or three numbers whose order is open, or NaN. The time of day is dropped. */
function readSpelling(raw: string): number | number[] {
  const text = raw.normalize("NFKC").replace(TIME, "").replace(WEEKDAY, "").replace(
    /^[x'](?=\d)/i,
    "",
  );
  const yearFirst = /^(\d{4})[-/.年 ]\s*(\d\d?)[-/.月 ]\s*(\d\d?)[.日]?$/.exec(text) ??
    /^((?:19|20)\d\d)(\d\d)(\d\d)$/.exec(text);
  if (yearFirst) return dayOf(+yearFirst[1], +yearFirst[2], +yearFirst[3]);
  const open = /^(\d\d?)[-/. ]\s*(\d\d?)[-/. ]\s*(\d\d|\d{4})$/.exec(text);
  if (open) return open.slice(1).map(Number);
  if (/^[2-7]\d{4}([.,]\d+)?$/.test(text)) return parseInt(text) - SPREADSHEET_EPOCH;
  if (/^1\d{9}(\d{3})?$/.test(text)) return Math.floor(Number(text.slice(0, 10)) / 86_400);
  const named = /^(\d*)(?:st|nd|rd|th)?\W*([a-z]{3})[a-z]*\W*(\d+)(?:st|nd|rd|th)?\W*(\d*)$/i.exec(
    text,
  );
  const numbers = [named?.[1], named?.[3], named?.[4]].filter(Boolean).map(Number);
  if (!named || numbers.length !== 2) return NaN;
  const [day, year] = numbers[0] > 31 ? numbers.reverse() : numbers;
  return dayOf(year, MONTHS.indexOf(named[2].toLowerCase()) + 1, day);
}

const RANGE = /^(.*\d.*?)(?:\s+(?:to|through|bis|au|al?|-)\s+|\s*(?:[–—~]|--|\.\.)\s*)(.+)$/i;
/** Two whole dates may be joined by a single sign. */
const TIGHT_RANGE = /^(\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./](?:\d{4})?)[-/_](\d+[-./]\d+[-./]\d+)$/;

/** The two ends of a range like "2021-03-01 to 2021-03-07". The first may lack its year. */
export function splitRange(text: string): [first: string, last: string] | undefined {
  const match = text.length > 80 ? null : TIGHT_RANGE.exec(text) ?? RANGE.exec(text);
  return match && !Number.isNaN(readSpelling(match[2])) ? [match[1], match[2]] : undefined;
}

/** A date, or a range of dates. */
export function looksLikeDate(text: string): boolean {
  return !Number.isNaN(readSpelling(text)) || splitRange(text) !== undefined;
}

function inOrder([a, b, c]: number[], order: DateOrder): number {
  return order === "dmy"
    ? dayOf(c, b, a)
    : order === "mdy"
    ? dayOf(c, a, b)
    : c > 31
    ? NaN
    : dayOf(a, b, c);
}

/**
 * Days since 1970 for a column's distinct texts; NaN for a text that is no date. Where day and
 * month could be swapped, the dates themselves must settle it, or `order`, or the source's `habit`.
 */
export function parseDates(
  texts: string[],
  where: string,
  order?: DateOrder,
  habit?: DateOrder,
): number[] {
  const spellings = texts.map(readSpelling);
  const open = spellings.filter((one) => Array.isArray(one));
  if (open.length && !order) {
    const readings = DATE_ORDERS.map((candidate) => {
      const days = open.map((parts) => inOrder(parts, candidate)).filter(Number.isFinite);
      const span = days.reduce((a, b) => Math.max(a, b), -Infinity) -
        days.reduce((a, b) => Math.min(a, b), Infinity);
      return { candidate, valid: days.length, span };
    });
    const best = readings.filter(({ valid }) =>
      valid === Math.max(...readings.map((one) => one.valid))
    );
    // Taking the day for a two-digit year scatters a series over decades.
    const tightest = Math.min(...best.map(({ span }) => span));
    const plausible = best.filter(({ span }) => span < tightest + 2 * 365).map(({ candidate }) =>
      candidate
    );
    order = plausible.length <= 1 ? plausible[0] ?? "dmy" : plausible.find((one) => one === habit);
    if (!order) {
      const tightestOrder = leastBy(best, ({ span }) => span).candidate;
      const example = texts[spellings.indexOf(open.find(([a, b]) => a !== b) ?? open[0])];
      throw new InputError(
        `${where}: the day and month of "${example}" are ambiguous. Pass \`dateOrder\` ${
          plausible.join(" or ")
        }.`,
        { code: "ambiguous-dates", suggestion: { dateOrder: tightestOrder } },
      );
    }
  }
  return spellings.map((one) => Array.isArray(one) ? inOrder(one, order!) : one);
}
