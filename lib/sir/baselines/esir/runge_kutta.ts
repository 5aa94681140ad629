const STAGE_WEIGHTS = [1 / 6, 1 / 3, 1 / 3, 1 / 6];
const STAGE_REACH = [0.5, 0.5, 1, 0];

/** One fourth-order Runge–Kutta day of the SIR equations, and its derivatives in reverse. */
export class SirStep {
  infected = 0;
  removed = 0;
  /** Set by `reverse`: the slopes with respect to the inputs of `forward`. */
  dInfected = 0;
  dRemoved = 0;
  dBeta = 0;
  dGamma = 0;
  #beta = 0;
  #gamma = 0;
  readonly #s = new Float64Array(4);
  readonly #i = new Float64Array(4);

  forward(infected: number, removed: number, beta: number, gamma: number): this {
    const susceptible = 1 - infected - removed;
    let s = susceptible;
    let i = infected;
    let infections = 0;
    let removals = 0;
    for (let stage = 0; stage < 4; stage++) {
      const entering = beta * (this.#s[stage] = s) * (this.#i[stage] = i);
      const leaving = gamma * i;
      infections += STAGE_WEIGHTS[stage] * entering;
      removals += STAGE_WEIGHTS[stage] * leaving;
      s = susceptible - STAGE_REACH[stage] * entering;
      i = infected + STAGE_REACH[stage] * (entering - leaving);
    }
    this.#beta = beta;
    this.#gamma = gamma;
    this.infected = infected + infections - removals;
    this.removed = removed + removals;
    return this;
  }

  /** Carries slopes with respect to tomorrow's I and R back through the last `forward`. */
  reverse(dInfected: number, dRemoved: number): this {
    let dS = 0;
    let dI = 0;
    let totalS = 0;
    let totalI = 0;
    this.dBeta = this.dGamma = 0;
    for (let stage = 3; stage >= 0; stage--) {
      const dEntering = STAGE_WEIGHTS[stage] * dInfected + STAGE_REACH[stage] * (dI - dS);
      const dLeaving = STAGE_WEIGHTS[stage] * (dRemoved - dInfected) - STAGE_REACH[stage] * dI;
      const s = this.#s[stage];
      const i = this.#i[stage];
      totalS += dS = dEntering * this.#beta * i;
      totalI += dI = dEntering * this.#beta * s + dLeaving * this.#gamma;
      this.dBeta += dEntering * s * i;
      this.dGamma += dLeaving * i;
    }
    this.dInfected = dInfected + totalI - totalS;
    this.dRemoved = dRemoved - totalS;
    return this;
  }
}
