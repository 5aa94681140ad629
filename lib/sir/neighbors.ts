import { sum } from "../core/arrays.ts";
import { daysBetween } from "../core/dates.ts";
import { incrementRows, sirRows } from "./rows.ts";
import type { Series } from "./series.ts";
import type { UnderReporting } from "./under_reporting.ts";

export const NEIGHBOR_COUNT = 5;
/** How far a neighbour by distance may lie. */
export const NEIGHBOR_MILES = { state: 500, county: 100 };

/** A region that may become a neighbour. */
export interface Candidate {
  series: Series;
  /** Miles, or the paper's similarity score: smaller is closer. */
  distance: number;
}

/** A region in the spatial term, with its weight. */
export interface Neighbor extends Candidate {
  weight: number;
}

/** A neighbour's corrected increments over the target's days, in the target's row order. */
export function alignedIncrements(
  neighbor: Series,
  target: Series,
  underReporting: UnderReporting,
  firstStep = 0,
): number[] {
  const offset = daysBetween(neighbor.start, target.start);
  const correction: UnderReporting = neighbor.fullyReported ? { form: "none" } : underReporting;
  const steps = Math.max(target.infected.length - 1, 0);
  return incrementRows(neighbor, correction, offset, steps, firstStep);
}

/** Sorts by distance, then by name, so that the order of the input does not matter. */
export function closestFirst(candidates: readonly Candidate[]): Candidate[] {
  return candidates.toSorted((a, b) =>
    a.distance - b.distance || (a.series.region < b.series.region ? -1 : 1)
  );
}

/**
 * Equation (14), the paper's similarity score, on `target`'s days. Smaller is more similar:
 * s_j = √ Σ_t (ΔI_f / N − ΔI_fʲ / Nʲ)² + (ΔR / N − ΔRʲ / Nʲ)².
 */
export function rankBySimilarity(
  target: Series,
  pool: readonly Series[],
  underReporting: UnderReporting,
): Candidate[] {
  const own = sirRows(target, underReporting).y;
  return closestFirst(pool.map((series) => {
    const other = alignedIncrements(series, target, underReporting);
    let squares = 0;
    for (let row = 0; row < own.length; row++) squares += (own[row] - other[row]) ** 2;
    return { series, distance: Math.sqrt(squares) };
  }));
}

/** The candidates with these weights, scaled to sum to 1. */
export function normalised(candidates: readonly Candidate[], raw: readonly number[]): Neighbor[] {
  const total = sum(raw);
  return candidates.map((candidate, i) => ({ ...candidate, weight: raw[i] / total }));
}

/**
 * The ω of equation (11): ω_j = 1 / q, or ω_j ∝ 1 / d_j for a distance or similarity score d_j.
 * Candidates at distance 0, if any, share all the inverse weight.
 */
export function weigh(candidates: readonly Candidate[], rule: "equal" | "inverse"): Neighbor[] {
  const touching = candidates.some(({ distance }) => distance === 0);
  const raw = candidates.map(({ distance }) =>
    rule === "equal" ? 1 : touching ? Number(distance === 0) : 1 / distance
  );
  return normalised(candidates, raw);
}

const EARTH_RADIUS_MILES = 3958.8;

const radians = (degrees: number): number => degrees * Math.PI / 180;

/**
 * Great-circle miles between two (latitude, longitude) points.
 *
 * @example milesBetween([0, 0], [0, 1]) // 69.09
 */
export function milesBetween(a: [number, number], b: [number, number]): number {
  const from = radians(a[0]);
  const to = radians(b[0]);
  const north = Math.sin((to - from) / 2);
  const east = Math.sin((radians(b[1]) - radians(a[1])) / 2);
  const haversine = north * north + Math.cos(from) * Math.cos(to) * (east * east);
  return 2 * EARTH_RADIUS_MILES * Math.asin(Math.sqrt(Math.min(haversine, 1)));
}
