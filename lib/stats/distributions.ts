import untypedJStat from "jstat";

const jStat = untypedJStat as unknown as {
  ibeta(x: number, a: number, b: number): number;
  studentt: { inv(p: number, degrees: number): number };
  normal: {
    inv(p: number, mean: number, sd: number): number;
    cdf(x: number, mean: number, sd: number): number;
  };
  lowRegGamma(shape: number, x: number): number;
  gammapinv(p: number, shape: number): number;
};

/** The two-sided p-value of Student's t, accurate far into the tail. */
export function twoSidedP(t: number, degrees: number): number {
  return jStat.ibeta(degrees / (degrees + t * t), degrees / 2, 0.5);
}

const criticalValues = new Map<number, number>();

/** The multiple of a standard error that gives a 95% interval. */
export function criticalT(degrees: number): number {
  if (!criticalValues.has(degrees)) criticalValues.set(degrees, jStat.studentt.inv(0.975, degrees));
  return criticalValues.get(degrees)!;
}

/** @example normalQuantile(0.975) // 1.96 */
export function normalQuantile(level: number): number {
  return jStat.normal.inv(level, 0, 1);
}

/** @example normalBelow(1.96) // 0.975 */
export function normalBelow(z: number): number {
  return jStat.normal.cdf(z, 0, 1);
}

/** The distribution function of the gamma distribution with rate 1. */
export function gammaBelow(x: number, shape: number): number {
  return x > 0 ? jStat.lowRegGamma(shape, x) : 0;
}

/** A quantile of the gamma distribution with rate 1. */
export function gammaQuantile(level: number, shape: number): number {
  // The library's series converge slowly for large shapes, where Wilson and Hilferty's rule is exact enough.
  if (shape < 200) return jStat.gammapinv(level, shape);
  return shape * (1 - 1 / (9 * shape) + normalQuantile(level) / (3 * Math.sqrt(shape))) ** 3;
}

export function studentQuantile(level: number, degrees: number): number {
  return jStat.studentt.inv(level, degrees);
}
