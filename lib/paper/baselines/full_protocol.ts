import { leastBy, range, sum } from "../../core/arrays.ts";
import { noticesOf, warned } from "../../core/notice.ts";
import type { PoolOptions } from "../../io/pool.ts";
import { ARCHITECTURES } from "../../sir/baselines/neural/lstm.ts";
import { mrpe } from "../../sir/one_step/mrpe.ts";
import { firstDays, pairOf } from "../../sir/series.ts";
import type { BaselineJob, BaselineRun } from "../../study/baselines/run.ts";
import { runStored } from "../../study/baselines/stored.ts";

/** The validation days lie this many days before the test days. */
const VALIDATION_SHIFT = 14;

function joinDays(days: BaselineRun[]): BaselineRun {
  const predicted = pairOf((key) => days.flatMap((day) => day.predicted[key]));
  const observed = pairOf((key) => days.flatMap((day) => day.observed[key]));
  return {
    ...days[0],
    predicted,
    observed,
    errors: pairOf((key) => mrpe(predicted[key], observed[key])),
    ...warned(days.flatMap(noticesOf)),
    seconds: sum(days.map((day) => day.seconds)),
    bands: days[0].bands && days.flatMap((day) => day.bands!),
    outlines: days[0].outlines && days.flatMap((day) => day.outlines!),
    members: days[0].members && days.flatMap((day) => day.members!),
  };
}

/** Fresh fits are independent, so each test day is a job of its own and a checkpoint. */
async function runByDay(
  jobs: BaselineJob[],
  pool: PoolOptions,
): Promise<BaselineRun[]> {
  const days = jobs.flatMap((job) =>
    range(job.testDays).map((day) => (
      {
        ...job,
        refit: true,
        testDays: 1,
        series: firstDays(job.series, job.series.infected.length - job.testDays + day + 1),
      }
    ))
  );
  const runs = await runStored(days, { ...pool, resumes: true });
  return jobs.map((job) => joinDays(runs.splice(0, job.testDays)));
}

/** The paper's whole protocol: the LSTM's architecture search, then a fresh fit for every test day. */
export async function runFullProtocol(
  jobs: BaselineJob[],
  pool: PoolOptions,
): Promise<{ jobs: BaselineJob[]; runs: BaselineRun[] }> {
  const searches = jobs.map((job) =>
    job.method !== "LSTM" ? [] : ARCHITECTURES.map((architecture) => ({
      ...job,
      series: firstDays(job.series, job.series.infected.length - VALIDATION_SHIFT),
      settings: { ...job.settings, architecture },
    }))
  );
  const searchDays = sum(searches.flat().map((job) => job.testDays));
  const total = searchDays + sum(jobs.map((job) => job.testDays));
  const from = (offset: number): PoolOptions => ({
    ...pool,
    onProgress: (done) => pool.onProgress?.(offset + done, total),
  });

  const trials = await runByDay(searches.flat(), from(0));
  const outcomes = searches.map((search) => trials.splice(0, search.length));
  const chosen = jobs.map((job, i) => {
    const best = leastBy(outcomes[i], ({ errors }) => errors.infected.mean! + errors.removed.mean!);
    return best ? { ...job, settings: searches[i][outcomes[i].indexOf(best)].settings } : job;
  });
  const runs = await runByDay(chosen, from(searchDays));
  runs.forEach((run, i) => run.seconds += sum(outcomes[i].map((trial) => trial.seconds)));
  return { jobs: chosen, runs };
}
