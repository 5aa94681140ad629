// What the command line calls an option.

import { toggle } from "./option_kinds.ts";
import type { Option } from "./options.ts";

/** Released flags that are not their option's name. */
const IRREGULAR_FLAGS: Record<string, string> = {
  removedPerDeath: "k",
  lambdas: "lambda",
  refit: "full",
  seeds: "seed",
};

/** @example flagNameOf("columns.cases") // "cases-column" */
export function flagNameOf(option: string): string {
  const name = IRREGULAR_FLAGS[option] ?? option.replace(/^columns\.(.*)/, "$1Column");
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** An option's flags, without dashes: none, one, or one for each of its members. */
export function flagsOf(name: string, declared: Option): { flag: string; member?: string }[] {
  const isSwitch = declared.schema === toggle.schema;
  if (declared.flag === false || !(isSwitch || declared.text)) return [];
  return declared.members?.map((member) => ({ flag: flagNameOf(`${name}.${member}`), member })) ??
    [{ flag: `${declared.default === true ? "no-" : ""}${flagNameOf(name)}` }];
}
