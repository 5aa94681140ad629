import { addDays } from "../core/dates.ts";
import * as kit from "../mod.ts";
import { assert, assertNear, fc, HAS_DATA, test, testIf } from "../support_test.ts";

const example = await kit.readCounts(kit.EXAMPLE_FILE);
const places = { Northfield: [50, 1], Southbank: [49, 1], Westmoor: [50, -3] };
const data = {
  ...example,
  regions: example.regions.map((one) => ({ ...one, location: places[one.region] })),
};
const base = { region: "Northfield", method: "paper", testDays: 7 };
const fit = (options) => kit.fitCounts(data, { ...base, ...options });
const answerOf = ({ changeRows, segments, spatial, autoregression, test, underReporting }) => ({
  changeRows,
  segments,
  a: underReporting.a,
  alpha: spatial?.alpha,
  weights: spatial?.neighbors.map(({ series, weight }) => [series.region, weight]),
  pieces: autoregression?.pieces,
  test,
});

function quadratic(day, a) {
  const root = Math.min((day + a * 274) / ((1 + a) * 274), 1);
  return root * root;
}

test("a u(t) with the built-in formula gives the same bits, for any window, method and model", () => {
  const settings = fc.record({
    method: fc.constantFrom("paper", "exact"),
    model: fc.constantFrom("1", "2.2", "3"),
    from: fc.integer({ min: 0, max: 60 }).map((day) => addDays("2024-01-01", day)),
  });
  const grid = fc.subarray([0.1, 0.3, 1, 4], { minLength: 1 });
  fc.assert(
    fc.property(settings, grid, (options, grid) => {
      const own = fit({ ...options, underReporting: { share: quadratic, grid } });
      const builtIn = fit({ ...options, underReporting: { form: "quadratic", grid } });
      assert.deepEqual(answerOf(own), answerOf(builtIn));
      assert.equal(kit.summariseFit(own).underReporting.form, "own");
    }),
    { numRuns: 8 },
  );
});

test("a u(t) is asked only for the days of the series, and needs no a", () => {
  const days = new Set();
  const half = fit({ underReporting: { share: (day) => days.add(day) && 0.5 } });
  assert.deepEqual([Math.min(...days), Math.max(...days)], [1, 180]);
  assertNear(half.rows.y[21], 2 * fit({}).rows.y[21]);
});

test("weights with the paper's formulas give its models", () => {
  const formulas = {
    "2.1": () => 7,
    "2.2": (_, other) => 1 / other.miles,
    "2.4": (_, other) => 1 / other.dissimilarity,
    "3": (_, other) => 1 / other.dissimilarity,
  };
  for (const [model, weights] of Object.entries(formulas)) {
    assert.deepEqual(answerOf(fit({ model, weights })), answerOf(fit({ model })), model);
  }
  assert.deepEqual(
    answerOf(fit({ model: "2.3", weights: (_, { region }) => Number(region === "Westmoor") })),
    answerOf(fit({ model: "2.3", neighbors: ["Westmoor"] })),
  );
});

test("weights see the training days only, need no places, and cannot spoil the data", () => {
  const seen = [];
  const weights = (target, other) => {
    seen.push([target.region, other.region, other.infected.length, other.series.removed.length]);
    other.infected.fill(0);
    return 1;
  };
  const { spatial } = kit.fitCounts(example, { ...base, model: "2.1", weights });
  assert.deepEqual(seen, [["Northfield", "Southbank", 173, 173], [
    "Northfield",
    "Westmoor",
    173,
    173,
  ]]);
  assert.deepEqual(spatial.alpha, fit({ model: "2.1" }).spatial.alpha);
});

test("a detector gives the fit at its dates, and the paper's own gives the paper's fit", () => {
  const dates = ["2024-05-10", "2024-03-01"];
  const own = fit({ model: "3", detector: () => dates });
  assert.deepEqual(answerOf(own), answerOf(fit({ model: "3", changePoints: dates })));
  assert.equal(kit.summariseFit(own).datesFrom, "own detector");

  const options = { model: "3", underReporting: { form: "quadratic" } };
  const detector = (series, underReporting) =>
    kit.fitModel1(series, { method: "paper", underReporting });
  assert.deepEqual(answerOf(fit({ ...options, detector })), answerOf(fit(options)));
});

test("a part that fails is named, with the region and the day", () => {
  const fails = () => {
    throw new Error("No luck.");
  };
  const onDay40 = (value) => ({ underReporting: { share: (day) => day === 40 ? value() : 1 } });
  const share = /`underReporting.share` failed for Northfield on day 40 \(2024-02-09\)/;
  const weights = /`weights` failed for Northfield on 2024-01-01 to 2024-06-21, with \w+ as/;
  const detector = /`detector` failed for Northfield on 2024-01-01 to 2024-06-21/;
  const cases = [
    [onDay40(fails), share, "No luck."],
    ...[NaN, 0, -1, 1.5, undefined].map((bad) => [onDay40(() => bad), share, `returned ${bad}`]),
    [{ weights: fails }, weights, "No luck."],
    ...[NaN, -1, Infinity, null].map((bad) => [{ weights: () => bad }, weights, `returned ${bad}`]),
    [{ weights: () => Promise.resolve(1) }, weights, "a promise"],
    [{ detector: fails }, detector, "No luck."],
    ...["2023-12-01", "2024-06-25", "March", NaN, 50].map((
      bad,
    ) => [{ detector: () => [bad] }, detector, String(bad)]),
    [{ detector: () => "2024-03-01" }, detector, "a list of dates"],
  ];
  for (const [options, place, cause] of cases) {
    assert.throws(() => fit({ model: "2.3", ...options }), (error) => {
      assert.ok(error instanceof kit.InputError && error.code === "bad-part", error.message);
      assert.match(error.message, place);
      return error.message.includes(cause);
    });
  }
  const { series } = fit({ testDays: 0 });
  for (const next of [fails, () => ({ infected: 1, removed: NaN }), () => 3]) {
    assert.throws(
      () => kit.evaluate({ name: "Mine", next }, series, 3),
      /forecaster "Mine" failed for Northfield on 2024-06-26/,
    );
  }
});

test("parts of one's own run in fitAll, whatever the number of workers", async () => {
  const options = { method: "paper", model: "2.1", weights: (_, other) => other.population };
  const fits = await kit.fitAll(data, options, { workers: 2 });
  assert.deepEqual(
    fits[0],
    kit.summariseFit(kit.fitCounts(data, { ...options, region: "Northfield" })),
  );
});

test("a later window has the same rows as the whole series, since u(t) does not restart", () => {
  const underReporting = { form: "quadratic", a: 0.1 };
  const whole = fit({ underReporting });
  const later = fit({ underReporting, from: "2024-03-01" });
  assertNear(later.rows.y, whole.rows.y.slice(2 * 60), 1e-15);
  assertNear(later.rows.x, whole.rows.x.slice(4 * 60), 1e-12);
  assert.match(later.warnings.join(), /count from 2024-01-01.*starts on 2024-03-01/);
  assert.match(whole.warnings.join(), /takes 2024-01-01.*as the outbreak's day 1/);
});

testIf(HAS_DATA, "a region without neighbours has no α, interval or p-value", async () => {
  const hawaii = kit.fitCounts(await kit.loadStates(), { region: "Hawaii", model: "2.1" });
  const { spatial } = JSON.parse(JSON.stringify(kit.summariseFit(hawaii)));
  assert.deepEqual([spatial.alpha, spatial.interval, spatial.pValue], [null, [null, null], null]);
  assert.match(hawaii.warnings.join(), /no α to estimate/);
});
