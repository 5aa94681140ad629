// The section "The paper's states": its markup, counts, script and worker, all in one piece.
import type { AnalysisData } from "../../../../lib/analysis/defaults.ts";
import { range } from "../../../../lib/core/arrays.ts";
import { bundleForBrowser } from "../../../../lib/io/bundle.ts";
import { type DataOptions, MissingDataError } from "../../../../lib/io/sources.ts";
import { loadStates, withPaperDefaults } from "../../../../lib/mod.ts";
import { MODELS } from "../../../../lib/sir/hybrid.ts";
import { LARGEST_SEED } from "../../../../lib/sir/options.ts";
import { type Name, NO_CORRECTION, PREFIX, SEARCHED } from "./choices.ts";
import { paperStates } from "./states.ts";

const HEADING = "<h2>The paper's states</h2>";
/** 0.05 to 1, in the steps of the authors' grid. */
const VALUES_OF_A = range(20).map((step) => String((step + 1) / 20));

const WITHOUT_DATA = `<section id="replay">${HEADING}
<p>This section needs the states' counts from The New York Times, which were not on disk when the page was built. Fetch them with <code>hybrid-sir data</code>, and build the site again with <code>hybrid-sir reproduce</code>. In a checkout, these are <code>npm run cli -- data</code> and <code>npm start</code>.</p></section>`;

const STYLE = `<style>
#replay{margin:16px 0;padding-bottom:12px;border-bottom:2px solid #ddd}
#replay-fold{border:0;padding:0}#replay summary h2{display:inline}
#replay-controls{display:grid;grid-template-columns:repeat(auto-fit,minmax(min(45%,200px),1fr));gap:8px 20px;font-size:14px;align-items:end}
#replay-controls label{min-width:0}#replay-controls output{font-weight:bold}
#replay-controls select,#replay-controls input{display:block;width:100%;min-height:32px;margin:2px 0}
#replay .warning:empty{display:none}#replay .warning{overflow-wrap:anywhere}
#replay-beside{display:grid;grid-template-columns:minmax(0,1fr);gap:12px 20px;margin-top:12px;align-items:start}
@media(min-width:800px){#replay-beside{grid-template-columns:380px minmax(0,1fr)}}
#replay table{width:100%;min-width:0;table-layout:fixed}#replay td{white-space:pre-line}
#replay tbody th{font-weight:normal;border-bottom:1px solid #e4e4e4;vertical-align:top}
#replay-results[aria-busy=true]{opacity:.5;transition:opacity 0s .3s}#replay-warnings{font-size:14px}
</style>`;

async function countsIfPresent(options: DataOptions): Promise<AnalysisData | undefined> {
  try {
    return withPaperDefaults(await loadStates({ ...options, offline: true }));
  } catch (error) {
    if (error instanceof MissingDataError) return undefined;
    throw error;
  }
}

function picker(name: Name, label: string, values: readonly string[]): string {
  const options = values.map((value) => `<option>${value}</option>`).join("");
  return `<label>${label}<select name="${PREFIX}${name}">${options}</select></label>`;
}

function slider(name: Name, label: string, min: number, max: number, step = 1): string {
  return `<label for="replay-${name}">${label}: <output id="replay-${name}-value"></output>
<input id="replay-${name}" name="${PREFIX}${name}" type="range" min="${min}" max="${max}" step="${step}"></label>`;
}

function embed(name: string, value: unknown): string {
  const json = JSON.stringify(value).replaceAll("<", "\\u003c");
  return `<script type="application/json" id="replay-${name}">${json}</script>`;
}

export async function paperSection(options: DataOptions): Promise<string> {
  const counts = await countsIfPresent(options);
  if (!counts) return WITHOUT_DATA;
  const states = paperStates();
  const worker = await bundleForBrowser("./worker", import.meta.url, "worker");
  const script = await bundleForBrowser("./main", import.meta.url);
  return `<section id="replay">${STYLE}<details id="replay-fold"><summary>${HEADING}</summary>
<p>Move one of the authors' settings, and see which of the published results stay.</p>
<form id="replay-controls" autocomplete="off">
${picker("state", "State", Object.keys(states))}
${picker("model", "Model", MODELS)}
${slider("k", "Removed per death, k", 1, 20, 0.5)}
${slider("block", "Block size, days", 3, 14)}
${slider("horizon", "Days under-reported, H", 30, 400)}
${picker("a", "Under-reporting a", [SEARCHED, NO_CORRECTION, ...VALUES_OF_A])}
<label>Seed<input name="${PREFIX}seed" type="number" min="0" max="${LARGEST_SEED}" required></label>
<input id="replay-reset" type="button" value="Back to the replay"></form>
<p id="replay-message" class="warning" role="alert"></p><p id="replay-error" class="warning" role="alert"></p>
<div id="replay-results" aria-busy="true"><div id="replay-beside">
<table><thead><tr><th>Result</th><th>This run</th><th>Published</th></tr></thead><tbody id="replay-rows" aria-live="polite"></tbody></table>
<div><div id="replay-figure"></div><p class="note">From Model 2.1 on, the fitted rates leave out what the other states explain, so they can lie far from the daily ones. A rate below 0 is not drawn.</p></div></div>
<p id="replay-standing"></p>
<details><summary>The fit's warnings (<span id="replay-warning-count"></span>)</summary><ul id="replay-warnings"></ul></details>
<p>The same from the library:</p><pre id="replay-call" tabindex="0"></pre></div>
<p class="note">The error is the mean relative error of the one-day forecasts on the test days (MRPE). The published values are shown for comparison, and no fit reads them. Counts: The New York Times, based on reports from state and local health agencies.</p>
</details>${embed("states", states)}${embed("counts", counts)}${embed("worker", worker)}
<script>${script}</script></section>`;
}
