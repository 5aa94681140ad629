/** What the trend rests on. Ratios are logs. */
export interface TrendTerms {
  /** The next 14 days' cases if R were 1, over the last 14 days'. */
  level: number;
  /** The same at today's R, over those at an R of 1. */
  growth: number;
  /** The last week's cases over the week's before, in the median region of the pool. */
  common?: number;
  /** The last 14 days' cases without dips and dumps, over those that were reported. */
  oddReports: number;
  /** The standard deviation of `growth`. */
  doubt: number;
  /** The variance that chance alone gives the ratio of two fortnights. */
  poisson: number;
}

export type TrendWeights = Record<keyof TrendTerms, number>;

/** For a region alone, and for one in a pool. `scripts/dev/tune_trend.ts` fits them. */
export const TREND_WEIGHTS: Record<"alone" | "pooled", TrendWeights> = {
  alone: { level: 8.87, growth: 3.06, common: 0, oddReports: 3.15, doubt: 5, poisson: 10.05 },
  pooled: { level: 6.11, growth: 2.01, common: 6.93, oddReports: 2.79, doubt: 4.33, poisson: 7.01 },
};
