// Many regions' fits at a glance.

import type { Region } from "../../read/regions.ts";
import { type DailyR, NO_R } from "../../renewal/estimate.ts";
import { figure } from "../../view/compose.ts";
import { Figure } from "../../view/exhibit.ts";
import { countyMapPanel, stateMapPanel } from "../../view/maps.ts";
import type { Shades } from "../../view/shaded.ts";
import { Table } from "../../view/table.ts";
import type { Failure } from "../failure.ts";
import type { FitSummary } from "../fit_summary.ts";

const rounded = (value: number | null | undefined, digits: number): number | null =>
  typeof value === "number" ? Number(value.toFixed(digits)) : null;

function latestOf(fit: FitSummary | Failure): (DailyR & { date: string }) | undefined {
  return "error" in fit ? undefined : fit.daily?.findLast(({ r }) => r !== null);
}

/** Each region's trend and latest R, if the fits have daily R. */
export function latestTable(fits: (FitSummary | Failure)[]): Table | undefined {
  if (!fits.some(latestOf)) return undefined;
  const rows = fits.map((fit) => {
    const { date, r, low, high, doublingTime } = latestOf(fit) ?? { ...NO_R, date: null };
    const trend = "error" in fit ? undefined : fit.trend;
    const said = trend?.category ?? (r === 0 ? "ended" : null);
    return [
      fit.region,
      "error" in fit ? "not fitted" : said,
      rounded(trend?.probabilityRising, 2),
      ...[r, low, high].map((value) => rounded(value, 2)),
      said === "rising" && low! > 1 ? rounded(doublingTime, 0) : null,
      said === "falling" && high! < 1 ? rounded(-doublingTime!, 0) : null,
      date,
      "error" in fit ? null : fit.changePoints.at(-1)?.date,
    ];
  });
  return new Table(
    {
      id: "latest",
      caption:
        "Whether the next 14 days will hold more cases than the last 14, and the latest Rₜ with its 90% interval.",
    },
    [
      "Region",
      "Cases",
      "Chance of a rise",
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

/** The chance of a rise on a map, if the fits are of U.S. counties or states. */
export function latestMap(fits: (FitSummary | Failure)[], regions: Region[]): Figure | undefined {
  const codes = new Map(regions.map(({ region, fips }) => [region, fips]));
  const values = new Map<string, number>();
  for (const fit of fits) {
    const chance = "error" in fit ? undefined : fit.trend?.probabilityRising;
    const fips = codes.get(fit.region);
    if (fips && chance !== undefined) values.set(fips, 100 * chance);
  }
  if (values.size === 0) return undefined;
  const counties = [...values.keys()].filter((fips) => fips.length === 5);
  const states = new Set(counties.map((fips) => fips.slice(0, 2)));
  const shades: Shades = { domain: [0, 100], label: "Chance of a rise, %", diverging: true };
  const map = { title: "", values, shades, state: states.size === 1 ? [...states][0] : undefined };
  return figure(
    {
      id: "map",
      caption:
        "The chance that cases are rising: red above 50%, blue below it, and grey where there is none.",
    },
    [counties.length ? countyMapPanel(map) : stateMapPanel(map)],
    { height: 560 },
  );
}
