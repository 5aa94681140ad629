// The markup of the explorer's controls.
import { FIT_OPTIONS } from "../../../lib/analysis/fit_options.ts";
import type { Declarations } from "../../../lib/core/options.ts";
import { READ_OPTIONS } from "../../../lib/read/options.ts";
import { GENERATION_TIMES } from "../../../lib/renewal/generation_time.ts";
import { SCENARIOS } from "../../../lib/simulate/scenarios.ts";
import { MODELS } from "../../../lib/sir/hybrid.ts";
import { escapeMarkup } from "../../../lib/view/text.ts";
import {
  CHOICE_WORDS,
  DAY_LABELS,
  FIT_FIELDS,
  READ_FIELDS,
  type Slider,
  SLIDERS,
} from "./settings.ts";

const OPTIONS: Declarations = { ...FIT_OPTIONS, ...READ_OPTIONS };
const LABELS: Record<string, string> = { ...FIT_FIELDS, ...READ_FIELDS };
/** What an empty field shows, where "automatic" would not help. */
const HINTS: Record<string, string> = {
  sd: "0.4 × the mean",
  delay: "none, or MEAN,SD",
  holidays: "US, DE-BY, none…",
  where: "COLUMN=VALUE",
  sumOver: "a column on each line",
  asOf: "YYYY-MM-DD",
};

const option = (value: string, words = value): string =>
  `<option value="${escapeMarkup(value)}">${escapeMarkup(words)}</option>`;

const select = (id: string, label: string, options: string[]): string =>
  `<label>${label}<select id="${id}">${options.join("")}</select></label>`;

function slider(name: Slider): string {
  const { label, min, max, step } = SLIDERS[name];
  return `<label for="${name}"><span>${label}: <output id="${name}-value" for="${name}"></output></span>
<input id="${name}" type="range" min="${min}" max="${max}" step="${step}"></label>`;
}

/** The option's declaration tells a list of choices from free text. */
function field(name: string): string {
  const declared = OPTIONS[name.split(".")[0]];
  const spelling = declared?.text;
  const label = escapeMarkup(LABELS[name]);
  if (declared && (!spelling || declared.type.startsWith("one of"))) {
    const choices = spelling?.placeholder.split("|") ?? ["true"];
    const options = choices.map((choice) => option(choice, CHOICE_WORDS.get(choice)));
    return select(name, label, [option("", "automatic"), ...options]);
  }
  const attributes = `id="${name}" placeholder="${HINTS[name] ?? "automatic"}"`;
  const control = spelling?.isRepeatable
    ? `<textarea ${attributes} rows="1"></textarea>`
    : `<input ${attributes}${declared?.members ? ' list="headers"' : ""}>`;
  return `<label>${label}${control}</label>`;
}

const grid = (controls: string[]): string => `<div class="settings">${controls.join("")}</div>`;

export function mainControls(states: string[]): string {
  const group = (label: string, prefix: string, names: string[], opening = ""): string => {
    const options = names.map((name) => option(`${prefix}:${name}`, opening + name));
    return `<optgroup label="${label}" id="${prefix}-sources">${options.join("")}</optgroup>`;
  };
  const sources = [
    group("Simulated", "scenario", Object.keys(SCENARIOS), "Scenario "),
    group(states.length ? "States" : "States (no data on disk)", "state", states),
    group("Your files", "file", []),
  ];
  const diseases = Object.entries(GENERATION_TIMES).map(([name, { mean, sd }]) =>
    option(name, `${name}, ${mean} ± ${sd} days`)
  );
  return grid([
    `<label class="wide">Series<select id="source">${sources.join("")}</select></label>`,
    `<label class="wide" for="file"><span>Or files of counts: <output id="open-files"></output></span><input id="file" type="file" multiple></label>`,
    ...Object.entries(DAY_LABELS).map(([name, label]) =>
      `<label>${label}<input id="${name}" type="date"></label>`
    ),
    select("disease", "Disease, for Rₜ", [option("", "as set here"), ...diseases]),
    slider("generation"),
    ...["sd", "delay", "incompleteDays"].map(field),
    slider("noise"),
    `<label>&nbsp;<input id="defaults" type="button" value="Reset to the defaults"></label>`,
  ]);
}

export function readingControls(): string {
  return `<details id="reading" hidden><summary>How the files are read: new cases or totals, sheet, columns, dates, holidays</summary>
${grid(Object.keys(READ_FIELDS).map(field))}<datalist id="headers"></datalist></details>`;
}

export function sirControls(): string {
  return grid([
    ...(["a", "k", "block", "lambda"] as const).map(slider),
    select("model", "Model", MODELS.map((model) => option(model))),
    ...["population", "infectiousDays", "neighbors"].map(field),
  ]);
}
