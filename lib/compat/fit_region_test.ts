import * as kit from "../mod.ts";
import { assert, assertNear, test } from "../support_test.ts";

const data = await kit.readCounts(kit.EXAMPLE_FILE);
const region = "Northfield";
const renewal = { region, form: "renewal" };

test("a renewal fit has no member of the SIR model, and its tables no β or γ", () => {
  const fit = kit.fitCounts(data, { ...renewal, model: "3", testDays: 7 });
  assert.equal(fit.form, "renewal");
  for (const member of ["series", "rows", "method", "underReporting", "detection", "search"]) {
    assert.equal(member in fit, false, member);
  }
  assert.deepEqual(Object.keys(fit.segments[0]), ["start", "end", "r", "low", "high"]);
  for (const table of [kit.segmentsTable, kit.changesTable]) {
    assert.doesNotMatch(table(fit).csv, /[βγ]/);
  }
  assert.match(kit.segmentsTable(kit.fitCounts(data, { region, form: "sir" })).csv, /β\/γ/);
});

test("the tables of a released fit have β and γ after the columns of Rₜ", () => {
  const options = { ...renewal, generationTime: { mean: 4, sd: 2 } };
  const fit = kit.fitCounts(data, options);
  const released = kit.fitRegion(data, options);
  const added = (table) => {
    const own = table(fit);
    const { headers, rows } = table(released);
    const width = own.headers.length;
    assert.deepEqual(headers.slice(0, width), own.headers);
    assert.deepEqual(rows.map((row) => row.slice(0, width)), own.rows);
    return { headers: headers.slice(width), first: rows[0].slice(width) };
  };
  const [{ r, low, high }, next] = fit.segments;
  assert.deepEqual(added(kit.segmentsTable), {
    headers: ["β", "β low", "β high", "γ", "γ low", "γ high", "β/γ"],
    first: [r / 4, low / 4, high / 4, 0.25, 0.25, 0.25, r],
  });
  assert.deepEqual(added(kit.changesTable), {
    headers: ["Moved", "β ratio", "γ ratio"],
    first: ["β", next.r / r, 1],
  });
});

test("the released shape states the same fit, in either form", () => {
  for (const form of ["renewal", "sir"]) {
    const options = { region, form, model: "2.3", testDays: 7, delay: { mean: 6, sd: 2 } };
    const fit = kit.fitCounts(data, options);
    const released = kit.fitRegion(data, options);
    assert.deepEqual(kit.summariseFit(released), kit.summariseFit(fit));
    assert.equal(kit.reproductionFigure(released).svg, kit.reproductionFigure(fit).svg);
    assert.equal(released.renewal !== undefined, form === "renewal");
  }
  const { segments } = kit.fitRegion(data, { ...renewal, generationTime: 4 });
  const levels = kit.fitCounts(data, { ...renewal, generationTime: 4 }).segments.map(({ r }) => r);
  assertNear(segments.map(({ beta }) => 4 * beta), levels);
});

test("a released renewal fit still extends and forecasts as a renewal fit", () => {
  const pool = data.regions.filter((other) => other.region !== region)
    .map((other) => kit.toSeries(other, { infectiousDays: 5 }));
  const direct = kit.fitRegion(data, { ...renewal, model: "3" });
  const extended = kit.extendModel(kit.fitRegion(data, renewal), "3", { pool });
  assert.deepEqual(extended.spatial.alpha, direct.spatial.alpha);
  assert.deepEqual(kit.fittedPath(extended), kit.fittedPath(direct));
  const asSir = kit.fittedPath({ ...direct, renewal: undefined });
  assert.notDeepEqual(asSir, kit.fittedPath(direct));
  const { model } = direct.renewal.estimate.path;
  assert.equal(model.seen.length, direct.daily.length);
});

test("an extended fit keeps nothing of the model that it came from", () => {
  const sirPool = data.regions.slice(1).map((other) => kit.toSeries(other));
  const renewalPool = data.regions.slice(1).map((one) => kit.toSeries(one, { infectiousDays: 5 }));
  const ways = [
    [{ method: "paper" }, sirPool],
    [{ method: "exact" }, sirPool],
    [{ form: "renewal" }, renewalPool],
  ];
  const partsOf = ({ test, segments, spatial, autoregression }) => (
    { errors: test.errors, segments, alpha: spatial?.alpha, pieces: autoregression?.pieces }
  );
  for (const [way, pool] of ways) {
    const fit = (model) => kit.fitRegion(data, { region, ...way, model, testDays: 7 });
    for (const [from, to] of [["1", "2.3"], ["3", "2.3"], ["3", "1"]]) {
      assert.deepEqual(partsOf(kit.extendModel(fit(from), to, { pool })), partsOf(fit(to)));
    }
    const training = pool.map((series) => kit.firstDays(series, 173));
    assert.equal(kit.extendModel(fit("1"), "2.3", { pool: training }).test, undefined);
  }
});

test("fitRegion sees nothing after asOf", () => {
  const { series, changePoints } = kit.fitRegion(data, { region, asOf: "2024-04-15" });
  assert.deepEqual([series.infected.length, changePoints.length], [106, 1]);
});

test("extendModel checks the model's name, and leaves the region out of its own pool", () => {
  const fit = kit.fitRegion(data, { region, method: "paper" });
  const pool = data.regions.map((one) => kit.toSeries(one));
  const { spatial, autoregression } = kit.extendModel(fit, 3, { pool });
  assert.deepEqual(spatial.alpha, kit.extendModel(fit, "3", { pool: pool.slice(1) }).spatial.alpha);
  assert.ok(autoregression);
  assert.throws(() => kit.extendModel(fit, "2", { pool }), /`model` must be one of/);
});
