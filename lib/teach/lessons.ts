// What each live figure lets a student move, and what it then draws.

import { differences, range, sum } from "../core/arrays.ts";
import { DEFAULT_SEED, randomStream } from "../core/random.ts";
import type { PaperDetection } from "../detect/paper_detector.ts";
import { fitModel1, type Model1, type Model1Options } from "../models/model1.ts";
import { fitModel2 } from "../models/model2.ts";
import { estimateR } from "../models/renewal/fit.ts";
import { RENEWAL_KINDS, simulateRenewal } from "../simulate/renewal.ts";
import { type Scenario, SCENARIOS } from "../simulate/scenarios.ts";
import { dailyRates, sirRows } from "../sir/rows.ts";
import { fitSegments } from "../sir/segment_rates.ts";
import { reportedShare } from "../sir/under_reporting.ts";
import { dot } from "../stats/least_squares.ts";
import { figure, type Panel } from "../view/compose.ts";
import { blocksPanel, thresholdPanel } from "../view/detection_panels.ts";
import { Figure } from "../view/exhibit.ts";
import { countsPanel, ratesPanel } from "../view/fit_panels.ts";
import { linePanel } from "../view/lines.ts";
import { curvePanel, rPanel } from "../view/renewal_exhibits.ts";
import { formatNumber } from "../view/text.ts";
import { COLORS, FIGURE_WIDTH, SERIES_COLORS } from "../view/theme.ts";
import { epidemic, slopePanels, STEPS } from "./tutorial.ts";

export interface Control {
  label: string;
  min: number;
  max: number;
  step: number;
  value: number;
  show?: (value: number) => string;
}

export interface Lesson {
  caption: string;
  controls: Record<string, Control>;
  /** The control that dragging in the figure moves, along its x axis. */
  dragged?: string;
  draw(values: Record<string, number>): { panels: Panel[]; note: string };
}

const slider = (label: string, min: number, max: number, step: number, value: number): Control => ({
  label,
  min,
  max,
  step,
  value,
});
const fixed = (value: number, digits = 3): string => value.toFixed(digits);
const daysOf = (fit: Model1): string =>
  fit.changeRows.map((row) => (row >> 1) + 1).join(", ") || "none";
const STEADY: Scenario = {
  name: "steady",
  days: 150,
  changeDays: [],
  beta: [0.07],
  gamma: [0.04],
  initialInfected: 100,
  rateVariance: 0.01,
};

const rates: Lesson = {
  caption:
    "Choose β and γ, and see the epidemic and the two slopes that least squares finds in it.",
  controls: {
    beta: slider("β", 0.02, 0.15, 0.005, 0.07),
    gamma: slider("γ", 0.01, 0.1, 0.005, 0.04),
  },
  draw({ beta, gamma }) {
    const { series } = epidemic({ ...STEADY, beta: [beta], gamma: [gamma] });
    const fit = fitModel1(series, { method: "paper", changePoints: [] });
    const days = Math.abs(Math.LN2 / Math.log(1 + beta - gamma));
    const trend = beta === gamma
      ? "I stays level"
      : `I ${beta > gamma ? "doubles" : "halves"} every ${fixed(days, 0)} days`;
    const [found] = fit.segments;
    return {
      panels: [countsPanel(series, "The epidemic"), ...slopePanels(fit)],
      note: `${trend}. Least squares finds β = ${fixed(found.beta)} and γ = ${fixed(found.gamma)}.`,
    };
  },
};

const changePoint: Lesson = {
  caption: "Drag the change point to the day on which the squared error is least.",
  controls: { day: slider("Day of the change", 10, 140, 1, 50) },
  dragged: "day",
  draw({ day }) {
    const { series } = epidemic({
      ...STEADY,
      changeDays: [90],
      beta: [0.07, 0.045],
      gamma: [0.04, 0.04],
    });
    const rows = sirRows(series, { form: "none" });
    const costOf = (at: number): number =>
      sum(fitSegments(rows, [2 * (at - 1)]).map(({ residuals }) => dot(residuals, residuals)));
    const days = range(131).map((i) => 10 + i);
    const costs = days.map(costOf);
    const { segments } = fitModel1(series, { method: "paper", changeRows: [2 * (day - 1)] });
    const { beta } = dailyRates(rows);
    const x = beta.map((_, t) => t + 1);
    const rules = [{ label: "Your change point", color: COLORS.red, at: [day] }];
    const steps = x.map((t) => segments[Number(t >= day)].beta);
    const excess = costOf(day) / Math.min(...costs);
    return {
      panels: [
        linePanel({
          xLabel: "Day",
          yLabel: "β per day",
          rules,
          lines: [{ label: "Daily β", color: COLORS.sky, x, y: beta }, {
            label: "Fitted β",
            color: COLORS.blue,
            step: true,
            x,
            y: steps,
          }],
        }),
        linePanel({
          xLabel: "Day of the change",
          yLabel: "Squared error",
          rules,
          lines: [{ label: "Cost", color: COLORS.black, x: days, y: costs }],
        }),
      ],
      note: excess === 1
        ? "This is the best day."
        : `The cost is ${fixed(excess, 2)} times the least.`,
    };
  },
};

const twoChanges = (options: Model1Options, scenario = SCENARIOS.D): Model1 =>
  fitModel1(epidemic(scenario).series, { method: "paper", ...SCENARIOS.D.detector, ...options });

const penalty: Lesson = {
  caption: "The larger λ is, the fewer jumps survive. The true changes are on days 100 and 200.",
  controls: {
    power: { ...slider("λ", -4, 2, 0.25, 0), show: (power) => formatNumber(10 ** power, 2) },
  },
  draw({ power }) {
    const fit = twoChanges({ lambdas: [10 ** power] });
    const { jumps } = fit.detection as PaperDetection;
    const moving = jumps.slice(1).filter((jump) => jump.some(Boolean)).length;
    return {
      panels: [blocksPanel(fit), thresholdPanel(fit)],
      note: `${moving} of ${jumps.length - 1} jumps are not zero. Days found: ${daysOf(fit)}.`,
    };
  },
};

