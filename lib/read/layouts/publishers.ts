import type { WeekSystem } from "../../core/weeks.ts";
import type { DateOrder } from "../date_spellings.ts";
import type { CountKind, ReadOptions } from "../options.ts";
import type { Role } from "./headers.ts";

/** A publisher's layout, where it goes beyond the usual headers. docs/data.md lists them. */
export interface Publisher {
  name: string;
  /** A table is theirs if it has all of these headers. */
  marks: string[];
  /** Headers by role, the preferred one first. An empty list turns the role off. */
  columns?: Partial<Record<Role, string[]>>;
  counts?: CountKind;
  weeks?: WeekSystem;
  weekDate?: ReadOptions["weekDate"];
  dateOrder?: DateOrder;
  /** Rows to keep, unless the user filters that column. */
  where?: string[];
  /** Pairs of headers: running totals, and the new counts that they add up. */
  companions?: string[][];
  /** Rows are groups of cases, so all of a day's add up. */
  addsRows?: boolean;
  /** A part of a region that has no row on a day has no cases. */
  absentIsZero?: boolean;
}

const HUB_REGION = { country: [], region: ["location_name", "location"] };

/** The first that fits is taken. */
export const PUBLISHERS: Publisher[] = [
  {
    name: "The New York Times",
    marks: ["date", "county", "state", "fips", "cases"],
    absentIsZero: true,
  },
  { name: "WHO", marks: ["Date_reported", "Country_code", "WHO_region"], weekDate: "end" },
  { name: "Our World in Data", marks: ["continent", "date", "total_cases"] },
  {
    name: "ECDC, weekly by indicator",
    marks: ["country", "indicator", "weekly_count", "year_week"],
    columns: { cases: ["weekly_count"] },
    where: ["indicator=cases"],
    counts: "daily",
    weeks: "iso",
  },
  {
    // Its dateRep is the Monday after the week.
    name: "ECDC, weekly",
    marks: ["dateRep", "year_week", "cases_weekly"],
    columns: { date: [] },
    weeks: "iso",
  },
  { name: "ECDC, daily", marks: ["dateRep"], counts: "daily", dateOrder: "dmy" },
  {
    name: "ECDC, respiratory viruses",
    marks: ["countryname", "yearweek", "indicator", "value"],
    columns: { cases: ["value"] },
    counts: "daily",
    weeks: "iso",
  },
  {
    name: "The COVID Tracking Project",
    marks: ["date", "positive", "positiveIncrease"],
    columns: { cases: ["positive"], deaths: ["death"] },
    counts: "cumulative",
  },
  {
    // A row whose NeuerFall is -1 belongs to the previous day's publication only.
    name: "Robert Koch Institute, cases",
    marks: ["Meldedatum", "AnzahlFall", "NeuerFall"],
    columns: {
      date: ["Meldedatum"],
      cases: ["AnzahlFall"],
      state: ["Bundesland"],
      county: ["Landkreis", "IdLandkreis"],
    },
    where: ["NeuerFall=0", "NeuerFall=1"],
    counts: "daily",
    addsRows: true,
  },
  {
    name: "Robert Koch Institute, incidence",
    marks: ["Meldedatum", "Faelle_gesamt", "Faelle_neu"],
    columns: {
      date: ["Meldedatum"],
      cases: ["Faelle_gesamt"],
      region: ["Landkreis_id", "Bundesland_id"],
      population: ["Bevoelkerung"],
    },
    counts: "cumulative",
  },
  {
    name: "Robert Koch Institute, weekly",
    marks: ["Meldewoche", "Fallzahl"],
    columns: { cases: ["Fallzahl"], region: ["Region", "Bundesland"] },
    counts: "daily",
    weeks: "iso",
  },
  {
    // The nation's rows have an X for their region.
    name: "CDC ILINet",
    marks: ["REGION TYPE", "YEAR", "WEEK", "ILITOTAL"],
    columns: { cases: ["ILITOTAL"], region: ["REGION", "REGION TYPE"] },
    counts: "daily",
    weeks: "mmwr",
  },
  {
    name: "UK dashboard",
    marks: ["areaName", "date"],
    columns: {
      region: ["areaName"],
      cases: [
        "newCasesBySpecimenDate",
        "cumCasesBySpecimenDate",
        "newCasesByPublishDate",
        "cumCasesByPublishDate",
        "cases",
      ],
      deaths: ["newDeaths28DaysByDeathDate", "cumDeaths28DaysByDeathDate", "deaths"],
    },
  },
  {
    name: "UKHSA dashboard",
    marks: ["geography", "metric", "metric_value", "date"],
    columns: { region: ["geography"], cases: ["metric_value"] },
    counts: "daily",
  },
  {
    name: "Protezione Civile",
    marks: ["data", "stato", "totale_casi"],
    columns: {
      date: ["data"],
      cases: ["totale_casi"],
      deaths: ["deceduti"],
      recovered: ["dimessi_guariti"],
      state: ["denominazione_regione"],
      county: ["denominazione_provincia"],
    },
    companions: [["totale_casi", "nuovi_positivi"]],
    counts: "cumulative",
  },
  {
    name: "FluSight",
    marks: ["date", "location", "value"],
    columns: { ...HUB_REGION, cases: ["value"] },
    counts: "daily",
    weekDate: "end",
  },
  ...["observation", "oracle_value", "observed"].map((header): Publisher => ({
    name: "hubverse target data",
    marks: ["location", header],
    columns: { ...HUB_REGION, date: ["target_end_date", "date"], cases: [header] },
    where: ["output_type=quantile"],
    counts: "daily",
    weekDate: "end",
  })),
  { name: "EpiEstim", marks: ["local", "imported"], counts: "daily" },
  { name: "EpiEstim", marks: ["I"], columns: { cases: ["I"] }, counts: "daily" },
  { name: "EpiNow2", marks: ["date", "confirm"], columns: { cases: ["confirm"] }, counts: "daily" },
  {
    name: "incidence2",
    marks: ["date_index", "count_variable", "count"],
    columns: { date: ["date_index"], cases: ["count"] },
    counts: "daily",
  },
  {
    name: "Onsets by day",
    marks: ["date", "onset"],
    columns: { cases: ["onset"] },
    counts: "daily",
  },
  { name: "CDC FluView", marks: ["REGION TYPE", "YEAR", "WEEK"], weeks: "mmwr" },
];
