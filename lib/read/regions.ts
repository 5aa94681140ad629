import { distance } from "fastest-levenshtein";
import { InputError } from "../core/input_error.ts";
import type { Warned } from "../core/notice.ts";
import type { Counts } from "../reports/counts.ts";
import type { Reading } from "./layouts/observations.ts";
import { parseFips } from "./numbers.ts";
import { plainName } from "./table.ts";
import { usState } from "./us_states.ts";

export interface Region extends Counts {
  /** The state of a county, or the country of a province. */
  parent?: string;
  /** Not in the file itself, but the sum of its parts there. */
  isSum?: boolean;
  isCountry?: boolean;
  /** The header of the column that `tests` come from. */
  testsColumn?: string;
  /** A sum of other regions, like World, or no place, like Unassigned. It is nobody's peer. */
  standing?: "aggregate" | "unassigned";
}

/** The regions of one or more files, by name. Its warnings concern the files as a whole. */
export interface Dataset extends Warned {
  regions: Region[];
  /** How each file was understood. */
  readings?: Reading[];
  /** The dates of an `as_of` column, in ascending order. The counts are those of the last. */
  versions?: string[];
}

/** The places of one level, which a fit of all covers: the parts, unless most regions have none. */
export function listedRegions({ regions }: Dataset): Region[] {
  const places = regions.filter(({ standing }) => !standing);
  const parents = new Set(regions.map(({ parent }) => parent));
  const widest = places.filter(({ parent }) => !parent);
  const divided = widest.filter(({ region }) => parents.has(region));
  const parts = places.filter(({ parent }) => parent);
  const level =
    widest.length > 2 * divided.length && parts.length < 10 * widest.length || parts.length === 0
      ? widest
      : parts;
  return level.length ? level : regions.filter(({ isSum }) => !isSum);
}

/** Whether `other` may be a neighbour of `region`: a place of the same level. */
export function isSameLevel(region: Region, other: Region): boolean {
  return !other.standing && !other.parent === !region.parent;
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
  const state = usState(name)?.fips;
  const rules: ((region: Region) => boolean)[] = [
    ({ region }) => region.toLowerCase() === name.trim().toLowerCase(),
    (region) => fips !== undefined && region.fips === fips,
    ({ region }) => wanted !== "" && withoutKind(region) === wanted,
    ({ region, parent }) => !!parent && withoutKind(region.slice(0, -parent.length)) === wanted,
    (region) => state !== undefined && region.fips === state,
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
      { code: "ambiguous-region", suggestion: { region: matches[0].region } },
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

/** Where most regions are U.S. states, gives each its FIPS code, and marks the nation as their sum. */
export function identifyStates(regions: Region[]): void {
  const widest = regions.filter(({ parent }) => !parent);
  const nation = widest.filter(({ region }) => /^(us|usa|unitedstates)$/.test(plainName(region)));
  // Georgia, DE and 12 mean other things in other files.
  const states = widest.filter(({ region, isCountry, fips }) =>
    usState(region) &&
    (fips || !(isCountry && /^(georgia|..)$/i.test(region) || /^\d/.test(region)) ||
      nation.length > 0 || widest.length > 50)
  );
  if (
    states.length === 0 ||
    states.length < 0.75 * (widest.length - nation.length) - Number(widest.length > 8) * 3
  ) return;
  for (const state of states) state.fips ??= usState(state.region)!.fips;
  for (const whole of nation) whole.standing = "aggregate";
}
