import { PoissonCost } from "../../changepoints/cost.ts";
import { fixedSearch, penalisedSearch } from "../../changepoints/search.ts";
import { range, sum } from "../../core/arrays.ts";
import { daysBetween } from "../../core/dates.ts";
import { randomStream } from "../../core/random.ts";
import { simulateSurveillance } from "../../simulate/surveillance.ts";
import {
  assert,
  assertFinite,
  assertNear,
  assertRelative,
  exactEpidemic,
  fc,
  test,
} from "../../support_test.ts";
import { fitModel1 } from "../model1.ts";

/** Every way to cut days `from` to `days` into segments of at least `shortest`. */
function segmentations(from, days, shortest) {
  const cuts = range(days - shortest + 1).filter((day) => day >= from + shortest);
  return [
    [],
    ...cuts.flatMap((cut) => segmentations(cut, days, shortest).map((rest) => [cut, ...rest])),
  ];
}

test("the pruned and the fixed search reach the brute-force optimum", () => {
  const day = fc.tuple(fc.nat(30), fc.integer({ min: 1, max: 5 }));
  fc.assert(
    fc.property(
      fc.array(day, { minLength: 9, maxLength: 18, size: "max" }),
      fc.integer({ min: 2, max: 3 }),
      fc.nat(15),
      (rows, shortest, penalty) => {
        const flow = new PoissonCost({
          events: Float64Array.from(rows, ([count]) => count),
          exposure: Float64Array.from(rows, ([, size]) => size),
        });
        const cost = (from, to) => flow.cost(from, to);
        const days = rows.length;
        const all = segmentations(0, days, shortest);
        const total = (cuts) =>
          sum([0, ...cuts].map((from, i) => cost(from, cuts[i] ?? days))) + penalty * cuts.length;
        const found = penalisedSearch(cost, days, penalty, shortest);
        assert.ok(all.some((cuts) => cuts.join() === found.join()));
        assertNear(total(found), Math.min(...all.map(total)), 1e-8);
        assertNear(
          total(fixedSearch(cost, days, 2, shortest)),
          Math.min(...all.filter((cuts) => cuts.length === 2).map(total)),
          1e-8,
        );
      },
    ),
    { numRuns: 300 },
  );
});

const epidemic = (setting) =>
  simulateSurveillance({
    days: 210,
    initialInfected: 20_000,
    rates: (day) => ({ beta: day < 70 ? 0.06 : 0.04, gamma: day < 140 ? 0.05 : 0.025 }),
    ...setting,
  }, randomStream("exact"));
const daysOf = (fit) => fit.changePoints.map(({ date }) => daysBetween(fit.series.start, date));

test("each change has its day, its size and the rate that moved", () => {
  const fit = fitModel1(epidemic({}));
  assertNear(daysOf(fit), [70, 140], 1);
  assert.deepEqual(fit.changePoints.map(({ moved }) => moved), ["beta", "gamma"]);
  assertRelative(fit.changePoints.map(({ ratio }) => [ratio.beta, ratio.gamma]), [[2 / 3, 1], [
    1,
    0.5,
  ]], 0.03);
  for (const { date, interval: [from, to] } of fit.changePoints) {
    assert.ok(from <= date && date <= to);
  }
});

for (
  const [name, setting, warning] of [
    ["a backlog", { backlog: { day: 100, times: 15 } }, /backlog or correction on 2020-06-10/],
    ["a correction", { backlog: { day: 100, times: -8 } }, /backlog or correction on 2020-06-10/],
    [
      "weekly reports",
      { reportEvery: 7 },
      /Weekly reporting: no reports on \d+ days, such as 2020-03-02 to 2020-03-07/,
    ],
  ]
) {
  test(`${name} adds no change, leaves the rates right, and is listed`, () => {
    const fit = fitModel1(epidemic(setting));
    assertNear(daysOf(fit), [70, 140], 3);
    assertRelative(fit.segments.map(({ beta, gamma }) => [beta, gamma]), [[0.06, 0.05], [
      0.04,
      0.05,
    ], [0.04, 0.025]], 0.04);
    assert.match(fit.warnings.join(" "), warning);
  });
}

test("the options set the count, the shortest segment and the sensitivity", () => {
  const series = epidemic({});
  assert.equal(fitModel1(series, { changes: 4 }).changePoints.length, 4);
  assert.equal(fitModel1(series, { changes: 0 }).changePoints.length, 0);
  assert.equal(fitModel1(series, { sensitivity: 1e-4 }).changePoints.length, 0);
  const marks = [0, ...daysOf(fitModel1(series, { sensitivity: 1000, shortestSegment: 30 })), 209];
  assert.ok(marks.length > 4 && marks.slice(1).every((day, i) => day - marks[i] >= 30));
  assert.throws(() => fitModel1(series, { changes: 20 }), /at least 295/);
  assert.throws(() => fitModel1(exactEpidemic(20, () => [0.1, 0.04])), /has 20 days.*at least 29/);
});

test("any counts give a finite fit by either detector", () => {
  const step = fc.oneof(fc.constant(0), fc.integer({ min: -3, max: 12 }), fc.nat(5000));
  fc.assert(
    fc.property(
      fc.array(fc.tuple(step, step), { minLength: 55, maxLength: 90 }),
      fc.constantFrom("paper", "exact"),
      (steps, method) => {
        let cases = 1;
        let removed = 0;
        const days = [[1, 0], ...steps.map(([a, b]) => [cases += a, removed += b >> 2])];
        const series = {
          region: "Any",
          start: "2020-03-01",
          infected: days.map(([c, r]) => c - r),
          removed: days.map(([, r]) => r),
          population: 1e7,
        };
        const { changePoints, segments } = fitModel1(series, { method });
        assertFinite({ changePoints, segments });
      },
    ),
  );
});