const steps: Lesson = {
  caption: "The detector's four steps, one at a time. The true changes are on days 100 and 200.",
  controls: {
    step: slider("Step", 1, 4, 1, 2),
    blockDays: slider("Days in a block", 3, 14, 1, 4),
    criterion: slider("Weight of the BIC, g", 0.1, 10, 0.1, 1),
  },
  draw({ step, blockDays, criterion }) {
    const fit = twoChanges({ blockDays, criterion }, {
      ...SCENARIOS.D,
      beta: [0.07, 0.03, 0.045],
      gamma: [0.04, 0.04, 0.04],
    });
    const { jumps, keptBlocks, clusters } = fit.detection as PaperDetection;
    const found = [
      `Blocks: ${jumps.length}`,
      `candidates: ${keptBlocks.length}`,
      `clusters: ${clusters.length}`,
      `days: ${daysOf(fit)}`,
    ];
    const [panel, caption] = STEPS[step - 1];
    return { panels: [panel(fit)], note: `${caption} ${found.slice(0, step).join("; ")}.` };
  },
};

const underReporting: Lesson = {
  caption: "The true rates are constant, and reporting improves. Find the a that makes them flat.",
  controls: { a: slider("Assumed a", 0.05, 1, 0.01, 0.8) },
  draw({ a }) {
    const truth = { form: "quadratic", a: 0.2, horizon: STEADY.days } as const;
    const { series } = epidemic({ ...STEADY, initialInfected: 10, underReporting: truth });
    const fit = fitModel1(series, {
      method: "paper",
      changePoints: [],
      underReporting: { ...truth, a },
    });
    const shares = range(STEADY.days).map((day) => reportedShare({ ...truth, a }, day + 1));
    const [{ beta, gamma }] = fit.segments;
    return {
      panels: [
        linePanel({
          title: "Reporting",
          xLabel: "Day",
          yLabel: "Share reported",
          lines: [{ label: "Assumed", color: COLORS.green, y: shares }],
        }),
        ratesPanel(fit, "Corrected rates"),
      ],
      note: `β = ${fixed(beta)} and γ = ${fixed(gamma)}; the truth is 0.070 and 0.040.`,
    };
  },
};

const neighbors: Lesson = {
  caption: "One of two neighbours sends infections, with α = 1. Share the weight between them.",
  controls: { weight: slider("Weight of the first neighbour", 0, 1, 0.02, 0.5) },
  draw({ weight }) {
    const { series, neighbor } = epidemic(SCENARIOS.A);
    const stranger = epidemic({
      ...STEADY,
      days: 200,
      changeDays: [150],
      beta: [0.075, 0.03],
      gamma: [0.04, 0.04],
      initialInfected: 20,
    }).series;
    const both = [neighbor, stranger].map((series, i) => ({
      series,
      distance: 1,
      weight: i ? 1 - weight : weight,
    }));
    const { alpha, segments, residuals } = fitModel2(
      fitModel1(series, { method: "paper", changeRows: [198] }),
      both,
    );
    const lines = both.map(({ series }, i) => ({
      label: i ? "Second neighbour" : "First neighbour",
      color: SERIES_COLORS[i],
      y: differences(series.infected.slice(0, 200)),
    }));
    const left = residuals.filter((_, row) => row % 2);
    return {
      panels: [
        linePanel({ title: "The neighbours", xLabel: "Day", yLabel: "ΔI", lines }),
        linePanel({
          title: "What Model 2 leaves",
          xLabel: "Day",
          yLabel: "People",
          lines: [{ label: "Residual of ΔI", color: COLORS.black, y: left }],
        }),
      ],
      note: `α = ${fixed(alpha.estimate, 2)}; β = ${
        segments.map(({ beta }) => fixed(beta)).join(", ")
      }, for a true 0.100, 0.050.`,
    };
  },
};

const generationTime: Lesson = {
  caption:
    "The same cases give another R under another generation time, but R crosses 1 on the same days.",
  controls: { mean: slider("Mean generation time, days", 2, 15, 0.5, 5) },
  draw({ mean }) {
    const random = randomStream(DEFAULT_SEED, "lesson");
    const renewal = estimateR(simulateRenewal(RENEWAL_KINDS.Steps(random), random), {
      generationTime: mean,
    });
    const r = renewal.daily.flatMap(({ r }) => r ?? []);
    return {
      panels: [curvePanel(renewal), rPanel(renewal)],
      note: `R runs from ${fixed(Math.min(...r), 2)} to ${
        fixed(Math.max(...r), 2)
      }. The true mean is 5 days.`,
    };
  },
};

export const LESSONS = {
  rates,
  changePoint,
  penalty,
  steps,
  underReporting,
  neighbors,
  generationTime,
};
export type LessonName = keyof typeof LESSONS;

/** A lesson's figure and sentence, by default at its controls' first values. */
export function drawLesson(
  name: LessonName,
  given: Record<string, number> = {},
  width = FIGURE_WIDTH,
): { drawn: Figure; note: string } {
  const { caption, controls, draw } = LESSONS[name];
  const values = Object.fromEntries(
    Object.entries(controls).map(([key, { value }]) => [key, given[key] ?? value]),
  );
  const { panels, note } = draw(values);
  const columns = width < 600 ? 1 : panels.length;
  return {
    drawn: figure({ id: `live-${name}`, caption }, panels, { width, columns, height: 240 }),
    note,
  };
}
