import { range } from "../../core/arrays.ts";
import { monthNumber } from "../month_spellings.ts";
import { type Table, tableOfCells } from "../table.ts";
import { isTotalLabel } from "./headers.ts";

/** Fewer names of months may be places or people. */
const LEAST_MONTHS = 6;

/** A table with a row for each year and a column for each month, as a row for each month. */
export function withMonthRows(table: Table): Table {
  const { name, headers, rows } = table;
  const columns = range(headers.length);
  const months = columns.filter((i) => /^\p{L}+\.?$/u.test(headers[i]) && monthNumber(headers[i]));
  if (new Set(months.map((i) => monthNumber(headers[i]))).size < LEAST_MONTHS) return table;
  const others = columns.filter((i) => !months.includes(i) && !isTotalLabel(headers[i]));
  const year = others.find((i) => /^(19|20)\d\d$/.test(table.cell(i, 0)));
  if (year === undefined) return table;

  const rowOf = (row: number): number => Math.floor(row / months.length);
  const monthOf = (row: number): number => months[row % months.length];
  const melted = [
    ...others.map((i) => ({
      header: i === year ? "year" : headers[i],
      cell: (row: number) => table.cell(i, rowOf(row)),
    })),
    { header: "month", cell: (row: number) => monthNumber(headers[monthOf(row)]) },
    { header: "new cases", cell: (row: number) => table.cell(monthOf(row), rowOf(row)) },
  ];
  // The months of this year that are still to come are blank.
  const filled = range(rows * months.length).filter((row) => melted.at(-1)!.cell(row) !== "");
  return {
    ...tableOfCells(
      name,
      melted.map(({ header }) => header),
      filled.length,
      (i) => (row) => melted[i].cell(filled[row]),
    ),
    title: table.title,
    notices: table.notices,
    fileRow: (row) => table.firstRow + rowOf(filled[row]),
  };
}
