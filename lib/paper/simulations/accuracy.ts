// What we take the paper's "accurately" to mean.

import type { Outcome } from "../../analysis/simulate.ts";
import type { SimulationSummary } from "../../simulate/summarise.ts";
import { partInWords } from "../claims/names.ts";

export const LEAST_SELECTION_RATE = 0.95;
/** How far a mean estimate may lie from the truth, as a share of it. */
export const MOST_BIAS = 0.1;

export type Estimate = SimulationSummary["parameters"][number] & { label: string };

export function findsEveryChange({ summary }: Outcome): boolean {
  return summary.changePoints.every(({ selectionRate }) => selectionRate >= LEAST_SELECTION_RATE);
}

/** The estimates of β, γ, α and a. */
export function estimatesOf({ scenario, summary }: Outcome): Estimate[] {
  return summary.parameters.filter(({ name }) => !name.startsWith("phi"))
    .map((one) => ({ ...one, label: `${scenario.name}'s ${partInWords(one.name)}` }));
}

export function isAccurate({ mean, truth }: Estimate): boolean {
  return mean !== null && Math.abs(mean / truth - 1) <= MOST_BIAS;
}
