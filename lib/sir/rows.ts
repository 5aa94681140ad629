import type { Flow } from "../changepoints/cost.ts";
import type { Regression } from "../stats/least_squares.ts";
import type { Series } from "./series.ts";
import { infectedAtStart, reportedShares, type UnderReporting } from "./under_reporting.ts";

/** The share of the removed who stay immune. */
const IMMUNE = 0.995;

/**
 * Equations (1) to (10): the SIR model in daily steps, as a regression Y_t = X_t B + ε_t on
 * B = (β, γ), in shares of the population. The step from day t to day t + 1 gives two rows. Days
 * and rows count from 0.
 *
 * - Row 2t is equation (4): y = ΔR, and x = (0, I_f).
 * - Row 2t + 1 is equation (3): y = ΔI_f = ΔI / (1 − u(t + 1)), and x = (S·I_f, −I_f).
 *
 * The paper's Y_t has the two in the other order; this is that of the authors' program. S is
 * 1 − I_f − 0.995 R. I_f is the running sum of ΔI_f, as in equation (6). The authors' program
 * starts it at I(1), where equation (5) has I(1) / (1 − u(1)), and so does this.
 */
export function sirRows(series: Series, underReporting: UnderReporting): Regression {
  const { infected, removed, population } = series;
  const size = population ?? 1;
  const rows = 2 * Math.max(infected.length - 1, 0);
  const x = new Float64Array(2 * rows);
  const y = new Float64Array(rows);
  const shares = reportedShares(underReporting, infected.length);
  let active = infectedAtStart(underReporting, infected[0]) / size;
  for (let t = 0; 2 * t < rows; t++) {
    const susceptible = population ? 1 - active - IMMUNE * removed[t] / size : 1;
    // The shares count days from 1, so that of day t + 1 has the index t + 2.
    const growth = (infected[t + 1] - infected[t]) / shares[t + 2] / size;
    y[2 * t] = (removed[t + 1] - removed[t]) / size;
    y[2 * t + 1] = growth;
    x[4 * t + 1] = active;
    x[4 * t + 2] = susceptible * active;
    x[4 * t + 3] = -active;
    active += growth;
  }
  return { rows, predictors: 2, responses: 1, x, y };
}

/**
 * The y of `sirRows` on the `steps` steps from day `offset`, as if the series were cut there. Those
 * before `firstStep` are left out.
 */
export function incrementRows(
  { infected, removed, population: size = 1 }: Series,
  underReporting: UnderReporting,
  offset: number,
  steps: number,
  firstStep = 0,
): number[] {
  // NaN makes it an array of fractions, which V8 would otherwise convert at the first of them.
  const y = new Array<number>(2 * (steps - firstStep)).fill(NaN).fill(0);
  const shares = reportedShares(underReporting, steps + 1);
  for (
    let t = Math.max(-offset - 1, firstStep);
    t < steps && offset + t + 1 < infected.length;
    t++
  ) {
    const day = offset + t;
    const growth = infected[day + 1] - (day < 0 ? 0 : infected[day]);
    const row = 2 * (t - firstStep);
    y[row] = (removed[day + 1] - (day < 0 ? 0 : removed[day])) / size;
    y[row + 1] = growth / shares[t + 2] / size;
  }
  return y;
}

/** The rows with those of `steps` set to zero, so that they move no estimate. */
export function withoutSteps(data: Regression, steps: readonly number[]): Regression {
  const x = data.x.slice();
  const y = data.y.slice();
  for (const t of steps) {
    x.fill(0, 4 * t, 4 * t + 4);
    y.fill(0, 2 * t, 2 * t + 2);
  }
  return { ...data, x, y };
}

/** People whom a backlog put into I on a step, or a correction took out, but who were never there. */
export interface Phantom {
  step: number;
  people: number;
}

/** The rows with each phantom taken out of I from the next step on. */
export function withoutPhantoms(
  data: Regression,
  phantoms: readonly Phantom[],
  population = 1,
): Regression {
  if (phantoms.length === 0) return data;
  const x = data.x.slice();
  for (const { step, people } of phantoms) {
    for (let at = 4 * (step + 1); at < x.length; at += 4) {
      const kept = x[at + 1] ? 1 - people / population / x[at + 1] : 1;
      for (const entry of [1, 2, 3]) x[at + entry] *= kept;
    }
  }
  return { ...data, x };
}

/** Sample standard deviation of every `stride`-th value; 1 if they do not vary. */
function spread(values: Float64Array, first: number, stride: number): number {
  const count = values.length / stride;
  let total = 0;
  let squares = 0;
  for (let i = first; i < values.length; i += stride) total += values[i];
  for (let i = first; i < values.length; i += stride) squares += (values[i] - total / count) ** 2;
  return Math.sqrt(squares / (count - 1)) || 1;
}

/**
 * Divides y and each column of x by its standard deviation, as the paper does for detection.
 * Coefficients on the scaled rows times `toRates` are (β, γ) again.
 */
export function scaleRows(data: Regression): { scaled: Regression; toRates: [number, number] } {
  const columns = [spread(data.x, 0, 2), spread(data.x, 1, 2)];
  const response = spread(data.y, 0, 1);
  const x = data.x.slice();
  const y = data.y.slice();
  for (let i = 0; i < x.length; i++) x[i] /= columns[i & 1];
  for (let i = 0; i < y.length; i++) y[i] /= response;
  return { scaled: { ...data, x, y }, toRates: [response / columns[0], response / columns[1]] };
}

/** New infections against S·I/N, and removals against I, in people. */
export function flowsOf({ rows, x, y }: Regression, population = 1): { beta: Flow; gamma: Flow } {
  const flow = (): Flow => ({
    events: new Float64Array(rows / 2),
    exposure: new Float64Array(rows / 2),
  });
  const beta = flow();
  const gamma = flow();
  for (let t = 0; 2 * t < rows; t++) {
    const events = y[2 * t] + y[2 * t + 1];
    // A day without cases must be exactly 0, whatever the rounding of shares left.
    beta.events[t] = Math.abs(events) < 1e-9 * Math.abs(y[2 * t]) ? 0 : events * population;
    beta.exposure[t] = x[4 * t + 2] * population;
    gamma.events[t] = y[2 * t] * population;
    gamma.exposure[t] = x[4 * t + 1] * population;
  }
  return { beta, gamma };
}

/**
 * Equations (3) and (4) solved for each step: β(t) = (ΔI_f + ΔR) / (S·I_f / N), and
 * γ(t) = ΔR / I_f. They are NaN where nobody is infected.
 */
export function dailyRates(data: Regression): { beta: number[]; gamma: number[] } {
  const { beta, gamma } = flowsOf(data);
  const rate = ({ events, exposure }: Flow): number[] =>
    Array.from(events, (count, t) => exposure[t] === 0 ? NaN : count / exposure[t]);
  return { beta: rate(beta), gamma: rate(gamma) };
}
