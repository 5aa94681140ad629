// What a reviewer can choose, and how a link holds it.
import type { ModelName } from "../../../../lib/sir/hybrid.ts";

/** Each value is the text of its input and of its parameter in the link. */
export interface Choices {
  state: string;
  model: string;
  k: string;
  block: string;
  horizon: string;
  a: string;
  seed: string;
}

export type Name = keyof Choices;

/** Starts the name of each input and parameter. The rest of the page has others. */
export const PREFIX = "paper-";
export const SEARCHED = "searched";
export const NO_CORRECTION = "none";
/** The model with similar regions, on which Model 3 builds. */
export const FIRST_MODEL: ModelName = "2.3";

/** Whether a link has a parameter of this section. */
export function isOurs(parameter: string): boolean {
  return parameter.startsWith(PREFIX);
}

/** `hash` with these choices in place of any that it held. Other parameters stay as written. */
export function withChoices(hash: string, choices: Partial<Choices>): string {
  const others = hash.replace(/^#/, "").split("&").filter((pair) => pair && !isOurs(pair));
  const ours = Object.entries(choices).map(([name, value]) =>
    String(new URLSearchParams({ [PREFIX + name]: value }))
  );
  return `#${[...others, ...ours].join("&")}`;
}
