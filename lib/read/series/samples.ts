// A bounded look at a file's values, so that judging a large file costs no more than a small one.
import { range } from "../../core/arrays.ts";
import type { Cells } from "./cells.ts";

const MOST_SERIES = 12;
const MOST_DECIMALS = 6;

/** Some series from all over the file, by day. Those with only zeros say nothing. */
export function sampleOf(all: Cells[]): Float64Array[] {
  const size = Math.min(all.length, MOST_SERIES);
  const edge = (i: number): number => Math.floor(i * all.length / size);
  return range(size).flatMap((i) => {
    const found = all.slice(edge(i), edge(i + 1)).find(({ values }) => values.some((v) => v > 0));
    return found ? [found.values] : [];
  });
}

export function knownValues(values: Float64Array): number[] {
  const known: number[] = [];
  for (const value of values) if (!Number.isNaN(value)) known.push(value);
  return known;
}

/** The last decimal place in use: 1 for whole numbers, 0.1 for tenths. */
export function resolutionOf(values: number[]): number {
  const fits = (scale: number): boolean =>
    values.every((value) => Math.abs(value * scale - Math.round(value * scale)) < 1e-6);
  return 10 ** -(range(MOST_DECIMALS).find((places) => fits(10 ** places)) ?? MOST_DECIMALS);
}
