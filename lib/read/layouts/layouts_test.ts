import { readCounts, readVintages } from "../../io/read_counts.ts";
import { assert, cli, fc, HAS_SHARED, shared, tempFile, test, testIf } from "../../support_test.ts";
import { suggestedCommand } from "../../../scripts/cli/flag_wording.ts";
import { addDays, dateOfDay } from "../../core/dates.ts";
import { tableOfDelimited } from "../formats/delimited.ts";
import { observe } from "./observe.ts";

const text = (lines) => lines.flat(9).join("\n") + "\n";
const read = (lines, options = {}) => readCounts(tempFile("a.csv", text(lines)), options);
const cells = (lines, options = {}) =>
  observe([tableOfDelimited("a.csv", text(lines), options)], options, []).observations[0];
const total = (data, name?) =>
  data.regions.find((one) => !name || one.region === name).cases.at(-1);
const day = (i) => addDays("2024-01-01", i);
const upTo = (n) => [...Array(n).keys()];
const stop = (lines, options = {}) =>
  read(lines, options).then(() => assert.fail("read"), (error) => error);

test("months are read in their usual spellings", () => {
  for (
    const [header, ...rows] of [
      ["date", "2022-01", "2022-02"],
      ["period", "Jan 2022", "Feb 2022"],
      ["date", "January 2022", "February 2022"],
      ["month", "01/2022", "02/2022"],
      ["TIME_PERIOD", "2022M01", "2022M02"],
      ["Month", "Jan-22", "Feb-22"],
      ["month", "202201", "202202"],
      ["year,month", "2022,1", "2022,2"],
      ["Jahr,Monat", "2022,Januar", "2022,Februar"],
      ["period", "2022-01-01 to 2022-01-31", "2022-02-01 to 2022-02-28"],
    ]
  ) {
    const { day, isMonthly } = cells([`${header},cases`, rows.map((row) => `${row},5`)]);
    assert.deepEqual(
      [isMonthly, ...[...day].map(dateOfDay)],
      [true, "2022-01-31", "2022-02-28"],
      header,
    );
  }
});

test("dates come in three columns, as weeks of the year and as ranges", () => {
  for (
    const [header, ...rows] of [
      ["year,month,day", "2021,3,7", "2021,3,14"],
      ["Tag,Monat,Jahr", "7,März,2021", "14,März,2021"],
      ["year,weekofyear", "2021,9", "2021,10"],
      ["week", "2021-09", "2021-10"],
      ["week", "2021-03-01 to 2021-03-07", "2021-03-08 to 2021-03-14"],
      ["period", "01/03/2021 - 07/03/2021", "08/03/2021 - 14/03/2021"],
      ["date", "2021-03-01/2021-03-08", "2021-03-08/2021-03-15"],
      ["date", "1 Mar – 7 Mar 2021", "8 Mar – 14 Mar 2021"],
    ]
  ) {
    const { day } = cells([`${header},cases`, rows.map((row) => `${row},5`)]);
    assert.deepEqual([...day].map(dateOfDay), ["2021-03-07", "2021-03-14"], rows[0]);
  }
});

test("no stratum is counted twice", async () => {
  for (
    const groups of [
      { "0-4": 1, "5-14": 2, "15+": 4, "<b>Total</b>": 7 },
      { "0-4": 1, "5-14": 2, '"total\t"': 7, "15+": 4 },
      { "<1": 1, "1-17": 2, "under 18": 3, "18-64": 3, "65 and over": 1, "18+": 4 },
      { "0-5": 1, "5-10": 2, "10-15": 4 },
      { "0-5 months": 1, "6-23 months": 1, "0-4 years": 3, "5-99 years": 3, "unknown": 1 },
      { "Y_LT15": 1, "Y15-64": 2, "Y_GE65": 4, "Y_GE80": 3 },
    ]
  ) {
    const rows = upTo(10).map((i) =>
      Object.entries(groups).map(([age, n]) => `${day(i)},${age},${n}`)
    );
    assert.equal(
      total(await read(["date,age,new_cases", rows], { counts: "daily" })),
      70,
      Object.keys(groups).join(),
    );
  }
  const margins = upTo(10).map((i) =>
    ["0-49,all,3", "50+,all,4", "all,m,2", "all,f,5"].map((row) => `${day(i)},${row}`)
  );
  assert.equal(total(await read(["date,age,sex,cases", margins], { counts: "daily" })), 70);
});

