// What eSIR scores under each reading of its band.

import { mean } from "../../core/arrays.ts";
import { COMPARTMENTS } from "../../sir/series.ts";
import type { Finding } from "../../view/exhibit.ts";
import { SYMBOLS } from "../../view/fit_panels.ts";
import { Table } from "../../view/table.ts";
import { printedNumber, published } from "../claims/published.ts";
import type { Comparison } from "./compare.ts";
import { casesOf, inUnits, methodOf } from "./errors.ts";
import { ESIR_WITH_SLIP } from "./redraws.ts";
import { errorResults } from "./verdicts.ts";

function percentRange(shares: number[]): string {
  const ends = [Math.min(...shares), Math.max(...shares)];
  return ends.map((share) => `${(100 * share).toFixed(2)}%`).join(" to ");
}

/** Nothing, for regions that the paper does not compare. */
function slipFindings(comparisons: Comparison[]): Finding[] {
  const printedCases = casesOf(comparisons).filter(({ one, key }) =>
    published(`${one.region}/eSIR/${key}`)
  );
  if (printedCases.length === 0) return [];
  const judgements = printedCases.flatMap(({ one, key }) =>
    errorResults(one, "eSIR", key).filter(({ part }) => part === "mean")
  ).map(({ id, rule }) => rule(published(id)!));
  const bySlip = judgements.filter(({ verdict }) => verdict === "reproduced");
  const byMedian = judgements.filter(({ asDescribed }) => asDescribed?.verdict === "reproduced");
  const errorsOf = (name: string): string =>
    percentRange(printedCases.map(({ one, key }) => methodOf(one, name).errors[key].mean!));
  const text = "The authors read eSIR's forecast with a slip of one index: with it, " +
    `${bySlip.length} of the ${judgements.length} published errors reproduce, ` +
    `and without it ${byMedian.length}. Read correctly, eSIR errs by ${errorsOf("eSIR")} ` +
    `instead of ${errorsOf(ESIR_WITH_SLIP)}, and Model 3 by ${errorsOf("Model 3")}.`;
  return [{ id: "esir-slip", text }];
}

/** eSIR's published errors beside those of three readings of one sampling run. */
export function slipTable(comparisons: Comparison[]): Table {
  const rows = comparisons.flatMap((one) =>
    COMPARTMENTS.map((key) => {
      const { errors, predicted, observed } = methodOf(one, "eSIR");
      const printed = published(`${one.region}/eSIR/${key}`);
      return [
        one.region,
        SYMBOLS[key],
        printed && inUnits(printedNumber(printed)),
        inUnits(methodOf(one, ESIR_WITH_SLIP).errors[key].mean),
        inUnits(methodOf(one, "eSIR midpoint").errors[key].mean),
        inUnits(errors[key].mean),
        inUnits(mean(predicted[key].map((value, day) => value / observed[key][day] - 1))),
      ];
    })
  );
  const caption = "eSIR's MRPE under three readings of one run, in units of 0.0001. " +
    "The slip is the authors'; the median is what eSIR really scores.";
  return new Table(
    { id: "baselines-esir-slip", caption, findings: slipFindings(comparisons) },
    ["State", "Series", "Paper", "With slip", "Midpoint", "Median", "Signed error of the median"],
    rows,
  );
}
