import { range, sum } from "../core/arrays.ts";
import { daysBetween } from "../core/dates.ts";
import type { CaseForecast } from "../forecast/learnt/forecast.ts";
import { reportSeriesOf } from "../reports/case_reports.ts";
import type { Counts } from "../reports/counts.ts";
import { countsByDay } from "../reports/running.ts";
import type { Hybrid } from "../sir/hybrid.ts";
import type { Model1 } from "../sir/model1.ts";
import { fittedPath } from "../sir/one_step/increments.ts";
import { COMPARTMENTS } from "../sir/series.ts";
import type { ExpectedCount } from "../reports/nowcast/expected.ts";
import { figure, type Panel } from "./compose.ts";
import { blocksPanel, clustersPanel, searchPanel, thresholdPanel } from "./detection_panels.ts";
import type { Figure } from "./exhibit.ts";
import { countsPanel, ratesPanel, SYMBOLS } from "./fit_panels.ts";
import { type Line, linePanel } from "./lines.ts";

import { expectedLines } from "./nowcast_exhibits.ts";
import { Table } from "./table.ts";
import { COLORS, DASHED, UNIT_LABELS } from "./theme.ts";

/** A region's compartments, and its rates with the change points. */
export function fitFigure(fit: Model1, id = "fit"): Figure {
  const caption = `${fit.series.region}: I and R, and the daily rates under the fitted steps.`;
  return figure({ id, caption }, [
    countsPanel(fit.series, "Compartments"),
    ratesPanel(fit, "Rates"),
  ], { height: 300 });
}

/** Observed I and R beside the sums of the fitted increments. */
export function pathFigure(fit: Hybrid, id = "fitted-path", path = fittedPath(fit)): Figure {
  const { start, region } = fit.series;
  const panels = COMPARTMENTS.map((key) =>
    linePanel({
      title: SYMBOLS[key],
      start,
      yLabel: "People",
      lines: [
        { label: "Observed", color: COLORS.black, y: fit.series[key] },
        { label: `Model ${fit.model}`, color: COLORS.red, dash: DASHED, y: path[key] },
      ],
    })
  );
  return figure({ id, caption: `${region}: observed and fitted I and R.` }, panels, {
    height: 260,
  });
}

/** The four steps of the paper's detector. */
export function detectionFigure(fit: Model1, id = "detection"): Figure {
  const panels = [blocksPanel, thresholdPanel, clustersPanel, searchPanel].map((panel) =>
    panel(fit)
  );
  return figure(
    { id, caption: `${fit.series.region}: the four steps of the paper's detector.` },
    panels,
    { columns: 2 },
  );
}

/** A region's changes in β and γ, and the segments between them. */
interface DatedRates extends Pick<Model1, "changePoints" | "segments"> {
  series: { region: string };
}

export function segmentsTable(
  { segments, series }: Omit<DatedRates, "changePoints">,
  id = "segments",
): Table {
  return new Table(
    { id, caption: `${series.region}: rates per day in each segment, with 95% intervals.` },
    ["From", "To", "β", "β low", "β high", "γ", "γ low", "γ high", "β/γ"],
    segments.map(({ start, end, beta, gamma, uncertainty, reproductionNumber }) => [
      start,
      end,
      beta,
      ...uncertainty.beta.interval,
      gamma,
      ...uncertainty.gamma.interval,
      reproductionNumber,
    ]),
  );
}

export function changesTable(
  { changePoints, series, segments }: DatedRates,
  id = "change-points",
): Table {
  const about = {
    id,
    caption: `${series.region}: change points. A ratio is the rate after over the rate before.`,
  };
  if (!changePoints.some(({ interval }) => interval)) {
    const ratio = (i: number, rate: "beta" | "gamma") =>
      segments[i][rate] > 0 && segments[i + 1][rate] >= 0
        ? segments[i + 1][rate] / segments[i][rate]
        : null;
    return new Table(
      about,
      ["Date", "β ratio", "γ ratio"],
      changePoints.map(({ date }, i) => [date, ratio(i, "beta"), ratio(i, "gamma")]),
    );
  }
  return new Table(
    about,
    ["Date", "Earliest (90%)", "Latest (90%)", "Moved", "β ratio", "γ ratio"],
    changePoints.map((
      { date, interval, moved, ratio },
    ) => [
      date,
      ...interval!,
      { beta: "β", gamma: "γ", both: "β and γ" }[moved!],
      ratio!.beta,
      ratio!.gamma,
    ]),
  );
}

