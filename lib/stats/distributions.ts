import untypedJStat from "jstat";

const jStat = untypedJStat as unknown as {
  ibeta(x: number, a: number, b: number): number;
  studentt: { inv(p: number, degrees: number): number };
  normal: { inv(p: number, mean: number, sd: number): number };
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
