// An option is one entry in a table, in a file of such tables:
//
//   /** Days between origins. Default 1. */
//   every: option(whole(1), { default: 1 }),
//
// Its TypeScript type, its check, its warnings, its flag and its help all follow from that entry.
// The doc comment is its description, for editors and for analysis/option_table.ts alike.

import { distance } from "fastest-levenshtein";
import { safeParse } from "zod/mini";
import { leastBy } from "./arrays.ts";
import { InputError } from "./input_error.ts";
import { type Notice, notice, noticesOf, type Warned, warned } from "./notice.ts";
import { type Kind, numberIn } from "./option_kinds.ts";

/** A call's options, with those filled in that its data decide. */
export type Situation = Readonly<Record<string, unknown>>;

export interface Condition {
  /** Words that follow "It applies only". */
  when: string;
  holds(situation: Situation): boolean;
}

export interface Option<Value = unknown> extends Kind<Value> {
  /** Absent where the data or other options decide. The description then gives the rule. */
  default?: Value;
  /** Elsewhere the option is idle: it gets a warning, and its value is not checked. */
  only?: Condition;
  /** `false` keeps it off the command line. */
  flag?: false;
  /** The keys of an option that is a record. Each has a flag of its own. */
  members?: readonly string[];
  /** The keys that its value may have, if that is an object with one flag or none. */
  keys?: readonly string[];
}

export type Declarations = Record<string, Option>;

/** The type of the options that a table declares. */
export type OptionsOf<Table> = {
  [Name in keyof Table]?: Table[Name] extends Option<infer Value> ? Value : never;
};

export function option<Value>(
  kind: Kind<Value>,
  details: Omit<Option<NoInfer<Value>>, keyof Kind<Value>> = {},
): Option<Value> {
  return { ...kind, ...details };
}

/** Programs without types write 3 for "3" and "500" for 500. Both mean what they say. */
function respelt(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(respelt);
  if (typeof value === "number" && Number.isFinite(value)) return String(value);
  return typeof value === "string" ? numberIn(value) : value;
}

/** A value as an error message quotes it. */
export function shown(value: unknown): string {
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" && typeof value !== "string") return String(value);
  try {
    return JSON.stringify(value).replace(/(?<=^.{60}).+/, "…");
  } catch {
    return "such an object";
  }
}

function checkedValue(name: string, { schema, type }: Option, value: unknown): unknown {
  if (value === null) return undefined;
  const fits = (reading: unknown): boolean => safeParse(schema, reading).success;
  if (fits(value)) return value;
  const truth = value === 0 || value === 1 ? [value === 1] : [];
  const reading = [respelt(value), ...truth].find(fits);
  if (reading !== undefined) return reading;
  throw new InputError(`\`${name}\` must be ${type}, not ${shown(value)}.`, {
    code: "out-of-range",
  });
}

function applies({ only }: Option, situations?: readonly Situation[]): boolean {
  return !only || !situations || situations.some(only.holds);
}

/**
 * `options`, or an InputError for a value of the wrong type or range. With `situations`, options
 * that apply in none of them pass unchecked, like those that `table` does not declare.
 */
export function checked<Options extends object>(
  table: Declarations,
  options: Options,
  situations?: readonly Situation[],
): Options {
  let result = options;
  for (const name in table) {
    const given = (options as Situation)[name];
    if (given === undefined || !applies(table[name], situations)) continue;
    const value = checkedValue(name, table[name], given);
    if (value !== given) result = { ...result, [name]: value };
  }
  return result;
}

export function nearestName(name: string, names: readonly string[]): string {
  return leastBy(names, (other) => distance(other.toLowerCase(), name.toLowerCase()));
}

function unknownNotice(name: string, names: readonly string[], prefix = ""): Notice {
  const nearest = prefix + nearestName(name, names);
  const message = `There is no option \`${prefix}${name}\`. The nearest name is \`${nearest}\`.`;
  return { ...notice("unknown-option", message, []), option: prefix + name };
}

export function idleNotice(name: string, when: string): Notice {
  return notice("idle-option", `\`${name}\` has no effect here. It applies only ${when}.`, []);
}

/** A warning for each option that `table` lacks, or that applies in none of the `situations`. */
export function optionNotices(
  table: Declarations,
  options: object,
  situations?: readonly Situation[],
): Notice[] {
  return Object.entries(options).flatMap(([name, value]) => {
    if (value === undefined || value === null) return [];
    if (!Object.hasOwn(table, name)) return unknownNotice(name, Object.keys(table));
    const declared = table[name];
    const { keys = declared.members, only } = declared;
    // A switch that is left as it was asks for nothing.
    if (typeof value === "boolean" && value === declared.default) return [];
    if (!applies(declared, situations)) return idleNotice(name, only!.when);
    const strangers = keys && typeof value === "object" && !Array.isArray(value)
      ? Object.keys(value).filter((key) => !keys.includes(key))
      : [];
    return strangers.map((key) => unknownNotice(key, keys!, `${name}.`));
  });
}

/** `result`, with `notices` before its own warnings. Without any, it gains no members. */
export function withNotices<Result extends Partial<Warned>>(
  result: Result,
  notices: readonly Notice[],
): Result {
  return notices.length ? { ...result, ...warned([...notices, ...noticesOf(result)]) } : result;
}
