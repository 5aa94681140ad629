import { leastBy, range } from "../core/arrays.ts";
import { dayOfDate } from "../core/dates.ts";
import { checkedEvents, type DatedEvent } from "../view/event_marks.ts";
import { Table } from "../view/table.ts";
import type { Fit } from "./fit_types.ts";

/**
 * Each event beside its nearest change point, with the chance that a random day of the segments
 * lies as near to one. An event outside the segments gets none. In SIR form it gives β for Rₜ.
 */
export function eventsTable(fit: Fit, events: readonly DatedEvent[], id = "events"): Table {
  const levels = fit.form === "sir"
    ? fit.segments.map(({ beta }) => beta)
    : fit.segments.map(({ r }) => r);
  const changes = fit.changePoints.map(({ date }) => dayOfDate(date));
  const days = fit.segments.flatMap(({ start, end }) =>
    range(dayOfDate(end) - dayOfDate(start) + 1).map((day) => dayOfDate(start) + day)
  );
  const nearestTo = (day: number): number =>
    leastBy(range(changes.length), (i) => Math.abs(changes[i] - day));
  const gapOf = (day: number): number => changes[nearestTo(day)] - day;
  const distances = changes.length ? days.map((day) => Math.abs(gapOf(day))) : [];
  const start = fit.form === "sir" ? fit.series.start : fit.reproduction.start;
  const rows = checkedEvents(events, start).map(({ date, label }) => {
    const day = dayOfDate(date);
    const isCovered = days.includes(day);
    if (!isCovered || changes.length === 0) {
      return [label, date, isCovered ? "none" : "outside the segments", null, null, null, null];
    }
    const i = nearestTo(day);
    const gap = gapOf(day);
    const chance = distances.filter((distance) => distance <= Math.abs(gap)).length / days.length;
    return [label, date, fit.changePoints[i].date, gap, levels[i], levels[i + 1], chance];
  });
  const level = fit.form === "sir" ? "β" : "Rₜ";
  const isByInfection = fit.form === "renewal" && fit.reproduction.delay;
  const caption = `${fit.region}: each event and the nearest change point, dated by ` +
    `${isByInfection ? "infection" : "report, which trails infection"}. The last column is the ` +
    "chance that a random day lies as near to a change. Nearness does not show a cause.";
  return new Table(
    { id, caption },
    [
      "Event",
      "Date",
      "Nearest change",
      "Days later",
      `${level} before`,
      `${level} after`,
      "Chance",
    ],
    rows,
  );
}
