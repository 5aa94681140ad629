import { range } from "../../core/arrays.ts";
import { InputError } from "../../core/input_error.ts";
import type { Measure } from "../options.ts";
import { plainName, type Table } from "../table.ts";
import { HEADERS, type Role } from "./headers.ts";
import type { Publisher } from "./publishers.ts";

/** What a table's columns mean, by index. */
export interface Layout extends Partial<Record<Role, number>> {
  /** A row for each period; a column for each day or region; or a row for each case. */
  shape: "long" | "by day" | "by region" | "line list";
  publisher?: Publisher;
  /** The columns that add up to each measure. */
  measures: Partial<Record<Measure, number[]>>;
  /** The columns to take away from those of the recovered. */
  notRecovered?: number[];
  /** The measures come from compartments, and so are running totals. */
  areTotals?: boolean;
  /** With the cases so far, it adds up to the population. */
  susceptible?: number;
  /** The columns that name a region, widest first. */
  levels: number[];
  /** In a wide file, the columns of the days or the regions. */
  wide: number[];
  /** The columns that the user sums over. */
  strata: number[];
  /** The column that marks rows as incomplete, or as not yet observed at all. */
  flag?: { index: number; marks: RegExp; isUnobserved?: boolean };
  /** Where the versions chose `date`: the column that the headers alone gave, or -1. */
  dateBesideVersions?: number;
}

export function listHeaders({ headers }: Table, among: number[] = range(headers.length)): string {
  return among.slice(0, 30).map((i) => `"${headers[i].slice(0, 40)}"`).join(", ");
}

/** The column that an option names. */
export function columnNamed(table: Table, name: string, option: string): number {
  const exact = table.headers.indexOf(name.trim());
  const index = exact >= 0 ? exact : table.headers.map(plainName).indexOf(plainName(name));
  if (index >= 0) return index;
  throw new InputError(
    `${table.name} has no column "${name}" for \`${option}\`. It has ${listHeaders(table)}.`,
    { code: "no-column" },
  );
}

/** The columns that have a role. */
export function usedColumns(layout: Layout): number[] {
  const roles = (Object.keys(HEADERS) as Role[]).flatMap((role) => layout[role] ?? []);
  return [
    ...roles,
    ...Object.values(layout.measures).flat(),
    ...[layout.notRecovered ?? [], layout.susceptible ?? []].flat(),
    ...layout.levels,
    ...layout.wide,
    ...layout.strata,
    ...layout.flag ? [layout.flag.index] : [],
  ];
}

export function noColumn(table: Table, role: string, guess?: string): InputError {
  return new InputError(
    `${table.name} has no ${role} column that is clear. Name it with \`columns.${role}\`. ` +
      `It has ${listHeaders(table)}.`,
    { code: "no-column", suggestion: guess ? { [`columns.${role}`]: guess } : undefined },
  );
}
