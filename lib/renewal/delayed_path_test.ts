import { mean, range, sum } from "../core/arrays.ts";
import { addDays } from "../core/dates.ts";
import { randomStream } from "../core/random.ts";
import { totalsOf } from "../reports/counts.ts";
import { assert, test } from "../support_test.ts";
import { estimateR } from "./fit.ts";
import { gammaWeights } from "./generation_time.ts";

test("behind a delay, each of a long series' steps gets its day and its size", () => {
  const rOn = (day) => Math.floor(day / 40) % 2 ? 0.8 : 1.25;
  const generation = [0, 0.1, 0.2, 0.4, 0.2, 0.1];
  const infections = [];
  const convolved = (weights, day) =>
    sum(weights.map((weight, back) => weight * (infections[day - back] ?? 500)));
  for (const day of range(800)) infections[day] = rOn(day) * convolved(generation, day);
  const random = randomStream("delayed");
  const delay = gammaWeights(7, 4);
  const counts = range(800).map((day) => random.poisson(convolved(delay, day)));
  const series = { start: "2020-01-01", period: "day", counts, firstDays: 1 };
  const { daily } = estimateR({ region: "A", ...totalsOf({ ...series, opensWithTotal: false }) }, {
    generationTime: generation,
    delay: { mean: 7, sd: 4 },
  });
  const byDate = new Map(daily.map(({ date, r }) => [date, r]));
  const errorOn = (day) => Math.abs(byDate.get(addDays(series.start, day)) - rOn(day));
  const beside = range(18).flatMap((i) => [40 * (i + 1) - 3, 40 * (i + 1) + 2]).map(errorOn);
  assert.ok(mean(beside) < 0.02 && Math.max(...beside) < 0.06, String(beside));
});
