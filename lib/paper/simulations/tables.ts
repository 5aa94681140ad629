import { type Spread, summarise } from "../../simulate/summarise.ts";
import { type Cell, Table } from "../../view/table.ts";
import { percent } from "../../view/text.ts";
import { Ledger } from "../claims/ledger.ts";
import { published } from "../claims/published.ts";
import { rounded } from "../claims/rules.ts";
import { isOwnRun, leftOut } from "../own_run.ts";
import {
  blockDaysOf,
  detectorOf,
  isInPaper,
  isTabled,
  keyOf,
  type StudyOutcome,
} from "./designs.ts";
import { forecastKey, ruleOf, UNIT } from "./results.ts";

const twoDigits = (value: number | null): Cell =>
  value === null ? null : Number(value.toPrecision(2));
const SYMBOLS: Record<string, string> = { beta: "β", gamma: "γ", alpha: "α", phi: "φ" };
const symbolOf = (name: string): string => name.replace(/^[a-z]{3,}/, (word) => SYMBOLS[word]);

/** The mean with its error, and the standard deviation with its error, each beside the paper's. */
function spreadCells(
  ledger: Ledger,
  outcome: StudyOutcome,
  key: string,
  spread: Spread & { truth: number },
): Cell[] {
  ledger.check(`${key}/truth`, rounded(spread.truth, UNIT));
  return [
    spread.truth,
    spread.mean,
    twoDigits(spread.standardError),
    ledger.mark(`${key}/mean`, ruleOf(outcome, `${key}/mean`)),
    twoDigits(spread.sd),
    twoDigits(spread.sdError),
    outcome.awaitsRepeats
      ? ledger.postpone(`${key}/sd`)
      : ledger.mark(`${key}/sd`, ruleOf(outcome, `${key}/sd`)),
  ];
}

/** The columns that tell the outcomes apart. Only a study of other detectors names them. */
function designColumns(
  outcomes: StudyOutcome[],
  hasBlocks = true,
): { headers: string[]; cellsOf(outcome: StudyOutcome): Cell[] } {
  const hasDetectors = outcomes.some(detectorOf);
  return {
    headers: ["Scenario", ...hasDetectors ? ["Detector"] : [], ...hasBlocks ? ["Block"] : []],
    cellsOf: (outcome) => [
      outcome.scenario.name,
      ...hasDetectors ? [detectorOf(outcome) ?? "paper"] : [],
      ...hasBlocks ? [blockDaysOf(outcome)] : [],
    ],
  };
}

const SPREAD_HEADERS = ["Truth", "Mean", "± MC", "Paper", "sd", "± MC (sd)", "Paper's sd"];

const lastPartOf = (key: string): string => key.split("/").at(-1)!;

/** Builds a row, and ends it with the checks in it that did not reproduce or are still to come. */
function withVerdict(ledger: Ledger, cells: () => Cell[]): Cell[] {
  const claimsBefore = ledger.claims.length;
  const postponedBefore = ledger.postponed.length;
  const row = cells();
  const made = ledger.claims.slice(claimsBefore);
  const off = made.filter(({ verdict }) => verdict !== "reproduced")
    .map(({ id, verdict }) => `${lastPartOf(id)}: ${verdict}`);
  const awaited = ledger.postponed.slice(postponedBefore)
    .map((key) => `${lastPartOf(key)}: pending`);
  return [...row, [...off, ...awaited].join("; ") || (made.length ? "reproduced" : undefined)];
}

export function locationTable(outcomes: StudyOutcome[], id = "simulated-locations"): Table {
  const ledger = new Ledger();
  const design = designColumns(outcomes);
  const rows = outcomes.filter(isTabled).flatMap((outcome) =>
    outcome.summary.changePoints.map((point, j) => {
      const key = `${keyOf(outcome)}/change${j + 1}`;
      const rate = point.selectionRate;
      const count = outcome.replicates.length;
      return withVerdict(ledger, () => [
        ...design.cellsOf(outcome),
        ...spreadCells(ledger, outcome, key, point),
        rate,
        twoDigits(Math.sqrt(rate * (1 - rate) / count)),
        ledger.mark(`${key}/rate`, ruleOf(outcome, `${key}/rate`)),
      ]);
    })
  );
  const caption =
    "Change points as shares of T, and how often each is selected. “± MC” is the Monte Carlo standard error.";
  return ledger.table({ id, caption }, [
    ...design.headers,
    ...SPREAD_HEADERS,
    "Rate",
    "± MC (rate)",
    "Paper's rate",
    "Verdict",
  ], rows);
}

