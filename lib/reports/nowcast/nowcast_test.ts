import { mean, quantiles, range, sum } from "../../core/arrays.ts";
import { addDays } from "../../core/dates.ts";
import { simulateTriangle } from "../../simulate/triangle.ts";
import { assert, assertNear, assertRelative, fc, test } from "../../support_test.ts";
import { reportsAsOf } from "../series.ts";
import { likeness } from "./likeness.ts";
import { nowcaster } from "./nowcast.ts";

/** Daily counts of 1,000, of which `shareIn(age, release)` is known; releases come on `isRelease` days. */
function exact(days, shareIn, isRelease = () => true) {
  const releases = range(days).filter(isRelease);
  const counts = range(days).map((day) =>
    releases.filter((release) => release >= day).flatMap((
      release,
    ) => [release, Math.round(1000 * shareIn(release - day, release))])
  );
  const versions = { releases, counts };
  return {
    start: "2024-01-01",
    period: "day",
    counts: counts.map((one) => one.at(-1)),
    firstDays: 1,
    opensWithTotal: false,
    versions,
  };
}
const medians = (series, maxDelay) =>
  nowcaster([series], maxDelay)(series).finals.map((finals) => quantiles(finals, [0.5])[0]);
const flat = (values, level, tolerance) =>
  assertRelative(values, values.map(() => level), tolerance);

test("a steady delay is undone, and the longest one is found", () => {
  const series = exact(80, (age) => Math.min((age + 1) / 5, 1));
  assert.equal(nowcaster([series])(series).maxDelay, 4);
  flat(medians(series), 1000, 0.01);
});

test("counts that are revised down are expected to fall", () => {
  flat(medians(exact(80, (age) => age < 3 ? 1.2 : 1)), 1000, 0.02);
});

test("daily counts that are released once a week are nowcast", () => {
  const series = exact(120, (age) => Math.min((age + 1) / 10, 1), (day) => day % 7 === 0);
  flat(medians(series, 21), 1000, 0.05);
});

test("a weekday on which nothing is released is known for what it is", () => {
  for (const days of [76, 77, 78]) {
    const shareIn = (age, release) =>
      Math.min(Math.max(age + 1 - Math.max(release % 7 - 4, 0), 0) / 4, 1);
    flat(medians(exact(days, shareIn), 7), 1000, 0.05);
  }
});

test("one batch of old reports does not raise the nowcast that follows it", () => {
  const series = exact(80, (age) => Math.min((age + 1) / 3, 1));
  for (const day of range(10).map((i) => 60 + i)) {
    series.versions.counts[day] = series.versions.counts[day].map((value, i, all) =>
      i % 2 && all[i - 1] >= 78 ? 2 * value : value
    );
    series.counts[day] *= 2;
  }
  assert.ok(Math.max(...medians(series, 21).slice(-8)) < 1050);
});

test("a small region learns the delays from its pool", () => {
  const errorOf = (isPooled) =>
    sum(
      range(12).map((seed) => {
        const { regions } = simulateTriangle({ days: 70, sizes: [4, 400], delays: [5, 5], seed });
        const known = regions.map(({ reports }) => reportsAsOf(reports, "2024-01-12"));
        const { finals, periods } = nowcaster(isPooled ? known : [known[0]], 20)(known[0]);
        return Math.abs(
          sum(finals.map((one, i) => mean(one) - regions[0].reports.counts[periods[i]])),
        );
      }),
    );
  assert.ok(errorOf(true) < errorOf(false), `${errorOf(true)} ${errorOf(false)}`);
});

test("a small region keeps delays that are longer than any in its pool", () => {
  const fast = exact(80, (age) => 1000 * Math.min((age + 1) / 2, 1));
  const slow = exact(80, (age) => Math.min((age + 1) / 10, 1) / 10);
  const { maxDelay, finals } = nowcaster([fast, slow])(slow);
  assert.ok(maxDelay >= 9, `${maxDelay}`);
  flat(finals.map((one) => quantiles(one, [0.5])[0]), 100, 0.1);
});

test("a pool is worth all its cases to a region that differs by chance, and few to another", () => {
  const due = Float64Array.of(40, 20, 10, 5, 2);
  assert.ok(likeness(Float64Array.of(49, 14, 14, 2, 3), due, 100) > 0.7);
  // Batches make moves vary more than Poisson counts do.
  assert.ok(likeness(Float64Array.of(58, 9, 18, 1, 5), due, 100) > 0.6);
  assert.ok(likeness(Float64Array.of(80, 2, 30, 0, 12), due, 100, 7) > 0.6);
  assert.ok(likeness(Float64Array.of(10, 12, 20, 20, 15), due, 100) < 0.1);
});

test("the last week's 90% interval covers, for few cases and for many", () => {
  for (const size of [5, 500]) {
    const covered = range(60).map((seed) => {
      const [{ reports }] = simulateTriangle({ days: 130, sizes: [size], seed }).regions;
      const known = reportsAsOf(reports, addDays(reports.start, 80 + seed % 7));
      const { finals, periods } = nowcaster([known], 35)(known);
      const totals = range(finals[0].length).map((path) =>
        sum(finals.slice(-7).map((one) => one[path]))
      );
      const [low, high] = quantiles(totals, [0.05, 0.95]);
      const final = sum(periods.slice(-7).map((period) => reports.counts[period]));
      return Number(low <= final && final <= high);
    });
    assertNear(mean(covered), 0.9, 0.09);
  }
});

test("paths are whole numbers, and never fall where no count ever has", () => {
  const designs = fc.record({
    days: fc.integer({ min: 2, max: 40 }),
    size: fc.constantFrom(0.1, 3, 3000),
    seed: fc.nat(),
  });
  fc.assert(
    fc.property(designs, ({ days, size, seed }) => {
      const [{ reports }] = simulateTriangle({ days, sizes: [size], seed, withdrawn: 0 }).regions;
      const { finals, periods } = nowcaster([reports])(reports);
      finals.forEach((paths, i) =>
        assert.ok(
          paths.every((final) => Number.isInteger(final) && final >= reports.counts[periods[i]]),
        )
      );
    }),
    { numRuns: 40 },
  );
});
