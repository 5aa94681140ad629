// Records a release, for compat_test.ts to hold later ones to:
//
//   npx deno run -A scripts/compat/record.ts CHECKOUT v4
//
// CHECKOUT is the released commit, with its dependencies and the paper's data. First write
// v4/program.ts and v4/scenario.json as a user would, and add what is new to the lists below.
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { ROOT, writeSafely } from "../../lib/io/files.ts";
import { newTempFolder } from "../../lib/io/temp_folder.ts";
import { readNotebooks, serialise, textOf } from "../runner/notebook.ts";
import { editLesson, followLink, inBrowser, type Link } from "./browser.ts";
import { declarationsOf } from "./declarations.ts";
import { siteHeaders, writtenHeaders } from "./headers.ts";
import {
  fieldsOf,
  filesOf,
  flagsOf,
  importFrom,
  libraryOf,
  placeNotebooks,
  RECORD_FOLDER,
  type Rerun,
  siteFieldsOf,
} from "./surface.ts";

const DAILY = "scripts/compat/v2/daily.csv";
const WEEKLY = "scripts/compat/v2/weekly.csv";
const HOLIDAY = "scripts/compat/v3/holiday.csv";
const EVENTS = "scripts/compat/v3/events.csv";

// A command that several records share runs only once in the tests, so repeating one costs nothing.
const COMMANDS = [
  "fit data/example.csv --region Northfield --model 3 --test-days 7",
  "fit data/example.csv --all --from 2024-03-01",
  "fit data/example.csv --region Northfield --method paper --under-reporting quadratic",
  "fit data/example.csv --region Northfield --form renewal --model 2.3 --test-days 7",
  `fit ${DAILY} --generation-time 4,2 --delay 3,1 --incomplete-days 2`,
  `fit ${WEEKLY} --all`,
  `data --show ${DAILY}`,
  "data --show data/example.csv",
  "forecast data/example.csv --all",
  `forecast ${WEEKLY} --region East --paths`,
  "backtest data/example.csv --all --every 9 --from 2024-04-01 --to 2024-06-01",
  `backtest ${WEEKLY} --all`,
  "nowcast data/example-versions.csv",
  "fit data/example-versions.csv --as-of 2024-03-01",
  "fit data/example.csv --region Northfield --method paper --clustering replay --model 3",
  "simulate --scenario C --replicates 3",
  "verify --only theory",
];
const COMMANDS_WITH_DATA = [
  "fit --region Florida --model 3 --test-days 13",
  "fit --region Florida --method exact --model 2.1",
  "fit --all --level states --to 2020-04-25",
  "forecast --region Texas",
  "compare --region Oregon",
  "data",
];
const REPORTS = ["--all", "--region Northfield", "--region Northfield --form renewal"];

const CSV_COMMANDS = [
  "fit data/example.csv --all --out OUT",
  "fit data/example.csv --all --form renewal --out OUT",
  `fit data/example.csv --region Northfield --events ${EVENTS} --out OUT`,
  "fit data/example.csv --region Northfield --method paper --model 3 --test-days 7 --out OUT",
  `fit ${HOLIDAY} --events ${EVENTS} --holidays US --out OUT`,
  `fit ${WEEKLY} --region East --out OUT`,
  "forecast data/example.csv --all --hubverse OUT/hubverse.csv",
];
const LINKS = [
  "#source=scenario:D&block=6&noise=2&lambda=3",
  "#source=scenario:C&model=3&a=0.25",
  "#source=state:Texas&model=2.3&k=9&from=2020-04-01&to=2020-12-28",
];
const EDIT = 'console.log("My own edit");';

/** These keep their outputs. The others' are large, or show data that are not ours to store. */
const STORED = ["tutorial", "theory", "exercises"];
const RERUNS: Rerun[] = [
  { notebooks: [...STORED, "your-data", "teaching"], needsData: false },
  { notebooks: ["states"], needsData: true, without: ["repeatWithSeeds", "stateChecks"] },
];

const [given, version = ""] = Deno.args;
if (!RECORD_FOLDER.test(version)) throw new Error("Usage: record.ts CHECKOUT vN");
const checkout = resolve(given);
const record = join(ROOT, "scripts", "compat", version);
if (existsSync(join(record, "record.json"))) {
  throw new Error(`${version} is recorded already, and a record never changes.`);
}
const program = readFileSync(join(record, "program.ts"), "utf8");
const scratch = newTempFolder("record");
const newFolder = (): string => mkdtempSync(join(scratch, "run-"));

