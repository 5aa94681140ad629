// What tells apart the rows that share a region and a day.
import { range } from "../../core/arrays.ts";
import { examples } from "../../core/dates.ts";
import { InputError } from "../../core/input_error.ts";
import { type Notice, notice } from "../../core/notice.ts";
import { isMissing, looksLikeCount } from "../numbers.ts";
import { type Column, plainName, type Table } from "../table.ts";
import { type Layout, listHeaders, usedColumns } from "./layout.ts";
import {
  countsByHeader,
  isDerived,
  isTotalLabel,
  kindByHeader,
  QUANTITY,
  speaksOfCases,
  speaksOfOthers,
  STRATUM,
  TARGET,
} from "./headers.ts";
import { groupsOf, holds, isSpeltTime, valuesInUse, variesWithin } from "./samples.ts";
import { areAgeBands } from "./strata.ts";
import { REPORTED } from "./version_columns.ts";
import { headerWords, speaksOf, stemOf } from "./vocabulary.ts";

/** More repeats than this share of the rows are no accident. */
const ACCIDENTAL = 0.2;
const MOST_ROWS_COMPARED = 200_000;

/** Whether many rows share their day and their values in all of `columns`. */
function manyRepeat(day: Float64Array, columns: Column[]): boolean {
  const seen = new Set<string>();
  let rows = 0;
  // A file sorted by stratum repeats itself only far down, so a long one is thinned by day.
  const stride = Math.ceil(day.length / MOST_ROWS_COMPARED);
  for (let row = 0; row < day.length; row++) {
    if (Math.floor(day[row] / 7) % stride !== 0) continue;
    seen.add(`${day[row]} ${columns.map(({ codes }) => codes[row])}`);
    rows++;
  }
  return rows - seen.size > ACCIDENTAL * rows;
}

const SEX = /^(m|f|w|male|female|men|women|männlich|weiblich)$/i;
const speaksOfTests = speaksOf("tests");
const speaksOfCount = speaksOf(
  ...["cases", "infected", "active", "deaths", "recovered", "susceptible"] as const,
  ...["hospital", "tests", "incidence"] as const,
);

/** Whether a label says what is counted, or only whether it is new or cumulative. */
function namesQuantity(label: string): boolean {
  return speaksOfCount(label) || label !== "" && stemOf(label) === "";
}

/** `values` come with the most frequent first, which settles a tie. */
function severalQuantities(table: Table, index: number, values: string[]): InputError {
  const header = table.headers[index];
  const worth = (value: string): number => {
    const words = headerWords(value);
    return 2 * Number(speaksOfCases(value) || /case|confirm|\binc|detect/.test(words)) -
      Number(countsByHeader(value) === "cumulative") - 3 * Number(isDerived(value)) -
      6 * Number(speaksOfOthers(value) || speaksOfTests(value) || value === "");
  };
  const [likeliest] = values.toSorted((a, b) => worth(b) - worth(a));
  const mayAdd = !TARGET.test(plainName(header)) && !values.some(isDerived) &&
    !values.some(speaksOfOthers) && new Set(values.map(kindByHeader)).size === 1;
  return new InputError(
    `${table.name}: column "${header}" holds several quantities (${examples(values)}). ` +
      `Choose one with \`where\`${mayAdd ? ", or add them with `sumOver`" : ""}.`,
    { code: "several-quantities", suggestion: { where: `${header}=${likeliest}` } },
  );
}

/** Stops if one region has several targets, or if counts and rates share the column. */
function requireOneTarget(table: Table, layout: Layout, free: number[], day: Float64Array): void {
  const isUsed = (row: number): boolean => !Number.isNaN(day[row]);
  for (const index of [...free, ...layout.strata]) {
    if (!TARGET.test(plainName(table.headers[index]))) continue;
    const values = valuesInUse(table.column(index), isUsed);
    if (values.length < 2) continue;
    const isMixed = new Set(values.map(isDerived)).size > 1;
    if (isMixed && layout.strata.includes(index)) {
      throw new InputError(
        `${table.name}: column "${
          table.headers[index]
        }" holds both counts and rates, which cannot ` +
          "be added. Choose one with `where`, in place of `sumOver`.",
        { code: "several-quantities" },
      );
    }
    if (layout.strata.includes(index)) continue;
    const regions = groupsOf(table.rows, layout.levels.slice(0, 1).map((i) => table.column(i)));
    if (isMixed || variesWithin(regions, table.column(index), isUsed)) {
      throw severalQuantities(table, index, values);
    }
  }
}

