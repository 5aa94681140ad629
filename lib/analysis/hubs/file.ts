import { quantiles, range, sum } from "../../core/arrays.ts";
import {
  addDays,
  dateOfDay,
  dayOfDate,
  daysBetween,
  examples,
  laterOf,
  weekdayOf,
} from "../../core/dates.ts";
import { InputError } from "../../core/input_error.ts";
import { notice, type Warned, warned } from "../../core/notice.ts";
import { checked, type OptionsOf } from "../../core/options.ts";
import { type Observed, observedOf } from "../../forecast/observed.ts";
import { LONGEST_HORIZON } from "../../forecast/projection/project.ts";
import { findRegion, type Region } from "../../read/regions.ts";
import { usState } from "../../read/us_states.ts";
import { reportSeriesOf } from "../../reports/case_reports.ts";
import { type Cell, Table } from "../../view/table.ts";
import { type AnalysisData, latestRelease } from "../defaults.ts";
import { type Failure, orFailure } from "../failure.ts";
import { forecastOptionNotices, HUB_OPTIONS } from "../forecast_options.ts";
import { forecastAll, forecastRegion, type RegionForecast } from "../forecast_region.ts";
import { allowed, brokenRule, type HubRules, hubRules } from "./config.ts";

export interface HubOptions extends OptionsOf<typeof HUB_OPTIONS> {
  /** The hub's tasks.json, parsed. */
  hubConfig: unknown;
  /** Like "wk inc flu hosp". */
  target: string;
}

const WEEKDAYS = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];
const weekdayName = (date: string): string => WEEKDAYS[weekdayOf(dayOfDate(date))];

/** The round, and its reference date, for data that end on `origin`. */
function chooseRound(rounds: HubRules[], origin: string, asked?: string): [HubRules, string] {
  for (const rules of rounds) {
    const dates = allowed(rules.columns[rules.dateColumn]).map(String).sort();
    const lead = rules.step * Math.max(Math.min(...allowed(rules.columns.horizon).map(Number)), 0);
    const daysToFirst = (date: string): number => daysBetween(origin, date) + lead;
    const date = dates.find((date) =>
      asked ? date === asked : daysToFirst(date) > 0 && daysToFirst(date) <= 7
    );
    if (date) return [rules, date];
  }
  const dates = allowed(rounds[0].columns[rounds[0].dateColumn]);
  throw brokenRule(
    `${rounds[0].dateColumn} must be one of its dates from ${dates[0]} to ${dates.at(-1)}, and ` +
      `${
        asked ? `${asked} is not` : `none follows data that end on ${origin}`
      }. Set \`to\` or \`referenceDate\`.`,
  );
}

/** Each path's total over the step that ends on `end`. Days up to the origin are as reported. */
function totalsOf(
  forecast: RegionForecast,
  observed: Observed,
  end: string,
  step: number,
): number[] | undefined {
  const ahead = daysBetween(forecast.origin, end);
  if (ahead < 1 || ahead > LONGEST_HORIZON) return undefined;

  if (observed.isWeekly && step !== 7) {
    throw brokenRule("its target is daily, and the counts are weekly.");
  }
  if (observed.isWeekly && observed.weekEnd(dayOfDate(end)) !== dayOfDate(end)) {
    const ours = weekdayName(dateOfDay(observed.weekEnd(dayOfDate(end))));
    throw brokenRule(
      `its weeks end on ${
        weekdayName(end)
      }, and the counts' on ${ours}. Check \`weeks\` and \`weekDate\`.`,
    );
  }
  const seen = range(Math.max(step - ahead, 0)).map((back) =>
    observed.reported(dayOfDate(forecast.origin) - back) || 0
  );
  return forecast.paths!.map((path) => Math.max(sum(seen), 0) + sum(path, ahead - step, ahead));
}

/** The cells of the task's columns. `known` has those that the forecast decides. */
function taskCells({ columns }: HubRules, known: Record<string, Cell>): Cell[] {
  return Object.entries(columns).map(([name, choices]) => {
    const values = allowed(choices);
    if (values.length === 0) return "NA";
    const value = known[name] ?? (values.length === 1 ? values[0] : undefined);
    if (value === undefined) {
      throw brokenRule(`it needs a value of "${name}", which the counts do not give.`);
    }
    if (!values.includes(value!)) throw brokenRule(`${name} may not be ${value}.`);
    return value;
  });
}

