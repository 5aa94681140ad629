const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

/** For HTML and SVG, in text and in attributes. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character]);
}

export { escapeLatex } from "./latex_text.ts";

/** Puts an apostrophe before text that a spreadsheet would run as a formula. */
export function defuseFormula(text: string): string {
  return /^[=+\-@\t\r]/.test(text) && !/^-?[\d.]+(e[-+]?\d+)?$/.test(text) ? `'${text}` : text;
}

/** Replaces control characters, which would act on a terminal and are invalid in SVG. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}

/**
 * Whole numbers in full, others to `digits` significant digits, the same in every locale.
 *
 * @example formatNumber(0.000012345) // "1.235e-5"
 */
export function formatNumber(value: number, digits = 4): string {
  const size = Math.abs(value);
  if (size >= 10 ** digits && size < 1e12) return Math.round(value).toLocaleString("en-US");
  const rounded = Number(value.toPrecision(digits));
  return value !== 0 && (size < 1e-4 || size >= 1e12) ? rounded.toExponential() : String(rounded);
}

/** @example percent(0.256) // "25.6%" */
export function percent(share: number): string {
  return `${Number((100 * share).toFixed(1))}%`;
}
