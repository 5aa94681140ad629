// The replay under other seeds.

import type { FitOptions } from "../../analysis/prepare_region.ts";
import { mean } from "../../core/arrays.ts";
import { mapOnPool, type PoolOptions } from "../../io/pool.ts";
import { type ModelName, MODELS } from "../../models/hybrid.ts";
import { type Pair, pairOf } from "../../sir/series.ts";
import type { Verdict } from "../../view/exhibit.ts";
import { Table } from "../../view/table.ts";
import { percent } from "../../view/text.ts";
import { published } from "../claims/published.ts";
import { sameDates } from "../claims/rules.ts";
import { type PaperData, shortName } from "../settings.ts";
import { fitRegion } from "../analyses.ts";
import { OTHER_SEEDS } from "./study.ts";
import { datesOf, fitEveryModel, type RegionalStudy } from "./subjects.ts";

/** One region under one seed. */
export interface SeedRun {
  name: string;
  dates: string[];
  /** Those of the regions that the paper forecasts, with the day number halved. */
  breaks?: string[];
  /** Their MRPE by model, without the look-ahead. */
  errors?: Record<ModelName, Pair>;
}

interface SeedJob {
  options: FitOptions;
  forecasts: boolean;
}

export function runSeed({ options, forecasts }: SeedJob, data: PaperData): SeedRun {
  const name = shortName(options.region!);
  if (!forecasts) return { name, dates: datesOf(fitRegion(data, options)) };
  const fit = fitRegion(data, { ...options, model: "3" });
  const blind = fitEveryModel(data, { ...options, lookAhead: false });
  const errors = MODELS.map((model) => [
    model,
    pairOf((key) => blind[model].test!.errors[key].mean ?? NaN),
  ]);
  const breaks = fit.autoregression!.halvedBreaks;
  return { name, dates: datesOf(fit), breaks, errors: Object.fromEntries(errors) };
}

/** Every region of the study under 20 other seeds, with nothing else changed. */
export function repeatWithSeeds(study: RegionalStudy, pool: PoolOptions = {}): Promise<SeedRun[]> {
  const jobs = study.subjects.flatMap(({ name, options }) =>
    OTHER_SEEDS.map((seed) => ({
      options: { ...options, seed },
      forecasts: study.forecasted.some((one) => one.name === name),
    }))
  );
  return mapOnPool({ module: import.meta.url, run: runSeed }, jobs, study.data, pool);
}

/** How a run's dates compare with the published ones, by the rule for dates. */
export function verdictOnDates({ name, dates }: SeedRun): Verdict {
  return sameDates(dates)(published(`${name}/changePoints`) ?? "").verdict;
}

export function seedTable({ level, subjects }: RegionalStudy, runs: SeedRun[]): Table {
  const rows = subjects.map(({ name }) => {
    const own = runs.filter((run) => run.name === name);
    const count = (isMet: (run: SeedRun) => boolean): number => own.filter(isMet).length;
    const printedBreaks = published(`${name}/residualBreaks`);
    return {
      name,
      same: count((run) => verdictOnDates(run) === "reproduced"),
      near: count((run) => verdictOnDates(run) !== "differs"),
      sets: new Set(own.map(({ dates }) => `${dates}`)).size,
      sameBreaks: printedBreaks &&
        count(({ breaks }) => sameDates(breaks!)(printedBreaks).verdict === "reproduced"),
    };
  });
  const seeds = OTHER_SEEDS.length;
  const share = percent(mean(rows.map(({ same }) => same / seeds)));
  const counts = rows.map(({ name, same }) => `${name} ${same}`).join(", ");
  const text = `Of ${seeds} other seeds, this many give the published dates: ${counts}. ` +
    `That is ${share} of the runs.`;
  return new Table(
    {
      id: `${level}-seeds`,
      caption: `The replay under ${seeds} other seeds, with nothing else changed: how many give …`,
      findings: level === "states" ? [{ id: "seeds", text }] : undefined,
    },
    [
      "Region",
      "The published dates",
      "As many dates, each within a week",
      "The published residual breaks",
      "Different sets of dates",
    ],
    rows.map(({ name, same, near, sameBreaks, sets }) => [name, same, near, sameBreaks, sets]),
  );
}
