import { groupBy } from "../../core/arrays.ts";
import type { Hybrid, ModelName } from "../../sir/hybrid.ts";
import { COMPARTMENTS } from "../../sir/series.ts";
import { alphaRows, errorRows } from "../../study/rows.ts";
import { rateCells } from "../../study/tables.ts";
import { SYMBOLS } from "../../view/fit_panels.ts";
import { Table } from "../../view/table.ts";
import { explain } from "../claims/explain.ts";
import { Ledger } from "../claims/ledger.ts";
import { because, pValue, rounded, type Rule, sameNames } from "../claims/rules.ts";
import { shortName } from "../settings.ts";
import { REGIONAL_CAUSES, SUSPICIONS } from "./causes.ts";
import {
  asStudied,
  datesOf,
  errorOf,
  ifComparable,
  publishedDates,
  type RegionalStudy,
  type Subject,
} from "./subjects.ts";

/** The paper prints α and the errors to four decimals. */
export const PRINTED_UNIT = 1e-4;

export const neighborNames = (fit: Hybrid): string[] =>
  fit.spatial!.neighbors.map(({ series }) => shortName(series.region));

/** Notes that the counts may not be the authors'. No run can show that. */
export function suspecting({ data }: RegionalStudy, rule: Rule): Rule {
  if (!data.paper?.joinsReleases) return rule;
  return explain(rule, [], SUSPICIONS.joinedReleases);
}

/** Everything after detection inherits a difference in the change points. */
export function downstream(study: RegionalStudy, one: Subject, rule: Rule): Rule {
  const agrees = `${publishedDates(one.name, "changePoints")}` === `${datesOf(one.detected)}`;
  const note = agrees ? undefined : "Our change points for this region differ from the paper's.";
  return ifComparable(study, suspecting(study, because(rule, note)));
}

export function ratesTable({ level, subjects }: RegionalStudy): Table {
  return new Table(
    {
      id: `${level}-segment-rates`,
      caption:
        "Model 1's rates per day, with standard errors. The paper shows them only as figures.",
    },
    ["Region", "From", "To", "β", "s.e.", "γ", "s.e. ", "β/γ"],
    subjects.flatMap((one) => rateCells(one).map((cells) => [one.name, ...cells])),
  );
}

export function neighborTable(study: RegionalStudy, kind: "nearby" | "similar"): Table {
  const ledger = new Ledger();
  const rows = study.forecasted.map((one, i) => {
    const names = neighborNames(one.models[kind === "nearby" ? "2.2" : "2.3"]);
    const blind = study.variants?.blind.forecasted[i].models["2.3"];
    const switches = blind
      ? [{ cause: REGIONAL_CAUSES.noLookAhead, rule: sameNames(neighborNames(blind)) }]
      : [];
    const rule = kind === "nearby"
      ? sameNames(names)
      : downstream(study, one, explain(sameNames(names), switches));
    return [one.name, names.join(", "), ...ledger.judge(`${one.name}/${kind}`, rule)];
  });
  const caption = `Neighbours by ${
    kind === "nearby" ? "distance (Models 2.1 and 2.2)" : "similarity (Model 2.3)"
  }; ours are listed closest first.`;
  return ledger.table({ id: `${study.level}-${kind}`, caption }, [
    "Region",
    "Ours",
    "Paper",
    "Verdict",
  ], rows);
}

export function alphaTable(study: RegionalStudy): Table {
  const ledger = new Ledger();
  const rows = study.forecasted.flatMap((one) =>
    // Model 3 has Model 2.3's α.
    alphaRows(asStudied(one)).filter(({ model }) => model !== "3").map((row) => {
      const { model, alpha: estimate, low, high, pValue: p } = row;
      const judge = (part: string, rule: Rule) =>
        ledger.judge(`${one.name}/Model ${model}/alpha/${part}`, downstream(study, one, rule));
      const mark = (part: string, rule: Rule) =>
        ledger.mark(`${one.name}/Model ${model}/alpha/${part}`, downstream(study, one, rule));
      const [printed, verdict] = judge("estimate", rounded(estimate, PRINTED_UNIT));
      const bounds = [
        mark("low", rounded(low, PRINTED_UNIT)),
        mark("high", rounded(high, PRINTED_UNIT)),
      ];
      return [
        one.name,
        model,
        estimate,
        printed,
        `(${low.toFixed(4)}, ${high.toFixed(4)})`,
        `(${bounds.join(", ")})`,
        p,
        mark("p", pValue(p)),
        verdict,
      ];
    })
  );
  const headers = [
    "Region",
    "Model",
    "α",
    "Paper's α",
    "95% interval",
    "Paper's interval",
    "p",
    "Paper's p",
    "Verdict on α",
  ];
  return ledger.table(
    { id: `${study.level}-alpha`, caption: "The spatial effect α." },
    headers,
    rows,
  );
}

export function errorTable(study: RegionalStudy): Table {
  const ledger = new Ledger();
  const rows = study.forecasted.flatMap((one, i) =>
    [...groupBy(errorRows(asStudied(one)), ({ model }) => model as ModelName)].map((
      [model, both],
    ) => [
      one.name,
      model,
      ...COMPARTMENTS.flatMap((key, series) => {
        const { mrpe: mean, sd } = both[series];
        const id = `${one.name}/Model ${model}/${key}`;
        const check = (at: string, value: number | null) =>
          ledger.mark(at, downstream(study, one, rounded(value ?? NaN, PRINTED_UNIT)));
        const printed = check(id, mean);
        const printedSd = check(`${id}/sd`, sd);
        const described = study.variants &&
          errorOf(study.variants.described.forecasted[i], model, key);
        return [mean, printed, described, sd, ...study.level === "states" ? [printedSd] : []];
      }),
    ])
  );
  const columns = (
    symbol: string,
  ): string[] => [
    `MRPE(${symbol})`,
    `Paper (${symbol})`,
    `As described (${symbol})`,
    `sd (${symbol})`,
    ...study.level === "states" ? [`Paper's sd (${symbol})`] : [],
  ];
  const caption =
    "Mean relative prediction error on the 13 test days, and its standard deviation over the days. " +
    "“As described” keeps the same change points, but chooses the similar regions without the test " +
    "days, and mends a numerical fault in the search for the VAR's breaks." +
    (study.shortfall ? " The paper's test days are different ones." : "");
  return ledger.table({ id: `${study.level}-errors`, caption }, [
    "Region",
    "Model",
    ...COMPARTMENTS.flatMap((key) => columns(SYMBOLS[key])),
  ], rows);
}
