// The hub's code for a region.

import type { Region } from "../../read/regions.ts";
import { usState } from "../../read/us_states.ts";

const NATION = /^(united states|usa?)$/i;

/** A file with two columns for one place gives a name like "AK, 02". Either half names it. */
function plainRegion({ region, parent }: Region): string {
  if (!parent) return region;
  const own = region.slice(0, -`, ${parent}`.length);
  const isCodeOfParent = own !== parent && usState(own) && usState(own) === usState(parent);
  const isNation = NATION.test(own) && NATION.test(parent);
  return isCodeOfParent || isNation ? usState(own)?.name ?? parent : region;
}

/** The one of `codes` that stands for the region. */
export function locationOf(place: Region, codes: string[]): string | undefined {
  const name = plainRegion(place);
  const names = [place.fips, place.region, name, NATION.test(name) ? "US" : undefined];
  // DE is Germany to a hub of countries.
  const isOfStates = codes.filter(usState).length >= codes.length / 2;
  const state = isOfStates ? usState(name) : undefined;
  names.push(state?.fips, state?.postal, state?.name);
  return names.find((one) => one !== undefined && codes.includes(one));
}
