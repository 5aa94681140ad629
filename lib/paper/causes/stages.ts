// Experiments on the stages after detection.

import { addDays, daysBetween } from "../../core/dates.ts";
import { Replay, startOfReplay } from "../../sir/detector/authors/replay.ts";
import { RIDGES } from "../../sir/detector/authors/ridge.ts";
import { searchBreaks } from "../../sir/model3.ts";
import { fitVar } from "../../sir/var.ts";
import type { Answer, Claim } from "../../view/exhibit.ts";
import { Table } from "../../view/table.ts";
import { distinctResults, keyOf, tally } from "../claims/count.ts";
import { printedNumber, published } from "../claims/published.ts";
import { fitModels } from "../fits.ts";
import { alphaTable, errorTable } from "../regional/mod.ts";
import { breaksOf, publishedDates, type RegionalStudy } from "../regional/subjects.ts";
import { TEST_DAYS } from "../settings.ts";

/** Each region's published α and errors, by each way to run the study. */
export function stageTable(study: RegionalStudy): Table {
  const tables = [alphaTable(study), errorTable(study)];
  const claims = distinctResults(tables.flatMap(({ about }) => about.claims!));
  const rows = study.forecasted.map(({ name }) => {
    const own = claims.filter((claim) => keyOf(claim).startsWith(`${name}/`));
    const by = (answer: (claim: Claim) => Answer | undefined): string =>
      tally(own.map((claim) => answer(claim) ?? claim));
    return [
      name,
      by((claim) => claim.withoutInferred),
      tally(own),
      by((claim) => claim.givenDates),
      by((claim) => claim.asDescribed),
    ];
  });
  return new Table(
    {
      id: study.level === "states" ? "causes-stages" : "causes-county-stages",
      caption: `The verdicts on α and the forecast errors in the ${study.level}.`,
    },
    ["Region", "Plain replay", "With its departure", "Given the published dates", "As described"],
    rows,
  );
}

/** The replay's residual breaks, and the same with the day number halved. */
export function halvedDaysTable({ forecasted }: RegionalStudy): Table {
  const rows = forecasted.map((one) => {
    const { breaks } = one.models[3].autoregression!;
    const columns = [breaks, breaksOf(one), publishedDates(one.name, "residualBreaks")];
    return [one.name, ...columns.map((dates) => dates.join(", ") || "none")];
  });
  return new Table(
    { id: "causes-halved-days", caption: "Residual breaks." },
    ["Region", "Replay", "With the day number halved", "Paper"],
    rows,
  );
}

/** Florida's path of penalties in the search for residual breaks, under each ridge. */
export function penaltyTable({ forecasted }: RegionalStudy): Table {
  const { series, autoregression } = forecasted.find(({ name }) => name === "Florida")!.models[3];
  const { errors } = autoregression!;
  const { lag } = fitVar(errors);
  const searches = RIDGES.map((ridge) =>
    searchBreaks(errors, lag, new Replay(startOfReplay({})), { ridge })!
  );
  const rows = searches[0].path.map((_, i) => [
    i + 1,
    ...searches.flatMap(({ path, lambda, changeRows }) => [
      path[i].error,
      path[i].iterations,
      path[i].lambda === lambda
        ? changeRows.map((day) => addDays(series.start, day)).join(", ")
        : "",
    ]),
  ]);
  const columns = ["held-out error", "sweeps", "breaks, at the chosen λ"];
  return new Table(
    { id: "causes-penalty", caption: "Florida's search for residual breaks, largest λ first." },
    ["λ", ...["Stable", "Authors'"].flatMap((ridge) => columns.map((name) => `${ridge}: ${name}`))],
    rows,
  );
}

const SPATIAL_MODELS = ["2.1", "2.2", "2.3", "2.4"] as const;
/** The days that come from snapshots, which a late report may have missed. */
const SNAPSHOT_DAYS = ["2021-01-20", "2021-01-21", "2021-01-22", "2021-01-23", "2021-01-24"];

/** How far Santa Barbara's α moves if one snapshot's counts were those of the next day. */
export function snapshotTable({ data, forecasted }: RegionalStudy): Table {
  const { name, region, models } = forecasted.find((one) => one.name === "Santa Barbara")!;
  const { changeRows, underReporting } = models[1];
  const alphasWithout = (date: string): number[] => {
    const regions = data.regions.map((county) => {
      if (county.region !== region) return county;
      const day = daysBetween(county.start, date);
      const moved = (totals: number[]): number[] => totals.with(day, totals[day + 1]);
      return { ...county, cases: moved(county.cases), deaths: moved(county.deaths!) };
    });
    const options = { region, changeRows, underReporting, testDays: TEST_DAYS };
    return fitModels({ ...data, regions }, SPATIAL_MODELS, options)
      .map(({ spatial }) => spatial!.alpha.estimate);
  };
  const printed = (model: string): number =>
    printedNumber(published(`${name}/Model ${model}/alpha/estimate`)!);
  return new Table(
    { id: "causes-snapshots", caption: `${name}'s α when one day's report comes a day earlier.` },
    ["Counts", ...SPATIAL_MODELS.map((model) => `Model ${model}`)],
    [
      ["The paper's α", ...SPATIAL_MODELS.map(printed)],
      ["As they are", ...SPATIAL_MODELS.map((model) => models[model].spatial!.alpha.estimate)],
      ...SNAPSHOT_DAYS.map((date) => [`Moved to ${date}`, ...alphasWithout(date)]),
    ],
  );
}
