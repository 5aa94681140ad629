// The experiments must show what the causes say of them.
import { range, sum } from "../../core/arrays.ts";
import { randomStream } from "../../core/random.ts";
import { causes, fitRegion, loadCounties, loadStates, regional } from "../../mod.ts";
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

testIf(
  HAS_DATA,
  "random starts are seeded, and give every published date of the states",
  async () => {
    const states = await loadStates();
    const dates = (seed) =>
      fitRegion(states, { region: "Texas", clustering: "random", seed }).changePoints;
    assert.deepEqual(dates(5), dates(5));
    assert.notDeepEqual(dates(5), dates(6));
    for (const [, shares] of causes.randomStartsTable(states).rows) {
      assert.doesNotMatch(
        shares,
        /: 0%/,
      );
    }
  },
);

testIf(
  HAS_DATA,
  "given the published dates no α or error differs, and the inferred settings are no chance",
  async () => {
    const states = await loadStates();
    const stages = causes.stageTable(regional.runStudy(states)).rows;
    assert.ok(stages.some(([, endToEnd]) => endToEnd.includes("differs")));
    for (const [, , given] of stages) assert.doesNotMatch(given, /differs/);

    const counties = await loadCounties({ countyFile: "pinned" });
    const { rows } = causes.specificationTable(causes.searchSettings(states, counties));
    for (const name of ["Michigan", "New York City", "Miami-Dade", "Richland", "Horry"]) {
      const [, , , score, , chance] = rows.find(([region]) => region === name);
      assert.ok(score === "1.00" && parseFloat(chance) < (name === "Michigan" ? 1 : 10), name);
    }
  },
);
