import type { Outcome } from "../../analysis/simulate.ts";
import { type Spread, summarise } from "../../simulate/summarise.ts";
import { type Cell, Table } from "../../view/table.ts";
import { percent } from "../../view/text.ts";
import { Ledger, statementsTable } from "../claims/ledger.ts";
import { printedNumber, published } from "../claims/published.ts";
import { holds, holdsForAll, monteCarlo, rounded, type Rule } from "../claims/rules.ts";
import { PAPER_REPLICATES } from "./designs.ts";

const UNIT = 1e-4;
const keyOf = ({ scenario, blockDays }: Outcome): string => `${scenario.name}/${blockDays}`;
const isTabled = (outcome: Outcome): boolean => !outcome.correction && keyOf(outcome) !== "A/4";
const twoDigits = (value: number | null): Cell =>
  value === null ? null : Number(value.toPrecision(2));
const SYMBOLS: Record<string, string> = { beta: "β", gamma: "γ", alpha: "α", phi: "φ" };
const symbolOf = (name: string): string => name.replace(/^[a-z]{3,}/, (word) => SYMBOLS[word]);

/** Where the paper prints no standard deviation, its mean is taken to be as uncertain as ours. */
function meanRule(key: string, { mean, sd, standardError }: Spread, unit = UNIT): Rule {
  const printedSd = published(`${key}/sd`);
  const theirs = (printedSd ? printedNumber(printedSd) : sd!) / Math.sqrt(PAPER_REPLICATES);
  return monteCarlo(mean ?? NaN, unit, () => Math.hypot(standardError!, theirs));
}

function sdRule({ sd, sdError }: Spread): Rule {
  return monteCarlo(sd ?? NaN, UNIT, () => Math.SQRT2 * sdError!);
}

function rateRule(rate: number, count: number): Rule {
  return monteCarlo(rate, 0.01, (target) => {
    const pooled = (rate * count + target * PAPER_REPLICATES) / (count + PAPER_REPLICATES);
    return Math.sqrt(pooled * (1 - pooled) * (1 / count + 1 / PAPER_REPLICATES));
  });
}

/** The mean with its error, and the standard deviation with its error, each beside the paper's. */
function spreadCells(ledger: Ledger, key: string, spread: Spread & { truth: number }): Cell[] {
  ledger.check(`${key}/truth`, rounded(spread.truth, UNIT));
  return [
    spread.truth,
    spread.mean,
    twoDigits(spread.standardError),
    ledger.mark(`${key}/mean`, meanRule(key, spread)),
    twoDigits(spread.sd),
    twoDigits(spread.sdError),
    ledger.mark(`${key}/sd`, sdRule(spread)),
  ];
}

const SPREAD_HEADERS = ["Truth", "Mean", "± MC", "Paper", "sd", "± MC (sd)", "Paper's sd"];

/** Builds a row, and ends it with the checks in it that did not reproduce. */
function withVerdict(ledger: Ledger, cells: () => Cell[]): Cell[] {
  const before = ledger.claims.length;
  const row = cells();
  const made = ledger.claims.slice(before);
  const off = made.filter(({ verdict }) => verdict !== "reproduced").map(({ id, verdict }) =>
    `${id.split("/").at(-1)}: ${verdict}`
  );
  return [...row, off.join("; ") || (made.length ? "reproduced" : undefined)];
}

export function locationTable(outcomes: Outcome[]): Table {
  const ledger = new Ledger();
  const rows = outcomes.filter(isTabled).flatMap((outcome) =>
    outcome.summary.changePoints.map((point, j) => {
      const key = `${keyOf(outcome)}/change${j + 1}`;
      const rate = point.selectionRate;
      const count = outcome.replicates.length;
      return withVerdict(ledger, () => [
        outcome.scenario.name,
        outcome.blockDays,
        ...spreadCells(ledger, key, point),
        rate,
        twoDigits(Math.sqrt(rate * (1 - rate) / count)),
        ledger.mark(`${key}/rate`, rateRule(rate, count)),
      ]);
    })
  );
  const caption =
    "Change points as shares of T, and how often each is selected. “± MC” is the Monte Carlo standard error.";
  return ledger.table({ id: "simulated-locations", caption }, [
    "Scenario",
    "Block",
    ...SPREAD_HEADERS,
    "Rate",
    "± MC (rate)",
    "Paper's rate",
    "Verdict",
  ], rows);
}

/** `names` picks scenarios, like "ABC". */
export function parameterTable(outcomes: Outcome[], names: string): Table {
  const ledger = new Ledger();
  const rows = outcomes.filter(({ scenario, correction }) =>
    names.includes(scenario.name) && !correction
  ).flatMap((outcome) =>
    outcome.summary.parameters.filter(({ name }) => published(`${keyOf(outcome)}/${name}/mean`))
      .map((parameter) =>
        withVerdict(ledger, () => [
          outcome.scenario.name,
          outcome.blockDays,
          symbolOf(parameter.name),
          ...spreadCells(ledger, `${keyOf(outcome)}/${parameter.name}`, parameter),
        ])
      )
  );
  const about = {
    id: `simulated-parameters-${names.toLowerCase()}`,
    caption: `Estimated parameters in scenario ${[...names].join(", ")}.`,
  };
  return ledger.table(
    about,
    ["Scenario", "Block", "Parameter", ...SPREAD_HEADERS, "Verdict"],
    rows,
  );
}

