import { enforceLimit } from "../limits.ts";
import { isMissing, parseFips, parseNumbers } from "../numbers.ts";
import type { Table } from "../table.ts";
import type { Layout } from "./layout.ts";

/** A region as a table names it. */
export interface Place {
  /** Its names, widest first: ["California", "Riverside"]. Empty if the table names no region. */
  path: string[];
  fips?: string;
  population?: number;
  location?: [number, number];
  /** The table calls it a country, so "Georgia" is no U.S. state. */
  isCountry: boolean;
  /** On a day without a row, it adds nothing to the wider region. */
  absentIsZero?: boolean;
}

/** A key under which letter case and spacing do not matter. */
export function pathKey(path: string[]): string {
  return path.map((name) => name.normalize("NFC").toLowerCase()).join("\n");
}

/** The table's places, and which one each row belongs to. */
export function findPlaces(
  table: Table,
  layout: Layout,
  dropped: Uint8Array,
  mark?: "." | ",",
): { places: Place[]; placeOfRow: Uint32Array } {
  const optional = (index?: number) => index === undefined ? undefined : table.column(index);
  const levels = layout.levels.map((index) => table.column(index));
  const fips = optional(layout.fips);
  const keys = fips ? [...levels, fips] : levels;
  const places: Place[] = [];
  const placeOfRow = new Uint32Array(table.rows);
  const seen = new Map<number, number>();
  const [population, latitude, longitude] = [layout.population, layout.latitude, layout.longitude]
    .map(optional);
  const populations = population && parseNumbers(table, population, mark);
  const [north, east] = [latitude, longitude].map((column) =>
    column?.values.map((text) => text ? Number(text.replace(",", ".")) : NaN)
  );

  for (let row = 0; row < table.rows; row++) {
    let key = 0;
    for (const column of keys) key = key * column.values.length + column.codes[row];
    let index = seen.get(key);
    if (index === undefined) {
      const code = fips && parseFips(fips.values[fips.codes[row]]);
      const path = levels.map((column) => column.values[column.codes[row]].replace(/\s+/g, " "))
        .filter((name, level) => level === 0 ? name !== "" : !isMissing(name));
      const isCountry = layout.country !== undefined && layout.levels[0] === layout.country &&
        path.length === 1;
      index = places.length;
      seen.set(key, index);
      places.push({
        path: levels.length || !code ? path : [code],
        fips: code,
        isCountry,
        absentIsZero: layout.publisher?.absentIsZero,
      });
      enforceLimit(table.name, "regions", places.length);
    }
    placeOfRow[row] = index;
    if (dropped[row]) continue;
    // The largest value, so that the order of the rows does not matter.
    const place = places[index];
    const people = populations?.[population!.codes[row]];
    if (people !== undefined && people > (place.population ?? 0)) place.population = people;
    if (north && east && !place.location) {
      const point: [number, number] = [north[latitude!.codes[row]], east[longitude!.codes[row]]];
      if (Math.abs(point[0]) <= 90 && Math.abs(point[1]) <= 180 && point.some(Boolean)) {
        place.location = point;
      }
    }
  }
  return { places, placeOfRow };
}
