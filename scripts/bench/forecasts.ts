// The forecaster's scores, on hubs that it has not seen and on those that it has, and its speed.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { mean } from "../../lib/core/arrays.ts";
import { type Part, PARTS } from "../../lib/forecast/learnt/terms.ts";
import { backtest, forecastAll, loadCounties, readCounts } from "../../lib/mod.ts";
import { Table } from "../../lib/view/table.ts";
import { percent } from "../../lib/view/text.ts";
import { weightFitter } from "./corpus.ts";
import {
  HUB_SETS,
  type Round,
  roundsOf,
  SAMPLES,
  scoreRounds,
  type SetName,
  shortened,
  UNSEEN_SETS,
  type UnseenName,
} from "./hub_sets.ts";
import { report, seconds, warmMs } from "./measure.ts";

const NAMES = Object.keys(HUB_SETS) as SetName[];
const SHORT_HISTORIES = [60, 26, 9, 3];

async function allRounds(): Promise<Record<SetName, Round[]>> {
  const entries = [];
  for (const name of NAMES) entries.push([name, await roundsOf(name)]);
  return Object.fromEntries(entries);
}

/** The forecaster as it ships, on the sets that had no part in it. */
export async function unseen(): Promise<void> {
  if (!existsSync(SAMPLES)) return report("The unseen hubs", "need the samples");
  const rows = [];
  for (const name of Object.keys(UNSEEN_SETS) as UnseenName[]) {
    const rounds = await roundsOf(name);
    const { ours, ensemble, coverage } = scoreRounds(rounds);
    rows.push([name, rounds.length, ours.toFixed(3), ensemble.toFixed(3), percent(coverage)]);
  }
  const headers = ["WIS over the baseline's", "Rounds", "Ours", "The ensemble", "Our 90% cover"];
  console.log(new Table({ id: "unseen", caption: "" }, headers, rows).text);
}

/** Each of the other sets, with weights that were fitted without it. */
export async function hubs(): Promise<void> {
  if (!existsSync(SAMPLES)) return report("The hubs' sets", "need the samples");
  const rounds = await allRounds();
  const fit = await weightFitter(rounds);
  const weights = NAMES.map(fit);
  const row = (label: string, weeks = Infinity, parts: readonly Part[] = PARTS): string[] => {
    const scores = NAMES.map((name, i) =>
      scoreRounds(rounds[name].map((round) => shortened(round, weeks)), weights[i], parts)
    );
    const overEnsemble = Math.exp(
      mean(scores.map(({ ours, ensemble }) => Math.log(ours / ensemble))),
    );
    return [
      label,
      ...scores.map(({ ours, coverage }) => `${ours.toFixed(3)} (${percent(coverage)})`),
      overEnsemble.toFixed(3),
    ];
  };
  const rows = [
    row("Ours"),
    [
      "The hub's ensemble",
      ...NAMES.map((name) => scoreRounds(rounds[name]).ensemble.toFixed(3)),
      "1",
    ],
    ...SHORT_HISTORIES.map((weeks) => row(`From ${weeks} weeks of history`, weeks)),
    ...PARTS.map((part) =>
      row(`Without ${part}`, Infinity, PARTS.filter((other) => other !== part))
    ),
  ];
  const headers = ["WIS over the baseline's (90% cover)", ...NAMES, "Over the ensemble's"];
  console.log(new Table({ id: "hubs", caption: "" }, headers, rows).text);
  const rounded = (_: string, value: unknown) =>
    typeof value === "number" ? Number(value.toFixed(3)) : value;
  console.log(
    `For lib/forecast/learnt/weights.ts, from all sets:\n${JSON.stringify(fit(), rounded)}`,
  );
}

/** The weights saw these series' past, or Italy's national totals. The WHO's and the emergency visits had a part in the design. */
const OTHER_SERIES: [name: string, file: string, where: string[], from: string][] = [
  ["Acute respiratory infections, Europe", "publishers/ILIARIRates.csv.gz", [
    "indicator=ARIconsultationrate",
  ], "2023-09-01"],
  ["Influenza, Germany's states", "publishers/IfSG_Influenzafaelle.tsv.gz", [], "2023-09-01"],
  ["COVID-19, the WHO's countries", "WHO-COVID-19-global-data.csv.gz", [], "2023-03-01"],
  ["COVID-19, emergency visits in the states", "covid-hub/time-series.csv.gz", [
    "target=wk inc covid prop ed visits",
  ], "2023-10-01"],
  ["COVID-19, Italy's regions, daily", "dpc-covid19-ita-regioni.csv", [], "2020-04-01"],
];

export async function diseases(): Promise<void> {
  if (!existsSync(SAMPLES)) return report("Other series", "need the samples");
  for (const [name, file, where, from] of OTHER_SERIES) {
    const data = await readCounts(join(SAMPLES, file), { where });
    const [{ scores }] = await backtest(data, {
      periods: [{ from }],
      every: 14,
      forecastsOnly: true,
    });
    const ours = scores.filter(({ method, target }) => method === "Ours" && target !== "next day");
    const relative = mean(ours.map(({ relativeWis }) => relativeWis!)).toFixed(2);
    report(
      name,
      `${relative} of last week's counts; 90% cover ${
        percent(mean(ours.map(({ coverage90 }) => coverage90)))
      }`,
    );
  }
}

export async function forecasts(): Promise<void> {
  if (existsSync(SAMPLES)) {
    const data = await readCounts(join(SAMPLES, HUB_SETS["Influenza, 2025–26"].counts));
    const run = () => forecastAll({ ...data, regions: [...data.regions] }, { horizon: 28 });
    report("Nowcasts and forecasts for a hub's locations", warmMs(run, 2) / 1000, "s");
  }
  const counties = await loadCounties();
  report(
    "Forecasts for all counties",
    await seconds(() => Promise.resolve(forecastAll(counties, { horizon: 28 }))),
    "s",
  );
}
