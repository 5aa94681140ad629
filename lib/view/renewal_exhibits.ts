import { quantiles } from "../core/arrays.ts";
import { InputError } from "../core/input_error.ts";
import type { RChangePoint, RSegment } from "../renewal/dated.ts";
import type { RChange } from "../renewal/estimate.ts";
import { lagOf, type Renewal } from "../renewal/fit.ts";
import { lengthOf } from "../reports/artefacts.ts";
import type { CaseReport } from "../reports/series.ts";
import { segmentOfRow } from "../sir/segment_rates.ts";
import { figure, type Panel } from "./compose.ts";
import { Figure } from "./exhibit.ts";
import { type Line, linePanel } from "./lines.ts";
import { Table } from "./table.ts";
import { formatNumber } from "./text.ts";
import { COLORS, DOTTED } from "./theme.ts";

const HIGHEST_R_SHOWN = 6;

const orNaN = (value: number | null): number => value ?? NaN;

/** The reports as cases a day, under the fit with its weekday rhythm taken out. */
export function curvePanel(
  { start, estimate: { outbreak, path } }: Renewal,
  title?: string,
): Panel {
  const { caused, incidence: { imported } } = path.model;
  const dots = (label: string, color: string, reports: CaseReport[]): Line => ({
    label: reports.length ? label : "",
    color,
    shape: "dot",
    width: outbreak.days > 300 ? 1.3 : 2,
    x: reports.map(({ first, last }) => (first + last) / 2),
    y: reports.map((report) => report.count / lengthOf(report)),
  });
  const given = outbreak.given;
  const isUsed = (i: number): boolean => outbreak.reports[i].count >= 0;
  const used = given.filter((_, i) => isUsed(i));
  const fitted = Array.from(
    caused,
    (cases, day) => cases + imported[day] + outbreak.spillover[day],
  );
  const top = [...used.map((report) => report.count / lengthOf(report)), ...fitted].reduce(
    (a, b) => Math.max(a, b),
    1,
  );
  return linePanel({
    title,
    start,
    yLabel: "New cases per day",
    yDomain: [0, 1.05 * top],
    lines: [
      dots("Reported", COLORS.grey, used),
      dots(
        "Left out",
        COLORS.red,
        given.filter(({ count }, i) => !isUsed(i) && !Number.isNaN(count)),
      ),
      { label: "Fitted", color: COLORS.black, y: fitted },
    ],
  });
}

/** Daily R with its band, the segments' R and the changes, and any `others` to compare. */
export function rPanel(renewal: Renewal, title?: string, others: Line[] = []): Panel {
  const { start, daily, estimate: { changes, levels } } = renewal;
  const days = changes.map(({ day }) => day - lagOf(renewal));
  const r = daily.map((day) => orNaN(day.r));
  const high = daily.map((day) => orNaN(day.high));
  const known = high.filter(Number.isFinite);
  const top = Math.max(
    1.5,
    ...r.filter(Number.isFinite),
    known.length ? quantiles(known, [0.9])[0] : 0,
  );
  const changesOf = (shape: RChange["shape"]): number[] =>
    days.filter((_, i) => changes[i].shape === shape);
  return linePanel({
    title,
    start,
    yLabel: "Rₜ",
    yDomain: [0, Math.min(1.1 * top, HIGHEST_R_SHOWN)],
    rules: [
      { label: "Step", color: COLORS.green, at: changesOf("step") },
      { label: "Gradual turn", color: COLORS.green, dash: DOTTED, at: changesOf("gradual") },
    ],
    lines: [
      { label: "", color: COLORS.grey, width: 1, x: [0, daily.length - 1], y: [1, 1] },
      {
        label: "90% interval",
        color: COLORS.blue,
        shape: "band",
        low: daily.map((day) => orNaN(day.low)),
        y: high,
      },
      ...others,
      {
        label: "Segment's Rₜ",
        color: COLORS.orange,
        step: true,
        y: r.map((value, day) => 0 * value + levels[segmentOfRow(days, day)].estimate),
      },
      { label: "Daily Rₜ", color: COLORS.blue, y: r },
    ],
  });
}

/** The epidemic curve with the fit, above R with its band and changes. */
export function reproductionFigure(
  { region, reproduction }: { region: string; reproduction?: Renewal },
  id = "reproduction",
): Figure {
  if (!reproduction) {
    throw new InputError('This fit has no daily Rₜ. Fit with `form: "renewal"`.', {
      code: "no-daily-r",
    });
  }
  const { generationTime: { mean, sd }, delay } = reproduction;
  const caption = `${region}: new cases, and Rₜ by day of ${delay ? "infection" : "report"}, ` +
    `for a generation time of ${formatNumber(mean)} ± ${formatNumber(sd)} days.`;
  return figure({ id, caption }, [curvePanel(reproduction), rPanel(reproduction)], {
    columns: 1,
    height: 250,
  });
}

export function dailyTable(daily: Renewal["daily"], id = "daily"): Table {
  return new Table(
    { id, caption: "Daily Rₜ with its 90% interval. A negative doubling time is a halving time." },
    ["Date", "Rₜ", "Low", "High", "Growth per day", "Doubling time"],
    daily.map((
      { date, r, low, high, growthRate, doublingTime },
    ) => [date, r, low, high, growthRate, doublingTime]),
  );
}

/** A region's changes in R, and the segments between them. */
interface DatedR {
  region: string;
  changePoints: RChangePoint[];
  segments: RSegment[];
}

export function renewalSegmentsTable({ region, segments }: DatedR, id = "segments"): Table {
  return new Table(
    { id, caption: `${region}: Rₜ in each segment, with 95% intervals.` },
    ["From", "To", "Rₜ", "Rₜ low", "Rₜ high"],
    segments.map(({ start, end, r, low, high }) => [start, end, r, low, high]),
  );
}

export function renewalChangesTable(
  { region, changePoints, segments }: DatedR,
  id = "change-points",
): Table {
  return new Table(
    { id, caption: `${region}: changes in Rₜ.` },
    ["Date", "Earliest (90%)", "Latest (90%)", "Shape", "Rₜ before", "Rₜ after"],
    changePoints.map((
      { date, interval, shape },
      i,
    ) => [date, ...interval, shape, segments[i].r, segments[i + 1].r]),
  );
}
