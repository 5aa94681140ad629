import { range, sum } from "../core/arrays.ts";
import { addDays, daysBetween, examples } from "../core/dates.ts";
import { noticeOfDays } from "../core/day_notices.ts";
import { type Notice, notice, noticesOf, type Warned, warned } from "../core/notice.ts";
import { type Counts, lastDate, MEASURES } from "./counts.ts";

/** A recovered column that is flat this long, while recoveries are due, has stopped. */
const STOPPED_DAYS = 14;
/** Flat for this many days midway, it has missed even a weekly report. */
const STILL_DAYS = 7;
/** So many recoveries are never all absent by chance: Poisson's odds are 2 in a billion. */
const LEAST_DUE_RECOVERIES = 20;
const RATE_DAYS = 28;
/** Enough halvings to find a rate to a double's precision. */
const HALVINGS = 52;

function infectedOn({ cases, deaths }: Counts, day: number, recovered: number): number {
  return Math.max(cases[day] - recovered - (deaths?.[day] ?? 0), 0);
}

/** The share of the infected who recovered each day, in the days up to `last`. */
function rateUntil(counts: Counts, recovered: number[], last: number): number {
  const from = Math.max(last - RATE_DAYS, 0);
  const days = range(last - from).map((i) => from + i);
  const exposure = sum(days.map((day) => infectedOn(counts, day, recovered[day])));
  return exposure > 0 ? Math.min(Math.max(recovered[last] - recovered[from], 0) / exposure, 1) : 0;
}

/** The recovered on the days `from` to `to`, if they go on from `first` at a steady rate. */
function carriedOn(counts: Counts, first: number, rate: number, from: number, to: number) {
  const values = [first];
  for (let day = from; day < to; day++) {
    values.push(values.at(-1)! + rate * infectedOn(counts, day, values.at(-1)!));
  }
  return values;
}

/** The recovered between two days, at the steady rate that leads from one's count to the other's. */
function bridged(counts: Counts, recovered: number[], from: number, to: number): number[] {
  const path = (rate: number): number[] => carriedOn(counts, recovered[from], rate, from, to);
  let low = 0;
  let high = 1;
  for (let step = 0; step < HALVINGS; step++) {
    const rate = (low + high) / 2;
    if (path(rate).at(-1)! < recovered[to]) low = rate;
    else high = rate;
  }
  return path(low).slice(1, -1);
}

/** Bridges each span of the first `days` days in which recoveries stood still while cases went on. */
function bridgeStills(
  counts: Counts,
  recovered: number[],
  days: number,
): { values: number[]; stills: [from: number, to: number][] } {
  const values = [...recovered];
  const stills: [number, number][] = [];
  let last = recovered.findIndex((count) => count > 0);
  for (let day = last + 1; day < days; day++) {
    if (recovered[day] === recovered[last] || recovered[day] === 0) continue;
    const from = last;
    last = day;
    const isStill = day - 1 - from >= STILL_DAYS && recovered[day] > recovered[from] &&
      counts.cases[day - 1] > counts.cases[from];
    if (!isStill) continue;
    const expected = carriedOn(
      counts,
      values[from],
      rateUntil(counts, values, from),
      from,
      day - 1,
    );
    // A rate from the first few recoveries says little of how many are due.
    const due = expected.at(-1)! - values[from];
    if (Math.min(due, values[from]) < LEAST_DUE_RECOVERIES) continue;
    bridged(counts, values, from, day).forEach((count, i) => values[from + 1 + i] = count);
    stills.push([from, day - 1]);
  }
  return { values, stills };
}

/** The recovered column carried on at its last rate, if the first `days` days show it stopped. */
function continueRecovered(
  counts: Counts,
  recovered: number[],
  days: number,
): { last: number; values: number[] } | undefined {
  const seen = recovered.slice(0, days);
  const last = seen.findLastIndex((count, day) => count > (seen[day - 1] ?? 0));
  const wasReset = seen[days - 1] === 0;
  if (!wasReset && days - 1 - last < STOPPED_DAYS) return undefined;

  const rate = rateUntil(counts, seen, last);
  const later = carriedOn(counts, seen[last], rate, last, recovered.length - 1);
  const values = [...seen.slice(0, last), ...later];
  const due = values[days - 1] - values[last];
  return wasReset || due >= LEAST_DUE_RECOVERIES ? { last, values } : undefined;
}

function stillNotice(start: string, stills: [from: number, to: number][]): Notice {
  const spans = stills.map(([from, to]) => `${addDays(start, from)} to ${addDays(start, to)}`);
  return notice(
    "recovered-stands-still",
    `Recoveries stand still from ${
      examples(spans)
    }, while cases go on. The next report is spread ` +
      "over those days at a steady rate, so a change of γ among them cannot be seen.",
    stills.flat().map((day) => addDays(start, day)),
  );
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
    const { values, stills } = bridgeStills(counts, recovered, days);
    if (stills.length) {
      handled.recovered = values;
      notices.push(stillNotice(start, stills));
    }
    const continued = continueRecovered(counts, values, days);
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
