import type { WeekSystem } from "../core/weeks.ts";
import { MEASURES } from "../reports/counts.ts";
import type { DateOrder } from "./date_spellings.ts";

export const TRACKED = [...MEASURES, "imported"] as const;
export type Measure = typeof TRACKED[number];

export const NAMED_ROLES = [
  "date",
  ...TRACKED,
  "region",
  "population",
  "latitude",
  "longitude",
] as const;

export type CountKind = "cumulative" | "daily";

export interface ReadOptions {
  /** Headers of the columns that are not recognised by themselves. `"A+B"` adds two counts. */
  columns?: Partial<Record<typeof NAMED_ROLES[number], string>>;
  /** What to call the region of a file that names none. */
  name?: string;
  dateOrder?: DateOrder;
  /** `"daily"` means new cases in each period, whatever its length. */
  counts?: CountKind;
  decimal?: "point" | "comma";
  /** Like `"windows-1251"` or `"shift_jis"`. */
  encoding?: string;
  /** A workbook's sheet. */
  sheet?: string;
  /** Each row is one case. */
  lineList?: boolean;
  /** How weeks are numbered. */
  weeks?: WeekSystem;
  /** Whether a date stands for the week that it starts or the one that it ends. */
  weekDate?: "start" | "end";
  /** Keeps the rows that meet `"COLUMN=VALUE"`. Several values of one column are alternatives. */
  where?: string | readonly string[];
  /** In a file with an `as_of` column, reads the counts as they were known on this date. */
  asOf?: string;
  /** Columns of strata, such as age groups, to add up. */
  sumOver?: string | readonly string[];
}
