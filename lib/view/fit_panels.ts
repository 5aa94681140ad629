import { movingMean, quantiles, range } from "../core/arrays.ts";
import { daysBetween } from "../core/dates.ts";
import type { Model1 } from "../sir/model1.ts";
import { dailyRates } from "../sir/rows.ts";
import { segmentOfRow } from "../sir/segment_rates.ts";
import type { Series } from "../sir/series.ts";
import type { Panel } from "./compose.ts";
import { linePanel, type Rules } from "./lines.ts";
import { COLORS, DASHED, DOTTED } from "./theme.ts";

export const SYMBOLS = { infected: "I", removed: "R" } as const;

/** Dotted rules at dates that come from outside the fit. */
export function markDates(start: string, label: string, dates: readonly string[]): Rules {
  return {
    label,
    color: COLORS.black,
    dash: DOTTED,
    at: dates.map((date) => daysBetween(start, date)),
  };
}

/** A fit's change points, and their intervals if it has any. */
export function changeRules({ series: { start }, changePoints }: Model1): Rules[] {
  const intervals = changePoints.flatMap(({ interval }) =>
    interval ? [interval.map((date) => daysBetween(start, date))] : []
  );
  return [
    {
      label: "90% interval",
      color: COLORS.red,
      at: intervals.map(([from]) => from - 0.5),
      until: intervals.map(([, to]) => to + 0.5),
    },
    {
      ...markDates(start, "Change point", changePoints.map(({ date }) => date)),
      color: COLORS.red,
      dash: DASHED,
    },
  ];
}

export function countsPanel(series: Series, title?: string, rules: Rules[] = []): Panel {
  const lines = [
    { label: "Infected, I", color: COLORS.purple, y: series.infected },
    { label: "Removed, R", color: COLORS.green, dash: DASHED, y: series.removed },
  ];
  return linePanel({ title, start: series.start, yLabel: "People", lines, rules });
}

/** The seven-day means of the daily rates, under the fitted steps. */
export function ratesPanel(fit: Model1, title?: string, rules: Rules[] = []): Panel {
  const daily = dailyRates(fit.rows);
  const beta = movingMean(daily.beta, 7);
  const gamma = movingMean(daily.gamma, 7);
  const steps = (rate: "beta" | "gamma"): number[] =>
    range(beta.length).map((day) => fit.segments[segmentOfRow(fit.changeRows, 2 * day + 1)][rate]);
  // A few wild early days would otherwise flatten the rest.
  const positive = [...beta, ...gamma].filter((rate) => rate > 0);
  const fitted = fit.segments.flatMap((segment) => [segment.beta, segment.gamma]).filter((rate) =>
    rate > 1e-9
  );
  const [low, high] = positive.length ? quantiles(positive, [0.01, 0.995]) : [0.001, 1];
  return linePanel({
    title,
    start: fit.series.start,
    yLabel: "Rate per day (log scale)",
    logY: true,
    yDomain: [Math.min(low, ...fitted) / 1.5, Math.max(high, ...fitted) * 1.5],
    lines: [
      { label: "β, 7-day mean", color: COLORS.sky, width: 1.2, y: beta },
      { label: "β, fitted", color: COLORS.blue, width: 2.2, step: true, y: steps("beta") },
      { label: "γ, 7-day mean", color: COLORS.orange, width: 1.2, y: gamma },
      { label: "γ, fitted", color: COLORS.black, width: 2.2, step: true, y: steps("gamma") },
    ],
    rules: [...changeRules(fit), ...rules],
  });
}
