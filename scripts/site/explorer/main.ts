// Runs in the browser.
import { answerOf } from "../../../lib/analysis/answer.ts";
import type { AnalysisData } from "../../../lib/analysis/defaults.ts";
import { range } from "../../../lib/core/arrays.ts";
import { examples } from "../../../lib/core/dates.ts";
import { messageOf } from "../../../lib/core/input_error.ts";
import { DEFAULT_SEED } from "../../../lib/core/random.ts";
import { kmeansClustering } from "../../../lib/detect/clusters.ts";
import { type Dataset, listedRegions } from "../../../lib/io/regions.ts";
import { type Hybrid, type ModelName, MODELS } from "../../../lib/models/hybrid.ts";
import { METHODS } from "../../../lib/models/model1.ts";
import { SCENARIOS } from "../../../lib/simulate/scenarios.ts";
import { figure, type Panel } from "../../../lib/view/compose.ts";
import {
  blocksPanel,
  clustersPanel,
  searchPanel,
  thresholdPanel,
} from "../../../lib/view/detection_panels.ts";
import { fanPanel } from "../../../lib/view/fit_exhibits.ts";
import { markDates, ratesPanel } from "../../../lib/view/fit_panels.ts";
import { curvePanel, rPanel } from "../../../lib/view/renewal_exhibits.ts";
import { formatNumber } from "../../../lib/view/text.ts";
import { type Settings, type Slider, SLIDERS } from "./settings.ts";
import { readDropped, regionSource, scenarioSource, type Source } from "./sources.ts";

const element = <T extends HTMLElement = HTMLInputElement>(id: string): T =>
  document.getElementById(id) as T;
const sliders = Object.keys(SLIDERS) as Slider[];
const picker = element<HTMLSelectElement>("source");
const states: AnalysisData = JSON.parse(element("states").textContent!);
const FIRST_SOURCE = states.regions.length ? "state:Florida" : "scenario:D";
const TWO_COLUMNS_FROM = 700;
const USUAL_MOST_CANDIDATES = 36;
/** The settings of an address that names a file which has not been opened yet. */
let awaited: URLSearchParams | undefined;
let dropped: Dataset | undefined;
let droppedName: string | undefined;
let source: Source;

/** Measured on resize only: reading a width between drawings would force a layout each time. */
let widths: Record<string, number> = {};

function measure(): void {
  widths = Object.fromEntries(
    ["paper-figure", "exact-figure", "steps", "daily-r", "forecast"].map((
      id,
    ) => [id, element(id).clientWidth]),
  );
}

function draw(id: string, caption: string, panels: Panel[], height: number): void {
  const width = widths[id];
  const columns = Math.min(panels.length, width < TWO_COLUMNS_FROM ? 1 : 2);
  element(id).innerHTML = figure({ id, caption }, panels, { width, height, columns }).svg;
}

function describeParts({ spatial, autoregression }: Hybrid): string {
  if (!spatial) return "";
  const names = spatial.neighbors.map(({ series }) => series.region);
  const parts = `α = ${formatNumber(spatial.alpha.estimate)}, from ${
    examples(names) || "no neighbour"
  }.`;
  if (!autoregression) return parts;
  return `${parts} VAR(${autoregression.pieces.at(-1)!.lag}), with breaks on ${
    examples(autoregression.breaks) || "no day"
  }.`;
}

/** What each part of the page was last drawn for. A slider redraws only the parts that it moves. */
const drawnFor = new Map<string, string>();

function redraw(id: string, note: string, settings: number[], work: () => string): void {
  const key = JSON.stringify([picker.value, widths[id], settings]);
  if (drawnFor.get(id) === key) return;
  drawnFor.set(id, key);
  try {
    element(note).textContent = work();
  } catch (error) {
    element(note).textContent = messageOf(error);
    element(id).replaceChildren();
  }
}

