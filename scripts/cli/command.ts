import { distance } from "fastest-levenshtein";
import { parseArgs } from "node:util";
import { leastBy } from "../../lib/core/arrays.ts";
import { InputError } from "../../lib/core/input_error.ts";

/** Each flag's help text. It starts with the name of its value and a colon if it takes one. */
export type Flags = Record<string, string>;

export interface Command {
  /** What follows the command's name. With FILE in it, the command takes files. */
  usage: string;
  flags: Flags;
  run(args: Arguments): Promise<void> | void;
}

const VALUE_NAME = /^(\S+): /;

/** Every command takes these. */
const COMMON_FLAGS: Flags = { workers: "N: Threads to use (default: the cores, at most 8)" };

export function helpText(name: string, summary: string, command: Command): string {
  const { usage } = command;
  const flags = { ...command.flags, ...COMMON_FLAGS };
  const lines = Object.entries(flags).map(([flag, help]) => {
    const left = `  --${flag} ${VALUE_NAME.exec(help)?.[1] ?? ""}`;
    return `${left.length > 29 ? `${left}\n${"".padEnd(30)}` : left.padEnd(30)}${
      help.replace(VALUE_NAME, "")
    }`;
  });
  return [`Usage: hybrid-sir ${name} ${usage}`, "", summary, "", ...lines].join("\n");
}

/** A command line, checked against the command's flags. */
export class Arguments {
  readonly files: string[];
  readonly #given: { name: string; value?: string }[];
  readonly values: Record<string, string | boolean | undefined>;

  constructor(words: string[], { flags: own, usage }: Command) {
    const flags = { ...own, ...COMMON_FLAGS };
    const options = Object.fromEntries(
      Object.entries(flags).map((
        [flag, help],
      ) => [flag, { type: VALUE_NAME.test(help) ? "string" as const : "boolean" as const }]),
    );
    const { values, positionals, tokens } = parseArgs({
      args: words,
      options,
      strict: false,
      tokens: true,
    });
    for (const token of tokens) {
      if (token.kind !== "option") continue;
      if (!Object.hasOwn(flags, token.name)) {
        const near = leastBy(Object.keys(flags), (flag) => distance(flag, token.name));
        throw new InputError(
          `There is no flag ${token.rawName}. ${near ? `Did you mean --${near}? ` : ""}See --help.`,
        );
      }
      const takesValue = options[token.name].type === "string";
      const hasValue = token.value !== undefined &&
        (token.inlineValue || !token.value.startsWith("--"));
      if (takesValue !== hasValue) {
        throw new InputError(
          `${token.rawName} ${takesValue ? "needs a" : "takes no"} value. See --help.`,
        );
      }
    }
    if (positionals.length && !/FILE|DIR\]/.test(usage)) {
      throw new InputError(`Did not expect "${positionals[0]}". See --help.`);
    }
    this.files = positionals;
    this.#given = tokens.filter((token) => token.kind === "option");
    this.values = { ...values };
  }

  has(flag: string): boolean {
    return this.values[flag] !== undefined;
  }

  text(flag: string): string | undefined {
    return this.values[flag] as string | undefined;
  }

  /** Each value of a flag that may be repeated. */
  each(flag: string): string[] {
    return this.#given.filter(({ name }) => name === flag).map(({ value }) => value!);
  }

  list(flag: string): string[] | undefined {
    return this.text(flag)?.split(",").map((item) => item.trim()).filter(Boolean);
  }

  number(flag: string): number | undefined {
    const text = this.text(flag);
    if (text === undefined) return undefined;
    if (text.trim() && Number.isFinite(Number(text))) return Number(text);
    throw new InputError(`--${flag} needs a plain number, like 1500 or 0.5, not "${text}".`);
  }

  choice<T extends string>(flag: string, choices: readonly T[]): T | undefined {
    const text = this.text(flag);
    const chosen = choices.find((choice) => choice.toLowerCase() === text?.toLowerCase());
    if (text === undefined || chosen) return chosen;
    throw new InputError(`--${flag} must be one of ${choices.join(", ")}, not "${text}".`);
  }

  /** Throws if one of `flags` is given without the `setting` that it belongs to. */
  requireFor(flags: string[], isSet: boolean, setting: string): void {
    const idle = !isSet && flags.find((flag) => this.has(flag));
    if (idle) throw new InputError(`--${idle} has no effect without ${setting}. Add that.`);
  }

  /** Throws if `flag` is given together with one of `others`. */
  exclude(flag: string, others: string[]): void {
    const clash = this.has(flag) && others.find((other) => this.has(other));
    if (clash) throw new InputError(`--${flag} and --${clash} do not go together. Leave one out.`);
  }
}
