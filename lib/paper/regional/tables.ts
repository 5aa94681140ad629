import type { RegionFit } from "../../analysis/fit_region.ts";
import { daysBetween } from "../../core/dates.ts";
import { MODELS } from "../../models/hybrid.ts";
import { COMPARTMENTS } from "../../sir/series.ts";
import { SYMBOLS } from "../../view/fit_panels.ts";
import { Table } from "../../view/table.ts";
import { fitRegion } from "../analyses.ts";
import { Ledger } from "../claims/ledger.ts";
import { printedDates, published } from "../claims/published.ts";
import {
  because,
  notCheckable,
  pValue,
  rounded,
  type Rule,
  sameDates,
  sameNames,
} from "../claims/rules.ts";
import { shortName } from "../settings.ts";
import {
  datesOf,
  type Forecasted,
  ifComparable,
  type RegionalStudy,
  withDaysHalved,
} from "./subjects.ts";

/** The paper prints α and the errors to four decimals. */
export const PRINTED_UNIT = 1e-4;

const inIso = (printed?: string | number | null): string =>
  printedDates(String(printed)).join(", ") || "none";
export const neighborNames = (fit: RegionFit): string[] =>
  fit.spatial!.neighbors.map(({ series }) => shortName(series.region));

/** Everything after detection inherits a difference in the change points. */
function downstream(study: RegionalStudy, { name, detected }: Forecasted, rule: Rule): Rule {
  const agrees = inIso(published(`${name}/changePoints`)) === datesOf(detected).join(", ");
  return ifComparable(
    study,
    because(
      rule,
      agrees ? undefined : "Our change points for this region differ from the paper's.",
    ),
  );
}

export function changePointTable(study: RegionalStudy): Table {
  const ledger = new Ledger();
  const fromOutside = notCheckable(
    "A policy date is an input that the paper takes from outside the data.",
  );
  const rows = study.subjects.map(({ name, detected }) => {
    const policies = ["stayHome", "reopening", "masks"].map((policy) =>
      printedDates(ledger.check(`${name}/${policy}`, fromOutside))[0]
    );
    const [printed, verdict] = ledger.judge(
      `${name}/changePoints`,
      because(sameDates(datesOf(detected)), study.shortfall),
    );
    const isInferred = name === "Michigan";
    if (isInferred) {
      ledger.claims.at(-1)!.inferred = "k = 6.5, which the paper does not state for Michigan";
      ledger.claims.at(-1)!.statement =
        "Michigan's change points, with k = 6.5 inferred by searching for them.";
    }
    return [
      isInferred ? `${name} (k inferred)` : name,
      ...policies.slice(0, study.level === "states" ? 2 : 3),
      detected.underReporting.a,
      datesOf(detected).join(", "),
      inIso(printed),
      verdict,
    ];
  });
  const headers = [
    "Region",
    "Stay at home",
    "Reopening",
    ...study.level === "states" ? [] : ["Masks"],
    "a",
    "Ours",
    "Paper",
    "Verdict",
  ];
  return ledger.table(
    { id: `${study.level}-change-points`, caption: "Change points with the quadratic u(t)." },
    headers,
    rows,
  );
}

export function exponentialFits({ data, subjects }: RegionalStudy): RegionFit[] {
  return subjects.map(({ region }) =>
    fitRegion(data, { region, underReporting: { form: "exponential" } })
  );
}

export function exponentialTable(study: RegionalStudy): Table {
  const ledger = new Ledger();
  const cause = "The paper does not give its grid of a or its b for this form.";
  const rows = exponentialFits(study).map((fit) => {
    const name = fit.series.region;
    const [printed, verdict] = ledger.judge(
      `${name}/exponentialChangePoints`,
      because(sameDates(datesOf(fit)), cause),
    );
    return [
      name,
      fit.underReporting.a,
      datesOf(fit).join(", "),
      printed && inIso(printed),
      verdict,
    ];
  });
  const caption = "Change points with the exponential u(t).";
  return ledger.table({ id: "states-change-points-exponential", caption }, [
    "Region",
    "a",
    "Ours",
    "Paper",
    "Verdict",
  ], rows);
}

