import { range, sum } from "../core/arrays.ts";
import { addDays, daysBetween } from "../core/dates.ts";
import { noticeOfDays } from "../core/day_notices.ts";
import { notice, noticesOf, type Warned, warned } from "../core/notice.ts";
import { type Counts, lastDate, MEASURES } from "./counts.ts";

/** A recovered column that is flat this long, while recoveries are due, has stopped. */
const STOPPED_DAYS = 14;
const LEAST_DUE_RECOVERIES = 20;
const RATE_DAYS = 28;

/** The recovered column carried on at its last rate, if the first `days` days show it stopped. */
function continueRecovered(
  { cases, deaths }: Counts,
  recovered: number[],
  days: number,
): { last: number; values: number[] } | undefined {
  const seen = recovered.slice(0, days);
  const last = seen.findLastIndex((count, day) => count > (seen[day - 1] ?? 0));
  const wasReset = seen[days - 1] === 0;
  if (!wasReset && days - 1 - last < STOPPED_DAYS) return undefined;

  const values = seen.slice(0, last + 1);
  const from = Math.max(last - RATE_DAYS, 0);
  const infected = (day: number): number =>
    Math.max(cases[day] - values[day] - (deaths?.[day] ?? 0), 0);
  const exposure = sum(range(last - from).map((i) => infected(from + i)));
  const rate = exposure > 0 ? Math.min(Math.max(values[last] - values[from], 0) / exposure, 1) : 0;
  for (let day = last; day < recovered.length - 1; day++) {
    values.push(values[day] + rate * infected(day));
  }
  const due = values[days - 1] - values[last];
  return wasReset || due >= LEAST_DUE_RECOVERIES ? { last, values } : undefined;
}

/**
 * Applies the rules for falling counts and a failed recovered column, and lists what they met.
 * That column is judged on the days up to `judgedTo`, so that test days cannot change a fit.
 */
export function handleFaults<T extends Counts>(
  counts: T,
  judgedTo: string = lastDate(counts),
): T & Required<Warned> {
  const { start, recovered } = counts;
  const handled = { ...counts };
  const notices = noticesOf(counts);
  const days = Math.min(daysBetween(start, judgedTo) + 1, counts.cases.length);

  if (recovered?.every((count, day) => count <= 0 || day >= days)) {
    handled.recovered = undefined;
    const end = addDays(start, days - 1);
    notices.push(notice(
      "recovered-zero",
      `The recovered column is zero from ${start} to ${end}, so it is not used.`,
    ));
  } else if (recovered) {
    const continued = continueRecovered(counts, recovered, days);
    if (continued) {
      handled.recovered = continued.values;
      notices.push(notice(
        "recovered-stops",
        `The recovered column stops on ${addDays(start, continued.last)}. It is continued at the ` +
          `rate of its last ${RATE_DAYS} days, so γ after that date is assumed, not measured.`,
      ));
    }
  }

  for (const measure of MEASURES) {
    const values = handled[measure] ?? [];
    const falls: number[] = [];
    for (let day = 1; day < values.length; day++) {
      if (values[day] < values[day - 1]) falls.push(day);
    }
    if (falls.length === 0) continue;
    const words = (dates: string): string =>
      `Cumulative ${measure} fall on ${dates}. They are kept as reported.`;
    notices.push(noticeOfDays(`${measure}-fall`, start, falls, words));
  }
  return { ...handled, ...warned(notices) };
}
