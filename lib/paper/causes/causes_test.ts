// The experiments must show what the causes say of them.
import { range, sum } from "../../core/arrays.ts";
import { randomStream } from "../../core/random.ts";
import { causes, fitRegion, loadStates } from "../../mod.ts";
import { kmeansSplits, randomSplit } from "../../stats/kmeans.ts";
import { assert, fc, HAS_DATA, test, testIf } from "../../support_test.ts";

test("a random start ends where no single move helps, and never beats exact k-means", () => {
  const points = fc.uniqueArray(fc.nat(60), { minLength: 5, maxLength: 15 });
  fc.assert(fc.property(points, fc.integer({ min: 2, max: 4 }), fc.nat(), (values, k, seed) => {
    const sorted = values.toSorted((a, b) => a - b);
    const scatter = (starts) =>
      sum(starts.map((from, i) => {
        const cluster = sorted.slice(from, starts[i + 1]);
        return sum(cluster.map((point) => (point - sum(cluster) / cluster.length) ** 2));
      }));
    const starts = randomSplit(sorted, k, randomStream(seed));
    assert.ok(scatter(starts) >= scatter(kmeansSplits(sorted, starts.length).at(-1)) - 1e-9);
    for (const i of range(starts.length).slice(1)) {
      for (const move of [-1, 1]) {
        assert.ok(scatter(starts.with(i, starts[i] + move)) >= scatter(starts) - 1e-6);
      }
    }
  }));
});

testIf(HAS_DATA, "random starts are seeded", async () => {
  const states = await loadStates();
  const dates = (seed) =>
    fitRegion(states, { region: "Texas", clustering: "random", seed }).changePoints;
  assert.deepEqual(dates(5), dates(5));
  assert.notDeepEqual(dates(5), dates(6));
});

test("a search's chance rate is low for a lone hit, and high if it finds any date", () => {
  const chanceOf = (runs) =>
    causes.specificationTable([{ name: "Texas", printed: [100], runs }]).rows[0].at(-1);
  assert.equal(chanceOf([{ setting: "one", days: [100] }]), "0%");
  assert.equal(chanceOf(range(200).map((day) => ({ setting: "each", days: [day] }))), "100%");
});
