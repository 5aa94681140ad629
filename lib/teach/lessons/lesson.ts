import type { Scenario } from "../../simulate/scenarios.ts";
import { fitModel1, type Model1, type Model1Options } from "../../sir/model1.ts";
import type { Panel } from "../../view/compose.ts";
import { numberedEpidemic, TWO_CHANGES } from "../tutorial.ts";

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
export const fixed = (value: number, digits = 3): string =>
  value.toFixed(digits).replace(/^-(?=[0.]+$)/, "");
export const STEADY: Scenario = {
  name: "steady",
  days: 150,
  changeDays: [],
  beta: [0.07],
  gamma: [0.04],
  initialInfected: 100,
  rateVariance: 0.01,
};

/** The paper's detector on the tutorial's running example. */
export const twoChanges = (options: Model1Options): Model1 =>
  fitModel1(numberedEpidemic(TWO_CHANGES).series, { method: "paper", ...options });
