// Hubs' files from simulated data: units, rounds, horizons and output types.
import { csvParse } from "d3-dsv";
import { range } from "../../core/arrays.ts";
import { addDays } from "../../core/dates.ts";
import { hubFile, readCounts } from "../../mod.ts";
import { assert, assertRelative, test } from "../../support_test.ts";

const weekEnd = (week) => addDays("2023-01-07", 7 * week);
const level = (week) => 1000 + 20 * Math.sin(week * week);
const weeks = (location, length = 30, scale = 1, more = {}) =>
  range(length).map((week) => ({
    target_end_date: weekEnd(week),
    location,
    observation: Math.round(level(week)) * scale,
    ...more,
  }));
const read = (rows, options) => readCounts(rows, { offline: true, ...options });

function task({ ids = {}, types = {}, about = {} } = {}) {
  const dates = { optional: range(60).map(weekEnd) };
  return {
    task_ids: {
      reference_date: dates,
      horizon: { optional: [-1, 0, 1, 2, 3] },
      location: { optional: ["A", "B", "C"] },
      target_end_date: dates,
      ...ids,
    },
    output_type: { quantile: { output_type_id: { required: [0.1, 0.5, 0.9] } }, ...types },
    target_metadata: [{ target_id: "y", is_step_ahead: true, time_unit: "week", ...about }],
  };
}
const round = (...model_tasks) => (
  { round_id: "reference_date", round_id_from_variable: true, model_tasks }
);
function write(data, rounds, options) {
  const file = hubFile(data, { hubConfig: { rounds }, target: "y", ...options });
  return { ...file, rows: csvParse(file.csv), said: file.warnings.join() };
}
const fileOf = (data, changes, options) => write(data, [round(task(changes))], options);
const valuesAt = ({ rows }, horizon) =>
  rows.filter((row) => row.horizon === String(horizon)).map(({ value }) => Number(value));
const distinct = (rows, column) => [...new Set(rows.map((row) => row[column]))];

test("each unit is written for its own target, and refused for the others", async () => {
  const units = [
    ["count", 1, "count"],
    ["rate per 100,000 population", 0.0031, "rate"],
    ["proportion", 0.00002, "share"],
    ["percent", 0.002, "share"],
  ];
  for (const [unit, scale, measure] of units) {
    const data = await read(weeks("A", 30, scale), { measure });
    for (const [target_units] of units) {
      const run = () => fileOf(data, { about: { target_units } });
      if (target_units === unit) assertRelative(valuesAt(run(), 0)[1], 1000 * scale, 0.05);
      else assert.throws(run, { code: "hub-unit" });
    }
  }
});

test("a week has the mean of a daily share, also once it has begun", async () => {
  const days = range(74).map((day) => (
    { date: addDays(weekEnd(0), day), location: "A", percent: level(day) / 250 }
  ));
  const data = await read(days, { columns: { cases: "percent" } });
  const file = fileOf(data, { about: { target_units: "percent" } });
  for (const horizon of [0, 1]) assertRelative(valuesAt(file, horizon)[1], 4, 0.05);
});

