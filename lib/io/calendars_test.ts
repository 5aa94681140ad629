import { eventsTable, fitCounts, readCounts, reproductionFigure } from "../mod.ts";
import { addDays } from "../core/dates.ts";
import { datedLines } from "../read/dated_lines.ts";
import { sharedDips } from "../reports/shared_dips.ts";
import { assert, tempFile, test } from "../support_test.ts";

const rows = (more) =>
  Array.from({ length: 90 }, (_, day) => ({
    date: addDays("2021-04-01", day),
    cases: 400 + day * 7 % 11,
    ...more(day),
  }));
const read = (records, options) => readCounts(records, { counts: "daily", ...options });

test("a region gets its country's holidays, or those that are asked for", async () => {
  const records = ["Germany", "South Korea"].flatMap((country) => rows(() => ({ country })));
  const { regions: [germany, korea], notices } = await read(records);
  assert.ok(germany.holidays.includes("2021-04-05") && !germany.holidays.includes("2021-06-03"));
  assert.ok(["20", "21", "22"].every((day) => korea.holidays.includes(`2021-09-${day}`)));
  assert.equal(notices.filter(({ code }) => code === "holidays-assumed").length, 1);
  const given = async (holidays) => (await read(records, { holidays })).regions;
  const [one, other] = await given("DE-BY");
  assert.ok(one.holidays.includes("2021-06-03") && one.holidays === other.holidays);
  assert.equal((await given("none"))[0].holidays, undefined);
  const file = tempFile("days.csv", "day;name\n2021-05-02;Fair\n");
  assert.deepEqual((await given(file))[0].holidays, ["2021-05-02"]);
  await assert.rejects(given("DE-XX"), /no calendar/);
  await assert.rejects(given(["soon"]), /not a date/);
});

test("a province named like a country gets no calendar", async () => {
  const names = ["Luxembourg", "Namur", "Hainaut"];
  const { regions } = await read(names.flatMap((region) => rows(() => ({ region }))));
  assert.ok(regions.every(({ holidays }) => !holidays));
});

test("dated lines need no header, and labels may hold commas", () => {
  const events = [{ date: "2021-05-13", label: "Bars, pubs" }];
  for (const text of ["13.05.2021;Bars, pubs", 'what,when\n"Bars, pubs",2021-05-13\n']) {
    assert.deepEqual(datedLines("f", text), events);
  }
  assert.deepEqual(datedLines("f", "2021-05-13,Bars, pubs"), events);
  assert.throws(() => datedLines("f", "2021-05-13,a\nsoon,b"), /"soon" is not a date/);
});

test("cases that double with the tests get a warning, and with level tests none", async () => {
  const warningsOf = async (factor) => {
    const records = rows((day) =>
      day < 80 ? { tests: 8000 } : { cases: 800, tests: 8000 * factor }
    );
    return fitCounts(await read(records)).notices.filter(({ code }) => code === "testing-changed");
  };
  assert.match((await warningsOf(2))[0].message, /column "tests"/);
  assert.deepEqual(await warningsOf(1.1), []);
});

test("events stand beside the nearest change, and their labels stay text", async () => {
  const fit = fitCounts(await read(rows(() => ({}))), { changePoints: ["2021-05-15"] });
  const events = [{ date: "2021-05-12", label: "<b>&" }, { date: "2022-01-01", label: "Late" }];
  const table = eventsTable(fit, events);
  const days = (Date.parse(fit.segments[1].end) - Date.parse(fit.segments[0].start)) / 864e5 + 1;
  assert.deepEqual(table.rows[0].slice(2, 4), ["2021-05-15", 3]);
  assert.equal(table.rows[0][6], 7 / days);
  assert.equal(table.rows[1][2], "outside the segments");
  for (const markup of [table.html, reproductionFigure(fit, { events }).svg]) {
    assert.ok(markup.includes("&lt;b&gt;&amp;") && !markup.includes("<b>"));
  }
});

test("each British nation has its August bank holiday, and observed days off count", async () => {
  const records = ["England", "Scotland", "Wales"].flatMap((region) => rows(() => ({ region })));
  const inAugust = ({ holidays }) => holidays.filter((date) => date.startsWith("2021-08"));
  const { regions } = await read(records);
  assert.deepEqual(regions.map(inAugust), [["2021-08-30"], ["2021-08-02"], ["2021-08-30"]]);
  const daysOff = [
    ["UK", "2023-08-28"],
    ["GB-ENG", "2022-12-27"],
    ["US", "2023-11-10"],
    ["CA", "2023-07-03"],
    ["IE", "2021-12-27"],
  ];
  for (const [holidays, day] of daysOff) {
    const around = rows((i) => ({ date: addDays(day, i - 45) }));
    assert.ok((await read(around, { holidays })).regions[0].holidays.includes(day), holidays);
  }
  const germany = await read(rows(() => ({})), { holidays: "DE-BY" });
  assert.ok(!germany.regions[0].holidays.includes("2021-12-27"));
});

test("neither a day without a bulletin nor a shared dip is called a holiday", async () => {
  // Days 40 and 54 are skipped, and reported a day late. Day 30 loses half of its cases.
  const factors = { 30: 0.5, 40: 0, 41: 2, 54: 0, 55: 2 };
  const records = [..."ABCDEF"].flatMap((region) =>
    rows((day) => ({ region, cases: 400 * (factors[day] ?? 1) }))
  );
  const data = await read(records);
  assert.deepEqual(sharedDips(data.regions), ["2021-05-01"]);
  assert.ok(!reproductionFigure(fitCounts(data, { region: "A" })).svg.includes("Holiday"));
  const named = await read(records, { holidays: ["2021-05-01"] });
  assert.ok(reproductionFigure(fitCounts(named, { region: "A" })).svg.includes("Holiday"));
});
