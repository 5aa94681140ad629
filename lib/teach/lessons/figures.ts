// The tutorial's figures that have no controls.

import { differences, movingMean } from "../../core/arrays.ts";
import { InputError } from "../../core/input_error.ts";
import type { Scenario } from "../../simulate/scenarios.ts";
import type { PaperDetection } from "../../sir/detector/paper_detector.ts";
import { jumpSizes } from "../../sir/detector/step2_threshold.ts";
import type { Model1 } from "../../sir/model1.ts";
import type { Series } from "../../sir/series.ts";
import { figure, type Panel } from "../../view/compose.ts";
import { thresholdPanel } from "../../view/detection_panels.ts";
import type { Figure } from "../../view/exhibit.ts";
import { changeRules, markDates, ratesPanel } from "../../view/fit_panels.ts";
import { type Line, linePanel, type Rules } from "../../view/lines.ts";
import { COLORS, FIGURE_WIDTH, SERIES_COLORS } from "../../view/theme.ts";
import { betaPanel, changeDaysOf, DAY_ONE, overlaid, trueChanges } from "./truth.ts";

function newCases({ infected, removed }: Series): number[] {
  return differences(infected.map((count, day) => count + removed[day]));
}

/** New cases on each day, which is what a health department sees. */
export function casesFigure(series: Series, caption: string): Figure {
  const lines = [{ label: "", color: COLORS.purple, y: newCases(series) }];
  const panel = linePanel({ start: series.start, yLabel: "New cases per day", lines });
  // The reader must see all days at once, on a phone too.
  return figure({ id: "tutorial-cases", caption }, [panel], { width: FIGURE_WIDTH / 2 });
}

/** Fits of simulated epidemics under their titles, each with its true β and the days found. */
export function truthFigure(
  id: string,
  caption: string,
  fits: Record<string, [fit: Model1, truth: Scenario]>,
): Figure {
  const panels = Object.entries(fits).map(([title, [fit, truth]]) => {
    const at = changeDaysOf(fit).map((day) => day - 1);
    const found = { label: "Change found", color: COLORS.red, at };
    return overlaid(betaPanel(fit, truth, title), [], [found]);
  });
  return figure({ id: `tutorial-${id}`, caption }, panels, { columns: Math.min(panels.length, 2) });
}

function stepsOf({ detection }: Model1): PaperDetection {
  if (detection?.method === "paper") return detection;
  throw new InputError(`This figure shows the paper's detector. Fit with method: "paper".`, {
    code: "needs-paper-method",
  });
}

/** Step 2: every block's jump, and which of them are candidates. */
export function candidatesFigure(fit: Model1, truth: Scenario): Figure {
  const caption = "The size of the jump at the start of each block. The large ones are candidates.";
  const panel = overlaid(thresholdPanel(fit), [], [trueChanges(truth.changeDays)]);
  return figure({ id: "tutorial-candidates", caption }, [{ ...panel, title: undefined }]);
}

/** One panel for each cluster, from a block before it to a block after it. */
function closeUps(
  fit: Model1,
  truth: Scenario,
  yLabel: string,
  marksOf: (cluster: number) => { lines: Line[]; rules: Rules[] },
): Panel[] {
  const { clusters, blockRows } = stepsOf(fit);
  return clusters.map((rows, cluster) => {
    const from = (rows[0] - blockRows) / 2;
    const to = (rows.at(-1)! + blockRows) / 2;
    const frame = { label: "", color: "none", x: [from, to], y: [0, 0] };
    const inside = truth.changeDays.filter((day) => day - 1 >= from && day - 1 <= to);
    const { lines, rules } = marksOf(cluster);
    return linePanel({
      title: `Cluster ${cluster + 1}`,
      start: DAY_ONE,
      yLabel,
      lines: [frame, ...lines],
      rules: [...rules, trueChanges(inside)],
    });
  });
}

/** Step 3: the candidates of each cluster, close up. */
export function clustersFigure(fit: Model1, truth: Scenario): Figure {
  const steps = stepsOf(fit);
  const sizes = jumpSizes(steps).map(Math.sqrt);
  const panels = closeUps(fit, truth, "Jump size (scaled)", (cluster) => {
    const rows = steps.clusters[cluster];
    const x = rows.map((row) => row / 2);
    const y = rows.map((row) => sizes[row / steps.blockRows]);
    return {
      lines: [{ label: "Candidate", color: COLORS.red, shape: "dot", width: 4, x, y }],
      rules: [{
        label: "Cluster",
        color: COLORS.green,
        at: [x[0] - 0.5],
        until: [x.at(-1)! + 0.5],
      }],
    };
  });
  const caption = "Each cluster close up. A candidate can lie only on the first day of a block.";
  return figure({ id: "tutorial-clusters", caption }, panels);
}

/** Step 4: the squared error of each border tried, as a multiple of its cluster's least. */
export function searchFigure(fit: Model1, truth: Scenario): Figure {
  const panels = closeUps(fit, truth, "Squared error ÷ the least", (cluster) => {
    const { row: best, trials } = stepsOf(fit).searches[cluster];
    const least = Math.min(...trials.map(({ score }) => score));
    // A day has two rows, so it is tried twice. The lower score stands for it.
    const x = [...new Set(trials.map(({ row }) => row >> 1))];
    const y = x.map((day) =>
      Math.min(...trials.filter(({ row }) => row >> 1 === day).map(({ score }) => score)) / least
    );
    return {
      lines: [
        { label: "Day tried", color: COLORS.purple, shape: "dot", x, y },
        { label: "Day chosen", color: COLORS.blue, shape: "dot", width: 5, x: [best >> 1], y: [1] },
      ],
      rules: [],
    };
  });
  const caption = "Within each cluster, the day with the least squared error is chosen.";
  return figure({ id: "tutorial-search", caption }, panels);
}

/** A real region's cases and rates, with its change points and some dates to compare them with. */
export function regionFigure(fit: Model1, events: Record<string, string>): Figure {
  const { start, region } = fit.series;
  const marks = Object.entries(events).map(([label, date], i): Rules => ({
    ...markDates(start, label, [date]),
    color: [COLORS.green, COLORS.grey, ...SERIES_COLORS][i],
    dash: undefined,
  }));
  const y = movingMean(newCases(fit.series), 7);
  const cases = linePanel({
    start,
    yLabel: "New cases per day",
    lines: [{ label: "Reported cases, 7-day mean", color: COLORS.purple, y }],
    rules: [...changeRules(fit), ...marks],
  });
  const caption = `${region}: reported cases, and the rates and change points of Model 1.`;
  const panels = [cases, ratesPanel(fit, undefined, marks)];
  return figure({ id: "tutorial-region", caption }, panels, { columns: 1 });
}
