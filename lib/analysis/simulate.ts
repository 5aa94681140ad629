import { range } from "../core/arrays.ts";
import type { Warned } from "../core/notice.ts";
import { checked, optionNotices, type OptionsOf, withNotices } from "../core/options.ts";
import { mapStored } from "../io/checkpoints.ts";
import { TRIAL_OPTIONS } from "../simulate/options.ts";
import { type Replicate, REPLICATE_TASK, type Trial } from "../simulate/replicate.ts";
import { type Scoring, type SimulationSummary, summarise } from "../simulate/summarise.ts";
import { DESIGN_OPTIONS, SIMULATION_OPTIONS } from "./study_options.ts";

/** A scenario and the way to fit and score it. */
export type Design = Omit<Trial, "replicate"> & Scoring;

/** A design's replicates, and their summary. */
export interface Outcome extends Design, Partial<Warned> {
  replicates: Replicate[];
  summary: SimulationSummary;
}

export interface SimulationOptions extends OptionsOf<typeof SIMULATION_OPTIONS> {}

/** All that a design's fits depend on, in one order, so that equal designs share their stored results. */
function trialOf(design: Design): Omit<Trial, "replicate"> {
  const names = Object.keys(TRIAL_OPTIONS) as (keyof typeof TRIAL_OPTIONS)[];
  const settings = Object.fromEntries(names.map((name) => [name, design[name]]));
  return { ...settings, scenario: design.scenario };
}

/**
 * Runs the replicates of each design on a worker pool.
 *
 * @example
 * const [{ summary }] = await simulate([{ scenario: SCENARIOS.D }], { replicates: 4 });
 * console.log(summary.changePoints);
 */
export async function simulate(
  given: readonly Design[],
  asked: SimulationOptions = {},
): Promise<Outcome[]> {
  const options = checked(SIMULATION_OPTIONS, asked);
  const designs = given.map((design) => checked(DESIGN_OPTIONS, design, [{ ...design }]));
  const { replicates: count = SIMULATION_OPTIONS.replicates.default! } = options;
  const trials = designs.map(trialOf).flatMap((trial) =>
    range(count).map((replicate) => ({ ...trial, replicate }))
  );
  const results = await mapStored(REPLICATE_TASK, trials, undefined, {
    ...options,
    kind: "simulated epidemics",
    jobsPerEntry: count,
  });
  return designs.map((design, i) => {
    const replicates = results.slice(i * count, (i + 1) * count);
    const summary = summarise(design.scenario, replicates, undefined, design);
    return withNotices<Outcome>({ ...design, replicates, summary }, [
      ...optionNotices(SIMULATION_OPTIONS, options),
      ...optionNotices(DESIGN_OPTIONS, design, [{ ...design }]),
    ]);
  });
}
