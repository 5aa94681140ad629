import { InputError } from "../../core/input_error.ts";
import { type Column, type Table, whereIs } from "./table.ts";

const MISSING = /^(|#?n\/?a|nan|null|none|-|–|—|\.)$/i;
const SPACERS = /(?<=\d)[\s'’_](?=\d{3}(\D|$))/g;
const MAYBE_GROUPED = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
const SHAPES = {
  ".": /^[-+]?(\d+|[1-9]\d{0,2}(,\d{2,3})*,\d{3}|(?=\.\d))(\.\d*)?(e[-+]?\d+)?$/i,
  ",": /^[-+]?(\d+|[1-9]\d{0,2}(\.\d{3})+|(?=,\d))(,\d*)?(e[-+]?\d+)?$/i,
};
export type DecimalMark = keyof typeof SHAPES;

export function isMissing(text: string): boolean {
  return MISSING.test(text);
}

/** Infers the decimal mark from the values that only one reading fits. */
function decimalMark(table: Table, column: Column, texts: string[]): DecimalMark {
  if (column.typed) return ".";
  const decisive = texts.find((text) => SHAPES["."].test(text) !== SHAPES[","].test(text));
  if (decisive !== undefined) return SHAPES["."].test(decisive) ? "." : ",";
  const code = texts.findIndex((text) => MAYBE_GROUPED.test(text));
  if (code < 0) return ".";
  // Counts are whole. A mark that small values lack, or that the dialect implies, groups thousands.
  const grouping = texts[code].includes(",") ? "," : ".";
  const usual = table.separator === ";" ? "." : ",";
  if (grouping === usual || texts.some((text) => /^[1-9]\d{0,2}$/.test(text))) {
    return grouping === "," ? "." : ",";
  }
  throw new InputError(
    `${whereIs(table, column, code)}: "${texts[code]}" may be thousands or a fraction. ` +
      `Pass \`decimal: "point"\` or \`decimal: "comma"\`.`,
    { code: "ambiguous-numbers" },
  );
}

/** One number per distinct value of `column`: NaN where it is missing, undefined where it is text. */
export function parseNumbers(
  table: Table,
  column: Column,
  mark?: DecimalMark,
): (number | undefined)[] {
  const texts = column.values.map((text) => text.replace(SPACERS, "").replace("−", "-"));
  const decimal = column.typed ? "." : mark ?? decimalMark(table, column, texts);
  return texts.map((text) => {
    if (isMissing(text)) return NaN;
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
