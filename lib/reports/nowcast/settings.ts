/**
 * The nowcast's constants. Those for days were chosen on the German hub's task before February
 * 2022, and those for weeks on FluSight's versions of 2023–25. Times are in steps.
 */
export const SETTINGS = {
  halfLives: {
    daily: { usual: 56, recent: 2, errors: 30 },
    weekly: { usual: 16, recent: 10, errors: 16 },
  },
  /** The cases that a prior is worth. `usual` and `weekday` are for a region that is like its pool. */
  priorCases: { usual: 100, weekday: 30, recent: 150, level: 10 },
  /**
   * The variance of a region's moves over their mean, for each day of a step, since a batch holds
   * all its days. With 1.5, the German states seem to differ and score worse. And the log odds, a
   * round number, that a region is like its pool.
   */
  likeness: { dispersion: 3, logOdds: 2 },
  /** A release counts with at most `ratio` times the moves that were due or came a week before, and `cases` more. */
  batch: { ratio: 1.5, cases: 10 },
  /** The weight of a release on a holiday or the two days after it. */
  holidayWeight: 0.6,
  /** Relative standard deviations: of a total around what earlier ones suggest, and of its missing share. */
  spread: { daily: 0.08, weekly: 0.4, missing: 0.15 },
  /** The correlation of the errors of two counts a week apart. */
  weekCorrelation: 0.7,
  /** Errors to come exceed past ones in young counts, and more so in the week after a holiday. */
  widening: { young: 1.3, holiday: 1.15 },
};

/** The errors of this many half-lives are remembered. */
export const ERROR_HALF_LIVES = 2;
/** The degrees of freedom of the errors, as Student's t, until their own shape is known. */
export const DEGREES = 4;
