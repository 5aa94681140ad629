// Emitted by the compiler, less the members that no user can name.
declare module "v2/lib/core/dates" {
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
declare module "v2/lib/core/notice" {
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
  export function noticeOfDays(code: string, start: string, days: readonly number[], words: (listed: string) => string): Notice;
  export function warned(notices: readonly Notice[]): Required<Warned>;
  export function noticesOf({ warnings, notices }: Partial<Warned>): Notice[];
}
declare module "v2/lib/core/input_error" {
  import { type Notice } from "v2/lib/core/notice";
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
declare module "v2/lib/io/files" {
  export const ROOT: string;
  export function readShipped<T>(...path: string[]): T;
  export const VERSION: string;
  export function writeSafely(path: string, content: string | Uint8Array): void;
}
declare module "v2/lib/core/arrays" {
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
  export function leastBy<T>(items: readonly T[], score: (item: T) => number): T;
  export function movingMean(values: readonly number[], window: number): number[];
  export function autocorrelation(values: readonly number[], maxLag: number): number[];
}
declare module "v2/lib/sir/series" {
  import type { Notice } from "v2/lib/core/notice";
  export type Period = "day" | "week" | "irregular";
  export interface Reporting {
    period: Period;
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
    imported?: number[];
    reporting?: Reporting;
    population?: number;
    fips?: string;
    location?: [number, number];
    warnings?: string[];
    notices?: Notice[];
  }
  export interface Series {
    region: string;
    start: string;
    infected: number[];
    removed: number[];
    population?: number;
  }
  export interface Pair<T = number> {
    infected: T;
    removed: T;
  }
  export const COMPARTMENTS: readonly ["infected", "removed"];
  export type Compartment = typeof COMPARTMENTS[number];
  export function pairOf<T>(make: (key: Compartment) => T): Pair<T>;
  export function lastDate(data: Series | Counts): string;
  export function casesOf(series: Series): number[];
  export function firstDays(series: Series, days: number): Series;
  export function between(series: Series, from: string, to: string): Series;
}
declare module "v2/lib/io/read/limits" {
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
declare module "v2/lib/io/read/table" {
  import type { Notice } from "v2/lib/core/notice";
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
    column(index: number, rows?: number): Column;
    cell(index: number, row: number): string;
    notices?: Notice[];
  }
  export function cellText(cell: unknown): string;
  export function tableOfCells(name: string, headers: string[], rows: number, cellsOf: (index: number) => (row: number) => unknown): Table;
  export function whereIs(table: Table, column: Column, code: number): string;
  export function plainName(text: string): string;
  export function tableOfRows(name: string, headers: string[], rows: readonly unknown[][], firstRow: number): Table;
}
declare module "v2/lib/io/read/numbers" {
  import { type Column, type Table } from "v2/lib/io/read/table";
  const SHAPES: {
    ".": RegExp;
    ",": RegExp;
  };
  export type DecimalMark = keyof typeof SHAPES;
  export function isMissing(text: string): boolean;
  export function censoredRange(raw: string): [low: number, high: number] | undefined;
  export function looksLikeCount(text: string): boolean;
  export function parseNumbers(table: Table, column: Column, mark?: DecimalMark): (number | undefined)[];
  export function parseFips(text: string): string | undefined;
}
declare module "v2/lib/core/weeks" {
  export const WEEK_SYSTEMS: readonly ["iso", "mmwr"];
  export type WeekSystem = typeof WEEK_SYSTEMS[number];
  export function weekEnd(year: number, week: number, system: WeekSystem): number;
}
declare module "v2/lib/io/read/date_spellings" {
  export const DATE_ORDERS: readonly ["dmy", "mdy", "ymd"];
  export type DateOrder = typeof DATE_ORDERS[number];
  export function looksLikeDate(text: string): boolean;
  export function parseDates(texts: string[], where: string, order?: DateOrder, habit?: DateOrder): number[];
}
declare module "v2/lib/io/read/options" {
  import type { WeekSystem } from "v2/lib/core/weeks";
  import type { DateOrder } from "v2/lib/io/read/date_spellings";
  export const MEASURES: readonly ["cases", "deaths", "recovered"];
  export const TRACKED: readonly ["cases", "deaths", "recovered", "imported"];
  export type Measure = typeof TRACKED[number];
  export const NAMED_ROLES: readonly ["date", "cases", "deaths", "recovered", "imported", "region", "population", "latitude", "longitude"];
  export type CountKind = "cumulative" | "daily";
  export interface ReadOptions {
    columns?: Partial<Record<typeof NAMED_ROLES[number], string>>;
    name?: string;
    dateOrder?: DateOrder;
    counts?: CountKind;
    decimal?: "point" | "comma";
    encoding?: string;
    sheet?: string;
    lineList?: boolean;
    weeks?: WeekSystem;
    weekDate?: "start" | "end";
    where?: string | readonly string[];
    asOf?: string;
    sumOver?: string | readonly string[];
  }
}
declare module "v2/lib/io/read/cell_counts" {
  import { type DecimalMark } from "v2/lib/io/read/numbers";
  import type { ReadOptions } from "v2/lib/io/read/options";
  import type { Table } from "v2/lib/io/read/table";
  export interface CellCounts {
    count: Float64Array;
    slack?: Float64Array;
  }
  export function decimalMarkOf({ decimal }: ReadOptions): DecimalMark | undefined;
  export function cellCounts(table: Table, indices: number[], isSkipped: (row: number) => boolean, options: ReadOptions): CellCounts;
}
declare module "v2/lib/io/read/publishers" {
  import type { WeekSystem } from "v2/lib/core/weeks";
  import type { DateOrder } from "v2/lib/io/read/date_spellings";
  import type { Role } from "v2/lib/io/read/headers";
  import type { CountKind, ReadOptions } from "v2/lib/io/read/options";
  export interface Publisher {
    name: string;
    marks: string[];
    columns?: Partial<Record<Role, string[]>>;
    counts?: CountKind;
    weeks?: WeekSystem;
    weekDate?: ReadOptions["weekDate"];
    dateOrder?: DateOrder;
    where?: string[];
    addsRows?: boolean;
    absentIsZero?: boolean;
  }
  export const PUBLISHERS: Publisher[];
}
declare module "v2/lib/io/read/headers" {
  import type { CountKind, ReadOptions } from "v2/lib/io/read/options";
  export const HEADERS: {
    date: string[];
    week: string[];
    year: string[];
    cases: string[];
    deaths: string[];
    recovered: string[];
    imported: string[];
    country: string[];
    state: string[];
    county: string[];
    region: string[];
    fips: string[];
    population: string[];
    latitude: string[];
    longitude: string[];
    asOf: string[];
  };
  export type Role = keyof typeof HEADERS;
  export const LOCAL_REGIONS: string[];
  export const STRATUM: RegExp;
  export const QUANTITY: RegExp;
  export const IDENTIFIER: RegExp;
  export const MEASURE_WORD: RegExp;
  export const ONSET: RegExp;
  export function isTotalLabel(label: string): boolean;
  export function bareName(header: string): string;
  export function headerScore(cells: string[], { columns }: ReadOptions): number;
  export function countsByHeader(header: string): CountKind | undefined;
  export function weekDateByHeader(header: string): ReadOptions["weekDate"];
}
declare module "v2/lib/io/read/timeline" {
  import { type Notice } from "v2/lib/core/notice";
  import type { Layout } from "v2/lib/io/read/columns";
  import type { ReadOptions } from "v2/lib/io/read/options";
  import { type Column, type Table } from "v2/lib/io/read/table";
  export interface Timeline {
    day: Float64Array;
    isWeekly?: boolean;
    weekDate?: ReadOptions["weekDate"];
    column?: Column;
  }
  export function looksLikeWeek(text: string): boolean;
  export function readTimeline(table: Table, layout: Layout, options: ReadOptions, notices: Notice[]): Timeline;
}
declare module "v2/lib/io/read/guess_columns" {
  import { type Notice } from "v2/lib/core/notice";
  import { type Layout } from "v2/lib/io/read/columns";
  import type { ReadOptions } from "v2/lib/io/read/options";
  import { type Table } from "v2/lib/io/read/table";
  export function completeLayout(table: Table, given: Layout, options: ReadOptions, notices: Notice[]): Layout;
}
declare module "v2/lib/io/read/columns" {
  import type { Notice } from "v2/lib/core/notice";
  import { type Role } from "v2/lib/io/read/headers";
  import { type Measure, type ReadOptions } from "v2/lib/io/read/options";
  import { type Publisher } from "v2/lib/io/read/publishers";
  import { type Table } from "v2/lib/io/read/table";
  export interface Layout extends Partial<Record<Role, number>> {
    shape: "long" | "by day" | "by region" | "line list";
    publisher?: Publisher;
    measures: Partial<Record<Measure, number[]>>;
    levels: number[];
    wide: number[];
    strata: number[];
  }
  export function listHeaders({ headers }: Table, among?: number[]): string;
  export function columnNamed(table: Table, name: string, option: string): number;
  export function findLayout(table: Table, options: ReadOptions, notices: Notice[]): Layout;
  export function usedColumns(layout: Layout): number[];
}
declare module "v2/lib/io/read/places" {
  import type { Layout } from "v2/lib/io/read/columns";
  import type { Table } from "v2/lib/io/read/table";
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
declare module "v2/lib/io/read/row_filter" {
  import { type Layout } from "v2/lib/io/read/columns";
  import type { ReadOptions } from "v2/lib/io/read/options";
  import { type Column, type Table } from "v2/lib/io/read/table";
  export function droppedRows(table: Table, layout: Layout, options: ReadOptions): Uint8Array;
  export function keepLatest(versions: Column, where: string, keyOf: (row: number) => number, day: Float64Array): void;
  export function dropLaterVersions(table: Table, layout: Layout, dropped: Uint8Array, { asOf }: ReadOptions): string[] | undefined;
}
declare module "v2/lib/io/read/strata" {
  import { type Notice } from "v2/lib/core/notice";
  import { type Layout } from "v2/lib/io/read/columns";
  import { type Table } from "v2/lib/io/read/table";
  export interface Strata {
    ofRow: Uint32Array;
    kinds: ("part" | "margin" | "total")[];
  }
  export function explainRepeats(table: Table, given: Layout, day: Float64Array, notices: Notice[]): Layout;
  export function strataOf(table: Table, { strata }: Layout): Strata | undefined;
}
declare module "v2/lib/io/read/long_rows" {
  import { type Notice } from "v2/lib/core/notice";
  import type { Layout } from "v2/lib/io/read/columns";
  import type { Observations } from "v2/lib/io/read/observations";
  import { type ReadOptions } from "v2/lib/io/read/options";
  import type { Table } from "v2/lib/io/read/table";
  import type { Timeline } from "v2/lib/io/read/timeline";
  export interface DatedRows {
    table: Table;
    layout: Layout;
    timeline: Timeline;
    dropped: Uint8Array;
    options: ReadOptions;
    notices: Notice[];
  }
  export function checkUndated({ table, timeline: { day, column }, dropped, notices }: DatedRows, counts: Float64Array[], labelsOf: (row: number) => string[]): void;
  export function readLong(rows: DatedRows): Observations[];
}
declare module "v2/lib/io/read/line_list" {
  import type { DatedRows } from "v2/lib/io/read/long_rows";
  import type { Observations } from "v2/lib/io/read/observations";
  export function readLineList({ table, layout, timeline, dropped, options, notices }: DatedRows): Observations[];
}
declare module "v2/lib/io/read/wide_tables" {
  import { type Notice } from "v2/lib/core/notice";
  import type { Layout } from "v2/lib/io/read/columns";
  import { type DatedRows } from "v2/lib/io/read/long_rows";
  import type { Observations } from "v2/lib/io/read/observations";
  import { type Measure, type ReadOptions } from "v2/lib/io/read/options";
  import type { Table } from "v2/lib/io/read/table";
  export function measureOfFile(name: string, position: number, files: number, notices: Notice[]): Measure;
  export function readByDay(table: Table, layout: Layout, measure: Measure, dropped: Uint8Array, options: ReadOptions, notices: Notice[]): Observations;
  export function readByRegion(dated: DatedRows, measure: Measure): Observations;
}
declare module "v2/lib/io/read/observations" {
  import type { Notice } from "v2/lib/core/notice";
  import type { CellCounts } from "v2/lib/io/read/cell_counts";
  import type { CountKind, Measure, ReadOptions } from "v2/lib/io/read/options";
  import type { Place } from "v2/lib/io/read/places";
  import { type Strata } from "v2/lib/io/read/strata";
  import type { Table } from "v2/lib/io/read/table";
  import { type Timeline } from "v2/lib/io/read/timeline";
  export interface Observations extends CellCounts, Timeline {
    source: string;
    measure: Measure;
    places: Place[];
    place: Uint32Array;
    strata?: Strata;
    kind?: CountKind;
    addsUp?: boolean;
  }
  export interface Reading {
    file: string;
    layout: string;
    columns: Record<string, string>;
    versions?: string[];
  }
  export function observe(tables: Table[], options: ReadOptions, notices: Notice[]): {
    observations: Observations[];
    readings: Reading[];
  };
}
declare module "v2/lib/io/us_states" {
  import type { Region } from "v2/lib/io/regions";
  export interface UsState {
    postal: string;
    fips: string;
    name: string;
  }
  export function usState(text: string): UsState | undefined;
  export function identifyStates(regions: Region[]): void;
}
declare module "v2/lib/io/regions" {
  import type { Warned } from "v2/lib/core/notice";
  import type { Counts } from "v2/lib/sir/series";
  import type { Reading } from "v2/lib/io/read/observations";
  export interface Region extends Counts {
    parent?: string;
    isSum?: boolean;
    isCountry?: boolean;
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
}
declare module "v2/lib/io/read/non_places" {
  import type { Region } from "v2/lib/io/regions";
  export function standingOf(path: string[]): Region["standing"];
}
declare module "v2/lib/io/read/count_kind" {
  import { type Notice } from "v2/lib/core/notice";
  import type { Cells } from "v2/lib/io/read/cells_by_day";
  import type { Observations } from "v2/lib/io/read/observations";
  import type { CountKind } from "v2/lib/io/read/options";
  export function kindByValues(all: Cells[]): CountKind | undefined;
  export function kindOf(parts: Observations[], all: Cells[], usual: CountKind | undefined, notices: Notice[]): CountKind;
}
declare module "v2/lib/io/read/tracks" {
  import { type Notice } from "v2/lib/core/notice";
  import type { Observations } from "v2/lib/io/read/observations";
  import { type Measure } from "v2/lib/io/read/options";
  import { type Place } from "v2/lib/io/read/places";
  import { type Track } from "v2/lib/io/read/schedule";
  export interface TrackedPlace extends Place {
    tracks: Partial<Record<Measure, Track>>;
    notices: Notice[];
    isSum?: boolean;
  }
  export function noteDays(notices: Notice[], code: string, days: number[], words: (dates: string) => string): void;
  export function trackPlaces(all: Observations[], notices: Notice[]): TrackedPlace[];
}
declare module "v2/lib/io/read/sums" {
  import type { Track } from "v2/lib/io/read/schedule";
  import type { TrackedPlace } from "v2/lib/io/read/tracks";
  type Span = Pick<Track, "first" | "values">;
  export function lastDay(track: Span): number;
  export function carryForward(track: Span, from: number, to: number): number[];
  export function withSums(places: TrackedPlace[]): TrackedPlace[];
}
declare module "v2/lib/io/read/cells_by_day" {
  import type { Observations } from "v2/lib/io/read/observations";
  import type { CountKind } from "v2/lib/io/read/options";
  import type { Place } from "v2/lib/io/read/places";
  import type { Strata } from "v2/lib/io/read/strata";
  export interface Cells {
    first: number;
    values: Float64Array;
    slack: Map<number, number>;
    repeats: Set<number>;
    stratum: Strata["kinds"][number];
  }
  export function cellsByDay<Owner>(parts: Observations[], ownerOf: (place: Place) => Owner): Map<Owner, Cells[]>;
  export function sumStrata(all: Cells[], kind: CountKind): Cells;
}
declare module "v2/lib/io/read/schedule" {
  import type { Period } from "v2/lib/sir/series";
  import type { Cells } from "v2/lib/io/read/cells_by_day";
  import type { CountKind } from "v2/lib/io/read/options";
  export interface Track {
    first: number;
    values: Float64Array;
    period: Period;
    isNew: boolean;
    firstDays: number;
    slack: Map<number, number>;
    missing: number[];
    zeros: number[];
  }
  export interface FileFacts {
    kind: CountKind;
    isWeekly: boolean;
    addsUp: boolean;
    sparseUntil?: number;
  }
  export function areWeeksApart(days: number[]): boolean;
  export function periodOf(cells: Cells, { kind, isWeekly, addsUp }: FileFacts): Period;
  export function trackOf(cells: Cells, period: Period, { kind, sparseUntil }: FileFacts): Track;
}
declare module "v2/lib/io/read/dataset" {
  import type { Dataset } from "v2/lib/io/regions";
  import { type ReadOptions } from "v2/lib/io/read/options";
  import type { Table } from "v2/lib/io/read/table";
  export function datasetOf(tables: Table[], options?: ReadOptions): Dataset;
}
declare module "v2/lib/io/read/header_row" {
  import type { ReadOptions } from "v2/lib/io/read/options";
  export const HEADER_SEARCH_ROWS = 50;
  export interface HeaderRow {
    headers: string[];
    bodyFrom: number;
    score: number;
  }
  export function findHeader(given: string[][], options: ReadOptions): HeaderRow;
}
declare module "v2/lib/io/read/delimited" {
  import type { ReadOptions } from "v2/lib/io/read/options";
  import { type Table } from "v2/lib/io/read/table";
  export function tableOfDelimited(name: string, text: string, options: ReadOptions): Table;
}
declare module "v2/lib/io/read/encodings" {
  import { InputError } from "v2/lib/core/input_error";
  import { type Notice } from "v2/lib/core/notice";
  export function decodeText(name: string, bytes: Uint8Array, encoding?: string): {
    text: string;
    notices: Notice[];
  };
  export function emptyError(name: string): InputError;
}
declare module "v2/lib/io/frames" {
  import type pl from "nodejs-polars";
  export function loadPolars(): Promise<typeof pl>;
}
declare module "v2/lib/io/read/records" {
  import type pl from "nodejs-polars";
  import { type Table } from "v2/lib/io/read/table";
  export type Records = readonly Record<string, unknown>[];
  export function tableOfRecords(name: string, records: Records): Table;
  export function tableOfFrame(name: string, frame: pl.DataFrame): Promise<Table>;
}
declare module "v2/lib/io/read/json" {
  import { type Table } from "v2/lib/io/read/table";
  export function tableOfJson(name: string, text: string): Table;
}
declare module "v2/lib/io/read/workbook" {
  import type { ReadOptions } from "v2/lib/io/read/options";
  import { type Table } from "v2/lib/io/read/table";
  export function tableOfWorkbook(name: string, bytes: Uint8Array, options: ReadOptions): Table;
}
declare module "v2/lib/io/read/parquet" {
  import { type Table } from "v2/lib/io/read/table";
  export function tableOfParquet(name: string, bytes: Uint8Array): Promise<Table>;
}
declare module "v2/lib/io/read/formats" {
  import type { ReadOptions } from "v2/lib/io/read/options";
  import type { Table } from "v2/lib/io/read/table";
  export function parsing<T>(name: string, format: string, parse: () => T | Promise<T>): Promise<T>;
  export function tableOfBytes(name: string, bytes: Uint8Array, options: ReadOptions, depth?: number): Promise<Table>;
  export const isGzip: (bytes: Uint8Array) => boolean;
}
declare module "v2/lib/io/read/disk" {
  import type { ReadOptions } from "v2/lib/io/read/options";
  import type { Table } from "v2/lib/io/read/table";
  export function readTable(path: string, options?: ReadOptions): Promise<Table>;
}
declare module "v2/lib/io/download" {
  export interface Source {
    file: string;
    holds: string;
    credit: string;
    url: string;
    bytes?: number;
    sha256?: string;
    gitBlob?: string;
    optional?: boolean;
  }
  export interface DownloadOptions {
    attempts?: number;
    timeoutMs?: number;
    pauseMs?: number;
    onProgress?: (file: string, received: number, total?: number) => void;
  }
  export function sha256(bytes: Uint8Array): string;
  export function matchesChecksum(source: Source, bytes: Uint8Array): boolean;
  export function download(source: Source, options?: DownloadOptions): Promise<Uint8Array>;
}
declare module "v2/lib/io/sources" {
  import { type DownloadOptions, type Source } from "v2/lib/io/download";
  export const MANIFEST: {
    mirror: string;
    sources: Source[];
  };
  export interface DataOptions extends DownloadOptions {
    data?: string;
    cache?: string;
    mirror?: string;
    offline?: boolean;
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
declare module "v2/lib/io/us_places" {
  import type { Region } from "v2/lib/io/regions";
  import { type DataOptions } from "v2/lib/io/sources";
  export const NEW_YORK_CITY = "New York City, New York";
  export function readSource(file: string, headers: string[], options?: DataOptions): Promise<string[][]>;
  export function usAtlas<T>(file: string): T;
  export function looksAmerican(regions: Region[]): boolean;
  export function addCensusFacts(regions: Region[], options?: DataOptions): Promise<void>;
}
declare module "v2/lib/io/read_counts" {
  import type pl from "nodejs-polars";
  import type { ReadOptions } from "v2/lib/io/read/options";
  import { type Records } from "v2/lib/io/read/records";
  import type { Dataset } from "v2/lib/io/regions";
  import { type DataOptions } from "v2/lib/io/sources";
  export type CountsInput = string | readonly string[] | pl.DataFrame | Records;
  export function readCounts(input: CountsInput, options?: ReadOptions & DataOptions): Promise<Dataset>;
  export interface Vintage {
    asOf: string;
    data: Dataset;
  }
  export function readVintages(input: CountsInput, options?: ReadOptions & {
    latest?: number;
  }): Promise<Vintage[]>;
}
declare module "v2/lib/view/text" {
  export function escapeMarkup(text: string): string;
  export function escapeLatex(text: string): string;
  export function defuseFormula(text: string): string;
  export function printable(text: string): string;
  export function formatNumber(value: number, digits?: number): string;
  export function percent(share: number): string;
}
declare module "v2/lib/view/exhibit" {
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
    givenDates?: Pick<Claim, "reproduced" | "verdict">;
    inferred?: string;
  }
  export interface About {
    id: string;
    caption: string;
    counterparts?: string[];
    claims?: Claim[];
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
declare module "v2/lib/view/number_columns" {
  import type { Cell } from "v2/lib/view/table";
  export function columnFormat(cells: Cell[]): (cell: Cell) => string;
}
declare module "v2/lib/view/table" {
  import { type About, type Bundle, DISPLAY } from "v2/lib/view/exhibit";
  export type Cell = string | number | null | undefined;
  export class Table {
    readonly about: About;
    readonly headers: string[];
    readonly rows: Cell[][];
    constructor(about: About, headers: string[], rows: Cell[][]);
    get html(): string;
    get csv(): string;
    get latex(): string;
    get text(): string;
  }
}
declare module "v2/lib/sir/reports" {
  import type { Counts } from "v2/lib/sir/series";
  export interface CaseReport {
    first: number;
    last: number;
    count: number;
    slack: number;
    imported: number;
  }
  export function reportsOf({ cases, imported, reporting }: Counts): CaseReport[];
}
declare module "v2/lib/analysis/describe_counts" {
  import type pl from "nodejs-polars";
  import { type Warned } from "v2/lib/core/notice";
  import { Table } from "v2/lib/view/table";
  import type { Dataset, Region } from "v2/lib/io/regions";
  import type { Period } from "v2/lib/sir/series";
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
    total: number;
    counts: PeriodCount[];
    standing?: Region["standing"];
  }
  export function describeCounts(data: Dataset, regions?: Region[]): CountsDescription[];
  export function countsFrame(data: Dataset): Promise<pl.DataFrame>;
  export function readingTables({ readings }: Dataset, regions: CountsDescription[]): Table[];
}
declare module "v2/lib/io/progress" {
  export const PROGRESS_PREFIX = "\u2026 ";
  export function showProgress(label: string, unit?: string): (done: number, total?: number) => void;
  export function isFullRun(): boolean;
}
declare module "v2/lib/stats/cholesky_inverse" {
  export function choleskyInverse(matrix: ArrayLike<number>, size: number, isSound?: (pivot: number) => boolean): number[] | undefined;
}
declare module "v2/lib/stats/distributions" {
  export function twoSidedP(t: number, degrees: number): number;
  export function criticalT(degrees: number): number;
  export function normalQuantile(level: number): number;
  export function normalBelow(z: number): number;
  export function gammaBelow(x: number, shape: number): number;
  export function gammaQuantile(level: number, shape: number): number;
}
declare module "v2/lib/stats/least_squares" {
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
  export function leastSquares(x: readonly (readonly number[])[], y: readonly number[]): LeastSquares;
  export function dot(a: readonly number[], b: readonly number[]): number;
  export function estimateOf(fit: LeastSquares, column: number): Estimate;
  export function rowError(data: Regression, row: number, coefficients: ArrayLike<number>): number;
}
declare module "v2/lib/sir/under_reporting" {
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
}
declare module "v2/lib/sir/rows" {
  import type { Regression } from "v2/lib/stats/least_squares";
  import type { Series } from "v2/lib/sir/series";
  import { type UnderReporting } from "v2/lib/sir/under_reporting";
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
  export interface Flow {
    events: Float64Array;
    exposure: Float64Array;
  }
  export function flowsOf({ rows, x, y }: Regression, population?: number): {
    beta: Flow;
    gamma: Flow;
  };
  export function dailyRates(data: Regression): {
    beta: number[];
    gamma: number[];
  };
}
declare module "v2/lib/detect/exact/clean" {
  import type { Flow } from "v2/lib/sir/rows";
  export interface CleanFlow extends Flow {
    factors: Float64Array;
    excess: Float64Array;
    reported: Float64Array;
    known: number;
  }
  export function cleanFlow({ events: raw, exposure }: Flow): CleanFlow;
}
declare module "v2/lib/detect/exact/backlogs" {
  import type { Flow } from "v2/lib/sir/rows";
  import type { CleanFlow } from "v2/lib/detect/exact/clean";
  export type Flows = [beta: CleanFlow, gamma: CleanFlow];
  export function influentialOutliers([beta, gamma]: Flows, changes: number[]): number[];
  export function withExposures([beta, gamma]: Flows, other: {
    beta: Flow;
    gamma: Flow;
  }): Flows | undefined;
}
declare module "v2/lib/detect/exact/weights" {
  import type { Flow } from "v2/lib/sir/rows";
  import type { CleanFlow } from "v2/lib/detect/exact/clean";
  export function prefixSums(values: Float64Array): Float64Array;
  export function weighFlow(clean: CleanFlow, isOutlier: (day: number) => boolean, errorsPersist?: boolean): Flow;
}
declare module "v2/lib/detect/exact/cost" {
  import type { Flow } from "v2/lib/sir/rows";
  export type Cost = (from: number, to: number) => number;
  export class PoissonCost {
    constructor({ events, exposure }: Flow);
    rate(from: number, to: number): number;
    cost(from: number, to: number): number;
  }
}
declare module "v2/lib/detect/exact/search" {
  import type { Cost } from "v2/lib/detect/exact/cost";
  export function penalisedSearch(cost: Cost, days: number, penalty: number, shortest: number): number[];
  export function fixedSearch(cost: Cost, days: number, count: number, shortest: number): number[];
}
declare module "v2/lib/detect/exact/detector" {
  import { type Phantom } from "v2/lib/sir/rows";
  import type { Regression } from "v2/lib/stats/least_squares";
  import { type Cost } from "v2/lib/detect/exact/cost";
  export const SHORTEST_SEGMENT = 14;
  export interface ExactOptions {
    sensitivity?: number;
    shortestSegment?: number;
    changes?: number;
  }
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
  export function dayQuantiles(cost: Cost, from: number, to: number, shortest: number): number[];
  export function detectExactly(data: Regression, population?: number, { sensitivity, shortestSegment, changes: count }?: ExactOptions, errorsPersist?: boolean): ExactDetection;
}
declare module "v2/lib/core/random" {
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
declare module "v2/lib/stats/kmeans" {
  import { type Random } from "v2/lib/core/random";
  export function kmeansSplits(sorted: ArrayLike<number>, mostClusters: number): number[][];
  export function randomSplit(sorted: ArrayLike<number>, k: number, random: Random): number[];
  export function splitsOf(sorted: ArrayLike<number>, mostClusters: number, random?: Random): number[][];
}
declare module "v2/lib/detect/clusters" {
  import { type Random } from "v2/lib/core/random";
  export interface ClusterRule {
    few: number;
    reach: number;
    seed: number;
    random?: Random;
  }
  export function clusterCandidates(rows: number[], { few, reach, seed, random }: ClusterRule): number[][];
}
declare module "v2/lib/detect/blocks" {
  import type { Regression } from "v2/lib/stats/least_squares";
  export interface BlockSums {
    blocks: number;
    predictors: number;
    responses: number;
    gram: Float64Array;
    moments: Float64Array;
  }
  export type JumpSolver = (theta: Float64Array, lambda: number) => number;
  export function blockOfRow(row: number, blockRows: number, blocks: number): number;
  export function heldOutRows(rows: number, blockRows: number): number[];
  export function blockSums(data: Regression, blockRows: number, skipped?: readonly number[]): BlockSums;
}
declare module "v2/lib/detect/authors_update" {
  import type { BlockSums, JumpSolver } from "v2/lib/detect/blocks";
  export function softThreshold(value: number, amount: number): number;
  export type Sweep = (theta: Float64Array, lambda: number) => number;
  export function generalSweep(sums: BlockSums): Sweep;
  export function pairSweep(sums: BlockSums): Sweep;
  export function authorsUpdate(sums: BlockSums): JumpSolver;
}
declare module "v2/lib/detect/converged_lasso" {
  import type { BlockSums, JumpSolver } from "v2/lib/detect/blocks";
  export function convergedLasso(sums: BlockSums): JumpSolver;
}
declare module "v2/lib/detect/jumps" {
  import { type Regression } from "v2/lib/stats/least_squares";
  import { authorsUpdate } from "v2/lib/detect/authors_update";
  import { convergedLasso } from "v2/lib/detect/converged_lasso";
  export const LAMBDAS: readonly number[];
  const SOLVERS: {
    authors: typeof authorsUpdate;
    converged: typeof convergedLasso;
  };
  export type Solver = keyof typeof SOLVERS;
  export interface JumpOptions {
    lambdas?: readonly number[] | "from-data";
    solver?: Solver;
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
  export function perBlock(flat: Float64Array, width: number): number[][];
  export function runningTotals(theta: Float64Array, width: number): Float64Array;
  export function estimateJumps(data: Regression, blockRows: number, options: JumpOptions): Jumps;
}
declare module "v2/lib/detect/day_search" {
  import { type Regression } from "v2/lib/stats/least_squares";
  import type { Jumps } from "v2/lib/detect/jumps";
  export interface DaySearch {
    row: number;
    trials: {
      row: number;
      score: number;
    }[];
  }
  export function searchDays(data: Regression, step1: Jumps, clusters: number[][]): DaySearch[];
}
declare module "v2/lib/detect/threshold" {
  import type { Random } from "v2/lib/core/random";
  import { type Regression } from "v2/lib/stats/least_squares";
  import type { Jumps } from "v2/lib/detect/jumps";
  export const EDGE_BLOCKS = 3;
  export type Criterion = number | "plain";
  export function jumpSizes({ jumps }: Jumps): number[];
  export function thresholdByBic(data: Regression, step1: Jumps, criterion: Criterion, random?: Random): number[];
  export function thresholdOnce(step1: Jumps): number[];
}
declare module "v2/lib/detect/paper_detector" {
  import type { Regression } from "v2/lib/stats/least_squares";
  import { type ClusterRule } from "v2/lib/detect/clusters";
  import { type DaySearch } from "v2/lib/detect/day_search";
  import { type JumpOptions, type Jumps } from "v2/lib/detect/jumps";
  import { type Criterion } from "v2/lib/detect/threshold";
  export const LEAST_BLOCKS: number;
  export const BLOCK_DAYS = 7;
  export interface PaperOptions extends Pick<JumpOptions, "lambdas" | "solver"> {
    blockDays?: number;
    criterion?: Criterion;
    clustering?: "exact" | "random";
    seed?: number;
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
  }
  export function locateChanges(data: Regression, step1: Jumps, keptBlocks: number[], rule: ClusterRule): BlockDetection;
  export function detectByPaper(data: Regression, options?: PaperOptions): PaperDetection;
}
declare module "v2/lib/sir/reporting_gaps" {
  import { type Series } from "v2/lib/sir/series";
  export function reportingGaps({ infected, removed }: Series): [from: number, to: number][];
  export function fillReportingGaps(series: Series): Series;
}
declare module "v2/lib/sir/segment_rates" {
  import { type Estimate, type LeastSquares, type Regression } from "v2/lib/stats/least_squares";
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
declare module "v2/lib/models/checks" {
  import { type Notice } from "v2/lib/core/notice";
  import type { ExactDetection } from "v2/lib/detect/exact/detector";
  import type { PaperDetection } from "v2/lib/detect/paper_detector";
  import type { Segment } from "v2/lib/sir/segment_rates";
  import { type Series } from "v2/lib/sir/series";
  export function checkSeries(series: Series): void;
  export function fitNotices({ series, method, segments, detection }: {
    series: Series;
    method: "paper" | "exact";
    segments: Segment[];
    detection?: PaperDetection | ExactDetection;
  }): Notice[];
}
declare module "v2/lib/models/neighbors" {
  import type { Series } from "v2/lib/sir/series";
  import type { UnderReporting } from "v2/lib/sir/under_reporting";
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
declare module "v2/lib/models/model2" {
  import { type Segment } from "v2/lib/sir/segment_rates";
  import type { Series } from "v2/lib/sir/series";
  import type { UnderReporting } from "v2/lib/sir/under_reporting";
  import { type Estimate, type LeastSquares, type Regression } from "v2/lib/stats/least_squares";
  import type { Model1 } from "v2/lib/models/model1";
  import { type Neighbor } from "v2/lib/models/neighbors";
  export interface Model2 {
    neighbors: Neighbor[];
    alpha: Estimate;
    segments: Segment[];
    residuals: number[];
  }
  export function spatialTerm(target: Series, neighbors: readonly Neighbor[], underReporting: UnderReporting): Float64Array;
  export function fitWithTerm(rows: Regression, changeRows: readonly number[], term: Float64Array, outlierDays: readonly number[]): LeastSquares;
  export function fitModel2(model1: Model1, neighbors: Neighbor[]): Model2;
}
declare module "v2/lib/sir/artefacts" {
  import type { CaseReport } from "v2/lib/sir/reports";
  export interface WeighedReport extends CaseReport {
    factor: number;
  }
  export const lengthOf: ({ first, last }: CaseReport) => number;
  export const rateOf: (report: WeighedReport) => number;
  export const LONGEST_SILENCE = 13;
  export function joinBacklogs(reports: CaseReport[]): CaseReport[];
  export function spreadEvenly(reports: CaseReport[], days: number): Float64Array;
  export function weekdayFactors(reports: CaseReport[], days: number): Float64Array;
  export function weighReports(reports: CaseReport[], factors: Float64Array): WeighedReport[];
  export function scatterOf(reports: WeighedReport[]): number;
  export function findOutliers(reports: WeighedReport[]): number[];
  export function unrestOf(reports: WeighedReport[]): number[];
}
declare module "v2/lib/sir/generation_time" {
  export interface Duration {
    mean: number;
    sd: number;
  }
  export const GENERATION_TIMES: Record<string, Duration & {
    source: string;
  }>;
  export type GenerationTime = string | number | {
    mean: number;
    sd?: number;
  };
  export function generationTimeOf(given?: GenerationTime): Duration;
  export function generationWeights({ mean, sd }: Duration): Float64Array;
  export function infectiousness(cases: ArrayLike<number>, day: number, weights: Float64Array): number;
  export function growthRateOf(reproductionNumber: number, weights: Float64Array): number;
}
declare module "v2/lib/sir/last_days" {
  import { type WeighedReport } from "v2/lib/sir/artefacts";
  export function firstIncompleteDay(all: WeighedReport[]): number | undefined;
  export function stopsAbruptly(reports: WeighedReport[], from: number): boolean;
}
declare module "v2/lib/sir/clean_reports" {
  import { type WeighedReport } from "v2/lib/sir/artefacts";
  import { type CaseReport } from "v2/lib/sir/reports";
  import type { Counts } from "v2/lib/sir/series";
  export interface CleanReports {
    days: number;
    reports: WeighedReport[];
    given: CaseReport[];
    factors: Float64Array;
    startsFromZero: boolean;
    backlogDays: number[];
    outlierDays: number[];
    incompleteFrom?: number;
  }
  export function cleanReports(counts: Counts, from?: number, incompleteDays?: number): CleanReports;
  export function levelCases({ reports, days }: CleanReports): Float64Array;
}
declare module "v2/lib/models/renewal/incidence" {
  import { type CleanReports } from "v2/lib/sir/clean_reports";
  import { type Duration } from "v2/lib/sir/generation_time";
  export interface Outbreak extends CleanReports {
    weights: Float64Array;
    meanGeneration: number;
    level: Float64Array;
    earlier: Float64Array;
    spillover: Float64Array;
    unrest: number[];
  }
  export interface Incidence {
    cases: Float64Array;
    imported: Float64Array;
    exposure: Float64Array;
  }
  export function outbreakOf(clean: CleanReports, generationTime: Duration): Outbreak;
  export function incidenceOf(outbreak: Outbreak, logR?: Float64Array): Incidence;
}
declare module "v2/lib/models/renewal/linearise" {
  import { type Incidence, type Outbreak } from "v2/lib/models/renewal/incidence";
  export const LEAST_EXPOSURE = 0.1;
  export interface Linearised {
    incidence: Incidence;
    around: Float64Array;
    caused: Float64Array;
    seen: Float64Array;
    echo: Float64Array;
    bias: Float64Array;
    poisson: Float64Array;
    relative: Float64Array;
    keep: Float64Array;
    gain: Float64Array;
    share: Float64Array;
    carry: Float64Array;
    reportPoisson: Float64Array;
    reportRelative: Float64Array;
    censoring: Float64Array;
  }
  export function linearise(outbreak: Outbreak, logR: Float64Array): Linearised;
}
declare module "v2/lib/models/renewal/kalman" {
  import type { Linearised } from "v2/lib/models/renewal/linearise";
  export interface Noise {
    poisson: number;
    relative: number;
    inherited: number;
    drift: number;
    wander: number;
  }
  export const STEP_VARIANCE: number;
  export function filter(model: Linearised, noise: Noise, isStep: Uint8Array, trace?: Float64Array): number;
  export interface Smoothed {
    logR: Float64Array;
    variance: Float64Array;
    score: Float64Array;
    information: Float64Array;
  }
  export function smooth(model: Linearised, noise: Noise, isStep: Uint8Array): Smoothed;
}
declare module "v2/lib/models/renewal/noise" {
  import { type Noise } from "v2/lib/models/renewal/kalman";
  import type { Linearised } from "v2/lib/models/renewal/linearise";
  export const FIRST_NOISE: Noise;
  export const STIFF_NOISE: Noise;
  export const COUNT_NOISE: readonly ["relative", "poisson", "inherited"];
  export function fitNoise(model: Linearised, isStep: Uint8Array, start: Noise, strides: readonly number[], keys?: readonly (keyof Noise)[]): {
    noise: Noise;
    logLikelihood: number;
  };
  export function logPriorOf({ drift, wander }: Noise): number;
}
declare module "v2/lib/models/renewal/steps" {
  import { type Noise } from "v2/lib/models/renewal/kalman";
  import type { Linearised } from "v2/lib/models/renewal/linearise";
  export interface Step {
    day: number;
    size: number;
    from: number;
    happened: Float64Array;
    dayVariance: number;
    logOdds: number;
    logPrior: number;
  }
  export function markSteps(days: number, steps: readonly number[]): Uint8Array;
  export function weighSteps(model: Linearised, noise: Noise, candidates: readonly number[], current: readonly (Step | undefined)[] | "all"): (Step | undefined)[];
}
declare module "v2/lib/models/renewal/path" {
  import { type Outbreak } from "v2/lib/models/renewal/incidence";
  import { type Noise, type Smoothed } from "v2/lib/models/renewal/kalman";
  import { type Linearised } from "v2/lib/models/renewal/linearise";
  import { type Step } from "v2/lib/models/renewal/steps";
  export interface Path extends Smoothed {
    model: Linearised;
    noise: Noise;
    steps: (Step | undefined)[];
  }
  export function driftingPath(outbreak: Outbreak): Path;
  export function steppedPath(outbreak: Outbreak, drifting: Path, candidates: number[]): Path;
  export function evidenceOfChange({ model, noise, steps }: Path): number;
  export function logRQuantiles(path: Path, day: number, deviations: readonly number[]): number[];
}
declare module "v2/lib/models/renewal/segments" {
  import { PoissonCost } from "v2/lib/detect/exact/cost";
  import { type ExactOptions } from "v2/lib/detect/exact/detector";
  import type { Flow } from "v2/lib/sir/rows";
  import type { Estimate } from "v2/lib/stats/least_squares";
  import type { Outbreak } from "v2/lib/models/renewal/incidence";
  import { type Path } from "v2/lib/models/renewal/path";
  export function weighedFlow(outbreak: Outbreak, { model }: Path): Flow;
  export function penaltyOf(days: number, { sensitivity }: ExactOptions): number;
  export function findChanges(outbreak: Outbreak, flow: Flow, options: ExactOptions): number[];
  export function borneOut({ days, meanGeneration }: Outbreak, path: Path, changes: number[], sensitivity?: number): number[];
  export function turnInterval(flow: Flow, poisson: PoissonCost, marks: number[]): [number, number];
  export function levelOf(flow: Flow, from: number, to: number): Estimate;
}
declare module "v2/lib/models/renewal/estimate" {
  import type { ExactOptions } from "v2/lib/detect/exact/detector";
  import type { Estimate } from "v2/lib/stats/least_squares";
  import type { Outbreak } from "v2/lib/models/renewal/incidence";
  import { type Path } from "v2/lib/models/renewal/path";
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
  }
  export interface RenewalEstimate {
    outbreak: Outbreak;
    path: Path;
    daily: DailyR[];
    changes: RChange[];
    levels: Estimate[];
    endedOn?: number;
  }
  export const NO_R: DailyR;
  export function estimateRenewal(outbreak: Outbreak, options?: ExactOptions, given?: number[], lag?: number): RenewalEstimate;
}
declare module "v2/lib/models/renewal/notices" {
  import { type Notice } from "v2/lib/core/notice";
  import type { Renewal } from "v2/lib/models/renewal/fit";
  export function incompleteNotice(start: string, from: number, days: number, fate?: string): Notice;
  export function lastDaysNotices({ start, options, estimate }: Renewal, fate?: string): Notice[];
  export function renewalNotices(renewal: Renewal): Notice[];
}
declare module "v2/lib/models/renewal/fit" {
  import type { ExactOptions } from "v2/lib/detect/exact/detector";
  import { type Duration, type GenerationTime } from "v2/lib/sir/generation_time";
  import { type Counts, type Series } from "v2/lib/sir/series";
  import type { Model1 } from "v2/lib/models/model1";
  import { type DailyR, type RenewalEstimate } from "v2/lib/models/renewal/estimate";
  import { type Outbreak } from "v2/lib/models/renewal/incidence";
  export interface RenewalOptions extends ExactOptions {
    generationTime?: GenerationTime;
    delay?: number | {
      mean: number;
      sd?: number;
    };
    incompleteDays?: number;
    changePoints?: readonly string[];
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
  }
  export const lagOf: ({ delay }: Pick<Renewal, "delay">) => number;
  export function renewalOf(outbreak: Outbreak, start: string, options: RenewalOptions): Renewal;
  export function estimateR(counts: Counts, options?: RenewalOptions & {
    from?: string;
  }): Renewal;
  export function renewalModel(series: Series, renewal: Renewal): Model1;
}
declare module "v2/lib/models/model1" {
  import { type Warned } from "v2/lib/core/notice";
  import { type ExactChange, type ExactDetection, type ExactOptions } from "v2/lib/detect/exact/detector";
  import { type PaperDetection, type PaperOptions } from "v2/lib/detect/paper_detector";
  import { type Segment } from "v2/lib/sir/segment_rates";
  import { type Series } from "v2/lib/sir/series";
  import { type UnderReporting, type UnderReportingSearch } from "v2/lib/sir/under_reporting";
  import type { Regression } from "v2/lib/stats/least_squares";
  import type { Neighbor } from "v2/lib/models/neighbors";
  import type { RChange } from "v2/lib/models/renewal/estimate";
  import type { Renewal } from "v2/lib/models/renewal/fit";
  export const METHODS: readonly ["paper", "exact"];
  export type Method = typeof METHODS[number];
  export interface Model1Options extends PaperOptions, ExactOptions {
    method?: Method;
    underReporting?: UnderReportingSearch;
    changePoints?: readonly string[];
    changeRows?: readonly number[];
  }
  export interface ChangePoint extends Partial<Pick<ExactChange, "moved" | "ratio">> {
    date: string;
    interval?: [string, string];
    shape?: RChange["shape"];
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
    renewal?: Renewal;
  }
  export function fitModel1(series: Series, options?: Model1Options, neighbors?: readonly Neighbor[]): Model1;
}
declare module "v2/lib/analysis/defaults" {
  import type { Dataset, Region } from "v2/lib/io/regions";
  import type { Method } from "v2/lib/models/model1";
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
declare module "v2/lib/sir/compartments" {
  import type { Counts, Series } from "v2/lib/sir/series";
  export const REMOVED_PER_DEATH = 11;
  export const INFECTIOUS_DAYS = 14;
  export interface RemovalOptions {
    removedPerDeath?: number;
    infectiousDays?: number;
  }
  export function removalRule(counts: Counts, options?: RemovalOptions): "recovered" | "deaths" | "period";
  export function toSeries(counts: Counts, options?: RemovalOptions): Series;
}
declare module "v2/lib/paper/settings" {
  import type { AnalysisData, RegionDefaults } from "v2/lib/analysis/defaults";
  import type { Region } from "v2/lib/io/regions";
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
  export const INFERRED: Record<string, {
    a?: number;
    removedPerDeath?: number;
  }>;
  export function settingsFor({ region, parent }: Pick<Region, "region" | "parent">): RegionDefaults & Required<Pick<RegionDefaults, keyof typeof USUAL>>;
  export function withPaperDefaults(data: PaperData): AnalysisData;
  export function shortName(region: string): string;
}
declare module "v2/lib/paper/data" {
  import { type DataOptions } from "v2/lib/io/sources";
  import type { PaperData } from "v2/lib/paper/settings";
  export const AUTHORS_COUNTY_FILE = "counties-05-12.csv";
  export function loadStates(options?: DataOptions): Promise<PaperData>;
  export function fetchAuthorsCounties(options?: DataOptions): Promise<string | undefined>;
  export function loadCounties(options?: DataOptions & {
    countyFile?: string;
  }): Promise<PaperData>;
  export function loadTesting(options?: DataOptions): Promise<{
    start: string;
    tests: Map<string, number[]>;
  }>;
}
declare module "v2/lib/forecast/scores" {
  export interface RelativeError {
    mean: number | null;
    sd: number | null;
  }
  export function relativeErrors(predicted: readonly number[], observed: readonly number[]): number[];
  export function mrpe(predicted: readonly number[], observed: readonly number[]): RelativeError;
  export function weightedIntervalScore(levels: readonly number[], quantiles: readonly number[], observed: number): number;
}
declare module "v2/lib/forecast/evaluate" {
  import { type Notice, type Warned } from "v2/lib/core/notice";
  import { type Pair, type Series } from "v2/lib/sir/series";
  import { type RelativeError } from "v2/lib/forecast/scores";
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
declare module "v2/lib/forecast/baselines/simple" {
  import { type Forecaster } from "v2/lib/forecast/evaluate";
  export const SIMPLE_RULES: Record<string, (past: readonly number[], ahead: number) => number>;
  export function simpleForecasters(): Forecaster[];
}
declare module "v2/lib/forecast/quantile/intervals" {
  export const LEVELS: readonly number[];
  export interface Target {
    first: number;
    last: number;
  }
  export type PointForecasts = (origin: number) => readonly number[];
  export function errorQuantiles(daily: readonly number[], forecasts: PointForecasts, { first, last }: Target): (today: number) => number[];
}
declare module "v2/lib/forecast/backtest" {
  import { type PointForecasts, type Target } from "v2/lib/forecast/quantile/intervals";
  export const TARGETS: Record<string, Target>;
  export const REFERENCE_METHOD = "Same weekday";
  export interface Score {
    method: string;
    target: string;
    origins: number;
    mae: number;
    wis: number;
    coverage50: number;
    coverage90: number;
  }
  export function simplePointForecasts(daily: readonly number[], days: number): Record<string, PointForecasts>;
  export interface Span {
    origins: number[];
    days: number;
  }
  export function scoreMethod(method: string, forecasts: PointForecasts, daily: readonly number[], spans: Span[]): Score[][];
  export type Outcome = Pick<Score, "mae" | "wis" | "coverage50" | "coverage90">;
  export function outcomeOf(quantiles: number[], observed: number): Outcome;
  export function meanScore(method: string, target: string, outcomes: Outcome[]): Score;
  export interface PooledScore extends Score {
    regions: number;
    relativeMae: number | null;
    relativeWis: number | null;
  }
  export function poolScores(byRegion: Score[][]): PooledScore[];
}
declare module "v2/lib/io/pool" {
  import { type Diagnosis } from "v2/lib/core/input_error";
  export const MOST_WORKERS = 256;
  export interface PoolOptions {
    workers?: number;
    onProgress?: (done: number, total: number) => void;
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
declare module "v2/lib/forecast/quantile/settings" {
  export const SETTINGS: {
    weekdayGain: number;
    levelGain: number;
    backlogCap: number;
    catchUp: number;
    recency: number;
    weeklyGrowth: number;
    sirGrowth: number;
    spatialGrowth: number;
    damping: number;
  };
  export type Settings = typeof SETTINGS;
}
declare module "v2/lib/forecast/quantile/track" {
  import type { Settings } from "v2/lib/forecast/quantile/settings";
  export interface DayState {
    week: number;
    level: number;
    weeklyGrowth: number;
    sirGrowth: number;
    factors: number[];
    reports: boolean[];
    silentDays: number;
  }
  export function trackCases(daily: readonly number[], settings: Settings): DayState[];
  export function projectCases(state: DayState, today: number, days: number, spatialGrowth: number, settings: Settings): number[];
}
declare module "v2/lib/forecast/quantile/forecaster" {
  import type { Counts } from "v2/lib/sir/series";
  import { type PointForecasts } from "v2/lib/forecast/quantile/intervals";
  import { type Settings } from "v2/lib/forecast/quantile/settings";
  import { type DayState } from "v2/lib/forecast/quantile/track";
  export const LONGEST_HORIZON = 28;
  export const LEAST_FORECAST_DAYS = 15;
  export function dailyCases(counts: Counts): number[];
  export function commonGrowth(regions: readonly Counts[], settings?: Settings): Map<number, number>;
  export function remembered(forecasts: PointForecasts): PointForecasts;
  export function projectionsOf(states: DayState[], start: number, growth?: Map<number, number>, settings?: Settings): PointForecasts;
}
declare module "v2/lib/forecast/hybrid/history" {
  import type { Counts } from "v2/lib/sir/series";
  export const WEEKS_AHEAD = 4;
  export interface CaseHistory {
    region: string;
    first: number;
    last: number;
    isWeekly: boolean;
    nearest: string[];
    reported(day: number): number;
    reportedWeek(day: number): number;
    level(day: number): number;
    growth(day: number): number;
    projection(day: number): readonly number[];
    weekEnd(day: number): number;
  }
  export function historyOf(counts: Counts, nearest?: string[], common?: Map<number, number>): CaseHistory;
}
declare module "v2/lib/stats/median_regression" {
  export function medianRegression(x: Float64Array, y: Float64Array, weights: Float64Array, ridge: number): number[];
}
declare module "v2/lib/forecast/hybrid/regressors" {
  import { type CaseHistory } from "v2/lib/forecast/hybrid/history";
  export const PARTS: readonly ["own dynamics", "other regions", "recent errors", "season"];
  export type Part = typeof PARTS[number];
  export interface WeekRow {
    history: CaseHistory;
    day: number;
    unit: number;
    level: number;
    projected: number[];
    outcomes: number[];
    values: number[];
    season: number[];
    chance: number;
    unrest: number;
    isWhole: boolean;
  }
  export const REGRESSORS: {
    part: Part;
    isSlow?: boolean;
  }[];
  export const toRoot: (count: number, unit: number) => number;
  export function toCount(root: number, unit: number): number;
  export function rowsOf(histories: CaseHistory[], origin: number, back?: number): WeekRow[];
}
declare module "v2/lib/forecast/hybrid/learn" {
  import { type Part, type WeekRow } from "v2/lib/forecast/hybrid/regressors";
  export const PATHS = 201;
  export interface WeekModel {
    median(row: WeekRow): number;
    spread(row: WeekRow): number;
    errors: number[];
  }
  export function learnWeek(all: WeekRow[], week: number, parts: readonly Part[], overlap: number): WeekModel;
}
declare module "v2/lib/forecast/hybrid/weeks" {
  import { type CaseHistory } from "v2/lib/forecast/hybrid/history";
  import { type Part } from "v2/lib/forecast/hybrid/regressors";
  export type WeekTotals = number[][];
  export function weekForecaster(histories: CaseHistory[], origin: number): (parts?: readonly Part[]) => Map<CaseHistory, WeekTotals>;
  export function weekQuantiles(totals: readonly number[]): number[];
}
declare module "v2/lib/forecast/hybrid/paths" {
  import { type CaseHistory } from "v2/lib/forecast/hybrid/history";
  import type { WeekTotals } from "v2/lib/forecast/hybrid/weeks";
  export function pathSampler(history: CaseHistory): (origin: number, totals: WeekTotals, weeks?: number) => number[][];
}
declare module "v2/lib/io/faults" {
  import { type Warned } from "v2/lib/core/notice";
  import { type Counts } from "v2/lib/sir/series";
  export function countsUntil<T extends Counts>(counts: T, date: string): T;
  export function handleFaults<T extends Counts>(counts: T, judgedTo?: string): T & Required<Warned>;
}
declare module "v2/lib/models/var" {
  import { type Regression } from "v2/lib/stats/least_squares";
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
declare module "v2/lib/models/model3" {
  import { type JumpOptions } from "v2/lib/detect/jumps";
  import { type BlockDetection } from "v2/lib/detect/paper_detector";
  import type { Model1 } from "v2/lib/models/model1";
  import type { Model2 } from "v2/lib/models/model2";
  import { type Var } from "v2/lib/models/var";
  export interface Model3Options {
    residualBreaks?: readonly string[];
    varLag?: number;
    seed?: number;
  }
  export interface Model3 {
    errors: number[][];
    breaks: string[];
    pieces: Var[];
    residuals: number[][];
  }
  export function searchBreaks(errors: number[][], lag: number, seed: number, lambdas?: JumpOptions["lambdas"]): BlockDetection | undefined;
  export function fitModel3(model1: Model1, model2: Model2, options?: Model3Options): Model3;
  export const ACF_LAGS = 20;
  export function residualAcf(residuals: number[][], column: number): number[];
}
declare module "v2/lib/models/renewal/spillover" {
  import { type Series } from "v2/lib/sir/series";
  import type { Model1 } from "v2/lib/models/model1";
  import type { Model2 } from "v2/lib/models/model2";
  import type { Neighbor } from "v2/lib/models/neighbors";
  export function renewalIncrements({ renewal, spatial }: Model1 & {
    spatial?: Pick<Model2, "neighbors" | "alpha">;
  }, series: Series): (row: number) => number;
  export function addSpillover(model1: Model1, neighbors: Neighbor[]): Model1 & {
    spatial: Model2;
  };
}
declare module "v2/lib/models/hybrid" {
  import { type Pair, type Series } from "v2/lib/sir/series";
  import { type Model1 } from "v2/lib/models/model1";
  import { type Model2 } from "v2/lib/models/model2";
  import { type Model3, type Model3Options } from "v2/lib/models/model3";
  import { type Candidate } from "v2/lib/models/neighbors";
  export const MODELS: readonly ["1", "2.1", "2.2", "2.3", "2.4", "3"];
  export type ModelName = typeof MODELS[number];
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
  export function extendModel(model1: Model1, model: ModelName, { nearby, pool, similarityOver }?: Surroundings, options?: Model3Options): Hybrid;
  export function expectedIncrements(fit: Hybrid, series?: Series, firstStep?: number): Pair<number[]>;
  export function fittedPath(fit: Hybrid): Pair<number[]>;
}
declare module "v2/lib/analysis/prepare_region" {
  import { type Notice } from "v2/lib/core/notice";
  import { type Region } from "v2/lib/io/regions";
  import type { ModelName } from "v2/lib/models/hybrid";
  import type { Method, Model1Options } from "v2/lib/models/model1";
  import type { Model3Options } from "v2/lib/models/model3";
  import type { RenewalOptions } from "v2/lib/models/renewal/fit";
  import { type RemovalOptions } from "v2/lib/sir/compartments";
  import { type Series } from "v2/lib/sir/series";
  import { type AnalysisData, type RegionDefaults } from "v2/lib/analysis/defaults";
  export const FORMS: readonly ["renewal", "sir"];
  export type Form = typeof FORMS[number];
  export interface FitOptions extends Model1Options, Model3Options, RemovalOptions, RenewalOptions {
    form?: Form;
    region?: string;
    model?: ModelName;
    from?: string;
    to?: string;
    testDays?: number;
    population?: number;
    neighbors?: readonly string[];
    neighborMiles?: number;
    lookAhead?: boolean;
  }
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
}
declare module "v2/lib/analysis/surroundings" {
  import { type Notice } from "v2/lib/core/notice";
  import { type Region } from "v2/lib/io/regions";
  import type { ModelName, Surroundings } from "v2/lib/models/hybrid";
  import { type AnalysisData } from "v2/lib/analysis/defaults";
  import type { FitOptions, PreparedRegion } from "v2/lib/analysis/prepare_region";
  export function milesApart(data: AnalysisData, region: Region, other: Region): number | undefined;
  export function surroundingsOf(prepared: PreparedRegion, model: ModelName, options: FitOptions): Surroundings & {
    notices: Notice[];
  };
}
declare module "v2/lib/analysis/forecast_pool" {
  import { type CaseHistory } from "v2/lib/forecast/hybrid/history";
  import type { Region } from "v2/lib/io/regions";
  import type { AnalysisData } from "v2/lib/analysis/defaults";
  export function poolOf(data: AnalysisData, region: Region): Region[];
  export function byPool(regions: Region[]): Region[][];
  export function historiesOf(data: AnalysisData, pool: Region[]): CaseHistory[];
  export function withLastDaysFilled(region: Region, stated?: number): Region;
}
declare module "v2/lib/analysis/backtest_origins" {
  import { type Outcome } from "v2/lib/forecast/backtest";
  import { type Part } from "v2/lib/forecast/hybrid/regressors";
  import type { AnalysisData } from "v2/lib/analysis/defaults";
  export const OUR_METHOD = "Ours";
  export interface Scored extends Outcome {
    region: string;
    origin: number;
    end: number;
    method: string;
    target: string;
    rank: number;
  }
  export interface OriginsJob {
    regions: string[];
    origins: number[];
    ablated: number[];
    vintage?: AnalysisData;
  }
  export const without: (part: Part) => string;
  export function scoreOrigins(job: OriginsJob, data: AnalysisData): Scored[];
  export const ORIGINS_TASK: {
    module: string;
    run: typeof scoreOrigins;
  };
}
declare module "v2/lib/analysis/backtest_parts" {
  import { type Part } from "v2/lib/forecast/hybrid/regressors";
  import { Table } from "v2/lib/view/table";
  import { type Scored } from "v2/lib/analysis/backtest_origins";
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
declare module "v2/lib/forecast/hybrid_projection" {
  import type { Hybrid } from "v2/lib/models/hybrid";
  import { type Series } from "v2/lib/sir/series";
  export function hybridProjection(fit: Hybrid, series: Series, horizon: number): (origin: number) => number[];
}
declare module "v2/lib/analysis/failure" {
  import { type Diagnosis } from "v2/lib/core/input_error";
  export interface Failure extends Diagnosis {
    region: string;
    error: string;
  }
  export function orFailure<T>(region: string, work: () => T): T | Failure;
}
declare module "v2/lib/analysis/backtest_region" {
  import { type Score, type Span } from "v2/lib/forecast/backtest";
  import { type Region } from "v2/lib/io/regions";
  import type { AnalysisData } from "v2/lib/analysis/defaults";
  export interface OriginPeriod {
    from?: string;
    to?: string;
  }
  export interface BacktestPlan {
    data: AnalysisData;
    periods: OriginPeriod[];
    every: number;
  }
  export function spanOf(region: Region, { from, to }: OriginPeriod, every: number): Span;
  export function backtestRegion(name: string, { data, periods, every }: BacktestPlan): Score[][];
  export const BACKTEST_TASK: {
    module: string;
    run: typeof backtestRegion;
  };
}
declare module "v2/lib/analysis/revisions" {
  import type { Vintage } from "v2/lib/io/read_counts";
  import type { Dataset } from "v2/lib/io/regions";
  export const VERSIONS_REMEMBERED = 8;
  export function withRevisionsExpected<Data extends Dataset>(data: Data, vintages?: readonly Vintage[]): Data;
}
declare module "v2/lib/analysis/backtest" {
  import { type PooledScore } from "v2/lib/forecast/backtest";
  import { type PoolOptions } from "v2/lib/io/pool";
  import type { Vintage } from "v2/lib/io/read_counts";
  import { Table } from "v2/lib/view/table";
  import { type PartScore } from "v2/lib/analysis/backtest_parts";
  import { type OriginPeriod } from "v2/lib/analysis/backtest_region";
  import { type AnalysisData } from "v2/lib/analysis/defaults";
  export interface BacktestOptions extends PoolOptions {
    region?: string;
    periods?: OriginPeriod[];
    every?: number;
    vintages?: Vintage[];
  }
  export interface Backtest extends OriginPeriod {
    scores: PooledScore[];
    calibration?: {
      level: number;
      below: number;
    }[];
    parts?: PartScore[];
  }
  export function backtest(given: AnalysisData, options?: BacktestOptions): Promise<Backtest[]>;
  export function backtestTable({ from, to, scores }: Backtest, id?: string): Table;
}
declare module "v2/lib/forecast/hybrid_forecaster" {
  import { type Hybrid } from "v2/lib/models/hybrid";
  import { type Forecaster } from "v2/lib/forecast/evaluate";
  export function hybridForecaster(fit: Hybrid): Forecaster;
}
declare module "v2/lib/models/trend_check" {
  import { type Notice } from "v2/lib/core/notice";
  import type { Model1 } from "v2/lib/models/model1";
  export interface ClearWeek {
    day: number;
    direction: 1 | -1;
  }
  export function clearWeeks(cases: readonly number[], least?: number): ClearWeek[];
  export function contradictedWeeks(weeks: ClearWeek[], r: (day: number) => number | null): ClearWeek[];
  export function contradictionNotices({ series, segments, changeRows }: Model1): Notice[];
}
declare module "v2/lib/analysis/answer" {
  import { type Renewal } from "v2/lib/models/renewal/fit";
  export function answerOf(whole: Renewal, local?: Renewal): string;
}
declare module "v2/lib/analysis/fit_region" {
  import { type Warned } from "v2/lib/core/notice";
  import { type Evaluation } from "v2/lib/forecast/evaluate";
  import { type Hybrid, type ModelName } from "v2/lib/models/hybrid";
  import { type ChangePoint, type Method } from "v2/lib/models/model1";
  import { type Renewal } from "v2/lib/models/renewal/fit";
  import type { Duration } from "v2/lib/sir/generation_time";
  import type { Segment } from "v2/lib/sir/segment_rates";
  import type { AnalysisData } from "v2/lib/analysis/defaults";
  import { type FitOptions, type Form } from "v2/lib/analysis/prepare_region";
  export interface RegionFit extends Hybrid {
    test?: Evaluation;
    reproduction?: Renewal;
    generationTime?: Duration;
    daily?: Renewal["daily"];
    answer?: string;
  }
  export function fitModels(data: AnalysisData, models: readonly ModelName[], options?: FitOptions): RegionFit[];
  export function fitRegion(data: AnalysisData, options?: FitOptions): RegionFit;
  export interface FitSummary extends Warned {
    region: string;
    answer?: string;
    form?: Form;
    method: Method;
    model: ModelName;
    generationTime?: Duration;
    delay?: Duration;
    daily?: Renewal["daily"];
    population: number | null;
    underReporting: {
      form: string;
      a: number | null;
    };
    changePoints: ChangePoint[];
    segments: Segment[];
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
    };
    test?: {
      days: number;
      mrpeI: number | null;
      mrpeR: number | null;
      sdI: number | null;
      sdR: number | null;
    };
  }
  export function summariseFit(fit: RegionFit): FitSummary;
}
declare module "v2/lib/analysis/fit_all" {
  import { type PoolOptions } from "v2/lib/io/pool";
  import type { AnalysisData } from "v2/lib/analysis/defaults";
  import { type Failure } from "v2/lib/analysis/failure";
  import { type FitSummary } from "v2/lib/analysis/fit_region";
  import type { FitOptions } from "v2/lib/analysis/prepare_region";
  export function fitJob(region: string, { data, options }: {
    data: AnalysisData;
    options: FitOptions;
  }): FitSummary | Failure;
  export function fitAll(data: AnalysisData, options?: FitOptions, pool?: PoolOptions): Promise<(FitSummary | Failure)[]>;
}
declare module "v2/lib/forecast/hybrid/forecast" {
  import type { Period } from "v2/lib/sir/series";
  import type { CaseHistory } from "v2/lib/forecast/hybrid/history";
  import { type WeekTotals } from "v2/lib/forecast/hybrid/weeks";
  export interface QuantileForecast {
    newCases: number;
    quantiles: Record<string, number>;
  }
  export interface CaseForecast {
    region: string;
    origin: string;
    period?: Period;
    days: (QuantileForecast & {
      date: string;
    })[];
    weeks: (QuantileForecast & {
      end: string;
    })[];
    paths?: number[][];
  }
  export function caseForecast(history: CaseHistory, origin: number, totals: WeekTotals, horizon: number): Required<CaseForecast>;
}
declare module "v2/lib/analysis/forecast_region" {
  import { type Warned } from "v2/lib/core/notice";
  import { type CaseForecast } from "v2/lib/forecast/hybrid/forecast";
  import type { Vintage } from "v2/lib/io/read_counts";
  import { type AnalysisData } from "v2/lib/analysis/defaults";
  import { type Failure } from "v2/lib/analysis/failure";
  export interface ForecastOptions {
    region?: string;
    to?: string;
    horizon?: number;
    incompleteDays?: number;
    paths?: boolean;
    vintages?: Vintage[];
  }
  export interface RegionForecast extends CaseForecast, Warned {
    fips?: string;
  }
  export function forecastRegion(given: AnalysisData, options?: ForecastOptions): RegionForecast;
  export function forecastAll(given: AnalysisData, options?: ForecastOptions): (RegionForecast | Failure)[];
}
declare module "v2/lib/analysis/hub_config" {
  import { InputError } from "v2/lib/core/input_error";
  type Value = string | number;
  interface Choices {
    required?: Value[] | null;
    optional?: Value[] | null;
  }
  export interface HubRules {
    columns: Record<string, Choices>;
    keys: Record<string, string>;
    dateColumn: string;
    step: number;
    levels: number[];
    samples: number;
    isWhole: boolean;
    least: number;
    most: number;
  }
  export const allowed: (choices?: Choices) => Value[];
  export function brokenRule(rule: string): InputError;
  export function hubRules(config: unknown, target: string): HubRules[];
}
declare module "v2/lib/analysis/hub_file" {
  import { type Warned } from "v2/lib/core/notice";
  import { type AnalysisData } from "v2/lib/analysis/defaults";
  import { type ForecastOptions } from "v2/lib/analysis/forecast_region";
  export interface HubOptions extends Omit<ForecastOptions, "horizon" | "paths"> {
    hubConfig: unknown;
    target: string;
    referenceDate?: string;
  }
  export function hubFile(given: AnalysisData, options: HubOptions): Required<Warned> & {
    csv: string;
    referenceDate: string;
  };
}
declare module "v2/lib/paper/analyses" {
  import * as backtests from "v2/lib/analysis/backtest";
  import * as fits from "v2/lib/analysis/fit_region";
  import * as forecasts from "v2/lib/analysis/forecast_region";
  import * as hubs from "v2/lib/analysis/hub_file";
  import * as preparation from "v2/lib/analysis/prepare_region";
  import { type PaperData } from "v2/lib/paper/settings";
  export const fitRegion: (data: PaperData, options?: preparation.FitOptions | undefined) => fits.RegionFit;
  export const fitAll: (data: PaperData, options?: preparation.FitOptions | undefined, pool?: import("v2/lib/io/pool").PoolOptions | undefined) => Promise<(import("v2/lib/mod").Failure | fits.FitSummary)[]>;
  export const forecastRegion: (data: PaperData, options?: forecasts.ForecastOptions | undefined) => forecasts.RegionForecast;
  export const forecastAll: (data: PaperData, options?: forecasts.ForecastOptions | undefined) => (import("v2/lib/mod").Failure | forecasts.RegionForecast)[];
  export const backtest: (data: PaperData, options?: backtests.BacktestOptions | undefined) => Promise<backtests.Backtest[]>;
  export const hubFile: (data: PaperData, options: hubs.HubOptions) => Required<import("v2/lib/core/notice").Warned> & {
    csv: string;
    referenceDate: string;
  };
  export const fitModels: (data: PaperData, models: readonly ("1" | "3" | "2.1" | "2.2" | "2.3" | "2.4")[], options?: preparation.FitOptions | undefined) => fits.RegionFit[];
  export const prepareRegion: (data: PaperData, found: import("v2/lib/mod").Region, options?: preparation.FitOptions | undefined) => preparation.PreparedRegion;
}
declare module "v2/lib/analysis/hubverse" {
  import type { RegionForecast } from "v2/lib/analysis/forecast_region";
  export function hubverseCsv(forecasts: RegionForecast[]): string;
}
declare module "v2/lib/forecast/baselines/neural/wat" {
  export const each: (count: number, line: (i: number) => string) => string;
  export const get: (name: string) => string;
  export const set: (name: string, value: string) => string;
  export const int: (value: number) => string;
  export const plus: (a: string, b: string) => string;
  export const times: (a: string, b: string) => string;
  export const splat: (value: number) => string;
  export const advance: (name: string, by: string) => string;
  export const declare: (kind: "param" | "local", type: string, names: string) => string;
  export const count: (counter: string, end: string, step: number, body: string) => string;
}
declare module "v2/lib/forecast/baselines/neural/multiply_kernel" {
  interface Tile {
    rows: number;
    vectors: number;
  }
  export const TILES: {
    usual: {
      rows: number;
      vectors: number;
    };
    flat: {
      rows: number;
      vectors: number;
    };
    single: {
      rows: number;
      vectors: number;
    };
    narrow: {
      rows: number;
      vectors: number;
    };
  };
  export function multiplyKernel(name: string, { rows, vectors }: Tile): string;
}
declare module "v2/lib/forecast/baselines/neural/kernels" {
  import { TILES } from "v2/lib/forecast/baselines/neural/multiply_kernel";
  export type Kernels = Record<keyof typeof TILES | "squash" | "transpose" | "logisticSlope", (...args: number[]) => void>;
  export function compileKernels(): Promise<WebAssembly.Module>;
}
declare module "v2/lib/forecast/baselines/neural/workspace" {
  export interface Tensor {
    rows: number;
    stride: number;
    data: Float32Array;
    at: number;
  }
  export class Workspace {
    constructor(kernels: WebAssembly.Module);
    tensor(rows: number, columns: number): Tensor;
    reset(): void;
    forward(output: Tensor, weights: Tensor, input: Tensor, samples: number, from?: number): void;
    backward(inputSlope: Tensor, weights: Tensor, slope: Tensor, samples: number): void;
    accumulate(gradient: Tensor, slope: Tensor, input: Tensor, flipped: Tensor, samples: number, from?: number): void;
    activate({ at, stride }: Tensor, kind: "tanh" | "logistic", from: number, to: number, samples?: number): void;
    throughLogistic(slope: Tensor, active: Tensor, samples: number): void;
  }
}
declare module "v2/lib/forecast/baselines/neural/dense" {
  import type { Tensor, Workspace } from "v2/lib/forecast/baselines/neural/workspace";
  export class Dense {
    readonly space: Workspace;
    readonly inputs: number;
    readonly capacity: number;
    readonly weights: Tensor;
    readonly gradient: Tensor;
    readonly inputSlope: Tensor;
    constructor(space: Workspace, inputs: number, outputs: number, capacity: number, initial: () => number);
    newInput(): Tensor;
    newOutput(): Tensor;
    forward(output: Tensor, input: Tensor, samples: number, from?: number): void;
    learn(slope: Tensor, input: Tensor, samples: number, from?: number): void;
    backward(slope: Tensor, samples: number): void;
  }
}
declare module "v2/lib/forecast/baselines/neural/optimisers" {
  import type { Dense } from "v2/lib/forecast/baselines/neural/dense";
  export type Optimiser = () => void;
  export function adam(layers: Dense[], rate: number): Optimiser;
  export function rprop(layers: Dense[]): Optimiser;
}
declare module "v2/lib/forecast/baselines/neural/lstm_network" {
  import { type Random } from "v2/lib/core/random";
  import { Dense } from "v2/lib/forecast/baselines/neural/dense";
  import type { Workspace } from "v2/lib/forecast/baselines/neural/workspace";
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
declare module "v2/lib/forecast/baselines/neural/training" {
  import { type Notice } from "v2/lib/core/notice";
  import type { Compartment, Series } from "v2/lib/sir/series";
  import type { Forecaster } from "v2/lib/forecast/evaluate";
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
declare module "v2/lib/forecast/baselines/neural/lstm" {
  import { type Architecture } from "v2/lib/forecast/baselines/neural/lstm_network";
  import { type NetworkOptions, type TrainedForecaster } from "v2/lib/forecast/baselines/neural/training";
  export const WINDOW_DAYS = 7;
  export const ARCHITECTURES: Architecture[];
  export function lstmForecaster(options: NetworkOptions & {
    architecture: Architecture;
  }): Promise<TrainedForecaster>;
}
declare module "v2/lib/io/checkpoints" {
  import { type PoolOptions, type Task } from "v2/lib/io/pool";
  export class Checkpoints {
    readonly folder: string;
    constructor(folder: string);
    map<Job, Result>(task: Task<Job, Result, undefined>, jobs: Job[], pool: PoolOptions): Promise<Result[]>;
    finish(): void;
  }
}
declare module "v2/lib/forecast/baselines/esir/gamma_terms" {
  export class GammaTerms {
    logGamma: number;
    digamma: number;
    at(x: number): this;
  }
}
declare module "v2/lib/forecast/baselines/esir/runge_kutta" {
  export class SirStep {
    infected: number;
    removed: number;
    dInfected: number;
    dRemoved: number;
    dBeta: number;
    dGamma: number;
    forward(infected: number, removed: number, beta: number, gamma: number): this;
    reverse(dInfected: number, dRemoved: number): this;
  }
}
declare module "v2/lib/forecast/baselines/esir/posterior" {
  export interface EsirData {
    infected: number[];
    removed: number[];
    modifier: number[];
  }
  export const PARAMETERS: readonly ["beta", "gamma", "kappa", "lambdaI", "lambdaR"];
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
declare module "v2/lib/stats/chain_diagnostics" {
  export interface ChainDiagnostics {
    rHat: number;
    effectiveSamples: number;
  }
  export function diagnoseChains(chains: readonly number[][]): ChainDiagnostics;
}
declare module "v2/lib/forecast/baselines/esir/hamiltonian" {
  import type { Random } from "v2/lib/core/random";
  import type { Target } from "v2/lib/forecast/baselines/esir/posterior";
  export function sampleChain(target: Target, start: Float64Array, { warmUp, draws }: {
    warmUp: number;
    draws: number;
  }, random: Random, record: (position: Float64Array) => void): void;
}
declare module "v2/lib/forecast/baselines/esir/sample" {
  import type { Random } from "v2/lib/core/random";
  import { type ChainDiagnostics } from "v2/lib/stats/chain_diagnostics";
  import { type EsirData } from "v2/lib/forecast/baselines/esir/posterior";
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
declare module "v2/lib/forecast/baselines/esir/forecaster" {
  import { type Random } from "v2/lib/core/random";
  import { type Pair, type Series } from "v2/lib/sir/series";
  import { type Forecaster } from "v2/lib/forecast/evaluate";
  import type { EsirData } from "v2/lib/forecast/baselines/esir/posterior";
  import { type Draw, type EsirSample, type SamplerOptions } from "v2/lib/forecast/baselines/esir/sample";
  export interface EsirOptions extends SamplerOptions {
    changePoints: readonly string[];
    modifiers: readonly number[];
    seed?: number;
    refit?: boolean;
  }
  export interface EsirForecaster extends Forecaster {
    warnings: string[];
    bands: Pair<[number, number]>[];
    first?: EsirSample;
  }
  export function esirData(series: Series, { changePoints, modifiers }: EsirOptions): EsirData;
  export function advanceState(draw: Draw, modifier: number, random: Random): Draw;
  export function observeState(draw: Draw, random: Random): Pair;
  export function esirForecaster(options: EsirOptions): EsirForecaster;
}
declare module "v2/lib/forecast/baselines/neural/perceptron" {
  import type { Random } from "v2/lib/core/random";
  import { Dense } from "v2/lib/forecast/baselines/neural/dense";
  import type { Workspace } from "v2/lib/forecast/baselines/neural/workspace";
  export class Perceptron {
    readonly layers: Dense[];
    constructor(space: Workspace, inputs: number, hidden: readonly number[], capacity: number, random: Random);
    predict(x: number[]): number;
    lossAndGradient(x: number[][], y: number[]): number;
    train(x: number[][], y: number[], mostSteps: number): number[];
  }
}
declare module "v2/lib/forecast/baselines/neural/ann" {
  import { type NetworkOptions, type TrainedForecaster } from "v2/lib/forecast/baselines/neural/training";
  export const HIDDEN_LAYERS: number[];
  export function hasTrend(values: number[]): boolean;
  export function selectLags(values: number[]): number[];
  export function annForecaster(options: NetworkOptions & {
    hiddenForRemoved?: number[];
  }): Promise<TrainedForecaster>;
}
declare module "v2/lib/paper/baselines/settings" {
  import type { Architecture } from "v2/lib/forecast/baselines/neural/lstm_network";
  import { type Series } from "v2/lib/sir/series";
  export interface BaselineSettings {
    changePoints: string[];
    modifiers: number[];
    since: string;
    architecture: Architecture;
    hiddenForRemoved?: number[];
  }
  export function baselineSettings(training: Series): BaselineSettings;
}
declare module "v2/lib/paper/baselines/run" {
  import type { EsirSample } from "v2/lib/forecast/baselines/esir/sample";
  import { type Evaluation } from "v2/lib/forecast/evaluate";
  import type { Pair, Series } from "v2/lib/sir/series";
  import type { BaselineSettings } from "v2/lib/paper/baselines/settings";
  export const BASELINES: readonly ["eSIR", "ANN", "LSTM"];
  export interface BaselineJob {
    method: typeof BASELINES[number];
    series: Series;
    testDays: number;
    settings: BaselineSettings;
    seed: number;
    refit: boolean;
  }
  export interface BaselineRun extends Evaluation {
    seconds: number;
    curves?: Record<string, number[]>;
    bands?: Pair<[number, number]>[];
    diagnostics?: EsirSample["diagnostics"];
    traces?: number[][];
  }
  export function runBaseline({ method, series, testDays, settings, seed, refit }: BaselineJob): Promise<BaselineRun>;
  export const BASELINE_TASK: {
    module: string;
    run: typeof runBaseline;
  };
}
declare module "v2/lib/paper/baselines/full_protocol" {
  import type { PoolOptions } from "v2/lib/io/pool";
  import { type BaselineJob, type BaselineRun } from "v2/lib/paper/baselines/run";
  export function runFullProtocol(jobs: BaselineJob[], pool: PoolOptions): Promise<{
    jobs: BaselineJob[];
    runs: BaselineRun[];
  }>;
}
declare module "v2/lib/paper/baselines/compare" {
  import type { Architecture } from "v2/lib/forecast/baselines/neural/lstm_network";
  import { type PoolOptions } from "v2/lib/io/pool";
  import { type Series } from "v2/lib/sir/series";
  import { type PaperData } from "v2/lib/paper/settings";
  import { type BaselineRun } from "v2/lib/paper/baselines/run";
  export interface CompareOptions extends PoolOptions {
    seeds?: number[];
    full?: boolean;
  }
  export interface Comparison {
    region: string;
    series: Series;
    architecture: Architecture;
    methods: BaselineRun[];
    repeats: BaselineRun[];
  }
  export function compareForecasters(data: PaperData, regions: string[], options?: CompareOptions): Promise<Comparison[]>;
}
declare module "v2/lib/simulate/scenarios" {
  import type { PaperOptions } from "v2/lib/detect/paper_detector";
  import type { UnderReportingSearch } from "v2/lib/sir/under_reporting";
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
declare module "v2/lib/simulate/generate" {
  import type { Random } from "v2/lib/core/random";
  import type { Series } from "v2/lib/sir/series";
  import { type Scenario } from "v2/lib/simulate/scenarios";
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
declare module "v2/lib/simulate/replicate" {
  import { type Method } from "v2/lib/models/model1";
  import { type Pair } from "v2/lib/sir/series";
  import { type Scenario } from "v2/lib/simulate/scenarios";
  export interface Trial {
    scenario: Scenario;
    replicate: number;
    seed?: number;
    method?: Method;
    blockDays?: number;
    correction?: number | "none";
    knownChanges?: boolean;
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
    errors: Record<string, Pair>;
  }
  export function runReplicate(trial: Trial): Replicate;
  export const REPLICATE_TASK: {
    module: string;
    run: typeof runReplicate;
  };
}
declare module "v2/lib/simulate/summarise" {
  import type { Replicate } from "v2/lib/simulate/replicate";
  import type { Scenario } from "v2/lib/simulate/scenarios";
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
  export function spreadOf(values: readonly number[]): Spread;
  export function selectedDay({ changeDays, days }: Scenario, found: number[], j: number): number | undefined;
  export type Matching = "order" | "date";
  export function summarise(scenario: Scenario, replicates: Replicate[], matching?: Matching): SimulationSummary;
}
declare module "v2/lib/analysis/simulate" {
  import { type PoolOptions } from "v2/lib/io/pool";
  import { type Replicate, type Trial } from "v2/lib/simulate/replicate";
  import { type SimulationSummary } from "v2/lib/simulate/summarise";
  export type Design = Omit<Trial, "replicate">;
  export interface Outcome extends Design {
    replicates: Replicate[];
    summary: SimulationSummary;
  }
  export interface SimulationOptions extends PoolOptions {
    replicates?: number;
  }
  export function simulate(designs: readonly Design[], options?: SimulationOptions): Promise<Outcome[]>;
}
declare module "v2/lib/models/renewal/cori" {
  import { type Duration } from "v2/lib/sir/generation_time";
  export function coriEstimate(newCases: readonly number[], generationTime: Duration, imported?: readonly number[], window?: number): number[];
}
declare module "v2/lib/models/counterfactual" {
  import type { Model1 } from "v2/lib/models/model1";
  export function counterfactual(fit: Model1, from: string, to: string): number[];
}
declare module "v2/lib/view/theme" {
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
}
declare module "v2/lib/view/compose" {
  import * as Plot from "@observablehq/plot";
  import { type About, Figure } from "v2/lib/view/exhibit";
  export interface Key {
    label: string;
    color: string;
    dash?: string;
    shape?: "line" | "dot" | "band" | "rule";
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
declare module "v2/lib/view/lines" {
  import type { Key, Panel } from "v2/lib/view/compose";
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
declare module "v2/lib/view/renewal_exhibits" {
  import type { Model1 } from "v2/lib/models/model1";
  import { type Renewal } from "v2/lib/models/renewal/fit";
  import type { Series } from "v2/lib/sir/series";
  import { type Panel } from "v2/lib/view/compose";
  import { Figure } from "v2/lib/view/exhibit";
  import { type Line } from "v2/lib/view/lines";
  import { Table } from "v2/lib/view/table";
  export function curvePanel({ start, estimate: { outbreak, path } }: Renewal, title?: string): Panel;
  export function rPanel(renewal: Renewal, title?: string, others?: Line[]): Panel;
  export function reproductionFigure({ series, reproduction }: {
    series: Series;
    reproduction?: Renewal;
  }, id?: string): Figure;
  export function dailyTable(daily: Renewal["daily"], id?: string): Table;
  export function renewalSegmentsTable({ segments, series }: Model1, id?: string): Table;
  export function renewalChangesTable({ changePoints, segments, series }: Model1, id?: string): Table;
}
declare module "v2/lib/view/fit_panels" {
  import type { Model1 } from "v2/lib/models/model1";
  import type { Series } from "v2/lib/sir/series";
  import type { Panel } from "v2/lib/view/compose";
  import { type Rules } from "v2/lib/view/lines";
  export const SYMBOLS: {
    readonly infected: "I";
    readonly removed: "R";
  };
  export function markDates(start: string, label: string, dates: readonly string[]): Rules;
  export function changeRules({ series: { start }, changePoints }: Model1): Rules[];
  export function countsPanel(series: Series, title?: string, rules?: Rules[]): Panel;
  export function ratesPanel(fit: Model1, title?: string, rules?: Rules[]): Panel;
}
declare module "v2/lib/view/detection_panels" {
  import type { Model1 } from "v2/lib/models/model1";
  import type { Panel } from "v2/lib/view/compose";
  export function blocksPanel(fit: Model1): Panel;
  export function thresholdPanel(fit: Model1): Panel;
  export function clustersPanel(fit: Model1): Panel;
  export function searchPanel(fit: Model1): Panel;
}
declare module "v2/lib/view/fit_exhibits" {
  import type { CaseForecast } from "v2/lib/forecast/hybrid/forecast";
  import { type Hybrid } from "v2/lib/models/hybrid";
  import type { Model1 } from "v2/lib/models/model1";
  import { type Counts } from "v2/lib/sir/series";
  import { type Panel } from "v2/lib/view/compose";
  import type { Figure } from "v2/lib/view/exhibit";
  import { Table } from "v2/lib/view/table";
  export function fitFigure(fit: Model1, id?: string): Figure;
  export function pathFigure(fit: Hybrid, id?: string): Figure;
  export function detectionFigure(fit: Model1, id?: string): Figure;
  export function segmentsTable({ segments, series }: Model1, id?: string): Table;
  export function changesTable({ changePoints, series, segments }: Model1, id?: string): Table;
  export function forecastFigure(counts: Counts, forecast: CaseForecast, id?: string): Figure;
  export function fanPanel(counts: Counts, forecast: CaseForecast, byWeek: boolean, title?: string): Panel;
  export function forecastTable(forecasts: CaseForecast[], id?: string): Table;
}
declare module "v2/lib/view/own_plot" {
  import type { PlotOptions } from "@observablehq/plot";
  import { Figure } from "v2/lib/view/exhibit";
  export function plot(given: PlotOptions | {
    plot: unknown;
  }, caption?: string, id?: string): Figure;
}
declare module "v2/lib/teach/exercises" {
  type Answer = (...args: any[]) => unknown;
  interface Exercise {
    trials: unknown[][];
    right: Answer;
    slips: [wrong: Answer, hint: string][];
    hint: string;
  }
  export const EXERCISES: Record<string, Exercise>;
  export function check(name: string, answer: Answer): string;
}
declare module "v2/lib/simulate/renewal" {
  import type { Random } from "v2/lib/core/random";
  import { type Duration } from "v2/lib/sir/generation_time";
  import type { Counts } from "v2/lib/sir/series";
  export interface RenewalEpidemic {
    r: number[];
    size: number;
    generationTime: Duration;
    noise: number;
    isMessy?: boolean;
    isWeekly?: boolean;
  }
  export function simulateRenewal(epidemic: RenewalEpidemic, random: Random): Counts;
  export const RENEWAL_KINDS: Record<string, (random: Random) => RenewalEpidemic>;
}
declare module "v2/lib/teach/tutorial" {
  import type { Hybrid } from "v2/lib/models/hybrid";
  import type { Model1 } from "v2/lib/models/model1";
  import type { Scenario } from "v2/lib/simulate/scenarios";
  import { type Series } from "v2/lib/sir/series";
  import { type Panel } from "v2/lib/view/compose";
  import { blocksPanel, clustersPanel, searchPanel, thresholdPanel } from "v2/lib/view/detection_panels";
  import type { Figure } from "v2/lib/view/exhibit";
  export function epidemic(scenario: Scenario, replicate?: number): {
    series: Series;
    neighbor: Series;
  };
  export function slopePanels(fit: Model1): Panel[];
  export function regressionFigure(fit: Model1): Figure;
  export function ratesFigure(id: string, caption: string, fits: Record<string, Model1>): Figure;
  export const STEPS: readonly [readonly [typeof blocksPanel, "A rate for every block."], readonly [typeof thresholdPanel, "The jumps between blocks, split into large and small."], readonly [typeof clustersPanel, "Nearby candidates stand for one change."], readonly [typeof searchPanel, "Within each cluster, the day with the smallest error wins."]];
  export function stepFigure(fit: Model1, step: 1 | 2 | 3 | 4): Figure;
  export function residualFigure({ autoregression, series }: Hybrid): Figure;
}
declare module "v2/lib/teach/lessons" {
  import { type Panel } from "v2/lib/view/compose";
  import { Figure } from "v2/lib/view/exhibit";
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
  export const LESSONS: {
    rates: Lesson;
    changePoint: Lesson;
    penalty: Lesson;
    steps: Lesson;
    underReporting: Lesson;
    neighbors: Lesson;
    generationTime: Lesson;
  };
  export type LessonName = keyof typeof LESSONS;
  export function drawLesson(name: LessonName, given?: Record<string, number>, width?: number): {
    drawn: Figure;
    note: string;
  };
}
declare module "v2/lib/teach/live_figure" {
  import { type Bundle, DISPLAY, Figure } from "v2/lib/view/exhibit";
  import { type LessonName } from "v2/lib/teach/lessons";
  export const LIVE_TAG = "hybrid-sir-live";
  export class LiveFigure extends Figure {
    readonly lesson: LessonName;
    constructor(lesson: LessonName);
    get html(): string;
  }
  export const live: (lesson: LessonName) => LiveFigure;
}
declare module "v2/lib/teach/mod" {
  export * as Plot from "@observablehq/plot";
  export { Matrix, solve } from "ml-matrix";
  export { randomStream } from "v2/lib/core/random";
  export { extendModel } from "v2/lib/models/hybrid";
  export { fitModel1 } from "v2/lib/models/model1";
  export { estimateR } from "v2/lib/models/renewal/fit";
  export { generate } from "v2/lib/simulate/generate";
  export { SCENARIOS } from "v2/lib/simulate/scenarios";
  export { dailyRates } from "v2/lib/sir/rows";
  export { firstDays } from "v2/lib/sir/series";
  export { changesTable, detectionFigure, fitFigure, segmentsTable } from "v2/lib/view/fit_exhibits";
  export { plot } from "v2/lib/view/own_plot";
  export { check } from "v2/lib/teach/exercises";
  export { live } from "v2/lib/teach/live_figure";
  export * as tutorial from "v2/lib/teach/tutorial";
}
declare module "v2/lib/io/bundle" {
  export function bundleForBrowser(entry: string, from: string, place?: "page" | "worker"): Promise<string>;
}
declare module "v2/lib/teach/live_runtime" {
  import { type Bundle, DISPLAY } from "v2/lib/view/exhibit";
  export function liveRuntime(): Promise<{
  }>;
}
declare module "v2/lib/paper/simulations/figures" {
  import type { Outcome } from "v2/lib/analysis/simulate";
  import type { Figure } from "v2/lib/view/exhibit";
  export function truthFigure(): Figure;
  export function detectionsFigure(outcomes: Outcome[]): Figure;
}
declare module "v2/lib/paper/simulations/scenario_c" {
  import { type SimulationOptions } from "v2/lib/analysis/simulate";
  import { Table } from "v2/lib/view/table";
  export function scenarioCExperiment(options?: SimulationOptions): Promise<Table>;
}
declare module "v2/lib/paper/simulations/designs" {
  import { type Outcome, type SimulationOptions } from "v2/lib/analysis/simulate";
  export const PAPER_REPLICATES = 100;
  export function runStudy(options?: SimulationOptions): Promise<Outcome[]>;
}
declare module "v2/lib/paper/claims/published" {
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
}
declare module "v2/lib/paper/claims/rules" {
  import type { Claim } from "v2/lib/view/exhibit";
  export type Rule = (printed: string) => Pick<Claim, "reproduced" | "verdict" | "reason">;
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
declare module "v2/lib/paper/claims/ledger" {
  import { type About, type Claim } from "v2/lib/view/exhibit";
  import { type Cell, Table } from "v2/lib/view/table";
  import type { Rule } from "v2/lib/paper/claims/rules";
  export class Ledger {
    readonly claims: Claim[];
    check(key: string, rule: Rule): string | undefined;
    mark(key: string, rule: Rule): string | undefined;
    judge(key: string, rule: Rule): [Cell, Cell];
    table(about: About, headers: string[], rows: Cell[][]): Table;
  }
  export function statementsTable(id: string, rules: Record<string, Rule>): Table;
}
declare module "v2/lib/paper/simulations/tables" {
  import type { Outcome } from "v2/lib/analysis/simulate";
  import { Table } from "v2/lib/view/table";
  export function locationTable(outcomes: Outcome[]): Table;
  export function parameterTable(outcomes: Outcome[], names: string): Table;
  export function numberingTable(outcomes: Outcome[]): Table;
  export function forecastTable(outcomes: Outcome[]): Table;
  export function hiddenErrorTable(outcomes: Outcome[]): Table;
  export function statements(outcomes: Outcome[]): Table;
}
declare module "v2/lib/paper/simulations/mod" {
  export { detectionsFigure, truthFigure } from "v2/lib/paper/simulations/figures";
  export { scenarioCExperiment } from "v2/lib/paper/simulations/scenario_c";
  export { runStudy } from "v2/lib/paper/simulations/designs";
  export { forecastTable, hiddenErrorTable, locationTable, numberingTable, parameterTable, statements, } from "v2/lib/paper/simulations/tables";
}
declare module "v2/lib/paper/regional/subjects" {
  import type { RegionFit } from "v2/lib/analysis/fit_region";
  import { type ModelName } from "v2/lib/models/hybrid";
  import { Table } from "v2/lib/view/table";
  import { type Rule } from "v2/lib/paper/claims/rules";
  import { type PaperData } from "v2/lib/paper/settings";
  export interface Subject {
    name: string;
    region: string;
    detected: RegionFit;
    atPolicy: RegionFit;
  }
  export interface Forecasted extends Subject {
    models: Record<ModelName, RegionFit>;
  }
  export interface RegionalStudy {
    level: "states" | "counties";
    data: PaperData;
    subjects: Subject[];
    forecasted: Forecasted[];
    shortfall?: string;
    given?: {
      changePoints: RegionalStudy;
      breaks: RegionalStudy;
    };
  }
  export function runStudy(data: PaperData): RegionalStudy;
  export function withDaysHalved(dates: string[], start: string): string[];
  export function publishedBreaks(name: string, start: string): string[];
  export function byStage<Rest extends unknown[]>(makeTable: (study: RegionalStudy, ...rest: Rest) => Table, dependsOnDates?: RegExp): (study: RegionalStudy, ...rest: Rest) => Table;
  export function ifComparable({ shortfall }: RegionalStudy, rule: Rule): Rule;
  export function describeWindow({ shortfall, forecasted }: RegionalStudy): string;
  export function datesOf(fit: RegionFit): string[];
}
declare module "v2/lib/paper/regional/tables" {
  import type { RegionFit } from "v2/lib/analysis/fit_region";
  import { Table } from "v2/lib/view/table";
  import { type RegionalStudy } from "v2/lib/paper/regional/subjects";
  export const PRINTED_UNIT = 0.0001;
  export const neighborNames: (fit: RegionFit) => string[];
  export function changePointTable(study: RegionalStudy): Table;
  export function exponentialFits({ data, subjects }: RegionalStudy): RegionFit[];
  export function exponentialTable(study: RegionalStudy): Table;
  export function ratesTable({ level, subjects }: RegionalStudy): Table;
  export function neighborTable(study: RegionalStudy, kind: "nearby" | "similar"): Table;
  export function alphaTable(study: RegionalStudy): Table;
  export function residualBreakTable(study: RegionalStudy): Table;
  export function errorTable(study: RegionalStudy): Table;
}
declare module "v2/lib/paper/regional/states" {
  import type { Figure } from "v2/lib/view/exhibit";
  import { Table } from "v2/lib/view/table";
  import type { RegionalStudy, Subject } from "v2/lib/paper/regional/subjects";
  export interface Testing {
    start: string;
    tests: Map<string, number[]>;
  }
  export function testsPerThousand({ data }: RegionalStudy, { start, tests }: Testing, region: string): number[];
  export function unreportedShares({ detected: { series, underReporting } }: Subject, days: number): number[];
  export function testingFigure(study: RegionalStudy, testing: Testing): Figure;
  export function counterfactualTable({ subjects }: RegionalStudy): Table;
  export function lookAheadTable({ data, forecasted }: RegionalStudy): Table;
}
declare module "v2/lib/paper/regional/statements" {
  import type { Table } from "v2/lib/view/table";
  import { type Testing } from "v2/lib/paper/regional/states";
  import { type RegionalStudy } from "v2/lib/paper/regional/subjects";
  export function stateStatements(study: RegionalStudy, testing: Testing): Table;
  export function countyStatements(study: RegionalStudy): Table;
}
declare module "v2/lib/view/shaded" {
  import * as Plot from "@observablehq/plot";
  import type { Panel } from "v2/lib/view/compose";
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
declare module "v2/lib/paper/regional/figures" {
  import { type Compartment } from "v2/lib/sir/series";
  import type { Figure } from "v2/lib/view/exhibit";
  import type { RegionalStudy } from "v2/lib/paper/regional/subjects";
  export function countsFigure(study: RegionalStudy): Figure;
  export function ratesFigure(study: RegionalStudy): Figure;
  export function similarFigure(study: RegionalStudy, key: Compartment): Figure;
  export function fittedFigure(study: RegionalStudy, key: Compartment): Figure;
  export function acfFigure(study: RegionalStudy): Figure;
  export function varFigure(study: RegionalStudy): Figure;
  export function predictedIncrements(before: number, observed: number[], predicted: number[]): number[];
  export function incrementsFigure(study: RegionalStudy): Figure;
}
declare module "v2/lib/paper/regional/mod" {
  export { describeWindow, type RegionalStudy, runStudy } from "v2/lib/paper/regional/subjects";
  export { acfFigure, countsFigure, fittedFigure, incrementsFigure, ratesFigure, similarFigure, varFigure, } from "v2/lib/paper/regional/figures";
  export { changePointTable, exponentialTable, neighborTable, ratesTable } from "v2/lib/paper/regional/tables";
  export { counterfactualTable, lookAheadTable, testingFigure } from "v2/lib/paper/regional/states";
  export const alphaTable: (study: import("v2/lib/paper/regional/subjects").RegionalStudy) => import("v2/lib/mod").Table;
  export const errorTable: (study: import("v2/lib/paper/regional/subjects").RegionalStudy) => import("v2/lib/mod").Table;
  export const residualBreakTable: (study: import("v2/lib/paper/regional/subjects").RegionalStudy) => import("v2/lib/mod").Table;
  export const stateStatements: (study: import("v2/lib/paper/regional/subjects").RegionalStudy, testing: import("v2/lib/paper/regional/states").Testing) => import("v2/lib/mod").Table;
  export const countyStatements: (study: import("v2/lib/paper/regional/subjects").RegionalStudy) => import("v2/lib/mod").Table;
}
declare module "v2/lib/view/maps" {
  import type { Panel } from "v2/lib/view/compose";
  import { type Shades } from "v2/lib/view/shaded";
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
declare module "v2/lib/paper/heatmaps/rates" {
  import { type Estimate } from "v2/lib/stats/least_squares";
  import { type PaperData } from "v2/lib/paper/settings";
  export const WINDOW: {
    from: string;
    to: string;
  };
  export interface CountyRates {
    name: string;
    fips: string;
    beta: Estimate & {
      empirical: number;
    };
    gamma: Estimate & {
      empirical: number;
    };
  }
  export function floridaRates(counties: PaperData, a: number | "none"): CountyRates[];
}
declare module "v2/lib/paper/heatmaps/mod" {
  import type { Figure } from "v2/lib/view/exhibit";
  import { Table } from "v2/lib/view/table";
  import type { PaperData } from "v2/lib/paper/settings";
  import { type CountyRates, floridaRates } from "v2/lib/paper/heatmaps/rates";
  export { floridaRates };
  export function mapsFigure(rates: CountyRates[]): Figure;
  export function rankingTable(rates: CountyRates[]): Table;
  export function sensitivityTable(counties: PaperData, chosen: number, others: (number | "none")[]): Table;
  export function statements(rates: CountyRates[]): Table;
}
declare module "v2/lib/view/strips" {
  import type { Key, Panel } from "v2/lib/view/compose";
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
declare module "v2/lib/paper/baselines/tables" {
  import { type Compartment } from "v2/lib/sir/series";
  import { type Claim } from "v2/lib/view/exhibit";
  import { Table } from "v2/lib/view/table";
  import type { Comparison } from "v2/lib/paper/baselines/compare";
  import { type BaselineRun } from "v2/lib/paper/baselines/run";
  export const ERROR_UNIT = 0.0001;
  export const methodOf: ({ methods }: Comparison, name: string) => BaselineRun;
  export const inUnits: (value: number | null) => number;
  export function errorCells(region: string, { name, errors }: Pick<BaselineRun, "name" | "errors">, key: Compartment, claims?: Claim[]): [string, string | undefined];
  export function comparisonTable(comparisons: Comparison[], key: Compartment): Table;
  export function architectureTable(comparisons: Comparison[], searched: boolean): Table;
  export function errorDifference(a: BaselineRun, b: BaselineRun, key: Compartment): {
    difference: number;
    interval: [number, number];
  };
  export function seedTable(comparisons: Comparison[]): Table;
  export function chainTable(comparisons: Comparison[]): Table;
  export function midpointTable(comparisons: Comparison[]): Table;
  export function costTable(comparisons: Comparison[]): Table;
  export function statements(comparisons: Comparison[]): Table;
  export function seedChanceTable(comparisons: Comparison[]): Table;
}
declare module "v2/lib/paper/baselines/figures" {
  import type { Figure } from "v2/lib/view/exhibit";
  import type { Comparison } from "v2/lib/paper/baselines/compare";
  export function forecastsFigure(comparisons: Comparison[]): Figure;
  export function differencesFigure(comparisons: Comparison[]): Figure;
  export function trainingFigure(comparisons: Comparison[]): Figure;
  export function chainFigure(comparisons: Comparison[]): Figure;
}
declare module "v2/lib/paper/baselines/mod" {
  export { chainFigure, differencesFigure, forecastsFigure, trainingFigure } from "v2/lib/paper/baselines/figures";
  export { architectureTable, chainTable, comparisonTable, costTable, midpointTable, seedChanceTable, seedTable, statements, } from "v2/lib/paper/baselines/tables";
  export { baselineSettings } from "v2/lib/paper/baselines/settings";
}
declare module "v2/lib/paper/theory/experiment" {
  export type Regressors = "bounded" | "growing";
  export interface TheoryPoint {
    regressors: Regressors;
    days: number;
    bound: number;
    errors: number[];
    deviations: number[];
  }
  export function theoryPoint(regressors: Regressors, blockDays: number, replicates: number): TheoryPoint;
}
declare module "v2/lib/paper/theory/mod" {
  import type { Figure } from "v2/lib/view/exhibit";
  import { Table } from "v2/lib/view/table";
  import { type TheoryPoint } from "v2/lib/paper/theory/experiment";
  export function runExperiment(replicates?: number): TheoryPoint[];
  export function boundFigure(points: TheoryPoint[]): Figure;
  export function boundTable(points: TheoryPoint[]): Table;
  export function statements(points: TheoryPoint[]): Table;
}
declare module "v2/lib/paper/robustness/everywhere" {
  import type { PoolOptions } from "v2/lib/io/pool";
  import type { Figure } from "v2/lib/view/exhibit";
  import { type PaperData } from "v2/lib/paper/settings";
  export function timelineFigure(states: PaperData): Figure;
  export function countyMapFigure(counties: PaperData, pool?: PoolOptions): Promise<Figure>;
}
declare module "v2/lib/simulate/surveillance" {
  import type { Random } from "v2/lib/core/random";
  import type { Series } from "v2/lib/sir/series";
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
declare module "v2/lib/paper/robustness/simulated" {
  import { type Outcome } from "v2/lib/analysis/simulate";
  import type { PoolOptions } from "v2/lib/io/pool";
  import { type Method } from "v2/lib/models/model1";
  import { type Scenario } from "v2/lib/simulate/scenarios";
  import { type Surveillance } from "v2/lib/simulate/surveillance";
  import { Table } from "v2/lib/view/table";
  export const STRESS_SCENARIOS: Scenario[];
  export function intervalCoverage({ scenario, replicates }: Outcome): number;
  export function stressTable(pool?: PoolOptions): Promise<Table>;
  export function scenarioTable(pool?: PoolOptions): Promise<Table>;
  export const REPORTING_FAULTS: Record<string, Partial<Surveillance>>;
  export function falseAlarmRate(fault: string, method: Method, replicates: number): number;
  export function falseAlarmTable(): Table;
}
declare module "v2/lib/detect/agreement" {
  import type { Random } from "v2/lib/core/random";
  export function countMatches(a: readonly number[], b: readonly number[], tolerance: number): number;
  export function agreement(a: readonly number[], b: readonly number[], tolerance?: number): number;
  export function chanceAgreement(counts: [number, number], days: number, gap: number, random: Random): number;
}
declare module "v2/lib/paper/robustness/stability" {
  import { type Method } from "v2/lib/models/model1";
  import type { Figure } from "v2/lib/view/exhibit";
  import { Table } from "v2/lib/view/table";
  import { type PaperData } from "v2/lib/paper/settings";
  export function stability(states: PaperData, method: Method): {
    nudge: string;
    f1: number;
    chance: number;
  }[];
  export function stabilityTable(states: PaperData): Table;
  export function survivalFigure(states: PaperData): Figure;
}
declare module "v2/lib/paper/robustness/one_step_errors" {
  import { type Forecaster } from "v2/lib/forecast/evaluate";
  import { Table } from "v2/lib/view/table";
  import { type PaperData } from "v2/lib/paper/settings";
  export function oneStepForecaster(growth?: Map<number, number>): Forecaster;
  export function testDayTable(states: PaperData): Table;
}
declare module "v2/lib/paper/robustness/daily_r" {
  import { Table } from "v2/lib/view/table";
  import { Figure } from "v2/lib/view/exhibit";
  import type { PaperData } from "v2/lib/paper/settings";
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
declare module "v2/lib/paper/robustness/forecasts" {
  import { Figure } from "v2/lib/view/exhibit";
  import { type PaperData } from "v2/lib/paper/settings";
  export function fanFigure(states: PaperData, to: string): Figure;
}
declare module "v2/lib/paper/robustness/mod" {
  export { countyMapFigure, timelineFigure } from "v2/lib/paper/robustness/everywhere";
  export { falseAlarmTable, scenarioTable, stressTable } from "v2/lib/paper/robustness/simulated";
  export { stabilityTable, survivalFigure } from "v2/lib/paper/robustness/stability";
  export { testDayTable } from "v2/lib/paper/robustness/one_step_errors";
  export { accuracyFigure, accuracyTable, powerTable } from "v2/lib/paper/robustness/daily_r";
  export { fanFigure } from "v2/lib/paper/robustness/forecasts";
}
declare module "v2/lib/paper/causes/dates" {
  import { Figure } from "v2/lib/view/exhibit";
  import { Table } from "v2/lib/view/table";
  import { type PaperData } from "v2/lib/paper/settings";
  export function randomStartsTable(states: PaperData, seeds?: number): Table;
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
  export function exponentialSettingsTable(states: PaperData): Table;
}
declare module "v2/lib/paper/causes/simulated" {
  import { type SimulationOptions } from "v2/lib/analysis/simulate";
  import { Table } from "v2/lib/view/table";
  export function rareFailuresTable(options?: SimulationOptions): Promise<Table>;
  export function scenarioCErrorsTable(options?: SimulationOptions): Promise<Table>;
}
declare module "v2/lib/paper/claims/count" {
  import type { Claim, Verdict } from "v2/lib/view/exhibit";
  export const VERDICTS: Verdict[];
  export const keyOf: ({ id }: Claim) => string;
  export function kindOf(claim: Claim): NonNullable<Claim["kind"]>;
  export function distinctResults<T extends Claim>(claims: T[]): T[];
  export function tally(claims: Pick<Claim, "verdict">[]): string;
}
declare module "v2/lib/paper/causes/stages" {
  import { Table } from "v2/lib/view/table";
  import { type RegionalStudy } from "v2/lib/paper/regional/subjects";
  export function stageTable(study: RegionalStudy): Table;
  export function halvedDaysTable({ given }: RegionalStudy): Table;
  export function penaltyTable({ data, forecasted }: RegionalStudy): Table;
  export function errataTable({ data, subjects, forecasted }: RegionalStudy): Table;
}
declare module "v2/lib/paper/causes/mod" {
  export { exponentialSettingsTable, randomStartsTable, searchSettings, specificationFigure, specificationTable, } from "v2/lib/paper/causes/dates";
  export { rareFailuresTable, scenarioCErrorsTable } from "v2/lib/paper/causes/simulated";
  export { errataTable, halvedDaysTable, penaltyTable, stageTable } from "v2/lib/paper/causes/stages";
}
declare module "v2/lib/paper/claims/causes" {
  import type { Claim } from "v2/lib/view/exhibit";
  export interface Cause {
    id: string;
    title: string;
    explanation: string;
    exhibit: string;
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
declare module "v2/lib/paper/claims/conclusions" {
  import type { Claim } from "v2/lib/view/exhibit";
  export interface Conclusion {
    statement: string;
    keys: RegExp;
    caveat?: {
      text: string;
      exhibit: string;
    };
  }
  export const CONCLUSIONS: Conclusion[];
  export function verdictOn(deciding: Claim[]): string;
}
declare module "v2/lib/paper/claims/mod" {
  export { EXHIBITS } from "v2/lib/paper/claims/published";
  export { RULES_IN_WORDS } from "v2/lib/paper/claims/rules";
  export { causeOf, CAUSES, RULED_OUT } from "v2/lib/paper/claims/causes";
  export { CONCLUSIONS, verdictOn } from "v2/lib/paper/claims/conclusions";
  export { distinctResults, keyOf, kindOf, tally, VERDICTS } from "v2/lib/paper/claims/count";
  export { numbersOf } from "v2/lib/paper/claims/published";
}
declare module "v2/lib/mod" {
  export const EXAMPLE_FILE: string;
  export { type CountsInput, readCounts, readVintages, type Vintage } from "v2/lib/io/read_counts";
  export type { ReadOptions } from "v2/lib/io/read/options";
  export { type CountsDescription, countsFrame, describeCounts } from "v2/lib/analysis/describe_counts";
  export { type Dataset, findRegion, type Region } from "v2/lib/io/regions";
  export { type DataOptions, MissingDataError } from "v2/lib/io/sources";
  export { isFullRun, showProgress } from "v2/lib/io/progress";
  export { fetchAuthorsCounties, loadCounties, loadStates, loadTesting } from "v2/lib/paper/data";
  export { FIVE_STATES, type PaperData, withPaperDefaults } from "v2/lib/paper/settings";
  export { InputError } from "v2/lib/core/input_error";
  export type { Notice } from "v2/lib/core/notice";
  export { backtest, fitAll, fitRegion, forecastAll, forecastRegion, hubFile, } from "v2/lib/paper/analyses";
  export { type FitSummary, type RegionFit, summariseFit } from "v2/lib/analysis/fit_region";
  export type { Failure } from "v2/lib/analysis/failure";
  export type { FitOptions } from "v2/lib/analysis/prepare_region";
  export type { AnalysisData, RegionDefaults } from "v2/lib/analysis/defaults";
  export type { ForecastOptions, RegionForecast } from "v2/lib/analysis/forecast_region";
  export { hubverseCsv } from "v2/lib/analysis/hubverse";
  export { type Backtest, backtestTable } from "v2/lib/analysis/backtest";
  export { partsTable } from "v2/lib/analysis/backtest_parts";
  export { compareForecasters, type Comparison } from "v2/lib/paper/baselines/compare";
  export { type Design, type Outcome, simulate } from "v2/lib/analysis/simulate";
  export { toSeries } from "v2/lib/sir/compartments";
  export { type Counts, firstDays, type Series } from "v2/lib/sir/series";
  export { dailyRates } from "v2/lib/sir/rows";
  export type { Segment } from "v2/lib/sir/segment_rates";
  export { type ChangePoint, fitModel1, type Model1, type Model1Options } from "v2/lib/models/model1";
  export { extendModel, fittedPath, type Hybrid, type ModelName } from "v2/lib/models/hybrid";
  export { estimateR, type Renewal, type RenewalOptions } from "v2/lib/models/renewal/fit";
  export { coriEstimate } from "v2/lib/models/renewal/cori";
  export { GENERATION_TIMES } from "v2/lib/sir/generation_time";
  export { counterfactual } from "v2/lib/models/counterfactual";
  export { evaluate, type Evaluation, type Forecaster } from "v2/lib/forecast/evaluate";
  export { hybridForecaster } from "v2/lib/forecast/hybrid_forecaster";
  export { simpleForecasters } from "v2/lib/forecast/baselines/simple";
  export { esirForecaster } from "v2/lib/forecast/baselines/esir/forecaster";
  export { annForecaster } from "v2/lib/forecast/baselines/neural/ann";
  export { lstmForecaster } from "v2/lib/forecast/baselines/neural/lstm";
  export { type Scenario, SCENARIOS } from "v2/lib/simulate/scenarios";
  export { generate } from "v2/lib/simulate/generate";
  export { runReplicate } from "v2/lib/simulate/replicate";
  export { randomStream } from "v2/lib/core/random";
  export { type Claim, Figure } from "v2/lib/view/exhibit";
  export { Table } from "v2/lib/view/table";
  export { reproductionFigure } from "v2/lib/view/renewal_exhibits";
  export { changesTable, detectionFigure, fitFigure, forecastFigure, forecastTable, pathFigure, segmentsTable, } from "v2/lib/view/fit_exhibits";
  export { check, live, Matrix, Plot, plot, solve } from "v2/lib/teach/mod";
  export { liveRuntime } from "v2/lib/teach/live_runtime";
  export { loadPolars } from "v2/lib/io/frames";
  export * as tutorial from "v2/lib/teach/tutorial";
  export * as simulations from "v2/lib/paper/simulations/mod";
  export * as regional from "v2/lib/paper/regional/mod";
  export * as heatmaps from "v2/lib/paper/heatmaps/mod";
  export * as baselines from "v2/lib/paper/baselines/mod";
  export * as theory from "v2/lib/paper/theory/mod";
  export * as robustness from "v2/lib/paper/robustness/mod";
  export * as causes from "v2/lib/paper/causes/mod";
  export * as claims from "v2/lib/paper/claims/mod";
}
