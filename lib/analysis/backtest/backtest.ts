import { addToGroup, range } from "../../core/arrays.ts";
import { dayOfDate } from "../../core/dates.ts";
import { InputError } from "../../core/input_error.ts";
import type { Warned } from "../../core/notice.ts";
import { checked, optionNotices, type OptionsOf, withNotices } from "../../core/options.ts";
import { type CaseForecaster, checkedPrediction } from "../../forecast/forecaster.ts";
import { OUR_METHOD } from "../../forecast/learnt/forecaster.ts";
import { PARTS } from "../../forecast/learnt/terms.ts";
import { joinScores, type PooledScore, poolScores, type Score } from "../../forecast/scores.ts";
import { mapStored } from "../../io/checkpoints.ts";
import type { PoolOptions } from "../../io/pool.ts";
import type { Vintage } from "../../io/read_counts.ts";
import { findRegion, listedRegions, type Region } from "../../read/regions.ts";
import { lastDate } from "../../reports/counts.ts";
import { SIMPLE_RULES } from "../../sir/baselines/simple.ts";
import { counted } from "../../view/summary.ts";
import { Table } from "../../view/table.ts";
import { percent } from "../../view/text.ts";
import { regionsAsOf, withVintages } from "../as_of.ts";
import {
  BACKTEST_TASK,
  type BacktestJob,
  type BacktestPlan,
  hasRivals,
  type JobScores,
  type OriginPeriod,
  originsOf,
} from "./job.ts";
import { type NowcastScore, scoreNowcast } from "./nowcast.ts";
import { calibrationOf, type PartScore, partScores, without } from "./parts.ts";
import { PAPER_MODELS } from "./sir.ts";
import { scoreTrend, type TrendScores } from "./trend.ts";
import { type AnalysisData, latestRelease } from "../defaults.ts";
import { BACKTEST_OPTIONS } from "../forecast_options.ts";
import { requireDaysOrWeeks } from "../forecast_pool.ts";
import { byPool } from "../peers.ts";
import { hasVersions } from "../revisions.ts";

export interface BacktestOptions extends OptionsOf<typeof BACKTEST_OPTIONS> {}

/** Every method's scores over one period of origins. */
export interface Backtest extends OriginPeriod, Partial<Warned> {
  scores: PooledScore[];
  /** For each quantile level, the share of our weekly outcomes that fell below it. */
  calibration?: { level: number; below: number }[];
  parts?: PartScore[];
  /** How well the chance of a rise has held, on a sample of days. */
  trend?: TrendScores;
  /** For counts with versions: the nowcast's errors, beside those of the counts as reported. */
  nowcast?: NowcastScore[];
}

/** Each job prepares its regions anew, so it takes many origins. */
const ORIGINS_PER_JOB = 60;
/** Preparing reads the whole series, so a longer one gets longer jobs, and not ever more of them. */
const MOST_JOBS = 16;

/** The origins that any of `regions` has in any period, in ascending order. */
function allOrigins(regions: Region[], { periods, every }: BacktestPlan): number[] {
  const origins = regions.flatMap((region) =>
    periods.flatMap((period) => originsOf(region, period, every))
  );
  return [...new Set(origins)].sort((a, b) => a - b);
}

const namesOf = (regions: Region[]): string[] => regions.map(({ region }) => region);

function rollingJobs(regions: Region[], plan: BacktestPlan): BacktestJob[] {
  return byPool(regions).flatMap((group) => {
    const origins = allOrigins(group, plan);
    const ablated: number[] = [];
    for (const origin of origins) {
      if (origin >= (ablated.at(-1) ?? -Infinity) + 7) ablated.push(origin);
    }
    const size = Math.max(ORIGINS_PER_JOB, Math.ceil(origins.length / MOST_JOBS));
    return range(Math.ceil(origins.length / size)).map((i): BacktestJob => ({
      methods: "ours",
      regions: namesOf(group),
      origins: origins.slice(i * size, (i + 1) * size),
      ablated,
    }));
  });
}

function vintageJobs(
  regions: Region[],
  { versioned, periods, every }: BacktestPlan,
): BacktestJob[] {
  const names = new Set(namesOf(regions));
  let latest = -Infinity;
  return versioned!.versions!.flatMap((vintage) => {
    const present = regionsAsOf(versioned!, vintage).filter(({ region }) => names.has(region));
    const origin = Math.max(...present.map((region) => dayOfDate(lastDate(region))));
    const isWithin = ({ from, to }: OriginPeriod): boolean =>
      (!from || origin >= dayOfDate(from)) && (!to || origin <= dayOfDate(to));
    if (origin < latest + every || !periods.some(isWithin)) return [];
    latest = origin;
    return byPool(present).map((group): BacktestJob => (
      { methods: "ours", regions: namesOf(group), origins: [origin], ablated: [origin], vintage }
    ));
  });
}

/** The counts with all their versions: those of `vintages`, or else their own. */
function versionedOf(data: AnalysisData, vintages?: Vintage[]): AnalysisData | undefined {
  const last = vintages?.at(-1);
  if (last) return withVintages({ ...last.data, versions: [last.asOf] }, vintages);
  if ((data.versions?.length ?? 0) < 2) return undefined;
  if (data.regions.some(hasVersions)) return data;
  throw new InputError(
    "These counts were revised, so a backtest on them would see later data. Pass what readVintages gives as `vintages`.",
    { code: "revised-counts" },
  );
}

