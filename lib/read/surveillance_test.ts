// Surveillance data as it is published: periods, line lists, strata and publishers' layouts.
import { accumulate, range, sum } from "../core/arrays.ts";
import { addDays } from "../core/dates.ts";
import { countsFrame, describeCounts, findRegion, readCounts } from "../mod.ts";
import {
  assert,
  cli,
  fc,
  HAS_DATA,
  HAS_SHARED,
  shared,
  tempFile,
  test,
  testIf,
} from "../support_test.ts";
import { isSameLevel, listedRegions } from "./regions.ts";

const MONDAY = "2020-12-21";
const read = (lines, options = {}) =>
  readCounts(tempFile("counts.csv", lines.join("\n")), { offline: true, ...options });
const shown = async (lines, options) => describeCounts(await read(lines, options));
const newCases = ({ counts }) => counts.map((count) => count.newCases);
const spans = ({ counts }) => counts.map(({ start, end }) => [start, end]);
const daily = (counts, row) =>
  counts.flatMap((count, day) => row(addDays(MONDAY, day), count, day));
const series = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 8, maxLength: 30 });

const DAILY_FORMS = {
  "day numbers": (counts) => ["day,new_cases", ...daily(counts, (_, n, i) => `${i + 1},${n}`)],
  "a bare column": (counts) => ["new_cases", ...counts],
  "full-width digits": (counts) => [
    "date,new_cases",
    ...daily(
      counts,
      (date, n) =>
        `${date},${n}`.replace(/\d/g, (digit) => String.fromCharCode(0xff10 + Number(digit))),
    ),
  ],
  "a line list": (counts) => [
    "id,date_of_report,date_of_onset,age",
    ...daily(counts, (date, n) => range(n).map((k) => `${date}-${k}x,2021-03-01,${date},${k}`)),
  ],
  "age groups with their total": (counts) => [
    "date,age_group,new_cases",
    ...daily(
      counts,
      (date, n) => [`${date},0-17,1`, `${date},All ages,${n}`, `${date},18+,${n - 1}`],
    ),
  ],
  "a column for each region": (counts) => [
    "date,East,West",
    ...daily(accumulate(0, counts).slice(1), (date, n) => `${date},${n},${2 * n}`),
  ],
};

for (const [name, write] of Object.entries(DAILY_FORMS)) {
  test(`any series reads back from ${name}`, () =>
    fc.assert(
      fc.asyncProperty(series, async (counts) => {
        // A few small totals without a header could as well be new cases.
        const [region] = await shown(write(counts)).catch((error) => {
          if (
            name !== "a column for each region" || error.code !== "daily-or-cumulative"
          ) throw error;
          return shown(write(counts), { counts: "cumulative" });
        });
        assert.equal(region.period, "day");
        assert.deepEqual(newCases(region), counts);
      }),
      { numRuns: 15 },
    ));
}

// MONDAY starts ISO week 52 of 2020, which has 53 weeks in both systems.
const yearAndWeek = (i) => i < 2 ? [2020, 52 + i] : [2021, i - 1];
const twoDigits = (week) => String(week).padStart(2, "0");
const WEEKLY_FORMS = {
  "week": [0, (i) => `${yearAndWeek(i)[0]}-W${twoDigits(yearAndWeek(i)[1])}`],
  "year,week": [0, (i) => yearAndWeek(i).join()],
  "mmwr_year,mmwr_week": [-1, (i) => yearAndWeek(i).join()],
  "epiweek": [-1, (i) => `${yearAndWeek(i)[0]}${twoDigits(yearAndWeek(i)[1])}`],
  "week_start": [0, (i) => addDays(MONDAY, 7 * i)],
  "week_ending": [-1, (i) => addDays(MONDAY, 7 * i + 5)],
};

