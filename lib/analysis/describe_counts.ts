import type pl from "nodejs-polars";
import { sum } from "../core/arrays.ts";
import { addDays } from "../core/dates.ts";
import { noticesOf, type Warned, warned } from "../core/notice.ts";
import { loadPolars } from "../read/formats/frames.ts";
import type { Dataset, Region } from "../read/regions.ts";
import { reportSeriesOf } from "../reports/case_reports.ts";
import { caseReportsOf, type Period, type ReportMeasure } from "../reports/series.ts";
import { Table } from "../view/table.ts";

/** The new cases of one period. */
export interface PeriodCount {
  start: string;
  end: string;
  /** Null if it is unknown or censored. */
  newCases: number | null;
  censored?: [low: number, high: number];
  /** How many of them were infected elsewhere. */
  imported?: number;
}

/** What was read for one region. */
export interface CountsDescription extends Required<Warned> {
  region: string;
  population: number | null;
  period: Period;
  /** Whether the numbers are counts, rates or shares. */
  measure?: ReportMeasure;
  /** The most that a share can be: 1, or 100 for a percentage. */
  whole?: number;
  /** Of the counts that are known exactly. That of shares has no meaning. */
  total: number;
  counts: PeriodCount[];
  standing?: Region["standing"];
}

/** Each region's new cases by period, as the reader understood them. */
export function describeCounts(
  data: Dataset,
  regions: Region[] = data.regions,
): CountsDescription[] {
  return regions.map((region) => {
    const series = reportSeriesOf(region);
    const counts = caseReportsOf(series).map((
      { first, last, count, slack, imported },
    ): PeriodCount => ({
      start: addDays(region.start, first),
      end: addDays(region.start, last),
      newCases: slack || Number.isNaN(count) ? null : count,
      ...slack && { censored: [count - slack, count + slack] },
      ...region.imported && { imported },
    }));
    return {
      region: region.region,
      population: region.population ?? null,
      period: series.period,
      measure: series.measure ?? "count",
      ...series.whole && { whole: series.whole },
      total: sum(counts.map(({ newCases }) => newCases ?? 0)),
      counts,
      standing: region.standing,
      ...warned([...noticesOf(data), ...noticesOf(region)]),
    };
  });
}

/** The same as a polars frame, with a row for each region and period. */
export async function countsFrame(data: Dataset): Promise<pl.DataFrame> {
  const polars = await loadPolars();
  const rows = describeCounts(data).flatMap(({ region, period, counts }) =>
    counts.map((count) => ({ region, period, ...count }))
  );
  const numbers = (name: string, values: (number | null | undefined)[]) =>
    polars.Series(name, values.map((value) => value ?? null), polars.Float64);
  return polars.DataFrame([
    ...(["region", "period", "start", "end"] as const).map((key) =>
      polars.Series(key, rows.map((row) => row[key]))
    ),
    numbers("newCases", rows.map(({ newCases }) => newCases)),
    numbers("low", rows.map(({ censored }) => censored?.[0])),
    numbers("high", rows.map(({ censored }) => censored?.[1])),
    numbers("imported", rows.map(({ imported }) => imported)),
  ]);
}

/** The layout and columns of each file, and the period, range and total of each region. */
export function readingTables({ readings = [] }: Dataset, regions: CountsDescription[]): Table[] {
  const files = readings.map(({ file, layout, columns }) => [
    file,
    layout,
    Object.entries(columns).map(([role, header]) => `${role}: ${header}`).join("; "),
  ]);
  const rows = regions.map(({ region, population, period, measure, total, counts }) => [
    region,
    population,
    period,
    counts[0].start,
    counts.at(-1)!.end,
    measure === "share" ? null : total,
    counts.filter(({ newCases }) => newCases === null).length,
    measure ?? "count",
  ]);
  return [
    new Table(
      { id: "files", caption: "How each file was read." },
      ["File", "Layout", "Columns"],
      files,
    ),
    new Table({ id: "regions", caption: "New cases by region." }, [
      "Region",
      "Population",
      "Period",
      "From",
      "To",
      "Total",
      "Unknown or censored",
      "Measure",
    ], rows),
  ];
}
