// Polars frames as the data of marks. Plot reads rows, and a frame iterates over its columns.

import type { Data, Markish, PlotOptions } from "@observablehq/plot";
import type { DataFrame } from "nodejs-polars";
import { InputError } from "../../core/input_error.ts";

/** Plot and the runtime ask any object for these, to learn what it is. */
const PROBES = ["then", "toJSON", "length"];

const isFrame = (data: unknown): data is DataFrame =>
  Object.prototype.toString.call(data) === "[object DataFrame]";

/** What rows inherit from. It turns a misspelt column, which would draw nothing, into an error. */
function columnGuard(columns: string[]): object {
  return new Proxy({}, {
    get(plain, name) {
      if (typeof name === "symbol" || name in plain || PROBES.includes(name)) {
        return Reflect.get(plain, name);
      }
      // Without channels, Plot takes a row as the pair [x, y].
      const problem = /^[01]$/.test(name)
        ? "Name the frame's columns to draw, as `x` and `y`."
        : `The frame has no column "${name}".`;
      throw new InputError(`${problem} Its columns are ${columns.join(", ")}.`);
    },
  });
}

/** A frame's rows. Other data stay as they are. */
export function rowsOf<Given>(data: Given): Given | Data {
  if (!isFrame(data)) return data;
  const guard = columnGuard(data.columns);
  return data.toRecords().map((record) => Object.setPrototypeOf(record, guard));
}

/** The same plot, with rows wherever it has a frame. */
export function withRows(options: PlotOptions): PlotOptions {
  // Plot facets those marks whose data are the very object that `facet` names.
  const made = new Map<unknown, Data>();
  const sharedRows = (frame: DataFrame): Data => {
    if (!made.has(frame)) made.set(frame, rowsOf(frame));
    return made.get(frame)!;
  };
  const convert = (mark: Markish): Markish => {
    if (Array.isArray(mark)) return mark.map(convert);
    const data = (mark as { data?: unknown } | null)?.data;
    if (!isFrame(data)) return mark;
    const copy = Object.create(Object.getPrototypeOf(mark));
    return Object.assign(copy, mark, { data: sharedRows(data) });
  };
  const { facet, marks } = options;
  return {
    ...options,
    marks: marks?.map(convert),
    facet: isFrame(facet?.data) ? { ...facet, data: sharedRows(facet.data) } : facet,
  };
}
