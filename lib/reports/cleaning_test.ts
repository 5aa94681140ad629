import { accumulate, range } from "../core/arrays.ts";
import { assert, assertNear, assertRelative, fc, test } from "../support_test.ts";
import { cleanReports } from "./clean.ts";
import { cleanFlow, fillReportingGaps } from "./exact_policy.ts";
import { cleanRunning } from "./running.ts";

const seriesOf = (counts, start = "2021-01-04") => ({
  start,
  period: "day",
  counts,
  firstDays: 1,
  opensWithTotal: false,
});
/** Seventy days of 1,000, but for `odd` from day 40 on. */
const withOdd = (...odd) => range(70).map((day) => odd[day - 40] ?? 1000);
const running = (daily) =>
  cleanRunning(daily, 0.2).flatMap(({ settled }) => settled.map(({ cases }) => cases));
const reportOn = (daily, day) =>
  cleanReports(seriesOf(daily)).reports.find(({ last }) => last === day);

test("the renewal model and the forecaster keep the same days, and doubt the same days", () => {
  for (const count of [1600, 1750]) {
    assert.equal(reportOn(withOdd(count), 40).count, count);
    assertNear(running(withOdd(count))[40], count);
  }
  for (const count of [2200, 20_000]) {
    assert.equal(reportOn(withOdd(count), 40).count, NaN);
    assertNear(running(withOdd(count))[40], 1510);
  }
});

test("both set a correction aside", () => {
  assert.deepEqual(cleanReports(seriesOf(withOdd(-500))).outlierDays, [40]);
  assertNear(running(withOdd(-500))[40], 1000);
});

test("both share a backlog between its days, and believe a zero among few cases", () => {
  const { first, count } = reportOn(withOdd(0, 0, 3000), 42);
  assert.deepEqual([first, count], [40, 3000]);
  assertNear(running(withOdd(0, 0, 3000)).slice(40, 43), [1000, 1000, 1000]);
  const few = withOdd(0).map((count) => count / 1000);
  assert.equal(reportOn(few, 40).count, 0);
  assert.equal(running(few)[40], 0);
});

test("both find a weekday rhythm", () => {
  const rhythm = [1.3, 1.2, 1.1, 1.1, 1, 0.7, 0.6];
  const daily = range(210).map((day) => 1000 * rhythm[day % 7]);
  assertRelative([...cleanReports(seriesOf(daily)).factors.slice(70, 77)], rhythm, 0.02);
  assertRelative(cleanRunning(daily, 0.2).at(-1).factors, rhythm, 0.02);
});

test("the running form sees no later day", () => {
  const count = fc.oneof(fc.constant(0), fc.constant(NaN), fc.integer({ min: -20, max: 5000 }));
  fc.assert(
    fc.property(fc.array(count, { maxLength: 60, size: "max" }), fc.nat(60), (daily, days) => {
      assert.deepEqual(
        cleanRunning(daily.slice(0, days), 0.2),
        cleanRunning(daily, 0.2).slice(0, days),
      );
    }),
  );
});

test("the exact policy keeps its own limits: 1,600 is an outlier, and a gap is 13 days or 3 cases a day", () => {
  const flowOf = (daily) =>
    cleanFlow({ events: Float64Array.from(daily), exposure: new Float64Array(70).fill(1) });
  assertRelative(flowOf(withOdd(1600)).excess[40], 600, 0.02);
  const knownAfter = (silence) =>
    flowOf(range(70).map((day) => day < 70 - silence ? 1000 : 0)).known;
  assert.deepEqual([knownAfter(13), knownAfter(14)], [57, 70]);
  const filled = (steps) =>
    fillReportingGaps({ infected: accumulate(0, steps), removed: [0, 0, 0] }).infected;
  assert.deepEqual([filled([0, 6]), filled([0, 5])], [[0, 3, 6], [0, 0, 5]]);
});
