// Weekly forecasts, hubs' files and backtests on vintages.
import { csvParse } from "d3-dsv";
import { readFileSync } from "node:fs";
import { accumulate, range, sum } from "../../core/arrays.ts";
import { addDays } from "../../core/dates.ts";
import {
  backtest,
  forecastRegion,
  hubFile,
  randomStream,
  readCounts,
  readVintages,
} from "../../mod.ts";
import {
  assert,
  assertRelative,
  cli,
  HAS_SHARED,
  shared,
  tempFile,
  test,
  testIf,
} from "../../support_test.ts";

const SATURDAY = "2023-01-07";
const weekEnd = (week) => addDays(SATURDAY, 7 * week);
const PLACES = ["01", "02", "04", "05", "06", "08"];
const trueCount = (place, week) =>
  randomStream(place, week).poisson(400 * Math.exp(Math.sin(week / 5)) * (1 + Number(place)));
const weekly = (weeks, shift = 0) =>
  readCounts(
    PLACES.flatMap((location) =>
      range(weeks).map((week) => ({
        date: addDays(weekEnd(week), shift),
        location,
        value: trueCount(location, week),
      }))
    ),
    { offline: true },
  );

function config({ ids = {}, types = {}, about = {} } = {}) {
  const dates = { required: null, optional: range(60).map(weekEnd) };
  const task = {
    task_ids: {
      reference_date: dates,
      target: { optional: ["inc"] },
      horizon: { optional: [-1, 0, 1, 2, 3] },
      location: { optional: PLACES.slice(1) },
      target_end_date: dates,
      ...ids,
    },
    output_type: {
      quantile: { output_type_id: { required: [0.1, 0.5, 0.9] }, value: { minimum: 0 } },
      ...types,
    },
    target_metadata: [
      {
        target_id: "inc",
        target_keys: { target: "inc" },
        target_units: "count",
        is_step_ahead: true,
        time_unit: "week",
        ...about,
      },
    ],
  };
  return {
    rounds: [{ round_id: "reference_date", round_id_from_variable: true, model_tasks: [task] }],
  };
}
const fileOf = (data, changes, options) =>
  hubFile(data, { hubConfig: config(changes), target: "inc", ...options });

test("with weekly counts, a week and the day of its report are one forecast", async () => {
  const { days, weeks, period } = forecastRegion(await weekly(40), { region: "06", horizon: 28 });
  assert.equal(period, "week");
  weeks.forEach(({ quantiles }, i) => assert.deepEqual(days[7 * i + 6].quantiles, quantiles));
  assert.equal(days.filter(({ quantiles }) => quantiles[0.99] > 0).length, 4);
  assertRelative(weeks[0].newCases, trueCount("06", 40), 0.1);
});

test("a hub's file has its dates, horizons, locations, levels and whole numbers", async () => {
  const data = await weekly(30);
  const { csv, warnings } = fileOf(data);
  const rows = csvParse(csv);
  assert.equal(rows.length, 5 * 4 * 3);
  assert.match(warnings[0], /does not take them: 01/);
  const { weeks } = forecastRegion(data, { region: "02", horizon: 28 });
  assert.deepEqual(
    rows.filter((row) => row.location === "02" && row.output_type_id === "0.5").map((row) =>
      Object.values(row).join()
    ),
    weeks.map(({ end, newCases }, i) =>
      `${weekEnd(30)},inc,${i},02,${end},quantile,0.5,${Math.round(newCases)}`
    ),
  );
  assert.equal(fileOf(data, { ids: { horizon: { required: [1, 2] } } }).referenceDate, weekEnd(29));
  const sample = { is_required: true, output_type_id_params: { min_samples_per_task: 50 } };
  assert.equal(csvParse(fileOf(data, { types: { sample } }).csv).length, 5 * 4 * 53);
});

test("daily counts complete the hub's week that has begun", () => {
  const region = {
    region: "Alaska",
    fips: "02",
    start: SATURDAY,
    cases: accumulate(0, range(73).fill(1000)),
  };
  const rows = csvParse(fileOf({ regions: [region], warnings: [] }).csv);
  assert.equal(rows[1].target_end_date, weekEnd(11));
  assertRelative(Number(rows[1].value), 7000, 0.02);
});

