import type { RegionFit } from "../../compat/fit_region.ts";
import { differences, range } from "../../core/arrays.ts";
import { addDays } from "../../core/dates.ts";
import { lastDate } from "../../reports/counts.ts";
import { ACF_LAGS, residualAcf } from "../../sir/model3.ts";
import { fittedPath } from "../../sir/one_step/increments.ts";
import { between, type Compartment, COMPARTMENTS } from "../../sir/series.ts";
import { figure } from "../../view/compose.ts";
import type { About, Figure } from "../../view/exhibit.ts";
import { countsPanel, markDates, ratesPanel, SYMBOLS } from "../../view/fit_panels.ts";
import { type Line, linePanel, type Rules } from "../../view/lines.ts";
import { matrixPanel } from "../../view/shaded.ts";
import { COLORS, DASHED, DOTTED, SERIES_COLORS } from "../../view/theme.ts";
import { shortName } from "../settings.ts";
import {
  type Forecasted,
  policyDatesWithin,
  type RegionalStudy,
  type Subject,
} from "./subjects.ts";

/** The paper's label for each figure: for the states, then for the counties. */
const LABELS: Record<string, [string, string]> = {
  "counts": ["numbers_states", "numbers_2"],
  "rates": ["rates_states_smooth", "rates_county_smooth"],
  "similar-infected": ["fraction_adj", "Infected_fraction_adj_2"],
  "similar-removed": ["fraction_adj", "Recovered_fraction_adj_2"],
  "fitted-infected": ["number of infected", "number of infected_county"],
  "fitted-removed": ["number of recovered", "number of recovered_County"],
  "acf": ["acf", "acf_county"],
  "var": ["residual_coef", "residual_coef"],
  "increments": ["prediction value", "prediction_county"],
};

function about({ level }: RegionalStudy, name: string, caption: string): About {
  return {
    id: `${level}-${name}`,
    caption,
    counterparts: [`fig:${LABELS[name][level === "states" ? 0 : 1]}`],
  };
}

function policyRules({ name, detected: { series } }: Subject): Rules[] {
  const dates = policyDatesWithin(name, series);
  return dates.length ? [markDates(series.start, "Stay-at-home order; reopening", dates)] : [];
}

export function countsFigure(study: RegionalStudy): Figure {
  const panels = study.subjects.map((one) =>
    countsPanel(one.detected.series, one.name, policyRules(one))
  );
  return figure(about(study, "counts", "Reported infected and removed people."), panels);
}

export function ratesFigure(study: RegionalStudy): Figure {
  const panels = study.subjects.map((one) =>
    ratesPanel(one.detected, `${one.name} (a = ${one.detected.underReporting.a})`, policyRules(one))
  );
  const caption =
    "Seven-day means of the daily rates under Model 1's steps. A line breaks where its rate is not positive.";
  return figure(about(study, "rates", caption), panels, {
    columns: study.level === "states" ? 2 : 3,
    height: 250,
  });
}

export function similarFigure(study: RegionalStudy, key: Compartment): Figure {
  const panels = study.forecasted.map(({ name, models: { "2.3": { series, spatial } } }) => {
    const lines = [...spatial!.neighbors.map((neighbor) => neighbor.series), series].map((
      one,
      i,
    ): Line => ({
      label: one === series ? "The region itself" : `Similar region ${i + 1}`,
      color: one === series ? COLORS.black : SERIES_COLORS[i],
      width: one === series ? 2.4 : 1.2,
      y: between(one, series.start, lastDate(series))[key].map((count) =>
        100 * count / one.population!
      ),
    }));
    const notes = spatial!.neighbors.map((neighbor, i) =>
      `${i + 1} ${shortName(neighbor.series.region)}`
    );
    return linePanel({
      title: name,
      start: series.start,
      yLabel: `${SYMBOLS[key]}, % of population`,
      lines,
      notes,
    });
  });
  const caption = `${
    SYMBOLS[key]
  } in each region and in the five most similar ones, which Model 2.3 uses.`;
  return figure(about(study, `similar-${key}`, caption), panels, { height: 250 });
}

const MODEL_STYLES = {
  "1": { color: COLORS.orange, dash: undefined },
  "2.3": { color: COLORS.green, dash: DASHED },
  "3": { color: COLORS.blue, dash: DOTTED },
} as const;

function modelLines({ models }: Forecasted, values: (fit: RegionFit) => number[]): Line[] {
  return (["1", "2.3", "3"] as const).map((model) => ({
    label: `Model ${model}`,
    ...MODEL_STYLES[model],
    width: 1.9,
    y: values(models[model]),
  }));
}

