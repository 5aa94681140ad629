import { fitModel1, type Model1, type Model1Options } from "../../models/model1.ts";
import { type Scenario, SCENARIOS } from "../../simulate/scenarios.ts";
import type { Panel } from "../../view/compose.ts";
import { epidemic } from "../tutorial.ts";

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

export const slider = (
  label: string,
  min: number,
  max: number,
  step: number,
  value: number,
): Control => ({
  label,
  min,
  max,
  step,
  value,
});
export const fixed = (value: number, digits = 3): string => value.toFixed(digits);
export const daysOf = (fit: Model1): string =>
  fit.changeRows.map((row) => (row >> 1) + 1).join(", ") || "none";
export const STEADY: Scenario = {
  name: "steady",
  days: 150,
  changeDays: [],
  beta: [0.07],
  gamma: [0.04],
  initialInfected: 100,
  rateVariance: 0.01,
};

export const twoChanges = (options: Model1Options, scenario = SCENARIOS.D): Model1 =>
  fitModel1(epidemic(scenario).series, { method: "paper", ...SCENARIOS.D.detector, ...options });
