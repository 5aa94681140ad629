import { requirePositive } from "../core/input_error.ts";

/** The day after which the paper takes every case in its real data as reported. */
export const REPORTING_HORIZON = 274;

/** The share u(t) of new infections that goes unreported. */
export interface UnderReporting {
  form: "none" | "quadratic" | "exponential";
  a?: number;
  /** Exponential form only: the odds against a report on day 1. Default 10. */
  b?: number;
  /** H, after which u(t) = 0. Default 274 for the quadratic form, never for the exponential. */
  horizon?: number;
}

/** Without `a`, the fit tries each value of `grid` and keeps the best. */
export interface UnderReportingSearch extends UnderReporting {
  grid?: readonly number[];
}

export const DEFAULT_GRIDS: Record<"quadratic" | "exponential", readonly number[]> = {
  quadratic: [0.1, 0.15, 0.2, 0.25, 0.3],
  // The paper gives none for real data; this is the grid of its scenario B.
  exponential: [1, 0.5, 0.1, 0.05, 0.01, 0.005],
};

/** The functions that a search compares. */
export function candidatesOf({ grid, ...fixed }: UnderReportingSearch): UnderReporting[] {
  if (fixed.form === "none") return [{ form: "none" }];
  const values = fixed.a === undefined ? grid ?? DEFAULT_GRIDS[fixed.form] : [fixed.a];
  for (const a of values) requirePositive("The under-reporting parameter a (`underReporting`)", a);
  return values.map((a) => ({ ...fixed, a }));
}

/**
 * The 1 − u(t) of equation (6), on day `t`, counted from 1. The quadratic form is
 * ((t + aH) / ((1 + a)H))², and the exponential one is 1 / (1 + b·exp(−a(t − 1))).
 *
 * @example reportedShare({ form: "quadratic", a: 1, horizon: 10 }, 0) // 0.25
 */
export function reportedShare({ form, a = 0, b = 10, horizon }: UnderReporting, t: number): number {
  if (form === "none") return 1;
  if (form === "exponential") {
    return t > (horizon ?? Infinity) ? 1 : 1 / (1 + b * Math.exp(-a * (t - 1)));
  }
  const last = horizon ?? REPORTING_HORIZON;
  const root = Math.min((t + a * last) / ((1 + a) * last), 1);
  return root * root;
}

const MOST_TABLES = 64;
const tables = new Map<string, number[]>();

/** `reportedShare` by day, from day 0 to at least `lastDay`. A study asks for the same few millions of times. */
export function reportedShares(underReporting: UnderReporting, lastDay: number): readonly number[] {
  const { form, a, b, horizon } = underReporting;
  const key = `${form} ${a} ${b} ${horizon}`;
  if (tables.size > MOST_TABLES) tables.clear();
  if (!tables.has(key)) tables.set(key, []);
  const shares = tables.get(key)!;
  while (shares.length <= lastDay) shares.push(reportedShare(underReporting, shares.length));
  return shares;
}