for (const [header, [shift, spell]] of Object.entries(WEEKLY_FORMS)) {
  test(`any weekly series reads back under "${header}", across week 53`, () =>
    fc.assert(
      fc.asyncProperty(series, async (counts) => {
        const [region] = await shown([
          `${header},new_cases`,
          ...counts.map((count, i) => `${spell(i)},${count}`),
        ]);
        assert.equal(region.period, "week");
        assert.deepEqual(newCases(region), counts);
        assert.deepEqual(
          spans(region),
          counts.map((_, i) => [0, 6].map((day) => addDays(MONDAY, 7 * i + day + shift))),
        );
        assert.ok(region.warnings.every((warning) => /weeks are read as/.test(warning)));
      }),
      { numRuns: 10 },
    ));
}

test("reports twice a week are periods, with no warning", async () => {
  const days = range(12).map((i) => 7 * Math.floor(i / 2) + 3 * (i % 2));
  const [region] = await shown(["date,new_cases", ...days.map((i) => `${addDays(MONDAY, i)},50`)]);
  assert.equal(region.period, "irregular");
  assert.deepEqual(spans(region)[2], [addDays(MONDAY, 4), addDays(MONDAY, 7)]);
  assert.deepEqual(region.warnings, []);
});

test("zero, unknown and censored counts stay apart, in the frame too", async () => {
  const cells = ["6", "NA", "<5", null, "1-4", "", "7"];
  const data = await read([
    "date,new_cases",
    ...daily(cells, (date, cell) => cell === null ? [] : `${date},${cell}`),
  ]);
  const [region] = describeCounts(data);
  assert.deepEqual(newCases(region), [6, null, null, 0, null, null, 7]);
  assert.deepEqual(region.counts[4].censored, [1, 4]);
  assert.equal(region.counts[1].censored, undefined);
  assert.deepEqual((await countsFrame(data)).getColumn("newCases").toArray(), newCases(region));
});

test("strata can be filtered, columns added and imports kept apart", async () => {
  const rows = daily([5, 6, 7, 8], (date, n) => [`${date},f,${n},1`, `${date},m,${2 * n},0`]);
  const lines = ["date,sex,local,imported", ...rows];
  const [men] = await shown(lines, { where: "sex=m" });
  assert.deepEqual(newCases(men), [10, 12, 14, 16]);
  const [all] = await shown(lines);
  assert.deepEqual([all.counts[0].newCases, all.counts[0].imported], [16, 1]);
  const [added] = await shown(["date,sex,a,b", ...rows], {
    columns: { cases: "a+b" },
    counts: "daily",
  });
  assert.deepEqual(newCases(added), [16, 19, 22, 25]);
});

test("no field of a line list's rows reaches a result", async () => {
  const rows = range(30).map((i) =>
    `p${i},Secret ${i},${i % 10 ? addDays(MONDAY, i % 5) : "secret"}`
  );
  const data = await read(["id,name,onset", ...rows]);
  assert.doesNotMatch(JSON.stringify([data, describeCounts(data)]), /secret|p\d/i);
  assert.match(data.warnings[0], /30 cases.*"onset".*3 lack/);
});

const PUBLISHED = {
  "The COVID Tracking Project": [
    "date,state,positive,negative,positiveIncrease",
    (date, n, total) => `${date.replaceAll("-", "")},FL,${total},900,${n}`,
  ],
  "Robert Koch Institute, cases": [
    "IdLandkreis,Altersgruppe,Meldedatum,Refdatum,NeuerFall,AnzahlFall",
    (date, n) =>
      [[0, n - 1], [1, 1], [-1, -3]].map((cells) => `1001,A15-A34,${date},${MONDAY},${cells}`),
  ],
  "UK dashboard": [
    "areaCode,areaName,areaType,date,newCasesBySpecimenDate",
    (date, n) => `E1,England,nation,${date},${n}`,
  ],
  "Our World in Data": [
    "country,date,total_cases,new_cases,code,continent",
    (date, n, total) => `France,${date},${total},${n},FRA,Europe`,
  ],
  "hubverse target data": [
    "as_of,target,target_end_date,location,observation",
    (date, n) => [`2021-02-01,inc,${date},X,1`, `2021-03-01,inc,${date},X,${n}`],
  ],
  "incidence2": ["date_index,count_variable,count", (date, n) => `${date},onset,${n}`],
};

