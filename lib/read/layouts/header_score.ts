import type { ReadOptions } from "../options.ts";
import { plainName } from "../table.ts";
import { bareName, HEADERS } from "./headers.ts";
import { PUBLISHERS } from "./publishers.ts";

const KNOWN = new Set([
  ...Object.values(HEADERS).flat(),
  ...PUBLISHERS.flatMap(({ marks }) => marks.map(plainName)),
]);

/** How many cells of a row are headers that the reader knows. */
export function headerScore(cells: string[], { columns = {} }: ReadOptions): number {
  const named = Object.values(columns).flatMap((name) => name?.split("+").map(bareName) ?? []);
  return cells.map(bareName).filter((name) => name && (KNOWN.has(name) || named.includes(name)))
    .length;
}
