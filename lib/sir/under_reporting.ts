// The under-reporting function u(t): ΔI(t) = ΔI_f(t) × (1 − u(t + 1)), with I_f the truly infected.

import { addDays } from "../core/dates.ts";
import { InputError, requirePositive } from "../core/input_error.ts";
import { callPart, wrongResult } from "../core/own_part.ts";
import type { Series } from "./series.ts";

/** The day after which the paper takes every case in its real data as reported. */
export const REPORTING_HORIZON = 274;

/** The share u(t) of new infections that goes unreported. Day 1 is the outbreak's first. */
export interface UnderReporting {
  form: "none" | "quadratic" | "exponential" | "own";
  a?: number;
  /** Exponential form only: the odds against a report on day 1. Default 10. */
  b?: number;
  /** H, after which u(t) = 0. Default 274 for the quadratic form, never for the exponential. */
  horizon?: number;
  /** A function of your own: the share that is reported, 1 − u(t), on a day counted from 1. */
  share?: (day: number, a: number) => number;
  /** For a series that starts after day 1: the reported I on each day before it. */
  earlierInfected?: readonly number[];
}

/** Without `a`, the fit tries each value of `grid` and keeps the best. */
export interface UnderReportingSearch extends UnderReporting {
  grid?: readonly number[];
}

/** A u(t) of your own. It needs an `a` or a `grid` only if `share` uses a. */
export interface OwnUnderReporting extends Partial<UnderReportingSearch> {
  /** The share that is reported, 1 − u(t), on a day counted from 1. It is above 0 and at most 1. */
  share: (day: number, a: number) => number;
}

/** Options in which a u(t) of your own needs no `form`. */
export type OrOwnShare<Options> = Omit<Options, "underReporting"> & {
  underReporting?: UnderReportingSearch | OwnUnderReporting;
};

export const DEFAULT_GRIDS: Record<"quadratic" | "exponential", readonly number[]> = {
  quadratic: [0.1, 0.15, 0.2, 0.25, 0.3],
  // The paper gives none for real data; this is the grid of its scenario B.
  exponential: [1, 0.5, 0.1, 0.05, 0.01, 0.005],
};

/** What rounding may add to a share of 1. */
const ROUNDING = 1e-12;

/** A user's function, made to name the region and the day on which it fails. */
export function withCheckedShare(
  own: OwnUnderReporting,
  { region, start }: Pick<Series, "region" | "start">,
): UnderReporting {
  const daysBefore = own.earlierInfected?.length ?? 0;
  const share = (day: number, a: number): number => {
    const when = (): string =>
      `on day ${day} (${addDays(start, day - 1 - daysBefore)})` +
      (Number.isNaN(a) ? ", with no a or grid given" : `, with a = ${a}`);
    const call = { part: "`underReporting.share`", region, when };
    const value = callPart(call, () => own.share(day, a));
    if (typeof value === "number" && value > 0 && value <= 1 + ROUNDING) return value;
    throw wrongResult(call, value, "a share above 0 and at most 1");
  };
  return { ...own, form: "own", share };
}

/** The values of a that a search tries. There is none for a function without a parameter. */
export function valuesOfA(
  { form = "own", share, a, grid }: UnderReportingSearch | OwnUnderReporting,
): readonly number[] {
  if (form === "none" && !share) return [];
  if (a !== undefined) return [a];
  return grid ?? (share || form === "own" || form === "none" ? [] : DEFAULT_GRIDS[form]);
}

/** The functions that a search compares on `series`. */
export function candidatesOf(
  search: UnderReportingSearch | OwnUnderReporting,
  series: Series,
): UnderReporting[] {
  const { grid, share, form = "own", ...fixed } = search;
  const values = valuesOfA(search);
  if (form === "none" && !share) return [{ form }];
  if (values.length === 0 && grid) {
    throw new InputError(
      "The grid of `underReporting` is empty. Give it one or more values of a.",
      {
        code: "out-of-range",
      },
    );
  }
  if (share) {
    const own = withCheckedShare({ ...fixed, share }, series);
    return values.length ? values.map((a) => ({ ...own, a })) : [own];
  }
  for (const a of values) requirePositive("The under-reporting parameter a (`underReporting`)", a);
  return values.map((a) => ({ form, ...fixed, a }));
}

/**
 * The 1 − u(t) of equation (6), on day `day` of a series, counted from 1. The quadratic form is
 * ((t + aH) / ((1 + a)H))², and the exponential one is 1 / (1 + b·exp(−a(t − 1))). Their t also
 * counts the outbreak's days before the series.
 *
 * @example reportedShare({ form: "quadratic", a: 1, horizon: 10 }, 0) // 0.25
 */
export function reportedShare(underReporting: UnderReporting, day: number): number {
  const { form, a = 0, b = 10, horizon, share, earlierInfected } = underReporting;
  const t = day + (earlierInfected?.length ?? 0);
  if (share) return share(t, underReporting.a ?? NaN);
  if (form === "none") return 1;
  if (form === "exponential") {
    return t > (horizon ?? Infinity) ? 1 : 1 / (1 + b * Math.exp(-a * (t - 1)));
  }
  const last = horizon ?? REPORTING_HORIZON;
  const root = Math.min((t + a * last) / ((1 + a) * last), 1);
  return root * root;
}

/** Equation (6) up to a series' first day: I_f on that day, given that day's reported I. */
export function infectedAtStart(underReporting: UnderReporting, reported: number): number {
  const { earlierInfected = [] } = underReporting;
  const path = [...earlierInfected, reported];
  let infected = path[0];
  for (let i = 1; i < path.length; i++) {
    const day = i + 1 - earlierInfected.length;
    infected += (path[i] - path[i - 1]) / reportedShare(underReporting, day);
  }
  return infected;
}

const MOST_TABLES = 64;
const builtInTables = new Map<string, number[]>();
const ownTables = new WeakMap<UnderReporting, number[]>();

/** There is no day 0, so each table starts with a NaN. */
function tableOf(underReporting: UnderReporting): number[] {
  const { form, a, b, horizon, share, earlierInfected } = underReporting;
  if (share) {
    if (!ownTables.has(underReporting)) ownTables.set(underReporting, [NaN]);
    return ownTables.get(underReporting)!;
  }
  const key = `${form} ${a} ${b} ${horizon} ${earlierInfected?.length}`;
  if (builtInTables.size > MOST_TABLES) builtInTables.clear();
  if (!builtInTables.has(key)) builtInTables.set(key, [NaN]);
  return builtInTables.get(key)!;
}

/** `reportedShare` by day, to at least `lastDay`. A study asks for the same few millions of times. */
export function reportedShares(underReporting: UnderReporting, lastDay: number): readonly number[] {
  const shares = tableOf(underReporting);
  while (shares.length <= lastDay) shares.push(reportedShare(underReporting, shares.length));
  return shares;
}
