// Printed values that disagree with the paper's own numbers or data.

import { differences, mean, range } from "../../core/arrays.ts";
import { casesOf } from "../../sir/series.ts";
import { reportedShare } from "../../sir/under_reporting.ts";
import { Table } from "../../view/table.ts";
import { percent } from "../../view/text.ts";
import { placeOf, printedNumber, published } from "../claims/published.ts";
import { blindForecasts } from "../regional/findings.ts";
import type { RegionalStudy } from "../regional/subjects.ts";
import { neighborNames } from "../regional/tables.ts";

interface Erratum {
  /** The claim. */
  key: string;
  what: string;
  instead: string;
}

const printed = (key: string): number => printedNumber(published(key)!);
const quoted = (key: string): string => `${published(key)} (${placeOf(key)})`;

function againstOwnNumbers(): Erratum[] {
  const gap = (key: string): string =>
    (100 * (printed(`${key}/observed`) / printed(`${key}/counterfactual`) - 1)).toFixed(2);
  const march = (a: number): string =>
    percent(mean(range(31).map((day) => 1 - reportedShare({ form: "quadratic", a }, day + 1))));
  return [
    {
      key: "Texas/2020-06-17/gap",
      what: "Texas's counterfactual gap, %",
      instead: `Its two counts give ${gap("Texas/2020-06-17")}`,
    },
    {
      key: "Florida/2020-06-12/gap",
      what: "Florida's first gap, %",
      instead: `Its two counts give ${gap("Florida/2020-06-12")}`,
    },
    {
      key: "riverside-second-date",
      what: "Riverside's second date",
      instead: `Its dates are ${quoted("Riverside/changePoints")}`,
    },
    {
      key: "states/better-than-model-1",
      what: "Model 2.3 beats Model 1 in every state",
      instead: `For Florida's I it has ${published("Florida/Model 2.3/infected")} against ` +
        quoted("Florida/Model 1/infected"),
    },
    {
      key: "Santa Barbara/best-removed-in-main-text",
      what: "Santa Barbara's best model for R",
      instead: `The supplement says Model ${published("Santa Barbara/best/removed")}, which has ` +
        `${quoted("Santa Barbara/Model 3/removed")} against ${
          published("Santa Barbara/Model 2.3/removed")
        } for Model 2.3`,
    },
    {
      key: "march-under-reporting",
      what: "About 90% went unreported in March",
      instead: `Its u(t) gives ${march(0.3)} to ${march(0.1)} over its grid of a`,
    },
  ];
}

function againstTheData(study: RegionalStudy): Erratum[] {
  const michigan = study.subjects.find(({ name }) => name === "Michigan")!.detected.series;
  const daily = differences(casesOf(michigan));
  const [newYork] = study.forecasted;
  const florida = study.forecasted.find(({ name }) => name === "Florida")!;
  const error = (model: "1" | "2.3"): number => newYork.models[model].test!.errors.infected.mean!;
  const similar = [blindForecasts(study)[0], newYork].map(({ models }) =>
    neighborNames(models["2.3"]).at(-1)
  );
  return [
    {
      key: "Florida/residualBreaks",
      what: "Residual breaks, as Florida's",
      instead: `The day numbers are halved; this one is ${
        florida.models[3].autoregression!.breaks
      }`,
    },
    {
      key: "New York/similar",
      what: "New York's similar states",
      instead: `${similar[0]} is chosen without the look-ahead; the printed α has ${similar[1]}`,
    },
    {
      key: "New York/reduction",
      what: "New York's reduction, %",
      instead: `Unrounded errors give ${(100 * (1 - error("2.3") / error("1"))).toFixed(1)}`,
    },
    {
      key: "Michigan/steps",
      what: "Michigan's sample size",
      instead: `It has ${daily.length} steps, which the other states' sizes count`,
    },
  ];
}

export function errataTable(study: RegionalStudy): Table {
  const errata = [...againstOwnNumbers(), ...againstTheData(study)];
  return new Table(
    {
      id: "causes-errata",
      caption: "Slips and loose statements in the paper. Tables are numbered as in its source.",
    },
    ["Where", "What", "Printed", "But"],
    errata.map(({ key, what, instead }) => [placeOf(key), what, published(key), instead]),
  );
}
