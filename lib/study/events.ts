// A user's policy dates, and what followed them.

import type { EventList } from "../analysis/study_options.ts";
import { addDays, daysBetween, requireDateLike } from "../core/dates.ts";
import { InputError } from "../core/input_error.ts";
import { type Dataset, findRegion } from "../read/regions.ts";
import { counterfactual } from "../sir/counterfactual.ts";
import type { Model1 } from "../sir/model1.ts";
import type { DatedEvent } from "../view/event_marks.ts";

/** The paper's own changes come two to three weeks after a policy. */
export const FOLLOWING_DAYS = 28;
/** The paper reads its counterfactuals two weeks on. */
export const COUNTERFACTUAL_DAYS = 14;

/** An event, and the full name of its region if it is not for all. */
export type PlacedEvent = DatedEvent & { region?: string };

function placed(data: Dataset, list: unknown, region?: string): PlacedEvent[] {
  const wrong = new InputError(
    '`events` must be a list like ["2020-03-09"] or [{ date, label }], or such lists by region.',
    { code: "out-of-range" },
  );
  if (!Array.isArray(list)) throw wrong;
  return list.map((item, i) => {
    const event = typeof item === "object" ? item : { date: item };
    if (!["string", "number"].includes(typeof event?.date)) throw wrong;
    requireDateLike(data.regions[0].start, String(event.date));
    const name = region ?? event.region;
    return {
      date: addDays(String(event.date), 0),
      label: String(event.label || `Event ${i + 1}`),
      region: name && findRegion(data, name).region,
    };
  });
}

/** The `events` option as one checked list. An event without a label is numbered within its list. */
export function placedEvents(
  data: Dataset,
  events: EventList | Readonly<Record<string, EventList>> = [],
): PlacedEvent[] {
  if (Array.isArray(events)) return placed(data, events);
  return Object.entries(events).flatMap(([region, list]) =>
    placed(data, list, findRegion(data, region).region)
  );
}

export function eventsFor(region: string, events: readonly PlacedEvent[]): DatedEvent[] {
  const own = events.filter((event) => !event.region || event.region === region);
  return own.map(({ date, label }) => ({ date, label }));
}

/** The first change point within `FOLLOWING_DAYS` after `date`. */
export function changeAfter({ changePoints }: Model1, date: string): string | undefined {
  return changePoints.map((change) => change.date).find((change) => {
    const days = daysBetween(date, change);
    return days > 0 && days <= FOLLOWING_DAYS;
  });
}

/**
 * I two weeks after `date`: as observed, and had the rates of that date's block held. Only the paper's
 * detector has such rates.
 */
export function twoWeeksOn(
  fit: Model1,
  date: string,
): { observed?: number; counterfactual?: number } {
  const end = addDays(date, COUNTERFACTUAL_DAYS);
  const observed = fit.series.infected[daysBetween(fit.series.start, end)];
  if (observed === undefined || fit.detection?.method !== "paper") return { observed };
  return { observed, counterfactual: counterfactual(fit, date, end).at(-1) };
}
