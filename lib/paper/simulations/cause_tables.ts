// What the authors' habits change, and the runs behind each cause.

import { type Answer, VERDICT_MARKS } from "../../view/exhibit.ts";
import { type Cell, Table } from "../../view/table.ts";
import { keyInWords } from "../claims/names.ts";
import { estimatesOf, isAccurate } from "./accuracy.ts";
import { STUDIES } from "./cause_runs.ts";
import { CHANCE, WRONG_A } from "./causes.ts";
import type { StudyOutcome } from "./designs.ts";
import { type JudgedResult, judgeResults, valuesOverStudies } from "./results.ts";

const RESULT = "Scenario/block/result";
/** As the paper's smallest values are printed, so that a column of mixed sizes reads alike. */
const DECIMALS = 6;

function withMark({ reproduced, verdict }: Answer): Cell {
  return Number(reproduced).toFixed(DECIMALS) + VERDICT_MARKS[verdict];
}

/** Results with and without the authors' habits. `which` says how they were picked. */
export function bothWaysTable(id: string, which: string, results: JudgedResult[]): Table {
  return new Table(
    { id, caption: `${which} ✓ reproduced, ≈ close, ≠ differs.` },
    [RESULT, "Paper", "With the authors' habits", "By the text"],
    results.map((result) => [
      keyInWords(result.key),
      result.printed,
      withMark(result),
      withMark(result.asDescribed ?? result),
    ]),
  );
}

export function habitsTable(study: StudyOutcome[]): Table {
  const changed = study.flatMap(judgeResults)
    .filter(({ verdict, asDescribed }) =>
      asDescribed && asDescribed.verdict !== verdict &&
      ![verdict, asDescribed.verdict].includes("not-checkable")
    );
  const which = "The results whose verdict the authors' habits change.";
  return bothWaysTable("simulated-habits", which, changed);
}

/** Needs a study from `withCauseRuns`. */
export function chanceTable(study: StudyOutcome[]): Table {
  const rows = study.filter(({ repeats }) => repeats).flatMap((outcome) =>
    judgeResults(outcome).filter(({ verdict }) => ["close", "differs"].includes(verdict)).map(
      (result) => {
        const values = valuesOverStudies(outcome, result.key);
        const ours = [Number(result.reproduced), Math.min(...values), Math.max(...values)];
        return [
          keyInWords(result.key),
          result.printed,
          ...ours.map((value) => value.toFixed(DECIMALS)),
          result.cause === CHANCE.id ? "compatible with chance" : "unknown",
        ];
      },
    )
  );
  const caption =
    `Each number that is close or differs, and its range over ${STUDIES} whole studies. For a standard deviation, the range is that of studies resampled from all their replicates.`;
  const headers = [RESULT, "Paper", "This study", "Least", "Most", "Cause"];
  return new Table({ id: CHANCE.exhibit, caption }, headers, rows);
}

/** Needs a study from `withCauseRuns`. */
export function trueATable(study: StudyOutcome[]): Table {
  const rows = study.flatMap((outcome) => {
    if (!outcome.withTrueA) return [];
    const given = estimatesOf(outcome.withTrueA);
    return estimatesOf(outcome).flatMap((searched, i) =>
      isAccurate(searched) && isAccurate(given[i])
        ? []
        : [[searched.label, outcome.blockDays, searched.truth, searched.mean, given[i].mean]]
    );
  });
  const names = [
    ...new Set(study.filter(({ withTrueA }) => withTrueA).map(({ scenario }) => scenario.name)),
  ];
  const caption = `The mean estimates in ${
    names.join(", ")
  } that miss the truth by over a tenth in either fit.`;
  const headers = ["Estimate", "Block", "Truth", "With the search for a", "At the true a"];
  return new Table({ id: WRONG_A.exhibit, caption }, headers, rows);
}
