// What a release offers on the command line, in a form that a later one can be held to.

/** Runs the CLI and returns its standard output. */
export type RunCli = (words: string[]) => Promise<string>;

/** Each command's flags. One that takes a value ends in "=". */
export async function flagsOf(run: RunCli): Promise<Record<string, string[]>> {
  const flags: Record<string, string[]> = {};
  for (const [command] of (await run(["--help"])).matchAll(/(?<=^ {2})\w+/gm)) {
    const lines = (await run([command, "--help"])).matchAll(/^ {2}(--[\w-]+)( \S)?/gm);
    flags[command] = [...lines].map(([, flag, value]) => value ? `${flag}=` : flag);
  }
  return flags;
}

/**
 * The path and type of every value in `json` that is not null.
 *
 * @example fieldsOf({ days: [{ date: "2020-03-01" }] }) // [".days[].date: string"]
 */
export function fieldsOf(json: unknown, path = ""): string[] {
  if (json === null) return [];
  if (typeof json !== "object") return [`${path}: ${typeof json}`];
  const fields = Object.entries(json).flatMap(([key, value]) =>
    fieldsOf(value, Array.isArray(json) ? `${path}[]` : `${path}.${key}`)
  );
  return [...new Set(fields)];
}
