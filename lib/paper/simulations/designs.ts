import {
  type Design,
  type Outcome,
  simulate,
  type SimulationOptions,
} from "../../analysis/simulate.ts";
import { SCENARIOS } from "../../simulate/scenarios.ts";

export const PAPER_REPLICATES = 100;

const USUAL_BLOCK_DAYS = 8;
const BLOCK_DAYS: Record<string, number[]> = {
  A: [4, 8],
  D: [4, 8, 12],
  E: [4, 8, 12],
  F: [4, 8, 12],
};

/** Every design behind the paper's simulation tables and its statements on the VAR. */
const PAPER_DESIGNS: Design[] = [
  ...Object.values(SCENARIOS).flatMap((scenario) =>
    (BLOCK_DAYS[scenario.name] ?? [USUAL_BLOCK_DAYS]).map((blockDays) => ({ scenario, blockDays }))
  ),
  { scenario: SCENARIOS.C, blockDays: USUAL_BLOCK_DAYS, correction: "none" },
];

/** The paper's whole simulation study. */
export function runStudy(options: SimulationOptions = {}): Promise<Outcome[]> {
  return simulate(PAPER_DESIGNS, options);
}