const HISTORY_DAYS = 56;
const HISTORY_WEEKS = 16;

/** The forecast's median and intervals after eight weeks of `counts`, and any later counts. */
export function forecastFigure(counts: Counts, forecast: CaseForecast, id = "forecast"): Figure {
  const caption = `${forecast.region}: new cases forecast from ${forecast.origin}.`;
  return figure({ id, caption }, [fanPanel(counts, forecast, forecast.period === "week")], {
    height: 300,
  });
}

/** A fan chart by day or by week. */
export function fanPanel(
  counts: Counts,
  forecast: CaseForecast,
  byWeek: boolean,
  title?: string,
): Panel {
  const step = byWeek ? 7 : 1;
  const reports = reportSeriesOf(counts);
  const daily = countsByDay(reports, counts.cases.length).map((count) => count || 0);
  const today = daysBetween(counts.start, forecast.origin);
  const endingOn = (day: number): number => sum(daily, day - step + 1, day + 1);
  const shown = Math.min(byWeek ? HISTORY_WEEKS : HISTORY_DAYS, Math.floor(today / step));
  const past = range(shown).map((i) => today - step * (shown - 1 - i));
  const ahead = byWeek ? forecast.weeks : forecast.days;
  const x = ahead.map((_, i) => today + step * (i + 1));
  const later = x.filter((day) => day < daily.length);
  const at = (level: number): number[] => ahead.map(({ quantiles }) => quantiles[level]);
  const place = ({ end }: ExpectedCount) => ({ x: daysBetween(counts.start, end), scale: 1 });
  const nowcast = byWeek === (forecast.period === "week") ? forecast.nowcast ?? [] : [];
  const lines: Line[] = [
    { label: "Reported", color: COLORS.black, x: past, y: past.map(endingOn) },
    ...nowcast.length ? expectedLines(nowcast, place).slice(1) : [],
    { label: "90% interval", color: COLORS.sky, shape: "band", x, low: at(0.05), y: at(0.95) },
    { label: "50% interval", color: COLORS.blue, shape: "band", x, low: at(0.25), y: at(0.75) },
    { label: "Median", color: COLORS.blue, x, y: at(0.5) },
    {
      label: later.length ? "Reported later" : "",
      color: COLORS.black,
      shape: "dot",
      x: later,
      y: later.map(endingOn),
    },
  ];
  return linePanel({
    title,
    start: counts.start,
    yLabel: `${UNIT_LABELS[reports.measure ?? "count"]} per ${byWeek ? "week" : "day"}`,
    lines,
  });
}

/** The forecasts' medians, with their 50% and 90% intervals. */
export function forecastTable(forecasts: CaseForecast | CaseForecast[], id = "forecast"): Table {
  const levels = [0.05, 0.25, 0.75, 0.95];
  const all = [forecasts].flat();
  const label = UNIT_LABELS[all[0]?.measure ?? "count"];
  const rows = all.flatMap(({ region, period, measure = "count", days, weeks }) =>
    [
      ...(period === "week" && weeks.length ? [] : days).map((day) => ({ ...day, span: "day" })),
      ...weeks.map((week) => ({ ...week, date: week.end, span: "week" })),
    ]
      .map((
        { span, date, newCases, quantiles },
      ) => [
        region,
        span,
        date,
        ...[newCases, ...levels.map((level) => quantiles[level])].map((value) =>
          measure === "count" ? Math.round(value) : value
        ),
      ])
  );
  const headers = [
    "Region",
    "Span",
    "Ending",
    label,
    ...levels.map((level) => `${100 * level}%`),
  ];
  return new Table(
    { id, caption: `Forecast ${label.toLowerCase()}: the median and four quantiles.` },
    headers,
    rows,
  );
}
