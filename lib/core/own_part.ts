// A part of the method that a user wrote. Whatever goes wrong in it is reported with its place.

import { InputError, messageOf } from "./input_error.ts";
import { shown } from "./options.ts";

/** One call of a user's function. */
export interface PartCall {
  /** Like "`weights`", or 'forecaster "Mine"'. */
  part: string;
  region: string;
  /** Like "on 2020-03-05". It is only worked out for an error. */
  when(): string;
}

export class PartError extends InputError {
  constructor({ part, region, when }: PartCall, what: string, cause?: unknown) {
    // An error of the library that passed through the part keeps its code.
    const code = cause instanceof InputError ? cause.code : "bad-part";
    super(`Your ${part} failed for ${region} ${when()}. ${what}`, { code, cause });
  }
}

/** The error for a result that is not `wanted`, which is in words that follow "It must return". */
export function wrongResult(call: PartCall, result: unknown, wanted: string): InputError {
  const got = result instanceof Promise
    ? "a promise"
    : result instanceof Date
    ? "a Date"
    : shown(result);
  return new PartError(call, `It returned ${got}, but must return ${wanted}.`);
}

/** The result of `run`, which calls a user's function. */
export function callPart<Result>(call: PartCall, run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    if (error instanceof PartError) throw error;
    throw new PartError(call, `It threw: ${messageOf(error).replace(/(?<![.!?])$/, ".")}`, error);
  }
}

/** Several parts of one kind: by name, or in a list in which each has its own name. */
export type Parts<Part> = Readonly<Record<string, Part>> | readonly Part[];

/**
 * Each part with its name. One without a name is numbered after its `kind`.
 *
 * @example namedParts([Math.min, () => 0], "Rule").map(([name]) => name) // ["min", "Rule 2"]
 */
export function namedParts<Part extends string | { name: string }>(
  parts: Parts<Part>,
  kind: string,
): [name: string, part: Part][] {
  if (!Array.isArray(parts)) return Object.entries(parts);
  return parts.map((part: Part, i) => {
    const name = typeof part === "string" ? part : part?.name;
    return [name || `${kind} ${i + 1}`, part];
  });
}
