// The runs that can show why a result of the study is not reproduced.

import { type Design, simulate } from "../../analysis/simulate.ts";
import { DESIGN_OPTIONS } from "../../analysis/study_options.ts";
import { range } from "../../core/arrays.ts";
import { DEFAULT_SEED } from "../../core/random.ts";
import type { PoolOptions } from "../../io/pool.ts";
import type { StudyOutcome } from "./designs.ts";
import { judgeResults, printedKeys } from "./results.ts";

/** Studies of each design, the reported one included. It is what a notebook can afford. */
export const STUDIES = 10;

function designOf(outcome: StudyOutcome): Design {
  const settings = Object.entries(outcome).filter(([name]) => name in DESIGN_OPTIONS);
  return Object.fromEntries(settings) as Design;
}

function otherSeeds(design: Design): Design[] {
  const { seed = DEFAULT_SEED } = design;
  return range(STUDIES - 1).map((i) => ({ ...design, seed: seed + i + 1 }));
}

function atTrueA(design: Design): Design[] {
  const { scenario: { underReporting }, correction } = design;
  return underReporting && !correction ? [{ ...design, correction: underReporting.a }] : [];
}

/** Repeats judge a standard deviation, and show whether chance explains a miss. Nothing else reads them. */
function needsRepeats(outcome: StudyOutcome): boolean {
  if (outcome.isOwn) return false;
  const keys = printedKeys(outcome);
  return keys.some((key) => key.endsWith("/sd")) ||
    judgeResults(outcome).some(({ verdict }) => verdict !== "reproduced");
}

/**
 * Repeats each design whose printed results need it, and refits each search for a at the true a.
 * The tables of the study that is returned judge each standard deviation by all those replicates, and
 * name the causes that these runs show.
 */
export async function withCauseRuns(
  study: readonly StudyOutcome[],
  pool: PoolOptions = {},
): Promise<StudyOutcome[]> {
  const plans = study.map((outcome) => {
    const design = designOf(outcome);
    return {
      outcome,
      repeats: needsRepeats(outcome) ? otherSeeds(design) : [],
      trueA: atTrueA(design),
    };
  });
  const designs = plans.flatMap(({ repeats, trueA }) => [...repeats, ...trueA]);
  const runs = await simulate(designs, { ...pool, replicates: study[0]?.replicates.length });
  const runOf = (design: Design) => runs[designs.indexOf(design)];
  return plans.map(({ outcome, repeats, trueA }) => ({
    ...outcome,
    awaitsRepeats: false,
    repeats: repeats.length ? repeats.map(runOf) : undefined,
    withTrueA: trueA.map(runOf)[0],
  }));
}
