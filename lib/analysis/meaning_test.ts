// From files whose numbers are easily misread to the answers that a user expects.
import { mean, range, sum } from "../core/arrays.ts";
import { addDays, daysBetween } from "../core/dates.ts";
import { randomStream } from "../core/random.ts";
import { fitCounts, forecastRegion, readCounts, reportSeriesOf } from "../mod.ts";
import { RENEWAL_KINDS, simulateRenewal } from "../simulate/renewal.ts";
import {
  assert,
  assertNear,
  assertRelative,
  fc,
  HAS_SHARED,
  shared,
  tempFile,
  test,
  testIf,
} from "../support_test.ts";

const readCase = (name) => readCounts(shared("cases", `${name}.csv`));

testIf(
  HAS_SHARED,
  "the wave has its R, its dates and its forecast in every unit and window",
  async () => {
    const nextWeekOf = (data) => forecastRegion(data).weeks[0].newCases;
    const fromDays = nextWeekOf(await readCase("meaning/wave"));
    const fromWeeks = nextWeekOf(await readCase("meaning/id-column"));
    // Daily counts have one more member in the blend.
    assertRelative(fromDays, fromWeeks, 0.1);
    const casesPerUnit = {
      "avg7": 1,
      "sum7": 1,
      "id-column": 1,
      "rate-per-100k": 600,
      "percent-weekly": 2500,
      "proportion-weekly": 250_000,
      "rates-by-age": 100,
    };
    for (const [name, cases] of Object.entries(casesPerUnit)) {
      const data = await readCase(`meaning/${name}`);
      const { segments, changePoints } = fitCounts(data);
      assertNear(segments.map(({ r }) => r), [1.3, 0.8, 1.25], 0.02);
      assertNear(changePoints.map(({ date }) => daysBetween("2024-02-26", date)), [0, 42], 2);
      const isWeekly = data.regions[0].reports.period === "week";
      assertRelative(cases * nextWeekOf(data), isWeekly ? fromWeeks : fromDays, 0.005);
    }
  },
);

testIf(HAS_SHARED, "growing counts, triangles and flagged weeks give their R", async () => {
  const lastR = {
    "short-16": 2,
    "total-header": 0.8,
    "triangle-new": 1.2,
    "triangle-cumulative": 1.2,
    "archive-version": 1.2,
  };
  for (const [name, r] of Object.entries(lastR)) {
    assertNear(fitCounts(await readCase(`meaning/${name}`)).segments.at(-1).r, r, 0.06);
  }
  const flagged = await readCase("today/ukhsa-delay");
  const fit = fitCounts(flagged, { generationTime: "measles" });
  assertNear(fit.daily.findLast(({ r }) => r !== null).r, 1, 0.03);
  assert.doesNotMatch(fit.answer, /stopped/);
  assert.ok(forecastRegion(flagged).weeks[0].newCases > 0);
});

testIf(HAS_SHARED, "in the WHO's file, reporting stopped in Germany and in Italy", async () => {
  const data = await readCounts(shared("samples", "WHO-COVID-19-global-data.csv.gz"));
  for (const region of ["Germany", "Italy"]) {
    const { answer, daily } = fitCounts(data, { region });
    assert.match(answer, /^Reporting stopped after 27 April\./);
    assertNear(daily.findLast(({ r }) => r !== null).r, 0.9, 0.25);
  }
});

/** By header: a day's number, from the new cases of all days. */
const FORMS = {
  total_cases: (cases, day) => sum(cases, 0, day + 1),
  rate_per_100k: (cases, day) => (cases[day] / 37).toFixed(3),
  percent_visits: (cases, day) => (cases[day] / 4000).toFixed(5),
  cases_last_7_days: (cases, day) => sum(cases, day - 6, day + 1),
  cases_7day_avg: (cases, day) => (sum(cases, day - 6, day + 1) / 7).toFixed(1),
};

test("any outbreak gives the same R, within its interval, in any form and unit", async () => {
  const shares = Object.fromEntries(Object.keys(FORMS).map((header) => [header, []]));
  await fc.assert(
    fc.asyncProperty(fc.nat(), async (seed) => {
      const random = randomStream("forms", seed);
      const counts = simulateRenewal(RENEWAL_KINDS.Steps(random), random);
      const cases = reportSeriesOf(counts).counts;
      const plain = fitCounts({ regions: [counts], warnings: [] }).daily.slice(21);
      for (const [header, valueOn] of Object.entries(FORMS)) {
        const rows = range(cases.length).slice(6).map((day) =>
          `${addDays(counts.start, day)},${valueOn(cases, day)}`
        );
        const { daily } = fitCounts(
          await readCounts(tempFile("form.csv", [`date,${header}`, ...rows].join("\n"))),
        );
        const within = daily.slice(-plain.length).filter(({ low, high }, day) =>
          low <= plain[day].r && plain[day].r <= high
        );
        shares[header].push(within.length / plain.length);
      }
    }),
    { numRuns: 10 },
  );
  // The days of one series err together, so a 90% interval is judged over all series.
  for (const [header, all] of Object.entries(shares)) {
    assert.ok(mean(all) >= 0.9 && Math.min(...all) >= 0.75, `${header}: ${all}`);
  }
});

test("a row for each year and a column for each month is a monthly series", async () => {
  const text = "Year,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec,Total\n" +
    "2022,1,2,3,4,5,6,7,8,9,10,11,12,78\n2023,13,14,15,,,,,,,,,,42";
  const { start, period, counts } = reportSeriesOf(
    (await readCounts(tempFile("years.csv", text))).regions[0],
  );
  assert.deepEqual([start, period, counts], ["2022-01-01", "month", range(15).map((i) => i + 1)]);
});
