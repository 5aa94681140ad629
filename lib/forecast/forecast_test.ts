import { accumulate, quantiles, range, sum } from "../core/arrays.ts";
import { addDays } from "../core/dates.ts";
import * as kit from "../mod.ts";
import { reportSeriesOf } from "../reports/case_reports.ts";
import { simulateSurveillance } from "../simulate/surveillance.ts";
import { mrpe } from "../sir/one_step/mrpe.ts";
import { hybridProjection } from "../sir/projection.ts";
import { casesOf } from "../sir/series.ts";
import {
  assert,
  assertFinite,
  assertNear,
  assertRelative,
  exactEpidemic,
  fc,
  test,
} from "../support_test.ts";
import { historiesOf } from "./learnt/history.ts";
import { LEVELS } from "./quantiles.ts";
import { weightedIntervalScore } from "./scores.ts";

const epidemic = (region) => ({
  ...simulateSurveillance({
    days: 90,
    initialInfected: 5000,
    rates: () => ({ beta: 0.07, gamma: 0.05 }),
  }, kit.randomStream(region)),
  region,
  population: 1e6,
});
const alteredFrom = (series, first) => ({
  ...series,
  infected: series.infected.map((count, day) => day < first ? count : 1.02 * count),
});

test("changing later data changes no earlier forecast, for any forecaster", async () => {
  const forecasts = async (series, neighbor) => {
    const model1 = kit.fitModel1(kit.firstDays(series, 85));
    const since = series.start;
    const all = [
      ...["1", "2.3", "3"].map((model) =>
        kit.hybridForecaster(kit.extendModel(model1, model, { pool: [neighbor] }))
      ),
      kit.esirForecaster({ changePoints: [], modifiers: [1], warmUp: 50, draws: 50 }),
      await kit.annForecaster({ since }),
      await kit.lstmForecaster({ since, architecture: { layers: 1, units: 10 } }),
      ...kit.simpleForecasters(),
    ];
    return all.map((forecaster) => kit.evaluate(forecaster, series, 5).predicted.infected);
  };
  const before = await forecasts(epidemic("A"), epidemic("B"));
  const after = await forecasts(alteredFrom(epidemic("A"), 88), alteredFrom(epidemic("B"), 88));
  before.forEach((days, i) => {
    assert.deepEqual(after[i].slice(0, 4), days.slice(0, 4));
    assert.notEqual(after[i][4], days[4]);
  });
});

test("with a file, fits, forecasts and backtests see nothing after their last day", async () => {
  const datasetOf = (alter) => ({
    warnings: [],
    regions: ["A", "B", "C", "D"].map((name) => alter(epidemic(name))).map((one) => ({
      ...one,
      cases: casesOf(one),
      recovered: one.removed,
    })),
  });
  const to = addDays("2020-03-01", 79);
  const results = async (data) => [
    kit.summariseFit(kit.fitRegion(data, { region: "A", model: "3", to })),
    kit.forecastRegion(data, { region: "A", to }),
    await kit.backtest(data, { region: "A", periods: [{ to }] }),
  ];
  assert.deepEqual(
    await results(datasetOf((one) => alteredFrom(one, 80))),
    await results(datasetOf((one) => one)),
  );
});

test("the simple rules and the scores give the values worked by hand", () => {
  const past = { infected: accumulate(0, [9, 1, 2, 3, 4, 5, 6, 7]), removed: range(9) };
  assert.deepEqual(kit.simpleForecasters().map((one) => one.next(past).infected - 37), [
    0,
    7,
    4,
    1,
  ]);
  assertNear(mrpe([11, 18, 5], [10, 20, 0]).mean, 0.1);
  // Bracher et al.: (|y − m| / 2 + (α / 2) × the interval score) / 1.5, for one 80% interval.
  assertNear(
    weightedIntervalScore([0.1, 0.5, 0.9], [2, 5, 8], 10),
    (5 / 2 + 0.1 * (6 + 10 * 2)) / 1.5,
  );
});

test("run forward, Model 1 continues a noiseless epidemic", () => {
  const series = exactEpidemic(80, () => [0.09, 0.04]);
  const cases = casesOf(series);
  const project = hybridProjection(
    kit.extendModel(kit.fitModel1(kit.firstDays(series, 50)), "1"),
    series,
    10,
  );
  assertRelative(project(60), range(10).map((i) => cases[61 + i] - cases[60 + i]), 1e-8);
});

const forecastCases = (counts, horizon) =>
  kit.forecastRegion({ regions: [counts], warnings: [] }, { horizon, paths: true });
const countsOf = (daily) => ({ region: "X", start: "2021-01-04", cases: accumulate(0, daily) });

test("the forecaster learns a weekday pattern, and a switch to weekly reports", () => {
  const pattern = [1300, 1200, 1100, 1100, 1000, 700, 600];
  const daily = range(140).map((day) => pattern[day % 7]);
  const [history] = historiesOf([{ region: "X", reports: reportSeriesOf(countsOf(daily)) }]);
  assertRelative(history.projection(history.last).slice(0, 7), pattern, 0.03);
  // A day's median over the paths also reflects the errors of the weeks in which it learnt.
  assertRelative(
    forecastCases(countsOf(daily), 7).days.map(({ newCases }) => newCases),
    pattern,
    0.05,
  );
  const weekly = [...daily, ...range(24).map((day) => day % 7 === 6 ? 7000 : 0)];
  const { days, weeks } = forecastCases(countsOf(weekly), 14);
  assert.deepEqual(days.flatMap(({ newCases }, i) => newCases ? [i] : []), [3, 10]);
  assertRelative(weeks.map(({ newCases }) => newCases), [7000, 7000], 0.05);
});

test("a backlog or a correction on the last day hardly moves the forecast", () => {
  for (const last of [20_000, -5000]) {
    assertRelative(
      forecastCases(countsOf([...range(100).map(() => 1000), last]), 7).weeks[0].newCases,
      7000,
      0.25,
    );
  }
});

test("quantiles are finite, ordered and not negative, and are those of the paths", () => {
  const day = fc.oneof(fc.constant(0), fc.integer({ min: -20, max: 50 }), fc.nat(1e6));
  fc.assert(fc.property(fc.array(day, { minLength: 14, maxLength: 120, size: "max" }), (daily) => {
    const forecast = forecastCases(countsOf(daily), 28);
    assertFinite(forecast);
    for (const { quantiles, newCases } of [...forecast.days, ...forecast.weeks]) {
      const values = LEVELS.map((level) => quantiles[level]);
      assert.ok(values.every((value, i) => value >= (values[i - 1] ?? 0)));
      assert.equal(newCases, quantiles["0.5"]);
    }
    const ofPaths = (from, to) =>
      quantiles(forecast.paths.map((path) => sum(path, from, to)), LEVELS);
    const given = (one) => LEVELS.map((level) => one.quantiles[level]);
    assertNear(given(forecast.weeks[1]), ofPaths(7, 14), 1e-3);
    assertNear(given(forecast.days[20]), ofPaths(20, 21), 1e-3);
  }));
  assert.throws(() => forecastCases(countsOf([1, 2]), 7), /at least 15/);
});
