// The runs behind the causes of the published errors that do not reproduce.

import { COMPARTMENTS } from "../../sir/series.ts";
import { BASELINES } from "../../study/baselines/run.ts";
import { SYMBOLS } from "../../view/fit_panels.ts";
import { type Cell, Table } from "../../view/table.ts";
import { printedNumber, published } from "../claims/published.ts";
import { DAILY_REFIT, ESIR_DRAWS, NETWORK_SEEDS } from "./causes.ts";
import type { Comparison } from "./compare.ts";
import { ERROR_UNIT, inUnits } from "./errors.ts";
import { errorResults } from "./verdicts.ts";

const CAUSE_WORDS: Record<string, string> = {
  [ESIR_DRAWS.id]: "compatible with chance",
  [NETWORK_SEEDS.id]: "compatible with chance",
  [DAILY_REFIT.id]: "the daily update",
};

/** Two decimals, since half a printed unit decides. */
function span(values: number[]): string | undefined {
  if (values.length === 0) return undefined;
  const ends = new Set([Math.min(...values), Math.max(...values)]);
  const texts = [...ends].map((end) => (end / ERROR_UNIT).toFixed(2));
  return `${texts.join(" to ")} (${values.length})`;
}

function missedRows(one: Comparison, name: typeof BASELINES[number]): Cell[][] {
  const results = COMPARTMENTS.flatMap((key) => errorResults(one, name, key));
  return results.flatMap(({ id, key, part, seeds, chance, refitted, rule }) => {
    const printed = published(id);
    if (printed === undefined) return [];
    const { verdict, cause } = rule(printed);
    if (verdict === "reproduced" || verdict === "not-checkable") return [];
    return [[
      one.region,
      name,
      `${part === "sd" ? "sd" : "MRPE"} of ${SYMBOLS[key]}`,
      inUnits(printedNumber(printed)),
      span(seeds),
      chance.length > seeds.length ? span(chance) : undefined,
      span(refitted),
      CAUSE_WORDS[cause!] ?? cause,
    ]];
  });
}

/** Each published error that lies outside the range of our seeds, beside further runs. */
export function seedChanceTable(comparisons: Comparison[]): Table {
  const caption =
    "The published errors that are close or differ, in units of 0.0001, with the range " +
    "and number of our runs. A cause needs the paper's value within half a unit of its range.";
  return new Table(
    { id: "baselines-seed-chance", caption },
    ["State", "Method", "Value", "Paper", "Our seeds", "Further runs", "Daily refit", "Cause"],
    comparisons.flatMap((one) => BASELINES.flatMap((name) => missedRows(one, name))),
  );
}
