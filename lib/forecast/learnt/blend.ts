// The members' blend, and its spread. Both learn from the pool's last weeks:
//
//   weight = prior × (the first member's recent error / this one's) ^ sharpness
//   spread = the usual spread of such a row × the blend's recent errors over their usual spreads

import { range, sum } from "../../core/arrays.ts";
import { WEEKS_AHEAD } from "./history.ts";
import { type Form, MEMBERS } from "./members.ts";
import type { Row } from "./panel.ts";
import { SPREAD_TERMS, toLog } from "./terms.ts";

/** A row with each member's forecast. */
export interface Guess {
  row: Row;
  members: (number[] | undefined)[];
}

/** One week's median and mean absolute error, both in logs. */
export interface WeekForecast {
  log: number;
  spread: number;
}

/** An earlier forecast whose week has ended. */
interface Outcome {
  guess: Guess;
  week: number;
  log: number;
  weight: number;
}

// These are round numbers. No search stands behind them.
const MEMORY = { weeks: 16, halfLife: 5 };
/** The power on a ratio of errors, once many weeks are known. */
const SHARPNESS = 4;
/** The priors count as this many weeks of errors. */
const PRIOR_WEEKS = 2;
/** An error counts as at most this many usual ones. */
const LARGEST_ERROR = 5;

export function guessOf(row: Row, form: Form): Guess {
  return { row, members: MEMBERS.map(({ logs }) => logs(row, form)) };
}

function usualSpread(row: Row, log: number, week: number, { weights }: Form): number {
  let total = 0;
  for (const { name, value } of SPREAD_TERMS) total += weights.spread[name][week] * value(row, log);
  return total;
}

/** Each week's outcomes weigh about 1 in all when they are new. Large regions count for more. */
function outcomesUntil(guessesOn: (day: number) => Guess[], today: number): Outcome[] {
  const outcomes: Outcome[] = [];
  for (let back = 1; back <= MEMORY.weeks; back++) {
    const guesses = guessesOn(today - 7 * back).filter(({ row }) => row.hasGrowth);
    const sizes = guesses.map(({ row }) => Math.exp(row.log / 2));
    const total = sum(sizes);
    for (let week = 0; week < Math.min(back, WEEKS_AHEAD); week++) {
      const fading = 0.5 ** ((back - week - 1) / MEMORY.halfLife) / WEEKS_AHEAD;
      guesses.forEach((guess, i) => {
        const cases = guess.row.history.reportedWeek(guess.row.day + 7 * (week + 1));
        if (!(cases >= 0)) return;
        outcomes.push({ guess, week, log: toLog(cases), weight: fading * sizes[i] / total });
      });
    }
  }
  return outcomes;
}

/** The factor on each member's prior. */
function meritsOf(outcomes: Outcome[]): number[] {
  const errors = MEMBERS.map(() => 1e-9);
  let weeks = 0;
  for (const { guess: { members }, week, log, weight } of outcomes) {
    if (week === 0) weeks += WEEKS_AHEAD * weight;
    for (let i = 0; i < errors.length; i++) {
      errors[i] += weight * Math.abs(log - (members[i] ?? members[0]!)[week]) / (week + 1);
    }
  }
  const sharpness = SHARPNESS * weeks / (weeks + PRIOR_WEEKS);
  return MEMBERS.map((_, i) => (errors[0] / errors[i]) ** sharpness);
}

function blended({ members }: Guess, week: number, merits: number[]): number {
  let total = 0;
  let weight = 0;
  for (let i = 0; i < members.length; i++) {
    if (!members[i]) continue;
    const share = MEMBERS[i].priors[week] * merits[i];
    total += share * members[i]![week];
    weight += share;
  }
  return total / weight;
}

/** Learns from the guesses of the weeks before `today`. The result blends any guess of today. */
export function blendOn(
  guessesOn: (day: number) => Guess[],
  today: number,
  form: Form,
): (guess: Guess) => WeekForecast[] {
  const outcomes = outcomesUntil(guessesOn, today);
  const merits = meritsOf(form.parts.includes("recent errors") ? outcomes : []);
  let errors = PRIOR_WEEKS;
  let weeks = PRIOR_WEEKS;
  // A form without any part is the reference, which needs intervals that fit its own errors.
  const learnsSpread = form.parts.includes("recent errors") || form.parts.length === 0;
  for (const { guess, week, log, weight } of learnsSpread ? outcomes : []) {
    const forecast = blended(guess, week, merits);
    const size = Math.abs(log - forecast) / usualSpread(guess.row, forecast, week, form);
    errors += weight * Math.min(size, LARGEST_ERROR);
    weeks += weight;
  }
  return (guess) =>
    range(WEEKS_AHEAD).map((week) => {
      const log = blended(guess, week, merits);
      return { log, spread: usualSpread(guess.row, log, week, form) * errors / weeks };
    });
}
