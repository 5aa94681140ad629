import { movingMean, range } from "../../core/arrays.ts";
import { daysBetween } from "../../core/dates.ts";
import { findRegion } from "../../read/regions.ts";
import { plainName } from "../../read/table.ts";
import { counterfactual } from "../../sir/counterfactual.ts";
import { reportedShare } from "../../sir/under_reporting.ts";
import { correctionInWords } from "../../study/wording.ts";
import { figure } from "../../view/compose.ts";
import type { Figure } from "../../view/exhibit.ts";
import { type Line, linePanel } from "../../view/lines.ts";
import type { Table } from "../../view/table.ts";
import { DASHED, DOTTED, SERIES_COLORS } from "../../view/theme.ts";
import { explain } from "../claims/explain.ts";
import { Ledger } from "../claims/ledger.ts";
import { policyDates } from "../claims/published.ts";
import { rounded, type Rule } from "../claims/rules.ts";
import { FIRST_DAY } from "../settings.ts";
import { REGIONAL_CAUSES, SUSPICIONS } from "./causes.ts";
import type { RegionalStudy, Subject } from "./subjects.ts";

/** One more than there are colours, so that a colour comes back with another dash. */
const DASHES = [undefined, undefined, undefined, DASHED, DOTTED, DASHED, DOTTED];

export interface Testing {
  start: string;
  tests: Map<string, number[]>;
}

/** A state's daily tests per 1,000 people, from the paper's first day on. Some states have none. */
export function testsPerThousand(
  { data }: RegionalStudy,
  { start, tests }: Testing,
  region: string,
): number[] {
  return (tests.get(plainName(region)) ?? []).slice(daysBetween(start, FIRST_DAY)).map((count) =>
    1000 * count / findRegion(data, region).population!
  );
}

/** The fitted u(t) on each of the first `days` days from the paper's first day. */
export function unreportedShares(
  { detected: { series, underReporting } }: Subject,
  days: number,
): number[] {
  const offset = daysBetween(FIRST_DAY, series.start);
  return range(days).map((day) =>
    day < offset ? NaN : 1 - reportedShare(underReporting, day - offset + 1)
  );
}

function shareInWords({ detected }: Subject): string {
  const { a } = detected.underReporting;
  return a === undefined ? correctionInWords(detected) : `a = ${a}`;
}

export function testingFigure(study: RegionalStudy, testing: Testing): Figure {
  const lines = (values: (subject: Subject) => number[]): Line[] =>
    study.subjects.map((subject, i) => ({
      label: `${subject.name} (${shareInWords(subject)})`,
      color: SERIES_COLORS[i % SERIES_COLORS.length],
      dash: DASHES[i % DASHES.length],
      width: 2,
      y: values(subject),
    }));
  const caption =
    "The fitted under-reporting beside daily testing. States with the same a and first day share one curve.";
  return figure({
    id: "states-under-reporting",
    caption,
    counterparts: ["fig:under-reporting_states"],
  }, [
    linePanel({
      title: "Under-reporting, u(t)",
      start: FIRST_DAY,
      yLabel: "Share of infections unreported",
      lines: lines((one) => unreportedShares(one, 296)),
    }),
    linePanel({
      title: "Testing, 7-day mean",
      start: FIRST_DAY,
      yLabel: "Daily tests per 1,000 people",
      lines: lines(({ region }) => movingMean(testsPerThousand(study, testing, region), 7)),
    }),
  ], { height: 290 });
}

const COUNTERFACTUALS = [["Florida", "2020-06-12"], ["Florida", "2020-06-19"], [
  "Texas",
  "2020-06-17",
]];

export function counterfactualTable({ subjects }: RegionalStudy): Table {
  const ledger = new Ledger();
  const rows = COUNTERFACTUALS.map(([region, date]) => {
    const { detected } = subjects.find(({ name }) => name === region)!;
    const reopening = policyDates(region)[1];
    // The paper prints whole people, rounded down.
    const predicted = Math.floor(counterfactual(detected, reopening, date).at(-1)!);
    const observed = detected.series.infected[daysBetween(detected.series.start, date)];
    const pair = (part: string, value: number, rule: Rule) => [
      value,
      ledger.mark(`${region}/${date}/${part}`, rule),
    ];
    const gap = 100 * (observed / predicted - 1);
    const cut = { cause: REGIONAL_CAUSES.cutDigits, rule: rounded(Math.trunc(10 * gap) / 10, 0.1) };
    return [
      region,
      reopening,
      date,
      ...pair("counterfactual", predicted, rounded(predicted, 1)),
      ...pair("observed", observed, rounded(observed, 1)),
      ...pair("gap", gap, explain(rounded(gap, 0.1), [cut], SUSPICIONS.slip)),
    ];
  });
  const headers = [
    "State",
    "Reopening",
    "Day",
    "I without it",
    "Paper's",
    "I observed",
    "Paper's observed",
    "Gap, %",
    "Paper's gap",
  ];
  return ledger.table(
    { id: "states-counterfactuals", caption: "I had the rates of the reopening week held." },
    headers,
    rows,
  );
}
