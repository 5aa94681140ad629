// Runs in the page. It keeps what the reader has chosen, and leaves all work to the worker.
import { GENERATION_TIMES } from "../../../lib/renewal/generation_time.ts";
import { ask, tell } from "./client.ts";
import { chosenDays } from "./day_range.ts";
import { element } from "./dom.ts";
import { readLink, SETTING_NAMES, writeLink } from "./link.ts";
import type { DownloadKind, Question, Refusal, View } from "./messages.ts";
import { DAY_LABELS, FIGURE_IDS, READ_FIELDS, SLIDERS, type Texts } from "./settings.ts";
import { offerRegions, save, showPositions, showRefusal, showResults, showView } from "./show.ts";

const picker = element<HTMLSelectElement>("source");
const FIRST_SOURCE = element("state-sources").children.length ? "state:Florida" : "scenario:D";
const READ_NAMES = Object.keys(READ_FIELDS);

let source = FIRST_SOURCE;
/** The settings that the reader or a link has set. They outlast a change of series. */
let chosen: Texts = {};
let openNames: string[] = [];
/** The files of a link, until some are opened. Links of earlier releases name none. */
let awaited: string[] | undefined;
let view: View | undefined;
let refusal: Refusal | undefined;
/** The address is left alone until this part is used. */
let isInUse = false;
let isBusy = false;
let isOutdated = false;

const isOfFile = (): boolean => source.startsWith("file:");

function question(): Question {
  const whole = element("explore").clientWidth;
  const widths = FIGURE_IDS.map((id) => [id, element(id).clientWidth || whole]);
  return { source, chosen, widths: Object.fromEntries(widths) };
}

function keepLink(): void {
  if (!isInUse) return;
  const shown = Object.entries(view?.settings ?? chosen);
  const kept = shown.filter(([name]) => isOfFile() || !READ_NAMES.includes(name));
  const settings = Object.fromEntries(kept.map(([name, value]) => [name, String(value)]));
  writeLink({ source, files: isOfFile() ? awaited ?? openNames : [], settings });
}

function refuse(reason: Refusal): void {
  view = undefined;
  refusal = reason;
  showRefusal(reason);
}

/** Why there is nothing to ask the worker. */
function obstacle(): string | undefined {
  if (isOfFile() && awaited) {
    const files = awaited.join(" and ") || `the file that holds "${source.slice("file:".length)}"`;
    return `This link needs ${files}. Open it here, and the link's settings apply.`;
  }
  const isHeld = isOfFile() || [...picker.options].some(({ value }) => value === source);
  return isHeld ? undefined : `This page does not hold "${source}". Choose another series.`;
}

/** Asks for the current view. Changes made meanwhile are asked for together, afterwards. */
async function update(): Promise<void> {
  element("reading").hidden = !isOfFile();
  showPositions();
  isOutdated = true;
  if (isBusy) return;
  isBusy = true;
  element("explore").setAttribute("aria-busy", "true");
  const started = performance.now();
  while (isOutdated) {
    isOutdated = false;
    const asked = question();
    const error = obstacle();
    const reply = error ? { error } : await ask("view", asked) as View | Refusal;
    if (isOutdated) {
      // A slider that is still moving shows its results on the way.
      if (view && "parts" in reply && asked.source === source) showResults(reply);
    } else if ("error" in reply) {
      refuse(reply);
      if (!error && isOfFile()) element<HTMLDetailsElement>("reading").open = true;
    } else {
      view = reply;
      source = reply.source;
      showView(reply);
      // Results that were hidden had no width to measure.
      isOutdated = JSON.stringify(question().widths) !== JSON.stringify(asked.widths);
    }
  }
  keepLink();
  element("explore").classList.add("is-started");
  element("timing").textContent = `Updated in ${Math.round(performance.now() - started)} ms.`;
  element("explore").setAttribute("aria-busy", "false");
  isBusy = false;
}

