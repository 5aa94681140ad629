// The replay under other seeds.

import type { FitOptions } from "../../analysis/fit_options.ts";
import { mean, range } from "../../core/arrays.ts";
import { mapStored } from "../../io/checkpoints.ts";
import type { PoolOptions } from "../../io/pool.ts";
import { type ModelName, MODELS } from "../../sir/hybrid.ts";
import { type Pair, pairOf } from "../../sir/series.ts";
import type { Verdict } from "../../view/exhibit.ts";
import { Table } from "../../view/table.ts";
import { percent } from "../../view/text.ts";
import { published } from "../claims/published.ts";
import { sameDates } from "../claims/rules.ts";
import { fitSir } from "../fits.ts";
import { nameInTables, type PaperData } from "../settings.ts";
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
  const name = nameInTables(options.region!);
  if (!forecasts) return { name, dates: datesOf(fitSir(data, options)) };
  const fit = fitSir(data, { ...options, model: "3" });
  const blind = fitEveryModel(data, { ...options, lookAhead: false });
  const errors = MODELS.map((model) => [
    model,
    pairOf((key) => blind[model].test!.errors[key].mean ?? NaN),
  ]);
  const breaks = fit.autoregression!.halvedBreaks;
  return { name, dates: datesOf(fit), breaks, errors: Object.fromEntries(errors) };
}

/** The first whole numbers that are not the study's own seed. */
function otherSeeds({ parameters }: RegionalStudy): readonly number[] {
  if (!parameters) return OTHER_SEEDS;
  const candidates = range(parameters.replicates + 1).map((i) => i + 1);
  return candidates.filter((seed) => seed !== parameters.seed).slice(0, parameters.replicates);
}

/** Every region of the study under other seeds, with nothing else changed. */
export function repeatWithSeeds(study: RegionalStudy, pool: PoolOptions = {}): Promise<SeedRun[]> {
  const jobs = study.subjects.flatMap(({ name, options }) =>
    otherSeeds(study).map((seed) => ({
      options: { ...options, seed },
      forecasts: study.forecasted.some((one) => one.name === name),
    }))
  );
  const task = { module: import.meta.url, run: runSeed };
  return mapStored(task, jobs, study.data, { ...pool, kind: "runs under other seeds" });
}

/** How a run's dates compare with the published ones, by the rule for dates. */
export function verdictOnDates({ name, dates }: SeedRun): Verdict {
  return sameDates(dates)(published(`${name}/changePoints`) ?? "").verdict;
}

/** With no published dates to compare with, the other seeds are compared with the study's own. */
function ownSeedTable({ level, subjects }: RegionalStudy, runs: SeedRun[]): Table {
  const rows = subjects.map(({ name, detected }) => {
    const sets = runs.filter((run) => run.name === name).map(({ dates }) => `${dates}`);
    const same = sets.filter((dates) => dates === `${datesOf(detected)}`);
    return [name, sets.length, same.length, new Set(sets).size];
  });
  return new Table(
    { id: `${level}-seeds`, caption: "The change points under other seeds." },
    ["Region", "Other seeds", "With the same dates", "Different sets of dates"],
    rows,
  );
}

export function seedTable(study: RegionalStudy, runs: SeedRun[]): Table {
  if (study.isOwn) return ownSeedTable(study, runs);
  const { level, subjects } = study;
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
