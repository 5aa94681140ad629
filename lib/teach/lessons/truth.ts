// Panels for simulated epidemics: days are numbered from 1, and the truth lies beside the estimate.

import { range } from "../../core/arrays.ts";
import { trueRates } from "../../simulate/generate.ts";
import type { Scenario } from "../../simulate/scenarios.ts";
import type { Model1 } from "../../sir/model1.ts";
import { dailyRates } from "../../sir/rows.ts";
import { segmentOfRow } from "../../sir/segment_rates.ts";
import type { Panel } from "../../view/compose.ts";
import { type Line, linePanel, type Rules } from "../../view/lines.ts";
import { COLORS, DASHED, DOTTED } from "../../view/theme.ts";

/** As a series' or a panel's `start`, it numbers the days from 1. */
export const DAY_ONE = "day 1";
/** The truth looks the same in every figure. */
export const TRUTH = { color: COLORS.black, dash: DASHED };

/** The days, counted from 1, whose step first has new rates. */
export const changeDaysOf = (fit: Model1): number[] => fit.changeRows.map((row) => (row >> 1) + 1);

export function trueChanges(days: readonly number[]): Rules {
  const at = days.map((day) => day - 1);
  return { label: "True change", color: COLORS.black, dash: DOTTED, at };
}

export function trueRate(scenario: Scenario, rate: "beta" | "gamma" = "beta"): Line {
  const y = range(scenario.days - 1).map((step) => trueRates(scenario, step + 1)[rate]);
  return { label: "Truth", ...TRUTH, step: true, y };
}

/** `panel` with further lines and rules over it. */
export function overlaid(panel: Panel, lines: Line[], rules: Rules[] = []): Panel {
  const extra = linePanel({ start: DAY_ONE, yLabel: "", lines, rules });
  return {
    ...panel,
    keys: [...panel.keys ?? [], ...extra.keys ?? []],
    plot(width, height) {
      const own = panel.plot(width, height);
      return { ...own, marks: [own.marks, extra.plot(width, height).marks] };
    },
  };
}

/** Each day's own β, the fitted steps and the true ones. */
export function betaPanel(fit: Model1, scenario: Scenario, title?: string): Panel {
  const daily = dailyRates(fit.rows).beta;
  const fitted = daily.map((_, day) =>
    fit.segments[segmentOfRow(fit.changeRows, 2 * day + 1)].beta
  );
  return linePanel({
    title,
    start: DAY_ONE,
    yLabel: "β per day",
    lines: [
      { label: "Daily β", color: COLORS.sky, width: 1, y: daily },
      { label: "Fitted β", color: COLORS.blue, width: 2.4, step: true, y: fitted },
      trueRate(scenario),
    ],
  });
}
