import { accumulate, range } from "../../core/arrays.ts";
import { addDays } from "../../core/dates.ts";
import { findRegion, readCounts } from "../../mod.ts";
import { reportSeriesOf } from "../../reports/case_reports.ts";
import { countsUntil } from "../../reports/counts.ts";
import { caseReportsOf, reportsAsOf } from "../../reports/series.ts";
import { assert, fc, test } from "../../support_test.ts";
import { tableOfRecords } from "../formats/records.ts";
import { observe } from "../layouts/observe.ts";
import { releasesOf } from "./releases.ts";
import { seriesOfTracks } from "./report_series.ts";
import { trackPlaces } from "./tracks.ts";

const date = (day) => addDays("2021-01-02", day);
const read = (rows, options) => readCounts(rows, { offline: true, ...options });
const only = async (rows, options) => (await read(rows, options)).regions[0];
const part = (province, counts, from = 0, step = 1) =>
  counts.map((new_cases, i) => ({
    date: date(from + step * i),
    country: "X",
    province,
    new_cases,
  }));
const whole = async (...parts) => findRegion(await read(parts.flat()), "X");

test("a small count after a huge one arrives exactly, by day and by week, also in a sum", async () => {
  for (const step of [1, 7]) {
    const data = await read([
      ...part("A", [1e12, 0.1, 3, 4], 0, step),
      ...part("B", [5, 0.25, 0, 1], 0, step),
    ]);
    const counts = (name) => reportSeriesOf(findRegion(data, name)).counts;
    assert.deepEqual(counts("A, X"), [1e12, 0.1, 3, 4]);
    assert.deepEqual(counts("X"), [1e12 + 5, 0.1 + 0.25, 3, 5]);
    const { reports: _, ...totalsOnly } = findRegion(data, "A, X");
    assert.notEqual(reportSeriesOf(totalsOnly).counts[1], 0.1);
  }
});

test("running totals stay as they were read, though their differences do not add up to them", async () => {
  const totals = [0.1, 1e12 + 0.3, 0.7, 2.9];
  const region = await only(totals.map((total_cases, i) => ({ date: date(i), total_cases })));
  assert.deepEqual(region.cases, totals);
  assert.notDeepEqual(accumulate(0, region.reports.counts).slice(1), totals);
  assert.equal(reportSeriesOf(region), region.reports);
});

test("a sum with an unknown part is unknown, and its total keeps the known parts", async () => {
  const region = await whole(part("A", [1, "NA", 3]), part("B", [10, 20, 30]));
  assert.deepEqual(region.reports.counts, [11, null, 33]);
  assert.deepEqual(region.cases, [11, 31, 64]);
  assert.equal(reportSeriesOf(region), region.reports);
});

test("new cases are not taken back when one part ends and others begin", async () => {
  const relay = await whole(part("A", [2, 0, 4]), part("B", [5, 0, 7], 3));
  assert.deepEqual(relay.reports.counts, [2, 0, 4, 5, 0, 7]);
  const split = await whole(part("", [9, 0, 8]), part("A", [1, 2], 3), part("B", [3, 4], 3));
  assert.deepEqual(split.reports.counts, [9, 0, 8, 4, 6]);
});

test("a program's edits win over the reports that were read", async () => {
  const region = await only(part("", [1, "NA", 3]));
  assert.deepEqual(reportSeriesOf({ ...region, cases: [1, 1, 9] }).counts, [1, null, 8]);
  const reporting = { ...region.reporting, unknown: [] };
  assert.deepEqual(reportSeriesOf({ ...region, cases: [1, 3, 6], reporting }).counts, [1, 2, 3]);
});

const versioned = (rows) =>
  rows.map(([release, day, new_cases]) => ({ as_of: date(release), date: date(day), new_cases }));

test("versions hold only changes, survive JSON, and are cut by period or by release", async () => {
  const region = await only(versioned([
    [4, 0, 5],
    [4, 1, 9],
    [4, 2, 2],
    [2, 0, 5],
    [2, 1, "1-3"],
    [3, 1, "NA"],
  ]));
  const { reports } = region;
  assert.deepEqual(reports.versions, {
    releases: [2, 3, 4],
    counts: [[2, 5], [2, 2, 3, null, 4, 9], [4, 2]],
    slack: [[], [2, 1, 3, null], []],
  });
  assert.deepEqual(JSON.parse(JSON.stringify(reports)), reports);
  const early = reportsAsOf(reports, date(2));
  assert.deepEqual([early.counts, early.slack], [[5, 2], [0, 1]]);
  assert.deepEqual(early.versions.releases, [2]);
  assert.deepEqual(early.versions.counts, [[2, 5], [2, 2]]);
  assert.deepEqual(reportsAsOf(reports, date(1)).counts, []);
  assert.deepEqual(reportSeriesOf(countsUntil(region, date(0))).versions.counts, [[2, 5]]);
});

test("where only days with cases are listed, a day had none once a release passed it", async () => {
  const { reports } = await only(versioned([[3, 0, 5], [3, 3, 1], [5, 1, 2], [5, 4, 1]]));
  assert.deepEqual(reportsAsOf(reports, date(3)).counts, [5, 0, 0, 1]);
  assert.deepEqual(reports.counts, [5, 2, 0, 1, 1]);
});

test("a series as of a release is the file without its later rows", async () => {
  const RELEASES = 3;
  const PERIODS = 6;
  const counts = fc.array(fc.integer({ min: 0, max: 3 }), { minLength: 72, maxLength: 72 });
  const form = fc.record({
    header: fc.constantFrom("new_cases", "total_cases"),
    step: fc.constantFrom(1, 7),
    weekDate: fc.constantFrom("start", "end"),
  });
  const property = fc.asyncProperty(counts, form, async (drawn, { header, step, weekDate }) => {
    const left = [...drawn];
    const releases = range(RELEASES).map((i) => date(step * (PERIODS + i)));
    const rows = releases.flatMap((as_of, release) =>
      range(PERIODS - RELEASES + 1 + release).flatMap((period) =>
        ["A", "B"].flatMap((province) =>
          ["young", "old"].map((age) => {
            const count = left.pop();
            const place = { as_of, date: date(step * period), country: "X", province, age };
            return { ...place, [header]: count, imported: count >> 1 };
          })
        )
      )
    );
    const options = {
      weekDate,
      sumOver: "age",
      counts: header === "new_cases" ? "daily" : "cumulative",
    };
    const { regions } = await read(rows.toReversed(), options);
    for (const release of releases) {
      const known = rows.filter(({ as_of }) => as_of === release).map(({ as_of: _, ...row }) =>
        row
      );
      assert.deepEqual(
        regions.map(({ reports }) => caseReportsOf(reportsAsOf(reports, release))),
        (await read(known, options)).regions.map(({ reports }) => caseReportsOf(reports)),
      );
    }
  });
  await fc.assert(property, { seed: 21, numRuns: 25 });
});

test("cases that are reported one by one give versions that add up", () => {
  const onsets = [0, 0, 2, 0, 1, 2];
  const table = tableOfRecords("list", onsets.map((day) => ({ onset: date(day) })));
  const [cases] = observe([table], { lineList: true }, []).observations;
  const release = Float64Array.of(2, 2, 2, 3, 4, 4).map((day) => cases.day[0] + day);
  const parts = [{ ...cases, release, releasesAdd: true }];
  const [{ tracks }] = trackPlaces(parts, []);
  assert.deepEqual(
    seriesOfTracks(tracks.cases, undefined, releasesOf(parts)).versions.counts,
    [[2, 2, 3, 3], [2, 0, 4, 1], [2, 1, 4, 2]],
  );
});
