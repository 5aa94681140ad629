// Puts the worker's replies on the page.
import { offerDays } from "./day_range.ts";
import { element, list } from "./dom.ts";
import { diseaseOf } from "./generation.ts";
import type { Download, Refusal, View } from "./messages.ts";
import {
  CHOICE_WORDS,
  FIGURE_IDS,
  FIT_FIELDS,
  READ_FIELDS,
  type Slider,
  SLIDERS,
} from "./settings.ts";

const sliders = Object.keys(SLIDERS) as Slider[];
/** The SVG in each place, so that one that has not changed is not parsed again. */
const drawn = new Map<string, string>();

/** Words each slider's position, and names the disease that has the generation time. */
export function showPositions(): void {
  for (const name of sliders) {
    const { disabled, valueAsNumber } = element(name);
    const shown = disabled ? "not used" : SLIDERS[name].show(valueAsNumber);
    element(`${name}-value`).textContent = shown;
    element(name).setAttribute("aria-valuetext", shown);
  }
  const disease = diseaseOf(element("generation").valueAsNumber, element("sd").value);
  element("disease").value = disease ?? "";
}

export function offerRegions(regions: string[]): void {
  const options = regions.map((region) => new Option(region || "Your file", `file:${region}`));
  element("file-sources").replaceChildren(...options);
}

function showCountsAs(kind?: string): void {
  const [automatic] = element<HTMLSelectElement>("counts").options;
  automatic.text = kind ? `automatic: ${CHOICE_WORDS.get(kind)}` : "automatic";
}

function showControls({ source, regions, countsAs, span, settings, unused }: View): void {
  const offered = [...element("file-sources").children].map(({ textContent }) => textContent);
  if (regions && regions.join("\n") !== offered.join("\n")) offerRegions(regions);
  element("source").value = source;
  offerDays(span, settings);
  for (const name of [...sliders, "model"] as const) element(name).value = String(settings[name]);
  for (const name of [...sliders, ...Object.keys(FIT_FIELDS)]) {
    element(name).disabled = unused.includes(name);
  }
  showCountsAs(element("counts").value ? undefined : countsAs);
  showPositions();
}

/** A date does not break at its hyphens. */
function write(id: string, text: string): void {
  const pieces = text.split(/(\d{4}-\d\d-\d\d)/).map((textContent, i) =>
    i % 2 ? Object.assign(document.createElement("nobr"), { textContent }) : textContent
  );
  if (element(id).textContent !== text) element(id).replaceChildren(...pieces);
}

export function showResults({ parts, fileWarnings, sirWarnings, commands }: View): void {
  element("results").hidden = false;
  list("file-warnings", fileWarnings);
  list("sir-warnings", sirWarnings);
  for (const [name, { text, note = "", warnings }] of Object.entries(parts)) {
    write(`${name}-text`, text);
    write(`${name}-note`, note);
    list(`${name}-warnings`, warnings);
  }
  const figures = Object.assign({}, ...Object.values(parts).map((part) => part.figures));
  for (const id of FIGURE_IDS) {
    const svg = figures[id] ?? "";
    if (drawn.get(id) !== svg) element(id).innerHTML = svg;
    drawn.set(id, svg);
  }
  element("commands").textContent = commands.join("\n");
}

export function showView(view: View): void {
  element("message").textContent = view.message;
  element("days-message").textContent = "";
  element("suggestion").hidden = true;
  showControls(view);
  showResults(view);
}

/** The reason alone, with no result of anything else. */
export function showRefusal({ error, suggestion, headers = [] }: Refusal): void {
  const settings = Object.entries(suggestion ?? {}).map(([name, value]) =>
    `“${READ_FIELDS[name]}” ${CHOICE_WORDS.get(value!) ?? value}`
  );
  element("results").hidden = true;
  element("message").textContent = error;
  element("days-message").textContent = "";
  element("suggestion").hidden = !suggestion;
  element("suggestion").textContent = `Try ${settings.join(" and ")}`;
  element("headers").replaceChildren(...[...new Set(headers)].map((one) => new Option(one)));
  showCountsAs();
}

/** The milliseconds for which a browser may read a download. */
const SAVING_MS = 60_000;

export function save({ name, content }: Download): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), SAVING_MS);
}