/** Adds to the layout the columns that explain repeated days: strata, or else the regions. */
export function explainRepeats(
  table: Table,
  given: Layout,
  day: Float64Array,
  notices: Notice[],
): Layout {
  const layout = { ...given };
  const used = usedColumns(layout);
  const free = range(table.headers.length).filter((i) => !used.includes(i));
  const repeats = (...more: number[]): boolean => {
    const keys = [
      layout.levels,
      layout.strata,
      layout.fips ?? [],
      layout.reportDate ?? layout.delay ?? [],
      more,
    ].flat();
    return manyRepeat(day, keys.map((index) => table.column(index)));
  };
  requireOneTarget(table, layout, free, day);
  if (free.length === 0 || !repeats()) return layout;

  const labelsOf = (i: number): string[] =>
    valuesInUse(table.column(i), (row) => !Number.isNaN(day[row]));
  /** The columns that vary, with such a header or else with such values. */
  const such = (header: RegExp, areSuch: (labels: string[]) => boolean): number[] =>
    free.filter((i) =>
      (header.test(plainName(table.headers[i])) ||
        areSuch(table.column(i, Math.min(table.rows, 5000)).values)) &&
      labelsOf(i).length > 1
    );
  const [quantity] = such(
    QUANTITY,
    (labels) =>
      labels.length < 30 &&
      holds({ filled: labels }, namesQuantity),
  );
  if (quantity !== undefined) throw severalQuantities(table, quantity, labelsOf(quantity));
  const strata = such(
    STRATUM,
    (labels) =>
      areAgeBands(labels) && !labels.some(isSpeltTime) ||
      labels.length < 6 && labels.filter((label) => SEX.test(label)).length > 1,
  );
  if (strata.length) {
    layout.strata = [...layout.strata, ...strata];
    const names = listHeaders(table, strata);
    const rule = strata.every((i) => labelsOf(i).some(isTotalLabel))
      ? `the file's own totals over ${names} are used`
      : `counts are summed over ${names}, without any totals or age bands that overlap`;
    notices.push(notice("summed-strata", `${table.name}: ${rule}. Choose a group with \`where\`.`));
  }
  if (!repeats()) return layout;

  const labels = free.slice(0, 30).find((i) =>
    !table.column(i).values.every((text) => isMissing(text) || looksLikeCount(text)) && !repeats(i)
  );
  if (labels === undefined) return layout;
  const header = table.headers[labels];
  if (holds({ filled: table.column(labels).values.filter(Boolean) }, isSpeltTime)) {
    const isFree = layout.reportDate === undefined &&
      !REPORTED.test(plainName(table.headers[layout.date ?? -1] ?? ""));
    throw new InputError(
      `${table.name}: rows of one day differ in the dates of column "${header}". If they say when ` +
        "a row was published, set `columns.reportDate`. To add the rows up, set `sumOver`.",
      {
        code: "repeated-days",
        suggestion: isFree ? { "columns.reportDate": header } : { sumOver: header },
      },
    );
  }
  if (layout.levels.length) {
    throw new InputError(
      `${table.name}: rows of one region and day differ in column "${header}". ` +
        "Add them with `sumOver`, choose one with `where`, or set `columns.region`.",
      { code: "repeated-days", suggestion: { sumOver: header } },
    );
  }
  notices.push(
    notice(
      "assumed-regions",
      `${table.name}: "${header}" is read as the region. To add its values up, set \`sumOver\`.`,
    ),
  );
  return { ...layout, levels: [labels] };
}
