import { range } from "../core/arrays.ts";
import { addDays } from "../core/dates.ts";
import { findRegion, fitRegion, readCounts } from "../mod.ts";
import { casesOf } from "../sir/series.ts";
import { assert, assertNear, assertRelative, exactEpidemic, test } from "../support_test.ts";
import { handleFaults } from "./faults.ts";

const truth = exactEpidemic(100, () => [0.08, 0.05]);
const cases = casesOf(truth);
const ROWS = range(100).map((day) => ({
  date: addDays(truth.start, day),
  cases: 100 * cases[day],
  deaths: truth.removed[day],
  recovered: 99 * truth.removed[day],
}));

/** The fit must find no change and the true rates, and must list the fault. */
async function assertHandled(rows, warning, tolerance = 0.01) {
  const fit = fitRegion(await readCounts(rows));
  assert.match(fit.warnings.join("\n"), warning);
  assertRelative(fit.segments.map(({ beta, gamma }) => [beta, gamma]), [[0.08, 0.05]], tolerance);
  return fit;
}

const held = (isSilent) => {
  let last;
  return ROWS.map((row, day) => isSilent(day) ? { ...last, date: row.date } : last = row);
};

test("a falling count is kept, listed and left out of the fit", () =>
  assertHandled(
    ROWS.with(50, { ...ROWS[50], cases: ROWS[40].cases }),
    /Cumulative cases fall on 2020-04-20/,
  ));

test("missing days are filled and listed", () =>
  assertHandled(
    ROWS.toSpliced(50, 3),
    /Missing cases and deaths and recovered on 2020-04-20 to 2020-04-22/,
  ));

test("of a repeated day the largest count is used, in either order", async () => {
  const repeat = { ...ROWS[50], cases: 5 };
  for (const rows of [[repeat, ...ROWS], [...ROWS, repeat]]) {
    await assertHandled(rows, /Repeated rows for 2020-04-20/, 1e-9);
  }
});

test("silent days and their backlog are spread", () =>
  assertHandled(
    held((day) => day >= 50 && day < 59),
    /No reports on 2020-04-20 to 2020-04-28.*spread/,
  ));

test("weekly reporting is spread, and the days not yet reported are left out", () =>
  assertHandled(
    held((day) => day % 7),
    /Weekly reporting[^]*No cases are reported after 2020-06-07/,
  ));

test("a recovered column that stops, goes blank or drops to zero is continued", async () => {
  for (const after of [ROWS[69].recovered, undefined, 0]) {
    await assertHandled(
      ROWS.map((row, day) => day < 70 ? row : { ...row, recovered: after }),
      /recovered column stops on 2020-05-09/,
      1e-6,
    );
  }
});

test("recoveries that stand still midway are bridged, but a weekly schedule is no fault", async () => {
  const frozen = (days, value = ROWS[40].recovered) =>
    ROWS.map((row, day) => day > 40 && day <= 40 + days ? { ...row, recovered: value } : row);
  await assertHandled(frozen(7), /stand still from 2020-04-10 to 2020-04-17/, 1e-6);
  await assertHandled(frozen(30, 0), /stand still from 2020-04-10 to 2020-05-10/, 1e-6);
  assert.doesNotMatch(fitRegion(await readCounts(frozen(6))).warnings.join(), /stand still/);
});

test("a pause in few recoveries is chance", () => {
  const cases = range(60).map((day) => 20 + day);
  const slow = range(60).map((day) => 20 + 2 * Math.floor(day / 10));
  const first = range(60).map((day) => day < 40 ? Math.min(10 * day + 1, 19) : day);
  for (const recovered of [slow, first]) {
    assert.deepEqual(handleFaults({ start: "2024-01-01", cases, recovered }).warnings, []);
  }
});

test("a recovered column of zeros gives way to deaths, and I at or below zero is listed", async () => {
  const fit = fitRegion(
    await readCounts(
      ROWS.map((row, day) => ({ ...row, recovered: 0, deaths: day < 2 ? 1000 : 1000 + day })),
    ),
    { method: "exact" },
  );
  assert.equal(fit.series.removed[10], 11 * 1010);
  assert.match(
    fit.warnings.join("\n"),
    /recovered column is zero from 2020-03-01 to 2020-06-08[^]*I is zero or negative on 2020-03-01 to 2020-03-02/,
  );
});

test("with cases alone, the infectious period gives R", async () => {
  const data = await readCounts(ROWS.map(({ date, cases }) => ({ date, cases })));
  const { segments: [{ beta, gamma }] } = fitRegion(data, { infectiousDays: 20 });
  assertNear([beta, gamma], [0.08, 0.05]);
  assert.match(fitRegion(data, { form: "sir" }).warnings.join(), /infectious period of 14 days/);
});

test("a region split into parts midway is followed through the split", async () => {
  const split = (keepZeros) =>
    ROWS.flatMap(({ date, cases }, day) =>
      day < 60 ? [{ date, country: "Whole", province: "", cases }] : [
        ...["East", "West"].map((province) => ({
          date,
          country: "Whole",
          province,
          cases: cases / 2,
        })),
        ...keepZeros ? [{ date, country: "Whole", province: "", cases: 0 }] : [],
      ]
    );
  for (const keepZeros of [false, true]) {
    const whole = findRegion(await readCounts(split(keepZeros)), "Whole");
    assertNear(whole.cases, ROWS.map((row) => row.cases));
    assert.match(whole.warnings.join(), /split into parts on 2020-04-30/);
  }
  const flat = await readCounts(
    split(false).map(({ date, province, cases }) => ({ date, region: province || "Whole", cases })),
  );
  assert.match(findRegion(flat, "Whole").warnings.join(), /end on 2020-04-29.*split: East, West/);
});

test("the check for a stopped recovered column does not see the test days", async () => {
  const stopped = ROWS.map((row, day) => ({
    ...row,
    recovered: ROWS[Math.min(day, 79)].recovered,
  }));
  const data = await readCounts(stopped);
  const to = ROWS[85].date;
  const tested = fitRegion(data, { to, testDays: 14 });
  assert.deepEqual(tested.series, fitRegion(data, { to }).series);
  assert.doesNotMatch(tested.warnings.join(), /recovered column stops/);
  assert.match(fitRegion(data).warnings.join(), /recovered column stops/);
});

test("a warning or an error has a code, its option and all its dates", async () => {
  const data = await readCounts(held((day) => day >= 50 && day < 53));
  const { notices, warnings } = fitRegion(data);
  assert.deepEqual(notices.map(({ message }) => message), warnings);
  assert.deepEqual(notices.map(({ code, option, dates }) => [code, option, dates]), [
    ["no-population", "population", []],
    ["reporting-gaps", undefined, ["2020-04-20", "2020-04-21", "2020-04-22"]],
  ]);
  assert.doesNotMatch(warnings.join(), /--/);
  assert.throws(() => fitRegion(data, { to: "2020-06-05", testDays: 9 }), {
    code: "beyond-data",
    option: "to",
    dates: ["2020-06-08", "2020-05-30"],
  });
});
