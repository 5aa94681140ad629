import type { Random } from "../../../core/random.ts";
import type { Target, Tridiagonal } from "./posterior.ts";

const TARGET_ACCEPTANCE = 0.8;
/** The mean length of a trajectory, in posterior standard deviations. */
const TRAJECTORY = 2.5;
const MOST_LEAPS = 40;
/** Warm-up iterations between updates of the mass matrix. */
const WINDOW = 25;

/** The Cholesky factor L, stored like the matrix. */
function factorise({ diagonal, coupling }: Tridiagonal): Tridiagonal {
  const pivots = diagonal.slice();
  const below = coupling.slice();
  for (let i = 0; i < pivots.length; i++) {
    if (i > 0) below[i] /= pivots[i - 1];
    pivots[i] = Math.sqrt(pivots[i] - below[i] * below[i]);
  }
  return { diagonal: pivots, coupling: below };
}

/** momentum += size · L⁻¹ gradient */
function kick(
  { diagonal, coupling }: Tridiagonal,
  momentum: Float64Array,
  gradient: Float64Array,
  size: number,
): void {
  for (let i = 0, solved = 0; i < momentum.length; i++) {
    momentum[i] += size * (solved = (gradient[i] - coupling[i] * solved) / diagonal[i]);
  }
}

/** position += size · L⁻ᵀ momentum */
function drift(
  { diagonal, coupling }: Tridiagonal,
  position: Float64Array,
  momentum: Float64Array,
  size: number,
): void {
  for (let i = position.length - 1, carried = 0; i >= 0; i--) {
    const solved = (momentum[i] - carried) / diagonal[i];
    position[i] += size * solved;
    carried = coupling[i] * solved;
  }
}

function kineticEnergy(momentum: Float64Array): number {
  let total = 0;
  for (let i = 0; i < momentum.length; i++) total += momentum[i] * momentum[i] / 2;
  return total;
}

/**
 * Hamiltonian Monte Carlo with a tridiagonal mass matrix. That matrix carries the strong
 * day-to-day correlation of hidden states, so a whole path moves at once. `record` gets each draw.
 */
export function sampleChain(
  target: Target,
  start: Float64Array,
  { warmUp, draws }: { warmUp: number; draws: number },
  random: Random,
  record: (position: Float64Array) => void,
): void {
  let position = start.slice();
  let gradient = new Float64Array(start.length);
  let density = target.logDensity(position, gradient);
  let mass = factorise(target.curvature(position));
  let stepSize = 0.05;
  const centre = new Float64Array(start.length);
  const momentum = new Float64Array(start.length);

  for (let iteration = 1; iteration <= warmUp + draws; iteration++) {
    for (let i = 0; i < momentum.length; i++) momentum[i] = random.normal();
    const trial = position.slice();
    const slope = gradient.slice();
    const energy = kineticEnergy(momentum) - density;
    const size = stepSize * (0.5 + random.uniform());
    const leaps = Math.ceil(Math.min(TRAJECTORY / stepSize, MOST_LEAPS) * (0.5 + random.uniform()));
    let reached = density;
    for (let leap = 0; leap < leaps && Number.isFinite(reached); leap++) {
      kick(mass, momentum, slope, leap ? size : size / 2);
      drift(mass, trial, momentum, size);
      reached = target.logDensity(trial, slope);
    }
    kick(mass, momentum, slope, size / 2);
    const acceptance = Number.isFinite(reached)
      ? Math.min(Math.exp(energy - kineticEnergy(momentum) + reached), 1) || 0
      : 0;
    if (random.uniform() < acceptance) {
      position = trial;
      gradient = slope;
      density = reached;
    }

    if (iteration > warmUp) {
      record(position);
      continue;
    }
    stepSize *= Math.exp((acceptance - TARGET_ACCEPTANCE) * Math.min(1, 20 / iteration));
    for (let i = 0; i < centre.length; i++) centre[i] += position[i] / WINDOW;
    if (iteration % WINDOW === 0) {
      mass = factorise(target.curvature(centre));
      centre.fill(0);
    }
  }
}
