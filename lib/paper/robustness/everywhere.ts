import { fitAll } from "../../analysis/fit_all.ts";
import type { PoolOptions } from "../../io/pool.ts";
import { METHODS } from "../../sir/options.ts";
import { figure } from "../../view/compose.ts";
import type { Figure } from "../../view/exhibit.ts";
import { countyMapPanel } from "../../view/maps.ts";
import { stripPanel } from "../../view/strips.ts";
import { COLORS } from "../../view/theme.ts";
import { fitSir } from "../fits.ts";
import { LAST_TRAINING_DAY, type PaperData, withPaperDefaults } from "../settings.ts";

const NAMES = { paper: "Paper's detector", exact: "Exact detector" };
const MOST_SHADED = 8;

export function timelineFigure(states: PaperData): Figure {
  const rows = states.regions.map(({ region }) => region);
  const groups = METHODS.map((method) => ({
    label: NAMES[method],
    color: method === "paper" ? COLORS.orange : COLORS.blue,
    spots: rows.flatMap((region) =>
      fitSir(states, { region, method, to: LAST_TRAINING_DAY }).changePoints.map((
        { date, interval },
      ) => ({ row: region, x: date, interval }))
    ),
  }));
  const caption = "Change points in every state. Bars are the exact detector's 90% intervals.";
  return figure({ id: "robustness-timeline", caption }, [
    stripPanel({ rows, groups, labelWidth: 130 }),
  ], { height: 44 + 18 * rows.length });
}

/** With `state`, only its counties are fitted and drawn. */
export async function countyMapFigure(
  all: PaperData,
  { state, ...pool }: PoolOptions & { state?: string } = {},
): Promise<Figure> {
  const regions = all.regions.filter(({ parent }) => !state || parent === state);
  const stateCode = state && regions.find(({ fips }) => fips)?.fips?.slice(0, 2);
  const counties = { ...all, regions };
  const codes = new Map(counties.regions.map(({ region, fips }) => [region, fips]));
  const panels = [];
  for (const [round, method] of METHODS.entries()) {
    const onProgress = (done: number, total: number): void =>
      pool.onProgress?.(round * total + done, METHODS.length * total);
    const fits = await fitAll(withPaperDefaults(counties), { method }, { ...pool, onProgress });
    const values = new Map(
      fits.flatMap((fit) =>
        "error" in fit ? [] : [[codes.get(fit.region) ?? "", fit.changePoints.length] as const]
      ),
    );
    panels.push(
      countyMapPanel({
        title: NAMES[method],
        values,
        state: stateCode,
        shades: {
          domain: [0, MOST_SHADED],
          label: `Change points (${MOST_SHADED} or more at the end)`,
        },
      }),
    );
  }
  const caption = `The number of change points in each county${state ? ` of ${state}` : ""}. ` +
    "Grey counties have no data of their own or too few days.";
  return figure({ id: "robustness-counties", caption }, panels, { height: 340 });
}
