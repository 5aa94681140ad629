// What the forecaster's weights are learnt from: the hubs' sets, and other epidemics from before them.
import { join } from "node:path";
import { poolOf } from "../../lib/analysis/forecast_pool.ts";
import { range } from "../../lib/core/arrays.ts";
import { dayOfDate } from "../../lib/core/dates.ts";
import { poolUntil } from "../../lib/forecast/forecaster.ts";
import { countedPool } from "../../lib/forecast/in_units.ts";
import { historiesOf, WEEKS_AHEAD } from "../../lib/forecast/learnt/history.ts";
import { panelOf } from "../../lib/forecast/learnt/panel.ts";
import type { Weights } from "../../lib/forecast/learnt/weights.ts";
import { loadStates, readCounts } from "../../lib/mod.ts";
import { type Dataset, listedRegions } from "../../lib/read/regions.ts";
import { type Corpus, type Example, fitWeights } from "./fit_weights.ts";
import { HUB_SETS, type Round, SAMPLES, type SetName } from "./hub_sets.ts";

/** Each other epidemic counts for this much of a hub's set. */
const OTHER_WEIGHT = 0.7;
/** Before the first round of any set, so that no other country shows a scored season. */
const BEFORE_SETS = "2023-09-01";
const FIRST_WEEKS = 6;
const LEAST_WORLD_CASES = 1e6;

/** Every week of every region up to `to`, by the revised counts. */
function examplesOf(data: Dataset, to: string, leastCases = 0): Example[] {
  const regions = listedRegions(data).filter(({ cases }) => cases.at(-1)! >= leastCases);
  const unversioned = regions.map((one) => ({
    ...one,
    reports: one.reports && { ...one.reports, versions: undefined },
  }));
  const { pool } = countedPool(
    poolUntil(poolOf({ ...data, regions: unversioned }, unversioned), to),
    to,
  );
  const histories = historiesOf(pool);
  const rowsOn = panelOf(histories);
  const last = histories[0].weekEnd(dayOfDate(to));
  const weeks = Math.floor((last - Math.min(...histories.map(({ first }) => first))) / 7) -
    FIRST_WEEKS;
  return range(weeks).flatMap((back) => rowsOn(last - 7 * (back + 1)))
    .filter(({ history, day }) => history.level(day) >= 0)
    .flatMap((row) =>
      range(WEEKS_AHEAD).map((week) => ({
        row,
        week,
        observed: row.history.reportedWeek(row.day + 7 * (week + 1)),
      }))
    ).filter(({ observed }) => observed >= 0);
}

function examplesOfRounds(rounds: Round[]): Example[] {
  return rounds.flatMap(({ origin, pool, targets }) => {
    const rows = new Map(
      panelOf(historiesOf(pool))(dayOfDate(origin)).map((row) => [row.history.region, row]),
    );
    return targets.map(({ region, week, observed }) => ({
      row: rows.get(region)!,
      week,
      observed,
    }));
  });
}

const read = (file: string, where: string[] = [], holidays?: string): Promise<Dataset> =>
  readCounts(join(SAMPLES, file), { where, holidays });

/** Gives the weights that are fitted without one set, or with all. */
export async function weightFitter(
  rounds: Record<SetName, Round[]>,
): Promise<(without?: SetName) => Weights> {
  const others = [
    examplesOf(await loadStates({ holidays: "US" }), "2020-12-31"),
    examplesOf(await read("WHO-COVID-19-global-data.csv.gz"), "2023-03-01", LEAST_WORLD_CASES),
    examplesOf(await read("publishers/IfSG_Influenzafaelle.tsv.gz", [], "DE"), BEFORE_SETS),
    examplesOf(
      await read("publishers/ILIARIRates.csv.gz", ["indicator=ILIconsultationrate"]),
      BEFORE_SETS,
    ),
    examplesOf(
      await read("publishers/metrocast-latest-data.csv.gz", ["target=ILI ED visits pct"], "US"),
      BEFORE_SETS,
    ),
  ];
  // A hub's earlier past belongs to its set, and is left out with it.
  const pasts: Partial<Record<SetName, Example[]>> = {
    "Influenza, 2023–25": examplesOf(
      await read(HUB_SETS["Influenza, 2023–25"].counts),
      BEFORE_SETS,
    ),
    "COVID-19, 2025": examplesOf(
      await read(HUB_SETS["COVID-19, 2025"].counts, ["target=wk inc covid prop ed visits"]),
      BEFORE_SETS,
    ),
  };
  const names = Object.keys(HUB_SETS) as SetName[];
  const scored = new Map(names.map((name) => [name, examplesOfRounds(rounds[name])]));
  return (without) =>
    fitWeights([
      ...others.map((examples): Corpus => ({ examples, weight: OTHER_WEIGHT })),
      ...names.filter((name) => name !== without).flatMap((name): Corpus[] => [
        { examples: scored.get(name)!, weight: 1 },
        { examples: pasts[name] ?? [], weight: OTHER_WEIGHT },
      ]),
    ]);
}
