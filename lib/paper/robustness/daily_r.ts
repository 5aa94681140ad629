// How well the renewal form finds R: on simulated epidemics, and on the states' clear trends.

import type { FitOptions } from "../../analysis/fit_options.ts";
import { fitCounts } from "../../analysis/fit_region.ts";
import type { RenewalFit, SirFit } from "../../analysis/fit_types.ts";
import { differences, mean, range } from "../../core/arrays.ts";
import { addDays, dayOfDate } from "../../core/dates.ts";
import { DEFAULT_SEED, randomStream } from "../../core/random.ts";
import type { Region } from "../../read/regions.ts";
import { coriEstimate } from "../../renewal/cori.ts";
import { estimateR } from "../../renewal/fit.ts";
import { generationTimeOf } from "../../renewal/generation_time.ts";
import { spreadEvenly } from "../../reports/artefacts.ts";
import { reportsOf } from "../../reports/case_reports.ts";
import { RENEWAL_KINDS, simulateRenewal } from "../../simulate/renewal.ts";
import { agreement } from "../../sir/detector/agreement.ts";
import { segmentOfRow } from "../../sir/segment_rates.ts";
import { clearWeeks } from "../../sir/trend_check.ts";
import { figure } from "../../view/compose.ts";
import { Figure } from "../../view/exhibit.ts";
import { rPanel } from "../../view/renewal_exhibits.ts";
import { Table } from "../../view/table.ts";
import { percent } from "../../view/text.ts";
import { COLORS, DASHED } from "../../view/theme.ts";
import type { PaperData } from "../settings.ts";

/** Cori's estimate needs the first weeks to fill Λ, so neither method is scored on them. */
const FIRST_SCORED_DAY = 21;
const LEAST_WEEKLY_CASES = 200;
const STATE_GENERATION_TIME = generationTimeOf();

function replicate(kind: string, index: number) {
  const random = randomStream(DEFAULT_SEED, "renewal", kind, index);
  const epidemic = RENEWAL_KINDS[kind](random);
  const counts = simulateRenewal(epidemic, random);
  const { generationTime, r: truth } = epidemic;
  const reported = spreadEvenly(reportsOf(counts), truth.length);
  return {
    truth,
    ours: estimateR(counts, { generationTime }),
    cori: coriEstimate([...reported], generationTime),
  };
}

/** One kind of epidemic: our mean absolute error over Cori's, and how often the intervals cover. */
export function scoreKind(
  kind: string,
  replicates = 100,
): { ratio: number; coverage: number; changes: number; unchanged: number } {
  const runs = range(replicates).map((index) => replicate(kind, index));
  const days = runs.flatMap(({ truth, ours, cori }) =>
    truth.map((value, day) => ({ truth: value, cori: cori[day], ...ours.daily[day] }))
      .filter(({ cori, r }, day) => day >= FIRST_SCORED_DAY && r !== null && !Number.isNaN(cori))
  );
  const error = (key: "r" | "cori"): number =>
    mean(days.map((day) => Math.abs(day[key]! - day.truth)));
  const changes = runs.map(({ ours }) => ours.estimate.changes.length);
  return {
    ratio: error("r") / error("cori"),
    coverage: mean(days.map(({ truth, low, high }) => Number(low! <= truth && truth <= high!))),
    changes: mean(changes),
    unchanged: mean(changes.map((count) => Number(count === 0))),
  };
}

export function accuracyTable(replicates = 100): Table {
  const rows = Object.keys(RENEWAL_KINDS).map((kind) => {
    const { ratio, coverage, changes, unchanged } = scoreKind(kind, replicates);
    return [kind, ratio.toFixed(2), percent(coverage), changes.toFixed(1), percent(unchanged)];
  });
  return new Table(
    {
      id: "daily-r-simulated",
      caption:
        `Daily Rₜ in ${replicates} simulated epidemics of each kind, from their fourth week on.`,
    },
    [
      "Kind",
      "Mean absolute error over Cori's",
      "90% intervals cover",
      "Changes found",
      "Series without a change",
    ],
    rows,
  );
}

