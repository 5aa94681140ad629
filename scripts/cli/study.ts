import type { AnalysisData } from "../../lib/analysis/defaults.ts";
import { FIT_OPTIONS } from "../../lib/analysis/fit_options.ts";
import { STUDY_OPTIONS } from "../../lib/analysis/study_options.ts";
import { groupBy } from "../../lib/core/arrays.ts";
import { flagNameOf } from "../../lib/core/flag_names.ts";
import { InputError } from "../../lib/core/input_error.ts";
import { warned } from "../../lib/core/notice.ts";
import { oneOrMore } from "../../lib/core/option_kinds.ts";
import type { Declarations } from "../../lib/core/options.ts";
import { readDatedFile } from "../../lib/io/disk.ts";
import { READING_OPTIONS } from "../../lib/io/options.ts";
import { matchRegions } from "../../lib/read/regions.ts";
import { optionNamed } from "../../lib/study/grid.ts";
import type { StudyOptions } from "../../lib/study/plan.ts";
import { writeStudyReport } from "../../lib/study/report.ts";
import { runStudy, type Study } from "../../lib/study/study.ts";
import { printable } from "../../lib/view/text.ts";
import type { Arguments, Command } from "./command.ts";
import { dataOptions, loadInput, paperDataFor, regionNames } from "./input.ts";
import { JSON_FLAG, print, warn, warningLines } from "./output.ts";
import { readPopulations } from "./populations.ts";
import { cliWording, provenanceOf } from "./report.ts";

const SWITCHES: Record<string, boolean> = { true: true, false: false };

function valuesOf(name: string, texts: string[]): unknown[] {
  const { text: spelling, type } = (FIT_OPTIONS as Declarations)[optionNamed(name)];
  return texts.map((text) => {
    const value = spelling ? spelling.read(text) : SWITCHES[text];
    if (value !== undefined) return value;
    throw new InputError(`In --vary, ${name} must be ${type}, not "${text}".`);
  });
}

/** Rows name an option as the library does, but for k, which is the paper's own name. */
function variedOptions(args: Arguments): StudyOptions["vary"] {
  const given = [args.read("vary", oneOrMore("NAME=V,V")) ?? []].flat();
  const vary: Record<string, unknown[]> = {};
  for (const text of given) {
    const [, name, list] = /^\s*([\w-]+)\s*=(.*\S.*)$/.exec(text) ?? [];
    if (!name) throw new InputError(`--vary needs a name and values, like k=9,11, not "${text}".`);
    const key = name.includes("-") ? optionNamed(name) : name;
    args.exclude("vary", [flagNameOf(optionNamed(name))]);
    const texts = list.split(",").map((value) => value.trim()).filter(Boolean);
    vary[key] = [...vary[key] ?? [], ...valuesOf(name, texts)];
  }
  return given.length ? vary : undefined;
}

async function eventsOf(args: Arguments, data: AnalysisData): Promise<StudyOptions["events"]> {
  const path = args.text("events");
  if (path === undefined) return undefined;
  const isRegion = (cell: string): boolean => matchRegions(data, cell).length > 0;
  return await readDatedFile(path, args.options(READING_OPTIONS), isRegion);
}

/** Without a file, the first region tells whether the paper's states or its counties are meant. */
async function dataOf(args: Arguments): Promise<AnalysisData> {
  const [first] = args.options(STUDY_OPTIONS).regions ?? [];
  if (args.files.length || !first) {
    return (await loadInput(args, ["states"], { takesAll: true }))[0];
  }
  const { withPaperDefaults } = await import("../../lib/mod.ts");
  const options = dataOptions(args);
  const data = await paperDataFor(first, options).catch((error) => {
    if (!first.includes(",")) throw error;
    return paperDataFor(first.split(",")[0], options);
  });
  return withPaperDefaults(data);
}

function warnAbout({ notices }: Study): void {
  const byRegion = groupBy(notices, ({ region }) => region);
  const own = [...byRegion].flatMap(([region, all]) => {
    const unnamed = all.map((one) => ({ ...one, message: one.message.replace(`${region}: `, "") }));
    return region === undefined ? [] : { region, ...warned(unnamed) };
  });
  const general = byRegion.get(undefined) ?? [];
  // The last entry stands for the regions without a warning, so that no line loses its region.
  warn([...general.map(({ message }) => message), ...warningLines([...own, warned([])])]);
}

export const command: Command = {
  usage: "[FILE…] [options]",
  flags: {
    "region": "R: Study this region alone",
    "model": "M: Fit this model alone",
    "all": "Every region, as without --regions",
    "level": "states|counties: Which of the paper's data to study. Default states",
    "no-look-ahead": "As for fit. A study looks ahead only with --look-ahead",
    "vary": "NAME=V,V: Run each of these values of a flag. Repeat it for every combination",
    "events": "FILE: Policy dates with labels. A row that names a region is for that region alone",
    "populations": "FILE: A table with a column of regions and one of their populations",
    "out": "DIR: Write a report there, with every figure and table",
    ...JSON_FLAG,
  },
  options: { ...STUDY_OPTIONS, ...READING_OPTIONS },
  async run(args) {
    args.exclude("regions", ["region", "all"]);
    args.exclude("models", ["model"]);
    args.exclude("look-ahead", ["no-look-ahead"]);
    const vary = variedOptions(args);
    const data = await dataOf(args);
    const given = args.options(STUDY_OPTIONS);
    const study = await runStudy(data, {
      ...given,
      regions: regionNames(data, given.regions),
      neighbors: regionNames(data, given.neighbors),
      events: await eventsOf(args, data),
      populations: args.has("populations")
        ? await readPopulations(args.text("populations")!)
        : undefined,
      vary,
    });
    const out = args.text("out");
    const report = out && writeStudyReport(out, study, provenanceOf(args), cliWording);

    warnAbout(study);
    if (!args.has("json")) console.log(`${printable(study.settings.differences)}\n`);
    const { changePoints, medianErrors, checks } = study.tables;
    print(args, study, () => [changePoints, medianErrors, checks].filter(Boolean));
    if (report) console.error(`Open ${report}`);
  },
};
