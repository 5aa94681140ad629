import { range } from "../../core/arrays.ts";
import { InputError } from "../../core/input_error.ts";
import type { Notice } from "../../core/notice.ts";
import { looksLikeDate } from "../date_spellings.ts";
import { areMonths, looksLikeMonth } from "../month_spellings.ts";
import { type Measure, type ReadOptions, TRACKED } from "../options.ts";
import { plainName, type Table } from "../table.ts";
import { completeLayout } from "./guess_columns.ts";
import { bareName, HEADERS, isDerived, LOCAL_REGIONS, type Role } from "./headers.ts";
import { columnNamed, type Layout } from "./layout.ts";
import { type Publisher, PUBLISHERS } from "./publishers.ts";
import { findFlag, isYesOrNo, withVersions } from "./version_columns.ts";

/** The column with the first of the names. "Cases (7-day mean)" yields to any plain one. */
function columnOfRole({ headers }: Table, names: string[]): number | undefined {
  const spellings = [headers.map(plainName), headers.map(bareName)];
  const found = names.map(plainName).flatMap((name) =>
    spellings.flatMap((all) => range(all.length).filter((i) => all[i] === name))
  );
  return found.find((index) => !isDerived(headers[index])) ?? found[0];
}

/** The first publisher that fits. One that redefines the cases yields to a usual header for them. */
function publisherOf(table: Table): Publisher | undefined {
  const plain = table.headers.map(plainName);
  const hasCases = columnOfRole(table, HEADERS.cases) !== undefined;
  const isFlag = (index: number): boolean =>
    isYesOrNo(table, index) &&
    (table.headers[index] === ".observed" || /^\D/.test(table.cell(index, 0)));
  return PUBLISHERS.find(({ marks, columns }) =>
    marks.every((mark) => plain.includes(plainName(mark))) &&
    !(marks.includes("observed") && isFlag(plain.indexOf("observed"))) &&
    !(hasCases && columns?.cases && !columns.cases.includes("cases"))
  );
}

function requireUnique(table: Table, index: number): void {
  const plain = table.headers.map((header) => plainName(header.replace("%", "percent")));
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
    if (!["week", "month", "year", "tests"].includes(role)) {
      indices.forEach((index) => requireUnique(table, index));
    }
    layout[role] = indices[0];
    if (isMeasure) layout.measures[role as Measure] = indices;
  }

  // A column that the user gave a role has no other.
  for (const role of ["month", "reportDate", "delay", "tests"] as const) {
    const isTaken = [layout.cases, named.region && layout.region].includes(layout[role]);
    if (isTaken && !named[role]) delete layout[role];
  }
  if (layout.tests === undefined) delete layout.measures.tests;
  if (named.delay && !named.reportDate) delete layout.reportDate;
  if (
    publisher && layout.region !== undefined && table.column(layout.region).values.join() === "X"
  ) {
    layout.region = columnOfRole(table, publisher.columns?.region?.slice(1) ?? []) ?? layout.region;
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
  const months = range(table.headers.length).filter((i) => looksLikeMonth(table.headers[i]));
  if (
    layout.date === undefined && months.length > 1 && areMonths(months.map((i) => table.headers[i]))
  ) {
    return { ...layout, shape: "by day", wide: months };
  }
  layout.flag = findFlag(table, layout);
  return completeLayout(table, withVersions(table, layout, options), options, notices);
}
