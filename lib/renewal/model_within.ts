import type { Linearised } from "./linearise.ts";
import type { Span } from "./stretches.ts";

/** `record` with each of its arrays of days cut to a span. */
function cut<Daily extends object>(record: Daily, [from, to]: Span): Daily {
  const entries = Object.entries(record).map(([name, value]) => [
    name,
    value instanceof Float64Array ? value.subarray(from, to) : value,
  ]);
  return Object.fromEntries(entries);
}

/** A view of `model` on the days of `span`, which then count from 0. */
export function modelWithin(model: Linearised, span: Span): Linearised {
  const [from, to] = span;
  const stretches = model.stretches
    ?.filter(([first, end]) => end > from && first < to)
    .map(([first, end]): Span => [Math.max(first, from) - from, Math.min(end, to) - from]);
  return { ...cut(model, span), incidence: cut(model.incidence, span), stretches };
}
