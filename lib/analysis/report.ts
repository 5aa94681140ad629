import { join } from "node:path";
import { noticesOf, type Warned } from "../core/notice.ts";
import { VERSION, writeSafely } from "../io/files.ts";
import type { Region } from "../read/regions.ts";
import type { Duration } from "../renewal/generation_time.ts";
import type { Counts } from "../reports/counts.ts";
import type { Figure } from "../view/exhibit.ts";
import {
  changesTable,
  fitFigure,
  forecastFigure,
  forecastTable,
  pathFigure,
  segmentsTable,
} from "../view/fit_exhibits.ts";
import { htmlPage, scrollable } from "../view/page.ts";
import {
  dailyTable,
  renewalChangesTable,
  renewalSegmentsTable,
  reproductionFigure,
} from "../view/renewal_exhibits.ts";
import { SORTABLE } from "../view/sortable.ts";
import { Table } from "../view/table.ts";
import { escapeMarkup, formatNumber } from "../view/text.ts";
import type { Failure } from "./failure.ts";
import { type FitSummary, type RegionFit, summariseFit } from "./fit_region.ts";
import type { RegionForecast } from "./forecast_region.ts";
import { latestMap, latestTable } from "./overview.ts";

/** What is needed to repeat a fit. */
export interface Provenance {
  options: object;
  inputs: { file: string; sha256: string }[];
}

/** How a report words the library's messages and results for its reader. */
export interface Wording {
  text(message: string): string;
  json(result: unknown): string;
}

/** The spatial term, the VAR and the test errors, as far as the fit has them. */
export function detailsTable(
  summary: FitSummary,
): Table {
  const { form, method, model, population, underReporting, spatial, autoregression, test } =
    summary;
  const inDays = (span?: Duration): string | undefined =>
    span && `${formatNumber(span.mean)} ± ${formatNumber(span.sd)} days`;
  const rows: [string, string | number | null | undefined][] = [
    ["Form", form === "renewal" ? "renewal" : "SIR"],
    ["Generation time", inDays(summary.generationTime)],
    ["Delay", inDays(summary.delay)],
    ["Detector", method],
    ["Clustering", summary.clustering],
    ["Model", model],
    ["Population", population],
    [
      "Under-reporting",
      underReporting.a === null ? "none" : `${underReporting.form}, a = ${underReporting.a}`,
    ],
    [
      "Neighbours",
      spatial &&
      (spatial.neighbors.length > 8
        ? `${spatial.neighbors.length} regions`
        : spatial.neighbors.join("; ") || "none"),
    ],
    ["α", spatial?.alpha],
    ["α, 95% low", spatial?.interval[0]],
    ["α, 95% high", spatial?.interval[1]],
    ["α, p-value", spatial?.pValue],
    ["VAR lag", autoregression?.lag],
    ["VAR breaks", autoregression && (autoregression.breaks.join(", ") || "none")],
    ["With the day number halved", autoregression?.halvedBreaks?.join(", ") || undefined],
    ["Test days", test?.days],
    ["MRPE of I", test?.mrpeI],
    ["MRPE of R", test?.mrpeR],
  ];
  return new Table(
    { id: "model", caption: "The model and its settings." },
    ["Item", "Value"],
    rows.filter(([, value]) => value !== undefined),
  );
}

