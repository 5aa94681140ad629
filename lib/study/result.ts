// What a study gives: lists of plain rows, which JSON and polars hold as they are.

import { groupBy } from "../core/arrays.ts";
import { type Notice, warned } from "../core/notice.ts";
import type { ModelName } from "../sir/hybrid.ts";
import type { Method } from "../sir/model1.ts";
import { conclusionChecks } from "./checks.ts";
import type { RowValue } from "./grid.ts";
import { hasDailyCounts, type Studied } from "./job.ts";
import * as rows from "./rows.ts";

/** A row of one region. It also has each varied option, under the name that `vary` gave it. */
export type StudyRow<Members> = { region: string } & Members & Record<string, RowValue>;

/** A study as plain data, which is what the CLI prints as JSON. */
export interface StudyData {
  /** The options that ran; those that varied are under `vary`. A function of yours stands as `"own"`. */
  settings: {
    regions: string[];
    models: ModelName[];
    method?: Method;
    testDays?: number;
    /** One sentence on where these settings leave the paper's. */
    differences: string;
    [option: string]: unknown;
  };
  /** Each region's training days, and the a of its u(t). */
  windows: StudyRow<{ start: string; end: string; population: number | null; a: number | null }>[];
  /** Model 1's. Each date is the first day whose step has new rates. */
  changePoints: StudyRow<{ date: string }>[];
  /** Each model's rates per day. The rows also have `betaError`, `gammaError` and `ratio`, β/γ. */
  segments: StudyRow<
    { model: ModelName; start: string; end: string; beta: number; gamma: number }
  >[];
  neighbors: StudyRow<{ model: ModelName; neighbor: string; weight: number }>[];
  /** The spatial effect, with its 95% interval. A model without neighbours has no row. */
  alphas: StudyRow<
    { model: ModelName; alpha: number; low: number; high: number; pValue: number }
  >[];
  /** The pieces of Model 3's VAR. */
  autoregressions: StudyRow<{ start: string; end: string; lag: number }>[];
  /** The errors on the test days. `model` is "1", "2.1" and so on, or a forecaster's name. */
  errors: StudyRow<{ model: string; series: "I" | "R"; mrpe: number | null; sd: number | null }>[];
  /** The one-day forecasts behind those errors. */
  forecasts: StudyRow<
    { model: string; series: "I" | "R"; date: string; observed: number; predicted: number | null }
  >[];
  /** Each policy date and the change that followed. The rows also have I 14 days on, `observed` and `counterfactual`. */
  events: StudyRow<{ label: string; date: string; nextChange: string | null }>[];
  /** Tests of the paper's conclusions on these regions. `passed` is null if there are too few to tell. */
  checks: (
    & { conclusion: string; test: string; found: string; passed: boolean | null }
    & Record<string, RowValue>
  )[];
  /** The regions without a result, each with its reason. */
  failures: StudyRow<{ error: string; code: string }>[];
  warnings: string[];
  /** A notice that does not hold for every region has a `region`, with which its message starts. */
  notices: (Notice & { region?: string })[];
}

/** What holds for a region under all its combinations is said once, and so is what holds for all. */
function mergedNotices(subjects: readonly Studied[]): StudyData["notices"] {
  const all = subjects.flatMap((subject) =>
    warned(subject.notices).notices.map((notice) => ({ subject, notice }))
  );
  const byRegion = groupBy(subjects, ({ region }) => region);
  return [...groupBy(all, ({ notice }) => notice.message).values()].flatMap((same) => {
    const [{ notice }] = same;
    if (same.length === subjects.length) return notice;
    return [...groupBy(same, ({ subject }) => subject.region)].flatMap(([region, own]) => {
      const isAlways = own.length === byRegion.get(region)!.length;
      const names = isAlways ? [region] : own.map(({ subject }) => subject.name);
      return names.map((name) => ({ ...notice, message: `${name}: ${notice.message}`, region }));
    });
  });
}

/** `general` are the notices on the study as a whole. */
export function dataOf(
  subjects: readonly Studied[],
  { settings, failures }: Pick<StudyData, "settings" | "failures">,
  general: StudyData["notices"],
): StudyData {
  const gathered = <Members>(rowsOf: (subject: Studied) => Members[]): StudyRow<Members>[] =>
    subjects.flatMap((one) =>
      rowsOf(one).map((row) => ({ region: one.region, ...one.varied, ...row }) as StudyRow<Members>)
    );
  const combinations = [...groupBy(subjects, ({ varied }) => JSON.stringify(varied)).values()];
  return {
    settings,
    windows: gathered(rows.windowRows),
    changePoints: gathered(rows.changePointRows),
    segments: gathered(rows.segmentRows),
    neighbors: gathered(rows.neighborRows),
    alphas: gathered(rows.alphaRows),
    autoregressions: gathered(rows.autoregressionRows),
    errors: gathered(rows.errorRows),
    forecasts: gathered(rows.forecastRows),
    events: gathered(rows.eventRows),
    checks: combinations.flatMap((same) =>
      conclusionChecks(same.filter(hasDailyCounts)).map((check) => ({
        ...same[0].varied,
        ...check,
      }))
    ),
    failures,
    ...warned([...general, ...mergedNotices(subjects)]),
  };
}
