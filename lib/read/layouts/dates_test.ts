import { gzipSync } from "node:zlib";
import { utils, write } from "@e965/xlsx";
import { range, sum } from "../../core/arrays.ts";
import { addDays } from "../../core/dates.ts";
import { readDatedFile } from "../../io/disk.ts";
import { readCounts } from "../../mod.ts";
import { lastDate } from "../../reports/counts.ts";
import { assert, HAS_SHARED, run, shared, tempFile, test, testIf } from "../../support_test.ts";
import { localDates } from "../formats/parquet_zones.ts";

const fault = (name) => shared("cases", "faults", name);

/** The first and the last day, the cases, and the message of each code. */
async function read(input, options = { counts: "daily" }) {
  const { regions: [region], notices } = await readCounts(input, options);
  const said = Object.fromEntries(notices.map(({ code, message }) => [code, message]));
  return { span: [region.start, lastDate(region), region.cases.at(-1)], said };
}

const weeks = (year, first, last, more = {}) =>
  range(last - first + 1).map((i) => ({ year, week: first + i, cases: 10, ...more }));
const days = (length, start = "2024-01-01") =>
  range(length).map((i) => ({ date: addDays(start, i), cases: 10 }));

testIf(HAS_SHARED, "the shared files with faulty dates give their right answers", async () => {
  await assert.rejects(read(fault("calendar-year-iso-week.csv")), /row 22 \(2022, week 52\)/);
  const padded = await read(fault("week-53-padding.csv"), {});
  assert.deepEqual(padded.span, ["2021-01-04", "2023-01-01", 6276]);
  const onsets = await read(fault("unknown-onset.csv"), {});
  assert.equal(onsets.span[2], 5517);
  assert.match(onsets.said["undated-rows"], /611 cases/);
  const serial = await read(fault("serial-week-ending.csv"));
  assert.deepEqual(serial.span.slice(0, 2), ["2024-01-01", "2024-02-11"]);
  assert.equal((await read(fault("zone-CET.parquet"), {})).span[0], "2024-03-01");
  const zones = await read(fault("two-zones.parquet"), { columns: { date: "utc" } });
  assert.equal(zones.span[0], "2024-03-01");
  for (const name of ["events-with-title.csv", "events-sep-line.csv"]) {
    const events = await readDatedFile(fault(name), {});
    assert.deepEqual([events.length, events[0]], [4, {
      date: "2023-01-20",
      label: "Schools close",
    }]);
  }
});

test("weeks that start again within a year are a season's, in either direction", async () => {
  const season = (year, more) => [...weeks(year, 40, 52, more), ...weeks(year, 1, 20, more)];
  const expected = ["2021-10-04", "2022-05-22", 330];
  const named = season("2021/22").map(({ year, ...rest }) => ({ season: year, ...rest }));
  const sorted = season("2021-2022").sort((a, b) => a.week - b.week);
  const regions = ["A", "B"].flatMap((region) => season(2021, { region }));
  for (const rows of [season(2021), season(2021).reverse(), named, sorted, regions]) {
    assert.deepEqual((await read(rows)).span, expected);
  }
  assert.match((await read(season(2021))).said["assumed-seasons"], /2021\/2022/);
  // Only 2020 has a week 53, so this season is named by its end.
  const long = [...weeks(2021, 40, 53), ...weeks(2021, 1, 5)];
  assert.equal((await read(long)).span[0], "2020-09-28");
  await assert.rejects(read(weeks("2021/22", 1, 52)), /in which week one begins/);
});

test("regions that begin in different weeks of one year are no season", async () => {
  const rows = [...weeks(2021, 10, 52, { region: "A" }), ...weeks(2021, 1, 8, { region: "B" })];
  const { regions } = await readCounts(rows, { counts: "daily" });
  assert.equal(regions.find(({ region }) => region === "B").start, "2021-01-04");
});

test("a week at New Year under the calendar's year is put in its place", async () => {
  const byStart = [...weeks(2024, 45, 52), ...weeks(2024, 1, 1), ...weeks(2025, 2, 6)];
  assert.deepEqual((await read(byStart)).span, ["2024-11-04", "2025-02-09", 140]);
  const sorted = [...weeks(2021, 40, 51), ...weeks(2022, 1, 12), ...weeks(2022, 52, 52)];
  assert.deepEqual((await read(sorted)).span, ["2021-10-04", "2022-03-27", 250]);
  const split = [...weeks(2020, 45, 53), ...weeks(2021, 53, 53), ...weeks(2021, 1, 6)];
  await assert.rejects(read(split), /\(2021, week 53\).*\(2020, week 53\)/);
  const plain = await read([...weeks(2021, 1, 52), ...weeks(2022, 1, 52)]);
  assert.equal(plain.said["assumed-year"], undefined);
});

