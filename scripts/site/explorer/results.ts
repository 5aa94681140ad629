// Words and draws the explorer's results, each with its own warnings or its own error.
import type { Fit, SirFit } from "../../../lib/analysis/fit_types.ts";
import { daysBetween, examples } from "../../../lib/core/dates.ts";
import { messageOf } from "../../../lib/core/input_error.ts";
import { lastDate } from "../../../lib/reports/counts.ts";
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
import type { Part, PartName, Question, View } from "./messages.ts";
import type { Settings } from "./settings.ts";
import type { Ahead, Job, Source } from "./sources.ts";
import { inPageTerms } from "./wording.ts";

const TWO_COLUMNS_FROM = 700;

type Draw = (id: string, caption: string, panels: Panel[], height: number) => Part["figures"];

function drawer(widths: Question["widths"]): Draw {
  return (id, caption, panels, height) => {
    const width = widths[id];
    const columns = Math.min(panels.length, width < TWO_COLUMNS_FROM ? 1 : 2);
    return { [id]: figure({ id, caption }, panels, { width, height, columns }).svg };
  };
}

/** Its hyphens are ordinary ones, so that a date can be copied. */
const datesOf = ({ changePoints }: Fit): string =>
  changePoints.map((point) =>
    "shape" in point && point.shape === "gradual" ? `${point.date} (gradually)` : point.date
  ).join(", ");

function mainPart(fit: Fit, draw: Draw): Part {
  const renewal = fit.reproduction!;
  const panels = [curvePanel(renewal), rPanel(renewal)];
  const subject = fit.form === "sir"
    ? "The counts have recoveries. Their SIR rates change"
    : "Rₜ changes";
  return {
    text: fit.answer!,
    note: datesOf(fit) ? `${subject} on ${datesOf(fit)}.` : "No change found.",
    figures: draw("daily-r", "The reports, and the daily reproduction number", panels, 220),
    warnings: fit.warnings,
  };
}

function forecastPart({ counts, forecast }: Ahead, { to }: Settings, draw: Draw): Part {
  const { origin, period, weeks, warnings, measure = "count" } = forecast;
  const spans = period === "week" ? [true] : [false, true];
  const panels = spans.map((byWeek) => fanPanel(counts, forecast, byWeek));
  const [low, middle, high] = [0.05, 0.5, 0.95]
    .map((level) => weeks[0].quantiles[level])
    .map((value) => formatNumber(measure === "count" ? Math.round(value) : value));
  const amount = measure === "count" ? `About ${middle} cases` : `A ${measure} of ${middle}`;
  const gap = origin === to
    ? ""
    : ` It starts from another day than ${to}, the last day of the fits.`;
  return {
    text: `${amount} in the week after ${origin} (90%: ${low} to ${high}).${gap}`,
    figures: draw("forecast", "The forecast", panels, 220),
    warnings,
  };
}

function describeTerms({ spatial, autoregression }: SirFit): string {
  if (!spatial) return "";
  const names = spatial.neighbors.map(({ series }) => series.region);
  const alpha = estimatedAlpha(spatial);
  const terms = alpha
    ? `α = ${formatNumber(alpha.estimate)}, from ${examples(names)}.`
    : "There is no neighbour, and so no α.";
  if (!autoregression) return terms;
  const breaks = examples(autoregression.breaks) || "no day";
  return `${terms} VAR(${autoregression.pieces.at(-1)!.lag}), with breaks on ${breaks}.`;
}

function sirPart(fit: SirFit, trueDates: string[], draw: Draw): Part {
  const { method, series, warnings } = fit;
  const within = trueDates.filter((date) =>
    daysBetween(series.start, date) >= 0 && daysBetween(date, lastDate(series)) >= 0
  );
  const rates = ratesPanel(fit, undefined, [markDates(series.start, "True change", within)]);
  const steps = [blocksPanel, thresholdPanel, clustersPanel, searchPanel];
  return {
    text: datesOf(fit) || "No change found.",
    note: describeTerms(fit),
    figures: {
      ...draw(`sir-${method}-rates`, `Rates and changes by the ${method} method`, [rates], 240),
      ...method === "paper" && draw("steps", "The four steps", steps.map((step) => step(fit)), 180),
    },
    warnings,
  };
}

/** The last value under each name, with what it was made from. */
const kept = new Map<string, { owner: unknown; key: string; value: unknown }>();

/** A control renews only the parts that it moves, and a new width renews no fit. */
function remembered<Value>(name: string, owner: unknown, inputs: object, make: () => Value): Value {
  const key = JSON.stringify(inputs);
  const last = kept.get(name);
  if (last && last.owner === owner && last.key === key) return last.value as Value;
  const value = make();
  kept.set(name, { owner, key, value });
  return value;
}

export function resultsOf(
  source: Source,
  settings: Settings,
  widths: Question["widths"],
): Pick<View, "parts" | "fileWarnings" | "sirWarnings"> {
  const draw = drawer(widths);
  const make = <Result>(name: PartName, job: Job<Result>, show: (result: Result) => Part): Part => {
    try {
      const result = remembered(name, source, job.call, job.run);
      return remembered(`${name}, drawn`, result, widths, () => show(result));
    } catch (error) {
      return { text: inPageTerms(messageOf(error)), figures: {}, warnings: [] };
    }
  };
  const besides = (warnings: string[], told: string[] = []): string[] =>
    warnings.filter((one) => ![...source.warnings, ...told].includes(one)).map(inPageTerms);
  const worded = (part: Part, told?: string[]): Part => ({
    ...part,
    warnings: besides(part.warnings, told),
  });

  const main = make("main", source.main(settings), (fit) => mainPart(fit, draw));
  const ahead = make(
    "forecast",
    source.forecast(settings),
    (one) => forecastPart(one, settings, draw),
  );
  const sir = METHODS.map((method) =>
    make(
      `sir-${method}`,
      source.sir(method, settings),
      (fit) => sirPart(fit, source.trueDates, draw),
    )
  );
  const shared = sir[0].warnings.filter((one) => sir.every((part) => part.warnings.includes(one)));
  const sirParts = METHODS.map((method, i) => [`sir-${method}`, worded(sir[i], shared)]);
  return {
    parts: { main: worded(main), forecast: worded(ahead), ...Object.fromEntries(sirParts) },
    fileWarnings: source.warnings.map(inPageTerms),
    sirWarnings: besides(shared),
  };
}
