// What a worker does for a study: one region under one combination of options.

import type { AnalysisData } from "../analysis/defaults.ts";
import type { Failure } from "../analysis/failure.ts";
import type { FitOptions } from "../analysis/fit_options.ts";
import { groupBy } from "../core/arrays.ts";
import { InputError, messageOf } from "../core/input_error.ts";
import { type Notice, notice, noticesOf } from "../core/notice.ts";
import { simpleForecasters } from "../sir/baselines/simple.ts";
import { type ModelName, MODELS } from "../sir/hybrid.ts";
import { evaluate, type Evaluation } from "../sir/one_step/evaluate.ts";
import { firstDays, type Series } from "../sir/series.ts";
import { eventsFor, type PlacedEvent } from "./events.ts";
import { fitSubject, type FittedSubject } from "./fit_subject.ts";
import { type Combination, nameWith, type Varied } from "./grid.ts";
import { drawnModelsOf, type Subject, type Tested } from "./subject.ts";
import { type Choice, choicesOf } from "./wording.ts";

export interface Job extends Combination {
  region: string;
}

/** What all jobs of a study share. */
export interface Shared {
  data: AnalysisData;
  options: FitOptions;
  models: readonly ModelName[];
  events: readonly PlacedEvent[];
}

/** A subject with all else that the result needs of it. */
export interface Studied extends Subject {
  region: string;
  varied: Varied;
  /** The training days, then the test days. */
  series: Series;
  /** The forecasters that are not Models 1 to 3. */
  rivals: Evaluation[];
  choices: Choice[];
  notices: Notice[];
}

/** Between two weekly reports the days are filled in, and a test on those would test the filling. */
export function hasDailyCounts({ notices }: Studied): boolean {
  return !notices.some(({ code }) => code === "sir-without-days");
}

export function failureOf(region: string, error: unknown): Failure {
  const { code, option, dates } = error instanceof InputError
    ? error
    : { code: "failed" } as Failure;
  return { region, error: messageOf(error), code, option, dates };
}

/** Model 2.4 holds every other region's counts, and only the models that are drawn need theirs. */
function lightModels(subject: FittedSubject): Subject["models"] {
  const drawn = drawnModelsOf(subject);
  const lighten = (fit: Tested): Tested => {
    if (!fit.spatial || drawn.includes(fit)) return fit;
    const neighbors = fit.spatial.neighbors.map((one) => ({
      ...one,
      series: firstDays(one.series, 0),
    }));
    return { ...fit, spatial: { ...fit.spatial, neighbors } };
  };
  return Object.fromEntries(Object.values(subject.models).map((fit) => [fit.model, lighten(fit)]));
}

function leftOutNotices({ leftOut }: FittedSubject): Notice[] {
  const unplaced = leftOut.filter(({ reason }) => reason.code === "no-location");
  const names = unplaced.map(({ model }) => `Model ${model}`).join(" and ");
  const advice = `Without a location there is no ${names}. Add latitude and longitude columns.`;
  const others = leftOut.filter((one) => !unplaced.includes(one));
  return [
    ...unplaced.length ? [notice("no-location", advice)] : [],
    ...others.map(({ model, reason }) =>
      notice("model-left-out", `Model ${model} is left out. ${reason.message}`)
    ),
  ];
}

/** A fit's advice, in the options that a study has. */
export function withUsableAdvice({ message, ...given }: Notice): Notice {
  const renewal = '`form: "renewal"`';
  const reworded = message
    .replace(renewal, `a single fit with ${renewal}`)
    .replace("`population`", "`populations`");
  return notice(given.code, reworded, given.dates);
}

/** A notice that holds for only some of the models names them. */
function modelNotices({ models }: FittedSubject): Notice[] {
  const fits = MODELS.flatMap((model) => models[model] ?? []);
  const all = fits.flatMap((fit) => noticesOf(fit).map((one) => ({ ...one, model: fit.model })));
  return [...groupBy(all, ({ message }) => message).values()].map((same) => {
    const [{ code, message, dates }] = same;
    const names = same.map(({ model }) => model).join(", ");
    const which = same.length < fits.length ? `Model${same.length > 1 ? "s" : ""} ${names}: ` : "";
    return notice(code, which + message, dates);
  });
}

function removalNotices({ prepared: { removedBy, series } }: FittedSubject): Notice[] {
  if (removedBy !== "deaths" || series.infected.at(-1)! > 0) return [];
  const message = "R, as a multiple of the deaths, ends above the cases, so the errors of I mean " +
    "nothing. Lower `removedPerDeath`, or give `infectiousDays`.";
  return [notice("removed-exceed-cases", message)];
}

function eventNotices({ events }: FittedSubject, given: readonly PlacedEvent[]): Notice[] {
  const outside = given.filter(({ date }) => !events.some((event) => event.date === date));
  if (outside.length === 0) return [];
  const dates = outside.map(({ date }) => date).join(", ");
  return [
    notice(
      "event-outside",
      `The events of ${dates} are outside the training days, and are left out.`,
    ),
  ];
}

/** Whatever goes wrong in one region is its own failure, and leaves the others to go on. */
export function studyRegion({ region, options, varied }: Job, shared: Shared): Studied | Failure {
  try {
    const events = eventsFor(region, shared.events);
    const plan = { models: shared.models, events: events.length ? events : undefined };
    const subject = fitSubject(shared.data, { ...shared.options, ...options, region }, plan);
    const { prepared: { series, testDays }, leftOut, ...fitted } = subject;
    if (leftOut.length === plan.models.length) throw leftOut[0].reason;
    const rivals = testDays ? simpleForecasters() : [];
    return {
      ...fitted,
      name: nameWith(region, varied),
      models: lightModels(subject),
      region,
      varied,
      series,
      rivals: rivals.map((rival) => evaluate(rival, series, testDays)),
      choices: choicesOf(subject),
      notices: [
        ...leftOutNotices(subject),
        ...eventNotices(subject, events),
        ...modelNotices(subject).map(withUsableAdvice),
        ...removalNotices(subject),
      ],
    };
  } catch (error) {
    return failureOf(region, error);
  }
}

export const REGION_TASK = { module: import.meta.url, run: studyRegion };
