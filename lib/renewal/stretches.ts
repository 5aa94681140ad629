import type { CleanReports } from "../reports/clean.ts";

/** Days from the first up to, but without, the second. */
export type Span = [from: number, to: number];

/** After this many days that say nothing of R, a new outbreak begins. */
const LONGEST_GAP = 28;
/** A lone case is no outbreak. */
const SHORTEST_DAYS = 7;
/** R is not given further than this many days after the last report that speaks of it. */
const FURTHEST_FROM_REPORT = 14;

/** The separate outbreaks: runs of days with a known report and with someone infectious. */
export function stretchesOf(
  { reports, days, silentFrom = days }: CleanReports,
  isInfectious: (day: number) => boolean,
): Span[] {
  const stretches: Span[] = [];
  for (const { first, last, count } of reports) {
    for (let day = first; day <= last && count >= 0; day++) {
      if (!isInfectious(day)) continue;
      const open = stretches.at(-1);
      if (open && day - open[1] < LONGEST_GAP) open[1] = day + 1;
      else stretches.push([day, day + 1]);
    }
  }
  const final = stretches.at(-1);
  if (!final) return [];
  const end = Math.min(final[1] + FURTHEST_FROM_REPORT, silentFrom);
  while (final[1] < end && isInfectious(final[1])) final[1]++;
  return stretches.filter(([from, to], i) =>
    to - from >= SHORTEST_DAYS || i === stretches.length - 1
  );
}
