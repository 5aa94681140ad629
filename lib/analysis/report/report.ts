import { VERSION } from "../../io/files.ts";
import { writeReportFolder } from "../../io/report_folder.ts";
import type { Region } from "../../read/regions.ts";
import type { Counts } from "../../reports/counts.ts";
import type { DatedEvent } from "../../view/event_marks.ts";
import type { Figure } from "../../view/exhibit.ts";
import { fitFigure, forecastFigure, forecastTable, pathFigure } from "../../view/fit_exhibits.ts";
import { htmlPage, LATEST_FIRST, scrollable } from "../../view/page.ts";
import { dailyTable, reproductionFigure } from "../../view/renewal_exhibits.ts";
import { dipsTable } from "../../view/reporting_marks.ts";
import { SORTABLE } from "../../view/sortable.ts";
import { Table } from "../../view/table.ts";
import { escapeMarkup } from "../../view/text.ts";
import { eventsTable } from "../events.ts";
import type { Failure } from "../failure.ts";
import { type FitSummary, summariseFit } from "../fit_summary.ts";
import type { Fit } from "../fit_types.ts";
import type { RegionForecast } from "../forecast_region.ts";
import { modelNote, whyEmpty } from "./captions.ts";
import { detailsTable, fitTables, overviewTables, warningsTable } from "./fit_tables.ts";
import { latestMap } from "./overview.ts";
import { withColumnsOf, withSegmentRates } from "./released_columns.ts";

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

export function reworded({ about, headers, rows }: Table, { text }: Wording): Table {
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
  /** Which models it rests on. */
  note?: string;
  warnings: string[];
  exhibits: (Figure | Table)[];
  /** Tables that are only saved. One takes the place of a shown table with its id. */
  unshown?: Table[];
  /** Markup for its head. */
  head?: string;
}

function markupOf(exhibit: Figure | Table): string {
  if (!(exhibit instanceof Table)) return exhibit.html;
  if (exhibit.rows.length) return scrollable(exhibit.html);
  return `<p>${escapeMarkup(`${exhibit.about.caption} ${whyEmpty(exhibit)}`)}</p>`;
}

/** File names come from the exhibits' ids alone, never from a region's name. */
function writeFiles(
  folder: string,
  { title, answer, note, warnings, exhibits, unshown = [], head }: Page,
  result: unknown,
  provenance: Provenance,
  wording: Wording,
): string {
  const record = { version: VERSION, ...provenance };
  const inWords = <Exhibit>(exhibit: Exhibit): Exhibit | Table =>
    exhibit instanceof Table ? reworded(exhibit, wording) : exhibit;
  const shown = exhibits.map(inWords).map(markupOf);
  const body = [
    `<h1>${escapeMarkup(title)}</h1>`,
    ...answer ? [`<p style="font-size:1.3em">${escapeMarkup(answer)}</p>`] : [],
    ...note ? [`<p>${escapeMarkup(note)}</p>`] : [],
    ...answer ? [shown.shift()] : [],
    ...warnings.map((warning) => `<p class="warning">${escapeMarkup(wording.text(warning))}</p>`),
    ...shown,
    `<h2>Record</h2><pre>${escapeMarkup(JSON.stringify(record, null, 2))}</pre>`,
  ];
  const tables = [...exhibits, ...unshown].map(inWords).filter((one) => one instanceof Table);
  const files = new Map(tables.map(({ about, csv }) => [`${about.id}.csv`, csv]));
  const page = htmlPage(title, `<main>${body.join("\n")}</main>`, head);
  return writeReportFolder(
    folder,
    page,
    [...files, ["fit.json", `${wording.json(result)}\n`]],
    record,
  );
}

/** Writes a self-contained HTML report, CSV tables and the record of one fit. Returns the report's path. */
export function writeReport(
  folder: string,
  fit: Fit,
  provenance: Provenance,
  wording: Wording,
  ahead?: { counts: Counts; forecast: RegionForecast },
  events?: readonly DatedEvent[],
): string {
  const summary = summariseFit(fit);
  const segments = fitTables(fit).filter(({ about }) => about.id === "segments");
  const unshown = [
    ...segments.map((table) => withSegmentRates(table, summary)),
    warningsTable([summary]),
    ...fit.daily ? [dailyTable(fit.daily)] : [],
  ];
  const exhibits = [
    ...fit.reproduction ? [reproductionFigure(fit, "reproduction", events)] : [],
    ...fit.form === "sir" ? [fitFigure(fit), ...fitTables(fit), pathFigure(fit)] : fitTables(fit),
    ...events ? [eventsTable(fit, events)] : [],
    ...fit.reproduction?.estimate.outbreak.dips?.length
      ? [dipsTable(fit.region, fit.reproduction)]
      : [],
    detailsTable(summary),
    ...ahead ? [forecastFigure(ahead.counts, ahead.forecast), forecastTable([ahead.forecast])] : [],
  ];
  const title = `${summary.region}: ${
    fit.form === "sir" ? "change points and rates" : "Rₜ and its changes"
  }`;
  return writeFiles(
    folder,
    {
      title,
      answer: fit.answer,
      note: modelNote([summary]),
      warnings: fit.warnings,
      exhibits,
      unshown,
      head: LATEST_FIRST,
    },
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
  const tables = overviewTables(fits);
  const exhibits = [latestMap(fits, regions) ?? [], tables].flat();
  const ofRates = overviewTables(fits, true);
  const unshown = tables.map((table, i) => withColumnsOf(table, ofRates[i]));
  const note = modelNote(fits.filter((fit) => "warnings" in fit));
  return writeFiles(
    folder,
    { title, note, warnings: [], exhibits, unshown, head: SORTABLE },
    fits,
    provenance,
    wording,
  );
}
