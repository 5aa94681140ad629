// The paper's tables, from a study's rows. Each varied option has a column.

import { groupBy, median } from "../core/arrays.ts";
import { type Cell, Table } from "../view/table.ts";
import { BASELINES } from "./baselines/run.ts";
import type { StudyCheck } from "./checks.ts";
import { COUNTERFACTUAL_DAYS, FOLLOWING_DAYS } from "./events.ts";
import type { Varied } from "./grid.ts";
import type { Studied } from "./job.ts";
import type { StudyData } from "./result.ts";
import * as rows from "./rows.ts";
import { eitherOf } from "./subject.ts";
import { correctionInWords, detectorInWords, mergedChoices } from "./wording.ts";

/** A table without its id. One without rows is left out. */
type Content = { caption: string; headers: string[]; rows: Cell[][] };
type Kind = (subjects: readonly Studied[], result: StudyData) => Content;

/** A longer list of neighbours is only counted. */
const MOST_NAMES = 8;

const listed = (dates: string[]): string => dates.join(", ") || "none";
const variedNames = ([{ varied }]: readonly Studied[]): string[] => Object.keys(varied);

function variedCells(names: string[], row: Varied): Cell[] {
  return names.map((name) =>
    typeof row[name] === "number" ? row[name] : String(row[name] ?? "default")
  );
}

/** Each subject's rows, after its region and its varied options. */
function bySubject(
  subjects: readonly Studied[],
  caption: string,
  headers: string[],
  cellsOf: (subject: Studied) => Cell[][],
): Content {
  const names = variedNames(subjects);
  const all = subjects.flatMap((one) =>
    cellsOf(one).map((cells) => [one.region, ...variedCells(names, one.varied), ...cells])
  );
  return { caption, headers: ["Region", ...names, ...headers], rows: all };
}

const settings: Kind = (subjects) => ({
  caption: "The settings that ran, beside the paper's.",
  headers: ["Choice", "This study", "The paper", "Differs"],
  rows: mergedChoices(subjects.flatMap(({ choices }) => choices))
    .map(({ topic, ran, inPaper, differs }) => [topic, ran, inPaper, differs ? "yes" : "no"]),
});

const changePoints: Kind = (subjects) => {
  const fits = subjects.map(({ detected }) => detected);
  const hasA = fits.some(({ underReporting }) => underReporting.a !== undefined);
  const caption = "The training days and Model 1's change points, with " +
    `${eitherOf(fits.map(detectorInWords))} and ${eitherOf(fits.map(correctionInWords))}.`;
  return bySubject(
    subjects,
    caption,
    ["From", "To", ...hasA ? ["a"] : [], "Change points"],
    (one) => {
      const dates = listed(rows.changePointRows(one).map(({ date }) => date));
      return rows.windowRows(one).map((
        { start, end, a },
      ) => [start, end, ...hasA ? [a] : [], dates]);
    },
  );
};

export const RATE_HEADERS = ["From", "To", "β", "s.e. of β", "γ", "s.e. of γ", "β/γ"];

export function rateCells({ detected }: Pick<Studied, "detected">): Cell[][] {
  return rows.segmentRowsOf(detected).map((
    { start, end, beta, betaError, gamma, gammaError, ratio },
  ) => [start, end, beta, betaError, gamma, gammaError, ratio]);
}

const rates: Kind = (subjects) =>
  bySubject(subjects, "Model 1's rates per day, with standard errors.", RATE_HEADERS, rateCells);

const events: Kind = (subjects) =>
  bySubject(
    subjects,
    `Each policy date, the first change point within ${FOLLOWING_DAYS} days after it, and I ` +
      `${COUNTERFACTUAL_DAYS} days after it. The last column is I had the rates of that date's ` +
      "block held, which only the paper's detector gives. None of this shows a cause.",
    ["Event", "Date", "Next change", "I observed", "I at the earlier rates"],
    (one) =>
      rows.eventRows(one).map((
        { label, date, nextChange, observed, counterfactual },
      ) => [
        label,
        date,
        nextChange ?? "none",
        observed,
        counterfactual && Math.round(counterfactual),
      ]),
  );

const neighbors: Kind = (subjects) =>
  bySubject(
    subjects,
    "The neighbours in each model's spatial term, with their weights.",
    ["Model", "Neighbours"],
    (one) =>
      [...groupBy(rows.neighborRows(one), ({ model }) => model)].map(([model, all]) => {
        const names = all.map(({ neighbor, weight }) => `${neighbor} (${weight.toFixed(2)})`);
        return [model, all.length > MOST_NAMES ? `${all.length} regions` : names.join("; ")];
      }),
  );

