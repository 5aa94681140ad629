// Is α real? The paper's test takes the errors as independent, and tries no rival to the neighbours.

import { groupBy, range, sum } from "../../core/arrays.ts";
import type { Hybrid } from "../../sir/hybrid.ts";
import { NEIGHBOR_COUNT, weigh } from "../../sir/neighbors.ts";
import { designWithTerms, spatialTerm } from "../../sir/spatial_term.ts";
import { normalQuantile } from "../../stats/distributions.ts";
import { estimateOf, leastSquares } from "../../stats/least_squares.ts";
import { neweyWestError } from "../../stats/newey_west.ts";
import { figure } from "../../view/compose.ts";
import type { Figure, Finding } from "../../view/exhibit.ts";
import { stripPanel } from "../../view/strips.ts";
import { Table } from "../../view/table.ts";
import { percent } from "../../view/text.ts";
import { COLORS } from "../../view/theme.ts";
import { fitModels } from "../fits.ts";
import { authorsRun } from "../replay.ts";
import { FIVE_STATES, type PaperData, TEST_DAYS } from "../settings.ts";

const VERSIONS = ["2.1", "2.2", "2.3", "2.4"] as const;
/** Two weeks, so that the memory of a weekly rhythm is covered twice. */
const MEMORY_DAYS = 14;
/** Whole weeks keep the weekdays aligned. Fewer than eight would leave a wave in its place. */
const LEAST_SHIFT_WEEKS = 8;

/** One published α, under each harder test. Each margin is half of a 95% interval. */
export interface AlphaTest {
  region: string;
  model: string;
  alpha: number;
  margin: number;
  /** Allowing for errors that have a memory and change in size. */
  robustMargin: number;
  /** With the region's own increment of the day before as one more term. */
  withOwnLag: number;
  ownLagMargin: number;
  /** With the five farthest states of the contiguous ones in the neighbours' place. */
  withFar: number;
  farMargin: number;
  /** The neighbours' term, moved round in time by whole weeks. */
  shifts: number;
  /** How many of them the paper's test calls significant, and how many fit better than the true one. */
  significantShifts: number;
  /** The same by the robust errors. */
  robustShifts: number;
  betterShifts: number;
}

/** The weight of the first of `terms`. */
function regress({ rows, changeRows }: Hybrid, ...terms: Float64Array[]) {
  const { design, y } = designWithTerms(rows, changeRows, terms);
  const fit = leastSquares(design, y);
  const column = design[0].length - terms.length;
  const { estimate, interval, pValue } = estimateOf(fit, column);
  return {
    estimate,
    margin: interval[1] - estimate,
    pValue,
    squares: sum(fit.residuals.map((residual) => residual ** 2)),
    robustMargin: () =>
      normalQuantile(0.975) * neweyWestError(design, fit.residuals, column, MEMORY_DAYS, 2),
  };
}

function shiftedTerms(term: Float64Array): Float64Array[] {
  const weekRows = 14;
  const weeks = range(Math.floor(term.length / weekRows) - LEAST_SHIFT_WEEKS + 1).slice(
    LEAST_SHIFT_WEEKS,
  );
  return weeks.map((week) => term.map((_, row) => term[(row + week * weekRows) % term.length]));
}

function testsFor(states: PaperData, region: string): AlphaTest[] {
  const fits = fitModels(states, VERSIONS, { ...authorsRun(region), testDays: TEST_DAYS });
  const miles = states.paper!.miles![region];
  const everyOther = fits.at(-1)!.spatial!.neighbors;
  const farthest = everyOther.toSorted((a, b) => miles[b.series.region] - miles[a.series.region])
    .slice(0, NEIGHBOR_COUNT);
  return fits.map((fit) => {
    const { series, underReporting, spatial, model } = fit;
    const term = spatialTerm(series, spatial!.neighbors, underReporting);
    const ownLag = spatialTerm(series, [{ series, distance: 0, weight: 1 }], underReporting);
    const printed = regress(fit, term);
    const beside = regress(fit, term, ownLag);
    const far = regress(fit, spatialTerm(series, weigh(farthest, "equal"), underReporting));
    const shifted = shiftedTerms(term).map((moved) => regress(fit, moved));
    return {
      region,
      model,
      alpha: printed.estimate,
      margin: printed.margin,
      robustMargin: printed.robustMargin(),
      withOwnLag: beside.estimate,
      ownLagMargin: beside.robustMargin(),
      withFar: far.estimate,
      farMargin: far.robustMargin(),
      shifts: shifted.length,
      significantShifts: shifted.filter(({ pValue }) => pValue < 0.05).length,
      robustShifts: shifted.filter((one) => Math.abs(one.estimate) > one.robustMargin()).length,
      betterShifts: shifted.filter(({ squares }) => squares < printed.squares).length,
    };
  });
}

