const HALF_LOG_TWO_PI = 0.5 * Math.log(2 * Math.PI);

/** log Γ and its derivative ψ from one logarithm: most of the sampler's time goes here. */
export class GammaTerms {
  logGamma = 0;
  digamma = 0;

  /** Stirling's series, after shifting small arguments up. Accurate to about 1e-11. */
  at(x: number): this {
    let product = 1;
    let reciprocals = 0;
    for (; x < 8; x++) {
      product *= x;
      reciprocals += 1 / x;
    }
    const log = Math.log(x);
    const r = 1 / x;
    const r2 = r * r;
    this.logGamma = (x - 0.5) * log - x + HALF_LOG_TWO_PI +
      r * (1 / 12 - r2 * (1 / 360 - r2 * (1 / 1260 - r2 / 1680))) -
      (product === 1 ? 0 : Math.log(product));
    this.digamma = log - r / 2 - r2 * (1 / 12 - r2 * (1 / 120 - r2 * (1 / 252 - r2 / 240))) -
      reciprocals;
    return this;
  }
}
