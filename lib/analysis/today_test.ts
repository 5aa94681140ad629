import { addDays } from "../core/dates.ts";
import {
  backtest,
  EXAMPLE_FILE,
  fitCounts,
  nowcastAll,
  nowcastRegion,
  readCounts,
  reproductionFigure,
  simulateTriangle,
} from "../mod.ts";
import { categoryOf } from "../renewal/trend.ts";
import { assert, assertNear, cli, HAS_SHARED, shared, test, testIf } from "../support_test.ts";
import { didRise } from "./backtest/trend.ts";

const VERSIONS_FILE = EXAMPLE_FILE.replace(".csv", "-versions.csv");
const fitCase = async (...path) => fitCounts(await readCounts(shared("cases", ...path)));
const codes = ({ notices }) => notices.map(({ code }) => code);

test("an earlier day's nowcast and fit see nothing later", () => {
  const long = simulateTriangle({ days: 120 });
  const asOf = long.versions[70];
  const changed = structuredClone(long);
  const { reports } = changed.regions[0];
  reports.versions.counts = reports.versions.counts.map((changes) =>
    changes.map((value, i) => i % 2 && changes[i - 1] > 70 ? 3 * value : value)
  );
  assert.deepEqual(nowcastRegion(changed, { asOf }), nowcastRegion(long, { asOf }));
  assert.deepEqual(fitCounts(changed, { asOf }).daily, fitCounts(long, { asOf }).daily);
  assert.equal(nowcastRegion(long, { asOf }).counts.at(-1).end, asOf);
});

test("without versions, `asOf` cuts the counts, when read and when fitted", async () => {
  const options = { region: "Northfield", form: "renewal" };
  const whole = await readCounts(EXAMPLE_FILE);
  const cut = fitCounts(whole, { ...options, asOf: "2024-04-01" });
  assert.equal(cut.trend.date, "2024-04-01");
  assert.deepEqual(
    fitCounts(await readCounts(EXAMPLE_FILE, { asOf: "2024-04-01" }), options).trend,
    cut.trend,
  );
  assert.deepEqual(fitCounts(whole, { ...options, to: "2024-04-01" }).trend, cut.trend);
  assert.throws(() => fitCounts(whole, { ...options, asOf: "2023-01-01" }), /later `asOf`/);
});

test("a sum's paths are those of its days, added up", () => {
  const data = simulateTriangle({ days: 90 });
  const days = nowcastRegion(data, { paths: true });
  const weeks = nowcastRegion(data, { paths: true, sum: 7 });
  const last = weeks.counts.at(-1);
  assert.deepEqual([last.start, last.end], [addDays(last.end, -6), days.counts.at(-1).end]);
  assert.deepEqual(
    weeks.paths.map((path) => path.at(-1)),
    days.paths.map((path) => path.slice(-7).reduce((a, b) => a + b)),
  );
});

test("a fit uses the nowcast, says so, and draws it", () => {
  const fit = fitCounts(simulateTriangle({ days: 90 }));
  assert.ok(
    codes(fit).includes("expected-revisions") && !codes(fit).includes("incomplete-reports"),
  );
  assert.match(reproductionFigure(fit).svg, />Nowcast</);
});

test("a nowcast names what it needs", async () => {
  assert.throws(() => nowcastAll(simulateTriangle({ days: 1 })), /Only one version/);
  const { code, stderr } = await cli(["nowcast", EXAMPLE_FILE, "--region", "Northfield"]);
  assert.equal(code, 2);
  assert.match(stderr, /no versions.*--report-date-column/);
  const [one] = JSON.parse((await cli(["nowcast", VERSIONS_FILE, "--sum", "7", "--json"])).stdout);
  assert.deepEqual(Object.keys(one.counts[0]), [
    "start",
    "end",
    "reported",
    "expected",
    "quantiles",
  ]);
});

test("the trend's categories and its outcome follow their definitions", () => {
  assert.deepEqual([0.91, 0.9, 0.75, 0.25, 0.1, 0.09].map(categoryOf), [
    "rising",
    "likely rising",
    "unclear",
    "unclear",
    "likely falling",
    "falling",
  ]);
  const region = (last) => ({
    region: "A",
    start: "2024-01-01",
    cases: [...Array(28).keys(), 27 + last],
  });
  assert.deepEqual([0, 1, 2].map((last) => didRise(region(last), "2024-01-15")), [
    false,
    false,
    true,
  ]);
  assert.equal(didRise(region(2), "2024-01-16"), undefined);
});

test("a backtest scores the trend and the nowcast", async () => {
  const [{ trend, nowcast }] = await backtest(await readCounts(VERSIONS_FILE), {
    every: 28,
    workers: 1,
  });
  assert.ok(trend.days > 40 && trend.brier < 0.2, `${trend.brier}`);
  assert.deepEqual(nowcast.map(({ target }) => target), [
    "last day",
    "last 7 days",
    "7 days before",
  ]);
  assert.ok(nowcast[1].mae < nowcast[1].reportedMae / 3);
});

testIf(HAS_SHARED, "reports still to come are no fall", async () => {
  for (const name of ["mild-truncation", "christmas", "partial-last-week-wave"]) {
    const { trend, daily } = await fitCase("today", `${name}.csv`);
    assert.ok(trend.probabilityRising > 0.5 && daily.at(-1).high > 1.15, name);
  }
  assertNear((await fitCase("today", "linelist-truncated.csv")).daily.at(-1).r, 1.25, 0.05);
  assertNear((await fitCase("meaning", "triangle-new.csv")).daily.at(-1).r, 1.2, 0.05);
});
