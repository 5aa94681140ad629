// Model 3 against its rivals, in many regions and at many origins.

import { groupBy, mean } from "../../core/arrays.ts";
import { type Interval, ratioInterval } from "../../stats/intervals.ts";
import { figure } from "../../view/compose.ts";
import type { Figure, Finding } from "../../view/exhibit.ts";
import { stripPanel } from "../../view/strips.ts";
import { Table } from "../../view/table.ts";
import { percent } from "../../view/text.ts";
import { SERIES_COLORS } from "../../view/theme.ts";
import { sizeInWords } from "../claims/sizes.ts";

/** Model 3's MRPE over a rival's, for one region, origin and series. */
export interface ErrorRatio {
  /** Which set of regions it belongs to, like "States". */
  level: string;
  region: string;
  /** The last training day. */
  to: string;
  series: string;
  rival: string;
  ratio: number;
}

const rivalName = (rival: string): string => /^\d/.test(rival) ? `Model ${rival}` : rival;

/** A rule that is exactly right on all test days, as "No change" can be for R, leaves no ratio. */
const usable = (ratios: readonly ErrorRatio[]): ErrorRatio[] =>
  ratios.filter(({ ratio }) => ratio > 0 && ratio < Infinity);

function overRegions(ratios: readonly ErrorRatio[]): Interval {
  return ratioInterval(ratios.map(({ region, ratio }) => ({ group: region, value: ratio })));
}

function findingsOf(ratios: ErrorRatio[]): Finding[] {
  const states = ratios.filter(({ level, series }) => level === "States" && series === "I");
  const byRival = groupBy(states, ({ rival }) => rival);
  if (!byRival.has("1") || !byRival.has("Seven-day mean")) return [];
  const sizeOf = (rival: string) => overRegions(byRival.get(rival)!);
  const inWords = (rival: string): string => sizeInWords({ ...sizeOf(rival), unit: "ratio" });
  const chartOf = (rivals: string[]): Finding["chart"] => ({
    axis: "Model 3's error over the rival's; left of 1 is better",
    reference: 1,
    rows: rivals.map((rival) => {
      const { estimate, low, high } = sizeOf(rival);
      return { label: rivalName(rival), value: estimate, low, high };
    }),
  });
  const regions = new Set(states.map(({ region }) => region)).size;
  const origins = new Set(states.map(({ to }) => to)).size;
  const where = `In ${regions} states and ${origins} test periods`;
  const isBetter = (rival: string): string => {
    const { low, high } = sizeOf(rival);
    return high < 1 ? "beats" : low > 1 ? "loses to" : "cannot be told from";
  };
  return [{
    id: "model-gain",
    title: `The full model ${isBetter("1")} the plain one, well beyond the paper's states`,
    text: `${where}, Model 3's error on the infected is ${inWords("1")} that of Model 1.`,
    chart: chartOf(["1", "2.3"].filter((rival) => byRival.has(rival))),
  }, {
    id: "simple-rules",
    title: `It ${isBetter("Seven-day mean")} a seven-day mean, which the paper does not try`,
    text: `On the same days, its error is ${
      inWords("Seven-day mean")
    } that of adding last week's mean change to today's count. That rule follows each new day, while the model keeps the rates that it fitted once.`,
    chart: chartOf([...byRival.keys()].filter((rival) => !/^\d/.test(rival))),
  }];
}

export function rivalsTable(given: readonly ErrorRatio[]): Table {
  const ratios = usable(given);
  const groups = groupBy(ratios, ({ level, series, rival }) => [level, series, rival].join());
  const rows = [...groups.values()].map((same) => {
    const { level, series, rival } = same[0];
    const { estimate, low, high } = overRegions(same);
    const wins = mean(same.map(({ ratio }) => Number(ratio < 1)));
    return [level, series, rivalName(rival), same.length, estimate, low, high, percent(wins)];
  });
  const caption =
    "Model 3's MRPE over each rival's: the geometric mean, with a 95% interval over the " +
    "regions. Below 1, Model 3 is the better. The interval does not allow for regions that move together.";
  return new Table(
    { id: "referee-rivals", caption, findings: findingsOf(ratios) },
    ["Regions", "Series", "Rival", "Contests", "Ratio", "Low", "High", "Model 3 wins"],
    rows,
  );
}

/** The ratios on I, origin by origin. */
export function originsFigure(given: readonly ErrorRatio[], rivals: readonly string[]): Figure {
  const ratios = usable(given).filter(({ series }) => series === "I");
  const panels = [...groupBy(ratios, ({ level }) => level)].map(([level, own]) => {
    const origins = [...new Set(own.map(({ to }) => to))].sort();
    const groups = rivals.map((rival, i) => ({
      label: `Against ${rivalName(rival)}`,
      color: SERIES_COLORS[i],
      spots: origins.map((origin) => {
        const { estimate, low, high } = overRegions(
          own.filter((one) => one.rival === rival && one.to === origin),
        );
        return { row: origin, x: estimate, interval: [low, high] as [number, number] };
      }),
    }));
    const xLabel = "Model 3's MRPE of I over the rival's";
    return stripPanel({
      title: level,
      xLabel,
      rows: origins,
      groups,
      reference: 1,
      labelWidth: 80,
    });
  });
  const caption =
    "Model 3 against its rivals after each last training day, with 95% intervals over the regions.";
  return figure({ id: "referee-origins", caption }, panels, { height: 340 });
}
