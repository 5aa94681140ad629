import { withoutMarkup } from "./headers.ts";

/** Years of age, from `low` up to but without `high`. */
export interface Band {
  low: number;
  high: number;
}

/** Stands for the open end of a band such as 85+. */
export const OLDEST = 150;
const AGE = /(\d+(?:\.\d+)?)\s*(mo|m\b|w)?/g;
const PER_YEAR: Record<string, number> = { mo: 12, m: 12, w: 52 };
const BELOW = /<|≤|under|unter|less|below|moins|menor|\b(lt|u|bis|up to)\s*\d/;
const ABOVE =
  /\+|>|≥|over|older|above|plus|more|uber|alter als|und alter|\b(ge|gt|ab|u?e)\s*\d|mas\b/;

/** The ages in a label like 00_04, 15 to 24, <1, 6-23 months, 85+ or Y_GE80. */
export function parseBand(label: string): Band | undefined {
  const text = withoutMarkup(label).normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase()
    .replaceAll("_", " ");
  const ages = [...text.matchAll(AGE)];
  if (ages.length === 0 || ages.length > 2 || ages.some(([, age]) => +age > OLDEST * 7)) return;
  const lastUnit = PER_YEAR[ages.at(-1)![2]] ?? 1;
  const last = +ages.at(-1)![1];
  if (ages.length === 2) {
    const low = +ages[0][1] / (PER_YEAR[ages[0][2]] ?? lastUnit);
    const high = Math.min((last + Number(!text.includes("<"))) / lastUnit, OLDEST);
    return low < high ? { low, high } : undefined;
  }
  if (BELOW.test(text)) {
    return { low: 0, high: (last + Number(/≤|<=|and under/.test(text))) / lastUnit };
  }
  if (!ABOVE.test(text)) return { low: last / lastUnit, high: (last + 1) / lastUnit };
  return { low: (last + Number(last > 0 && />(?!=)/.test(text))) / lastUnit, high: OLDEST };
}

/** The bands of a column. Where 0-5 is followed by 5-10, the first leaves out the fives. */
export function parseBands(labels: string[]): (Band | undefined)[] {
  const bands = labels.map(parseBand);
  const wide = bands.filter((band) => band !== undefined).filter(({ low, high }) => high - low > 1);
  const starts = new Set(wide.map(({ low }) => low));
  return bands.map((band) =>
    band && wide.includes(band) && starts.has(band.high - 1) && !starts.has(band.high)
      ? { low: band.low, high: band.high - 1 }
      : band
  );
}

/** The bands that cover the most years without overlap; of equal covers, the one with the fewest. */
export function widestCover(bands: Band[]): Band[] {
  const covers: { bands: Band[]; worth: number }[] = [{ bands: [], worth: 0 }];
  const best = (among: typeof covers) => among.reduce((a, b) => b.worth > a.worth ? b : a);
  for (const band of bands.toSorted((a, b) => a.high - b.high)) {
    const before = best(covers.filter((cover) => (cover.bands.at(-1)?.high ?? 0) <= band.low));
    const worth = before.worth + band.high - band.low - 1e-6;
    covers.push({ bands: [...before.bands, band], worth });
  }
  return best(covers).bands;
}