test("a few undatable rows are left out and counted, and many stop", async () => {
  const withRows = (
    date,
    length,
  ) => [...range(length).map(() => ({ date, cases: 7 })), ...days(40)];
  for (const [date, length] of [["unknown", 12], ["2024-02-31", 2]]) {
    const { span, said } = await read(withRows(date, length));
    assert.equal(span[2], 400);
    assert.match(said["undated-rows"], new RegExp(`${length} rows with ${7 * length} cases`));
    await assert.rejects(read(withRows(date, length + 2)), /is not a date/);
  }
  const endingWith = async (cases) => (await read([...days(40), { date: "", cases }])).said;
  assert.match((await endingWith(31))["undated-rows"], /1 row with 31 cases/);
  assert.equal((await endingWith(400))["undated-rows"], undefined);
  const dayFirst = range(13).map((i) => ({ date: `${i + 1}/01/2024`, cases: 5 }));
  await assert.rejects(read(dayFirst, { dateOrder: "mdy" }), /"13\/01\/2024" is not a date/);
});

test("the day of a row with a slip in its date is unknown, not zero", async () => {
  const { regions: [{ reports }] } = await readCounts(
    days(28).with(20, { date: "2024-01-2l", cases: 10 }),
    { counts: "daily" },
  );
  assert.deepEqual(reports.counts.slice(19, 22), [10, null, 10]);
});

test("a year far from today is named, and a stray one is left out", async () => {
  for (const year of [1918, 1970, 2567]) {
    assert.match((await read(days(30, `${year}-03-01`))).said["far-year"], new RegExp(`${year}`));
  }
  assert.equal((await read(days(30, "2009-03-01"))).said["far-year"], undefined);
  for (const date of ["2204-01-31", "1900-01-01"]) {
    const { span, said } = await read([...days(30), { date, cases: 3 }]);
    assert.deepEqual(span, ["2024-01-01", "2024-01-30", 300]);
    assert.ok(said["far-year"].includes(date.slice(0, 4)) && /3 cases/.test(said["undated-rows"]));
  }
  const history = [...days(5, "1918-01-01"), ...days(30, "1919-06-01")];
  assert.equal((await read(history)).span[2], sum(history.map(({ cases }) => cases)));
});

test("a zone may be a name or an offset", () => {
  const midnight = Date.parse("2024-02-29T23:00Z");
  for (const zone of ["CET", "Poland", "+01:00", "+0100", "UTC+01:00", "dateutil/Europe/Rome"]) {
    assert.equal(localDates(zone)(midnight), "2024-03-01");
  }
  assert.equal(localDates("EST5EDT")(midnight), "2024-02-29");
  assert.equal(localDates("Nowhere"), undefined);
});

test("a Date at local or UTC midnight is that day, east and west", async () => {
  const code = `import { cellText } from "${import.meta.resolve("../table.ts")}";
    console.log(cellText(new Date(2024, 2, 1)), cellText(new Date("2024-03-01")))`;
  for (const TZ of ["Europe/Berlin", "America/Los_Angeles"]) {
    const { stdout } = await run(Deno.execPath(), ["eval", code], { env: { TZ } });
    assert.match(stdout, /^2024-03-01\S+ 2024-03-01/);
  }
});

test("events may have titles and notes, in any format", async () => {
  const events = [{ date: "2021-05-13", label: "Fair" }, { date: "2021-06-01", label: "Masks" }];
  const rows = [["Events"], ["date", "label"], ...events.map(Object.values), ["Source: the town"]];
  const text = [["2021-07-01", "last change"], ...rows].map((cells) => cells.join(";")).join("\n");
  const book = (cells) =>
    write(utils.book_new(utils.aoa_to_sheet(cells)), { type: "buffer", bookType: "xlsx" });
  const files = [text, gzipSync(text), JSON.stringify(events), book(rows), book(rows.slice(2, 4))];
  for (const content of files) {
    assert.deepEqual(await readDatedFile(tempFile("events", content), {}), events);
  }
  const mistyped = tempFile("events", "2021-13-45,Fair\n2021-06-01,Masks");
  await assert.rejects(readDatedFile(mistyped, {}), /"2021-13-45" is not a date/);
});