/** The paper's twenty α of the states, from the replay of the authors' run, under each harder test. */
export function alphaTests(states: PaperData): AlphaTest[] {
  return FIVE_STATES.flatMap((region) => testsFor(states, region));
}

const reportedOf = (tests: readonly AlphaTest[]): AlphaTest[] =>
  tests.filter(({ model }) => model === "2.3");

function findingOf(all: readonly AlphaTest[]): Finding {
  // The four models of a state are much alike, so only one is counted.
  const tests = reportedOf(all);
  const count = (isMet: (test: AlphaTest) => boolean): number => tests.filter(isMet).length;
  const robust = count(({ alpha, robustMargin }) => alpha > robustMargin);
  const beside = count(({ withOwnLag, ownLagMargin }) => withOwnLag > ownLagMargin);
  const far = count(({ withFar, farMargin }) => withFar > farMargin);
  const shareOfShifts = (name: "robustShifts" | "betterShifts"): string =>
    `${
      Math.round(100 * sum(tests.map((one) => one[name])) / sum(tests.map((one) => one.shifts)))
    }%`;
  const meaning = far > tests.length / 2 ? ", but need not mean travel" : "";
  return {
    id: "alpha",
    title: robust > tests.length / 2
      ? `α stays above 0${meaning}`
      : "α does not stay above 0 under a stricter test",
    text:
      `Allowing for the errors' memory, it does so in ${robust} of ${tests.length} states, and ` +
      `in ${beside} beside the state's own last change. The farthest states serve too, in ${far}. ` +
      `Of neighbours from the wrong months, ${shareOfShifts("robustShifts")} pass that test, and ` +
      `${shareOfShifts("betterShifts")} fit better than the true ones.`,
    chart: {
      axis: "α in Model 2.3, with the wider interval",
      reference: 0,
      rows: reportedOf(tests).map(({ region, alpha, robustMargin }) => (
        { label: region, value: alpha, low: alpha - robustMargin, high: alpha + robustMargin }
      )),
    },
  };
}

export function alphaTestsTable(tests: readonly AlphaTest[]): Table {
  const caption =
    "α under harder tests. Each ± is half of a 95% interval; all but the first are Newey " +
    `and West's, over ${MEMORY_DAYS} days. The last three columns move the neighbours round in time by ` +
    `${LEAST_SHIFT_WEEKS} weeks or more, where they should have no effect.`;
  return new Table(
    { id: "referee-alpha", caption, findings: [findingOf(tests)] },
    [
      "State",
      "Model",
      "α",
      "± as printed",
      "± robust",
      "α beside the own lag",
      "± (own lag)",
      "α of far states",
      "± (far)",
      "Shifts called significant",
      "By the robust test",
      "Shifts that fit better",
    ],
    tests.map((one) => [
      one.region,
      one.model,
      one.alpha,
      one.margin,
      one.robustMargin,
      one.withOwnLag,
      one.ownLagMargin,
      one.withFar,
      one.farMargin,
      percent(one.significantShifts / one.shifts),
      percent(one.robustShifts / one.shifts),
      `${one.betterShifts} of ${one.shifts}`,
    ]),
  );
}

const WAYS: {
  label: string;
  color: string;
  of(test: AlphaTest): [value: number, margin: number];
}[] = [
  { label: "As printed", color: COLORS.black, of: (one) => [one.alpha, one.margin] },
  { label: "Robust errors", color: COLORS.blue, of: (one) => [one.alpha, one.robustMargin] },
  {
    label: "Beside the own lag",
    color: COLORS.orange,
    of: (one) => [one.withOwnLag, one.ownLagMargin],
  },
  { label: "Far states instead", color: COLORS.green, of: (one) => [one.withFar, one.farMargin] },
];

export function alphaTestsFigure(tests: readonly AlphaTest[]): Figure {
  const drawn = tests.filter(({ model }) => model === "2.1" || model === "2.3");
  const panels = [...groupBy(drawn, ({ model }) => model)].map(([model, own]) => {
    const groups = WAYS.map(({ label, color, of }) => ({
      label,
      color,
      spots: own.map((test) => {
        const [x, margin] = of(test);
        return { row: test.region, x, interval: [x - margin, x + margin] as [number, number] };
      }),
    }));
    const rows = own.map(({ region }) => region);
    return stripPanel({
      title: `Model ${model}`,
      xLabel: "α",
      rows,
      groups,
      reference: 0,
      labelWidth: 80,
    });
  });
  const caption =
    "α of the nearest states (Model 2.1) and of the most similar (Model 2.3), with 95% intervals.";
  return figure({ id: "referee-alpha-intervals", caption }, panels, { height: 280 });
}
