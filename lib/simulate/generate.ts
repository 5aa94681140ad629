import { InputError, requireWhole } from "../core/input_error.ts";
import type { Random } from "../core/random.ts";
import { segmentOfRow } from "../sir/segment_rates.ts";
import type { Series } from "../sir/series.ts";
import { reportedShare, type UnderReporting, withCheckedShare } from "../sir/under_reporting.ts";
import { dot } from "../stats/least_squares.ts";
import { generateByOwn } from "./own_generator.ts";
import { type Scenario, SIMULATED_START, SIMULATED_TEST_DAYS } from "./scenarios.ts";

/** Least squares squares the counts and multiplies the squares, which must stay finite. */
const LARGEST_COUNT = 1e70;

function checkScenario(scenario: Scenario): void {
  const { name, days, changeDays, beta, gamma, spatial, noise, underReporting } = scenario;
  const fail = (problem: string): never => {
    throw new InputError(`Scenario ${name}: ${problem}`, { code: "bad-scenario" });
  };
  if (![changeDays, beta, gamma].every(Array.isArray)) {
    fail("give the lists changeDays, beta and gamma.");
  }
  requireWhole(`Scenario ${name}: days`, days, 3, 100_000);
  if (
    !changeDays.every((day, i) =>
      Number.isInteger(day) && day > (changeDays[i - 1] ?? 1) && day < days
    )
  ) {
    fail(`changeDays must be whole days in ascending order, after 1 and before ${days}.`);
  }
  if (beta.length !== changeDays.length + 1 || gamma.length !== beta.length) {
    fail(`beta and gamma need ${changeDays.length + 1} values each, one per segment.`);
  }
  if (scenario.generate && typeof scenario.generate !== "function") {
    fail("generate must be a function.");
  }
  const makesNeighbor = spatial && !scenario.generate;
  const sizes = [
    ...beta,
    ...gamma,
    ...makesNeighbor ? [...spatial.beta ?? [NaN], spatial.gamma] : [],
  ];
  sizes.push(scenario.rateVariance ?? 0, noise ? noise.variance : 0);
  if (!sizes.every((size) => Number.isFinite(size) && size >= 0)) {
    fail("rates and variances must be numbers, and none may be negative.");
  }
  if (gamma.some((rate) => rate > 1)) fail("gamma is a daily share of I and cannot exceed 1.");
  if (!((scenario.initialInfected ?? 1) > 0)) fail("initialInfected must be above 0.");
  if (
    underReporting && underReporting.form !== "none" && !underReporting.share &&
    !(underReporting.a! > 0)
  ) {
    fail("underReporting needs its true a, above 0.");
  }
}

/** The median rates of the step out of day `t`, counted from 1, and the neighbour's β. */
export function trueRates(
  scenario: Scenario,
  t: number,
): { beta: number; gamma: number; neighborBeta: number } {
  const segment = segmentOfRow(scenario.changeDays, t);
  const [from, to] = scenario.spatial?.beta ?? [0, 0];
  const neighborBeta = from + (to - from) * Math.min(t / (scenario.days - 1), 1);
  return { beta: scenario.beta[segment], gamma: scenario.gamma[segment], neighborBeta };
}

/** Section III-A: one epidemic from equation (11) as it is reported, test days included, and its neighbour. */
export function generate(scenario: Scenario, random: Random): { series: Series; neighbor: Series } {
  checkScenario(scenario);
  if (scenario.generate) return generateByOwn(scenario, random);
  const { name, days, initialInfected = 1, rateVariance = 0, spatial, noise } = scenario;
  const { share } = scenario.underReporting ?? {};
  const place = { region: `Scenario ${name}`, start: SIMULATED_START };
  const underReporting: UnderReporting = share
    ? withCheckedShare({ ...scenario.underReporting, share }, place)
    : scenario.underReporting ?? { form: "none" };
  const begin = (region: string, infected: number): Series => (
    { region, start: SIMULATED_START, infected: [infected], removed: [0] }
  );
  const series = begin(`Scenario ${name}`, initialInfected);
  const neighbor = begin("Neighbour", 1);
  if (spatial?.fullyReported) neighbor.fullyReported = true;
  const report = (into: Series, t: number, [removals, growth]: number[]): void => {
    const reported = into.fullyReported ? 1 : reportedShare(underReporting, t + 1);
    into.infected.push(into.infected[t - 1] + growth * reported);
    into.removed.push(into.removed[t - 1] + removals);
  };
  const wobble = (): number => Math.exp(Math.sqrt(rateVariance) * random.normal());

  let active = initialInfected;
  let nearby = 1;
  let errors = [0, 0];
  let imported: number[] | undefined;
  for (let t = 1; t < days + SIMULATED_TEST_DAYS; t++) {
    const rates = trueRates(scenario, t);
    const nearbyGamma = spatial?.gamma ?? 0;
    const beta = rates.beta * wobble();
    const gamma = rates.gamma * wobble();
    const theirs = [nearbyGamma * nearby, (rates.neighborBeta - nearbyGamma) * nearby];
    if (noise) {
      errors = errors.map((_, i, last) =>
        dot(noise.autoregression?.[i] ?? [0, 0], last) + Math.sqrt(noise.variance) * random.normal()
      );
    }
    const own = [gamma * active, (beta - gamma) * active]
      .map((step, i) => step + (spatial?.alpha ?? 0) * (imported ?? theirs)[i] + errors[i]);
    report(series, t, own);
    report(neighbor, t, theirs);
    active += own[1];
    nearby += theirs[1];
    imported = theirs;
    if (!(Math.abs(active) + nearby < LARGEST_COUNT)) {
      throw new InputError(
        `Scenario ${name}: the counts overflow on day ${t + 1}. Lower beta or days.`,
        { code: "bad-scenario" },
      );
    }
  }
  return { series, neighbor };
}