export function fittedFigure(study: RegionalStudy, key: Compartment): Figure {
  const panels = study.forecasted.map((one) => {
    const { series } = one.models[1];
    const atPolicy = {
      label: "Model 1 at the policy dates",
      color: COLORS.purple,
      y: fittedPath(one.atPolicy)[key].slice(0, series[key].length),
    };
    const lines = [
      { label: "Observed", color: COLORS.black, width: 2.4, y: series[key] },
      ...one.atPolicy.changePoints.length ? [atPolicy] : [],
      ...modelLines(one, (fit) => fittedPath(fit)[key]),
    ];
    return linePanel({
      title: one.name,
      start: series.start,
      yLabel: `${SYMBOLS[key]}, people`,
      lines,
    });
  });
  const caption = `Observed ${
    SYMBOLS[key]
  }, and the running sum of each model's fitted increments.`;
  return figure(about(study, `fitted-${key}`, caption), panels, { height: 250 });
}

export function acfFigure(study: RegionalStudy): Figure {
  const lags = range(ACF_LAGS).map((i) => i + 1);
  const panels = study.forecasted.flatMap(({ name, models }) =>
    COMPARTMENTS.map((key, column) => {
      const { errors, residuals } = models[3].autoregression!;
      const bound = 1.96 / Math.sqrt(errors.length);
      const lines: Line[] = [
        {
          label: "95% range of white noise",
          color: COLORS.grey,
          shape: "band",
          x: [0, ACF_LAGS],
          low: [-bound, -bound],
          y: [bound, bound],
        },
        { label: "Model 2.3", color: COLORS.orange, x: lags, y: residualAcf(errors, column) },
        {
          label: "Model 3",
          color: COLORS.blue,
          shape: "dot",
          width: 2.4,
          x: lags,
          y: residualAcf(residuals, column),
        },
      ];
      return linePanel({
        title: `${name}, Δ${SYMBOLS[key]}`,
        xLabel: "Lag, days",
        yLabel: "Autocorrelation",
        yDomain: [-0.5, 1],
        lines,
      });
    })
  );
  return figure(
    about(study, "acf", "Autocorrelation of the residuals before and after the VAR."),
    panels,
    { columns: 4, height: 180 },
  );
}

export function varFigure(study: RegionalStudy): Figure {
  const panels = study.forecasted.map(({ name, models }) => {
    const { lag, coefficients } = models[3].autoregression!.pieces.at(-1)!;
    return matrixPanel({
      title: `${name}, VAR(${lag})`,
      rows: ["ΔI", "ΔR"],
      columns: range(2 * lag).map((i) => `${"IR"[i % 2]}${1 + (i >> 1)}`),
      xLabel: "Residual of ΔI or ΔR, and its lag in days",
      values: coefficients,
      shades: { domain: [-1, 1], diverging: true, label: "Coefficient" },
      format: (value) => value.toFixed(2).replace("0.", (zero) => Math.abs(value) < 1 ? "." : zero),
    });
  });
  const caption =
    "The VAR coefficients of the last segment, one row per equation. Red is positive and blue negative.";
  return figure(about(study, "var", caption), panels, { columns: 2, height: 110 });
}

/** Predicted increments from predicted levels: each is measured from the day before's observed level. */
export function predictedIncrements(
  before: number,
  observed: number[],
  predicted: number[],
): number[] {
  return predicted.map((level, day) => level - (observed[day - 1] ?? before));
}

export function incrementsFigure(study: RegionalStudy): Figure {
  const panels = study.forecasted.flatMap((one) =>
    COMPARTMENTS.map((key) => {
      const { series, test } = one.models[1];
      const before = series[key].at(-1)!;
      const observed = test!.observed[key];
      const lines = [
        {
          label: "Observed",
          color: COLORS.black,
          width: 2.2,
          y: differences([before, ...observed]),
        },
        ...modelLines(
          one,
          (fit) => predictedIncrements(before, observed, fit.test!.predicted[key]),
        ),
      ];
      return linePanel({
        title: `${one.name}, Δ${SYMBOLS[key]}`,
        start: addDays(lastDate(series), 1),
        yLabel: "People per day",
        lines,
      });
    })
  );
  return figure(
    about(study, "increments", "One-step forecasts of the daily increments on the test days."),
    panels,
    { columns: 4, height: 190 },
  );
}
