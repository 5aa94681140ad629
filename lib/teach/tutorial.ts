import { range } from "../core/arrays.ts";
import { DEFAULT_SEED, randomStream } from "../core/random.ts";
import { generate } from "../simulate/generate.ts";
import type { Scenario } from "../simulate/scenarios.ts";
import type { Hybrid } from "../sir/hybrid.ts";
import type { Model1 } from "../sir/model1.ts";
import { ACF_LAGS, residualAcf } from "../sir/model3.ts";
import { flowsOf } from "../sir/rows.ts";
import { firstDays, type Series } from "../sir/series.ts";
import { figure, type Panel } from "../view/compose.ts";
import {
  blocksPanel,
  clustersPanel,
  searchPanel,
  thresholdPanel,
} from "../view/detection_panels.ts";
import type { Figure } from "../view/exhibit.ts";
import { ratesPanel } from "../view/fit_panels.ts";
import { linePanel } from "../view/lines.ts";
import { COLORS, SERIES_COLORS } from "../view/theme.ts";
import { DAY_ONE, TRUTH } from "./lessons/truth.ts";

export { blocksFigure } from "./lessons/blocks.ts";
export {
  candidatesFigure,
  casesFigure,
  clustersFigure,
  regionFigure,
  searchFigure,
  truthFigure,
} from "./lessons/figures.ts";
export { ifAvailable, scoresTable } from "./lessons/real_data.ts";
export { changeDaysOf } from "./lessons/truth.ts";

/**
 * The running example, made for teaching: I stays of one size, so that least squares sees both
 * changes, and each falls inside a block of 7 days.
 */
export const TWO_CHANGES: Scenario = {
  name: "two changes",
  days: 250,
  changeDays: [100, 200],
  beta: [0.06, 0.03, 0.055],
  gamma: [0.04, 0.04, 0.04],
  initialInfected: 1000,
  rateVariance: 0.01,
};

/** One run of a scenario, without its test days. */
export function epidemic(scenario: Scenario, replicate = 0): { series: Series; neighbor: Series } {
  const { series, neighbor } = generate(
    scenario,
    randomStream(DEFAULT_SEED, scenario.name, replicate),
  );
  return { series: firstDays(series, scenario.days), neighbor };
}

/** As `epidemic`, with days numbered from 1 in place of dates. */
export function numberedEpidemic(
  scenario: Scenario,
  replicate = 0,
): { series: Series; neighbor: Series } {
  const { series, neighbor } = epidemic(scenario, replicate);
  return { series: { ...series, start: DAY_ONE }, neighbor: { ...neighbor, start: DAY_ONE } };
}

/** Each day's events against their exposure: the regression that the SIR equations are. */
export function slopePanels(fit: Model1, truth?: { beta: number; gamma: number }): Panel[] {
  const flows = flowsOf(fit.rows);
  return ([["beta", "β", "New infections"], ["gamma", "γ", "Removals"]] as const).map(
    ([rate, symbol, events]) => {
      const x = [...flows[rate].exposure];
      const most = Math.max(...x);
      const lines = [
        {
          label: "One day",
          color: COLORS.sky,
          shape: "dot" as const,
          x,
          y: [...flows[rate].events],
        },
        {
          label: "Least squares",
          color: COLORS.blue,
          width: 2.4,
          x: [0, most],
          y: [0, most * fit.segments[0][rate]],
        },
        ...truth ? [{ label: "Truth", ...TRUTH, x: [0, most], y: [0, most * truth[rate]] }] : [],
      ];
      return linePanel({
        title: `The slope is ${symbol}`,
        xLabel: "Infected, I",
        yLabel: `${events} per day`,
        lines,
      });
    },
  );
}

export function regressionFigure(fit: Model1): Figure {
  return figure(
    {
      id: "tutorial-regression",
      caption: "The SIR equations as two straight lines through the origin.",
    },
    slopePanels(fit),
    { height: 260 },
  );
}

/** The rates of several fits, side by side under their titles. */
export function ratesFigure(id: string, caption: string, fits: Record<string, Model1>): Figure {
  return figure(
    { id: `tutorial-${id}`, caption },
    Object.entries(fits).map(([title, fit]) => ratesPanel(fit, title)),
    { columns: 2, height: 250 },
  );
}

export const STEPS = [
  [blocksPanel, "A rate for every block."],
  [thresholdPanel, "The jumps between blocks, split into large and small."],
  [clustersPanel, "Nearby candidates stand for one change."],
  [searchPanel, "Within each cluster, the day with the smallest error wins."],
] as const;

/** One of the four steps of the paper's detector. */
export function stepFigure(fit: Model1, step: 1 | 2 | 3 | 4): Figure {
  const [panel, caption] = STEPS[step - 1];
  return figure({ id: `tutorial-step-${step}`, caption }, [panel(fit)]);
}

/** The residuals of ΔI before and after the VAR, and their autocorrelation. */
export function residualFigure({ autoregression, series }: Hybrid): Figure {
  const both = [autoregression!.errors, autoregression!.residuals];
  const lags = range(ACF_LAGS).map((i) => i + 1);
  const lines = (values: (residuals: number[][]) => number[], x?: number[]) =>
    both.map((residuals, i) => ({
      label: i ? "After the VAR" : "Before the VAR",
      color: SERIES_COLORS[1 - i],
      x,
      y: values(residuals),
    }));
  return figure({
    id: "tutorial-residuals",
    caption: "What the VAR takes out of Model 2's residuals.",
  }, [
    linePanel({
      title: "Residuals of ΔI",
      start: series.start,
      yLabel: "People",
      lines: lines((rows) => rows.map(([infected]) => infected)),
    }),
    linePanel({
      title: "Their memory",
      xLabel: "Lag, days",
      yLabel: "Autocorrelation",
      lines: lines((rows) => residualAcf(rows, 0), lags),
    }),
  ]);
}
