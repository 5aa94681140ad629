// Rolling sums and averages: recognising them, and getting back to plain values.
import { median, range } from "../../core/arrays.ts";
import { type Notice, notice } from "../../core/notice.ts";
import type { Observations } from "../layouts/observations.ts";
import { lastDay } from "./cells.ts";
import { kindByWords, windowByWords } from "./header_words.ts";
import { areTooSteadyForSums, averagedDays, echoedDays } from "./rolling_shape.ts";
import { knownValues, resolutionOf } from "./samples.ts";
import type { Track } from "./schedule.ts";
import type { Unit } from "./units.ts";
import { unroll } from "./unroll.ts";

export interface Window {
  days: number;
  isAverage: boolean;
  isCentred: boolean;
  /** The numbers are averages of whole counts, so their sums are known exactly. */
  isOnGrid: boolean;
}

/** With fewer of its periods known than this share, a series is read window by window. */
const LEAST_KNOWN = 0.75;
/** So it is if a usual period's value is less than this many steps of the sums' rounding. */
const LEAST_STEPS = 3;

/** The window of a column's numbers, if they have one. `given` is the option. */
export function windowOf(
  { source, hints, kind, addsUp }: Observations,
  sample: Float64Array[],
  { measure }: Unit,
  given: number | undefined,
  notices: Notice[],
): Window | undefined {
  const accumulates = (kind ?? kindByWords(hints)) === "cumulative";
  const words = windowByWords(hints);
  const isRuledOut = addsUp || kind === "cumulative" || accumulates && !words.days;
  if (given === 1 || isRuledOut && !given) return undefined;
  const averaged = measure === "count" ? averagedDays(sample) : undefined;
  const days = given ?? words.days ?? averaged ?? echoedDays(sample) ??
    (words.isMoving ? 7 : undefined);
  if (!days) return undefined;
  const isFractional = resolutionOf(sample.flatMap(knownValues)) < 1;
  const isAverage = measure === "share" ||
    (words.isAverage ??
      (measure === "count" && (isFractional || areTooSteadyForSums(sample, days))));
  if (!given) {
    notices.push(notice(
      "assumed-rolling",
      `${source}: each number is read as ${
        isAverage ? "an average" : "a sum"
      } over ${days} days. ` +
        "If it is not, set `rolling: 1`.",
    ));
  }
  return { days, isAverage, isCentred: words.isCentred, isOnGrid: averaged === days };
}

/** A track of new values, NaN where unknown, in periods of `step` days up to the day `last`. */
function plainTrack(values: number[], step: number, last: number): Track {
  const first = last - values.length * step + 1;
  const track: Track = {
    first,
    values: new Float64Array(values.length * step).fill(NaN),
    period: step === 1 ? "day" : step === 7 ? "week" : "irregular",
    isNew: true,
    firstDays: step,
    slack: new Map(),
    missing: [],
    zeros: [],
  };
  values.forEach((value, i) => {
    const at = (i + 1) * step - 1;
    track.values[at] = Number((value || 0).toPrecision(10));
    if (!Number.isNaN(value)) return;
    track.slack.set(first + at, Infinity);
    track.missing.push(first + at);
  });
  return track;
}

/** Whole numbers with the same running total, to the nearest one. */
function wholeNumbers(values: number[]): number[] {
  let owed = 0;
  return values.map((value) => {
    const whole = Math.max(Math.round(value + owed), 0);
    owed += value - whole;
    return whole;
  });
}

/** The plain values behind a track of rolling ones, or else its windows that do not overlap. */
export function unrolled(
  track: Track,
  window: Window,
  { measure }: Unit,
  notices: Notice[],
): Track {
  const { days, isAverage, isCentred, isOnGrid } = window;
  const step = track.period === "week" ? 7 : 1;
  if (track.period === "month" || days % step !== 0) return track;
  const k = days / step;
  const opening = track.first + track.firstDays - 1;
  const published = range(Math.floor((lastDay(track) - opening) / step) + 1)
    .map((i) => opening + i * step)
    .map((day) => track.slack.has(day) ? NaN : track.values[day - track.first]);
  const known = published.filter(Number.isFinite);
  // A share averages over time, so one period's is on the scale of the window's.
  const scale = measure === "share" ? k : isAverage ? days : 1;
  if (k === 1 && scale === 1 || known.length === 0) return track;
  const sums = published.map((value) => isOnGrid ? Math.round(value * scale) : value * scale);
  const last = lastDay(track) + (isCentred && step === 1 ? days >> 1 : 0);
  if (k === 1) return plainTrack(sums, step, last);

  const resolution = isOnGrid ? 1 : resolutionOf(known) * scale;
  const isExact = measure === "count" && resolution === 1;
  const isDetermined = (t: number): boolean => !Number.isNaN(sums[t] + sums[Math.max(t - 1, 0)]);
  const isRecoverable = sums.length > k &&
    range(sums.length).filter(isDetermined).length >= LEAST_KNOWN * sums.length &&
    (isExact || median(known) * scale / k >= LEAST_STEPS * resolution);
  const plain = isRecoverable && unroll(sums, k, resolution, isExact);
  if (plain) {
    notices.push(notice(
      "unrolled",
      `Each ${track.period === "week" ? "week" : "day"}'s own value is worked back from the ` +
        `${days}-day ${isAverage ? "averages" : "sums"}. Single values are estimates.`,
    ));
    const values = (measure === "count" ? wholeNumbers(plain) : plain)
      .map((value, t) => isDetermined(Math.max(t - k + 1, 0)) ? value : NaN);
    return plainTrack(values, step, last);
  }
  notices.push(notice(
    "whole-windows",
    `Gaps, rounding or revisions hide the single values behind the ${days}-day windows, so only ` +
      "windows that do not overlap are used, back from the last.",
  ));
  const apart = (measure === "share" ? published : sums)
    .filter((_, t) => (sums.length - 1 - t) % k === 0);
  return plainTrack(apart, days, last);
}
