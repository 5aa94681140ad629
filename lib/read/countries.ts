// Which country a region lies in, as far as its file says.

import type { Reading } from "./layouts/observations.ts";
import type { Dataset, Region } from "./regions.ts";
import { plainName, type Table } from "./table.ts";
import { usState } from "./us_states.ts";

/** Spellings of the WHO, Johns Hopkins and others that differ from Unicode's English names. */
const OTHER_NAMES = `US USA|US US|US United States of America|GB UK|GB England|GB Wales|GB Scotland
GB Northern Ireland|KR Korea, South|KR Republic of Korea|RU Russian Federation|CZ Czech Republic
TR Turkey|VN Viet Nam|MM Burma|MM Myanmar|HK Hong Kong|CV Cabo Verde|CD Congo (Kinshasa)
CD Democratic Republic of Congo|CD Democratic Republic of the Congo|CG Congo (Brazzaville)
CG Congo|CI Ivory Coast|VA Holy See|DE Deutschland|IT Italia|ES España`;

/** By the start of the name in `PUBLISHERS`. */
const PUBLISHERS_COUNTRIES = Object.entries({
  "The New York Times": "US",
  "The COVID Tracking Project": "US",
  "CDC ": "US",
  "Robert Koch Institute": "DE",
  "UK": "GB",
  "Protezione Civile": "IT",
});

const COUNTRY_HEADER = /^(country(code|name|region|iso2?)?|iso(2|code|a2|alpha2)?|geoid)$/;
const LETTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];

let codesByName: Map<string, string> | undefined;

const nameKey = (name: string): string =>
  plainName(name.replace("&", "and").replace(/^St\.? /, "Saint "));

function allCodes(): Map<string, string> {
  const english = new Intl.DisplayNames("en", { type: "region", fallback: "none" });
  const codes = new Map<string, string>();
  for (const code of LETTERS.flatMap((first) => LETTERS.map((second) => first + second))) {
    const name = english.of(code);
    // Withdrawn codes, like DD, bear the name of their successor.
    if (name && new Intl.Locale(`und-${code}`).region === code) codes.set(nameKey(name), code);
  }
  for (const entry of OTHER_NAMES.split(/[|\n]/)) {
    codes.set(nameKey(entry.slice(3)), entry.slice(0, 2));
  }
  return codes;
}

function codeOfName(name: string): string | undefined {
  codesByName ??= allCodes();
  return codesByName.get(nameKey(name)) ?? codesByName.get(nameKey(name.replace(/\(.*/, "")));
}

const codeOfCell = (text: string): string | undefined =>
  codeOfName(text) ?? (/^[A-Z]{2}$/.test(text) ? text : undefined);

/** What a table's country columns say of each of its widest regions; under "" if it names none. */
function statedCountries(table: Table, { columns }: Reading): Map<string, string> {
  const stated = new Map<string, string>();
  const widest = table.headers.indexOf(columns.region?.split(" + ")[0]);
  table.headers.forEach((header, index) => {
    if (index === widest || !COUNTRY_HEADER.test(plainName(header))) return;
    const { values, codes } = table.column(index);
    const countries = values.map(codeOfCell);
    const names = widest < 0 ? undefined : table.column(widest);
    if (!names && values.length > 1) return;
    codes.forEach((code, row) => {
      const name = names?.values[names.codes[row]] ?? "";
      if (countries[code] && !stated.has(name)) stated.set(name, countries[code]);
    });
  });
  return stated;
}

/** The ISO 3166 code of each region's country, where the tables tell it. */
export function countriesOf(
  { regions, readings = [] }: Dataset,
  tables: Table[],
): (string | undefined)[] {
  const stated = new Map(
    readings.flatMap((reading) => {
      const table = tables.find(({ name }) => name === reading.file);
      return table ? [...statedCountries(table, reading)] : [];
    }),
  );
  const publishers = PUBLISHERS_COUNTRIES.find(([name]) =>
    readings.length > 0 && readings.every(({ layout }) => layout.startsWith(name))
  )?.[1];
  const widestOf = ({ region, parent }: Region): string => parent ?? region;
  const names = [...new Set(regions.map(widestOf))];
  const areMost = (test: (name: string) => unknown): boolean =>
    names.filter(test).length > names.length / 2;
  const isState = (name: string): boolean => name.length > 2 && usState(name) !== undefined;
  const areStates = areMost(isState);
  // One name may mislead: Luxembourg is also a province of Belgium.
  const areCountries = !publishers && areMost(codeOfName);
  const countries = new Set(regions.filter(({ isCountry }) => isCountry).map(widestOf));
  return regions.map((region) => {
    const name = widestOf(region);
    const given = stated.get(name) ?? stated.get("") ?? publishers;
    if (given) return given;
    if (region.fips && usState(region.fips.slice(0, 2))) return "US";
    if (countries.has(name)) return codeOfCell(name);
    if (areStates && region.parent && isState(name)) return "US";
    return areCountries || codeOfName(name) === "US" ? codeOfName(name) : undefined;
  });
}
