// The regions that share what they know.

import { addToGroup } from "../core/arrays.ts";
import type { Dataset, Region } from "../read/regions.ts";

/** The region, and the other places of its level under the same parent. */
export function peersOf(data: Dataset, region: Region): Region[] {
  return data.regions.filter((other) =>
    other.region === region.region || other.parent === region.parent && !other.standing
  );
}

/** Regions with the same key have the same peers. */
export const poolKeyOf = ({ parent, standing, region }: Region): string =>
  JSON.stringify([parent, standing && region]);

/** `regions`, grouped by the pool that they share. */
export function byPool(regions: Region[]): Region[][] {
  const groups = new Map<string, Region[]>();
  for (const region of regions) addToGroup(groups, poolKeyOf(region), region);
  return [...groups.values()];
}
