// Parquet stores instants. Writers keep the zone of each column in metadata of their own.
import type { FileMetaData } from "hyparquet";
import { range } from "../../core/arrays.ts";
import { dateOfDay, DAY_MS } from "../../core/dates.ts";

/** The places of members in the tables of Arrow's Message.fbs and Schema.fbs. */
const SLOT = { header: 2, fields: 1, name: 0, typeKind: 2, type: 3, timezone: 1 };
const TIMESTAMP_KIND = 10;

type ColumnZone = [column: string, zone: string | undefined];

/** Reads the few members that are needed from an Arrow schema, which is a FlatBuffer. */
function arrowZones(base64: string): ColumnZone[] {
  const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  const view = new DataView(bytes.buffer);
  const int = (at: number): number => view.getInt32(at, true);
  const follow = (at: number): number => at + int(at);
  const member = (table: number, slot: number): number | undefined => {
    const offsets = table - int(table);
    const entry = 4 + 2 * slot;
    const offset = entry < view.getUint16(offsets, true) && view.getUint16(offsets + entry, true);
    return offset ? table + offset : undefined;
  };
  const child = (table: number, slot: number): number => follow(member(table, slot)!);
  const text = (table: number, slot: number): string | undefined => {
    if (member(table, slot) === undefined) return undefined;
    const at = child(table, slot);
    return new TextDecoder().decode(bytes.subarray(at + 4, at + 4 + int(at)));
  };
  // The message follows its length, which newer writers put behind a marker of -1.
  const message = follow(int(0) === -1 ? 8 : 4);
  const fields = child(child(message, SLOT.header), SLOT.fields);
  return range(Math.min(int(fields), bytes.length)).map((i) => follow(fields + 4 + 4 * i))
    .filter((field) => bytes[member(field, SLOT.typeKind)!] === TIMESTAMP_KIND)
    .map((field) => [text(field, SLOT.name) ?? "", text(child(field, SLOT.type), SLOT.timezone)]);
}

function pandasZones(json: string): ColumnZone[] {
  const columns: { name: string; metadata?: { timezone?: string } }[] = JSON.parse(json).columns;
  return columns.map(({ name, metadata }) => [name, metadata?.timezone]);
}

/** The zones by the names of their columns. */
export function zonesOf(metadata: FileMetaData): Map<string, string | undefined> {
  const entry = (name: string): string | undefined =>
    metadata.key_value_metadata?.find(({ key }) => key === name)?.value;
  const arrow = entry("ARROW:schema");
  const pandas = entry("pandas");
  return new Map(arrow ? arrowZones(arrow) : pandas ? pandasZones(pandas) : []);
}

/** Gives the date that an instant, in milliseconds, has in `zone`; nothing if that is unknown. */
export function localDates(zone = "+00:00"): ((time: number) => string) | undefined {
  const fixed = /^(?:UTC|GMT)?([+-])(\d\d?):?(\d\d)?$/.exec(zone);
  if (fixed) {
    const minutes = Number(`${fixed[1]}1`) * (60 * Number(fixed[2]) + Number(fixed[3] ?? 0));
    return (time) => dateOfDay(Math.floor((time + minutes * 60_000) / DAY_MS));
  }
  let swedish: Intl.DateTimeFormat;
  try {
    swedish = new Intl.DateTimeFormat("sv-SE", { timeZone: zone.replace(/^dateutil\//, "") });
  } catch {
    return undefined;
  }
  const known = new Map<number, string>();
  return (time) => {
    if (!known.has(time)) known.set(time, swedish.format(time));
    return known.get(time)!;
  };
}
