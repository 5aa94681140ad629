// The size of what a harder test found, as a number with its interval and in words.

import {
  type Grouped,
  groupedShareInterval,
  ratioInterval,
  shareInterval,
} from "../../stats/intervals.ts";
import type { Check } from "../../view/exhibit.ts";
import { formatNumber } from "../../view/text.ts";

export type Size = NonNullable<Check["size"]>;

export const shareOf = (met: number, of: number): Size => ({
  ...shareInterval(met, of),
  unit: "share",
});

/** Runs of one region are alike, so the interval is over the regions. */
export function shareOverRegions(outcomes: readonly { name: string; isMet: boolean }[]): Size {
  const values = outcomes.map(({ name, isMet }) => ({ group: name, value: Number(isMet) }));
  return { ...groupedShareInterval(values), unit: "share" };
}

export const ratioOf = (ratios: readonly Grouped[]): Size => ({
  ...ratioInterval(ratios),
  unit: "ratio",
});

/** @example sizeInWords({ estimate: 0.84, low: 0.7, high: 0.92, unit: "share" }) // "84% (70% to 92%)" */
export function sizeInWords({ estimate, low, high, unit }: Size): string {
  const [middle, from, to] = [estimate, low, high].map((value) =>
    unit === "share" ? `${Math.round(100 * value)}%` : formatNumber(value, value < 1 ? 2 : 3)
  );
  return `${middle}${unit === "ratio" ? " times" : ""} (${from} to ${to})`;
}

/** A check's size and its sentence, which `say` writes round the size in words. */
export function sized(size: Size, say: (words: string) => string): Pick<Check, "size" | "plain"> {
  return { size, plain: say(sizeInWords(size)) };
}
