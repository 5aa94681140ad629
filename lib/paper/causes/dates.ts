// Searches for the published change points. They are evidence about what the authors did.

import type { FitOptions } from "../../analysis/prepare_region.ts";
import { leastBy, mean, range } from "../../core/arrays.ts";
import { dateOfDay, dayOfDate } from "../../core/dates.ts";
import { agreement, countMatches } from "../../detect/agreement.ts";
import { figure } from "../../view/compose.ts";
import { Figure } from "../../view/exhibit.ts";
import { linePanel } from "../../view/lines.ts";
import { Table } from "../../view/table.ts";
import { percent } from "../../view/text.ts";
import { COLORS } from "../../view/theme.ts";
import { fitRegion } from "../analyses.ts";
import { printedDates, published } from "../claims/published.ts";
import { datesOf } from "../regional/subjects.ts";
import { NINE_COUNTIES, type PaperData, shortName, SIX_STATES } from "../settings.ts";

const printedOf = (region: string): number[] =>
  printedDates(published(`${shortName(region)}/changePoints`)).map(dayOfDate);
const foundBy = (data: PaperData, options: FitOptions): number[] =>
  datesOf(fitRegion(data, options)).map(dayOfDate);

/** The published dates under the authors' randomly started k-means, with nothing else changed. */
export function randomStartsTable(states: PaperData, seeds = 200): Table {
  const rows = SIX_STATES.map((region) => {
    const printed = printedOf(region);
    const runs = range(seeds).map((i) =>
      foundBy(states, { region, clustering: "random", seed: i + 1 })
    );
    const share = (test: (days: number[]) => boolean): string =>
      percent(mean(runs.map((days) => Number(test(days)))));
    const exact = `${foundBy(states, { region })}`;
    return [
      region,
      printed.map((day) => `${dateOfDay(day)}: ${share((days) => days.includes(day))}`).join(", "),
      share((days) => `${days}` === `${printed}`),
      share((days) => `${days}` === exact),
      new Set(runs.map(String)).size,
    ];
  });
  return new Table(
    {
      id: "causes-random-starts",
      caption: `Change points under ${seeds} random starts of k-means.`,
    },
    [
      "State",
      "Each published date",
      "The published set",
      "The set of exact k-means",
      "Different sets",
    ],
    rows,
  );
}

const SEARCH_SPACE = {
  k: [6.5, 11],
  g: [1, 5],
  a: [0.05, 0.1, 0.15, 0.2, 0.25, 0.3],
  lastDay: [undefined, "2020-11-30"],
  start: [undefined, 1, 2],
};
/** Dates moved by these many days stand for dates that no setting should find. */
const SHIFTS = range(28).flatMap((i) => [8 + i, -8 - i]);

/** One region's dates under every setting of the search space. */
export interface Specifications {
  name: string;
  printed: number[];
  runs: { setting: string; days: number[] }[];
}

export function searchSettings(states: PaperData, counties: PaperData): Specifications[] {
  const { k, g, a, lastDay, start } = SEARCH_SPACE;
  const settings = k.flatMap((k) =>
    g.flatMap((g) =>
      a.flatMap((a) => lastDay.flatMap((to) => start.map((seed) => ({ k, g, a, to, seed }))))
    )
  );
  return [...SIX_STATES, ...NINE_COUNTIES].map((region) => ({
    name: shortName(region),
    printed: printedOf(region),
    runs: settings.map(({ k, g, a, to, seed }) => ({
      setting: [
        `k = ${k}`,
        `g = ${g}`,
        `a = ${a}`,
        to && `to ${to}`,
        seed && `random start ${seed}`,
      ].filter(Boolean).join(", "),
      days: foundBy(SIX_STATES.includes(region) ? states : counties, {
        region,
        to,
        seed,
        removedPerDeath: k,
        criterion: g,
        underReporting: { form: "quadratic", a },
        clustering: seed ? "random" : "exact",
      }),
    })),
  }));
}

/** F1 within a day, which allows for a day's two rows. */
const fitOf = (days: number[], printed: number[]): number => agreement(days, printed, 1);

export function specificationFigure(all: Specifications[]): Figure {
  const panels = all.map(({ name, printed, runs }) => {
    const curve = (tolerance: number): number[] =>
      runs.map(({ days }) => agreement(days, printed, tolerance)).sort((a, b) => b - a);
    return linePanel({
      title: name,
      xLabel: "Settings, best first",
      yLabel: "F1",
      yDomain: [0, 1],
      lines: [
        { label: "Within seven days", color: COLORS.orange, step: true, y: curve(7) },
        { label: "Within a day", color: COLORS.blue, step: true, y: curve(1) },
      ],
    });
  });
  const caption = `Specification curves: agreement with the published dates under ${
    all[0].runs.length
  } settings.`;
  return figure({ id: "causes-specifications", caption }, panels, { columns: 5, height: 150 });
}

export function specificationTable(all: Specifications[]): Table {
  const rows = all.map(({ name, printed, runs }) => {
    const bestFor = (target: number[]) =>
      leastBy(runs, ({ days }) => -fitOf(days, target) - 0.01 * agreement(days, target, 0));
    const best = bestFor(printed);
    const score = fitOf(best.days, printed);
    const byChance = SHIFTS.map((shift) => {
      const moved = printed.map((day) => day + shift);
      return Number(fitOf(bestFor(moved).days, moved) >= score);
    });
    return [
      name,
      best.setting,
      `${countMatches(best.days, printed, 0)} of ${printed.length}`,
      score.toFixed(2),
      runs.filter(({ days }) => fitOf(days, printed) === score).length,
      percent(mean(byChance)),
    ];
  });
  const { k, g, a, lastDay } = SEARCH_SPACE;
  const caption =
    `The best of ${all[0].runs.length} settings: k in ${k.join(", ")}; g in ${g.join(", ")}; a in ${
      a.join(", ")
    }; ` +
    `the usual last day or ${
      lastDay[1]
    }; exact k-means or two random starts. By chance: how often the same ` +
    "search does as well on the published dates moved by 8 to 35 days.";
  return new Table(
    { id: "causes-settings", caption },
    ["Region", "Best setting", "On the day", "F1 within a day", "Settings as good", "By chance"],
    rows,
  );
}

/** The exponential u(t), for which the paper gives neither b nor a grid of a. */
export function exponentialSettingsTable(states: PaperData): Table {
  const region = "California";
  const printed = printedDates(published(`${region}/exponentialChangePoints`)).map(dayOfDate);
  const runs = [5, 10, 20].flatMap((b) =>
    [0.01, 0.02, 0.03, 0.05, 0.1].map((a) => ({
      a,
      b,
      days: foundBy(states, { region, underReporting: { form: "exponential", a, b } }),
    }))
  );
  const rows = runs.filter(({ days }) => agreement(days, printed, 0) > 0.6)
    .map((
      { a, b, days },
    ) => [b, a, days.map(dateOfDay).join(", "), `${days}` === `${printed}` ? "yes" : "no"]);
  const caption =
    `California with the exponential u(t): those of ${runs.length} settings that come near the published dates.`;
  return new Table({ id: "causes-exponential", caption }, [
    "b",
    "a",
    "Change points",
    "As published",
  ], rows);
}
