import { sum } from "../../core/arrays.ts";
import { notice } from "../../core/notice.ts";
import { parseNumbers } from "../numbers.ts";
import { TRACKED } from "../options.ts";
import { cellCounts, decimalMarkOf } from "./cell_counts.ts";
import { countsByHeader } from "./headers.ts";
import { companionOf, hintsOf } from "./hints.ts";
import type { DatedRows, Observations } from "./observations.ts";
import { findPlaces, type Place } from "./places.ts";
import { type Strata, strataOf } from "./strata.ts";
import { readTests } from "./tests_column.ts";
import { checkUndated } from "./undated_rows.ts";

/** Whether the imported cases come on top of the cases, rather than being among them. */
function importsAreApart(
  { table, layout, notices }: DatedRows,
  cases: Float64Array,
  imported: Float64Array,
): boolean {
  const columns = layout.measures.cases!;
  if (columns.includes(layout.imported!)) return false;
  const header = table.headers[columns[0]];
  const areLocal = columns.length > 1 ||
    /local|domestic|autochth|indigenous|community/i.test(header);
  if (areLocal || imported.some((count, row) => count > cases[row])) return true;
  const kinds = [header, table.headers[layout.imported!]].map(countsByHeader);
  if (kinds.includes("daily") && kinds.includes("cumulative")) return false;
  notices.push(notice(
    "assumed-imports",
    `${table.name}: "${header}" is taken to include the imported cases. ` +
      `If it does not, set \`columns.cases: "${header}+${table.headers[layout.imported!]}"\`.`,
  ));
  return false;
}

/** Strata may each have their own population. If they all show the same, it is the region's. */
function addUpPopulations(
  { table, layout, timeline }: DatedRows,
  strata: Strata,
  places: Place[],
  place: Uint32Array,
): void {
  const column = table.column(layout.population!);
  const people = parseNumbers(table, column);
  const byStratum = places.map(() => new Map<number, number>());
  strata.ofRow.forEach((stratum, row) => {
    if (strata.kinds[stratum] !== "part" || Number.isNaN(timeline.day[row])) return;
    byStratum[place[row]].set(stratum, people[column.codes[row]] || 0);
  });
  byStratum.forEach((parts, i) => {
    if (new Set(parts.values()).size < 2) return;
    places[i].population = Math.max(sum([...parts.values()]), places[i].population ?? 0);
  });
}

/** Completes the recovered and the populations from the columns of compartments. */
function useCompartments({ table, layout, options }: DatedRows, all: Observations[]): void {
  const countsOf = (columns: number[]): Float64Array =>
    cellCounts(table, columns, () => true, options).count;
  if (layout.notRecovered) {
    const recovered = all.find(({ measure }) => measure === "recovered")!;
    const others = countsOf(layout.notRecovered);
    recovered.count = recovered.count.map((count, row) => count - others[row]);
  }
  // The strata of a region would each give only their own part of it.
  if (layout.susceptible === undefined || layout.strata.length) return;
  const [{ places, place, count, day }] = all;
  countsOf([layout.susceptible]).forEach((susceptible, row) => {
    const people = Math.round(susceptible + count[row]);
    const owner = places[place[row]];
    if (!Number.isNaN(day[row]) && people > (owner.population ?? 0)) owner.population = people;
  });
}

/** A table with a row for each region and period. */
export function readLong(rows: DatedRows): Observations[] {
  const { table, layout, timeline, dropped, options } = rows;
  const { day } = timeline;
  const { places, placeOfRow: place } = findPlaces(table, layout, dropped, decimalMarkOf(options));
  const strata = strataOf(table, layout, dropped);
  if (strata && layout.population !== undefined) addUpPopulations(rows, strata, places, place);

  const observations = TRACKED.filter((measure) => measure !== "tests" && layout.measures[measure])
    .map(
      (measure): Observations => {
        const columns = layout.measures[measure]!;
        const header = table.headers[columns[0]];
        // A publisher's habit does not hold for a column whose header says otherwise.
        const habit = layout.publisher?.counts;
        const isListed = layout.publisher?.columns?.[measure]?.includes(header);
        const isUsual = isListed || (!options.columns?.[measure] || habit === "daily") &&
            (countsByHeader(header) ?? habit) === habit;
        return {
          source: `${table.name}, column "${header}"`,
          measure,
          places,
          place,
          strata,
          ...timeline,
          ...cellCounts(table, columns, (row) => Number.isNaN(day[row]), options),
          kind: layout.areTotals ? "cumulative" : options.counts ?? (isUsual ? habit : undefined),
          hints: hintsOf(table, dropped, options, columns[0]),
          companion: measure === "cases" ? companionOf(rows, columns) : undefined,
          addsUp: layout.publisher?.addsRows,
        };
      },
    );
  checkUndated(rows, observations.map(({ count }) => count), (row) => places[place[row]].path);

  useCompartments(rows, observations);
  const [cases] = observations;
  const imported = observations.find(({ measure }) => measure === "imported");
  if (imported && importsAreApart(rows, cases.count, imported.count)) {
    cases.count = cases.count.map((count, row) => count + (imported.count[row] || 0));
  }
  return [...observations, ...readTests(rows, cases)];
}
