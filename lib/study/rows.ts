// A study's results as lists of plain rows. Each function gives one subject's rows.

import { addDays } from "../core/dates.ts";
import { lastDate } from "../reports/counts.ts";
import { estimatedAlpha } from "../sir/model2.ts";
import type { Evaluation } from "../sir/one_step/evaluate.ts";
import { COMPARTMENTS } from "../sir/series.ts";
import { SYMBOLS } from "../view/fit_panels.ts";
import { changeAfter, twoWeeksOn } from "./events.ts";
import { modelsOf, type Subject, type Tested } from "./subject.ts";

/** JSON has no NaN, so rows have none either. */
const finite = (value?: number | null): number | null => Number.isFinite(value) ? value! : null;

export function windowRows({ detected: { series, underReporting } }: Subject) {
  const { start, population } = series;
  const a = finite(underReporting.a);
  return [{ start, end: lastDate(series), population: finite(population), a }];
}

export function changePointRows({ detected }: Subject) {
  return detected.changePoints.map(({ date }) => ({ date }));
}

export function segmentRowsOf({ model, segments }: Tested) {
  return segments.map(({ start, end, beta, gamma, uncertainty, reproductionNumber }) => ({
    model,
    start,
    end,
    beta,
    gamma,
    betaError: finite(uncertainty.beta.standardError),
    gammaError: finite(uncertainty.gamma.standardError),
    ratio: reproductionNumber,
  }));
}

export function segmentRows(subject: Subject) {
  return modelsOf(subject).flatMap(segmentRowsOf);
}

export function neighborRows(subject: Subject) {
  return modelsOf(subject).flatMap(({ model, spatial }) =>
    (spatial?.neighbors ?? []).map(({ series, weight }) => ({
      model,
      neighbor: series.region,
      weight,
    }))
  );
}

export function alphaRows(subject: Subject) {
  return modelsOf(subject).flatMap(({ model, spatial }) => {
    const alpha = estimatedAlpha(spatial);
    if (!alpha) return [];
    const { estimate, interval: [low, high], pValue } = alpha;
    return { model, alpha: estimate, low, high, pValue };
  });
}

/** One row for each piece of Model 3's VAR. */
export function autoregressionRows({ models }: Subject) {
  if (!models[3]) return [];
  const { series, autoregression } = models[3];
  const starts = [series.start, ...autoregression!.breaks];
  return autoregression!.pieces.map(({ lag }, i) => ({
    start: starts[i],
    end: starts[i + 1] ? addDays(starts[i + 1], -1) : lastDate(series),
    lag,
  }));
}

/** Every forecaster that was scored, under the name that rows give it. */
export function scoredOf(
  subject: Subject & { rivals?: Evaluation[] },
): { model: string; test: Evaluation }[] {
  return [
    ...modelsOf(subject).flatMap(({ model, test }) => test ? { model, test } : []),
    ...(subject.rivals ?? []).map((test) => ({ model: test.name, test })),
  ];
}

export function errorRows(subject: Subject) {
  return scoredOf(subject).flatMap(({ model, test }) =>
    COMPARTMENTS.map((key) => {
      const { mean, sd } = test.errors[key];
      return { model, series: SYMBOLS[key], mrpe: finite(mean), sd: finite(sd) };
    })
  );
}

export function forecastRows(subject: Subject) {
  const origin = lastDate(subject.detected.series);
  return scoredOf(subject).flatMap(({ model, test }) =>
    COMPARTMENTS.flatMap((key) =>
      test.observed[key].map((observed, day) => ({
        model,
        series: SYMBOLS[key],
        date: addDays(origin, day + 1),
        observed,
        predicted: finite(test.predicted[key][day]),
      }))
    )
  );
}

export function eventRows({ detected, events }: Subject) {
  return events.map(({ label, date }) => {
    const later = twoWeeksOn(detected, date);
    return {
      label,
      date,
      nextChange: changeAfter(detected, date) ?? null,
      observed: finite(later.observed),
      counterfactual: finite(later.counterfactual),
    };
  });
}
