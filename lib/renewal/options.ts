import * as z from "zod/mini";
import { sum } from "../core/arrays.ts";
import { date, fixedListOf, type Kind, numberIn, whole } from "../core/option_kinds.ts";
import { option } from "../core/options.ts";
import type { Delay } from "./delay.ts";
import { GENERATION_TIMES, type GenerationTime } from "./generation_time.ts";

/** In days. */
const LONGEST_DELAY = 60;

/** Typed weights may be rounded, or lack their tail. */
const WEIGHTS_SLACK = 0.1;

const durationOf = (days: z.core.$ZodType<number>) =>
  z.union([days, z.object({ mean: days, sd: z.optional(days) }), z.readonly(z.array(z.number()))]);

function readDuration(text: string): unknown {
  const days = text.split(",").map(numberIn);
  if (days.includes(undefined)) return undefined;
  if (days.length <= 2) return { mean: days[0], sd: days[1] };
  // Otherwise a slip, like a third number after a mean and an sd, would pass for weights.
  return Math.abs(sum(days as number[]) - 1) <= WEIGHTS_SLACK ? days : undefined;
}

/** `generationTimeOf` knows the names, and how large an sd each mean allows. */
const generationTime: Kind<GenerationTime> = {
  schema: z.union([z.string(), durationOf(z.number())]),
  type:
    `a mean in days, with or without an sd, weights for the days from 0 on that add up to 1, or one of ${
      Object.keys(GENERATION_TIMES).join(", ")
    }`,
  text: {
    placeholder: `MEAN[,SD]|W0,W1,W2…|${Object.keys(GENERATION_TIMES).join("|")}`,
    read: (text) => /^[a-z]/i.test(text) ? text : readDuration(text),
  },
};

const delay: Kind<Delay> = {
  schema: durationOf(z.number().check(z.gte(0), z.lte(LONGEST_DELAY))),
  type:
    `a mean, with or without an sd, from 0 to ${LONGEST_DELAY} days, or weights for the days from 0 on that add up to 1`,
  text: { placeholder: "MEAN[,SD]|W0,W1,W2…", read: readDuration },
};

export const RENEWAL_OPTIONS = {
  /** The days from one infection to the next, or a preset's name. Default covid, which is 5 ± 2. */
  generationTime: option(generationTime, { default: "covid", keys: ["mean", "sd", "source"] }),
  /** The days from infection to report. Rₜ is then dated by infection. */
  delay: option(delay, { keys: ["mean", "sd"] }),
  /** Leaves this many last days out of Rₜ. By default, those that look incomplete. */
  incompleteDays: option(whole(0)),
  /** Fit at these dates instead of detecting. */
  changePoints: option(fixedListOf(date)),
};