test("every form of a reporting triangle gives the same versions", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 8, maxLength: 12 }),
      async (sizes) => {
        const n = sizes.length;
        const added = sizes.map((size, i) => [3, 5, 2, 1].map((k) => k * size).slice(0, n - i));
        const soFar = added.map((row) =>
          row.map((_, d) => row.slice(0, d + 1).reduce((a, b) => a + b))
        );
        const long = (table, line) =>
          table.map((row, i) => row.map((count, d) => line(i, d, count)));
        const wide = (table) =>
          table.map((row, i) => [day(i), ...upTo(4).map((d) => row[d] ?? "")].join());
        const dated = (i, d, count) => `${day(i)},${day(i + d)},${count}`;
        const expected = soFar.map((row, i) => row.flatMap((count, d) => [i + d, count]));
        for (
          const lines of [
            ["reference_date,report_date,count", long(added, dated)],
            ["reference_date,report_date,confirm", long(soFar, dated)],
            ["time_value,issue,value", long(soFar, dated)],
            ["date,delay,n_cases", long(added, (i, d, count) => `${day(i)},${d},${count}`)],
            ["date,d0,d1,d2,d3", wide(added)],
            ["date,0,1,2,3", wide(soFar)],
            [
              "date,report_date,cases,.observed",
              long(soFar, (...cell) => `${dated(...cell)},TRUE`),
              `${day(n - 1)},${day(n)},0,FALSE`,
            ],
            [
              "onset_date,report_date",
              long(added, (i, d, count) => Array(count).fill(`${day(i)},${day(i + d)}`)),
            ],
          ]
        ) {
          const data = await read(lines, { counts: "daily" });
          assert.deepEqual(data.regions[0].reports.versions.counts, expected, lines[0]);
          assert.deepEqual(data.versions, upTo(n).map(day), lines[0]);
          const early = await read(lines, { counts: "daily", asOf: day(1) });
          assert.deepEqual(early.regions[0].reports.counts, [soFar[0][1], soFar[1][0]], lines[0]);
        }
      },
    ),
    { numRuns: 5 },
  );
});

test("a day on which nothing was added is a release, and an absent row is 0", async () => {
  const file = tempFile(
    "a.csv",
    text(["date,delay,count", `${day(0)},0,9`, `${day(0)},1,2`, `${day(1)},2,4`, `${day(3)},0,5`]),
  );
  const { reports } = (await readCounts(file)).regions[0];
  assert.deepEqual(reports.versions.counts, [[0, 9, 1, 11], [1, 0, 3, 4], [2, 0], [3, 5]]);
  assert.deepEqual((await readVintages(file)).map(({ data }) => total(data)), [9, 11, 11, 20]);
});

test("a date is never a region", async () => {
  const rows = upTo(9).map((i) => [0, 1].map((d) => `${day(i)},${day(i + d)},${5 + d}`));
  const { suggestion } = await stop(["date,seen,cases", rows]);
  assert.deepEqual(suggestion, { "columns.reportDate": "seen" });
});

