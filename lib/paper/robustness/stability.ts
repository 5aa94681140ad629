import type { FitOptions } from "../../analysis/fit_options.ts";
import type { SirFit } from "../../analysis/fit_types.ts";
import { mean, range } from "../../core/arrays.ts";
import { addDays, dayOfDate } from "../../core/dates.ts";
import { DEFAULT_SEED, randomStream } from "../../core/random.ts";
import { agreement, chanceAgreement } from "../../sir/detector/agreement.ts";
import { SHORTEST_SEGMENT } from "../../sir/exact/detector.ts";
import type { Method } from "../../sir/model1.ts";
import { METHODS } from "../../sir/options.ts";
import { figure } from "../../view/compose.ts";
import type { Figure } from "../../view/exhibit.ts";
import { matrixPanel } from "../../view/shaded.ts";
import { Table } from "../../view/table.ts";
import { percent } from "../../view/text.ts";
import { printedDates, published } from "../claims/published.ts";
import { fitSir } from "../fits.ts";
import { authorsRun } from "../replay.ts";
import { LAST_TRAINING_DAY, type PaperData, settingsFor, SIX_STATES } from "../settings.ts";

const daysOf = (fit: SirFit): number[] => fit.changePoints.map(({ date }) => dayOfDate(date));

const NUDGES: Record<string, (base: SirFit) => FitOptions> = {
  "The series starts 3 days later": ({ series }) => ({ from: addDays(series.start, 3) }),
  "It ends 14 days earlier": () => ({ to: addDays(LAST_TRAINING_DAY, -14) }),
  "k = 10 for 11 (New York: 6 for 6.5)": ({ series }) => ({
    removedPerDeath: Math.ceil(settingsFor(series).removedPerDeath) - 1,
  }),
};

/** For each nudge, the mean F1 over the states between the dates before and after it, and by chance. */
export function stability(
  states: PaperData,
  method: Method,
): { nudge: string; f1: number; chance: number }[] {
  const bases = states.regions.map(({ region }) =>
    fitSir(states, { region, method, to: LAST_TRAINING_DAY })
  );
  return Object.entries(NUDGES).map(([nudge, change]) => {
    const pairs = bases.map((base) => {
      const { region, infected } = base.series;
      const before = daysOf(base);
      const after = daysOf(
        fitSir(states, { region, method, to: LAST_TRAINING_DAY, ...change(base) }),
      );
      const random = randomStream(DEFAULT_SEED, "chance", region);
      return [
        agreement(before, after),
        chanceAgreement([before.length, after.length], infected.length, SHORTEST_SEGMENT, random),
      ];
    });
    return {
      nudge,
      f1: mean(pairs.map(([f1]) => f1)),
      chance: mean(pairs.map(([, chance]) => chance)),
    };
  });
}

export function stabilityTable(states: PaperData): Table {
  const results = METHODS.map((method) => stability(states, method));
  const rows = results[0].map((
    { nudge },
    i,
  ) => [nudge, ...results.flatMap((all) => [all[i].f1.toFixed(2), all[i].chance.toFixed(2)])]);
  const caption =
    `Agreement of the dates in ${states.regions.length} states (mean F1, within 7 days), and that of as many dates placed at random.`;
  return new Table({ id: "robustness-states", caption }, [
    "Change",
    "Paper's detector",
    "By chance (paper)",
    "Exact detector",
    "By chance (exact)",
  ], rows);
}

/** Families of small changes to the replay of the authors' run. */
function variations({ series }: SirFit): Record<string, FitOptions[]> {
  const { removedPerDeath, quadraticGrid } = settingsFor(series);
  const atA = (a: number): FitOptions => ({ underReporting: { form: "quadratic", a } });
  return {
    "As published": [{}],
    "a: 0.1 to 0.3": range(9).map((i) => atA(0.1 + 0.025 * i)),
    "k: ±10%, ±20%": [0.8, 0.9, 1.1, 1.2].map((factor) => ({
      removedPerDeath: factor * removedPerDeath,
    })),
    "Block: 5 to 10": [5, 6, 8, 9, 10].map((blockDays) => ({ blockDays })),
    "Start: +1 to +6": range(6).map((i) => ({ from: addDays(series.start, i + 1) })),
    "Converged lasso": quadraticGrid.map((a) => ({ ...atA(a), solver: "converged" })),
    "Exact detector": [{ method: "exact", underReporting: { form: "none" } }],
  };
}

/** `regions` are among the paper's six states. */
export function survivalFigure(states: PaperData, regions: readonly string[] = SIX_STATES): Figure {
  const rows = regions.flatMap((region) => {
    const families = Object.entries(variations(fitSir(states, authorsRun(region))));
    const found = families.map(([, variants]) =>
      variants.map((variant) => daysOf(fitSir(states, { ...authorsRun(region), ...variant })))
    );
    return printedDates(published(`${region}/changePoints`)).map((date) => ({
      label: `${region} ${date}`,
      columns: families.map(([name]) => name),
      shares: found.map((runs) =>
        mean(runs.map((days) => Number(days.some((day) => Math.abs(day - dayOfDate(date)) <= 7))))
      ),
    }));
  });
  const panel = matrixPanel({
    rows: rows.map(({ label }) => label),
    columns: rows[0].columns,
    values: rows.map(({ shares }) => shares),
    xLabel: "Share of runs with a change point within 7 days of the published date",
    shades: { domain: [0, 1], label: "Share" },
    labelWidth: 150,
    format: (share) => percent(Math.round(100 * share) / 100),
  });
  const caption =
    "How often each published date survives a small change to the replay of the authors' run. Light is always, dark is never.";
  return figure({ id: "robustness-survival", caption }, [panel], { height: 44 + 21 * rows.length });
}
