import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { type AnalysisData, latestRelease } from "../../lib/analysis/defaults.ts";
import { type Failure, orFailure } from "../../lib/analysis/failure.ts";
import { fitAll } from "../../lib/analysis/fit_all.ts";
import { fitCounts } from "../../lib/analysis/fit_region.ts";
import { type FitSummary, summariseFit } from "../../lib/analysis/fit_summary.ts";
import { detailsTable, fitTables, overviewTables } from "../../lib/analysis/fit_tables.ts";
import { forecastRegion } from "../../lib/analysis/forecast_region.ts";
import { type FitOptions, FORMS } from "../../lib/analysis/prepare_region.ts";
import {
  type Provenance,
  type Wording,
  writeOverview,
  writeReport,
} from "../../lib/analysis/report.ts";
import { InputError } from "../../lib/core/input_error.ts";
import { LONGEST_HORIZON } from "../../lib/forecast/projection/project.ts";
import { sha256 } from "../../lib/io/download.ts";
import { showProgress } from "../../lib/io/progress.ts";
import { findOnDisk, MANIFEST } from "../../lib/io/sources.ts";
import { findRegion, matchRegions } from "../../lib/read/regions.ts";
import { GENERATION_TIMES } from "../../lib/renewal/generation_time.ts";
import { RIDGES } from "../../lib/sir/detector/block_inverses.ts";
import { DAY_SCANS } from "../../lib/sir/detector/day_search.ts";
import { CLUSTERINGS } from "../../lib/sir/detector/paper_detector.ts";
import { MODELS } from "../../lib/sir/hybrid.ts";
import { METHODS } from "../../lib/sir/model1.ts";
import type { UnderReportingSearch } from "../../lib/sir/under_reporting.ts";
import type { Arguments, Command } from "./command.ts";
import { cliJsonOf, inFlags } from "./flag_wording.ts";
import {
  DATA_FLAGS,
  dataOptions,
  INCOMPLETE_FLAG,
  loadInput,
  READER_FLAGS,
  REGION_FLAGS,
} from "./input.ts";
import { JSON_FLAG, print, warn, warningLines } from "./output.ts";

const cliWording: Wording = { text: inFlags, json: (result) => cliJsonOf(result, 2) };
const REPLAY_FLAGS = ["gap-passes", "gap-seed", "no-detect-again"];
const PAPER_FLAGS = ["block-days", "solver", "clustering", "lambda", "day-search"];
const VAR_FLAGS = ["var-ridge", "halve-break-days"];
const EXACT_FLAGS = ["sensitivity", "shortest-segment", "changes"];

function underReportingOf(text?: string): UnderReportingSearch | undefined {
  if (text === undefined) return undefined;
  const match = /^none$|^(quadratic|exponential)(?::(.+))?$/.exec(text);
  if (!match) {
    throw new InputError(
      `--under-reporting must be none, quadratic[:A] or exponential[:A], not "${text}".`,
    );
  }
  return {
    form: (match[1] ?? "none") as UnderReportingSearch["form"],
    a: match[2] ? Number(match[2]) : undefined,
  };
}

/** Names are separated by semicolons. Commas serve too, where they are not part of a name. */
function neighborsOf(text: string | undefined, data: AnalysisData): string[] | undefined {
  return text?.split(";").flatMap((name) =>
    matchRegions(data, name).length ? name : name.split(",")
  ).map((name) => name.trim()).filter(Boolean);
}

function durationOf(args: Arguments, flag: string): { mean: number; sd?: number } | undefined {
  const numbers = args.text(flag)?.split(",").map((part) => part.trim() ? Number(part) : NaN);
  if (numbers && (numbers.length > 2 || numbers.some(Number.isNaN))) {
    throw new InputError(`--${flag} must be MEAN or MEAN,SD in days, not "${args.text(flag)}".`);
  }
  return numbers && { mean: numbers[0], sd: numbers[1] };
}

function fitOptions(args: Arguments, data: AnalysisData): FitOptions {
  const asked = args.choice("method", METHODS);
  const form = args.choice("form", FORMS);
  const method = asked ?? (form === "renewal" ? undefined : data.defaults?.all.method) ?? "exact";
  const preset = args.text("generation-time")?.match(/^[a-z].*/i)?.[0];
  const misplaced = (method === "paper" ? EXACT_FLAGS : PAPER_FLAGS).find((flag) => args.has(flag));
  if (misplaced) {
    throw new InputError(
      `--${misplaced} is a setting of the other detector. Add --method ${
        method === "paper" ? "exact" : "paper"
      }.`,
    );
  }
  const clustering = args.choice("clustering", CLUSTERINGS);
  const model = args.choice("model", MODELS);
  args.requireFor(REPLAY_FLAGS, clustering === "replay", "--clustering replay");
  args.requireFor(VAR_FLAGS, model === "3", "--model 3");
  args.exclude("all", ["population"]);
  args.exclude("k", ["infectious-days"]);
  args.exclude("change-points", ["changes"]);
  return {
    region: args.text("region"),
    form,
    method: asked,
    generationTime: preset ?? durationOf(args, "generation-time"),
    delay: durationOf(args, "delay"),
    incompleteDays: args.number("incomplete-days"),
    model,
    from: args.text("from"),
    to: args.text("to"),
    testDays: args.number("test-days"),
    population: args.number("population"),
    underReporting: underReportingOf(args.text("under-reporting")),
    changePoints: args.list("change-points"),
    removedPerDeath: args.number("k"),
    infectiousDays: args.number("infectious-days"),
    neighbors: neighborsOf(args.text("neighbors"), data),
    neighborMiles: args.number("neighbor-miles"),
    lookAhead: !args.has("no-look-ahead"),
    blockDays: args.number("block-days"),
    solver: args.choice("solver", ["authors", "converged"] as const),
    clustering,
    gapPasses: args.number("gap-passes"),
    gapSeed: args.number("gap-seed"),
    detectAgain: !args.has("no-detect-again"),
    daySearch: args.choice("day-search", DAY_SCANS),
    varRidge: args.choice("var-ridge", RIDGES),
    halveBreakDays: args.has("halve-break-days"),
    lambdas: args.has("lambda") ? [args.number("lambda")!] : undefined,
    seed: args.number("seed"),
    sensitivity: args.number("sensitivity"),
    shortestSegment: args.number("shortest-segment"),
    changes: args.number("changes"),
  };
}

