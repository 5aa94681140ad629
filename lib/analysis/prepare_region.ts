import { addDays, dayOfDate, daysBetween } from "../core/dates.ts";
import { InputError, requirePositive, requireWhole } from "../core/input_error.ts";
import { countsUntil, handleFaults } from "../io/faults.ts";
import type { Dataset, Region } from "../io/regions.ts";
import type { ModelName } from "../models/hybrid.ts";
import type { Method, Model1Options } from "../models/model1.ts";
import type { Model3Options } from "../models/model3.ts";
import { FIRST_DAY, settingsFor } from "../paper/settings.ts";
import {
  INFECTIOUS_DAYS,
  type RemovalOptions,
  removalRule,
  REMOVED_PER_DEATH,
  toSeries,
} from "../sir/compartments.ts";
import { between, lastDate, type Series } from "../sir/series.ts";
import { REPORTING_HORIZON, type UnderReportingSearch } from "../sir/under_reporting.ts";

/** Counts by region. With `paper` set, a fit takes the paper's window and settings by default. */
export interface PaperData extends Dataset {
  paper?: {
    level: "state" | "county";
    /** Miles between states. */
    miles?: Record<string, Record<string, number>>;
    /** A later release of the same regions, used for windows that end after this one. */
    later?: Region[];
  };
}

export interface FitOptions extends Model1Options, Model3Options, RemovalOptions {
  /** A name or FIPS code. May be left out if there is one region. */
  region?: string;
  /** Default `"1"`. */
  model?: ModelName;
  from?: string;
  /** The last training day. */
  to?: string;
  /** Days after `to` to forecast, one step at a time. */
  testDays?: number;
  population?: number;
  /** Names the neighbours, instead of finding them by distance or similarity. */
  neighbors?: readonly string[];
  /** How far a neighbour by distance may lie. */
  neighborMiles?: number;
  /** `false` turns off the paper's use of the test days in choosing similar regions. */
  lookAhead?: boolean;
}

/** One region made ready for a fit. */
export interface Study {
  data: PaperData;
  region: Region;
  /** The training days, then the test days. */
  series: Series;
  to: string;
  testDays: number;
  removal: RemovalOptions;
  model1: Model1Options & { method: Method };
  warnings: string[];
}

/** The last training day: `to`, or the default less what the test days need. */
function trainingEnd(
  region: Region,
  usual: string | undefined,
  options: FitOptions,
  warnings: string[],
): string {
  const { to, testDays = 0 } = options;
  const last = lastDate(region);
  const latest = addDays(last, -testDays);
  if (to === undefined) {
    if (usual === undefined || usual <= latest) return usual ?? latest;
    warnings.push(
      `The data end on ${last}, so the fit ends on ${latest} instead of the paper's ${usual}.`,
    );
    return latest;
  }
  if (daysBetween(to, latest) >= 0) return to;
  if (testDays > 0) {
    throw new InputError(
      `${region.region} ends on ${last}, too early for ${testDays} test days. Use --to ${latest} or earlier.`,
    );
  }
  warnings.push(`The data end on ${last}, before ${to}.`);
  return last;
}

function removalWarning(counts: Region, removal: RemovalOptions): string[] {
  const rule = removalRule(counts, removal);
  if (rule === "deaths" && removal.removedPerDeath === undefined) {
    return [
      `Recoveries are unknown, so R is ${REMOVED_PER_DEATH} × deaths, as in the paper. Change it with --k or --infectious-days.`,
    ];
  }
  if (rule === "period" && removal.infectiousDays === undefined) {
    return [
      `Deaths and recoveries are unknown, so R assumes an infectious period of ${INFECTIOUS_DAYS} days. Set it with --infectious-days.`,
    ];
  }
  return [];
}

/** Chooses the window, the rule for R and the detector's settings. It reads no day after the test days. */
export function prepareStudy(data: PaperData, found: Region, options: FitOptions = {}): Study {
  const { testDays = 0, method = data.paper ? "paper" : "exact", population = found.population } =
    options;
  requireWhole("The number of test days", testDays, 0, 10_000);
  if (population !== undefined) requirePositive("The population", population);
  for (const date of [options.from, options.to]) if (date !== undefined) dayOfDate(date);
  const settings = data.paper && settingsFor(found);
  const warnings = [...data.warnings];
  if (data.paper?.later && addDays(options.to ?? settings!.to, testDays) > lastDate(found)) {
    data = { ...data, regions: data.paper.later };
    found = data.regions.find(({ region }) => region === found.region)!;
  }

  const region = { ...found, population };
  const to = trainingEnd(region, settings?.to, options, warnings);
  const end = addDays(to, testDays);
  const counts = handleFaults(countsUntil(region, end));
  const removal = {
    infectiousDays: options.infectiousDays,
    removedPerDeath: options.removedPerDeath ?? settings?.removedPerDeath,
  };
  const earliest = Math.max(
    daysBetween(region.start, options.from ?? (data.paper ? FIRST_DAY : region.start)),
    0,
  );
  const firstCase = counts.cases.findIndex((count, day) => day >= earliest && count > 0);
  const from = addDays(region.start, firstCase);
  if (firstCase < 0 || from > to) {
    const window = options.from ? `from ${options.from} to ${to}` : `up to ${to}`;
    throw new InputError(
      `${region.region} has no cases ${window}; its data run from ${region.start} to ${
        lastDate(region)
      }. ` +
        `Choose other dates or another region.`,
    );
  }
  warnings.push(...counts.warnings, ...removalWarning(counts, removal));
  if (population === undefined) {
    warnings.push(
      "The population is unknown, so everyone counts as susceptible (S/N = 1). Give it with --population.",
    );
  }

  const asInPaper = settings && method === "paper";
  const asked: UnderReportingSearch = options.underReporting ??
    { form: asInPaper ? "quadratic" : "none" };
  const defaults = {
    horizon: REPORTING_HORIZON,
    grid: asked.form === "quadratic" ? settings?.grid : undefined,
  };
  const model1 = {
    ...options,
    method,
    criterion: options.criterion ?? settings?.criterion,
    underReporting: { ...defaults, ...asked },
  };
  return {
    data,
    region,
    series: between(toSeries(counts, removal), from, end),
    to,
    testDays,
    removal,
    model1,
    warnings,
  };
}
