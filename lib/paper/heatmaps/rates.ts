import { mean } from "../../core/arrays.ts";
import { daysBetween } from "../../core/dates.ts";
import { InputError, requirePositive } from "../../core/input_error.ts";
import type { Region } from "../../read/regions.ts";
import { usState } from "../../read/us_states.ts";
import { dailyRates, sirRows } from "../../sir/rows.ts";
import { fitSegments } from "../../sir/segment_rates.ts";
import type { UnderReporting } from "../../sir/under_reporting.ts";
import { type Estimate, estimateOf } from "../../stats/least_squares.ts";
import { prepareRegion } from "../fits.ts";
import { chooseParameters, type MaybeOwn } from "../own_run.ts";
import { type PaperData, shortName } from "../settings.ts";

/** What a researcher can choose for the maps. */
export interface MapParameters {
  state: string;
  from: string;
  to: string;
  /** The quadratic under-reporting's parameter. */
  a: number | "none";
}

/** The paper gives no a. This is the one that the search chooses for the state. */
export const FLORIDA: MapParameters = {
  state: "Florida",
  from: "2020-08-01",
  to: "2020-12-01",
  a: 0.1,
};

/** Two rates from fewer days would have no standard error worth a map. */
const LEAST_DAYS = 7;

export interface CountyRates extends MaybeOwn {
  name: string;
  fips: string;
  beta: Estimate & { empirical: number };
  gamma: Estimate & { empirical: number };
  /** What they were fitted with, if not with the paper's state and window. */
  parameters?: MapParameters;
}

function ratesOf(counties: PaperData, county: Region, { from, to, a }: MapParameters): CountyRates {
  const underReporting: UnderReporting = a === "none" ? { form: "none" } : { form: "quadratic", a };
  const { series } = prepareRegion(counties, county, { to });
  const rows = sirRows(series, underReporting);
  const first = Math.max(daysBetween(series.start, from), 0);
  const fit = fitSegments(rows, first > 0 ? [2 * first] : []).at(-1)!;
  const daily = dailyRates(rows);
  // Where k × deaths has caught up with the cases, I is 0 up to rounding, or below it.
  const hasRatio = (day: number): boolean => day >= first && series.infected[day] >= 1;
  const rate = (column: number, values: number[]) => ({
    ...estimateOf(fit, column),
    empirical: mean(values.filter((value, day) => hasRatio(day) && Number.isFinite(value))),
  });
  return {
    name: shortName(county.region),
    fips: county.fips!,
    beta: rate(0, daily.beta),
    gamma: rate(1, daily.gamma),
  };
}

/** Counties on the map that had a case at least a week before the window ends. */
function countiesOf({ regions }: PaperData, { state, from, to }: MapParameters): Region[] {
  if (daysBetween(from, to) < LEAST_DAYS) {
    throw new InputError(`\`to\` must be at least ${LEAST_DAYS} days after \`from\`.`, {
      code: "too-few-days",
    });
  }
  const found = regions.filter(({ parent, fips, start, cases }) =>
    parent === state && fips &&
    cases[Math.min(daysBetween(start, to), cases.length) - LEAST_DAYS] > 0
  );
  if (found.length > 1) return found;
  throw new InputError(
    `"${state}" has fewer than two counties with cases by ${to}. Choose another \`state\` or a ` +
      "later `to`.",
    { code: "unknown-region" },
  );
}

/** One regression per county on the window's steps, highest β first. I is corrected from the first case on. */
export function countyRates(counties: PaperData, given?: Partial<MapParameters>): CountyRates[] {
  const { isOwn, ...chosen } = chooseParameters(FLORIDA, given);
  const parameters = { ...chosen, state: usState(chosen.state)?.name ?? chosen.state };
  if (parameters.a !== "none") requirePositive("`a`", parameters.a);
  return countiesOf(counties, parameters)
    .map((county) => ({ ...ratesOf(counties, county, parameters), parameters, isOwn }))
    .sort((a, b) => b.beta.estimate - a.beta.estimate);
}

/** The paper's state and window at any a. Since the paper gives none, its statements still apply. */
export function floridaRates(counties: PaperData, a: number | "none"): CountyRates[] {
  return countyRates(counties, { a }).map((county) => ({ ...county, isOwn: false }));
}
