import { sampleCorrelation, sampleRankCorrelation } from "simple-statistics";
import { median } from "../../core/arrays.ts";
import { usState } from "../../read/us_states.ts";
import { figure } from "../../view/compose.ts";
import type { Figure } from "../../view/exhibit.ts";
import { countyMapPanel } from "../../view/maps.ts";
import { Table } from "../../view/table.ts";
import { statementsTable } from "../claims/ledger.ts";
import { holds, holdsForAll, rounded, sameNames } from "../claims/rules.ts";
import type { PaperData } from "../settings.ts";
import { type CountyRates, countyRates, FLORIDA, type MapParameters } from "./rates.ts";

const RATES = [["beta", "β"], ["gamma", "γ"]] as const;
const SAID_TO_BE_HIGH = ["Citrus", "Charlotte", "Highlands"];
/** The counties that the paper names, and where their labels fit. */
const LABELS: Record<string, [dx: number, dy: number]> = {
  Lafayette: [-30, 42],
  Union: [52, -20],
  Citrus: [-26, 22],
  Charlotte: [-30, 4],
  Highlands: [-60, -14],
};

const ranked = (rates: CountyRates[], rate: "beta" | "gamma"): CountyRates[] =>
  rates.toSorted((a, b) => b[rate].estimate - a[rate].estimate);

const parametersOf = (rates: CountyRates[]): MapParameters => rates[0].parameters ?? FLORIDA;

export function mapsFigure(rates: CountyRates[]): Figure {
  const { state, from, to } = parametersOf(rates);
  const named = state === FLORIDA.state ? rates.filter(({ name }) => name in LABELS) : [];
  const labels = named.map(({ name, fips }) => ({
    name,
    fips,
    dx: LABELS[name][0],
    dy: LABELS[name][1],
  }));
  const panels = RATES.flatMap(([rate, symbol]) =>
    ([["empirical", "Empirical"], ["estimate", "Fitted"], [
      "standardError",
      "Standard error of",
    ]] as const).map(([field, word]) => {
      // The empirical and the fitted map share a scale.
      const scaled = rates.flatMap((county) =>
        field === "standardError"
          ? county[rate][field]
          : [county[rate].empirical, county[rate].estimate]
      );
      const positive = scaled.filter((value) => value > 0);
      // With nothing positive, no county takes a shade, and any scale will do.
      const shaded = positive.length ? positive : [1];
      const domain: [number, number] = [Math.min(...shaded), Math.max(...shaded)];
      const values = new Map(rates.map((county) => [county.fips, county[rate][field]]));
      return countyMapPanel({
        title: `${word} ${symbol}`,
        state: usState(state)!.fips,
        values,
        labels,
        shades: { domain, log: true, label: "Per day (log scale)" },
      });
    })
  );
  const caption = `Transmission and removal rates in ${state}'s counties, ${from} to ${to}.`;
  return figure({ id: "florida-heatmaps", caption, counterparts: ["fig:FL_counties"] }, panels, {
    height: 300,
  });
}

export function rankingTable(rates: CountyRates[]): Table {
  const byGamma = ranked(rates, "gamma");
  return new Table(
    {
      id: "florida-ranking",
      caption: `${
        parametersOf(rates).state
      }'s counties by fitted β, per day. The paper prints no values.`,
    },
    [
      "Rank",
      "County",
      "Fitted β",
      "s.e. of β",
      "Empirical β",
      "Rank in γ",
      "Fitted γ",
      "s.e. of γ",
      "Empirical γ",
    ],
    rates.map((county, i) => {
      const { name, beta, gamma } = county;
      return [
        i + 1,
        name,
        beta.estimate,
        beta.standardError,
        beta.empirical,
        byGamma.indexOf(county) + 1,
        gamma.estimate,
        gamma.standardError,
        gamma.empirical,
      ];
    }),
  );
}

export function sensitivityTable(
  counties: PaperData,
  chosen: number | "none",
  others: readonly (number | "none")[],
  parameters?: Partial<MapParameters>,
): Table {
  const base = countyRates(counties, { ...parameters, a: chosen });
  const rows = [...new Set([chosen, ...others])].map((a) => {
    const rates = countyRates(counties, { ...parameters, a });
    const aligned = base.map(({ fips }) => rates.find((county) => county.fips === fips)!);
    return [
      String(a),
      ...RATES.flatMap(([rate]) => [
        ranked(rates, rate).slice(0, 3).map(({ name }) => name).join(", "),
        sampleRankCorrelation(
          base.map((county) => county[rate].estimate),
          aligned.map((county) => county[rate].estimate),
        ),
      ]),
    ];
  });
  const caption =
    `The top three counties at each a, and the rank correlation of all counties with the ranking at a = ${chosen}.`;
  return new Table({ id: "florida-sensitivity", caption }, [
    "a",
    "Highest β",
    "Correlation (β)",
    "Highest γ",
    "Correlation (γ)",
  ], rows);
}

export function statements(rates: CountyRates[]): Table {
  const correlations = RATES.map(([rate]) =>
    sampleCorrelation(
      rates.map((one) => one[rate].estimate),
      rates.map((one) => one[rate].empirical),
    )
  );
  const isHigh = (county: CountyRates): boolean =>
    RATES.every(([rate]) =>
      county[rate].interval[0] > median(rates.map((one) => one[rate].estimate))
    );
  return statementsTable("florida-statements", {
    "florida-counties": rounded(rates.length, 1),
    "highest-beta": sameNames([ranked(rates, "beta")[0].name]),
    "highest-gamma": sameNames([ranked(rates, "gamma")[0].name]),
    "fitted-near-empirical": holds(
      Math.min(...correlations) >= 0.9,
      `correlations of ${correlations.map((value) => value.toFixed(2)).join(" and ")}`,
    ),
    "three-high-counties": holdsForAll(
      rates.filter(({ name }) => SAID_TO_BE_HIGH.includes(name)),
      isHigh,
      ({ name }) => name,
    ),
  });
}
