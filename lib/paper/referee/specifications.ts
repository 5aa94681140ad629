// The replay of the authors' run, under every combination of the choices in `grid.ts`.

import type { FitOptions } from "../../analysis/fit_options.ts";
import { groupBy, sum } from "../../core/arrays.ts";
import { addDays, dayOfDate } from "../../core/dates.ts";
import { storedEntry } from "../../io/checkpoints.ts";
import type { PoolOptions } from "../../io/pool.ts";
import { findRegion } from "../../read/regions.ts";
import { agreement } from "../../sir/detector/agreement.ts";
import { runStudy, type Study } from "../../study/study.ts";
import { prepareRegion } from "../fits.ts";
import { publishedDates } from "../regional/subjects.ts";
import { authorsRun } from "../replay.ts";
import {
  FIVE_STATES,
  type PaperData,
  settingsFor,
  SIX_STATES,
  TEST_DAYS,
  withPaperDefaults,
} from "../settings.ts";
import { GRID } from "./grid.ts";

/** One state under one combination of choices. */
export interface Specification {
  region: string;
  kFactor: number;
  blockDays: number;
  horizon: number;
  gridOfA: "the authors'" | "coarser";
  startDelay: number;
  seed: number;
  /** Every choice is the authors'. */
  isReplay: boolean;
  dates: string[];
  /** Of those with the published dates, within seven days: 1 is full agreement, and 0 none. */
  agreement: number;
  /** Model 2.3's. The paper fits only Model 1 to Michigan. */
  alpha: number | null;
  /** Model 3's MRPE of I over Model 1's. */
  errorRatio: number | null;
}

type Corrections = { horizon: number; grid?: number[] };

function studyOf(
  states: PaperData,
  region: string,
  { horizon, grid }: Corrections,
  pool: PoolOptions,
) {
  const replay = authorsRun(region);
  const ownK = replay.removedPerDeath ?? settingsFor({ region }).removedPerDeath;
  const { start } = prepareRegion(states, findRegion(states, region)).series;
  const isForecast = FIVE_STATES.includes(region);
  const underReporting: FitOptions["underReporting"] = grid
    ? { form: "quadratic", horizon, grid }
    : { form: "quadratic", ...replay.underReporting, horizon };
  const vary = {
    k: GRID.kFactor.map((factor) => factor * ownK),
    blockDays: GRID.blockDays,
    from: GRID.startDelay.map((delay) => addDays(start, delay)),
    seed: GRID.seed,
  };
  const study = runStudy(withPaperDefaults(states), {
    ...replay,
    ...pool,
    underReporting,
    vary,
    lookAhead: true,
    models: isForecast ? ["1", "3"] : ["1"],
    testDays: isForecast ? TEST_DAYS : 0,
  });
  return { study, vary };
}

function rowsOf(
  { windows, changePoints, alphas, errors }: Study,
  vary: { k: number[]; from: string[] },
  { horizon, grid }: Corrections,
): Specification[] {
  const keyOf = ({ k, blockDays, from, seed }: Record<string, unknown>): string =>
    `${[k, blockDays, from, seed]}`;
  const datesBy = groupBy(changePoints, keyOf);
  const alphasBy = groupBy(alphas, keyOf);
  const errorsBy = groupBy(errors.filter(({ series }) => series === "I"), keyOf);
  return windows.map((row) => {
    const dates = (datesBy.get(keyOf(row)) ?? []).map(({ date }) => date);
    const errorOf = (model: string) =>
      errorsBy.get(keyOf(row))?.find((one) => one.model === model)?.mrpe;
    const choices = {
      kFactor: GRID.kFactor[vary.k.indexOf(Number(row.k))],
      blockDays: Number(row.blockDays),
      horizon,
      startDelay: GRID.startDelay[vary.from.indexOf(String(row.from))],
      seed: Number(row.seed),
    };
    const areAuthors = Object.entries(choices).every(([name, value]) =>
      value === GRID[name as keyof typeof choices][0]
    );
    return {
      region: row.region,
      ...choices,
      gridOfA: grid ? "coarser" : "the authors'",
      isReplay: areAuthors && !grid,
      dates,
      agreement: agreement(
        dates.map(dayOfDate),
        publishedDates(row.region, "changePoints").map(dayOfDate),
      ),
      alpha: alphasBy.get(keyOf(row))?.[0].alpha ?? null,
      errorRatio: errorOf("3")! / errorOf("1")! || null,
    };
  });
}

/** The fits are large, so only their rows are stored. */
async function specificationsOf(
  states: PaperData,
  region: string,
  correction: Corrections,
  pool: PoolOptions,
): Promise<Specification[]> {
  const inputs = [states, region, correction, GRID];
  const entry = storedEntry<Specification[]>("parts of the specification curve", () => inputs);
  const stored = entry.read();
  if (stored) return stored;
  const { study, vary } = studyOf(states, region, correction, pool);
  return entry.write(rowsOf(await study, vary, correction));
}

/**
 * The paper's six states under every combination of k, the block size, H, the grid of a, the first day
 * and the seed. All else is the replay of the authors' run, with its look-ahead.
 */
export async function runSpecifications(
  states: PaperData,
  pool: PoolOptions = {},
): Promise<Specification[]> {
  const corrections = GRID.horizon.flatMap((horizon) =>
    GRID.gridOfA.map((grid) => ({ horizon, grid }))
  );
  const parts: Specification[][] = [];
  for (const region of SIX_STATES) {
    for (const correction of corrections) {
      const before = sum(parts.map(({ length }) => length));
      const onProgress = (done: number, each: number): void =>
        pool.onProgress?.(before + done, each * corrections.length * SIX_STATES.length);
      parts.push(await specificationsOf(states, region, correction, { ...pool, onProgress }));
    }
  }
  return parts.flat();
}
