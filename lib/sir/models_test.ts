import { accumulate, differences, range, sum } from "../core/arrays.ts";
import { randomStream } from "../core/random.ts";
import { assert, assertNear, assertRelative, exactEpidemic, fc, test } from "../support_test.ts";
import { toSeries } from "./compartments.ts";
import { extendModel } from "./hybrid.ts";
import { fitModel1 } from "./model1.ts";
import { milesBetween, weigh } from "./neighbors.ts";
import { fittedPath } from "./one_step/increments.ts";
import { reportedShare } from "./under_reporting.ts";
import { fitVar, forecastVar } from "./var.ts";

test("R is recovered plus deaths, k × deaths, or follows from an infectious period", () => {
  const counts = { region: "X", start: "2020-03-01", cases: [100, 100, 100], deaths: [0, 1, 3] };
  assert.deepEqual(toSeries(counts, { removedPerDeath: 6.5 }).removed, [0, 6, 19]);
  assert.deepEqual(toSeries({ ...counts, recovered: [0, 10, 20] }).infected, [100, 89, 77]);
  assert.deepEqual(toSeries({ ...counts, deaths: undefined }, { infectiousDays: 10 }).removed, [
    0,
    10,
    19,
  ]);
});

test("a fit at the true date returns the rates and the path of a noiseless epidemic", () => {
  const rate = fc.double({ min: 0.02, max: 0.15, noNaN: true });
  fc.assert(fc.property(fc.tuple(rate, rate), fc.tuple(rate, rate), (first, second) => {
    const series = exactEpidemic(60, (day) => day < 31 ? first : second, 1e5);
    const fit = extendModel(fitModel1(series, { changePoints: ["2020-04-01"] }), "1");
    assertNear(fit.segments.map(({ beta, gamma }) => [beta, gamma]), [first, second]);
    assertNear(fit.segments[1].reproductionNumber, second[0] / second[1], 1e-6);
    assert.deepEqual(fit.segments.map(({ start, end }) => [start, end]), [[
      "2020-03-01",
      "2020-03-31",
    ], ["2020-04-01", "2020-04-29"]]);
    assertRelative(fittedPath(fit).infected, series.infected, 1e-7);
  }));
});

test("the search recovers a in both forms of under-reporting", () => {
  const truth = exactEpidemic(120, () => [0.08, 0.04]);
  for (const hidden of [{ form: "quadratic", a: 0.2 }, { form: "exponential", a: 0.05 }]) {
    const infected = accumulate(
      100,
      differences(truth.infected).map((step, day) => step * reportedShare(hidden, day + 2)),
    );
    const fit = fitModel1({ ...truth, infected }, {
      changePoints: [],
      underReporting: { form: hidden.form },
    });
    assert.equal(fit.underReporting.a, hidden.a);
    assertNear(fit.segments[0].beta, 0.08);
  }
});

test("bad series and dates are named", () => {
  const series = exactEpidemic(60, () => [0.1, 0.04]);
  assert.throws(
    () => fitModel1({ ...series, population: 50 }),
    /population \(50\) is below the case count/,
  );
  assert.throws(() => fitModel1(series, { changePoints: ["2021-01-01"] }), /2021-01-01 is outside/);
  assert.throws(
    () => fitModel1({ ...series, infected: series.infected.with(3, NaN) }),
    /2020-03-04/,
  );
});

test("without neighbours there is no spatial term, and a warning", () => {
  const fit = extendModel(fitModel1(exactEpidemic(60, () => [0.1, 0.04])), "2.1");
  assertNear([fit.spatial.alpha.estimate, fit.segments[0].beta], [0, 0.1]);
  assert.ok(Number.isNaN(fit.spatial.alpha.pValue));
  assert.match(fit.warnings.join(), /No neighbour in range/);
});

test("weights sum to 1, and distances are great circles", () => {
  fc.assert(fc.property(fc.array(fc.nat(500), { minLength: 1 }), (distances) => {
    assertNear(
      sum(
        weigh(distances.map((distance) => ({ distance })), "inverse").map(({ weight }) => weight),
      ),
      1,
    );
  }));
  assertNear(weigh([{ distance: 1 }, { distance: 3 }], "inverse").map(({ weight }) => weight), [
    0.75,
    0.25,
  ]);
  assertNear(milesBetween([0, 0], [90, 0]), 3958.8 * Math.PI / 2, 1e-6);
});

test("the VAR finds its lag and coefficients, and forecasts by iterating", () => {
  const random = randomStream("var");
  const values = [[0, 0], [0, 0]];
  for (const day of range(4000)) {
    const [before, last] = [values[day], values[day + 1]];
    values.push([
      0.5 * last[0] - 0.3 * before[1] + random.normal(),
      0.2 * last[0] + 0.4 * before[1] + random.normal(),
    ]);
  }
  assertNear(fitVar(values).coefficients, [[0.5, 0, 0, -0.3], [0.2, 0, 0, 0.4]], 0.05);
  assertNear(forecastVar({ lag: 1, coefficients: [[0.5, 0], [1, 0]] }, [[8, 0]], 2), [[4, 8], [
    2,
    4,
  ]]);
});
