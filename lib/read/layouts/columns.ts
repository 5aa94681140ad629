import { range } from "../../core/arrays.ts";
import { InputError } from "../../core/input_error.ts";
import type { Notice } from "../../core/notice.ts";
import { looksLikeDate } from "../date_spellings.ts";
import { type Measure, type ReadOptions, TRACKED } from "../options.ts";
import { plainName, type Table } from "../table.ts";
import { completeLayout } from "./guess_columns.ts";
import { bareName, HEADERS, LOCAL_REGIONS, type Role } from "./headers.ts";
import { type Publisher, PUBLISHERS } from "./publishers.ts";

/** What a table's columns mean, by index. */
export interface Layout extends Partial<Record<Role, number>> {
  /** A row for each period; a column for each day or region; or a row for each case. */
  shape: "long" | "by day" | "by region" | "line list";
  publisher?: Publisher;
  /** The columns that add up to each measure. */
  measures: Partial<Record<Measure, number[]>>;
  /** The columns that name a region, widest first. */
  levels: number[];
  /** In a wide file, the columns of the days or the regions. */
  wide: number[];
  /** The columns that the user sums over. */
  strata: number[];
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

function columnOfRole({ headers }: Table, names: string[]): number | undefined {
  const spellings = [headers.map(plainName), headers.map(bareName)];
  return names.flatMap((name) => spellings.map((all) => all.indexOf(plainName(name))))
    .find((index) => index >= 0);
}

/** The first publisher that fits. One that redefines the cases yields to a usual header for them. */
function publisherOf(table: Table): Publisher | undefined {
  const plain = table.headers.map(plainName);
  const hasCases = columnOfRole(table, HEADERS.cases) !== undefined;
  return PUBLISHERS.find(({ marks, columns }) =>
    marks.every((mark) => plain.includes(plainName(mark))) &&
    !(hasCases && columns?.cases && !columns.cases.includes("cases"))
  );
}

function requireUnique(table: Table, index: number): void {
  const plain = table.headers.map(plainName);
  if (!plain[index] || plain.lastIndexOf(plain[index]) === plain.indexOf(plain[index])) return;
  throw new InputError(
    `${table.name} has two columns named "${table.headers[index]}". Rename or delete one.`,
    { code: "repeated-column" },
  );
}

/** The roles that options, the publisher or the usual headers give. */
function layoutByHeaders(table: Table, options: ReadOptions): Layout {
  const publisher = publisherOf(table);
  const strata = [options.sumOver ?? []].flat().map((name) => columnNamed(table, name, "sumOver"));
  const layout: Layout = { shape: "long", publisher, measures: {}, levels: [], wide: [], strata };
  const named: Partial<Record<Role, string>> = options.columns ?? {};

  for (const role of Object.keys(HEADERS) as Role[]) {
    const name = named[role];
    const isMeasure = TRACKED.includes(role as Measure);
    const parts = name && isMeasure && !table.headers.includes(name)
      ? name.split(/\+(?!\+|$)/)
      : name && [name];
    const indices = parts
      ? parts.map((part) => columnNamed(table, part, `columns.${role}`))
      : [columnOfRole(table, publisher?.columns?.[role] ?? HEADERS[role]) ?? []].flat();
    if (indices.length === 0 || strata.includes(indices[0])) continue;
    if (role !== "week" && role !== "year") indices.forEach((index) => requireUnique(table, index));
    layout[role] = indices[0];
    if (isMeasure) layout.measures[role as Measure] = indices;
  }

  const { country, state, county, region } = layout;
  const hierarchy = county === undefined ? [country, state ?? region] : [state, county];
  layout.levels = (named.region ? [region] : hierarchy).filter((index) => index !== undefined);
  const local = columnOfRole(table, LOCAL_REGIONS);
  if (layout.levels.length === 0 && local !== undefined && !strata.includes(local)) {
    const isOneRegion = table.column(local).values.filter(Boolean).length < 2;
    if (!isOneRegion || options.name === undefined) layout.levels = [local];
  }
  return layout;
}

/** Headers come first. What they leave open is told from the cells, and said in `notices`. */
export function findLayout(table: Table, options: ReadOptions, notices: Notice[]): Layout {
  const layout = layoutByHeaders(table, options);
  const days = range(table.headers.length).filter((i) => looksLikeDate(table.headers[i]));
  if (layout.date === undefined && days.length > 1) {
    return { ...layout, shape: "by day", wide: days };
  }
  return completeLayout(table, layout, options, notices);
}

/** The columns that have a role. */
export function usedColumns(layout: Layout): number[] {
  const roles = (Object.keys(HEADERS) as Role[]).flatMap((role) => layout[role] ?? []);
  return [
    ...roles,
    ...Object.values(layout.measures).flat(),
    ...layout.levels,
    ...layout.wide,
    ...layout.strata,
  ];
}
