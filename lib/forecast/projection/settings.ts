/**
 * The projection's constants. They were chosen by coordinate search on the 51 states, with
 * origins from 2020-07-01 and no data after 2020-12-31; `scripts/dev/tune_forecaster.ts` runs it.
 */
export const SETTINGS = {
  /** The weight of the newest week in each weekday's factor. */
  weekdayGain: 0.2,
  /** The share of each day's residual that moves the recent level. */
  levelGain: 0.4,
  /** The share of a missed report's cases that the next report is forecast to add. */
  lateShare: 0.3,
  /** The recent level's weight against the week's mean. */
  recency: 0.65,
  /** The weights in the trend of the week-on-week growth, of β − γ, and of the neighbours' growth. */
  weeklyGrowth: 0.1,
  sirGrowth: 0.2,
  spatialGrowth: 0.15,
  /** The daily decay of the trend. */
  damping: 0.95,
};

export type Settings = typeof SETTINGS;
