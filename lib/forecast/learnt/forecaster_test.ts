import { mean, range } from "../../core/arrays.ts";
import { addDays } from "../../core/dates.ts";
import { randomStream } from "../../core/random.ts";
import { forecastRegion, readCounts } from "../../mod.ts";
import { assert, assertRelative, HAS_SHARED, shared, test, testIf } from "../../support_test.ts";
import { learntForms } from "./forecaster.ts";
import { PARTS } from "./terms.ts";

const START = "2023-10-01";
const weekly = (counts, region = "A", more = {}) => ({
  region,
  reports: {
    start: START,
    period: "week",
    counts,
    ends: counts.map((_, i) => 7 * i + 6),
    firstDays: 7,
    opensWithTotal: false,
  },
  ...more,
});
/** The 5%, 50% and 95% quantiles of the first region's week, after its last. */
function ahead(pool, week = 1, parts = PARTS) {
  const origin = addDays(START, 7 * pool[0].reports.counts.length - 1);
  const all = learntForms()("Ours", parts).forecast(pool, origin)("A").quantiles({
    first: 7 * week - 6,
    last: 7 * week,
  });
  return [all[2], all[11], all[20]];
}
const growing = (weeks, factor) => range(weeks).map((week) => Math.round(200 * factor ** week));

test("growth that has been steady for months goes on", () => {
  assertRelative(ahead([weekly(growing(16, 1.4))], 2)[1], 200 * 1.4 ** 17, 0.1);
});

test("a small region follows its pool, unless that part is left out", () => {
  const pool = [
    weekly(new Array(10).fill(8)),
    ...["B", "C"].map((name) => weekly(growing(10, 1.4), name)),
  ];
  assert.ok(ahead(pool, 2)[1] > 10);
  assertRelative(ahead(pool, 2, ["own dynamics"])[1], 8, 0.01);
});

test("a wave of earlier years is expected again", () => {
  const seasonal = (week) => Math.round(2000 * Math.exp(1.5 * Math.cos(2 * Math.PI * week / 52)));
  // The counts end at a peak, which only the earlier years show to be one.
  const pool = [weekly(range(156).map(seasonal))];
  const [withSeason, without] = [PARTS, PARTS.filter((part) => part !== "season")].map((parts) =>
    Math.abs(ahead(pool, 4, parts)[1] - seasonal(159))
  );
  assert.ok(withSeason < 0.8 * without, `${withSeason} ${without}`);
});

test("a far larger year is not expected again", () => {
  const pool = [
    weekly([
      ...new Array(60).fill(50_000),
      ...growing(6, 0.5).map((n) => 125 * n),
      ...new Array(44).fill(500),
    ]),
  ];
  assertRelative(ahead(pool, 4)[1], 500, 0.05);
});

test("a wave is expected to fall back after New Year only where that is a holiday", () => {
  const counts = growing(14, 1.3);
  const [open, closed] = [[], ["2024-01-01"]].map((holidays) =>
    ahead([weekly(counts, "A", { holidays })], 2, ["own dynamics", "season"])[1]
  );
  assert.ok(closed < 0.8 * open, `${closed} ${open}`);
});

test("intervals learn how noisy a series is", () => {
  const [calm, noisy] = [0.03, 0.5].map((noise) => {
    const runs = range(150).map((seed) => {
      const random = randomStream("noise", seed);
      const counts = range(31).map(() => Math.round(5000 * Math.exp(noise * random.normal())));
      const [low, , high] = ahead([weekly(counts.slice(0, -1))]);
      return [Number(low <= counts[30] && counts[30] <= high), Math.log(high / Math.max(low, 1))];
    });
    return [0, 1].map((i) => mean(runs.map((run) => run[i])));
  });
  assert.ok(calm[0] > 0.85 && noisy[0] > 0.8 && calm[1] < noisy[1] / 5, `${calm} ${noisy}`);
});

testIf(HAS_SHARED, "early growth and a holiday leave the truth within the interval", async () => {
  for (
    const [file, week, truth] of [["meaning/short-16", 1, 6608], ["meaning/wave", 0, 10_287], [
      "today/christmas",
      0,
      18_096,
    ], ["today/mild-truncation", 0, 18_096]]
  ) {
    const { quantiles } =
      forecastRegion(await readCounts(shared("cases", `${file}.csv`))).weeks[week];
    assert.ok(quantiles[0.05] < truth && truth < quantiles[0.95], file);
  }
  const partial = forecastRegion(
    await readCounts(shared("cases", "today", "partial-last-week-wave.csv")),
  );
  assert.match(partial.warnings.join(), /low for the trend/);
});