function outputRows(rules: HubRules, totals: number[], location: string): Cell[][] {
  const checked = (value: number): number => {
    if (value < rules.least || value > rules.most) {
      throw brokenRule(
        `values must lie from ${rules.least} to ${rules.most}, and ${location} has ${
          Math.round(value)
        }.`,
      );
    }
    return Number(value.toFixed(rules.isWhole ? 0 : 3));
  };
  if (rules.samples > totals.length) {
    throw brokenRule(`it needs ${rules.samples} samples, and there are ${totals.length}.`);
  }
  return [
    ...quantiles(totals, rules.levels).map((
      value,
      i,
    ) => ["quantile", rules.levels[i], checked(value)]),
    ...range(rules.samples).map((
      i,
    ) => [
      "sample",
      `${location}-${i + 1}`,
      checked(totals[Math.floor((i + 0.5) * totals.length / rules.samples)]),
    ]),
  ];
}

/** A model-output file that follows a hub's rules, for `region` or else for all regions. */
export function hubFile(
  given: AnalysisData,
  asked: HubOptions,
): Required<Warned> & { csv: string; referenceDate: string } {
  const options = checked(HUB_OPTIONS, asked);
  const rounds = hubRules(options.hubConfig, options.target);
  const settings = { ...options, horizon: LONGEST_HORIZON, paths: true };
  // Hubs take the nation beside its states.
  const aggregates = given.regions.filter(({ region, standing }) =>
    standing === "aggregate" && allowed(rounds[0].columns.location).includes(region)
  );
  const forecastOf = ({ region }: Region) =>
    orFailure(region, () => forecastRegion(given, { ...settings, region }));
  const results = options.region === undefined
    ? [...forecastAll(given, settings), ...aggregates.map(forecastOf)]
    : [forecastRegion(given, settings)];
  const forecasts = results.filter((result) => "days" in result);
  if (forecasts.length === 0) {
    throw new InputError(`No region could be forecast. ${(results[0] as Failure).error}`);
  }
  const origin = forecasts.map((forecast) => forecast.origin).reduce(laterOf);
  const [rules, referenceDate] = chooseRound(rounds, origin, options.referenceDate);
  const { columns, step } = rules;
  const horizons = allowed(columns.horizon).map(Number).sort((a, b) => a - b);

  const rows: Cell[][] = [];
  const leftOut: string[] = [];
  const written = new Set<string>();
  for (const forecast of forecasts) {
    const { region, fips } = forecast;
    const names = [
      fips,
      region,
      usState(region)?.postal,
      /^(united states|usa)$/i.test(region) ? "US" : undefined,
    ];
    const location = columns.location
      ? names.find((name) => allowed(columns.location).includes(name!))
      : region;
    if (!location) {
      leftOut.push(region);
      continue;
    }
    const before = rows.length;
    const observed = observedOf(reportSeriesOf(findRegion(latestRelease(given), region)));
    for (const horizon of horizons) {
      const end = addDays(referenceDate, step * horizon);
      const totals = totalsOf(forecast, observed, end, step);
      if (!totals && columns.horizon.required?.includes(horizon)) {
        throw brokenRule(
          `it requires horizon ${horizon}, but ${end} is not in the ${LONGEST_HORIZON} days after ${forecast.origin}.`,
        );
      }
      if (!totals) continue;
      const known = {
        ...rules.keys,
        [rules.dateColumn]: referenceDate,
        horizon,
        location,
        target_end_date: end,
        target_date: end,
      };
      const cells = taskCells(rules, known);
      rows.push(...outputRows(rules, totals, location).map((output) => [...cells, ...output]));
    }
    if (rows.length > before) written.add(location);
    else leftOut.push(region);
  }
  if (rows.length === 0) {
    throw brokenRule(
      `location must be a code like ${
        examples(allowed(columns.location))
      }, with a horizon in the next ${LONGEST_HORIZON} days, and ${examples(leftOut)} has none.`,
    );
  }
  const missing =
    columns.location?.required?.filter((location) => !written.has(String(location))) ?? [];
  if (missing.length) throw brokenRule(`it requires the location ${examples(missing)}.`);

  const headers = [...Object.keys(columns), "output_type", "output_type_id", "value"];
  const notices = leftOut.length
    ? [
      notice(
        "not-in-hub",
        `Left out of the hub's file, which does not take them: ${examples(leftOut)}.`,
      ),
    ]
    : [];
  return {
    csv: new Table({ id: "hub", caption: "" }, headers, rows).csv,
    referenceDate,
    ...warned([...forecastOptionNotices(HUB_OPTIONS, options), ...notices]),
  };
}
