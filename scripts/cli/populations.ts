// The file behind --populations.
import { range } from "../../lib/core/arrays.ts";
import { InputError } from "../../lib/core/input_error.ts";
import { readTable } from "../../lib/io/disk.ts";
import { parseNumbers } from "../../lib/read/numbers.ts";

/** Names from the first column, and sizes from the one headed as the population, or else the second. */
export async function readPopulations(path: string): Promise<Record<string, number>> {
  const table = await readTable(path);
  const { name, headers, rows } = table;
  if (headers.length < 2 || /^[\d\s.,]+$/.test(headers[1])) {
    throw new InputError(`${name} needs a header and two columns, like region,population.`);
  }
  const headed = headers.findIndex((header, i) => i > 0 && /^pop/i.test(header));
  const column = table.column(Math.max(headed, 1));
  const sizes = parseNumbers(table, column);
  const entries = range(rows).map((row) => {
    const size = sizes[column.codes[row]];
    if (size !== undefined && size > 0) return [table.cell(0, row), size];
    throw new InputError(`${name}: give ${table.cell(0, row)} a population above 0.`);
  });
  return Object.fromEntries(entries);
}
