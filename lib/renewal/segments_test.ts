import { range } from "../core/arrays.ts";
import { addDays, daysBetween } from "../core/dates.ts";
import { randomStream } from "../core/random.ts";
import { fitCounts, readCounts } from "../mod.ts";
import { RENEWAL_KINDS, simulateRenewal, withHoliday } from "../simulate/renewal.ts";
import { assert, assertNear, fc, HAS_SHARED, shared, test, testIf } from "../support_test.ts";

const fitCase = async (name, options) =>
  fitCounts(await readCounts(shared("cases", "today", `${name}.csv`)), options);
const levels = ({ segments }) => segments.map(({ r }) => r);
const codes = ({ notices }) => notices.map(({ code }) => code);

test("a segment has R on each of its days, and its own lies among them", () => {
  const kinds = fc.constantFrom(...Object.keys(RENEWAL_KINDS));
  fc.assert(
    fc.property(kinds, fc.nat(), fc.constantFrom(0.5, 5, 2000), (kind, seed, size) => {
      const random = randomStream("segments", seed);
      const counts = simulateRenewal({ ...RENEWAL_KINDS[kind](random), size }, random);
      fc.pre(counts.cases.at(-1) > 5);
      const { segments, daily, changePoints } = fitCounts({ regions: [counts], warnings: [] });
      assert.equal(segments.length, changePoints.length + 1);
      for (const { start, end, r } of segments) {
        const within = daily.filter(({ date }) => date >= start && date <= end).map((day) => day.r);
        assert.ok(!within.includes(null), `${start} to ${end}`);
        assert.ok(r >= Math.min(...within) - 1e-9 && r <= Math.max(...within) + 1e-9);
      }
    }),
    { numRuns: 60 },
  );
});

test("a dip that all regions share is known to each, but not before it is over", () => {
  const regions = range(12).map((index) => {
    const random = randomStream("shared dip", index);
    const counts = simulateRenewal(RENEWAL_KINDS.Constant(random), random);
    return { ...withHoliday(counts, [100, 101, 102], 0.65, "lost"), region: `${index}` };
  });
  const holidaysUntil = (day) =>
    fitCounts({ regions, warnings: [] }, { region: "0", to: addDays(regions[0].start, day) })
      .reproduction.estimate.outbreak.holidays;
  assert.deepEqual(holidaysUntil(209), [100, 101, 102]);
  assert.deepEqual(holidaysUntil(105), []);
});

test("a series that ends within the holidays, or in their catch-up, shows no change", () => {
  const [christmas, newYear] = [150, 157];
  const dip = range(11).map((day) => christmas - 2 + day);
  const lastRs = [christmas + 5, newYear + 3, newYear + 5].flatMap((end) =>
    range(20).map((index) => {
      const random = randomStream("year's end", index);
      const epidemic = { ...RENEWAL_KINDS.Constant(random), r: new Array(200).fill(1.03) };
      const counts = withHoliday(simulateRenewal(epidemic, random), dip, 0.5, "late");
      const holidays = [christmas, newYear].map((day) => addDays(counts.start, day));
      const data = { regions: [{ ...counts, holidays }], warnings: [] };
      return fitCounts(data, { to: addDays(counts.start, end) }).daily.findLast(({ r }) => r).r;
    })
  );
  assert.ok(lastRs.filter((r) => Math.abs(r - 1.03) < 0.1).length >= 0.9 * lastRs.length);
});

testIf(HAS_SHARED, "holidays are reporting, whether their cases are lost or late", async () => {
  for (
    const [name, code] of [["christmas", "reporting-dips"], ["easter-catch-up", "late-reports"]]
  ) {
    const fit = await fitCase(name);
    assertNear([...levels(fit), fit.daily.at(-1).r], [1.15, 1.15], 0.03);
    assert.ok(codes(fit).includes(code), name);
  }
});

testIf(HAS_SHARED, "every peak has its turn, and a new schedule has none", async () => {
  const { segments } = await fitCase("four-seasons", { generationTime: "influenza" });
  const peaks = segments.filter(({ r }, i) => r < 1 && segments[i - 1]?.r > 1);
  assertNear(
    peaks.map(({ start }) => daysBetween("2021-10-03", start)),
    range(4).map((year) => 84 + 364 * year),
    10,
  );
  const [peak] = (await fitCase("missed-peak")).changePoints;
  assertNear(daysBetween("2024-03-05", peak.date), 0, 4);
  assertNear(levels(await fitCase("three-a-week")), [0.85, 1.25, 1], 0.02);
});

testIf(HAS_SHARED, "months without a case part two outbreaks", async () => {
  const { segments, daily } = await fitCase("zeros-between");
  assert.ok(segments.every(({ start, end }) => end < "2024-04-15" || start > "2024-07-15"));
  assert.equal(daily.find(({ date }) => date === "2024-06-01").r, null);
  assert.ok(segments.at(-1).r > 1.2);
});

testIf(HAS_SHARED, "weekly influenza has its segments on the right side of 1", async () => {
  const data = await readCounts(shared("samples", "flusight", "target-hospital-admissions.csv"));
  const isRight = data.regions.flatMap(({ region, reports: { start, counts, ends } }) => {
    const { segments } = fitCounts(data, { region, generationTime: "influenza" });
    return counts.flatMap((count, week) => {
      const [before, after] = [counts[week - 1], counts[week + 1]];
      const direction = Math.sign(after - before);
      const isClear = (count / before) ** direction > 1.1 && (after / count) ** direction > 1.1;
      if (!isClear || !(Math.min(before, count, after) >= 20)) return [];
      const date = addDays(start, ends[week] - 3);
      return Math.sign(segments.find((one) => one.start <= date && date <= one.end)?.r - 1) ===
        direction;
    });
  });
  assert.ok(isRight.length > 1500 && isRight.filter(Boolean).length >= 0.93 * isRight.length);
});
