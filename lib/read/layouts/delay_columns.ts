// A reporting triangle with a column for each delay becomes one with a row for each.
import { range } from "../../core/arrays.ts";
import { isMissing } from "../numbers.ts";
import type { ReadOptions } from "../options.ts";
import { type Table, tableOfCells } from "../table.ts";
import { cellCounts } from "./cell_counts.ts";

/** Like d0, delay_1, value_2d, value_>80d or a bare 3. */
const DELAY_HEADER = /^([a-z]*?)[_ .]*(>|gt|ge)?[_ ]?(\d{1,3})\+?[_ ]?(d|w|days?|weeks?)?\+?$/i;

function delayColumns(table: Table): { index: number; delay: number; unit: string }[] {
  const matches = table.headers.map((header) => DELAY_HEADER.exec(header));
  const found = matches.flatMap((match, index) => {
    if (!match) return [];
    const [, stem, beyond, delay, unit = ""] = match;
    const isBeyond = beyond !== undefined && beyond !== "ge";
    return [{ index, stem: stem.toLowerCase(), delay: +delay + Number(isBeyond), unit }];
  });
  const columns = found.filter(({ stem }) => stem === found.at(-1)!.stem);
  if (columns.length < 2) return [];
  const [{ stem, delay: least, unit }, { delay: next }] = columns;
  if (least > 1 || !columns.every(({ delay }, i) => delay === least + i * (next - least))) {
    return [];
  }
  // Ages and numbered regions have such headers too, but their last row does not end early.
  const isBlank = (i: number, row: number): boolean =>
    isMissing(table.cell(columns.at(i)!.index, row));
  const isTriangle = columns.length > 2 &&
    [[0, table.rows - 1], [table.rows - 1, 0]].some(([oldest, newest]) =>
      !isBlank(-1, oldest) && !isBlank(0, newest) && isBlank(-1, newest) && isBlank(-2, newest)
    );
  const isNamed = /delay|lag/.test(stem) || stem === "d" && least === 0 || unit && stem !== "age";
  return isNamed || isTriangle && least === 0 && !/age/.test(stem) ? columns : [];
}

/** The table with a row for each filled cell of its delays' columns, or else the table itself. */
export function withDelayRows(table: Table, options: ReadOptions): Table {
  const delays = options.columns?.cases || options.lineList ? [] : delayColumns(table);
  if (delays.length === 0) return table;
  const kept = range(table.headers.length).filter((i) => !delays.some(({ index }) => index === i));
  if (kept.some((i) => /^(new_?)?cases$/i.test(table.headers[i]))) return table;
  const counts = delays.map(({ index }) => cellCounts(table, [index], () => false, options).count);
  const cells = range(table.rows * delays.length);
  const rowOf = (cell: number): number => Math.floor(cell / delays.length);
  const countOf = (cell: number): number => counts[cell % delays.length][rowOf(cell)];
  const filled = cells.filter((cell) => !Number.isNaN(countOf(cell)));
  const unit = { d: " in days", w: " in weeks" }[delays[0].unit[0]?.toLowerCase()] ?? "";
  const headers = [...kept.map((i) => table.headers[i]), `delay${unit}`, "new cases"];
  const long = tableOfCells(table.name, headers, filled.length, (index) => {
    if (index === kept.length) return (row) => delays[filled[row] % delays.length].delay;
    if (index > kept.length) return (row) => countOf(filled[row]);
    const { values, codes } = table.column(kept[index]);
    return (row) => values[codes[rowOf(filled[row])]];
  });
  const { firstRow, separator, notices, title } = table;
  return {
    ...long,
    firstRow,
    separator,
    notices,
    title,
    fileRow: (row) => firstRow + rowOf(filled[row]),
  };
}
