import { parquetMetadata, parquetRead, parquetSchema } from "hyparquet";
import { compressors } from "hyparquet-compressors";
import { sum } from "../../core/arrays.ts";
import { DAY_MS } from "../../core/dates.ts";
import { notice } from "../../core/notice.ts";
import { enforceLimit } from "../limits.ts";
import { type Table, tableOfCells } from "../table.ts";
import { localDates, zonesOf } from "./parquet_zones.ts";

export async function tableOfParquet(name: string, bytes: Uint8Array): Promise<Table> {
  const file = new Uint8Array(bytes).buffer;
  const metadata = parquetMetadata(file);
  const rows = Number(metadata.num_rows);
  const fields = parquetSchema(metadata).children.map(({ element }) => element);
  enforceLimit(name, "rows", rows);
  enforceLimit(name, "cells", rows * fields.length);
  const unpacked = metadata.row_groups.map((group) => Number(group.total_byte_size));
  enforceLimit(name, "unpackedBytes", sum(unpacked));

  const columns = new Map(fields.map((field) => [field.name, new Array<unknown>(rows)]));
  await parquetRead({
    file,
    metadata,
    compressors,
    // Numbers are far lighter than a `Date` for each row.
    parsers: {
      dateFromDays: (days) => days * DAY_MS,
      timestampFromMilliseconds: (time) => Number(time),
      timestampFromMicroseconds: (time) => Number(time / 1000n),
      timestampFromNanoseconds: (time) => Number(time / 1_000_000n),
    },
    onChunk({ columnName, columnData, rowStart }) {
      const cells = columns.get(columnName)!;
      for (let i = 0; i < columnData.length; i++) cells[rowStart + i] = columnData[i];
    },
  });

  const zones = zonesOf(metadata);
  const notices = [...zones].filter(([, zone]) => zone && !localDates(zone)).map(([header, zone]) =>
    notice(
      "unknown-zone",
      `${name}, column "${header}": the time zone "${zone}" is unknown, so the dates are UTC's.`,
    )
  );
  const table = tableOfCells(name, [...columns.keys()], rows, (index) => {
    const { name: header, type, converted_type: converted = "", logical_type: logical } =
      fields[index];
    const cells = columns.get(header)!;
    const isTime = type === "INT96" || /DATE|TIMESTAMP/.test(converted + logical?.type);
    const dateOf = localDates(zones.get(header) || undefined) ?? localDates()!;
    return (row) => {
      const cell = cells[row];
      if (typeof cell === "bigint") return Number(cell);
      if (typeof cell !== "number") return cell;
      if (isTime) return dateOf(cell);
      // Decimals arrive as a product of floats.
      return Number.isInteger(cell) ? cell : Number(cell.toPrecision(15));
    };
  });
  return { ...table, notices };
}
