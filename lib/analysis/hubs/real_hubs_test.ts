// Hubs' files from the shared cases and the real hubs' configs.
import { csvParse } from "d3-dsv";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { median } from "../../core/arrays.ts";
import { hubFile, readCounts } from "../../mod.ts";
import { assert, cli, HAS_SHARED, shared, tempFolder, testIf } from "../../support_test.ts";
import { chooseRound, endOf } from "./calendar.ts";
import { targetTasks } from "./config.ts";

const ofCase = (name) => shared("cases", "hubs", name);
const tasksOf = (hub) => shared("samples", hub, "tasks.json");
const json = (path) => JSON.parse(readFileSync(path, "utf8"));
const distinct = (rows, column) => [...new Set(rows.map((row) => row[column]))];
const HOSP = "wk inc covid hosp";
const VISITS = "wk inc covid prop ed visits";

async function rowsOf(file, config, target) {
  const data = await readCounts(ofCase(file), { offline: true });
  return csvParse(hubFile(data, { hubConfig: json(config), target }).csv);
}

async function run(file, hub, target, ...flags) {
  const out = join(tempFolder(), "out.csv");
  const ofHub = ["--hub-config", tasksOf(hub), "--target", target, "--hubverse", out];
  const result = await cli(["forecast", file, "--all", ...ofHub, ...flags]);
  return { ...result, rows: existsSync(out) ? csvParse(readFileSync(out, "utf8")) : undefined };
}

testIf(HAS_SHARED, "the shared configs get their samples, medians, ids and tasks", async () => {
  const outputs = async (name, type) =>
    (await rowsOf("hosp.csv", ofCase(`tasks-${name}.json`), "wk inc hosp"))
      .filter((row) => row.output_type === type);
  assert.equal((await outputs("v3-samples", "sample")).length, 2 * 2 * 5);
  assert.equal((await outputs("v3-median", "median")).length, 2 * 2);
  const ids = distinct(await outputs("v5-integer-ids", "sample"), "output_type_id");
  assert.equal(ids.map(Number).filter(Number.isInteger).length, 2 * 5);
  assert.equal(distinct(await outputs("v5-joint", "sample"), "output_type_id").length, 5);
  assert.deepEqual(distinct(await outputs("v5-two-tasks", "quantile"), "location"), ["01", "02"]);
});

testIf(HAS_SHARED, "a place that two columns name is one location", async () => {
  const rows = await rowsOf("covid-hub-admissions.csv", tasksOf("covid-hub"), HOSP);
  assert.deepEqual(distinct(rows, "location").sort(), ["01", "02", "US"]);
});

testIf(HAS_SHARED, "RespiCast's dates are those of its own calendar", async () => {
  const target = "hospital admissions";
  const tasks = targetTasks(json(tasksOf("respicast")), target);
  const path = shared("samples", "respicast", "forecasting_weeks.csv");
  const calendar = csvParse(readFileSync(path, "utf8"));
  const ours = calendar.map(({ origin_date: referenceDate, horizon }) =>
    endOf(chooseRound(tasks, referenceDate, { referenceDate }), 7, Number(horizon))
  );
  assert.deepEqual(ours, calendar.map((row) => row.target_end_date));

  const rows = await rowsOf("respicast.csv", tasksOf("respicast"), target);
  assert.deepEqual(distinct(rows, "horizon"), ["1", "2", "3", "4"]);
  assert.deepEqual([rows[0].origin_date, rows[0].target_end_date], ["2026-01-07", "2026-01-04"]);
});

testIf(HAS_SHARED, "another target or unit exits 2, and writes nothing", async () => {
  const refusals = [
    ["two-targets.csv", "covid-hub", [HOSP, "--where", `target=${VISITS}`], /hub's --target is/],
    ["two-targets.csv", "flusight", ["wk inc flu hosp"], /no rows of "wk inc flu hosp"/],
    ["hosp.csv", "covid-hub", [VISITS], /units of proportion/],
    ["hosp.csv", "covid-hub", [HOSP, "--target", VISITS], /does not say which --target/],
  ];
  for (const [file, hub, flags, message] of refusals) {
    const { code, stderr, rows } = await run(ofCase(file), hub, ...flags);
    assert.deepEqual([code, rows], [2, undefined]);
    assert.match(stderr, message);
  }
});

testIf(HAS_SHARED, "two targets share a file, and no sample's id", async () => {
  const ofTargets = (...flags) =>
    run(ofCase("two-targets.csv"), "covid-hub", ...flags, "--output-types", "sample");
  const both = await ofTargets(HOSP, "--target", VISITS, "--json");
  assert.ok(both.rows, both.stderr);
  const alone = [...(await ofTargets(HOSP)).rows, ...(await ofTargets(VISITS)).rows];
  const unnumbered = (rows) => rows.map(({ output_type_id: _id, ...row }) => row);
  assert.deepEqual(unnumbered(both.rows), unnumbered(alone));

  const samples = both.rows.filter((row) => row.output_type === "sample");
  const units = new Set(samples.map((row) => `${row.target} ${row.location}`));
  assert.equal(distinct(samples, "output_type_id").length, 200 * units.size);
  assert.deepEqual(distinct(JSON.parse(both.stdout), "target"), [HOSP, VISITS]);
});

for (const target of [HOSP, VISITS]) {
  testIf(HAS_SHARED, `the CDC's file gives "${target}" near what was later reported`, async () => {
    const path = shared("samples", "covid-hub", "time-series.csv.gz");
    const { rows, stderr } = await run(path, "covid-hub", target, "--as-of", "2025-08-06");
    assert.ok(rows, stderr);
    const { regions } = await readCounts(path, { where: `target=${target}`, offline: true });
    const ratioOf = ({ location, target_end_date: end, value }) => {
      const { start, ends, counts } = regions.find(({ region }) => region === location).reports;
      return value / counts[ends.indexOf((Date.parse(end) - Date.parse(start)) / 864e5)];
    };
    for (const horizon of ["-1", "0"]) {
      const medians = rows.filter((row) => row.horizon === horizon && row.output_type_id === "0.5");
      const usual = median(medians.map(ratioOf).filter(Number.isFinite));
      assert.ok(medians.length >= 50 && usual > 0.75 && usual < 1.25, `${horizon}: ${usual}`);
    }
  });
}