/** Runs a script with the checkout's settings, and returns its standard output. */
async function run(script: string, words: string[] = []): Promise<string> {
  const { success, stdout, stderr } = await new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", "-c", join(checkout, "deno.json"), script, ...words],
    cwd: ROOT,
    env: { NO_COLOR: "1", HYBRID_SIR_OFFLINE: "1", HYBRID_SIR_COUNTY_FILE: "pinned" },
  }).output();
  const decoder = new TextDecoder();
  if (!success) throw new Error(`${script} ${words.join(" ")}\n${decoder.decode(stderr)}`);
  return decoder.decode(stdout);
}

const cli = (words: string[]) => run(join(checkout, "scripts", "cli", "main.ts"), words);
const cliJson = async (words: string[]) => JSON.parse(await cli([...words, "--json"]));

async function recordCommands(): Promise<object[]> {
  const commands = [];
  for (const line of [...COMMANDS, ...COMMANDS_WITH_DATA]) {
    const words = line.split(" ");
    const fields = fieldsOf(await cliJson(words));
    commands.push({ words, needsData: COMMANDS_WITH_DATA.includes(line), fields });
  }
  return commands;
}

async function recordProgram(): Promise<unknown> {
  const path = join(scratch, "program.ts");
  writeSafely(path, importFrom(checkout, program));
  return JSON.parse(await run(path));
}

async function recordScenario(): Promise<number[]> {
  const words = ["simulate", "--scenario", join(record, "scenario.json"), "--replicates", "4"];
  const parameters: { mean: number }[] = (await cliJson(words)).parameters;
  return parameters.map(({ mean }) => mean);
}

async function recordReports(): Promise<Record<string, string[]>> {
  const reports: Record<string, string[]> = {};
  for (const choice of REPORTS) {
    const out = newFolder();
    await cli(["fit", "data/example.csv", ...choice.split(" "), "--out", out]);
    reports[choice] = filesOf(out);
  }
  return reports;
}

async function recordHeaders(): Promise<object> {
  const written: Record<string, object> = {};
  for (const line of CSV_COMMANDS) written[line] = await writtenHeaders(cli, line, newFolder());
  return { written, site: siteHeaders(checkout) };
}

/** Uses the release's site as a reader would, and keeps what the reader is left with. */
async function recordBrowser(): Promise<object> {
  const site = newFolder();
  await cli(["reproduce", "--only", "exercises", "--out", site]);
  return await inBrowser(async (page) => {
    const links: Link[] = [];
    for (const hash of LINKS) links.push(await followLink(page, site, hash));
    const { storage, download } = await editLesson(page, site, EDIT);
    writeSafely(join(record, "downloaded", "11-exercises-mine.ipynb"), download);
    return { links, storage, edit: EDIT };
  });
}

/** Stores the notebooks as an installed kit's `init` copies them. */
async function storeNotebooks(): Promise<void> {
  const copies = newFolder();
  await cli(["init", copies]);
  const kept = readNotebooks(copies, STORED).map(({ name }) => name);
  for (const { name, notebook } of readNotebooks(copies)) {
    for (const cell of notebook.cells) {
      const source = textOf(cell.source).replaceAll(libraryOf(checkout), '"hybrid-sir"');
      cell.source = source.split(/(?<=\n)/);
      if (cell.cell_type !== "code" || kept.includes(name)) continue;
      cell.outputs = [];
      cell.execution_count = null;
    }
    writeSafely(join(record, "notebooks", `${name}.ipynb`), serialise(notebook));
  }
}

async function recordReruns(): Promise<object[]> {
  const reruns = [];
  for (const rerun of RERUNS) {
    const folder = newFolder();
    const out = newFolder();
    placeNotebooks(rerun, { record, folder, checkout });
    await cli(["reproduce", "--notebooks", folder, "--out", out, "--require-data"]);
    reruns.push({ ...rerun, site: filesOf(out), ...siteFieldsOf(out) });
  }
  return reruns;
}

try {
  const { text, values, types } = declarationsOf(checkout, version);
  writeSafely(join(record, "api.d.ts"), text);
  await storeNotebooks();
  const recorded = {
    values,
    types,
    program: await recordProgram(),
    flags: await flagsOf(cli),
    commands: await recordCommands(),
    scenarioMeans: await recordScenario(),
    reports: await recordReports(),
    headers: await recordHeaders(),
    browser: await recordBrowser(),
    reruns: await recordReruns(),
  };
  writeSafely(join(record, "record.json"), JSON.stringify(recorded, null, 1) + "\n");
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
