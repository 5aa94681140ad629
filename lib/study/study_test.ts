import { addDays } from "../core/dates.ts";
import * as kit from "../mod.ts";
import {
  assert,
  assertFinite,
  assertNear,
  fc,
  HAS_SHARED,
  shared,
  test,
  testIf,
} from "../support_test.ts";

const data = await kit.readCounts(kit.EXAMPLE_REGIONS_FILE);
const names = data.regions.map(({ region }) => region);
const two = ["Alder", "Cedar"];
const study = (options, counts = data) => kit.study(counts, { workers: 1, ...options });
const changed = (change) => ({
  ...data,
  regions: data.regions.map((one) => ({ ...one, ...change(one) })),
});
const distinct = (rows, name) => [...new Set(rows.map((row) => row[name]))];
const exhibitsOf = ({ figures, tables }) => [...Object.values(figures), ...Object.values(tables)];
const captionsOf = (result) => exhibitsOf(result).map(({ about }) => about.caption).join(" ");

const dateOn = (min, max) => fc.integer({ min, max }).map((day) => addDays("2024-01-01", day));
const anyOptions = fc.record({
  region: fc.constantFrom(...names),
  model: fc.constantFrom("1", "2.1", "2.2", "2.3", "2.4", "3"),
  method: fc.constantFrom("paper", "exact"),
  testDays: fc.integer({ min: 1, max: 13 }),
  from: dateOn(0, 40),
  asOf: dateOn(150, 209),
  removedPerDeath: fc.integer({ min: 50, max: 90 }),
  blockDays: fc.integer({ min: 5, max: 9 }),
  clustering: fc.constantFrom("exact", "random", "replay"),
  underReporting: fc.constantFrom({ form: "exponential", a: 0.1 }, { share: (day) => day / 210 }),
  weights: fc.constant((_, other) => other.population),
  detector: fc.constant(() => ["2024-03-01"]),
}, { requiredKeys: ["region", "model", "method", "testDays"] });

test("fitRegion, fitCounts and study give one answer, whatever the options", async () => {
  const answerOf = ({ changePoints, segments, spatial, test }) => ({
    dates: changePoints.map(({ date }) => date),
    segments: segments.map(({ start, end, beta, gamma }) => [start, end, beta, gamma]),
    alpha: spatial && [spatial.alpha.estimate, ...spatial.alpha.interval, spatial.alpha.pValue],
    errors: [test.errors.infected.mean, test.errors.removed.mean],
  });
  await fc.assert(
    fc.asyncProperty(anyOptions, async ({ region, model, ...options }) => {
      const expected = answerOf(kit.fitCounts(data, { region, model, ...options }));
      assert.deepEqual(answerOf(kit.fitRegion(data, { region, model, ...options })), expected);
      const result = await study({ regions: [region], ...options });
      const own = (rows) => rows.filter((row) => row.model === model);
      const [alpha] = own(result.alphas).map((
        { alpha, low, high, pValue },
      ) => [alpha, low, high, pValue]);
      const first = kit.fitCounts(data, { region, ...options });
      assert.deepEqual(
        result.changePoints,
        first.changePoints.map(({ date }) => ({ region, date })),
      );
      assert.deepEqual({
        dates: expected.dates,
        segments: own(result.segments).map((
          { start, end, beta, gamma },
        ) => [start, end, beta, gamma]),
        alpha,
        errors: own(result.errors).map(({ mrpe }) => mrpe),
      }, expected);
    }),
    { numRuns: 25 },
  );
});

test("a study is plain rows, the same on any number of workers", async () => {
  const options = { testDays: 5, events: ["2024-02-20"], vary: { blockDays: [6, 7] } };
  const result = await study(options);
  assertFinite(result);
  assert.deepEqual(JSON.parse(JSON.stringify(result)), result);
  assert.deepEqual(await study({ ...options, workers: 2 }), result);
  assert.deepEqual(distinct(result.errors, "model").slice(5, 7), ["3", "No change"]);
  const lists = ["changePoints", "segments", "alphas", "errors", "forecasts", "events", "checks"];
  for (const name of lists) {
    assert.deepEqual(distinct(result[name], "blockDays"), [6, 7], name);
    assert.equal((await kit.frame(result[name])).height, result[name].length);
  }
});

test("vary runs every combination, and each equals its own study", async () => {
  const to = ["2024-06-01", "2024-07-01"];
  const result = await study({ regions: two, models: ["2.3"], vary: { k: [60, 90], to } });
  assert.equal(result.alphas.length, 8);
  const alone = await study({ regions: two, models: ["2.3"], removedPerDeath: 90, to: to[0] });
  const picked = result.alphas.filter((row) => row.k === 90 && row.to === to[0]);
  assert.deepEqual(picked.map(({ k: _k, to: _to, ...row }) => row), alone.alphas);
  assert.deepEqual(result.settings.vary, { k: [60, 90], to });
  assert.match(result.settings.differences, /R = 60 × deaths or R = 90 × deaths/);
  assert.match(result.figures.counts.svg, /Cedar \(k = 90, to = 2024-06-01\)/);
});

