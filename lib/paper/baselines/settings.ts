import type { Series } from "../../sir/series.ts";
import { type BaselineSettings, fittedSettings } from "../../study/baselines/settings.ts";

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

/** The paper's settings for its five states, and fitted ones for any other region. */
export function baselineSettings(training: Series): BaselineSettings {
  const fixed = FIXED.get(training.region);
  return fixed ? { ...fixed, since: fixed.changePoints.at(-1)! } : fittedSettings(training);
}
