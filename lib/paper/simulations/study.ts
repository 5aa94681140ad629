import type { SimulationOptions } from "../../analysis/simulate.ts";
import { DEFAULT_SEED } from "../../core/random.ts";
import { SCENARIOS } from "../../simulate/scenarios.ts";
import { CLUSTERINGS } from "../../sir/options.ts";
import { chooseParameters, requireChoice, requireList } from "../own_run.ts";
import { PAPER_DESIGNS, PAPER_REPLICATES, runBothWays, type StudyOutcome } from "./designs.ts";

/** What a researcher can choose in the simulation study. */
export interface SimulationParameters {
  scenarios: readonly string[];
  replicates: number;
  seed: number;
  clustering: typeof CLUSTERINGS[number];
}

const AS_PUBLISHED: SimulationParameters = {
  scenarios: Object.keys(SCENARIOS),
  replicates: PAPER_REPLICATES,
  seed: DEFAULT_SEED,
  clustering: "exact",
};

/** The paper's simulation study as the authors' program runs it, or with other `parameters`. */
export async function runStudy(
  options: SimulationOptions & { parameters?: Partial<SimulationParameters> } = {},
): Promise<StudyOutcome[]> {
  const chosen = chooseParameters(AS_PUBLISHED, options.parameters);
  const { scenarios, replicates, seed, clustering, isOwn } = chosen;
  if (!isOwn) return runBothWays(PAPER_DESIGNS, options);

  requireList("scenarios", scenarios, '["A", "D"]');
  for (const name of scenarios) requireChoice("scenarios", name, AS_PUBLISHED.scenarios);
  requireChoice("clustering", clustering, CLUSTERINGS);
  const designs = PAPER_DESIGNS.filter(({ scenario }) => scenarios.includes(scenario.name))
    .map((design) => {
      const detector = { ...design.scenario.detector, clustering };
      return { ...design, seed, scenario: { ...design.scenario, detector } };
    });
  const outcomes = await runBothWays(designs, { ...options, replicates });
  return outcomes.map((outcome) => ({ ...outcome, isOwn }));
}
