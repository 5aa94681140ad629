// `fitRegion` and its result, which has the members of the SIR model in either form.

import type { AnalysisData } from "../analysis/defaults.ts";
import type { FitOptions } from "../analysis/fit_options.ts";
import { fitPrepared, prepareFit } from "../analysis/fit_region.ts";
import * as summaries from "../analysis/fit_summary.ts";
import type { Fit, SirFit } from "../analysis/fit_types.ts";
import { trainingOf } from "../analysis/prepare_region.ts";
import { changePointsOf, segmentsOf } from "../renewal/dated.ts";
import { asHybrid, type Hybrid, type Model1 } from "./models.ts";
import { type Renewal, withBothNames } from "./renewal.ts";

/** What `fitRegion` gives. {@link Fit} tells the two forms apart. */
export interface RegionFit
  extends Hybrid, Pick<SirFit, "test" | "generationTime" | "daily" | "answer"> {
  /** Rₜ from the cases alone, whatever the form. The paper's data have it only if asked for. */
  reproduction?: Renewal;
}

/** The same fit, which also has the released names of its daily Rₜ. */
export function withReleasedNames(fit: SirFit): SirFit & RegionFit {
  const { reproduction } = fit;
  return (reproduction ? { ...fit, reproduction: withBothNames(reproduction) } : fit) as
    & SirFit
    & RegionFit;
}

export function fitRegion(data: AnalysisData, given: FitOptions = {}): RegionFit {
  const { prepared, options } = prepareFit(data, given);
  const [fit] = fitPrepared(prepared, [options.model ?? "1"], options);
  const { form: _form, region: _region, ...members } = fit;
  const hybrid = fit.form === "sir" ? members as Hybrid : asHybrid(fit, trainingOf(prepared));
  const reproduction = fit.reproduction && { reproduction: withBothNames(fit.reproduction) };
  return { ...members, ...hybrid, ...reproduction } as RegionFit;
}

/** The way back. A bare Model 1 gives a fit without the members that it never had. */
export function asFit(fit: Fit | Model1 & Partial<RegionFit>): Fit {
  if ("form" in fit) return fit;
  const { series: { region, population }, model = "1", renewal, reproduction = renewal } = fit;
  const shared = {
    ...fit,
    region,
    model,
    reproduction: reproduction && withBothNames(reproduction),
  };
  if (!renewal) return { ...shared, form: "sir" };
  const local = withBothNames(renewal);
  const dated = { changePoints: changePointsOf(local), segments: segmentsOf(local) };
  return { ...shared, ...dated, population, form: "renewal" } as Fit;
}

/** A fit as plain data, which is what the CLI prints as JSON. */
export function summariseFit(fit: RegionFit | Fit): summaries.FitSummary {
  return summaries.summariseFit(asFit(fit), "form" in fit ? undefined : fit);
}
