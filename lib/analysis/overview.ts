// Many regions' fits at a glance.

import type { Region } from "../read/regions.ts";
import { type DailyR, NO_R } from "../renewal/estimate.ts";
import { figure } from "../view/compose.ts";
import { Figure } from "../view/exhibit.ts";
import { countyMapPanel, stateMapPanel } from "../view/maps.ts";
import type { Shades } from "../view/shaded.ts";
import { Table } from "../view/table.ts";
import type { Failure } from "./failure.ts";
import type { FitSummary } from "./fit_summary.ts";

const rounded = (value: number | null | undefined, digits: number): number | null =>
  typeof value === "number" ? Number(value.toFixed(digits)) : null;

function latestOf(fit: FitSummary | Failure): (DailyR & { date: string }) | undefined {
  return "error" in fit ? undefined : fit.daily?.findLast(({ r }) => r !== null);
}

/** Each region's latest R, if the fits have daily R. */
export function latestTable(fits: (FitSummary | Failure)[]): Table | undefined {
  if (!fits.some(latestOf)) return undefined;
  const rows = fits.map((fit) => {
    const { date, r, low, high, doublingTime } = latestOf(fit) ?? { ...NO_R, date: null };
    const trend = r === null
      ? null
      : r === 0
      ? "ended"
      : low! > 1
      ? "rising"
      : high! < 1
      ? "falling"
      : "unclear";
    return [
      fit.region,
      "error" in fit ? "not fitted" : trend,
      ...[r, low, high].map((value) => rounded(value, 2)),
      trend === "rising" ? rounded(doublingTime, 0) : null,
      trend === "falling" ? rounded(-doublingTime!, 0) : null,
      date,
      "error" in fit ? null : fit.changePoints.at(-1)?.date,
    ];
  });
  return new Table(
    { id: "latest", caption: "The latest Rₜ in each region, with its 90% interval." },
    [
      "Region",
      "Cases",
      "Rₜ",
      "Low",
      "High",
      "Days to double",
      "Days to halve",
      "On",
      "Last change",
    ],
    rows,
  );
}

/** The latest R on a map, if the fits are of U.S. counties or states. */
export function latestMap(fits: (FitSummary | Failure)[], regions: Region[]): Figure | undefined {
  const codes = new Map(regions.map(({ region, fips }) => [region, fips]));
  const values = new Map<string, number>();
  for (const fit of fits) {
    const r = latestOf(fit)?.r;
    const fips = codes.get(fit.region);
    if (fips && typeof r === "number") values.set(fips, Math.max(r, 0.01));
  }
  if (values.size === 0) return undefined;
  const counties = [...values.keys()].filter((fips) => fips.length === 5);
  const states = new Set(counties.map((fips) => fips.slice(0, 2)));
  const shades: Shades = { domain: [0.5, 2], label: "Rₜ", diverging: true, log: true };
  const map = { title: "", values, shades, state: states.size === 1 ? [...states][0] : undefined };
  return figure(
    {
      id: "map",
      caption: "The latest Rₜ: red above 1, blue below it, and grey where there is none.",
    },
    [counties.length ? countyMapPanel(map) : stateMapPanel(map)],
    { height: 560 },
  );
}
