// Runs in the browser.
import type { AnalysisData } from "../../../lib/analysis/defaults.ts";
import { range } from "../../../lib/core/arrays.ts";
import { messageOf } from "../../../lib/core/input_error.ts";
import { DEFAULT_SEED } from "../../../lib/core/random.ts";
import type { CountKind } from "../../../lib/read/options.ts";
import { type Dataset, listedRegions } from "../../../lib/read/regions.ts";
import { SCENARIOS } from "../../../lib/simulate/scenarios.ts";
import { kmeansClustering } from "../../../lib/sir/detector/step3_clusters.ts";
import { type ModelName, MODELS } from "../../../lib/sir/hybrid.ts";
import { chosenDays, offerDays } from "./day_range.ts";
import { element } from "./dom.ts";
import { readDropped } from "./dropped_file.ts";
import { measure, showResults } from "./results.ts";
import { type Days, type Settings, type Slider, SLIDERS } from "./settings.ts";
import { type FileReading, regionSource, scenarioSource, type Source } from "./sources.ts";
import { inPageTerms } from "./wording.ts";

const sliders = Object.keys(SLIDERS) as Slider[];
const picker = element<HTMLSelectElement>("source");
const states: AnalysisData = JSON.parse(element("states").textContent!);
const FIRST_SOURCE = states.regions.length ? "state:Florida" : "scenario:D";
const USUAL_MOST_CANDIDATES = 36;
/** The settings of an address that names a file which has not been opened yet. */
let awaited: URLSearchParams | undefined;
let dropped: Dataset | undefined;
let lastFile: File | undefined;
/** How `dropped` was read, as far as the command line needs to be told. */
let reading: FileReading | undefined;
let source: Source;
/** The last range that was valid. */
let days: Days;

function readDays(): void {
  const chosen = chosenDays();
  const { from, to } = source.span;
  days = chosen ?? days;
  element("days-message").textContent = chosen
    ? ""
    : `Choose a first day and a later last day, from ${from} to ${to}. ` +
      `The results below are for ${days.from} to ${days.to}.`;
}

function update(): void {
  const started = performance.now();
  readDays();
  const positions = sliders.map((name) => [name, Number(element(name).value)]);
  const settings: Settings = { ...Object.fromEntries(positions), ...days };
  for (const name of sliders) {
    const shown = source.unused.includes(name) ? "not used" : SLIDERS[name].show(settings[name]);
    element(`${name}-value`).textContent = shown;
    element(name).setAttribute("aria-valuetext", shown);
  }
  const model = element("model").value as ModelName;
  showResults(source, settings, model);
  const address = new URLSearchParams([
    ["source", picker.value],
    ["model", model],
    ...Object.entries(days),
    ...sliders.map((name) => [name, String(settings[name])]),
  ]);
  history.replaceState(null, "", `#${address}`);
  element("timing").textContent = `Updated in ${Math.round(performance.now() - started)} ms.`;
}

/** Switches to the picked source, with its defaults unless `given` has a value. */
function choose(given = new URLSearchParams()): void {
  const kind = picker.value.split(":")[0];
  const name = picker.value.slice(kind.length + 1);
  source = kind === "scenario"
    ? scenarioSource(SCENARIOS[name])
    : kind === "state"
    ? regionSource(states, name)
    : regionSource(dropped!, name, reading);
  days = { from: source.defaults.from, to: source.defaults.to };
  offerDays(source.span, { from: given.get("from") ?? days.from, to: given.get("to") ?? days.to });
  element("message").textContent = "";
  element("model").value = MODELS.find((model) => model === given.get("model")) ?? "1";
  for (const slider of sliders) {
    element(slider).value = given.get(slider) ?? String(source.defaults[slider]);
    element(slider).disabled = source.unused.includes(slider);
  }
  update();
}

function followAddress(): void {
  const given = new URLSearchParams(location.hash.slice(1));
  const wanted = given.get("source");
  picker.value = wanted ?? FIRST_SOURCE;
  if (picker.value) return choose(given);
  awaited = given;
  picker.value = FIRST_SOURCE;
  choose();
  element("message").textContent =
    `This page does not hold "${wanted}". If it is from a file, open that file here.`;
}

async function openFile(file?: File, counts?: CountKind): Promise<void> {
  if (!file) return;
  lastFile = file;
  element("counts").disabled = false;
  element("counts").value = counts ?? "";
  try {
    dropped = await readDropped(file, { counts });
    reading = { file: file.name, counts };
    element("counts").value = dropped.regions[0].reporting?.isNew ? "daily" : "cumulative";
    const options = listedRegions(dropped).map(({ region }) =>
      new Option(region, `file:${region}`)
    );
    element("file-sources").replaceChildren(...options);
    const waiting = options.find(({ value }) => value === awaited?.get("source"));
    (waiting ?? options[0]).selected = true;
    choose(waiting && awaited);
  } catch (error) {
    element("message").textContent = inPageTerms(messageOf(error));
  }
}

for (const name of [...sliders, "model"]) element(name).addEventListener("input", update);
for (const name of ["from", "to"]) element(name).addEventListener("change", update);
picker.addEventListener("change", () => choose());
element("defaults").addEventListener("click", () => choose());
element("file").addEventListener("change", () => openFile(element("file").files?.[0]));
element("counts").addEventListener(
  "change",
  () => openFile(lastFile, element("counts").value as CountKind),
);
document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", (event) => {
  event.preventDefault();
  openFile(event.dataTransfer?.files[0]);
});
addEventListener("hashchange", followAddress);
addEventListener("resize", () => {
  measure();
  update();
});
element("counts").value = "";
measure();
followAddress();

// The gap statistic's reference is drawn once per count of candidates. Do it before a slider needs it.
for (let count = 6; count <= USUAL_MOST_CANDIDATES; count++) {
  setTimeout(
    () => kmeansClustering(DEFAULT_SEED).splitByGap(range(count)),
    20 * count,
  );
}
