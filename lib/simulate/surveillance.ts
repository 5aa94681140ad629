import type { Random } from "../core/random.ts";
import type { Series } from "../sir/series.ts";
import { SIMULATED_START } from "./scenarios.ts";

/** An epidemic in whole people, with the reporting faults of real surveillance data. */
export interface Surveillance {
  days: number;
  initialInfected: number;
  /** The rates of the step out of each day, counted from 0. */
  rates: (day: number) => { beta: number; gamma: number };
  /** Seven multipliers of the reported counts, by day index modulo 7. */
  weekday?: number[];
  /** The shape of a gamma factor on each day's mean: the smaller, the more overdispersed. */
  dispersion?: number;
  /** On this day, `times` days' worth of old cases are reported; negative for a correction. */
  backlog?: { day: number; times: number };
  /** Counts are held back and reported every this many days. */
  reportEvery?: number;
}

/** Draws Poisson or negative binomial infections and removals, and reports them. */
export function simulateSurveillance(setting: Surveillance, random: Random): Series {
  const { days, initialInfected, rates, weekday, dispersion, backlog, reportEvery = 1 } = setting;
  const infected = [initialInfected];
  const removed = [0];
  let active = initialInfected;
  let cases = initialInfected;
  let gone = 0;
  for (let day = 0; day < days - 1; day++) {
    const draw = (rate: number): number =>
      random.poisson(
        rate * active * (weekday?.[day % 7] ?? 1) *
          (dispersion ? random.gamma(dispersion) / dispersion : 1),
      );
    const { beta, gamma } = rates(day);
    const infections = draw(beta);
    const removals = Math.min(draw(gamma), active);
    cases += infections + (day === backlog?.day ? Math.round(backlog.times * beta * active) : 0);
    gone += removals;
    active += infections - removals;
    const reports = (day + 1) % reportEvery === 0;
    infected.push(reports ? cases - gone : infected[day]);
    removed.push(reports ? gone : removed[day]);
  }
  return { region: "Simulated", start: SIMULATED_START, infected, removed };
}