/** `names` picks scenarios: one name, a list of them, or letters like "ABC". By default all. */
export function parameterTable(
  outcomes: StudyOutcome[],
  names?: string | readonly string[],
): Table {
  const all = [...new Set(outcomes.map(({ scenario }) => scenario.name))];
  const isOneName = typeof names === "string" && all.includes(names);
  const picked = isOneName ? [names] : [...names ?? all];
  const chosen = outcomes.filter(({ scenario, correction }) =>
    picked.includes(scenario.name) && !correction
  );
  const ledger = new Ledger();
  const design = designColumns(chosen);
  const rows = chosen.flatMap((outcome) => {
    const keyFor = (name: string): string => `${keyOf(outcome)}/${name}`;
    const isShown = (name: string) => outcome.isOwn || published(`${keyFor(name)}/mean`);
    return outcome.summary.parameters.filter(({ name }) => isShown(name)).map((parameter) =>
      withVerdict(ledger, () => [
        ...design.cellsOf(outcome),
        symbolOf(parameter.name),
        ...spreadCells(ledger, outcome, keyFor(parameter.name), parameter),
      ])
    );
  });
  const about = {
    id: `simulated-parameters-${picked.join("").toLowerCase().replace(/[^a-z\d]+/g, "-")}`,
    caption: `Estimated parameters in scenario ${
      picked.filter((name) => all.includes(name)).join(", ")
    }.`,
  };
  return ledger.table(about, [...design.headers, "Parameter", ...SPREAD_HEADERS, "Verdict"], rows);
}

/** The means of β and γ when segments are numbered as fitted, against when they are matched by date. */
export function numberingTable(outcomes: StudyOutcome[]): Table {
  const id = "simulated-numbering";
  const outcome = outcomes.find((one) => keyOf(one) === "D/4" && isInPaper(one));
  if (!outcome) return leftOut(id, "It needs scenario D.");
  const { scenario, replicates, summary } = outcome;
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
      id,
      caption: "Two ways to match segments, in scenario D with blocks of 4 days.",
    },
    headers,
    rows,
  );
}

export function forecastTable(outcomes: StudyOutcome[], id = "simulated-errors"): Table {
  const ledger = new Ledger();
  const isOwn = isOwnRun(outcomes);
  const design = designColumns(outcomes, isOwn);
  const rows = outcomes.filter(({ scenario, blockDays }) =>
    isOwn || "ABC".includes(scenario.name) && blockDays === 8
  ).flatMap((outcome) =>
    outcome.summary.forecasts.filter(({ model }) => !outcome.correction || model === "3").map(
      (forecast) => {
        const key = forecastKey(outcome, forecast.model);
        const byText = (outcome.asDescribed ?? outcome).summary.forecasts
          .find(({ model }) => model === forecast.model)!;
        return withVerdict(ledger, () => [
          ...design.cellsOf(outcome),
          `${forecast.model}${outcome.correction ? ", uncorrected" : ""}`,
          ...(["both", "infected", "removed"] as const).flatMap((part) => [
            forecast[part].mean,
            twoDigits(forecast[part].standardError),
            ledger.mark(`${key}/${part}`, ruleOf(outcome, `${key}/${part}`)),
          ]),
          byText.both.mean,
        ]);
      },
    )
  );
  const headers = [
    ...design.headers,
    "Model",
    ...["IR", "I", "R"].flatMap((part) => [`MRPE(${part})`, `± MC (${part})`, `Paper (${part})`]),
    "MRPE(IR) by the text",
    "Verdict",
  ];
  return ledger.table(
    { id, caption: "One-step forecast errors on 20 further days." },
    headers,
    rows,
  );
}

export function hiddenErrorTable(outcomes: StudyOutcome[], id = "simulated-hidden-errors"): Table {
  const design = designColumns(outcomes);
  const rows = outcomes.filter(isTabled).map((outcome) => {
    const { changePoints, falsePoints, exactRate } = outcome.summary;
    const hasChanges = changePoints.length > 0;
    return [
      ...design.cellsOf(outcome),
      hasChanges ? percent(Math.min(...changePoints.map((point) => point.selectionRate))) : null,
      hasChanges ? Math.max(...changePoints.map((point) => point.meanErrorDays ?? 0)) : null,
      falsePoints.mean,
      twoDigits(falsePoints.standardError),
      percent(exactRate),
    ];
  });
  const headers = [
    ...design.headers,
    "Lowest selection rate",
    "Worst mean error, days",
    "False points per run",
    "± MC",
    "Right count, all within 5 days",
  ];
  return new Table(
    { id, caption: "What the selection rate leaves out." },
    headers,
    rows,
  );
}
