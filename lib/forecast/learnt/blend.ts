// The members' blend, and its spread. Both learn from the last weeks of the region and of its pool:
//
//   weight = prior × (the first member's recent error / this one's) ^ sharpness
//   spread = the usual spread of such a row × the blend's recent errors over their usual spreads

import { range, sum } from "../../core/arrays.ts";
import { type CaseHistory, WEEKS_AHEAD } from "./history.ts";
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
  /** How much it counts for its own region, and for the pool. */
  weight: number;
  share: number;
}

// These are round numbers, chosen with the hubs' three sets in view.
const MEMORY = { weeks: 16, halfLife: 5 };
/** The power on a ratio of errors, once many weeks are known. */
const SHARPNESS = 4;
/** The priors count as this many weeks of errors. */
const PRIOR_WEEKS = 2;
/** In a region, the pool's errors count as this many weeks of its own. */
const POOL_WEEKS = 8;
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
        outcomes.push({
          guess,
          week,
          log: toLog(cases),
          weight: fading,
          share: fading * sizes[i] / total,
        });
      });
    }
  }
  return outcomes;
}

/** Gives a region's mean of `values` over its outcomes, drawn towards the pool's mean. */
function regionalMeans(outcomes: Outcome[], values: number[]): (history: CaseHistory) => number {
  const own = new Map<CaseHistory, { total: number; weeks: number }>();
  let total = 0;
  let weeks = 0;
  outcomes.forEach(({ guess: { row }, weight, share }, i) => {
    if (!own.has(row.history)) own.set(row.history, { total: 0, weeks: 0 });
    own.get(row.history)!.total += weight * values[i];
    own.get(row.history)!.weeks += weight;
    total += share * values[i];
    weeks += share;
  });
  const usual = total / weeks || 0;
  return (history) => {
    const mine = own.get(history) ?? { total: 0, weeks: 0 };
    return (mine.total + POOL_WEEKS * usual) / (mine.weeks + POOL_WEEKS);
  };
}

/** How far the errors of `outcomes` outweigh the priors if each counts so many `times`, from 0 to 1. */
function trustIn(outcomes: Outcome[], times = 1): number {
  const weeks = times * sum(outcomes.map(({ share }) => share));
  return weeks / (weeks + PRIOR_WEEKS);
}

/** Gives a region's factor on each member's prior. */
function meritsOf(outcomes: Outcome[]): (history: CaseHistory) => number[] {
  const errors = MEMBERS.map((_, i) =>
    regionalMeans(
      outcomes,
      outcomes.map(({ guess: { members }, week, log }) =>
        Math.abs(log - (members[i] ?? members[0]!)[week]) / (week + 1)
      ),
    )
  );
  const sharpness = SHARPNESS * trustIn(outcomes);
  const known = new Map<CaseHistory, number[]>();
  return (history) => {
    if (!known.has(history)) {
      const sizes = errors.map((errorOf) => errorOf(history) + 1e-9);
      known.set(history, sizes.map((size) => (sizes[0] / size) ** sharpness));
    }
    return known.get(history)!;
  };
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
  const learns = form.parts.includes("recent errors");
  // A form without any part is the reference, which needs intervals that fit its own errors.
  const outcomes = learns || form.parts.length === 0 ? outcomesUntil(guessesOn, today) : [];
  const merits = meritsOf(learns ? outcomes : []);
  const logOf = (guess: Guess, week: number): number =>
    blended(guess, week, merits(guess.row.history));
  const sizeOf = ({ guess, week, log }: Outcome): number => {
    const forecast = logOf(guess, week);
    return Math.min(
      Math.abs(log - forecast) / usualSpread(guess.row, forecast, week, form),
      LARGEST_ERROR,
    );
  };
  // The next week errs by noise and later ones by turns, so each kind learns its own size.
  const factors = [true, false].map((isNext) => {
    const some = outcomes.filter(({ week }) => (week === 0) === isNext);
    const sizeIn = regionalMeans(some, some.map(sizeOf));
    const trust = trustIn(some, isNext ? WEEKS_AHEAD : 1);
    return (history: CaseHistory): number => trust * sizeIn(history) + 1 - trust;
  });
  return (guess) =>
    range(WEEKS_AHEAD).map((week) => {
      const log = logOf(guess, week);
      const factor = factors[Math.min(week, 1)](guess.row.history);
      return { log, spread: factor * usualSpread(guess.row, log, week, form) };
    });
}
