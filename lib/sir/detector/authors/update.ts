// When the authors' update stops. The update itself is `sweep` in `../matrix_form.ts`. It does not
// minimise the paper's equation (16) and on real data usually ends at its limit of sweeps, but the
// published dates come from it.

const MOST_SWEEPS = 198;
const TOLERANCE = 1e-4;
const LOOSENED_BEFORE_SWEEPS = [99, 149];
/** With the authors' ridge, sweeps stop after a larger move, and a larger jump is not carried on. */
const LARGEST_MOVE = 1e5;
const LARGEST_KEPT_JUMP = 1e3;

/** Problems under way. They are lost when the next ones are started. */
export interface Sweeper {
  /** Makes one pass, and returns each problem's largest move. */
  sweep(): ArrayLike<number>;
  /** Writes a problem's jumps into its `theta`. */
  collect(problem: number): void;
}

/** The authors' guard between two λ: jumps that have exploded start again from zero. */
export function forgetIfExploded(theta: Float64Array): void {
  if (theta.some((jump) => Math.abs(jump) > LARGEST_KEPT_JUMP)) theta.fill(0);
}

/** Sweeps until each problem has settled or met a limit. Returns the sweeps that each took. */
export function sweepUntilSettled(sweeper: Sweeper, problems: number, isGuarded = false): number[] {
  const taken = new Array<number>(problems).fill(0);
  let tolerance = TOLERANCE;
  let left = problems;
  for (let count = 1; left > 0; count++) {
    if (count === LOOSENED_BEFORE_SWEEPS[0] || count === LOOSENED_BEFORE_SWEEPS[1]) tolerance *= 2;
    const moves = sweeper.sweep();
    for (let i = 0; i < problems; i++) {
      const ends = moves[i] < tolerance || isGuarded && moves[i] > LARGEST_MOVE;
      if (taken[i] > 0 || !ends && count < MOST_SWEEPS) continue;
      sweeper.collect(i);
      taken[i] = count;
      left--;
    }
  }
  return taken;
}
