// Fits that take the paper's settings wherever their options are silent.

import type { FitOptions } from "../analysis/fit_options.ts";
import * as fits from "../analysis/fit_region.ts";
import type { SirFit } from "../analysis/fit_types.ts";
import * as preparation from "../analysis/prepare_region.ts";
import type { Region } from "../read/regions.ts";
import type { ModelName } from "../sir/hybrid.ts";
import { type PaperData, withPaperDefaults } from "./settings.ts";

/** Several models for one region, which share one fit of Model 1. */
export function fitModels(
  data: PaperData,
  models: readonly ModelName[],
  given: FitOptions = {},
): SirFit[] {
  const { prepared, options } = fits.prepareFit(withPaperDefaults(data), { ...given, form: "sir" });
  return fits.fitPrepared(prepared, models, options) as SirFit[];
}

export function fitSir(data: PaperData, options: FitOptions = {}): SirFit {
  return fitModels(data, [options.model ?? "1"], options)[0];
}

/** A region's series and settings, ready to be fitted. */
export function prepareRegion(
  data: PaperData,
  region: Region,
  options: FitOptions = {},
): preparation.PreparedRegion {
  return preparation.prepareRegion(withPaperDefaults(data), region, options);
}
