import * as Plot from "@observablehq/plot";
import { range } from "../core/arrays.ts";
import type { Panel } from "./compose.ts";
import { tickLabel } from "./lines.ts";
import { formatNumber } from "./text.ts";

export interface Shades {
  domain: [number, number];
  label: string;
  /** Blue below zero and red above it, instead of dark to light. */
  diverging?: boolean;
  log?: boolean;
}

export function shadeScale({ domain, diverging, log }: Shades): Plot.ScaleOptions {
  return {
    type: log ? "log" : "linear",
    domain,
    scheme: diverging ? "BuRd" : "viridis",
    clamp: true,
    unknown: "#dddddd",
  };
}

const STEPS = 40;

/** A colour bar at the bottom left of the frame, drawn as marks: Plot's own needs a canvas. */
export function colorBar(
  { domain: [low, high], label, log }: Shades,
  dy: number,
  width = 160,
): Plot.Markish {
  const at = (share: number): number =>
    log ? low * (high / low) ** share : low + (high - low) * share;
  const corner = { frameAnchor: "bottom-left" } as const;
  return [
    range(STEPS).map((i) =>
      Plot.vector([at((i + 0.5) / STEPS)], {
        ...corner,
        shape: "spike",
        r: 0,
        anchor: "start",
        length: 10,
        stroke: Plot.identity,
        strokeWidth: width / STEPS + 0.5,
        strokeOpacity: 1,
        strokeLinecap: "butt",
        strokeLinejoin: "bevel",
        dx: 22 + (i + 0.5) * width / STEPS,
        dy: dy - 14,
      })
    ),
    [0, 0.5, 1].map((share) =>
      Plot.text([tickLabel(Number(at(share).toPrecision(2)))], {
        ...corner,
        textAnchor: "middle",
        dx: 22 + share * width,
        dy,
      })
    ),
    Plot.text([label], { ...corner, textAnchor: "start", dx: 22, dy: dy - 28 }),
  ];
}

export interface MatrixPanel {
  title?: string;
  rows: string[];
  columns: string[];
  /** Row by row. */
  values: number[][];
  shades: Shades;
  xLabel?: string;
  labelWidth?: number;
  /** Writes each cell's value in it. */
  format?: (value: number) => string;
}

/** A grid of shaded cells, each with its value written in it. */
export function matrixPanel(options: MatrixPanel): Panel {
  const {
    title,
    rows,
    columns,
    values,
    shades,
    xLabel,
    labelWidth = 40,
    format = (value) => formatNumber(value, 2),
  } = options;
  const cells = rows.flatMap((y, i) => columns.map((x, j) => ({ x, y, value: values[i][j] })));
  const [low, high] = shades.domain;
  const isDark = (value: number): boolean =>
    shades.diverging ? Math.abs(value) > 0.6 * high : value < (low + high) / 2;
  return {
    title,
    plot: () => ({
      marginLeft: labelWidth,
      marginTop: 36,
      marginBottom: 8,
      x: {
        type: "band",
        domain: columns,
        axis: "top",
        label: xLabel ?? null,
        labelAnchor: "center",
        tickSize: 0,
        padding: 0.04,
      },
      y: { type: "band", domain: rows, label: null, tickSize: 0, padding: 0.06 },
      color: shadeScale(shades),
      marks: [
        Plot.cell(cells, { x: "x", y: "y", fill: "value" }),
        Plot.text(cells, {
          x: "x",
          y: "y",
          text: ({ value }) => format(value),
          fontSize: 11,
          fill: ({ value }) => isDark(value) ? "white" : "black",
        }),
      ],
    }),
  };
}
