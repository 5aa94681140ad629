// Nelder and Mead's simplex search, in the variant of Nash's Algorithm 19 (Compact Numerical
// Methods for Computers, 1990). R's `optim` uses the same, so both stop at the same point.

import { leastBy, sum } from "../core/arrays.ts";

export interface Vertex {
  point: number[];
  value: number;
}

/** R's default: the square root of the machine's precision. */
const RELATIVE_TOLERANCE = Math.sqrt(Number.EPSILON);
/** The first simplex's edge, as a share of the start's largest coordinate. */
const FIRST_STEP = 0.1;

/** The point `share` of the way from `from` to `to`. */
function along(from: number[], to: number[], share: number): number[] {
  return from.map((value, i) => (1 - share) * value + share * to[i]);
}

/**
 * A local minimum of `cost`, which may be infinite outside its domain but not at `start`.
 *
 * @example nelderMead(([x, y]) => 1 + (x - 2) ** 2 + y ** 2, [1, 1], 500).point // about [2, 0]
 */
export function nelderMead(
  cost: (point: number[]) => number,
  start: number[],
  mostEvaluations: number,
): Vertex {
  let evaluations = 0;
  const vertexAt = (point: number[]): Vertex => {
    evaluations++;
    return { point, value: cost(point) };
  };
  const step = FIRST_STEP * (Math.max(...start.map(Math.abs)) || 1);
  let simplex = [start, ...start.map((value, i) => start.with(i, value + step))].map(vertexAt);
  const tolerance = RELATIVE_TOLERANCE * (Math.abs(simplex[0].value) + RELATIVE_TOLERANCE);

  while (evaluations <= mostEvaluations) {
    const best = leastBy(simplex, ({ value }) => value);
    const worst = leastBy(simplex, ({ value }) => -value);
    if (worst.value <= best.value + tolerance) break;
    const slot = simplex.indexOf(worst);
    const others = simplex.toSpliced(slot, 1);
    const centre = start.map((_, i) => sum(others.map(({ point }) => point[i])) / others.length);
    const reflected = vertexAt(along(centre, worst.point, -1));
    if (reflected.value < best.value) {
      const extended = vertexAt(along(centre, reflected.point, 2));
      simplex[slot] = extended.value < reflected.value ? extended : reflected;
      continue;
    }
    if (reflected.value < worst.value) simplex[slot] = reflected;
    const contracted = vertexAt(along(centre, simplex[slot].point, 0.5));
    if (contracted.value < simplex[slot].value) {
      simplex[slot] = contracted;
    } else if (reflected.value >= worst.value) {
      simplex = simplex.map((vertex) =>
        vertex === best ? best : vertexAt(along(best.point, vertex.point, 0.5))
      );
    }
  }
  return leastBy(simplex, ({ value }) => value);
}
