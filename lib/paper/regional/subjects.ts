import type { FitOptions } from "../../analysis/fit_options.ts";
import { type RegionFit, withReleasedNames } from "../../compat/fit_region.ts";
import { addDays } from "../../core/dates.ts";
import { lastDate } from "../../reports/counts.ts";
import { type ModelName, MODELS } from "../../sir/hybrid.ts";
import type { Model1 } from "../../sir/model1.ts";
import type { Compartment } from "../../sir/series.ts";
import * as engine from "../../study/fit_subject.ts";
import { eitherOf, type Subject as Studied } from "../../study/subject.ts";
import { correctionInWords, detectorInWords } from "../../study/wording.ts";
import type { DatedEvent } from "../../view/event_marks.ts";
import { policyDates, printedDates, published } from "../claims/published.ts";
import { notCheckable, type Rule } from "../claims/rules.ts";
import type { MaybeOwn } from "../own_run.ts";
import { departureOf } from "../replay.ts";
import { nameInTables, type PaperData, TEST_DAYS, withPaperDefaults } from "../settings.ts";
import type { RegionalParameters } from "./parameters.ts";

/** One of the paper's regions. */
export interface Subject {
  name: string;
  region: string;
  /** What its fits were made with. */
  options?: FitOptions;
  /** Model 1 on all the days that the paper's window and the data share. */
  detected: RegionFit;
  /** Model 1 with the two policy dates as change points. */
  atPolicy: RegionFit;
}

/** A subject with every model, fitted without the test days. */
export interface Forecasted extends Subject {
  models: Record<ModelName, RegionFit>;
}

/** The same study, run in other ways. */
export interface Variants {
  /** The replay without any inferred departure. */
  plain: RegionalStudy;
  /** The change points by the paper's text. */
  describedDates: RegionalStudy;
  /** The later stages by the paper's text, at the replay's change points. */
  described: RegionalStudy;
  /** The replay without the look-ahead. */
  blind: RegionalStudy;
  /** Regions whose dates differ, under the first other seed that gives the printed ones. */
  reseeded: RegionalStudy;
  /** California's counties with the first of the data's `revisions`, and then with all of them. */
  revised?: RegionalStudy[];
}

/** The paper's data study for its states or its counties. */
export interface RegionalStudy extends MaybeOwn {
  level: "states" | "counties";
  data: PaperData;
  parameters?: RegionalParameters;
  subjects: Subject[];
  /** The paper leaves out Michigan, for which it fits Model 1 alone. */
  forecasted: Forecasted[];
  /** Why results that depend on the paper's last months cannot be compared, if they cannot. */
  shortfall?: string;
  /** The same with the published change points, and with the published residual breaks too. */
  given?: { changePoints: RegionalStudy; breaks: RegionalStudy };
  variants?: Variants;
}

const POLICIES = ["Stay-at-home order", "Reopening"];

function policyEvents(name: string): DatedEvent[] {
  return policyDates(name).map((date, i) => ({ date, label: POLICIES[i] }));
}

/** Model 1, by the engine that `study` runs on any data. */
export function fitSubject(data: PaperData, options: FitOptions): Subject {
  const region = options.region!;
  const name = nameInTables(region);
  const plan = { models: ["1"] as const, events: policyEvents(name) };
  const { detected, atEvents } = engine.fitSubject(withPaperDefaults(data), options, plan);
  return {
    name,
    region,
    options,
    detected: withReleasedNames(detected),
    atPolicy: withReleasedNames(atEvents!),
  };
}

/** All six models, by the same engine. The paper's tables have no place for a missing one. */
export function fitEveryModel(data: PaperData, options?: FitOptions): Forecasted["models"] {
  const tested = { ...options, testDays: TEST_DAYS, withPaperDefaults };
  const { models, leftOut } = engine.fitSubject(withPaperDefaults(data), tested, {
    models: MODELS,
  });
  if (leftOut.length) throw leftOut[0].reason;
  const fits = MODELS.map((model) => [model, withReleasedNames(models[model]!)]);
  return Object.fromEntries(fits);
}

/** A region as the general figures, rows and checks take it. */
export function asStudied(one: Subject & Partial<Forecasted>): Studied {
  const { name, options = {}, detected, atPolicy, models = {} } = one;
  const events = engine.eventsWithin(detected.series, policyEvents(name));
  return { name, options, detected, models, events, atEvents: atPolicy };
}

/** `rule`, unless the data end too early for the comparison to mean anything. */
export function ifComparable({ shortfall }: RegionalStudy, rule: Rule): Rule {
  return shortfall ? (printed) => notCheckable(shortfall, rule(printed).reproduced)(printed) : rule;
}

/** Says which days the forecasts were scored on, and where the counts come from. */
export function describeWindow({ data, shortfall, forecasted, isOwn }: RegionalStudy): string {
  const end = lastDate(forecasted[0].models[1].series);
  const testDays = `${addDays(end, 1)} to ${addDays(end, TEST_DAYS)}`;
  const window = `Forecasts are fitted to ${end} and tested on ${testDays}.`;
  if (isOwn) {
    const departures = forecasted.flatMap(({ name, region }) => {
      const departure = departureOf(region);
      return departure ? `${name} keeps its inferred setting: ${departure.inWords}.` : [];
    });
    const notice = "These are your own parameters, so nothing is compared with the paper.";
    const fits = forecasted.map(({ detected }) => detected);
    const method = `They run ${eitherOf(fits.map(detectorInWords))}, with ` +
      `${eitherOf(fits.map(correctionInWords))}.`;
    const warnings = data.paper
      ? []
      : forecasted.flatMap(({ name, detected }) =>
        detected.warnings.map((warning) => `${name}: ${warning}`)
      );
    return [`${notice} ${method} ${window}`, ...departures, ...warnings].join("\n");
  }
  if (shortfall) {
    return `${shortfall} ${window} Their errors cannot be compared with the published ones.`;
  }
  const joined = data.paper?.joinsReleases
    ? " The counts join several releases, so a few differ from the authors' single file."
    : "";
  return `${window} That is the paper's window.${joined}`;
}

export const nameOf = ({ name }: Subject): string => name;

export function datesOf(fit: Model1): string[] {
  return fit.changePoints.map(({ date }) => date);
}

/** Model 3's breaks as this run prints them: with the day number halved, if it was asked to. */
export function breaksOf({ models }: Forecasted): string[] {
  const { breaks, halvedBreaks } = models[3].autoregression!;
  return halvedBreaks ?? breaks;
}

export function errorOf(one: Forecasted, model: ModelName, key: Compartment): number {
  return one.models[model].test!.errors[key].mean ?? NaN;
}

/** For comparison only. */
export function publishedDates(name: string, kind: "changePoints" | "residualBreaks"): string[] {
  return printedDates(published(`${name}/${kind}`));
}
