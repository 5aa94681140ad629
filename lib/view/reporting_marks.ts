// What the renewal figures show of reporting, and of values beyond their frames.

import { addDays } from "../core/dates.ts";
import type { Renewal } from "../renewal/fit.ts";
import type { Outbreak } from "../renewal/incidence.ts";
import { nearHoliday } from "../reports/holidays.ts";
import type { Line, Rules } from "./lines.ts";
import { Table } from "./table.ts";
import { COLORS } from "./theme.ts";

/** A stripe over each dip. */
export function dipStripes({ dips = [], days }: Outbreak): Rules[] {
  const stripes = (label: string, color: string, isMadeUp: boolean): Rules => {
    const some = dips.filter((dip) => dip.isMadeUp === isMadeUp);
    return {
      label,
      color,
      at: some.map(({ first }) => Math.max(first - 0.5, 0)),
      until: some.map(({ last }) => Math.min(last + 0.5, days - 1)),
    };
  };
  return [stripes("Dip, set aside", COLORS.red, false), stripes("Dip, made up", COLORS.sky, true)];
}

/** A dot on the axis for each holiday. */
export function holidayDots({ publicHolidays = [], days }: Outbreak): Line[] {
  const x = publicHolidays.filter((day) => day >= 0 && day < days);
  const y = x.map(() => 0);
  return x.length
    ? [{ label: "Holiday", color: COLORS.purple, shape: "dot", width: 2.5, x, y }]
    : [];
}

/** Arrowheads at the top of the frame where `line` lies above it. */
export function aboveFrame({ x, y, color }: Line, top: number): Line[] {
  const beyond = y.flatMap((value, i) => value > top ? [x?.[i] ?? i] : []);
  if (beyond.length === 0) return [];
  const arrows = { x: beyond, y: beyond.map(() => top), width: 3 };
  return [{ label: "Above the frame", color, shape: "dot", isArrow: true, ...arrows }];
}

/** `line` without its values above `top`, which would otherwise be drawn as if they were `top`. */
export function withinFrame(line: Line, top: number): Line {
  const isEdge = (i: number): boolean =>
    line.shape !== "dot" && !line.step && (line.y[i - 1] <= top || line.y[i + 1] <= top);
  return { ...line, y: line.y.map((value, i) => value > top && !isEdge(i) ? NaN : value) };
}

/** The days that were read as a dip in reporting, and what became of them. */
export function dipsTable(region: string, { start, estimate }: Renewal, id = "dips"): Table {
  const { dips = [], publicHolidays: holidays = [] } = estimate.outbreak;
  return new Table(
    { id, caption: `${region}: dips that were read as reporting, not as changes in Rₜ.` },
    ["From", "To", "Missing cases", "Holidays"],
    dips.map((dip) => [
      addDays(start, dip.first),
      addDays(start, dip.last),
      dip.isMadeUp ? "made up; the days count as one" : "not made up; the days are set aside",
      holidays.filter((day) => nearHoliday([day])(dip)).map((day) => addDays(start, day))
        .join(", "),
    ]),
  );
}