/** A user's forecasters, with their names and each of their forecasts checked. */
function checkedForecasters(forecasters: CaseForecaster[]): CaseForecaster[] {
  const taken = new Set([
    OUR_METHOD,
    ...PAPER_MODELS,
    ...Object.keys(SIMPLE_RULES),
    ...PARTS.map(without),
  ]);
  const refuse = (message: string): never => {
    throw new InputError(message, { code: "bad-forecaster" });
  };
  const shape =
    "Give `forecasters` as a list of { name, forecast(pool, origin) }, where forecast returns a function of a region's name.";
  if (!Array.isArray(forecasters)) refuse(shape);
  return forecasters.map((forecaster) => {
    if (typeof forecaster?.name !== "string" || typeof forecaster.forecast !== "function") {
      refuse(shape);
    }
    const { name, isCausal } = forecaster;
    if (taken.has(name)) {
      refuse(`The name "${name}" is taken. Give each of the \`forecasters\` its own.`);
    }
    taken.add(name);
    return {
      name,
      isCausal,
      forecast(pool, origin) {
        const predict = forecaster.forecast(pool, origin);
        if (typeof predict !== "function") refuse(shape);
        return (region) =>
          checkedPrediction(
            predict(region),
            `The forecast of "${name}" for ${region} on ${origin}`,
          );
      },
    };
  });
}

function regionsOf(data: AnalysisData, { region, regions }: BacktestOptions): Region[] {
  const names = regions ?? (region === undefined ? undefined : [region]);
  return names ? [...new Set(names.map((name) => findRegion(data, name)))] : listedRegions(data);
}

/** Each region's mean scores, by method and target, from those of the jobs. */
function scoresByRegion(scores: JobScores["scores"]): Score[][] {
  const groups = new Map<string, JobScores["scores"]>();
  for (const score of scores) {
    addToGroup(groups, JSON.stringify([score.region, score.method, score.target]), score);
  }
  const byRegion = new Map<string, Score[]>();
  for (const group of groups.values()) addToGroup(byRegion, group[0].region, joinScores(group));
  return [...byRegion.values()];
}

/**
 * Scores our forecaster, and any of yours, on rolling origins or on vintages, beside the last week
 * carried forward. On unrevised daily counts, the paper's models and the simple rules are scored too.
 */
export async function backtest(
  given: AnalysisData,
  asked: BacktestOptions = {},
): Promise<Backtest[]> {
  const forecasters = checkedForecasters(asked.forecasters ?? []);
  const options = checked(BACKTEST_OPTIONS, asked);
  const { periods = [{}], every = BACKTEST_OPTIONS.every.default! } = options;
  const data = latestRelease(given);
  const versioned = versionedOf(data, options.vintages);
  const regions = regionsOf(data, options);
  regions.forEach(requireDaysOrWeeks);
  const plan = { data, versioned, periods, every };
  const ours = versioned ? vintageJobs(regions, plan) : rollingJobs(regions, plan);
  const rivals = regions.filter((region) => !versioned && hasRivals(data, region)).map((
    region,
  ): BacktestJob => (
    { methods: "rivals", regions: [region.region], origins: allOrigins([region], plan) }
  ));
  const users = forecasters.length ? ours.map((job) => ({ ...job, methods: forecasters })) : [];
  const run = (jobs: BacktestJob[], pool: PoolOptions): Promise<JobScores[][]> =>
    mapStored(BACKTEST_TASK, jobs, plan, { ...pool, kind: "parts of a backtest" });
  // A user's run first, so that a mistake in one shows at once.
  const ofUsers = await run(users, { workers: 1 });
  const results = [
    ...await run(ours, { workers: options.workers }),
    ...await run(rivals, options),
    ...ofUsers,
  ];

  const ofForecasts = periods.map((period, i) => {
    const scored = results.flatMap((result) => result[i].ours);
    const scores = poolScores(scoresByRegion(results.flatMap((result) => result[i].scores)));
    if (scores.length === 0) {
      throw new InputError(
        "No forecast origin lies in these days. A backtest needs at least 58 days, or 16 with an early `from`.",
        { code: "too-few-days" },
      );
    }
    scores.sort((a, b) => Number(a.target > b.target) - Number(a.target < b.target));
    const result = {
      ...period,
      scores,
      calibration: calibrationOf(scored),
      parts: partScores(scored),
    };
    return withNotices<Backtest>(result, optionNotices(BACKTEST_OPTIONS, options));
  });
  if (options.forecastsOnly) return ofForecasts;

  const known = versioned ?? data;
  const names = new Set(namesOf(regions));
  const present = known.regions.filter(({ region }) => names.has(region));
  for (const [i, period] of periods.entries()) {
    const trial = { ...period, workers: options.workers };
    ofForecasts[i].trend = await scoreTrend(known, present, trial);
    if (versioned) ofForecasts[i].nowcast = await scoreNowcast(known, present, trial);
  }
  return ofForecasts;
}

/** A backtest's errors, weighted interval scores (WIS) and coverage, by target and method. */
export function backtestTable({ from, to, scores }: Backtest, id = "backtest"): Table {
  const regions = counted(Math.max(0, ...scores.map((score) => score.regions)), "region");
  const caption =
    `Forecasts of new cases, origins ${from ?? "from the 57th day"} to ${to ?? "the end"}. ` +
    `Relative scores are geometric means, over ${regions}, of the ratio to the same-weekday forecast.`;
  return new Table(
    { id, caption },
    ["Target", "Method", "MAE", "Relative MAE", "WIS", "Relative WIS", "50% cover", "90% cover"],
    scores.map((
      one,
    ) => [
      one.target,
      one.method,
      one.mae,
      one.relativeMae,
      one.wis,
      one.relativeWis,
      percent(one.coverage50),
      percent(one.coverage90),
    ]),
  );
}
