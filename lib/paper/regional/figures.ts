// The figures of any study, under the paper's ids and labels.

import type { Compartment } from "../../sir/series.ts";
import * as fitted from "../../study/figures/fitted.ts";
import * as models from "../../study/figures/models.ts";
import * as regions from "../../study/figures/regions.ts";
import * as autoregression from "../../study/figures/var.ts";
import { spatialModelOf, type Subject as Studied } from "../../study/subject.ts";
import { Figure } from "../../view/exhibit.ts";
import { asStudied, type RegionalStudy, type Subject } from "./subjects.ts";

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

function labelled(
  { level }: RegionalStudy,
  name: string,
  subjects: Subject[],
  draw: (subjects: Studied[], id: string) => Figure,
): Figure {
  const { about, svg, redraw } = draw(subjects.map(asStudied), `${level}-${name}`);
  const counterparts = [`fig:${LABELS[name][level === "states" ? 0 : 1]}`];
  return new Figure({ ...about, counterparts }, svg, redraw);
}

export function countsFigure(study: RegionalStudy): Figure {
  return labelled(study, "counts", study.subjects, regions.countsFigure);
}

export function ratesFigure(study: RegionalStudy): Figure {
  return labelled(study, "rates", study.subjects, regions.ratesFigure);
}

export function similarFigure(study: RegionalStudy, key: Compartment = "infected"): Figure {
  const draw = (all: Studied[], id: string): Figure =>
    regions.neighborsFigure(all.filter(spatialModelOf), id, key);
  return labelled(study, `similar-${key}`, study.forecasted, draw);
}

export function fittedFigure(study: RegionalStudy, key: Compartment = "infected"): Figure {
  const draw = (all: Studied[], id: string): Figure => fitted.fittedFigure(all, id, key);
  return labelled(study, `fitted-${key}`, study.forecasted, draw);
}

export function acfFigure(study: RegionalStudy): Figure {
  return labelled(study, "acf", study.forecasted, models.acfFigure);
}

export function varFigure(study: RegionalStudy): Figure {
  return labelled(study, "var", study.forecasted, autoregression.varFigure);
}

export function incrementsFigure(study: RegionalStudy): Figure {
  return labelled(study, "increments", study.forecasted, models.incrementsFigure);
}
