import { InputError } from "../core/input_error.ts";
import { type Column, type Table, whereIs } from "./table.ts";

const MISSING = /^(|#?n\/?a|nan|null|none|-|–|—|\.)$/i;
const SPACERS = /(?<=\d)[\s'’_](?=\d{3}(\D|$))/g;
const PLAIN = /^\d{1,15}$/;
const MAYBE_GROUPED = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
/** Headers under which 1.234 is no whole number. */
const FRACTIONAL = /%|percent|pct|rate(?![a-z])|proportion|share|positivity|per.?100|average|avg/i;
const SHAPES = {
  ".": /^[-+]?(\d+|[1-9]\d{0,2}(,\d{2,3})*,\d{3}|(?=\.\d))(\.\d*)?(e[-+]?\d+)?$/i,
  ",": /^[-+]?(\d+|[1-9]\d{0,2}(\.\d{3})+|(?=,\d))(,\d*)?(e[-+]?\d+)?$/i,
};
export type DecimalMark = keyof typeof SHAPES;

export function isMissing(text: string): boolean {
  return MISSING.test(text);
}

/** Counts that are withheld without a range. */
const WITHHELD = /^(\*+|suppressed|censored|unknown|missing|not reported|x|\.\.+|:)$/i;

export function isWithheld(text: string): boolean {
  return WITHHELD.test(text);
}

/**
 * The range that a censored count stands for.
 *
 * @example censoredRange("<5") // [0, 4]
 */
export function censoredRange(raw: string): [low: number, high: number] | undefined {
  const text = raw.normalize("NFKC");
  const below = /^(<=?|≤)\s*([1-9]\d*)$/.exec(text);
  if (below) return [0, Number(below[2]) - Number(below[1] === "<")];
  const between = /^(\d{1,3})\s*(?:-|–|to)\s*(\d{1,3})$/.exec(text);
  return between && +between[1] < +between[2] ? [+between[1], +between[2]] : undefined;
}

const tidy = (text: string): string =>
  text.normalize("NFKC").replace(SPACERS, "").replace("−", "-").replace(/(?<=\d) ?%$/, "");

export function looksLikeCount(text: string): boolean {
  return Object.values(SHAPES).some((shape) => shape.test(tidy(text))) ||
    censoredRange(text) !== undefined;
}

/** Infers the decimal mark from the values that only one reading fits. */
function decimalMark(table: Table, column: Column, texts: string[]): DecimalMark {
  if (column.typed) return ".";
  const decisive = texts.find((text) =>
    !PLAIN.test(text) && SHAPES["."].test(text) !== SHAPES[","].test(text)
  );
  if (decisive !== undefined) return SHAPES["."].test(decisive) ? "." : ",";
  const code = texts.findIndex((text) => MAYBE_GROUPED.test(text));
  if (code < 0) return ".";
  // Counts are whole. A mark that small values lack, or that the dialect implies, groups thousands.
  const grouping = texts[code].includes(",") ? "," : ".";
  const usual = table.separator === ";" ? "." : ",";
  const isFractional = FRACTIONAL.test(column.header) || column.values[code].endsWith("%");
  if (isFractional && grouping !== usual) return grouping;
  if (grouping === usual || texts.some((text) => /^[1-9]\d{0,2}$/.test(text))) {
    return grouping === "," ? "." : ",";
  }
  throw new InputError(
    `${whereIs(table, column, code)}: "${texts[code]}" may be thousands or a fraction. ` +
      `Pass \`decimal: "point"\` or \`decimal: "comma"\`.`,
    { code: "ambiguous-numbers", suggestion: { decimal: grouping === "," ? "point" : "comma" } },
  );
}

/** One number per distinct value of `column`: NaN where it is missing, undefined where it is text. */
export function parseNumbers(
  table: Table,
  column: Column,
  mark?: DecimalMark,
): (number | undefined)[] {
  const texts = column.values.map((text) => PLAIN.test(text) ? text : tidy(text));
  const decimal = column.typed ? "." : mark ?? decimalMark(table, column, texts);
  return texts.map((text) => {
    if (PLAIN.test(text)) return Number(text);
    if (isMissing(text) || WITHHELD.test(text)) return NaN;
    if (!SHAPES[decimal].test(text)) return undefined;
    const value = Number(
      decimal === "." ? text.replaceAll(",", "") : text.replaceAll(".", "").replace(",", "."),
    );
    return Math.abs(value) <= Number.MAX_SAFE_INTEGER ? value : undefined;
  });
}

/**
 * A FIPS code with its leading zero, or undefined.
 *
 * @example parseFips("1001.0") // "01001"
 */
export function parseFips(text: string): string | undefined {
  const digits = /^0*([1-9]\d{0,4})([.,]0+)?$/.exec(text.replace(/[\s.,'](?=\d{3}(\D|$))/, ""))
    ?.[1];
  return digits?.padStart(digits.length <= 2 ? 2 : 5, "0");
}
