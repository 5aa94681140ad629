import { range } from "../core/arrays.ts";
import { requireWhole } from "../core/input_error.ts";
import { mapOnPool, type PoolOptions } from "../io/pool.ts";
import { type Replicate, REPLICATE_TASK, type Trial } from "../simulate/replicate.ts";
import { type Scoring, type SimulationSummary, summarise } from "../simulate/summarise.ts";

const REPLICATES = 100;

/** A scenario and the way to fit and score it. */
export type Design = Omit<Trial, "replicate"> & Scoring;

/** A design's replicates, and their summary. */
export interface Outcome extends Design {
  replicates: Replicate[];
  summary: SimulationSummary;
}

export interface SimulationOptions extends PoolOptions {
  /** Default 100. */
  replicates?: number;
}

/**
 * Runs the replicates of each design on a worker pool.
 *
 * @example
 * const [{ summary }] = await simulate([{ scenario: SCENARIOS.D }], { replicates: 4 });
 * console.log(summary.changePoints);
 */
export async function simulate(
  designs: readonly Design[],
  options: SimulationOptions = {},
): Promise<Outcome[]> {
  const { replicates: count = REPLICATES } = options;
  requireWhole("The number of replicates (`replicates`)", count, 1, 100_000);
  const trials = designs.flatMap((design) =>
    range(count).map((replicate) => ({ ...design, replicate }))
  );
  const results = await mapOnPool(REPLICATE_TASK, trials, undefined, options);
  return designs.map((design, i) => {
    const replicates = results.slice(i * count, (i + 1) * count);
    const summary = summarise(design.scenario, replicates, undefined, design);
    return { ...design, replicates, summary };
  });
}