test("rows of another target are refused, even in the same unit", async () => {
  const ofTarget = (target) => read(weeks("A", 30, 1, { target }));
  assert.ok(fileOf(await ofTarget("y")).rows.length);
  const deaths = await ofTarget("deaths");
  assert.throws(() => fileOf(deaths), /target "deaths", and the hub's `target` is "y"/);
});

test("a past horizon is as reported if required, and a nowcast where there are versions", async () => {
  const data = await read(weeks("A"));
  assert.deepEqual(valuesAt(fileOf(data), -1), []);
  const reported = fileOf(data, { ids: { horizon: { required: [-1, 0] } } });
  assert.deepEqual(valuesAt(reported, -1), Array(3).fill(Math.round(level(29))));
  assert.match(reported.said, /without uncertainty/);

  const versions = await read(
    range(14).flatMap((i) => {
      const rows = weeks("A", 20 + i, 1, { as_of: weekEnd(19 + i) });
      rows.at(-1).observation = 700;
      return rows;
    }),
  );
  const file = fileOf(versions, {}, { asOf: weekEnd(31) });
  const [low, middle, high] = valuesAt(file, -1);
  assert.equal(file.referenceDate, weekEnd(32));
  assertRelative(middle, 1000, 0.05);
  assert.ok(low < high);
});

test("each round has its own rules, and one may be named by its date alone", async () => {
  const data = await read(weeks("A"));
  const named = (week, horizon) => {
    const one = task({ ids: { horizon: { required: [horizon] } } });
    delete one.task_ids.reference_date;
    delete one.task_ids.target_end_date;
    return { round_id: weekEnd(week), round_id_from_variable: false, model_tasks: [one] };
  };
  const rounds = [named(31, 2), named(30, 0)];
  assert.deepEqual(distinct(write(data, rounds).rows, "horizon"), ["0"]);
  const later = write(data, rounds, { referenceDate: weekEnd(31) });
  assert.deepEqual(distinct(later.rows, "horizon"), ["2"]);
});

test("Monday rounds pair with the Saturdays that the hub lists, unless a shift is given", async () => {
  const data = await read(weeks("A"));
  const ids = {
    reference_date: { optional: range(40).map((week) => addDays(weekEnd(week), 2)) },
    horizon: { optional: [1, 2] },
    target_end_date: { optional: range(41).map((week) => weekEnd(week + 1)) },
  };
  const { rows, referenceDate } = fileOf(data, { ids });
  assert.deepEqual([referenceDate, rows[0].target_end_date], [
    addDays(weekEnd(29), 2),
    weekEnd(30),
  ]);
  assert.equal(fileOf(data, { ids }, { horizonShift: -9 }).referenceDate, addDays(weekEnd(30), 2));
});

test("optional types are written on request, and samples leave out a region that ends early", async () => {
  const data = await read([...weeks("A"), ...weeks("B"), ...weeks("C", 28)]);
  const sample = { output_type_id_params: { type: "character", max_length: 3 } };
  const types = { sample, mean: { is_required: false }, pmf: { is_required: false } };
  const plain = fileOf(data, { types });
  assert.deepEqual(distinct(plain.rows, "output_type"), ["quantile"]);
  assert.deepEqual(distinct(plain.rows, "location"), ["A", "B", "C"]);

  const { rows, said } = fileOf(data, { types }, { outputTypes: ["sample", "mean"] });
  const ofType = (type) => rows.filter((row) => row.output_type === type);
  assert.equal(distinct(ofType("sample"), "output_type_id").length, 2 * 100);
  assertRelative(Number(ofType("mean")[0].value), 1000, 0.05);
  assert.match(said, /must all span the horizons 0, 1, 2, 3: C/);
});

test("bounds cut a tail, and what cannot be written is named", async () => {
  const data = await read([...weeks("A"), ...weeks("B")]);
  const upTo = (maximum) => ({
    ids: { horizon: { optional: [0] } },
    types: { quantile: { output_type_id: { required: [0.5, 0.99] }, value: { maximum } } },
  });
  const [middle] = valuesAt(fileOf(data, upTo(1e6)), 0);
  const cut = fileOf(data, upTo(middle + 1.5));
  assert.deepEqual(valuesAt(cut, 0).slice(0, 2), [middle, middle + 1]);
  assert.match(cut.said, /beyond the hub's bounds/);

  const many = { is_required: true, output_type_id_params: { min_samples_per_task: 5000 } };
  const refusals = [
    [upTo(500), /the median of A/],
    [{ types: { sample: many } }, /min_samples_per_task is 5000/],
    [{ types: { cdf: { output_type_id: { required: [1, 2] } } } }, /output type cdf/],
    [{ ids: { location: {} } }, /takes one region/],
    [{ ids: { horizon: { required: 1 } } }, /schema at rounds.0.model_tasks.0.task_ids.horizon/],
    [{ about: { is_step_ahead: false } }, /days or weeks ahead/],
  ];
  for (const [changes, message] of refusals) assert.throws(() => fileOf(data, changes), message);
  assert.throws(() => fileOf(data, {}, { outputTypes: ["median"] }), /takes no median/);
});
