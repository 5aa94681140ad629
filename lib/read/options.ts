import * as z from "zod/mini";
import { date, type Kind, oneOf, oneOrMore, toggle, whole, words } from "../core/option_kinds.ts";
import { option, type OptionsOf } from "../core/options.ts";
import { WEEK_SYSTEMS } from "../core/weeks.ts";
import { MEASURES } from "../reports/counts.ts";
import { REPORT_MEASURES } from "../reports/series.ts";
import { DATE_ORDERS } from "./date_spellings.ts";

export const TRACKED = [...MEASURES, "imported", "tests"] as const;
export type Measure = typeof TRACKED[number];

export const NAMED_ROLES = [
  "date",
  ...TRACKED,
  "region",
  "population",
  "latitude",
  "longitude",
  "reportDate",
  "delay",
] as const;

export type CountKind = "cumulative" | "daily";

const headers: Kind<Partial<Record<typeof NAMED_ROLES[number], string>>> = {
  schema: z.object(Object.fromEntries(NAMED_ROLES.map((role) => [role, z.optional(z.string())]))),
  type: `a record of headers by role: ${NAMED_ROLES.join(", ")}`,
  text: words("NAME").text,
};

const calendar: Kind<string | readonly string[]> = {
  schema: z.union([z.string(), z.array(z.string())]),
  type: "a country's code, a file, none, or a list of dates",
  text: words("CODE|FILE|none").text,
};

export const READ_OPTIONS = {
  /** The header of a column that is not recognised by itself. "A+B" adds two counts. */
  columns: option(headers, { members: NAMED_ROLES }),
  /** What to call the region of a file that names none. */
  name: option(words("NAME"), { flag: false }),
  /** How to read a date like 01/02/2020. */
  dateOrder: option(oneOf(DATE_ORDERS)),
  /** What the counts are. Daily means new cases in each period, whatever its length. */
  counts: option(oneOf<CountKind>(["cumulative", "daily"])),
  /** Whether the numbers are cases, cases for so many people, or a share such as a percentage. */
  measure: option(oneOf(REPORT_MEASURES)),
  /** Each number is a sum or an average over this many last days. 1 says that it is not. */
  rolling: option(whole(1, 31)),
  /** The file's decimal mark. */
  decimal: option(oneOf(["point", "comma"])),
  /** The file's encoding, like windows-1251 or shift_jis. */
  encoding: option(words("NAME")),
  /** A workbook's sheet. */
  sheet: option(words("NAME")),
  /** Each row is one case. */
  lineList: option(toggle),
  /** How weeks are numbered. */
  weeks: option(oneOf(WEEK_SYSTEMS)),
  /** Whether a date stands for the week that it starts or the one that it ends. */
  weekDate: option(oneOf(["start", "end"])),
  /** Keeps the rows that meet COLUMN=VALUE. Several values of one column are alternatives. */
  where: option(oneOrMore("COLUMN=VALUE")),
  /** Reads only what was known on this date: the version of then, or else the counts until then. */
  asOf: option(date),
  /** Whether each later report of a period adds to the earlier ones, or is its total so far. */
  releases: option(oneOf(["add", "replace"])),
  /** Columns of strata, such as age groups, to add up. */
  sumOver: option(oneOrMore("COLUMN")),
  /** Public holidays: a code like US or DE-BY, a file of dates, or none. By default, the region's country's. */
  holidays: option(calendar),
};

export interface ReadOptions extends OptionsOf<typeof READ_OPTIONS> {}
