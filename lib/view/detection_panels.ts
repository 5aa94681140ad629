import { quantiles, range } from "../core/arrays.ts";
import { InputError } from "../core/input_error.ts";
import type { PaperDetection } from "../sir/detector/paper_detector.ts";
import { jumpSizes } from "../sir/detector/step2_threshold.ts";
import type { Model1 } from "../sir/model1.ts";
import { dailyRates } from "../sir/rows.ts";
import type { Panel } from "./compose.ts";
import { changeRules } from "./fit_panels.ts";
import { type Line, linePanel } from "./lines.ts";
import { COLORS } from "./theme.ts";

function stepsOf({ detection }: Model1): PaperDetection {
  if (detection?.method === "paper") return detection;
  throw new InputError(`These figures show the paper's detector. Fit with method: "paper".`, {
    code: "needs-paper-method",
  });
}

const blockDays = ({ jumps, blockRows }: PaperDetection): number[] =>
  range(jumps.length).map((k) => k * blockRows / 2);

/** Step 1: the lasso's β for each block, over the daily values. */
export function blocksPanel(fit: Model1): Panel {
  const steps = stepsOf(fit);
  const { beta } = dailyRates(fit.rows);
  const levels = steps.coefficients.map(([scaled]) => scaled * steps.toRates[0]);
  const usual = quantiles([0, ...beta.filter(Number.isFinite)], [0.95])[0];
  return linePanel({
    title: `1. Block rates (λ = ${Number(steps.lambda.toPrecision(2))})`,
    start: fit.series.start,
    yLabel: "β per day",
    yDomain: [Math.min(0, ...levels), 1.2 * Math.max(usual, ...levels, 1e-6)],
    lines: [
      { label: "Daily β", color: COLORS.sky, width: 1, y: beta },
      {
        label: "Block β",
        color: COLORS.blue,
        width: 2.2,
        step: true,
        x: [...blockDays(steps), beta.length],
        y: [...levels, levels.at(-1)!],
      },
    ],
  });
}

function jumpDots(steps: PaperDetection): Line[] {
  const sizes = jumpSizes(steps).map(Math.sqrt);
  const days = blockDays(steps);
  const dots = (label: string, color: string, width: number, blocks: number[]): Line => (
    {
      label,
      color,
      width,
      shape: "dot",
      x: blocks.map((k) => days[k]),
      y: blocks.map((k) => sizes[k]),
    }
  );
  return [
    dots(
      "Dropped jump",
      COLORS.grey,
      2.2,
      range(days.length).filter((k) => !steps.keptBlocks.includes(k)),
    ),
    dots("Candidate", COLORS.red, 4, steps.keptBlocks),
  ];
}

/** Step 2: the size of each block's jump, and which ones the threshold keeps. */
export function thresholdPanel(fit: Model1): Panel {
  return linePanel({
    title: "2. Threshold",
    start: fit.series.start,
    yLabel: "Jump size (scaled)",
    lines: jumpDots(stepsOf(fit)),
  });
}

/** Step 3: the candidates, grouped. */
export function clustersPanel(fit: Model1): Panel {
  const steps = stepsOf(fit);
  const margin = steps.blockRows / 5;
  const at = steps.clusters.map((rows) => rows[0] / 2 - margin);
  const until = steps.clusters.map((rows) => rows.at(-1)! / 2 + margin);
  const rules = [{ label: "Cluster", color: COLORS.green, at, until }];
  return linePanel({
    title: "3. Clusters",
    start: fit.series.start,
    yLabel: "Jump size (scaled)",
    lines: jumpDots(steps),
    rules,
  });
}

/** Step 4: each tried day's squared error, from 0 at the best of its cluster to 1 at the worst. */
export function searchPanel(fit: Model1): Panel {
  const lines = stepsOf(fit).searches.map(({ trials }): Line => {
    const scores = trials.map(({ score }) => score);
    const best = Math.min(...scores);
    const span = Math.max(...scores) - best || 1;
    return {
      label: "Error of a trial day",
      color: COLORS.purple,
      x: trials.map(({ row }) => row / 2),
      y: scores.map((score) => (score - best) / span),
    };
  });
  const frame: Line = { label: "", color: "none", x: [0, fit.rows.rows / 2], y: [0, 1] };
  return linePanel({
    title: "4. Day search",
    start: fit.series.start,
    yLabel: "Squared error (rescaled)",
    lines: [frame, ...lines],
    rules: changeRules(fit),
  });
}
