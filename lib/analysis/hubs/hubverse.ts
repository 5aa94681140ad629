import { LEVELS } from "../../forecast/quantiles.ts";
import { Table } from "../../view/table.ts";
import type { RegionForecast } from "../forecast_region.ts";

/** Forecasts as hubverse model output: one row per location, target, horizon and quantile. */
export function hubverseCsv(forecasts: RegionForecast[]): string {
  const rows = forecasts.flatMap(({ region, fips, origin, period, days, weeks }) =>
    [
      // Weekly counts say nothing of single days.
      ...(period === "week" ? [] : days).map(({ date, quantiles }, i) => ({
        target: "day inc case",
        horizon: i + 1,
        date,
        quantiles,
      })),
      ...weeks.map(({ end, quantiles }, i) => ({
        target: "wk inc case",
        horizon: i + 1,
        date: end,
        quantiles,
      })),
    ].flatMap(({ target, horizon, date, quantiles }) =>
      LEVELS.map((
        level,
      ) => [
        origin,
        target,
        horizon,
        fips ?? region,
        date,
        "quantile",
        level,
        Number(quantiles[level].toFixed(3)),
      ])
    )
  );
  const headers = [
    "reference_date",
    "target",
    "horizon",
    "location",
    "target_end_date",
    "output_type",
    "output_type_id",
    "value",
  ];
  return new Table({ id: "hubverse", caption: "" }, headers, rows).csv;
}
