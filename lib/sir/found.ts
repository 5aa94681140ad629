// What Model 1 asks of a detector, whichever it is.

import type { Regression } from "../stats/least_squares.ts";
import type { ExactChange } from "./exact/detector.ts";
import type { UnderReporting } from "./under_reporting.ts";

/** A change in β or γ. */
export interface ChangePoint extends Partial<Pick<ExactChange, "moved" | "ratio">> {
  /** The first day whose step has the new rates. */
  date: string;
  /** Exact detector only: a 90% interval for the date. */
  interval?: [string, string];
}

/** What a detector found under one u(t). */
export interface Found<Detection> {
  /** The regression on which the rates are to be fitted. */
  rows: Regression;
  /** The first row of each new segment. A day has two rows. */
  changeRows: number[];
  /** Its steps, for figures. */
  detection?: Detection;
  /** Where it knows more of a change than its row. */
  changePoints?: ChangePoint[];
}

/** A detector that is set up for one series. */
export interface Detector<Detection> {
  /** It is called once for each value of a, in order. */
  detect(underReporting: UnderReporting): Found<Detection>;
  /** The trials among which a is chosen. By default all. */
  shortlist?<Trial extends Found<Detection>>(trials: Trial[]): Trial[];
  /** A last detection at the chosen a, if that could differ from the first. */
  detectAgain?(underReporting: UnderReporting): Found<Detection> | undefined;
  /** Model 2 runs it again beside the neighbours. */
  allowsForNeighbors?: boolean;
  /** Where the dates come from, if not from a detector of the library. */
  datesFrom?: "given" | "own detector";
}
