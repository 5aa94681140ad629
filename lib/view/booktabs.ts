// A table for a manuscript, which needs only booktabs. A long one goes on in further floats,
// because longtable does not work in a journal of two columns.

import { escapeLatex } from "./latex_text.ts";
import {
  type Column,
  COLUMN_PADDING,
  layOutTable,
  linesOf,
  LONG_WORD,
  type TextTable,
  withMinusSigns,
} from "./table_layout.ts";

export interface Manuscript extends TextTable {
  caption: string;
  label: string;
  widthMm: number;
}

const TEX_POINTS_PER_MM = 72.27 / 25.4;
/** The text of LaTeX's article class. A wider table spans a journal's two columns. */
const ARTICLE = { widthMm: 122, heightPoints: 540 };
const CAPTION = { fontSize: 12, lineHeight: 14.5, skip: 20 };
/** Points between lines, beyond the size of the type. */
const LEADING = 2;
/** Points that a tabular's three rules take, with the space below it. */
const RULES_HEIGHT = 24;
/** LaTeX holds back only so many floats. */
const MOST_WAITING_FLOATS = 16;

/** Lines of LaTeX, and their height on the page in points. */
interface Block {
  lines: string[];
  height: number;
}

function cellLatex(text: string): string {
  const signed = withMinusSigns(text);
  return signed.split(new RegExp(`(${LONG_WORD.source})`)).map((piece, i) =>
    i % 2 ? Array.from(piece, escapeLatex).join("\\allowbreak{}") : escapeLatex(piece)
  ).join("");
}

const sideOf = ({ isNumeric }: TextTable, { index }: Column): string =>
  isNumeric[index] ? "r" : "l";

function headerBlock(table: TextTable, part: Column[], fontSize: number): Block {
  const broken = part.map(({ index, width }) => linesOf(table.headers[index], width, fontSize));
  const cells = broken.map((lines, i) => {
    const text = lines.map(escapeLatex).join("\\\\");
    if (lines.length === 1) return text;
    return `\\begin{tabular}[b]{@{}${sideOf(table, part[i])}@{}}${text}\\end{tabular}`;
  });
  const aligned = cells.map((cell, i) =>
    part[i].isWrapped ? `\\multicolumn{1}{${i ? "" : "@{}"}l@{}}{${cell}}` : cell
  );
  const height = Math.max(...broken.map((lines) => lines.length)) * (fontSize + LEADING);
  return { lines: [`${aligned.join(" & ")} \\\\`], height };
}

function rowBlock(row: string[], part: Column[], fontSize: number): Block {
  const cells = part.map(({ index, isWrapped }) =>
    (isWrapped ? "\\raggedright " : "") + cellLatex(row[index])
  );
  // In a ragged cell, \\ would end only the cell's line.
  const end = part.at(-1)!.isWrapped ? "\\tabularnewline" : "\\\\";
  const lineCounts = part.map(({ index, width }) =>
    linesOf(row[index].replace(LONG_WORD, (word) => word.replace(/.{8}/gu, "$& ")), width, fontSize)
      .length
  );
  const height = Math.max(...lineCounts) * (fontSize + LEADING);
  return { lines: [`${cells.join(" & ")} ${end}`], height };
}

/** Consecutive blocks, in groups no taller than `room`. There is always one group. */
function pack(blocks: Block[], room: number): Block[] {
  const groups: Block[] = [{ lines: [], height: 0 }];
  for (const { lines, height } of blocks) {
    const filled = groups.at(-1)!.height;
    if (filled > 0 && filled + height > room) groups.push({ lines: [], height: 0 });
    groups.at(-1)!.lines.push(...lines);
    groups.at(-1)!.height += height;
  }
  return groups;
}

/** One part of the table, as tabulars that are each at most `room` tall. */
function tabulars(table: TextTable, part: Column[], fontSize: number, room: number): Block[] {
  const kinds = part.map((column) =>
    column.isWrapped ? `p{${Math.floor(column.width)}pt}` : sideOf(table, column)
  );
  const header = headerBlock(table, part, fontSize);
  const frameHeight = header.height + RULES_HEIGHT;
  const rows = table.rows.map((row) => rowBlock(row, part, fontSize));
  return pack(rows, room - frameHeight).map(({ lines, height }) => ({
    lines: [
      `\\par\\medskip\\begin{tabular}{@{}${kinds.join("")}@{}}`,
      "\\toprule",
      ...header.lines,
      "\\midrule",
      ...lines,
      "\\bottomrule",
      "\\end{tabular}",
    ],
    height: height + frameHeight,
  }));
}

export function booktabs(table: Manuscript): string {
  const { caption, label, widthMm } = table;
  const width = widthMm * TEX_POINTS_PER_MM;
  const { fontSize, parts } = layOutTable(table, width);
  const captionLines = linesOf(caption, width, CAPTION.fontSize).length;
  const room = ARTICLE.heightPoints - captionLines * CAPTION.lineHeight - CAPTION.skip;
  const pages = pack(parts.flatMap((part) => tabulars(table, part, fontSize, room)), room);

  const float = widthMm > ARTICLE.widthMm ? "table*" : "table";
  const opening = [`\\caption{${escapeLatex(caption)}}`, `\\label{${label}}`];
  const continuation = ["\\addtocounter{table}{-1}", "\\caption[]{Continued.}"];
  const floats = pages.flatMap(({ lines }, page) => [
    ...page > 0 && page % MOST_WAITING_FLOATS === 0 ? ["\\clearpage"] : [],
    `\\begin{${float}}[tp]`,
    "\\centering",
    ...page === 0 ? opening : continuation,
    `\\fontsize{${fontSize}}{${fontSize + LEADING}}\\selectfont`,
    `\\setlength{\\tabcolsep}{${COLUMN_PADDING}pt}`,
    ...lines,
    `\\end{${float}}`,
  ]);
  return ["% Needs \\usepackage{booktabs}.", ...floats, ""].join("\n");
}
