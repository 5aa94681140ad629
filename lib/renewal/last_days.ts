// In the middle of a series, later reports settle what a few odd days meant. At its end they may be
// noise, the start of a turn, reports that are still to come, or a batch of older cases. Each cause
// leaves a known pattern in the reports, so a regression on that pattern gives its odds and its
// size. R on the last days is the mixture of these accounts.

import { range, sum } from "../core/arrays.ts";
import { lengthOf } from "../reports/artefacts.ts";
import { dot } from "../stats/least_squares.ts";
import type { Outbreak } from "./incidence.ts";
import { smooth, STEP_VARIANCE } from "./kalman.ts";
import type { Linearised } from "./linearise.ts";
import { type Account, LARGEST_SD, type Path, varianceOn, withinRange } from "./path.ts";
import { markSteps, STEP_RATE } from "./steps.ts";
import { whitenerOf } from "./whiten.ts";

const KINDS = ["step", "bend", "shortfall", "batch"] as const;

/** A cause of odd last reports. Its size is in log R, or in log reports. */
interface Cause {
  kind: typeof KINDS[number];
  /** Its prior odds against no cause. */
  odds: number;
  mean: number;
  variance: number;
  shape: Shape;
  /** What a shortfall or a batch of size 1 does to the log of each day's reports. */
  offsets?: Float64Array;
}

/** What a cause of size 1 does on each day. */
interface Shape {
  /** The surprises that it adds to the reports. */
  whitened: Float64Array;
  /** By how much the smoother's log R falls short of the true one. */
  missed: Float64Array;
}

// These were chosen on the simulated kinds of epidemic and on the 51 states in 2020.
/** Besides steps, R bends: this often a day, and by this much in its log. */
const BEND = { rate: 0.03, variance: 0.18 ** 2 };
/** A turn is looked for in this many days before the last report. */
const TURN_DAYS = 16;
/** A step that is younger than this is weighed again. */
const YOUNG_DAYS = 7;
/** Earlier days hardly bear on the last ones. */
const WINDOW_DAYS = 112;
/** The last report may lack about this much, as a log. Near a holiday that is likelier. */
const SHORTFALL = { mean: 0.3, variance: 0.2 ** 2, odds: 0.08, holidayOdds: 1 };
/** The days in which a shortfall fades by a factor of e, going back. */
const FADING_DAYS = [1, 3, 6];
const RECOVERY_DAYS = 7;
/**
 * A batch of older cases raises the logs of this many last days' reports. It has the odds and the
 * mean of a shortfall, and the spread of a step, so that no height alone proves a step.
 */
const BATCH = { days: 7, mean: 0.3, variance: 0.4 ** 2, odds: SHORTFALL.odds };
const LEAST_WEIGHT = 0.002;

function windowOf(model: Linearised, from: number): Linearised {
  const cut = Object.entries(model).map((
    [name, value],
  ) => [name, value instanceof Float64Array ? value.subarray(from) : value]);
  const stretches = model.stretches?.filter(([, to]) => to > from)
    .map(([first, to]) => [first - from, to - from]);
  return { ...Object.fromEntries(cut), stretches };
}

/** The log R that reports would show if their logs were off by `offsets`. Λ follows them with a lag. */
function shownBy(offsets: Float64Array, meanGeneration: number): Float64Array {
  let remembered = 0;
  return offsets.map((offset) => {
    const shown = offset - remembered;
    remembered += shown / meanGeneration;
    return shown;
  });
}

