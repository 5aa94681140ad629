// Whether the conclusions drawn from the simulations hold, on fresh draws and by stricter measures.

import { type Outcome, simulate, type SimulationOptions } from "../../analysis/simulate.ts";
import { mean, sum } from "../../core/arrays.ts";
import { DEFAULT_SEED } from "../../core/random.ts";
import { type Scenario, SCENARIOS } from "../../simulate/scenarios.ts";
import type { Table } from "../../view/table.ts";
import { percent } from "../../view/text.ts";
import { atLeast, checksTable, type ConclusionCheck } from "../claims/checks.ts";
import { ratioOf, shareOf, shareOverRegions, type Size, sized } from "../claims/sizes.ts";
import {
  estimatesOf,
  findsEveryChange,
  isAccurate,
  LEAST_SELECTION_RATE,
  MOST_BIAS,
} from "./accuracy.ts";
import { USUAL_BLOCK_DAYS, withAuthorsHabits } from "./designs.ts";

/** A user has one series, so a single run should be right nine times in ten. */
const LEAST_RIGHT_SHARE = 0.9;

/** Scenario D, staying at the rates of its first segment. */
const NO_CHANGE: Scenario = {
  ...SCENARIOS.D,
  name: "No change",
  changeDays: [],
  beta: SCENARIOS.D.beta.slice(0, 1),
  gamma: SCENARIOS.D.gamma.slice(0, 1),
};

const nameOf = ({ scenario }: Outcome): string => scenario.name;
const isUnderReported = ({ scenario }: Outcome): boolean => Boolean(scenario.underReporting);

type Result = Pick<ConclusionCheck, "found" | "passed">;

function forAll<T>(items: T[], isMet: (item: T) => boolean, name: (item: T) => string): Result {
  return atLeast(items.length, items, isMet, name);
}

/** Passes if `shareIn` is high enough in every scenario. */
function mostlyRight(outcomes: Outcome[], shareIn: (outcome: Outcome) => number): Result {
  return {
    found: outcomes.map((outcome) => `${nameOf(outcome)} ${percent(shareIn(outcome))}`).join(", "),
    passed: outcomes.every((outcome) => shareIn(outcome) >= LEAST_RIGHT_SHARE),
  };
}

/** The share over all runs of these scenarios, from that in each. */
function shareOfRuns(outcomes: Outcome[], shareIn: (outcome: Outcome) => number): Size {
  const runs = outcomes.map(({ replicates }) => replicates.length);
  return shareOf(sum(outcomes.map((outcome, i) => shareIn(outcome) * runs[i])), sum(runs));
}

function shareWithTrueA({ scenario, replicates }: Outcome): number {
  return mean(replicates.map(({ a }) => Number(a === scenario.underReporting!.a)));
}

/** The root mean squared error of each β and γ as a share of its truth, averaged over them. */
export function rateError(outcome: Outcome): number {
  const rates = estimatesOf(outcome).filter(({ name }) => /^(beta|gamma)/.test(name));
  return mean(rates.map((rate) => Math.hypot(rate.mean! - rate.truth, rate.sd!) / rate.truth));
}

export function detectionChecks(outcomes: Outcome[], noChange: Outcome): ConclusionCheck[] {
  const conclusion = "simulated-detection";
  const usually = `in at least ${percent(LEAST_RIGHT_SHARE)} of runs`;
  const silent = noChange.summary.exactRate;
  return [
    {
      conclusion,
      test: `On another seed, each change is selected in at least ${
        percent(LEAST_SELECTION_RATE)
      } of runs, in every scenario`,
      ...forAll(outcomes, findsEveryChange, nameOf),
      ...sized(
        shareOfRuns(
          outcomes,
          ({ summary }) => Math.min(...summary.changePoints.map((point) => point.selectionRate)),
        ),
        (share) => `Each scenario's hardest change is selected in ${share} of the runs.`,
      ),
    },
    {
      conclusion,
      test: `The count is right and each point within five days ${usually}, in every scenario`,
      ...mostlyRight(outcomes, ({ summary }) => summary.exactRate),
      ...sized(
        shareOfRuns(outcomes, ({ summary }) => summary.exactRate),
        (share) => `In ${share} of the runs, every change is found within five days and no other.`,
      ),
    },
    {
      conclusion,
      test: `A series with no change gets no change point ${usually}`,
      found: `${percent(silent)} of runs`,
      passed: silent >= LEAST_RIGHT_SHARE,
      ...sized(
        shareOfRuns([noChange], () => 1 - silent),
        (share) =>
          `Where nothing changes, which the paper does not try, it reports a change in ${share} of the runs.`,
      ),
    },
  ];
}

