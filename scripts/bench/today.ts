// The nowcast and the trend: their scores on real data, and their speed.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { nowcastScoresTable, scoreNowcast } from "../../lib/analysis/backtest/nowcast.ts";
import { scoreTrend, type TrendTrial } from "../../lib/analysis/backtest/trend.ts";
import type { AnalysisData } from "../../lib/analysis/defaults.ts";
import { loadStates, nowcastRegion, readCounts, simulateTriangle } from "../../lib/mod.ts";
import { listedRegions } from "../../lib/read/regions.ts";
import { percent } from "../../lib/view/text.ts";
import { GERMAN_FOLDER, hubEntries, hubScore, lastROfReleases } from "./german_hub.ts";
import { SAMPLES } from "./hub_sets.ts";
import { slowRegionTrial } from "./slow_region.ts";
import { report, warmMs } from "./measure.ts";

const FIRST_HELD_OUT = "2022-02-01";

const covidAdmissions = (): Promise<AnalysisData> =>
  readCounts(join(SAMPLES, "covid-hub", "time-series.csv.gz"), {
    where: "target=wk inc covid hosp",
  });

export async function nowcast(): Promise<void> {
  for (const [days, regions] of [[180, 1], [1800, 1], [180, 17]]) {
    const data = simulateTriangle({ days, sizes: new Array(regions).fill(200) });
    // A new list of regions, so that nothing is remembered from the run before.
    const fresh = () =>
      nowcastRegion({ ...data, regions: [...data.regions] }, { region: "Region 1" });
    report(`One region's nowcast: ${days} days, a pool of ${regions}`, warmMs(fresh, 10), "ms");
  }
  const slow = slowRegionTrial(200);
  report(
    "A small slow region's last week, 200 seeds",
    `90% cover ${percent(slow.coverage)}; ${slow.ratio.toFixed(2)} of the final count`,
  );
  if (!existsSync(GERMAN_FOLDER)) return report("The German hub's task", "needs the samples");
  const entries = await hubEntries("2021-11-22", "2022-04-29");
  const spans: Record<string, (date: string) => boolean> = {
    "before February": (date) => date < FIRST_HELD_OUT,
    "from February": (date) => date >= FIRST_HELD_OUT,
    "all dates": () => true,
  };
  for (const isNational of [true, false]) {
    for (const [span, isWithin] of Object.entries(spans)) {
      const { relative, coverage } = hubScore(
        entries.filter((one) => one.isNational === isNational && isWithin(one.date)),
      );
      report(
        `${isNational ? "Germany" : "Its states"}, ${span}`,
        `${relative.toFixed(3)}; 95% cover ${percent(coverage)}`,
      );
    }
  }
  const { releases, coverage, bias } = await lastROfReleases();
  report(
    `The last R of ${releases} German releases`,
    `90% cover ${percent(coverage)}; bias ${bias.toFixed(3)}`,
  );
  const covid = await covidAdmissions();
  console.log("Weekly COVID-19 admissions");
  console.log(nowcastScoresTable((await scoreNowcast(covid, listedRegions(covid)))!).text);
}

async function reportTrend(name: string, data: AnalysisData, trial: TrendTrial): Promise<void> {
  const { days, brier, categories } = (await scoreTrend(data, listedRegions(data), trial))!;
  const [rising, falling] = [categories[0], categories.at(-1)!];
  const firm = rising.share + falling.share;
  const wrong = (rising.share * (1 - (rising.rose ?? 1)) + falling.share * (falling.rose ?? 0)) /
    firm;
  report(
    `${name}, ${days} days`,
    `Brier ${brier.toFixed(3)}; firm on ${percent(firm)}, wrong in ${percent(wrong)} of those`,
  );
}

export async function trend(): Promise<void> {
  const states = await loadStates({ holidays: "US" });
  const busy = { leastWeeklyCases: 200, mostDays: 3000 };
  await reportTrend("States, June 2020 to April 2021", states, {
    ...busy,
    from: "2020-06-01",
    to: "2021-04-30",
  });
  await reportTrend("States, 2021", states, { ...busy, from: "2021-01-01", to: "2021-04-30" });
  if (!existsSync(SAMPLES)) return;
  const italy = await readCounts(join(SAMPLES, "dpc-covid19-ita-regioni.csv"));
  await reportTrend("Italy's regions", italy, { ...busy, mostDays: 1000 });
  const world = await readCounts(join(SAMPLES, "WHO-COVID-19-global-data.csv.gz"));
  await reportTrend("The WHO's countries, weekly", world, {
    ...busy,
    mostDays: 600,
    to: "2022-12-31",
  });
  await reportTrend("U.S. COVID-19 admissions, weekly", await covidAdmissions(), { mostDays: 600 });
}
