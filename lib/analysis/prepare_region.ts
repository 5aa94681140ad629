import { addDays, daysBetween, earlierOf, laterOf, requireDateLike } from "../core/dates.ts";
import { InputError } from "../core/input_error.ts";
import { type Notice, notice, noticesOf } from "../core/notice.ts";
import { findRegion, type Region } from "../read/regions.ts";
import { generationTimeOf } from "../renewal/generation_time.ts";
import { reportsOf } from "../reports/case_reports.ts";
import { type Counts, countsUntil, lastDate } from "../reports/counts.ts";
import { handleFaults } from "../reports/faults.ts";
import { type RemovalOptions, removalRule, toSeries } from "../sir/compartments.ts";
import type { Method, Model1Options } from "../sir/model1.ts";
import { INFECTIOUS_DAYS, REMOVED_PER_DEATH } from "../sir/options.ts";
import { between, type Series } from "../sir/series.ts";
import { REPORTING_HORIZON } from "../sir/under_reporting.ts";
import { type AnalysisData, defaultsOf, latestRelease, type RegionDefaults } from "./defaults.ts";
import type { FitOptions, Form } from "./fit_options.ts";

/** One region made ready for a fit. */
export interface PreparedRegion {
  data: AnalysisData;
  region: Region;
  defaults: RegionDefaults;
  form: Form;
  /** The training days, then the test days. */
  series: Series;
  to: string;
  testDays: number;
  removal: RemovalOptions;
  /** What R was made from. */
  removedBy: ReturnType<typeof removalRule>;
  model1: Model1Options & { method: Method };
  notices: Notice[];
}

/** The last training day: `to`, or the default less what the test days need. */
function trainingEnd(
  region: Region,
  usual: string | undefined,
  { to, testDays = 0 }: FitOptions,
  notices: Notice[],
): string {
  const last = lastDate(region);
  const latest = addDays(last, -testDays);
  if (to === undefined) {
    if (usual === undefined || usual <= latest) return usual ?? latest;
    notices.push(notice(
      "ends-early",
      `The data end on ${last}, so the fit ends on ${latest} instead of the paper's ${usual}.`,
    ));
    return latest;
  }
  if (daysBetween(to, latest) >= 0) return addDays(to, 0);
  if (testDays > 0) {
    throw new InputError(
      `${region.region} ends on ${last}, too early for ${testDays} test days. ` +
        `Use \`to: "${latest}"\` or earlier.`,
      { code: "beyond-data" },
    );
  }
  notices.push({ ...notice("ends-early", `The data end on ${last}, before ${to}.`), option: "to" });
  return last;
}

/** The first day from `from` to `to` on which the region has had a case. */
function firstCaseDate(region: Region, to: string, from?: string, usual?: string): string {
  const earliest = daysBetween(region.start, from ?? usual ?? region.start);
  const day = region.cases.findIndex((count, day) => day >= earliest && count > 0);
  const date = addDays(region.start, day);
  if (day >= 0 && daysBetween(date, to) >= 0) return date;
  const window = from ? `from ${from} to ${to}` : `up to ${to}`;
  throw new InputError(
    `${region.region} has no cases ${window}; its data run from ${region.start} to ` +
      `${lastDate(region)}. Choose other dates or another region.`,
    { code: "no-cases" },
  );
}

/** The options that only the SIR form has. */
const SIR_OPTIONS = [
  "method",
  "removedPerDeath",
  "infectiousDays",
  "underReporting",
  "changeRows",
  "detector",
] as const;

function formOf(counts: Counts, options: FitOptions, defaults: RegionDefaults): Form {
  const sirOption = SIR_OPTIONS.find((name) => options[name] !== undefined);
  if (options.form === "renewal" && sirOption) {
    throw new InputError(
      `\`${sirOption}\` belongs to the SIR form. Leave it out, or leave out \`form\`.`,
      { code: "conflicting-options" },
    );
  }
  const keepsSir = sirOption || counts.recovered || defaults.method || defaults.removedPerDeath;
  return options.form ?? (keepsSir ? "sir" : "renewal");
}

/** The first day of the report that ends on `date`, but none before `from`. */
function reportStart(region: Region, date: string, from: string = region.start): string {
  const day = daysBetween(region.start, date);
  const first = reportsOf(region).find(({ last }) => last === day)?.first ?? day;
  return laterOf(addDays(region.start, Math.max(first, 0)), from);
}

