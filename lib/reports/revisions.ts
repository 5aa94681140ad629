// Raises the last reports as much as those of earlier versions have been. For the report that is
// k from the end, with `then` the cases first given and `now` those given for the same periods today:
//
//   usual  = the median over the regions of (now + FEW_CASES) / (then + FEW_CASES)
//   own    = (now + OWN.cases × usual) / (then + OWN.cases)
//   factor = usual + OWN.share × (own − usual)
//
// The constants were set with FluSight's seasons 2023–24 and 2024–25 in view.

import { clamp, median, range } from "../core/arrays.ts";
import { dayOfDate } from "../core/dates.ts";
import { caseReportsOf, daysOf, type ReportSeries } from "./series.ts";
import { inCases } from "./units.ts";

/** The reports of this many last days are revised. */
const REVISED_DAYS = 14;
/** A region's own revisions count for at most half, and for less below this many cases. */
const OWN = { share: 0.5, cases: 200 };
/** Added to both counts of a ratio, so that a few cases are no revision. */
const FEW_CASES = 20;
const FACTORS = { least: 0.8, most: 5 };

/** One region's reports today, and as earlier versions gave them. */
export interface Versions {
  current: ReportSeries;
  earlier: ReportSeries[];
}

/** For the last report, the one before it and so on: the cases first given, and those given now. */
function revisionsOf({ current, earlier }: Versions): { then: number; now: number }[] {
  const today = new Map(
    caseReportsOf(current).map(({ last, count }) => [dayOfDate(current.start) + last, count]),
  );
  const scale = inCases(current).unit?.scale ?? 1;
  const totals: { then: number; now: number }[] = [];
  for (const version of earlier) {
    const recent = caseReportsOf(version).filter(({ last }) =>
      last >= daysOf(version) - REVISED_DAYS
    );
    recent.reverse().forEach(({ last, count }, back) => {
      const now = today.get(dayOfDate(version.start) + last) ?? NaN;
      totals[back] ??= { then: 0, now: 0 };
      if (!(count >= 0 && now >= 0)) return;
      totals[back].then += scale * count;
      totals[back].now += scale * now;
    });
  }
  return totals;
}

/** Each region's reports as they are expected to end up, and the usual factor on the last. */
export function expectRevisions(regions: Versions[]): { expected: ReportSeries[]; usual: number } {
  const all = regions.map(revisionsOf);
  const usual = range(REVISED_DAYS).map((back) => {
    const ratios = all.flatMap((own) =>
      own[back] ? (own[back].now + FEW_CASES) / (own[back].then + FEW_CASES) : []
    );
    return ratios.length ? median(ratios) : 1;
  });
  const expected = regions.map(({ current }, region) => {
    const counts = current.counts.map((count, i) => {
      const back = current.counts.length - 1 - i;
      const seen = all[region][back];
      if (!seen || count === null || count <= 0) return count;
      const own = (seen.now + OWN.cases * usual[back]) / (seen.then + OWN.cases);
      const factor = usual[back] + OWN.share * (own - usual[back]);
      return count * clamp(factor, FACTORS.least, FACTORS.most);
    });
    return { ...current, counts };
  });
  return { expected, usual: usual[0] };
}
