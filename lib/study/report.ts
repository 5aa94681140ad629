// A study as a folder: one page, and each figure and table as a file.

import { type Provenance, reworded, type Wording } from "../analysis/report/report.ts";
import { VERSION } from "../io/files.ts";
import { writeReportFolder } from "../io/report_folder.ts";
import type { Figure } from "../view/exhibit.ts";
import { htmlPage, scrollable } from "../view/page.ts";
import { counted } from "../view/summary.ts";
import { Table } from "../view/table.ts";
import { escapeMarkup } from "../view/text.ts";
import type { Study } from "./study.ts";

type Exhibit = Figure | Table;

/** A longer table is folded, so that the figures after it can be found. */
const MOST_OPEN_ROWS = 40;

/** The paper's order, after the answers. An exhibit that the study lacks is undefined. */
function sectionsOf({ figures, tables }: Study, wording: Wording): [string, Exhibit[]][] {
  const sections: Record<string, (Exhibit | undefined)[]> = {
    "Checks": [tables.checks, tables.medianErrors],
    "Settings": [tables.settings],
    "Counts": [figures.counts, figures.underReporting],
    "Model 1": [tables.changePoints, figures.rates, tables.rates, tables.events],
    "Model 2": [
      tables.neighbors,
      figures.neighborsInfected,
      figures.neighborsRemoved,
      tables.alphas,
    ],
    "Model 3": [figures.autocorrelation, tables.autoregressions, figures.autoregression],
    "Fits and forecasts": [
      figures.fittedInfected,
      figures.fittedRemoved,
      figures.forecasts,
      tables.errors,
    ],
    "Warnings": [tables.warnings && reworded(tables.warnings, wording)],
  };
  return Object.entries(sections)
    .map(([title, all]): [string, Exhibit[]] => [title, all.filter((one) => one !== undefined)])
    .filter(([, exhibits]) => exhibits.length > 0);
}

/** File names come from the exhibits' ids alone, never from a region's name. */
function filesOf(exhibit: Exhibit): [name: string, content: string][] {
  const { id } = exhibit.about;
  if (exhibit instanceof Table) return [[`${id}.csv`, exhibit.csv], [`${id}.tex`, exhibit.latex]];
  return [[`${id}.svg`, exhibit.svg]];
}

function markupOf(exhibit: Exhibit): string {
  const links = filesOf(exhibit).map(([name]) => `<a href="${name}">${name}</a>`);
  const saved = `<p class="note">Saved as ${links.join(" and ")}.</p>`;
  if (!(exhibit instanceof Table)) return exhibit.html + saved;
  const { about, rows, html } = exhibit;
  if (rows.length <= MOST_OPEN_ROWS) return scrollable(html) + saved;
  const summary = `${escapeMarkup(about.caption)} It has ${rows.length} rows.`;
  return `<details><summary>${summary}</summary>${scrollable(html)}</details>${saved}`;
}

function openingOf({ settings, failures, warnings }: Study, wording: Wording): string[] {
  const leftOut = failures.map(({ region, error }) =>
    `<p class="warning">${escapeMarkup(`${region} is left out. ${wording.text(error)}`)}</p>`
  );
  const pointer = `<p class="warning">There ${warnings.length === 1 ? "is" : "are"} ` +
    `<a href="#warnings">${
      counted(warnings.length, "warning")
    }</a> about the data and the fits.</p>`;
  return [
    "<p>The design is that of Bai, Safikhani and Michailidis, “Hybrid Modeling of Regional COVID-19 " +
    "Transmission Dynamics in the U.S.” Model 1 is an SIR model whose rates β and γ change on a few " +
    "days. Model 2 adds α times the neighbours' changes, and Model 3 a vector autoregression (VAR) " +
    "of the errors. I is the infected, R the removed, and u(t) the share that goes unreported.</p>",
    `<p><strong>${escapeMarkup(settings.differences)}</strong></p>`,
    ...leftOut,
    ...warnings.length ? [pointer] : [],
  ];
}

/** Writes the report of a study, and returns the path of its page. */
export function writeStudyReport(
  folder: string,
  study: Study,
  provenance: Provenance,
  wording: Wording,
): string {
  const sections = sectionsOf(study, wording);
  const title = `A study of ${counted(study.settings.regions.length, "region")}`;
  const record = { version: VERSION, ...provenance };
  const anchorOf = (heading: string): string => heading.toLowerCase().replaceAll(" ", "-");
  const contents = sections.map(([heading]) => `<a href="#${anchorOf(heading)}">${heading}</a>`);
  const body = [
    `<h1>${title}</h1>`,
    ...openingOf(study, wording),
    `<p>${contents.join(" · ")}</p>`,
    ...sections.flatMap(([heading, exhibits]) => [
      `<h2 id="${anchorOf(heading)}">${heading}</h2>`,
      ...exhibits.map(markupOf),
    ]),
    `<h2>Record</h2><pre>${escapeMarkup(JSON.stringify(record, null, 2))}</pre>`,
  ];
  const files = sections.flatMap(([, exhibits]) => exhibits.flatMap(filesOf));
  const page = htmlPage(title, `<main>${body.join("\n")}</main>`);
  return writeReportFolder(
    folder,
    page,
    [...files, ["study.json", `${wording.json(study)}\n`]],
    record,
  );
}
