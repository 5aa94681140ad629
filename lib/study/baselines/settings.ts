import { addDays } from "../../core/dates.ts";
import { lastDate } from "../../reports/counts.ts";
import type { Architecture } from "../../sir/baselines/neural/lstm_network.ts";
import { fitModel1 } from "../../sir/model1.ts";
import type { Series } from "../../sir/series.ts";

/** The inputs that the paper fixes for its three baselines. */
export interface BaselineSettings {
  /** Where eSIR's π(t) steps, and its values. */
  changePoints: string[];
  modifiers: number[];
  /** The networks' first day. */
  since: string;
  architecture: Architecture;
  hiddenForRemoved?: number[];
}

/** The networks get at least as many days as in Texas, the paper's shortest case. */
const LEAST_NETWORK_DAYS = 49;

/** Takes π(t) from the exact detector's fit. */
export function fittedSettings(training: Series): BaselineSettings {
  const { changePoints, segments } = fitModel1(training);
  const dates = changePoints.map(({ date }) => date);
  const highest = Math.max(...segments.map(({ beta }) => beta));
  return {
    changePoints: dates,
    modifiers: segments.map(({ beta }) => Math.max(beta / highest, 0.001)),
    since:
      [dates.at(-1) ?? training.start, addDays(lastDate(training), -LEAST_NETWORK_DAYS)].sort()[0],
    architecture: { layers: 1, units: 50 },
  };
}
