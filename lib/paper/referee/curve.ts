// What the specifications show: how far each result moves, which choice moves it, and how sure a date is.

import { groupBy, leastBy, mean, median, quantiles, range } from "../../core/arrays.ts";
import { addDays, daysBetween } from "../../core/dates.ts";
import { figure } from "../../view/compose.ts";
import type { Figure, Finding } from "../../view/exhibit.ts";
import { type Line, linePanel } from "../../view/lines.ts";
import { Table } from "../../view/table.ts";
import { COLORS, DASHED, SERIES_COLORS } from "../../view/theme.ts";
import { publishedDates } from "../regional/subjects.ts";
import { FIRST_DAY, settingsFor } from "../settings.ts";
import { type Choice, CHOICE_NAMES, GRID } from "./grid.ts";
import type { Specification } from "./specifications.ts";

const NEAR_DAYS = 7;
/** A change that lies further from a published date is taken to be another change. */
const SAME_CHANGE_DAYS = 21;

const OUTCOMES = [
  { name: "agreement", title: "The dates", label: "Agreement with the published dates" },
  { name: "alpha", title: "The spatial effect", label: "α in Model 2.3" },
  { name: "errorRatio", title: "The forecast gain", label: "Model 3's MRPE of I over Model 1's" },
] as const;
type Outcome = typeof OUTCOMES[number]["name"];

const wholePercent = (share: number): string => `${Math.round(100 * share)}%`;

function byRegion(specifications: readonly Specification[], outcome: Outcome): Specification[][] {
  const known = specifications.filter((one) => one[outcome] !== null);
  return [...groupBy(known, ({ region }) => region).values()];
}

/** Each state's results in ascending order, with a dot at the authors' own choices. */
export function curveFigure(specifications: readonly Specification[]): Figure {
  const panels = OUTCOMES.map(({ name, title, label }) => {
    const lines = byRegion(specifications, name).flatMap((own, i): Line[] => {
      const sorted = own.toSorted((a, b) => a[name]! - b[name]!);
      const rank = sorted.findIndex(({ isReplay }) => isReplay);
      const color = SERIES_COLORS[i];
      return [
        {
          label: own[0].region,
          color,
          x: range(own.length).map((at) => at + 1),
          y: sorted.map((one) => one[name]!),
        },
        { label: "", color, shape: "dot", width: 4.5, x: [rank + 1], y: [sorted[rank][name]!] },
      ];
    });
    return linePanel({ title, xLabel: "Specifications, in ascending order", yLabel: label, lines });
  });
  const caption =
    "Each state under every combination of the choices. A dot is the authors' own combination.";
  return figure({ id: "referee-curve", caption }, panels, { height: 300 });
}

/** How far an outcome moves, on average, when one choice leaves the authors' and the others stay. */
export function meanMove(
  specifications: readonly Specification[],
  choice: Choice,
  outcome: Outcome,
): number {
  const others = (Object.keys(GRID) as Choice[]).filter((name) => name !== choice);
  const known = specifications.filter((one) => one[outcome] !== null);
  const replay = known.find(({ isReplay }) => isReplay)!;
  const groups = groupBy(known, (one) => `${one.region} ${others.map((name) => one[name])}`);
  return mean([...groups.values()].flatMap((alike) => {
    const authors = alike.find((one) => one[choice] === replay[choice])!;
    return alike.filter((one) => one !== authors).map((one) =>
      Math.abs(one[outcome]! - authors[outcome]!)
    );
  }));
}

export function choicesTable(specifications: readonly Specification[]): Table {
  const choices = Object.keys(GRID) as Choice[];
  const mostFor = (outcome: Outcome): string =>
    CHOICE_NAMES[leastBy(choices, (choice) => -meanMove(specifications, choice, outcome))].replace(
      /^The/,
      "the",
    );
  const [dates, alpha, gain] = OUTCOMES.map(({ name }) => mostFor(name));
  const caption =
    "The mean size of the change in each result, when one choice is not the authors'. What " +
    `matters most for the dates is ${dates}; for α, ${alpha}; and for the gain, ${gain}.`;
  const rows = choices.map((choice) => [
    CHOICE_NAMES[choice],
    [...new Set(specifications.map((one) => one[choice]))].join(", "),
    ...OUTCOMES.map(({ name }) => meanMove(specifications, choice, name)),
  ]);
  return new Table(
    { id: "referee-choices", caption },
    ["Choice", "Values, the authors' first", "Agreement of the dates", "α", "Ratio of the errors"],
    rows,
  );
}

