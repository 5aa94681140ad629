import * as Plot from "@observablehq/plot";
import { DAY_ZERO, dayOfDate, isNumberedDay } from "../core/dates.ts";
import type { Key, Panel } from "./compose.ts";
import { formatNumber, printable } from "./text.ts";

export interface Line extends Key {
  y: readonly number[];
  /** By default 0, 1, 2, …, which are days after the panel's `start`. */
  x?: readonly number[];
  /** With the shape `"band"`, its lower edge. */
  low?: readonly number[];
  step?: boolean;
  width?: number;
}

/** Vertical rules at these x, or with the shape `"band"` stripes up to the x in `until`. */
export interface Rules extends Key {
  at: readonly number[];
  until?: readonly number[];
}

export interface LinePanel {
  title?: string;
  /** The date at x = 0. Without it, x is a plain number. */
  start?: string;
  xLabel?: string;
  yLabel: string;
  lines: Line[];
  rules?: Rules[];
  logX?: boolean;
  logY?: boolean;
  yDomain?: [number, number];
  /** Whether the y axis includes 0. Default true. */
  zero?: boolean;
  /** Written at the top left, each in the colour of the line with the same index. */
  notes?: string[];
}

/** Pixels, in a note's bold type. */
const NOTE_CHARACTER = 6.6;

const PREFIXES: [number, string][] = [[1e9, "G"], [1e6, "M"], [1e3, "k"]];

/** @example tickLabel(250000) // "250k" */
export function tickLabel(value: number): string {
  const [unit, prefix] =
    PREFIXES.find(([size]) => Math.abs(value) >= size && Math.abs(value) < 1e12) ?? [1, ""];
  return formatNumber(value / unit, 3) + prefix;
}

/** Ticks at powers of ten, and between them where the axis spans few. */
function logAxis(values: number[]): Plot.ScaleOptions {
  const powers = values.filter((value) => value > 0 && value < Infinity).map(Math.log10);
  const low = powers.reduce((a, b) => Math.min(a, b), 99);
  const high = powers.reduce((a, b) => Math.max(a, b), -99);
  const ticks: number[] = [];
  const span = high - low;
  const multiples = span > 2.2 ? [1] : span > 1.2 ? [1, 2, 5] : [1, 1.5, 2, 3, 4, 5, 7];
  for (let power = Math.floor(low); power <= high; power += Math.ceil(span / 7) || 1) {
    for (const multiple of multiples) ticks.push(Number(`${multiple}e${power}`));
  }
  return { type: "log", ticks: ticks.filter((tick) => tick >= 10 ** low && tick <= 10 ** high) };
}

/** Series over days or numbers, with optional bands, dots and vertical rules. */
export function linePanel(options: LinePanel): Panel {
  const {
    title,
    start,
    xLabel,
    yLabel,
    lines,
    rules = [],
    logX,
    logY,
    yDomain,
    zero = true,
    notes = [],
  } = options;
  const first = start === undefined ? DAY_ZERO : dayOfDate(start);
  const isDated = !isNumberedDay(first);
  const place = (x: number): Date | number =>
    isDated ? new Date((first + x) * 864e5) : first - DAY_ZERO + x;
  const xsOf = (line: Line): readonly number[] => line.x ?? line.y.map((_, i) => i);
  const visible = (y: number): number =>
    logY && !(y > 0) ? NaN : yDomain ? Math.max(yDomain[0], Math.min(y, yDomain[1])) : y;

  const lineMark = (line: Line): Plot.Markish => {
    const { color, dash, shape, low, step, width = 1.6 } = line;
    const x = xsOf(line).map(place);
    const y = line.y.map(visible);
    if (shape === "band") {
      return Plot.areaY(y, { x, y1: low!.map(visible), y2: y, fill: color, fillOpacity: 0.25 });
    }
    if (line.isArrow) return Plot.dot(y, { x, y, fill: color, r: width, symbol: "triangle" });
    if (shape === "dot") {
      return Plot.dot(y, {
        x,
        y,
        fill: color,
        r: line.width ?? 3,
        ariaDescription: printable(line.label) || undefined,
      });
    }
    return Plot.line(y, {
      x,
      y,
      stroke: color,
      strokeWidth: width,
      ariaDescription: printable(line.label) || undefined,
      strokeDasharray: dash,
      curve: step ? "step-after" : "linear",
    });
  };
  const ruleMark = ({ at, until, color, dash }: Rules): Plot.Markish =>
    until
      ? Plot.rectX(at, { x1: at.map(place), x2: until.map(place), fill: color, fillOpacity: 0.25 })
      : Plot.ruleX(at.map(place), { stroke: color, strokeDasharray: dash, strokeWidth: 1.4 });

  return {
    title,
    leastFrameWidth: NOTE_CHARACTER * Math.max(0, ...notes.map((note) => note.length)),
    keys: [
      ...lines,
      ...rules.filter(({ at }) => at.length).map((rule): Key => ({
        ...rule,
        shape: rule.until ? "band" : "rule",
      })),
    ]
      .filter(({ label }) => label),
    plot: (width, height) => ({
      x: !isDated
        ? {
          ticks: width / 90,
          ...logX && logAxis(lines.flatMap(xsOf)),
          tickFormat: tickLabel,
          label: start === undefined ? xLabel : "Day",
          labelAnchor: "center",
          labelArrow: "none",
          labelOffset: 34,
        }
        : { type: "utc", ticks: Math.max(width / 90, 3), label: null },
      y: {
        ...logY
          ? logAxis(yDomain ?? lines.flatMap((line) => line.y))
          : { ticks: height / 50, zero, nice: !yDomain },
        domain: yDomain,
        tickFormat: tickLabel,
        label: yLabel,
        labelArrow: "none",
        grid: true,
      },
      marks: [
        ...rules.map(ruleMark),
        ...lines.map(lineMark),
        ...notes.map((note, i) =>
          Plot.text([note], {
            frameAnchor: "top-left",
            dx: 4,
            dy: 3 + 13 * i,
            fill: lines[i].color,
            fontWeight: "bold",
            fontSize: 11,
          })
        ),
      ],
    }),
  };
}
