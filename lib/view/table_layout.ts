// Fits a table's columns to a width, before LaTeX sees them. All widths are in points, estimated
// for Computer Modern, which is wider than the journals' Times.

import { range, sum } from "../core/arrays.ts";
import { wrap } from "./wrap.ts";

/** A table's text, as it is to be printed. */
export interface TextTable {
  headers: string[];
  rows: string[][];
  isNumeric: boolean[];
}

export interface Column {
  /** Its place in the table. */
  index: number;
  width: number;
  /** Its cells are broken into lines. */
  isWrapped: boolean;
}

export interface Layout {
  fontSize: number;
  /** A table that is too wide comes in parts, one below the other. */
  parts: Column[][];
}

/** On either side of a column. */
export const COLUMN_PADDING = 3;
/** Smaller type is cut wider: each size's width of a digit, over that of the 10 pt font scaled. */
const WIDENING: Record<number, number> = { 9: 1.03, 8: 1.07, 7: 1.14 };
const FONT_SIZES = [9, 8, 7];
/** In ems. Shorter cells stay on one line, and longer ones get lines at least this long. */
const LEAST_LINE = 11;
/** A longer run of characters may break anywhere. */
export const LONG_WORD = /[^ ]{25,}/g;

/** In ems, each class's widest member or nearly. */
function emsOf(character: string): number {
  if (/[\dacegosvz]/.test(character)) return 0.5;
  if (/[.,:;'’!il\u202f]/.test(character)) return 0.28;
  if (/[- \u00a0fjrt()]/.test(character)) return 0.37;
  if (/[a-lnp-uxy–/α-ω]/.test(character)) return 0.56;
  return /[MW—…]/.test(character) ? 1.03 : 0.8;
}

/** A number's sign is set as a minus, which is twice as wide as a hyphen. */
export function withMinusSigns(text: string): string {
  return text.replace(/(?<=^|[ (\[])-(?=\.?\d)/g, "−");
}

export function textWidth(text: string, fontSize: number): number {
  return sum(Array.from(withMinusSigns(text), emsOf)) * fontSize * (WIDENING[fontSize] ?? 1);
}

export function linesOf(text: string, width: number, fontSize: number): string[] {
  return wrap(text, width, (line) => textWidth(line, fontSize));
}

/** How narrow a column can be, and how wide it would like to be. */
interface Needs {
  index: number;
  least: number;
  cells: number;
  most: number;
}

function needsOf({ headers, rows }: TextTable, index: number, fontSize: number): Needs {
  const widest = (texts: string[]): number =>
    texts.reduce((most, text) => Math.max(most, textWidth(text, fontSize)), 0);
  const texts = rows.map((row) => row[index]);
  const words = texts.flatMap((text) => text.replace(LONG_WORD, "").split(" "));
  const cells = widest(texts);
  const line = Math.max(Math.min(cells, LEAST_LINE * fontSize), widest(words));
  const least = Math.max(line, widest(headers[index].split(" ")));
  return { index, least, cells, most: Math.max(cells, widest([headers[index]])) };
}

const leastWidth = (part: Needs[]): number =>
  sum(part.map(({ least }) => least)) + 2 * COLUMN_PADDING * (part.length - 1);

/** Spare room goes first to cells that would wrap, then to headers. */
function widen(part: Needs[], width: number): Column[] {
  const widths = part.map(({ least }) => least);
  let spare = Math.max(width - leastWidth(part), 0);
  for (const goal of ["cells", "most"] as const) {
    const wishes = part.map((needs, i) => Math.max(needs[goal] - widths[i], 0));
    const share = Math.min(spare / sum(wishes) || 0, 1);
    wishes.forEach((wish, i) => widths[i] += share * wish);
    spare = Math.max(spare - share * sum(wishes), 0);
  }
  return part.map(({ index, cells }, i) => {
    const rounded = widths[i] + 0.01;
    return { index, width: rounded, isWrapped: cells > rounded };
  });
}

/** How many of the first columns tell the rows apart, and so start every part. */
function keyCount({ rows }: TextTable, needs: Needs[], width: number): number {
  const affordable = range(3).filter((i) => leastWidth(needs.slice(0, i + 1)) < 0.55 * width);
  const isKey = (last: number): boolean =>
    new Set(rows.map((row) => row.slice(0, last + 1).join("\n"))).size === rows.length;
  return (affordable.find(isKey) ?? affordable.at(-1) ?? -1) + 1;
}

function split(needs: Needs[], keys: number, width: number): Needs[][] {
  const parts = [needs.slice(0, keys + 1)];
  for (const next of needs.slice(keys + 1)) {
    if (leastWidth([...parts.at(-1)!, next]) <= width) parts.at(-1)!.push(next);
    else parts.push([...needs.slice(0, keys), next]);
  }
  return parts;
}

/** The largest type in which the table is whole, or else the fewest parts, about equally wide. */
export function layOutTable(table: TextTable, width: number): Layout {
  const needsAt = (size: number): Needs[] => table.headers.map((_, i) => needsOf(table, i, size));
  const whole = FONT_SIZES.find((size) => leastWidth(needsAt(size)) <= width);
  if (whole) return { fontSize: whole, parts: [widen(needsAt(whole), width)] };

  const fontSize = FONT_SIZES.at(-1)!;
  const needs = needsAt(fontSize);
  const keys = keyCount(table, needs, width);
  const fewest = split(needs, keys, width).length;
  const even = [0.6, 0.7, 0.8, 0.9, 1].map((share) => split(needs, keys, share * width))
    .find((parts) => parts.length === fewest)!;
  return { fontSize, parts: even.map((part) => widen(part, width)) };
}
