// Fits the weights in lib/renewal/trend_weights.ts, and prints them. It sees the states and a sample
// of counties in 2020, and FluSight's weekly admissions to 2025.
import { join } from "node:path";
import { didRise, fitOn, trendDays, type TrendTrial } from "../../lib/analysis/backtest/trend.ts";
import type { AnalysisData } from "../../lib/analysis/defaults.ts";
import { mean } from "../../lib/core/arrays.ts";
import { addHolidays } from "../../lib/io/calendars.ts";
import { ROOT } from "../../lib/io/files.ts";
import { findRegion, loadCounties, loadStates, readCounts } from "../../lib/mod.ts";
import { listedRegions } from "../../lib/read/regions.ts";
import { chanceOfRise, trendTerms } from "../../lib/renewal/trend.ts";
import {
  TREND_WEIGHTS,
  type TrendTerms,
  type TrendWeights,
} from "../../lib/renewal/trend_weights.ts";
import { nelderMead } from "../../lib/stats/nelder_mead.ts";

interface Example {
  terms: TrendTerms;
  rose: boolean;
}

function examplesOf(data: AnalysisData, trial: TrendTrial): Example[] {
  return trendDays(data, listedRegions(data), trial).flatMap((day) => {
    const renewal = fitOn(data, day)?.reproduction;
    const terms = renewal && trendTerms(renewal);
    const rose = didRise(findRegion(data, day.region), day.asOf);
    return terms && rose !== undefined ? { terms, rose } : [];
  });
}

/** The weights with the least log loss. A slight ridge settles those that the data leave open. */
function fitWeights(examples: Example[], start: TrendWeights): TrendWeights {
  const names = Object.keys(start) as (keyof TrendWeights)[];
  const weightsOf = (point: number[]): TrendWeights =>
    Object.fromEntries(names.map((name, i) => [name, point[i]])) as TrendWeights;
  const loss = (point: number[]): number => {
    const weights = weightsOf(point);
    const losses = examples.map(({ terms, rose }) => {
      const chance = chanceOfRise(terms, weights);
      return -Math.log((rose ? chance : 1 - chance) + 1e-9);
    });
    return mean(losses) + 1e-4 * mean(point.map((weight) => weight ** 2));
  };
  let point = names.map((name) => start[name]);
  for (let restart = 0; restart < 4; restart++) point = nelderMead(loss, point, 1000).point;
  return weightsOf(point);
}

const IN_2020 = { from: "2020-05-01", to: "2020-12-17" };
const counties = await loadCounties();
const sample = counties.regions.filter(({ parent }) => ["Florida", "Iowa"].includes(parent!));
const small = { regions: sample, warnings: [] };
await addHolidays(small, { holidays: "US" });
const influenza = await readCounts(
  join(ROOT, "..", "shared", "samples", "flusight", "target-hospital-admissions.csv"),
);
const examples = [
  ...examplesOf(await loadStates({ holidays: "US" }), { ...IN_2020, mostDays: 4000 }),
  ...examplesOf(small, { ...IN_2020, mostDays: 1000 }),
  ...examplesOf(influenza, { mostDays: 1500 }),
];
const alone = examples.map(({ terms, rose }) => ({ terms: { ...terms, common: undefined }, rose }));
const pooled = examples.filter(({ terms }) => terms.common !== undefined);
console.log({
  alone: { ...fitWeights(alone, TREND_WEIGHTS.alone), common: 0 },
  pooled: fitWeights(pooled, TREND_WEIGHTS.pooled),
});
