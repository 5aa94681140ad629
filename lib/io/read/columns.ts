import { InputError } from "../../core/input_error.ts";
import { type DateOrder, looksLikeDate } from "./date_spellings.ts";
import { plainName, type Table } from "./table.ts";

export const MEASURES = ["cases", "deaths", "recovered"] as const;
export type Measure = typeof MEASURES[number];
export const NAMED_ROLES = [
  "date",
  ...MEASURES,
  "region",
  "population",
  "latitude",
  "longitude",
] as const;

export interface ReadOptions {
  /** Headers of the columns that are not recognised by themselves. */
  columns?: Partial<Record<typeof NAMED_ROLES[number], string>>;
  /** What to call the region of a file that names none. */
  name?: string;
  dateOrder?: DateOrder;
  counts?: "cumulative" | "daily";
  decimal?: "point" | "comma";
}

const spellings = (...nouns: string[]): string[] =>
  nouns.flatMap((noun) => [`total${noun}`, `cumulative${noun}`, `cum${noun}`, noun, `${noun}total`])
    .concat(nouns.flatMap((noun) => [`new${noun}`, `daily${noun}`, `${noun}new`, `${noun}weekly`]));

/** Recognised headers, as plain names, the preferred one first. */
const HEADERS = {
  date: ["date", "daterep", "datereported", "reportdate", "observationdate", "datetime", "day"],
  cases: spellings("cases", "confirmed", "confirmedcases"),
  deaths: spellings("deaths", "confirmeddeaths"),
  recovered: spellings("recovered", "recoveries"),
  country: ["countryregion", "countriesandterritories", "country", "location", "entity"],
  state: ["state", "provincestate", "province"],
  county: ["county", "admin2"],
  region: ["region", "area", "regionname", "name"],
  fips: ["fips", "countyfips"],
  population: ["population", "popdata2020", "popdata2019", "popdata2018", "pop"],
  latitude: ["latitude", "lat"],
  longitude: ["longitude", "long", "lon", "lng"],
};
type Role = keyof typeof HEADERS;

/** A header without a trailing remark, as in "Cases (people)". */
const bare = (header: string): string => plainName(header.replace(/\s*[([].*[)\]]\s*$/, ""));

/** How much a row looks like a header. */
export function headerScore(cells: string[], { columns = {} }: ReadOptions): number {
  const known = new Set([
    ...Object.values(HEADERS).flat(),
    ...Object.values(columns).map((name) => bare(name ?? "")),
  ]);
  return cells.filter((cell) => cell && known.has(bare(cell))).length;
}

/** The index of the column in each role. */
export interface Layout extends Partial<Record<Role, number>> {
  /** The columns that name a region, widest first. */
  levels: number[];
  /** In a wide file, the columns whose headers are dates. */
  dayColumns: number[];
}

/** Whether a header itself says that its counts are daily or cumulative. */
export function countsByHeader(header: string): ReadOptions["counts"] {
  const name = plainName(header);
  return /total|^cum|cumulative/.test(name)
    ? "cumulative"
    : /^new|new$|daily|weekly/.test(name)
    ? "daily"
    : undefined;
}

export function findLayout({ name, headers }: Table, { columns = {} }: ReadOptions): Layout {
  const found: Partial<Record<Role, number>> = {};
  const plain = headers.map(plainName);
  const bared = headers.map(bare);
  const listed = headers.slice(0, 30).map((header) => `"${header.slice(0, 40)}"`).join(", ");
  for (const [role, names] of Object.entries(HEADERS) as [Role, string[]][]) {
    const named = (columns as Record<string, string | undefined>)[role];
    const index = named === undefined
      ? names.map((one) => plain.includes(one) ? plain.indexOf(one) : bared.indexOf(one)).find((
        at,
      ) => at >= 0)
      : plain.indexOf(plainName(named));
    if (index === -1) {
      throw new InputError(
        `${name} has no column "${named}" for \`columns.${role}\`. It has ${listed}.`,
        { code: "no-column" },
      );
    }
    if (index !== undefined && plain.lastIndexOf(plain[index]) !== index) {
      throw new InputError(
        `${name} has two columns named "${headers[index]}". Rename or delete one.`,
        { code: "repeated-column" },
      );
    }
    found[role] = index;
  }
  const dayColumns = found.date === undefined
    ? headers.flatMap((header, i) => looksLikeDate(header) ? [i] : [])
    : [];
  for (const role of dayColumns.length > 1 ? [] : ["date", "cases"] as const) {
    if (found[role] !== undefined) continue;
    throw new InputError(
      `${name} has no ${role} column. Name it with \`columns.${role}\`. It has ${listed}.`,
      { code: "no-column" },
    );
  }
  const { country, state, county, region } = found;
  const hierarchy = county === undefined ? [country, state ?? region] : [state, county];
  const levels = (columns.region ? [region] : hierarchy).filter((index) => index !== undefined);
  return { ...found, levels, dayColumns };
}
