import { range, sum } from "../core/arrays.ts";
import { addDays, daysBetween, listDays } from "../core/dates.ts";
import type { Counts } from "../sir/series.ts";
import { MEASURES } from "./read/columns.ts";

/** A recovered column that is flat this long, while recoveries are due, has stopped. */
const STOPPED_DAYS = 14;
const LEAST_DUE_RECOVERIES = 20;
const RATE_DAYS = 28;

/** The counts up to and including `date`. */
export function countsUntil<T extends Counts>(counts: T, date: string): T {
  const days = Math.max(daysBetween(counts.start, date) + 1, 0);
  const { cases, deaths, recovered } = counts;
  return {
    ...counts,
    cases: cases.slice(0, days),
    deaths: deaths?.slice(0, days),
    recovered: recovered?.slice(0, days),
  };
}

/** Carries a stopped recovered column on at its last rate; undefined if it has not stopped. */
function continueRecovered(
  { cases, deaths }: Counts,
  recovered: number[],
): { last: number; values: number[] } | undefined {
  const last = recovered.findLastIndex((count, day) => count > (recovered[day - 1] ?? 0));
  const wasReset = recovered[recovered.length - 1] === 0;
  if (!wasReset && recovered.length - 1 - last < STOPPED_DAYS) return undefined;
  const values = recovered.slice(0, last + 1);
  const from = Math.max(last - RATE_DAYS, 0);
  const infected = (day: number): number =>
    Math.max(cases[day] - values[day] - (deaths?.[day] ?? 0), 0);
  const exposure = sum(range(last - from).map((i) => infected(from + i)));
  const rate = exposure > 0 ? Math.min(Math.max(values[last] - values[from], 0) / exposure, 1) : 0;
  for (let day = last; day < recovered.length - 1; day++) {
    values.push(values[day] + rate * infected(day));
  }
  return wasReset || values[values.length - 1] - values[last] >= LEAST_DUE_RECOVERIES
    ? { last, values }
    : undefined;
}

/** Applies the rules for falling counts and a failed recovered column, and lists what they met. */
export function handleFaults<T extends Counts>(counts: T): T & { warnings: string[] } {
  const handled = { ...counts, warnings: [...counts.warnings ?? []] };
  const { start, recovered } = counts;
  if (recovered?.every((count) => count <= 0)) {
    handled.recovered = undefined;
    const end = addDays(start, recovered.length - 1);
    handled.warnings.push(
      `The recovered column is zero from ${start} to ${end}, so it is not used.`,
    );
  } else if (recovered) {
    const continued = continueRecovered(counts, recovered);
    if (continued) {
      handled.recovered = continued.values;
      handled.warnings.push(
        `The recovered column stops on ${addDays(start, continued.last)}. It is continued at the ` +
          `rate of its last ${RATE_DAYS} days, so γ after that date is assumed, not measured.`,
      );
    }
  }
  for (const measure of MEASURES) {
    const values = handled[measure] ?? [];
    const falls = range(values.length).filter((day) => values[day] < values[day - 1]);
    if (falls.length === 0) continue;
    handled.warnings.push(
      `Cumulative ${measure} fall on ${listDays(start, falls)}. They are kept as reported.`,
    );
  }
  return handled;
}
