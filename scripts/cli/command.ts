import { parseArgs } from "node:util";
import { groupBy } from "../../lib/core/arrays.ts";
import { flagsOf } from "../../lib/core/flag_names.ts";
import { InputError } from "../../lib/core/input_error.ts";
import type { Kind } from "../../lib/core/option_kinds.ts";
import {
  type Declarations,
  nearestName,
  type Option,
  type OptionsOf,
} from "../../lib/core/options.ts";
import { POOL_OPTIONS } from "../../lib/io/options.ts";
import { inFlags } from "./flag_wording.ts";

/**
 * The help of each flag that is no option of the library. It starts with the name of its value and
 * a colon if it takes one.
 */
export type Flags = Record<string, string>;

export interface Command {
  /** What follows the command's name. With FILE in it, the command takes files. */
  usage: string;
  flags: Flags;
  /** The library's options that it takes. Their flags and help follow from their declarations. */
  options?: Declarations;
  run(args: Arguments): Promise<void> | void;
}

const VALUE_NAME = /^(\S+): /;

function helpOf(declared: Option, description: string, member?: string): string {
  if (member) return `${declared.text!.placeholder}: The file's ${member} column.`;
  const { text, default: usual } = declared;
  if (usual === true) return `Turns this off: ${description.replace(" Default true.", "")}`;
  const repeats = text?.isRepeatable ? " May be repeated." : "";
  return `${text ? `${text.placeholder}: ` : ""}${inFlags(description)}${repeats}`;
}

/** All of a command's flags. Its own help for a flag replaces the library's. */
function allFlags({ flags, options }: Command, descriptions?: Map<Option, string>): Flags {
  const derived = Object.entries({ ...options, ...POOL_OPTIONS }).flatMap(([name, declared]) =>
    flagsOf(name, declared).filter(({ flag }) => !(flag in flags))
      .map((
        { flag, member },
      ) => [flag, helpOf(declared, descriptions?.get(declared) ?? "", member)])
  );
  return { ...flags, ...Object.fromEntries(derived) };
}

export async function helpText(name: string, summary: string, command: Command): Promise<string> {
  const { optionDescriptions } = await import("../../lib/analysis/option_table.ts");
  const { usage } = command;
  const lines = Object.entries(allFlags(command, optionDescriptions())).map(([flag, help]) => {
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

  constructor(words: string[], command: Command) {
    const flags = allFlags(command);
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
        const near = nearestName(token.name, Object.keys(flags));
        throw new InputError(
          `There is no flag ${token.rawName}. Did you mean --${near}? See --help.`,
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
    if (positionals.length && !/FILE|DIR\]/.test(command.usage)) {
      throw new InputError(`Did not expect "${positionals[0]}". See --help.`);
    }
    this.files = positionals;
    this.#given = tokens.filter((token) => token.kind === "option");
    this.values = { ...values };
  }

  has(flag: string): boolean {
    return this.values[flag] !== undefined;
  }

  /** Every flag that was given. One that was repeated has a list of its values. */
  get recorded(): Record<string, unknown> {
    const repeated = [...groupBy(this.#given, ({ name }) => name)].filter(([, all]) =>
      all.length > 1
    );
    const lists = repeated.map(([name, all]) => [name, all.map(({ value }) => value ?? true)]);
    return { ...this.values, ...Object.fromEntries(lists) };
  }

  text(flag: string): string | undefined {
    return this.values[flag] as string | undefined;
  }

  /** Each value of a flag that may be repeated. */
  all(flag: string): string[] {
    return this.#given.filter(({ name }) => name === flag).map(({ value }) => value!);
  }

  list(flag: string): string[] | undefined {
    return this.text(flag)?.split(",").map((item) => item.trim()).filter(Boolean);
  }

  /** A flag's value, read as `kind` spells it. The library checks its range. */
  read<Value>(flag: string, { text: spelling, type }: Kind<Value>): Value | undefined {
    const values = this.all(flag);
    if (values.length === 0) return undefined;
    const read = (text: string): unknown => {
      const value = spelling!.read(text);
      if (value === undefined) throw new InputError(`--${flag} must be ${type}, not "${text}".`);
      return value;
    };
    return (spelling!.isRepeatable ? values.map(read) : read(values.at(-1)!)) as Value;
  }

  /** The options of `table` whose flags are given. */
  options<Table extends Declarations>(table: Table): OptionsOf<Table> {
    const given = Object.entries(table).flatMap(([name, declared]) => {
      const entries = flagsOf(name, declared).filter(({ flag }) => this.has(flag)).map((
        { flag, member },
      ) => [member ?? name, declared.text ? this.read(flag, declared) : !declared.default]);
      return declared.members ? [[name, Object.fromEntries(entries)]] : entries;
    });
    return Object.fromEntries(given);
  }

  /** Throws if `flag` is given together with one of `others`. */
  exclude(flag: string, others: string[]): void {
    const clash = this.has(flag) && others.find((other) => this.has(other));
    if (clash) throw new InputError(`--${flag} and --${clash} do not go together. Leave one out.`);
  }
}
