import type { Outcome } from "../../analysis/simulate.ts";
import type { Table } from "../../view/table.ts";
import { percent } from "../../view/text.ts";
import { besideText, explain, type Switch } from "../claims/explain.ts";
import { statementsTable } from "../claims/ledger.ts";
import { byChance, holds, holdsForAll, type Rule } from "../claims/rules.ts";
import { estimatesOf, findsEveryChange, isAccurate } from "./accuracy.ts";
import { WRONG_A } from "./causes.ts";
import { isTabled, keyOf, type StudyOutcome } from "./designs.ts";

/** Judges a statement on one version of the study. */
type Statement = (outcomes: Outcome[]) => Rule;

function among<T extends Outcome>(outcomes: T[], names: string): T[] {
  return outcomes.filter((outcome) => isTabled(outcome) && names.includes(outcome.scenario.name));
}

function errorOf({ summary }: Outcome, model: string): number {
  return summary.forecasts.find((one) => one.model === model)!.both.mean!;
}

function lowers(after: number, before: number): Rule {
  return holds(after < before, `${percent(after / before)} of the error remains`);
}

function areAccurate(outcomes: Outcome[]): Rule {
  return holdsForAll(outcomes.flatMap(estimatesOf), isAccurate, ({ label }) => label);
}

export function statements(outcomes: StudyOutcome[]): Table {
  const byText = outcomes.map((outcome) => outcome.asDescribed ?? outcome);
  const judge = (statement: Statement, switches: Switch[] = []): Rule =>
    explain(besideText(byChance(statement(outcomes)), statement(byText)), switches);
  const atTrueA = among(outcomes, "BCF").flatMap(({ withTrueA }) => withTrueA ?? []);
  const wrongA = atTrueA.length ? [{ cause: WRONG_A, rule: areAccurate(atTrueA) }] : [];

  return statementsTable("simulated-statements", {
    "simulated-locations": judge((all) =>
      holdsForAll(all.filter(isTabled), findsEveryChange, keyOf)
    ),
    "simulated-block-size": judge((all) => holdsForAll(among(all, "DEF"), findsEveryChange, keyOf)),
    "simulated-parameters": judge((all) => areAccurate(among(all, "BCF")), wrongA),
    "simulated-spatial": judge((all) => {
      const [a] = among(all, "A");
      return lowers(errorOf(a, "2"), errorOf(a, "1"));
    }),
    "simulated-correction": judge((all) => {
      const [corrected] = among(all, "C");
      const uncorrected = all.find(({ correction }) => correction)!;
      return lowers(errorOf(corrected, "3"), errorOf(uncorrected, "3"));
    }),
  });
}
