// eSIR, ANN and LSTM as a study's rivals.

import { messageOf } from "../../core/input_error.ts";
import { type Notice, notice, noticesOf } from "../../core/notice.ts";
import { DEFAULT_SEED } from "../../core/random.ts";
import { mapStored } from "../../io/checkpoints.ts";
import type { PoolOptions } from "../../io/pool.ts";
import type { Evaluation } from "../../sir/one_step/evaluate.ts";
import { firstDays } from "../../sir/series.ts";
import { type Studied, withUsableAdvice } from "../job.ts";
import { type BaselineJob, BASELINES, runBaseline } from "./run.ts";
import { fittedSettings } from "./settings.ts";
import { BASELINE_FITS } from "./stored.ts";

type SlowJob = Pick<BaselineJob, "method" | "series" | "testDays" | "seed">;

/** One baseline's forecasts, or a notice of why there are none. */
export async function tryBaseline(
  job: SlowJob,
): Promise<{ rivals: Evaluation[]; notices: Notice[] }> {
  const { method, series, testDays } = job;
  try {
    const settings = fittedSettings(firstDays(series, series.infected.length - testDays));
    const run = await runBaseline({ ...job, settings, refit: false });
    const { name, predicted, observed, errors } = run;
    return {
      rivals: [{ name, predicted, observed, errors, warnings: [] }],
      notices: noticesOf(run),
    };
  } catch (error) {
    const message = `${method} is left out. ${messageOf(error)}`;
    return { rivals: [], notices: [withUsableAdvice(notice("baseline-left-out", message))] };
  }
}

function jobsOf({ series, detected, options }: Studied): SlowJob[] {
  const testDays = series.infected.length - detected.series.infected.length;
  const seed = options.seed ?? DEFAULT_SEED;
  return testDays ? BASELINES.map((method) => ({ method, series, testDays, seed })) : [];
}

/** The subjects with the three baselines too. Combinations that share a series share their runs. */
export async function withSlowBaselines(
  subjects: Studied[],
  pool: PoolOptions,
): Promise<Studied[]> {
  const keyOf = (job: SlowJob): string => JSON.stringify(job);
  const jobs = new Map(subjects.flatMap(jobsOf).map((job) => [keyOf(job), job]));
  const task = { module: import.meta.url, run: tryBaseline };
  const runs = await mapStored(task, [...jobs.values()], undefined, {
    ...pool,
    kind: BASELINE_FITS,
  });
  const runOf = new Map([...jobs.keys()].map((key, i) => [key, runs[i]]));
  return subjects.map((subject) => {
    const own = jobsOf(subject).map((job) => runOf.get(keyOf(job))!);
    return {
      ...subject,
      rivals: [...own.flatMap(({ rivals }) => rivals), ...subject.rivals],
      notices: [...subject.notices, ...own.flatMap(({ notices }) => notices)],
    };
  });
}
