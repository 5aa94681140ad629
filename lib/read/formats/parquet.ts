import { type FileMetaData, parquetMetadata, parquetRead, parquetSchema } from "hyparquet";
import { compressors } from "hyparquet-compressors";
import { sum } from "../../core/arrays.ts";
import { dateOfDay, DAY_MS } from "../../core/dates.ts";
import { enforceLimit } from "../limits.ts";
import { type Table, tableOfCells } from "../table.ts";

/** Parquet stores instants. Writers keep the zone that they were seen in with their Arrow schema. */
function zoneOf({ key_value_metadata: entries = [] }: FileMetaData): string | undefined {
  const schema = entries.find(({ key }) => key === "ARROW:schema")?.value ?? "";
  const zone =
    /\0([+-]\d\d:\d\d|(?:Africa|America|Antarctica|Asia|Atlantic|Australia|Canada|Etc|Europe|Indian|Pacific|US)\/[\w/+-]+)\0/;
  return zone.exec(atob(schema))?.[1];
}

/** Gives the date that an instant, in milliseconds, has in `zone`. */
function localDates(zone = "+00:00"): (time: number) => string {
  const fixed = /^([+-])(\d\d):(\d\d)$/.exec(zone);
  if (fixed) {
    const offset = Number(`${fixed[1]}1`) * (60 * Number(fixed[2]) + Number(fixed[3])) * 60_000;
    return (time) => dateOfDay(Math.floor((time + offset) / DAY_MS));
  }
  const swedish = new Intl.DateTimeFormat("sv-SE", { timeZone: zone });
  const known = new Map<number, string>();
  return (time) => {
    if (!known.has(time)) known.set(time, swedish.format(time));
    return known.get(time)!;
  };
}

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

  return tableOfCells(name, [...columns.keys()], rows, (index) => {
    const { name: header, type, converted_type: converted = "", logical_type: logical } =
      fields[index];
    const cells = columns.get(header)!;
    const isTime = type === "INT96" || /DATE|TIMESTAMP/.test(converted + logical?.type);
    const isZoned = logical?.type === "TIMESTAMP" && logical.isAdjustedToUTC;
    const dateOf = localDates(isZoned ? zoneOf(metadata) : undefined);
    return (row) => {
      const cell = cells[row];
      if (typeof cell === "bigint") return Number(cell);
      if (typeof cell !== "number") return cell;
      if (isTime) return dateOf(cell);
      // Decimals arrive as a product of floats.
      return Number.isInteger(cell) ? cell : Number(cell.toPrecision(15));
    };
  });
}
