import { noticesOf, type Warned } from "../../core/notice.ts";
import { changesTable, segmentsTable } from "../../view/fit_exhibits.ts";
import { formatAlone } from "../../view/number_columns.ts";
import {
  growthTable,
  renewalChangesTable,
  renewalSegmentsTable,
} from "../../view/renewal_exhibits.ts";
import { Table } from "../../view/table.ts";
import type { Failure } from "../failure.ts";
import type { FitSummary } from "../fit_summary.ts";
import type { Fit } from "../fit_types.ts";
import { inDays } from "./captions.ts";
import { latestTable } from "./overview.ts";

/** A fit's change points and its segments. */
export function fitTables(fit: Fit): Table[] {
  if (fit.form === "renewal" && fit.segments.length === 0) {
    return [growthTable(fit.region, fit.reproduction)];
  }
  return fit.form === "sir"
    ? [changesTable(fit), segmentsTable(fit)]
    : [renewalChangesTable(fit), renewalSegmentsTable(fit)];
}

/** The spatial term, the VAR and the test errors, as far as the fit has them. */
export function detailsTable(
  summary: FitSummary,
): Table {
  const { form, method, model, population, underReporting, spatial, autoregression, test } =
    summary;
  const hasAlpha = spatial && spatial.alpha !== null;
  const dates = { "given": "none; the dates are given", "own detector": "your own" };
  const correction = underReporting.a === null
    ? underReporting.form
    : `${underReporting.form}, a = ${underReporting.a}`;
  const rows: [string, string | number | null | undefined][] = [
    ["Form", form === "renewal" ? "renewal" : "SIR"],
    ["Generation time", summary.generationTime && inDays(summary.generationTime)],
    ["Delay", summary.delay && inDays(summary.delay)],
    [
      "Detector",
      summary.datesFrom ? dates[summary.datesFrom] : form === "sir" ? method : undefined,
    ],
    ["Clustering", summary.clustering],
    ["Model", model],
    ["Population", population],
    [
      "Under-reporting",
      form === "sir" ? correction : undefined,
    ],
    [
      "Neighbours",
      spatial &&
      (spatial.neighbors.length > 8
        ? `${spatial.neighbors.length} regions`
        : spatial.neighbors.join("; ") || "none"),
    ],
    ["α", hasAlpha ? spatial.alpha : spatial && "not estimated"],
    ["α, 95% low", hasAlpha ? spatial.interval[0] : undefined],
    ["α, 95% high", hasAlpha ? spatial.interval[1] : undefined],
    ["α, p-value", hasAlpha ? spatial.pValue : undefined],
    ["VAR lag", autoregression?.lag],
    ["VAR breaks", autoregression && (autoregression.breaks.join(", ") || "none")],
    ["With the day number halved", autoregression?.halvedBreaks?.join(", ") || undefined],
    ["Test days", test && String(test.days)],
    [form === "sir" ? "MRPE of I" : "MRPE of the infectious", test?.mrpeI],
    // In renewal form the removed follow from I by definition, so their error is no score.
    ["MRPE of R", form === "sir" ? test?.mrpeR : undefined],
  ];
  return new Table(
    { id: "model", caption: "The model and its settings." },
    ["Item", "Value"],
    rows.filter(([, value]) => value !== undefined),
    // Each value is of another kind.
    () => formatAlone,
  );
}

/** One row per region, and one per segment of every region. They give β and γ if `hasRates`, or else Rₜ. */
export function overviewTables(
  fits: (FitSummary | Failure)[],
  hasRates = fits.some((fit) => "warnings" in fit && fit.form === "sir"),
): Table[] {
  const fitted = fits.filter((fit) => "warnings" in fit);
  const levelOf = ({ beta, reproductionNumber }: FitSummary["segments"][number]) =>
    hasRates ? beta : reproductionNumber;
  const regions = fits.map((fit) =>
    "error" in fit ? [fit.region, null, null, fit.error] : [
      fit.region,
      fit.segments.length ? levelOf(fit.segments.at(-1)!) : null,
      fit.warnings.length,
      fit.changePoints.map(({ date }) => date).join(", ") || "none",
    ]
  );
  const segments = fitted.flatMap(({ region, segments }) =>
    segments.map((segment) => {
      const { start, end, gamma, low, high } = segment;
      return [region, start, end, levelOf(segment), ...hasRates ? [gamma] : [low, high]];
    })
  );

  return [
    ...[latestTable(fits) ?? []].flat(),
    new Table(
      { id: "change-points", caption: "Change points in each region." },
      ["Region", hasRates ? "Last β" : "Last Rₜ", "Warnings", "Change points"],
      regions,
    ),
    new Table(
      { id: "segments", caption: hasRates ? "Rates per day." : "Rₜ, with 95% intervals." },
      ["Region", "From", "To", ...hasRates ? ["β", "γ"] : ["Rₜ", "Rₜ low", "Rₜ high"]],
      segments,
    ),
    warningsTable(fitted),
  ];
}

/** Every warning, with all the dates that it concerns. */
export function warningsTable(results: (Warned & { region: string })[]): Table {
  const rows = results.flatMap((result) =>
    noticesOf(result).map((
      { message, code, dates },
    ) => [result.region, message, code, dates.join(" ")])
  );
  return new Table(
    { id: "warnings", caption: "Warnings." },
    ["Region", "Warning", "Code", "Dates"],
    rows,
  );
}
