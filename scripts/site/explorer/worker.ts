// Reads, fits and draws, away from the page's thread.
import { range } from "../../../lib/core/arrays.ts";
import { dayOfDate } from "../../../lib/core/dates.ts";
import { InputError, messageOf } from "../../../lib/core/input_error.ts";
import { DEFAULT_SEED } from "../../../lib/core/random.ts";
import { readTable } from "../../../lib/io/disk.ts";
import { readCounts } from "../../../lib/io/read_counts.ts";
import { enforceLimit } from "../../../lib/read/limits.ts";
import { READ_OPTIONS } from "../../../lib/read/options.ts";
import { listedRegions } from "../../../lib/read/regions.ts";
import { SCENARIOS } from "../../../lib/simulate/scenarios.ts";
import { kmeansClustering } from "../../../lib/sir/detector/step3_clusters.ts";
import { type Call, optionsOf } from "./calls.ts";
import { downloadOf } from "./downloads.ts";
import { disk, setVersion, sourceNamed } from "./memory_disk.ts";
import type { DownloadKind, Holdings, Question, Refusal, Reply, ToWorker } from "./messages.ts";
import { resultsOf } from "./results.ts";
import { DAY_LABELS, READ_FIELDS, type Settings, SLIDERS, type Texts } from "./settings.ts";
import { type Origin, regionSource, scenarioSource, type Source } from "./sources.ts";
import { inPageTerms } from "./wording.ts";

const USUAL_MOST_CANDIDATES = 36;

let states: Origin;
let files: File[] = [];
let lastRead: { files: File[]; key: string; origin: Origin } | undefined;
let lastSource: { origin?: Origin; name: string; source: Source } | undefined;

function start(data: string, holdings: string): void {
  const { version, holidays, census }: Holdings = JSON.parse(holdings);
  setVersion(version);
  states = { data: JSON.parse(data), holidays };
  for (const [file, text] of Object.entries(census)) {
    disk.set(sourceNamed(file), new TextEncoder().encode(text));
  }
  // The gap statistic's reference is drawn once per count of candidates. Do it before a slider needs it.
  for (let count = 6; count <= USUAL_MOST_CANDIDATES; count++) {
    setTimeout(() => kmeansClustering(DEFAULT_SEED).splitByGap(range(count)), 20 * count);
  }
}

function readingOf(chosen: Texts): Call {
  return Object.fromEntries(Object.keys(READ_FIELDS).map((name) => [name, chosen[name]]));
}

async function readFiles(reading: Call): Promise<Origin> {
  const given = files;
  const key = JSON.stringify(reading);
  if (lastRead?.files === given && lastRead.key === key) return lastRead.origin;
  const names = given.map(({ name }) => name);
  if (new Set(names).size < names.length) {
    throw new InputError("Two of the files have the same name. Rename one.");
  }
  for (const file of given) {
    enforceLimit(file.name, "fileBytes", file.size);
    if (!disk.has(file.name)) disk.set(file.name, new Uint8Array(await file.arrayBuffer()));
  }
  const data = await readCounts(names, optionsOf(READ_OPTIONS, reading));
  const origin = { data, files: names, reading };
  lastRead = { files: given, key, origin };
  return origin;
}

function sourceOf(origin: Origin | undefined, name: string): Source {
  if (lastSource?.name === name && lastSource.origin === origin) return lastSource.source;
  const source = origin ? regionSource(origin, name) : scenarioSource(SCENARIOS[name]);
  lastSource = { origin, name, source };
  return source;
}

function isWithin({ span }: Source, date: string): boolean {
  try {
    return dayOfDate(span.from) <= dayOfDate(date) && dayOfDate(date) <= dayOfDate(span.to);
  } catch {
    return false;
  }
}

/** The chosen settings over the source's own, and a remark if it lacks a chosen day. */
function settingsOf(source: Source, chosen: Texts): { settings: Settings; remarks: string[] } {
  const given = Object.entries(chosen).map(([name, text]) => [
    name,
    name in SLIDERS ? Number(text) : text,
  ]);
  const settings: Settings = { ...source.defaults, ...Object.fromEntries(given) };
  const { from, to } = source.span;
  const lacking = (["from", "to"] as const).filter((end) => !isWithin(source, settings[end]));
  const changes = lacking.map((end) =>
    `“${DAY_LABELS[end]}” is ${source.defaults[end]} instead of ${settings[end]}`
  );
  for (const end of lacking) settings[end] = source.defaults[end];
  const remark = `This series runs from ${from} to ${to}, so ${changes.join(", and ")}.`;
  return { settings, remarks: lacking.length ? [remark] : [] };
}

/** Those that a fit of all covers come first. */
function regionsOf({ data }: Origin): string[] {
  return [...new Set([...listedRegions(data), ...data.regions].map(({ region }) => region))];
}

async function answer(kind: "view" | DownloadKind, question: Question): Promise<Reply> {
  const { chosen, widths } = question;
  const [group] = question.source.split(":");
  const wanted = question.source.slice(group.length + 1);
  const read = group === "file" ? await readFiles(readingOf(chosen)) : undefined;
  const regions = read && regionsOf(read);
  const name = !regions || regions.includes(wanted) ? wanted : regions[0];
  const source = sourceOf(group === "state" ? states : read, name);
  const { settings, remarks } = settingsOf(source, chosen);
  if (kind !== "view") return downloadOf(kind, source, settings, read?.files ?? []);
  if (wanted && name !== wanted) remarks.unshift(`There is no "${wanted}", so this is "${name}".`);
  const { span, defaults, unused } = source;
  return {
    source: `${group}:${name}`,
    regions,
    countsAs: read && (read.data.regions[0].reporting?.isNew ? "daily" : "cumulative"),
    span,
    defaults,
    settings,
    unused,
    message: remarks.join(" "),
    ...resultsOf(source, settings, widths),
    commands: source.commands(settings),
  };
}

/** The files' headers, for the fields that name a column. */
async function headersOf({ sheet, encoding }: Texts): Promise<string[]> {
  const tables = await Promise.allSettled(
    files.map(({ name }) => readTable(name, { sheet, encoding })),
  );
  return tables.flatMap((table) => table.status === "fulfilled" ? table.value.headers : []);
}

async function refusalOf(error: unknown, { chosen }: Question): Promise<Refusal> {
  const suggested = Object.entries(error instanceof InputError && error.suggestion || {})
    .filter(([name]) => name in READ_FIELDS)
    .map(([name, value]) => [name, String(value)]);
  return {
    error: inPageTerms(messageOf(error)),
    suggestion: suggested.length ? Object.fromEntries(suggested) : undefined,
    headers: await headersOf(chosen),
  };
}

async function handle(message: ToWorker): Promise<void> {
  if (message.kind === "start") return start(message.states, message.holdings);
  if (message.kind === "files") {
    for (const { name } of files) disk.delete(name);
    files = message.files;
  }
  if (!("question" in message)) return;
  const { kind, question } = message;
  postMessage(await answer(kind, question).catch((error) => refusalOf(error, question)));
}

// One message at a time, so that replies keep their order and no reading sees two sets of files.
let queue = Promise.resolve();
addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
  queue = queue.then(() => handle(data));
});
