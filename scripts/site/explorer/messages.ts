// What the page and its worker say to each other.
import type { Days, Settings, Texts } from "./settings.ts";

/** What the page holds for the worker, as JSON. */
export interface Holdings {
  version: string;
  /** The U.S. holidays of the states' years, so that the states need no calendar. */
  holidays: string[];
  /** The columns of the Census Bureau's files that the reader looks up, by file. */
  census: Record<string, string>;
}

export type PartName = "main" | "forecast" | "sir-paper" | "sir-exact";

/** Everything that a view depends on. */
export interface Question {
  /** Like "state:Texas". With "file:" alone, the file's first region. */
  source: string;
  chosen: Texts;
  /** The pixels that each figure may take, by its id. */
  widths: Record<string, number>;
}

/** One result, or in `text` why there is none. */
export interface Part {
  text: string;
  note?: string;
  /** SVG, by the id of its place. */
  figures: Record<string, string>;
  warnings: string[];
}

export interface View {
  source: string;
  /** The regions of the open files. */
  regions?: string[];
  /** Whether the files were read as "daily" or "cumulative". */
  countsAs?: string;
  span: Days;
  defaults: Settings;
  settings: Settings;
  unused: string[];
  /** Says which of the chosen settings could not be kept. */
  message: string;
  fileWarnings: string[];
  /** Those that both SIR detectors give. */
  sirWarnings: string[];
  parts: Record<PartName, Part>;
  commands: string[];
}

export interface Refusal {
  error: string;
  /** Settings with which the files would probably be read. */
  suggestion?: Texts;
  headers?: string[];
}

export type DownloadKind = "report" | "tables" | "figures";

export interface Download {
  name: string;
  content: Blob;
}

export type ToWorker =
  | { kind: "start"; states: string; holdings: string }
  | { kind: "calendar"; script: string }
  | { kind: "files"; files: File[] }
  | { kind: "view" | DownloadKind; question: Question };

export type Reply = View | Download | Refusal;
export type FromWorker = Reply | "needs-calendar";
