import { type CellObject, read, SSF, type WorkSheet } from "@e965/xlsx";
import { leastBy } from "../../core/arrays.ts";
import { dateOfDay, examples } from "../../core/dates.ts";
import { InputError } from "../../core/input_error.ts";
import { notice } from "../../core/notice.ts";
import type { ReadOptions } from "../options.ts";
import { cellText, type Table, tableOfCells } from "../table.ts";
import { emptyError } from "./encodings.ts";
import { findHeader, HEADER_SEARCH_ROWS, titleOf } from "./header_row.ts";

/** Stands for a formula whose value the file does not hold. */
const UNCOMPUTED = Symbol("uncomputed");
/** The serial numbers of 1970-01-01 in the two date systems. */
const EPOCHS = { usual: 25_569, from1904: 24_107 };
const HALF_SECOND = 0.5 / 86_400;

function valueOf(cell: CellObject | undefined, epoch: number): unknown {
  if (cell?.f && (cell.t === "z" || cell.v === undefined)) return UNCOMPUTED;
  if (!cell || cell.t === "z") return null;
  if (cell.t === "e") return cell.w;
  // A workbook's clock has no zone, so this is never a local midnight.
  if (cell.v instanceof Date) return cell.v.toJSON();
  const isDate = cell.t === "n" && cell.z !== undefined && SSF.is_date(cell.z);
  return isDate ? dateOfDay(Math.floor(Number(cell.v) + HALF_SECOND) - epoch) : cell.v;
}

function rowsOf(sheet: WorkSheet, epoch: number): unknown[][] {
  const rows: (CellObject[] | undefined)[] = sheet["!type"] ? [] : sheet["!data"] ?? [];
  return Array.from(rows, (cells = []) => Array.from(cells, (cell) => valueOf(cell, epoch)));
}

/** The named sheet, or else the visible one with the best header. */
export function tableOfWorkbook(name: string, bytes: Uint8Array, options: ReadOptions): Table {
  // Cells that hold an ISO date stay dates; numbers become dates here, by the workbook's own system.
  const book = read(bytes, {
    dense: true,
    cellNF: true,
    sheetStubs: true,
    cellHTML: false,
    UTC: true,
  });
  const epoch = book.Workbook?.WBProps?.date1904 ? EPOCHS.from1904 : EPOCHS.usual;
  const wanted = options.sheet?.toLowerCase();
  const sheets = book.SheetNames
    .filter((title, i) =>
      wanted ? title.toLowerCase() === wanted : !book.Workbook?.Sheets?.[i]?.Hidden
    )
    .map((title) => ({ title, rows: rowsOf(book.Sheets[title] ?? {}, epoch) }))
    .filter(({ rows }) => rows.some((cells) => cells.some((cell) => cell !== null)))
    .map(({ title, rows }) => {
      const top = rows.slice(0, HEADER_SEARCH_ROWS).map((cells) => cells.map(cellText));
      return { title, rows, ...findHeader(top, options) };
    });
  if (sheets.length === 0 && wanted) {
    throw new InputError(
      `${name} has no \`sheet\` "${options.sheet}" with cells. It has "${
        book.SheetNames.join('", "')
      }".`,
      { code: "no-sheet" },
    );
  }
  if (sheets.length === 0) throw emptyError(name);

  const { title, rows, headers, bodyFrom } = leastBy(sheets, ({ score }) => -score);
  const body = rows.slice(bodyFrom);
  const table = tableOfCells(name, headers, body.length, (index) => (row) => {
    if (body[row][index] !== UNCOMPUTED) return body[row][index];
    throw new InputError(
      `${name}, row ${bodyFrom + row + 1}, column "${
        headers[index]
      }": it holds a formula without a ` +
        "stored value. Open the workbook in a spreadsheet program and save it again.",
      { code: "uncomputed-formula" },
    );
  });
  const others = book.SheetNames.filter((other) => other !== title);
  const choice = `${name}: read the sheet "${title}", not ${
    examples(others.map((other) => `"${other}"`))
  }. Choose with \`sheet\`.`;
  return {
    ...table,
    firstRow: bodyFrom + 1,
    title: titleOf(rows.slice(0, bodyFrom).map((cells) => cells.map(cellText)), bodyFrom),
    notices: others.length && !wanted ? [notice("chose-sheet", choice)] : [],
  };
}
