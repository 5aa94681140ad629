/** A problem that the user can fix. Its message names the cause and the fix; the CLI exits 2. */
export class InputError extends Error {
  override name = "InputError";
}

/** Throws unless `value` is a whole number from `least` to `most`. */
export function requireWhole(name: string, value: number, least: number, most = Infinity): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  const range = most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`;
  throw new InputError(`${name} must be a whole number ${range}, not ${value}.`);
}

/** Throws unless `value` is finite and above zero. */
export function requirePositive(name: string, value: number): void {
  if (!(value > 0 && value < Infinity)) {
    throw new InputError(`${name} must be a number above 0, not ${value}.`);
  }
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
