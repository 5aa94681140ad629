// Columns that say how many people are susceptible, ill or removed on a day.
import { sum } from "../../core/arrays.ts";
import { InputError } from "../../core/input_error.ts";
import { notice } from "../../core/notice.ts";
import { plainName } from "../table.ts";
import { holdsFractions } from "./candidates.ts";
import { kindByHeader, withoutRemark } from "./headers.ts";
import { optionalCounts } from "./hints.ts";
import type { Layout } from "./layout.ts";
import { columnsNaming, freeNumbers, NAMES, withMeasure } from "./named_measures.ts";
import type { DatedRows } from "./observations.ts";
import { accumulates, movesOf, seriesOfRows } from "./running_totals.ts";

/** S + I + R may stray by this share of the cases: a judgement that allows for rounding. */
const ROUNDING = 0.01;
/**
 * Those who are ill show in several rows before they are removed, and new cases in one. This many
 * rows is a judgement between that one and the five or more days that most illnesses last.
 */
const LEAST_ROWS_ILL = 3;
/** Totals may be below the removed in this share of the rows, by error. A judgement too. */
const FAULTY_ROWS = 0.05;

/** The sum of some columns in each row, or NaN. */
function sumOf({ table, options, timeline }: DatedRows, columns: number[]): Float64Array {
  const all = columns.map((index) => optionalCounts(table, index, options));
  return timeline.day.map((day, row) =>
    Number.isNaN(day) ? NaN : all.reduce((total, counts) => total + (counts?.[row] ?? NaN), 0)
  );
}

function isRunning(rows: DatedRows, columns: number[]): boolean {
  const { table, layout, timeline } = rows;
  return columns.every((index) => kindByHeader(table.headers[index]) !== "daily") &&
    accumulates(sumOf(rows, columns), timeline.day, seriesOfRows(table, layout));
}

/** Whether the columns add up to the same population on all days of each series. */
function isConserved(rows: DatedRows, susceptible: number, cases: number[]): boolean {
  const series = seriesOfRows(rows.table, rows.layout);
  const people = sumOf(rows, [susceptible, ...cases]);
  const most = sumOf(rows, cases).reduce((a, b) => b > a ? b : a, 0);
  const firsts = new Map<number, number>();
  return people.every((count, row) => {
    if (Number.isNaN(count)) return true;
    if (!firsts.has(series[row])) firsts.set(series[row], count);
    return Math.abs(count - firsts.get(series[row])!) <= ROUNDING * most;
  });
}

/** Beside a column I, the letters R and D name the removed, if they accumulate. */
function withLetters(rows: DatedRows): Layout {
  const { table } = rows;
  let { layout } = rows;
  for (const [measure, letter] of [["recovered", "r"], ["deaths", "d"]] as const) {
    const index = freeNumbers(table, layout).find((i) => plainName(table.headers[i]) === letter);
    if (index === undefined || layout[measure] !== undefined || !isRunning(rows, [index])) continue;
    layout = withMeasure(layout, measure, index);
  }
  return layout;
}

/** The columns that add up to the recovered and the dead. */
function removedOf({ measures, notRecovered }: Layout): number[] {
  return [...measures.recovered ?? [], ...notRecovered ? [] : measures.deaths ?? []];
}

/** How many rows a person stays in `ill`, on average, before joining `gone`. */
function rowsIll(ill: Float64Array, gone: Float64Array, series: Uint32Array): number {
  const spans = new Map<number, [low: number, high: number]>();
  let personRows = 0;
  gone.forEach((count, row) => {
    if (Number.isNaN(count + ill[row])) return;
    const [low, high] = spans.get(series[row]) ?? [count, count];
    spans.set(series[row], [Math.min(low, count), Math.max(high, count)]);
    personRows += ill[row];
  });
  return personRows / sum([...spans.values()].map(([low, high]) => high - low));
}

/** Whether a column can be neither the cases so far nor new ones, and rises with the removed added. */
function looksActive(rows: DatedRows, infected: number, removed: number[]): boolean {
  const series = seriesOfRows(rows.table, rows.layout);
  const ill = sumOf(rows, [infected]);
  const gone = sumOf(rows, removed);
  const { steps, rises, falls } = movesOf(ill, rows.timeline.day, series);
  const below = ill.filter((count, row) => count > 0 && count < gone[row]).length;
  const mayBeTotals = falls <= FAULTY_ROWS * rises && below <= FAULTY_ROWS * steps;
  return !mayBeTotals && rowsIll(ill, gone, series) >= LEAST_ROWS_ILL &&
    isRunning(rows, [infected, ...removed]);
}

