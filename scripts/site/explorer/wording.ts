// The library's messages name options; the explorer's name its own controls, and nothing else.
import { OPTION_IN_TEXT } from "../../../lib/core/notice.ts";
import { COUNT_KINDS, COUNTS_LABEL, DAY_LABELS, SLIDERS } from "./settings.ts";

const CONTROLS = new Map(Object.entries({
  ...DAY_LABELS,
  region: "Series",
  counts: COUNTS_LABEL,
  underReporting: SLIDERS.a.label,
  removedPerDeath: SLIDERS.k.label,
  blockDays: SLIDERS.block.label,
  lambdas: SLIDERS.lambda.label,
  generationTime: SLIDERS.generation.label,
}));

/** Advice that can be followed here, once the part that needs another option is gone. */
const REWRITES: [RegExp, string][] = [
  [/^Give it with `population`/, "Add a population column to the file"],
  [/^For .*`form: "renewal"`/, "See the reproduction number from the cases alone, below"],
  [/ or (a smaller )?`(infectiousDays|population|shortestSegment)`/, ""],
  [/ or a smaller `blockDays`/, " or, if it can be, a smaller `blockDays`"],
  [/, list `neighbors` for Model 2\.1,/, ","],
  [/, or set `dateOrder`.*(?=\.$)/, ""],
];
const ELSEWHERE = "Only the command line has a setting for this.";

function reword(sentence: string): string {
  const kept = REWRITES.reduce((text, [from, to]) => text.replace(from, to), sentence);
  const options = [...kept.matchAll(OPTION_IN_TEXT)].map(([, option]) => option);
  if (!options.every((option) => CONTROLS.has(option))) return ELSEWHERE;
  return kept.replace(OPTION_IN_TEXT, (_, option: string, value?: string) => {
    const control = `“${CONTROLS.get(option)}”`;
    const word = value?.replaceAll('"', "");
    return word === undefined ? control : `${control} ${COUNT_KINDS.get(word) ?? word}`;
  });
}

/** @example inPageTerms("Choose an earlier `from`.") // "Choose an earlier “First day”." */
export function inPageTerms(message: string): string {
  return message.split(/(?<=\.) (?=[A-Z])/).map(reword).join(" ").replaceAll(
    "daily R.",
    "daily Rₜ.",
  );
}

/** For text of the renewal model, whose R is the reproduction number. Here R is the removed. */
export function withRt(text: string): string {
  return text.replace(/\bR(?=[ .,])/g, "Rₜ");
}
