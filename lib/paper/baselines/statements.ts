// What the paper's text says of the baselines.

import { mean } from "../../core/arrays.ts";
import { COMPARTMENTS } from "../../sir/series.ts";
import { SYMBOLS } from "../../view/fit_panels.ts";
import { Table } from "../../view/table.ts";
import { percent } from "../../view/text.ts";
import { statementsTable } from "../claims/ledger.ts";
import { holds, holdsForAll, notCheckable } from "../claims/rules.ts";
import type { Comparison } from "./compare.ts";
import { methodOf } from "./errors.ts";

export function statements(comparisons: Comparison[]): Table {
  const cases = comparisons.flatMap((one) =>
    COMPARTMENTS.map((key) => ({
      label: `${one.region} ${SYMBOLS[key]}`,
      error: (name: string) => methodOf(one, name).errors[key].mean!,
    }))
  );
  const matched = mean(
    cases.map(({ error }) =>
      Number(error("Model 3") <= 1.5 * Math.min(error("ANN"), error("LSTM")))
    ),
  );
  return statementsTable("baselines-statements", {
    "beats-esir": holdsForAll(
      cases,
      ({ error }) => error("Model 3") < error("eSIR"),
      ({ label }) => label,
    ),
    "matches-networks": holds(matched > 0.5, `true for ${percent(matched)} of the pairs`),
    "architectures-similar": notCheckable(
      "The paper prints no errors for the other architectures and no measure of similarity.",
    ),
  });
}
