// The library's messages name options; the CLI's name the flags that set them.
import { flagNameOf } from "../../lib/core/flag_names.ts";
import { type Diagnosis, InputError } from "../../lib/core/input_error.ts";
import { OPTION_IN_TEXT } from "../../lib/core/notice.ts";
import { masked, unmasked } from "../../lib/io/users_text.ts";

/** @example flagOf("columns.cases") // "--cases-column" */
export function flagOf(option: string): string {
  return `--${flagNameOf(option)}`;
}

/** An option, with its value as a message spells it, as the words to type. */
function asTyped(option: string, value?: string): string {
  if (value === "false") return flagOf(option).replace("--", "--no-");
  if (value === undefined || value === "true") return flagOf(option);
  const text = /^"(.*)"$/s.exec(value)?.[1];
  return `${flagOf(option)} ${text === undefined ? value : shellWord(unmasked(text))}`;
}

/** @example inFlags('Pass `counts: "daily"`.') // "Pass --counts daily." */
export function inFlags(message: string): string {
  return unmasked(
    masked(message).replace(OPTION_IN_TEXT, (_, option, value) => asTyped(option, value)),
  );
}

/**
 * Double quotes mean the same in sh, PowerShell and cmd.exe. The few signs that stay active within
 * them need single quotes, which cmd.exe lacks.
 */
export function shellWord(word: string): string {
  if (/^[\p{L}\d_.:+=/-]+$/u.test(word)) return word;
  return /[$`"!]|\\(\\|$)/.test(word) ? `'${word.replaceAll("'", `'\\''`)}'` : `"${word}"`;
}

export type Suggestion = NonNullable<Diagnosis["suggestion"]>;

/** The command line with the options that errors suggest. */
export function suggestedCommand(words: string[], ...suggestions: Suggestion[]): string {
  const added = suggestions.flatMap(Object.entries).flatMap(([option, value]) => {
    if (option === "file") return [String(value)];
    if (value === true) return [flagOf(option)];
    // A header is found without its signs too.
    const isHeader = /^columns\.|^sumOver$/.test(option);
    const text = isHeader ? String(value).replace(/[$`"!]|%(?=.*%)/g, "") : String(value);
    // As a word of its own, it would be taken for a flag.
    return text.startsWith("--") ? [`${flagOf(option)}=${text}`] : [flagOf(option), text];
  });
  return ["hybrid-sir", ...[...words, ...added].map(shellWord)].join(" ");
}

/** An error whose suggestion was tried, with what else the command then turned out to need. */
export class TriedError extends InputError {
  readonly further: Suggestion[];

  constructor(first: InputError, further: Suggestion[]) {
    const { code, option, dates, suggestion } = first;
    super(first.message, { code, option, dates, suggestion });
    this.further = further;
  }
}

/** A notice takes its option from the first backticks of its message, and those may be a user's. */
function ownOption(
  { option, message = "" }: { option: string; message?: string },
): string | undefined {
  const optionsIn = (text: string): string[] =>
    [...text.matchAll(OPTION_IN_TEXT)].map(([, name]) => name);
  return optionsIn(message)[0] === option ? optionsIn(masked(message))[0] : option;
}

/** A result as the CLI prints it: messages name flags, and numbered days are numbers. */
export function cliJsonOf(result: unknown, indent?: number): string {
  return JSON.stringify(result, function (key, value) {
    if (key === "warnings") return value.map(inFlags);
    if (key !== "region" && /^day -?\d+$/.test(value?.startsWith ? value : "")) {
      return Number(value.slice(4));
    }
    if (key === "option") {
      const option = value && ownOption(this);
      return option && flagOf(option);
    }
    return key === "message" || key === "error" ? value && inFlags(value) : value;
  }, indent);
}
