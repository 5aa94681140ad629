import { existsSync } from "node:fs";
import { describeCounts } from "../../analysis/describe_counts.ts";
import { range, sum } from "../../core/arrays.ts";
import { addDays } from "../../core/dates.ts";
import { readCounts } from "../../io/read_counts.ts";
import { reportSeriesOf } from "../../reports/case_reports.ts";
import { assert, assertRelative, fc, shared, test, testIf } from "../../support_test.ts";
import { dropIncomplete, settleSilence } from "./silence.ts";
import {
  outbreak,
  read,
  readColumn,
  rollingSums,
  runningTotals,
  verdict,
} from "./simulated_test.ts";

const HAS_CASES = existsSync(shared("cases", "meaning"));
const codes = (data) => describeCounts(data)[0].notices.map(({ code }) => code);
const reports = (data) => data.regions[0].reports;
const file = (name, cases) =>
  readCounts(shared("cases", "meaning", `${name}.csv`), cases ? { columns: { cases } } : {});
const WAVE = outbreak("wave", 140, 1, 60, 0.1);

for (
  const [name, column, measure, period, total, code] of [
    ["short-16", undefined, "count", "day", 1120, "assumed-new"],
    ["total-header", "ILITOTAL", "count", "week", 1_830_323, "assumed-new"],
    ["rates-by-age", "rate", "rate", "week", 608.2, "assumed-measure"],
    ["rate-per-100k", undefined, "rate", "day", 101.36, "assumed-measure"],
    ["percent-weekly", "percent_visits", "share", "week", 24.35, "assumed-measure"],
    ["proportion-weekly", "value", "share", "week", 0.24331, "assumed-measure"],
    ["age-unknown", undefined, "count", undefined, 300, "parts-disagree"],
    ["monthly-first", undefined, "count", "month", 114_359, "assumed-months"],
  ]
) {
  testIf(HAS_CASES, `${name}.csv holds ${measure}s that add up to ${total}`, async () => {
    const data = await file(name, column);
    const [region] = describeCounts(data);
    assert.deepEqual([region.measure, region.period], [measure, period ?? "day"]);
    assertRelative(region.total, total, 1e-9);
    assert.ok(codes(data).includes(code));
  });
}

testIf(
  HAS_CASES,
  "weekly growth that could be either kind stops, and suggests new cases",
  async () => {
    await assert.rejects(file("weekly-growing"), ({ suggestion }) => suggestion.counts === "daily");
  },
);

testIf(HAS_CASES, "the wave comes back from its rolling sums and averages", async () => {
  const wave = reports(await file("wave"));
  for (const data of [await file("avg7"), await file("sum7", "cases_last_7_days")]) {
    const { start, counts } = reports(data);
    assert.deepEqual([start, counts.length], [wave.start, wave.counts.length]);
    counts.forEach((count, i) => assertRelative(count, wave.counts[i], 0.2));
    assertRelative(sum(counts.slice(-7)), sum(wave.counts.slice(-7)), 0.001);
  }
});

testIf(existsSync(shared("samples", "publishers")), "ILINet's total is of new cases", async () => {
  const path = shared("samples", "publishers", "ILINet.csv");
  const { regions } = await readCounts(path, { columns: { cases: "ILITOTAL" } });
  assert.equal(regions[0].cases.at(-1), 2_988_736);
});

