// The library's messages name options; the CLI's name the flags that set them.
import { flagNameOf } from "../../lib/core/flag_names.ts";
import type { Diagnosis } from "../../lib/core/input_error.ts";
import { OPTION_IN_TEXT } from "../../lib/core/notice.ts";

/** @example flagOf("columns.cases") // "--cases-column" */
export function flagOf(option: string): string {
  return `--${flagNameOf(option)}`;
}

/** @example inFlags('Pass `counts: "daily"`.') // "Pass --counts daily." */
export function inFlags(message: string): string {
  return message.replace(OPTION_IN_TEXT, (_, option: string, value?: string) => {
    if (value === "false") return flagOf(option).replace("--", "--no-");
    if (value === undefined || value === "true") return flagOf(option);
    return `${flagOf(option)} ${value.replace(/^"([\w.,:+=-]+)"$/, "$1")}`;
  });
}

const shellWord = (word: string): string =>
  /^[\p{L}\d_.,:+=/@-]+$/u.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;

/** The command line with the options that an error suggests. */
export function suggestedCommand(
  words: string[],
  suggestion: NonNullable<Diagnosis["suggestion"]>,
): string {
  const added = Object.entries(suggestion).flatMap(([option, value]) => {
    if (option === "file") return [String(value)];
    return value === true ? [flagOf(option)] : [flagOf(option), String(value)];
  });
  return ["hybrid-sir", ...[...words, ...added].map(shellWord)].join(" ");
}

/** A result as the CLI prints it: messages name flags, and numbered days are numbers. */
export function cliJsonOf(result: unknown, indent?: number): string {
  return JSON.stringify(result, (key, value) => {
    if (key === "warnings") return value.map(inFlags);
    if (key !== "region" && /^day -?\d+$/.test(value?.startsWith ? value : "")) {
      return Number(value.slice(4));
    }
    if (key === "option") return value && flagOf(value);
    return key === "message" || key === "error" ? value && inFlags(value) : value;
  }, indent);
}
