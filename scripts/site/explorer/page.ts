import { bundleForBrowser, type StandIn } from "../../../lib/io/bundle.ts";
import type { DataOptions } from "../../../lib/io/sources.ts";
import { htmlPage } from "../../../lib/view/page.ts";
import { mainControls, readingControls, sirControls } from "./controls.ts";
import { calendarScript, holdingsOf, statesIfPresent } from "./holdings.ts";
import type { PartName } from "./messages.ts";
import { paperSection } from "./paper/section.ts";
import { MAIN_HEADING } from "./settings.ts";

const STAND_INS: StandIn[] = [
  { of: /^node:(fs|path|zlib|module)$/, by: "./memory_disk" },
  { of: /\/lib\/io\/(files|sources|report_folder)\.[jt]s$/, by: "./memory_disk" },
  { of: /^date-holidays$/, by: "./calendar" },
];

const STYLE = `<style>
#explore .settings{display:grid;grid-template-columns:repeat(auto-fit,minmax(min(45%,175px),1fr));gap:10px 20px;margin:10px 0;font-size:14px}
#explore label{display:flex;flex-direction:column;justify-content:space-between;min-width:0}
#explore label>:is(select,input,textarea){display:block;width:100%;min-height:32px;margin:2px 0;font:inherit}
#explore .wide{grid-column:span 2}label:has(#from){grid-column-start:1}output{font-weight:bold}label:has(:disabled){color:#777}
#file{color:transparent}#explore:not(.is-started) :is(output,input[type=range]){visibility:hidden}
#explore:not(.is-started) h2::after{content:" (starting …)";font-weight:normal;color:#555}
#explore button{min-height:32px}#explore[aria-busy=true] #results :is(p,ul,svg){opacity:.5;transition:opacity .2s .4s}
p.warning:empty,ul.warning:empty{display:none}#explore .warning{overflow-wrap:anywhere}
ul.warning{font-size:14px;padding-left:28px;margin:8px 0}ul.warning li{max-width:none}
#sir-warnings::before{content:"Both detectors";font-weight:bold;margin-left:-16px}#main-text{font-size:1.15em}
#detectors{display:grid;grid-template-columns:repeat(auto-fit,minmax(min(100%,400px),1fr));gap:0 20px}
#explore :is(h3,h4){margin:20px 0 0}#detectors section{min-width:0}#detectors p{margin:4px 0}#detectors p[aria-live]{min-height:3.1em}
</style>`;

const warnings = (name: string): string =>
  `<ul id="${name}-warnings" class="warning" aria-label="Warnings"></ul>`;

function part(name: PartName, figure: string): string {
  return `<p id="${name}-text" aria-live="polite"></p><p id="${name}-note"></p>
<div id="${figure}"></div>${warnings(name)}`;
}

const download = (kind: string, label: string): string =>
  `<button id="download-${kind}" type="button">${label}</button>`;

const RESULTS = `<div id="results" hidden>${warnings("file")}
<h3>${MAIN_HEADING}</h3>${part("main", "daily-r")}
<h3>The four weeks after the last day</h3>${part("forecast", "forecast")}
<p class="note">The forecast learns from all days up to the last day, also those before the first. For a state it uses the latest release of the counts, which may hold later corrections.</p>
<h3>The SIR model</h3>${sirControls()}
<p class="note">The block size and λ concern the paper's detector alone.</p>
<div id="detectors">
<section><h4>The paper's detector</h4>${part("sir-paper", "sir-paper-rates")}</section>
<section><h4>The exact detector</h4>${part("sir-exact", "sir-exact-rates")}</section></div>
${warnings("sir")}<h4>Inside the paper's detector</h4><div id="steps"></div>
<h3>Keep the results</h3><p>${download("report", "Report (HTML)")}
${download("tables", "Tables (CSV)")} ${download("figures", "Figures (SVG)")}</p>
<p id="download-message" class="warning" role="alert"></p>
<h3>The same from the command line</h3><pre id="commands" tabindex="0"></pre></div>`;

/** The browser does not parse it until a script asks for it. */
function inert(id: string, value: unknown): string {
  const json = JSON.stringify(value).replaceAll("<", "\\u003c");
  return `<script type="application/json" id="${id}">${json}</script>`;
}

/** The controls, the real library and, where they are on disk, the states' counts. */
export async function explorerBody(options: DataOptions): Promise<string> {
  const states = await statesIfPresent(options);
  const worker = await bundleForBrowser("./worker", import.meta.url, "worker", STAND_INS);
  return `<main><h1>Explore the models</h1>${await paperSection(options)}
<section id="explore" aria-busy="true"><h2>Any series, or your own files</h2>
<p>The results are those of the command line. The address keeps every setting, so you can share a view. Files that you open or drop here stay on your computer.</p>
${mainControls(states.regions.map(({ region }) => region))}
<p id="message" class="warning" role="alert"></p><button id="suggestion" type="button" hidden></button>
<p id="days-message" class="warning" role="alert"></p>${readingControls()}${RESULTS}
<p class="note"><span id="timing"></span>
State counts: The New York Times, based on reports from state and local health agencies.</p></section></main>
${inert("states", states)}${inert("explorer-holdings", await holdingsOf(states, options))}
${inert("explorer-calendar", calendarScript())}
<script type="text/plain" id="explorer-worker">${worker}</script>
<script>${await bundleForBrowser("./main", import.meta.url)}</script>`;
}

/** One HTML file, which needs no other. */
export function explorerPage(navigation: string, body: string): string {
  return htmlPage("hybrid-sir: explorer", navigation + body, STYLE);
}
