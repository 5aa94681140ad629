// The two fields of the date range. Counts without a calendar get day numbers.
import {
  dateOfDay,
  DAY_ZERO,
  dayOfDate,
  daysBetween,
  isNumberedDay,
} from "../../../lib/core/dates.ts";
import { element } from "./dom.ts";
import type { Days } from "./settings.ts";

const ENDS = ["from", "to"] as const;

/** Sets the fields up for a series that has the days `span`, and fills in `days`. It interrupts no typing. */
export function offerDays(span: Days, days: Days): void {
  const isNumbered = isNumberedDay(dayOfDate(span.from));
  const valueOf = (date: string): string => isNumbered ? date.replace("day ", "") : date;
  for (const end of ENDS) {
    const field = element(end);
    const isSameSpan = field.min === valueOf(span.from) && field.max === valueOf(span.to);
    if (isSameSpan && field === document.activeElement) continue;
    Object.assign(field, {
      type: isNumbered ? "number" : "date",
      min: valueOf(span.from),
      max: valueOf(span.to),
      required: true,
      value: valueOf(days[end]),
    });
  }
}

/** The days in the fields, unless one is empty or outside the series, or they are out of order. */
export function chosenDays(): Days | undefined {
  const fields = ENDS.map((end) => element(end));
  if (!fields.every(({ validity }) => validity.valid)) return undefined;
  const [from, to] = fields.map(({ type, value, valueAsNumber }) =>
    type === "number" ? dateOfDay(DAY_ZERO + valueAsNumber) : value
  );
  return daysBetween(from, to) > 0 ? { from, to } : undefined;
}
