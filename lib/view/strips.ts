import * as Plot from "@observablehq/plot";
import { dayOfDate } from "../core/dates.ts";
import type { Key, Panel } from "./compose.ts";
import { tickLabel } from "./lines.ts";

/** A point on a named row: a number or a date, with an optional interval. */
export interface Spot {
  row: string;
  x: number | string;
  interval?: [number, number] | [string, string];
}

export interface StripPanel {
  title?: string;
  xLabel?: string;
  rows: string[];
  /** Groups are drawn slightly apart within each row. */
  groups: (Key & { spots: Spot[]; opacity?: number })[];
  reference?: number;
  domain?: [number, number];
  labelWidth?: number;
}

/** Dots and intervals along one axis, a row for each name. */
export function stripPanel(
  { title, xLabel, rows, groups, reference, domain, labelWidth = 110 }: StripPanel,
): Panel {
  const place = (x: number | string): Date | number =>
    typeof x === "string" ? new Date(dayOfDate(x) * 864e5) : x;
  const dated = groups.some(({ spots }) => typeof spots[0]?.x === "string");
  return {
    title,
    keys: groups.filter(({ label }) => label).map((group) => ({ ...group, shape: "dot" })),
    plot: (width, height) => ({
      marginLeft: labelWidth,
      marginTop: 6,
      x: dated ? { type: "utc", grid: true, label: null } : {
        grid: true,
        domain,
        nice: !domain,
        ticks: (width - labelWidth) / 70,
        tickFormat: tickLabel,
        label: xLabel,
        labelAnchor: "center",
        labelArrow: "none",
        labelOffset: 34,
      },
      y: { type: "band", domain: rows, label: null, tickSize: 0, padding: 0 },
      marks: [
        Plot.cellY(rows.filter((_, i) => i % 2 === 0), { y: Plot.identity, fill: "#f3f3f3" }),
        reference === undefined ? null : Plot.ruleX([reference]),
        ...groups.flatMap(({ spots, color, opacity = 1 }, i) => {
          const dy = (i - (groups.length - 1) / 2) *
            Math.min(8, (height - 44) / rows.length / groups.length);
          const spans = spots.filter((spot) => spot.interval);
          return [
            Plot.link(spans, {
              y: "row",
              x1: (spot) => place(spot.interval[0]),
              x2: (spot) => place(spot.interval[1]),
              stroke: color,
              strokeWidth: 2,
              dy,
            }),
            Plot.dot(spots, {
              y: "row",
              x: (spot) => place(spot.x),
              fill: color,
              fillOpacity: opacity,
              r: 3.2,
              dy,
            }),
          ];
        }),
      ],
    }),
  };
}
