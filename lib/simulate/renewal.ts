import { accumulate, differences, mean, range, sum } from "../core/arrays.ts";
import type { Random } from "../core/random.ts";
import {
  type Duration,
  gammaWeights,
  generationWeights,
  growthRateOf,
  infectiousness,
} from "../renewal/generation_time.ts";
import type { Counts } from "../reports/counts.ts";

/** An epidemic that follows the renewal equation, and how it is reported. */
export interface RenewalEpidemic {
  /** R on each day. */
  r: number[];
  /** Cases a day, as a geometric mean. */
  size: number;
  generationTime: Duration;
  /** The standard deviation of the log of each report. */
  noise: number;
  /** Nothing is reported at weekends, one day has a dump and another a correction. */
  isMessy?: boolean;
  isWeekly?: boolean;
  /** From infection to report. `r` is then by day of infection. */
  delay?: Duration;
}

/** Monday to Sunday. */
const RHYTHM = [1.1, 1.2, 1.15, 1.1, 1.1, 0.75, 0.6];
const MONDAY = "2023-01-02";
const RUN_IN_DAYS = 40;
const DAYS = 210;

function infections(
  { r, generationTime }: RenewalEpidemic,
  seed: number,
  draw: (mean: number) => number,
): number[] {
  const weights = generationWeights(generationTime);
  const growth = growthRateOf(r[0], weights);
  const cases = range(RUN_IN_DAYS).map((day) => seed * Math.exp(growth * (day - RUN_IN_DAYS)));
  for (const today of r) cases.push(draw(today * infectiousness(cases, cases.length, weights)));
  return cases.slice(RUN_IN_DAYS);
}

/** The cases that are reported on each day. Those before the first follow its growth back. */
function delayed(
  infected: number[],
  { r, delay, generationTime }: RenewalEpidemic,
  random: Random,
): number[] {
  const weights = gammaWeights(delay!.mean, delay!.sd);
  const growth = growthRateOf(r[0], generationWeights(generationTime));
  const on = (day: number): number => infected[day] ?? infected[0] * Math.exp(growth * day);
  return infected.map((_, day) =>
    random.poisson(sum(weights.map((weight, lag) => weight * on(day - lag))))
  );
}

function withFaults(reports: number[], random: Random): number[] {
  const faulty = [...reports];
  for (let day = 0; day + 1 < faulty.length; day++) {
    if (day % 7 < 5) continue;
    faulty[day + 1] += faulty[day];
    faulty[day] = 0;
  }
  for (const times of [6, -1.5]) {
    const week = 2 + Math.floor(random.uniform() * (reports.length / 7 - 4));
    const day = 7 * week + 1 + Math.floor(4 * random.uniform());
    faulty[day] = Math.round(times * reports[day]);
  }
  return faulty;
}

/** Poisson infections, reported with a weekday rhythm and log-normal noise. */
export function simulateRenewal(epidemic: RenewalEpidemic, random: Random): Counts {
  const { size, noise, isMessy, isWeekly } = epidemic;
  const seed = size / Math.exp(mean(infections(epidemic, 1, (cases) => cases).map(Math.log)));
  const infected = infections(epidemic, seed, random.poisson);
  const reports = (epidemic.delay ? delayed(infected, epidemic, random) : infected).map((
    cases,
    day,
  ) => Math.round(cases * RHYTHM[day % 7] * Math.exp(noise * random.normal() - noise ** 2 / 2)));
  const totals = accumulate(0, isMessy ? withFaults(reports, random) : reports).slice(1);
  const counts = { region: "Simulated", start: MONDAY };
  if (!isWeekly) {
    return { ...counts, cases: totals, reporting: { period: "day", isNew: true, firstDays: 1 } };
  }
  const ends = range(totals.length).filter((day) => day % 7 === 6);
  return {
    ...counts,
    cases: totals.map((_, day) => totals[day - (day + 1) % 7] ?? 0),
    reporting: { period: "week", isNew: true, firstDays: 7, ends },
  };
}

/** R is above and below 1 in turn, for 35 to 52 days each. */
function steps(random: Random): number[] {
  const r: number[] = [];
  for (let rises = random.uniform() < 0.5; r.length < DAYS; rises = !rises) {
    const change = 0.12 + 0.18 * random.uniform();
    const days = 35 + Math.floor(18 * random.uniform());
    r.push(...new Array(days).fill(Math.exp(rises ? change : -change)));
  }
  return r.slice(0, DAYS);
}

function waves(random: Random): number[] {
  const period = 60 + 50 * random.uniform();
  const phase = random.uniform();
  const height = 0.2 + 0.15 * random.uniform();
  return range(DAYS).map((day) => 1 + height * Math.sin(2 * Math.PI * (day / period + phase)));
}

const USUAL = { size: 2000, generationTime: { mean: 5, sd: 2 }, noise: 0.14 };

/** The kinds of epidemic on which daily R is judged. */
export const RENEWAL_KINDS: Record<string, (random: Random) => RenewalEpidemic> = {
  "Steps": (random) => ({ ...USUAL, r: steps(random) }),
  "Smooth waves": (random) => ({ ...USUAL, r: waves(random) }),
  "Steps, about 25 cases a day": (random) => ({ ...USUAL, r: steps(random), size: 25 }),
  "Steps, closed weekends, a dump and a correction": (random) => (
    { ...USUAL, r: steps(random), isMessy: true }
  ),
  "Steps, weekly totals": (random) => ({ ...USUAL, r: steps(random), isWeekly: true }),
  "Constant": (random) => ({ ...USUAL, r: new Array(DAYS).fill(0.95 + 0.15 * random.uniform()) }),
};

/** Daily `counts` with fewer reports on some `days`. Those cases are lost, or come on the next two days. */
export function withHoliday(
  counts: Counts,
  days: number[],
  reportedShare: number,
  fate: "lost" | "late",
): Counts {
  const reports = differences([0, ...counts.cases]);
  let missing = 0;
  for (const day of days) {
    const reported = Math.round(reportedShare * reports[day]);
    missing += reports[day] - reported;
    reports[day] = reported;
  }
  const next = days.at(-1)! + 1;
  const half = Math.round(missing / 2);
  if (fate === "late" && next < reports.length) reports[next] += half;
  if (fate === "late" && next + 1 < reports.length) reports[next + 1] += missing - half;
  return { ...counts, cases: accumulate(0, reports).slice(1) };
}
