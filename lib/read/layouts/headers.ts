// What whole headers mean. All are plain names, and in each list the preferred one comes first.
// Single words, in any language, are in vocabulary.ts.
import type { CountKind, ReadOptions } from "../options.ts";
import { plainName } from "../table.ts";
import { headerWords, speaksOf } from "./vocabulary.ts";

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
    meldewoche semana semaine weekofyear weekno weeknum epiwk woche settimana`),
  year: words("isoyear mmwryear epiyear year yr jahr meldejahr ano annee anno"),
  month: words("yearmonth monthyear month monthofyear monthname monat meldemonat mes mois mese"),
  cases: [
    ...spellings("cases", "confirmed", "confirmedcases"),
    ...words("localcases local incidence"),
  ],
  deaths: [...spellings("deaths", "confirmeddeaths"), "death"],
  recovered: spellings("recovered", "recoveries"),
  imported: words("imported importedcases casesimported imports"),
  tests: [
    ...spellings("tests", "tested", "specimens"),
    ...words("tamponi totaltestresults testsperformed specimenstested numtests numberoftests"),
  ],
  country: words("countryregion countriesandterritories country location entity countryname"),
  state: words("state provincestate province"),
  county: words("county admin2"),
  region: words("region area regionname name"),
  fips: words("fips countyfips"),
  population: words(
    "population popdata2020 popdata2019 popdata2018 pop bevolkerung einwohner poblacion populacao popolazione",
  ),
  latitude: words("latitude lat"),
  longitude: words("longitude long lon lng"),
  reportDate: words("asof asofdate version versiondate issue issuedate vintage snapshotdate"),
  delay: words(`delay delaydays delayindays delayweeks delayinweeks reportdelay reportingdelay lag
    lagdays lagweeks`),
};
export type Role = keyof typeof HEADERS;

/** Regions too, but only where the file has no other and the user has not named its one region. */
export const LOCAL_REGIONS = words(`district districtname locationname areaname jurisdiction
  municipality city prefecture canton geography geovalue`);

export const AGE_HEADER =
  /^(age(?!n)|alter|edad|eta$|clage|classe?d?age|fasciaeta|grupoedad)|age(group|band)/;
export const STRATUM = new RegExp(
  `${AGE_HEADER.source}|^(sex|sesso|gender|geschlecht|race|ethnic|strat|variant|vaccination)`,
);
/** Its values are different quantities, even if no two of them share a day. */
export const TARGET =
  /^(indicator|metric|measure|variable|countvariable|target|signal|pathogen|disease|indikator)(name)?$/;
/** Its values are different quantities, which can be neither added nor taken for regions. */
export const QUANTITY = new RegExp(`${TARGET.source}|^(type|casetype|status|outcome|units?)$`);
export const IDENTIFIER =
  /^(|x|n[or]|row|index|unnamed0|(case|patient|record|person|row|object)?(id|no|number))$/;
export const ONSET = /onset|symptom|erkrank|sintoma/;

export const speaksOfCases = speaksOf("cases", "infected", "illness");
export const speaksOfOthers = speaksOf(
  "deaths",
  "recovered",
  "removed",
  "susceptible",
  "active",
  "care",
  "bound",
);
export const speaksOfRate = speaksOf("rate", "percent", "proportion");

/** These apply to a header's words. */
const WINDOW =
  /\b(rolling|moving|smoothed|avg|average|mean|ma \d+|(7|14|seven) ?(d|days?|tage?s?|jours|dias|giorni))\b/;
const PER_PEOPLE = /\bper (\d+|million|capita)\b|rate\b|\binzidenz\b/;

export function isRolling(header: string): boolean {
  return WINDOW.test(headerWords(header));
}

/** Whether a header or a label speaks of a rate, a share or a rolling window. */
export function isDerived(header: string): boolean {
  return speaksOfRate(header) || PER_PEOPLE.test(headerWords(header)) || isRolling(header);
}

/** A label without tags, entities, written-out tabs or stray spaces. */
export function withoutMarkup(label: string): string {
  return label.replace(/<\/?[a-z][^<>]*>|&nbsp;|\\[tnr]|\*+/gi, " ").replace(/\s+/g, " ").trim();
}

const TOTAL =
  /^((grand|overall)?(totals?|totale|sum|summe|gesamt|insgesamt|average|mean)|overall|alle?|all(ages?|agegroups|sexes|genders|groups|races|persons|people)|both(sexes)?|persons|tous|todos|total(cases|population|allages)|alle(altersgruppen)?gruppen|allealtersgruppen|tousages|todas|tutti|totaal|ensemble|allcombined)$/;

/** Whether a label marks a row or column of totals. The Robert Koch Institute's all ages is 00+. */
export function isTotalLabel(label: string): boolean {
  const text = withoutMarkup(label);
  return /^A?00? ?\+$/.test(text) || TOTAL.test(plainName(text));
}

/** A header without a trailing remark, as in "Cases (people)". */
export function withoutRemark(header: string): string {
  return header.replace(/\s*[([].*[)\]]\s*$/, "");
}

export function bareName(header: string): string {
  return plainName(withoutRemark(header));
}

export const speaksOfRunning = speaksOf("running");
const speaksOfNew = speaksOf("new");
const speaksOfTotal = speaksOf("total");

/** What a header says of its counts. "Total" may be over time, or over groups or the days of a week. */
export function kindByHeader(header: string): CountKind | "total" | undefined {
  if (speaksOfRunning(header)) return "cumulative";
  if (speaksOfNew(header) || plainName(header) === "incidence") return "daily";
  return speaksOfTotal(header) ? "total" : undefined;
}

/** The same, where "total" is taken to be over time. */
export function countsByHeader(header: string): CountKind | undefined {
  const kind = kindByHeader(header);
  return kind === "total" ? "cumulative" : kind;
}

/** Whether a header says that its dates start or end a week. */
export function weekDateByHeader(header: string): ReadOptions["weekDate"] {
  const name = plainName(header);
  if (/start|begin|commenc|^weekof$/.test(name)) return "start";
  return /weekend|enddate|ending|endofweek/.test(name) ? "end" : undefined;
}
