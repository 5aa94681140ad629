// Daily R of one region, with all that the rest of its data set tells: the nowcast of its last
// counts, the dips that all regions share, and their common growth.

import { median } from "../core/arrays.ts";
import { addDays, daysBetween } from "../core/dates.ts";
import type { Dataset, Region } from "../read/regions.ts";
import { estimateR, type Renewal } from "../renewal/fit.ts";
import { weeklyGrowth } from "../renewal/trend.ts";
import { countsUntil } from "../reports/counts.ts";
import { SHARED_DIP_REACH, sharedDips } from "../reports/shared_dips.ts";
import type { FitOptions } from "./fit_options.ts";
import { peersOf, poolKeyOf } from "./peers.ts";
import type { PreparedRegion } from "./prepare_region.ts";
import { once } from "./remembered.ts";
import { expectedRegion } from "./revisions.ts";

/** With fewer regions than this, their median is too much a matter of chance. */
const LEAST_PEERS = 8;
/** More regions than this add little to a median, and each may need a nowcast. */
const MOST_PEERS = 60;

/** `region` with the dips that all regions share, as far as `to` shows them. */
function withSharedDips(data: Dataset, region: Region, to: string): Region {
  const shared = once(data, ["dips"], () => sharedDips(data.regions))
    .filter((date) => daysBetween(date, to) >= SHARED_DIP_REACH);
  return shared.length ? { ...region, sharedDips: shared } : region;
}

function commonGrowth(data: Dataset, region: Region, date: string): number | undefined {
  return once(data, ["growth", poolKeyOf(region), date], () => {
    const peers = peersOf(data, region);
    const stride = Math.ceil(peers.length / MOST_PEERS);
    const growths = peers.filter((_, i) => i % stride === 0)
      .flatMap((peer) => weeklyGrowth(expectedRegion(data, peer), date) ?? []);
    return growths.length >= LEAST_PEERS ? median(growths) : undefined;
  });
}

export function reproductionOf(
  { data, region, series, to }: PreparedRegion,
  options: FitOptions,
): Renewal {
  const { nowcast, ...expected } = expectedRegion(data, region);
  const open = nowcast?.filter(({ start, end }) => start >= series.start && end <= to);
  const renewal = estimateR(
    withSharedDips(data, countsUntil(expected, to), to),
    { ...options, from: series.start },
    open?.length ? open : undefined,
  );
  // If this region's last days are incomplete, those of the others are likely to be so too.
  const { incompleteFrom } = renewal.estimate.outbreak;
  const complete = incompleteFrom === undefined ? to : addDays(renewal.start, incompleteFrom - 1);
  return { ...renewal, commonGrowth: commonGrowth(data, region, complete) };
}