test("a rule that fails is named", async () => {
  const data = await weekly(30);
  const refusals = [
    [{ ids: { horizon: { required: [0, 4] } } }, /requires horizon 4/],
    [{ ids: { location: { required: ["02", "US"] } } }, /requires the location US/],
    [{ ids: { age_group: { required: ["young", "old"] } } }, /value of "age_group"/],
    [{ types: { pmf: { is_required: true } } }, /output type pmf/],
    [{ about: { target_units: "proportion" } }, /units of proportion/],
    [{ about: { target_id: "other", target_keys: null } }, /no `target` "inc". It has "other"/],
  ];
  for (const [changes, message] of refusals) assert.throws(() => fileOf(data, changes), message);
  assert.throws(() => fileOf(data, {}, { referenceDate: "2023-08-06" }), /2023-08-06 is not/);
  const isoWeeks = await weekly(30, 1);
  assert.throws(() => fileOf(isoWeeks), /weeks end on Saturday, and the counts' on Sunday/);
});

/** Each week is first reported at 70%. `alter` changes what versions from week 36 on say of the past. */
const revised = (alter = 1) =>
  range(14).map((i) => 28 + i).flatMap((version) =>
    PLACES.flatMap((location) =>
      range(version + 1).map((week) => ({
        as_of: weekEnd(version),
        location,
        date: weekEnd(week),
        value: Math.round(
          trueCount(location, week) * (week === version ? 0.7 : 1) *
            (version >= 36 && week < 29 ? alter : 1),
        ),
      }))
    )
  );

test("a backtest on vintages sees no later revision, and learns from the earlier ones", async () => {
  const run = async (rows) =>
    backtest(await readCounts(rows, { offline: true }), {
      vintages: await readVintages(rows),
      periods: [{ to: weekEnd(35) }],
      forecastsOnly: true,
      workers: 1,
    });
  const [result] = await run(revised());
  assert.deepEqual(await run(revised(3)), [result]);
  assert.deepEqual([result.scores.length, result.parts.length, result.calibration.length], [
    8,
    4,
    23,
  ]);
  await assert.rejects(
    backtest((await readVintages(revised())).at(-1).data),
    /would see later data/,
  );

  const vintages = await readVintages(revised());
  const nextWeek = (options) =>
    forecastRegion(vintages.at(-1).data, { region: "06", ...options }).weeks[0].newCases;
  assertRelative(nextWeek({ vintages }), trueCount("06", 42), 0.1);
  assert.ok(nextWeek({ incompleteDays: 0 }) < 0.8 * trueCount("06", 42));
});

testIf(HAS_SHARED, "incomplete last days do not pull the forecast down", async () => {
  const [whole, late] = await Promise.all(
    ["daily", "late-reports"].map(async (name) =>
      forecastRegion(await readCounts(shared("cases", `${name}.csv`)))
    ),
  );
  assertRelative(late.weeks[0].newCases, whole.weeks[0].newCases, 0.1);
  assert.match(late.warnings.join(), /look incomplete/);
});

testIf(
  HAS_SHARED,
  "it writes FluSight's file",
  async () => {
    const [counts, tasks] = ["target-hospital-admissions.csv", "tasks.json"].map((name) =>
      shared("samples", "flusight", name)
    );
    const out = tempFile("out.csv", "");
    const flags = [
      "--to",
      "2025-01-04",
      "--hub-config",
      tasks,
      "--target",
      "wk inc flu hosp",
      "--hubverse",
      out,
    ];
    assert.equal((await cli(["forecast", counts, "--all", ...flags])).code, 0);
    const rows = csvParse(readFileSync(out, "utf8"));
    assert.equal(rows.length, 53 * 4 * 23);
    assert.equal(
      sum(
        rows.map(({ value, reference_date }) =>
          Number(/^\d+$/.test(value) && reference_date === "2025-01-11")
        ),
      ),
      rows.length,
    );
  },
);
