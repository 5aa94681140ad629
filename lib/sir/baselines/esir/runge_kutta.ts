import type { Pair } from "../../series.ts";

export const STAGE_WEIGHTS = [1 / 6, 1 / 3, 1 / 3, 1 / 6];
export const STAGE_REACH = [0.5, 0.5, 1, 0];

/** One fourth-order Runge–Kutta day of the SIR equations. */
export function sirStep(infected: number, removed: number, beta: number, gamma: number): Pair {
  const susceptible = 1 - infected - removed;
  let s = susceptible;
  let i = infected;
  let infections = 0;
  let removals = 0;
  for (let stage = 0; stage < 4; stage++) {
    const entering = beta * s * i;
    const leaving = gamma * i;
    infections += STAGE_WEIGHTS[stage] * entering;
    removals += STAGE_WEIGHTS[stage] * leaving;
    s = susceptible - STAGE_REACH[stage] * entering;
    i = infected + STAGE_REACH[stage] * (entering - leaving);
  }
  return { infected: infected + infections - removals, removed: removed + removals };
}
