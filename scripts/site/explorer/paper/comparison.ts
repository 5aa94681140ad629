// One fit, set beside what the paper prints.
import type { AnalysisData } from "../../../../lib/analysis/defaults.ts";
import { fitCounts } from "../../../../lib/analysis/fit_region.ts";
import type { SirFit } from "../../../../lib/analysis/fit_types.ts";
import { noticesOf } from "../../../../lib/core/notice.ts";
import { estimatedAlpha } from "../../../../lib/sir/model2.ts";
import { COMPARTMENTS } from "../../../../lib/sir/series.ts";
import { figure } from "../../../../lib/view/compose.ts";
import { markDates, ratesPanel, SYMBOLS } from "../../../../lib/view/fit_panels.ts";
import { addedOptions, libraryCall } from "./call.ts";
import type { Choices } from "./choices.ts";
import type { PaperState, Printed } from "./states.ts";

export interface Request {
  state: PaperState;
  choices: Choices;
  /** Of the figure, in pixels. */
  width: number;
}

/** A list of dates has a line for each. */
type Row = [what: string, ours: string, printed: string];

export interface Comparison {
  rows: Row[];
  svg: string;
  warnings: string[];
  call: string;
}

/** The paper prints α and the errors to four decimals. */
const DECIMALS = 4;
const FIGURE_HEIGHT = 300;
const NOT_PRINTED = "not printed";

const rounded = (value?: number | null): string => value?.toFixed(DECIMALS) ?? "none";
const listed = (dates: string[]): string => dates.join("\n") || "none";
/** The paper writes some small numbers as 7e-04. */
const asDecimal = (text?: string): string => text ? rounded(Number(text)) : NOT_PRINTED;

function alphaRows({ model, spatial }: SirFit, { models }: Printed): Row[] {
  if (!spatial) return [];
  const alpha = estimatedAlpha(spatial);
  const interval = alpha?.interval.map(rounded).join(" to ") ?? "none";
  return [
    ["α", rounded(alpha?.estimate), asDecimal(models[model].alpha)],
    ["95% interval", interval, models[model].interval ?? NOT_PRINTED],
  ];
}

function errorRows({ model, test }: SirFit, { models }: Printed): Row[] {
  return COMPARTMENTS.map((key) => [
    `Error in ${SYMBOLS[key]}`,
    test ? rounded(test.errors[key].mean) : "no test days",
    asDecimal(models[model][key]),
  ]);
}

function breakRows({ autoregression }: SirFit, { halvedBreaks }: Printed): Row[] {
  if (!autoregression?.halvedBreaks) return [];
  return [[
    "VAR's breaks, day number halved",
    listed(autoregression.halvedBreaks),
    halvedBreaks ? listed(halvedBreaks) : NOT_PRINTED,
  ]];
}

function ratesFigure(fit: SirFit, { dates }: Printed, width: number): string {
  const caption = `${fit.region}: the daily rates, with this run's dates and the published ones.`;
  const panel = ratesPanel(fit, undefined, [markDates(fit.series.start, "Published", dates)]);
  return figure({ id: "replay-rates", caption }, [panel], { width, height: FIGURE_HEIGHT }).svg;
}

export function compare(data: AnalysisData, { state, choices, width }: Request): Comparison {
  const { replay, printed } = state;
  const added = addedOptions(replay, choices);
  const fit = fitCounts(data, { ...replay.options, ...added }) as SirFit;
  // The replay holds Model 3's options whatever the model, which is no fault of the reader's.
  const notices = noticesOf(fit).filter(({ code }) => code !== "idle-option");
  return {
    rows: [
      ["Change points", listed(fit.changePoints.map(({ date }) => date)), listed(printed.dates)],
      ...alphaRows(fit, printed),
      ...errorRows(fit, printed),
      ...breakRows(fit, printed),
      ["The a used", String(fit.underReporting.a ?? "none"), ""],
    ],
    svg: ratesFigure(fit, printed, width),
    warnings: notices.map(({ message }) => message),
    call: libraryCall(choices.state, added),
  };
}
