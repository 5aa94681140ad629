// What each tuned constant is for. A test here fails if its constant is switched off.
import { accumulate, mean, range } from "../core/arrays.ts";
import { addDays } from "../core/dates.ts";
import { randomStream } from "../core/random.ts";
import { RENEWAL_KINDS, simulateRenewal } from "../simulate/renewal.ts";
import { assert, assertNear, test } from "../support_test.ts";
import { estimateR } from "./fit.ts";
import { weeklyGrowth } from "./trend.ts";

const START = "2023-01-02";
const countsOf = (newCases) => ({
  region: "Here",
  start: START,
  cases: accumulate(0, newCases).slice(1),
  reporting: { period: "day", isNew: true, firstDays: 1 },
});

function simulated(stream, index, epidemic) {
  const random = randomStream(stream, index);
  return simulateRenewal({ ...RENEWAL_KINDS.Constant(random), ...epidemic }, random);
}

test("WAVE_COST: waves that move cases by a fifth get turns, and smaller ripples none", () => {
  const changesAt = (height) => {
    const r = range(140).map((day) => 1 + height * Math.sin(2 * Math.PI * day / 40));
    const fits = range(4).map((index) =>
      estimateR(simulated("ripples", index, { r, noise: 0.03, size: 20000 }))
    );
    return mean(fits.map(({ estimate }) => estimate.changes.length));
  };
  assert.ok(changesAt(0.08) >= 2);
  assert.ok(changesAt(0.05) < 1);
});

test("HOLIDAY_UNREST: odd reports move R less just after a holiday", () => {
  // They are high, so that no rule takes them for a dip.
  const counts = countsOf(range(70).map((day) => day >= 60 && day < 64 ? 21000 : 20000));
  const [plain, onHoliday] = [[], [addDays(START, 61)]].map((holidays) =>
    estimateR({ ...counts, holidays }).estimate.path.logR[60]
  );
  assert.ok(plain > 0 && onHoliday < 0.8 * plain, `${onHoliday} against ${plain}`);
});

test("FEW_CASES and LEAST_CASES: a few cases say little or nothing of the common growth", () => {
  const growthOf = (before, last) =>
    weeklyGrowth(countsOf([0, before, ...range(12).fill(0), last]), addDays(START, 14));
  assert.equal(growthOf(3, 12), undefined);
  assert.ok(growthOf(5, 20) < 0.75 * Math.log(4));
  assertNear(growthOf(5000, 20000), Math.log(4), 0.01);
});

test("SHORTFALL: low last reports are taken in part as still to come", () => {
  const shares = [0.95, 0.9, 0.8, 0.65];
  const { estimate } = estimateR(countsOf([...range(66).fill(1), ...shares].map((s) => 500 * s)));
  assert.ok(estimate.path.shortfall.at(-1) > 0.1);
});

test("BEND: a slight turn in the last week mostly lies within the last interval", () => {
  const r = range(120).map((day) => day < 114 ? 1 : 1.08);
  const lastDays = range(20).map((index) =>
    estimateR(simulated("slight turn", index, { r })).daily.at(-1)
  );
  const covered = lastDays.filter(({ low, high }) => low <= 1.08 && 1.08 <= high).length;
  assert.ok(covered >= 12, `${covered}`);
});

test("on a few cases a day, the 90% intervals allow for the steps that the counts hide", () => {
  const isCovered = range(30).flatMap((index) => {
    const random = randomStream("hidden steps", index);
    const epidemic = { ...RENEWAL_KINDS.Steps(random), size: 6 };
    const { daily } = estimateR(simulateRenewal(epidemic, random));
    return daily.flatMap(({ r, low, high }, day) =>
      r ? Number(low <= epidemic.r[day] && epidemic.r[day] <= high) : []
    );
  });
  assert.ok(mean(isCovered) > 0.8, `${mean(isCovered)}`);
});
