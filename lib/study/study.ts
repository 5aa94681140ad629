// The paper's design on any data: every region, under every combination of options.

import type { AnalysisData } from "../analysis/defaults.ts";
import type { Failure } from "../analysis/failure.ts";
import { STUDY_OPTIONS } from "../analysis/study_options.ts";
import { InputError } from "../core/input_error.ts";
import { type Notice, notice } from "../core/notice.ts";
import { idleNotice, optionNotices } from "../core/options.ts";
import { mapOnPool } from "../io/pool.ts";
import { showProgress } from "../io/progress.ts";
import { evaluateOwn } from "../sir/one_step/own_forecaster.ts";
import type { Figure } from "../view/exhibit.ts";
import { counted, firstLines, withSummary } from "../view/summary.ts";
import type { Table } from "../view/table.ts";
import { withSlowBaselines } from "./baselines/slow.ts";
import { figureMakers } from "./figures/all.ts";
import { nameWith } from "./grid.ts";
import { failureOf, hasDailyCounts, REGION_TASK, type Studied } from "./job.ts";
import { planStudy, type StudyOptions, type StudyPlan } from "./plan.ts";
import { dataOf, type StudyData } from "./result.ts";
import { settingsOf } from "./settings.ts";
import { tableMakers } from "./tables.ts";

/** A study's rows, and the figures and tables that they allow. JSON holds the rows alone. */
export interface Study extends StudyData {
  /**
   * By name: `counts`, `rates`, `underReporting`, `neighborsInfected`, `neighborsRemoved`,
   * `autocorrelation`, `autoregression`, `fittedInfected`, `fittedRemoved` and `forecasts`.
   */
  figures: Record<string, Figure>;
  /**
   * By name: `settings`, `changePoints`, `rates`, `events`, `neighbors`, `alphas`, `autoregressions`,
   * `medianErrors`, `errors`, `checks` and `warnings`.
   */
  tables: Record<string, Table>;
}

const MOST_SUMMARY_ROWS = 8;

const testDaysOf = ({ series, detected }: Studied): number =>
  series.infected.length - detected.series.infected.length;

/** A user's functions cannot go to a worker, so they run here. */
function withOwnForecasters(subject: Studied, { forecasters }: StudyPlan): Studied | Failure {
  const testDays = testDaysOf(subject);
  try {
    const own = (testDays ? forecasters : []).map(([name, forecaster]) =>
      evaluateOwn(forecaster, subject.series, testDays, name)
    );
    return { ...subject, rivals: [...subject.rivals, ...own] };
  } catch (error) {
    return failureOf(subject.region, error);
  }
}

/** The options that a fit takes without a warning, but that change nothing in this study. */
function idleNotices(subjects: Studied[]): Notice[] {
  const isGiven = (name: keyof Studied["options"]) => subjects.some(({ options }) => options[name]);
  const looksAhead = subjects.some(({ notices }) =>
    notices.some(({ code }) => code === "look-ahead")
  );
  const ofDailyR = (["generationTime", "delay", "incompleteDays"] as const).filter(isGiven);
  return [
    ...ofDailyR.map((name) => idleNotice(name, "to daily Rₜ, which a study does not give")),
    ...isGiven("lookAhead") && !looksAhead
      ? [idleNotice("lookAhead", "to similar regions, on the paper's own data and window")]
      : [],
  ];
}

function generalNotices(subjects: Studied[], { options, shared }: StudyPlan): Notice[] {
  const unknown = optionNotices(STUDY_OPTIONS, options).filter(({ code }) =>
    code === "unknown-option"
  );
  const untested = notice("no-test-days", "No forecast is scored. For that, give `testDays`.");
  const alike = notice(
    "same-models",
    "With weights of your own, Models 2.1 to 2.4 are one and the same.",
  );
  const versions = shared.models.filter((model) => model.startsWith("2"));
  const unchecked = notice(
    "not-checked",
    "Some counts are not by day. Their test days are partly filled in, so their errors mean " +
      "little, and they are left out of the checks.",
  );
  return [
    ...unknown,
    ...idleNotices(subjects),
    ...subjects.every(hasDailyCounts) ? [] : [unchecked],
    ...subjects.some(testDaysOf) ? [] : [untested],
    ...options.weights && versions.length > 1 ? [alike] : [],
  ];
}

