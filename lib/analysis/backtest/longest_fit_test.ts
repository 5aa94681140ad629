import { range } from "../../core/arrays.ts";
import { addDays } from "../../core/dates.ts";
import { readCounts } from "../../io/read_counts.ts";
import { assert, assertRelative, test } from "../../support_test.ts";
import { poolOf } from "../forecast_pool.ts";
import { sirForecasters } from "./sir.ts";
import { fitOn } from "./trend.ts";

const START = "2020-01-01";

/** Waves of 80 days, from day `first` to day 799. */
const waves = (first) =>
  readCounts(
    range(800).slice(first).map((day) => ({
      date: addDays(START, day),
      region: "A",
      cases: Math.round(300 + 100 * Math.sin(day * Math.PI / 40) + 20 * Math.sin(day * day)),
    })),
  );

test("a backtest's trend reads a bounded past, and all of a short one", async () => {
  const data = await waves(0);
  const daysRead = (day) => fitOn(data, { region: "A", asOf: addDays(START, day) }).daily.length;
  assert.deepEqual([420, 600, 790].map(daysRead), [421, 450, 450]);
});

test("a backtest's SIR models do not depend on days long past", async () => {
  const forecastFrom = async (first) => {
    const data = await waves(first);
    const pool = poolOf(data, data.regions);
    return sirForecasters(data)[0].forecast(pool, addDays(START, 790))("A")
      .quantiles({ first: 1, last: 7 });
  };
  // The starts lie whole refits apart.
  assertRelative(await forecastFrom(0), await forecastFrom(56), 1e-9);
});