/** The ways in which the last reports may fall short: offsets of their logs from day `from` on, with odds. */
function shortfalls(outbreak: Outbreak, from: number): { offsets: Float64Array; odds: number }[] {
  const { reports, days, dips = [], holidays = [], nowcastErrors } = outbreak;
  const known = reports.filter(({ count, last }) => count >= 0 && last >= from);
  const latest = known.at(-1)!;
  const toCome = FADING_DAYS.map((fading) => {
    const offsets = new Float64Array(days - from);
    for (const { first, last } of known) {
      offsets.fill(-Math.exp((last - latest.last) / fading), Math.max(first - from, 0));
    }
    return { offsets, odds: nowcastErrors ? 0 : SHORTFALL.odds / FADING_DAYS.length };
  });

  // Reporting may not have recovered yet from a recent holiday or dip.
  const dip = dips.findLast(({ last, isMadeUp }) => !isMadeUp && last >= days - RECOVERY_DAYS);
  const since = dip?.first ??
    holidays.find((day) => day >= latest.last - RECOVERY_DAYS && day <= latest.last);
  if (since === undefined) return toCome;
  const opening = known.find(({ last }) => last >= since)?.first ?? days;
  const offsets = new Float64Array(days - from).fill(-1, Math.max(opening - from, 0));
  return [...toCome, { offsets, odds: SHORTFALL.holidayOdds }];
}

/** The offsets of the reports' logs from day `from` on, if the last week holds a batch. */
function batchOffsets({ reports, days }: Outbreak, from: number): Float64Array {
  const known = reports.filter(({ count }) => count >= 0);
  const opening = known.find(({ last }) => last > known.at(-1)!.last - BATCH.days)!;
  return new Float64Array(days - from).fill(1, Math.max(opening.first - from, 0));
}

function causesOf(
  outbreak: Outbreak,
  from: number,
  firstTurn: number,
  shapeOf: (shown: Float64Array, isReal: boolean) => Shape,
): Cause[] {
  const { days, meanGeneration } = outbreak;
  // Each stands for two days.
  const turns = range(Math.ceil((days - firstTurn) / 2)).flatMap((i): Cause[] => {
    const day = days - 1 - 2 * i;
    const shape = shapeOf(new Float64Array(days - from).fill(1, day - from), true);
    return [
      { kind: "step", odds: 2 * STEP_RATE, mean: 0, variance: STEP_VARIANCE, shape },
      { kind: "bend", odds: 2 * BEND.rate, mean: 0, variance: BEND.variance, shape },
    ];
  });
  const shortOnes = shortfalls(outbreak, from).map(({ offsets, odds }): Cause => ({
    kind: "shortfall",
    odds,
    mean: SHORTFALL.mean,
    variance: SHORTFALL.variance,
    offsets,
    shape: shapeOf(shownBy(offsets, meanGeneration), false),
  }));
  const offsets = batchOffsets(outbreak, from);
  const batch: Cause = {
    kind: "batch",
    odds: BATCH.odds,
    mean: BATCH.mean,
    variance: BATCH.variance,
    offsets,
    shape: shapeOf(shownBy(offsets, meanGeneration), false),
  };
  return [...turns, ...shortOnes, batch].filter(({ odds }) => odds > 0);
}

/** A cause after the reports: its size, and the log of its odds. */
function weigh(cause: Cause, surprises: Float64Array): Cause & { logOdds: number } {
  const { whitened } = cause.shape;
  const variance = 1 / (1 / cause.variance + dot(whitened, whitened));
  const mean = variance * (cause.mean / cause.variance + dot(whitened, surprises));
  const logFactor = mean ** 2 / variance - cause.mean ** 2 / cause.variance +
    Math.log(variance / cause.variance);
  return { ...cause, mean, variance, logOdds: Math.log(cause.odds) + logFactor / 2 };
}

/** One normal account with the weight, the mean and the variance of several. */
function merged(accounts: Account[]): Account {
  const weight = sum(accounts.map((one) => one.weight));
  const mean = sum(accounts.map((one) => one.weight * one.mean)) / weight;
  const squares = accounts.map((one) => one.weight * (one.sd ** 2 + (one.mean - mean) ** 2));
  return { weight, mean, sd: Math.sqrt(sum(squares) / weight) };
}