/** Sets controls, and keeps what they make of each value. An empty one has its default. */
function set(settings: Texts): void {
  for (const [name, value = ""] of Object.entries(settings)) {
    element(name).value = value;
    // A field for dates cannot hold a day number yet.
    const held = name in DAY_LABELS ? value : element(name).value.trim();
    if (value && held) chosen[name] = held;
    else delete chosen[name];
  }
}

function clear(names: string[]): void {
  set(Object.fromEntries(names.map((name) => [name, ""])));
}

function change(settings: Texts = {}): void {
  isInUse = true;
  set(settings);
  update();
}

/** What was only the default of one series is not carried over to the next. */
function switchTo(next: string): void {
  for (const [name, usual] of Object.entries(view?.defaults ?? {})) {
    if (chosen[name] === String(usual)) delete chosen[name];
  }
  source = next;
  change();
}

function changeDays(): void {
  const days = chosenDays();
  if (days) {
    chosen = { ...chosen, ...days };
    return change();
  }
  if (!view) return;
  const { span, settings } = view;
  element("days-message").textContent =
    `Choose a first day and a later last day, from ${span.from} to ${span.to}. ` +
    `The results below are for ${settings.from} to ${settings.to}.`;
}

function openFiles(list?: FileList | null): void {
  const files = [...list ?? []];
  if (files.length === 0) return;
  const isForLink = awaited !== undefined && isOfFile();
  if (!isForLink) clear(READ_NAMES);
  awaited = undefined;
  openNames = files.map(({ name }) => name);
  tell({ kind: "files", files });
  offerRegions([""]);
  picker.value = "file:";
  element("open-files").textContent = openNames.join(", ");
  // Otherwise the same file could not be opened again after an edit.
  element("file").value = "";
  switchTo(isForLink ? source : "file:");
  refuse({ error: "" });
}

function followLink(): void {
  const link = readLink();
  if (!link) return;
  source = link.source ?? FIRST_SOURCE;
  const isOpen = openNames.length > 0 && link.files.every((name) => openNames.includes(name));
  awaited = isOfFile() && !isOpen ? link.files : undefined;
  if (awaited) offerRegions([source.slice("file:".length)]);
  picker.value = source;
  clear(SETTING_NAMES);
  change(link.settings);
  element("explore").scrollIntoView();
}

async function download(kind: DownloadKind): Promise<void> {
  const reply = await ask(kind, question());
  if ("content" in reply) save(reply);
  element("download-message").textContent = "error" in reply ? reply.error : "";
}

/** A suggestion for a field with several lines adds one. */
function followSuggestion(): void {
  const settings = Object.entries(refusal!.suggestion!).map(([name, value]) => [
    name,
    element(name).localName === "textarea" ? `${chosen[name] ?? ""}\n${value}`.trim() : value,
  ]);
  change(Object.fromEntries(settings));
}

for (const name of SETTING_NAMES) {
  const listener = name in DAY_LABELS ? changeDays : () => change({ [name]: element(name).value });
  element(name).addEventListener(name in SLIDERS ? "input" : "change", listener);
}
for (const kind of ["report", "tables", "figures"] as const) {
  element(`download-${kind}`).addEventListener("click", () => download(kind));
}
element("disease").addEventListener("change", () => {
  const preset = GENERATION_TIMES[element("disease").value];
  change(preset ? { generation: String(preset.mean), sd: String(preset.sd) } : { sd: "" });
});
element("defaults").addEventListener("click", () => {
  clear(SETTING_NAMES.filter((name) => !READ_NAMES.includes(name)));
  change();
});
picker.addEventListener("change", () => switchTo(picker.value));
element("suggestion").addEventListener("click", followSuggestion);
element("file").addEventListener("change", () => openFiles(element("file").files));
document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", (event) => {
  event.preventDefault();
  openFiles(event.dataTransfer?.files);
  if (event.dataTransfer?.files.length) element("explore").scrollIntoView();
});
addEventListener("hashchange", followLink);
addEventListener("resize", update);

// A browser may restore the fields of an earlier visit, which the worker would know nothing of.
clear(SETTING_NAMES);
picker.value = source;
followLink();
if (!isInUse) update();
