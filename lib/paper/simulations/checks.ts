// Whether the conclusions drawn from the simulations hold, on fresh draws and by stricter measures.

import { type Outcome, simulate, type SimulationOptions } from "../../analysis/simulate.ts";
import { leastBy, mean, range } from "../../core/arrays.ts";
import { DEFAULT_SEED } from "../../core/random.ts";
import { type Scenario, SCENARIOS } from "../../simulate/scenarios.ts";
import { summarise } from "../../simulate/summarise.ts";
import { normalQuantile } from "../../stats/distributions.ts";
import type { Finding } from "../../view/exhibit.ts";
import type { Table } from "../../view/table.ts";
import { percent } from "../../view/text.ts";
import { atLeast, checksTable, type ConclusionCheck } from "../claims/checks.ts";
import { ratioOf, shareOf, type Size, sized } from "../claims/sizes.ts";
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
/** Few enough to leave each batch a standard deviation of its own. */
const BATCHES = 5;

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

type Sized = ReturnType<typeof sized>;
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

/** The scenarios are no sample, so a size is that of the worst one, with the noise of its runs. */
function worstShare(
  outcomes: Outcome[],
  shareIn: (outcome: Outcome) => number,
  say: (share: string) => string,
): Sized {
  const worst = leastBy(outcomes, shareIn);
  const runs = worst.replicates.length;
  return sized(
    shareOf(shareIn(worst) * runs, runs),
    (share) => `In the hardest scenario, ${nameOf(worst)}, ${say(share)}.`,
  );
}

/** The mean estimate that lies farthest from its truth, as a multiple of that. */
function worstEstimate(outcomes: Outcome[], which: string): Sized {
  const worst = leastBy(
    outcomes.flatMap(estimatesOf),
    (one) => -Math.abs(one.mean! / one.truth - 1),
  );
  const estimate = worst.mean! / worst.truth;
  const margin = normalQuantile(0.975) * worst.standardError! / Math.abs(worst.truth);
  return sized(
    { estimate, low: estimate - margin, high: estimate + margin, unit: "ratio" },
    (ratio) => `The worst mean estimate ${which}, ${worst.label}, is ${ratio} the truth.`,
  );
}

/** The ratio of two fits' `rateError`, with an interval from batches of their replicates. */
function errorRatio(own: Outcome, rival: Outcome): Size {
  const batches = Math.min(BATCHES, Math.floor(own.replicates.length / 2));
  const errorIn = (outcome: Outcome, batch: number): number => {
    const replicates = outcome.replicates.filter((_, i) => i % batches === batch);
    return rateError({ ...outcome, summary: summarise(outcome.scenario, replicates) });
  };
  return ratioOf(
    range(batches).map((i) => ({ group: `${i}`, value: errorIn(own, i) / errorIn(rival, i) })),
  );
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
      ...worstShare(
        outcomes,
        ({ summary }) => Math.min(...summary.changePoints.map((point) => point.selectionRate)),
        (share) => `each change is selected in at least ${share} of the runs`,
      ),
    },
    {
      conclusion,
      test: `The count is right and each point within five days ${usually}, in every scenario`,
      ...mostlyRight(outcomes, ({ summary }) => summary.exactRate),
      ...worstShare(
        outcomes,
        ({ summary }) => summary.exactRate,
        (share) => `${share} of the runs find every change within five days, and no other`,
      ),
    },
    {
      conclusion,
      test: `A series with no change gets no change point ${usually}`,
      found: `${percent(silent)} of runs`,
      passed: silent >= LEAST_RIGHT_SHARE,
      ...sized(
        shareOf((1 - silent) * noChange.replicates.length, noChange.replicates.length),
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
    ...worstEstimate(some, which),
  });
  const rivalOf = (outcome: Outcome): Outcome =>
    rivals.find((rival) => nameOf(rival) === nameOf(outcome))!;
  const contests = underReported.map((outcome) => ({
    outcome,
    name: nameOf(outcome),
    own: rateError(outcome),
    rival: rateError(rivalOf(outcome)),
  }));
  const closest = leastBy(contests, ({ own, rival }) => -own / rival);
  return [
    accuracy("with full reporting", fullyReported),
    accuracy("with under-reporting", underReported),
    {
      conclusion,
      test: `The search picks the true a in at least ${
        percent(LEAST_RIGHT_SHARE)
      } of runs, in each under-reported scenario`,
      ...mostlyRight(underReported, shareWithTrueA),
      ...worstShare(
        underReported,
        shareWithTrueA,
        (share) => `the search picks the true a in ${share} of the runs`,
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
        errorRatio(closest.outcome, rivalOf(closest.outcome)),
        (ratio) =>
          `Where the correction helps least, in ${closest.name}, the rates' error is ${ratio} that without it.`,
      ),
    },
  ];
}

function findingOf(outcomes: Outcome[], noChange: Outcome): Finding {
  const withChanges = mean(outcomes.map(({ summary }) => summary.exactRate));
  const without = noChange.summary.exactRate;
  const finds = withChanges >= LEAST_RIGHT_SHARE ? "finds" : "often misses";
  const alarms = without < LEAST_RIGHT_SHARE ? ", but reports one where there is none" : "";
  return {
    id: "detector",
    title: `The detector ${finds} simulated changes${alarms}`,
    text:
      `In the paper's scenarios, ${percent(withChanges)} of the runs get every date within five ` +
      `days. With no change at all, which the paper does not try, ${
        percent(1 - without)
      } report one.`,
    chart: {
      axis: "% of runs with the right answer",
      rows: [
        { label: "With changes", value: 100 * withChanges },
        { label: "With none", value: 100 * without },
      ],
    },
  };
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
  const all = [...detectionChecks(outcomes, noChange), ...estimateChecks(outcomes, rivals)];
  return checksTable("simulated-checks", all, [findingOf(outcomes, noChange)]);
}
