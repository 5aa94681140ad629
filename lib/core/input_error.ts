import { type Notice, notice } from "./notice.ts";

/** What a program can learn from an error besides its message. */
export interface Diagnosis {
  code?: string;
  option?: string;
  dates?: string[];
  /** Options with which the call would probably work. */
  suggestion?: Record<string, string | boolean>;
}

/** A problem that the user can fix. Its message names the cause and the fix; the CLI exits 2. */
export class InputError extends Error implements Notice {
  override name = "InputError";
  readonly code: string;
  readonly option?: string;
  readonly dates: string[];
  readonly suggestion?: Diagnosis["suggestion"];

  constructor(message = "", details: ErrorOptions & Diagnosis = {}) {
    super(message, details);
    const implied = notice(details.code ?? "bad-input", message, details.dates);
    this.code = implied.code;
    this.option = details.option ?? implied.option;
    this.dates = implied.dates;
    this.suggestion = details.suggestion;
  }
}

/** Throws unless `value` is a whole number from `least` to `most`. */
export function requireWhole(name: string, value: number, least: number, most = Infinity): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  const range = most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`;
  throw new InputError(`${name} must be a whole number ${range}, not ${value}.`, {
    code: "out-of-range",
  });
}

/** Throws unless `value` is finite and above zero. */
export function requirePositive(name: string, value: number): void {
  if (!(value > 0 && value < Infinity)) {
    throw new InputError(`${name} must be a number above 0, not ${value}.`, {
      code: "out-of-range",
    });
  }
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
