import { clamp } from "../core/arrays.ts";
import { filter, type Noise } from "./kalman.ts";
import type { Linearised } from "./linearise.ts";

export const FIRST_NOISE: Noise = {
  poisson: 1.5,
  relative: 0.02,
  inherited: 0.05,
  drift: 1e-5,
  wander: 1e-4,
};

/** Counts vary at least as Poisson counts do, and R is never taken to be perfectly still. */
const BOUNDS: Record<keyof Noise, [least: number, most: number]> = {
  drift: [2e-8, 1e-3],
  wander: [4e-6, 0.01],
  relative: [0.03 ** 2, 4],
  poisson: [1, 1e4],
  inherited: [0.01, 0.99],
};
/** A start at which R moves only by steps. */
export const STIFF_NOISE: Noise = {
  ...FIRST_NOISE,
  drift: BOUNDS.drift[0],
  wander: BOUNDS.wander[0],
};
export const COUNT_NOISE = ["relative", "poisson", "inherited"] as const;
/** The factor by which each is first moved. */
const STRIDES: Noise = { drift: 6, wander: 6, relative: 2, poisson: 2, inherited: 4 };
/** A move must raise the log-likelihood by this much. */
const LEAST_GAIN = 0.02;

/** The variances of largest likelihood, by a search along each in turn with shrinking strides. */
export function fitNoise(
  model: Linearised,
  isStep: Uint8Array,
  start: Noise,
  strides: readonly number[],
  keys: readonly (keyof Noise)[] = ["drift", "wander", ...COUNT_NOISE],
): { noise: Noise; logLikelihood: number } {
  let noise = start;
  let logLikelihood = filter(model, noise, isStep);
  const tryMove = (key: keyof Noise, power: number): boolean => {
    const [least, most] = BOUNDS[key];
    const value = clamp(noise[key] * STRIDES[key] ** power, least, most);
    if (value === noise[key]) return false;
    const moved = { ...noise, [key]: value };
    const reached = filter(model, moved, isStep);
    if (!(reached > logLikelihood + LEAST_GAIN)) return false;
    noise = moved;
    logLikelihood = reached;
    return true;
  };
  for (const stride of strides) {
    for (const key of keys) {
      // The share has a ridge near 1, which only a long stride down leaves.
      const powers = key === "inherited" && stride === 1 ? [-2, 1, -1] : [stride, -stride];
      const power = powers.find((power) => tryMove(key, power));
      while (power && tryMove(key, power));
    }
  }
  return { noise, logLikelihood };
}

/** Freely chosen variances fit some noise by chance. This prior charges for them. */
export function logPriorOf({ drift, wander }: Noise): number {
  return -Math.log(drift / STIFF_NOISE.drift * wander / STIFF_NOISE.wander) / 2;
}
