// What eSIR scores under each reading of its band.

import { mean } from "../../core/arrays.ts";
import { COMPARTMENTS } from "../../sir/series.ts";
import { SYMBOLS } from "../../view/fit_panels.ts";
import { Table } from "../../view/table.ts";
import { published } from "../claims/published.ts";
import type { Comparison } from "./compare.ts";
import { inUnits, methodOf } from "./errors.ts";

export function midpointTable(comparisons: Comparison[]): Table {
  const rows = comparisons.flatMap((one) =>
    COMPARTMENTS.map((key) => {
      const { errors, predicted, observed, bands } = methodOf(one, "eSIR");
      const bias = mean(predicted[key].map((value, day) => value / observed[key][day] - 1));
      const reach = mean(
        bands!.map((band, day) => (band[key][1] - band[key][0]) / 2 / observed[key][day]),
      );
      const values = [
        errors[key].mean,
        methodOf(one, "eSIR midpoint").errors[key].mean,
        Number(published(`${one.region}/eSIR/${key}`)),
        bias,
        reach,
      ];
      return [one.region, SYMBOLS[key], ...values.map(inUnits)];
    })
  );
  const headers = [
    "State",
    "Series",
    "MRPE of the median",
    "MRPE of the midpoint",
    "Paper",
    "Signed error of the median",
    "Half the 95% band",
  ];
  return new Table(
    {
      id: "baselines-midpoint",
      caption:
        "Two readings of eSIR's forecast, relative to the observed value, in units of 0.0001.",
    },
    headers,
    rows,
  );
}
