import { quantiles } from "../core/arrays.ts";
import { addDays, daysBetween } from "../core/dates.ts";
import { InputError } from "../core/input_error.ts";
import { growthByDay, isCoarse } from "../renewal/coarse.ts";
import type { RChangePoint, RSegment } from "../renewal/dated.ts";
import type { RChange } from "../renewal/estimate.ts";
import type { Renewal } from "../renewal/fit.ts";
import { lagOf } from "../renewal/delay.ts";
import { lengthOf } from "../reports/artefacts.ts";
import type { ExpectedCount } from "../reports/nowcast/expected.ts";
import type { CaseReport } from "../reports/series.ts";
import { figure, type Panel } from "./compose.ts";
import { type DatedEvent, withEvents } from "./event_marks.ts";
import { Figure } from "./exhibit.ts";
import { type Line, linePanel } from "./lines.ts";
import { expectedLines } from "./nowcast_exhibits.ts";
import { aboveFrame, dipStripes, holidayDots, withinFrame } from "./reporting_marks.ts";
import { Table } from "./table.ts";
import { formatNumber } from "./text.ts";
import { COLORS, DOTTED, UNIT_LABELS } from "./theme.ts";

const HIGHEST_R_SHOWN = 6;
/** The R axis holds this share of the days' R, and this share of their intervals, with room to spare. */
const BULK = { r: 0.9, high: 0.75, room: 1.35 };

const orNaN = (value: number | null): number => value ?? NaN;

/** The reports as cases a day, under the fit with its weekday rhythm taken out. */
export function curvePanel(
  { start, nowcast = [], estimate: { outbreak, path } }: Renewal,
  title?: string,
): Panel {
  const { caused, incidence: { imported } } = path.model;
  const { unit } = outbreak;
  const shown = unit ? unit.periodDays / unit.scale : 1;
  const heightOf = (report: CaseReport): number => shown * report.count / lengthOf(report);
  const dots = (label: string, color: string, reports: CaseReport[]): Line => ({
    label: reports.length ? label : "",
    color,
    shape: "dot",
    width: outbreak.days > 300 ? 1.3 : 2,
    x: reports.map(({ first, last }) => (first + last) / 2),
    y: reports.map(heightOf),
  });
  const given = outbreak.given;
  const isUsed = (i: number): boolean => outbreak.reports[i].count >= 0;
  const firstOpen = nowcast.length ? daysBetween(start, nowcast[0].start) : Infinity;
  const used = given.filter(({ last }, i) => isUsed(i) && last < firstOpen);
  const place = (count: ExpectedCount): { x: number; scale: number } => {
    const days = daysBetween(count.start, count.end) + 1;
    const scale = unit?.measure === "share" ? 1 : (unit?.periodDays ?? 1) / days;
    return { x: daysBetween(start, count.start) + (days - 1) / 2, scale };
  };
  const reported = dots("Reported", COLORS.grey, used);
  reported.label = "Reported";
  reported.x = [...reported.x!, ...nowcast.map((count) => place(count).x)];
  reported.y = [...reported.y, ...nowcast.map((count) => count.reported * place(count).scale)];
  const expected = nowcast.length ? expectedLines(nowcast, place) : [];
  const fitted = Array.from(
    caused,
    (cases, day) =>
      day >= (outbreak.silentFrom ?? Infinity)
        ? NaN
        : shown * (cases + imported[day] + outbreak.spillover[day]),
  );
  const top = [...reported.y, ...expected[0]?.y ?? [], ...fitted.filter(Number.isFinite)].reduce(
    (a, b) => Math.max(a, b),
    unit ? 0 : 1,
  );
  const leftOut = dots(
    "Left out",
    COLORS.red,
    given.filter(({ count, last }, i) => !isUsed(i) && !Number.isNaN(count) && last < firstOpen),
  );
  return linePanel({
    title,
    start,
    rules: dipStripes(outbreak),
    yLabel: unit ? UNIT_LABELS[unit.measure] : "New cases per day",
    yDomain: [0, 1.05 * top],
    lines: [
      ...expected.toReversed(),
      reported,
      withinFrame(leftOut, 1.05 * top),
      ...aboveFrame(leftOut, 1.05 * top),
      ...holidayDots(outbreak),
      { label: "Fitted", color: COLORS.black, y: fitted },
    ],
  });
}

