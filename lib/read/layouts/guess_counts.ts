// Chooses the cases among the columns of numbers, or takes them all for regions.
import { range } from "../../core/arrays.ts";
import { examples } from "../../core/dates.ts";
import { type Notice, notice } from "../../core/notice.ts";
import type { ReadOptions } from "../options.ts";
import { type Table } from "../table.ts";
import { type Layout, noColumn } from "./layout.ts";
import { parseBand, parseBands, widestCover } from "./age_bands.ts";
import {
  candidateOf,
  holdsFractions,
  isNoCount,
  rankCandidates,
  unclearCases,
} from "./candidates.ts";
import { isDerived, isTotalLabel, kindByHeader, speaksOfOthers } from "./headers.ts";
import { optionalCounts } from "./hints.ts";
import { freeNumbers, namedCases, withMeasure } from "./named_measures.ts";
import { accumulates, seriesOfRows } from "./running_totals.ts";
import { groupsOf, variesWithin } from "./samples.ts";
import { headerWords, speaksOf, stemOf } from "./vocabulary.ts";

const speaksOfMeasure = speaksOf(
  ...["cases", "infected", "active", "deaths", "recovered", "removed", "susceptible"] as const,
  ...["care", "hospital", "tests", "denominator", "group", "status"] as const,
  ...["total", "number", "incidence"] as const,
);
/** Too short or too common in the names of places to be asked of the whole vocabulary. */
const MEASURE_MARK = /\b(cum|cumul\w*|inc|inf|detections|indicator)\b/;
/** A number that stands alone, as in an age band, and not after a name, as in "Ward 3". */
const LONE_NUMBER = /(?<![a-z]{3}[ _.-]|[a-z\d])\d+(?![a-z\d])/i;

/** Whether a header says what is counted, and not where. "New" alone does, but not "New York". */
function namesMeasure(header: string): boolean {
  return speaksOfMeasure(header) || isDerived(header) || MEASURE_MARK.test(headerWords(header)) ||
    LONE_NUMBER.test(header) || header !== "" && stemOf(header) === "";
}

/** Regions share a unit, so whole numbers beside fractions are different measures. */
function shareUnit(table: Table, columns: number[]): boolean {
  const isWhole = (index: number): boolean =>
    candidateOf(table, index).isPlain && new Set(table.column(index).values).size > 2;
  return !columns.some((index) => holdsFractions(table, index)) || !columns.some(isWhole);
}

/** Whether columns can be added: all new or all cumulative, and none of another measure. */
function shareKind(table: Table, layout: Layout, columns: number[]): boolean {
  const series = seriesOfRows(table, layout);
  const downwards = Float64Array.from(series, (_, row) => row);
  const upwards = downwards.map((row) => -row);
  const byValues = columns.map((index) => {
    const count = optionalCounts(table, index, {});
    return count && [downwards, upwards].some((order) => accumulates(count, order, series));
  });
  const headers = columns.map((index) => table.headers[index]);
  return new Set(byValues).size === 1 &&
    !headers.some((header) => kindByHeader(header) || speaksOfOthers(header));
}

/** Several columns of numbers are regions, unless a header speaks of a measure. */
export function withCounts(
  table: Table,
  layout: Layout,
  counts: number[],
  notices: Notice[],
): Layout {
  const { name, headers } = table;
  const ranked = rankCandidates(table, counts);
  if (ranked.length === 0) throw noColumn(table, "cases");
  const [best, ...rest] = ranked;
  const isAlone = rest.length === 0 ||
    best.isPlain && best.namesCases && !rest.some(({ isPlain }) => isPlain);
  const chosen = isAlone ? best.index : namedCases(table, counts);
  if (chosen !== undefined) {
    notices.push(notice(
      "assumed-cases",
      `${name}: "${
        headers[chosen]
      }" is its one likely column of numbers, so it is read as the cases. ` +
        "Name another with `columns.cases`.",
    ));
    return withMeasure(layout, "cases", chosen);
  }
  const parts = counts.filter((i) => !isTotalLabel(headers[i]));
  // A column of names that differ on one day holds the regions itself.
  const time = layout.date ?? layout.week;
  const names = range(headers.length).filter((i) =>
    /countr|region|state|province|district|location/i.test(headers[i]) && !counts.includes(i)
  );
  const namesRegions = time !== undefined &&
    names.some((i) => variesWithin(groupsOf(table.rows, [table.column(time)]), table.column(i)));
  const areRegions = parts.length > 1 && !namesRegions && layout.levels.length === 0 &&
    layout.deaths === undefined && layout.tests === undefined &&
    !parts.some((i) => namesMeasure(headers[i])) && shareUnit(table, parts);
  if (areRegions) {
    notices.push(notice(
      "assumed-regions",
      `${name}: each column of counts is read as a region (${
        examples(parts.map((i) => headers[i]))
      }). ` +
        "To take one or add some up, set `columns.cases`.",
    ));
    return { ...layout, shape: "by region", wide: parts };
  }
  const kinds = parts.filter((i) =>
    (/^cases /.test(headerWords(headers[i])) || parseBand(headers[i])) && !isDerived(headers[i])
  );
  const areKinds = kinds.length === parts.length && ranked.every(({ isPlain }) => isPlain) &&
    shareKind(table, layout, kinds);
  throw unclearCases(table, ranked, areKinds ? sumOfKinds(table, kinds) : undefined);
}

/** The headers joined by plus signs. Of age bands that overlap, only some are taken. */
function sumOfKinds({ headers }: Table, kinds: number[]): string {
  const names = kinds.map((i) => headers[i]);
  const bands = parseBands(names);
  const cover = widestCover(bands.filter((band) => band !== undefined));
  return names.filter((_, i) => !bands[i] || cover.includes(bands[i])).join("+");
}

/** A usual header may stand over a rate or a rolling mean, with the plain counts beside it. */
export function preferPlain(
  table: Table,
  layout: Layout,
  options: ReadOptions,
  notices: Notice[],
): Layout {
  if (options.columns?.cases || options.measure || layout.publisher?.columns?.cases) return layout;
  if (candidateOf(table, layout.cases!).isPlain) return layout;
  const free = freeNumbers(table, layout).filter((i) => !isNoCount(table.headers[i]));
  const plain = rankCandidates(table, free).filter((one) => one.isPlain && one.namesCases);
  if (plain.length !== 1) return layout;
  notices.push(notice(
    "assumed-cases",
    `${table.name}: "${table.headers[plain[0].index]}" is read as the cases, since ` +
      `"${
        table.headers[layout.cases!]
      }" holds no plain counts. Name another with \`columns.cases\`.`,
  ));
  return withMeasure(layout, "cases", plain[0].index);
}
