import * as Plot from "@observablehq/plot";
import { DAY_MS, DAY_ZERO, dayOfDate, isNumberedDay, requireDateLike } from "../core/dates.ts";
import { InputError } from "../core/input_error.ts";
import type { Panel } from "./compose.ts";
import { printable } from "./text.ts";
import { COLORS, DASHED } from "./theme.ts";

/** Something that happened on a day, such as a closure of schools. */
export interface DatedEvent {
  date: string;
  label: string;
}

// In pixels, but for the label's characters and the rows.
const LABEL = { size: 11, characterWidth: 6.2, rowHeight: 13, characters: 32, rows: 4 };
const SIDE_MARGINS = 70;

/** The events in order of date. Their dates must be of the same kind as `start`. */
export function checkedEvents(events: readonly DatedEvent[], start: string): DatedEvent[] {
  const isEvent = (event?: DatedEvent): boolean =>
    typeof event?.date === "string" && typeof event.label === "string";
  if (!Array.isArray(events) || !events.every(isEvent)) {
    throw new InputError("`events` must be a list, each item with a date and a label as text.", {
      code: "bad-option",
    });
  }
  for (const { date } of events) requireDateLike(start, date);
  return events.toSorted((a, b) => dayOfDate(a.date) - dayOfDate(b.date));
}

function shortened(label: string): string {
  const letters = [...printable(label).replace(/\s+/g, " ")];
  return letters.slice(0, LABEL.characters).join("") +
    (letters.length > LABEL.characters ? "…" : "");
}

/** Each label takes the first row in which it fits. Where none has room, it is left out. */
function placeLabels(events: DatedEvent[], pixelOf: (date: string) => number, width: number) {
  const ends: number[] = Array(LABEL.rows).fill(-Infinity);
  return events.flatMap(({ date, label }) => {
    const text = shortened(label);
    const length = 8 + text.length * LABEL.characterWidth;
    const isFlipped = pixelOf(date) + length > width;
    const left = pixelOf(date) - (isFlipped ? length : 0);
    const row = ends.findIndex((end) => end <= left);
    if (row < 0) return [];
    ends[row] = left + length;
    return [{ date, text, row, isFlipped }];
  });
}

/** A panel of `days` days from `start`, with a rule for each event and its label above the frame. */
export function withEvents(
  panel: Panel,
  { start, days }: { start: string; days: number },
  given: readonly DatedEvent[],
): Panel {
  const offsetOf = (date: string): number => dayOfDate(date) - dayOfDate(start);
  const events = checkedEvents(given, start).filter(({ date }) =>
    offsetOf(date) >= 0 && offsetOf(date) < days
  );
  if (events.length === 0) return panel;
  const xOf = ({ date }: { date: string }): Date | number => {
    const day = dayOfDate(date);
    return isNumberedDay(day) ? day - DAY_ZERO : new Date(day * DAY_MS);
  };
  const plot: Panel["plot"] = (width, height) => {
    const options = panel.plot(width, height);
    const inner = width - SIDE_MARGINS;
    const labels = placeLabels(events, (date) => inner * offsetOf(date) / days, inner);
    const rows = Math.max(0, ...labels.map(({ row }) => row + 1));
    const rule = { x: xOf, stroke: COLORS.black, strokeDasharray: DASHED, strokeWidth: 0.8 };
    const texts = labels.map((label) =>
      Plot.text([label], {
        x: xOf,
        text: "text",
        frameAnchor: "top",
        textAnchor: label.isFlipped ? "end" : "start",
        dx: label.isFlipped ? -3 : 3,
        dy: -LABEL.rowHeight * (label.row + 1),
        fontSize: LABEL.size,
        stroke: "#fff",
        fill: COLORS.black,
      })
    );
    const rules = events.map((event) => {
      const row = labels.findLast(({ date }) => date === event.date)?.row ?? -1;
      return Plot.ruleX([event], { ...rule, insetTop: -LABEL.rowHeight * (row + 1) });
    });
    return {
      ...options,
      marginTop: 24 + LABEL.rowHeight * rows,
      marks: [...options.marks!, ...rules, ...texts],
    };
  };
  const key = { label: "Event", color: COLORS.black, dash: DASHED, shape: "rule" } as const;
  return { ...panel, plot, keys: [...panel.keys ?? [], key] };
}
