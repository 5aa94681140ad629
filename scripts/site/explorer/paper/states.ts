// The paper's states as the page holds them: each one's replay, and apart from it what was printed.
import type { FitOptions } from "../../../../lib/analysis/fit_options.ts";
import {
  authorsRun,
  departureOf,
  FIVE_STATES,
  printedDates,
  published,
  settingsFor,
  SIX_STATES,
  TEST_DAYS,
} from "../../../../lib/paper_states.ts";
import { AUTHORS_SEED } from "../../../../lib/sir/detector/authors/replay.ts";
import { type ModelName, MODELS } from "../../../../lib/sir/hybrid.ts";
import { BLOCK_DAYS } from "../../../../lib/sir/options.ts";
import { REPORTING_HORIZON } from "../../../../lib/sir/under_reporting.ts";
import { type Choices, FIRST_MODEL, SEARCHED } from "./choices.ts";

/** One model's numbers, as the paper prints them. */
interface PrintedModel {
  alpha?: string;
  interval?: string;
  infected?: string;
  removed?: string;
}

/** For comparison only. No fit reads it. */
export interface Printed {
  dates: string[];
  halvedBreaks?: string[];
  models: Record<string, PrintedModel>;
}

export interface Replay {
  options: FitOptions;
  /** The paper keeps no test days for Michigan. */
  testDays: number;
  /** Where the inputs stand for it. */
  choices: Choices;
  /** A setting that was found by looking for the published values. */
  inferred?: string;
}

export interface PaperState {
  replay: Replay;
  printed: Printed;
}

function printedModel(state: string, model: ModelName): PrintedModel {
  // Model 3 has Model 2.3's α.
  const alpha = `${state}/Model ${model === "3" ? "2.3" : model}/alpha`;
  const low = published(`${alpha}/low`);
  return {
    alpha: published(`${alpha}/estimate`),
    interval: low && `${low} to ${published(`${alpha}/high`)}`,
    infected: published(`${state}/Model ${model}/infected`),
    removed: published(`${state}/Model ${model}/removed`),
  };
}

function printedFor(state: string): Printed {
  const breaks = published(`${state}/residualBreaks`);
  return {
    dates: printedDates(published(`${state}/changePoints`)),
    halvedBreaks: breaks === undefined ? undefined : printedDates(breaks),
    models: Object.fromEntries(MODELS.map((model) => [model, printedModel(state, model)])),
  };
}

function replayOf(state: string): Replay {
  const options = authorsRun(state);
  return {
    options,
    testDays: FIVE_STATES.includes(state) ? TEST_DAYS : 0,
    inferred: departureOf(state)?.inWords,
    choices: {
      state,
      model: FIRST_MODEL,
      k: String(options.removedPerDeath ?? settingsFor({ region: state }).removedPerDeath),
      block: String(BLOCK_DAYS),
      horizon: String(REPORTING_HORIZON),
      a: String(options.underReporting?.a ?? SEARCHED),
      seed: String(AUTHORS_SEED),
    },
  };
}

export function paperStates(): Record<string, PaperState> {
  return Object.fromEntries(
    SIX_STATES.map((state) => [state, { replay: replayOf(state), printed: printedFor(state) }]),
  );
}
