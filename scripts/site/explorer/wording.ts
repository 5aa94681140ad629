// The library's messages name options; the explorer's name its own controls.
import { OPTION_IN_TEXT } from "../../../lib/core/notice.ts";
import { masked, unmasked } from "../../../lib/io/users_text.ts";
import { inFlags } from "../../cli/flag_wording.ts";
import {
  CHOICE_WORDS,
  DAY_LABELS,
  FIT_FIELDS,
  MAIN_HEADING,
  READ_FIELDS,
  SLIDERS,
} from "./settings.ts";

const CONTROLS = new Map(Object.entries({
  ...DAY_LABELS,
  ...FIT_FIELDS,
  ...READ_FIELDS,
  region: "Series",
  model: "Model",
  columns: "Column of …",
  underReporting: SLIDERS.a.label,
  removedPerDeath: SLIDERS.k.label,
  blockDays: SLIDERS.block.label,
  lambdas: SLIDERS.lambda.label,
  generationTime: SLIDERS.generation.label,
}));

function reword(whole: string, option: string, value?: string): string {
  const word = value?.replaceAll('"', "");
  if (option === "form" && word === "renewal") return `“${MAIN_HEADING}”, above`;
  if (!CONTROLS.has(option)) return `${inFlags(whole)} (on the command line)`;
  const control = `“${CONTROLS.get(option)}”`;
  return word === undefined ? control : `${control} ${CHOICE_WORDS.get(word) ?? word}`;
}

/** @example inPageTerms("Choose an earlier `from`.") // "Choose an earlier “First day”." */
export function inPageTerms(message: string): string {
  return unmasked(masked(message).replace(OPTION_IN_TEXT, reword));
}