/** The assumptions about the removed and the susceptible that nobody chose. */
function assumptionNotices(counts: Region, removal: RemovalOptions): Notice[] {
  const notices: Notice[] = [];
  const rule = removalRule(counts, removal);
  if (rule === "deaths" && removal.removedPerDeath === undefined) {
    notices.push(notice(
      "removed-from-deaths",
      `Recoveries are unknown, so R is ${REMOVED_PER_DEATH} × deaths, as in the paper. ` +
        "Change it with `removedPerDeath` or `infectiousDays`.",
    ));
  }
  if (rule === "period" && removal.infectiousDays === undefined) {
    notices.push(notice(
      "removed-from-period",
      "Deaths and recoveries are unknown, so R assumes an infectious period of " +
        `${INFECTIOUS_DAYS} days. Set it with \`infectiousDays\`.`,
    ));
  }
  if (counts.population === undefined) {
    notices.push(notice(
      "no-population",
      "The population is unknown, so everyone counts as susceptible (S/N = 1). " +
        "Give it with `population`.",
    ));
  }
  return notices;
}

/** `earlierInfected` is I from the outbreak's first day to the day before the fit's first. */
function detectorOptions(
  options: FitOptions,
  defaults: RegionDefaults,
  earlierInfected: number[],
): PreparedRegion["model1"] {
  const method = options.method ?? defaults.method ?? "exact";
  const corrects = defaults.quadraticGrid && method === "paper";
  const asked = options.underReporting ?? { form: corrects ? "quadratic" : "none" };
  const grid = asked.form === "quadratic" ? defaults.quadraticGrid : undefined;
  return {
    ...options,
    method,
    criterion: options.criterion ?? defaults.criterion,
    underReporting: {
      horizon: REPORTING_HORIZON,
      grid,
      ...asked,
      ...(earlierInfected.length > 0 || asked.earlierInfected) && { earlierInfected },
    },
  };
}

/** Says where u(t) starts, unless the data's own settings have chosen that day. */
function clockNotices(
  { underReporting }: Model1Options,
  dayOne: string,
  from: string,
  defaults: RegionDefaults,
): Notice[] {
  const corrects = underReporting?.share || underReporting?.form !== "none";
  if (!corrects || defaults.from && dayOne === from) return [];
  const message = dayOne === from
    ? `u(t) takes ${dayOne}, the first day with a case in these data, as the outbreak's day 1. ` +
      "If the outbreak began earlier, it corrects for too much."
    : `u(t) and the corrected I count from ${dayOne}, the first day with a case, although the fit ` +
      `starts on ${from}.`;
  return [notice("under-reporting-start", message)];
}

/** Chooses the window, the rule for R and the detector's settings. It reads no day after the test days. */
export function prepareRegion(
  given: AnalysisData,
  found: Region,
  options: FitOptions = {},
): PreparedRegion {
  const { testDays = 0 } = options;
  // A rate or a share has been divided by its population already.
  const isCount = (found.reports?.measure ?? "count") === "count";
  const population = isCount ? options.population ?? found.population : undefined;
  for (const date of [options.from, options.to]) requireDateLike(found.start, date);

  const defaults = { ...defaultsOf(given, found), ...options.asOf && { to: undefined } };
  const wanted = options.to ?? defaults.to;
  const needsLater = given.later && wanted && addDays(wanted, testDays) > lastDate(found);
  const data = needsLater ? latestRelease(given) : given;
  const region = { ...needsLater ? findRegion(data, found.region) : found, population };

  const notices = noticesOf(data);
  const to = trainingEnd(region, defaults.to, options, notices);
  const firstCase = firstCaseDate(region, to, options.from, defaults.from);
  const end = addDays(to, testDays);
  const counts = handleFaults(countsUntil(region, end), to);
  const form = formOf(counts, options, defaults);
  const isSir = form === "sir";
  const from = isSir ? firstCase : reportStart(region, firstCase, options.from ?? defaults.from);
  const removal: RemovalOptions = isSir
    ? {
      infectiousDays: options.infectiousDays,
      removedPerDeath: options.removedPerDeath ?? defaults.removedPerDeath,
    }
    : { infectiousDays: generationTimeOf(options.generationTime).mean };
  const countNotices = isSir
    ? [...counts.notices, ...assumptionNotices(counts, removal)]
    : counts.notices.filter(({ code }) => code !== "deaths-fall");
  const compartments = toSeries(counts, removal);
  // Moving the window must not restart u(t).
  const dayOne = firstCaseDate(region, to, earlierOf(from, defaults.from ?? region.start));
  const earlier = isSir ? between(compartments, dayOne, addDays(from, -1)).infected : [];
  const model1 = detectorOptions(options, isSir ? defaults : {}, earlier);
  return {
    data,
    region,
    defaults,
    form,
    series: between(compartments, from, end),
    to,
    testDays,
    removal,
    removedBy: removalRule(counts, removal),
    model1,
    notices: [...notices, ...countNotices, ...clockNotices(model1, dayOne, from, defaults)],
  };
}

/** The training days as compartments. */
export function trainingOf({ series, to }: PreparedRegion): Series {
  return between(series, series.start, to);
}
