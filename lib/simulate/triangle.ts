// An epidemic whose cases are reported late, with every day's release.

import { range } from "../core/arrays.ts";
import { addDays } from "../core/dates.ts";
import { DEFAULT_SEED, type Random, randomStream } from "../core/random.ts";
import { gammaWeights } from "../renewal/generation_time.ts";
import { type Counts, totalsOf } from "../reports/counts.ts";
import type { Changes } from "../reports/series.ts";

/** A simulated reporting triangle. */
export interface TriangleDesign {
  /** Default 180. */
  days?: number;
  /** Each region's usual cases a day. Default one region of 200. */
  sizes?: number[];
  /** The mean delay in days, on the first day and on the last. Default 4 and 6. */
  delays?: [number, number];
  /** The share of cases that are later withdrawn. Default 0.02. */
  withdrawn?: number;
  seed?: number;
}

const MONDAY = "2024-01-01";
/** The share of its waiting reports that each weekday's release holds, from Monday. */
const RELEASED = [1, 1, 1, 1, 1, 0.4, 0.2];
const WAVE = { days: 90, height: 0.8 };
/** The standard deviation of the log of a day's cases, beyond Poisson's. */
const NOISE = 0.08;
const WITHDRAWN_AFTER_DAYS = 10;

function changesOf(
  day: number,
  mean: number,
  design: Required<TriangleDesign>,
  random: Random,
): Changes {
  const { days, delays: [first, last], withdrawn } = design;
  const delay = first + (last - first) * day / days;
  const weights = gammaWeights(delay, 0.8 * delay);
  const changes: Changes = [];
  let count = 0;
  let waiting = 0;
  for (let age = 0; age < weights.length + 3 && day + age < days; age++) {
    waiting += mean * (weights[age] ?? 0);
    const released = RELEASED[(day + age) % 7] * waiting;
    waiting -= released;
    count += random.poisson(released);
    if (age === WITHDRAWN_AFTER_DAYS) count -= Math.min(random.poisson(withdrawn * count), count);
    if (count !== changes.at(-1)) changes.push(day + age, count);
  }
  return changes;
}

/**
 * Waves of cases whose delays drift and whose weekend releases are thin, with all their versions.
 *
 * @example simulateTriangle({ days: 60 }).versions.length // 60
 */
export function simulateTriangle(
  given: TriangleDesign = {},
): { regions: Counts[]; versions: string[]; warnings: string[] } {
  const design: Required<TriangleDesign> = {
    days: 180,
    sizes: [200],
    delays: [4, 6],
    withdrawn: 0.02,
    seed: DEFAULT_SEED,
    ...given,
  };
  const releases = range(design.days);
  const regions = design.sizes.map((size, index) => {
    const random = randomStream(design.seed, "triangle", index);
    const phase = random.uniform();
    const counts = releases.map((day) => {
      const wave = WAVE.height * Math.sin(2 * Math.PI * (day / WAVE.days + phase));
      return changesOf(day, size * Math.exp(wave + NOISE * random.normal()), design, random);
    });
    const totals = totalsOf({
      start: MONDAY,
      measure: "count",
      period: "day",
      counts: counts.map((changes) => changes.at(-1)!),
      firstDays: 1,
      opensWithTotal: false,
      versions: { releases, counts },
    });
    return { region: `Region ${index + 1}`, ...totals };
  });
  return { regions, versions: releases.map((day) => addDays(MONDAY, day)), warnings: [] };
}
