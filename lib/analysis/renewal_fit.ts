// Models 1 to 3 in renewal form.

import { InputError } from "../core/input_error.ts";
import { warned } from "../core/notice.ts";
import { changePointsOf, segmentsOf } from "../renewal/dated.ts";
import type { Renewal } from "../renewal/fit.ts";
import { renewalNotices } from "../renewal/notices.ts";
import { addSpillover, renewalIncrements, spilloverResiduals } from "../renewal/spillover.ts";
import { trendOf } from "../renewal/trend.ts";
import { checkSeries } from "../sir/checks.ts";
import { chooseNeighbors, type ModelName, type Surroundings } from "../sir/hybrid.ts";
import { fitModel3, type Model3Options } from "../sir/model3.ts";
import type { Dynamics } from "../sir/one_step/increments.ts";
import type { Series } from "../sir/series.ts";
import { answerOf } from "./answer.ts";
import type { DailyReproduction, RenewalFit } from "./fit_types.ts";

/** With a spatial term R is `local`, but the growth of the cases is that of them all. */
export function dailyReproduction(whole: Renewal, local: Renewal = whole): DailyReproduction {
  const daily = local.daily.map((day, i) => {
    const { growthRate, doublingTime } = whole.daily[i];
    return { ...day, growthRate, doublingTime };
  });
  const { generationTime } = whole;
  const trend = trendOf(whole);
  return {
    reproduction: local,
    generationTime,
    daily,
    trend,
    answer: answerOf(whole, local, trend),
  };
}

function model1Of(whole: Renewal, local: Renewal, { region, population }: Series): RenewalFit {
  if (!local.estimate.path.model.reportPoisson.some(Boolean)) {
    throw new InputError(
      `${region} has too few days with reports after its first case to estimate Rₜ. Give more days.`,
      { code: "too-few-days" },
    );
  }
  return {
    form: "renewal",
    region,
    population,
    model: "1",
    changePoints: changePointsOf(local),
    segments: segmentsOf(local),
    ...dailyReproduction(whole, local),
    ...warned(renewalNotices(local)),
  };
}

/**
 * Describes `whole`, and adds the spatial term and the VAR that `model` asks for. Those two are
 * the paper's, and work on `series`: the same days as compartments.
 */
export function fitRenewal(
  whole: Renewal,
  series: Series,
  model: ModelName,
  surroundings: Surroundings = {},
  options: Model3Options = {},
): RenewalFit {
  checkSeries(series);
  const alone = model1Of(whole, whole, series);
  if (model === "1") return alone;

  const chosen = chooseNeighbors(series, model, surroundings);
  const { local, spatial, notices } = addSpillover(whole, series, chosen.neighbors);
  const fit = spatial.alpha.estimate ? model1Of(whole, local, series) : alone;
  const autoregression = model === "3"
    ? fitModel3({ series }, { residuals: spilloverResiduals(local, spatial, series) }, options)
    : undefined;
  return {
    ...fit,
    model,
    spatial,
    autoregression,
    ...warned([...fit.notices!, ...notices, ...chosen.notices]),
  };
}

export function renewalDynamics(
  { model, reproduction, spatial, autoregression }: Pick<
    RenewalFit,
    "model" | "reproduction" | "spatial" | "autoregression"
  >,
): Dynamics {
  return {
    model,
    rises: (series) => renewalIncrements(reproduction, spatial, series),
    underReporting: { form: "none" },
    autoregression,
  };
}