/** One row per region, and one per segment of every region. */
export function overviewTables(fits: (FitSummary | Failure)[]): Table[] {
  const regions = fits.map((fit) =>
    "error" in fit ? [fit.region, null, null, fit.error] : [
      fit.region,
      fit.segments.at(-1)!.beta,
      fit.warnings.length,
      fit.changePoints.map(({ date }) => date).join(", ") || "none",
    ]
  );
  const segments = fits.flatMap((fit) =>
    "error" in fit
      ? []
      : fit.segments.map(({ start, end, beta, gamma }) => [fit.region, start, end, beta, gamma])
  );

  return [
    ...[latestTable(fits) ?? []].flat(),
    new Table({ id: "change-points", caption: "Change points in each region." }, [
      "Region",
      "Last β",
      "Warnings",
      "Change points",
    ], regions),
    new Table(
      { id: "segments", caption: "Rates per day." },
      ["Region", "From", "To", "β", "γ"],
      segments,
    ),
    warningsTable(fits.filter((fit) => "warnings" in fit)),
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

function reworded({ about, headers, rows }: Table, { text }: Wording): Table {
  return new Table(
    about,
    headers,
    rows.map((row) => row.map((cell) => typeof cell === "string" ? text(cell) : cell)),
  );
}

interface Page {
  title: string;
  /** The sentence that it opens with. */
  answer?: string;
  warnings: string[];
  exhibits: (Figure | Table)[];
  /** Markup for its head. */
  head?: string;
}

/** File names come from the exhibits' ids alone, never from a region's name. */
function writeFiles(
  folder: string,
  { title, answer, warnings, exhibits, head }: Page,
  result: unknown,
  provenance: Provenance,
  wording: Wording,
): string {
  const record = JSON.stringify({ version: VERSION, ...provenance }, null, 2);
  const path = join(folder, "report.html");
  const worded = exhibits.map((exhibit) =>
    exhibit instanceof Table ? reworded(exhibit, wording) : exhibit
  );
  const shown = worded.map((exhibit) =>
    exhibit instanceof Table ? scrollable(exhibit.html) : exhibit.html
  );
  const body = [
    `<h1>${escapeMarkup(title)}</h1>`,
    ...answer ? [`<p style="font-size:1.3em">${escapeMarkup(answer)}</p>`, shown.shift()] : [],
    ...warnings.map((warning) => `<p class="warning">${escapeMarkup(wording.text(warning))}</p>`),
    ...shown,
    `<h2>Record</h2><pre>${escapeMarkup(record)}</pre>`,
  ];
  for (const exhibit of worded) {
    if (exhibit instanceof Table) {
      writeSafely(join(folder, `${exhibit.about.id}.csv`), exhibit.csv);
    }
  }
  writeSafely(join(folder, "fit.json"), wording.json(result) + "\n");
  writeSafely(join(folder, "record.json"), record + "\n");
  writeSafely(path, htmlPage(title, `<main>${body.join("\n")}</main>`, head));
  return path;
}

/** Writes a self-contained HTML report, CSV tables and the record of one fit. Returns the report's path. */
export function writeReport(
  folder: string,
  fit: RegionFit,
  provenance: Provenance,
  wording: Wording,
  ahead?: { counts: Counts; forecast: RegionForecast },
): string {
  const summary = summariseFit(fit);
  writeSafely(join(folder, "warnings.csv"), reworded(warningsTable([summary]), wording).csv);
  if (fit.daily) writeSafely(join(folder, "daily.csv"), dailyTable(fit.daily).csv);
  const exhibits = [
    ...fit.reproduction ? [reproductionFigure(fit)] : [],
    ...fit.renewal
      ? [renewalChangesTable(fit), renewalSegmentsTable(fit)]
      : [fitFigure(fit), changesTable(fit), segmentsTable(fit), pathFigure(fit)],
    detailsTable(summary),
    ...ahead ? [forecastFigure(ahead.counts, ahead.forecast), forecastTable([ahead.forecast])] : [],
  ];
  const title = `${summary.region}: ${
    fit.renewal ? "Rₜ and its changes" : "change points and rates"
  }`;
  return writeFiles(
    folder,
    { title, answer: fit.answer, warnings: fit.warnings, exhibits },
    summary,
    provenance,
    wording,
  );
}

/** The same for many regions: a map if they are in the U.S., and tables. */
export function writeOverview(
  folder: string,
  fits: (FitSummary | Failure)[],
  regions: Region[],
  provenance: Provenance,
  wording: Wording,
): string {
  const title = `Change points and rates in ${fits.length} regions`;
  const exhibits = [latestMap(fits, regions) ?? [], overviewTables(fits)].flat();
  return writeFiles(
    folder,
    { title, warnings: [], exhibits, head: SORTABLE },
    fits,
    provenance,
    wording,
  );
}
