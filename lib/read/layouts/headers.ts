// What headers mean. All are plain names, and in each list the preferred one comes first.
import type { CountKind, ReadOptions } from "../options.ts";
import { plainName } from "../table.ts";

const words = (text: string): string[] => text.trim().split(/\s+/);

const spellings = (...nouns: string[]): string[] => [
  ...nouns.flatMap((
    noun,
  ) => [`total${noun}`, `cumulative${noun}`, `cum${noun}`, noun, `${noun}total`]),
  ...nouns.flatMap((
    noun,
  ) => [`new${noun}`, `daily${noun}`, `${noun}new`, `${noun}weekly`, `weekly${noun}`]),
];

export const HEADERS = {
  date: words(`date daterep datereported reportdate observationdate datetime day dates datum fecha
    weekending weekend weekendingdate weekenddate weekstart weekstarting weekstartdate weekbeginning`),
  week: words(`yearweek isoweek isoyearweek mmwrweek epiweek week weeknumber wk kw kalenderwoche
    meldewoche semana semaine`),
  year: words("isoyear mmwryear epiyear year yr jahr meldejahr ano annee"),
  cases: [
    ...spellings("cases", "confirmed", "confirmedcases"),
    ...words("localcases local incidence"),
  ],
  deaths: [...spellings("deaths", "confirmeddeaths"), "death"],
  recovered: spellings("recovered", "recoveries"),
  imported: words("imported importedcases casesimported imports"),
  country: words("countryregion countriesandterritories country location entity countryname"),
  state: words("state provincestate province"),
  county: words("county admin2"),
  region: words("region area regionname name"),
  fips: words("fips countyfips"),
  population: words("population popdata2020 popdata2019 popdata2018 pop"),
  latitude: words("latitude lat"),
  longitude: words("longitude long lon lng"),
  asOf: words("asof"),
};
export type Role = keyof typeof HEADERS;

/** Regions too, but only where the file has no other and the user has not named its one region. */
export const LOCAL_REGIONS = words(`district districtname locationname areaname jurisdiction
  municipality city prefecture canton geography`);

export const STRATUM = /^(age|alter|sex|gender|geschlecht|race|ethnic|strat|variant|vaccination)/;
/** Its values are different quantities, which can be neither added nor taken for regions. */
export const QUANTITY =
  /^(indicator|metric|measure|variable|countvariable|target|pathogen|disease|type|casetype|status|outcome)$/;
export const IDENTIFIER =
  /^(|x|n[or]|row|index|unnamed0|(case|patient|record|person|row|object)?(id|no|number))$/;
/** A word in it shows that a column of numbers holds a measure, and not a region. */
export const MEASURE_WORD =
  /\b(cases?|deaths?|died|test\w*|hosp\w*|admi\w+|icu|rate|percent|count|value|total|new|cum\w*|positive|negative|confirmed|probable|suspected|recover\w*|onset|mean|average|dose\w*|vacc\w*|falle|casos|age|aged|male|female|\d+)\b/;
export const ONSET = /onset|symptom|erkrank|sintoma/;

const TOTAL =
  /^((grand|overall)?(totals?|totale|sum|summe|gesamt|insgesamt|average|mean)|overall|alle?|all(ages?|agegroups|sexes|genders|groups|races|persons|people)|both(sexes)?|persons|tous|todos|total(cases|population))$/;

/** Whether a label marks a row or column of totals. The Robert Koch Institute's all ages is 00+. */
export function isTotalLabel(label: string): boolean {
  return /^00?\+$/.test(label) || TOTAL.test(plainName(label));
}

/** A header without a trailing remark, as in "Cases (people)". */
export function bareName(header: string): string {
  return plainName(header.replace(/\s*[([].*[)\]]\s*$/, ""));
}

/** Whether a header itself says that its counts are new or cumulative. */
export function countsByHeader(header: string): CountKind | undefined {
  const name = plainName(header);
  if (/total|^cum|cumulative/.test(name)) return "cumulative";
  return /^new|new$|daily|weekly|^incidence$/.test(name) ? "daily" : undefined;
}

/** Whether a header says that its dates start or end a week. */
export function weekDateByHeader(header: string): ReadOptions["weekDate"] {
  const name = plainName(header);
  if (/start|begin|commenc|^weekof$/.test(name)) return "start";
  return /weekend|enddate|ending|endofweek/.test(name) ? "end" : undefined;
}
