import { daysBetween } from "../core/dates.ts";
import type { ExpectedCount } from "../reports/nowcast/expected.ts";
import type { ReportMeasure } from "../reports/series.ts";
import { figure } from "./compose.ts";
import type { Figure } from "./exhibit.ts";
import { type Line, linePanel } from "./lines.ts";
import { Table } from "./table.ts";
import { COLORS, UNIT_LABELS } from "./theme.ts";

/** What the exhibits need of a region's nowcast. */
export interface ShownNowcast {
  region: string;
  asOf: string;
  maxDelay: number;
  measure?: ReportMeasure;
  counts: (Omit<ExpectedCount, "low" | "high"> & { quantiles: Record<string, number> })[];
}

/** The expected counts with their band. `place` gives each one's x, and the factor on its height. */
export function expectedLines(
  counts: ExpectedCount[],
  place: (count: ExpectedCount) => { x: number; scale: number },
): Line[] {
  const places = counts.map(place);
  const x = places.map((one) => one.x);
  const heights = (key: "reported" | "expected" | "low" | "high"): number[] =>
    counts.map((count, i) => count[key] * places[i].scale);
  const color = COLORS.purple;
  return [
    { label: "Its 90% interval", color, shape: "band", x, low: heights("low"), y: heights("high") },
    { label: "Nowcast", color, x, y: heights("expected") },
  ];
}

/** The last counts as reported so far, and as they are expected to end up. */
export function nowcastFigure(
  { region, asOf, maxDelay, measure = "count", counts }: ShownNowcast,
  id = "nowcast",
): Figure {
  const start = counts[0]?.end ?? asOf;
  const x = counts.map(({ end }) => daysBetween(start, end));
  const bounded = counts.map((one) => ({
    ...one,
    low: one.quantiles[0.05],
    high: one.quantiles[0.95],
  }));
  const [band, median] = expectedLines(
    bounded,
    ({ end }) => ({ x: daysBetween(start, end), scale: 1 }),
  );
  const lines: Line[] = [
    {
      label: "Reported so far",
      color: COLORS.grey,
      shape: "dot",
      width: 2.5,
      x,
      y: counts.map(({ reported }) => reported),
    },
    median,
    band,
  ];
  const caption =
    `${region}, as known on ${asOf}: the last counts, and what they will come to with the reports that are up to ${maxDelay} days late.`;
  return figure({ id, caption }, [linePanel({ start, yLabel: UNIT_LABELS[measure], lines })], {
    columns: 1,
    height: 280,
  });
}

/** The `last` entries of each region's nowcast, by default all. */
export function nowcastTable(
  nowcasts: ShownNowcast | ShownNowcast[],
  id = "nowcast",
  last = Infinity,
): Table {
  const levels = [0.05, 0.25, 0.75, 0.95];
  const all = [nowcasts].flat();
  const rows = all.flatMap(({ region, measure = "count", counts }) =>
    counts.slice(-last).map(({ start, end, reported, expected, quantiles }) => [
      region,
      start,
      end,
      ...[reported, expected, ...levels.map((level) => quantiles[level])]
        .map((value) => measure === "count" ? Math.round(value) : value),
    ])
  );
  const caption =
    `What the counts known on ${all[0]?.asOf} will come to, with the reports that are up to ${
      all[0]?.maxDelay
    } days late: ` +
    "the median and four quantiles.";
  const headers = [
    "Region",
    "From",
    "To",
    "Reported",
    "Expected",
    ...levels.map((level) => `${100 * level}%`),
  ];
  return new Table({ id, caption }, headers, rows);
}