export function ratesTable({ level, subjects }: RegionalStudy): Table {
  return new Table(
    {
      id: `${level}-segment-rates`,
      caption:
        "Model 1's rates per day, with standard errors. The paper shows them only as figures.",
    },
    ["Region", "From", "To", "β", "s.e.", "γ", "s.e. ", "β/γ"],
    subjects.flatMap(({ name, detected }) =>
      detected.segments.map(({ start, end, beta, gamma, uncertainty, reproductionNumber }) => [
        name,
        start,
        end,
        beta,
        uncertainty.beta.standardError,
        gamma,
        uncertainty.gamma.standardError,
        reproductionNumber,
      ])
    ),
  );
}

export function neighborTable(study: RegionalStudy, kind: "nearby" | "similar"): Table {
  const ledger = new Ledger();
  const rows = study.forecasted.map(({ name, models }) => {
    const names = neighborNames(models[kind === "nearby" ? "2.2" : "2.3"]);
    const rule = sameNames(names);
    return [
      name,
      names.join(", "),
      ...ledger.judge(`${name}/${kind}`, kind === "nearby" ? rule : ifComparable(study, rule)),
    ];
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
    (["2.1", "2.2", "2.3", "2.4"] as const).map((model) => {
      const { estimate, interval: [low, high], pValue: p } = one.models[model].spatial!.alpha;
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

export function residualBreakTable(study: RegionalStudy): Table {
  const ledger = new Ledger();
  const rows = study.forecasted.map((one) => {
    const { breaks, pieces } = one.models[3].autoregression!;
    const { start } = one.detected.series;
    const key = `${one.name}/residualBreaks`;
    const halved = withDaysHalved(breaks, start).join(", ");
    const cause = halved === inIso(published(key))
      ? "The printed dates are ours with the day number halved."
      : undefined;
    const [printed, verdict] = ledger.judge(
      key,
      downstream(study, one, because(sameDates(breaks), cause)),
    );
    const days = (dates: string[]): string =>
      dates.map((date) => daysBetween(start, date) + 1).join(", ");
    const withDays = (dates: string[]): string =>
      dates.length ? `${dates.join(", ")} (day ${days(dates)})` : "none";
    return [
      one.name,
      pieces.at(-1)!.lag,
      withDays(breaks),
      withDays(printedDates(String(printed))),
      verdict,
    ];
  });
  const about = {
    id: `${study.level}-residual-breaks`,
    caption: "Breaks in the VAR of Model 2.3's residuals.",
  };
  return ledger.table(about, ["Region", "Last lag", "Ours", "Paper", "Verdict"], rows);
}

export function errorTable(study: RegionalStudy): Table {
  const ledger = new Ledger();
  const rows = study.forecasted.flatMap((one) =>
    MODELS.map((model) => [
      one.name,
      model,
      ...COMPARTMENTS.flatMap((key) => {
        const { mean, sd } = one.models[model].test!.errors[key];
        const id = `${one.name}/Model ${model}/${key}`;
        const check = (at: string, value: number | null) =>
          ledger.mark(at, downstream(study, one, rounded(value ?? NaN, PRINTED_UNIT)));
        const printed = check(id, mean);
        const printedSd = check(`${id}/sd`, sd);
        return [mean, printed, ...study.level === "states" ? [sd, printedSd] : [sd]];
      }),
    ])
  );
  const columns = (
    symbol: string,
  ): string[] => [
    `MRPE(${symbol})`,
    `Paper (${symbol})`,
    `sd (${symbol})`,
    ...study.level === "states" ? [`Paper's sd (${symbol})`] : [],
  ];
  const caption =
    "Mean relative prediction error on the 13 test days, and its standard deviation over the days." +
    (study.shortfall ? " The paper's test days are different ones." : "");
  return ledger.table({ id: `${study.level}-errors`, caption }, [
    "Region",
    "Model",
    ...COMPARTMENTS.flatMap((key) => columns(SYMBOLS[key])),
  ], rows);
}
