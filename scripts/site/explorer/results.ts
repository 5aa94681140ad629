// Draws the explorer's results, each with its own warnings or its own error.
import { answerOf } from "../../../lib/analysis/answer.ts";
import { daysBetween, examples } from "../../../lib/core/dates.ts";
import { messageOf } from "../../../lib/core/input_error.ts";
import { trendOf } from "../../../lib/renewal/trend.ts";
import { lastDate } from "../../../lib/reports/counts.ts";
import type { Hybrid, ModelName } from "../../../lib/sir/hybrid.ts";
import { estimatedAlpha } from "../../../lib/sir/model2.ts";
import { METHODS } from "../../../lib/sir/options.ts";
import { figure, type Panel } from "../../../lib/view/compose.ts";
import {
  blocksPanel,
  clustersPanel,
  searchPanel,
  thresholdPanel,
} from "../../../lib/view/detection_panels.ts";
import { fanPanel } from "../../../lib/view/fit_exhibits.ts";
import { markDates, ratesPanel } from "../../../lib/view/fit_panels.ts";
import { curvePanel, rPanel } from "../../../lib/view/renewal_exhibits.ts";
import { formatNumber } from "../../../lib/view/text.ts";
import { element, list } from "./dom.ts";
import type { Settings } from "./settings.ts";
import type { Source } from "./sources.ts";
import { inPageTerms, withRt } from "./wording.ts";

const TWO_COLUMNS_FROM = 700;

/** Measured on resize only: reading a width between drawings would force a layout each time. */
let widths: Record<string, number> = {};

export function measure(): void {
  widths = Object.fromEntries(
    ["paper-figure", "exact-figure", "steps", "daily-r", "forecast"].map((
      id,
    ) => [id, element(id).clientWidth]),
  );
}

function draw(id: string, caption: string, panels: Panel[], height: number): void {
  const width = widths[id];
  const columns = Math.min(panels.length, width < TWO_COLUMNS_FROM ? 1 : 2);
  element(id).innerHTML = figure({ id, caption }, panels, { width, height, columns }).svg;
}

function describeParts({ spatial, autoregression }: Hybrid): string {
  if (!spatial) return "";
  const names = spatial.neighbors.map(({ series }) => series.region);
  const alpha = estimatedAlpha(spatial);
  const parts = alpha
    ? `α = ${formatNumber(alpha.estimate)}, from ${examples(names)}.`
    : "There is no neighbour, and so no α.";
  if (!autoregression) return parts;
  return `${parts} VAR(${autoregression.pieces.at(-1)!.lag}), with breaks on ${
    examples(autoregression.breaks) || "no day"
  }.`;
}

/** What each part of the page was last drawn for. A slider redraws only the parts that it moves. */
const drawnFor = new Map<string, { source: Source; key: string }>();

/** The warnings that are not listed with the file already. */
function ownWarnings(source: Source, warnings: string[]): string[] {
  return warnings.filter((warning) => !source.warnings.includes(warning)).map(inPageTerms);
}

function redraw(
  id: string,
  note: string,
  source: Source,
  settings: unknown[],
  work: () => { text: string; warnings: string[] },
): void {
  const key = JSON.stringify([widths[id], settings]);
  const last = drawnFor.get(id);
  if (last?.source === source && last.key === key) return;
  drawnFor.set(id, { source, key });
  try {
    const { text, warnings } = work();
    element(note).textContent = text;
    list(`${id}-warnings`, warnings);
  } catch (error) {
    element(note).textContent = inPageTerms(messageOf(error));
    element(id).replaceChildren();
    list(`${id}-warnings`, []);
  }
}

function showReproduction(source: Source, settings: Settings): void {
  const { generation, noise, from, to } = settings;
  redraw("daily-r", "answer", source, [generation, noise, from, to], () => {
    const { renewal, warnings } = source.reproduction(settings);
    const panels = [curvePanel(renewal), rPanel(renewal)];
    draw("daily-r", "New cases, and the daily reproduction number", panels, 220);
    return {
      text: withRt(answerOf(renewal, renewal, trendOf(renewal))),
      warnings: ownWarnings(source, warnings).map(withRt),
    };
  });
}

function showForecast(source: Source, settings: Settings): void {
  redraw("forecast", "forecast-note", source, [settings.noise, settings.to], () => {
    const { counts, forecast } = source.forecast(settings);
    const { origin, period, weeks, warnings } = forecast;
    const spans = period === "week" ? [true] : [false, true];
    const panels = spans.map((byWeek) => fanPanel(counts, forecast, byWeek));
    draw("forecast", "Forecast new cases", panels, 220);
    const [low, middle, high] = [0.05, 0.5, 0.95].map((level) =>
      formatNumber(Math.round(weeks[0].quantiles[level]))
    );
    const gap = origin === settings.to
      ? ""
      : ` It starts from another day than ${settings.to}, the last day of the fits.`;
    return {
      text: `About ${middle} cases in the week after ${origin} (90%: ${low} to ${high}).${gap}`,
      warnings: ownWarnings(source, warnings),
    };
  });
}

function showFit(source: Source, fit: Hybrid): void {
  const dates = fit.changePoints.map(({ date }) => date);
  element(`${fit.method}-dates`).innerHTML =
    dates.map((date) => `<nobr>${date}</nobr>`).join(", ") || "No change found.";
  element(`${fit.method}-parts`).textContent = describeParts(fit);
  const trueDates = source.trueDates.filter((date) =>
    daysBetween(fit.series.start, date) >= 0 && daysBetween(date, lastDate(fit.series)) >= 0
  );
  const truth = markDates(fit.series.start, "True change", trueDates);
  draw(`${fit.method}-figure`, `Rates and change points by the ${fit.method} method`, [
    ratesPanel(fit, undefined, [truth]),
  ], 240);
  if (fit.method === "exact") return;
  draw(
    "steps",
    "The four steps",
    [blocksPanel, thresholdPanel, clustersPanel, searchPanel].map((panel) => panel(fit)),
    180,
  );
}

function showFits(source: Source, settings: Settings, model: ModelName): void {
  const fits: Hybrid[] = [];
  for (const method of METHODS) {
    try {
      const fit = source.fit(method, settings, model);
      showFit(source, fit);
      fits.push(fit);
    } catch (error) {
      element(`${method}-dates`).textContent = inPageTerms(messageOf(error));
      element(`${method}-parts`).textContent = "";
      for (const id of method === "paper" ? ["paper-figure", "steps"] : ["exact-figure"]) {
        element(id).replaceChildren();
      }
    }
  }
  const shared =
    fits[0]?.warnings.filter((one) => fits.every((fit) => fit.warnings.includes(one))) ?? [];
  list("fit-warnings", ownWarnings(source, shared));
  for (const method of METHODS) {
    const warnings = fits.find((fit) => fit.method === method)?.warnings ?? [];
    list(
      `${method}-warnings`,
      ownWarnings(source, warnings.filter((one) => !shared.includes(one))),
    );
  }
}

export function showResults(source: Source, settings: Settings, model: ModelName): void {
  list("file-warnings", source.warnings.map(inPageTerms));
  showFits(source, settings, model);
  showReproduction(source, settings);
  showForecast(source, settings);
  element("commands").textContent = source.commands(settings, model).join("\n");
}
