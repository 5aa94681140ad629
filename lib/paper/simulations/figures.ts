import type { Outcome } from "../../analysis/simulate.ts";
import { range } from "../../core/arrays.ts";
import { trueRates } from "../../simulate/generate.ts";
import { SCENARIOS } from "../../simulate/scenarios.ts";
import { reportedShare } from "../../sir/under_reporting.ts";
import { gridFigure } from "../../study/figures/layout.ts";
import { figure } from "../../view/compose.ts";
import type { Figure } from "../../view/exhibit.ts";
import { linePanel } from "../../view/lines.ts";
import { COLORS, DASHED, DOTTED } from "../../view/theme.ts";
import { blockDaysOf, detectorOf } from "./designs.ts";

export function truthFigure(): Figure {
  const rates = (name: string, title: string, neighbor = false) => {
    const scenario = SCENARIOS[name];
    const x = range(scenario.days).map((i) => i + 1);
    const truth = x.map((t) => trueRates(scenario, t));
    const lines = [
      {
        label: "β",
        color: COLORS.blue,
        step: !neighbor,
        x,
        y: truth.map((one) => neighbor ? one.neighborBeta : one.beta),
      },
      {
        label: "γ",
        color: COLORS.orange,
        dash: DASHED,
        step: true,
        x,
        y: truth.map((one) => neighbor ? scenario.spatial!.gamma : one.gamma),
      },
    ];
    return linePanel({ title, xLabel: "Day", yLabel: "Rate per day", yDomain: [0, 0.11], lines });
  };
  const reporting = (name: string) => {
    const { days, underReporting } = SCENARIOS[name];
    const x = range(days).map((i) => i + 1);
    const lines = [{
      label: "u(t)",
      color: COLORS.green,
      x,
      y: x.map((t) => 1 - reportedShare(underReporting!, t)),
    }];
    return linePanel({
      title: `Under-reporting in ${name}`,
      xLabel: "Day",
      yLabel: "Share unreported",
      yDomain: [0, 1],
      lines,
    });
  };
  const panels = [
    rates("A", "A, C and E"),
    rates("A", "Their neighbour", true),
    rates("B", "B, D and F"),
    rates("G", "G"),
    rates("H", "H"),
    ..."BCF".split("").map(reporting),
  ];
  const about = {
    id: "simulated-truth",
    caption: "The true rates and under-reporting of each scenario.",
    counterparts: ["fig:sim_rate"],
  };
  return figure(about, panels, { columns: 4, height: 190 });
}

export function detectionsFigure(outcomes: Outcome[]): Figure {
  const panels = outcomes.filter(({ correction }) => !correction).map(
    (outcome) => {
      const { scenario, replicates } = outcome;
      const blockDays = blockDaysOf(outcome);
      const how = [detectorOf(outcome), blockDays && `blocks of ${blockDays}`].filter(Boolean);
      const counts = range(scenario.days + 1).map((day) =>
        replicates.filter((one) => one.changeDays.includes(day)).length
      );
      const x = range(counts.length).filter((day) => counts[day]);
      return linePanel({
        title: [scenario.name, ...how].join(", "),
        xLabel: "Day",
        yLabel: "Replicates (log scale)",
        logY: true,
        yDomain: [0.7, 1.4 * replicates.length],
        lines: [
          { label: "", color: "none", x: [0, scenario.days], y: [1, 1] },
          {
            label: "Detected on that day",
            color: COLORS.red,
            shape: "dot",
            x,
            y: x.map((day) => counts[day]),
          },
        ],
        rules: [{
          label: "True change",
          color: COLORS.black,
          dash: DOTTED,
          at: scenario.changeDays,
        }],
      });
    },
  );
  return gridFigure(
    { id: "simulated-detections", caption: "Where the detected points fall." },
    panels,
    { columns: 4, height: 170 },
  );
}