function provenanceOf(args: Arguments): Provenance {
  const paths = args.files.length
    ? args.files
    : MANIFEST.sources.flatMap((source) => findOnDisk(source, dataOptions(args)).path ?? []);
  const { out: _out, data: _data, ...options } = args.values;
  return {
    options,
    inputs: paths.map((path) => ({ file: basename(path), sha256: sha256(readFileSync(path)) })),
  };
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
  print(args, fits, () => overviewTables(fits).slice(0, 1));
  return report;
}

function fitOneRegion(args: Arguments, data: AnalysisData): string | undefined {
  const fit = fitCounts(data, fitOptions(args, data));
  const summary = summariseFit(fit);
  const out = args.text("out");
  let report: string | undefined;
  if (out) {
    const { region } = summary;
    const to = fit.segments.at(-1)!.end;
    const forecast = orFailure(
      region,
      () =>
        forecastRegion(data, {
          region,
          to,
          horizon: LONGEST_HORIZON,
          incompleteDays: args.number("incomplete-days"),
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
    );
  }
  warn(warningLines([summary]));
  if (fit.answer && !args.has("json")) console.log(`${fit.answer}\n`);
  print(args, summary, () => [...fitTables(fit), detailsTable(summary)]);
  return report;
}

export const command: Command = {
  usage: "[FILE…] (--region R | --all) [options]",
  flags: {
    ...REGION_FLAGS,
    "form": "renewal|sir: The model's form (default: renewal for a file without recoveries)",
    "generation-time": `MEAN[,SD]: In days (default 5,2), or ${
      Object.keys(GENERATION_TIMES).join(", ")
    }`,
    "delay": "MEAN[,SD]: Days from infection to report; Rₜ is then dated by infection",
    ...INCOMPLETE_FLAG,
    "method": "paper|exact: The SIR form's detector (default: exact with a file, else paper)",
    "model": "1|2.1|2.2|2.3|2.4|3: The model (default 1)",
    "from": "DATE: The first day to fit",
    "to": "DATE: The last day to fit",
    "test-days": "N: Forecast this many days after --to, one at a time",
    "population": "N: The region's population",
    "under-reporting": "none|quadratic[:A]|exponential[:A]: u(t); without A, a is searched for",
    "change-points": "DATE,DATE: Fit at these dates instead of detecting",
    "k": "N: R is this many times the deaths (default 11)",
    "infectious-days": "N: R follows from this infectious period",
    "neighbors": `"A;B": Use these neighbours`,
    "neighbor-miles": "N: How far neighbours may lie (default 500; counties 100)",
    "no-look-ahead": "Keep the paper's test days out of the similarity score",
    "block-days": "N: Paper's detector: the block size (default 7)",
    "solver": "authors|converged: Paper's detector: the solver of step 1",
    "lambda": "N: Paper's detector: this penalty, instead of the best of seven",
    "day-search":
      "early|exhaustive: Paper's detector: stop early as the authors do (default), or not",
    "clustering": "exact|random|replay: Paper's detector: replay takes the authors' random starts",
    "seed": "N: Seeds the gap statistic, or the random starts (default 1; replay 123456)",
    "gap-passes": "1|2: Replay: how often the gap statistic runs (default 2)",
    "gap-seed": "N: Replay: reseed before each pass, as factoextra 1.0.7 does with 123",
    "no-detect-again": "In a replay, keep the dates from the search for a",
    "var-ridge": "stable|authors: Model 3: the ridge and guards (default: authors in a replay)",
    "halve-break-days": "Model 3: also give its breaks as the paper prints them",
    "sensitivity": "N: Exact detector: above 1 finds more changes",
    "shortest-segment": "N: Exact detector: in days (default 14; 7 in renewal form)",
    "changes": "N: Exact detector: find exactly this many",
    "out": "DIR: Write a report, CSV tables and a record there",
    ...READER_FLAGS,
    ...DATA_FLAGS,
    ...JSON_FLAG,
  },
  async run(args) {
    const datasets = await loadInput(args, ["states", "counties"]);
    const report = args.has("all")
      ? await fitEveryRegion(args, datasets)
      : fitOneRegion(args, datasets[0]);
    if (report) console.error(`Open ${report}`);
  },
};
