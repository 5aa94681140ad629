// Chooses the cases among the columns of numbers, or takes them all for regions.
import { range } from "../../core/arrays.ts";
import { examples } from "../../core/dates.ts";
import { type Notice, notice } from "../../core/notice.ts";
import { looksLikeCount } from "../numbers.ts";
import type { ReadOptions } from "../options.ts";
import { type Table } from "../table.ts";
import { type Layout, noColumn, usedColumns } from "./layout.ts";
import { parseBand, parseBands, widestCover } from "./age_bands.ts";
import { candidateOf, isNoCount, rankCandidates, unclearCases } from "./candidates.ts";
import { headerWords, isDerived, isTotalLabel, MEASURE_WORD } from "./headers.ts";
import { groupsOf, holds, sampleOf, variesWithin } from "./samples.ts";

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
  if (
    rest.length === 0 || best.isPlain && best.namesCases && !rest.some(({ isPlain }) => isPlain)
  ) {
    notices.push(notice(
      "assumed-cases",
      `${name}: "${
        headers[best.index]
      }" is its one likely column of numbers, so it is read as the cases. ` +
        "Name another with `columns.cases`.",
    ));
    return withCases(layout, best.index);
  }
  const wordsOf = (i: number): string => headerWords(headers[i]);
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
    !parts.some((i) =>
      isDerived(headers[i]) ||
      MEASURE_WORD.test(wordsOf(i).replace(/\bnew (?!cas|death)|(?<=[a-z]{3}) \d+$/, ""))
    );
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
    (/^cases /.test(wordsOf(i)) || parseBand(headers[i])) && !isDerived(headers[i])
  );
  const areKinds = kinds.length === parts.length && ranked.every(({ isPlain }) => isPlain) &&
    !kinds.some((i) => /\b(new|total|cum\w*)\b/.test(wordsOf(i)));
  throw unclearCases(table, ranked, areKinds ? sumOfKinds(table, kinds) : undefined);
}

/** The headers joined by plus signs. Of age bands that overlap, only some are taken. */
function sumOfKinds({ headers }: Table, kinds: number[]): string {
  const names = kinds.map((i) => headers[i]);
  const bands = parseBands(names);
  const cover = widestCover(bands.filter((band) => band !== undefined));
  return names.filter((_, i) => !bands[i] || cover.includes(bands[i])).join("+");
}

function withCases(layout: Layout, index: number): Layout {
  return { ...layout, cases: index, measures: { ...layout.measures, cases: [index] } };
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
  const used = usedColumns(layout);
  const free = range(table.headers.length).filter((i) =>
    !used.includes(i) && !isNoCount(table.headers[i]) && holds(sampleOf(table, i), looksLikeCount)
  );
  const plain = rankCandidates(table, free).filter((one) => one.isPlain && one.namesCases);
  if (plain.length !== 1) return layout;
  notices.push(notice(
    "assumed-cases",
    `${table.name}: "${table.headers[plain[0].index]}" is read as the cases, since ` +
      `"${
        table.headers[layout.cases!]
      }" holds no plain counts. Name another with \`columns.cases\`.`,
  ));
  return withCases(layout, plain[0].index);
}
