// The library's messages name options; the CLI's name the flags that set them.
import { OPTION_IN_TEXT } from "../../lib/core/notice.ts";

const IRREGULAR_FLAGS: Record<string, string> = {
  removedPerDeath: "k",
  refit: "full",
  seeds: "seed",
};

/** @example flagOf("columns.cases") // "--cases-column" */
export function flagOf(option: string): string {
  const name = IRREGULAR_FLAGS[option] ?? option.replace(/^columns\.(.*)/, "$1Column");
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** @example inFlags('Pass `counts: "daily"`.') // "Pass --counts daily." */
export function inFlags(message: string): string {
  return message.replace(OPTION_IN_TEXT, (_, option: string, value?: string) => {
    if (value === "false") return flagOf(option).replace("--", "--no-");
    if (value === undefined || value === "true") return flagOf(option);
    return `${flagOf(option)} ${value.replace(/^"([\w.,:+=-]+)"$/, "$1")}`;
  });
}

/** A copy of a result whose warnings and errors, at any depth, name flags. */
export function wordedWithFlags<T>(result: T): T {
  return JSON.parse(JSON.stringify(result, (key, value) => {
    if (key === "warnings") return value.map(inFlags);
    if (key === "option") return value && flagOf(value);
    return key === "message" || key === "error" ? value && inFlags(value) : value;
  }));
}