test("captions and labels follow the settings that ran", async () => {
  const cases = [
    [{}, /the paper's detector and no under-reporting/, /quadratic|exact detector|\(a =/],
    [
      { method: "exact", underReporting: { form: "exponential", a: 0.5 } },
      /exact detector and the exponential u\(t\)/,
      /quadratic|with the paper's detector/,
    ],
    [
      { detector: () => [], underReporting: { share: () => 0.5 } },
      /your own detector and your own u\(t\)/,
      /\(a =/,
    ],
    [{ models: ["1", "2.1"] }, /nearest, which Model 2.1 uses/, /VAR|similar|Model 2.3/],
    [{ weights: () => 1, testDays: 1 }, /your weights.* on 1 test day\./, /similar/],
  ];
  for (const [options, said, unsaid] of cases) {
    const result = await study({ regions: two, ...options });
    const figures = Object.values(result.figures).map(({ svg }) => svg).join();
    assert.match(captionsOf(result), said);
    assert.doesNotMatch(captionsOf(result) + figures, unsaid);
    assert.doesNotMatch(
      exhibitsOf(result).map((one) => one.svg ?? one.text).join(),
      /undefined|NaN/,
    );
  }
});

test("a region that fails leaves the rest, and a study in which all fail is an error", async () => {
  const weights = (target) => target.region === "Cedar" ? -1 : 1;
  const result = await study({ regions: two, weights });
  assert.deepEqual(distinct(result.segments, "region"), ["Alder"]);
  assert.deepEqual(result.failures.map(({ region, code }) => [region, code]), [[
    "Cedar",
    "bad-part",
  ]]);
  assert.match(
    result.warnings[0],
    /^Cedar: Left out. Your `weights` failed for Cedar on 2024-01-01/,
  );
  await assert.rejects(study({ weights: () => NaN }), { name: "InputError", code: "bad-part" });
});

test("models that the data do not allow are left out, with a warning and no α", async () => {
  const unplaced = await study({ regions: two }, changed(() => ({ location: undefined })));
  assert.deepEqual(unplaced.settings.models, ["1", "2.3", "2.4", "3"]);
  assert.match(unplaced.warnings.join(), /Without a location there is no Model 2.1 and Model 2.2/);

  const island = changed(({ region }) => region === "Cedar" && { location: [0, 0] });
  const { alphas } = await study({ regions: two, models: ["2.1"] }, island);
  assert.deepEqual(distinct(alphas, "region"), ["Alder"]);

  const single = await study({ testDays: 3 }, { ...data, regions: data.regions.slice(0, 1) });
  assert.deepEqual([single.settings.models, single.alphas], [["1", "3"], []]);
  assert.ok(exhibitsOf(single).length > 10);
});

test("populations that are given equal those in the file", async () => {
  const populations = Object.fromEntries(data.regions.map((one) => [one.region, one.population]));
  const bare = changed(() => ({ population: undefined }));
  const { alphas } = await study({ regions: two, populations }, bare);
  assert.deepEqual(alphas, (await study({ regions: two })).alphas);
  assert.match((await study({ regions: two }, bare)).warnings.join(), /Give it with `populations`/);
});

test("a forecaster with a baseline's formula gets its errors, from the past alone", async () => {
  const lengths = [];
  const trend = ({ infected, removed }) => {
    lengths.push(infected.length);
    const next = (values) => values.at(-1) + (values.at(-1) - values.at(-2));
    return { infected: next(infected), removed: next(removed) };
  };
  const { errors } = await study({ regions: ["Alder"], testDays: 3, forecasters: { trend } });
  const of = (model) => errors.filter((row) => row.model === model).map(({ mrpe }) => mrpe);
  assert.deepEqual([of("trend").length, of("trend"), lengths], [2, of("Yesterday"), [
    207,
    208,
    209,
  ]]);
  await assert.rejects(
    study({ testDays: 3, forecasters: [() => ({ infected: NaN })] }),
    /forecaster "Forecaster 1" failed for Alder on 2024-07-26/,
  );
});

test("all baselines join the rivals", async () => {
  const options = {
    regions: ["Alder"],
    models: ["1"],
    to: "2024-03-20",
    testDays: 2,
    baselines: "all",
  };
  const { errors } = await study(options);
  assert.deepEqual(distinct(errors, "model").slice(0, 4), ["1", "eSIR", "ANN", "LSTM"]);
  assert.ok(errors.every(({ mrpe }) => mrpe > 0 && mrpe < 1));
});

test("the check of policies passes just before the true changes, and fails elsewhere", async () => {
  const checkOf = async (events, regions) =>
    (await study({ models: ["1"], method: "exact", events, regions })).checks[0].passed;
  const before = Object.fromEntries(
    names.map((name) => [name, [{ date: "2024-02-20", label: "Order" }]]),
  );
  assert.deepEqual(
    [
      await checkOf(before),
      await checkOf(["2024-03-25"]),
      await checkOf(["2024-02-20"], ["Alder"]),
    ],
    [true, false, null],
  );
});

test("slips in the options are refused before any fit", async () => {
  const cases = [
    [{ regions: ["Aldre"] }, /Alder/],
    [{ regions: [] }, /`regions` is empty/],
    [{ models: ["4"] }, /`models` must be/],
    [{ form: "renewal" }, /SIR form/],
    [{ population: 5e6 }, /`populations`/],
    [{ vary: { blokDays: [3] } }, /nearest name is blockDays/],
    [{ vary: { k: 9 } }, /a list of one or more values for k/],
    [{ vary: { k: [9, -1] } }, /must be a number above 0/],
    [{ events: { Nowhere: [] } }, /Nowhere/],
    [{ events: ["1 March"] }, /not a date/],
    [{ forecasters: { Yesterday: () => 0 } }, /is taken/],
  ];
  for (const [options, message] of cases) {
    await assert.rejects(study(options), { name: "InputError", message });
  }
  assert.match(
    (await study({ regions: two, testdays: 3 })).warnings[0],
    /nearest name is `testDays`/,
  );
});

testIf(HAS_SHARED, "with the authors' settings, a study is the paper's own", async () => {
  const states = await kit.loadStates();
  const options = { clustering: "replay", lookAhead: true, testDays: 13, regions: ["Florida"] };
  const { settings, errors, changePoints } = await study(options, states);
  assert.equal(settings.differences, "This study has the paper's settings.");
  assert.deepEqual(distinct(changePoints, "date"), ["2020-04-13", "2020-06-17", "2020-07-25"]);
  assertNear(errors.find(({ model }) => model === "2.2").mrpe, 0.0017, 5e-5);
  const blind = await study({ ...options, lookAhead: undefined }, states);
  assert.doesNotMatch(blind.warnings.join(), /Look-ahead/);
  assert.match(blind.settings.differences, /only the training days/);
});

testIf(HAS_SHARED, "on Italy's regions, the paper's section runs the paper's method", async () => {
  const italy = await kit.readCounts(shared("samples", "dpc-covid19-ita-regioni.csv"));
  const parameters = {
    regions: ["Lombardia", "Veneto"],
    to: "2020-07-01",
    replicates: 2,
    method: "paper",
  };
  const section = kit.regional.runStudy(italy, parameters);
  for (const { detected } of section.subjects) {
    assert.deepEqual([detected.detection.method, detected.underReporting.form], [
      "paper",
      "quadratic",
    ]);
  }
  const checks = kit.regional.stateChecks(section, await kit.regional.repeatWithSeeds(section));
  assert.ok(checks.rows.length > 8);

  const exact = kit.regional.runStudy(italy, { ...parameters, method: "exact" });
  assert.match(
    kit.regional.changePointTable(exact).about.caption,
    /by the kit's exact detector, with no under-reporting/,
  );
  assert.doesNotMatch(kit.regional.ratesFigure(exact).svg, /undefined/);
});

test("what would mislead is said: missing populations, weekly counts, idle options and too large a k", async () => {
  const some = changed(({ region }) => !two.includes(region) && { population: undefined });
  const codesOf = async (...given) => (await study(...given)).notices.map(({ code }) => code);
  assert.ok((await codesOf({ regions: two }, some)).includes("neighbors-left-out"));
  const idle = await codesOf({ regions: two, lookAhead: true, generationTime: 3 });
  assert.equal(idle.filter((code) => code === "idle-option").length, 2);
  assert.ok(
    (await codesOf({ regions: two, removedPerDeath: 200 })).includes("removed-exceed-cases"),
  );

  const weeks = data.regions.flatMap(({ region, cases, start }) =>
    cases.flatMap((total, day) =>
      day % 7 ? [] : { date: addDays(start, day), region, cases: total }
    )
  );
  const weekly = await study({ testDays: 5 }, await kit.readCounts(weeks));
  assert.deepEqual([weekly.checks, weekly.notices[0].code], [[], "not-checked"]);
});

test("on numbered days, events and a detector's dates may be numbers", async () => {
  const [{ cases }] = data.regions;
  const numbered = await kit.readCounts(
    cases.map((total, day) => ({ day: day + 1, cases: total })),
  );
  const { changePoints, events } = await study({ detector: () => [61], events: [50] }, numbered);
  assert.deepEqual([changePoints[0].date, events[0].nextChange], ["day 61", "day 61"]);
  assert.ok(events[0].observed > 0 && events[0].counterfactual === null);
});
