import type { Dataset, Region } from "../read/regions.ts";

const remembered = new WeakMap<Region[], Map<string, unknown>>();

/** Does `work` once for a data set and a `key`, since each of its regions would ask for it again. */
export function once<Result>({ regions }: Dataset, key: unknown[], work: () => Result): Result {
  if (!remembered.has(regions)) remembered.set(regions, new Map());
  const results = remembered.get(regions)!;
  const name = JSON.stringify(key);
  if (!results.has(name)) results.set(name, work());
  return results.get(name) as Result;
}
