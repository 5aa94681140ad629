import { range, sum } from "../core/arrays.ts";
import { randomStream } from "../core/random.ts";
import { backtest, fitCounts, forecastRegion, reportSeriesOf, summariseFit } from "../mod.ts";
import { RENEWAL_KINDS, simulateRenewal } from "../simulate/renewal.ts";
import { assert, assertFinite, assertNear, assertRelative, fc, test } from "../support_test.ts";
import { totalsOf } from "./counts.ts";
import { inCases } from "./units.ts";

const dataOf = (reports) => ({ regions: [{ region: "Here", ...totalsOf(reports) }], warnings: [] });
const times = (reports, factor, more = { measure: "rate" }) => (
  { ...reports, ...more, counts: reports.counts.map((count) => count * factor) }
);

function outbreak(seed, more = {}) {
  const random = randomStream("units", seed);
  return reportSeriesOf(simulateRenewal({ ...RENEWAL_KINDS.Steps(random), ...more }, random));
}

test("R, its dates, its intervals and the forecast do not depend on a rate's unit", () => {
  fc.assert(
    fc.property(
      fc.nat(),
      fc.boolean(),
      fc.integer({ min: -7, max: 4 }),
      (seed, isWeekly, power) => {
        const counts = outbreak(seed, { isWeekly });
        const factor = 3 * 10 ** power;
        const [one, other] = [1, factor].map((by) => dataOf(times(counts, by)));
        const [fit, scaled, plain] = [one, other, dataOf(counts)].map((data) => fitCounts(data));
        const datesOf = ({ changePoints }) =>
          changePoints.map(({ date, interval }) => [date, interval]);
        assert.deepEqual(datesOf(scaled), datesOf(fit));
        for (const key of ["r", "low", "high"]) {
          assertNear(scaled.daily.map((day) => day[key]), fit.daily.map((day) => day[key]), 1e-3);
        }
        const agreeing = plain.daily.filter(({ r }, day) =>
          r >= scaled.daily[day].low && r <= scaled.daily[day].high
        );
        assert.ok(agreeing.length > 0.9 * plain.daily.length, `${agreeing.length}`);
        const [week, scaledWeek] = [one, other].map((data) =>
          forecastRegion(data).weeks[0].quantiles
        );
        assertRelative(
          Object.values(scaledWeek).map((value) => value / factor),
          Object.values(week),
          1e-3,
        );
      },
    ),
    { numRuns: 8 },
  );
});

test("the cases behind a Poisson rate are found from its noise", () => {
  const random = randomStream("poisson rate");
  const counts = range(600).map((day) =>
    random.poisson(300 * Math.exp(1.5 * Math.sin(day / 30))) / 5000
  );
  const series = {
    start: "2020-01-01",
    period: "day",
    firstDays: 1,
    opensWithTotal: false,
    counts,
  };
  assertNear(Math.log(inCases({ ...series, measure: "rate" }).unit.scale / 5000), 0, Math.log(1.6));
  assert.equal(inCases(series).cases, series);
});

test("a share stays within its whole, and its week is a mean", async () => {
  for (const isWeekly of [false, true]) {
    const counts = outbreak(1, { r: range(70).fill(1.2), isWeekly });
    const share = times(counts, 99 / Math.max(...counts.counts), { measure: "share", whole: 100 });
    const { days, weeks, measure } = forecastRegion(dataOf(share), { horizon: 28 });
    assert.equal(measure, "share");
    assert.equal(Math.max(...[...days, ...weeks].map(({ quantiles }) => quantiles[0.99])), 100);
    assert.ok(weeks[0].newCases > 60);
    const [{ scores }] = await backtest(dataOf(share), { every: 7, workers: 1 });
    assert.ok(scores.every(({ mae }) => mae > 0 && mae < 700));
  }
});

test("months give growth, and R only for a slow disease", () => {
  const ends = range(12).map((month) => 30 * month + 29);
  const counts = ends.map((end) => sum(range(30).map((day) => 100 * Math.exp(0.01 * (end - day)))));
  const data = dataOf({
    start: "2022-01-01",
    period: "month",
    firstDays: 30,
    opensWithTotal: false,
    counts,
    ends,
  });
  const fit = fitCounts(data);
  assertNear(fit.daily.at(-1).growthRate, 0.01, 1e-9);
  assert.ok(fit.daily.every(({ r }) => r === null) && fit.segments.length === 0);
  assert.match(fit.answer, /rose by 36% in a month.*no Rₜ/);
  assertFinite(summariseFit(fit));
  assertNear(fitCounts(data, { generationTime: "measles" }).daily[200].r, Math.exp(0.149), 0.02);
  assert.throws(() => forecastRegion(data), /monthly counts/);
});

test("silence gives R as it last stood, whether it is written as blanks or as zeros", () => {
  const reports = outbreak(2, { r: range(140).fill(1.05), isWeekly: true });
  for (const silence of [null, 0]) {
    const data = dataOf({
      ...reports,
      counts: reports.counts.map((count, week) => week < 14 ? count : silence),
    });
    const fit = fitCounts(data);
    assert.match(fit.answer, /^Reporting stopped after 9 April\. Until then .* was 1\.0\d/);
    assert.equal(fit.daily.findLast(({ r }) => r !== null).date, "2023-04-09");
    assert.equal(fit.segments.at(-1).end, "2023-04-09");
    assert.match(forecastRegion(data).warnings.join(), /`to: "2023-04-09"`/);
  }
});
