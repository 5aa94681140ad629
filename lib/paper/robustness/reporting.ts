// The renewal form under holidays, a change of schedule and a delay, on simulated epidemics.

import { accumulate, differences, leastBy, mean, range } from "../../core/arrays.ts";
import { addDays } from "../../core/dates.ts";
import { DEFAULT_SEED, type Random, randomStream } from "../../core/random.ts";
import { lagOf } from "../../renewal/delay.ts";
import { estimateR } from "../../renewal/fit.ts";
import type { Counts } from "../../reports/counts.ts";
import { RENEWAL_KINDS, simulateRenewal, withHoliday } from "../../simulate/renewal.ts";
import { Table } from "../../view/table.ts";
import { percent } from "../../view/text.ts";

const DELAY = { mean: 8, sd: 4 };
/** Each series has one holiday in the 50 days after each of these. */
const HOLIDAYS_FROM = [20, 80, 140];
const MIDWAY = 105;
/** A step counts as found if a change lies this near. Those in the last days are not scored. */
const REACH = 14;
const FIRST_SCORED_DAY = 14;

type Fault = (counts: Counts, random: Random) => Counts;

/** One to six days on which 20% to 70% of the cases are reported. */
const holidays = (fate: "lost" | "late", hasCalendar: boolean): Fault => (given, random) => {
  let counts = given;
  const dates: string[] = [];
  for (const from of HOLIDAYS_FROM) {
    const first = from + Math.floor(50 * random.uniform());
    const days = range(1 + Math.floor(6 * random.uniform())).map((day) => first + day);
    counts = withHoliday(counts, days, 0.2 + 0.5 * random.uniform(), fate);
    dates.push(addDays(counts.start, first));
  }
  return hasCalendar ? { ...counts, holidays: dates } : counts;
};

/** From midway, each weekday from Monday reports only its share of what is waiting. */
const newSchedule = (shares: number[]): Fault => (counts) => {
  let waiting = 0;
  const reports = differences([0, ...counts.cases]).map((cases, day) => {
    waiting += cases;
    const reported = day < MIDWAY ? waiting : Math.round(shares[day % 7] * waiting);
    waiting -= reported;
    return reported;
  });
  return { ...counts, cases: accumulate(0, reports).slice(1) };
};

export const FAULTS: Record<string, Fault> = {
  "Three holidays whose cases are lost": holidays("lost", false),
  "The same, with their calendar": holidays("lost", true),
  "Three holidays whose cases come late": holidays("late", false),
  "The same, with their calendar too": holidays("late", true),
  "From midway, two reports a week and a trickle": newSchedule([
    0.03,
    1,
    0.03,
    0.03,
    1,
    0.03,
    0.03,
  ]),
  "From midway, weekends report half, and Monday the rest": newSchedule([1, 1, 1, 1, 1, 0.5, 0.3]),
};

/** The share of epidemics with a constant R that get no change. */
export function unchangedUnder(fault: string, replicates = 200): number {
  return mean(
    range(replicates).map((index) => {
      const random = randomStream(DEFAULT_SEED, "reporting", fault, index);
      const counts = FAULTS[fault](simulateRenewal(RENEWAL_KINDS.Constant(random), random), random);
      return Number(estimateR(counts).estimate.changes.length === 0);
    }),
  );
}

export function reportingTable(replicates = 200): Table {
  return new Table(
    {
      id: "daily-r-reporting",
      caption:
        `${replicates} simulated epidemics with a constant Rₜ, under each fault of reporting.`,
    },
    ["Fault", "Series without a change"],
    Object.keys(FAULTS).map((fault) => [fault, percent(unchangedUnder(fault, replicates))]),
  );
}

/** How well steps are dated behind a delay, and how often daily R's intervals cover. */
export function scoreDelay(
  kind: string,
  replicates = 40,
): { found: number; error: number; coverage: number } {
  const runs = range(replicates).map((index) => {
    const random = randomStream(DEFAULT_SEED, "delay", kind, index);
    const epidemic = { ...RENEWAL_KINDS[kind](random), delay: DELAY };
    const fit = estimateR(simulateRenewal(epidemic, random), { delay: DELAY });
    const found = fit.estimate.changes.map(({ day }) => day - lagOf(fit));
    const { r: truth } = epidemic;
    const steps = range(truth.length - REACH - DELAY.mean).filter((day) =>
      day > 0 && truth[day] !== truth[day - 1]
    );
    return {
      errors: steps.map((day) =>
        leastBy([Infinity, ...found.map((other) => Math.abs(other - day))], Number)
      ),
      covered: fit.daily.flatMap(({ r, low, high }, day) =>
        r === null || day < FIRST_SCORED_DAY
          ? []
          : Number(low! <= truth[day] && truth[day] <= high!)
      ),
    };
  });
  const errors = runs.flatMap((run) => run.errors);
  const near = errors.filter((error) => error <= REACH);
  return {
    found: near.length / errors.length,
    error: mean(near),
    coverage: mean(runs.flatMap((run) => run.covered)),
  };
}

export function delayTable(replicates = 40): Table {
  const rows = Object.keys(RENEWAL_KINDS).filter((kind) => kind.startsWith("Steps")).map((kind) => {
    const { found, error, coverage } = scoreDelay(kind, replicates);
    return [kind, percent(found), error.toFixed(1), percent(coverage)];
  });
  return new Table(
    {
      id: "daily-r-delay",
      caption:
        `${replicates} simulated epidemics of each kind, reported 8 ± 4 days after infection and fitted with that delay.`,
    },
    ["Kind", "Steps found", "Mean error of their dates, days", "90% intervals of Rₜ cover"],
    rows,
  );
}
