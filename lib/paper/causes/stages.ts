import { differences, leastBy, mean, range } from "../../core/arrays.ts";
import { addDays, daysBetween } from "../../core/dates.ts";
import { DEFAULT_SEED } from "../../core/random.ts";
import { searchBreaks } from "../../models/model3.ts";
import { fitVar } from "../../models/var.ts";
import { casesOf } from "../../sir/series.ts";
import { reportedShare } from "../../sir/under_reporting.ts";
import { type Cell, Table } from "../../view/table.ts";
import { percent } from "../../view/text.ts";
import { fitRegion } from "../analyses.ts";
import { printedDates, printedNumber, published } from "../claims/published.ts";
import { alphaTable, errorTable } from "../regional/mod.ts";
import { keyOf, tally } from "../claims/count.ts";
import { publishedBreaks, type RegionalStudy, withDaysHalved } from "../regional/subjects.ts";
import { neighborNames } from "../regional/tables.ts";
import { INFERRED, TEST_DAYS } from "../settings.ts";
// Experiments on the stages after detection.

/** Each state's published α and errors: end to end, and given the published dates. */
export function stageTable(study: RegionalStudy): Table {
  const claims = [alphaTable(study), errorTable(study)].flatMap(({ about }) => about.claims!);
  const distinct = [...new Map(claims.map((claim) => [keyOf(claim), claim])).values()];
  const rows = study.forecasted.map(({ name }) => {
    const own = distinct.filter((claim) => keyOf(claim).startsWith(`${name}/`));
    const a = INFERRED[name]?.a;
    return [
      name,
      tally(own),
      tally(own.map(({ givenDates }) => givenDates!)),
      a ? `a = ${a}` : "nothing",
    ];
  });
  return new Table(
    { id: "causes-stages", caption: "The verdicts on α and the forecast errors, by stage." },
    ["State", "End to end", "Given the published change points and residual breaks", "Inferred"],
    rows,
  );
}

/** Our breaks given the published change points, and the same with the day number halved. */
export function halvedDaysTable({ given }: RegionalStudy): Table {
  const rows = given!.changePoints.forecasted.map(
    ({ name, models: { 3: { series: { start }, autoregression } } }) => {
      const { breaks } = autoregression!;
      const halved = withDaysHalved(breaks, start);
      const printed = printedDates(published(`${name}/residualBreaks`));
      return [name, ...[breaks, halved, printed].map((dates) => dates.join(", ") || "none")];
    },
  );
  return new Table(
    { id: "causes-halved-days", caption: "Residual breaks, given the published change points." },
    ["State", "Ours", "With the day number halved", "Paper"],
    rows,
  );
}

/** Florida's residual breaks and Model 3's error at each penalty of the path. */
export function penaltyTable({ data, forecasted }: RegionalStudy): Table {
  const region = "Florida";
  const { series: { start }, autoregression } =
    forecasted.find(({ name }) => name === region)!.models[3];
  const { errors } = autoregression!;
  const { lag } = fitVar(errors);
  const errorWith = (residualBreaks: string[]): number | null =>
    fitRegion(data, { region, model: "3", testDays: TEST_DAYS, residualBreaks }).test!.errors
      .infected.mean;
  const { path, lambda: chosen } = searchBreaks(errors, lag, DEFAULT_SEED)!;
  const rows: Cell[][] = path.map(({ lambda, error, iterations }, i) => {
    const dates = searchBreaks(errors, lag, DEFAULT_SEED, [lambda])!.changeRows.map((day) =>
      addDays(start, day)
    );
    return [
      `${i + 1}${lambda === chosen ? ", chosen" : ""}`,
      error / path[0].error,
      iterations,
      dates.join(", ") || "none",
      errorWith(dates),
    ];
  });
  const printed = publishedBreaks(region, start);
  rows.push([
    "The paper's break, undoing the halving",
    null,
    null,
    printed.join(", "),
    errorWith(printed),
  ]);
  const caption = `Florida's residual breaks at each λ, largest first. The paper's MRPE of I is ${
    published(`${region}/Model 3/infected`)
  }.`;
  return new Table({ id: "causes-penalty", caption }, [
    "λ",
    "Held-out error, relative",
    "Sweeps",
    "Breaks",
    "Model 3's MRPE of I",
  ], rows);
}

/** Printed values that disagree with the paper's own numbers or data. */
export function errataTable({ data, subjects, forecasted }: RegionalStudy): Table {
  const printed = (key: string): number => printedNumber(published(key)!);
  const gap = (key: string): string =>
    (100 * (printed(`${key}/observed`) / printed(`${key}/counterfactual`) - 1)).toFixed(2);
  const michigan = subjects.find(({ name }) => name === "Michigan")!.detected.series;
  const daily = differences(casesOf(michigan));
  const recordBy = (date: string): string =>
    addDays(
      michigan.start,
      1 + leastBy(range(daysBetween(michigan.start, date)), (day) => -daily[day]),
    );
  const blind = fitRegion(data, {
    region: "New York",
    model: "2.3",
    testDays: TEST_DAYS,
    lookAhead: false,
  });
  const march = (a: number): string =>
    percent(mean(range(31).map((day) => 1 - reportedShare({ form: "quadratic", a }, day + 1))));
  const reduction = 100 *
    (1 - printed("New York/Model 2.3/infected") / printed("New York/Model 1/infected"));
  const rows = [
    [
      "Texas's counterfactual gap, %",
      "Texas/2020-06-17/gap",
      `${gap("Texas/2020-06-17")}, from the paper's two counts`,
    ],
    [
      "Florida's first gap, %",
      "Florida/2020-06-12/gap",
      `${gap("Florida/2020-06-12")}, from the paper's two counts; cut, not rounded`,
    ],
    [
      "New York's reduction, %",
      "New York/reduction",
      `${reduction.toFixed(1)}, from the rounded errors of the table`,
    ],
    [
      "Michigan's sample size",
      "Michigan/steps",
      `${michigan.infected.length} days; the other states' sizes count steps`,
    ],
    [
      "Michigan's record day",
      "michigan-record",
      `${recordBy("2020-11-15")} until mid-November, then ${recordBy("2020-12-31")}`,
    ],
    [
      "Riverside's second date in the text",
      "riverside-second-date",
      `The table has ${published("Riverside/changePoints")}`,
    ],
    [
      "New York's similar states",
      "New York/similar",
      `Without the look-ahead: ${neighborNames(blind).join(", ")}. With it, as for the printed α: ${
        neighborNames(forecasted[0].models["2.3"]).join(", ")
      }`,
    ],
    [
      "Model 2.3 beats Model 1 in every state",
      "states/better-than-model-1",
      `For Florida's I, the paper's table has ${published("Florida/Model 2.3/infected")} against ${
        published("Florida/Model 1/infected")
      }`,
    ],
    [
      "About 90% unreported in March",
      "march-under-reporting",
      `The paper's u(t) gives ${march(0.3)} to ${march(0.1)} over its grid of a`,
    ],
  ].map(([what, key, found]) => [what, published(key), found]);
  return new Table({ id: "causes-errata", caption: "Slips in the paper." }, [
    "What",
    "Printed",
    "What explains it",
  ], rows);
}