/** `rivals` are the under-reported scenarios, fitted as if they were fully reported. */
export function estimateChecks(outcomes: Outcome[], rivals: Outcome[]): ConclusionCheck[] {
  const conclusion = "simulated-estimates";
  const underReported = outcomes.filter(isUnderReported);
  const fullyReported = outcomes.filter((outcome) => !isUnderReported(outcome));
  const accuracy = (which: string, some: Outcome[]): ConclusionCheck => ({
    conclusion,
    test: `On another seed, every mean estimate is within ${
      percent(MOST_BIAS)
    } of the truth, ${which}`,
    ...forAll(some.flatMap(estimatesOf), isAccurate, ({ label }) => label),
    ...sized(
      shareOverRegions(
        some.flatMap((one) =>
          estimatesOf(one).map((estimate) => ({ name: nameOf(one), isMet: isAccurate(estimate) }))
        ),
      ),
      (share) => `Of the mean estimates ${which}, ${share} are within a tenth of the truth.`,
    ),
  });
  const contests = underReported.map((outcome) => ({
    name: nameOf(outcome),
    own: rateError(outcome),
    rival: rateError(rivals.find((rival) => nameOf(rival) === nameOf(outcome))!),
  }));
  return [
    accuracy("with full reporting", fullyReported),
    accuracy("with under-reporting", underReported),
    {
      conclusion,
      test: `The search picks the true a in at least ${
        percent(LEAST_RIGHT_SHARE)
      } of runs, in each under-reported scenario`,
      ...mostlyRight(underReported, shareWithTrueA),
      ...sized(
        shareOfRuns(underReported, shareWithTrueA),
        (share) => `The search picks the true a in ${share} of the runs.`,
      ),
    },
    {
      conclusion,
      test:
        "In each of those, β and γ have a lower relative root mean squared error than if under-reporting is ignored",
      found: contests.map(({ name, own, rival }) =>
        `${name} ${percent(own)} against ${percent(rival)}`
      ).join("; "),
      passed: contests.every(({ own, rival }) => own < rival),
      ...sized(
        ratioOf(contests.map(({ name, own, rival }) => ({ group: name, value: own / rival }))),
        (ratio) => `With the correction, the rates' error is ${ratio} that without it.`,
      ),
    },
  ];
}

/** Runs the eight scenarios with the authors' habits and usual blocks, on a seed of their own. */
export async function checks(options: SimulationOptions = {}): Promise<Table> {
  const run = (scenarios: Scenario[], correction?: "none"): Promise<Outcome[]> => {
    const settings = { blockDays: USUAL_BLOCK_DAYS, seed: DEFAULT_SEED + 1, correction };
    const designs = scenarios.map((scenario) => withAuthorsHabits({ scenario, ...settings }));
    return simulate(designs, options);
  };
  const scenarios = Object.values(SCENARIOS);
  const [noChange, ...outcomes] = await run([NO_CHANGE, ...scenarios]);
  const rivals = await run(scenarios.filter(({ underReporting }) => underReporting), "none");
  return checksTable("simulated-checks", [
    ...detectionChecks(outcomes, noChange),
    ...estimateChecks(outcomes, rivals),
  ]);
}
