import { daysBetween } from "../core/dates.ts";
import type { Region } from "../read/regions.ts";
import { SHARED_DIP_REACH, sharedDips } from "../reports/shared_dips.ts";

const dipsByRegions = new WeakMap<Region[], string[]>();

/** `region` with the dips that all `regions` share among its holidays, as far as `to` shows them. */
export function withSharedDips(region: Region, regions: Region[], to: string): Region {
  if (!dipsByRegions.has(regions)) dipsByRegions.set(regions, sharedDips(regions));
  const shared = dipsByRegions.get(regions)!.filter((date) =>
    daysBetween(date, to) >= SHARED_DIP_REACH
  );
  return shared.length ? { ...region, holidays: [...region.holidays ?? [], ...shared] } : region;
}
