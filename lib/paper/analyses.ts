// The one-call functions as the public API has them: they also take the paper's data.
import * as backtests from "../analysis/backtest.ts";
import type { AnalysisData } from "../analysis/defaults.ts";
import * as allRegions from "../analysis/fit_all.ts";
import * as fits from "../analysis/fit_region.ts";
import type { Fit, RenewalFit, SirFit } from "../analysis/fit_types.ts";
import * as forecasts from "../analysis/forecast_region.ts";
import * as hubs from "../analysis/hubs/file.ts";
import * as preparation from "../analysis/prepare_region.ts";
import * as released from "../compat/fit_region.ts";
import { type PaperData, withPaperDefaults } from "./settings.ts";

function onAnyData<Rest extends unknown[], Result>(
  analyse: (data: AnalysisData, ...rest: Rest) => Result,
): (data: PaperData, ...rest: Rest) => Result {
  return (data, ...rest) => analyse(withPaperDefaults(data), ...rest);
}

/**
 * Finds one region's change points and fits a model to it. The result's `form` tells its type.
 *
 * @example fitCounts(await readCounts(EXAMPLE_FILE), { region: "Northfield" }).answer
 */
export function fitCounts(
  data: PaperData,
  options: preparation.FitOptions & { form: "renewal" },
): RenewalFit;
export function fitCounts(
  data: PaperData,
  options: preparation.FitOptions & { form: "sir" },
): SirFit;
export function fitCounts(data: PaperData, options?: preparation.FitOptions): Fit;
export function fitCounts(data: PaperData, options?: preparation.FitOptions): Fit {
  return fits.fitCounts(withPaperDefaults(data), options);
}

/** As `fitCounts`, but its result has the members of the SIR model in either form. */
export const fitRegion = onAnyData(released.fitRegion);
/** Fits every region on a worker pool. A region that cannot be fitted gives its reason. */
export const fitAll = onAnyData(allRegions.fitAll);
/** One region's new cases for the next days, with quantiles. */
export const forecastRegion = onAnyData(forecasts.forecastRegion);
/** A forecast for every region, or the reason why it has none. */
export const forecastAll = onAnyData(forecasts.forecastAll);
/** Scores our forecaster, the paper's models and the simple rules on rolling origins. */
export const backtest = onAnyData(backtests.backtest);

/** A model-output file that follows a hub's rules. */
export const hubFile = onAnyData(hubs.hubFile);

export const fitModels = onAnyData(released.fitModels);
export const prepareRegion = onAnyData(preparation.prepareRegion);
