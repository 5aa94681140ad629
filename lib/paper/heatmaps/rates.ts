import { mean } from "../../core/arrays.ts";
import { daysBetween } from "../../core/dates.ts";
import { dailyRates, sirRows } from "../../sir/rows.ts";
import { fitSegments } from "../../sir/segment_rates.ts";
import type { UnderReporting } from "../../sir/under_reporting.ts";
import { type Estimate, estimateOf } from "../../stats/least_squares.ts";
import { prepareRegion } from "../analyses.ts";
import { type PaperData, shortName } from "../settings.ts";

export const WINDOW = { from: "2020-08-01", to: "2020-12-01" };

export interface CountyRates {
  name: string;
  fips: string;
  beta: Estimate & { empirical: number };
  gamma: Estimate & { empirical: number };
}

/** One regression per Florida county on the window's steps, highest β first. I is corrected from the first case on. */
export function floridaRates(counties: PaperData, a: number | "none"): CountyRates[] {
  const underReporting: UnderReporting = a === "none" ? { form: "none" } : { form: "quadratic", a };
  return counties.regions.filter(({ parent }) => parent === "Florida").map(
    (county): CountyRates => {
      const { series } = prepareRegion(counties, county, { to: WINDOW.to });
      const rows = sirRows(series, underReporting);
      const first = daysBetween(series.start, WINDOW.from);
      const fit = fitSegments(rows, [2 * first])[1];
      const daily = dailyRates(rows);
      const rate = (column: number, values: number[]) => ({
        ...estimateOf(fit, column),
        empirical: mean(values.slice(first).filter(Number.isFinite)),
      });
      return {
        name: shortName(county.region),
        fips: county.fips!,
        beta: rate(0, daily.beta),
        gamma: rate(1, daily.gamma),
      };
    },
  ).sort((a, b) => b.beta.estimate - a.beta.estimate);
}