test("columns are ranked by their values and their names", async () => {
  const rows = (line) => upTo(9).map((i) => `${day(i)},${line(i)}`);
  const header = (lines) => cells(lines).hints.header;
  assert.equal(
    header([
      "date,site_id,NR_REPORTING,ili_cases,ili_rate",
      rows((i) => `7,${40 + i},${i},${i}.5`),
    ]),
    "ili_cases",
  );
  assert.equal(
    header(["date,Cases (7-day average),Cases (daily)", rows((i) => `${i}.5,${i}`)]),
    "Cases (daily)",
  );
  assert.equal(header(["date,incidence,case_count", rows((i) => `${i}.5,${i}`)]), "case_count");
  const share = cells(["date,total_patients,ili", rows((i) => `${900 + i},${i}.5%`)]);
  assert.deepEqual([share.hints, share.count[1]], [{ header: "ili", labels: ["percent"] }, 1.5]);
  const tie = await stop(["date,flu_cases,rsv_cases", rows((i) => `${i},${2 * i}`)]);
  assert.equal(tie.suggestion, undefined);
  assert.match(tie.message, /"flu_cases" \(0, 1, 2\); "rsv_cases" \(0, 2, 4\)/);
});

test("a rare second target is not mixed in", async () => {
  const rows = upTo(30).map((i) => `${day(i)},admissions,${i}`);
  const { suggestion } = await stop(["date,target,value", `${day(3)},ED visits pct,0.5`, rows]);
  assert.deepEqual(suggestion, { where: "target=admissions" });
});

test("running totals beside new counts are their companion", () => {
  const { count, companion } = cells([
    "date,New_cases,Cumulative_cases",
    `${day(0)},2,2`,
    `${day(1)},,2`,
  ]);
  assert.deepEqual([...count, ...companion], [2, 2, 2, NaN]);
});

test("tests are kept as running totals, and never stop the reading", async () => {
  const testsOf = async (header, value) =>
    (await read([
      `date,new_cases,${header}`,
      upTo(10).map((i) => `${day(i)},${i % 3},${value(i)}`),
    ])).regions[0].tests;
  const expected = upTo(10).map((i) => 50 * (i + 1));
  assert.deepEqual(await testsOf("tests", () => 50), expected);
  assert.deepEqual(await testsOf("total_tests", (i) => expected[i]), expected);
  assert.equal(await testsOf("tests", () => "PCR"), undefined);
});

test("a suggested command has double quotes", () => {
  assert.equal(
    suggestedCommand(["fit", "C:\\my data\\a.csv"], { "columns.cases": "% ILI" }, {
      region: "Côte d'Ivoire",
    }),
    `hybrid-sir fit "C:\\my data\\a.csv" --cases-column "% ILI" --region "Côte d'Ivoire"`,
  );
});

testIf(HAS_SHARED, "the shared files have their known totals", async () => {
  for (
    const [file, expected] of [
      ["cases/meaning/uk-age.csv", 1140],
      ["cases/meaning/triangle-new.csv", 6602],
      ["cases/meaning/triangle-cumulative.csv", 6602],
      ["cases/meaning/archive-version.csv", 6602],
      ["cases/meaning/monthly-yyyy-mm.csv", 114_359],
      ["cases/meaning/monthly-year-month.csv", 114_359],
      ["samples/publishers/ILINet.csv", 2_988_736],
    ]
  ) {
    const options = file.includes("uk-age") ? { counts: "daily" } : {};
    assert.equal(total(await readCounts(shared(file), options)), expected, file);
  }
  for (
    const file of ["cases/meaning/id-column.csv", "samples/publishers/IfSG_Influenzafaelle.tsv.gz"]
  ) {
    assert.equal((await readCounts(shared(file))).readings[0].columns.cases, "Fallzahl");
  }
  const flagged = cells([Deno.readTextFileSync(shared("cases/today/ukhsa-delay.csv")).trim()]);
  assert.deepEqual([...flagged.isIncomplete.slice(-5)], [0, 1, 1, 1, 1]);
});

testIf(HAS_SHARED, "one line to try names both the indicator and a region", async () => {
  const { stderr } = await cli(["fit", shared("samples/publishers/ILIARIRates.csv.gz")]);
  assert.match(stderr, /Try: .* --where indicator=ILIconsultationrate --region \S+/);
});
