import { range } from "../../core/arrays.ts";
import { LEVELS } from "../quantiles.ts";
import { type CaseHistory, WEEKS_AHEAD } from "./history.ts";
import { learnWeek, PATHS } from "./learn.ts";
import { type Part, PARTS, rowsOf, toCount, type WeekRow } from "./regressors.ts";

/** For each week ahead, `PATHS` totals in ascending order. */
export type WeekTotals = number[][];

/** Few regions give few rows, so weeks that end on other weekdays are learnt from too. */
function phasesOf(histories: CaseHistory[]): number[] {
  if (histories.length >= 20 || histories.some(({ isWeekly }) => isWeekly)) return [0];
  return histories.length >= 5 ? [0, 2, 4] : range(7);
}

/**
 * Learns from all `histories` up to the day `origin`. The result forecasts, with some of the
 * parts, each region that has that day.
 */
export function weekForecaster(
  histories: CaseHistory[],
  origin: number,
): (parts?: readonly Part[]) => Map<CaseHistory, WeekTotals> {
  const phases = phasesOf(histories);
  const rows = phases.flatMap((back) => rowsOf(histories, origin, back));
  // Without its own dynamics, a region is projected to stay where it is.
  const still = (): WeekRow[] =>
    rows.map((row) => ({ ...row, projected: row.projected.map(() => row.level) }));
  return (parts = PARTS) => {
    const used = parts.includes("own dynamics") ? rows : still();
    const models = range(WEEKS_AHEAD).map((week) => learnWeek(used, week, parts, phases.length));
    return new Map(
      used.filter(({ day }) => day === origin).map((row) => [
        row.history,
        models.map(({ median, spread, errors }) => {
          const centre = median(row);
          const width = spread(row);
          return errors.map((error) => toCount(centre + width * error, row.unit));
        }),
      ]),
    );
  };
}

/** The `LEVELS` of a week's totals. */
export function weekQuantiles(totals: readonly number[]): number[] {
  return LEVELS.map((level) => totals[Math.round(level * (PATHS - 1))]);
}
