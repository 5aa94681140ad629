import { distance } from "fastest-levenshtein";
import { InputError } from "../core/input_error.ts";
import type { Warned } from "../core/notice.ts";
import type { Counts } from "../sir/series.ts";
import { parseFips } from "./read/numbers.ts";
import { plainName } from "./read/table.ts";

export interface Region extends Counts {
  /** The state of a county, or the country of a province. */
  parent?: string;
  /** Not in the file itself, but the sum of its parts there. */
  isSum?: boolean;
  isCountry?: boolean;
}

/** The regions of one or more files, by name. Its warnings concern the files as a whole. */
export interface Dataset extends Warned {
  regions: Region[];
}

/** The regions that a fit of all covers: sums only where they have peers, as Canada has in Germany. */
export function listedRegions({ regions }: Dataset): Region[] {
  const hasPeers = regions.some((region) => !region.parent && !region.isSum);
  return regions.filter((region) => hasPeers || !region.isSum);
}

const withoutKind = (name: string): string =>
  plainName(name.replace(/\s+(county|parish)\b|\s*\(\d+\)/gi, ""));
const quoted = (regions: Region[]): string =>
  regions.slice(0, 8).map(({ region }) => `"${region}"`).join(", ");

/** The regions that `name` may mean, by the strictest rule that matches any. */
export function matchRegions({ regions }: Dataset, name: string): Region[] {
  const exact = regions.filter(({ region }) => region === name);
  if (exact.length) return exact;
  const wanted = withoutKind(name);
  const fips = parseFips(name.trim());
  const rules: ((region: Region) => boolean)[] = [
    ({ region }) => region.toLowerCase() === name.trim().toLowerCase(),
    (region) => fips !== undefined && region.fips === fips,
    ({ region }) => wanted !== "" && withoutKind(region) === wanted,
    ({ region, parent }) => !!parent && withoutKind(region.slice(0, -parent.length)) === wanted,
  ];
  for (const rule of rules) {
    const matches = regions.filter(rule);
    if (matches.length) return matches;
  }
  return [];
}

/** The region with this name or FIPS code; without a name, the only one. */
export function findRegion(dataset: Dataset, name?: string): Region {
  const matches = name === undefined ? listedRegions(dataset) : matchRegions(dataset, name);
  if (matches.length === 1) return matches[0];
  if (matches.length > 1) {
    const opening = name === undefined
      ? `There are ${matches.length} regions`
      : `"${name}" fits ${matches.length} regions`;
    throw new InputError(
      `${opening}, such as ${
        quoted(matches)
      }. Choose one with \`region\`, by full name or FIPS code.`,
      { code: "ambiguous-region" },
    );
  }
  const wanted = plainName(name!);
  const gap = ({ region, parent }: Region): number =>
    Math.min(
      distance(wanted, plainName(region)),
      distance(wanted, plainName(region.split(",")[0])) + (parent ? 0.5 : 0),
    );
  const near = dataset.regions.toSorted((a, b) => gap(a) - gap(b)).slice(0, 3);
  throw new InputError(`There is no region "${name}". Did you mean ${quoted(near)}?`, {
    code: "unknown-region",
  });
}