/** Each is made when it is first read, since a figure of many regions takes a while. */
function lazily<Exhibit>(
  prefix: string,
  makers: [string, (id: string) => Exhibit][],
): Record<string, Exhibit> {
  const exhibits = {};
  for (const [name, make] of makers) {
    const id = `${prefix}-${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    let made: Exhibit | undefined;
    Object.defineProperty(exhibits, name, { get: () => made ??= make(id), enumerable: true });
  }
  return exhibits;
}

function summaryOf(subjects: Studied[], result: Study): string[] {
  const { settings, failures, warnings, tables, figures, checks } = result;
  const dates = subjects.map(({ name, detected }) =>
    `  ${name}: ${detected.changePoints.map(({ date }) => date).join(", ") || "none"}`
  );
  const lists = Object.entries(result).filter(([, value]) => Array.isArray(value) && value.length);
  const passed = checks.filter((check) => check.passed).length;
  return [
    `A study of ${counted(settings.regions.length, "region")}, with ${
      settings.models.length > 1 ? "Models" : "Model"
    } ${settings.models.join(", ")}.`,
    settings.differences,
    "Change points:",
    ...firstLines(dates, MOST_SUMMARY_ROWS),
    `${passed} of ${counted(checks.length, "check")} pass. ${
      counted(failures.length, "failure")
    }, ` +
    `${counted(warnings.length, "warning")}.`,
    `Lists: ${lists.map(([name]) => name).join(", ")}`,
    `Figures: ${Object.keys(figures).join(", ")}`,
    `Tables: ${Object.keys(tables).join(", ")}`,
  ];
}

function withExhibits(subjects: Studied[], data: StudyData, id = "study"): Study {
  const result = Object.defineProperties(data, {
    figures: { value: lazily(id, figureMakers(subjects)) },
    tables: { value: lazily(id, tableMakers(subjects, data)) },
  }) as Study;
  return withSummary(result, () => summaryOf(subjects, result));
}

/** A region that fails is listed with its reason. If all fail, the first reason is thrown. */
export async function runStudy(data: AnalysisData, given: StudyOptions = {}): Promise<Study> {
  const plan = planStudy(data, given);
  const { options: { workers, onProgress, baselines }, jobs, shared } = plan;
  const poolFor = (label: string) => ({ workers, onProgress: onProgress ?? showProgress(label) });

  const fitted = await mapOnPool(REGION_TASK, jobs, shared, poolFor("Regions fitted"));
  const results = fitted.map((one) => "error" in one ? one : withOwnForecasters(one, plan));
  const done = results.filter((one): one is Studied => !("error" in one));
  if (done.length === 0) {
    const { error, ...diagnosis } = results[0] as Failure;
    throw new InputError(error, diagnosis);
  }
  const subjects = baselines === "all"
    ? await withSlowBaselines(done, poolFor("Baselines run"))
    : done;

  const failed = results.flatMap((one, i) =>
    "error" in one ? { ...one, varied: jobs[i].varied } : []
  );
  const failures = failed.map(({ region, varied, error, code = "failed" }) => (
    { region, ...varied, error, code }
  ));
  const leftOut = failed.map(({ region, varied, error }) => (
    { ...notice("left-out", `${nameWith(region, varied)}: Left out. ${error}`), region }
  ));
  const notices = [...leftOut, ...generalNotices(subjects, plan)];
  const settings = settingsOf(plan, subjects);
  return withExhibits(subjects, dataOf(subjects, { settings, failures }, notices), plan.options.id);
}
