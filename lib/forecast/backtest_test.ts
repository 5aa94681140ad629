import { accumulate, range } from "../core/arrays.ts";
import { addDays, daysBetween } from "../core/dates.ts";
import { backtest, forecastRegion, learntForecaster, randomStream } from "../mod.ts";
import { assert, assertNear, assertRelative, test } from "../support_test.ts";

const start = "2021-01-02";
const dailyOf = (region) =>
  range(100).map((day) => randomStream(region, day).poisson(300 + 4 * day));
const data = {
  warnings: [],
  regions: ["A", "B"].map((region) => ({ region, start, cases: accumulate(0, dailyOf(region)) })),
};
const scoresOf = async (forecasters) =>
  (await backtest(data, { forecasters, every: 9, workers: 1 }))[0].scores;
const by = (scores, name) => scores.filter(({ method }) => method === name);

test("one backtest scores a user's paths as it scores ours, and hands over only the past", async () => {
  const oracle = {
    name: "Three too many",
    forecast(pool, origin) {
      const today = daysBetween(start, origin);
      assert.deepEqual(pool.map(({ reports }) => reports.counts.length), [today + 1, today + 1]);
      return (region) => [range(14).map((i) => (dailyOf(region)[today + i] ?? 0) + 3)];
    },
  };
  const copy = {
    name: "Copy",
    forecast(pool, origin) {
      const predict = learntForecaster().forecast(pool, origin);
      return (region) => predict(region).paths(28);
    },
  };
  const scores = await scoresOf([oracle, copy]);
  assertNear(by(scores, oracle.name).map(({ mae }) => mae), [3, 21, 21]);
  const wisOf = (name) => by(scores, name).map(({ wis }) => wis);
  assertRelative(wisOf("Copy"), wisOf("Ours"), 1e-9);
  for (const name of ["Ours", "Model 3", "Same weekday"]) {
    assert.deepEqual(by(scores, name).map(({ target }) => target), [
      "next day",
      "week 1",
      "week 2",
      "week 3",
      "week 4",
    ]);
  }
});

test("a faulty forecaster is named", async () => {
  const giving = (result) => ({ name: "Mine", forecast: () => () => result });
  for (const paths of [undefined, [], [1, 2], [[1], [1, 2]], [[NaN]]]) {
    await assert.rejects(scoresOf([giving(paths)]), /"Mine" for A on 2021-02-27 must be a list/);
  }
  await assert.rejects(scoresOf([giving({ quantiles: () => [1] })]), /23 finite quantiles/);
  await assert.rejects(scoresOf([learntForecaster()]), /"Ours" is taken/);
  await assert.rejects(scoresOf([{ name: "Mine" }]), /as a list of/);
});

test("weekly counts reach the forecast without being a running total", () => {
  // Beside a first total of 10¹⁸, a sum would round every later week to a multiple of 128.
  const weeks = range(30).map((week) => 40.25 + week);
  const forecastAfter = (total) => {
    const counts = [total, ...weeks];
    const ends = counts.map((_, week) => 7 * week);
    const totals = accumulate(total, weeks);
    const region = {
      region: "X",
      start,
      cases: range(211).map((day) => totals[Math.floor(day / 7)]),
      reporting: { period: "week", isNew: false, firstDays: 7, ends },
      reports: { start, period: "week", counts, ends, firstDays: 7, opensWithTotal: true },
    };
    const alone = learntForecaster().forecast(
      [{ region: "X", reports: region.reports }],
      addDays(start, 210),
    );
    const nextWeek = (options) =>
      forecastRegion({ regions: [region], warnings: [] }, options).weeks[0].newCases;
    return [
      alone("X").quantiles({ first: 1, last: 7 })[11],
      nextWeek(),
      nextWeek({ incompleteDays: 7 }),
    ];
  };
  assertRelative(forecastAfter(1e18), forecastAfter(1e4), 1e-9);
  assertRelative(forecastAfter(1e18), [70.25, 70.25, 70.25], 0.05);
});
