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

const FIXED = new Map<string, Omit<BaselineSettings, "since">>([
  ["New York", {
    changePoints: ["2020-04-04"],
    modifiers: [1, 0.5],
    architecture: { layers: 1, units: 10 },
  }],
  ["Oregon", {
    changePoints: ["2020-04-06", "2020-06-06", "2020-07-18", "2021-01-16"],
    modifiers: [1, 0.5, 0.8, 0.6, 0.5],
    architecture: { layers: 3, units: 10 },
  }],
  ["Florida", {
    changePoints: ["2020-04-13", "2020-06-17", "2020-07-25"],
    modifiers: [1, 0.5, 0.8, 0.6],
    architecture: { layers: 1, units: 50 },
    hiddenForRemoved: [10],
  }],
  ["California", {
    changePoints: ["2020-04-11", "2020-04-29", "2020-08-12", "2020-12-06", "2021-01-19"],
    modifiers: [1, 0.8, 0.6, 0.5, 0.7, 0.5],
    architecture: { layers: 1, units: 100 },
    hiddenForRemoved: [10],
  }],
  ["Texas", {
    changePoints: [
      "2020-04-18",
      "2020-06-03",
      "2020-06-15",
      "2020-07-23",
      "2021-01-03",
      "2021-02-10",
    ],
    modifiers: [1, 0.6, 0.7, 0.8, 0.6, 0.7, 0.6],
    architecture: { layers: 3, units: 50 },
  }],
]);

/** The networks get at least as many days as in Texas, the paper's shortest case. */
const LEAST_NETWORK_DAYS = 49;

/** The paper's settings for its five states, and fitted ones for any other region. */
export function baselineSettings(training: Series): BaselineSettings {
  const fixed = FIXED.get(training.region);
  return fixed ? { ...fixed, since: fixed.changePoints.at(-1)! } : fittedSettings(training);
}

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
