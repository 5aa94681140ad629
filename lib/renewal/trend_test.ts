import { accumulate, mean, range } from "../core/arrays.ts";
import { randomStream } from "../core/random.ts";
import { estimateR, fitCounts, readCounts } from "../mod.ts";
import { RENEWAL_KINDS, simulateRenewal } from "../simulate/renewal.ts";
import { assert, assertNear, fc, HAS_SHARED, shared, test, testIf } from "../support_test.ts";
import { GENERATION_TIMES } from "./generation_time.ts";
import { trendOf } from "./trend.ts";

const DISEASES = [...Object.keys(GENERATION_TIMES), 1, 30, 60];

/** A region with these new cases in each period of `days` days. */
function countsOf(newCases, days = 1) {
  const daily = newCases.flatMap((count) => [...range(days - 1).fill(0), count]);
  const ends = newCases.map((_, i) => days * i + days - 1);
  const period = days === 1 ? { period: "day" } : { period: "week", ends };
  return {
    region: "Here",
    start: "2023-01-02",
    cases: accumulate(0, daily).slice(1),
    reporting: { ...period, isNew: true, firstDays: days },
  };
}

const chanceOf = (counts, options) => trendOf(estimateR(counts, options))?.probabilityRising;

/** Level counts with 10% noise. */
function levelCounts(periods, size, index) {
  const random = randomStream("level counts", index);
  return range(periods).map(() => random.poisson(size * Math.exp(0.1 * random.normal())));
}

/** `counts` with `share` of `held` periods' cases reported in the `over` periods from `from` on. */
function withBatch(counts, { held, share, from, over }) {
  const late = [...counts];
  for (const period of range(held).map((i) => from - 1 - i)) {
    const cases = Math.round(share * counts[period] / over);
    late[period] -= cases * over;
    for (const i of range(over)) late[from + i] += cases;
  }
  return late;
}

test("steady growth and decline are called so, with any generation time", () => {
  for (const doubling of [10, 21, -10, -21]) {
    const counts = countsOf(range(70).map((day) => Math.round(1000 * 2 ** (day / doubling - 1))));
    for (const generationTime of DISEASES) {
      const { category } = trendOf(estimateR(counts, { generationTime }));
      assert.match(category, doubling > 0 ? /rising/ : /falling/, `${doubling}, ${generationTime}`);
    }
  }
});

test("the chance of a rise is the same for every generation time, delay and given change", () => {
  const kinds = fc.constantFrom(...Object.keys(RENEWAL_KINDS));
  const others = [{ delay: { mean: 8, sd: 4 } }, { changes: 0 }, { changePoints: ["2023-02-01"] }];
  const settings = [...DISEASES.map((generationTime) => ({ generationTime })), ...others];
  fc.assert(
    fc.property(kinds, fc.nat(), (kind, seed) => {
      const random = randomStream("any disease", seed);
      const epidemic = RENEWAL_KINDS[kind](random);
      const counts = simulateRenewal({ ...epidemic, r: epidemic.r.slice(0, 84) }, random);
      const usual = chanceOf(counts);
      fc.pre(usual !== undefined);
      for (const options of settings) assertNear(chanceOf(counts, options), usual, 0.01);
    }),
    { numRuns: 6 },
  );
});

test("level counts are no fall because most of them are imported", () => {
  const imported = accumulate(0, range(60).fill(60)).slice(1);
  assertNear(chanceOf({ ...countsOf(range(60).fill(100)), imported }), 0.5, 0.05);
});

test("cases that were held back for weeks are no rise when they come", () => {
  const batches = [
    { days: 7, periods: 30, held: 2, share: 0.4, from: 29, over: 1 },
    { days: 7, periods: 30, held: 5, share: 0.3, from: 29, over: 1 },
    { days: 7, periods: 30, held: 3, share: 0.6, from: 28, over: 1 },
    { days: 1, periods: 100, held: 21, share: 0.5, from: 93, over: 7 },
  ];
  for (const batch of batches) {
    const fits = range(5).map((index) =>
      estimateR(countsOf(withBatch(levelCounts(batch.periods, 800, index), batch), batch.days))
    );
    assert.ok(fits.every((fit) => trendOf(fit).category !== "rising"), JSON.stringify(batch));
    assertNear(mean(fits.map(({ daily }) => daily.at(-1).r)), 1, 0.06);
  }
});

test("one high week may be a batch, but two that climb are a rise", () => {
  const chanceAfter = (factors) =>
    mean(
      range(8).map((index) => {
        const counts = levelCounts(40, 2000, index);
        const last = counts.splice(-factors.length).map((count, i) => count * factors[i]);
        return chanceOf(countsOf([...counts, ...last], 7));
      }),
    );
  assert.ok(chanceAfter([2]) < 0.85);
  assert.ok(chanceAfter([2, 4]) > 0.9);
});

test("a dump on the last day of a steady decline makes no rise, and no dip before it", () => {
  const outcomes = range(20).map((seed) => {
    const random = randomStream("dump", seed);
    const days = range(90).map((day) =>
      Math.round(300 * 0.985 ** day * Math.exp(0.12 * random.normal()))
    );
    days[89] += 400;
    const { trend, warnings } = fitCounts({ regions: [countsOf(days)], warnings: [] });
    return { chance: trend.probabilityRising, warnings: warnings.join() };
  });
  assert.deepEqual(
    outcomes.filter(({ chance, warnings }) => chance > 0.75 || /catch up/.test(warnings)),
    [],
  );
});

test("a wave that follows a trough is no catch-up", () => {
  const weeks = [...levelCounts(20, 1000, 0), 750, 560, 600, 900, 1400, 2200];
  assert.equal(trendOf(estimateR(countsOf(weeks, 7))).category, "rising");
});

testIf(HAS_SHARED, "a doubling every 21 days rises, and a last week's batch does not", async () => {
  const [doubling, batch] = await Promise.all(
    ["doubling-21", "last-week-batch"].map((name) =>
      readCounts(shared("cases", "faults", `${name}.csv`))
    ),
  );
  for (const generationTime of ["ebola", "zika", 30]) {
    assert.match(fitCounts(doubling, { generationTime }).answer, /^Cases are (likely )?rising/);
  }
  const { trend, daily, notices } = fitCounts(batch);
  assert.equal(trend.category, "unclear");
  assertNear(daily.at(-1).r, 1, 0.1);
  assert.ok(notices.some(({ code }) => code === "late-reports"));
});

test("counts that cover less than one generation get a warning", () => {
  const data = {
    regions: [countsOf(range(12).map((day) => Math.round(20 * 1.3 ** day)))],
    warnings: [],
  };
  const isWarned = (generationTime) =>
    fitCounts(data, { generationTime }).notices.some(({ code }) => code === "under-one-generation");
  assert.deepEqual([isWarned("measles"), isWarned(5)], [true, false]);
});