/** Cases so far are those who are ill now plus the removed. */
function casesFromActive(rows: DatedRows, isActive: boolean): Layout {
  const { table, layout, notices } = rows;
  const infected = layout.cases!;
  const source = `${table.name}: "${table.headers[infected]}"`;
  const removed = removedOf(layout);
  const hasRemoved = layout.recovered !== undefined && isRunning(rows, removed);
  // A rate or a share is fitted only for its trend, so it may stay.
  if (!hasRemoved && isActive && !holdsFractions(table, infected)) {
    throw new InputError(
      `${source} counts those who are ill on each day, which gives the cases only with running totals ` +
        "of recoveries. Name those with `columns.recovered`, or the cases with `columns.cases`.",
      { code: "no-column" },
    );
  }
  if (!hasRemoved) return layout;

  const cases = [infected, ...removed];
  const added = cases.map((index) => table.headers[index]).join("+");
  const free = freeNumbers(table, layout);
  const susceptible = columnsNaming(table, free, "susceptible")[0] ??
    free.find((i) => plainName(table.headers[i]) === "s");
  const isWhole = susceptible !== undefined && isConserved(rows, susceptible, cases);
  const isLetter = plainName(table.headers[infected]) === "i";
  const isUsual = isLetter && susceptible !== undefined;
  // Either notice below says more than that of the column's choice.
  const choice = notices.findIndex(({ code, message }) =>
    code === "assumed-cases" && message.startsWith(source)
  );
  if (choice >= 0) notices.splice(choice, 1);
  if (!isActive && !isWhole && !isUsual && !looksActive(rows, infected, removed)) {
    notices.push(notice(
      "assumed-cases",
      `${source} is read as the cases. If it counts those who are ill on each day, set \`columns.cases: ${
        JSON.stringify(added)
      }\`.`,
    ));
    return { ...layout, publisher: isLetter ? undefined : layout.publisher };
  }
  notices.push(notice(
    "active-cases",
    `${source} is read as those who are ill on each day, so the cases so far are "${added}". ` +
      "Name others with `columns.cases`.",
  ));
  return {
    ...withMeasure(layout, "cases", ...cases),
    publisher: undefined,
    areTotals: true,
    susceptible: layout.population === undefined ? susceptible : undefined,
  };
}

/** The recovered are the cases so far, less those who are ill now and the dead. */
function recoveredFromActive(rows: DatedRows): Layout {
  const { table, layout, notices } = rows;
  const [active] = columnsNaming(table, freeNumbers(table, layout), "active");
  if (active === undefined || layout.recovered !== undefined) return layout;
  const { cases = [], deaths = [] } = layout.measures;
  const notRecovered = [active, ...deaths];
  const others = sumOf(rows, notRecovered);
  const recovered = sumOf(rows, cases).map((count, row) => count - others[row]);
  const isSound = isRunning(rows, cases) && !recovered.some((count) => count < 0) &&
    deaths.every((index) => kindByHeader(table.headers[index]) !== "daily") &&
    accumulates(recovered, rows.timeline.day, seriesOfRows(table, layout));
  if (!isSound) return layout;
  notices.push(notice(
    "active-cases",
    `${table.name}: the cases that are neither in "${
      table.headers[active]
    }" nor dead are read as ` +
      "recovered. Name a column of recoveries with `columns.recovered`.",
  ));
  return { ...withMeasure(layout, "recovered", ...cases), notRecovered };
}

/** Turns compartments into the running totals that the rest of the reader expects. */
export function withCompartments(rows: DatedRows): Layout {
  const { table, layout, options } = rows;
  if (layout.shape !== "long") return layout;
  if (options.columns?.cases) return recoveredFromActive(rows);
  const header = withoutRemark(table.headers[layout.cases!]);
  if (NAMES.active(header)) return casesFromActive(rows, true);
  if (options.counts === "daily") return layout;
  if (plainName(header) === "i") {
    return casesFromActive({ ...rows, layout: withLetters(rows) }, false);
  }
  const kind = kindByHeader(header);
  // Beside recoveries, a "total" that ebbs and flows is of those who are ill.
  const isEbbingTotal = kind === "total" && !layout.publisher && layout.recovered !== undefined &&
    !isRunning(rows, [layout.cases!]) && looksActive(rows, layout.cases!, removedOf(layout));
  const mayBeActive = NAMES.infected(header) && (!kind || kind === "total") || isEbbingTotal;
  return mayBeActive ? casesFromActive(rows, false) : recoveredFromActive(rows);
}