test("a month of noisy counts is never read as the wrong kind", () => {
  const property = fc.property(fc.nat(), fc.boolean(), (seed, opensLate) => {
    const counts = outbreak(String(seed), 30, 1, 30, 0.1);
    assert.equal(verdict(counts, 1, true), "right");
    assert.notEqual(verdict(runningTotals(counts, opensLate), 1, false), "wrong");
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test("a header that says total or cumulative yields to values that say otherwise", () => {
  for (const header of ["total_cases", "cumulative_cases"]) {
    assert.equal(reports(readColumn(header, WAVE)).opensWithTotal, false);
    const totals = readColumn(header, runningTotals(WAVE));
    assert.deepEqual([reports(totals).opensWithTotal, codes(totals)], [true, []]);
  }
});

test("a modelled curve is neither a rate nor a rolling average", () => {
  const curve = range(150).map((t) => 900 * Math.exp(-(((t - 70) / 45) ** 2)));
  for (const header of ["cases", "value"]) {
    for (const places of [0, 1, 2, 8]) {
      const data = readColumn(header, curve.map((value) => value.toFixed(places)));
      assert.deepEqual([reports(data).measure, codes(data)], ["count", ["assumed-new"]]);
    }
  }
});

test("a rising share is no running total, and stays a share when its totals are edited", () => {
  const [region] = readColumn("pct_positive", [0.1, 0.2, 0.3, 0.5, 0.6, 0.7, 0.9], 7).regions;
  const edited = reportSeriesOf({ ...region, cases: region.cases.map((value) => 2 * value) });
  assert.deepEqual([edited.measure, edited.whole, edited.opensWithTotal], ["share", 100, false]);
});

test("rates are added over neither groups nor regions", () => {
  const rows = (labels) =>
    range(8).flatMap((t) =>
      labels.map((label, i) => [addDays("2024-01-01", t), ...label, `${t + i}.5`])
    );
  const options = { columns: { cases: "rate" } };
  const byAge = [["date", "age", "rate"], rows([["0-14"], ["15+"]])];
  assert.throws(() => read(...byAge, options), ({ suggestion }) => suggestion.where === "age=0-14");
  assert.equal(read(...byAge, { ...options, where: "age=0-14" }).regions[0].cases.at(-1), 32);
  const parts = read(["date", "state", "county", "rate"], rows([["A", "x"], ["A", "y"]]), options);
  assert.deepEqual(parts.regions.map(({ region }) => region), ["x, A", "y, A"]);
});

test("rolling windows of any kind give back the weeks of the plain series", () => {
  const blanked = rollingSums(WAVE, 7).map((total, t) => t === 40 || t === 41 ? "" : total);
  const revised = rollingSums(WAVE, 7).map((total, t) =>
    t === 60 ? Math.round(1.01 * total) : total
  );
  for (
    const [header, values, unit] of [
      ["cases", rollingSums(WAVE, 7), 1],
      ["cases_14_days", rollingSums(WAVE, 14), 1],
      ["cases_7day_avg", rollingSums(WAVE, 7).map((total) => Math.round(total / 7)), 1],
      ["Inzidenz_7-Tage", rollingSums(WAVE, 7).map((total) => (total / 30).toFixed(1)), 30],
      ["cases_7_days", blanked, 1],
      ["cases_7_days", revised, 1],
    ]
  ) {
    const { counts } = reports(readColumn(header, values));
    assert.equal(counts.length, WAVE.length, header);
    // A 14-day sum cannot say how the first, small fortnight splits into weeks.
    for (const [from, to] of [[0, 14], [70, 77], [133, 140]]) {
      assertRelative(unit * sum(counts, from, to), sum(WAVE, from, to), 0.04);
    }
  }
  assert.equal(reports(readColumn("cases_7_days", blanked)).counts[46], null);
  assert.equal(
    reports(readColumn("cases_7_days", blanked, 1, { rolling: 1 })).counts[0],
    blanked[0],
  );
});

test("sums with too many gaps are read a week at a time", () => {
  const sums = rollingSums(WAVE, 7);
  const data = readColumn("cases_7_days", sums.map((total, t) => t % 7 > 3 ? "" : total));
  assert.equal(reports(data).period, "week");
  assert.deepEqual(reports(data).counts, sums.filter((_, t) => t % 7 === 0));
});

test("any one day of each month names that month", () => {
  for (const days of [["01", "01", "01"], ["15", "15", "15"], ["31", "29", "31"]]) {
    const rows = days.map((day, i) => [`2024-0${i + 1}-${day}`, "9"]);
    const [{ counts }] = describeCounts(read(["date", "new_cases"], rows));
    assert.deepEqual(counts.map(({ start, end }) => start + end.slice(7)), [
      "2024-01-01-31",
      "2024-02-01-29",
      "2024-03-01-31",
    ]);
  }
});

/** The periods that are left of new counts, with null for a blank and then for an unknown one. */
function settled(counts, settle = settleSilence) {
  const values = Float64Array.from(counts, (count) => count ?? 0);
  const track = { first: 0, values, isNew: true, slack: new Map() };
  const notices = [];
  settle(track, range(counts.length).filter((day) => counts[day] === null), notices);
  const left = [...values].map((count, day) => track.slack.has(day) ? null : count);
  return [left.filter((count) => !Number.isNaN(count)), notices.map(({ code }) => code).join()];
}

test("blanks are zeros among small counts, covered by a double report, or else unknown", () => {
  assert.deepEqual(settled([1, 2, null, null, 1]), [[1, 2, 0, 0, 1], ""]);
  assert.deepEqual(settled([90, 99, null, 205, 98]), [[90, 99, 205, 98], "covered-later"]);
  assert.deepEqual(settled([90, 99, null, 95, 98]), [[90, 99, null, 95, 98], "reporting-paused"]);
  assert.deepEqual(settled([90, 99, null, null]), [[90, 99, null, null], "reporting-stopped"]);
  assert.deepEqual(settled([1, 2, null], dropIncomplete), [[1, 2, null], "flagged-incomplete"]);
});

const WHO = shared("samples", "WHO-COVID-19-global-data.csv.gz");

testIf(existsSync(WHO), "the WHO's blanks are unknown, and its zeros are zeros", async () => {
  const { regions } = await readCounts(WHO, { where: ["Country=Italy", "Country=Germany"] });
  const [germany, italy] = regions.map(({ reports }) => reports.counts);
  assert.deepEqual(italy.slice(-6), [50, null, null, null, null, null]);
  assert.match(regions[1].warnings.join(), /Reporting stopped after 2025-04-27/);
  assert.equal(germany.filter((count) => count === null).length, 65);
  assert.deepEqual(germany.slice(-6), [1, 0, 0, 0, 0, 0]);
});

test("a model's rising curve is never taken for totals in silence", () => {
  const curve = range(40).map((day) => Math.round(13 * Math.exp(0.07 * day)));
  assert.ok(codes(readColumn("cases", curve)).includes("assumed-cumulative"));
  const counted = runningTotals(outbreak("counted", 60, 1, 1000, 0.1));
  assert.ok(!codes(readColumn("cases", counted)).includes("assumed-cumulative"));
});

test("five weekly counts with a fall are new cases", () => {
  assert.equal(verdict([196, 178, 180, 185, 219], 7, true), "right");
});
