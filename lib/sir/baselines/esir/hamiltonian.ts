import type { Random } from "../../../core/random.ts";
import type { Target, Tridiagonal } from "./posterior.ts";

const TARGET_ACCEPTANCE = 0.8;
/** The mean length of a trajectory, in posterior standard deviations. */
const TRAJECTORY = 2.5;
const MOST_LEAPS = 40;
/** Warm-up iterations between updates of the mass matrix. */
const WINDOW = 25;

/** The Cholesky factor L, stored like the matrix. */
interface Factor extends Tridiagonal {
  /** Where a second block starts that is no longer than the first; else the length. */
  split: number;
}

function factorise({ diagonal, coupling }: Tridiagonal): Factor {
  const pivots = diagonal.slice();
  const below = coupling.slice();
  for (let i = 0; i < pivots.length; i++) {
    if (i > 0) below[i] /= pivots[i - 1];
    pivots[i] = Math.sqrt(pivots[i] - below[i] * below[i]);
  }
  const split = coupling.indexOf(0, Math.ceil(coupling.length / 2));
  return { diagonal: pivots, coupling: below, split: split < 0 ? coupling.length : split };
}

// Each solve is a chain of divisions. Where L falls into two blocks, as it does for I and R, both
// chains advance in one loop, so that the processor can overlap them.

/** momentum += size · L⁻¹ gradient */
function kick(
  { diagonal, coupling, split }: Factor,
  momentum: Float64Array,
  gradient: Float64Array,
  size: number,
): void {
  let first = 0;
  let second = 0;
  for (let i = 0, j = split; i < split; i++, j++) {
    first = (gradient[i] - coupling[i] * first) / diagonal[i];
    momentum[i] += size * first;
    if (j >= momentum.length) continue;
    second = (gradient[j] - coupling[j] * second) / diagonal[j];
    momentum[j] += size * second;
  }
}

/** position += size · L⁻ᵀ momentum */
function drift(
  { diagonal, coupling, split }: Factor,
  position: Float64Array,
  momentum: Float64Array,
  size: number,
): void {
  let firstCarried = 0;
  let secondCarried = 0;
  for (let i = split - 1, j = position.length - 1; i >= 0; i--, j--) {
    const first = (momentum[i] - firstCarried) / diagonal[i];
    position[i] += size * first;
    firstCarried = coupling[i] * first;
    if (j < split) continue;
    const second = (momentum[j] - secondCarried) / diagonal[j];
    position[j] += size * second;
    secondCarried = coupling[j] * second;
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
      // On the way, only the slope steers.
      reached = target.logDensity(trial, slope, leap === leaps - 1);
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