/** The means of β and γ when segments are numbered as fitted, against when they are matched by date. */
export function numberingTable(outcomes: Outcome[]): Table {
  const { scenario, replicates, summary } = outcomes.find((outcome) => keyOf(outcome) === "D/4")!;
  const rows = summarise(scenario, replicates, "date").parameters.map(
    ({ name, truth, mean, sd }, i) => {
      const inOrder = summary.parameters[i];
      const printed = ["mean", "sd"].map((part) => published(`D/4/${name}/${part}`));
      return [
        symbolOf(name),
        truth,
        mean,
        twoDigits(sd),
        inOrder.mean,
        twoDigits(inOrder.sd),
        ...printed,
      ];
    },
  );
  const headers = [
    "Parameter",
    "Truth",
    "Mean, by date",
    "sd, by date",
    "Mean, in order",
    "sd, in order",
    "Paper",
    "Paper's sd",
  ];
  return new Table(
    {
      id: "simulated-numbering",
      caption: "Two ways to match segments, in scenario D with blocks of 4 days.",
    },
    headers,
    rows,
  );
}

export function forecastTable(outcomes: Outcome[]): Table {
  const ledger = new Ledger();
  const rows = outcomes.filter(({ scenario, blockDays }) =>
    "ABC".includes(scenario.name) && blockDays === 8
  ).flatMap((outcome) =>
    outcome.summary.forecasts.filter(({ model }) => !outcome.correction || model === "3").map(
      (forecast) => {
        const key = `${keyOf(outcome)}/${
          outcome.correction ? "uncorrected" : `model${forecast.model}`
        }`;
        return withVerdict(ledger, () => [
          outcome.scenario.name,
          `${forecast.model}${outcome.correction ? ", uncorrected" : ""}`,
          ...(["both", "infected", "removed"] as const).flatMap((part) => [
            forecast[part].mean,
            twoDigits(forecast[part].standardError),
            ledger.mark(`${key}/${part}`, meanRule(key, forecast[part], 1e-6)),
          ]),
        ]);
      },
    )
  );
  const headers = [
    "Scenario",
    "Model",
    ...["IR", "I", "R"].flatMap((part) => [`MRPE(${part})`, `± MC (${part})`, `Paper (${part})`]),
    "Verdict",
  ];
  return ledger.table(
    { id: "simulated-errors", caption: "One-step forecast errors on 20 further days." },
    headers,
    rows,
  );
}

export function hiddenErrorTable(outcomes: Outcome[]): Table {
  const rows = outcomes.filter(isTabled).map((
    { scenario, blockDays, summary: { changePoints, falsePoints, exactRate } },
  ) => [
    scenario.name,
    blockDays,
    percent(Math.min(...changePoints.map((point) => point.selectionRate))),
    Math.max(...changePoints.map((point) => point.meanErrorDays ?? 0)),
    falsePoints.mean,
    twoDigits(falsePoints.standardError),
    percent(exactRate),
  ]);
  const headers = [
    "Scenario",
    "Block",
    "Lowest selection rate",
    "Worst mean error, days",
    "False points per run",
    "± MC",
    "Right count, all within 5 days",
  ];
  return new Table(
    { id: "simulated-hidden-errors", caption: "What the selection rate leaves out." },
    headers,
    rows,
  );
}

export function statements(outcomes: Outcome[]): Table {
  const tabled = outcomes.filter(isTabled);
  const among = (names: string): Outcome[] =>
    tabled.filter(({ scenario }) => names.includes(scenario.name));
  const found = ({ summary }: Outcome): boolean =>
    summary.changePoints.every(({ selectionRate }) => selectionRate >= 0.95);
  const error = ({ summary }: Outcome, model: string): number =>
    summary.forecasts.find((one) => one.model === model)!.both.mean!;
  const lowers = (after: number, before: number): Rule =>
    holds(after < before, `${percent(after / before)} of the error remains`);
  const [a, c] = among("AC");
  const uncorrected = outcomes.find(({ correction }) => correction)!;
  const estimates = among("BCF").flatMap((outcome) =>
    outcome.summary.parameters.filter(({ name }) => !name.startsWith("phi")).map((one) => ({
      ...one,
      label: `${outcome.scenario.name} ${one.name}`,
    }))
  );
  return statementsTable("simulated-statements", {
    "simulated-locations": holdsForAll(tabled, found, keyOf),
    "simulated-block-size": holdsForAll(among("DEF"), found, keyOf),
    "simulated-parameters": holdsForAll(
      estimates,
      ({ mean, truth }) => Math.abs(mean! / truth - 1) <= 0.1,
      ({ label }) => label,
    ),
    "simulated-spatial": lowers(error(a, "2"), error(a, "1")),
    "simulated-correction": lowers(error(c, "3"), error(uncorrected, "3")),
  });
}
