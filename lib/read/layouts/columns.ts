import { range } from "../../core/arrays.ts";
import { InputError } from "../../core/input_error.ts";
import type { Notice } from "../../core/notice.ts";
import { looksLikeDate } from "../date_spellings.ts";
import { type Measure, type ReadOptions, TRACKED } from "../options.ts";
import { plainName, type Table } from "../table.ts";
import { completeLayout } from "./guess_columns.ts";
import { bareName, HEADERS, LOCAL_REGIONS, type Role } from "./headers.ts";
import { columnNamed, type Layout } from "./layout.ts";
import { type Publisher, PUBLISHERS } from "./publishers.ts";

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
