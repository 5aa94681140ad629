// The nowcast of each earlier release, beside the counts as they were reported then.

import { mean, quantiles, range, sum } from "../../core/arrays.ts";
import { addDays, daysBetween } from "../../core/dates.ts";
import { LEVELS } from "../../forecast/quantiles.ts";
import { meanScore, type Outcome, outcomeOf } from "../../forecast/scores.ts";
import { mapStored, SMALL_JOBS_PER_ENTRY } from "../../io/checkpoints.ts";
import type { PoolOptions } from "../../io/pool.ts";
import { findRegion, type Region } from "../../read/regions.ts";
import { reportSeriesOf } from "../../reports/case_reports.ts";
import { NOWCAST_PATHS } from "../../reports/nowcast/paths.ts";
import { countOn } from "../../reports/nowcast/triangle.ts";
import { Table } from "../../view/table.ts";
import { percent } from "../../view/text.ts";
import { dataAsOf } from "../as_of.ts";
import type { OriginPeriod } from "./job.ts";
import type { AnalysisData } from "../defaults.ts";
import { hasVersions, outlookOf } from "../revisions.ts";
import { thinned } from "../thinning.ts";

/** The nowcast's mean scores on one target, against the counts after the longest delay. */
export interface NowcastScore {
  target: string;
  nowcasts: number;
  /** The absolute error of the counts as they were reported. */
  reportedMae: number;
  /** The absolute error of the median, and the weighted interval score. */
  mae: number;
  wis: number;
  coverage50: number;
  coverage90: number;
}

/** Each target's periods, counted back from the last. */
const TARGETS: Record<"daily" | "longer", Record<string, [back: number, periods: number]>> = {
  daily: { "last day": [0, 1], "last 7 days": [0, 7], "7 days before": [7, 7] },
  longer: { "last period": [0, 1], "period before": [1, 1] },
};
/** Releases are thinned out evenly to about this many nowcasts. */
const MOST_NOWCASTS = 600;
/** The first releases have nothing to learn from. */
const FIRST_RELEASE = 4;

type Scored = Outcome & { target: string; reportedMae: number };

interface Plan {
  data: AnalysisData;
  regions: string[];
  maxDelay: number;
}

export function nowcastJob(asOf: string, { data, regions, maxDelay }: Plan): Scored[] {
  const known = dataAsOf(data, asOf);
  const present = known.regions.filter((one) => regions.includes(one.region) && hasVersions(one));
  return present.flatMap((region) => {
    const then = reportSeriesOf(region);
    const { versions } = reportSeriesOf(findRegion(data, region.region));
    const { periods, finals } = outlookOf(known, region, maxDelay);
    const finalOf = (period: number): number =>
      countOn(
        versions!.counts[period],
        (then.ends?.[period] ?? period) + maxDelay + 6 * Number(!!then.ends),
      );
    const targets = Object.entries(TARGETS[then.period === "day" ? "daily" : "longer"]);
    return targets.flatMap(([target, [back, length]]): Scored[] => {
      const entries = range(length).map((i) => periods.length - 1 - back - i);
      if (entries.at(-1)! < 0) return [];
      const final = sum(entries.map((i) => finalOf(periods[i])));
      if (Number.isNaN(final)) return [];
      const reported = sum(entries.map((i) => then.counts[periods[i]]!));
      const totals = range(NOWCAST_PATHS).map((path) => sum(entries.map((i) => finals[i][path])));
      const outcome = outcomeOf(quantiles(totals, LEVELS), final);
      return [{ ...outcome, target, reportedMae: Math.abs(final - reported) }];
    });
  });
}

/** Scores the nowcast in `regions`, on the releases whose counts have had time to settle. */
export async function scoreNowcast(
  data: AnalysisData,
  regions: Region[],
  trial: OriginPeriod & PoolOptions & { mostNowcasts?: number } = {},
): Promise<NowcastScore[] | undefined> {
  const { from = "", to, workers, mostNowcasts = MOST_NOWCASTS } = trial;
  const revised = regions.filter(hasVersions);
  if (revised.length === 0 || !data.versions) return undefined;
  const { maxDelay } = outlookOf(data, revised[0]);
  const settled = addDays(data.versions.at(-1)!, -maxDelay);
  const releases = data.versions.slice(FIRST_RELEASE)
    .filter((date) => date >= from && daysBetween(date, settled) >= 0 && !(to && date > to));
  const stride = Math.ceil(releases.length * Math.max(revised.length, 4) / mostNowcasts);
  const scored = (await mapStored(
    { module: import.meta.url, run: nowcastJob },
    thinned(releases, stride),
    { data, regions: revised.map(({ region }) => region), maxDelay },
    { workers, kind: "earlier nowcasts", jobsPerEntry: SMALL_JOBS_PER_ENTRY },
  )).flat();
  if (scored.length === 0) return undefined;
  return [...new Set(scored.map(({ target }) => target))].map((target) => {
    const all = scored.filter((one) => one.target === target);
    const { mae, wis, coverage50, coverage90 } = meanScore("", target, all);
    const reportedMae = mean(all.map((one) => one.reportedMae));
    return { target, nowcasts: all.length, reportedMae, mae, wis, coverage50, coverage90 };
  });
}

/** The nowcast's errors beside those of the counts as they were reported. */
export function nowcastScoresTable(scores: NowcastScore[], id = "nowcast-scores"): Table {
  const caption = "The nowcast at earlier releases, against the counts as they later stood. " +
    "Relative WIS is over the error of the counts as reported, so under 1 the nowcast helps.";
  return new Table(
    { id, caption },
    [
      "Target",
      "Nowcasts",
      "MAE as reported",
      "MAE",
      "WIS",
      "Relative WIS",
      "50% cover",
      "90% cover",
    ],
    scores.map((one) => [
      one.target,
      one.nowcasts,
      one.reportedMae,
      one.mae,
      one.wis,
      one.reportedMae ? one.wis / one.reportedMae : null,
      percent(one.coverage50),
      percent(one.coverage90),
    ]),
  );
}
