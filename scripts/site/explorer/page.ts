import { build, type Plugin, stop } from "esbuild";
import { fileURLToPath } from "node:url";
import type { AnalysisData } from "../../../lib/analysis/defaults.ts";
import { type DataOptions, MissingDataError } from "../../../lib/io/sources.ts";
import { loadStates, withPaperDefaults } from "../../../lib/mod.ts";
import { SCENARIOS } from "../../../lib/simulate/scenarios.ts";
import { htmlPage } from "../../../lib/view/page.ts";
import { escapeMarkup } from "../../../lib/view/text.ts";
import { IS_BUILT } from "../../runner/workspace.ts";
import { SLIDERS } from "./settings.ts";

/** A browser has a document of its own, and no frames to read. */
const browserOnly: Plugin = {
  name: "browser-only",
  setup(bundler) {
    bundler.onResolve(
      { filter: /^(linkedom|nodejs-polars)$/ },
      ({ path }) => ({ path, namespace: "empty" }),
    );
    bundler.onLoad(
      { filter: /./, namespace: "empty" },
      () => ({ contents: "export const parseHTML = undefined;" }),
    );
  },
};

async function bundle(): Promise<string> {
  const entry = fileURLToPath(new URL(`./main.${IS_BUILT ? "js" : "ts"}`, import.meta.url));
  try {
    const { outputFiles } = await build({
      entryPoints: [entry],
      bundle: true,
      minify: true,
      write: false,
      format: "esm",
      tsconfigRaw: {},
      plugins: [browserOnly],
    });
    return outputFiles[0].text;
  } finally {
    await stop();
  }
}

async function statesIfPresent(options: DataOptions): Promise<AnalysisData> {
  try {
    const { regions, defaults, later } = withPaperDefaults(
      await loadStates({ ...options, offline: true }),
    );
    // Only Michigan's window needs the later release.
    const michigan = later!.filter(({ region }) => region === "Michigan");
    return { regions, warnings: [], defaults, later: michigan };
  } catch (error) {
    if (error instanceof MissingDataError) return { regions: [], warnings: [] };
    throw error;
  }
}

const STYLE = `<style>
form{display:grid;grid-template-columns:repeat(auto-fit,minmax(140px,1fr));gap:10px 20px;font-size:14px}
form label{display:block;min-width:0}form select,form input{display:block;width:100%;margin:2px 0}
.wide{grid-column:span 2}output{font-weight:bold}label:has(:disabled){color:#777}#message:empty{display:none}
#detectors{display:grid;grid-template-columns:repeat(auto-fit,minmax(min(100%,400px),1fr));gap:0 20px}
section{min-width:0}h2{margin:20px 0 0}section p{margin:4px 0;min-height:3.1em}
</style>`;

/** One HTML file that holds the real library and, where they are on disk, the states' counts. */
export async function explorerPage(navigation: string, options: DataOptions): Promise<string> {
  const states = await statesIfPresent(options);
  const group = (label: string, prefix: string, names: string[]): string =>
    `<optgroup label="${label}" id="${prefix}-sources">${
      names.map((name) =>
        `<option value="${prefix}:${escapeMarkup(name)}">${
          prefix === "scenario" ? "Scenario " : ""
        }${escapeMarkup(name)}</option>`
      ).join("")
    }</optgroup>`;
  const sliders = Object.entries(SLIDERS).map(([name, { label, min, max, step }]) =>
    `<label for="${name}">${label}: <output id="${name}-value" for="${name}"></output><input id="${name}" type="range" min="${min}" max="${max}" step="${step}"></label>`
  );
  const body = `${navigation}<main><h1>Explore the two detectors</h1>
<p>Move a setting and watch the dates follow. The address keeps the settings, so you can share a view. A file that you open or drop here stays on your computer.</p>
<form id="controls">
<label>Series<select id="source">${group("Simulated", "scenario", Object.keys(SCENARIOS))}${
    group(
      states.regions.length ? "States" : "States (no data on disk)",
      "state",
      states.regions.map(({ region }) => region),
    )
  }${group("Your file", "file", [])}</select></label>
<label class="wide">Or a file of counts<input id="file" type="file"></label>${sliders.join("")}
<label>&nbsp;<input id="defaults" type="button" value="Reset to the defaults"></label></form>
<p id="message" class="warning" role="alert"></p>
<div id="detectors">
<section><h2>The paper's detector</h2><p id="paper-dates" aria-live="polite"></p><div id="paper-figure"></div></section>
<section><h2>The exact detector</h2><p id="exact-dates" aria-live="polite"></p><div id="exact-figure"></div></section></div>
<h2>Inside the paper's detector</h2><div id="steps"></div>
<p class="note">a and k shape the data for both detectors; the block size and λ concern the paper's alone. <span id="timing"></span>
State counts: The New York Times, based on reports from state and local health agencies.</p></main>
<script type="application/json" id="states">${
    JSON.stringify(states).replaceAll("<", "\\u003c")
  }</script>
<script type="module">${await bundle()}</script>`;
  return htmlPage("hybrid-sir: explorer", body, STYLE);
}