const alphas: Kind = (subjects) =>
  bySubject(
    subjects,
    "The spatial effect α, with its 95% interval by least squares, which takes the errors as " +
      "independent. A model without neighbours has none.",
    ["Model", "α", "Low", "High", "p"],
    (one) =>
      rows.alphaRows(one).map((
        { model, alpha, low, high, pValue },
      ) => [model, alpha, low, high, pValue]),
  );

const autoregressions: Kind = (subjects) =>
  bySubject(
    subjects,
    "The pieces of Model 3's VAR, between the breaks in its coefficients. The last piece forecasts.",
    ["From", "To", "Lag"],
    (one) => rows.autoregressionRows(one).map(({ start, end, lag }) => [start, end, lag]),
  );

function errorsInWords(subjects: readonly Studied[]): string {
  const tests = subjects.flatMap(rows.scoredOf).map(({ test }) => test);
  const days = eitherOf(tests.map(({ observed }) => observed.infected.length));
  const ran = BASELINES.filter((name) => tests.some((test) => test.name === name));
  const slow =
    ` For ${ran.join(", ")}, the change points come from the kit's exact detector, and ` +
    "each day's fit is an update of the day before's.";
  return `the mean relative prediction error (MRPE) of the one-day forecasts, on ${days} test ` +
    `${days === "1" ? "day" : "days"}.${ran.length ? slow : ""}`;
}

const errors: Kind = (subjects) =>
  bySubject(
    subjects,
    `For each region and model, ${errorsInWords(subjects)} Each sd is over those days.`,
    ["Model", "MRPE(I)", "sd (I)", "MRPE(R)", "sd (R)"],
    (one) =>
      [...groupBy(rows.errorRows(one), ({ model }) => model)]
        .map(([model, both]) => [model, ...both.flatMap(({ mrpe, sd }) => [mrpe, sd])]),
  );

const medianErrors: Kind = (subjects, result) => {
  const names = variedNames(subjects);
  const groups = groupBy(
    result.errors,
    (row) => JSON.stringify([variedCells(names, row), row.model]),
  );
  const all = [...groups.values()].map((same) => {
    const medianOf = (symbol: string): Cell => {
      const values = same.flatMap(({ series, mrpe }) => series === symbol ? mrpe ?? [] : []);
      return values.length ? median(values) : null;
    };
    const regions = new Set(same.map(({ region }) => region)).size;
    return [...variedCells(names, same[0]), same[0].model, regions, medianOf("I"), medianOf("R")];
  });
  return {
    caption: `For each model, the median over its regions of ${errorsInWords(subjects)}`,
    headers: [...names, "Model", "Regions", "MRPE(I)", "MRPE(R)"],
    rows: all,
  };
};

export const CHECKS_CAPTION =
  "Do the conclusions hold in these regions? Each test states its threshold. A series is one " +
  "region's I or R.";
export const CHECK_HEADERS = ["Conclusion", "Test", "Found", "Result"];

export function checkCells(check: StudyCheck): Cell[] {
  const result = check.passed === null ? "too few to tell" : check.passed ? "passes" : "fails";
  return [check.conclusion, check.test, check.found, result];
}

const checks: Kind = (subjects, result) => {
  const names = variedNames(subjects);
  return {
    caption: CHECKS_CAPTION,
    headers: [...names, ...CHECK_HEADERS],
    rows: result.checks.map((check) => [...variedCells(names, check), ...checkCells(check)]),
  };
};

const warnings: Kind = (_, { notices }) => ({
  caption: "Warnings.",
  headers: ["Warning", "Code", "Dates"],
  rows: notices.map(({ message, code, dates }) => [message, code, dates.join(" ")]),
});

const KINDS = {
  settings,
  changePoints,
  rates,
  events,
  neighbors,
  alphas,
  autoregressions,
  medianErrors,
  errors,
  checks,
  warnings,
};

/** For each table that has rows, a function that gives it under an id. */
export function tableMakers(
  subjects: readonly Studied[],
  result: StudyData,
): [string, (id: string) => Table][] {
  return Object.entries(KINDS).flatMap(([name, kind]) => {
    const { caption, headers, rows } = kind(subjects, result);
    return rows.length ? [[name, (id: string) => new Table({ id, caption }, headers, rows)]] : [];
  });
}
