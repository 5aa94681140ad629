import { type AnalysisData, latestRelease } from "../../lib/analysis/defaults.ts";
import { eventsTable } from "../../lib/analysis/events.ts";
import { type Failure, orFailure } from "../../lib/analysis/failure.ts";
import { fitAll } from "../../lib/analysis/fit_all.ts";
import { FIT_OPTIONS, type FitOptions } from "../../lib/analysis/fit_options.ts";
import { fitCounts } from "../../lib/analysis/fit_region.ts";
import { type FitSummary, summariseFit } from "../../lib/analysis/fit_summary.ts";
import { forecastRegion } from "../../lib/analysis/forecast_region.ts";
import { modelNote } from "../../lib/analysis/report/captions.ts";
import { detailsTable, fitTables, overviewTables } from "../../lib/analysis/report/fit_tables.ts";
import { writeOverview, writeReport } from "../../lib/analysis/report/report.ts";
import { InputError } from "../../lib/core/input_error.ts";
import { LONGEST_HORIZON } from "../../lib/forecast/projection/project.ts";
import { addHolidays } from "../../lib/io/calendars.ts";
import { readDatedFile } from "../../lib/io/disk.ts";
import { READING_OPTIONS } from "../../lib/io/options.ts";
import { showProgress } from "../../lib/io/progress.ts";
import { findRegion } from "../../lib/read/regions.ts";
import type { Arguments, Command } from "./command.ts";
import { loadInput, REGION_FLAGS, regionNames } from "./input.ts";
import { JSON_FLAG, print, warn, warningLines } from "./output.ts";
import { cliWording, provenanceOf } from "./report.ts";

/** The lines above the tables. */
function printOpening(args: Arguments, lines: (string | undefined)[]): void {
  const text = lines.filter(Boolean).join("\n");
  if (text && !args.has("json")) console.log(`${text}\n`);
}

function fitOptions(args: Arguments, data: AnalysisData): FitOptions {
  args.exclude("all", ["population"]);
  const options = args.options(FIT_OPTIONS);
  return { ...options, neighbors: regionNames(data, options.neighbors) };
}

async function fitEveryRegion(
  args: Arguments,
  datasets: AnalysisData[],
): Promise<string | undefined> {
  const fits: (FitSummary | Failure)[] = [];
  const out = args.text("out");
  for (const data of datasets) {
    fits.push(
      ...await fitAll(data, fitOptions(args, data), { onProgress: showProgress("Regions fitted") }),
    );
  }
  const failures = fits.filter((fit) => "error" in fit);
  if (failures.length === fits.length) {
    throw new InputError(`No region could be fitted. ${failures[0].error}`);
  }
  const fitted = fits.filter((fit) => "warnings" in fit);
  warn(warningLines(fitted));
  console.error(
    `Fitted ${fitted.length} of ${fits.length} regions. --json and --out list every warning.`,
  );
  const report = out &&
    writeOverview(
      out,
      fits,
      datasets.flatMap(({ regions }) => regions),
      provenanceOf(args),
      cliWording,
    );
  printOpening(args, [modelNote(fitted)]);
  print(args, fits, () => overviewTables(fits).slice(0, 1));
  return report;
}

async function fitOneRegion(args: Arguments, data: AnalysisData): Promise<string | undefined> {
  const options = fitOptions(args, data);
  const eventsFile = args.text("events");
  const events = eventsFile === undefined
    ? undefined
    : await readDatedFile(eventsFile, args.options(READING_OPTIONS));
  const fit = fitCounts(data, options);
  const eventTables = events ? [eventsTable(fit, events)] : [];
  const summary = summariseFit(fit);
  const out = args.text("out");
  let report: string | undefined;
  if (out) {
    const { region } = summary;
    const to = fit.daily?.at(-1)?.date ?? fit.segments.at(-1)!.end;
    const forecast = orFailure(
      region,
      () =>
        forecastRegion(data, {
          region,
          to,
          horizon: LONGEST_HORIZON,
          incompleteDays: options.incompleteDays,
        }),
    );
    if ("error" in forecast) warn([`The report has no forecast. ${forecast.error}`]);
    report = writeReport(
      out,
      fit,
      provenanceOf(args),
      cliWording,
      "error" in forecast
        ? undefined
        : { counts: findRegion(latestRelease(data), region), forecast },
      events,
    );
  }
  warn(warningLines([summary]));
  printOpening(args, [fit.answer, modelNote([summary])]);
  print(args, summary, () => [...fitTables(fit), ...eventTables, detailsTable(summary)]);
  return report;
}

/** The paper's data get a calendar only for the renewal form, so that SIR runs never load one. */
async function addPaperHolidays(args: Arguments, datasets: AnalysisData[]): Promise<void> {
  const reading = args.options(READING_OPTIONS);
  if (reading.holidays === undefined && args.options(FIT_OPTIONS).form !== "renewal") return;
  for (const data of datasets) {
    const regions = [...data.regions, ...data.later ?? []];
    await addHolidays({ regions, warnings: [] }, {
      ...reading,
      holidays: reading.holidays ?? "US",
    });
  }
}

export const command: Command = {
  usage: "[FILE…] (--region R | --all) [options]",
  flags: {
    ...REGION_FLAGS,
    events: "FILE: Dates and labels to set beside the change points",
    out: "DIR: Write a report, CSV tables and a record there",
    ...JSON_FLAG,
  },
  options: { ...FIT_OPTIONS, ...READING_OPTIONS },
  async run(args) {
    args.exclude("all", ["events"]);
    const datasets = await loadInput(args, ["states", "counties"]);
    if (args.files.length === 0) await addPaperHolidays(args, datasets);
    const report = args.has("all")
      ? await fitEveryRegion(args, datasets)
      : await fitOneRegion(args, datasets[0]);
    if (report) console.error(`Open ${report}`);
  },
};
