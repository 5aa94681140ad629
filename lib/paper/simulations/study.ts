import type { Design, SimulationOptions } from "../../analysis/simulate.ts";
import { InputError } from "../../core/input_error.ts";
import { namedParts, type Parts } from "../../core/own_part.ts";
import { DEFAULT_SEED } from "../../core/random.ts";
import { type Scenario, SCENARIOS } from "../../simulate/scenarios.ts";
import type { Method } from "../../sir/model1.ts";
import { CLUSTERINGS, METHODS } from "../../sir/options.ts";
import type { OwnDetector } from "../../sir/own_detector.ts";
import { counted, firstLines, withSummary } from "../../view/summary.ts";
import { percent } from "../../view/text.ts";
import { markAsAwaiting } from "../claims/awaiting.ts";
import { chooseParameters, requireChoice, requireList } from "../own_run.ts";
import {
  blockDaysOf,
  detectorOf,
  PAPER_DESIGNS,
  PAPER_REPLICATES,
  runBothWays,
  type StudyOutcome,
  USUAL_BLOCK_DAYS,
} from "./designs.ts";

/** What a researcher can choose in the simulation study. */
export interface SimulationParameters {
  /** The paper's, by their letters. `runStudy` also takes scenarios of your own among them. */
  scenarios: readonly string[];
  /** `"paper"`, `"exact"` or functions of your own: in a list, or by the names that tables give them. */
  detectors?: Parts<Method | OwnDetector>;
  replicates: number;
  seed: number;
  clustering: typeof CLUSTERINGS[number];
}

/** The same, with scenarios of any kind. */
export interface AnySimulationParameters extends Omit<SimulationParameters, "scenarios"> {
  scenarios: readonly (string | Scenario)[];
}

const AS_PUBLISHED: AnySimulationParameters = {
  scenarios: Object.keys(SCENARIOS),
  detectors: ["paper"],
  replicates: PAPER_REPLICATES,
  seed: DEFAULT_SEED,
  clustering: "exact",
};

/** The paper's designs for the scenarios that are named, and then one for each of a user's own. */
function designsOf({ scenarios, seed, clustering }: AnySimulationParameters): Design[] {
  const names = scenarios.filter((one) => typeof one === "string");
  for (const name of names) requireChoice("scenarios", name, Object.keys(SCENARIOS));
  const papers = PAPER_DESIGNS.filter(({ scenario }) => names.includes(scenario.name));
  const own = scenarios.filter((one) => typeof one !== "string").map((scenario): Design => {
    if (typeof scenario?.name !== "string") {
      throw new InputError("Each of `scenarios` must be a letter, or a scenario with a name.");
    }
    return { scenario, blockDays: scenario.detector?.blockDays ?? USUAL_BLOCK_DAYS };
  });
  return [...papers, ...own].map((design) => {
    const detector = { clustering, ...design.scenario.detector };
    return { ...design, seed, scenario: { ...design.scenario, detector } };
  });
}

/** Only the paper's detector has blocks, so another runs once where that tries several sizes. */
function withDetector(designs: Design[], detector: Method | OwnDetector): Design[] {
  if (detector === "paper") return designs;
  if (typeof detector !== "function") requireChoice("detectors", detector, METHODS);
  const choice = typeof detector === "function" ? { detector } : { method: detector };
  const keyOf = ({ scenario, correction }: Design): string => `${scenario.name}/${correction}`;
  const distinct = new Map(designs.map((design) => [keyOf(design), design]));
  return [...distinct.values()].map((design) => ({ ...design, blockDays: undefined, ...choice }));
}

function shown(outcomes: StudyOutcome[]): StudyOutcome[] {
  const lineOf = (outcome: StudyOutcome): string => {
    const { scenario, correction, summary } = outcome;
    const how = detectorOf(outcome) ?? `blocks of ${blockDaysOf(outcome)}`;
    const rates = summary.changePoints.map(({ selectionRate }) => percent(selectionRate));
    return `  ${scenario.name}, ${how}${correction ? ", uncorrected" : ""}: ${rates.join(", ")}`;
  };
  return withSummary(outcomes, () => [
    `${counted(outcomes.length, "design")}, and how often each true change is selected:`,
    ...firstLines(outcomes.map(lineOf), PAPER_DESIGNS.length),
  ]);
}

/**
 * The paper's simulation study as the authors' program runs it, or with other `parameters`. Those may
 * hold any scenarios and detectors. Every detector sees the same draws.
 */
export async function runStudy(
  options: SimulationOptions & { parameters?: Partial<AnySimulationParameters> } = {},
): Promise<StudyOutcome[]> {
  const { parameters, ...pool } = options;
  const chosen = chooseParameters(AS_PUBLISHED, parameters);
  if (!chosen.isOwn) return shown(await runBothWays(PAPER_DESIGNS, pool));

  const detectors = namedParts(chosen.detectors!, "Detector");
  requireList("scenarios", chosen.scenarios, '["A", "D"]');
  requireList("detectors", detectors, '["paper", "exact"]');
  requireChoice("clustering", chosen.clustering, CLUSTERINGS);
  const needsNames = detectors.some(([name]) => name !== "paper");
  const outcomes: StudyOutcome[] = [];
  for (const [detectorName, detector] of detectors) {
    const designs = withDetector(designsOf(chosen), detector);
    const runs = await runBothWays(designs, { ...pool, replicates: chosen.replicates });
    outcomes.push(
      ...runs.map((run) => ({ ...run, isOwn: true, ...needsNames && { detectorName } })),
    );
  }
  return shown(outcomes);
}

/**
 * `runStudy`, for a notebook that shows only what the paper prints. Its tables give no verdict on a
 * standard deviation, and no claims, until `withCauseRuns` has repeated it.
 */
export async function runOnce(
  options: SimulationOptions & { parameters?: Partial<AnySimulationParameters> } = {},
): Promise<StudyOutcome[]> {
  return markAsAwaiting(await runStudy(options));
}
