// A scenario's generator that a user wrote.

import { addDays } from "../core/dates.ts";
import { callPart, type PartCall, wrongResult } from "../core/own_part.ts";
import type { Random } from "../core/random.ts";
import { COMPARTMENTS, firstDays, type Pair, pairOf, type Series } from "../sir/series.ts";
import { type Scenario, SIMULATED_START, SIMULATED_TEST_DAYS } from "./scenarios.ts";

function checkedSeries(call: PartCall, given: unknown, days: number, region: string): Series {
  const series = given as Pair<number[]> | undefined;
  for (const key of COMPARTMENTS) {
    const values = series?.[key];
    if (!Array.isArray(values)) {
      throw wrongResult(call, given, "{ infected, removed }, each a list");
    }
    if (values.length < days) {
      const wanted = `${days}: the scenario's days, and ${SIMULATED_TEST_DAYS} to forecast`;
      throw wrongResult(call, `${values.length} days of ${key}`, wanted);
    }
    const day = values.slice(0, days).findIndex((value) => !Number.isFinite(value));
    if (day < 0) continue;
    const when = (): string => `on day ${day + 1} (${addDays(SIMULATED_START, day)})`;
    throw wrongResult({ ...call, when }, values[day], `a finite number for ${key}`);
  }
  return firstDays({ ...series!, region, start: SIMULATED_START }, days);
}

/** The scenario's own generator, checked. It is handed the scenario without itself. */
export function generateByOwn(
  { generate, ...scenario }: Scenario,
  random: Random,
): { series: Series; neighbor: Series } {
  const days = scenario.days + SIMULATED_TEST_DAYS;
  const region = `Scenario ${scenario.name}`;
  const call = { part: "`generate`", region, when: () => `on days 1 to ${days}` };
  const made = callPart(call, () => generate!(scenario, random));
  const isBoth = typeof made === "object" && made !== null && "series" in made;
  const { series, neighbor } = isBoth ? made : { series: made, neighbor: undefined };
  if (scenario.spatial && !neighbor) {
    throw wrongResult(call, "no neighbor", "{ series, neighbor }, since the scenario is spatial");
  }
  const nobody = pairOf(() => new Array<number>(days).fill(0));
  return {
    series: checkedSeries(call, series, days, region),
    neighbor: checkedSeries(call, neighbor ?? nobody, days, "Neighbour"),
  };
}
