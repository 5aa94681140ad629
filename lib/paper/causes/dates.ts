// The search behind the inferred departures. It is evidence about what the authors did.

import type { FitOptions } from "../../analysis/fit_options.ts";
import { leastBy, mean, range } from "../../core/arrays.ts";
import { dayOfDate } from "../../core/dates.ts";
import { findRegion } from "../../read/regions.ts";
import { agreement } from "../../sir/detector/agreement.ts";
import { figure } from "../../view/compose.ts";
import type { Figure } from "../../view/exhibit.ts";
import { linePanel } from "../../view/lines.ts";
import { Table } from "../../view/table.ts";
import { percent } from "../../view/text.ts";
import { COLORS } from "../../view/theme.ts";
import { fitSir } from "../fits.ts";
import { datesOf, publishedDates } from "../regional/subjects.ts";
import { departureOf, plainReplay, SEARCH_SPACE } from "../replay.ts";
import { NINE_COUNTIES, type PaperData, settingsFor, shortName, SIX_STATES } from "../settings.ts";

const REMOVED_PER_DEATH = [11, 6.5];
const GAP_PASSES = [2, 1];
/** Dates moved by these many days stand for dates that no setting should find. */
const SHIFTS = range(28).flatMap((i) => [8 + i, -8 - i]);

/** One region's dates under every setting of the search space. */
export interface Specifications {
  name: string;
  printed: number[];
  runs: { setting: string; days: number[] }[];
}

function runsOf(data: PaperData, region: string): Specifications["runs"] {
  const waysToA: [inWords: string, options: FitOptions][] = [
    ["a searched for", {}],
    ["no second detection", { detectAgain: false }],
    ...settingsFor(findRegion(data, region)).quadraticGrid.map((
      a,
    ): [string, FitOptions] => [`a = ${a}`, { underReporting: { form: "quadratic", a } }]),
  ];
  return REMOVED_PER_DEATH.flatMap((removedPerDeath) =>
    GAP_PASSES.flatMap((gapPasses) =>
      waysToA.map(([inWords, options]) => {
        const fit = fitSir(data, {
          ...plainReplay(region),
          ...options,
          removedPerDeath,
          gapPasses,
        });
        return {
          setting: `k = ${removedPerDeath}, ${
            gapPasses === 1 ? "one pass" : "two passes"
          }, ${inWords}`,
          days: datesOf(fit).map(dayOfDate),
        };
      })
    )
  );
}

/** Replays every region under every setting of the search space. */
export function searchSettings(states: PaperData, counties: PaperData): Specifications[] {
  return [...SIX_STATES, ...NINE_COUNTIES].map((region) => ({
    name: shortName(region),
    printed: publishedDates(shortName(region), "changePoints").map(dayOfDate),
    runs: runsOf(SIX_STATES.includes(region) ? states : counties, region),
  }));
}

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
        { label: "On the day", color: COLORS.blue, step: true, y: curve(0) },
      ],
    });
  });
  const caption =
    "Agreement with the published dates under each setting. An F1 of 1 is the same set.";
  return figure({ id: "causes-specifications", caption }, panels, { columns: 5, height: 150 });
}

export function specificationTable(all: Specifications[]): Table {
  const rows = all.map(({ name, printed, runs }) => {
    const bestFor = (target: number[]): number =>
      Math.max(...runs.map(({ days }) => agreement(days, target, 0)));
    const score = bestFor(printed);
    const byChance = SHIFTS.map((shift) =>
      Number(bestFor(printed.map((day) => day + shift)) >= score)
    );
    const region = NINE_COUNTIES.find((county) => shortName(county) === name) ?? name;
    return [
      name,
      departureOf(region)?.inWords ?? "none",
      `${runs.filter(({ days }) => `${days}` === `${printed}`).length} of ${runs.length}`,
      score === 1 ? leastBy(runs, ({ days }) => -agreement(days, printed, 0)).setting : "none",
      score === 1 ? percent(mean(byChance)) : null,
    ];
  });
  const caption =
    `The search for the published dates among ${SEARCH_SPACE}. By chance: how often ` +
    "it does as well on the published dates moved by 8 to 35 days.";
  return new Table(
    { id: "causes-settings", caption },
    ["Region", "Departure taken", "Settings that give them", "The first of those", "By chance"],
    rows,
  );
}
