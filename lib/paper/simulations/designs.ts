import {
  type Design,
  type Outcome,
  simulate,
  type SimulationOptions,
} from "../../analysis/simulate.ts";
import { SCENARIOS } from "../../simulate/scenarios.ts";
import { summarise } from "../../simulate/summarise.ts";
import { BLOCK_DAYS } from "../../sir/options.ts";
import type { MaybeOnce } from "../claims/awaiting.ts";

export const PAPER_REPLICATES = 100;

export const USUAL_BLOCK_DAYS = 8;
const TRIED_BLOCK_DAYS: Record<string, number[]> = {
  A: [4, 8],
  D: [4, 8, 12],
  E: [4, 8, 12],
  F: [4, 8, 12],
};

/** Every design behind the paper's simulation tables and its statements on the VAR. */
export const PAPER_DESIGNS: Design[] = [
  ...Object.values(SCENARIOS).flatMap((scenario) =>
    (TRIED_BLOCK_DAYS[scenario.name] ?? [USUAL_BLOCK_DAYS]).map((blockDays) => ({
      scenario,
      blockDays,
    }))
  ),
  { scenario: SCENARIOS.C, blockDays: USUAL_BLOCK_DAYS, correction: "none" },
];

/** A design's outcome by the authors' habits, and the other runs that its claims refer to. */
export interface StudyOutcome extends Outcome, MaybeOnce {
  /** The same draws without those habits. */
  asDescribed?: Outcome;
  /** The design again on other seeds. */
  repeats?: Outcome[];
  /** The same draws, fitted at the true a. */
  withTrueA?: Outcome;
  /** In a study of several detectors, the name of this one. */
  detectorName?: string;
}

/** Whether the paper has results for this design's scenario and detector. */
export function isInPaper({ scenario, detector, method = "paper" }: Design): boolean {
  const isOurs = Object.hasOwn(SCENARIOS, scenario.name) && !scenario.generate;
  return isOurs && !detector && method === "paper";
}

/** What to call an outcome's detector, unless it is simply the paper's. */
export function detectorOf({ detectorName, detector, method }: StudyOutcome): string | undefined {
  if (detectorName) return detectorName;
  if (detector) return detector.name.replace(/^detector$/, "") || "own";
  return method === "exact" ? method : undefined;
}

/** The days in a block, if the paper's detector ran. */
export function blockDaysOf(
  { scenario, blockDays, detector, method, knownChanges }: Design,
): number | undefined {
  if (detector || method === "exact" || knownChanges) return undefined;
  return blockDays ?? scenario.detector?.blockDays ?? BLOCK_DAYS;
}

export const keyOf = ({ scenario, blockDays }: Design): string => `${scenario.name}/${blockDays}`;

/** Whether the paper's tables of change points have the design. */
export const isTabled = (design: Design): boolean => !design.correction && keyOf(design) !== "A/4";

/** Switches on what the authors' program does and the paper does not say. */
export function withAuthorsHabits(design: Design): Design {
  const { scenario } = design;
  const spatial = scenario.spatial && { ...scenario.spatial, fullyReported: true };
  return {
    ...design,
    scenario: { ...scenario, spatial },
    varLag: "schwarz",
    poolLags: true,
    scoredPoint: "last",
  };
}

/** Whether the habits change the fits, and not only their scoring. */
function needsOwnFits({ scenario: { noise, spatial, underReporting } }: Design): boolean {
  return Boolean(noise?.autoregression || spatial && underReporting);
}

/** Runs each design with the authors' habits, and without them. */
export async function runBothWays(
  designs: readonly Design[],
  options: SimulationOptions = {},
): Promise<StudyOutcome[]> {
  const refitted = designs.filter(needsOwnFits);
  const outcomes = await simulate([...designs.map(withAuthorsHabits), ...refitted], options);
  const refits = outcomes.slice(designs.length);
  return designs.map((design, i) => {
    const { replicates } = needsOwnFits(design) ? refits[refitted.indexOf(design)] : outcomes[i];
    const summary = summarise(design.scenario, replicates);
    return { ...outcomes[i], asDescribed: { ...design, replicates, summary } };
  });
}
