// Emitted by the compiler, less the members that no user can name.
declare module "v3/lib/core/notice" {
  export interface Notice {
    code: string;
    message: string;
    option?: string;
    dates: string[];
  }
  export interface Warned {
    warnings: string[];
    notices?: Notice[];
  }
  export const OPTION_IN_TEXT: RegExp;
  export function notice(code: string, message: string, dates?: string[]): Notice;
  export function warned(notices: readonly Notice[]): Required<Warned>;
  export function noticesOf({ warnings, notices }: Partial<Warned>): Notice[];
}
declare module "v3/lib/core/input_error" {
  import { type Notice } from "v3/lib/core/notice";
  export interface Diagnosis {
    code?: string;
    option?: string;
    dates?: string[];
    suggestion?: Record<string, string | boolean>;
  }
  export class InputError extends Error implements Notice {
    name: string;
    readonly code: string;
    readonly option?: string;
    readonly dates: string[];
    readonly suggestion?: Diagnosis["suggestion"];
    constructor(message?: string, details?: ErrorOptions & Diagnosis);
  }
  export function requireWhole(name: string, value: number, least: number, most?: number): void;
  export function requirePositive(name: string, value: number): void;
  export function messageOf(error: unknown): string;
}
declare module "v3/lib/io/files" {
  export const ROOT: string;
  export function readShipped<T>(...path: string[]): T;
  export const VERSION: string;
  export function writeSafely(path: string, content: string | Uint8Array): void;
}
declare module "v3/lib/core/arrays" {
  export function range(length: number): number[];
  export function sum(values: ArrayLike<number>, from?: number, to?: number): number;
  export function clamp(value: number, least: number, most: number): number;
  export function mean(values: ArrayLike<number>): number;
  export function standardDeviation(values: readonly number[]): number;
  export function quantiles(values: ArrayLike<number>, levels: readonly number[]): number[];
  export function median(values: ArrayLike<number>): number;
  export function differences(values: readonly number[]): number[];
  export function accumulate(first: number, steps: readonly number[]): number[];
  export function addToGroup<Key, Value>(groups: Map<Key, Value[]>, key: Key, value: Value): void;
  export function groupBy<Key, Item>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]>;
  export function leastBy<T>(items: readonly T[], score: (item: T) => number): T;
  export function movingMean(values: readonly number[], window: number): number[];
  export function autocorrelation(values: readonly number[], maxLag: number): number[];
  export function blankArrays(count: number, length: number): () => Float64Array;
  export function prefixSums(values: Float64Array): Float64Array;
}
declare module "v3/lib/core/option_kinds" {
  import * as z from "zod/mini";
  export interface Kind<Value> {
    schema: z.core.$ZodType<Value>;
    type: string;
    text?: {
      placeholder: string;
      read(text: string): unknown;
      isRepeatable?: boolean;
    };
  }
  export function numberIn(text: string): number | undefined;
  export const finite: Kind<number>;
  export const positive: Kind<number>;
  export const limit: Kind<number>;
  export function whole(least: number, most?: number): Kind<number>;
  export const toggle: Kind<boolean>;
  export function words(placeholder: string): Kind<string>;
  export const date: Kind<string>;
  export function oneOf<const Choice extends string>(choices: readonly Choice[]): Kind<Choice>;
  export function listOf<Item>({ schema, type, text }: Kind<Item>, separator?: string): Kind<Item[]>;
  export const fixedListOf: <Item>(item: Kind<Item>, separator?: string) => Kind<readonly Item[]>;
  export function oneOrMore(placeholder: string): Kind<string | readonly string[]>;
  export function callback<Call>(): Kind<Call>;
  export function structure<Value>(type: string): Kind<Value>;
}
declare module "v3/lib/core/options" {
  import { type Notice, type Warned } from "v3/lib/core/notice";
  import { type Kind } from "v3/lib/core/option_kinds";
  export type Situation = Readonly<Record<string, unknown>>;
  export interface Condition {
    when: string;
    holds(situation: Situation): boolean;
  }
  export interface Option<Value = unknown> extends Kind<Value> {
    default?: Value;
    only?: Condition;
    flag?: false;
    members?: readonly string[];
    keys?: readonly string[];
  }
  export type Declarations = Record<string, Option>;
  export type OptionsOf<Table> = {
    [Name in keyof Table]?: Table[Name] extends Option<infer Value> ? Value : never;
  };
  export function option<Value>(kind: Kind<Value>, details?: Omit<Option<NoInfer<Value>>, keyof Kind<Value>>): Option<Value>;
  export function checked<Options extends object>(table: Declarations, options: Options, situations?: readonly Situation[]): Options;
  export function nearestName(name: string, names: readonly string[]): string;
  export function idleNotice(name: string, when: string): Notice;
  export function optionNotices(table: Declarations, options: object, situations?: readonly Situation[]): Notice[];
  export function withNotices<Result extends Partial<Warned>>(result: Result, notices: readonly Notice[]): Result;
}
declare module "v3/lib/read/limits" {
  export const LIMITS: {
    fileBytes: number;
    unpackedBytes: number;
    rows: number;
    cells: number;
    days: number;
    regions: number;
    regionDays: number;
  };
  export function enforceLimit(name: string, limit: keyof typeof LIMITS, amount: number): void;
}
declare module "v3/lib/read/table" {
  import type { Notice } from "v3/lib/core/notice";
  export interface Column {
    header: string;
    values: string[];
    codes: Uint32Array;
    typed: boolean;
  }
  export interface Table {
    name: string;
    headers: string[];
    rows: number;
    firstRow: number;
    separator?: string;
    title?: string;
    fileRow?(row: number): number;
    column(index: number, rows?: number): Column;
    cell(index: number, row: number): string;
    notices?: Notice[];
  }
  export function cellText(cell: unknown): string;
  export function tableOfCells(name: string, headers: string[], rows: number, cellsOf: (index: number) => (row: number) => unknown): Table;
  export function perRow({ codes }: Column, byCode: ArrayLike<number>): Float64Array;
  export function whereIs(table: Table, column: Column, code: number): string;
  export function plainName(text: string): string;
  export function tableOfRows(name: string, headers: string[], rows: readonly unknown[][], firstRow: number): Table;
}
declare module "v3/lib/read/formats/frames" {
  import type pl from "nodejs-polars";
  export function loadPolars(): Promise<typeof pl>;
}
declare module "v3/lib/read/formats/records" {
  import type pl from "nodejs-polars";
  import { type Table } from "v3/lib/read/table";
  export type Records = readonly Record<string, unknown>[];
  export function tableOfRecords(name: string, records: Records): Table;
  export function tableOfFrame(name: string, frame: pl.DataFrame): Promise<Table>;
}
declare module "v3/lib/core/dates" {
  export const DAY_MS = 86400000;
  export const DAY_ZERO = -10000000;
  export function isNumberedDay(day: number): boolean;
  export function weekdayOf(day: number): number;
  export function dateOfDay(day: number): string;
  export function dayOfDate(date: string): number;
  export function addDays(date: string, days: number): string;
  export function daysBetween(from: string, to: string): number;
  export function laterOf(a: string, b: string): string;
  export function examples(items: readonly (string | number)[]): string;
  export function listDays(start: string, days: readonly number[]): string;
  export function requireDateLike(start: string, date?: string): void;
}
declare module "v3/lib/core/weeks" {
  export const WEEK_SYSTEMS: readonly ["iso", "mmwr"];
  export type WeekSystem = typeof WEEK_SYSTEMS[number];
  export function weekEnd(year: number, week: number, system: WeekSystem): number;
}
declare module "v3/lib/reports/series" {
  export type Period = "day" | "week" | "month" | "irregular";
  export const REPORT_MEASURES: readonly ["count", "rate", "share"];
  export type ReportMeasure = typeof REPORT_MEASURES[number];
  export type Changes = (number | null)[];
  export interface Versions {
    releases: number[];
    counts: Changes[];
    slack?: Changes[];
    imported?: Changes[];
  }
  export interface ReportSeries {
    start: string;
    measure?: ReportMeasure;
    whole?: number;
    period: Period;
    counts: (number | null)[];
    ends?: number[];
    firstDays: number;
    slack?: number[];
    imported?: number[];
    opensWithTotal: boolean;
    flagged?: number[];
    versions?: Versions;
  }
  export interface CaseReport {
    first: number;
    last: number;
    count: number;
    slack: number;
    imported: number;
  }
  export function daysOf({ counts, ends }: ReportSeries): number;
  export function caseReportsOf(series: ReportSeries): CaseReport[];
  export function reportsWithin(series: ReportSeries, days: number): ReportSeries;
  export function reportsAsOf(series: ReportSeries, date: string): ReportSeries;
}
declare module "v3/lib/reports/counts" {
  import type { Notice } from "v3/lib/core/notice";
  import { type Period, type ReportMeasure, type ReportSeries } from "v3/lib/reports/series";
  export const MEASURES: readonly ["cases", "deaths", "recovered"];
  export interface Reporting {
    period: Period;
    measure?: ReportMeasure;
    whole?: number;
    isNew: boolean;
    firstDays: number;
    ends?: number[];
    unknown?: number[];
    censored?: [day: number, slack: number][];
  }
  export interface Counts {
    region: string;
    start: string;
    cases: number[];
    deaths?: number[];
    recovered?: number[];
    tests?: number[];
    imported?: number[];
    reporting?: Reporting;
    reports?: ReportSeries;
    holidays?: readonly string[];
    population?: number;
    fips?: string;
    location?: [number, number];
    warnings?: string[];
    notices?: Notice[];
  }
  export function reportingOf(reports: ReportSeries): Reporting;
  export function totalsOf(reports: ReportSeries, days?: number, known?: Partial<Pick<Counts, "cases" | "imported">>): Omit<Counts, "region">;
  export function lastDate(data: {
    start: string;
    infected: number[];
  } | Counts): string;
  export function countsUntil<T extends Counts>(counts: T, date: string): T;
}
declare module "v3/lib/read/date_spellings" {
  export const DATE_ORDERS: readonly ["dmy", "mdy", "ymd"];
  export type DateOrder = typeof DATE_ORDERS[number];
  export function dayOf(year: number, month: number, day: number): number;
  export function splitRange(text: string): [first: string, last: string] | undefined;
  export function looksLikeDate(text: string): boolean;
  export function parseDates(texts: string[], where: string, order?: DateOrder, habit?: DateOrder): number[];
}
declare module "v3/lib/read/options" {
  import { type OptionsOf } from "v3/lib/core/options";
  export const TRACKED: readonly ["cases", "deaths", "recovered", "imported", "tests"];
  export type Measure = typeof TRACKED[number];
  export const NAMED_ROLES: readonly ["date", "cases", "deaths", "recovered", "imported", "tests", "region", "population", "latitude", "longitude", "reportDate", "delay"];
  export type CountKind = "cumulative" | "daily";
  export const READ_OPTIONS: {
    columns: import("v3/lib/core/options").Option<Partial<Record<"region" | "date" | "imported" | "cases" | "deaths" | "recovered" | "tests" | "population" | "latitude" | "longitude" | "reportDate" | "delay", string>>>;
    name: import("v3/lib/core/options").Option<string>;
    dateOrder: import("v3/lib/core/options").Option<"dmy" | "mdy" | "ymd">;
    counts: import("v3/lib/core/options").Option<CountKind>;
    measure: import("v3/lib/core/options").Option<"count" | "rate" | "share">;
    rolling: import("v3/lib/core/options").Option<number>;
    decimal: import("v3/lib/core/options").Option<"point" | "comma">;
    encoding: import("v3/lib/core/options").Option<string>;
    sheet: import("v3/lib/core/options").Option<string>;
    lineList: import("v3/lib/core/options").Option<boolean>;
    weeks: import("v3/lib/core/options").Option<"iso" | "mmwr">;
    weekDate: import("v3/lib/core/options").Option<"end" | "start">;
    where: import("v3/lib/core/options").Option<string | readonly string[]>;
    asOf: import("v3/lib/core/options").Option<string>;
    releases: import("v3/lib/core/options").Option<"replace" | "add">;
    sumOver: import("v3/lib/core/options").Option<string | readonly string[]>;
    holidays: import("v3/lib/core/options").Option<string | readonly string[]>;
  };
  export interface ReadOptions extends OptionsOf<typeof READ_OPTIONS> {
  }
}
declare module "v3/lib/read/numbers" {
  import { type Column, type Table } from "v3/lib/read/table";
  const SHAPES: {
    ".": RegExp;
    ",": RegExp;
  };
  export type DecimalMark = keyof typeof SHAPES;
  export function isMissing(text: string): boolean;
  export function isWithheld(text: string): boolean;
  export function censoredRange(raw: string): [low: number, high: number] | undefined;
  export function looksLikeCount(text: string): boolean;
  export function parseNumbers(table: Table, column: Column, mark?: DecimalMark): (number | undefined)[];
  export function parseFips(text: string): string | undefined;
}
declare module "v3/lib/read/layouts/cell_counts" {
  import { type DecimalMark } from "v3/lib/read/numbers";
  import type { ReadOptions } from "v3/lib/read/options";
  import type { Table } from "v3/lib/read/table";
  export interface CellCounts {
    count: Float64Array;
    slack?: Float64Array;
  }
  export function decimalMarkOf({ decimal }: ReadOptions): DecimalMark | undefined;
  export function cellCounts(table: Table, indices: number[], isSkipped: (row: number) => boolean, options: ReadOptions): CellCounts;
}
declare module "v3/lib/read/layouts/headers" {
  import type { CountKind, ReadOptions } from "v3/lib/read/options";
  export const HEADERS: {
    date: string[];
    week: string[];
    year: string[];
    month: string[];
    cases: string[];
    deaths: string[];
    recovered: string[];
    imported: string[];
    tests: string[];
    country: string[];
    state: string[];
    county: string[];
    region: string[];
    fips: string[];
    population: string[];
    latitude: string[];
    longitude: string[];
    reportDate: string[];
    delay: string[];
  };
  export type Role = keyof typeof HEADERS;
  export const LOCAL_REGIONS: string[];
  export const AGE_HEADER: RegExp;
  export const STRATUM: RegExp;
  export const TARGET: RegExp;
  export const QUANTITY: RegExp;
  export const IDENTIFIER: RegExp;
  export const MEASURE_WORD: RegExp;
  export const ONSET: RegExp;
  export const CASE_WORD: RegExp;
  export const OTHER_MEASURE: RegExp;
  export const DENOMINATOR: RegExp;
  export const ROLLING: RegExp;
  export function headerWords(header: string): string;
  export function isDerived(header: string): boolean;
  export function withoutMarkup(label: string): string;
  export function isTotalLabel(label: string): boolean;
  export function bareName(header: string): string;
  export function countsByHeader(header: string): CountKind | undefined;
  export function weekDateByHeader(header: string): ReadOptions["weekDate"];
}
declare module "v3/lib/read/layouts/publishers" {
  import type { WeekSystem } from "v3/lib/core/weeks";
  import type { DateOrder } from "v3/lib/read/date_spellings";
  import type { CountKind, ReadOptions } from "v3/lib/read/options";
  import type { Role } from "v3/lib/read/layouts/headers";
  export interface Publisher {
    name: string;
    marks: string[];
    columns?: Partial<Record<Role, string[]>>;
    counts?: CountKind;
    weeks?: WeekSystem;
    weekDate?: ReadOptions["weekDate"];
    dateOrder?: DateOrder;
    where?: string[];
    companions?: string[][];
    addsRows?: boolean;
    absentIsZero?: boolean;
  }
  export const PUBLISHERS: Publisher[];
}
declare module "v3/lib/read/layouts/layout" {
  import { InputError } from "v3/lib/core/input_error";
  import type { Measure } from "v3/lib/read/options";
  import { type Table } from "v3/lib/read/table";
  import { type Role } from "v3/lib/read/layouts/headers";
  import type { Publisher } from "v3/lib/read/layouts/publishers";
  export interface Layout extends Partial<Record<Role, number>> {
    shape: "long" | "by day" | "by region" | "line list";
    publisher?: Publisher;
    measures: Partial<Record<Measure, number[]>>;
    levels: number[];
    wide: number[];
    strata: number[];
    flag?: {
      index: number;
      marks: RegExp;
      isUnobserved?: boolean;
    };
    dateBesideVersions?: number;
  }
  export function listHeaders({ headers }: Table, among?: number[]): string;
  export function columnNamed(table: Table, name: string, option: string): number;
  export function usedColumns(layout: Layout): number[];
  export function noColumn(table: Table, role: string, guess?: string): InputError;
}
declare module "v3/lib/read/layouts/places" {
  import type { Table } from "v3/lib/read/table";
  import type { Layout } from "v3/lib/read/layouts/layout";
  export interface Place {
    path: string[];
    fips?: string;
    population?: number;
    location?: [number, number];
    isCountry: boolean;
    absentIsZero?: boolean;
  }
  export function pathKey(path: string[]): string;
  export function findPlaces(table: Table, layout: Layout, dropped: Uint8Array, mark?: "." | ","): {
    places: Place[];
    placeOfRow: Uint32Array;
  };
}
declare module "v3/lib/read/layouts/age_bands" {
  export interface Band {
    low: number;
    high: number;
  }
  export const OLDEST = 150;
  export function parseBand(label: string): Band | undefined;
  export function parseBands(labels: string[]): (Band | undefined)[];
  export function widestCover(bands: Band[]): Band[];
}
declare module "v3/lib/read/month_spellings" {
  export function monthNumber(text: string): number;
  export function monthEnd(year: number, month: number): number;
  export function parseMonth(text: string): number;
  export function looksLikeMonth(text: string): boolean;
  export function areMonths(texts: string[]): boolean;
}
declare module "v3/lib/read/layouts/calendar" {
  import type { ReadOptions } from "v3/lib/read/options";
  import { type Column, type Table } from "v3/lib/read/table";
  import type { Layout } from "v3/lib/read/layouts/layout";
  export function yearsOf(table: Table, index: number): Float64Array;
  export function monthEnds(table: Table, layout: Layout, column: Column): Float64Array;
  export function joinedDays(table: Table, layout: Layout, days: Float64Array): Float64Array;
  export function parseRanges(texts: string[], where: string, { dateOrder }: ReadOptions): {
    ends: number[];
    isWeekly?: boolean;
    isMonthly?: boolean;
  };
}
declare module "v3/lib/read/layouts/timeline" {
  import { type Notice } from "v3/lib/core/notice";
  import type { ReadOptions } from "v3/lib/read/options";
  import { type Column, type Table } from "v3/lib/read/table";
  import type { Layout } from "v3/lib/read/layouts/layout";
  export interface Timeline {
    day: Float64Array;
    isWeekly?: boolean;
    isMonthly?: boolean;
    weekDate?: ReadOptions["weekDate"];
    column?: Column;
  }
  export function looksLikeWeek(text: string): boolean;
  export function readTimeline(table: Table, layout: Layout, options: ReadOptions, notices: Notice[]): Timeline;
}
declare module "v3/lib/read/layouts/samples" {
  import type { Column, Table } from "v3/lib/read/table";
  export interface Sample {
    filled: string[];
    distinct: number;
  }
  export function sampleOf(table: Table, index: number, rows?: number): Sample;
  export function holds({ filled }: Pick<Sample, "filled">, test: (text: string) => boolean): boolean;
  export function isSpeltDate(text: string): boolean;
  export function isSpeltTime(text: string): boolean;
  export function valuesInUse({ values, codes }: Column, isUsed: (row: number) => boolean): string[];
  export function groupsOf(rows: number, columns: Pick<Column, "codes" | "values">[]): Uint32Array;
  export function variesWithin(groups: Uint32Array, { codes, values }: Column, isUsed?: (row: number) => boolean): boolean;
}
declare module "v3/lib/read/layouts/strata" {
  import { type Table } from "v3/lib/read/table";
  import type { Layout } from "v3/lib/read/layouts/layout";
  export interface Strata {
    ofRow: Uint32Array;
    kinds: ("part" | "margin" | "total")[];
  }
  export function areAgeBands(labels: string[]): boolean;
  export function strataOf(table: Table, layout: Layout, dropped: Uint8Array): Strata | undefined;
}
declare module "v3/lib/read/layouts/observations" {
  import type { Notice } from "v3/lib/core/notice";
  import type { CountKind, Measure, ReadOptions } from "v3/lib/read/options";
  import type { Table } from "v3/lib/read/table";
  import type { CellCounts } from "v3/lib/read/layouts/cell_counts";
  import type { Layout } from "v3/lib/read/layouts/layout";
  import type { Place } from "v3/lib/read/layouts/places";
  import type { Strata } from "v3/lib/read/layouts/strata";
  import type { Timeline } from "v3/lib/read/layouts/timeline";
  export interface DatedRows {
    table: Table;
    layout: Layout;
    timeline: Timeline;
    dropped: Uint8Array;
    options: ReadOptions;
    notices: Notice[];
  }
  export interface Hints {
    header: string;
    labels: string[];
  }
  export interface Observations extends CellCounts, Timeline {
    source: string;
    measure: Measure;
    places: Place[];
    place: Uint32Array;
    strata?: Strata;
    kind?: CountKind;
    hints?: Hints;
    companion?: Float64Array;
    isIncomplete?: Uint8Array;
    addsUp?: boolean;
    release?: Float64Array;
    releasesAdd?: boolean;
    releaseDays?: number[];
  }
  export interface Reading {
    file: string;
    layout: string;
    columns: Record<string, string>;
    targets?: Record<string, string[]>;
    versions?: string[];
  }
}
declare module "v3/lib/read/us_states" {
  export interface UsState {
    postal: string;
    fips: string;
    name: string;
  }
  export function usState(text: string): UsState | undefined;
}
declare module "v3/lib/read/regions" {
  import type { Warned } from "v3/lib/core/notice";
  import type { Counts } from "v3/lib/reports/counts";
  import type { Reading } from "v3/lib/read/layouts/observations";
  export interface Region extends Counts {
    parent?: string;
    isSum?: boolean;
    isCountry?: boolean;
    testsColumn?: string;
    standing?: "aggregate" | "unassigned";
  }
  export interface Dataset extends Warned {
    regions: Region[];
    readings?: Reading[];
    versions?: string[];
  }
  export function listedRegions({ regions }: Dataset): Region[];
  export function isSameLevel(region: Region, other: Region): boolean;
  export function matchRegions({ regions }: Dataset, name: string): Region[];
  export function findRegion(dataset: Dataset, name?: string): Region;
  export function identifyStates(regions: Region[]): void;
}
declare module "v3/lib/read/layouts/non_places" {
  import type { Region } from "v3/lib/read/regions";
  export function standingOf(path: string[]): Region["standing"];
}
declare module "v3/lib/read/layouts/month_columns" {
  import { type Table } from "v3/lib/read/table";
  export function withMonthRows(table: Table): Table;
}
declare module "v3/lib/read/layouts/candidates" {
  import { InputError } from "v3/lib/core/input_error";
  import type { Table } from "v3/lib/read/table";
  export interface Candidate {
    index: number;
    isPlain: boolean;
    namesCases: boolean;
    score: number;
  }
  export function isCode(header: string): boolean;
  export function isNoCount(header: string): boolean;
  export function candidateOf(table: Table, index: number): Candidate;
  export function rankCandidates(table: Table, indices: number[]): Candidate[];
  export function unclearCases(table: Table, ranked: Candidate[], guess?: string): InputError;
}
declare module "v3/lib/read/layouts/version_columns" {
  import type { ReadOptions } from "v3/lib/read/options";
  import { type Table } from "v3/lib/read/table";
  import { type Layout } from "v3/lib/read/layouts/layout";
  export const REPORTED: RegExp;
  export function isYesOrNo(table: Table, index: number): boolean;
  export function findFlag(table: Table, layout: Layout): Layout["flag"];
  export function withVersions(table: Table, given: Layout, { columns }: ReadOptions): Layout;
}
declare module "v3/lib/read/layouts/guess_counts" {
  import { type Notice } from "v3/lib/core/notice";
  import type { ReadOptions } from "v3/lib/read/options";
  import { type Table } from "v3/lib/read/table";
  import { type Layout } from "v3/lib/read/layouts/layout";
  export function withCounts(table: Table, layout: Layout, counts: number[], notices: Notice[]): Layout;
  export function preferPlain(table: Table, layout: Layout, options: ReadOptions, notices: Notice[]): Layout;
}
declare module "v3/lib/read/layouts/guess_columns" {
  import { type Notice } from "v3/lib/core/notice";
  import type { ReadOptions } from "v3/lib/read/options";
  import { type Table } from "v3/lib/read/table";
  import { type Layout } from "v3/lib/read/layouts/layout";
  export function completeLayout(table: Table, given: Layout, options: ReadOptions, notices: Notice[]): Layout;
}
declare module "v3/lib/read/layouts/columns" {
  import type { Notice } from "v3/lib/core/notice";
  import { type ReadOptions } from "v3/lib/read/options";
  import { type Table } from "v3/lib/read/table";
  import { type Layout } from "v3/lib/read/layouts/layout";
  export function findLayout(table: Table, options: ReadOptions, notices: Notice[]): Layout;
}
declare module "v3/lib/read/layouts/delay_columns" {
  import type { ReadOptions } from "v3/lib/read/options";
  import { type Table } from "v3/lib/read/table";
  export function withDelayRows(table: Table, options: ReadOptions): Table;
}
declare module "v3/lib/read/layouts/hints" {
  import type { ReadOptions } from "v3/lib/read/options";
  import { type Table } from "v3/lib/read/table";
  import type { Layout } from "v3/lib/read/layouts/layout";
  import type { DatedRows, Hints } from "v3/lib/read/layouts/observations";
  export function hintsOf(table: Table, dropped: Uint8Array, { where }: ReadOptions, index?: number): Hints;
  export function companionOf(rows: DatedRows, columns: number[]): Float64Array | undefined;
  export function optionalCounts(table: Table, index: number, options: ReadOptions): Float64Array<ArrayBufferLike> | undefined;
  export function flaggedRows(table: Table, { flag }: Layout): Uint8Array | undefined;
}
declare module "v3/lib/read/layouts/line_list" {
  import type { DatedRows, Observations } from "v3/lib/read/layouts/observations";
  export function readLineList({ table, layout, timeline, dropped, options, notices }: DatedRows): Observations[];
}
declare module "v3/lib/read/layouts/tests_column" {
  import type { DatedRows, Observations } from "v3/lib/read/layouts/observations";
  export function readTests(rows: DatedRows, cases: Observations): Observations[];
}
declare module "v3/lib/read/layouts/long_rows" {
  import type { DatedRows, Observations } from "v3/lib/read/layouts/observations";
  export function checkUndated({ table, timeline: { day, column }, dropped, notices }: DatedRows, counts: Float64Array[], labelsOf: (row: number) => string[]): void;
  export function readLong(rows: DatedRows): Observations[];
}
declare module "v3/lib/read/layouts/row_filter" {
  import type { ReadOptions } from "v3/lib/read/options";
  import { type Table } from "v3/lib/read/table";
  import { type Layout } from "v3/lib/read/layouts/layout";
  export function droppedRows(table: Table, layout: Layout, options: ReadOptions): Uint8Array;
}
declare module "v3/lib/read/layouts/repeats" {
  import { type Notice } from "v3/lib/core/notice";
  import { type Table } from "v3/lib/read/table";
  import { type Layout } from "v3/lib/read/layouts/layout";
  export function explainRepeats(table: Table, given: Layout, day: Float64Array, notices: Notice[]): Layout;
}
declare module "v3/lib/read/layouts/versions" {
  import type { DatedRows, Observations } from "v3/lib/read/layouts/observations";
  export function releaseDays(rows: DatedRows): Float64Array | undefined;
  export function dropLaterVersions(rows: DatedRows, release: Float64Array): void;
  export function versionFacts(rows: DatedRows, day: Float64Array, release: Float64Array): Partial<Observations> & {
    releaseDays: number[];
  };
}
declare module "v3/lib/read/layouts/wide_tables" {
  import { type Notice } from "v3/lib/core/notice";
  import type { Measure, ReadOptions } from "v3/lib/read/options";
  import type { Table } from "v3/lib/read/table";
  import type { Layout } from "v3/lib/read/layouts/layout";
  import type { DatedRows, Observations } from "v3/lib/read/layouts/observations";
  export function measureOfFile(name: string, position: number, files: number, notices: Notice[]): Measure;
  export function readByDay(table: Table, layout: Layout, measure: Measure, dropped: Uint8Array, options: ReadOptions, notices: Notice[]): Observations;
  export function readByRegion(dated: DatedRows, measure: Measure): Observations;
}
declare module "v3/lib/read/layouts/observe" {
  import type { Notice } from "v3/lib/core/notice";
  import type { ReadOptions } from "v3/lib/read/options";
  import { type Table } from "v3/lib/read/table";
  import type { Observations, Reading } from "v3/lib/read/layouts/observations";
  export function observe(tables: Table[], options: ReadOptions, notices: Notice[]): {
    observations: Observations[];
    readings: Reading[];
  };
}
declare module "v3/lib/read/series/history" {
  export interface Version {
    release: number;
    count: number;
    slack: number;
  }
  export type History = Version[];
  export const NEVER_KNOWN: History;
  export function record(history: History, release: number, count: number, slack: number): void;
  export function addHistories(terms: History[], unpublished: number): History;
  export function riseBetween(before: History, after: History): History;
}
declare module "v3/lib/read/series/cells" {
  import { type History } from "v3/lib/read/series/history";
  export interface Cells {
    first: number;
    values: Float64Array;
    slack: Map<number, number>;
    histories?: Map<number, History>;
  }
  export function lastDay({ first, values }: Cells): number;
  export function hasCount({ first, values }: Cells, day: number): boolean;
  export function runningTotals(cells: Cells, areNew: boolean, from: number, to: number): number[];
  export function moved(cells: Cells, move: (day: number) => number): Cells;
  export function addCells(parts: Cells[], standsUntil?: (part: Cells) => number): Cells;
}
declare module "v3/lib/core/day_notices" {
  import { type Notice } from "v3/lib/core/notice";
  export function noticeOfDays(code: string, start: string, days: readonly number[], words: (listed: string) => string): Notice;
}
declare module "v3/lib/read/series/day_notes" {
  import type { Notice } from "v3/lib/core/notice";
  export function noteDays(notices: Notice[], code: string, days: number[], words: (dates: string) => string): void;
}
declare module "v3/lib/read/series/releases" {
  import type { Observations } from "v3/lib/read/layouts/observations";
  import { type Cells } from "v3/lib/read/series/cells";
  export function latestOf(observations: Observations): Observations;
  export function releasesOf(parts: Observations[]): number[];
  export function recordHistories(parts: Observations[], cellsOf: (file: number, cell: number) => Cells): void;
  export function openIncrements(all: Cells[]): void;
  export function openWithZeros(regions: Cells[]): void;
}
declare module "v3/lib/read/series/months" {
  export const dayOfMonth: (day: number) => number;
  export function monthEnd(day: number): number;
  export function monthEnds(first: number, last: number): number[];
  export const areMonthEnds: (days: number[]) => boolean;
  export function areMonthsApart(days: number[]): boolean;
}
declare module "v3/lib/read/series/header_words" {
  import type { Hints } from "v3/lib/read/layouts/observations";
  export function kindByWords(hints?: Hints): "cumulative" | "total" | "daily" | undefined;
  export function unitByWords(hints?: Hints): "percent" | "proportion" | "rate" | "incidence" | "count" | undefined;
  export interface WindowWords {
    days?: number;
    isMoving: boolean;
    isAverage?: boolean;
    isCentred: boolean;
  }
  export function windowByWords(hints?: Hints): WindowWords;
}
declare module "v3/lib/read/series/samples" {
  import type { Cells } from "v3/lib/read/series/cells";
  export function sampleOf(all: Cells[]): Float64Array[];
  export function knownValues(values: Float64Array): number[];
  export function resolutionOf(values: number[]): number;
}
declare module "v3/lib/read/series/rolling_shape" {
  export function averagedDays(sample: Float64Array[]): number | undefined;
  export function echoedDays(sample: Float64Array[]): number | undefined;
  export function areTooSteadyForSums(sample: Float64Array[], days: number): boolean;
}
declare module "v3/lib/read/series/units" {
  import { type Notice } from "v3/lib/core/notice";
  import type { ReportMeasure } from "v3/lib/reports/series";
  import type { Observations } from "v3/lib/read/layouts/observations";
  import type { Cells } from "v3/lib/read/series/cells";
  export interface Unit {
    measure: ReportMeasure;
    whole?: number;
  }
  export function unitOf(part: Observations, all: Cells[], sample: Float64Array[], given: ReportMeasure | undefined, notices: Notice[]): Unit;
}
declare module "v3/lib/read/series/schedule" {
  import type { Period } from "v3/lib/reports/series";
  import type { CountKind } from "v3/lib/read/options";
  import { type Cells } from "v3/lib/read/series/cells";
  import type { Unit } from "v3/lib/read/series/units";
  export interface Track extends Cells {
    flagged?: number[];
    period: Period;
    isNew: boolean;
    firstDays: number;
    missing: number[];
    zeros: number[];
    unit?: Unit;
  }
  export interface FileFacts {
    kind: CountKind;
    isWeekly: boolean;
    isMonthly: boolean;
    unit: Unit;
    isRolling: boolean;
    addsUp: boolean;
    sparseUntil?: number;
  }
  export function areWeeksApart(days: number[]): boolean;
  export function periodOf(cells: Cells, facts: FileFacts): Period;
  export function trackOf(cells: Cells, period: Period, { kind, sparseUntil }: FileFacts): Track;
}
declare module "v3/lib/read/series/report_series" {
  import type { ReportSeries } from "v3/lib/reports/series";
  import type { Track } from "v3/lib/read/series/schedule";
  export function seriesOfTracks(cases: Track, imported: Track | undefined, releases: number[]): ReportSeries;
}
declare module "v3/lib/read/series/calendar" {
  import { type Notice } from "v3/lib/core/notice";
  import type { Observations } from "v3/lib/read/layouts/observations";
  import type { CountKind } from "v3/lib/read/options";
  import type { Cells } from "v3/lib/read/series/cells";
  export function calendarOf(parts: Observations[], kind: CountKind, notices: Notice[]): {
    isWeekly: boolean;
    isMonthly: boolean;
  };
  export function daysToWeekEnd({ source, weekDate, measure }: Observations, cells: Cells, kind: CountKind, notices: Notice[]): number;
}
declare module "v3/lib/read/series/cells_by_day" {
  import type { Observations } from "v3/lib/read/layouts/observations";
  import type { Place } from "v3/lib/read/layouts/places";
  import type { Strata } from "v3/lib/read/layouts/strata";
  import type { Cells } from "v3/lib/read/series/cells";
  export interface Stratum extends Cells {
    role: Strata["kinds"][number];
    repeats: Set<number>;
  }
  export function cellsByDay<Owner>(published: Observations[], ownerOf: (place: Place) => Owner): Map<Owner, Stratum[]>;
}
declare module "v3/lib/read/series/count_likelihood" {
  export function evidenceForTotals(values: number[]): number;
}
declare module "v3/lib/read/series/count_kind" {
  import { type Notice } from "v3/lib/core/notice";
  import type { Observations } from "v3/lib/read/layouts/observations";
  import type { CountKind } from "v3/lib/read/options";
  import type { Cells } from "v3/lib/read/series/cells";
  export function kindOfRates(parts: Observations[], all: Cells[]): CountKind;
  export function kindOf(parts: Observations[], all: Cells[], usual: CountKind | undefined, notices: Notice[]): CountKind;
}
declare module "v3/lib/read/series/unroll" {
  export function unroll(sums: number[], k: number, resolution: number, isExact: boolean): number[] | undefined;
}
declare module "v3/lib/read/series/rolling" {
  import { type Notice } from "v3/lib/core/notice";
  import type { Observations } from "v3/lib/read/layouts/observations";
  import type { Track } from "v3/lib/read/series/schedule";
  import type { Unit } from "v3/lib/read/series/units";
  export interface Window {
    days: number;
    isAverage: boolean;
    isCentred: boolean;
    isOnGrid: boolean;
  }
  export function windowOf({ source, hints, kind, addsUp }: Observations, sample: Float64Array[], { measure }: Unit, given: number | undefined, notices: Notice[]): Window | undefined;
  export function unrolled(track: Track, window: Window, { measure }: Unit, notices: Notice[]): Track;
}
declare module "v3/lib/read/series/sum_strata" {
  import type { Notice } from "v3/lib/core/notice";
  import type { CountKind } from "v3/lib/read/options";
  import { type Cells } from "v3/lib/read/series/cells";
  import type { Stratum } from "v3/lib/read/series/cells_by_day";
  export function sumStrata(all: Stratum[], kind: CountKind, notices?: Notice[]): Cells;
  export function overallRates(all: Stratum[]): Cells | undefined;
}
declare module "v3/lib/read/series/meaning" {
  import { type Notice } from "v3/lib/core/notice";
  import type { Observations } from "v3/lib/read/layouts/observations";
  import type { Place } from "v3/lib/read/layouts/places";
  import type { CountKind, ReadOptions } from "v3/lib/read/options";
  import type { Cells } from "v3/lib/read/series/cells";
  import { type Stratum } from "v3/lib/read/series/cells_by_day";
  import { type Window } from "v3/lib/read/series/rolling";
  import type { FileFacts } from "v3/lib/read/series/schedule";
  export interface Guidance extends Pick<ReadOptions, "measure" | "rolling"> {
    oneStratum?: () => string | undefined;
  }
  export function meaningOf(parts: Observations[], all: Cells[], cases: FileFacts | undefined, guidance: Guidance, notices: Notice[]): {
    facts: FileFacts;
    window?: Window;
  };
  export function overStrata<Owner extends Place & {
    notices: Notice[];
  }>(strata: Map<Owner, Stratum[]>, { source, measure }: Observations, { kind, unit }: FileFacts, guidance: Guidance, notices: Notice[]): Map<Owner, Cells>;
  export function companionsOf<Owner>(parts: Observations[], kind: CountKind, ownerOf: (place: Place) => Owner): Map<Owner, Stratum[]> | undefined;
  export function flaggedDays<Owner>(parts: Observations[], ownerOf: (place: Place) => Owner): Map<Owner, number[]>;
}
declare module "v3/lib/read/series/silence" {
  import { type Notice } from "v3/lib/core/notice";
  import { type Cells } from "v3/lib/read/series/cells";
  import type { Track } from "v3/lib/read/series/schedule";
  export function silentDays(news: Cells | undefined, totals: Cells | undefined): number[];
  export function withZeros(cells: Cells, days: number[]): Cells;
  export function settleSilence(track: Track, silent: number[], notices: Notice[]): void;
  export function dropIncomplete(track: Track, flagged: number[], notices: Notice[]): void;
}
declare module "v3/lib/read/series/tracks" {
  import type { Notice } from "v3/lib/core/notice";
  import type { Observations } from "v3/lib/read/layouts/observations";
  import { type Place } from "v3/lib/read/layouts/places";
  import { type Measure } from "v3/lib/read/options";
  import { type Guidance } from "v3/lib/read/series/meaning";
  import { type Track } from "v3/lib/read/series/schedule";
  export interface TrackedPlace extends Place {
    tracks: Partial<Record<Measure, Track>>;
    notices: Notice[];
    isSum?: boolean;
  }
  export function trackPlaces(all: Observations[], notices: Notice[], guidance?: Guidance): TrackedPlace[];
}
declare module "v3/lib/read/series/sums" {
  import type { TrackedPlace } from "v3/lib/read/series/tracks";
  export function withSums(places: TrackedPlace[]): TrackedPlace[];
}
declare module "v3/lib/read/series/dataset" {
  import type { ReadOptions } from "v3/lib/read/options";
  import { type Dataset } from "v3/lib/read/regions";
  import type { Table } from "v3/lib/read/table";
  export function datasetOf(tables: Table[], options?: ReadOptions, { keepsVersions }?: {
    keepsVersions?: boolean;
  }): Dataset;
}
declare module "v3/lib/read/countries" {
  import type { Dataset } from "v3/lib/read/regions";
  import { type Table } from "v3/lib/read/table";
  export function countriesOf({ regions, readings }: Dataset, tables: Table[]): (string | undefined)[];
}
declare module "v3/lib/read/dated_lines" {
  import { type DateOrder } from "v3/lib/read/date_spellings";
  export function datedLines(name: string, text: string, order?: DateOrder): {
    date: string;
    label: string;
  }[];
}
declare module "v3/lib/read/formats/encodings" {
  import { InputError } from "v3/lib/core/input_error";
  import { type Notice } from "v3/lib/core/notice";
  export function decodeText(name: string, bytes: Uint8Array, encoding?: string): {
    text: string;
    notices: Notice[];
  };
  export function emptyError(name: string): InputError;
}
declare module "v3/lib/read/layouts/header_score" {
  import type { ReadOptions } from "v3/lib/read/options";
  export function headerScore(cells: string[], { columns }: ReadOptions): number;
}
declare module "v3/lib/read/formats/header_row" {
  import type { ReadOptions } from "v3/lib/read/options";
  export const HEADER_SEARCH_ROWS = 50;
  export interface HeaderRow {
    headers: string[];
    bodyFrom: number;
    score: number;
  }
  export function titleOf(rows: unknown[][], bodyFrom: number): string | undefined;
  export function findHeader(given: string[][], options: ReadOptions): HeaderRow;
}
declare module "v3/lib/read/formats/delimited" {
  import type { ReadOptions } from "v3/lib/read/options";
  import { type Table } from "v3/lib/read/table";
  export function tableOfDelimited(name: string, text: string, options: ReadOptions): Table;
}
declare module "v3/lib/read/formats/json" {
  import { type Table } from "v3/lib/read/table";
  export function tableOfJson(name: string, text: string): Table;
}
declare module "v3/lib/read/formats/workbook" {
  import type { ReadOptions } from "v3/lib/read/options";
  import { type Table } from "v3/lib/read/table";
  export function tableOfWorkbook(name: string, bytes: Uint8Array, options: ReadOptions): Table;
}
declare module "v3/lib/read/formats/parquet" {
  import { type Table } from "v3/lib/read/table";
  export function tableOfParquet(name: string, bytes: Uint8Array): Promise<Table>;
}
declare module "v3/lib/read/formats/formats" {
  import type { ReadOptions } from "v3/lib/read/options";
  import type { Table } from "v3/lib/read/table";
  export function parsing<T>(name: string, format: string, parse: () => T | Promise<T>): Promise<T>;
  export function tableOfBytes(name: string, bytes: Uint8Array, options: ReadOptions, depth?: number): Promise<Table>;
  export const isGzip: (bytes: Uint8Array) => boolean;
}
declare module "v3/lib/io/disk" {
  import type { DateOrder } from "v3/lib/read/date_spellings";
  import type { ReadOptions } from "v3/lib/read/options";
  import type { Table } from "v3/lib/read/table";
  export function readDatedLines(path: string, order?: DateOrder): {
    date: string;
    label: string;
  }[];
  export function readTable(path: string, options?: ReadOptions): Promise<Table>;
}
declare module "v3/lib/io/calendars" {
  import type { ReadOptions } from "v3/lib/read/options";
  import type { Dataset } from "v3/lib/read/regions";
  import type { Table } from "v3/lib/read/table";
  export function addHolidays(dataset: Dataset, { holidays, dateOrder }: Pick<ReadOptions, "holidays" | "dateOrder">, tables?: Table[]): Promise<void>;
}
declare module "v3/lib/io/options" {
  export const MOST_WORKERS = 256;
  export const POOL_OPTIONS: {
    workers: import("v3/lib/core/options").Option<number>;
    onProgress: import("v3/lib/core/options").Option<(done: number, total: number) => void>;
  };
  export const DOWNLOAD_OPTIONS: {
    attempts: import("v3/lib/core/options").Option<number>;
    timeoutMs: import("v3/lib/core/options").Option<number>;
    pauseMs: import("v3/lib/core/options").Option<number>;
    onProgress: import("v3/lib/core/options").Option<(file: string, received: number, total?: number) => void>;
  };
  export const DATA_OPTIONS: {
    data: import("v3/lib/core/options").Option<string>;
    cache: import("v3/lib/core/options").Option<string>;
    mirror: import("v3/lib/core/options").Option<string>;
    offline: import("v3/lib/core/options").Option<boolean>;
  };
  export const READING_OPTIONS: {
    attempts: import("v3/lib/core/options").Option<number>;
    timeoutMs: import("v3/lib/core/options").Option<number>;
    pauseMs: import("v3/lib/core/options").Option<number>;
    onProgress: import("v3/lib/core/options").Option<(file: string, received: number, total?: number) => void>;
    data: import("v3/lib/core/options").Option<string>;
    cache: import("v3/lib/core/options").Option<string>;
    mirror: import("v3/lib/core/options").Option<string>;
    offline: import("v3/lib/core/options").Option<boolean>;
    columns: import("v3/lib/core/options").Option<Partial<Record<"region" | "date" | "imported" | "cases" | "deaths" | "recovered" | "tests" | "population" | "latitude" | "longitude" | "reportDate" | "delay", string>>>;
    name: import("v3/lib/core/options").Option<string>;
    dateOrder: import("v3/lib/core/options").Option<"dmy" | "mdy" | "ymd">;
    counts: import("v3/lib/core/options").Option<import("v3/lib/types").CountKind>;
    measure: import("v3/lib/core/options").Option<"count" | "rate" | "share">;
    rolling: import("v3/lib/core/options").Option<number>;
    decimal: import("v3/lib/core/options").Option<"point" | "comma">;
    encoding: import("v3/lib/core/options").Option<string>;
    sheet: import("v3/lib/core/options").Option<string>;
    lineList: import("v3/lib/core/options").Option<boolean>;
    weeks: import("v3/lib/core/options").Option<"iso" | "mmwr">;
    weekDate: import("v3/lib/core/options").Option<"end" | "start">;
    where: import("v3/lib/core/options").Option<string | readonly string[]>;
    asOf: import("v3/lib/core/options").Option<string>;
    releases: import("v3/lib/core/options").Option<"replace" | "add">;
    sumOver: import("v3/lib/core/options").Option<string | readonly string[]>;
    holidays: import("v3/lib/core/options").Option<string | readonly string[]>;
  };
  export const VINTAGE_OPTIONS: {
    latest: import("v3/lib/core/options").Option<number>;
    attempts: import("v3/lib/core/options").Option<number>;
    timeoutMs: import("v3/lib/core/options").Option<number>;
    pauseMs: import("v3/lib/core/options").Option<number>;
    onProgress: import("v3/lib/core/options").Option<(file: string, received: number, total?: number) => void>;
    data: import("v3/lib/core/options").Option<string>;
    cache: import("v3/lib/core/options").Option<string>;
    mirror: import("v3/lib/core/options").Option<string>;
    offline: import("v3/lib/core/options").Option<boolean>;
    columns: import("v3/lib/core/options").Option<Partial<Record<"region" | "date" | "imported" | "cases" | "deaths" | "recovered" | "tests" | "population" | "latitude" | "longitude" | "reportDate" | "delay", string>>>;
    name: import("v3/lib/core/options").Option<string>;
    dateOrder: import("v3/lib/core/options").Option<"dmy" | "mdy" | "ymd">;
    counts: import("v3/lib/core/options").Option<import("v3/lib/types").CountKind>;
    measure: import("v3/lib/core/options").Option<"count" | "rate" | "share">;
    rolling: import("v3/lib/core/options").Option<number>;
    decimal: import("v3/lib/core/options").Option<"point" | "comma">;
    encoding: import("v3/lib/core/options").Option<string>;
    sheet: import("v3/lib/core/options").Option<string>;
    lineList: import("v3/lib/core/options").Option<boolean>;
    weeks: import("v3/lib/core/options").Option<"iso" | "mmwr">;
    weekDate: import("v3/lib/core/options").Option<"end" | "start">;
    where: import("v3/lib/core/options").Option<string | readonly string[]>;
    asOf: import("v3/lib/core/options").Option<string>;
    releases: import("v3/lib/core/options").Option<"replace" | "add">;
    sumOver: import("v3/lib/core/options").Option<string | readonly string[]>;
    holidays: import("v3/lib/core/options").Option<string | readonly string[]>;
  };
}
declare module "v3/lib/io/proxy" {
  type Variables = Record<string, string | undefined>;
  export function proxyFor(url: URL, variables?: Variables): URL | undefined;
  export function fetchByProxy(address: string, signal: AbortSignal): Promise<Response>;
}
declare module "v3/lib/io/download" {
  import type { OptionsOf } from "v3/lib/core/options";
  import type { DOWNLOAD_OPTIONS } from "v3/lib/io/options";
  export interface Source {
    file: string;
    holds: string;
    credit: string;
    url: string;
    bytes?: number;
    sha256?: string;
    gitBlob?: string;
    optional?: boolean;
    continuesCounties?: boolean;
  }
  export interface DownloadOptions extends OptionsOf<typeof DOWNLOAD_OPTIONS> {
  }
  export function sha256(bytes: Uint8Array): string;
  export function matchesChecksum(source: Source, bytes: Uint8Array): boolean;
  export function download(source: Source, options?: DownloadOptions): Promise<Uint8Array>;
}
declare module "v3/lib/io/sources" {
  import type { OptionsOf } from "v3/lib/core/options";
  import { type DownloadOptions, type Source } from "v3/lib/io/download";
  import type { DATA_OPTIONS } from "v3/lib/io/options";
  export const MANIFEST: {
    mirror: string;
    sources: Source[];
  };
  export interface DataOptions extends OptionsOf<typeof DATA_OPTIONS>, DownloadOptions {
  }
  export class MissingDataError extends Error {
    name: string;
    readonly code = "missing-data";
    readonly option = "data";
    readonly dates: string[];
  }
  export function cacheFolder(): string;
  export function sourceNamed(file: string): Source;
  export function findOnDisk(source: Source, options?: DataOptions): {
    path?: string;
    rejected: string[];
  };
  export function obtain(source: Source, options?: DataOptions): Promise<string>;
}
declare module "v3/lib/io/us_places" {
  import type { Region } from "v3/lib/read/regions";
  import { type DataOptions } from "v3/lib/io/sources";
  export const NEW_YORK_CITY = "New York City, New York";
  export function readSource(file: string, headers: string[], options?: DataOptions): Promise<string[][]>;
  export function usAtlas<T>(file: string): T;
  export function looksAmerican(regions: Region[]): boolean;
  export function addCensusFacts(regions: Region[], options?: DataOptions): Promise<void>;
}
declare module "v3/lib/io/read_counts" {
  import type pl from "nodejs-polars";
  import { type Records } from "v3/lib/read/formats/records";
  import type { ReadOptions } from "v3/lib/read/options";
  import type { Dataset } from "v3/lib/read/regions";
  import { type DataOptions } from "v3/lib/io/sources";
  export type CountsInput = string | readonly string[] | pl.DataFrame | Records;
  export function readCounts(input: CountsInput, given?: ReadOptions & DataOptions): Promise<Dataset>;
  export interface Vintage {
    asOf: string;
    data: Dataset;
  }
  export function readVintages(input: CountsInput, given?: ReadOptions & {
    latest?: number;
  }): Promise<Vintage[]>;
}
declare module "v3/lib/reports/case_reports" {
  import { type Counts } from "v3/lib/reports/counts";
  import { type CaseReport, type ReportSeries } from "v3/lib/reports/series";
  export function reportSeriesOf(counts: Counts): ReportSeries;
  export function reportsOf(counts: Counts): CaseReport[];
}
declare module "v3/lib/view/short_paths" {
  export function withShortPaths(svg: string): string;
  export function verticesOf(path: string): number[][];
}
declare module "v3/lib/view/text" {
  export function escapeMarkup(text: string): string;
  export function escapeLatex(text: string): string;
  export function defuseFormula(text: string): string;
  export function printable(text: string): string;
  export function formatNumber(value: number, digits?: number): string;
  export function percent(share: number): string;
}
declare module "v3/lib/view/picture" {
  export function pictureMarkup(svg: string, description: string): string;
  export function svgInMarkup(markup: string): string;
}
declare module "v3/lib/view/exhibit" {
  export const EXHIBIT_MIME = "application/vnd.hybrid-sir.exhibit+json";
  export type Verdict = "reproduced" | "close" | "differs" | "not-checkable";
  export interface Claim {
    id: string;
    source: string;
    published: string;
    reproduced: number | string | null;
    verdict: Verdict;
    reason: string | null;
    statement?: string;
    kind?: "result" | "input";
    cause?: string;
    withCause?: Answer;
    suspected?: string;
    asDescribed?: Answer;
    givenDates?: Answer;
    inferred?: string;
    withoutInferred?: Answer;
  }
  export type Answer = Pick<Claim, "reproduced" | "verdict">;
  export interface Check {
    conclusion: string;
    test: string;
    found: string;
    passed: boolean;
  }
  export interface Finding {
    id: string;
    text: string;
  }
  export interface About {
    id: string;
    caption: string;
    counterparts?: string[];
    claims?: Claim[];
    checks?: Check[];
    findings?: Finding[];
    timed?: boolean;
  }
  export type ExhibitRecord = About & {
    kind: "figure" | "table";
    csv?: string;
    latex?: string;
  };
  export const DISPLAY: unique symbol;
  export type Bundle = Record<string, unknown>;
  export function display(data: Bundle): Promise<Bundle>;
  export class Figure {
    readonly about: About;
    readonly svg: string;
    constructor(about: About, svg: string);
    get html(): string;
  }
  export const VERDICT_MARKS: Record<Verdict, string>;
  export const VERDICT_MARK: RegExp;
}
declare module "v3/lib/view/number_columns" {
  export type Cell = string | number | null | undefined;
  export function formatAlone(cell: Cell): string;
  export function columnFormat(cells: Cell[]): (cell: Cell) => string;
}
declare module "v3/lib/view/table" {
  import { type About, type Bundle, DISPLAY } from "v3/lib/view/exhibit";
  import { type Cell } from "v3/lib/view/number_columns";
  export type { Cell };
  export class Table {
    readonly about: About;
    readonly headers: string[];
    readonly rows: Cell[][];
    constructor(about: About, headers: string[], rows: Cell[][], formatOf?: (column: Cell[]) => (cell: Cell) => string);
    get html(): string;
    get csv(): string;
    get latex(): string;
    get text(): string;
  }
}
declare module "v3/lib/analysis/describe_counts" {
  import type pl from "nodejs-polars";
  import { type Warned } from "v3/lib/core/notice";
  import type { Dataset, Region } from "v3/lib/read/regions";
  import { type Period, type ReportMeasure } from "v3/lib/reports/series";
  import { Table } from "v3/lib/view/table";
  export interface PeriodCount {
    start: string;
    end: string;
    newCases: number | null;
    censored?: [low: number, high: number];
    imported?: number;
  }
  export interface CountsDescription extends Required<Warned> {
    region: string;
    population: number | null;
    period: Period;
    measure?: ReportMeasure;
    whole?: number;
    total: number;
    counts: PeriodCount[];
    standing?: Region["standing"];
  }
  export function describeCounts(data: Dataset, regions?: Region[]): CountsDescription[];
  export function countsFrame(data: Dataset): Promise<pl.DataFrame>;
  export function readingTables({ readings }: Dataset, regions: CountsDescription[]): Table[];
}
declare module "v3/lib/reports/units" {
  import { type ReportMeasure, type ReportSeries } from "v3/lib/reports/series";
  export interface Unit {
    measure: ReportMeasure;
    scale: number;
    periodDays: number;
  }
  export function inCases(series: ReportSeries): {
    cases: ReportSeries;
    unit?: Unit;
  };
}
declare module "v3/lib/reports/nowcast/settings" {
  export const SETTINGS: {
    halfLives: {
      daily: {
        usual: number;
        recent: number;
        errors: number;
      };
      weekly: {
        usual: number;
        recent: number;
        errors: number;
      };
    };
    priorCases: {
      usual: number;
      weekday: number;
      recent: number;
      level: number;
    };
    batch: {
      ratio: number;
      cases: number;
    };
    holidayWeight: number;
    spread: {
      daily: number;
      weekly: number;
      missing: number;
    };
    weekCorrelation: number;
    widening: {
      young: number;
      holiday: number;
    };
  };
  export const ERROR_HALF_LIVES = 2;
  export const DEGREES = 4;
}
declare module "v3/lib/reports/nowcast/triangle" {
  import type { Changes, ReportSeries } from "v3/lib/reports/series";
  export interface Frame {
    today: number;
    stepDays: number;
    ages: number;
    steps: number;
  }
  export interface Triangle {
    counts: Float64Array;
    periods: (number | undefined)[];
    offsets: number[];
  }
  export interface Moves {
    up: Float64Array;
    down: Float64Array;
    from: Float64Array;
    isKnown: Uint8Array;
  }
  export function stepDaysOf({ period, ends }: ReportSeries): number;
  export function countOn(changes: Changes, day: number): number;
  export function triangleOf(series: ReportSeries, frame: Frame, scale?: number): Triangle;
  export function blankMoves({ ages, steps }: Frame): Moves;
  export function addMoves(moves: Moves, { counts, offsets }: Triangle, { ages, steps }: Frame): Moves;
  export function weekdayOf({ today, stepDays }: Frame, back: number): number;
}
declare module "v3/lib/reports/nowcast/rates" {
  import { type Frame, type Moves } from "v3/lib/reports/nowcast/triangle";
  export interface Rates {
    usual: Float64Array;
    weekday: Float64Array;
    recent: number[];
  }
  export const groupOf: ({ stepDays }: Frame, age: number) => number;
  export function rateTable({ usual, weekday, recent }: Rates, frame: Frame): Float64Array;
  export function learnRates(moves: Moves, direction: "up" | "down", frame: Frame, weights: number[], pool?: Rates[]): Rates[];
}
declare module "v3/lib/reports/nowcast/expect" {
  import { type Rates } from "v3/lib/reports/nowcast/rates";
  import { type Frame, type Triangle } from "v3/lib/reports/nowcast/triangle";
  export interface Learnt {
    up: Rates[];
    down: Rates[];
  }
  export interface Expected {
    change: Float64Array;
    moves: Float64Array;
    allMoves: Float64Array;
  }
  export function expectedAt({ counts, offsets }: Triangle, learnt: Learnt, frame: Frame, back: number, reach?: number): Expected;
}
declare module "v3/lib/reports/nowcast/errors" {
  import { type Learnt } from "v3/lib/reports/nowcast/expect";
  import type { Frame, Triangle } from "v3/lib/reports/nowcast/triangle";
  export interface PastError {
    error: number;
    moves: number;
    squares: number;
    group: number;
    weight: number;
    isSum: boolean;
  }
  export type Variances = Record<"chance" | "own" | "shared", number[]>;
  export function usualVariances({ stepDays }: Frame): Variances;
  export function varianceOf({ chance, own, shared }: Variances, { moves, squares, group }: Pick<PastError, "moves" | "squares" | "group">): number;
  export function pastErrors(triangle: Triangle, learnt: Learnt, frame: Frame): PastError[];
  export function fitVariances(errors: PastError[], prior: Variances): Variances;
}
declare module "v3/lib/core/random" {
  export const DEFAULT_SEED = 1;
  export interface Random {
    uniform(): number;
    normal(): number;
    gamma(shape: number): number;
    poisson(mean: number): number;
  }
  export function randomStream(...labels: (string | number)[]): Random;
  export function shuffle<T>(items: T[], random: Random): T[];
}
declare module "v3/lib/stats/distributions" {
  export function twoSidedP(t: number, degrees: number): number;
  export function criticalT(degrees: number): number;
  export function normalQuantile(level: number): number;
  export function normalBelow(z: number): number;
  export function gammaBelow(x: number, shape: number): number;
  export function gammaQuantile(level: number, shape: number): number;
  export function studentQuantile(level: number, degrees: number): number;
}
declare module "v3/lib/reports/nowcast/paths" {
  import { type PastError, type Variances } from "v3/lib/reports/nowcast/errors";
  import type { Expected } from "v3/lib/reports/nowcast/expect";
  import type { Frame, Triangle } from "v3/lib/reports/nowcast/triangle";
  export const NOWCAST_PATHS = 401;
  export interface ScaledError {
    value: number;
    weight: number;
  }
  export function scaledErrors(errors: PastError[], variances: Variances): ScaledError[];
  export function shapeOf(errors: ScaledError[], usual?: number[]): number[];
  export function drawChanges({ counts }: Triangle, { change, moves }: Expected, variances: Variances, shape: number[], frame: Frame, isAfterHoliday: boolean): Float64Array[];
}
declare module "v3/lib/reports/nowcast/nowcast" {
  import type { ReportSeries } from "v3/lib/reports/series";
  export interface Outlook {
    maxDelay: number;
    isCutShort?: boolean;
    periods: number[];
    finals: Float64Array[];
  }
  export function nowcaster(pool: readonly ReportSeries[], maxDelay?: number, holidayDates?: readonly string[]): (series: ReportSeries) => Outlook;
}
declare module "v3/lib/reports/nowcast/expected" {
  import { type ReportSeries } from "v3/lib/reports/series";
  import type { Outlook } from "v3/lib/reports/nowcast/nowcast";
  export interface ExpectedCount {
    start: string;
    end: string;
    reported: number;
    expected: number;
    low: number;
    high: number;
  }
  export function expectedSeries(series: ReportSeries, { periods, finals }: Outlook): {
    reports: ReportSeries;
    nowcast: ExpectedCount[];
  };
  export function relativeError({ low, expected, high }: ExpectedCount): number;
  export function logErrors(nowcast: ExpectedCount[], start: string, days: number): Float64Array;
}
declare module "v3/lib/forecast/quantiles" {
  export const LEVELS: readonly number[];
  export interface Target {
    first: number;
    last: number;
  }
  export type PointForecasts = (origin: number) => readonly number[];
  export function errorQuantiles(daily: readonly number[], forecasts: PointForecasts, { first, last }: Target): (today: number) => number[];
}
declare module "v3/lib/forecast/forecaster" {
  import type { ExpectedCount } from "v3/lib/reports/nowcast/expected";
  import { type ReportSeries } from "v3/lib/reports/series";
  import { type Target } from "v3/lib/forecast/quantiles";
  export interface PoolRegion {
    region: string;
    reports: ReportSeries;
    days?: number;
    nearest?: string[];
    holidays?: readonly string[];
    nowcast?: ExpectedCount[];
  }
  export type SamplePaths = number[][];
  export interface DirectQuantiles {
    quantiles(target: Target): number[];
  }
  export type Prediction = SamplePaths | DirectQuantiles;
  export interface CaseForecaster<Result extends Prediction = Prediction> {
    name: string;
    forecast(pool: readonly PoolRegion[], origin: string): (region: string) => Result;
    isCausal?: boolean;
  }
  export const daysKnown: ({ reports, days }: PoolRegion) => number;
  export function poolUntil(pool: readonly PoolRegion[], origin: string): PoolRegion[];
  export function keepingLast<Args extends unknown[], Result>(work: (...args: Args) => Result): (...args: Args) => Result;
  export function quantilesOf(prediction: Prediction, target: Target): number[] | undefined;
  export function checkedPrediction(given: Prediction, source: string): Prediction;
}
declare module "v3/lib/forecast/in_units" {
  import { type PoolRegion } from "v3/lib/forecast/forecaster";
  export interface CountedPool {
    pool: readonly PoolRegion[];
    inUnit(region: string): (cases: number, days: number) => number;
  }
  export function countedPool(given: readonly PoolRegion[], origin: string): CountedPool;
}
declare module "v3/lib/reports/artefacts" {
  import type { CaseReport } from "v3/lib/reports/series";
  export interface WeighedReport extends CaseReport {
    factor: number;
  }
  export const lengthOf: ({ first, last }: CaseReport) => number;
  export const rateOf: (report: WeighedReport) => number;
  export const LONGEST_SILENCE = 13;
  export const LEAST_BUSY = 3;
  export const OUTLIER: {
    deviations: number;
    ratio: number;
  };
  export function joined(reports: CaseReport[]): CaseReport;
  export function isLateReport(days: number, due: number): boolean;
  export function joinTrickles(reports: CaseReport[]): CaseReport[];
  export function joinBacklogs(reports: CaseReport[]): CaseReport[];
  export function spreadEvenly(reports: CaseReport[], days: number): Float64Array;
  export function weekdayFactors(reports: CaseReport[], days: number): Float64Array;
  export function weighReports(reports: CaseReport[], factors: Float64Array): WeighedReport[];
  export function scatterOf(reports: WeighedReport[]): number;
  export function findOutliers(reports: WeighedReport[]): number[];
  export function unrestOf(reports: WeighedReport[]): number[];
}
declare module "v3/lib/reports/running" {
  import { type ReportSeries } from "v3/lib/reports/series";
  export interface RunningDay {
    settled: {
      cases: number;
      factor: number;
    }[];
    factors: number[];
    reportDays: boolean[];
    silentDays: number;
  }
  export function countsByDay(series: ReportSeries, days?: number): number[];
  export function withUnknownFilled(daily: readonly number[]): number[];
  export function cleanRunning(daily: readonly number[], weekdayGain: number): RunningDay[];
}
declare module "v3/lib/forecast/observed" {
  import { type ReportSeries } from "v3/lib/reports/series";
  export interface Observed {
    isWeekly: boolean;
    reported(day: number): number;
    reportedWeek(day: number): number;
    weekEnd(day: number): number;
  }
  export function observedOf(series: ReportSeries, days?: number): Observed;
}
declare module "v3/lib/forecast/projection/settings" {
  export const SETTINGS: {
    weekdayGain: number;
    levelGain: number;
    lateShare: number;
    recency: number;
    weeklyGrowth: number;
    sirGrowth: number;
    spatialGrowth: number;
    damping: number;
  };
  export type Settings = typeof SETTINGS;
}
declare module "v3/lib/stats/cholesky_inverse" {
  type PivotTest = (pivot: number) => boolean;
  export function choleskyInverse(matrix: ArrayLike<number>, size: number, isSound?: PivotTest): number[] | undefined;
  export function choleskySolve(matrix: ArrayLike<number>, values: readonly number[]): number[] | undefined;
}
declare module "v3/lib/stats/least_squares" {
  export interface Regression {
    rows: number;
    predictors: number;
    responses: number;
    x: Float64Array;
    y: Float64Array;
  }
  export interface Estimate {
    estimate: number;
    standardError: number;
    interval: [number, number];
    pValue: number;
  }
  export interface LeastSquares {
    coefficients: number[];
    standardErrors: number[];
    residuals: number[];
    degrees: number;
  }
  export function regressOn(x: readonly (readonly number[])[]): (y: readonly number[]) => LeastSquares;
  export function leastSquares(x: readonly (readonly number[])[], y: readonly number[]): LeastSquares;
  export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number;
  export function estimateOf(fit: LeastSquares, column: number): Estimate;
  export function rowError(data: Regression, row: number, coefficients: ArrayLike<number>): number;
}
declare module "v3/lib/sir/detector/blocks" {
  import type { Regression } from "v3/lib/stats/least_squares";
  export interface BlockSums {
    blocks: number;
    predictors: number;
    responses: number;
    gram: Float64Array;
    moments: Float64Array;
  }
  export type JumpSolver = (theta: Float64Array, lambda: number) => number;
  export type JointSolver = (thetas: Float64Array[], lambdas: number[]) => number[];
  export function blockOfRow(row: number, blockRows: number, blocks: number): number;
  export function heldOutRows(rows: number, blockRows: number): number[];
  export function blockSums(data: Regression, blockRows: number, skipped?: readonly number[]): BlockSums;
}
declare module "v3/lib/sir/detector/block_inverses" {
  import type { BlockSums } from "v3/lib/sir/detector/blocks";
  export const RIDGES: readonly ["stable", "authors"];
  export type Ridge = typeof RIDGES[number];
  export function invertBlocks(sums: BlockSums, ridge?: Ridge): Float64Array;
}
declare module "v3/lib/core/wasm/lanes" {
  export type Expression = string;
  export type Operand = Expression | number;
  type Operation = (...operands: Operand[]) => Expression;
  export const VECTOR_BYTES = 16;
  export const ints: Record<"sub" | "add" | "mul" | "of" | "lt_u" | "ge_u", Operation>;
  export const singles: Record<"sub" | "add" | "div" | "abs" | "mul" | "lt" | "ge" | "of" | "sqrt" | "pmin" | "pmax" | "ne" | "splat", Operation>;
  export const doubles: Record<"sub" | "add" | "div" | "abs" | "mul" | "lt" | "ge" | "of" | "sqrt" | "pmin" | "pmax" | "ne" | "splat", Operation>;
  export const instruction: (name: string, ...operands: Operand[]) => Expression;
  export const load: (address: Expression, offset?: number, how?: string) => Expression;
  export const choose: (mask: Expression, yes: Expression, no: Expression) => Expression;
  export const anyLane: (mask: Expression) => Expression;
  export function pickLanes(lanes: readonly number[], a: Expression, b: Expression): Expression;
  export function polynomial({ add, mul, of }: typeof doubles, x: Expression, [first, ...rest]: readonly number[]): Expression;
}
declare module "v3/lib/core/wasm/kernel" {
  import { type Expression, type Operand } from "v3/lib/core/wasm/lanes";
  export class Code {
    vector(value: Expression): Expression;
    int(value: Operand): Expression;
    set(variable: Expression, value: Expression): void;
    advance(variable: Expression, by: Operand): void;
    store(address: Expression, value: Expression, offset?: number): void;
    when(condition: Expression, body: () => void): void;
    while(condition: Expression, body: () => void): void;
    count(end: Operand, step: Operand, body: (counter: Expression) => void): void;
    toString(): string;
  }
  export type Kernel = string;
  export function kernel<Name extends string>(names: readonly Name[], write: (code: Code, parameters: Record<Name, Expression>) => void, types?: Partial<Record<Name, "f64">>): Kernel;
}
declare module "v3/lib/core/wasm/machine" {
  import type { Kernel } from "v3/lib/core/wasm/kernel";
  export const FIRST_ADDRESS = 2048;
  export function assemble(kernels: Record<string, Kernel>): WebAssembly.Module;
  export type Run = (...args: number[]) => void;
  export class Machine<Name extends string> {
    readonly run: Record<Name, Run>;
    constructor(kernels: WebAssembly.Module);
    attach<Other extends string>(kernels: WebAssembly.Module): Record<Other, Run>;
    buffer(bytes: number): ArrayBuffer;
    arrays(lengths: readonly number[]): Float64Array[];
  }
  export function machineBySize<Name extends string>(kernelsOf: (size: number) => Record<Name, Kernel>): (size: number) => Machine<Name>;
}
declare module "v3/lib/sir/detector/sweeps" {
  import type { BlockSums } from "v3/lib/sir/detector/blocks";
  export interface Problem {
    sums: BlockSums;
    inverses: Float64Array;
    theta: Float64Array;
    lambda: number;
  }
  export interface Sweeper {
    sweep(): Float64Array;
    collect(problem: number): void;
  }
  export function softThreshold(value: number, amount: number): number;
  export type Sweep = (theta: Float64Array, lambda: number) => number;
  export function generalSweep(sums: BlockSums, inverses: Float64Array): Sweep;
  export function pairSweep(sums: BlockSums, inverses: Float64Array): Sweep;
}
declare module "v3/lib/sir/detector/pair_lanes" {
  import { type Expression } from "v3/lib/core/wasm/lanes";
  import type { Problem, Sweeper } from "v3/lib/sir/detector/sweeps";
  export const soft: (value: Expression, lambda: Expression) => Expression;
  export const MOST_PAIR_PROBLEMS = 6;
  export function startPairs(problems: readonly Problem[]): Sweeper;
}
declare module "v3/lib/sir/detector/var_lanes" {
  import type { Problem, Sweeper } from "v3/lib/sir/detector/sweeps";
  export const MOST_VAR_PREDICTORS = 28;
  export function startVar({ sums, inverses, theta, lambda }: Problem): Sweeper;
}
declare module "v3/lib/sir/detector/authors_update" {
  import { type Ridge } from "v3/lib/sir/detector/block_inverses";
  import type { BlockSums, JointSolver, JumpSolver } from "v3/lib/sir/detector/blocks";
  export function authorsUpdates(all: readonly BlockSums[], ridge?: Ridge): JointSolver;
  export function authorsUpdate(sums: BlockSums, ridge?: Ridge): JumpSolver;
}
declare module "v3/lib/sir/detector/converged_lasso" {
  import type { BlockSums, JumpSolver } from "v3/lib/sir/detector/blocks";
  export function convergedLasso(sums: BlockSums): JumpSolver;
}
declare module "v3/lib/sir/detector/jumps" {
  import { type Regression } from "v3/lib/stats/least_squares";
  import { authorsUpdates } from "v3/lib/sir/detector/authors_update";
  import type { Ridge } from "v3/lib/sir/detector/block_inverses";
  import { type BlockSums, type JointSolver } from "v3/lib/sir/detector/blocks";
  export const LAMBDAS: readonly number[];
  function convergedLassos(all: readonly BlockSums[]): JointSolver;
  const SOLVERS: {
    authors: typeof authorsUpdates;
    converged: typeof convergedLassos;
  };
  export type Solver = keyof typeof SOLVERS;
  export interface JumpOptions {
    lambdas?: readonly number[] | "from-data";
    solver?: Solver;
    ridge?: Ridge;
    heldOutError?: "relative" | "squared";
  }
  export interface Jumps {
    blockRows: number;
    lambda: number;
    jumps: number[][];
    coefficients: number[][];
    path: {
      lambda: number;
      error: number;
      iterations: number;
    }[];
  }
  export function perBlock(flat: number[], width: number): number[][];
  export function runningTotals(theta: ArrayLike<number>, width: number): number[];
  export function estimateAllJumps(regressions: readonly Regression[], blockRows: number, options: JumpOptions): Jumps[];
  export function estimateJumps(data: Regression, blockRows: number, options: JumpOptions): Jumps;
}
declare module "v3/lib/sir/detector/day_search" {
  import { type Regression } from "v3/lib/stats/least_squares";
  import type { Jumps } from "v3/lib/sir/detector/jumps";
  export interface DaySearch {
    row: number;
    trials: {
      row: number;
      score: number;
    }[];
  }
  export const DAY_SCANS: readonly ["early", "exhaustive"];
  export type DayScan = typeof DAY_SCANS[number];
  export function searchDays(data: Regression, step1: Jumps, clusters: number[][], scan?: DayScan): DaySearch[];
}
declare module "v3/lib/stats/kmeans" {
  import { type Random } from "v3/lib/core/random";
  export function kmeansSplits(sorted: ArrayLike<number>, mostClusters: number): number[][];
  export function randomSplit(sorted: ArrayLike<number>, k: number, random: Random): number[];
  export function splitsOf(sorted: ArrayLike<number>, mostClusters: number, random?: Random): number[][];
}
declare module "v3/lib/sir/detector/clusters" {
  import { type Random } from "v3/lib/core/random";
  export interface Clustering {
    upperGroup(sizes: readonly number[]): number[];
    splitByGap(rows: readonly number[]): number[][];
  }
  export function mostClusters(candidates: number): number;
  export function kmeansClustering(seed: number, random?: Random): Clustering;
  export interface ClusterRule {
    few: number;
    reach: number;
    clustering: Clustering;
  }
  export function clusterCandidates(rows: number[], rule: ClusterRule): number[][];
}
declare module "v3/lib/sir/detector/threshold" {
  import { type Regression } from "v3/lib/stats/least_squares";
  import type { Clustering } from "v3/lib/sir/detector/clusters";
  import type { Jumps } from "v3/lib/sir/detector/jumps";
  export const EDGE_BLOCKS = 3;
  export type Criterion = number | "plain";
  export function jumpSizes({ jumps }: Jumps): number[];
  export function thresholdByBic(data: Regression, step1: Jumps, criterion: Criterion, clustering: Clustering): number[];
  export function thresholdOnce(step1: Jumps, clustering: Clustering): number[];
}
declare module "v3/lib/sir/under_reporting" {
  export const REPORTING_HORIZON = 274;
  export interface UnderReporting {
    form: "none" | "quadratic" | "exponential";
    a?: number;
    b?: number;
    horizon?: number;
  }
  export interface UnderReportingSearch extends UnderReporting {
    grid?: readonly number[];
  }
  export const DEFAULT_GRIDS: Record<"quadratic" | "exponential", readonly number[]>;
  export function candidatesOf({ grid, ...fixed }: UnderReportingSearch): UnderReporting[];
  export function reportedShare({ form, a, b, horizon }: UnderReporting, t: number): number;
  export function reportedShares(underReporting: UnderReporting, lastDay: number): readonly number[];
}
declare module "v3/lib/sir/options" {
  import type { Criterion } from "v3/lib/sir/detector/threshold";
  import type { UnderReportingSearch } from "v3/lib/sir/under_reporting";
  export const METHODS: readonly ["paper", "exact"];
  export const CLUSTERINGS: readonly ["exact", "random", "replay"];
  export const BLOCK_DAYS = 7;
  export const REMOVED_PER_DEATH = 11;
  export const INFECTIOUS_DAYS = 14;
  export const LARGEST_SEED: number;
  export const REMOVAL_OPTIONS: {
    removedPerDeath: import("v3/lib/core/options").Option<number>;
    infectiousDays: import("v3/lib/core/options").Option<number>;
  };
  export const MODEL1_OPTIONS: {
    method: import("v3/lib/core/options").Option<"exact" | "paper">;
    underReporting: import("v3/lib/core/options").Option<UnderReportingSearch>;
    changePoints: import("v3/lib/core/options").Option<readonly string[]>;
    changeRows: import("v3/lib/core/options").Option<readonly number[]>;
  };
  export const SEED_OPTION: {
    seed: import("v3/lib/core/options").Option<number>;
  };
  export const PAPER_OPTIONS: {
    seed: import("v3/lib/core/options").Option<number>;
    blockDays: import("v3/lib/core/options").Option<number>;
    solver: import("v3/lib/core/options").Option<"authors" | "converged">;
    lambdas: import("v3/lib/core/options").Option<readonly number[] | "from-data">;
    criterion: import("v3/lib/core/options").Option<Criterion>;
    daySearch: import("v3/lib/core/options").Option<"early" | "exhaustive">;
    clustering: import("v3/lib/core/options").Option<"exact" | "random" | "replay">;
  };
  export const REPLAY_OPTIONS: {
    gapPasses: import("v3/lib/core/options").Option<number>;
    gapSeed: import("v3/lib/core/options").Option<number>;
    detectAgain: import("v3/lib/core/options").Option<boolean>;
  };
  export const MODEL3_OPTIONS: {
    seed: import("v3/lib/core/options").Option<number>;
    residualBreaks: import("v3/lib/core/options").Option<readonly string[]>;
    varLag: import("v3/lib/core/options").Option<number>;
    varRidge: import("v3/lib/core/options").Option<"stable" | "authors">;
    halveBreakDays: import("v3/lib/core/options").Option<boolean>;
  };
}
declare module "v3/lib/forecast/projection/track" {
  import { type RunningDay } from "v3/lib/reports/running";
  import type { Settings } from "v3/lib/forecast/projection/settings";
  export const LARGEST_GROWTH = 0.7;
  export interface DayState {
    week: number;
    level: number;
    weeklyGrowth: number;
    sirGrowth: number;
    reporting: RunningDay;
  }
  export function trackCases(daily: readonly number[], settings: Settings): DayState[];
  export function projectCases(state: DayState, today: number, days: number, spatialGrowth: number, settings: Settings): number[];
}
declare module "v3/lib/forecast/projection/project" {
  import type { ReportSeries } from "v3/lib/reports/series";
  import { type PointForecasts } from "v3/lib/forecast/quantiles";
  import { type Settings } from "v3/lib/forecast/projection/settings";
  import { type DayState } from "v3/lib/forecast/projection/track";
  export const LONGEST_HORIZON = 28;
  export const LEAST_FORECAST_DAYS = 15;
  export interface Track {
    first: number;
    states: DayState[];
  }
  export function trackOf(reports: ReportSeries, days?: number, settings?: Settings): Track;
  export function commonGrowth(tracks: readonly Track[]): Map<number, number>;
  export function remembered(forecasts: PointForecasts): PointForecasts;
  export function projectionsOf({ first, states }: Track, growth?: Map<number, number>, settings?: Settings): PointForecasts;
}
declare module "v3/lib/forecast/learnt/history" {
  import { type PoolRegion } from "v3/lib/forecast/forecaster";
  import { type Observed } from "v3/lib/forecast/observed";
  export const WEEKS_AHEAD = 4;
  interface Dynamics {
    level(day: number): number;
    projection?(day: number): readonly number[];
  }
  export interface CaseHistory extends Observed, Dynamics {
    region: string;
    first: number;
    last: number;
    isHoliday(day: number): boolean;
  }
  export function historiesOf(pool: readonly PoolRegion[]): CaseHistory[];
}
declare module "v3/lib/forecast/learnt/terms" {
  export const PARTS: readonly ["own dynamics", "other regions", "recent errors", "season"];
  export type Part = typeof PARTS[number];
  export const OFFSET = 2;
  export const toLog: (count: number) => number;
  export interface PoolWeek {
    common: number[];
    rise: number;
    seasonGaps: number[];
  }
  export interface RegionWeek extends PoolWeek {
    log: number;
    own: number[];
    sureness: number;
    excess: number;
    weeksAfterNewYear: number[];
  }
  interface Term {
    name: string;
    part: Part;
    value(known: RegionWeek, week: number): number;
  }
  export const TERMS: readonly Term[];
  export const SPREAD_TERMS: readonly {
    name: string;
    value(known: RegionWeek, log: number): number;
  }[];
}
declare module "v3/lib/forecast/learnt/panel" {
  import { type CaseHistory } from "v3/lib/forecast/learnt/history";
  import { type RegionWeek } from "v3/lib/forecast/learnt/terms";
  export interface Row extends RegionWeek {
    history: CaseHistory;
    day: number;
    usualLog: number;
    isAlone: boolean;
    hasGrowth: boolean;
  }
  export function byDay<Result>(work: (day: number) => Result): (day: number) => Result;
  export function panelOf(histories: CaseHistory[]): (day: number) => Row[];
}
declare module "v3/lib/forecast/learnt/weights" {
  export interface Weights {
    terms: Record<string, number[]>;
    spread: Record<string, number[]>;
  }
  export const WEIGHTS: Weights;
}
declare module "v3/lib/forecast/learnt/members" {
  import type { Row } from "v3/lib/forecast/learnt/panel";
  import { type Part } from "v3/lib/forecast/learnt/terms";
  import type { Weights } from "v3/lib/forecast/learnt/weights";
  export interface Form {
    weights: Weights;
    parts: readonly Part[];
  }
  interface Member {
    priors: number[];
    logs(row: Row, form: Form): number[] | undefined;
  }
  export function learntLogs(row: Row, { weights, parts }: Form): number[];
  export const MEMBERS: Member[];
}
declare module "v3/lib/forecast/learnt/blend" {
  import { type Form } from "v3/lib/forecast/learnt/members";
  import type { Row } from "v3/lib/forecast/learnt/panel";
  export interface Guess {
    row: Row;
    members: (number[] | undefined)[];
  }
  export interface WeekForecast {
    log: number;
    spread: number;
  }
  export function guessOf(row: Row, form: Form): Guess;
  export function blendOn(guessesOn: (day: number) => Guess[], today: number, form: Form): (guess: Guess) => WeekForecast[];
}
declare module "v3/lib/forecast/learnt/paths" {
  import type { SamplePaths } from "v3/lib/forecast/forecaster";
  import { type CaseHistory } from "v3/lib/forecast/learnt/history";
  export const PATHS = 201;
  export function levelsOfSorted(values: ArrayLike<number>): number[];
  export function pathSampler(history: CaseHistory): (origin: number, totals: number[][], days: number) => SamplePaths;
}
declare module "v3/lib/forecast/learnt/forecaster" {
  import { type CaseForecaster, type DirectQuantiles, type SamplePaths } from "v3/lib/forecast/forecaster";
  import { type Part } from "v3/lib/forecast/learnt/terms";
  import { type Weights } from "v3/lib/forecast/learnt/weights";
  export const OUR_METHOD = "Ours";
  export interface PathPrediction extends DirectQuantiles {
    paths(days: number): SamplePaths;
  }
  export function learntForms(weights?: Weights): (name: string, parts: readonly Part[]) => CaseForecaster<PathPrediction>;
  export function learntForecaster(name?: string): CaseForecaster<PathPrediction>;
}
declare module "v3/lib/forecast/scores" {
  export const REFERENCE_METHOD = "Same weekday";
  export function weightedIntervalScore(levels: readonly number[], quantiles: readonly number[], observed: number): number;
  export interface Score {
    method: string;
    target: string;
    origins: number;
    mae: number;
    wis: number;
    coverage50: number;
    coverage90: number;
  }
  type Measure = "mae" | "wis" | "coverage50" | "coverage90";
  export interface Outcome extends Pick<Score, Measure> {
    rank: number;
  }
  export function outcomeOf(quantiles: number[], observed: number): Outcome;
  export function meanScore(method: string, target: string, outcomes: Outcome[]): Score;
  export function joinScores(scores: Score[]): Score;
  export interface PooledScore extends Score {
    regions: number;
    relativeMae: number | null;
    relativeWis: number | null;
  }
  export function poolScores(byRegion: Score[][]): PooledScore[];
}
declare module "v3/lib/io/pool" {
  import { type Diagnosis } from "v3/lib/core/input_error";
  import type { OptionsOf } from "v3/lib/core/options";
  import { type POOL_OPTIONS } from "v3/lib/io/options";
  export interface PoolOptions extends OptionsOf<typeof POOL_OPTIONS> {
  }
  export interface Task<Job, Result, Shared> {
    module: string;
    run: (job: Job, shared: Shared) => Result | Promise<Result>;
  }
  export type Order = {
    module: string;
    name: string;
    shared: unknown;
  } | {
    jobs: unknown[];
  };
  export type Reply<Result> = {
    results: Result[];
  } | {
    message: string;
    diagnosis?: Diagnosis;
  };
  export function workerCount({ workers }?: PoolOptions): number;
  export function mapOnPool<Job, Result, Shared = undefined>(task: Task<Job, Result, Shared>, jobs: readonly Job[], shared: Shared, options?: PoolOptions & {
    onResult?: (job: Job, result: Result) => void;
  }): Promise<Result[]>;
}
declare module "v3/lib/sir/series" {
  export interface Series {
    region: string;
    start: string;
    infected: number[];
    removed: number[];
    population?: number;
    fullyReported?: boolean;
  }
  export interface Pair<T = number> {
    infected: T;
    removed: T;
  }
  export const COMPARTMENTS: readonly ["infected", "removed"];
  export type Compartment = typeof COMPARTMENTS[number];
  export function pairOf<T>(make: (key: Compartment) => T): Pair<T>;
  export function casesOf(series: Series): number[];
  export function firstDays(series: Series, days: number): Series;
  export function between(series: Series, from: string, to: string): Series;
}
declare module "v3/lib/sir/one_step/mrpe" {
  export interface RelativeError {
    mean: number | null;
    sd: number | null;
  }
  export function relativeErrors(predicted: readonly number[], observed: readonly number[]): number[];
  export function mrpe(predicted: readonly number[], observed: readonly number[]): RelativeError;
}
declare module "v3/lib/sir/one_step/evaluate" {
  import { type Notice, type Warned } from "v3/lib/core/notice";
  import { type Pair, type Series } from "v3/lib/sir/series";
  import { type RelativeError } from "v3/lib/sir/one_step/mrpe";
  export interface Forecaster {
    name: string;
    next(past: Series): Pair;
    warnings?: string[];
    notices?: Notice[];
  }
  export interface Evaluation extends Warned {
    name: string;
    predicted: Pair<number[]>;
    observed: Pair<number[]>;
    errors: Pair<RelativeError>;
  }
  export function stepForward(past: Series, increment: Pair): Pair;
  export function evaluate(forecaster: Forecaster, series: Series, testDays: number): Evaluation;
  export function warnOf(forecaster: Forecaster, notices: readonly Notice[]): void;
}
declare module "v3/lib/sir/baselines/simple" {
  import { type Forecaster } from "v3/lib/sir/one_step/evaluate";
  export const SIMPLE_RULES: Record<string, (past: readonly number[], ahead: number) => number>;
  export function simpleForecasters(): Forecaster[];
}
declare module "v3/lib/changepoints/cost" {
  export interface Flow {
    events: Float64Array;
    exposure: Float64Array;
  }
  export type Cost = (from: number, to: number) => number;
  export class PoissonCost {
    constructor({ events, exposure }: Flow);
    rate(from: number, to: number): number;
    cost(from: number, to: number): number;
  }
}
declare module "v3/lib/changepoints/options" {
  export const EXACT_OPTIONS: {
    sensitivity: import("v3/lib/core/options").Option<number>;
    shortestSegment: import("v3/lib/core/options").Option<number>;
    changes: import("v3/lib/core/options").Option<number>;
  };
}
declare module "v3/lib/changepoints/search" {
  import type { OptionsOf } from "v3/lib/core/options";
  import type { Cost } from "v3/lib/changepoints/cost";
  import type { EXACT_OPTIONS } from "v3/lib/changepoints/options";
  export interface ExactOptions extends OptionsOf<typeof EXACT_OPTIONS> {
  }
  export function penalisedSearch(cost: Cost, days: number, penalty: number, shortest: number): number[];
  export function fixedSearch(cost: Cost, days: number, count: number, shortest: number): number[];
  export function dayQuantiles(cost: Cost, from: number, to: number, shortest: number): number[];
}
declare module "v3/lib/reports/exact_policy" {
  import type { Flow } from "v3/lib/changepoints/cost";
  export interface CleanFlow extends Flow {
    factors: Float64Array;
    excess: Float64Array;
    reported: Float64Array;
    known: number;
  }
  export function cleanFlow({ events: raw, exposure }: Flow): CleanFlow;
  interface Stocks {
    infected: number[];
    removed: number[];
  }
  export function reportingGaps({ infected, removed }: Stocks): [from: number, to: number][];
  export function fillReportingGaps<Series extends Stocks>(series: Series): Series;
}
declare module "v3/lib/sir/rows" {
  import type { Flow } from "v3/lib/changepoints/cost";
  import type { Regression } from "v3/lib/stats/least_squares";
  import type { Series } from "v3/lib/sir/series";
  import { type UnderReporting } from "v3/lib/sir/under_reporting";
  export function sirRows(series: Series, underReporting: UnderReporting): Regression;
  export function incrementRows({ infected, removed, population: size }: Series, underReporting: UnderReporting, offset: number, steps: number): number[];
  export function withoutSteps(data: Regression, steps: readonly number[]): Regression;
  export interface Phantom {
    step: number;
    people: number;
  }
  export function withoutPhantoms(data: Regression, phantoms: readonly Phantom[], population?: number): Regression;
  export function scaleRows(data: Regression): {
    scaled: Regression;
    toRates: [number, number];
  };
  export function flowsOf({ rows, x, y }: Regression, population?: number): {
    beta: Flow;
    gamma: Flow;
  };
  export function dailyRates(data: Regression): {
    beta: number[];
    gamma: number[];
  };
}
declare module "v3/lib/core/r_stream" {
  export interface StreamPosition {
    seed: number;
    draws: number;
    words: Uint32Array;
  }
  export function seededAt(seed: number): StreamPosition;
  export class RStream {
    constructor(position: StreamPosition);
    get position(): StreamPosition;
    set position({ seed, draws, words }: StreamPosition);
    uniform(): number;
    sample(values: readonly number[], size: number): number[];
    skipSamples(count: number, size: number, samples: number): void;
  }
}
declare module "v3/lib/stats/hartigan_wong" {
  export class HartiganWong {
    readonly labels: number[];
    constructor(points: readonly number[], k: number);
    from(starts: readonly number[]): number;
  }
}
declare module "v3/lib/stats/r_kmeans" {
  import type { RStream } from "v3/lib/core/r_stream";
  export function kmeansOnce(points: readonly number[], k: number, stream: RStream): number[];
  export function gapStatistics(points: readonly number[], most: number, stream: RStream): number[];
  export function skipGapStatistics(count: number, most: number, stream: RStream): void;
}
declare module "v3/lib/sir/detector/replay" {
  import { type OptionsOf } from "v3/lib/core/options";
  import { type StreamPosition } from "v3/lib/core/r_stream";
  import { REPLAY_OPTIONS } from "v3/lib/sir/options";
  import { type Clustering } from "v3/lib/sir/detector/clusters";
  export const AUTHORS_SEED = 123456;
  export interface ReplayOptions extends OptionsOf<typeof REPLAY_OPTIONS> {
  }
  export interface ReplayState extends ReplayOptions {
    position: StreamPosition;
  }
  export function startOfReplay(options: ReplayOptions & {
    seed?: number;
  }): ReplayState;
  export class Replay implements Clustering {
    constructor({ position, ...options }: ReplayState);
    get state(): ReplayState;
    upperGroup(sizes: readonly number[]): number[];
    splitByGap(rows: readonly number[]): number[][];
  }
}
declare module "v3/lib/sir/detector/paper_detector" {
  import { type OptionsOf } from "v3/lib/core/options";
  import type { Regression } from "v3/lib/stats/least_squares";
  import { PAPER_OPTIONS } from "v3/lib/sir/options";
  import { type ClusterRule } from "v3/lib/sir/detector/clusters";
  import { type DayScan, type DaySearch } from "v3/lib/sir/detector/day_search";
  import { type Jumps } from "v3/lib/sir/detector/jumps";
  import { type ReplayOptions, type ReplayState } from "v3/lib/sir/detector/replay";
  export const LEAST_BLOCKS: number;
  export interface PaperOptions extends OptionsOf<typeof PAPER_OPTIONS>, ReplayOptions {
  }
  export interface BlockDetection extends Jumps {
    keptBlocks: number[];
    clusters: number[][];
    searches: DaySearch[];
    changeRows: number[];
  }
  export interface PaperDetection extends BlockDetection {
    method: "paper";
    toRates: [number, number];
    replay?: ReplayState;
  }
  export function locateChanges(data: Regression, step1: Jumps, keptBlocks: number[], rule: ClusterRule, scan?: DayScan): BlockDetection;
  export type LaterSteps = (resumed?: ReplayState) => PaperDetection;
  export function beginDetections(regressions: readonly Regression[], given?: PaperOptions): LaterSteps[];
  export function detectByPaper(data: Regression, given?: PaperOptions): PaperDetection;
}
declare module "v3/lib/sir/exact/backlogs" {
  import type { Flow } from "v3/lib/changepoints/cost";
  import type { CleanFlow } from "v3/lib/reports/exact_policy";
  export type Flows = [beta: CleanFlow, gamma: CleanFlow];
  export function influentialOutliers([beta, gamma]: Flows, changes: number[]): number[];
  export function withExposures([beta, gamma]: Flows, other: {
    beta: Flow;
    gamma: Flow;
  }): Flows | undefined;
}
declare module "v3/lib/sir/exact/weights" {
  import type { Flow } from "v3/lib/changepoints/cost";
  import type { CleanFlow } from "v3/lib/reports/exact_policy";
  export function weighFlow(clean: CleanFlow, isOutlier: (day: number) => boolean, errorsPersist?: boolean): Flow;
}
declare module "v3/lib/sir/exact/detector" {
  import { type ExactOptions } from "v3/lib/changepoints/search";
  import type { Regression } from "v3/lib/stats/least_squares";
  import { type Phantom } from "v3/lib/sir/rows";
  export const SHORTEST_SEGMENT = 14;
  export interface ExactChange {
    day: number;
    interval: [number, number];
    moved: "beta" | "gamma" | "both";
    ratio: {
      beta: number | null;
      gamma: number | null;
    };
  }
  export interface ExactDetection {
    method: "exact";
    changes: ExactChange[];
    changeRows: number[];
    outlierDays: number[];
    phantoms: Phantom[];
    knownDays: number;
  }
  export function detectExactly(data: Regression, population?: number, options?: ExactOptions, errorsPersist?: boolean): ExactDetection;
}
declare module "v3/lib/sir/segment_rates" {
  import { type Estimate, type LeastSquares, type Regression } from "v3/lib/stats/least_squares";
  export interface Segment {
    start: string;
    end: string;
    beta: number;
    gamma: number;
    reproductionNumber: number | null;
    uncertainty: {
      beta: Estimate;
      gamma: Estimate;
    };
  }
  export function segmentOfRow(changeRows: readonly number[], row: number): number;
  export function fitSegments(data: Regression, changeRows: readonly number[]): LeastSquares[];
  export function describeSegments(start: string, rows: number, changeRows: readonly number[], source: (segment: number) => [fit: LeastSquares, column: number]): Segment[];
}
declare module "v3/lib/sir/checks" {
  import { type Notice } from "v3/lib/core/notice";
  import type { PaperDetection } from "v3/lib/sir/detector/paper_detector";
  import type { ExactDetection } from "v3/lib/sir/exact/detector";
  import type { Segment } from "v3/lib/sir/segment_rates";
  import { type Series } from "v3/lib/sir/series";
  export function checkSeries(series: Series): void;
  export function fitNotices({ series, method, segments, detection }: {
    series: Series;
    method: "paper" | "exact";
    segments: Segment[];
    detection?: PaperDetection | ExactDetection;
  }): Notice[];
}
declare module "v3/lib/sir/neighbors" {
  import type { Series } from "v3/lib/sir/series";
  import type { UnderReporting } from "v3/lib/sir/under_reporting";
  export const NEIGHBOR_COUNT = 5;
  export const NEIGHBOR_MILES: {
    state: number;
    county: number;
  };
  export interface Candidate {
    series: Series;
    distance: number;
  }
  export interface Neighbor extends Candidate {
    weight: number;
  }
  export function alignedIncrements(neighbor: Series, target: Series, underReporting: UnderReporting): number[];
  export function closestFirst(candidates: readonly Candidate[]): Candidate[];
  export function rankBySimilarity(target: Series, pool: readonly Series[], underReporting: UnderReporting): Candidate[];
  export function weigh(candidates: readonly Candidate[], rule: "equal" | "inverse"): Neighbor[];
  export function milesBetween(a: [number, number], b: [number, number]): number;
}
declare module "v3/lib/sir/spatial_term" {
  import { type LeastSquares, type Regression } from "v3/lib/stats/least_squares";
  import { type Neighbor } from "v3/lib/sir/neighbors";
  import type { Series } from "v3/lib/sir/series";
  import type { UnderReporting } from "v3/lib/sir/under_reporting";
  export function spatialTerm(target: Series, neighbors: readonly Neighbor[], underReporting: UnderReporting): Float64Array;
  export function fitWithTerm(rows: Regression, changeRows: readonly number[], term: Float64Array, outlierDays: readonly number[]): LeastSquares;
}
declare module "v3/lib/sir/model1" {
  import type { ExactOptions } from "v3/lib/changepoints/search";
  import { type Warned } from "v3/lib/core/notice";
  import { type OptionsOf } from "v3/lib/core/options";
  import type { Regression } from "v3/lib/stats/least_squares";
  import { type PaperDetection, type PaperOptions } from "v3/lib/sir/detector/paper_detector";
  import { type ExactChange, type ExactDetection } from "v3/lib/sir/exact/detector";
  import type { Neighbor } from "v3/lib/sir/neighbors";
  import { type METHODS, MODEL1_OPTIONS } from "v3/lib/sir/options";
  import { type Segment } from "v3/lib/sir/segment_rates";
  import type { Series } from "v3/lib/sir/series";
  import { type UnderReporting } from "v3/lib/sir/under_reporting";
  export type Method = typeof METHODS[number];
  export interface Model1Options extends OptionsOf<typeof MODEL1_OPTIONS>, PaperOptions, ExactOptions {
  }
  export interface ChangePoint extends Partial<Pick<ExactChange, "moved" | "ratio">> {
    date: string;
    interval?: [string, string];
  }
  export interface Model1 extends Warned {
    series: Series;
    method: Method;
    underReporting: UnderReporting;
    rows: Regression;
    detection?: PaperDetection | ExactDetection;
    changeRows: number[];
    changePoints: ChangePoint[];
    segments: Segment[];
    search: {
      a?: number;
      error: number;
      dates: string[];
    }[];
    settings?: Model1Options;
  }
  export function fitModel1(series: Series, asked?: Model1Options, neighbors?: readonly Neighbor[]): Model1;
}
declare module "v3/lib/analysis/defaults" {
  import type { Dataset, Region } from "v3/lib/read/regions";
  import type { Method } from "v3/lib/sir/model1";
  export interface RegionDefaults {
    method?: Method;
    from?: string;
    to?: string;
    removedPerDeath?: number;
    criterion?: number;
    quadraticGrid?: readonly number[];
    neighborMiles?: number;
    mayLackLocation?: boolean;
    lookAhead?: {
      after: string;
      days: number;
    };
    isDetached?: boolean;
  }
  export interface AnalysisData extends Dataset {
    defaults?: {
      all: RegionDefaults;
      byParent?: Record<string, RegionDefaults>;
      byRegion?: Record<string, RegionDefaults>;
    };
    miles?: Record<string, Record<string, number>>;
    later?: Region[];
  }
  export function defaultsOf({ defaults }: AnalysisData, { region, parent }: Pick<Region, "region" | "parent">): RegionDefaults;
  export function latestRelease(data: AnalysisData): AnalysisData;
}
declare module "v3/lib/analysis/as_of" {
  import type { Vintage } from "v3/lib/io/read_counts";
  import type { Dataset, Region } from "v3/lib/read/regions";
  import { type AnalysisData } from "v3/lib/analysis/defaults";
  export function regionsAsOf({ regions }: Dataset, date: string): Region[];
  export function dataAsOf(data: AnalysisData, date?: string): AnalysisData;
  export function withVintages<Data extends Dataset>(data: Data, vintages?: readonly Vintage[]): Data;
}
declare module "v3/lib/forecast/backtest" {
  import { type CaseForecaster, type PoolRegion } from "v3/lib/forecast/forecaster";
  import type { Observed } from "v3/lib/forecast/observed";
  import type { Target } from "v3/lib/forecast/quantiles";
  import { type Outcome } from "v3/lib/forecast/scores";
  export const TARGETS: readonly (Target & {
    name: string;
  })[];
  export interface Subject {
    region: string;
    truth: Observed;
    isWanted(origin: number, end: number): boolean;
  }
  export interface Entrant {
    forecaster: CaseForecaster;
    origins?: readonly number[];
    isWeeksOnly?: boolean;
  }
  export interface Scored {
    region: string;
    method: string;
    target: string;
    origin: number;
    end: number;
    outcome: Outcome;
  }
  export function scoreForecasters(entrants: Entrant[], pool: readonly PoolRegion[], subjects: Subject[], origins: readonly number[], record: (scored: Scored) => void): void;
}
declare module "v3/lib/forecast/point_forecasters" {
  import { type CaseForecaster } from "v3/lib/forecast/forecaster";
  import { type PointForecasts } from "v3/lib/forecast/quantiles";
  export function pointForecaster(name: string, pointsOf: (daily: readonly number[], region: string) => PointForecasts): CaseForecaster;
  export function simplePoints(rule: string, daily: readonly number[]): PointForecasts;
  export function simpleCaseForecasters(): CaseForecaster[];
}
declare module "v3/lib/analysis/backtest_parts" {
  import type { Scored } from "v3/lib/forecast/backtest";
  import { type Part } from "v3/lib/forecast/learnt/terms";
  import { Table } from "v3/lib/view/table";
  export const without: (part: Part) => string;
  export interface PartScore {
    part: Part;
    relativeWis: number;
    interval: [number, number];
  }
  export function calibrationOf(scored: Scored[]): {
    level: number;
    below: number;
  }[];
  export function partScores(scored: Scored[]): PartScore[];
  export function partsTable({ parts }: {
    parts?: PartScore[];
  }, id?: string): Table;
}
declare module "v3/lib/sir/model2" {
  import { type Estimate } from "v3/lib/stats/least_squares";
  import type { Model1 } from "v3/lib/sir/model1";
  import type { Neighbor } from "v3/lib/sir/neighbors";
  import { type Segment } from "v3/lib/sir/segment_rates";
  export interface Model2 {
    neighbors: Neighbor[];
    alpha: Estimate;
    segments: Segment[];
    residuals: number[];
  }
  export function fitModel2(model1: Model1, neighbors: Neighbor[]): Model2;
}
declare module "v3/lib/sir/var" {
  import { type Regression } from "v3/lib/stats/least_squares";
  export const MOST_LAGS = 7;
  export interface Var {
    lag: number;
    coefficients: number[][];
  }
  export function varRows(values: readonly number[][], lag: number): Regression;
  export function fitVar(values: readonly number[][], lag?: number): Var;
  export function predictVar(model: Var, values: readonly number[][], day: number): number[];
  export function forecastVar(model: Var, values: readonly number[][], days: number): number[][];
}
declare module "v3/lib/sir/model3" {
  import { type OptionsOf } from "v3/lib/core/options";
  import { type Clustering } from "v3/lib/sir/detector/clusters";
  import { type JumpOptions } from "v3/lib/sir/detector/jumps";
  import { type BlockDetection } from "v3/lib/sir/detector/paper_detector";
  import type { Model1 } from "v3/lib/sir/model1";
  import type { Model2 } from "v3/lib/sir/model2";
  import { MODEL3_OPTIONS } from "v3/lib/sir/options";
  import { type Var } from "v3/lib/sir/var";
  export interface Model3Options extends OptionsOf<typeof MODEL3_OPTIONS> {
  }
  export interface Model3 {
    errors: number[][];
    breaks: string[];
    halvedBreaks?: string[];
    pieces: Var[];
    residuals: number[][];
  }
  export function searchBreaks(errors: number[][], lag: number, clustering: Clustering, { lambdas, ridge }?: Pick<JumpOptions, "lambdas" | "ridge">): BlockDetection | undefined;
  export function fitModel3(model1: Pick<Model1, "series" | "detection">, model2: Pick<Model2, "residuals">, asked?: Model3Options): Model3;
  export const ACF_LAGS = 20;
  export function residualAcf(residuals: number[][], column: number): number[];
}
declare module "v3/lib/sir/hybrid" {
  import { type Notice } from "v3/lib/core/notice";
  import { type Model1 } from "v3/lib/sir/model1";
  import { type Model2 } from "v3/lib/sir/model2";
  import { type Model3, type Model3Options } from "v3/lib/sir/model3";
  import { type Candidate, type Neighbor } from "v3/lib/sir/neighbors";
  import type { Series } from "v3/lib/sir/series";
  import type { UnderReporting } from "v3/lib/sir/under_reporting";
  export const MODELS: readonly ["1", "2.1", "2.2", "2.3", "2.4", "3"];
  export type ModelName = typeof MODELS[number];
  export const isByDistance: (model: ModelName) => boolean;
  export interface Hybrid extends Model1 {
    model: ModelName;
    spatial?: Model2;
    autoregression?: Model3;
  }
  export interface Surroundings {
    nearby?: readonly Candidate[];
    pool?: readonly Series[];
    similarityOver?: Series;
  }
  export function chooseNeighbors(series: Series, model: ModelName, { nearby, pool, similarityOver }: Surroundings, underReporting?: UnderReporting): {
    neighbors: Neighbor[];
    notices: Notice[];
  };
  export function extendModel(model1: Model1, model: ModelName, surroundings?: Surroundings, options?: Model3Options): Hybrid;
}
declare module "v3/lib/sir/projection" {
  import type { Hybrid } from "v3/lib/sir/hybrid";
  import { type Series } from "v3/lib/sir/series";
  export function hybridProjection(fit: Hybrid, series: Series, horizon: number): (origin: number) => number[];
}
declare module "v3/lib/analysis/failure" {
  import { type Diagnosis } from "v3/lib/core/input_error";
  export interface Failure extends Diagnosis {
    region: string;
    error: string;
  }
  export function orFailure<T>(region: string, work: () => T): T | Failure;
}
declare module "v3/lib/renewal/generation_time" {
  export interface Duration {
    mean: number;
    sd: number;
    weights?: number[];
  }
  export const GENERATION_TIMES: Record<string, Duration & {
    source: string;
  }>;
  export type GenerationTime = string | number | {
    mean: number;
    sd?: number;
  } | readonly number[];
  export function durationOfWeights(given: readonly number[], option: string): Duration;
  export function generationTimeOf(given?: GenerationTime): Duration;
  export function gammaWeights(mean: number, sd: number): Float64Array;
  export function generationWeights({ mean, sd, weights }: Duration): Float64Array;
  export function infectiousness(cases: ArrayLike<number>, day: number, weights: Float64Array): number;
  export function growthRateOf(reproductionNumber: number, weights: Float64Array): number;
}
declare module "v3/lib/reports/faults" {
  import { type Warned } from "v3/lib/core/notice";
  import { type Counts } from "v3/lib/reports/counts";
  export function handleFaults<T extends Counts>(counts: T, judgedTo?: string): T & Required<Warned>;
}
declare module "v3/lib/sir/compartments" {
  import { type OptionsOf } from "v3/lib/core/options";
  import type { Counts } from "v3/lib/reports/counts";
  import { REMOVAL_OPTIONS } from "v3/lib/sir/options";
  import type { Series } from "v3/lib/sir/series";
  export interface RemovalOptions extends OptionsOf<typeof REMOVAL_OPTIONS> {
  }
  export function removalRule(counts: Counts, options?: RemovalOptions): "recovered" | "deaths" | "period";
  export function toSeries(counts: Counts, options?: RemovalOptions): Series;
}
declare module "v3/lib/reports/dips" {
  import { type WeighedReport } from "v3/lib/reports/artefacts";
  export interface Dip {
    start: number;
    end: number;
    isMadeUp: boolean;
  }
  export function findDips(reports: WeighedReport[], isHoliday: (report: WeighedReport) => boolean): Dip[];
}
declare module "v3/lib/reports/holidays" {
  import { type WeighedReport } from "v3/lib/reports/artefacts";
  import type { CaseReport } from "v3/lib/reports/series";
  export interface ReportingDip {
    first: number;
    last: number;
    isMadeUp: boolean;
  }
  export const HOLIDAY: {
    before: number;
    after: number;
  };
  type Days = Pick<CaseReport, "first" | "last">;
  export const isWithin: (report: Days, span: Days) => boolean;
  export function nearHoliday(holidays: readonly number[]): (days: Days) => boolean;
  export function withSeasons(holidays: readonly number[]): number[];
  export function dipsOf(reports: WeighedReport[], holidays: readonly number[], days: number): ReportingDip[];
  export function joinDips(reports: CaseReport[], dips: ReportingDip[]): CaseReport[];
}
declare module "v3/lib/reports/last_days" {
  import { type WeighedReport } from "v3/lib/reports/artefacts";
  export function firstIncompleteDay(all: WeighedReport[]): number | undefined;
  export function firstSilentDay(all: WeighedReport[]): number | undefined;
}
declare module "v3/lib/reports/clean" {
  import { type WeighedReport } from "v3/lib/reports/artefacts";
  import { type ReportingDip } from "v3/lib/reports/holidays";
  import { type CaseReport, type ReportSeries } from "v3/lib/reports/series";
  import { type Unit } from "v3/lib/reports/units";
  export interface CleanReports {
    days: number;
    reports: WeighedReport[];
    given: CaseReport[];
    factors: Float64Array;
    startsFromZero: boolean;
    backlogDays: number[];
    outlierDays: number[];
    incompleteFrom?: number;
    dips?: ReportingDip[];
    holidays?: readonly number[];
    silentFrom?: number;
    unit?: Unit;
  }
  export interface CleaningWindow {
    from?: number;
    until?: number;
    incompleteDays?: number;
    holidays?: readonly number[];
  }
  export function cleanReports(series: ReportSeries, window?: CleaningWindow): CleanReports;
  export function levelCases({ reports, days }: CleanReports): Float64Array;
}
declare module "v3/lib/renewal/delay" {
  import { type Duration } from "v3/lib/renewal/generation_time";
  export type Delay = number | {
    mean: number;
    sd?: number;
  } | readonly number[];
  export function delayOf(given?: Delay): Duration | undefined;
  export const lagOf: ({ delay }: {
    delay?: Duration;
  }) => number;
  export interface Blur {
    weights: Float64Array;
    lag: number;
    earlyDays: number;
  }
  export function blurOf(delay?: Duration): Blur | undefined;
}
declare module "v3/lib/renewal/incidence" {
  import { type CleanReports } from "v3/lib/reports/clean";
  import { type Duration } from "v3/lib/renewal/generation_time";
  export interface Outbreak extends CleanReports {
    weights: Float64Array;
    meanGeneration: number;
    level: Float64Array;
    earlier: Float64Array;
    spillover: Float64Array;
    unrest: number[];
    nowcastErrors?: Float64Array;
  }
  export interface Incidence {
    cases: Float64Array;
    imported: Float64Array;
    exposure: Float64Array;
  }
  export function outbreakOf(clean: CleanReports, generationTime: Duration): Outbreak;
  export function incidenceOf(outbreak: Outbreak, logR?: Float64Array): Incidence;
}
declare module "v3/lib/renewal/stretches" {
  import type { CleanReports } from "v3/lib/reports/clean";
  export type Span = [from: number, to: number];
  export function stretchesOf({ reports, days, silentFrom }: CleanReports, isInfectious: (day: number) => boolean): Span[];
}
declare module "v3/lib/renewal/linearise" {
  import { type Incidence, type Outbreak } from "v3/lib/renewal/incidence";
  import { type Span } from "v3/lib/renewal/stretches";
  export const LEAST_EXPOSURE = 0.1;
  export interface Linearised {
    incidence: Incidence;
    around: Float64Array;
    caused: Float64Array;
    observedLogR: Float64Array;
    memoryError: Float64Array;
    ratioBias: Float64Array;
    poisson: Float64Array;
    relative: Float64Array;
    pastWeight: Float64Array;
    todayWeight: Float64Array;
    reportShare: Float64Array;
    continuesReport: Float64Array;
    reportPoisson: Float64Array;
    reportRelative: Float64Array;
    censoring: Float64Array;
    stretches?: Span[];
  }
  export function linearise(outbreak: Outbreak, logR: Float64Array): Linearised;
}
declare module "v3/lib/renewal/kalman" {
  import type { Linearised } from "v3/lib/renewal/linearise";
  export interface Noise {
    poisson: number;
    relative: number;
    inherited: number;
    drift: number;
    wander: number;
  }
  export const STEP_VARIANCE: number;
  export const DAMPING = 0.93;
  export const TRACE: {
    mean: number;
    covariance: number;
    gain: number;
    precision: number;
    surprise: number;
    size: number;
  };
  export function filter(model: Linearised, noise: Noise, isStep: Uint8Array, trace?: Float64Array): number;
  export interface Smoothed {
    logR: Float64Array;
    variance: Float64Array;
    score: Float64Array;
    information: Float64Array;
  }
  export function smooth(model: Linearised, noise: Noise, isStep: Uint8Array): Smoothed;
}
declare module "v3/lib/renewal/noise" {
  import { type Noise } from "v3/lib/renewal/kalman";
  import type { Linearised } from "v3/lib/renewal/linearise";
  export const FIRST_NOISE: Noise;
  export const STIFF_NOISE: Noise;
  export const COUNT_NOISE: readonly ["relative", "poisson", "inherited"];
  export function fitNoise(model: Linearised, isStep: Uint8Array, start: Noise, strides: readonly number[], keys?: readonly (keyof Noise)[]): {
    noise: Noise;
    logLikelihood: number;
  };
  export function logPriorOf({ drift, wander }: Noise): number;
}
declare module "v3/lib/renewal/steps" {
  import { type Noise, type Smoothed } from "v3/lib/renewal/kalman";
  import type { Linearised } from "v3/lib/renewal/linearise";
  export interface Step {
    day: number;
    size: number;
    from: number;
    happened: Float64Array;
    dayVariance: number;
    logOdds: number;
    logPrior: number;
  }
  export const STEP_RATE: number;
  export const REACH = 14;
  export function markSteps(days: number, steps: readonly number[]): Uint8Array;
  export function weighStep({ score, information }: Pick<Smoothed, "score" | "information">, from: number, to: number): Step;
  export function weighSteps(model: Linearised, noise: Noise, candidates: readonly number[], current: readonly (Step | undefined)[] | "all"): (Step | undefined)[];
}
declare module "v3/lib/renewal/path" {
  import { type Outbreak } from "v3/lib/renewal/incidence";
  import { type Noise, type Smoothed } from "v3/lib/renewal/kalman";
  import { type Linearised } from "v3/lib/renewal/linearise";
  import { type Step } from "v3/lib/renewal/steps";
  export interface Account {
    weight: number;
    mean: number;
    sd: number;
  }
  export interface Path extends Smoothed {
    model: Linearised;
    noise: Noise;
    steps: (Step | undefined)[];
    reportedLogR?: Float64Array;
    accounts?: Map<number, Account[]>;
    shortfall?: Float64Array;
  }
  export const withinRange: (logR: number) => number;
  export const LARGEST_SD = 3;
  export function driftingPath(outbreak: Outbreak): Path;
  export function calmModel(outbreak: Outbreak, drifting: Path): Linearised;
  export function steppedPath(outbreak: Outbreak, drifting: Path, candidates: number[]): Path;
  export function varianceOn({ variance, steps }: Path, day: number): number;
  export function evidenceOfChange({ model, noise, steps }: Path): number;
  export function logRQuantiles(path: Path, day: number, deviations: readonly number[]): number[];
}
declare module "v3/lib/renewal/whiten" {
  import { type Noise } from "v3/lib/renewal/kalman";
  import type { Linearised } from "v3/lib/renewal/linearise";
  export interface Whitener {
    surprises: Float64Array;
    whiten(pattern: Float64Array): Float64Array;
  }
  export function whitenerOf(model: Linearised, noise: Noise, isStep?: Uint8Array): Whitener;
}
declare module "v3/lib/renewal/delayed_path" {
  import type { Blur } from "v3/lib/renewal/delay";
  import type { Outbreak } from "v3/lib/renewal/incidence";
  import { type Path } from "v3/lib/renewal/path";
  export function delayedPath(outbreak: Outbreak, drifting: Path, candidates: number[], blur: Blur): Path;
}
declare module "v3/lib/renewal/last_days" {
  import type { Outbreak } from "v3/lib/renewal/incidence";
  import { type Path } from "v3/lib/renewal/path";
  export function withLastDaysInDoubt(outbreak: Outbreak, path: Path): Path;
}
declare module "v3/lib/renewal/candidates" {
  import { type Flow } from "v3/lib/changepoints/cost";
  import { type ExactOptions } from "v3/lib/changepoints/search";
  import type { Outbreak } from "v3/lib/renewal/incidence";
  import type { Path } from "v3/lib/renewal/path";
  export function weighedFlow(outbreak: Outbreak, { model, logR, reportedLogR }: Path): Flow;
  export function penaltyOf(days: number, { sensitivity }: ExactOptions): number;
  export function shortestOf({ reports }: Outbreak, { shortestSegment }: ExactOptions): number;
  export function findCandidates(outbreak: Outbreak, flow: Flow, options: ExactOptions): number[];
}
declare module "v3/lib/renewal/daily_summary" {
  export class DailySummary {
    constructor(logR: Float64Array, variance: Float64Array, meanGeneration: number);
    misfit(from: number, to: number): number;
    wrongWay(from: number, to: number): number;
  }
}
declare module "v3/lib/renewal/segments" {
  import { type Flow, PoissonCost } from "v3/lib/changepoints/cost";
  import { type ExactOptions } from "v3/lib/changepoints/search";
  import type { Estimate } from "v3/lib/stats/least_squares";
  import type { Outbreak } from "v3/lib/renewal/incidence";
  import { type Path } from "v3/lib/renewal/path";
  import type { Span } from "v3/lib/renewal/stretches";
  import { type DailySummary } from "v3/lib/renewal/daily_summary";
  export function chooseChanges(outbreak: Outbreak, path: Path, summary: DailySummary, stretches: Span[], options: ExactOptions): number[];
  export function turnInterval(flow: Flow, poisson: PoissonCost, marks: number[]): [number, number];
  export function levelOf(logR: Float64Array, { variance }: Path, flow: Flow, [from, to]: Span): Estimate;
}
declare module "v3/lib/renewal/estimate" {
  import type { ExactOptions } from "v3/lib/changepoints/search";
  import type { Estimate } from "v3/lib/stats/least_squares";
  import { type Duration } from "v3/lib/renewal/generation_time";
  import type { Outbreak } from "v3/lib/renewal/incidence";
  import { type Path } from "v3/lib/renewal/path";
  import type { Span } from "v3/lib/renewal/stretches";
  export interface DailyR {
    r: number | null;
    low: number | null;
    high: number | null;
    growthRate: number | null;
    doublingTime: number | null;
  }
  export interface RChange {
    day: number;
    interval: [number, number];
    shape: "step" | "gradual";
    isAfterGap?: boolean;
  }
  export interface RenewalEstimate {
    outbreak: Outbreak;
    path: Path;
    daily: DailyR[];
    changes: RChange[];
    levels: Estimate[];
    endedOn?: number;
    spans?: Span[];
  }
  export const NO_R: DailyR;
  export function estimateRenewal(outbreak: Outbreak, options?: ExactOptions, given?: number[], delay?: Duration): RenewalEstimate;
}
declare module "v3/lib/renewal/coarse" {
  import { type DailyR } from "v3/lib/renewal/estimate";
  import type { Outbreak } from "v3/lib/renewal/incidence";
  export function isCoarse({ given, meanGeneration }: Outbreak): boolean;
  export function growthByDay({ reports, days }: Outbreak): DailyR[];
}
declare module "v3/lib/renewal/options" {
  import type { Delay } from "v3/lib/renewal/delay";
  import { type GenerationTime } from "v3/lib/renewal/generation_time";
  export const RENEWAL_OPTIONS: {
    generationTime: import("v3/lib/core/options").Option<GenerationTime>;
    delay: import("v3/lib/core/options").Option<Delay>;
    incompleteDays: import("v3/lib/core/options").Option<number>;
    changePoints: import("v3/lib/core/options").Option<readonly string[]>;
  };
}
declare module "v3/lib/renewal/fit" {
  import type { ExactOptions } from "v3/lib/changepoints/search";
  import { type OptionsOf } from "v3/lib/core/options";
  import type { Counts } from "v3/lib/reports/counts";
  import { type ExpectedCount } from "v3/lib/reports/nowcast/expected";
  import { type ReportSeries } from "v3/lib/reports/series";
  import { type DailyR, type RenewalEstimate } from "v3/lib/renewal/estimate";
  import { type Duration } from "v3/lib/renewal/generation_time";
  import { type Outbreak } from "v3/lib/renewal/incidence";
  import { RENEWAL_OPTIONS } from "v3/lib/renewal/options";
  export interface RenewalOptions extends OptionsOf<typeof RENEWAL_OPTIONS>, ExactOptions {
  }
  export interface Renewal {
    start: string;
    generationTime: Duration;
    delay?: Duration;
    daily: (DailyR & {
      date: string;
    })[];
    estimate: RenewalEstimate;
    options: RenewalOptions;
    nowcast?: ExpectedCount[];
    commonGrowth?: number;
  }
  export function renewalOf(outbreak: Outbreak, start: string, options: RenewalOptions): Renewal;
  export function estimateR(counts: Counts | ReportSeries, asked?: RenewalOptions & {
    from?: string;
  }, nowcast?: ExpectedCount[]): Renewal;
}
declare module "v3/lib/analysis/fit_options" {
  import { type Option, type OptionsOf } from "v3/lib/core/options";
  import type { RenewalOptions } from "v3/lib/renewal/fit";
  import type { RemovalOptions } from "v3/lib/sir/compartments";
  import type { Model1Options } from "v3/lib/sir/model1";
  import type { Model3Options } from "v3/lib/sir/model3";
  export const FORMS: readonly ["renewal", "sir"];
  export type Form = typeof FORMS[number];
  export const REGION_FIT_OPTIONS: {
    region: Option<string>;
    form: Option<"renewal" | "sir">;
    model: Option<"1" | "3" | "2.1" | "2.2" | "2.3" | "2.4">;
    from: Option<string>;
    to: Option<string>;
    asOf: Option<string>;
    testDays: Option<number>;
    population: Option<number>;
    neighbors: Option<readonly string[]>;
    neighborMiles: Option<number>;
    lookAhead: Option<boolean>;
  };
  export interface RenewalFitOptions extends OptionsOf<typeof REGION_FIT_OPTIONS>, RenewalOptions, Model3Options {
    form?: "renewal";
  }
  export interface FitOptions extends OptionsOf<typeof REGION_FIT_OPTIONS>, Model1Options, Model3Options, RemovalOptions, RenewalOptions {
  }
  export interface SirFitOptions extends FitOptions {
    form?: "sir";
  }
  export const FIT_OPTIONS: {
    seed: Option<number>;
    residualBreaks: Option<readonly string[]>;
    varLag: Option<number>;
    varRidge: Option<"stable" | "authors">;
    halveBreakDays: Option<boolean>;
    gapPasses: Option<number>;
    gapSeed: Option<number>;
    detectAgain: Option<boolean>;
    blockDays: Option<number>;
    solver: Option<"authors" | "converged">;
    lambdas: Option<readonly number[] | "from-data">;
    criterion: Option<import("v3/lib/types").ThresholdCriterion>;
    daySearch: Option<"early" | "exhaustive">;
    clustering: Option<"exact" | "random" | "replay">;
    sensitivity: Option<number>;
    shortestSegment: Option<number>;
    changes: Option<number>;
    removedPerDeath: Option<number>;
    infectiousDays: Option<number>;
    method: Option<"exact" | "paper">;
    underReporting: Option<import("v3/lib/types").UnderReportingSearch>;
    changePoints: Option<readonly string[]>;
    changeRows: Option<readonly number[]>;
    generationTime: Option<import("v3/lib/types").GenerationTime>;
    delay: Option<import("v3/lib/types").ReportDelay>;
    incompleteDays: Option<number>;
    region: Option<string>;
    form: Option<"renewal" | "sir">;
    model: Option<"1" | "3" | "2.1" | "2.2" | "2.3" | "2.4">;
    from: Option<string>;
    to: Option<string>;
    asOf: Option<string>;
    testDays: Option<number>;
    population: Option<number>;
    neighbors: Option<readonly string[]>;
    neighborMiles: Option<number>;
    lookAhead: Option<boolean>;
  };
}
declare module "v3/lib/analysis/prepare_region" {
  import { type Notice } from "v3/lib/core/notice";
  import { type Region } from "v3/lib/read/regions";
  import { type RemovalOptions } from "v3/lib/sir/compartments";
  import type { Method, Model1Options } from "v3/lib/sir/model1";
  import { type Series } from "v3/lib/sir/series";
  import { type AnalysisData, type RegionDefaults } from "v3/lib/analysis/defaults";
  import type { FitOptions, Form } from "v3/lib/analysis/fit_options";
  export interface PreparedRegion {
    data: AnalysisData;
    region: Region;
    defaults: RegionDefaults;
    form: Form;
    series: Series;
    to: string;
    testDays: number;
    removal: RemovalOptions;
    model1: Model1Options & {
      method: Method;
    };
    notices: Notice[];
  }
  export function prepareRegion(given: AnalysisData, found: Region, options?: FitOptions): PreparedRegion;
  export function trainingOf({ series, to }: PreparedRegion): Series;
}
declare module "v3/lib/analysis/surroundings" {
  import { type Notice } from "v3/lib/core/notice";
  import { type Region } from "v3/lib/read/regions";
  import { type ModelName, type Surroundings } from "v3/lib/sir/hybrid";
  import { type AnalysisData } from "v3/lib/analysis/defaults";
  import type { FitOptions } from "v3/lib/analysis/fit_options";
  import type { PreparedRegion } from "v3/lib/analysis/prepare_region";
  export function milesApart(data: AnalysisData, region: Region, other: Region): number | undefined;
  export function surroundingsOf(prepared: PreparedRegion, model: ModelName, options: FitOptions): Surroundings & {
    notices: Notice[];
  };
}
declare module "v3/lib/analysis/backtest_sir" {
  import { type CaseForecaster } from "v3/lib/forecast/forecaster";
  import type { AnalysisData } from "v3/lib/analysis/defaults";
  export const PAPER_MODELS: string[];
  export const FIRST_FIT_DAY: number;
  export function sirForecasters(data: AnalysisData): CaseForecaster[];
}
declare module "v3/lib/analysis/peers" {
  import type { Dataset, Region } from "v3/lib/read/regions";
  export function peersOf(data: Dataset, region: Region): Region[];
  export const poolKeyOf: ({ parent, standing, region }: Region) => string;
  export function byPool(regions: Region[]): Region[][];
}
declare module "v3/lib/analysis/remembered" {
  import type { Dataset } from "v3/lib/read/regions";
  export function once<Result>({ regions }: Dataset, key: unknown[], work: () => Result): Result;
}
declare module "v3/lib/analysis/revisions" {
  import { type Notice } from "v3/lib/core/notice";
  import type { Dataset, Region } from "v3/lib/read/regions";
  import { type ExpectedCount } from "v3/lib/reports/nowcast/expected";
  import { type Outlook } from "v3/lib/reports/nowcast/nowcast";
  export const hasVersions: (region: Region) => boolean;
  export function outlookOf(data: Dataset, region: Region, maxDelay?: number): Outlook;
  export function expectedRegion(data: Dataset, region: Region): Region & {
    nowcast?: ExpectedCount[];
  };
  export function nowcastNotices(nowcast?: ExpectedCount[]): Notice[];
  export function gapNotices(region: Region): Notice[];
}
declare module "v3/lib/analysis/forecast_pool" {
  import { type Notice } from "v3/lib/core/notice";
  import { type PoolRegion } from "v3/lib/forecast/forecaster";
  import type { Region } from "v3/lib/read/regions";
  import type { AnalysisData } from "v3/lib/analysis/defaults";
  export function poolOf(data: AnalysisData, regions: Region[]): PoolRegion[];
  export function requireDaysOrWeeks({ region, reporting }: Region): void;
  export function silenceNotices(region: Region): Notice[];
}
declare module "v3/lib/renewal/notices" {
  import { type Notice } from "v3/lib/core/notice";
  import type { Renewal } from "v3/lib/renewal/fit";
  export function incompleteNotice(start: string, from: number, days: number, fate?: string): Notice;
  export function lastDaysNotices({ start, options, estimate }: Renewal, fate?: string): Notice[];
  export const LOW_REPORTS = 0.1;
  export function renewalNotices(renewal: Renewal): Notice[];
}
declare module "v3/lib/analysis/last_reports" {
  import { type Notice } from "v3/lib/core/notice";
  import { type PoolRegion } from "v3/lib/forecast/forecaster";
  export function withLastDaysFilled(region: PoolRegion, stated?: number): PoolRegion & {
    notice?: Notice;
  };
}
declare module "v3/lib/analysis/backtest_job" {
  import { type Scored } from "v3/lib/forecast/backtest";
  import type { CaseForecaster } from "v3/lib/forecast/forecaster";
  import { type Score } from "v3/lib/forecast/scores";
  import { type Region } from "v3/lib/read/regions";
  import type { AnalysisData } from "v3/lib/analysis/defaults";
  export interface OriginPeriod {
    from?: string;
    to?: string;
  }
  export interface BacktestPlan {
    data: AnalysisData;
    versioned?: AnalysisData;
    periods: OriginPeriod[];
    every: number;
  }
  export interface BacktestJob {
    methods: "ours" | "rivals" | CaseForecaster[];
    regions: string[];
    origins: number[];
    ablated?: number[];
    vintage?: string;
  }
  export interface JobScores {
    scores: (Score & {
      region: string;
    })[];
    ours: Scored[];
  }
  export function originsOf(region: Region, { from, to }: OriginPeriod, every: number): number[];
  export function hasRivals(data: AnalysisData, region: Region): boolean;
  export function runBacktestJob(job: BacktestJob, plan: BacktestPlan): JobScores[];
  export const BACKTEST_TASK: {
    module: string;
    run: typeof runBacktestJob;
  };
}
declare module "v3/lib/analysis/thinning" {
  export function thinned<Day>(days: readonly Day[], stride: number): Day[];
}
declare module "v3/lib/analysis/backtest_nowcast" {
  import { type Outcome } from "v3/lib/forecast/scores";
  import { type PoolOptions } from "v3/lib/io/pool";
  import { type Region } from "v3/lib/read/regions";
  import { Table } from "v3/lib/view/table";
  import type { OriginPeriod } from "v3/lib/analysis/backtest_job";
  import type { AnalysisData } from "v3/lib/analysis/defaults";
  export interface NowcastScore {
    target: string;
    nowcasts: number;
    reportedMae: number;
    mae: number;
    wis: number;
    coverage50: number;
    coverage90: number;
  }
  type Scored = Outcome & {
    target: string;
    reportedMae: number;
  };
  interface Plan {
    data: AnalysisData;
    regions: string[];
    maxDelay: number;
  }
  export function nowcastJob(asOf: string, { data, regions, maxDelay }: Plan): Scored[];
  export function scoreNowcast(data: AnalysisData, regions: Region[], { from, to, workers }?: OriginPeriod & PoolOptions): Promise<NowcastScore[] | undefined>;
  export function nowcastScoresTable(scores: NowcastScore[], id?: string): Table;
}
declare module "v3/lib/renewal/trend_weights" {
  export interface TrendTerms {
    level: number;
    growth: number;
    common?: number;
    oddReports: number;
    doubt: number;
    poisson: number;
  }
  export type TrendWeights = Record<keyof TrendTerms, number>;
  export const TREND_WEIGHTS: Record<"alone" | "pooled", TrendWeights>;
}
declare module "v3/lib/renewal/trend" {
  import type { Counts } from "v3/lib/reports/counts";
  import type { Renewal } from "v3/lib/renewal/fit";
  import { type TrendTerms, type TrendWeights } from "v3/lib/renewal/trend_weights";
  export const TREND_DAYS = 14;
  export const TREND_CATEGORIES: readonly ["rising", "likely rising", "unclear", "likely falling", "falling"];
  export type TrendCategory = typeof TREND_CATEGORIES[number];
  export interface Trend {
    date: string;
    probabilityRising: number;
    category: TrendCategory;
  }
  export function weeklyGrowth({ start, cases, reporting }: Counts, date: string): number | undefined;
  export function trendTerms({ estimate, commonGrowth, daily }: Renewal): TrendTerms | undefined;
  export function chanceOfRise(terms: TrendTerms, weights: TrendWeights): number;
  export function categoryOf(chance: number): TrendCategory;
  export function trendOf(renewal: Renewal): Trend | undefined;
}
declare module "v3/lib/sir/one_step/increments" {
  import type { Hybrid, ModelName } from "v3/lib/sir/hybrid";
  import type { Model3 } from "v3/lib/sir/model3";
  import { type Pair, type Series } from "v3/lib/sir/series";
  import { type UnderReporting } from "v3/lib/sir/under_reporting";
  export interface Dynamics {
    model: ModelName;
    rises(series: Series): (row: number) => number;
    underReporting: UnderReporting;
    autoregression?: Model3;
  }
  export function sirDynamics(fit: Hybrid): Dynamics;
  export function expectedIncrements({ rises, underReporting, autoregression }: Dynamics, series: Series, firstStep?: number): Pair<number[]>;
  export function fittedPath(fit: Hybrid, dynamics?: Dynamics): Pair<number[]>;
}
declare module "v3/lib/sir/one_step/model_forecaster" {
  import { type Pair, type Series } from "v3/lib/sir/series";
  import { type Forecaster } from "v3/lib/sir/one_step/evaluate";
  import { type Dynamics } from "v3/lib/sir/one_step/increments";
  export function modelForecaster(dynamics: Dynamics): Forecaster;
  export function oneStepForecasts(dynamics: Dynamics, series: Series, testDays: number): Pair<number[]>;
}
declare module "v3/lib/sir/trend_check" {
  import type { Notice } from "v3/lib/core/notice";
  import type { Model1 } from "v3/lib/sir/model1";
  export interface ClearWeek {
    day: number;
    direction: 1 | -1;
  }
  export function clearWeeks(cases: readonly number[], least?: number): ClearWeek[];
  export function contradictedWeeks(weeks: ClearWeek[], r: (day: number) => number | null): ClearWeek[];
  export function contradictionNotices({ series, segments, changeRows }: Model1): Notice[];
}
declare module "v3/lib/renewal/dated" {
  import type { RChange } from "v3/lib/renewal/estimate";
  import type { Renewal } from "v3/lib/renewal/fit";
  export interface RChangePoint {
    date: string;
    interval: [string, string];
    shape: RChange["shape"];
    isAfterGap?: boolean;
    ratio: number | null;
  }
  export interface RSegment {
    start: string;
    end: string;
    r: number;
    low: number;
    high: number;
  }
  export function changePointsOf(renewal: Renewal): RChangePoint[];
  export function segmentsOf(renewal: Renewal): RSegment[];
}
declare module "v3/lib/renewal/spillover" {
  import { type Notice } from "v3/lib/core/notice";
  import type { Neighbor } from "v3/lib/sir/neighbors";
  import { type Series } from "v3/lib/sir/series";
  import type { Estimate } from "v3/lib/stats/least_squares";
  import { type Renewal } from "v3/lib/renewal/fit";
  export interface Spillover {
    neighbors: Neighbor[];
    alpha: Estimate;
  }
  export function renewalIncrements({ estimate }: Renewal, spatial: Spillover | undefined, series: Series): (row: number) => number;
  export function addSpillover(whole: Renewal, series: Series, neighbors: Neighbor[]): {
    local: Renewal;
    spatial: Spillover;
    notices: Notice[];
  };
  export function spilloverResiduals(local: Renewal, spatial: Spillover, series: Series): number[];
}
declare module "v3/lib/analysis/fit_types" {
  import type { Warned } from "v3/lib/core/notice";
  import type { RChangePoint, RSegment } from "v3/lib/renewal/dated";
  import type { Renewal } from "v3/lib/renewal/fit";
  import type { Duration } from "v3/lib/renewal/generation_time";
  import type { Spillover } from "v3/lib/renewal/spillover";
  import type { Trend } from "v3/lib/renewal/trend";
  import type { Hybrid, ModelName } from "v3/lib/sir/hybrid";
  import type { Model3 } from "v3/lib/sir/model3";
  import type { Evaluation } from "v3/lib/sir/one_step/evaluate";
  export interface DailyReproduction {
    answer: string;
    trend?: Trend;
    generationTime: Duration;
    daily: Renewal["daily"];
    reproduction: Renewal;
  }
  export interface RenewalFit extends DailyReproduction, Warned {
    form: "renewal";
    region: string;
    population?: number;
    model: ModelName;
    changePoints: RChangePoint[];
    segments: RSegment[];
    spatial?: Spillover;
    autoregression?: Model3;
    test?: Evaluation;
  }
  export interface SirFit extends Hybrid, Partial<DailyReproduction> {
    form: "sir";
    region: string;
    test?: Evaluation;
  }
  export type Fit = SirFit | RenewalFit;
}
declare module "v3/lib/analysis/answer" {
  import type { Renewal } from "v3/lib/renewal/fit";
  import type { Trend } from "v3/lib/renewal/trend";
  export function answerOf(whole: Renewal, local?: Renewal, trend?: Trend): string;
}
declare module "v3/lib/analysis/renewal_fit" {
  import type { Renewal } from "v3/lib/renewal/fit";
  import { type ModelName, type Surroundings } from "v3/lib/sir/hybrid";
  import { type Model3Options } from "v3/lib/sir/model3";
  import type { Dynamics } from "v3/lib/sir/one_step/increments";
  import type { Series } from "v3/lib/sir/series";
  import type { DailyReproduction, RenewalFit } from "v3/lib/analysis/fit_types";
  export function dailyReproduction(whole: Renewal, local?: Renewal): DailyReproduction;
  export function fitRenewal(whole: Renewal, series: Series, model: ModelName, surroundings?: Surroundings, options?: Model3Options): RenewalFit;
  export function renewalDynamics({ model, reproduction, spatial, autoregression }: Pick<RenewalFit, "model" | "reproduction" | "spatial" | "autoregression">): Dynamics;
}
declare module "v3/lib/reports/shared_dips" {
  import type { Counts } from "v3/lib/reports/counts";
  export const SHARED_DIP_REACH = 14;
  export function sharedDips(regions: readonly Counts[]): string[];
}
declare module "v3/lib/analysis/reproduction" {
  import { type Renewal } from "v3/lib/renewal/fit";
  import type { FitOptions } from "v3/lib/analysis/fit_options";
  import type { PreparedRegion } from "v3/lib/analysis/prepare_region";
  export function reproductionOf({ data, region, series, to }: PreparedRegion, options: FitOptions): Renewal;
}
declare module "v3/lib/analysis/testing" {
  import { type Notice } from "v3/lib/core/notice";
  import type { Region } from "v3/lib/read/regions";
  import type { Fit } from "v3/lib/analysis/fit_types";
  export function testingNotices(region: Region, fit: Fit): Notice[];
}
declare module "v3/lib/analysis/fit_region" {
  import { type ModelName } from "v3/lib/sir/hybrid";
  import type { AnalysisData } from "v3/lib/analysis/defaults";
  import { type FitOptions } from "v3/lib/analysis/fit_options";
  import type { Fit } from "v3/lib/analysis/fit_types";
  import { type PreparedRegion } from "v3/lib/analysis/prepare_region";
  export const checkedFitOptions: (options: FitOptions) => FitOptions;
  export function fitPrepared(prepared: PreparedRegion, models: readonly ModelName[], given: FitOptions): Fit[];
  export function fitCounts(whole: AnalysisData, given?: FitOptions): Fit;
}
declare module "v3/lib/analysis/backtest_trend" {
  import { type PoolOptions } from "v3/lib/io/pool";
  import { type Region } from "v3/lib/read/regions";
  import { type Trend, type TrendCategory } from "v3/lib/renewal/trend";
  import { Table } from "v3/lib/view/table";
  import type { OriginPeriod } from "v3/lib/analysis/backtest_job";
  import type { AnalysisData } from "v3/lib/analysis/defaults";
  import type { FitOptions } from "v3/lib/analysis/fit_options";
  import type { Fit } from "v3/lib/analysis/fit_types";
  export interface TrendScores {
    days: number;
    brier: number;
    categories: {
      category: TrendCategory;
      share: number;
      chance: number | null;
      rose: number | null;
    }[];
  }
  export interface TrendTrial extends OriginPeriod, PoolOptions {
    leastWeeklyCases?: number;
    mostDays?: number;
    generationTime?: FitOptions["generationTime"];
  }
  export interface TrendDay {
    region: string;
    asOf: string;
  }
  export function didRise(region: Region, date: string): boolean | undefined;
  export function trendDays(data: AnalysisData, regions: Region[], trial: TrendTrial): TrendDay[];
  export function fitOn(data: AnalysisData, day: TrendDay, options?: FitOptions): Fit | undefined;
  export function trendJob(day: TrendDay, { data, options }: {
    data: AnalysisData;
    options: FitOptions;
  }): (Trend & {
    rose: boolean;
  })[];
  export function scoreTrend(data: AnalysisData, regions: Region[], trial?: TrendTrial): Promise<TrendScores | undefined>;
  export function trendTable({ days, brier, categories }: TrendScores, id?: string): Table;
}
declare module "v3/lib/analysis/forecast_options" {
  import type { Notice } from "v3/lib/core/notice";
  import { type Declarations } from "v3/lib/core/options";
  import type { CaseForecaster } from "v3/lib/forecast/forecaster";
  import type { Vintage } from "v3/lib/io/read_counts";
  import type { OriginPeriod } from "v3/lib/analysis/backtest_job";
  export const ORIGIN_OPTIONS: {
    to: import("v3/lib/core/options").Option<string>;
    asOf: import("v3/lib/core/options").Option<string>;
    incompleteDays: import("v3/lib/core/options").Option<number>;
    vintages: import("v3/lib/core/options").Option<Vintage[]>;
  };
  export const FORECAST_OPTIONS: {
    horizon: import("v3/lib/core/options").Option<number>;
    paths: import("v3/lib/core/options").Option<boolean>;
    to: import("v3/lib/core/options").Option<string>;
    asOf: import("v3/lib/core/options").Option<string>;
    incompleteDays: import("v3/lib/core/options").Option<number>;
    vintages: import("v3/lib/core/options").Option<Vintage[]>;
    region: import("v3/lib/core/options").Option<string>;
  };
  export const HUB_OPTIONS: {
    hubConfig: import("v3/lib/core/options").Option<unknown>;
    target: import("v3/lib/core/options").Option<string>;
    referenceDate: import("v3/lib/core/options").Option<string>;
    outputTypes: import("v3/lib/core/options").Option<("sample" | "mean" | "median" | "quantile")[]>;
    horizonShift: import("v3/lib/core/options").Option<number>;
    to: import("v3/lib/core/options").Option<string>;
    asOf: import("v3/lib/core/options").Option<string>;
    incompleteDays: import("v3/lib/core/options").Option<number>;
    vintages: import("v3/lib/core/options").Option<Vintage[]>;
    region: import("v3/lib/core/options").Option<string>;
  };
  export const NOWCAST_OPTIONS: {
    region: import("v3/lib/core/options").Option<string>;
    asOf: import("v3/lib/core/options").Option<string>;
    maxDelay: import("v3/lib/core/options").Option<number>;
    sum: import("v3/lib/core/options").Option<number>;
    paths: import("v3/lib/core/options").Option<boolean>;
  };
  export const BACKTEST_OPTIONS: {
    workers: import("v3/lib/core/options").Option<number>;
    onProgress: import("v3/lib/core/options").Option<(done: number, total: number) => void>;
    region: import("v3/lib/core/options").Option<string>;
    periods: import("v3/lib/core/options").Option<OriginPeriod[]>;
    every: import("v3/lib/core/options").Option<number>;
    vintages: import("v3/lib/core/options").Option<Vintage[]>;
    forecasters: import("v3/lib/core/options").Option<CaseForecaster<import("v3/lib/types").Prediction>[]>;
    forecastsOnly: import("v3/lib/core/options").Option<boolean>;
  };
  export function forecastOptionNotices(table: Declarations, options: object): Notice[];
}
declare module "v3/lib/analysis/backtest" {
  import type { Warned } from "v3/lib/core/notice";
  import { type OptionsOf } from "v3/lib/core/options";
  import { type PooledScore } from "v3/lib/forecast/scores";
  import { Table } from "v3/lib/view/table";
  import { type OriginPeriod } from "v3/lib/analysis/backtest_job";
  import { type NowcastScore } from "v3/lib/analysis/backtest_nowcast";
  import { type PartScore } from "v3/lib/analysis/backtest_parts";
  import { type TrendScores } from "v3/lib/analysis/backtest_trend";
  import { type AnalysisData } from "v3/lib/analysis/defaults";
  import { BACKTEST_OPTIONS } from "v3/lib/analysis/forecast_options";
  export interface BacktestOptions extends OptionsOf<typeof BACKTEST_OPTIONS> {
  }
  export interface Backtest extends OriginPeriod, Partial<Warned> {
    scores: PooledScore[];
    calibration?: {
      level: number;
      below: number;
    }[];
    parts?: PartScore[];
    trend?: TrendScores;
    nowcast?: NowcastScore[];
  }
  export function backtest(given: AnalysisData, asked?: BacktestOptions): Promise<Backtest[]>;
  export function backtestTable({ from, to, scores }: Backtest, id?: string): Table;
}
declare module "v3/lib/analysis/fit_summary" {
  import { type Warned } from "v3/lib/core/notice";
  import type { RChangePoint } from "v3/lib/renewal/dated";
  import type { Renewal } from "v3/lib/renewal/fit";
  import type { Duration } from "v3/lib/renewal/generation_time";
  import type { Trend } from "v3/lib/renewal/trend";
  import type { ModelName } from "v3/lib/sir/hybrid";
  import type { ChangePoint, Method } from "v3/lib/sir/model1";
  import type { Segment } from "v3/lib/sir/segment_rates";
  import type { Form } from "v3/lib/analysis/fit_options";
  import type { Fit, RenewalFit, SirFit } from "v3/lib/analysis/fit_types";
  export type AnyChangePoint = ChangePoint & Partial<Pick<RChangePoint, "shape">>;
  export interface FitSummary extends Warned {
    region: string;
    answer?: string;
    trend?: Trend;
    form?: Form;
    method: Method;
    clustering?: "replay";
    model: ModelName;
    generationTime?: Duration;
    delay?: Duration;
    daily?: Renewal["daily"];
    population: number | null;
    underReporting: {
      form: string;
      a: number | null;
    };
    changePoints: AnyChangePoint[];
    segments: (Segment & {
      low?: number;
      high?: number;
    })[];
    spatial?: {
      neighbors: string[];
      weights: number[];
      alpha: number;
      interval: [number, number];
      pValue: number;
    };
    autoregression?: {
      lag: number;
      coefficients: number[][];
      breaks: string[];
      halvedBreaks?: string[];
    };
    test?: {
      days: number;
      mrpeI: number | null;
      mrpeR: number | null;
      sdI: number | null;
      sdR: number | null;
    };
  }
  export type Rates = Pick<FitSummary, "changePoints" | "segments"> & Pick<SirFit, "method" | "underReporting" | "detection">;
  export function asRates({ changePoints, segments, reproduction }: RenewalFit): Rates;
  export function summariseFit(fit: Fit, rates?: Rates): FitSummary;
}
declare module "v3/lib/analysis/fit_all" {
  import { type PoolOptions } from "v3/lib/io/pool";
  import type { AnalysisData } from "v3/lib/analysis/defaults";
  import { type Failure } from "v3/lib/analysis/failure";
  import type { FitOptions } from "v3/lib/analysis/fit_options";
  import { type FitSummary } from "v3/lib/analysis/fit_summary";
  export function fitJob(region: string, { data, options }: {
    data: AnalysisData;
    options: FitOptions;
  }): FitSummary | Failure;
  export function fitAll(data: AnalysisData, options?: FitOptions, pool?: PoolOptions): Promise<(FitSummary | Failure)[]>;
}
declare module "v3/lib/forecast/learnt/forecast" {
  import type { ExpectedCount } from "v3/lib/reports/nowcast/expected";
  import type { Period, ReportMeasure } from "v3/lib/reports/series";
  import type { PathPrediction } from "v3/lib/forecast/learnt/forecaster";
  export interface QuantileForecast {
    newCases: number;
    quantiles: Record<string, number>;
  }
  export interface CaseForecast {
    region: string;
    origin: string;
    period?: Period;
    measure?: ReportMeasure;
    days: (QuantileForecast & {
      date: string;
    })[];
    weeks: (QuantileForecast & {
      end: string;
    })[];
    nowcast?: ExpectedCount[];
    paths?: number[][];
  }
  export function summarisePrediction(prediction: PathPrediction, origin: string, horizon: number, isWeekMean?: boolean): Required<Pick<CaseForecast, "days" | "weeks" | "paths">>;
}
declare module "v3/lib/analysis/forecast_region" {
  import { type Warned } from "v3/lib/core/notice";
  import { type OptionsOf } from "v3/lib/core/options";
  import { type CaseForecast } from "v3/lib/forecast/learnt/forecast";
  import { type AnalysisData } from "v3/lib/analysis/defaults";
  import { type Failure } from "v3/lib/analysis/failure";
  import { FORECAST_OPTIONS } from "v3/lib/analysis/forecast_options";
  export interface ForecastOptions extends OptionsOf<typeof FORECAST_OPTIONS> {
  }
  export interface RegionForecast extends CaseForecast, Warned {
    fips?: string;
  }
  export function knownData(given: AnalysisData, { vintages, asOf }: ForecastOptions): AnalysisData;
  export function forecastRegion(given: AnalysisData, asked?: ForecastOptions): RegionForecast;
  export function forecastAll(given: AnalysisData, asked?: ForecastOptions): (RegionForecast | Failure)[];
}
declare module "v3/lib/analysis/hubs/schema" {
  import { InputError } from "v3/lib/core/input_error";
  export interface Choices {
    required?: (string | number | null)[] | null;
    optional?: (string | number | null)[] | null;
  }
  export interface SampleRules {
    is_required?: boolean;
    type?: string;
    max_length?: number;
    min_samples_per_task?: number;
    max_samples_per_task?: number;
    compound_taskid_set?: string[] | null;
  }
  export interface OutputType {
    output_type_id?: Choices;
    output_type_id_params?: SampleRules;
    is_required?: boolean;
    value?: {
      type?: string;
      minimum?: number;
      maximum?: number;
    };
  }
  export interface TargetMetadata {
    target_id?: string;
    target_keys?: Record<string, string> | null;
    target_units?: string;
    is_step_ahead?: boolean;
    time_unit?: string;
  }
  export interface ModelTask {
    task_ids: Record<string, Choices>;
    output_type: Record<string, OutputType>;
    target_metadata?: TargetMetadata[];
  }
  export interface Round {
    round_id?: string;
    round_id_from_variable?: boolean;
    model_tasks: ModelTask[];
    derived_task_ids?: string[] | null;
  }
  export function roundsOf(config: unknown): Round[];
  export const NO_VALUE = "NA";
  export const END_COLUMNS: string[];
  export const required: (choices?: Choices) => string[];
  export function allowed(choices?: Choices): string[];
  export function isRequired(type: OutputType): boolean;
  export function brokenRule(rule: string): InputError;
}
declare module "v3/lib/analysis/hubs/config" {
  import { type ModelTask, type Round, type TargetMetadata } from "v3/lib/analysis/hubs/schema";
  export interface TargetTask extends ModelTask {
    round: Round;
    about: TargetMetadata;
    dateColumn?: string;
    step: number;
    horizons: number[];
  }
  export function targetKeys(config: unknown, target: string): Record<string, string>;
  export function targetTasks(config: unknown, target: string): TargetTask[];
  export function typesToWrite(task: TargetTask, asked?: readonly string[]): string[];
  export function requireOffered(tasks: TargetTask[], asked?: readonly string[]): void;
}
declare module "v3/lib/analysis/hubs/calendar" {
  import { type Notice } from "v3/lib/core/notice";
  import type { TargetTask } from "v3/lib/analysis/hubs/config";
  export interface HubRound {
    tasks: TargetTask[];
    referenceDate: string;
    shift: number;
  }
  export function endDates({ task_ids }: TargetTask): string[];
  export function endOf({ referenceDate, shift }: HubRound, step: number, horizon: number): string;
  export function chooseRound(tasks: TargetTask[], origin: string, { referenceDate: asked, horizonShift }: {
    referenceDate?: string;
    horizonShift?: number;
  }): HubRound;
  export function shiftNotices(round: HubRound): Notice[];
}
declare module "v3/lib/analysis/hubs/locations" {
  import type { Region } from "v3/lib/read/regions";
  export function locationOf(place: Region, codes: string[]): string | undefined;
}
declare module "v3/lib/analysis/nowcast_region" {
  import { type Warned } from "v3/lib/core/notice";
  import { type OptionsOf } from "v3/lib/core/options";
  import { type ReportMeasure } from "v3/lib/reports/series";
  import type { AnalysisData } from "v3/lib/analysis/defaults";
  import { type Failure } from "v3/lib/analysis/failure";
  import { NOWCAST_OPTIONS } from "v3/lib/analysis/forecast_options";
  export interface NowcastOptions extends OptionsOf<typeof NOWCAST_OPTIONS> {
  }
  export interface NowcastCount {
    start: string;
    end: string;
    reported: number;
    expected: number;
    quantiles: Record<string, number>;
  }
  export interface RegionNowcast extends Warned {
    region: string;
    asOf: string;
    maxDelay: number;
    measure?: ReportMeasure;
    counts: NowcastCount[];
    paths?: number[][];
  }
  export function nowcastRegion(given: AnalysisData, asked?: NowcastOptions): RegionNowcast;
  export function nowcastAll(given: AnalysisData, asked?: NowcastOptions): (RegionNowcast | Failure)[];
}
declare module "v3/lib/analysis/hubs/totals" {
  import type { Region } from "v3/lib/read/regions";
  import type { AnalysisData } from "v3/lib/analysis/defaults";
  import type { RegionForecast } from "v3/lib/analysis/forecast_region";
  export interface Totals {
    values: number[];
    isReported: boolean;
    isCount: boolean;
  }
  export type TotalsOf = (end: string, step: number) => Totals | undefined;
  export function totalsFor(data: AnalysisData, region: Region, forecast: RegionForecast): TotalsOf;
}
declare module "v3/lib/analysis/hubs/cells" {
  import { type Notice } from "v3/lib/core/notice";
  import type { Region } from "v3/lib/read/regions";
  import { type HubRound } from "v3/lib/analysis/hubs/calendar";
  import type { TargetTask } from "v3/lib/analysis/hubs/config";
  import type { Totals, TotalsOf } from "v3/lib/analysis/hubs/totals";
  export interface Source {
    region: Region;
    origin: string;
    totalsOf: TotalsOf;
  }
  export interface TaskCell extends Totals {
    ids: Record<string, string>;
    region: string;
  }
  export interface RegionCells {
    region: string;
    cells: TaskCell[];
    obstacle?: string;
  }
  export function taskCells(round: HubRound, task: TargetTask, sources: Source[], hasSamples: boolean): RegionCells[];
  export function cellNotices(all: RegionCells[], tasks: TargetTask[]): Notice[];
}
declare module "v3/lib/analysis/hubs/check_outputs" {
  import { type ModelTask } from "v3/lib/analysis/hubs/schema";
  export type Row = Record<string, string>;
  export function faultOfOutputs(cells: Row[][], task: ModelTask, free: string[]): string | undefined;
}
declare module "v3/lib/analysis/hubs/check" {
  import { type Round } from "v3/lib/analysis/hubs/schema";
  export function faultOfFile(csv: string, round: Round): string | undefined;
}
declare module "v3/lib/analysis/hubs/outputs" {
  import { type Notice } from "v3/lib/core/notice";
  import type { TaskCell } from "v3/lib/analysis/hubs/cells";
  import type { TargetTask } from "v3/lib/analysis/hubs/config";
  export class OutputRows {
    readonly rows: Record<string, string | number>[];
    add(task: TargetTask, types: string[], cells: TaskCell[]): void;
    get notices(): Notice[];
  }
}
declare module "v3/lib/analysis/hubs/quantity" {
  import type { Dataset, Region } from "v3/lib/read/regions";
  import type { TargetTask } from "v3/lib/analysis/hubs/config";
  export const isSameLabel: (a: string, b: string) => boolean;
  export function requireTarget({ readings }: Dataset, keys: Record<string, string>): void;
  export function requireUnit(region: Region, task: TargetTask): void;
}
declare module "v3/lib/analysis/hubs/sources" {
  import { type Notice } from "v3/lib/core/notice";
  import type { AnalysisData } from "v3/lib/analysis/defaults";
  import { type ForecastOptions } from "v3/lib/analysis/forecast_region";
  import type { Source } from "v3/lib/analysis/hubs/cells";
  import type { TargetTask } from "v3/lib/analysis/hubs/config";
  export function sourcesOf(given: AnalysisData, tasks: TargetTask[], options: ForecastOptions): {
    sources: Source[];
    notices: Notice[];
  };
}
declare module "v3/lib/analysis/hubs/file" {
  import { type Warned } from "v3/lib/core/notice";
  import { type OptionsOf } from "v3/lib/core/options";
  import type { AnalysisData } from "v3/lib/analysis/defaults";
  import { HUB_OPTIONS } from "v3/lib/analysis/forecast_options";
  export interface HubOptions extends OptionsOf<typeof HUB_OPTIONS> {
    hubConfig: unknown;
    target: string;
  }
  export function hubFile(given: AnalysisData, asked: HubOptions): Required<Warned> & {
    csv: string;
    referenceDate: string;
  };
}
declare module "v3/lib/compat/renewal" {
  import * as current from "v3/lib/renewal/fit";
  import type { Linearised } from "v3/lib/renewal/linearise";
  const RELEASED_NAMES: {
    readonly observedLogR: "seen";
    readonly memoryError: "echo";
    readonly ratioBias: "bias";
    readonly pastWeight: "keep";
    readonly todayWeight: "gain";
    readonly reportShare: "share";
    readonly continuesReport: "carry";
  };
  type Renamed = keyof typeof RELEASED_NAMES;
  export type ReleasedModel = Omit<Linearised, Renamed> & Record<typeof RELEASED_NAMES[Renamed], Float64Array>;
  type Estimate = current.Renewal["estimate"];
  export interface Renewal extends Omit<current.Renewal, "estimate"> {
    estimate: Omit<Estimate, "path"> & {
      path: Omit<Estimate["path"], "model"> & {
        model: ReleasedModel;
      };
    };
  }
  export function withBothNames(renewal: Renewal | current.Renewal): Renewal & current.Renewal;
  export function estimateR(...given: Parameters<typeof current.estimateR>): Renewal;
}
declare module "v3/lib/compat/models" {
  import { type AnyChangePoint } from "v3/lib/analysis/fit_summary";
  import type { RenewalFit } from "v3/lib/analysis/fit_types";
  import * as sir from "v3/lib/sir/hybrid";
  import type { Model1 as SirModel1 } from "v3/lib/sir/model1";
  import type { Model3Options } from "v3/lib/sir/model3";
  import type { Forecaster } from "v3/lib/sir/one_step/evaluate";
  import type { Pair, Series } from "v3/lib/sir/series";
  import { type Renewal } from "v3/lib/compat/renewal";
  export interface Model1 extends SirModel1 {
    changePoints: AnyChangePoint[];
    renewal?: Renewal;
  }
  export interface Hybrid extends Model1, Omit<sir.Hybrid, keyof Model1> {
  }
  export function asHybrid(fit: RenewalFit, series: Series): Hybrid;
  export function extendModel(model1: Model1, model: sir.ModelName, surroundings?: sir.Surroundings, options?: Model3Options): Hybrid;
  export function fittedPath(fit: Hybrid): Pair<number[]>;
  export function hybridForecaster(fit: Hybrid): Forecaster;
}
declare module "v3/lib/compat/fit_region" {
  import type { AnalysisData } from "v3/lib/analysis/defaults";
  import type { FitOptions } from "v3/lib/analysis/fit_options";
  import * as summaries from "v3/lib/analysis/fit_summary";
  import type { Fit, SirFit } from "v3/lib/analysis/fit_types";
  import type { ModelName } from "v3/lib/sir/hybrid";
  import { type Hybrid, type Model1 } from "v3/lib/compat/models";
  import { type Renewal } from "v3/lib/compat/renewal";
  export interface RegionFit extends Hybrid, Pick<SirFit, "test" | "generationTime" | "daily" | "answer"> {
    reproduction?: Renewal;
  }
  export function fitModels(data: AnalysisData, models: readonly ModelName[], given?: FitOptions): RegionFit[];
  export function fitRegion(data: AnalysisData, options?: FitOptions): RegionFit;
  export function asFit(fit: Fit | Model1 & Partial<RegionFit>): Fit;
  export function summariseFit(fit: RegionFit | Fit): summaries.FitSummary;
}
declare module "v3/lib/paper/settings" {
  import type { AnalysisData, RegionDefaults } from "v3/lib/analysis/defaults";
  import type { Region } from "v3/lib/read/regions";
  export const FIRST_DAY = "2020-03-01";
  export const LAST_TRAINING_DAY = "2021-03-31";
  export const TEST_DAYS = 13;
  export const FIVE_STATES: string[];
  export const SIX_STATES: string[];
  export const NINE_COUNTIES: string[];
  export interface PaperData extends AnalysisData {
    paper?: {
      level: "state" | "county";
      miles?: Record<string, Record<string, number>>;
      later?: Region[];
      joinsReleases?: boolean;
    };
  }
  const USUAL: {
    method: "paper";
    from: string;
    to: string;
    removedPerDeath: number;
    criterion: number;
    quadraticGrid: readonly number[];
    mayLackLocation: true;
    lookAhead: {
      after: string;
      days: number;
    };
  };
  export function settingsFor({ region, parent }: Pick<Region, "region" | "parent">): RegionDefaults & Required<Pick<RegionDefaults, keyof typeof USUAL>>;
  export function withPaperDefaults(data: PaperData): AnalysisData;
  export function nameInTables(region: string): string;
  export function shortName(region: string): string;
}
declare module "v3/lib/paper/analyses" {
  import type { Backtest, BacktestOptions } from "v3/lib/analysis/backtest";
  import type { Failure } from "v3/lib/analysis/failure";
  import type { FitOptions, RenewalFitOptions, SirFitOptions } from "v3/lib/analysis/fit_options";
  import type { FitSummary } from "v3/lib/analysis/fit_summary";
  import type { Fit, RenewalFit, SirFit } from "v3/lib/analysis/fit_types";
  import type { ForecastOptions, RegionForecast } from "v3/lib/analysis/forecast_region";
  import type { HubOptions } from "v3/lib/analysis/hubs/file";
  import * as preparation from "v3/lib/analysis/prepare_region";
  import type { RegionFit } from "v3/lib/compat/fit_region";
  import type { Warned } from "v3/lib/core/notice";
  import type { PoolOptions } from "v3/lib/io/pool";
  import type { Region } from "v3/lib/read/regions";
  import type { ModelName } from "v3/lib/sir/hybrid";
  import { type PaperData } from "v3/lib/paper/settings";
  export function fitCounts(data: PaperData, options: RenewalFitOptions & {
    form: "renewal";
  }): RenewalFit;
  export function fitCounts(data: PaperData, options: SirFitOptions & {
    form: "sir";
  }): SirFit;
  export function fitCounts(data: PaperData, options?: FitOptions): Fit;
  export function fitRegion(data: PaperData, options?: FitOptions): RegionFit;
  export function fitAll(data: PaperData, options?: FitOptions, pool?: PoolOptions): Promise<(FitSummary | Failure)[]>;
  export function forecastRegion(data: PaperData, options?: ForecastOptions): RegionForecast;
  export function forecastAll(data: PaperData, options?: ForecastOptions): (RegionForecast | Failure)[];
  export function backtest(data: PaperData, options?: BacktestOptions): Promise<Backtest[]>;
  export function hubFile(data: PaperData, options: HubOptions): Required<Warned> & {
    csv: string;
    referenceDate: string;
  };
  export function fitModels(data: PaperData, models: readonly ModelName[], options?: FitOptions): RegionFit[];
  export function prepareRegion(data: PaperData, region: Region, options?: FitOptions): preparation.PreparedRegion;
}
declare module "v3/lib/analysis/hubs/hubverse" {
  import type { RegionForecast } from "v3/lib/analysis/forecast_region";
  export function hubverseCsv(forecasts: RegionForecast[]): string;
}
declare module "v3/lib/core/flag_names" {
  import type { Option } from "v3/lib/core/options";
  export function flagNameOf(option: string): string;
  export function flagsOf(name: string, declared: Option): {
    flag: string;
    member?: string;
  }[];
}
declare module "v3/lib/simulate/scenarios" {
  import type { PaperOptions } from "v3/lib/sir/detector/paper_detector";
  import type { UnderReportingSearch } from "v3/lib/sir/under_reporting";
  export interface Scenario {
    name: string;
    days: number;
    changeDays: number[];
    beta: number[];
    gamma: number[];
    initialInfected?: number;
    rateVariance?: number;
    spatial?: {
      alpha: number;
      beta: [from: number, to: number];
      gamma: number;
      fullyReported?: boolean;
    };
    noise?: {
      variance: number;
      autoregression?: number[][];
    };
    underReporting?: UnderReportingSearch;
    detector?: PaperOptions;
  }
  export const SIMULATED_TEST_DAYS = 20;
  export const SCENARIOS: Record<string, Scenario>;
}
declare module "v3/lib/simulate/options" {
  import type { Scenario } from "v3/lib/simulate/scenarios";
  export const TRIAL_OPTIONS: {
    scenario: import("v3/lib/core/options").Option<Scenario>;
    seed: import("v3/lib/core/options").Option<number>;
    method: import("v3/lib/core/options").Option<"exact" | "paper">;
    blockDays: import("v3/lib/core/options").Option<number>;
    correction: import("v3/lib/core/options").Option<number | "none">;
    knownChanges: import("v3/lib/core/options").Option<boolean>;
    varLag: import("v3/lib/core/options").Option<1 | "schwarz">;
  };
  export const SCORING_OPTIONS: {
    scoredPoint: import("v3/lib/core/options").Option<"nearest" | "last">;
    poolLags: import("v3/lib/core/options").Option<boolean>;
  };
}
declare module "v3/lib/analysis/study_options" {
  import type { FitOptions } from "v3/lib/analysis/fit_options";
  export const DESIGN_OPTIONS: {
    scoredPoint: import("v3/lib/core/options").Option<"nearest" | "last">;
    poolLags: import("v3/lib/core/options").Option<boolean>;
    scenario: import("v3/lib/core/options").Option<import("v3/lib/mod").Scenario>;
    seed: import("v3/lib/core/options").Option<number>;
    method: import("v3/lib/core/options").Option<"exact" | "paper">;
    blockDays: import("v3/lib/core/options").Option<number>;
    correction: import("v3/lib/core/options").Option<number | "none">;
    knownChanges: import("v3/lib/core/options").Option<boolean>;
    varLag: import("v3/lib/core/options").Option<1 | "schwarz">;
  };
  export const SIMULATION_OPTIONS: {
    workers: import("v3/lib/core/options").Option<number>;
    onProgress: import("v3/lib/core/options").Option<(done: number, total: number) => void>;
    replicates: import("v3/lib/core/options").Option<number>;
  };
  export const COMPARE_OPTIONS: {
    workers: import("v3/lib/core/options").Option<number>;
    onProgress: import("v3/lib/core/options").Option<(done: number, total: number) => void>;
    seeds: import("v3/lib/core/options").Option<number[]>;
    full: import("v3/lib/core/options").Option<boolean>;
    rerunSeeds: import("v3/lib/core/options").Option<number[]>;
    to: import("v3/lib/core/options").Option<string>;
    fitOptions: import("v3/lib/core/options").Option<(region: string) => FitOptions>;
  };
}
declare module "v3/lib/analysis/option_table" {
  import type { Option } from "v3/lib/core/options";
  export interface OptionRow {
    name: string;
    type: string;
    default?: unknown;
    description: string;
    appliesOnly?: string;
    flags: string[];
  }
  export function optionDescriptions(): Map<Option, string>;
  export function optionTable(): Record<string, OptionRow[]>;
}
declare module "v3/lib/simulate/generate" {
  import type { Random } from "v3/lib/core/random";
  import type { Series } from "v3/lib/sir/series";
  import { type Scenario } from "v3/lib/simulate/scenarios";
  export const SIMULATED_START = "2020-03-01";
  export function trueRates(scenario: Scenario, t: number): {
    beta: number;
    gamma: number;
    neighborBeta: number;
  };
  export function generate(scenario: Scenario, random: Random): {
    series: Series;
    neighbor: Series;
  };
}
declare module "v3/lib/simulate/replicate" {
  import { type OptionsOf } from "v3/lib/core/options";
  import { type Method } from "v3/lib/sir/model1";
  import { type Pair } from "v3/lib/sir/series";
  import { TRIAL_OPTIONS } from "v3/lib/simulate/options";
  import { type Scenario } from "v3/lib/simulate/scenarios";
  export interface Trial extends OptionsOf<typeof TRIAL_OPTIONS> {
    scenario: Scenario;
    replicate: number;
  }
  export interface Replicate {
    method: Method;
    changeDays: number[];
    intervals?: [number, number][];
    beta: number[];
    gamma: number[];
    a?: number;
    alpha?: number;
    autoregression?: number[];
    laterLags?: number[][];
    errors: Record<string, Pair>;
  }
  export function runReplicate(given: Trial): Replicate;
  export const REPLICATE_TASK: {
    module: string;
    run: typeof runReplicate;
  };
}
declare module "v3/lib/simulate/summarise" {
  import type { OptionsOf } from "v3/lib/core/options";
  import type { SCORING_OPTIONS } from "v3/lib/simulate/options";
  import type { Replicate } from "v3/lib/simulate/replicate";
  import type { Scenario } from "v3/lib/simulate/scenarios";
  export interface Spread {
    mean: number | null;
    sd: number | null;
    standardError: number | null;
    sdError: number | null;
    count: number;
  }
  export interface SimulationSummary {
    scenario: string;
    replicates: number;
    changePoints: (Spread & {
      truth: number;
      selectionRate: number;
      meanErrorDays: number | null;
    })[];
    parameters: (Spread & {
      name: string;
      truth: number;
    })[];
    falsePoints: Spread;
    exactRate: number;
    forecasts: {
      model: string;
      infected: Spread;
      removed: Spread;
      both: Spread;
    }[];
  }
  export interface Scoring extends OptionsOf<typeof SCORING_OPTIONS> {
  }
  export function spreadOf(values: readonly number[]): Spread;
  export function selectedDay({ changeDays, days }: Scenario, found: number[], j: number, { scoredPoint }?: Scoring): number | undefined;
  export type Matching = "order" | "date";
  export function summarise(scenario: Scenario, replicates: Replicate[], matching?: Matching, scoring?: Scoring): SimulationSummary;
}
declare module "v3/lib/analysis/simulate" {
  import type { Warned } from "v3/lib/core/notice";
  import { type OptionsOf } from "v3/lib/core/options";
  import { type Replicate, type Trial } from "v3/lib/simulate/replicate";
  import { type Scoring, type SimulationSummary } from "v3/lib/simulate/summarise";
  import { SIMULATION_OPTIONS } from "v3/lib/analysis/study_options";
  export type Design = Omit<Trial, "replicate"> & Scoring;
  export interface Outcome extends Design, Partial<Warned> {
    replicates: Replicate[];
    summary: SimulationSummary;
  }
  export interface SimulationOptions extends OptionsOf<typeof SIMULATION_OPTIONS> {
  }
  export function simulate(given: readonly Design[], asked?: SimulationOptions): Promise<Outcome[]>;
}
declare module "v3/lib/simulate/triangle" {
  import { type Counts } from "v3/lib/reports/counts";
  export interface TriangleDesign {
    days?: number;
    sizes?: number[];
    delays?: [number, number];
    withdrawn?: number;
    seed?: number;
  }
  export function simulateTriangle(given?: TriangleDesign): {
    regions: Counts[];
    versions: string[];
    warnings: string[];
  };
}
declare module "v3/lib/view/theme" {
  export const COLORS: {
    black: string;
    blue: string;
    orange: string;
    green: string;
    red: string;
    purple: string;
    sky: string;
    grey: string;
  };
  export const SERIES_COLORS: string[];
  export const DASHED = "6,3";
  export const DOTTED = "2,3";
  export const FONT = "Helvetica, Arial, 'Liberation Sans', sans-serif";
  export const FONT_SIZE = 12;
  export const FIGURE_WIDTH = 960;
  export const LEAST_TEXT_SIZE = 9;
  export const UNIT_LABELS: {
    count: string;
    rate: string;
    share: string;
  };
}
declare module "v3/lib/view/compose" {
  import * as Plot from "@observablehq/plot";
  import { type About, Figure } from "v3/lib/view/exhibit";
  export interface Key {
    label: string;
    color: string;
    dash?: string;
    shape?: "line" | "dot" | "band" | "rule";
    isArrow?: boolean;
  }
  export interface Panel {
    title?: string;
    plot: (width: number, height: number) => Plot.PlotOptions;
    keys?: Key[];
  }
  export interface Grid {
    columns?: number;
    height?: number;
    width?: number;
  }
  export function figure(about: About, panels: Panel[], grid?: Grid): Figure;
}
declare module "v3/lib/view/event_marks" {
  import type { Panel } from "v3/lib/view/compose";
  export interface DatedEvent {
    date: string;
    label: string;
  }
  export function checkedEvents(events: readonly DatedEvent[], start: string): DatedEvent[];
  export function withEvents(panel: Panel, { start, days }: {
    start: string;
    days: number;
  }, given: readonly DatedEvent[]): Panel;
}
declare module "v3/lib/view/lines" {
  import type { Key, Panel } from "v3/lib/view/compose";
  export interface Line extends Key {
    y: readonly number[];
    x?: readonly number[];
    low?: readonly number[];
    step?: boolean;
    width?: number;
  }
  export interface Rules extends Key {
    at: readonly number[];
    until?: readonly number[];
  }
  export interface LinePanel {
    title?: string;
    start?: string;
    xLabel?: string;
    yLabel: string;
    lines: Line[];
    rules?: Rules[];
    logX?: boolean;
    logY?: boolean;
    yDomain?: [number, number];
    zero?: boolean;
    notes?: string[];
  }
  export function tickLabel(value: number): string;
  export function linePanel(options: LinePanel): Panel;
}
declare module "v3/lib/view/fit_panels" {
  import type { Model1 } from "v3/lib/sir/model1";
  import type { Series } from "v3/lib/sir/series";
  import type { Panel } from "v3/lib/view/compose";
  import { type Rules } from "v3/lib/view/lines";
  export const SYMBOLS: {
    readonly infected: "I";
    readonly removed: "R";
  };
  export function markDates(start: string, label: string, dates: readonly string[]): Rules;
  export function changeRules({ series: { start }, changePoints }: Model1): Rules[];
  export function countsPanel(series: Series, title?: string, rules?: Rules[]): Panel;
  export function ratesPanel(fit: Model1, title?: string, rules?: Rules[]): Panel;
}
declare module "v3/lib/view/detection_panels" {
  import type { Model1 } from "v3/lib/sir/model1";
  import type { Panel } from "v3/lib/view/compose";
  export function blocksPanel(fit: Model1): Panel;
  export function thresholdPanel(fit: Model1): Panel;
  export function clustersPanel(fit: Model1): Panel;
  export function searchPanel(fit: Model1): Panel;
}
declare module "v3/lib/view/nowcast_exhibits" {
  import type { ExpectedCount } from "v3/lib/reports/nowcast/expected";
  import type { ReportMeasure } from "v3/lib/reports/series";
  import type { Figure } from "v3/lib/view/exhibit";
  import { type Line } from "v3/lib/view/lines";
  import { Table } from "v3/lib/view/table";
  export interface ShownNowcast {
    region: string;
    asOf: string;
    maxDelay: number;
    measure?: ReportMeasure;
    counts: (Omit<ExpectedCount, "low" | "high"> & {
      quantiles: Record<string, number>;
    })[];
  }
  export function expectedLines(counts: ExpectedCount[], place: (count: ExpectedCount) => {
    x: number;
    scale: number;
  }): Line[];
  export function nowcastFigure({ region, asOf, maxDelay, measure, counts }: ShownNowcast, id?: string): Figure;
  export function nowcastTable(nowcasts: ShownNowcast | ShownNowcast[], id?: string, last?: number): Table;
}
declare module "v3/lib/view/fit_exhibits" {
  import type { CaseForecast } from "v3/lib/forecast/learnt/forecast";
  import type { Counts } from "v3/lib/reports/counts";
  import type { Hybrid } from "v3/lib/sir/hybrid";
  import type { Model1 } from "v3/lib/sir/model1";
  import { type Panel } from "v3/lib/view/compose";
  import type { Figure } from "v3/lib/view/exhibit";
  import { Table } from "v3/lib/view/table";
  export function fitFigure(fit: Model1, id?: string): Figure;
  export function pathFigure(fit: Hybrid, id?: string, path?: import("v3/lib/types").Pair<number[]>): Figure;
  export function detectionFigure(fit: Model1, id?: string): Figure;
  export function segmentsTable({ segments, series }: Model1, id?: string): Table;
  export function changesTable({ changePoints, series, segments }: Model1, id?: string): Table;
  export function forecastFigure(counts: Counts, forecast: CaseForecast, id?: string): Figure;
  export function fanPanel(counts: Counts, forecast: CaseForecast, byWeek: boolean, title?: string): Panel;
  export function forecastTable(forecasts: CaseForecast | CaseForecast[], id?: string): Table;
}
declare module "v3/lib/view/reporting_marks" {
  import type { Renewal } from "v3/lib/renewal/fit";
  import type { Outbreak } from "v3/lib/renewal/incidence";
  import type { Line, Rules } from "v3/lib/view/lines";
  import { Table } from "v3/lib/view/table";
  export function dipStripes({ dips, days }: Outbreak): Rules[];
  export function holidayDots({ holidays, days }: Outbreak): Line[];
  export function aboveFrame({ x, y, color }: Line, top: number): Line[];
  export function withinFrame(line: Line, top: number): Line;
  export function dipsTable(region: string, { start, estimate }: Renewal, id?: string): Table;
}
declare module "v3/lib/view/renewal_exhibits" {
  import type { RChangePoint, RSegment } from "v3/lib/renewal/dated";
  import type { Renewal } from "v3/lib/renewal/fit";
  import { type Panel } from "v3/lib/view/compose";
  import { type DatedEvent } from "v3/lib/view/event_marks";
  import { Figure } from "v3/lib/view/exhibit";
  import { type Line } from "v3/lib/view/lines";
  import { Table } from "v3/lib/view/table";
  export function curvePanel({ start, nowcast, estimate: { outbreak, path } }: Renewal, title?: string): Panel;
  export function rPanel(renewal: Renewal, title?: string, others?: Line[]): Panel;
  export function growthTable(region: string, { start, estimate }: Renewal, id?: string): Table;
  export function reproductionFigure({ region, reproduction }: {
    region: string;
    reproduction?: Renewal;
  }, id?: string, events?: readonly DatedEvent[]): Figure;
  export function dailyTable(daily: Renewal["daily"], id?: string): Table;
  interface DatedR {
    region: string;
    changePoints: RChangePoint[];
    segments: RSegment[];
  }
  export function renewalSegmentsTable({ region, segments }: DatedR, id?: string): Table;
  export function renewalChangesTable({ region, changePoints, segments }: DatedR, id?: string): Table;
}
declare module "v3/lib/compat/exhibits" {
  import type { Fit } from "v3/lib/analysis/fit_types";
  import type { Series } from "v3/lib/sir/series";
  import type { DatedEvent } from "v3/lib/view/event_marks";
  import type { Figure } from "v3/lib/view/exhibit";
  import type { Table } from "v3/lib/view/table";
  import { type Hybrid, type Model1 } from "v3/lib/compat/models";
  import { type Renewal } from "v3/lib/compat/renewal";
  export function segmentsTable(given: Model1 | Fit, id?: string): Table;
  export function changesTable(given: Model1 | Fit, id?: string): Table;
  export function pathFigure(fit: Hybrid, id?: string): Figure;
  export function reproductionFigure(fit: {
    series: Series;
    reproduction?: Renewal;
  } | Fit, options?: string | {
    id?: string;
    events?: readonly DatedEvent[];
  }): Figure;
}
declare module "v3/lib/analysis/events" {
  import { type DatedEvent } from "v3/lib/view/event_marks";
  import { Table } from "v3/lib/view/table";
  import type { Fit } from "v3/lib/analysis/fit_types";
  export function eventsTable(fit: Fit, events: readonly DatedEvent[], id?: string): Table;
}
declare module "v3/lib/io/progress" {
  export const PROGRESS_PREFIX = "\u2026 ";
  export function showProgress(label: string, unit?: string): (done: number, total?: number) => void;
  export function shareDone(text: string): number | undefined;
  export function isFullRun(): boolean;
}
declare module "v3/lib/paper/county_releases" {
  import { type DataOptions } from "v3/lib/io/sources";
  import type { Region } from "v3/lib/read/regions";
  export function withLaterReleases(regions: Region[], options?: DataOptions): Promise<Region[]>;
}
declare module "v3/lib/paper/data" {
  import { type DataOptions } from "v3/lib/io/sources";
  import type { ReadOptions } from "v3/lib/read/options";
  import type { PaperData } from "v3/lib/paper/settings";
  export const AUTHORS_COUNTY_FILE = "counties-05-12.csv";
  export function loadStates(options?: DataOptions & Pick<ReadOptions, "holidays">): Promise<PaperData>;
  export function fetchAuthorsCounties(options?: DataOptions): Promise<string | undefined>;
  export function loadCounties(options?: DataOptions & {
    countyFile?: string;
  }): Promise<PaperData>;
  export function loadTesting(options?: DataOptions): Promise<{
    start: string;
    tests: Map<string, number[]>;
  }>;
}
declare module "v3/lib/sir/baselines/neural/precise" {
  import type { Code } from "v3/lib/core/wasm/kernel";
  import { type Expression } from "v3/lib/core/wasm/lanes";
  export function precisely(code: Code, inputs: readonly Expression[], compute: (...values: Expression[]) => Expression[]): Expression[];
}
declare module "v3/lib/sir/baselines/neural/activation_kernels" {
  export const ACTIVATION_KERNELS: {
    tanh: string;
    logistic: string;
    logisticSlope: string;
    cellForward: string;
    cellBackward: string;
  };
}
declare module "v3/lib/sir/baselines/neural/multiply_kernel" {
  import { type Kernel } from "v3/lib/core/wasm/kernel";
  export interface Product {
    rows: number;
    cRow: number;
    aRow: number;
    aColumn: number;
    bRow: number;
    adds: boolean;
  }
  export function multiplyKernel(product: Product): Kernel;
}
declare module "v3/lib/sir/baselines/neural/kernels" {
  import { ACTIVATION_KERNELS } from "v3/lib/sir/baselines/neural/activation_kernels";
  import { type Product } from "v3/lib/sir/baselines/neural/multiply_kernel";
  export type KernelName = keyof typeof ACTIVATION_KERNELS | "transpose" | "adam";
  export function commonKernels(): WebAssembly.Module;
  export function productKernel(product: Product): WebAssembly.Module;
}
declare module "v3/lib/sir/baselines/neural/workspace" {
  import { Machine, type Run } from "v3/lib/core/wasm/machine";
  import { type KernelName } from "v3/lib/sir/baselines/neural/kernels";
  import type { Product } from "v3/lib/sir/baselines/neural/multiply_kernel";
  type Kernels = Machine<KernelName>["run"];
  export interface Tensor {
    rows: number;
    stride: number;
    data: Float32Array;
    at: number;
  }
  export const BYTES = 4;
  export const vectorsFor: (columns: number) => number;
  export class Workspace {
    readonly kernels: Kernels;
    tensor(rows: number, columns: number): Tensor;
    reset(): void;
    multiplier(product: Product): Run;
    activate({ at, stride }: Tensor, kind: "tanh" | "logistic", from: number, to: number, samples?: number): void;
    throughLogistic({ at, rows, stride }: Tensor, active: Tensor, samples: number): void;
    cell(kind: "cellForward" | "cellBackward", gates: Tensor, others: Tensor[], samples: number): void;
  }
}
declare module "v3/lib/sir/baselines/neural/dense" {
  import { type Tensor, type Workspace } from "v3/lib/sir/baselines/neural/workspace";
  export class Dense {
    readonly space: Workspace;
    readonly inputs: number;
    readonly capacity: number;
    readonly weights: Tensor;
    readonly gradient: Tensor;
    readonly inputSlope: Tensor;
    constructor(space: Workspace, inputs: number, outputs: number, capacity: number, initial: () => number);
    biasIndices(): number[];
    newInput(): Tensor;
    newOutput(): Tensor;
    forward(output: Tensor, input: Tensor, samples: number, from?: number): void;
    learn(slope: Tensor, input: Tensor, samples: number, from?: number): void;
    backward(slope: Tensor, samples: number, from?: number, to?: number): void;
  }
}
declare module "v3/lib/sir/baselines/neural/optimisers" {
  import type { Dense } from "v3/lib/sir/baselines/neural/dense";
  export type Optimiser = () => void;
  export function adam(layers: Dense[], rate: number, twoBiases?: Dense[]): Optimiser;
  export function rprop(layers: Dense[]): Optimiser;
}
declare module "v3/lib/sir/baselines/neural/lstm_network" {
  import { type Random } from "v3/lib/core/random";
  import { Dense } from "v3/lib/sir/baselines/neural/dense";
  import type { Workspace } from "v3/lib/sir/baselines/neural/workspace";
  export const BATCH = 100;
  export interface Architecture {
    layers: number;
    units: number;
  }
  export interface Sample {
    window: number[][];
    target: number[];
  }
  export class LstmNetwork {
    readonly layers: Dense[];
    constructor(space: Workspace, { layers, units }: Architecture, features: number, days: number, random: Random);
    predict(window: number[][]): number[];
    lossAndGradient(batch: Sample[]): number;
    train(samples: Sample[], epochs: number, random: Random): number[];
  }
}
declare module "v3/lib/paper/claims/published" {
  export const TABLES: Record<string, Record<string, string>>;
  export const STATEMENTS: Record<string, {
    source: string;
    quote: string;
    statement: string;
    published: string;
  }>;
  export const EXHIBITS: Record<string, {
    name: string;
    title: string;
  }>;
  export function tablesWith(key: string): string[];
  export function published(key: string): string | undefined;
  export function printedDates(text?: string): string[];
  export function printedNumber(text: string): number;
  export function policyDates(name: string): string[];
  export function numbersOf(labels: readonly string[]): string;
  export function placeOf(key: string): string;
}
declare module "v3/lib/paper/claims/rules" {
  import type { Claim } from "v3/lib/view/exhibit";
  export type Rule = (printed: string) => Judgement;
  export type Judgement = Omit<Claim, "id" | "source" | "published" | "statement" | "kind">;
  export const RULES_IN_WORDS: [kind: string, reproduced: string, close: string][];
  export function rounded(value: number, unit: number): Rule;
  export function pValue(value: number): Rule;
  export function monteCarlo(value: number, unit: number, errorOf: (target: number) => number): Rule;
  export function acrossSeeds(values: number[], unit: number): Rule;
  export function sameDates(dates: string[]): Rule;
  export function sameNames(names: string[]): Rule;
  export function holds(isTrue: boolean, evidence: string): Rule;
  export function holdsForAll<T>(items: T[], test: (item: T) => boolean, name: (item: T) => string): Rule;
  export function notCheckable(reason: string, reproduced?: Claim["reproduced"]): Rule;
  export function because(rule: Rule, cause?: string): Rule;
}
declare module "v3/lib/paper/claims/ledger" {
  import { type About, type Claim } from "v3/lib/view/exhibit";
  import { type Cell, Table } from "v3/lib/view/table";
  import type { Rule } from "v3/lib/paper/claims/rules";
  export const VERDICT_LEGEND = " \u2713 reproduced, \u2248 close, \u2260 differs, ? not checkable.";
  export class Ledger {
    readonly claims: Claim[];
    check(key: string, rule: Rule): string | undefined;
    mark(key: string, rule: Rule): string | undefined;
    judge(key: string, rule: Rule): [Cell, Cell];
    table(about: About, headers: string[], rows: Cell[][]): Table;
  }
  export function statementsTable(id: string, rules: Record<string, Rule>): Table;
}
declare module "v3/lib/paper/own_run" {
  import { Figure } from "v3/lib/view/exhibit";
  import { Table } from "v3/lib/view/table";
  export interface MaybeOwn {
    isOwn?: boolean;
  }
  export type Run = MaybeOwn | readonly MaybeOwn[];
  export function chooseParameters<Parameters extends object>(paper: Parameters, given?: Partial<Parameters>): Parameters & Required<MaybeOwn>;
  export function requireChoice(name: string, value: string, choices: readonly string[]): void;
  export function requireList(name: string, value: unknown, example: string): void;
  export function isOwnRun(run?: Run): boolean;
  export function leftOut(id: string, reason?: string): Table;
  export function withoutPaper<Exhibit extends Figure | Table>(exhibit: Exhibit): Exhibit;
  export function forAnyRun<Results extends Run, Rest extends unknown[], Made extends Figure | Table>(make: (run: Results, ...rest: Rest) => Made): (run: Results, ...rest: Rest) => Made;
  export function forPapersRun<Results extends Run, Rest extends unknown[]>(id: string, make: (run: Results, ...rest: Rest) => Table): (run: Results, ...rest: Rest) => Table;
}
declare module "v3/lib/io/checkpoints" {
  import { type PoolOptions, type Task } from "v3/lib/io/pool";
  export class Checkpoints {
    readonly folder: string;
    constructor(folder: string);
    map<Job, Result>(task: Task<Job, Result, undefined>, jobs: Job[], pool: PoolOptions): Promise<Result[]>;
    finish(): void;
  }
}
declare module "v3/lib/sir/baselines/neural/training" {
  import { type Notice } from "v3/lib/core/notice";
  import type { Forecaster } from "v3/lib/sir/one_step/evaluate";
  import type { Compartment, Series } from "v3/lib/sir/series";
  export interface NetworkOptions {
    since: string;
    seed?: number;
    refit?: boolean;
  }
  export interface TrainedForecaster extends Forecaster {
    warnings: string[];
    curves: Record<string, number[]>;
  }
  export function recentIncrements(past: Series, key: Compartment, since: string): number[];
  export interface Scaler {
    scale(value: number): number;
    unscale(value: number): number;
  }
  export function scalerOf(values: number[], reach: number): Scaler;
  export function divergenceWarning(name: string, losses: number[]): Notice[];
}
declare module "v3/lib/sir/baselines/neural/lstm" {
  import { type Architecture } from "v3/lib/sir/baselines/neural/lstm_network";
  import { type NetworkOptions, type TrainedForecaster } from "v3/lib/sir/baselines/neural/training";
  export const WINDOW_DAYS = 7;
  export const ARCHITECTURES: Architecture[];
  export function lstmForecaster(options: NetworkOptions & {
    architecture: Architecture;
  }): Promise<TrainedForecaster>;
}
declare module "v3/lib/sir/baselines/esir/outline" {
  import type { Random } from "v3/lib/core/random";
  export const OUTLINE_DRAWS = 2000;
  export function resampledQuantile(sorted: Float64Array, level: number, count: number, random: Random): number;
  export function readOutline(oneDay: Float64Array, twoDays: Float64Array, random: Random): number;
}
declare module "v3/lib/sir/baselines/esir/logarithm" {
  import type { Code } from "v3/lib/core/wasm/kernel";
  import { type Expression } from "v3/lib/core/wasm/lanes";
  export function logTable(): number[];
  export function log(code: Code, x: Expression, table: Expression): Expression;
}
declare module "v3/lib/sir/baselines/esir/runge_kutta" {
  import type { Pair } from "v3/lib/sir/series";
  export const STAGE_WEIGHTS: number[];
  export const STAGE_REACH: number[];
  export function sirStep(infected: number, removed: number, beta: number, gamma: number): Pair;
}
declare module "v3/lib/sir/baselines/esir/kernels" {
  type KernelName = "raise" | "log" | "stirling" | "forward" | "reverse";
  export class Columns<Name extends string> {
    readonly arrays: Record<Name, Float64Array>;
    constructor(lengths: Record<Name, number>);
    bind(name: KernelName, ...arrays: Float64Array[]): () => void;
  }
}
declare module "v3/lib/sir/baselines/esir/gamma_terms" {
  export interface GammaTerms {
    x: Float64Array;
    logGamma: Float64Array;
    digamma: Float64Array;
    compute(): void;
  }
  export function gammaTerms(length: number): GammaTerms;
}
declare module "v3/lib/stats/chain_diagnostics" {
  export interface ChainDiagnostics {
    rHat: number;
    effectiveSamples: number;
  }
  export function diagnoseChains(chains: readonly number[][]): ChainDiagnostics;
}
declare module "v3/lib/sir/baselines/esir/likelihood" {
  export const PARAMETERS: readonly ["beta", "gamma", "kappa", "lambdaI", "lambdaR"];
  type Factor = (q: Float64Array, shares: Float64Array, gradient: Float64Array) => number;
  export function observationFactor(observed: readonly number[], series: number): Factor;
  export function transitionFactor(modifier: readonly number[]): Factor;
}
declare module "v3/lib/sir/baselines/esir/posterior" {
  export interface EsirData {
    infected: number[];
    removed: number[];
    modifier: number[];
  }
  export const PRIORS: {
    gamma: {
      centre: number;
      variance: number;
    };
    r0: {
      centre: number;
      variance: number;
    };
    shape: number;
    rate: number;
  };
  export interface Tridiagonal {
    diagonal: Float64Array;
    coupling: Float64Array;
  }
  export interface Target {
    logDensity(position: Float64Array, gradient: Float64Array): number;
    curvature(position: Float64Array): Tridiagonal;
  }
  export function esirPosterior({ infected, removed, modifier }: EsirData): Target;
}
declare module "v3/lib/sir/baselines/esir/hamiltonian" {
  import type { Random } from "v3/lib/core/random";
  import type { Target } from "v3/lib/sir/baselines/esir/posterior";
  export function sampleChain(target: Target, start: Float64Array, { warmUp, draws }: {
    warmUp: number;
    draws: number;
  }, random: Random, record: (position: Float64Array) => void): void;
}
declare module "v3/lib/sir/baselines/esir/sample" {
  import type { Random } from "v3/lib/core/random";
  import { type ChainDiagnostics } from "v3/lib/stats/chain_diagnostics";
  import { type EsirData } from "v3/lib/sir/baselines/esir/posterior";
  const MONITORED: readonly ["beta", "gamma", "kappa", "lambdaI", "lambdaR", "infected", "removed"];
  export type Draw = Record<typeof MONITORED[number], number>;
  export interface SamplerOptions {
    chains?: number;
    warmUp?: number;
    draws?: number;
  }
  export interface EsirSample {
    chains: Draw[][];
    diagnostics: (ChainDiagnostics & {
      name: keyof Draw;
    })[];
    warnings: string[];
  }
  export function sampleEsir(data: EsirData, random: Random, options?: SamplerOptions): EsirSample;
}
declare module "v3/lib/sir/baselines/esir/particles" {
  import type { Random } from "v3/lib/core/random";
  import { type Pair } from "v3/lib/sir/series";
  import type { Draw } from "v3/lib/sir/baselines/esir/sample";
  export const PARTICLES = 16000;
  export function advanceState(draw: Draw, modifier: number, random: Random): Draw;
  export function observeState(draw: Draw, random: Random): Pair;
  export function sortedCounts(particles: Draw[], population: number, random: Random): Pair<Float64Array>;
  export function condition(particles: Draw[], observed: Pair, random: Random): {
    kept: Draw[];
    effective: number;
  };
}
declare module "v3/lib/sir/baselines/esir/forecaster" {
  import { type Forecaster } from "v3/lib/sir/one_step/evaluate";
  import { type Pair, type Series } from "v3/lib/sir/series";
  import type { EsirData } from "v3/lib/sir/baselines/esir/posterior";
  import { type EsirSample, type SamplerOptions } from "v3/lib/sir/baselines/esir/sample";
  const READINGS: readonly ["median", "outline"];
  export interface EsirOptions extends SamplerOptions {
    changePoints: readonly string[];
    modifiers: readonly number[];
    seed?: number;
    refit?: boolean;
    reading?: typeof READINGS[number];
    redraws?: number;
  }
  export interface EsirForecaster extends Forecaster {
    warnings: string[];
    bands: Pair<[number, number]>[];
    readings: {
      median: Pair;
      outline: Pair[];
    }[];
    first?: EsirSample;
  }
  export function esirData(series: Series, options: EsirOptions): EsirData;
  export function esirForecaster(options: EsirOptions): EsirForecaster;
}
declare module "v3/lib/sir/baselines/neural/perceptron" {
  import type { Random } from "v3/lib/core/random";
  import { Dense } from "v3/lib/sir/baselines/neural/dense";
  import type { Workspace } from "v3/lib/sir/baselines/neural/workspace";
  export class Perceptron {
    readonly layers: Dense[];
    constructor(space: Workspace, inputs: number, hidden: readonly number[], capacity: number, random: Random);
    predict(x: number[]): number;
    lossAndGradient(x: number[][], y: number[]): number;
    train(x: number[][], y: number[], mostSteps: number): number[];
  }
}
declare module "v3/lib/stats/nelder_mead" {
  export interface Vertex {
    point: number[];
    value: number;
  }
  export function nelderMead(cost: (point: number[]) => number, start: number[], mostEvaluations: number): Vertex;
}
declare module "v3/lib/sir/baselines/neural/trend" {
  export function trendEvidence(values: number[]): number;
  export function hasTrend(values: number[]): boolean;
}
declare module "v3/lib/sir/baselines/neural/ann" {
  import { type Pair } from "v3/lib/sir/series";
  import { type NetworkOptions, type TrainedForecaster } from "v3/lib/sir/baselines/neural/training";
  export const HIDDEN_LAYERS: number[];
  export function selectLags(values: number[]): number[];
  export interface AnnForecaster extends TrainedForecaster {
    members: Pair<number[]>[];
  }
  export function annForecaster(options: NetworkOptions & {
    hiddenForRemoved?: number[];
  }): Promise<AnnForecaster>;
}
declare module "v3/lib/paper/baselines/settings" {
  import type { Architecture } from "v3/lib/sir/baselines/neural/lstm_network";
  import type { Series } from "v3/lib/sir/series";
  export interface BaselineSettings {
    changePoints: string[];
    modifiers: number[];
    since: string;
    architecture: Architecture;
    hiddenForRemoved?: number[];
  }
  export function baselineSettings(training: Series): BaselineSettings;
  export function fittedSettings(training: Series): BaselineSettings;
}
declare module "v3/lib/paper/baselines/run" {
  import type { EsirSample } from "v3/lib/sir/baselines/esir/sample";
  import { type Evaluation } from "v3/lib/sir/one_step/evaluate";
  import type { Pair, Series } from "v3/lib/sir/series";
  import type { BaselineSettings } from "v3/lib/paper/baselines/settings";
  export const BASELINES: readonly ["eSIR", "ANN", "LSTM"];
  export interface BaselineJob {
    method: typeof BASELINES[number];
    series: Series;
    testDays: number;
    settings: BaselineSettings;
    seed: number;
    refit: boolean;
    redraws?: number;
  }
  export interface BaselineRun extends Evaluation {
    seconds: number;
    curves?: Record<string, number[]>;
    bands?: Pair<[number, number]>[];
    outlines?: Pair[][];
    members?: Pair<number[]>[];
    diagnostics?: EsirSample["diagnostics"];
    traces?: number[][];
  }
  export function runBaseline({ method, series, testDays, settings, seed, refit, redraws }: BaselineJob): Promise<BaselineRun>;
  export const BASELINE_TASK: {
    module: string;
    run: typeof runBaseline;
  };
}
declare module "v3/lib/paper/baselines/full_protocol" {
  import type { PoolOptions } from "v3/lib/io/pool";
  import { type BaselineJob, type BaselineRun } from "v3/lib/paper/baselines/run";
  export function runFullProtocol(jobs: BaselineJob[], pool: PoolOptions): Promise<{
    jobs: BaselineJob[];
    runs: BaselineRun[];
  }>;
}
declare module "v3/lib/paper/baselines/redraws" {
  import type { BaselineRun } from "v3/lib/paper/baselines/run";
  export const REDRAWS = 100;
  export const ESIR_WITH_SLIP = "eSIR with slip";
  export function midpointOf(esir: BaselineRun): BaselineRun;
  export function slipsOf(esir: BaselineRun): BaselineRun[];
  export function redrawnEnsembles(region: string, runs: BaselineRun[]): BaselineRun[];
}
declare module "v3/lib/paper/baselines/compare" {
  import { COMPARE_OPTIONS } from "v3/lib/analysis/study_options";
  import { type Warned } from "v3/lib/core/notice";
  import { type OptionsOf } from "v3/lib/core/options";
  import type { Architecture } from "v3/lib/sir/baselines/neural/lstm_network";
  import { type Series } from "v3/lib/sir/series";
  import type { MaybeOwn } from "v3/lib/paper/own_run";
  import { type PaperData } from "v3/lib/paper/settings";
  import { type BaselineRun } from "v3/lib/paper/baselines/run";
  export interface CompareOptions extends OptionsOf<typeof COMPARE_OPTIONS> {
  }
  export interface Comparison extends MaybeOwn, Partial<Warned> {
    region: string;
    series: Series;
    architecture: Architecture;
    methods: BaselineRun[];
    repeats: BaselineRun[];
    withoutLookAhead?: BaselineRun;
    reruns?: {
      reseeded: BaselineRun[];
      refitted: BaselineRun[];
    };
  }
  export function compareForecasters(data: PaperData, regions: string[], asked?: CompareOptions): Promise<Comparison[]>;
}
declare module "v3/lib/renewal/cori" {
  import { type Duration } from "v3/lib/renewal/generation_time";
  export function coriEstimate(newCases: readonly number[], generationTime: Duration, imported?: readonly number[], window?: number): number[];
}
declare module "v3/lib/sir/counterfactual" {
  import type { Model1 } from "v3/lib/sir/model1";
  export function counterfactual(fit: Model1, from: string, to: string): number[];
}
declare module "v3/lib/view/own_plot" {
  import type { PlotOptions } from "@observablehq/plot";
  import { Figure } from "v3/lib/view/exhibit";
  export function plot(given: PlotOptions | {
    plot: unknown;
  }, caption?: string, id?: string): Figure;
}
declare module "v3/lib/teach/exercises" {
  export type Answer = (...args: any[]) => unknown;
  interface Exercise {
    trials: unknown[][];
    right: Answer;
    untouched?: Answer[];
    given?: Answer;
    slips: [wrong: Answer, hint: string][];
    hint: string;
  }
  export const EXERCISES: Record<string, Exercise>;
  export function check(name: string, answer: Answer): string;
}
declare module "v3/lib/teach/lessons/truth" {
  import type { Scenario } from "v3/lib/simulate/scenarios";
  import type { Model1 } from "v3/lib/sir/model1";
  import type { Panel } from "v3/lib/view/compose";
  import { type Line, type Rules } from "v3/lib/view/lines";
  export const DAY_ONE = "day 1";
  export const TRUTH: {
    color: string;
    dash: string;
  };
  export const changeDaysOf: (fit: Model1) => number[];
  export function trueChanges(days: readonly number[]): Rules;
  export function trueRate(scenario: Scenario, rate?: "beta" | "gamma"): Line;
  export function overlaid(panel: Panel, lines: Line[], rules?: Rules[]): Panel;
  export function betaPanel(fit: Model1, scenario: Scenario, title?: string): Panel;
}
declare module "v3/lib/teach/lessons/blocks" {
  import type { Scenario } from "v3/lib/simulate/scenarios";
  import type { Series } from "v3/lib/sir/series";
  import type { Figure } from "v3/lib/view/exhibit";
  export function blocksFigure(series: Series, truth: Scenario, lengths: number[]): Figure;
}
declare module "v3/lib/teach/lessons/figures" {
  import type { Scenario } from "v3/lib/simulate/scenarios";
  import type { Model1 } from "v3/lib/sir/model1";
  import type { Series } from "v3/lib/sir/series";
  import type { Figure } from "v3/lib/view/exhibit";
  export function casesFigure(series: Series, caption: string): Figure;
  export function truthFigure(id: string, caption: string, fits: Record<string, [fit: Model1, truth: Scenario]>): Figure;
  export function candidatesFigure(fit: Model1, truth: Scenario): Figure;
  export function clustersFigure(fit: Model1, truth: Scenario): Figure;
  export function searchFigure(fit: Model1, truth: Scenario): Figure;
  export function regionFigure(fit: Model1, events: Record<string, string>): Figure;
}
declare module "v3/lib/teach/lessons/real_data" {
  import type { RegionFit } from "v3/lib/compat/fit_region";
  import { Table } from "v3/lib/view/table";
  export function ifAvailable<Data>(loading: Promise<Data>): Promise<Data | undefined>;
  export function scoresTable(fits: RegionFit[]): Table;
}
declare module "v3/lib/teach/tutorial" {
  import type { Scenario } from "v3/lib/simulate/scenarios";
  import type { Hybrid } from "v3/lib/sir/hybrid";
  import type { Model1 } from "v3/lib/sir/model1";
  import { type Series } from "v3/lib/sir/series";
  import { type Panel } from "v3/lib/view/compose";
  import { blocksPanel, clustersPanel, searchPanel, thresholdPanel } from "v3/lib/view/detection_panels";
  import type { Figure } from "v3/lib/view/exhibit";
  export { blocksFigure } from "v3/lib/teach/lessons/blocks";
  export { candidatesFigure, casesFigure, clustersFigure, regionFigure, searchFigure, truthFigure, } from "v3/lib/teach/lessons/figures";
  export { ifAvailable, scoresTable } from "v3/lib/teach/lessons/real_data";
  export { changeDaysOf } from "v3/lib/teach/lessons/truth";
  export const TWO_CHANGES: Scenario;
  export function epidemic(scenario: Scenario, replicate?: number): {
    series: Series;
    neighbor: Series;
  };
  export function numberedEpidemic(scenario: Scenario, replicate?: number): {
    series: Series;
    neighbor: Series;
  };
  export function slopePanels(fit: Model1, truth?: {
    beta: number;
    gamma: number;
  }): Panel[];
  export function regressionFigure(fit: Model1): Figure;
  export function ratesFigure(id: string, caption: string, fits: Record<string, Model1>): Figure;
  export const STEPS: readonly [readonly [typeof blocksPanel, "A rate for every block."], readonly [typeof thresholdPanel, "The jumps between blocks, split into large and small."], readonly [typeof clustersPanel, "Nearby candidates stand for one change."], readonly [typeof searchPanel, "Within each cluster, the day with the smallest error wins."]];
  export function stepFigure(fit: Model1, step: 1 | 2 | 3 | 4): Figure;
  export function residualFigure({ autoregression, series }: Hybrid): Figure;
}
declare module "v3/lib/teach/lessons/lesson" {
  import type { Scenario } from "v3/lib/simulate/scenarios";
  import { type Model1, type Model1Options } from "v3/lib/sir/model1";
  import type { Panel } from "v3/lib/view/compose";
  export interface Control {
    label: string;
    min: number;
    max: number;
    step: number;
    value: number;
    show?: (value: number) => string;
  }
  export interface Lesson {
    caption: string;
    controls: Record<string, Control>;
    dragged?: string;
    draw(values: Record<string, number>): {
      panels: Panel[];
      note: string;
    };
  }
  export const slider: (label: string, min: number, max: number, step: number, value: number) => Control;
  export const fixed: (value: number, digits?: number) => string;
  export const STEADY: Scenario;
  export const twoChanges: (options: Model1Options) => Model1;
}
declare module "v3/lib/teach/lessons/change_point" {
  import { type Lesson } from "v3/lib/teach/lessons/lesson";
  export const changePoint: Lesson;
}
declare module "v3/lib/simulate/renewal" {
  import type { Random } from "v3/lib/core/random";
  import { type Duration } from "v3/lib/renewal/generation_time";
  import type { Counts } from "v3/lib/reports/counts";
  export interface RenewalEpidemic {
    r: number[];
    size: number;
    generationTime: Duration;
    noise: number;
    isMessy?: boolean;
    isWeekly?: boolean;
    delay?: Duration;
  }
  export function simulateRenewal(epidemic: RenewalEpidemic, random: Random): Counts;
  export const RENEWAL_KINDS: Record<string, (random: Random) => RenewalEpidemic>;
  export function withHoliday(counts: Counts, days: number[], reportedShare: number, fate: "lost" | "late"): Counts;
}
declare module "v3/lib/teach/lessons/generation_time" {
  import { type Lesson } from "v3/lib/teach/lessons/lesson";
  export const generationTime: Lesson;
}
declare module "v3/lib/teach/lessons/neighbors" {
  import { type Lesson } from "v3/lib/teach/lessons/lesson";
  export const neighbors: Lesson;
}
declare module "v3/lib/teach/lessons/penalty" {
  import { type Lesson } from "v3/lib/teach/lessons/lesson";
  export const penalty: Lesson;
}
declare module "v3/lib/teach/lessons/rates" {
  import { type Lesson } from "v3/lib/teach/lessons/lesson";
  export const rates: Lesson;
}
declare module "v3/lib/teach/lessons/steps" {
  import { type Lesson } from "v3/lib/teach/lessons/lesson";
  export const steps: Lesson;
}
declare module "v3/lib/teach/lessons/under_reporting" {
  import { type Lesson } from "v3/lib/teach/lessons/lesson";
  export const underReporting: Lesson;
}
declare module "v3/lib/teach/lessons" {
  import type { Figure } from "v3/lib/view/exhibit";
  export type { Control, Lesson } from "v3/lib/teach/lessons/lesson";
  export const LESSONS: {
    rates: import("v3/lib/teach/lessons").Lesson;
    changePoint: import("v3/lib/teach/lessons").Lesson;
    penalty: import("v3/lib/teach/lessons").Lesson;
    steps: import("v3/lib/teach/lessons").Lesson;
    underReporting: import("v3/lib/teach/lessons").Lesson;
    neighbors: import("v3/lib/teach/lessons").Lesson;
    generationTime: import("v3/lib/teach/lessons").Lesson;
  };
  export type LessonName = keyof typeof LESSONS;
  export function drawLesson(name: LessonName, given?: Record<string, number>, width?: number): {
    drawn: Figure;
    note: string;
  };
}
declare module "v3/lib/teach/live_figure" {
  import { Figure } from "v3/lib/view/exhibit";
  import { type LessonName } from "v3/lib/teach/lessons";
  export const LIVE_TAG = "hybrid-sir-live";
  export class LiveFigure extends Figure {
    readonly lesson: LessonName;
    constructor(lesson: LessonName);
    get html(): string;
  }
  export const live: (lesson: LessonName) => LiveFigure;
}
declare module "v3/lib/teach/mod" {
  export * as Plot from "@observablehq/plot";
  export { Matrix, solve } from "ml-matrix";
  export { randomStream } from "v3/lib/core/random";
  export { extendModel } from "v3/lib/compat/models";
  export { fitModel1 } from "v3/lib/sir/model1";
  export { estimateR } from "v3/lib/compat/renewal";
  export { generate } from "v3/lib/simulate/generate";
  export { SCENARIOS } from "v3/lib/simulate/scenarios";
  export { dailyRates } from "v3/lib/sir/rows";
  export { firstDays } from "v3/lib/sir/series";
  export { detectionFigure, fitFigure } from "v3/lib/view/fit_exhibits";
  export { changesTable, segmentsTable } from "v3/lib/compat/exhibits";
  export { plot } from "v3/lib/view/own_plot";
  export { check } from "v3/lib/teach/exercises";
  export { live } from "v3/lib/teach/live_figure";
  export * as tutorial from "v3/lib/teach/tutorial";
}
declare module "v3/lib/io/bundle" {
  export function bundleForBrowser(entry: string, from: string, place?: "page" | "worker"): Promise<string>;
}
declare module "v3/lib/teach/live_runtime" {
  import { type Bundle, DISPLAY } from "v3/lib/view/exhibit";
  export function liveRuntime(): Promise<{
  }>;
}
declare module "v3/lib/types" {
  export type { Diagnosis } from "v3/lib/core/input_error";
  export type { Warned } from "v3/lib/core/notice";
  export type { StreamPosition } from "v3/lib/core/r_stream";
  export type { Random as RandomStream } from "v3/lib/core/random";
  export type { WeekSystem } from "v3/lib/core/weeks";
  export type { ChainDiagnostics } from "v3/lib/stats/chain_diagnostics";
  export type { Estimate, Regression } from "v3/lib/stats/least_squares";
  export type { WeighedReport } from "v3/lib/reports/artefacts";
  export type { ReportingDip } from "v3/lib/reports/holidays";
  export type { Counts, Reporting } from "v3/lib/reports/counts";
  export type { CaseReport, Changes as CountRevisions, Period, ReportMeasure, Versions, } from "v3/lib/reports/series";
  export type { ExpectedCount } from "v3/lib/reports/nowcast/expected";
  export type { Unit as ReportUnit } from "v3/lib/reports/units";
  export type { EsirForecaster, EsirOptions } from "v3/lib/sir/baselines/esir/forecaster";
  export type { Draw as EsirDraw, EsirSample } from "v3/lib/sir/baselines/esir/sample";
  export type { AnnForecaster } from "v3/lib/sir/baselines/neural/ann";
  export type { Architecture as LstmArchitecture } from "v3/lib/sir/baselines/neural/lstm_network";
  export type { NetworkOptions, TrainedForecaster } from "v3/lib/sir/baselines/neural/training";
  export type { RemovalOptions } from "v3/lib/sir/compartments";
  export type { Ridge as VarRidge } from "v3/lib/sir/detector/block_inverses";
  export type { DayScan, DaySearch } from "v3/lib/sir/detector/day_search";
  export type { Solver as LassoSolver } from "v3/lib/sir/detector/jumps";
  export type { PaperDetection, PaperOptions } from "v3/lib/sir/detector/paper_detector";
  export type { ReplayState } from "v3/lib/sir/detector/replay";
  export type { Criterion as ThresholdCriterion } from "v3/lib/sir/detector/threshold";
  export type { ExactChange, ExactDetection } from "v3/lib/sir/exact/detector";
  export type { Hybrid as SirHybrid, ModelName, Surroundings } from "v3/lib/sir/hybrid";
  export type { ChangePoint as SirChangePoint, Method as DetectionMethod, Model1 as SirModel1, Model1Options, } from "v3/lib/sir/model1";
  export type { Model2 } from "v3/lib/sir/model2";
  export type { Model3, Model3Options } from "v3/lib/sir/model3";
  export type { Candidate as NeighborCandidate, Neighbor } from "v3/lib/sir/neighbors";
  export type { Evaluation, Forecaster } from "v3/lib/sir/one_step/evaluate";
  export type { RelativeError } from "v3/lib/sir/one_step/mrpe";
  export type { Phantom } from "v3/lib/sir/rows";
  export type { Segment } from "v3/lib/sir/segment_rates";
  export type { Pair, Series } from "v3/lib/sir/series";
  export type { UnderReporting, UnderReportingSearch } from "v3/lib/sir/under_reporting";
  export type { Var } from "v3/lib/sir/var";
  export type { RChangePoint, RSegment } from "v3/lib/renewal/dated";
  export type { Delay as ReportDelay } from "v3/lib/renewal/delay";
  export type { DailyR, RChange, RenewalEstimate } from "v3/lib/renewal/estimate";
  export type { Renewal as RenewalModel, RenewalOptions } from "v3/lib/renewal/fit";
  export type { Duration, GenerationTime } from "v3/lib/renewal/generation_time";
  export type { Incidence, Outbreak } from "v3/lib/renewal/incidence";
  export type { Noise as RenewalNoise } from "v3/lib/renewal/kalman";
  export type { Linearised } from "v3/lib/renewal/linearise";
  export type { Account as RAccount, Path as RPath } from "v3/lib/renewal/path";
  export type { Spillover } from "v3/lib/renewal/spillover";
  export type { Trend, TrendCategory } from "v3/lib/renewal/trend";
  export type { Span as DaySpan } from "v3/lib/renewal/stretches";
  export type { Step as RStep } from "v3/lib/renewal/steps";
  export type { DirectQuantiles, PoolRegion, Prediction, SamplePaths, } from "v3/lib/forecast/forecaster";
  export type { CaseForecast, QuantileForecast } from "v3/lib/forecast/learnt/forecast";
  export type { PathPrediction } from "v3/lib/forecast/learnt/forecaster";
  export type { Part as RegressorPart } from "v3/lib/forecast/learnt/terms";
  export type { Target } from "v3/lib/forecast/quantiles";
  export type { PooledScore } from "v3/lib/forecast/scores";
  export type { Replicate, Trial } from "v3/lib/simulate/replicate";
  export type { SimulationSummary, Spread } from "v3/lib/simulate/summarise";
  export type { TriangleDesign } from "v3/lib/simulate/triangle";
  export type { DateOrder } from "v3/lib/read/date_spellings";
  export type { Records } from "v3/lib/read/formats/records";
  export type { Reading } from "v3/lib/read/layouts/observations";
  export type { CountKind } from "v3/lib/read/options";
  export type { PoolOptions } from "v3/lib/io/pool";
  export type { CountsInput, Vintage } from "v3/lib/io/read_counts";
  export type { DataOptions } from "v3/lib/io/sources";
  export type { Key as LegendKey, Panel } from "v3/lib/view/compose";
  export type { DatedEvent } from "v3/lib/view/event_marks";
  export type { About as AboutExhibit, Answer as ExhibitAnswer, Bundle as MimeBundle, Check as ConclusionCheck, Claim, Finding, Verdict, } from "v3/lib/view/exhibit";
  export type { Cell as TableCell } from "v3/lib/view/number_columns";
  export type { ShownNowcast } from "v3/lib/view/nowcast_exhibits";
  export type { NowcastCount } from "v3/lib/analysis/nowcast_region";
  export type { NowcastScore } from "v3/lib/analysis/backtest_nowcast";
  export type { TrendScores } from "v3/lib/analysis/backtest_trend";
  export type { OriginPeriod } from "v3/lib/analysis/backtest_job";
  export type { PartScore } from "v3/lib/analysis/backtest_parts";
  export type { AnalysisData, RegionDefaults } from "v3/lib/analysis/defaults";
  export type { CountsDescription, PeriodCount } from "v3/lib/analysis/describe_counts";
  export type { AnyChangePoint as ChangePoint } from "v3/lib/analysis/fit_summary";
  export type { HubOptions } from "v3/lib/analysis/hubs/file";
  export type { Form as FitForm } from "v3/lib/analysis/fit_options";
  export type { Design, Outcome, SimulationOptions } from "v3/lib/analysis/simulate";
  export type { ReleasedModel } from "v3/lib/compat/renewal";
  export type { Answer as ExerciseAnswer } from "v3/lib/teach/exercises";
  export type { LessonName } from "v3/lib/teach/lessons";
  export type { LiveFigure } from "v3/lib/teach/live_figure";
  export type { CompareOptions, Comparison } from "v3/lib/paper/baselines/compare";
  export type { BaselineRun } from "v3/lib/paper/baselines/run";
  export type { MaybeOwn, Run as NotebookRun } from "v3/lib/paper/own_run";
}
declare module "v3/lib/paper/simulations/accuracy" {
  import type { Outcome } from "v3/lib/analysis/simulate";
  import type { SimulationSummary } from "v3/lib/simulate/summarise";
  export const LEAST_SELECTION_RATE = 0.95;
  export const MOST_BIAS = 0.1;
  export type Estimate = SimulationSummary["parameters"][number] & {
    label: string;
  };
  export function findsEveryChange({ summary }: Outcome): boolean;
  export function estimatesOf({ scenario, summary }: Outcome): Estimate[];
  export function isAccurate({ mean, truth }: Estimate): boolean;
}
declare module "v3/lib/paper/simulations/designs" {
  import { type Design, type Outcome, type SimulationOptions } from "v3/lib/analysis/simulate";
  import type { MaybeOwn } from "v3/lib/paper/own_run";
  export const PAPER_REPLICATES = 100;
  export const USUAL_BLOCK_DAYS = 8;
  export const PAPER_DESIGNS: Design[];
  export interface StudyOutcome extends Outcome, MaybeOwn {
    asDescribed?: Outcome;
    repeats?: Outcome[];
    withTrueA?: Outcome;
  }
  export const keyOf: ({ scenario, blockDays }: Design) => string;
  export const isTabled: (design: Design) => boolean;
  export function withAuthorsHabits(design: Design): Design;
  export function runBothWays(designs: readonly Design[], options?: SimulationOptions): Promise<StudyOutcome[]>;
}
declare module "v3/lib/paper/claims/explain" {
  import type { Answer } from "v3/lib/view/exhibit";
  import type { Rule } from "v3/lib/paper/claims/rules";
  export const UNKNOWN_CAUSE = "unknown";
  export interface CauseDescription {
    id: string;
    title: string;
    explanation: string;
    exhibit: string;
  }
  export interface Switch {
    cause: CauseDescription;
    rule: Rule;
  }
  export function answerOf({ reproduced, verdict }: Answer): Answer;
  export function explain(rule: Rule, switches: readonly Switch[], suspected?: string): Rule;
  export function besideText(authors: Rule, text: Rule): Rule;
  export function restingOn(rule: Rule, inferred: string | undefined): Rule;
  export function withinRuns(values: readonly number[], unit: number): Rule;
}
declare module "v3/lib/paper/simulations/causes" {
  import type { CauseDescription } from "v3/lib/paper/claims/explain";
  export const CHANCE: CauseDescription;
  export const WRONG_A: CauseDescription;
  export const SIMULATION_CAUSES: CauseDescription[];
}
declare module "v3/lib/paper/simulations/results" {
  import type { Outcome } from "v3/lib/analysis/simulate";
  import { type Judgement, type Rule } from "v3/lib/paper/claims/rules";
  import { type StudyOutcome } from "v3/lib/paper/simulations/designs";
  export const UNIT = 0.0001;
  export function forecastKey(outcome: Outcome, model: string): string;
  export function valuesOverStudies(outcome: StudyOutcome, key: string): number[];
  export function ruleOf(outcome: StudyOutcome, key: string): Rule;
  export type JudgedResult = Judgement & {
    key: string;
    printed: string;
  };
  export function judgeResults(outcome: StudyOutcome): JudgedResult[];
}
declare module "v3/lib/paper/simulations/cause_runs" {
  import type { PoolOptions } from "v3/lib/io/pool";
  import type { StudyOutcome } from "v3/lib/paper/simulations/designs";
  export const STUDIES = 20;
  export function withCauseRuns(study: readonly StudyOutcome[], pool?: PoolOptions): Promise<StudyOutcome[]>;
}
declare module "v3/lib/paper/simulations/cause_tables" {
  import { Table } from "v3/lib/view/table";
  import type { StudyOutcome } from "v3/lib/paper/simulations/designs";
  import { type JudgedResult } from "v3/lib/paper/simulations/results";
  export function bothWaysTable(id: string, which: string, results: JudgedResult[]): Table;
  export function habitsTable(study: StudyOutcome[]): Table;
  export function chanceTable(study: StudyOutcome[]): Table;
  export function trueATable(study: StudyOutcome[]): Table;
}
declare module "v3/lib/paper/claims/conclusion_ids" {
  export const STATEMENT_OF: {
    "simulated-detection": string;
    "simulated-estimates": string;
    "state-dates": string;
    policies: string;
    counterfactual: string;
    neighbors: string;
    memory: string;
    "model-3": string;
    "beats-esir": string;
    networks: string;
    counties: string;
    consistency: string;
  };
  export type ConclusionId = keyof typeof STATEMENT_OF;
}
declare module "v3/lib/paper/claims/checks" {
  import type { Check } from "v3/lib/view/exhibit";
  import { Table } from "v3/lib/view/table";
  import { type ConclusionId } from "v3/lib/paper/claims/conclusion_ids";
  export interface ConclusionCheck extends Check {
    conclusion: ConclusionId;
  }
  export function atLeast<T>(least: number, items: readonly T[], isMet: (item: T) => boolean, name: (item: T) => string): Pick<Check, "found" | "passed">;
  export function checksTable(id: string, checks: ConclusionCheck[]): Table;
}
declare module "v3/lib/paper/simulations/checks" {
  import { type Outcome, type SimulationOptions } from "v3/lib/analysis/simulate";
  import type { Table } from "v3/lib/view/table";
  import { type ConclusionCheck } from "v3/lib/paper/claims/checks";
  export function rateError(outcome: Outcome): number;
  export function detectionChecks(outcomes: Outcome[], noChange: Outcome): ConclusionCheck[];
  export function estimateChecks(outcomes: Outcome[], rivals: Outcome[]): ConclusionCheck[];
  export function checks(options?: SimulationOptions): Promise<Table>;
}
declare module "v3/lib/paper/simulations/scenario_c" {
  import { type SimulationOptions } from "v3/lib/analysis/simulate";
  import { Table } from "v3/lib/view/table";
  export function scenarioCExperiment(options?: SimulationOptions): Promise<Table>;
}
declare module "v3/lib/paper/simulations/statements" {
  import type { Table } from "v3/lib/view/table";
  import { type StudyOutcome } from "v3/lib/paper/simulations/designs";
  export function statements(outcomes: StudyOutcome[]): Table;
}
declare module "v3/lib/paper/simulations/tables" {
  import { Table } from "v3/lib/view/table";
  import { type StudyOutcome } from "v3/lib/paper/simulations/designs";
  export function locationTable(outcomes: StudyOutcome[]): Table;
  export function parameterTable(outcomes: StudyOutcome[], names: string): Table;
  export function numberingTable(outcomes: StudyOutcome[]): Table;
  export function forecastTable(outcomes: StudyOutcome[]): Table;
  export function hiddenErrorTable(outcomes: StudyOutcome[]): Table;
}
declare module "v3/lib/paper/simulations/figures" {
  import type { Outcome } from "v3/lib/analysis/simulate";
  import type { Figure } from "v3/lib/view/exhibit";
  export function truthFigure(): Figure;
  export function detectionsFigure(outcomes: Outcome[]): Figure;
}
declare module "v3/lib/paper/simulations/study" {
  import type { SimulationOptions } from "v3/lib/analysis/simulate";
  import { CLUSTERINGS } from "v3/lib/sir/options";
  import { type StudyOutcome } from "v3/lib/paper/simulations/designs";
  export interface SimulationParameters {
    scenarios: readonly string[];
    replicates: number;
    seed: number;
    clustering: typeof CLUSTERINGS[number];
  }
  export function runStudy(options?: SimulationOptions & {
    parameters?: Partial<SimulationParameters>;
  }): Promise<StudyOutcome[]>;
}
declare module "v3/lib/paper/simulations/mod" {
  import type { SimulationOptions } from "v3/lib/analysis/simulate";
  import type { Table } from "v3/lib/view/table";
  import { type Run } from "v3/lib/paper/own_run";
  export { withCauseRuns } from "v3/lib/paper/simulations/cause_runs";
  export { withAuthorsHabits } from "v3/lib/paper/simulations/designs";
  export { detectionsFigure, truthFigure } from "v3/lib/paper/simulations/figures";
  export { runStudy, type SimulationParameters } from "v3/lib/paper/simulations/study";
  export const forecastTable: (run: import("v3/lib/paper/simulations/designs").StudyOutcome[]) => Table;
  export const hiddenErrorTable: (run: import("v3/lib/paper/simulations/designs").StudyOutcome[]) => Table;
  export const locationTable: (run: import("v3/lib/paper/simulations/designs").StudyOutcome[]) => Table;
  export const numberingTable: (run: import("v3/lib/paper/simulations/designs").StudyOutcome[]) => Table;
  export const parameterTable: (run: import("v3/lib/paper/simulations/designs").StudyOutcome[], names: string) => Table;
  export const trueATable: (run: import("v3/lib/paper/simulations/designs").StudyOutcome[]) => Table;
  export const chanceTable: (run: import("v3/lib/paper/simulations/designs").StudyOutcome[]) => Table;
  export const habitsTable: (run: import("v3/lib/paper/simulations/designs").StudyOutcome[]) => Table;
  export const statements: (run: import("v3/lib/paper/simulations/designs").StudyOutcome[]) => Table;
  export const checks: (options?: SimulationOptions & {
    study?: Run;
  }) => Promise<Table>;
  export const scenarioCExperiment: (options?: SimulationOptions & {
    study?: Run;
  }) => Promise<Table>;
  export type { StudyOutcome } from "v3/lib/paper/simulations/designs";
}
declare module "v3/lib/sir/detector/agreement" {
  import type { Random } from "v3/lib/core/random";
  export function countMatches(a: readonly number[], b: readonly number[], tolerance: number): number;
  export function agreement(a: readonly number[], b: readonly number[], tolerance?: number): number;
  export function chanceAgreement(counts: [number, number], days: number, gap: number, random: Random): number;
}
declare module "v3/lib/stats/white_noise" {
  export function whiteNoiseP(values: readonly number[], lags: number): number;
}
declare module "v3/lib/paper/replay" {
  import type { FitOptions } from "v3/lib/analysis/fit_options";
  export interface Departure {
    options: FitOptions;
    inWords: string;
  }
  export const SEARCH_SPACE: string;
  export function departureOf(region: string): Departure | undefined;
  export function plainReplay(region: string): FitOptions;
  export function authorsRun(region: string): FitOptions;
  export const DETECTOR_AS_DESCRIBED: FitOptions;
  export const LATER_STAGES_AS_DESCRIBED: FitOptions;
}
declare module "v3/lib/paper/regional/parameters" {
  import type { FitOptions } from "v3/lib/analysis/fit_options";
  import { CLUSTERINGS } from "v3/lib/sir/options";
  import { type PaperData } from "v3/lib/paper/settings";
  export interface RegionalParameters {
    regions: readonly string[];
    from: string;
    to: string;
    seed: number;
    clustering: typeof CLUSTERINGS[number];
    replicates: number;
  }
  export const PAPER_REPLICATES = 20;
  export function regionalParameters(data: PaperData, given?: Partial<RegionalParameters>): RegionalParameters & {
    isOwn: boolean;
  };
  export function sharedOptions({ from, to, seed, clustering }: RegionalParameters): FitOptions;
}
declare module "v3/lib/paper/regional/subjects" {
  import type { FitOptions } from "v3/lib/analysis/fit_options";
  import type { RegionFit } from "v3/lib/compat/fit_region";
  import { type ModelName } from "v3/lib/sir/hybrid";
  import type { Compartment, Series } from "v3/lib/sir/series";
  import { type Rule } from "v3/lib/paper/claims/rules";
  import type { MaybeOwn } from "v3/lib/paper/own_run";
  import { type PaperData } from "v3/lib/paper/settings";
  import type { RegionalParameters } from "v3/lib/paper/regional/parameters";
  export interface Subject {
    name: string;
    region: string;
    options?: FitOptions;
    detected: RegionFit;
    atPolicy: RegionFit;
  }
  export interface Forecasted extends Subject {
    models: Record<ModelName, RegionFit>;
  }
  export interface Variants {
    plain: RegionalStudy;
    describedDates: RegionalStudy;
    described: RegionalStudy;
    blind: RegionalStudy;
    reseeded: RegionalStudy;
  }
  export interface RegionalStudy extends MaybeOwn {
    level: "states" | "counties";
    data: PaperData;
    parameters?: RegionalParameters;
    subjects: Subject[];
    forecasted: Forecasted[];
    shortfall?: string;
    given?: {
      changePoints: RegionalStudy;
      breaks: RegionalStudy;
    };
    variants?: Variants;
  }
  export function policyDatesWithin(name: string, series: Series): string[];
  export function fitSubject(data: PaperData, options: FitOptions): Subject;
  export function fitEveryModel(data: PaperData, options?: FitOptions): Forecasted["models"];
  export function ifComparable({ shortfall }: RegionalStudy, rule: Rule): Rule;
  export function describeWindow({ data, shortfall, forecasted, isOwn }: RegionalStudy): string;
  export const nameOf: ({ name }: Subject) => string;
  export function datesOf(fit: RegionFit): string[];
  export function breaksOf({ models }: Forecasted): string[];
  export function errorOf(one: Forecasted, model: ModelName, key: Compartment): number;
  export function publishedDates(name: string, kind: "changePoints" | "residualBreaks"): string[];
}
declare module "v3/lib/paper/regional/causes" {
  export const REGIONAL_CAUSES: {
    randomStarts: {
      id: string;
      title: string;
      explanation: string;
      exhibit: string;
    };
    noLookAhead: {
      id: string;
      title: string;
      explanation: string;
      exhibit: string;
    };
    roundedErrors: {
      id: string;
      title: string;
      explanation: string;
      exhibit: string;
    };
    cutDigits: {
      id: string;
      title: string;
      explanation: string;
      exhibit: string;
    };
    daysForSteps: {
      id: string;
      title: string;
      explanation: string;
      exhibit: string;
    };
  };
  export const SUSPICIONS: {
    slip: string;
    joinedReleases: string;
    derivedCity: string;
    unstatedExponential: string;
  };
}
declare module "v3/lib/paper/regional/tables" {
  import type { RegionFit } from "v3/lib/compat/fit_region";
  import { Table } from "v3/lib/view/table";
  import { type Rule } from "v3/lib/paper/claims/rules";
  import { type RegionalStudy, type Subject } from "v3/lib/paper/regional/subjects";
  export const PRINTED_UNIT = 0.0001;
  export const neighborNames: (fit: RegionFit) => string[];
  export function suspecting({ data }: RegionalStudy, { region }: Subject, rule: Rule): Rule;
  export function downstream(study: RegionalStudy, one: Subject, rule: Rule): Rule;
  export function ratesTable({ level, subjects }: RegionalStudy): Table;
  export function neighborTable(study: RegionalStudy, kind: "nearby" | "similar"): Table;
  export function alphaTable(study: RegionalStudy): Table;
  export function errorTable(study: RegionalStudy): Table;
}
declare module "v3/lib/paper/regional/findings" {
  import { Table } from "v3/lib/view/table";
  import { type Forecasted, type RegionalStudy } from "v3/lib/paper/regional/subjects";
  export function blindForecasts({ data, forecasted, variants }: RegionalStudy): Forecasted[];
  export function lookAheadTable(study: RegionalStudy): Table;
  export function dependencyTable({ data, forecasted }: RegionalStudy): Table;
  export function ratioTable({ subjects }: RegionalStudy): Table;
}
declare module "v3/lib/paper/regional/policy_checks" {
  import type { ConclusionCheck } from "v3/lib/paper/claims/checks";
  import { type Subject } from "v3/lib/paper/regional/subjects";
  export function chanceOfAtLeast(count: number, chances: readonly number[]): number;
  export function policyChecks(subjects: Subject[]): ConclusionCheck[];
}
declare module "v3/lib/paper/regional/study" {
  import { type PaperData } from "v3/lib/paper/settings";
  import { type RegionalParameters } from "v3/lib/paper/regional/parameters";
  import { type RegionalStudy } from "v3/lib/paper/regional/subjects";
  export const OTHER_SEEDS: readonly number[];
  export function runStudy(data: PaperData, given?: Partial<RegionalParameters>): RegionalStudy;
}
declare module "v3/lib/paper/regional/seeds" {
  import type { FitOptions } from "v3/lib/analysis/fit_options";
  import { type PoolOptions } from "v3/lib/io/pool";
  import { type ModelName } from "v3/lib/sir/hybrid";
  import { type Pair } from "v3/lib/sir/series";
  import type { Verdict } from "v3/lib/view/exhibit";
  import { Table } from "v3/lib/view/table";
  import { type PaperData } from "v3/lib/paper/settings";
  import { type RegionalStudy } from "v3/lib/paper/regional/subjects";
  export interface SeedRun {
    name: string;
    dates: string[];
    breaks?: string[];
    errors?: Record<ModelName, Pair>;
  }
  interface SeedJob {
    options: FitOptions;
    forecasts: boolean;
  }
  export function runSeed({ options, forecasts }: SeedJob, data: PaperData): SeedRun;
  export function repeatWithSeeds(study: RegionalStudy, pool?: PoolOptions): Promise<SeedRun[]>;
  export function verdictOnDates({ name, dates }: SeedRun): Verdict;
  export function seedTable(study: RegionalStudy, runs: SeedRun[]): Table;
}
declare module "v3/lib/paper/regional/checks" {
  import type { Table } from "v3/lib/view/table";
  import { type SeedRun } from "v3/lib/paper/regional/seeds";
  import { type RegionalStudy } from "v3/lib/paper/regional/subjects";
  export function stateChecks(study: RegionalStudy, runs: SeedRun[]): Table;
  export function countyChecks(study: RegionalStudy, runs: SeedRun[]): Table;
}
declare module "v3/lib/paper/regional/date_tables" {
  import type { RegionFit } from "v3/lib/compat/fit_region";
  import type { Table } from "v3/lib/view/table";
  import type { PaperData } from "v3/lib/paper/settings";
  import { type RegionalStudy } from "v3/lib/paper/regional/subjects";
  export function changePointTable(study: RegionalStudy): Table;
  export function exponentialFit(data: PaperData, region: string, seed?: number): RegionFit;
  export function exponentialTable(study: RegionalStudy): Table;
  export function residualBreakTable(study: RegionalStudy): Table;
}
declare module "v3/lib/view/shaded" {
  import * as Plot from "@observablehq/plot";
  import type { Panel } from "v3/lib/view/compose";
  export interface Shades {
    domain: [number, number];
    label: string;
    diverging?: boolean;
    log?: boolean;
  }
  export function shadeScale({ domain, diverging, log }: Shades): Plot.ScaleOptions;
  export function colorBar({ domain: [low, high], label, log }: Shades, dy: number, width?: number): Plot.Markish;
  export interface MatrixPanel {
    title?: string;
    rows: string[];
    columns: string[];
    values: number[][];
    shades: Shades;
    xLabel?: string;
    labelWidth?: number;
    format?: (value: number) => string;
  }
  export function matrixPanel(options: MatrixPanel): Panel;
}
declare module "v3/lib/paper/regional/figures" {
  import { type Compartment } from "v3/lib/sir/series";
  import type { Figure } from "v3/lib/view/exhibit";
  import { type RegionalStudy } from "v3/lib/paper/regional/subjects";
  export function countsFigure(study: RegionalStudy): Figure;
  export function ratesFigure(study: RegionalStudy): Figure;
  export function similarFigure(study: RegionalStudy, key: Compartment): Figure;
  export function fittedFigure(study: RegionalStudy, key: Compartment): Figure;
  export function acfFigure(study: RegionalStudy): Figure;
  export function varFigure(study: RegionalStudy): Figure;
  export function predictedIncrements(before: number, observed: number[], predicted: number[]): number[];
  export function incrementsFigure(study: RegionalStudy): Figure;
}
declare module "v3/lib/paper/claims/count" {
  import type { Claim, Verdict } from "v3/lib/view/exhibit";
  export const VERDICTS: Verdict[];
  export const keyOf: ({ id }: Claim) => string;
  export function kindOf(claim: Claim): NonNullable<Claim["kind"]>;
  export function distinctResults<T extends Claim>(claims: T[]): T[];
  export function tally(claims: Pick<Claim, "verdict">[]): string;
  export function needsDeparture({ verdict, withoutInferred }: Claim): boolean;
}
declare module "v3/lib/paper/regional/staged" {
  import { Table } from "v3/lib/view/table";
  import type { RegionalStudy } from "v3/lib/paper/regional/subjects";
  type Stage = "detection" | "later stages";
  export function byStage<Rest extends unknown[]>(makeTable: (study: RegionalStudy, ...rest: Rest) => Table, stage?: Stage): (study: RegionalStudy, ...rest: Rest) => Table;
}
declare module "v3/lib/paper/regional/states" {
  import type { Figure } from "v3/lib/view/exhibit";
  import type { Table } from "v3/lib/view/table";
  import type { RegionalStudy, Subject } from "v3/lib/paper/regional/subjects";
  export interface Testing {
    start: string;
    tests: Map<string, number[]>;
  }
  export function testsPerThousand({ data }: RegionalStudy, { start, tests }: Testing, region: string): number[];
  export function unreportedShares({ detected: { series, underReporting } }: Subject, days: number): number[];
  export function testingFigure(study: RegionalStudy, testing: Testing): Figure;
  export function counterfactualTable({ subjects }: RegionalStudy): Table;
}
declare module "v3/lib/paper/regional/statements" {
  import type { Table } from "v3/lib/view/table";
  import { type Testing } from "v3/lib/paper/regional/states";
  import { type RegionalStudy } from "v3/lib/paper/regional/subjects";
  export function stateStatements(study: RegionalStudy, testing: Testing): Table;
  export function countyStatements(study: RegionalStudy): Table;
}
declare module "v3/lib/paper/regional/mod" {
  import * as seeds from "v3/lib/paper/regional/seeds";
  import * as states from "v3/lib/paper/regional/states";
  export { describeWindow, type RegionalStudy } from "v3/lib/paper/regional/subjects";
  export type { RegionalParameters } from "v3/lib/paper/regional/parameters";
  export { authorsRun } from "v3/lib/paper/replay";
  export { runStudy } from "v3/lib/paper/regional/study";
  export { repeatWithSeeds, type SeedRun } from "v3/lib/paper/regional/seeds";
  export { ratesTable } from "v3/lib/paper/regional/tables";
  export const acfFigure: (run: import("v3/lib/paper/regional/subjects").RegionalStudy) => import("v3/lib/mod").Figure;
  export const countsFigure: (run: import("v3/lib/paper/regional/subjects").RegionalStudy) => import("v3/lib/mod").Figure;
  export const fittedFigure: (run: import("v3/lib/paper/regional/subjects").RegionalStudy, key: "removed" | "infected") => import("v3/lib/mod").Figure;
  export const incrementsFigure: (run: import("v3/lib/paper/regional/subjects").RegionalStudy) => import("v3/lib/mod").Figure;
  export const ratesFigure: (run: import("v3/lib/paper/regional/subjects").RegionalStudy) => import("v3/lib/mod").Figure;
  export const similarFigure: (run: import("v3/lib/paper/regional/subjects").RegionalStudy, key: "removed" | "infected") => import("v3/lib/mod").Figure;
  export const varFigure: (run: import("v3/lib/paper/regional/subjects").RegionalStudy) => import("v3/lib/mod").Figure;
  export const testingFigure: (run: import("v3/lib/paper/regional/subjects").RegionalStudy, testing: states.Testing) => import("v3/lib/mod").Figure;
  export const changePointTable: (run: import("v3/lib/paper/regional/subjects").RegionalStudy) => import("v3/lib/mod").Table;
  export const residualBreakTable: (run: import("v3/lib/paper/regional/subjects").RegionalStudy) => import("v3/lib/mod").Table;
  export const exponentialTable: (run: import("v3/lib/paper/regional/subjects").RegionalStudy) => import("v3/lib/mod").Table;
  export const neighborTable: (run: import("v3/lib/paper/regional/subjects").RegionalStudy, kind: "nearby" | "similar") => import("v3/lib/mod").Table;
  export const alphaTable: (run: import("v3/lib/paper/regional/subjects").RegionalStudy) => import("v3/lib/mod").Table;
  export const errorTable: (run: import("v3/lib/paper/regional/subjects").RegionalStudy) => import("v3/lib/mod").Table;
  export const lookAheadTable: (run: import("v3/lib/paper/regional/subjects").RegionalStudy) => import("v3/lib/mod").Table;
  export const ratioTable: (run: import("v3/lib/paper/regional/subjects").RegionalStudy) => import("v3/lib/mod").Table;
  export const seedTable: (run: import("v3/lib/paper/regional/subjects").RegionalStudy, runs: seeds.SeedRun[]) => import("v3/lib/mod").Table;
  export const counterfactualTable: (run: import("v3/lib/paper/regional/subjects").RegionalStudy) => import("v3/lib/mod").Table;
  export const dependencyTable: (run: import("v3/lib/paper/regional/subjects").RegionalStudy) => import("v3/lib/mod").Table;
  export const stateStatements: (run: import("v3/lib/paper/regional/subjects").RegionalStudy, testing: states.Testing) => import("v3/lib/mod").Table;
  export const countyStatements: (run: import("v3/lib/paper/regional/subjects").RegionalStudy) => import("v3/lib/mod").Table;
  export const stateChecks: (run: import("v3/lib/paper/regional/subjects").RegionalStudy, runs: seeds.SeedRun[]) => import("v3/lib/mod").Table;
  export const countyChecks: (run: import("v3/lib/paper/regional/subjects").RegionalStudy, runs: seeds.SeedRun[]) => import("v3/lib/mod").Table;
  export type { Forecasted, Subject, Variants } from "v3/lib/paper/regional/subjects";
}
declare module "v3/lib/view/maps" {
  import type { Panel } from "v3/lib/view/compose";
  import { type Shades } from "v3/lib/view/shaded";
  export interface CountyMap {
    title: string;
    values: Map<string, number>;
    shades: Shades;
    state?: string;
    labels?: {
      fips: string;
      name: string;
      dx: number;
      dy: number;
    }[];
  }
  export function countyMapPanel({ title, values, shades, state, labels }: CountyMap): Panel;
  export function stateMapPanel({ title, values, shades }: CountyMap): Panel;
}
declare module "v3/lib/paper/heatmaps/rates" {
  import { type Estimate } from "v3/lib/stats/least_squares";
  import { type MaybeOwn } from "v3/lib/paper/own_run";
  import { type PaperData } from "v3/lib/paper/settings";
  export interface MapParameters {
    state: string;
    from: string;
    to: string;
    a: number | "none";
  }
  export const FLORIDA: MapParameters;
  export interface CountyRates extends MaybeOwn {
    name: string;
    fips: string;
    beta: Estimate & {
      empirical: number;
    };
    gamma: Estimate & {
      empirical: number;
    };
    parameters?: MapParameters;
  }
  export function countyRates(counties: PaperData, given?: Partial<MapParameters>): CountyRates[];
  export function floridaRates(counties: PaperData, a: number | "none"): CountyRates[];
}
declare module "v3/lib/paper/heatmaps/exhibits" {
  import type { Figure } from "v3/lib/view/exhibit";
  import { Table } from "v3/lib/view/table";
  import type { PaperData } from "v3/lib/paper/settings";
  import { type CountyRates, type MapParameters } from "v3/lib/paper/heatmaps/rates";
  export function mapsFigure(rates: CountyRates[]): Figure;
  export function rankingTable(rates: CountyRates[]): Table;
  export function sensitivityTable(counties: PaperData, chosen: number | "none", others: readonly (number | "none")[], parameters?: Partial<MapParameters>): Table;
  export function statements(rates: CountyRates[]): Table;
}
declare module "v3/lib/paper/heatmaps/mod" {
  export { rankingTable, sensitivityTable } from "v3/lib/paper/heatmaps/exhibits";
  export { countyRates, floridaRates, type MapParameters } from "v3/lib/paper/heatmaps/rates";
  export const mapsFigure: (run: import("v3/lib/paper/heatmaps/rates").CountyRates[]) => import("v3/lib/mod").Figure;
  export const statements: (run: import("v3/lib/paper/heatmaps/rates").CountyRates[]) => import("v3/lib/mod").Table;
  export type { CountyRates } from "v3/lib/paper/heatmaps/rates";
}
declare module "v3/lib/paper/baselines/errors" {
  import { type Compartment } from "v3/lib/sir/series";
  import type { Comparison } from "v3/lib/paper/baselines/compare";
  import type { BaselineRun } from "v3/lib/paper/baselines/run";
  export const ERROR_UNIT = 0.0001;
  export const methodOf: ({ methods }: Comparison, name: string) => BaselineRun;
  export const inUnits: (value: number | null) => number;
  export function runsOf({ repeats }: Comparison, name: string): BaselineRun[];
  export interface Case {
    one: Comparison;
    key: Compartment;
    label: string;
  }
  export function casesOf(comparisons: Comparison[]): Case[];
  export function errorDifference(a: BaselineRun, b: BaselineRun, key: Compartment): {
    difference: number;
    interval: [number, number];
  };
}
declare module "v3/lib/paper/baselines/causes" {
  import type { CauseDescription } from "v3/lib/paper/claims/explain";
  export const ESIR_DRAWS: CauseDescription;
  export const NETWORK_SEEDS: CauseDescription;
  export const DAILY_REFIT: CauseDescription;
  export const BASELINE_CAUSES: CauseDescription[];
}
declare module "v3/lib/paper/baselines/verdicts" {
  import type { Compartment } from "v3/lib/sir/series";
  import { type Rule } from "v3/lib/paper/claims/rules";
  import type { Comparison } from "v3/lib/paper/baselines/compare";
  import type { BASELINES } from "v3/lib/paper/baselines/run";
  type Baseline = typeof BASELINES[number];
  export const PARTS: readonly ["mean", "sd"];
  type Part = typeof PARTS[number];
  export interface ErrorResult {
    id: string;
    key: Compartment;
    part: Part;
    seeds: number[];
    chance: number[];
    refitted: number[];
    rule: Rule;
  }
  export function errorResults(one: Comparison, name: Baseline, key: Compartment): ErrorResult[];
}
declare module "v3/lib/paper/baselines/chance" {
  import { Table } from "v3/lib/view/table";
  import type { Comparison } from "v3/lib/paper/baselines/compare";
  export function seedChanceTable(comparisons: Comparison[]): Table;
}
declare module "v3/lib/paper/baselines/checks" {
  import type { Table } from "v3/lib/view/table";
  import type { Comparison } from "v3/lib/paper/baselines/compare";
  export function leastWinsOfEquals(contests: number): number;
  export function conclusionChecks(comparisons: Comparison[]): Table;
}
declare module "v3/lib/paper/baselines/readings" {
  import { Table } from "v3/lib/view/table";
  import type { Comparison } from "v3/lib/paper/baselines/compare";
  export function slipTable(comparisons: Comparison[]): Table;
}
declare module "v3/lib/paper/baselines/statements" {
  import type { Table } from "v3/lib/view/table";
  import type { Comparison } from "v3/lib/paper/baselines/compare";
  export function statements(comparisons: Comparison[]): Table;
}
declare module "v3/lib/paper/baselines/tables" {
  import type { Compartment } from "v3/lib/sir/series";
  import { Table } from "v3/lib/view/table";
  import type { Comparison } from "v3/lib/paper/baselines/compare";
  export function comparisonTable(comparisons: Comparison[], key: Compartment): Table;
  export function architectureTable(comparisons: Comparison[], searched: boolean): Table;
}
declare module "v3/lib/paper/baselines/diagnostics" {
  import { Table } from "v3/lib/view/table";
  import type { Comparison } from "v3/lib/paper/baselines/compare";
  export function seedTable(comparisons: Comparison[]): Table;
  export function chainTable(comparisons: Comparison[]): Table;
  export function costTable(comparisons: Comparison[]): Table;
}
declare module "v3/lib/view/strips" {
  import type { Key, Panel } from "v3/lib/view/compose";
  export interface Spot {
    row: string;
    x: number | string;
    interval?: [number, number] | [string, string];
  }
  export interface StripPanel {
    title?: string;
    xLabel?: string;
    rows: string[];
    groups: (Key & {
      spots: Spot[];
      opacity?: number;
    })[];
    reference?: number;
    domain?: [number, number];
    labelWidth?: number;
  }
  export function stripPanel({ title, xLabel, rows, groups, reference, domain, labelWidth }: StripPanel): Panel;
}
declare module "v3/lib/paper/baselines/figures" {
  import type { Figure } from "v3/lib/view/exhibit";
  import type { Comparison } from "v3/lib/paper/baselines/compare";
  export function forecastsFigure(comparisons: Comparison[]): Figure;
  export function differencesFigure(comparisons: Comparison[]): Figure;
  export function trainingFigure(comparisons: Comparison[]): Figure;
  export function chainFigure(comparisons: Comparison[]): Figure;
}
declare module "v3/lib/paper/baselines/study" {
  import { CLUSTERINGS } from "v3/lib/sir/options";
  import { type PaperData } from "v3/lib/paper/settings";
  import { type CompareOptions, type Comparison } from "v3/lib/paper/baselines/compare";
  export interface BaselineParameters {
    regions: readonly string[];
    to: string;
    seed: number;
    replicates: number;
    clustering: typeof CLUSTERINGS[number];
  }
  export function runStudy(data: PaperData, parameters?: Partial<BaselineParameters>, options?: Omit<CompareOptions, "seeds" | "rerunSeeds" | "fitOptions" | "to">): Promise<Comparison[]>;
}
declare module "v3/lib/paper/baselines/mod" {
  export { chainTable, costTable, seedTable } from "v3/lib/paper/baselines/diagnostics";
  export { chainFigure, differencesFigure, forecastsFigure, trainingFigure } from "v3/lib/paper/baselines/figures";
  export { baselineSettings } from "v3/lib/paper/baselines/settings";
  export { type BaselineParameters, runStudy } from "v3/lib/paper/baselines/study";
  export const architectureTable: (run: import("v3/lib/types").Comparison[], searched: boolean) => import("v3/lib/mod").Table;
  export const comparisonTable: (run: import("v3/lib/types").Comparison[], key: "removed" | "infected") => import("v3/lib/mod").Table;
  export const slipTable: (run: import("v3/lib/types").Comparison[]) => import("v3/lib/mod").Table;
  export const midpointTable: (run: import("v3/lib/types").Comparison[]) => import("v3/lib/mod").Table;
  export const conclusionChecks: (run: import("v3/lib/types").Comparison[]) => import("v3/lib/mod").Table;
  export const seedChanceTable: (run: import("v3/lib/types").Comparison[]) => import("v3/lib/mod").Table;
  export const statements: (run: import("v3/lib/types").Comparison[]) => import("v3/lib/mod").Table;
  export type { BaselineSettings } from "v3/lib/paper/baselines/settings";
}
declare module "v3/lib/paper/theory/experiment" {
  import { type Solver } from "v3/lib/sir/detector/jumps";
  export const MOST_REPLICATES = 10000;
  export const THEORY_REPLICATES = 20;
  export type Regressors = "bounded" | "growing";
  export interface TheoryOptions {
    solver?: Solver;
    seed?: number;
  }
  export interface TheoryPoint {
    regressors: Regressors;
    days: number;
    bound: number;
    errors: number[];
    deviations: number[];
  }
  export function theoryPoint(regressors: Regressors, blockDays: number, replicates: number, { solver, seed }?: TheoryOptions): TheoryPoint;
  export function theoryCurve(regressors: Regressors, replicates: number, options?: TheoryOptions): TheoryPoint[];
  export function isWithinBound({ errors, bound }: TheoryPoint): boolean;
  export function hasFallen(curve: readonly TheoryPoint[], point: TheoryPoint): boolean;
}
declare module "v3/lib/paper/theory/checks" {
  import type { Table } from "v3/lib/view/table";
  import { type ConclusionCheck } from "v3/lib/paper/claims/checks";
  import { type TheoryPoint } from "v3/lib/paper/theory/experiment";
  export function consistencyCheck(setting: string, curve: readonly TheoryPoint[]): ConclusionCheck;
  export function checks(replicates?: number, seed?: number): Table;
}
declare module "v3/lib/paper/theory/mod" {
  import type { Figure } from "v3/lib/view/exhibit";
  import { Table } from "v3/lib/view/table";
  import { type TheoryPoint } from "v3/lib/paper/theory/experiment";
  export interface TheoryParameters {
    replicates: number;
    seed: number;
  }
  export { checks } from "v3/lib/paper/theory/checks";
  export function runExperiment(replicates?: number): TheoryPoint[];
  export function runStudy(parameters?: Partial<TheoryParameters>): TheoryPoint[];
  export function boundFigure(points: TheoryPoint[]): Figure;
  export function boundTable(points: TheoryPoint[]): Table;
  export function statements(points: TheoryPoint[]): Table;
  export type { Regressors, TheoryPoint } from "v3/lib/paper/theory/experiment";
}
declare module "v3/lib/paper/robustness/everywhere" {
  import type { PoolOptions } from "v3/lib/io/pool";
  import type { Figure } from "v3/lib/view/exhibit";
  import { type PaperData } from "v3/lib/paper/settings";
  export function timelineFigure(states: PaperData): Figure;
  export function countyMapFigure(counties: PaperData, pool?: PoolOptions): Promise<Figure>;
}
declare module "v3/lib/simulate/surveillance" {
  import type { Random } from "v3/lib/core/random";
  import type { Series } from "v3/lib/sir/series";
  export interface Surveillance {
    days: number;
    initialInfected: number;
    rates: (day: number) => {
      beta: number;
      gamma: number;
    };
    weekday?: number[];
    dispersion?: number;
    backlog?: {
      day: number;
      times: number;
    };
    reportEvery?: number;
  }
  export function simulateSurveillance(setting: Surveillance, random: Random): Series;
}
declare module "v3/lib/paper/robustness/simulated" {
  import { type Outcome } from "v3/lib/analysis/simulate";
  import type { PoolOptions } from "v3/lib/io/pool";
  import { type Scenario } from "v3/lib/simulate/scenarios";
  import { type Surveillance } from "v3/lib/simulate/surveillance";
  import { type Method } from "v3/lib/sir/model1";
  import { Table } from "v3/lib/view/table";
  export const STRESS_SCENARIOS: Scenario[];
  export function intervalCoverage({ scenario, replicates }: Outcome): number;
  export function stressTable(pool?: PoolOptions): Promise<Table>;
  export function scenarioTable(pool?: PoolOptions): Promise<Table>;
  export const REPORTING_FAULTS: Record<string, Partial<Surveillance>>;
  export function falseAlarmRate(fault: string, method: Method, replicates: number): number;
  export function falseAlarmTable(): Table;
}
declare module "v3/lib/paper/robustness/stability" {
  import type { Method } from "v3/lib/sir/model1";
  import type { Figure } from "v3/lib/view/exhibit";
  import { Table } from "v3/lib/view/table";
  import { type PaperData } from "v3/lib/paper/settings";
  export function stability(states: PaperData, method: Method): {
    nudge: string;
    f1: number;
    chance: number;
  }[];
  export function stabilityTable(states: PaperData): Table;
  export function survivalFigure(states: PaperData): Figure;
}
declare module "v3/lib/paper/robustness/one_step_errors" {
  import { type Forecaster } from "v3/lib/sir/one_step/evaluate";
  import { Table } from "v3/lib/view/table";
  import { type PaperData } from "v3/lib/paper/settings";
  export function oneStepForecaster(growth?: Map<number, number>): Forecaster;
  export function testDayTable(states: PaperData): Table;
}
declare module "v3/lib/paper/robustness/daily_r" {
  import { Figure } from "v3/lib/view/exhibit";
  import { Table } from "v3/lib/view/table";
  import type { PaperData } from "v3/lib/paper/settings";
  export function scoreKind(kind: string, replicates?: number): {
    ratio: number;
    coverage: number;
    changes: number;
    unchanged: number;
  };
  export function accuracyTable(): Table;
  export function accuracyFigure(): Figure;
  export function scoreOnStates(states: PaperData, estimator: string): {
    rising: number;
    falling: number;
    changesInFiveWeeks?: number;
    f1?: number;
  };
  export function powerTable(states: PaperData, id?: string): Table;
}
declare module "v3/lib/paper/robustness/forecasts" {
  import { Figure } from "v3/lib/view/exhibit";
  import { type PaperData } from "v3/lib/paper/settings";
  export function fanFigure(states: PaperData, to: string): Figure;
}
declare module "v3/lib/paper/robustness/reporting" {
  import { type Random } from "v3/lib/core/random";
  import type { Counts } from "v3/lib/reports/counts";
  import { Table } from "v3/lib/view/table";
  type Fault = (counts: Counts, random: Random) => Counts;
  export const FAULTS: Record<string, Fault>;
  export function unchangedUnder(fault: string, replicates?: number): number;
  export function reportingTable(): Table;
  export function scoreDelay(kind: string, replicates?: number): {
    found: number;
    error: number;
    coverage: number;
  };
  export function delayTable(): Table;
}
declare module "v3/lib/paper/robustness/today" {
  import type { AnalysisData } from "v3/lib/analysis/defaults";
  import { Table } from "v3/lib/view/table";
  export function scoreLastDay(kind: string, replicates?: number): {
    coverage: number;
    width: number;
  };
  export function lastDayTable(): Table;
  export function trendCalibration(data: AnalysisData, from: string, to: string, id?: string): Promise<Table>;
  export function nowcastErrors(data: AnalysisData, id?: string): Promise<Table>;
}
declare module "v3/lib/paper/robustness/mod" {
  export { countyMapFigure, timelineFigure } from "v3/lib/paper/robustness/everywhere";
  export { falseAlarmTable, scenarioTable, stressTable } from "v3/lib/paper/robustness/simulated";
  export { stabilityTable, survivalFigure } from "v3/lib/paper/robustness/stability";
  export { testDayTable } from "v3/lib/paper/robustness/one_step_errors";
  export { accuracyFigure, accuracyTable, powerTable } from "v3/lib/paper/robustness/daily_r";
  export { fanFigure } from "v3/lib/paper/robustness/forecasts";
  export { delayTable, reportingTable } from "v3/lib/paper/robustness/reporting";
  export { lastDayTable, nowcastErrors, trendCalibration } from "v3/lib/paper/robustness/today";
}
declare module "v3/lib/paper/causes/dates" {
  import type { Figure } from "v3/lib/view/exhibit";
  import { Table } from "v3/lib/view/table";
  import { type PaperData } from "v3/lib/paper/settings";
  export interface Specifications {
    name: string;
    printed: number[];
    runs: {
      setting: string;
      days: number[];
    }[];
  }
  export function searchSettings(states: PaperData, counties: PaperData): Specifications[];
  export function specificationFigure(all: Specifications[]): Figure;
  export function specificationTable(all: Specifications[]): Table;
}
declare module "v3/lib/paper/causes/errata" {
  import { Table } from "v3/lib/view/table";
  import type { RegionalStudy } from "v3/lib/paper/regional/subjects";
  export function errataTable(study: RegionalStudy): Table;
}
declare module "v3/lib/paper/causes/other_searches" {
  import { Table } from "v3/lib/view/table";
  import { type PaperData } from "v3/lib/paper/settings";
  export function randomStartsTable(states: PaperData, seeds?: number): Table;
  export function exponentialSettingsTable(states: PaperData): Table;
}
declare module "v3/lib/paper/causes/simulated" {
  import type { SimulationOptions } from "v3/lib/analysis/simulate";
  import { Table } from "v3/lib/view/table";
  export function rareFailuresTable(options?: SimulationOptions): Promise<Table>;
  export function scenarioCErrorsTable(options?: SimulationOptions): Promise<Table>;
}
declare module "v3/lib/paper/causes/stages" {
  import { Table } from "v3/lib/view/table";
  import { type RegionalStudy } from "v3/lib/paper/regional/subjects";
  export function stageTable(study: RegionalStudy): Table;
  export function halvedDaysTable({ forecasted }: RegionalStudy): Table;
  export function penaltyTable({ forecasted }: RegionalStudy): Table;
  export function snapshotTable({ data, forecasted }: RegionalStudy): Table;
}
declare module "v3/lib/paper/causes/mod" {
  export { searchSettings, specificationFigure, specificationTable } from "v3/lib/paper/causes/dates";
  export { errataTable } from "v3/lib/paper/causes/errata";
  export { exponentialSettingsTable, randomStartsTable } from "v3/lib/paper/causes/other_searches";
  export { rareFailuresTable, scenarioCErrorsTable } from "v3/lib/paper/causes/simulated";
  export { halvedDaysTable, penaltyTable, snapshotTable, stageTable } from "v3/lib/paper/causes/stages";
  export type { Specifications } from "v3/lib/paper/causes/dates";
}
declare module "v3/lib/paper/claims/causes" {
  import type { Claim } from "v3/lib/view/exhibit";
  import { type CauseDescription } from "v3/lib/paper/claims/explain";
  export interface Cause extends CauseDescription {
    explains(key: string, claim: Claim): boolean;
  }
  export const CAUSES: Cause[];
  export const RULED_OUT: {
    what: string;
    exhibit: string;
    tried: string;
  }[];
  export function causeOf(claim: Claim): string | undefined;
}
declare module "v3/lib/paper/claims/conclusions" {
  import type { Check, Claim } from "v3/lib/view/exhibit";
  export interface Conclusion {
    id?: string;
    statement: string;
    keys: RegExp;
    checkedIn?: string[];
    caveat?: {
      text: string;
      exhibit: string;
    };
  }
  export const CONCLUSIONS: Conclusion[];
  export type Extent = "yes" | "in part" | "no" | "not tested";
  export function reproducesOn(deciding: Claim[]): {
    extent: Extent;
    met: number;
    of: number;
    inferred: number;
  };
  export function holdsOn(checks: Check[]): Extent;
  export function verdictOn(deciding: Claim[]): string;
}
declare module "v3/lib/paper/claims/mod" {
  export { EXHIBITS } from "v3/lib/paper/claims/published";
  export { RULES_IN_WORDS } from "v3/lib/paper/claims/rules";
  export { causeOf, CAUSES, RULED_OUT } from "v3/lib/paper/claims/causes";
  export { CONCLUSIONS, type Extent, holdsOn, reproducesOn, verdictOn } from "v3/lib/paper/claims/conclusions";
  export { distinctResults, keyOf, kindOf, needsDeparture, tally, VERDICTS } from "v3/lib/paper/claims/count";
  export { numbersOf } from "v3/lib/paper/claims/published";
  export type { Cause } from "v3/lib/paper/claims/causes";
  export type { Conclusion } from "v3/lib/paper/claims/conclusions";
}
declare module "v3/lib/mod" {
  export { readCounts } from "v3/lib/io/read_counts";
  export const EXAMPLE_FILE: string;
  export { findRegion } from "v3/lib/read/regions";
  export { countsFrame, describeCounts } from "v3/lib/analysis/describe_counts";
  export { reportSeriesOf } from "v3/lib/reports/case_reports";
  export { reportsAsOf } from "v3/lib/reports/series";
  export { readVintages } from "v3/lib/io/read_counts";
  export type { ReadOptions } from "v3/lib/read/options";
  export type { Dataset, Region } from "v3/lib/read/regions";
  export type { ReportSeries } from "v3/lib/reports/series";
  export { fitCounts } from "v3/lib/paper/analyses";
  export { fitAll } from "v3/lib/paper/analyses";
  export { summariseFit } from "v3/lib/compat/fit_region";
  export type { FitOptions, RenewalFitOptions, SirFitOptions } from "v3/lib/analysis/fit_options";
  export type { Fit, RenewalFit, SirFit } from "v3/lib/analysis/fit_types";
  export type { FitSummary } from "v3/lib/analysis/fit_summary";
  export { nowcastAll, nowcastRegion } from "v3/lib/analysis/nowcast_region";
  export type { NowcastOptions, RegionNowcast } from "v3/lib/analysis/nowcast_region";
  export { forecastRegion } from "v3/lib/paper/analyses";
  export { forecastAll, hubFile } from "v3/lib/paper/analyses";
  export { hubverseCsv } from "v3/lib/analysis/hubs/hubverse";
  export type { ForecastOptions, RegionForecast } from "v3/lib/analysis/forecast_region";
  export { backtest } from "v3/lib/paper/analyses";
  export { learntForecaster } from "v3/lib/forecast/learnt/forecaster";
  export type { Backtest, BacktestOptions } from "v3/lib/analysis/backtest";
  export type { CaseForecaster } from "v3/lib/forecast/forecaster";
  export { type OptionRow, optionTable } from "v3/lib/analysis/option_table";
  export { simulate } from "v3/lib/analysis/simulate";
  export { type Scenario, SCENARIOS } from "v3/lib/simulate/scenarios";
  export { simulateTriangle } from "v3/lib/simulate/triangle";
  export { generate } from "v3/lib/simulate/generate";
  export { runReplicate } from "v3/lib/simulate/replicate";
  export { randomStream } from "v3/lib/core/random";
  export { reproductionFigure } from "v3/lib/compat/exhibits";
  export { changesTable, pathFigure, segmentsTable } from "v3/lib/compat/exhibits";
  export { detectionFigure, fitFigure, forecastFigure, forecastTable } from "v3/lib/view/fit_exhibits";
  export { nowcastFigure, nowcastTable } from "v3/lib/view/nowcast_exhibits";
  export { eventsTable } from "v3/lib/analysis/events";
  export { backtestTable } from "v3/lib/analysis/backtest";
  export { partsTable } from "v3/lib/analysis/backtest_parts";
  export { trendTable } from "v3/lib/analysis/backtest_trend";
  export { nowcastScoresTable } from "v3/lib/analysis/backtest_nowcast";
  export { Figure } from "v3/lib/view/exhibit";
  export { Table } from "v3/lib/view/table";
  export { InputError } from "v3/lib/core/input_error";
  export { MissingDataError } from "v3/lib/io/sources";
  export type { Notice } from "v3/lib/core/notice";
  export type { Failure } from "v3/lib/analysis/failure";
  export { isFullRun, showProgress } from "v3/lib/io/progress";
  export { fetchAuthorsCounties, loadCounties, loadStates, loadTesting } from "v3/lib/paper/data";
  export { FIVE_STATES, type PaperData, withPaperDefaults } from "v3/lib/paper/settings";
  export { compareForecasters } from "v3/lib/paper/baselines/compare";
  export { estimateR } from "v3/lib/compat/renewal";
  export { coriEstimate } from "v3/lib/renewal/cori";
  export { GENERATION_TIMES } from "v3/lib/renewal/generation_time";
  export { toSeries } from "v3/lib/sir/compartments";
  export { firstDays } from "v3/lib/sir/series";
  export { fitModel1 } from "v3/lib/sir/model1";
  export { dailyRates } from "v3/lib/sir/rows";
  export { extendModel, fittedPath, hybridForecaster } from "v3/lib/compat/models";
  export { counterfactual } from "v3/lib/sir/counterfactual";
  export { evaluate } from "v3/lib/sir/one_step/evaluate";
  export { simpleForecasters } from "v3/lib/sir/baselines/simple";
  export { esirForecaster } from "v3/lib/sir/baselines/esir/forecaster";
  export { annForecaster } from "v3/lib/sir/baselines/neural/ann";
  export { lstmForecaster } from "v3/lib/sir/baselines/neural/lstm";
  export { check, live, Matrix, Plot, plot, solve } from "v3/lib/teach/mod";
  export { liveRuntime } from "v3/lib/teach/live_runtime";
  export { loadPolars } from "v3/lib/read/formats/frames";
  export type * from "v3/lib/types";
  export * as tutorial from "v3/lib/teach/tutorial";
  export * as simulations from "v3/lib/paper/simulations/mod";
  export * as regional from "v3/lib/paper/regional/mod";
  export * as heatmaps from "v3/lib/paper/heatmaps/mod";
  export * as baselines from "v3/lib/paper/baselines/mod";
  export * as theory from "v3/lib/paper/theory/mod";
  export * as robustness from "v3/lib/paper/robustness/mod";
  export * as causes from "v3/lib/paper/causes/mod";
  export * as claims from "v3/lib/paper/claims/mod";
  export { fitRegion } from "v3/lib/paper/analyses";
  export type { RegionFit } from "v3/lib/compat/fit_region";
  export type { Hybrid, Model1 } from "v3/lib/compat/models";
  export type { Renewal } from "v3/lib/compat/renewal";
}