/** Each day's segment's R, by day of infection; NaN where there is no segment. */
function segmentLevels(renewal: Renewal): number[] {
  const { daily, estimate: { changes, levels, spans } } = renewal;
  const lag = lagOf(renewal);
  return daily.map(({ r }, day) => {
    // An estimate from an earlier release has no spans.
    const segment = spans
      ? spans.findIndex(([from, to]) => day + lag >= from && day + lag < to)
      : changes.filter((change) => change.day <= day + lag).length;
    return r === null ? NaN : levels[segment]?.estimate ?? NaN;
  });
}

/** Daily R with its band, the segments' R and the changes, and any `others` to compare. */
export function rPanel(renewal: Renewal, title?: string, others: Line[] = []): Panel {
  const { start, daily, estimate: { changes } } = renewal;
  const days = changes.map(({ day }) => day - lagOf(renewal));
  const r = daily.map((day) => orNaN(day.r));
  const high = daily.map((day) => orNaN(day.high));
  const bulkOf = (values: number[], share: number): number =>
    values.some(Number.isFinite) ? quantiles(values.filter(Number.isFinite), [share])[0] : 0;
  const bulk = Math.max(1.3, bulkOf(r, BULK.r), bulkOf(high, BULK.high));
  const top = Math.min(BULK.room * bulk, Math.max(HIGHEST_R_SHOWN, BULK.room * bulkOf(r, 0.5)));
  const dailyR: Line = { label: "Daily Rₜ", color: COLORS.blue, y: r };
  const segments: Line = {
    label: "Segment's Rₜ",
    color: COLORS.orange,
    step: true,
    y: segmentLevels(renewal),
  };
  const changesOf = (shape: RChange["shape"]): number[] =>
    days.filter((_, i) => changes[i].shape === shape && !changes[i].isAfterGap);
  return linePanel({
    title,
    start,
    yLabel: "Rₜ",
    yDomain: [0, top],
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
      withinFrame(segments, top),
      withinFrame(dailyR, top),
      ...aboveFrame(segments, top),
      ...aboveFrame(dailyR, top),
    ],
  });
}

function growthPanel({ start, daily }: Renewal): Panel {
  const y = daily.map(({ growthRate }) => 100 * orNaN(growthRate));
  const lines: Line[] = [
    { label: "", color: COLORS.grey, width: 1, x: [0, daily.length - 1], y: [0, 0] },
    { label: "Growth since the report before", color: COLORS.blue, step: true, y },
  ];
  return linePanel({ start, yLabel: "Growth, % a day", lines });
}

/** Each report's growth over the one before, where they are too far apart for R. */
export function growthTable(region: string, { start, estimate }: Renewal, id = "growth"): Table {
  const daily = growthByDay(estimate.outbreak);
  return new Table(
    {
      id,
      caption:
        `${region}: growth since the report before. A negative doubling time is a halving time.`,
    },
    ["From", "To", "Growth per day", "Doubling time"],
    estimate.outbreak.reports.slice(1).map((
      { first, last },
    ) => [
      addDays(start, first),
      addDays(start, last),
      daily[last].growthRate,
      daily[last].doublingTime,
    ]),
  );
}

/** The epidemic curve with the fit, above R with its band and changes. */
export function reproductionFigure(
  { region, reproduction }: { region: string; reproduction?: Renewal },
  id = "reproduction",
  events: readonly DatedEvent[] = [],
): Figure {
  if (!reproduction) {
    throw new InputError('This fit has no daily Rₜ. Fit with `form: "renewal"`.', {
      code: "no-daily-r",
    });
  }
  const grid = { columns: 1, height: 250 };
  const span = { start: reproduction.start, days: reproduction.daily.length };
  const panelsWith = (
    lower: Panel,
  ): Panel[] => [curvePanel(reproduction), withEvents(lower, span, events)];
  if (isCoarse(reproduction.estimate.outbreak)) {
    const about = { id, caption: `${region}: new cases, and their growth.` };
    return figure(about, panelsWith(growthPanel(reproduction)), grid);
  }
  const { generationTime: { mean, sd }, delay } = reproduction;
  const caption = `${region}: new cases, and Rₜ by day of ${delay ? "infection" : "report"}, ` +
    `for a generation time of ${formatNumber(mean)} ± ${formatNumber(sd)} days.`;
  return figure({ id, caption }, panelsWith(rPanel(reproduction)), grid);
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
      { date, interval, shape, isAfterGap },
      i,
    ) => [
      date,
      ...interval,
      isAfterGap ? "new outbreak" : shape,
      segments[i].r,
      segments[i + 1].r,
    ]),
  );
}