function showOutlook(settings: Settings): void {
  redraw("daily-r", "answer", [settings.generation, settings.noise], () => {
    const renewal = source.reproduction(settings);
    draw("daily-r", "New cases, and daily R", [curvePanel(renewal), rPanel(renewal)], 220);
    return answerOf(renewal);
  });
  redraw("forecast", "forecast-note", [], () => {
    const { counts, forecast } = source.forecast();
    const spans = forecast.period === "week" ? [true] : [false, true];
    draw(
      "forecast",
      "Forecast new cases",
      spans.map((byWeek) => fanPanel(counts, forecast, byWeek)),
      220,
    );
    const [low, middle, high] = [0.05, 0.5, 0.95].map((level) =>
      formatNumber(Math.round(forecast.weeks[0].quantiles[level]))
    );
    return `About ${middle} cases in the week after ${forecast.origin} (90%: ${low} to ${high}).`;
  });
}

function showFit(fit: Hybrid): void {
  const dates = fit.changePoints.map(({ date }) => date);
  element(`${fit.method}-dates`).innerHTML =
    dates.map((date) => `<nobr>${date}</nobr>`).join(", ") || "No change found.";
  element(`${fit.method}-parts`).textContent = describeParts(fit);
  const truth = markDates(fit.series.start, "True change", source.trueDates);
  draw(`${fit.method}-figure`, `Rates and change points by the ${fit.method} method`, [
    ratesPanel(fit, undefined, [truth]),
  ], 240);
  if (fit.method === "exact") return;
  draw(
    "steps",
    "The four steps",
    [blocksPanel, thresholdPanel, clustersPanel, searchPanel].map((panel) => panel(fit)),
    180,
  );
}

function update(): void {
  const started = performance.now();
  const settings = Object.fromEntries(
    sliders.map((name) => [name, Number(element(name).value)]),
  ) as Settings;
  for (const name of sliders) {
    const shown = source.unused.includes(name) ? "not used" : SLIDERS[name].show(settings[name]);
    element(`${name}-value`).textContent = shown;
    element(name).setAttribute("aria-valuetext", shown);
  }
  const model = element("model").value as ModelName;
  showOutlook(settings);
  element("commands").textContent = source.commands(settings, model).join("\n");
  for (const method of METHODS) {
    try {
      const fit = source.fit(method, settings, model);
      showFit(fit);
      if (method === "exact") {
        element("message").textContent = picker.value.startsWith("file:")
          ? fit.warnings.join(" ")
          : "";
      }
    } catch (error) {
      element(`${method}-dates`).textContent = messageOf(error);
      element(`${method}-parts`).textContent = "";
      for (const id of method === "paper" ? ["paper-figure", "steps"] : ["exact-figure"]) {
        element(id).replaceChildren();
      }
    }
  }
  const address = new URLSearchParams([
    ["source", picker.value],
    ["model", model],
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
    : regionSource(dropped!, name, droppedName);
  drawnFor.clear();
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

async function openFile(file?: File): Promise<void> {
  if (!file) return;
  try {
    dropped = await readDropped(file);
    droppedName = file.name;
    const options = listedRegions(dropped).map(({ region }) =>
      new Option(region, `file:${region}`)
    );
    element("file-sources").replaceChildren(...options);
    const waiting = options.find(({ value }) => value === awaited?.get("source"));
    (waiting ?? options[0]).selected = true;
    choose(waiting && awaited);
  } catch (error) {
    element("message").textContent = messageOf(error);
  }
}

for (const name of [...sliders, "model"]) element(name).addEventListener("input", update);
picker.addEventListener("change", () => choose());
element("defaults").addEventListener("click", () => choose());
element("file").addEventListener("change", () => openFile(element("file").files?.[0]));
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
measure();
followAddress();

// The gap statistic's reference is drawn once per count of candidates. Do it before a slider needs it.
for (let count = 6; count <= USUAL_MOST_CANDIDATES; count++) {
  setTimeout(
    () => kmeansClustering(DEFAULT_SEED).splitByGap(range(count)),
    20 * count,
  );
}
