import { findRegion, type Region } from "../../read/regions.ts";
import { prepareRegion } from "../fits.ts";
import { type PaperData, settingsFor, TEST_DAYS } from "../settings.ts";

/** A region's counts, its first day in a window, and the constants that the authors use for it. */
export function settingsOf(
  data: PaperData,
  name: string,
  { from, to }: { from?: string; to?: string } = {},
): {
  counts: Region;
  /** The first day with a case. */
  start: string;
  /** k, the removed per death. */
  removedPerDeath: number;
  /** The weight of the BIC's penalty in step 2. */
  criterion: number;
  /** I on the outbreak's days before `start`, from which u(t) counts. */
  earlierInfected?: readonly number[];
} {
  const options = { from, to, testDays: TEST_DAYS };
  const { region, series, model1 } = prepareRegion(data, findRegion(data, name), options);
  const { removedPerDeath, criterion } = settingsFor(region);
  const { earlierInfected } = model1.underReporting!;
  return { counts: region, start: series.start, removedPerDeath, criterion, earlierInfected };
}
