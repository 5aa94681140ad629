import { clamp, median, range } from "../core/arrays.ts";
import { dayOfDate } from "../core/dates.ts";
import { notice, noticesOf, warned } from "../core/notice.ts";
import type { Vintage } from "../io/read_counts.ts";
import type { Dataset, Region } from "../read/regions.ts";
import { reportsOf } from "../reports/case_reports.ts";

/** Revisions are judged on this many earlier versions, for the reports of this many last days. */
export const VERSIONS_REMEMBERED = 8;
const REVISED_DAYS = 14;
/** A region's own revisions count for at most half, and for less below this many cases. */
const OWN = { share: 0.5, cases: 200 };
/** Added to both counts of a ratio, so that a few cases are no revision. */
const FEW = 20;
const FACTORS = { least: 0.8, most: 5 };

/** For the last report, the one before it and so on: the cases first given, and those given now. */
function revisionsOf(region: Region, earlier: Region[]): { then: number; now: number }[] {
  const current = new Map(
    reportsOf(region).map(({ last, count }) => [dayOfDate(region.start) + last, count]),
  );
  const totals: { then: number; now: number }[] = [];
  for (const version of earlier) {
    reportsOf(version).filter(({ last }) => last >= version.cases.length - REVISED_DAYS).reverse()
      .forEach(({ last, count }, back) => {
        const now = current.get(dayOfDate(version.start) + last) ?? NaN;
        totals[back] ??= { then: 0, now: 0 };
        if (!(count >= 0 && now >= 0)) return;
        totals[back].then += count;
        totals[back].now += now;
      });
  }
  return totals;
}

/** The counts with their last reports raised as much as those of the earlier `vintages` have been. */
export function withRevisionsExpected<Data extends Dataset>(
  data: Data,
  vintages: readonly Vintage[] = [],
): Data {
  const current = data.versions?.at(-1);
  const earlier = vintages.filter(({ asOf }) => current !== undefined && asOf < current).slice(
    -VERSIONS_REMEMBERED,
  )
    .map((vintage) => new Map(vintage.data.regions.map((region) => [region.region, region])));
  if (earlier.length === 0) return data;
  const all = data.regions.map((region) =>
    revisionsOf(region, earlier.flatMap((byName) => byName.get(region.region) ?? []))
  );
  const usual = range(REVISED_DAYS).map((back) => {
    const ratios = all.flatMap((own) =>
      own[back] ? (own[back].now + FEW) / (own[back].then + FEW) : []
    );
    return ratios.length ? median(ratios) : 1;
  });

  const regions = data.regions.map((region, i) => {
    const cases = [...region.cases];
    const reports = reportsOf(region).reverse();
    all[i].forEach(({ then, now }, back) => {
      if (!(reports[back]?.count > 0)) return;
      const own = (now + OWN.cases * usual[back]) / (then + OWN.cases);
      const factor = clamp(
        usual[back] + OWN.share * (own - usual[back]),
        FACTORS.least,
        FACTORS.most,
      );
      for (let day = reports[back].last; day < cases.length; day++) {
        cases[day] += (factor - 1) * reports[back].count;
      }
    });
    return { ...region, cases };
  });
  const change = `${usual[0] < 1 ? "lowered" : "raised"} by about ${
    Math.round(100 * Math.abs(usual[0] - 1))
  }%`;
  const said = notice(
    "expected-revisions",
    `The last reports are ${change}, as those of earlier versions were.`,
  );
  return { ...data, regions, ...warned([...noticesOf(data), said]) };
}