for (const [name, [header, row]] of Object.entries(PUBLISHED)) {
  test(`the layout of ${name} needs no option`, async () => {
    const counts = [4, 6, 9, 11, 15];
    const totals = accumulate(0, counts).slice(1);
    const data = await read([header, ...daily(counts, (date, n, i) => row(date, n, totals[i]))]);
    assert.equal(data.readings[0].layout, name);
    assert.deepEqual(describeCounts(data).map(newCases), [counts]);
  });
}

testIf(
  HAS_DATA,
  "a postal code finds its population, and a whole state takes the Census's",
  async () => {
    const postal = await read(["date,state,cases", `${MONDAY},FL,1`, `${MONDAY},TX,2`]);
    assert.equal(findRegion(postal, "FL").population, 21_477_737);
    const parts = await read([
      "FIPS,Admin2,Province_State,Population,3/1/20,3/2/20,3/13/20",
      "49005,Cache,Utah,3205958,1,2,3",
      ",Bear River,Utah,186818,1,2,3",
    ]);
    assert.equal(findRegion(parts, "Utah").population, 3_205_958);
  },
);

test("in The New York Times's counties, a vanished row is zero", async () => {
  const rows = daily([1, 2, 3, 4], (date, n) => [
    `${date},Kent,Delaware,10001,${10 * n}`,
    ...n < 3 ? [`${date},Unknown,Delaware,,5`] : [],
  ]);
  const data = await read(["date,county,state,fips,cases", ...rows]);
  assert.deepEqual(findRegion(data, "Delaware").cases, [15, 25, 30, 40]);
});

test("aggregates are neither peers nor listed", async () => {
  const places = ["France,Europe", "Spain,Europe", "World,", "Europe,", "High income,"];
  const rows = daily([1, 2, 3], (date, n) => places.map((place) => `${place},${date},${n}`));
  const data = await read(["location,continent,date,total_cases", ...rows]);
  const peers = data.regions.filter((other) => isSameLevel(findRegion(data, "France"), other));
  for (const regions of [peers, listedRegions(data)]) {
    assert.deepEqual(regions.map(({ region }) => region), ["France", "Spain"]);
  }
});

testIf(HAS_SHARED, "the known outbreak reads the same in every form", async () => {
  const of = async (name) => describeCounts(await readCounts(shared("cases", `${name}.csv`)));
  const days = newCases((await of("daily"))[0]);
  assert.equal(sum(days), 510_822);
  for (
    const name of ["with-deaths", "day-numbers", "age-groups", "column-per-region", "windows-1251"]
  ) {
    assert.deepEqual(newCases((await of(name))[0]), days, name);
  }
  for (const name of ["iso-weeks", "year-and-week", "week-start"]) {
    const [region] = await of(name);
    assert.deepEqual(spans(region)[0], ["2023-01-02", "2023-01-08"]);
    assert.deepEqual(newCases(region), range(20).map((i) => sum(days.slice(7 * i, 7 * i + 7))));
  }
  assert.equal(sum((await of("line-list")).map(({ total }) => total)), 3336 - 111);
});

testIf(
  HAS_SHARED,
  "real files open with few warnings, or suggest a command that works",
  async () => {
    for (
      const file of ["WHO-COVID-19-global-data.csv.gz", "flusight/target-hospital-admissions.csv"]
    ) {
      const { code, stderr } = await cli(["fit", shared("samples", file), "--all"]);
      assert.equal(code, 0, stderr);
      // A slower machine adds lines of progress.
      const warnings = stderr.replace(/^… .*\n/gm, "");
      assert.ok(new TextEncoder().encode(warnings).length <= 1500, warnings);
    }
    for (
      const file of ["outbreaks/sars_canada_2003.csv", "time_series_covid19_deaths_global.csv"]
    ) {
      const options = { cwd: shared("samples") };
      const { code, stderr } = await cli(["data", "--show", file], options);
      assert.equal(code, 2);
      const suggested = /Try: hybrid-sir (.*)/.exec(stderr)[1];
      assert.equal((await cli(suggested.split(" "), options)).code, 0);
    }
  },
);