/** `path` with its last days as a mixture. Its youngest steps are weighed again as part of that. */
export function withLastDaysInDoubt(outbreak: Outbreak, path: Path): Path {
  const { days, reports, meanGeneration, nowcastErrors } = outbreak;
  const last = reports.findLast(({ count }) => count >= 0);
  const stretch = path.model.stretches!.at(-1);
  if (!last || !stretch || stretch[1] < days || days - last.last > WINDOW_DAYS / 2) return path;

  const from = Math.max(days - WINDOW_DAYS, 0);
  const youngFrom = last.last - Math.max(YOUNG_DAYS, lengthOf(last));
  const firstTurn = Math.max(last.first - TURN_DAYS, stretch[0] + 1, from + 1);
  const model = windowOf(path.model, from);
  const marksOf = (steps: Path["steps"]): Uint8Array =>
    markSteps(days, steps.flatMap((step) => step?.day ?? [])).subarray(from);
  const settled = path.steps.map((step) => step && step.day <= youngFrom ? step : undefined);
  const isStep = marksOf(settled);
  const fitted = smooth(model, path.noise, marksOf(path.steps));
  const plain = smooth(model, path.noise, isStep);
  const { surprises, whiten } = whitenerOf(model, path.noise, isStep);
  const shapeOf = (shown: Float64Array, isReal: boolean): Shape => {
    const observedLogR = model.observedLogR.map((value, day) => value + shown[day]);
    const { logR } = smooth({ ...model, observedLogR }, path.noise, isStep);
    const missed = logR.map((value, day) => (isReal ? shown[day] : 0) - value + plain.logR[day]);
    return { whitened: whiten(shown), missed };
  };

  const causes = causesOf(outbreak, from, firstTurn, shapeOf).map((one) => weigh(one, surprises));
  const highest = Math.max(0, ...causes.map(({ logOdds }) => logOdds));
  const total = Math.exp(-highest) + sum(causes.map(({ logOdds }) => Math.exp(logOdds - highest)));
  const weightOf = (logOdds: number): number => Math.exp(logOdds - highest) / total;
  const byKind = KINDS.map((kind) => causes.filter((one) => one.kind === kind));
  const ofNowcast = nowcastErrors &&
    shapeOf(shownBy(nowcastErrors.subarray(from), meanGeneration), false).missed;

  const logR = path.logR.slice();
  const variance = path.variance.map((value, day) => value + (ofNowcast?.[day - from] ?? 0) ** 2);
  const accounts = new Map<number, Account[]>();
  const latestSettled = settled.findLast(Boolean);
  // Around a settled step, its own doubt about the day holds.
  const first = Math.max(firstTurn, (latestSettled?.day ?? -Infinity) + 3);
  for (let day = first; day < days; day++) {
    const i = day - from;
    const centre = path.logR[day] + plain.logR[i] - fitted.logR[i];
    const usual = Math.max(varianceOn(path, day) + plain.variance[i] - fitted.variance[i], 1e-10) +
      (ofNowcast?.[i] ?? 0) ** 2;
    const account = (weight: number, shift: number, added: number): Account => ({
      weight,
      mean: withinRange(centre + shift),
      sd: Math.min(Math.sqrt(usual + added), LARGEST_SD),
    });
    const ofKinds = byKind.map((some) =>
      merged(
        some.map(({ logOdds, mean, variance, shape: { missed } }) =>
          account(weightOf(logOdds), mean * missed[i], variance * missed[i] ** 2)
        ),
      )
    );
    const all = [account(weightOf(0), 0, 0), ...ofKinds].filter((one) => one.weight > LEAST_WEIGHT);
    const whole = merged(all);
    accounts.set(day, all.map((one) => ({ ...one, weight: one.weight / whole.weight })));
    logR[day] = whole.mean;
    variance[day] = whole.sd ** 2;
  }
  const shortfall = new Float64Array(days);
  for (const { logOdds, mean, offsets } of causes) {
    offsets?.forEach((offset, i) => shortfall[from + i] -= weightOf(logOdds) * mean * offset);
  }
  const isBorneOut = sum(byKind[0].map(({ logOdds }) => weightOf(logOdds))) > 0.5;
  return { ...path, logR, variance, accounts, shortfall, steps: isBorneOut ? path.steps : settled };
}