/** How often a published date comes back, and where the change is then found. */
export interface DateCertainty {
  region: string;
  date: string;
  /** The share of specifications with a change within seven days. */
  share: number;
  /** Of the nearest changes within three weeks, nine in ten lie from here to there. */
  from: string;
  to: string;
}

export function dateCertainties(specifications: readonly Specification[]): DateCertainty[] {
  return [...groupBy(specifications, ({ region }) => region)].flatMap(([region, own]) =>
    publishedDates(region, "changePoints").map((date) => {
      const gaps = own.map(({ dates }) =>
        leastBy(dates.map((found) => daysBetween(date, found)), Math.abs)
      );
      const same = gaps.filter((gap) => Math.abs(gap) <= SAME_CHANGE_DAYS);
      const [from, to] = quantiles(same, [0.05, 0.95]).map((gap) => addDays(date, Math.round(gap)));
      const share = mean(gaps.map((gap) => Number(Math.abs(gap) <= NEAR_DAYS)));
      return { region, date, share, from, to };
    })
  );
}

function findingOf(dates: DateCertainty[]): Finding {
  const sure = dates.filter(({ share }) => share >= 0.8).length;
  const frail = dates.filter(({ share }) => share < 0.5).length;
  const states = [...groupBy(dates, ({ region }) => region)];
  return {
    id: "dates",
    title: sure > dates.length / 2
      ? "Most dates survive small changes to the settings"
      : "Many dates move when six settings are varied together",
    text:
      `With blocks a day longer or shorter, a start three days later, another seed and three more such changes, ${sure} of the ${dates.length} ` +
      `published dates come back within a week in at least four runs of five, and ${frail} in under half.`,
    chart: {
      axis: "% of runs in which a date comes back: a state's median date, its worst and its best",
      rows: states.map(([label, own]) => {
        const shares = own.map(({ share }) => 100 * share);
        return {
          label,
          value: median(shares),
          low: Math.min(...shares),
          high: Math.max(...shares),
        };
      }),
    },
  };
}

export function datesTable(specifications: readonly Specification[]): Table {
  const dates = dateCertainties(specifications);
  const caption =
    `How often each published date comes back within ${NEAR_DAYS} days. Where a change is ` +
    `found within ${SAME_CHANGE_DAYS} days of it, nine in ten of those lie in the range given.`;
  return new Table(
    { id: "referee-dates", caption, findings: [findingOf(dates)] },
    ["State", "Published date", "Comes back", "Earliest", "Latest"],
    dates.map(({ region, date, share, from, to }) => [region, date, wholePercent(share), from, to]),
  );
}

export function datesFigure(specifications: readonly Specification[]): Figure {
  const regions = [...groupBy(specifications, ({ region }) => region)];
  const panels = regions.map(([region, own]) => {
    const start = FIRST_DAY;
    const dayOf = (date: string): number => daysBetween(start, date);
    const days = range(dayOf(settingsFor({ region }).to));
    const inWeek = (day: number): number =>
      own.filter(({ dates }) => dates.some((date) => Math.abs(dayOf(date) - day) <= NEAR_DAYS))
        .length;
    return linePanel({
      title: region,
      start,
      yLabel: "% of specifications",
      yDomain: [0, 100],
      lines: [{
        label: `A change within ${NEAR_DAYS} days`,
        color: COLORS.blue,
        y: days.map((day) => 100 * inWeek(day) / own.length),
      }],
      rules: [{
        label: "Published date",
        color: COLORS.red,
        dash: DASHED,
        at: publishedDates(region, "changePoints").map(dayOf),
      }],
    });
  });
  const caption =
    "Where the specifications find changes. A peak without a line is a change that the paper does not report.";
  return figure({ id: "referee-date-shares", caption }, panels, { columns: 2, height: 170 });
}
