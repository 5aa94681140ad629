// Public holidays, from the package date-holidays or from the user's own list.

import { existsSync } from "node:fs";
import type Holidays from "date-holidays";
import { range } from "../core/arrays.ts";
import {
  addDays,
  DAY_MS,
  dayOfDate,
  examples,
  isNumberedDay,
  requireDateLike,
  weekdayOf,
} from "../core/dates.ts";
import { InputError } from "../core/input_error.ts";
import { notice, noticesOf, warned } from "../core/notice.ts";
import { countriesOf } from "../read/countries.ts";
import type { ReadOptions } from "../read/options.ts";
import type { Dataset, Region } from "../read/regions.ts";
import { plainName, type Table } from "../read/table.ts";
import { lastDate } from "../reports/counts.ts";
import { readDatedFile } from "./disk.ts";

type Calendars = typeof Holidays;

const CODE = /^[a-z]{2}(-[a-z\d]{1,4}){0,2}$/i;
/** A holiday just outside the series can still lower its first or last reports. */
const MARGIN_DAYS = 7;

/** They give a weekday off for a holiday at a weekend, which the package leaves out. */
const LACK_OBSERVED_DAYS = ["CA"];
/** The package's "GB" has no August bank holiday. England's calendar is that of most Britons. */
const UK_NATIONS = new Map([
  ["scotland", "GB-SCT"],
  ["wales", "GB-WLS"],
  ["northernireland", "GB-NIR"],
]);

const loadCalendars = async (): Promise<Calendars> => (await import("date-holidays")).default;

/** Adds the next working day for each holiday at a weekend. */
function withObservedDays(dates: string[]): string[] {
  const isWeekend = (date: string): boolean => weekdayOf(dayOfDate(date)) % 6 === 0;
  const all = new Set(dates);
  for (let date of dates.filter(isWeekend)) {
    while (isWeekend(date) || all.has(date)) date = addDays(date, 1);
    all.add(date);
  }
  return [...all].sort();
}

function publicHolidays(Calendar: Calendars, code: string, years: number[]): string[] {
  const [country, state, region] = code.split("-");
  const calendar = new Calendar({ country, state, region }, { types: ["public", "bank"] });
  // Only local dates and lengths are used, so the country's own zone would be work for nothing.
  calendar.setTimezone("UTC");
  // The package files some days off in place of a holiday at the weekend as the banks' alone.
  const holidays = years.flatMap((year) => calendar.getHolidays(year))
    .filter(({ type, substitute }) => type === "public" || substitute);
  const dates = holidays.flatMap(
    ({ date, start, end }) => {
      // A free afternoon is no holiday.
      const days = Math.round((end.getTime() - start.getTime()) / DAY_MS - 0.01);
      return range(days).map((day) => addDays(date.slice(0, 10), day));
    },
  );
  const distinct = [...new Set(dates)].sort();
  return LACK_OBSERVED_DAYS.includes(country) ? withObservedDays(distinct) : distinct;
}

/** The calendar of a region in `country`. */
function calendarOf(country: string, { region = "", parent = "" }: Partial<Region> = {}): string {
  if (country !== "GB") return country;
  return UK_NATIONS.get(plainName(region)) ?? UK_NATIONS.get(plainName(parent)) ?? "GB-ENG";
}

function yearsOf(regions: Region[]): number[] {
  const yearOf = (date: string, shift: number): number => Number(addDays(date, shift).slice(0, 4));
  const first = regions.reduce((a, { start }) => Math.min(a, yearOf(start, -MARGIN_DAYS)), 9999);
  const last = regions.reduce((a, one) => Math.max(a, yearOf(lastDate(one), MARGIN_DAYS)), 0);
  return range(last - first + 1).map((year) => first + year);
}

/** Lunar calendars are slow, so a country's dates are worked out when they are first read. */
function share(regions: Region[], Calendar: Calendars, code: string): void {
  const years = yearsOf(regions);
  let dates: string[] | undefined;
  const open = { enumerable: true, configurable: true };
  for (const region of regions) {
    Object.defineProperty(region, "holidays", {
      ...open,
      get: () => dates ??= publicHolidays(Calendar, code, years),
      set(value) {
        Object.defineProperty(this, "holidays", { ...open, writable: true, value });
      },
    });
  }
}

function requireKnown(Calendar: Calendars, code: string): void {
  const parts = code.split("-");
  parts.forEach((part, level) => {
    const [country, state] = parts.slice(0, level);
    const known = Object.keys(new Calendar().query(country, state) ?? {});
    if (known.includes(part)) return;
    const wider = parts.slice(0, level).join("-");
    const choices = level ? [wider, ...known.map((one) => `${wider}-${one}`)] : ["US", "DE-BY"];
    throw new InputError(
      `There is no calendar "${code}". Give \`holidays\` a code like ${
        examples(choices)
      }, a file of dates, or none.`,
      { code: "unknown-calendar" },
    );
  });
}

function canShowHolidays({ start, reporting }: Region): boolean {
  return !isNumberedDay(dayOfDate(start)) && reporting?.period !== "month";
}

async function addOwnCountries(dataset: Dataset, tables: Table[]): Promise<void> {
  if (!dataset.regions.some(canShowHolidays)) return;
  const countries = countriesOf(dataset, tables);
  const groups = new Map<string, Region[]>();
  dataset.regions.forEach((region, i) => {
    const country = countries[i];
    if (!country || !canShowHolidays(region)) return;
    const code = calendarOf(country, region);
    if (!groups.has(code)) groups.set(code, []);
    groups.get(code)!.push(region);
  });
  if (groups.size === 0) return;
  const Calendar = await loadCalendars();
  const names = new Calendar().getCountries();
  const known = [...groups.keys()].filter((code) => code.split("-")[0] in names);
  if (known.length === 0) return;
  for (const code of known) share(groups.get(code)!, Calendar, code);
  const whose = groups.size === 1
    ? `"${known[0]}"`
    : `each region's country, where they are known (${known.length} countries)`;
  const message = `Rₜ allows for the public holidays of ${whose}. ` +
    "Set `holidays` to another calendar, or to none.";
  Object.assign(dataset, warned([...noticesOf(dataset), notice("holidays-assumed", message)]));
}

/** Gives the regions the holidays that are asked for, or else those of their countries. */
export async function addHolidays(
  dataset: Dataset,
  { holidays, dateOrder }: Pick<ReadOptions, "holidays" | "dateOrder">,
  tables: Table[] = [],
): Promise<void> {
  if (holidays === undefined) return await addOwnCountries(dataset, tables);
  const isText = typeof holidays === "string";
  if (isText && holidays.toLowerCase() === "none") return;
  if (isText && CODE.test(holidays) && !(existsSync(holidays) && /[a-z]/.test(holidays))) {
    const Calendar = await loadCalendars();
    const code = calendarOf(holidays.toUpperCase().replace(/^UK\b/, "GB"));
    requireKnown(Calendar, code);
    const regions = dataset.regions.filter(canShowHolidays);
    if (regions.length) return share(regions, Calendar, code);
    const message = "`holidays` has no effect on counts by month or by day number.";
    Object.assign(dataset, warned([...noticesOf(dataset), notice("holidays-unused", message)]));
    return;
  }
  const given = isText
    ? (await readDatedFile(holidays, { dateOrder })).map(({ date }) => date)
    : holidays;
  for (const date of given) requireDateLike(dataset.regions[0].start, date);
  const dates = [...new Set(given)].sort((a, b) => dayOfDate(a) - dayOfDate(b));
  for (const region of dataset.regions) region.holidays = dates;
}
