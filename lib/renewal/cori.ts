import { sum } from "../core/arrays.ts";
import { type Duration, generationWeights, infectiousness } from "./generation_time.ts";

/** EpiEstim's default prior on R: a gamma distribution with mean 5 and standard deviation 5. */
const PRIOR = { shape: 1, rate: 0.2 };

/**
 * The estimate of Cori et al. (2013), as in EpiEstim, on the window that is centred on each day.
 * It is the yardstick for the renewal form. Days without a whole window are NaN.
 */
export function coriEstimate(
  newCases: readonly number[],
  generationTime: Duration,
  imported: readonly number[] = [],
  window = 7,
): number[] {
  const weights = generationWeights(generationTime);
  const exposure = newCases.map((_, day) => infectiousness(newCases, day, weights));
  const local = newCases.map((count, day) => count - (imported[day] ?? 0));
  return newCases.map((_, day) => {
    const from = day - (window >> 1);
    const to = from + window;
    if (from < 1 || to > newCases.length) return NaN;
    return (PRIOR.shape + sum(local, from, to)) / (PRIOR.rate + sum(exposure, from, to));
  });
}