export function accuracyFigure(): Figure {
  const panels = Object.keys(RENEWAL_KINDS).map((kind) => {
    const { truth, ours, cori } = replicate(kind, 0);
    return rPanel(ours, kind, [
      { label: "Cori, 7 days", color: COLORS.purple, width: 1, y: cori },
      { label: "Truth", color: COLORS.black, dash: DASHED, y: truth },
    ]);
  });
  return figure(
    { id: "daily-r-kinds", caption: "The first simulated epidemic of each kind." },
    panels,
    { columns: 2 },
  );
}

/** An estimator's R by day from a date on, and its changes. */
type Estimator = (
  states: PaperData,
  region: Region,
  from: string,
) => { r: (number | null)[]; changes?: string[] };

function ratioByDay({ series, segments, changeRows }: SirFit): (number | null)[] {
  const segmentOf = (day: number) => segments[segmentOfRow(changeRows, 2 * day)];
  return series.infected.map((_, day) => segmentOf(day).reproductionNumber);
}

function levelByDay({ daily, segments, changePoints }: RenewalFit): number[] {
  const changeDays = changePoints.map(({ date }) => dayOfDate(date));
  return daily.map(({ date }) => segments[segmentOfRow(changeDays, dayOfDate(date))].r);
}

function bySegments(options: FitOptions): Estimator {
  return ({ regions }, { region }, from) => {
    const data = { regions, warnings: [] };
    const fit = fitCounts(data, { region, from, ...options });
    const r = fit.form === "sir" ? ratioByDay(fit) : levelByDay(fit);
    return { r, changes: fit.changePoints.map(({ date }) => date) };
  };
}

const ESTIMATORS: Record<string, Estimator> = {
  "Renewal form, daily Rₜ": (_, region) => ({ r: estimateR(region).daily.map(({ r }) => r) }),
  "Renewal form, segment's Rₜ": bySegments({}),
  "Cori, 7 days": (_, { cases }) => ({
    r: coriEstimate(differences([0, ...cases]), STATE_GENERATION_TIME),
  }),
  "SIR, exact detector, 7 infectious days": bySegments({ infectiousDays: 7 }),
  "SIR, exact detector, 11 × deaths": bySegments({ method: "exact" }),
  "SIR, paper's detector, 11 × deaths": bySegments({ method: "paper" }),
};

/** How often an estimator is on the right side of 1, how many changes it needs, and their stability. */
export function scoreOnStates(
  states: PaperData,
  estimator: string,
): { rising: number; falling: number; changesInFiveWeeks?: number; f1?: number } {
  const runs = states.regions.map((region) => {
    const { r, changes } = ESTIMATORS[estimator](states, region, region.start);
    const later = changes &&
      ESTIMATORS[estimator](states, region, addDays(region.start, 7)).changes!;
    const weeks = clearWeeks(region.cases, LEAST_WEEKLY_CASES);
    return {
      weeks: weeks.map(({ day, direction }) => ({
        direction,
        isRight: ((r[day] ?? 1) - 1) * direction > 0,
      })),
      pace: changes && 35 * changes.length / r.length,
      f1: changes && agreement(changes.map(dayOfDate), later!.map(dayOfDate)),
    };
  });
  const rightIn = (wanted: number): number =>
    mean(
      runs.flatMap(({ weeks }) => weeks).filter(({ direction }) => direction === wanted).map((
        { isRight },
      ) => Number(isRight)),
    );
  const average = (key: "pace" | "f1"): number | undefined =>
    runs[0][key] === undefined ? undefined : mean(runs.map((run) => run[key]!));
  return {
    rising: rightIn(1),
    falling: rightIn(-1),
    changesInFiveWeeks: average("pace"),
    f1: average("f1"),
  };
}

export function powerTable(states: PaperData, id = "power-states"): Table {
  const rows = Object.keys(ESTIMATORS).map((estimator) => {
    const { rising, falling, changesInFiveWeeks, f1 } = scoreOnStates(states, estimator);
    return [
      estimator,
      percent(rising),
      percent(falling),
      changesInFiveWeeks?.toFixed(2),
      f1?.toFixed(2),
    ];
  });
  const caption =
    `Power beside stability in ${states.regions.length} states, on all their days. A clear week lies between two changes in the ` +
    "weekly cases by a factor of over 1.1, with at least 200 cases. Rₜ is read on its middle day.";
  return new Table(
    { id, caption },
    [
      "Estimate",
      "Above 1 in clear rises",
      "Below 1 in clear falls",
      "Changes in five weeks",
      "F1, starting a week later",
    ],
    rows,
  );
}
