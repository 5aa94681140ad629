// The kinds of value that options take. Each has a schema, its range in words, and its form as text.

import * as z from "zod/mini";

export interface Kind<Value> {
  schema: z.core.$ZodType<Value>;
  /** What the schema accepts, in words that follow "must be". */
  type: string;
  /** How a command line spells a value. `read` gives undefined for text that spells none. */
  text?: { placeholder: string; read(text: string): unknown; isRepeatable?: boolean };
}

export function numberIn(text: string): number | undefined {
  return text.trim() && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

const NUMERAL = { placeholder: "N", read: numberIn };

export const finite: Kind<number> = { schema: z.number(), type: "a number", text: NUMERAL };

export const positive: Kind<number> = {
  schema: z.number().check(z.positive()),
  type: "a number above 0",
  text: NUMERAL,
};

/** Infinity stands for no limit. */
export const limit: Kind<number> = {
  schema: z.union([z.number().check(z.gte(0)), z.literal(Infinity)]),
  type: "a number of at least 0",
  text: NUMERAL,
};

export function whole(least: number, most = Infinity): Kind<number> {
  const range = most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`;
  const schema = z.int().check(z.gte(least), z.lte(most));
  return { schema, type: `a whole number ${range}`, text: NUMERAL };
}

/** Its flag takes no value. */
export const toggle: Kind<boolean> = { schema: z.boolean(), type: "true or false" };

export function words(placeholder: string): Kind<string> {
  return { schema: z.string(), type: "text", text: { placeholder, read: (text) => text } };
}

/** Whether it is a date or a day number depends on the counts, so its form is checked with them. */
export const date: Kind<string> = { ...words("DATE"), type: "a date as text" };

export function oneOf<const Choice extends string>(choices: readonly Choice[]): Kind<Choice> {
  const read = (text: string) => choices.find((one) => one.toLowerCase() === text.toLowerCase());
  return {
    schema: z.literal(choices),
    type: `one of ${choices.join(", ")}`,
    text: { placeholder: choices.join("|"), read },
  };
}

export function listOf<Item>({ schema, type, text }: Kind<Item>, separator = ","): Kind<Item[]> {
  const read = (list: string): unknown[] | undefined => {
    const parts = list.split(separator).map((part) => part.trim()).filter(Boolean);
    const items = parts.map(text!.read);
    return items.includes(undefined) ? undefined : items;
  };
  return {
    schema: z.array(schema),
    type: `a list, each item ${type}`,
    text: text && { placeholder: [text.placeholder, text.placeholder].join(separator), read },
  };
}

/** A list that the library promises not to change. */
export const fixedListOf: <Item>(item: Kind<Item>, separator?: string) => Kind<readonly Item[]> =
  listOf;

/** One text or several. Its flag may be repeated. */
export function oneOrMore(placeholder: string): Kind<string | readonly string[]> {
  return {
    schema: z.union([z.string(), z.array(z.string())]),
    type: "text, or a list of texts",
    text: { placeholder, read: (text) => text, isRepeatable: true },
  };
}

export function callback<Call>(): Kind<Call> {
  return { schema: z.custom<Call>((value) => typeof value === "function"), type: "a function" };
}

/** An object whose contents are checked where they are used. */
export function structure<Value>(type: string): Kind<Value> {
  return { schema: z.custom<Value>((value) => typeof value === "object" && value !== null), type };
}
