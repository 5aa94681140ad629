// A hub's config, and the rows of its target in the user's files.
import { statSync } from "node:fs";
import { isSameLabel } from "../../lib/analysis/hubs/quantity.ts";
import { examples } from "../../lib/core/dates.ts";
import { InputError, messageOf } from "../../lib/core/input_error.ts";
import { readTable } from "../../lib/io/disk.ts";
import { readInput } from "../../lib/io/files.ts";
import type { ReadOptions } from "../../lib/read/options.ts";
import { plainName } from "../../lib/read/table.ts";

export function readHubConfig(path: string): unknown {
  try {
    return JSON.parse(readInput(path).toString().replace(/^\ufeff/, ""));
  } catch (error) {
    throw new InputError(
      `--hub-config needs the hub's tasks.json, but ${path} cannot be read: ${messageOf(error)}`,
    );
  }
}

/** `options` with a `where` for each of the target's columns that the file has and the user left open. */
export async function withTargetRows(
  path: string,
  options: ReadOptions,
  keys: Record<string, string>,
): Promise<ReadOptions> {
  // A pipe can be read only once.
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return options;
  const table = await readTable(path, options);
  const where = [options.where ?? []].flat();
  const chosen = where.map((condition) => plainName(condition.split("=")[0]));
  for (const [name, wanted] of Object.entries(keys)) {
    const index = table.headers.map(plainName).indexOf(plainName(name));
    if (index < 0 || chosen.includes(plainName(name))) continue;
    const { header, values } = table.column(index);
    if (!values.some((value) => isSameLabel(value, wanted))) {
      const present = examples(values.filter(Boolean).map((value) => `"${value}"`));
      throw new InputError(
        `${table.name} has no rows of "${wanted}": its column "${header}" has ${present}. ` +
          "Check `target`, or rename the rows if they are the same thing.",
        { code: "hub-target" },
      );
    }
    where.push(`${header}=${wanted}`);
  }
  return where.length ? { ...options, where } : options;
}
