// @ts-types="@types/d3-dsv"
import { csvParse } from "d3-dsv";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { RegionForecast } from "../../lib/analysis/forecast_region.ts";
import { LEVELS } from "../../lib/forecast/quantiles.ts";
import { outcomeOf } from "../../lib/forecast/scores.ts";
import { ROOT } from "../../lib/io/files.ts";
import { forecastAll, loadCounties, readCounts, readVintages } from "../../lib/mod.ts";
import { Table } from "../../lib/view/table.ts";
import { report, seconds, warmMs } from "./measure.ts";

const FOLDER = join(ROOT, "..", "shared", "samples", "flusight");

/** One season's sums of weighted interval scores, and how many of our 90% intervals held. */
export interface Tally {
  ours: number;
  baseline: number;
  ensemble: number;
  covered: number;
  count: number;
}

/** Forecasts from each vintage, scored on the rows for which the hub has scores. */
export async function scoreOnFluSight(
  seesEarlierVersions: boolean,
): Promise<Record<"2023–24" | "2024–25" | "Both", Tally>> {
  const rows = csvParse(readFileSync(join(FOLDER, "scores.csv"), "utf8"));
  const empty = (): Tally => ({ ours: 0, baseline: 0, ensemble: 0, covered: 0, count: 0 });
  const tallies = { "2023–24": empty(), "2024–25": empty(), "Both": empty() };
  const all = await readVintages(join(FOLDER, "vintages.csv.gz"));
  for (const { asOf, data } of all) {
    const forecasts = forecastAll(data, {
      horizon: 28,
      vintages: seesEarlierVersions ? all : [],
    }) as RegionForecast[];
    for (const row of rows.filter(({ as_of }) => as_of === asOf)) {
      const { weeks } = forecasts.find(({ region }) => region === row.location)!;
      const { quantiles } = weeks.find(({ end }) => end === row.target_end_date)!;
      const { wis, coverage90 } = outcomeOf(
        LEVELS.map((level) => Math.round(quantiles[level])),
        Number(row.observed),
      );
      for (const tally of [tallies.Both, tallies[asOf < "2024-07" ? "2023–24" : "2024–25"]]) {
        tally.ours += wis;
        tally.baseline += Number(row.wis_baseline);
        tally.ensemble += Number(row.wis_ensemble);
        tally.covered += coverage90;
        tally.count++;
      }
    }
  }
  return tallies;
}

export async function flusight(): Promise<void> {
  if (!existsSync(FOLDER)) return report("FluSight", "needs the samples");
  const started = performance.now();
  const tallies = await scoreOnFluSight(true);
  const elapsed = (performance.now() - started) / 1000;
  const row = (
    name: string,
    value: (tally: Tally) => number,
    of = tallies,
  ): string[] => [name, ...Object.values(of).map((tally) => value(tally).toFixed(3))];
  console.log(
    new Table(
      { id: "flusight", caption: "" },
      ["WIS over the baseline's", ...Object.keys(tallies)],
      [
        row("Ours", ({ ours, baseline }) => ours / baseline),
        row(
          "Ours, from each version alone",
          ({ ours, baseline }) => ours / baseline,
          await scoreOnFluSight(false),
        ),
        row("The FluSight ensemble", ({ ensemble, baseline }) => ensemble / baseline),
        row("Our 90% intervals cover", ({ covered, count }) => covered / count),
      ],
    ).text,
  );
  report("Reading and forecasting 54 vintages", elapsed, "s");
  const latest = await readCounts(join(FOLDER, "target-hospital-admissions.csv"));
  report(
    "Forecasts for 53 locations",
    warmMs(() => forecastAll(latest, { horizon: 28 }), 2) / 1000,
    "s",
  );
  const counties = await loadCounties();
  report(
    "Forecasts for all counties",
    await seconds(() => Promise.resolve(forecastAll(counties, { horizon: 28 }))),
    "s",
  );
}
