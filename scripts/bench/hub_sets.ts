// The sets of the CDC's hubs in ../shared/samples, each as it was known on every scored date.
// @ts-types="@types/d3-dsv"
import { csvParse } from "d3-dsv";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { dataAsOf } from "../../lib/analysis/as_of.ts";
import { poolOf } from "../../lib/analysis/forecast_pool.ts";
import { withLastDaysFilled } from "../../lib/analysis/last_reports.ts";
import { addDays, daysBetween, laterOf } from "../../lib/core/dates.ts";
import type { PoolRegion } from "../../lib/forecast/forecaster.ts";
import { learntForms } from "../../lib/forecast/learnt/forecaster.ts";
import { type Part, PARTS } from "../../lib/forecast/learnt/terms.ts";
import type { Weights } from "../../lib/forecast/learnt/weights.ts";
import { outcomeOf } from "../../lib/forecast/scores.ts";
import { ROOT } from "../../lib/io/files.ts";
import { readCounts } from "../../lib/mod.ts";
import { listedRegions } from "../../lib/read/regions.ts";
import { lastDate } from "../../lib/reports/counts.ts";

export const SAMPLES = join(ROOT, "..", "shared", "samples");

/** The forecaster was designed, and its weights were fitted, on these. */
export const HUB_SETS = {
  "Influenza, 2023–25": {
    counts: "flusight/vintages.csv.gz",
    scores: "flusight/scores.csv",
    where: [],
  },
  "Influenza, 2025–26": {
    counts: "flusight/vintages-2025-26.csv.gz",
    scores: "flusight/scores-2025-26.csv",
    where: [],
  },
  "COVID-19, 2025": {
    counts: "covid-hub/time-series.csv.gz",
    scores: "covid-hub/scores.csv",
    where: ["target=wk inc covid hosp"],
  },
};
export type SetName = keyof typeof HUB_SETS;

/** The forecaster was built without these. Whatever is chosen by their scores ends that. */
export const UNSEEN_SETS = {
  "RSV, 2025–26": {
    counts: "unseen-hubs/vintages-rsv-2025-26.csv.gz",
    scores: "unseen-hubs/scores-rsv-2025-26.csv",
    where: [],
  },
  "COVID-19, 2026": {
    counts: "unseen-hubs/vintages-covid-2026.csv.gz",
    scores: "unseen-hubs/scores-covid-2026.csv",
    where: [],
  },
};
export type UnseenName = keyof typeof UNSEEN_SETS;

/** One date of a set: the pool as a forecast took it, and what the hub scored. */
export interface Round {
  origin: string;
  pool: PoolRegion[];
  targets: { region: string; week: number; observed: number; baseline: number; ensemble: number }[];
}

export async function roundsOf(name: SetName | UnseenName): Promise<Round[]> {
  const { counts, scores, where } = { ...HUB_SETS, ...UNSEEN_SETS }[name];
  const data = await readCounts(join(SAMPLES, counts), { where });
  const rows = csvParse(readFileSync(join(SAMPLES, scores), "utf8"));
  const dates = [...new Set(rows.map(({ as_of }) => as_of))];
  return dates.map((date) => {
    const known = dataAsOf(data, date);
    const regions = listedRegions(known);
    const origin = regions.map(lastDate).reduce(laterOf);
    const targets = rows.filter(({ as_of }) => as_of === date).map((row) => ({
      region: row.location,
      week: daysBetween(origin, row.target_end_date) / 7 - 1,
      observed: Number(row.observed),
      baseline: Number(row.wis_baseline),
      ensemble: Number(row.wis_ensemble),
    }));
    return { origin, pool: poolOf(known, regions).map((one) => withLastDaysFilled(one)), targets };
  });
}

/** A round whose forecaster is shown only the last `weeks` weeks. */
export function shortened(round: Round, weeks: number): Round {
  const pool = round.pool.map(({ reports, days: _days, ...one }) => {
    const counts = reports.counts.slice(-weeks);
    const start = addDays(reports.start, reports.ends!.at(-1)! + 1 - 7 * counts.length);
    const ends = counts.map((_, week) => 7 * week + 6);
    return { ...one, reports: { ...reports, start, counts, ends, firstDays: 7, slack: undefined } };
  });
  return { ...round, pool };
}

/** Our weighted interval score and the ensemble's, each over the baseline's, and our 90% coverage. */
export function scoreRounds(
  rounds: Round[],
  weights?: Weights,
  parts: readonly Part[] = PARTS,
): { ours: number; ensemble: number; coverage: number } {
  const totals = { ours: 0, ensemble: 0, baseline: 0, covered: 0, count: 0 };
  for (const { origin, pool, targets } of rounds) {
    const predict = learntForms(weights)("Ours", parts).forecast(pool, origin);
    for (const { region, week, observed, baseline, ensemble } of targets) {
      const quantiles = predict(region).quantiles({ first: 7 * week + 1, last: 7 * week + 7 });
      const { wis, coverage90 } = outcomeOf(quantiles.map(Math.round), observed);
      totals.ours += wis;
      totals.ensemble += ensemble;
      totals.baseline += baseline;
      totals.covered += coverage90;
      totals.count++;
    }
  }
  const { ours, ensemble, baseline, covered, count } = totals;
  return { ours: ours / baseline, ensemble: ensemble / baseline, coverage: covered / count };
}
