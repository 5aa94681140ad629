import { backtest, EXAMPLE_FILE, readCounts } from "../../mod.ts";
import { assert, assertNear, test } from "../../support_test.ts";

test("a sample of regions scores each as it would be scored alone", async () => {
  const data = await readCounts(EXAMPLE_FILE);
  const names = data.regions.slice(0, 2).map(({ region }) => region);
  const scoreOf = async (choice) => {
    const [{ scores }] = await backtest(data, {
      ...choice,
      every: 30,
      forecastsOnly: true,
      workers: 1,
    });
    return scores.find(({ method, target }) => method === "Ours" && target === "week 1");
  };
  const both = await scoreOf({ regions: [...names, names[0]] });
  const [first, second] = [
    await scoreOf({ region: names[0] }),
    await scoreOf({ region: names[1] }),
  ];
  assert.equal(both.regions, 2);
  assertNear(both.relativeWis, Math.sqrt(first.relativeWis * second.relativeWis));
});
