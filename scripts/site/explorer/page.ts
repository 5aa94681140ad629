import type { AnalysisData } from "../../../lib/analysis/defaults.ts";
import { bundleForBrowser } from "../../../lib/io/bundle.ts";
import { type DataOptions, MissingDataError } from "../../../lib/io/sources.ts";
import { loadStates, withPaperDefaults } from "../../../lib/mod.ts";
import { SCENARIOS } from "../../../lib/simulate/scenarios.ts";
import { MODELS } from "../../../lib/sir/hybrid.ts";
import { htmlPage } from "../../../lib/view/page.ts";
import { escapeMarkup } from "../../../lib/view/text.ts";
import { paperSection } from "./paper/section.ts";
import { COUNT_KINDS, COUNTS_LABEL, DAY_LABELS, SLIDERS } from "./settings.ts";

async function statesIfPresent(options: DataOptions): Promise<AnalysisData> {
  try {
    const { regions, defaults, later, miles } = withPaperDefaults(
      await loadStates({ ...options, offline: true }),
    );
    return { regions, warnings: [], defaults, later, miles };
  } catch (error) {
    if (error instanceof MissingDataError) return { regions: [], warnings: [] };
    throw error;
  }
}

const STYLE = `<style>
#controls{display:grid;grid-template-columns:repeat(auto-fit,minmax(min(45%,175px),1fr));gap:10px 20px;font-size:14px}
#controls label{display:flex;flex-direction:column;justify-content:space-between;min-width:0}
#controls select,#controls input{display:block;width:100%;margin:2px 0}
.wide{grid-column:span 2}label:has(#from){grid-column-start:1}output{font-weight:bold}label:has(:disabled){color:#777}
p.warning:empty,ul.warning:empty{display:none}
ul.warning{font-size:14px;padding-left:28px;margin:8px 0;overflow-wrap:anywhere}ul.warning li{max-width:none}
#controls select,#controls input{min-height:32px}
#fit-warnings::before{content:"Both detectors";font-weight:bold;margin-left:-16px}
#detectors{display:grid;grid-template-columns:repeat(auto-fit,minmax(min(100%,400px),1fr));gap:0 20px}
main h2{margin:20px 0 0}#detectors section{min-width:0}#detectors p{margin:4px 0}#detectors p[aria-live]{min-height:3.1em}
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
    `<label for="${name}"><span>${label}: <output id="${name}-value" for="${name}"></output></span><input id="${name}" type="range" min="${min}" max="${max}" step="${step}"></label>`
  );
  const days = Object.entries(DAY_LABELS).map(([name, label]) =>
    `<label>${label}<input id="${name}" type="date"></label>`
  );
  const kinds = [...COUNT_KINDS].map(([kind, words]) =>
    `<option value="${kind}">${words}</option>`
  );
  const warnings = (part: string): string =>
    `<ul id="${part}-warnings" class="warning" aria-label="Warnings"></ul>`;
  const body = `${navigation}<main><h1>Explore the models</h1>${await paperSection(options)}
<p>Move a setting and watch the dates follow. The address keeps the settings, so you can share a view. A file that you open or drop here stays on your computer.</p>
<form id="controls">
<label class="wide">Series<select id="source">${
    group("Simulated", "scenario", Object.keys(SCENARIOS))
  }${
    group(
      states.regions.length ? "States" : "States (no data on disk)",
      "state",
      states.regions.map(({ region }) => region),
    )
  }${group("Your file", "file", [])}</select></label>
<label class="wide">Or a file of counts<input id="file" type="file"></label>
<label>${COUNTS_LABEL}<select id="counts" disabled>${kinds.join("")}</select></label>${
    days.join("")
  }${sliders.join("")}
<label>Model<select id="model">${
    MODELS.map((model) => `<option>${model}</option>`).join("")
  }</select></label>
<label>&nbsp;<input id="defaults" type="button" value="Reset to the defaults"></label></form>
<p id="message" class="warning" role="alert"></p><p id="days-message" class="warning" role="alert"></p>${
    warnings("file")
  }
<div id="detectors">
<section><h2>The paper's detector</h2><p id="paper-dates" aria-live="polite"></p><div id="paper-figure"></div><p id="paper-parts" class="note"></p>${
    warnings("paper")
  }</section>
<section><h2>The exact detector</h2><p id="exact-dates" aria-live="polite"></p><div id="exact-figure"></div><p id="exact-parts" class="note"></p>${
    warnings("exact")
  }</section></div>${warnings("fit")}
<h2>The reproduction number Rₜ, from the cases alone</h2><p id="answer" aria-live="polite"></p><div id="daily-r"></div>${
    warnings("daily-r")
  }
<h2>The four weeks after the last day</h2><p id="forecast-note"></p><div id="forecast"></div>${
    warnings("forecast")
  }
<p class="note">The forecast learns from all days up to the last day, also those before the first. For a state it uses the latest release of the counts, which may hold later corrections.</p>
<h2>Inside the paper's detector</h2><div id="steps"></div>
<h2>The same from the command line</h2><pre id="commands" tabindex="0"></pre>
<p class="note">a and k shape the data for both detectors; the block size and λ concern the paper's alone. <span id="timing"></span>
State counts: The New York Times, based on reports from state and local health agencies.</p></main>
<script type="application/json" id="states">${
    JSON.stringify(states).replaceAll("<", "\\u003c")
  }</script>
<script>${await bundleForBrowser("./main", import.meta.url)}</script>`;
  return htmlPage("hybrid-sir: explorer", body, STYLE);
}
