/** A column as its distinct trimmed values and a code per row, so that each is parsed once. */
export interface Column {
  header: string;
  values: string[];
  codes: Uint32Array;
  /** The cells were numbers in the file, so a point in them is a decimal point. */
  typed: boolean;
}

/** Any file's cells. Columns are built on demand, since most of a wide source goes unused. */
export interface Table {
  name: string;
  headers: string[];
  rows: number;
  /** The file's row number, from 1, of the first row under the header. */
  firstRow: number;
  separator?: string;
  column(index: number): Column;
}

export function cellText(cell: unknown): string {
  if (cell instanceof Date) {
    return Number.isNaN(cell.getTime()) ? "Invalid Date" : cell.toISOString();
  }
  return cell === null || cell === undefined ? "" : String(cell).trim();
}

export function encodeColumn(header: string, cells: ArrayLike<unknown>, typed = false): Column {
  const seen = new Map<unknown, number>();
  const values: string[] = [];
  const codes = new Uint32Array(cells.length);
  for (let row = 0; row < cells.length; row++) {
    let code = seen.get(cells[row]);
    if (code === undefined) {
      seen.set(cells[row], code = values.push(cellText(cells[row])) - 1);
      typed ||= typeof cells[row] === "number";
    }
    codes[row] = code;
  }
  return { header, values, codes, typed };
}

/** The error's opening words for the first row that holds the value with this code. */
export function whereIs(table: Table, column: Column, code: number): string {
  return `${table.name}, row ${
    table.firstRow + column.codes.indexOf(code)
  }, column "${column.header}"`;
}

/**
 * Lower-case letters and digits only, so that spellings of one name compare equal.
 *
 * @example plainName(" Doña_Ana ") // "donaana"
 */
export function plainName(text: string): string {
  return text.normalize("NFKD").toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

export function tableOfRows(
  name: string,
  headers: string[],
  rows: readonly unknown[][],
  firstRow: number,
): Table {
  const column = (index: number): Column =>
    encodeColumn(headers[index], rows.map((row) => row[index]));
  return { name, headers, rows: rows.length, firstRow, column };
}
